"""The bridge's page and HTTP API."""

import re
from dataclasses import dataclass, field
from typing import Annotated

from .kinds import Integer, Text
from .sections import Several, require


@dataclass(frozen=True, kw_only=True)
class Web:
    """Read-only without `token`. `allowed_hosts` are further names that browsers reach it by."""

    host: Annotated[str, Text()] = "127.0.0.1"
    port: Annotated[int, Integer(1, 65535)] = 8080
    token: Annotated[str | None, Text(1000, secret=True)] = field(default=None, repr=False)
    allowed_hosts: Annotated[tuple[str, ...], Several(Text())] = ()
    cert_file: Annotated[str | None, Text(1000)] = None
    key_file: Annotated[str | None, Text(1000)] = None

    def __post_init__(self) -> None:
        require(
            self.token is None or re.fullmatch(r"[!-~]{12,}", self.token),
            "token",
            "use at least 12 ASCII characters and no spaces; `openssl rand -hex 16` makes one",
        )
        require(
            all(re.fullmatch(r"[\w.-]+", name, re.ASCII) for name in self.allowed_hosts),
            "allowed_hosts",
            "give bare names such as heating.example.org, without http://, a port or a *",
        )
        require(self.cert_file or not self.key_file, "cert_file", "`key_file` needs it; add it")
