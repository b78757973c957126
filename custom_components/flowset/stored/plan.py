"""A plant as Home Assistant stores it, and the site that it stands for.

A plan is a site file's mapping with some liberties: a point may be an entity's id, a schedule
may be a schedule helper's id, a boiler may add a `fee` and a `tax` to an entity's price, a weather
entity's forecast also gives the sun, and `preferences` holds what only Home Assistant has. Its
devices, boilers, circuits and hot water are subentries, each with the site-file key as its unique
id; the other keys are the entry's options.
"""

import copy
from collections.abc import Container, Iterator, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, TypeAlias

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryData
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import slugify

from ..const import DOMAIN, PROFILE_FOLDER
from ..core.config import Site, parse_site
from ..core.config.devices import parse_devices
from ..core.config.kinds import Kind, Reference
from ..core.config.schedule import Schedule
from ..core.config.sections import Named, Section, Several, keys
from .entity_points import add_entity, entity_point, is_entity, with_restores
from .preferences import PREFERENCES
from .schedule_helper import async_read_helper

Plan: TypeAlias = dict[str, Any]

HOT_WATER = "hot_water"
SUBENTRY_TYPES = {"devices": "device", "boilers": "boiler", "circuits": "circuit"}
ON_TOP = ("fee", "tax")
_LONGEST_ID = 40


def plant_entries(hass: HomeAssistant) -> list[ConfigEntry]:
    """A discovery that was ignored is an entry too, but no plant."""
    return hass.config_entries.async_entries(DOMAIN, include_ignore=False)


def profile_dir(hass: HomeAssistant) -> Path:
    return Path(hass.config.path(PROFILE_FOLDER))


def unique_id(entry: ConfigEntry, key: str) -> str:
    """Of a catalogue key's entity, or of a part's device and its main entity."""
    return f"{entry.entry_id}-{key}" if key else entry.entry_id


def part_title(part_id: str, name: str | None) -> str:
    """What people call a device, boiler or circuit."""
    words = part_id.replace("_", " ")
    return name or words[:1].upper() + words[1:]


def free_id(name: str, taken: Container[str]) -> str:
    """A new part's id comes from its name, and stays when the name changes."""
    stem = slugify(name)[:_LONGEST_ID]
    stem += "_device" if is_entity(f"{stem}.point") else ""
    names = (stem if number == 1 else f"{stem}_{number}" for number in range(1, 1000))
    return next(each for each in names if each not in taken)


def plan_of(entry: ConfigEntry) -> Plan:
    """A copy, free to change."""
    plan: Plan = {"version": entry.data["version"], "name": entry.title, **entry.options}
    for subentry in entry.subentries.values():
        group, _, part_id = str(subentry.unique_id).partition(".")
        if part_id:
            plan.setdefault(group, {})[part_id] = {**subentry.data, "name": subentry.title}
        else:
            plan[group] = dict(subentry.data)
    return copy.deepcopy(plan)


def options_of(plan: Plan) -> dict[str, Any]:
    elsewhere = {"version", "name", HOT_WATER, *SUBENTRY_TYPES}
    return {key: value for key, value in plan.items() if key not in elsewhere}


def subentries_of(plan: Plan, hot_water_title: str) -> list[ConfigSubentryData]:
    found = [
        ConfigSubentryData(
            subentry_type=subentry_type,
            unique_id=f"{group}.{part_id}",
            title=str(part_title(part_id, part.get("name"))),
            data={key: value for key, value in part.items() if key != "name"},
        )
        for group, subentry_type in SUBENTRY_TYPES.items()
        for part_id, part in plan.get(group, {}).items()
    ]
    if (data := plan.get(HOT_WATER)) is not None:
        found.append(
            ConfigSubentryData(
                subentry_type=HOT_WATER, unique_id=HOT_WATER, title=hot_water_title, data=data
            )
        )
    return found


@callback
def async_replace(
    hass: HomeAssistant, entry: ConfigEntry, plan: Plan, hot_water_title: str
) -> None:
    """Store another plan. A part that keeps its id keeps its entities and what it has learned."""
    entries = hass.config_entries
    old = {subentry.unique_id: subentry for subentry in entry.subentries.values()}
    for new in subentries_of(plan, hot_water_title):
        if subentry := old.pop(new["unique_id"], None):
            entries.async_update_subentry(entry, subentry, data=new["data"], title=new["title"])
        else:
            subentry = ConfigSubentry(
                subentry_type=new["subentry_type"],
                unique_id=new["unique_id"],
                title=new["title"],
                data=MappingProxyType(dict(new["data"])),
            )
            entries.async_add_subentry(entry, subentry)
    for subentry in old.values():
        entries.async_remove_subentry(entry, subentry.subentry_id)
    entries.async_update_entry(entry, options=options_of(plan))


@callback
def async_store_part(hass: HomeAssistant, entry: ConfigEntry, plan: Plan, *key: str) -> None:
    """Store one boiler or circuit of this plan, unless it has been deleted meanwhile."""
    data = {name: value for name, value in plan[key[0]][key[1]].items() if name != "name"}
    for subentry in list(entry.subentries.values()):
        if subentry.unique_id == ".".join(key):
            hass.config_entries.async_update_subentry(entry, subentry, data=data)


