"""Flowset's control core. The names below are all of its public API."""

from .config import parse_config
from .control import Controller, Decision
from .errors import ConfigError, StateError

__all__ = ["ConfigError", "Controller", "Decision", "StateError", "parse_config"]
