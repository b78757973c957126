"""What the dashboard card and the bridge's page show, as plain data."""

from .curves import curve
from .history import History
from .view import View

__all__ = ["History", "View", "curve"]
