"""Points, their readings and their write policy, over Modbus, MQTT and the shell's own values."""

from .devices import Devices
from .ports import Ports
from .status import PointStatus

__all__ = ["Devices", "PointStatus", "Ports"]
