"""The entries of the hot water."""

from ..config.circuit import Mode
from ..control.hot_water.service import HotWater
from ..control.reasons import HotWaterReason
from .entry import Level, Spec, Status, Type, Unit, can_store, options

_FIVE_MINUTES_S = 300


def _charge_now(water: HotWater, status: Status, start: bool) -> None:
    if start:
        water.tank.charge_now()
    else:
        water.tank.cancel_one_time()


def _charging(water: HotWater, status: Status) -> bool | None:
    """Unknown while its valve or pump is, or every boiler that could charge."""
    boilers = [boiler.config for boiler in status.controller.plant.boiler_room.chargers]
    if not any(status.known(True, *b.calls, b.dhw_setpoint, b.dhw_enable) for b in boilers):
        return None
    return status.known(water.charger.charging, water.tank.config.valve, water.tank.config.pump)


def _next_charge(water: HotWater, status: Status) -> float | None:
    """Coarse, since it moves with every reading of the tank."""
    tank, now = water.tank, status.controller.moment
    planned = [at for at in tank.timing.starts if tank.timing.active and now and at > now.timestamp]
    at = min(filter(None, (tank.ahead.starts_at, *planned)), default=None)
    return None if at is None or tank.wants_heat else at - at % _FIVE_MINUTES_S


SPECS: tuple[Spec[HotWater], ...] = (
    Spec(
        0,
        "temperature",
        Type.NUMBER,
        lambda w, s: w.tank.upper,
        unit=Unit.CELSIUS,
        present=lambda w: w.tank.config.sensor,
    ),
    Spec(1, "charging", Type.FLAG, _charging),
    Spec(2, "reason", Type.CHOICE, lambda w, s: w.charger.reason, options=options(HotWaterReason)),
    Spec(3, "mode", Type.CHOICE, options=options(Mode)),
    Spec(4, "target", Type.NUMBER, unit=Unit.CELSIUS, step=0.5, level=Level.CONFIG),
    Spec(5, "reduced", Type.NUMBER, unit=Unit.CELSIUS, step=0.5, level=Level.CONFIG),
    Spec(
        6,
        "differential",
        Type.NUMBER,
        unit=Unit.KELVIN,
        step=0.5,
        level=Level.CONFIG,
        present=lambda w: w.tank.config.sensor,
    ),
    Spec(
        7,
        "setpoint",
        Type.NUMBER,
        lambda w, s: w.tank.target,
        unit=Unit.CELSIUS,
        level=Level.DIAGNOSTIC,
    ),
    Spec(8, "charge_now", Type.ACTION, write=_charge_now),
    Spec(9, "schedule", Type.SCHEDULE, level=Level.CONFIG),
    Spec(
        10,
        "next_charge",
        Type.TIME,
        _next_charge,
        level=Level.DIAGNOSTIC,
        present=lambda w: w.tank.config.sensor,
    ),
    Spec(
        11,
        "reheat_rate",
        Type.NUMBER,
        lambda w, s: w.tank.ahead.measured_k_h,
        unit=Unit.KELVIN_PER_HOUR,
        step=1,
        level=Level.DETAIL,
        present=lambda w: w.tank.config.sensor,
    ),
    Spec(
        12,
        "lower_temperature",
        Type.NUMBER,
        lambda w, s: w.tank.lower,
        unit=Unit.CELSIUS,
        present=lambda w: w.tank.config.lower_sensor,
    ),
    Spec(
        13,
        "pump",
        Type.FLAG,
        lambda w, s: s.output(w.tank.config.pump),
        present=lambda w: w.tank.config.pump,
    ),
    Spec(
        14,
        "valve",
        Type.FLAG,
        lambda w, s: s.output(w.tank.config.valve),
        present=lambda w: w.tank.config.valve,
    ),
    Spec(
        15,
        "heater",
        Type.FLAG,
        lambda w, s: (h := w.tank.config.heater) and s.output(h.switch),
        present=lambda w: w.tank.config.heater,
    ),
    Spec(
        16,
        "circulation",
        Type.FLAG,
        lambda w, s: (c := w.tank.config.circulation) and s.output(c.pump),
        present=lambda w: w.tank.config.circulation,
    ),
    Spec(
        17,
        "solar.collector",
        Type.NUMBER,
        lambda w, s: w.tank.solar and w.tank.solar.collector,
        unit=Unit.CELSIUS,
        present=lambda w: w.tank.solar,
    ),
    Spec(
        18,
        "solar.pump",
        Type.FLAG,
        lambda w, s: (solar := w.tank.solar) and s.output(solar.config.pump),
        present=lambda w: w.tank.solar,
    ),
    Spec(
        19,
        "legionella.last_success",
        Type.TIME,
        lambda w, s: w.tank.legionella and w.tank.legionella.last_success,
        level=Level.DIAGNOSTIC,
        present=lambda w: w.tank.legionella,
    ),
    Spec(
        20,
        "store_rise",
        Type.NUMBER,
        unit=Unit.KELVIN,
        step=0.5,
        level=Level.CONFIG,
        present=lambda w: w.tank.config.sensor,
        needs=can_store,
    ),
)
