"""Decisions. Time and values go in; outputs, state and reasons come out. No I/O, no clock."""

from .controller import Controller, Decision

__all__ = ["Controller", "Decision"]
