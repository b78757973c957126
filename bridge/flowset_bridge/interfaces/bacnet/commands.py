"""Commands by priority. They are saved, or a restart would make a commanded value the default."""

import asyncio
import json
import logging
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from flowset.core.errors import SettingError

from ...daemon.adapters.causes import cause
from ...daemon.state_file import replace_whole, unused_name
from ..settings import Settings

_LOGGER = logging.getLogger(__name__)

LOWEST = 16
_VERSION = 1


@dataclass(frozen=True)
class Command:
    """`default` returns once all have relinquished. `applied` is the setting as this left it."""

    default: Any
    applied: Any
    slots: dict[int, Any] = field(default_factory=dict)

    @property
    def value(self) -> Any:
        return self.slots[min(self.slots)] if self.slots else self.default


class Commands:
    """Flowset's other interfaces write at the lowest priority: any higher one holds them off."""

    def __init__(self, settings: Settings, folder: Path) -> None:
        self._settings, self._catalogue = settings, settings.runtime.catalogue
        self._path = folder / "bacnet.json"
        self._commands: dict[str, Command] = {}
        self._saved = self._text()
        self._saving = asyncio.Lock()

    async def load(self) -> None:
        entries = self._catalogue.entries
        for key, command in (await asyncio.to_thread(self._read)).items():
            if key in entries and entries[key].writable:
                self._keep(key, command)
        self._saved = self._text()

    def of(self, key: str) -> Command:
        value = self._catalogue.value(key)
        return self._commands.get(key) or Command(value, value)

    async def write(self, key: str, priority: int, value: Any, origin: str) -> None:
        """None relinquishes. Returns once all is saved. Raises `SettingError`."""
        tasks = self._reconcile()
        old = self.of(key)
        slots = {p: v for p, v in (old.slots | {priority: value}).items() if v is not None}
        verb = "relinquishing" if value is None else "at"
        origin = f"{origin} {verb} priority {priority}"
        apply = self._apply_or_drop if value is None else self._apply
        tasks += apply(key, replace(old, slots=slots), origin)
        await asyncio.shield(asyncio.gather(self._save(), *tasks))

    async def reconcile(self) -> None:
        """Take in the settings that something else has changed."""
        await asyncio.shield(asyncio.gather(*self._reconcile(), self._save()))

    def _reconcile(self) -> list[asyncio.Task[None]]:
        tasks = []
        for key, command in list(self._commands.items()):
            if (value := self._catalogue.value(key)) != command.applied:
                slots = {p: v for p, v in command.slots.items() if p < LOWEST}
                origin = f"BACnet, which holds it at priority {min(slots, default=LOWEST)}"
                tasks += self._apply_or_drop(key, Command(value, value, slots), origin)
        return tasks

    def _apply_or_drop(self, key: str, command: Command, origin: str) -> list[asyncio.Task[None]]:
        try:
            return self._apply(key, command, origin)
        except SettingError as error:
            _LOGGER.warning("BACnet's commands are dropped, and the value stays. %s", error)
            self._keep(key, replace(command, slots={}))
            return []

    def _apply(self, key: str, command: Command, origin: str) -> list[asyncio.Task[None]]:
        tasks = []
        if command.value != self._catalogue.value(key):
            tasks.append(self._settings.submit(key, command.value, origin, holder=True))
        self._keep(key, replace(command, applied=self._catalogue.value(key)))
        return tasks

    def _keep(self, key: str, command: Command) -> None:
        self._commands.pop(key, None)
        self._settings.held.pop(key, None)
        if command.slots:
            self._commands[key] = command
        if (priority := min(command.slots, default=LOWEST)) < LOWEST:
            self._settings.held[key] = f"BACnet at priority {priority}"

    def _text(self) -> str:
        commands = {key: asdict(command) for key, command in self._commands.items()}
        return json.dumps({"version": _VERSION, "commands": commands}, sort_keys=True)

    async def _save(self) -> None:
        """Only what is news: many a BMS repeats its commands every few seconds."""
        async with self._saving:
            if (text := self._text()) != self._saved:
                try:
                    await asyncio.to_thread(replace_whole, self._path, text.encode())
                    self._saved = text
                except OSError as error:
                    _LOGGER.error("Cannot save %s (%s); control goes on", self._path, cause(error))

    def _read(self) -> dict[str, Command]:
        try:
            saved = json.loads(self._path.read_bytes())
            if saved["version"] != _VERSION:
                raise ValueError
            return {
                key: Command(c["default"], c["applied"], {int(p): v for p, v in c["slots"].items()})
                for key, c in saved["commands"].items()
            }
        except FileNotFoundError:
            return {}
        except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            kept = unused_name(self._path)
            with suppress(OSError):
                self._path.rename(kept)
            _LOGGER.error(
                "Cannot use %s. It is kept as %s; no command holds", self._path, kept.name
            )
            return {}
