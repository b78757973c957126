"""Reads a site's devices once, and writes nothing."""

import asyncio
from collections.abc import Iterable, Mapping
from contextlib import AsyncExitStack, suppress

from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..core.clock import Clock
from ..core.config import Site
from ..core.config.devices import Device
from ..core.config.point_kinds import Condition
from ..core.config.site import Outdoor
from ..core.devices import Devices, PointStatus, Ports
from ..ports import BrokerPort, EntityPort, UnitPort, has_broker, link_params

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
        entities = EntityPort(hass, site)
        await entities.async_refresh()
        ports = Ports(modbus=modbus, mqtt=BrokerPort(hass), entities=entities)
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
        return any(s.raw is None and is_sensor(site, s.reference) for s in heard)
    measured = any(isinstance(status.value, float) for status in heard)
    return not measured and any(status.raw is None for status in heard)


def is_broken(
    conditions: Iterable[Condition], device: str, statuses: Mapping[str, PointStatus]
) -> bool:
    """Whether one of a device's conditions is known not to hold."""
    values = ((statuses[f"{device}.{each.point}"].value, each.on) for each in conditions)
    return any(value is not None and bool(value) != on for value, on in values)


def is_sensor(site: Site, reference: str) -> bool:
    return reference in site.uses and not site.uses[reference].writes
