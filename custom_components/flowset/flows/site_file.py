"""A plant from a site file, and back into one."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml
from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.core import HomeAssistant

from ..core.catalogue.entry import priced
from ..core.config import Site, parse_site
from ..core.config.profiles import BUILT_IN, profile_files
from ..core.config.yaml_file import MOST_BYTES, load_yaml
from ..ports import has_broker
from ..ports.misfits import misfits
from ..stored.plan import Plan, async_site_mapping, of_the_home, profile_dir, schedule_helpers
from ..wording.words import Words, plain

_OF_THE_BRIDGE = ("mqtt", "web", "webhook", "bms", "bacnet")
_ORDER = (
    "version",
    "name",
    "time_zone",
    "currency",
    "mqtt",
    "devices",
    "outdoor",
    "boilers",
    "circuits",
)


def _read(hass: HomeAssistant, answers: Mapping[str, Any]) -> tuple[Plan, list[str], list[str]]:
    """The plan, the sections left out of it, and the reader's warnings."""
    if "file" in answers:
        with process_uploaded_file(hass, answers["file"]) as path, path.open("rb") as file:
            document = load_yaml(file.read(MOST_BYTES + 1), path.name)
    else:
        document = load_yaml(answers["text"].encode(errors="replace"), "")
    document.parse(lambda data: parse_site(_checkable(data), profile_dir(hass)))
    plan: Plan = _without_nulls(json.loads(json.dumps(document.data)))
    left_out = [key for key in _OF_THE_BRIDGE if plan.pop(key, None) is not None]
    for key, value in of_the_home(hass).items():
        if plan.get(key) == value:
            del plan[key]
    return plan, left_out, document.warnings


def _checkable(data: Any) -> Any:
    """The bridge's own sections may hold ${VARIABLES} that are not set here."""
    if not isinstance(data, dict):
        return data
    bms: dict[str, Any] = {"bms": {}} if "bms" in data else {}
    return {key: value for key, value in data.items() if key not in _OF_THE_BRIDGE} | bms


def _without_nulls(data: Any, key: str = "") -> Any:
    """A key left empty counts as left out, but in a schedule it is a day without times."""
    if not isinstance(data, dict) or key == "schedule":
        return data
    return {name: _without_nulls(value, name) for name, value in data.items() if value is not None}


async def async_import(
    hass: HomeAssistant, words: Words, answers: Mapping[str, Any]
) -> tuple[Plan, list[str]]:
    """The plan, and what the user should know about it. Raises `ConfigError`."""
    plan, left_out, warnings = await hass.async_add_executor_job(_read, hass, answers)
    notes = [words(f"left_out_{key}") for key in left_out]
    return plan, notes + [plain(warning) for warning in warnings]


def unreachable(hass: HomeAssistant, words: Words, site: Site) -> Iterator[str]:
    """What a site needs, and this Home Assistant lacks."""
    points = {reference: point for reference in site.uses if (point := site.point(reference))}
    if any(point.needs_broker for point in points.values()) and not has_broker(hass):
        yield words("needs_broker")
    for entity_id, why in misfits(hass, site):
        yield plain(words.exception(why, entity=words.entity(entity_id)))
    for reference, point in points.items():
        if point.bms is not None:
            yield words("needs_bms", point=plain(words.subject(site, reference)))


async def async_export(hass: HomeAssistant, words: Words, plan: Plan) -> tuple[str, list[str]]:
    """The site file's text, and all that cannot move with it. Raises `ConfigError`."""
    mapping = await async_site_mapping(hass, plan)
    folder = profile_dir(hass)
    site = await hass.async_add_executor_job(parse_site, mapping, folder)
    if "currency" not in plan and not priced(site):
        del mapping["currency"]
    files: dict[str, Path] = await hass.async_add_executor_job(profile_files, folder)
    points = [point for device in site.devices.values() for point in device.points.values()]
    entities = sorted({point.entity for point in points if point.entity})
    notes = [words("stays_entity", entity=entity) for entity in entities]
    notes += [words("stays_helper", helper=h) for h in sorted({*schedule_helpers(plan).values()})]
    for name in sorted({device.profile for device in site.devices.values() if device.profile}):
        if files[name].parent != BUILT_IN:
            notes.append(words("stays_profile", file=files[name].name))
    if any(point.needs_broker for point in points):
        mapping["mqtt"] = _broker(hass)
        notes.append(words("stays_broker"))
    notes.append(words("stays_learned"))
    ordered = {key: mapping[key] for key in _ORDER if key in mapping} | mapping
    body = yaml.safe_dump(
        json.loads(json.dumps(ordered)),
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=None,
    )
    return "".join(f"# {note}\n" for note in notes) + body, notes


def _broker(hass: HomeAssistant) -> dict[str, Any]:
    """The broker that Home Assistant uses, without the login."""
    entries = hass.config_entries.async_entries("mqtt")
    data = dict(entries[0].data) if entries else {}
    return {"host": data.get("broker", "127.0.0.1"), "port": int(data.get("port", 1883))}
