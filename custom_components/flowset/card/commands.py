"""Serves the dashboard card, and the websocket commands that feed it."""

import zlib
from collections.abc import Awaitable, Callable
from contextlib import aclosing
from functools import wraps
from pathlib import Path
from typing import Any

import probatio
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http.server import StaticPathConfig
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import (
    ERR_INVALID_FORMAT,
    ERR_NOT_FOUND,
    ERR_UNAUTHORIZED,
    WebSocketCommandHandler,
)
from homeassistant.components.websocket_api.decorators import async_response, websocket_command
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, FlowsetConfigEntry
from ..coordinator import ORIGIN, REPLACED
from ..core.catalogue.texts import LANGUAGES, texts
from ..core.errors import InputError
from ..core.view import curve
from ..stored.plan import plan_of, plant_entries, schedule_helpers
from ..wording.words import Words
from .history import RecordedView

_FRONTEND = Path(__file__).parents[1] / "frontend"
_VIEWS: HassKey[dict[str, RecordedView]] = HassKey(f"{DOMAIN}_views")

_Handler = Callable[[RecordedView, ActiveConnection, dict[str, Any]], Awaitable[None]]


async def async_setup_card(hass: HomeAssistant) -> None:
    """Call it before any entry is set up."""
    views = hass.data[_VIEWS] = {}

    @callback
    def on_entry(change: ConfigEntryChange, entry: FlowsetConfigEntry) -> None:
        if entry.domain != DOMAIN:
            return
        if entry.state is not ConfigEntryState.LOADED:
            if view := views.pop(entry.entry_id, None):
                view.close()
        elif entry.entry_id not in views:
            views[entry.entry_id] = RecordedView(hass, entry)

    @callback
    def on_replaced(entry: FlowsetConfigEntry) -> None:
        views[entry.entry_id] = views[entry.entry_id].successor()

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_entry)
    async_dispatcher_connect(hass, REPLACED, on_replaced)
    for command in (_subscribe, _set, _curve, _history):
        async_register_command(hass, command)
    # The address changes with the files, so that browsers may keep them and still get an upgrade.
    folder = f"/{DOMAIN}/{await hass.async_add_executor_job(_read_files):08x}"
    await hass.http.async_register_static_paths([StaticPathConfig(folder, str(_FRONTEND))])
    if "frontend" in hass.config.components:
        add_extra_js_url(hass, f"{folder}/card.js")


def _read_files() -> int:
    """Load the texts while blocking is allowed, and return a checksum of the card's code."""
    for language in LANGUAGES:
        texts(language)
    return zlib.crc32(b"".join(path.read_bytes() for path in sorted(_FRONTEND.rglob("*.js"))))


def _may(view: RecordedView, connection: ActiveConnection, policy: str) -> bool:
    """The card reaches a whole plant, so it takes the right to all of the plant's entities."""
    permissions = connection.user.permissions
    if permissions.access_all_entities(policy):
        return True
    entities = er.async_entries_for_config_entry(er.async_get(view.hass), view.entry.entry_id)
    return bool(entities) and all(permissions.check_entity(e.entity_id, policy) for e in entities)


def _command(
    name: str, policy: str, fields: dict[Any, Any]
) -> Callable[[_Handler], WebSocketCommandHandler]:
    """A command for the plant that `config_entry` names, or for the only one."""
    schema = {"type": f"{DOMAIN}/{name}", probatio.Optional("config_entry"): str, **fields}

    def decorate(handler: _Handler) -> WebSocketCommandHandler:
        @wraps(handler)
        async def handle(
            hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]
        ) -> None:
            entries = [entry for entry in plant_entries(hass) if not entry.disabled_by]
            ids = [msg["config_entry"]] if "config_entry" in msg else [e.entry_id for e in entries]
            if len(ids) > 1:
                connection.send_error(msg["id"], "several_plants", "Name one as config_entry")
            elif not ids or (view := hass.data[_VIEWS].get(ids[0])) is None:
                connection.send_error(msg["id"], ERR_NOT_FOUND, "No such plant is running")
            elif not _may(view, connection, policy):
                refusal = f"You may not {policy} all of this plant's entities"
                connection.send_error(msg["id"], ERR_UNAUTHORIZED, refusal)
            else:
                try:
                    await handler(view, connection, msg)
                except InputError as error:
                    why = str(error).removeprefix(f"{msg.get('key')}: ")
                    said = (await Words.load(hass)).cause(why)
                    connection.send_error(msg["id"], ERR_INVALID_FORMAT, said)

        return websocket_command(schema)(async_response(handle))

    return decorate


