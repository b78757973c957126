"""What a run cost, and how comfortable it was."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from flowset.core.config.circuit import Mode

from .circuit import Circuit
from .model import KWH
from .plant import Plant

COLD_TOLERANCE, WARM_TOLERANCE = 0.5, 1.5
# Emitters that give less than this share of their design output are not what overheats a room.
_HEATING = 0.05


@dataclass(frozen=True)
class Result:
    """Kelvin-hours and the room temperature are means over the zones, weighted by their size."""

    days: float
    fuel_kwh: float
    heat_kwh: float
    electricity_kwh: float
    solar_kwh: float
    hot_water_kwh: float
    starts: int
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
        total_kw = plant.sizes.heat_loss_kw
        self._zones = [(plant.circuits[n], kw / total_kw) for n, kw in plant.sizes.zones_kw.items()]
        self._hours = self._outdoor_kh = self._room_kh = self._cold_kh = self._warm_kh = 0.0

    def add(self, seconds: float) -> None:
        hours = seconds / 3600
        self._hours += hours
        self._outdoor_kh += self._plant.outdoor * hours
        for circuit, weight in self._zones:
            room, comfort = circuit.zone.room, circuit.config.comfort
            self._room_kh += room * weight * hours
            if room < comfort - COLD_TOLERANCE:
                short = promised(circuit, self._plant.local_s) - COLD_TOLERANCE - room
                self._cold_kh += max(short, 0.0) * weight * hours
            elif room > comfort + WARM_TOLERANCE and circuit.heat_w > _HEATING * circuit.design_w:
                self._warm_kh += (room - comfort - WARM_TOLERANCE) * weight * hours

    def result(self) -> Result:
        since = {key: now - self._began[key] for key, now in self._totals(self._plant).items()}
        hours = self._hours or 1.0
        return Result(
            days=self._hours / 24,
            fuel_kwh=since["fuel"] / KWH,
            heat_kwh=since["heat"] / KWH,
            electricity_kwh=since["heater"] / KWH,
            solar_kwh=since["solar"] / KWH,
            hot_water_kwh=since["drawn"] / KWH,
            starts=round(since["starts"]),
            burner_hours=since["burning"] / 3600,
            mean_outdoor=self._outdoor_kh / hours,
            mean_room=self._room_kh / hours if self._zones else None,
            cold_kh=self._cold_kh,
            overheated_kh=self._warm_kh,
            draws=round(since["draws"]),
            shortfalls=round(since["shortfalls"]),
        )

    @staticmethod
    def _totals(plant: Plant) -> dict[str, float]:
        boilers, water = plant.boilers.values(), plant.hot_water
        tank = water.tank if water else None
        return {
            "fuel": sum(boiler.fuel_j for boiler in boilers),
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
    config = circuit.config
    if config.mode is Mode.OFF:
        return 5.0
    minute = (local_s / 60 + 3 * 1440) % (7 * 1440)  # 1970 began on a Thursday
    scheduled = config.schedule is None or config.schedule.covers(minute)
    comfort = config.mode is Mode.COMFORT or (config.mode is Mode.AUTO and scheduled)
    return config.comfort if comfort else config.reduced
