"""What the interfaces keep through a reload, which closes each and opens another."""

from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from flowset.core.view import History

from ..daemon.history.recorder import Recorder
from .outbox import Outbox


class Refusal(NamedTuple):
    """Why the last reload was not taken."""

    at: datetime
    why: str


@dataclass
class Lasting:
    state_dir: Path
    recorder: Recorder
    last_day: History = field(default_factory=History)
    refusal: Refusal | None = None
    for_mqtt: Outbox = field(default_factory=lambda: Outbox("the broker"))
    for_webhook: Outbox = field(default_factory=lambda: Outbox("the webhook"))
    subscriptions: dict[Any, Any] = field(default_factory=dict)
    """BACnet's, whose types need its library."""
