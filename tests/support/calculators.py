"""Running a calculator as its user does, and pasting its result into a site file."""

import json
import shlex
import textwrap

from click.testing import CliRunner

from flowset.core.config import parse_config
from flowset.core.config.yaml_file import load_yaml
from flowset_bridge.cli import main

_SITE = """
version: 1
devices:
  boiler:
    modbus: {{host: 127.0.0.1}}
    points:
      tank: {{input: 0}}
      outdoor: {{input: 1}}
      flow_setpoint: {{holding: 0}}
      pump: {{coil: 0}}
outdoor: {{sensor: boiler.outdoor}}
boilers: {{main: {{device: boiler}}}}
circuits:
  radiators:
{circuit}
hot_water:
  sensor: boiler.tank
  pump: boiler.pump
{hot_water}
"""


def _run(words):
    words = [part for w in words for part in (shlex.split(w) if isinstance(w, str) else [str(w)])]
    return CliRunner().invoke(main, words, catch_exceptions=False)


def printed(*words):
    """Strings are split as by a shell; paths are kept whole."""
    result = _run(words)
    assert result.exit_code == 0, result.output
    return result.stdout


def answer(*words):
    return json.loads(printed(*words, "--json"))


def refusal(*words):
    result = _run(words)
    assert (result.exit_code, result.stdout) == (2, ""), result.output
    return " ".join(result.stderr.split())


def pasted(*words):
    """The site that results from pasting the printed block where it says."""
    place, block = printed(*words).split("# For the site file, ")[1].split(":\n", 1)
    parts = {"circuit": "    curve: {design_flow: 60}", "hot_water": ""}
    key, indent = {"under the circuit": ("circuit", 4), "under hot_water": ("hot_water", 2)}[place]
    parts[key] = textwrap.indent(block, " " * indent)
    return load_yaml(_SITE.format(**parts).encode(), "site.yaml").parse(parse_config)
