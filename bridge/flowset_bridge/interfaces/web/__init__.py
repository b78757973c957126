"""The bridge's page, its HTTP API, and the health check and metrics."""

from .server import serve

__all__ = ["serve"]
