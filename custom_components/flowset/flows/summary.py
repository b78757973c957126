"""What a plant reads, what it writes and what it would do now, in Markdown."""

from collections.abc import Iterator, Mapping

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..core.config import Site
from ..core.config.boiler import Boiler
from ..core.config.circuit import Circuit
from ..core.config.devices import Leave
from ..core.config.kinds import Quantity
from ..core.control import Controller
from ..core.control.reasons import BoilerReason
from ..core.devices import PointStatus
from ..core.runtime.parts import Role, roles
from ..stored.plan import HOT_WATER, SUBENTRY_TYPES, part_title
from ..wording.words import Words, plain
from .preview import Preview, rooms_table, table
from .probe import is_broken, is_sensor


def readings_table(
    hass: HomeAssistant, words: Words, site: Site, statuses: Mapping[str, PointStatus]
) -> str:
    """Markdown: the points that the site reads, or all that can be read if there is no plant."""
    # The rooms have a table of their own, and the sun comes with the weather.
    apart = {role.point for role in roles(site) if role.key.startswith(("zones.", "outdoor.sun"))}
    rows, preview = [], Preview(hass, words, site)
    gateways = [d for d in site.devices.values() if not all(p.entity for p in d.points.values())]
    for reference, status in statuses.items():
        point = site.point(reference)
        if not point or not (is_sensor(site, reference) if site.boilers else point.readable):
            continue
        said = []
        if status.value is not None and site.series.get(reference) is Quantity.PRICE:
            said = [f"**{words.number(status.value, 4)} {site.currency}/kWh**"]
        elif status.value is not None:
            said = [f"**{words.reading(status.value, status.unit)}**"]
        elif status.why:
            said = [plain(words.cause(status.why))]
        if reference in site.series and point.entity:
            said.append(preview.known_until(reference) or words("nothing_ahead"))
        if reference not in apart:
            name = words.subject(site, reference)
            if len(gateways) == 1 and not point.entity:
                name = words.point(reference.partition(".")[2])
            rows.append([plain(name), " · ".join(said)])
    values = {reference: status.value for reference, status in statuses.items()}
    sensors = table([words("sensor"), words("reading")], rows) if rows else words("nothing_to_read")
    rooms = rooms_table(words, site, values, site.circuits)
    return "\n\n".join((sensors, words("follows_rooms"), rooms)) if rooms else sensors


def unwritable(words: Words, site: Site, statuses: Mapping[str, PointStatus]) -> Iterator[str]:
    """A warning for each device that is in the wrong mode."""
    for name, device in site.devices.items():
        if is_broken(device.write_if, name, statuses):
            yield words.warning("wrong_mode", device=plain(words.subject(site, name)))


def first_decision(words: Words, site: Site, statuses: Mapping[str, PointStatus]) -> str:
    """What a controller with no past makes of these readings."""
    controller = Controller(site)
    controller.step(dt_util.utcnow(), {name: status.value for name, status in statuses.items()})
    boilers = controller.plant.boiler_room.boilers.values()
    asked = {b.setpoint: b.reason for b in boilers if b.on and b.setpoint is not None}
    if not asked:
        return words("would_rest")
    flow = max(asked)
    said = "would_charge" if asked[flow] is BoilerReason.HOT_WATER else "would_heat"
    return words(said, flow=words.reading(flow, "°C"))


def writes_list(words: Words, site: Site, statuses: Mapping[str, PointStatus]) -> str:
    """All that is written, a device's modes included, and what becomes of each entity at a stop."""
    driven = {role.point: role for role in roles(site) if role.kind.writes}
    lines = []
    for reference, status in statuses.items():
        point, role = site.point(reference), driven.get(reference)
        if not point or point.virtual or not status.used or is_sensor(site, reference):
            continue
        device, _, key = reference.partition(".")
        what, where, after = words.point(key), words.subject(site, device), ""
        if role:
            what = _role_name(words, site, role)
        if point.entity:
            where = ", ".join(filter(None, (words.entity(point.entity), words.area(point.entity))))
            after = _afterwards(words, site, status, role)
        lines.append(f"- **{plain(what)}**: {plain(where)}. {after}".rstrip())
    return "\n".join([words("writes"), "", *lines])


def _role_name(words: Words, site: Site, role: Role) -> str:
    group, _, name = role.part.partition(".")
    *within, key = role.key.split(".")
    if within[:1] == ["zones"]:
        room = part_title(within[1], site.circuits[name].zones[within[1]].name)
        return f"{room}: {words.label(key, 'zone')}"
    label = words.label(key, "".join(within[-1:]) or SUBENTRY_TYPES.get(group, group)) or key
    parts: Mapping[str, Boiler | Circuit] = site.boilers if group == "boilers" else site.circuits
    if name and len(parts) > 1:
        return f"{words.part(role.part, part_title(name, parts[name].name))}: {label}"
    return label


def _afterwards(words: Words, site: Site, status: PointStatus, role: Role | None) -> str:
    name, _, key = status.reference.partition(".")
    device = site.devices[name]
    how = device.hand_back.get(key)
    if how is Leave.RESTORE and status.value is None:
        return words("not_restorable")
    if how is Leave.RESTORE:
        return words("restored")
    if how is not None or device.points[key].on_stop is not None:
        return words("handed_back")
    watched = role and (role.part == HOT_WATER or role.key.startswith("mixer."))
    return words(
        "switched_off" if watched and role and role.kind.quantity is Quantity.SWITCH else "left"
    )
