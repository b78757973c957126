"""Adds or changes a boiler, a circuit or the hot water."""

import copy
from collections.abc import Iterable
from typing import Any

from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigSubentryFlow

from ..core.config.profiles import SourceKind
from ..stored.plan import HOT_WATER, Plan, free_id, part_title
from . import first_plant, layouts
from .base import FormError, FormFlow, Given, Step, check_setback, plan_in_force
from .fields import Options
from .form import Form, dig
from .layout import Row, offering


class PartFlow(FormFlow, ConfigSubentryFlow):
    """`key` is the part's place in the plan, and `part` what the flow has of it so far."""

    group: str
    key: tuple[str, ...] = ()
    part: dict[str, Any]

    def __init__(self) -> None:
        self._changed: set[tuple[str, ...]] = set()

    async def async_open(self) -> None:
        if not hasattr(self, "plan"):
            await self.async_begin(self._get_entry())
            if self.source == SOURCE_RECONFIGURE:
                self.key = tuple(str(self._get_reconfigure_subentry().unique_id).split("."))
            self.part = dig(self.plan, self.key) if self.key else {}

    def claim_id(self, name: str) -> None:
        if self.source != SOURCE_RECONFIGURE:
            self.key = (self.group, free_id(name, self.plan.get(self.group, {})))

    def plan_with(self, part: dict[str, Any]) -> Plan:
        plan = holder = copy.deepcopy(self.plan)
        for name in self.key[:-1]:
            holder = holder.setdefault(name, {})
        holder[self.key[-1]] = part
        return plan

    async def async_part_form(self, rows: Iterable[Row], *within: str) -> Form:
        """Shows the values in force, which the thermostat or the card may have changed."""
        stored = dig(self.part, within) or {}
        place = (*self.key, *within)
        untouched = self.key and stored == dig(self.plan, place)
        shown = dig(plan_in_force(self._get_entry()), place) if untouched else None
        rows = [
            r._replace(key=r.key._replace(required=True)) if r.name == "name" else r for r in rows
        ]
        return await self.async_form(rows, stored, shown)

    async def async_keep(self, part: dict[str, Any], changed: Iterable[tuple[str, ...]]) -> None:
        """Raises `ConfigError`."""
        await self.async_check(self.plan_with(part), *self.key)
        self.part = part
        self._changed.update(changed)

    async def async_finish(self) -> Step:
        data = dict(self.part)
        title = data.pop("name", None) or self.words(HOT_WATER)
        if self.source != SOURCE_RECONFIGURE:
            return self.async_create_entry(title=title, data=data, unique_id=".".join(self.key))
        changed = [(*self.key, *path) for path in self._changed]
        await self.async_overrule(self._get_entry(), self.plan_with(self.part), changed)
        entry, subentry = self._get_entry(), self._get_reconfigure_subentry()
        if self.key == (HOT_WATER,):
            title = subentry.title
        return self.async_update_and_abort(entry, subentry, title=title, data=data)


class BoilerFlow(PartFlow):
    group = "boilers"

    async def async_step_user(self, given: Given = None) -> Step:
        async def accept(boiler: dict[str, Any]) -> Step:
            if not boiler.keys() & {"device", "flow_setpoint", "flow_offset", "heat_enable"}:
                raise FormError("nothing_to_drive")
            self.claim_id(boiler["name"])
            if step_id == "user" and await self._async_kind(boiler) is SourceKind.HEAT_PUMP:
                boiler.setdefault("max_flow", first_plant.HEAT_PUMP_FLOW)
            await self.async_keep(boiler, form.changed)
            return await self.async_finish()

        await self.async_open()
        step_id = str(await self._async_kind(self.part)) if self.part else "user"
        devices = self.plan.get("devices", {})
        choice = Options({name: part_title(name, d.get("name")) for name, d in devices.items()})
        rows = offering(layouts.BOILER.rows(), "device", choice)
        if step_id == "user":  # the usual one depends on the kind
            rows = [
                r._replace(key=r.key._replace(default=None)) if r.name == "max_flow" else r
                for r in rows
            ]
        form = await self.async_part_form(rows)
        return await self.async_ask(step_id, form, given, accept, last=True)

    async_step_reconfigure = async_step_boiler = async_step_heat_pump = async_step_user

    async def _async_kind(self, boiler: dict[str, Any]) -> SourceKind:
        if "kind" in boiler:
            return SourceKind(boiler["kind"].strip().lower())
        device = (await self.async_devices()).get(boiler.get("device", ""))
        return (device and device.kind) or SourceKind.BOILER


class HotWaterFlow(PartFlow):
    key: tuple[str, ...] = (HOT_WATER,)

    async def async_step_user(self, given: Given = None) -> Step:
        await self.async_open()
        if self.part is not None:
            return self.async_abort(reason="already_configured")
        self.part = {}
        return await self.async_step_hot_water()

    async def async_step_reconfigure(self, given: Given = None) -> Step:
        await self.async_open()
        return await self.async_step_hot_water()

    async def async_step_hot_water(self, given: Given = None) -> Step:
        async def accept(hot_water: dict[str, Any]) -> Step:
            await self.async_keep(hot_water, form.changed)
            return await self.async_finish()

        form = await self.async_part_form(layouts.HOT_WATER.rows())
        return await self.async_ask(HOT_WATER, form, given, accept, last=True)


class CircuitFlow(PartFlow):
    group = "circuits"
    _family: str

    async def async_step_user(self, given: Given = None) -> Step:
        await self.async_open()

        async def accept(answers: dict[str, Any]) -> Step:
            self.claim_id(answers["name"])
            self.part = {"name": answers["name"], **first_plant.circuit(answers)}
            for other in self.plan.get("circuits", {}).values():  # they share one climate
                if (coldest := other["curve"].get("design_outdoor")) is not None:
                    self.part["curve"]["design_outdoor"] = coldest
            return await self.async_step_circuit()

        form = await self.async_form([layouts.NAME, layouts.EMITTER])
        return await self.async_ask("user", form, given, accept)

    async def async_step_reconfigure(self, given: Given = None) -> Step:
        await self.async_open()
        return await self.async_step_circuit()

    async def async_step_circuit(self, given: Given = None) -> Step:
        async def accept(circuit: dict[str, Any]) -> Step:
            check_setback(form)
            # The old curve stands in until the next form has the new one.
            self._family = _family(circuit)
            await self.async_keep(circuit | {"curve": self.part["curve"]}, form.changed)
            return await self.async_step_curve()

        form = await self.async_part_form(layouts.CIRCUIT.rows())
        return await self.async_ask("circuit", form, given, accept)

    async def async_step_curve(self, given: Given = None) -> Step:
        async def accept(curve: dict[str, Any]) -> Step:
            changed = [("curve", *path) for path in form.changed]
            await self.async_keep(self.part | {"curve": curve}, changed)
            return await self.async_finish()

        rows = layouts.CURVES[self._family].rows()
        if self._family == _family(self.part):
            form = await self.async_part_form(rows, "curve")
        else:
            form = await self.async_form(rows, {"type": self._family})
        return await self.async_ask("curve", form, given, accept, last=True)


def _family(circuit: dict[str, Any]) -> str:
    return str(circuit["curve"].get("type", "radiator")).strip().lower()
