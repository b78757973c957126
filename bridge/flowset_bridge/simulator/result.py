"""What a run cost, and how comfortable it was."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from .circuit import Circuit
from .heat_pump import HeatPump
from .model import KWH
from .plant import Plant

COLD_TOLERANCE, WARM_TOLERANCE = 0.5, 1.5
# Emitters that give less than this share of their design output are not what overheats a room.
_HEATING = 0.05


@dataclass(frozen=True)
class Result:
    """Kelvin-hours and the room temperature are means over the rooms, weighted by their size.

    What is bought is the boilers' fuel, the heat pumps' electricity and that of the tank's heater.
    It has a `cost` if every source has a price.
    """

    days: float
    bought_kwh: float
    cost: float | None
    fuel_kwh: float
    heat_pump_kwh: float
    heat_kwh: float
    electricity_kwh: float
    solar_kwh: float
    hot_water_kwh: float
    starts: int
    defrosts: int
    burner_hours: float
    mean_outdoor: float
    mean_room: float | None
    cold_kh: float
    overheated_kh: float
    draws: int
    shortfalls: int


def total(results: Sequence[Result]) -> Result:
    """Stretches of one run, as one."""
    days = sum(result.days for result in results)
    whole = asdict(results[0])
    for key in (key for key, value in whole.items() if value is not None):
        weights = [result.days / days if key.startswith("mean_") else 1 for result in results]
        whole[key] = sum(getattr(r, key) * w for r, w in zip(results, weights, strict=True))
    return Result(**whole)


class Meter:
    """Measures from when it is made. Comfort is judged by the site file, not by the controller."""

    def __init__(self, plant: Plant) -> None:
        self._plant, self._began = plant, self._totals(plant)
        rooms = [room for circuit in plant.circuits.values() for room in circuit.rooms.values()]
        self._rooms = [(room, room.design_w / 1000 / plant.sizes.heat_loss_kw) for room in rooms]
        self._hours = self._outdoor_kh = self._room_kh = self._cold_kh = self._warm_kh = 0.0

    def add(self, seconds: float) -> None:
        hours = seconds / 3600
        self._hours += hours
        self._outdoor_kh += self._plant.outdoor * hours
        for room, weight in self._rooms:
            air, comfort = room.zone.room, room.setting or room.aim.comfort
            self._room_kh += air * weight * hours
            if air < comfort - COLD_TOLERANCE:
                short = room.promised(self._plant.local_s) - COLD_TOLERANCE - air
                self._cold_kh += max(short, 0.0) * weight * hours
            elif air > comfort + WARM_TOLERANCE and room.heat_w > _HEATING * room.design_w:
                self._warm_kh += (air - comfort - WARM_TOLERANCE) * weight * hours

    def result(self) -> Result:
        since = {key: now - self._began[key] for key, now in self._totals(self._plant).items()}
        hours = self._hours or 1.0
        return Result(
            days=self._hours / 24,
            bought_kwh=(since["fuel"] + since["pumps"] + since["heater"]) / KWH,
            cost=since["cost"] if self._plant.bill else None,
            fuel_kwh=since["fuel"] / KWH,
            heat_pump_kwh=since["pumps"] / KWH,
            heat_kwh=since["heat"] / KWH,
            electricity_kwh=since["heater"] / KWH,
            solar_kwh=since["solar"] / KWH,
            hot_water_kwh=since["drawn"] / KWH,
            starts=round(since["starts"]),
            defrosts=round(since["defrosts"]),
            burner_hours=since["burning"] / 3600,
            mean_outdoor=self._outdoor_kh / hours,
            mean_room=self._room_kh / hours if self._rooms else None,
            cold_kh=self._cold_kh,
            overheated_kh=self._warm_kh,
            draws=round(since["draws"]),
            shortfalls=round(since["shortfalls"]),
        )

    @staticmethod
    def _totals(plant: Plant) -> dict[str, float]:
        boilers, water = plant.boilers.values(), plant.hot_water
        tank = water.tank if water else None
        pumps = [boiler for boiler in boilers if isinstance(boiler, HeatPump)]
        return {
            "cost": plant.bill.cost if plant.bill else 0,
            "fuel": sum(boiler.fuel_j for boiler in boilers if boiler not in pumps),
            "pumps": sum(pump.fuel_j for pump in pumps),
            "defrosts": sum(pump.defrosts for pump in pumps),
            "heat": sum(boiler.heat_j for boiler in boilers),
            "starts": sum(boiler.starts for boiler in boilers),
            "burning": sum(boiler.burning_s for boiler in boilers),
            "heater": tank.heater_j if tank else 0,
            "solar": tank.solar_j if tank else 0,
            "drawn": water.taps.drawn_j if water else 0,
            "draws": water.taps.count if water else 0,
            "shortfalls": water.taps.shortfalls if water else 0,
        }


def promised(circuit: Circuit, local_s: float) -> float:
    """The room temperature that the site file asks for at this time."""
    return circuit.aim.at(local_s)
