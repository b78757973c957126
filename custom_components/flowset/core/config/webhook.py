"""Where the bridge posts its alarms."""

import re
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Annotated
from urllib.parse import urlsplit

from .kinds import Duration, Text
from .sections import require


@dataclass(frozen=True, kw_only=True)
class Webhook:
    """The address is a secret too: for many services it is the only one."""

    url: Annotated[str, Text(2000, secret=True)] = field(repr=False)
    token: Annotated[str | None, Text(1000, secret=True)] = field(default=None, repr=False)
    delay: Annotated[timedelta, Duration("0s", "1h")] = timedelta(minutes=1)

    def __post_init__(self) -> None:
        require(_is_url(self.url), "url", "expected an address like https://example.org/alarms")
        if self.token:
            require(re.fullmatch(r"[!-~]+", self.token), "token", "use ASCII and no spaces")
            mend = "`url` holds a user and a password; give either those or a token"
            require("@" not in urlsplit(self.url).netloc, "token", mend)


def _is_url(text: str) -> bool:
    try:
        parts = urlsplit(text)
        known = parts.scheme in ("http", "https") and parts.port != 0
    except ValueError:
        return False
    return known and bool(parts.hostname) and " " not in text
