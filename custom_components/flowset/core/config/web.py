"""The bridge's page and HTTP API."""

from dataclasses import dataclass, field
from typing import Annotated

from .kinds import Integer, Text


@dataclass(frozen=True, kw_only=True)
class Web:
    host: Annotated[str, Text()] = "127.0.0.1"
    port: Annotated[int, Integer(1, 65535)] = 8080
    token: Annotated[str | None, Text(1000, secret=True)] = field(default=None, repr=False)
