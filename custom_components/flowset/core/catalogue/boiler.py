"""The entries of each boiler."""

from collections.abc import Callable

from ..config.boiler import Boiler as Config
from ..control.boilers.boiler import Boiler
from ..control.reasons import BoilerReason
from .entry import Level, Spec, Status, Type, Unit, options


def _setpoint(boiler: Boiler, status: Status) -> float | None:
    point = boiler.config.flow_setpoint
    return status.output(point) if status.by_hand(point) else boiler.setpoint


def _enabled(boiler: Boiler, status: Status) -> float | bool | None:
    if status.by_hand(*boiler.config.calls):
        return status.output(boiler.config.heat_enable)
    return status.known(boiler.on, *boiler.config.calls)


def _sums(
    slot: int, name: str, field: str, unit: Unit, meter: Callable[[Config], object]
) -> tuple[Spec[Boiler], ...]:
    """One that comes from a meter, and one that says by its name that it does not."""

    def spec(slot: int, name: str, *, metered: bool) -> Spec[Boiler]:
        def present(boiler: Boiler) -> bool:
            config = boiler.config
            known = config.input_power or config.heat_power or config.power_kw
            unpriced = unit is Unit.MONEY and config.price is None
            return bool(known) and not unpriced and bool(meter(config)) is metered

        return Spec(
            slot,
            name,
            Type.NUMBER,
            lambda b, s: getattr(b.energy, field),
            unit=unit,
            step=0.01,
            counter=unit is not Unit.MONEY,
            present=present,
        )

    return spec(slot, name, metered=True), spec(slot + 1, f"estimated_{name}", metered=False)


SPECS: tuple[Spec[Boiler], ...] = (
    Spec(0, "flow_setpoint", Type.NUMBER, _setpoint, unit=Unit.CELSIUS),
    Spec(1, "enabled", Type.FLAG, _enabled),
    Spec(2, "reason", Type.CHOICE, lambda b, s: b.reason, options=options(BoilerReason)),
    Spec(
        3,
        "flow",
        Type.NUMBER,
        lambda b, s: b.flow,
        unit=Unit.CELSIUS,
        present=lambda b: b.config.flow,
    ),
    Spec(
        4,
        "return",
        Type.NUMBER,
        lambda b, s: b.return_,
        unit=Unit.CELSIUS,
        present=lambda b: b.config.return_,
    ),
    Spec(
        5,
        "flame",
        Type.FLAG,
        lambda b, s: b.flame,
        present=lambda b: b.config.flame,
        heat_pump_name="boiler_compressor",
    ),
    Spec(
        6,
        "modulation",
        Type.NUMBER,
        lambda b, s: b.modulation,
        unit=Unit.PERCENT,
        step=1,
        present=lambda b: b.config.modulation,
    ),
    Spec(
        7,
        "pressure",
        Type.NUMBER,
        lambda b, s: b.pressure_bar,
        unit=Unit.BAR,
        level=Level.DIAGNOSTIC,
        present=lambda b: b.config.pressure,
    ),
    Spec(
        8,
        "fault",
        Type.FLAG,
        lambda b, s: b.fault,
        level=Level.DIAGNOSTIC,
        present=lambda b: b.config.fault,
    ),
    Spec(
        9,
        "starts",
        Type.NUMBER,
        lambda b, s: b.starts,
        step=1,
        level=Level.DIAGNOSTIC,
        counter=True,
    ),
    Spec(
        10,
        "hours",
        Type.NUMBER,
        lambda b, s: int(b.hours),
        unit=Unit.HOURS,
        step=1,
        level=Level.DIAGNOSTIC,
        counter=True,
    ),
    Spec(
        11,
        "pump",
        Type.FLAG,
        lambda b, s: s.output(b.config.boiler_pump),
        present=lambda b: b.config.boiler_pump,
    ),
    Spec(
        12,
        "bypass_pump",
        Type.FLAG,
        lambda b, s: s.output(b.config.bypass_pump),
        present=lambda b: b.config.bypass_pump,
    ),
    Spec(
        13,
        "input_power",
        Type.NUMBER,
        lambda b, s: b.energy.input_kw,
        unit=Unit.KILOWATT,
        step=0.01,
        present=lambda b: b.config.input_power,
    ),
    Spec(
        14,
        "heat_power",
        Type.NUMBER,
        lambda b, s: b.energy.heat_kw,
        unit=Unit.KILOWATT,
        step=0.01,
        present=lambda b: b.config.heat_power,
    ),
    Spec(
        15,
        "cop",
        Type.NUMBER,
        lambda b, s: b.energy.cop,
        present=lambda b: b.config.heat_pump and b.config.input_power and b.config.heat_power,
    ),
    Spec(
        16,
        "defrost",
        Type.FLAG,
        lambda b, s: (now := s.controller.moment) and now.switch(b.config.defrost),
        level=Level.DIAGNOSTIC,
        present=lambda b: b.config.defrost,
    ),
    Spec(
        17,
        "price",
        Type.NUMBER,
        lambda b, s: s.controller.plant.outlook.price(b.name),
        unit=Unit.PRICE,
        step=0.0001,
        level=Level.DIAGNOSTIC,
        present=lambda b: b.config.price is not None,
    ),
    *_sums(18, "energy", "energy_kwh", Unit.KILOWATT_HOURS, lambda config: config.input_power),
    *_sums(20, "heat", "heat_kwh", Unit.KILOWATT_HOURS, lambda config: config.heat_power),
    *_sums(22, "cost", "cost", Unit.MONEY, lambda config: config.input_power),
)