def _places(
    holder: Any, name: Any, kind: Kind, path: str = ""
) -> Iterator[tuple[str, Any, Any, Kind]]:
    """Each single value: its dotted key, the dict or list that holds it, its name there."""
    value = holder[name]
    if isinstance(kind, Section) and isinstance(value, dict):
        for key, spec in keys(kind.section).items():
            if key in value:
                yield from _places(value, key, spec.kind, f"{path}.{key}".lstrip("."))
    elif isinstance(kind, Named) and isinstance(value, dict):
        for key in value:
            yield from _places(value, key, kind.item, f"{path}.{key}")
    elif isinstance(kind, Several) and isinstance(value, list):
        for index in range(len(value)):
            yield from _places(value, index, kind.item, path)
    else:
        yield path, holder, name, kind.item if isinstance(kind, Several) else kind.of(value)


def schedule_helpers(plan: Plan) -> dict[str, str]:
    """The helper's entity id for each schedule that follows one, by the schedule's key."""
    return {
        path: holder[name]
        for path, holder, name, kind in _places([plan], 0, Section(Site))
        if isinstance(kind, Schedule) and isinstance(holder[name], str)
    }


def rename_entity(plan: Plan, old: str, new: str) -> bool:
    """Put an entity's new id wherever the plan has its old one; tell whether it had."""
    points = {
        f"{name}.{key}": point
        for name, device in plan.get("devices", {}).items()
        for key, point in device.get("points", {}).items()
    }
    places: list[tuple[Any, Any]] = [
        (point, "entity") for point in points.values() if "entity" in point
    ]
    places += [
        (holder, name)
        for _, holder, name, kind in _places([plan], 0, Section(Site))
        if isinstance(kind, Schedule) or (isinstance(kind, Reference) and old not in points)
    ]
    targets = plan.get(PREFERENCES, {}).get("notify", [])
    places += [(targets, index) for index in range(len(targets))]
    found = [(holder, name) for holder, name in places if holder[name] == old]
    for holder, name in found:
        holder[name] = new
    return bool(found)


def of_the_home(hass: HomeAssistant) -> dict[str, Any]:
    """The keys that follow Home Assistant while a plan leaves them out."""
    return {"time_zone": hass.config.time_zone, "currency": hass.config.currency}


async def async_site_mapping(hass: HomeAssistant, plan: Plan) -> dict[str, Any]:
    """The plan as a plain site file's mapping. Raises `ConfigError`."""
    mapping = of_the_home(hass) | copy.deepcopy(plan)
    mapping.pop(PREFERENCES, None)
    _settle_boilers(mapping)
    outdoor = mapping.get("outdoor") or {}
    if str(outdoor.get("forecast")).startswith("weather.") and "weather" not in plan.get(
        "devices", {}
    ):
        outdoor.setdefault("sun", outdoor["forecast"])
    on_top = {f"boilers.{n}.price": _on_top(boiler) for n, boiler in mapping["boilers"].items()}
    raw = mapping.setdefault("devices", {})
    devices = await hass.async_add_executor_job(parse_devices, raw, profile_dir(hass))
    points = {f"{name}.{point}" for name, device in devices.items() for point in device.points}
    for path, holder, name, kind in list(_places([mapping], 0, Section(Site))):
        value = holder[name]
        if isinstance(kind, Schedule) and isinstance(value, str):
            holder[name] = await async_read_helper(hass, value)
        elif isinstance(kind, Reference) and is_entity(value) and value not in points:
            point = entity_point(value, kind, path.rpartition(".")[2])
            holder[name] = add_entity(raw, point | on_top.get(path, {}))
    return mapping


def _on_top(boiler: dict[str, Any]) -> dict[str, float]:
    """Takes out the fee and the tax, which is also due on the fee, as keys of a point."""
    fee, tax = (boiler.pop(key, 0.0) for key in ON_TOP)
    scale = 1 + tax / 100
    return {"scale": scale, "offset": round(fee * scale, 6)} if fee or tax else {}


def _settle_boilers(mapping: dict[str, Any]) -> None:
    """Forms change one part at a time, so what needs two parts waits until both are there."""
    boilers: Mapping[str, dict[str, Any]] = mapping.get("boilers", {})
    if mapping.get(HOT_WATER) is None:
        boilers = {name: b for name, b in boilers.items() if b.get("serves") != HOT_WATER}
    if not all(boiler.get("power_kw") for boiler in boilers.values()):
        for boiler in boilers.values():
            boiler.pop("power_kw", None)
    if mapping.get("cascade", {}).get("prefer") not in (None, *boilers):
        del mapping["cascade"]["prefer"]  # it has been deleted
    mapping["boilers"] = boilers


async def async_site(hass: HomeAssistant, plan: Plan) -> Site:
    """Raises `ConfigError`."""
    mapping = await async_site_mapping(hass, plan)
    return with_restores(await hass.async_add_executor_job(parse_site, mapping, profile_dir(hass)))
