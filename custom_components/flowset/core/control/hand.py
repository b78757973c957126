"""Outputs put in hand for a time, to test the wiring. No guard or interlock gives way to them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..config.boiler import Serves
from .drive import Drive
from .moment import Moment, clamp
from .orders import Orders
from .reasons import HotWaterReason


class Held(NamedTuple):
    """`until` is on the controller's clock."""

    value: float | bool
    until: float


@dataclass
class Hand:
    """Nothing is kept, so a restart ends it.

    `overruled` are those that are not as held. `displaced` has what control had decided for each
    output that is now otherwise.
    """

    drive: Drive
    held: dict[str, Held] = field(default_factory=dict)
    overruled: frozenset[str] = frozenset()
    displaced: dict[str, float | bool] = field(default_factory=dict)

    def step(self, now: Moment, orders: Orders) -> None:
        """Runs on the outputs as they were driven."""
        self.held = {point: held for point, held in self.held.items() if held.until > now.clock}
        self.displaced = {}
        if self.held:
            decided = dict(now.outputs)
            now.wake(min(held.until for held in self.held.values()) - now.clock)
            guarded = set(self._guarded(orders))
            free = {point: held.value for point, held in self.held.items() if point not in guarded}
            now.outputs.update(free)
            self._interlock(now, free)
            self._bound_boilers(now, orders, free)
            self.displaced = {p: value for p, value in decided.items() if now.outputs[p] != value}
        self.overruled = frozenset(p for p, h in self.held.items() if now.outputs[p] != h.value)

    def _guarded(self, orders: Orders) -> Iterator[str | None]:
        site, tank = self.drive.site, self.drive.site.hot_water
        freezing = any(order.freezing for order in orders.circuits.values())
        if orders.dump or freezing:
            yield from site.uses  # any output may stand between the heat and where it must go
        for name, circuit in site.circuits.items():
            if orders.circuits[name].shut:
                yield from (circuit.pump, *(circuit.mixer.outputs if circuit.mixer else ()))
        vetoes = (HotWaterReason.TANK_OVERHEAT, HotWaterReason.FLOW_LIMIT)
        if tank and orders.tank and orders.tank.reason in vetoes:
            yield from (tank.valve, tank.pump, tank.exchanger_pump)
            yield tank.heater.switch if tank.heater else None
            yield tank.solar.pump if tank.solar else None
            yield from (p for b in site.boilers.values() for p in (b.dhw_setpoint, b.dhw_enable))

    def _interlock(self, now: Moment, free: dict[str, float | bool]) -> None:
        """A relay in hand wins over its opposite; if both are in hand, neither is on."""
        for pair in self.drive.site.interlocks:
            if all(now.outputs[point] for point in pair):
                both = all(point in free for point in pair)
                now.outputs.update({point: point in free and not both for point in pair})

    def _bound_boilers(self, now: Moment, orders: Orders, free: dict[str, float | bool]) -> None:
        drive, site, outputs = self.drive, self.drive.site, now.outputs
        direct = [c for c in site.circuits.values() if not c.mixer]
        unshut = [c.max_flow for c in direct if not c.pump or outputs[c.pump]]
        # Water that was meant for the tank or another circuit may now reach a direct one.
        valve = site.hot_water.valve if site.hot_water else None
        rerouted = (valve in free and not free[valve]) or any(
            free.get(c.pump or "") for c in direct
        )
        pumps = [c.pump for c in site.circuits.values()]
        pumps += [part.pump for part in (site.hot_water, site.buffer) if part]
        for name, boiler in drive.room.boilers.items():
            config = boiler.config
            setpoint, enable, own = config.flow_setpoint, config.heat_enable, config.boiler_pump
            most = min(orders.ceilings.get(name, math.inf), config.max_flow)
            if config.serves is not Serves.HOT_WATER and not site.buffer:
                most = min([most, *unshut])
            if setpoint and (rerouted or setpoint in free):
                outputs[setpoint] = clamp(outputs[setpoint], boiler.written(None), most)
            flows = (
                outputs[own] if own else boiler.circulates or any(outputs[p] for p in pumps if p)
            )
            meddled = rerouted or any(point in free for point in config.calls)
            too_hot = meddled and not setpoint and (boiler.flow or 0.0) > most
            if too_hot or not flows:
                now.write(enable, False)
                now.write(setpoint, boiler.written(None))
                if (offset := config.flow_offset) and offset in free:
                    outputs[offset] = min(free[offset], 0.0)
