"""Reads a site's devices once, and writes nothing."""

import asyncio
from collections.abc import Mapping
from contextlib import AsyncExitStack, suppress

from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from ..core.clock import Clock
from ..core.config import Site
from ..core.config.devices import Device
from ..core.config.site import Outdoor
from ..core.control import Controller
from ..core.control.reasons import BoilerReason
from ..core.devices import Devices, PointStatus, Ports
from ..ports import BrokerPort, EntityPort, UnitPort, has_broker, link_params
from ..wording.words import Words, plain
from .pickers import reading

LISTEN_S = 10.0
_LOOK_S = 0.25


def site_of(devices: Mapping[str, Device]) -> Site:
    """For devices that no plant uses yet."""
    return Site(version=1, outdoor=Outdoor(sensor=("none.yet",)), boilers={}, devices=devices)


async def async_probe(hass: HomeAssistant, site: Site) -> dict[str, PointStatus]:
    async with AsyncExitStack() as stack:
        modbus = {}
        for name, device in site.devices.items():
            if link := device.modbus:
                unit = None
                with suppress(HomeAssistantError):  # then its points say why they have no reading
                    held = async_get_temporary_unit(hass, link_params(link), link.unit)
                    unit = await stack.enter_async_context(held)
                modbus[name] = UnitPort(link, unit)
        ports = Ports(modbus=modbus, mqtt=BrokerPort(hass), entities=EntityPort(hass))
        devices = Devices(site, ports, Clock(), None, lambda: None)
        stack.push_async_callback(devices.stop)
        await devices.start()
        await devices.poll(everything=True)
        for _ in range(round(LISTEN_S / _LOOK_S) if has_broker(hass) else 0):
            if not _awaits_messages(site, devices.points()):
                break
            await asyncio.sleep(_LOOK_S)
        return {status.reference: status for status in devices.points()}


def _awaits_messages(site: Site, statuses: list[PointStatus]) -> bool:
    """Every point that the site reads, or if it reads none yet, a first measurement."""
    heard = [s for s in statuses if (point := site.point(s.reference)) and point.topic]
    if site.boilers:
        return any(s.raw is None and _is_sensor(site, s.reference) for s in heard)
    measured = any(isinstance(status.value, float) for status in heard)
    return not measured and any(status.raw is None for status in heard)


def _is_sensor(site: Site, reference: str) -> bool:
    return reference in site.uses and not site.uses[reference].writes


def readings_table(
    hass: HomeAssistant, words: Words, site: Site, statuses: Mapping[str, PointStatus]
) -> str:
    """Markdown: the points that the site reads, or all that can be read if there is no plant."""
    lines = []
    for reference, status in statuses.items():
        point = site.point(reference)
        if point and (_is_sensor(site, reference) if site.boilers else point.readable):
            if status.value is None:
                said = f"{words('no_reading')} ({plain(status.why)})"
            else:
                said = f"**{reading(hass, words, status.value, status.unit)}**"
            lines.append(f"| {plain(words.subject(site, reference))} | {said} |")
    head = [f"| {words('point')} | {words('reading')} |", "|:--|:--|"]
    return "\n".join(head + lines) if lines else words("nothing_to_read")


def first_decision(
    hass: HomeAssistant, words: Words, site: Site, statuses: Mapping[str, PointStatus]
) -> str:
    """What a controller with no past makes of these readings."""
    controller = Controller(site)
    controller.step(dt_util.utcnow(), {name: status.value for name, status in statuses.items()})
    boilers = controller.plant.boiler_room.boilers.values()
    asked = {b.setpoint: b.reason for b in boilers if b.on and b.setpoint is not None}
    if not asked:
        return words("would_rest")
    flow = max(asked)
    said = "would_charge" if asked[flow] is BoilerReason.HOT_WATER else "would_heat"
    return words(said, flow=reading(hass, words, flow, "°C"))
