"""A site from its file."""

import os
from dataclasses import replace
from pathlib import Path

from .parse import parse_config
from .site import Site
from .yaml_file import read_yaml


def load_site(path: Path) -> Site:
    """Read and check a site file; the user's profiles lie in `profiles/` beside it."""
    document = read_yaml(path, os.environ)
    site = document.parse(lambda data: parse_config(data, profile_dir=path.parent / "profiles"))
    return replace(site, warnings=(*document.warnings, *site.warnings))
