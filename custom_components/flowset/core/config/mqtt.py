"""The broker that the bridge connects to."""

from dataclasses import dataclass, field
from typing import Annotated, Any

import voluptuous as vol

from .kinds import Flag, Integer, Kind, Text, show
from .sections import require


class Prefix(Kind):
    """The first levels of a topic."""

    def __call__(self, value: Any) -> str:
        prefix = Text()(value).rstrip("/")
        if {"+", "#"} & set(prefix) or prefix.startswith("$") or "" in prefix.split("/"):
            raise vol.Invalid(
                f"{show(value)} cannot begin a topic; write it like flowset/elm, "
                "without +, #, a leading $ or an empty level"
            )
        return prefix


@dataclass(frozen=True, kw_only=True)
class Mqtt:
    """Naming a `ca_file` or a `cert_file` turns TLS on."""

    host: Annotated[str, Text()]
    port: Annotated[int | None, Integer(1, 65535)] = None
    prefix: Annotated[str, Prefix()] = "flowset"
    client_id: Annotated[str | None, Text()] = None
    username: Annotated[str | None, Text()] = None
    password: Annotated[str | None, Text(1000, secret=True)] = field(default=None, repr=False)
    tls: Annotated[bool | None, Flag()] = None
    ca_file: Annotated[str | None, Text(1000)] = None
    cert_file: Annotated[str | None, Text(1000)] = None
    key_file: Annotated[str | None, Text(1000)] = None
    discovery: Annotated[bool, Flag()] = False
    discovery_prefix: Annotated[str, Prefix()] = "homeassistant"

    def __post_init__(self) -> None:
        require(
            self.host.count(":") != 1 and not {"/", " ", "@"} & set(self.host),
            "host",
            "give only the name or address here, and the port under `port`",
        )
        require(self.username or not self.password, "username", "a password needs one; add it")
        require(self.cert_file or not self.key_file, "cert_file", "`key_file` needs it; add it")
        require(
            self.tls is not False or not self.secure,
            "tls",
            "certificates are named, and they need TLS; remove them or this key",
        )

    @property
    def secure(self) -> bool:
        return bool(self.tls or self.ca_file or self.cert_file)

    @property
    def address(self) -> tuple[str, int]:
        return self.host, self.port or (8883 if self.secure else 1883)

    def __str__(self) -> str:
        return "{}:{}".format(*self.address)
