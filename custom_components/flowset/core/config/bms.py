"""The bridge's Modbus TCP server."""

from dataclasses import dataclass
from typing import Annotated

from .kinds import Integer, Text


@dataclass(frozen=True, kw_only=True)
class Bms:
    host: Annotated[str, Text()] = "127.0.0.1"
    port: Annotated[int, Integer(1, 65535)] = 5020
