"""Which release this is."""

import json
from pathlib import Path

import flowset

# The package's metadata says the same, but its reader costs the daemon 0.7 MB.
RELEASE: str = json.loads(Path(flowset.__file__).with_name("manifest.json").read_bytes())["version"]
