"""The broker that the bridge connects to."""

from dataclasses import dataclass, field
from typing import Annotated

from .kinds import Integer, Text


@dataclass(frozen=True, kw_only=True)
class Mqtt:
    host: Annotated[str, Text()]
    port: Annotated[int, Integer(1, 65535)] = 1883
    prefix: Annotated[str, Text()] = "flowset"
    username: Annotated[str | None, Text()] = None
    password: Annotated[str | None, Text(1000, secret=True)] = field(default=None, repr=False)
