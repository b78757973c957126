"""The sizes that a site file does not state, inferred from what it does."""

from dataclasses import dataclass

from flowset.core.config import Site
from flowset.core.config.boiler import Serves
from flowset.core.config.curves import RadiatorCurve

from . import draws
from .model import Model

_FLAT_KW, _HOUSE_KW = 4.0, 8.0
# Below this, boilers are sized for hot water and say nothing of the building.
_LARGE_PLANT_KW = 45.0
_OVERSIZE, _HEAT_PUMP_OVERSIZE = 1.4, 1.25
# A curve's `heat_loss` that is less than this is one room's.
_LEAST_BUILDING_W = 1500.0
_USUAL_BOILER_KW = 20.0
_USUAL_TANK_L = 200.0


@dataclass(frozen=True)
class Sizes:
    """`tank_l` is None where there is no tank: a combi boiler, or no hot water."""

    zones_kw: dict[str, float]
    boilers_kw: dict[str, float]
    tank_l: float | None
    draws: tuple[draws.Draw, ...]

    @property
    def heat_loss_kw(self) -> float:
        return sum(self.zones_kw.values())


def sizes(site: Site, model: Model) -> Sizes:
    water = site.hot_water
    tank_l = None
    pumps = [boiler for boiler in site.boilers.values() if boiler.heat_pump]
    if water and (model.tank_l or water.volume_l or water.sensor or pumps):
        tank_l = model.tank_l or water.volume_l or _USUAL_TANK_L
    zones_kw = _zones_kw(site, model, combi=bool(water) and tank_l is None)
    heaters = sum(b.serves is not Serves.HOT_WATER for b in site.boilers.values())
    usual_kw = max(_USUAL_BOILER_KW, _OVERSIZE * sum(zones_kw.values()) / max(heaters, 1))
    pump_kw = _HEAT_PUMP_OVERSIZE * (sum(zones_kw.values()) or _FLAT_KW) / max(len(pumps), 1)
    boilers_kw = {
        name: model.source(name, boiler).power_kw
        or boiler.power_kw
        or (pump_kw if boiler.heat_pump else usual_kw)
        for name, boiler in site.boilers.items()
    }
    day = _draws(site, tank_l) if model.draws is None else model.draws
    return Sizes(zones_kw, boilers_kw, tank_l, day if water else ())


def _zones_kw(site: Site, model: Model, combi: bool) -> dict[str, float]:
    stated = {
        name: circuit.curve.heat_loss / 1000
        for name, circuit in site.circuits.items()
        if isinstance(circuit.curve, RadiatorCurve)
        and (circuit.curve.heat_loss or 0) >= _LEAST_BUILDING_W
        and circuit.curve.heat_loss
    }
    if len(stated) == len(site.circuits):
        shares, total_kw = stated, sum(stated.values())
    else:
        heaters = [b for b in site.boilers.values() if b.serves is not Serves.HOT_WATER]
        power_kw = sum(boiler.power_kw or 0.0 for boiler in heaters)
        small_kw = min(_FLAT_KW if combi else _HOUSE_KW, (power_kw or _USUAL_BOILER_KW) / _OVERSIZE)
        total_kw = power_kw / _OVERSIZE if power_kw >= _LARGE_PLANT_KW else small_kw
        if power_kw and all(boiler.heat_pump for boiler in heaters):
            total_kw = power_kw / _HEAT_PUMP_OVERSIZE
        shares = dict.fromkeys(site.circuits, 1.0)
    total_kw = model.heat_loss_kw or total_kw
    return {name: total_kw * share / sum(shares.values()) for name, share in shares.items()}


def _draws(site: Site, tank_l: float | None) -> tuple[draws.Draw, ...]:
    if site.hot_water and site.hot_water.draws_kw:
        return draws.from_profile(site.hot_water.draws_kw)
    if (tank_l or 0) > 600:
        return draws.block_of_flats(tank_l or 0)
    return draws.LARGE if (tank_l or 0) >= 150 else draws.MEDIUM
