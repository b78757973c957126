"""What is true of the simulated building. What is left as None is inferred from the site."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from flowset.core.config.curves import Curve
from flowset.core.config.site import Building

from .draws import Draw

WATER_J = 4186.0  # for a litre and a kelvin
KWH = 3.6e6
COLD_WATER = 10.0
PLANT_ROOM = 15.0

Outputs = Mapping[str, float | bool]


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


@dataclass(frozen=True, kw_only=True)
class Model:
    """`zone` and `boiler` hold for all that `zones` and `boilers` do not name."""

    # Of the whole building, at the design outdoor temperature.
    heat_loss_kw: float | None = None
    zone: ZoneModel = ZoneModel()
    zones: Mapping[str, ZoneModel] = field(default_factory=dict)
    boiler: BoilerModel = BoilerModel()
    boilers: Mapping[str, BoilerModel] = field(default_factory=dict)
    tank_l: float | None = None
    tank: float | None = None
    draws: tuple[Draw, ...] | None = None
    # The step of the water's and the weather's sensors; 0 is none.
    grain: float = 0.0
    seed: int = 0


@dataclass(slots=True)
class Ledger:
    """Heat that crossed the building's boundary, in joules."""

    gained: float = 0.0
    lost: float = 0.0