def _names(view: RecordedView, words: Words) -> tuple[dict[str, str], dict[str, str]]:
    """The parts that their owner has renamed, and the devices and points that an alarm can name."""
    site = view.runtime.site
    parts = {item.part_key for item in view.runtime.catalogue.entries.values()}
    return (
        {key: name for key in parts if (name := words.part(key, ""))},
        {subject: words.subject(site, subject) for subject in (*site.devices, *site.uses)},
    )


async def _async_forward(
    view: RecordedView, connection: ActiveConnection, msg: dict[str, Any]
) -> None:
    """Until the view closes, the user loses the right to see it, or a name changes."""
    words = await Words.load(view.hass, view.entry)
    parts, subjects = _names(view, words)
    async with aclosing(view.updates(msg["language"])) as updates:
        async for update in updates:
            if not _may(view, connection, POLICY_READ) or _names(view, words) != (parts, subjects):
                return
            if layout := update.get("layout"):
                for key in schedule_helpers(plan_of(view.entry)).keys() & layout["entries"]:
                    layout["entries"][key]["writable"] = False
                for part in layout["parts"]:
                    part["name"] = parts.get(part["key"], part["name"])
                layout |= {"name": parts.get("", layout["name"]), "subjects": subjects}
            update["config_entry"] = view.entry.entry_id
            update["may_change"] = _may(view, connection, POLICY_CONTROL)
            connection.send_event(msg["id"], update)


@_command("subscribe", POLICY_READ, {probatio.Optional("language", default="en"): str})
async def _subscribe(view: RecordedView, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    """Ends with `ended` when the plant unloads, or the user loses the right to see it."""
    views, entry_id = view.hass.data[_VIEWS], view.entry.entry_id

    async def forward() -> None:
        while (latest := views.get(entry_id)) and _may(latest, connection, POLICY_READ):
            await _async_forward(latest, connection, msg)
        connection.send_event(msg["id"], {"ended": True})

    connection.send_result(msg["id"])
    task = view.hass.async_create_background_task(forward(), f"{DOMAIN} card")
    connection.subscriptions[msg["id"]] = task.cancel


@_command(
    "set", POLICY_CONTROL, {probatio.Required("key"): str, probatio.Required("value"): object}
)
async def _set(view: RecordedView, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    if helper := schedule_helpers(plan_of(view.entry)).get(msg["key"]):
        words = await Words.load(view.hass)
        raise InputError(words.exception("follows_helper", helper=words.entity(helper)))
    await view.runtime.set(msg["key"], msg["value"], ORIGIN)
    connection.send_result(msg["id"])


@_command(
    "curve",
    POLICY_READ,
    {
        probatio.Required("circuit"): str,
        probatio.Optional("shift"): object,
        probatio.Optional("steepness"): object,
    },
)
async def _curve(view: RecordedView, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    points = curve(view.runtime, msg["circuit"], msg.get("shift"), msg.get("steepness"))
    connection.send_result(msg["id"], points)


@_command("history", POLICY_READ, {probatio.Optional("circuit"): str})
async def _history(view: RecordedView, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    connection.send_result(msg["id"], await view.async_history(msg.get("circuit")))
