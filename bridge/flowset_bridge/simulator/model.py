"""What is true of the simulated building. What is left as None is inferred from the site."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from flowset.core.config.boiler import Boiler
from flowset.core.config.curves import Curve
from flowset.core.config.schedule import Week
from flowset.core.config.site import Building

from .draws import Draw

WATER_J = 4186.0  # for a litre and a kelvin
KWH = 3.6e6
COLD_WATER = 10.0
PLANT_ROOM = 15.0

Outputs = Mapping[str, float | bool]
Prices = Callable[[float], float]
"""From a timestamp to the price of a kWh."""


class Emitter(StrEnum):
    PANEL = "panel"
    CAST_IRON = "cast_iron"
    FLOOR = "floor"


@dataclass(frozen=True, kw_only=True)
class ZoneModel:
    """The rooms that one circuit heats. Left alone, they need just the typed curve."""

    # The curve that the rooms truly need.
    curve: Curve | None = None
    # The flow that holds 20 °C at the design outdoor temperature, without gains.
    design_flow: float | None = None
    emitter: Emitter | None = None
    building: Building | None = None
    # People and appliances, as a share of the design heat loss.
    gains: float = 0.06
    window_m2_per_kw: float = 0.4
    # Thermostatic valves are half open at this room temperature.
    valves_at: float | None = None
    room: float | None = None
    sensor_step: float = 0.1
    sensor_interval_s: float = 60.0
    sensor_noise: float = 0.0
    # With `zones`: the share of the design water flow that a bypass keeps up as the valves shut.
    bypass: float = 0.25


@dataclass(frozen=True, kw_only=True)
class RoomModel:
    """One of a circuit's `zones`."""

    # Its part of the circuit's heat loss, beside the other rooms'.
    size: float = 1.0
    # Below 1, its emitters are too small for the curve.
    emitter_size: float = 1.0
    # How much too high its sensor reads while the emitters are as hot as in design weather.
    sensor_error: float = 0.0
    # What its valve is set to; the zone's keys, or else the circuit's, if left out.
    comfort: float | None = None
    reduced: float | None = None
    schedule: Week | None = None
    # From switching an `actuator` on until it is fully open.
    actuator_s: float = 180.0


@dataclass(frozen=True, kw_only=True)
class BoilerModel:
    """A boiler and its own controls."""

    power_kw: float | None = None
    min_share: float | None = None
    # The burner stops this far above its setpoint, and starts again this far below.
    cut_out: float = 5.0
    restart: float = 5.0
    anti_cycle_s: float = 180.0
    # With the metal and the nearest pipes, as the water that holds the same heat.
    water_l_per_kw: float = 1.0
    condensing: bool | None = None
    # What its own curve asks at −12 °C; what the hottest circuit needs there, if left out.
    own_flow: float | None = None
    # Of its power, under a utility's limit.
    limited_share: float = 0.5


@dataclass(frozen=True, kw_only=True)
class HeatPumpModel(BoilerModel):
    """`power_kw` is its heat at −7 °C outside and a flow of 35 °C."""

    min_share: float | None = 0.3
    cut_out: float = 2.0
    restart: float = 2.0
    anti_cycle_s: float = 600.0
    water_l_per_kw: float = 3.0
    carnot_share: float = 0.52
    # The highest flow; the site's `max_flow`, within 62 to 75 °C, if left out.
    hottest: float | None = None
    # At its rated power, in the weather that frosts it most.
    defrost_every_s: float = 2700.0
    # Its own tank control starts this far below the setpoint, and gives up at the limit.
    tank_differential: float = 7.0
    tank_limit: float = 55.0


@dataclass(frozen=True, kw_only=True)
class Model:
    """`zone`, `room`, `boiler` and `heat_pump` hold for all that the mappings do not name."""

    # Of the whole building, at the design outdoor temperature.
    heat_loss_kw: float | None = None
    zone: ZoneModel = ZoneModel()
    zones: Mapping[str, ZoneModel] = field(default_factory=dict)
    room: RoomModel = RoomModel()
    rooms: Mapping[str, RoomModel] = field(default_factory=dict)
    boiler: BoilerModel = BoilerModel()
    heat_pump: HeatPumpModel = HeatPumpModel()
    boilers: Mapping[str, BoilerModel] = field(default_factory=dict)
    # What each source truly pays, in place of its `price`.
    prices: Mapping[str, Prices] = field(default_factory=dict)
    # As a multiple of the usual errors.
    forecast_error: float = 1.0
    buffer_l: float | None = None
    tank_l: float | None = None
    tank: float | None = None
    draws: tuple[Draw, ...] | None = None
    # The step of the water's and the weather's sensors; 0 is none.
    grain: float = 0.0
    seed: int = 0

    def source(self, name: str, config: Boiler) -> BoilerModel:
        return self.boilers.get(name, self.heat_pump if config.heat_pump else self.boiler)


@dataclass(slots=True)
class Ledger:
    """Heat that crossed the building's boundary, in joules."""

    gained: float = 0.0
    lost: float = 0.0
