"""The first set-up's questions about the heat source, the heating and the hot water."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from ..core.config import Site
from ..core.config.boiler import Boiler
from ..core.config.profiles import SourceKind
from ..core.config.sections import keys
from ..ports import has_broker
from ..ports.misfits import misfit
from ..ports.weather import forecast_types
from ..stored.plan import HOT_WATER, async_site
from ..wording.words import plain
from . import first_plant, layouts
from .base import FormError, Given, Step, check_setback
from .connect import ConnectSteps
from .discovery import Offer
from .layout import Layout
from .questions import Charging, Emitter, listed
from .valves import with_thermostats

BOILER = "boiler"


class FirstSteps(ConnectSteps):
    kind: SourceKind = SourceKind.BOILER
    offer = Offer("")

    @abstractmethod
    async def async_read(self, site: Site) -> Step:
        """The step that follows once the plant is whole."""

    async def async_step_opentherm_gw(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            return await self._async_take(dict(self.offer.device or {}), answers)

        form, texts = await self.async_form([layouts.KIND]), {"title": plain(self.offer.name)}
        return await self.async_ask("opentherm_gw", form, given, accept, placeholders=texts)

    async def async_step_entities(self, given: Given = None) -> Step:
        points = partial(first_plant.entity_points, self.hass)
        return await self._async_own("entities", layouts.ENTITIES, points, given)

    async def async_step_own_mqtt(self, given: Given = None) -> Step:
        return await self._async_own("own_mqtt", layouts.OWN_MQTT, first_plant.mqtt_points, given)

    async def async_step_own_modbus(self, given: Given = None) -> Step:
        points = first_plant.modbus_points
        return await self._async_own("own_modbus", layouts.OWN_MODBUS, points, given)

    async def _async_own(
        self,
        step_id: str,
        layout: Layout,
        points: Callable[[Mapping[str, Any]], dict[str, Any]],
        given: Given,
    ) -> Step:
        """A heat source without a profile."""

        async def accept(answers: dict[str, Any]) -> Step:
            device: dict[str, Any] = {}
            if layout is layouts.OWN_MODBUS:
                self.check_link(answers)
                device["modbus"] = answers["modbus"]
            device["points"] = points(answers)
            self._check_outputs(device["points"])
            return await self._async_take(device, answers)

        form = await self.async_form([layouts.KIND, *layout.rows()], self.offer.entities)
        return await self.async_ask(step_id, form, given, accept)

    def _check_outputs(self, points: Mapping[str, Any]) -> None:
        for name, key in keys(Boiler).items():
            use: Any = key.kind
            state = self.hass.states.get(points.get(name, {}).get("entity", ""))
            if state and use.writes and (why := misfit(self.hass, state, use.quantity)):
                raise self.misfit(state.entity_id, why)

    async def _async_take(self, device: dict[str, Any], answers: Mapping[str, Any]) -> Step:
        await self.async_test(device)
        self.device, self.kind = device, SourceKind(answers.get("kind", SourceKind.BOILER))
        return await self.async_connected()

    async def async_connected(self) -> Step:
        self.plan["devices"] = {BOILER: {**self.device, "name": self.words(f"{self.kind}_link")}}
        boiler = {"name": self.words(self.kind), "device": BOILER}
        self.plan["boilers"] = {"main": boiler | self._for_heat_pumps({"kind": self.kind.value})}
        return await self.async_step_heating()

    def _for_heat_pumps(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return dict(values) if self.kind is SourceKind.HEAT_PUMP else {}

    def _reads(self, point: str) -> str | None:
        """The boiler's point of this name, if it gave a reading."""
        status = self.statuses.get(f"{BOILER}.{point}")
        return status.reference if status and status.value is not None else None

    def _forecast(self, outdoor: str) -> str | None:
        """The weather entity that was chosen, or else the only one that there is."""
        found = [s.entity_id for s in self.hass.states.async_all("weather") if forecast_types(s)]
        return outdoor if outdoor in found else found[0] if len(found) == 1 else None

    async def async_step_heating(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            check_setback(form)
            plan = {**self.plan, "devices": dict(self.plan["devices"])}
            sensors = [answers["outdoor"]] if "outdoor" in answers else []
            if "topic" in answers:
                if not has_broker(self.hass):
                    raise FormError("no_broker")
                point = {key: answers[key] for key in ("topic", "path") if key in answers}
                name = self.words("outdoor_sensor")
                plan["devices"]["outdoor"] = {"name": name, "points": {"temperature": point}}
                sensors.insert(0, "outdoor.temperature")
            if not sensors:
                raise FormError("no_outdoor")
            plan["outdoor"] = {"sensor": sensors}
            if forecast := self._forecast(sensors[-1]):
                plan["outdoor"]["forecast"] = forecast
            floor = answers.get("emitter") == Emitter.FLOOR
            name = "floor" if floor else "radiators"
            chosen = answers.get("thermostats", ())
            circuit = with_thermostats(self.hass, self.words, first_plant.circuit(answers), chosen)
            plan["circuits"] = {name: {"name": self.words(name), **circuit}}
            setpoint = (await self.async_devices())[BOILER].points.get("flow_setpoint")
            takes, needed = (
                first_plant.flow_range(self.hass, setpoint),
                circuit["curve"]["design_flow"],
            )
            limits = first_plant.flow_limits(self.kind, takes, needed)
            plan["boilers"] = {"main": self.plan["boilers"]["main"] | limits}
            self.check_entities(await async_site(self.hass, plan))
            if needed > takes.high:
                most, flow = (self.words.reading(each, "°C") for each in (takes.high, needed))
                self.doubt([self.words("out_of_reach", most=most, needed=flow)])
            self.plan = plan
            return await self.async_step_hot_water()

        weather = next(iter(self.hass.states.async_entity_ids("weather")), None)
        guess = {"outdoor": self._reads("outdoor") or weather}
        guess |= self._for_heat_pumps(first_plant.HEAT_PUMP_HEATING)
        has_climates = self.hass.states.async_entity_ids_count("climate")
        rows = [r for r in layouts.FIRST_HEATING.rows() if has_climates or r.name != "thermostats"]
        form = await self.async_form(rows, _given(guess))
        return await self.async_ask("heating", form, given, accept)

    async def async_step_hot_water(self, given: Given = None) -> Step:
        points = {name.removeprefix(f"{BOILER}.") for name in self.statuses}

        async def accept(answers: dict[str, Any]) -> Step:
            plan = {**self.plan, **_given({HOT_WATER: first_plant.hot_water(answers, points)})}
            site = await async_site(self.hass, plan)
            self.check_entities(site)
            self.plan = plan
            return await self.async_read(site)

        guess = {"sensor": self._reads("tank"), **self._for_heat_pumps(first_plant.HEAT_PUMP_TANK)}
        # Whoever has picked an entity for it wants it used.
        picked = "profile" not in self.device and not self.offer.device
        heat_pump = self.kind is SourceKind.HEAT_PUMP
        if "dhw_valve" in points:
            guess |= {"charging": Charging.VALVE.value, "switch": f"{BOILER}.dhw_valve"}
        # A combi tells a temperature too, so only a heat pump's reading proves a tank.
        elif (picked or (guess["sensor"] and heat_pump)) and "dhw_setpoint" in points:
            guess["charging"] = Charging.BOILER.value
        how, *rows = layouts.FIRST_HOT_WATER.rows()
        if heat_pump:
            how = how._replace(key=how.key._replace(kind=listed(Charging, Charging.COMBI)))
        form = await self.async_form([how, *rows], _given(guess))
        return await self.async_ask(HOT_WATER, form, given, accept)


def _given(mapping: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in mapping.items() if value is not None}
