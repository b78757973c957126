"""The core's transports, on Home Assistant's shared connections and its entities."""

from .entities import EntityPort
from .modbus import UnitPort, link_params
from .mqtt import BrokerPort, has_broker

__all__ = ["BrokerPort", "EntityPort", "UnitPort", "has_broker", "link_params"]
