"""The site file: its schema, and the frozen dataclasses that it becomes."""

from .parse import parse_config, parse_site
from .site import Site
from .site_file import load_site

__all__ = ["Site", "load_site", "parse_config", "parse_site"]
