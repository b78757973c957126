"""The Modbus TCP server that a building management system (BMS) reads and writes."""

from .bank import Bank
from .server import Server
from .supplied import Supplied

__all__ = ["Bank", "Server", "Supplied"]
