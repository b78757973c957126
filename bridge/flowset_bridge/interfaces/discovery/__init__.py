"""Shows the bridge in Home Assistant, by MQTT discovery."""

from .announcer import serve

__all__ = ["serve"]
