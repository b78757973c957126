"""A tank's volume, its reheat time, and its coil."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from flowset.core.config.site import Building
from flowset.core.errors import InputError
from flowset.core.physics import tank

from ..report import Report, spoken

_MINUTE = timedelta(minutes=1)


@dataclass(frozen=True, kw_only=True)
class Tank:
    """The options of `flowset design tank`."""

    people: int | None
    volume_l: float | None
    boiler_kw: float | None
    coil_kw: float | None
    differential: float
    building: Building
    lying: bool
    cold: float
    target: float
    charge_flow: float
    charge_return: float
    fouling: float
    coil_k: float

    def __post_init__(self) -> None:
        if self.people is None and self.volume_l is None:
            raise InputError("give --people or --volume-l")
        if self.target - self.differential <= self.cold:
            raise InputError("--target less --differential must be above --cold; raise the target")
        if self.charge_flow <= self.target:
            raise InputError(
                f"water at {self.charge_flow:g} °C never heats a tank to {self.target:g} °C; "
                "raise --charge-flow"
            )
        if not self.mean_tank < self.charge_return < self.charge_flow:
            raise InputError(
                f"--charge-return must lie between the tank's mean of {self.mean_tank:g} °C "
                f"and --charge-flow ({self.charge_flow:g})"
            )

    @property
    def mean_tank(self) -> float:
        return (self.cold + self.target) / 2


def calculate(given: Tank) -> Report:
    report = Report(place="under hot_water")
    least, most = (litres * (given.people or 0) for litres in tank.LITRES_PER_PERSON)
    volume_l = given.volume_l or most
    heat_kwh = tank.heat_kwh(volume_l, given.target - given.cold)
    report.data = {"volume_l": volume_l, "heat_kwh": heat_kwh}
    facts = [("Tank", f"{volume_l:g} l, which hold {heat_kwh:.1f} kWh")]
    if given.people:
        report.data["volume_range_l"] = [least, most]
        facts.insert(0, ("Usual for the household", f"{least} to {most} l"))
        if volume_l < least:
            report.warnings.append(f"{volume_l:g} l is less than the {least} l that is usual")
    paste: dict[str, Any] = {
        key: getattr(given, key) for key in ("target", "differential", "charge_flow")
    }
    report.paste = paste
    paste["volume_l"] = volume_l
    powers = [power for power in (given.boiler_kw, given.coil_kw) if power]
    if not powers:
        report.facts(facts)
        report.say("Give --boiler-kw or --coil-kw for the reheat time and the coil.")
        return report

    paste["power_kw"] = power_kw = min(powers)
    light = given.building is Building.LIGHT
    share = tank.usable_share(volume_l, given.lying, light)
    reheat = tank.heating_time(volume_l * share, given.differential, power_kw)
    limit = tank.reheat_limit(light)
    from_cold = tank.heating_time(volume_l, given.target - given.cold, power_kw)
    difference = (given.charge_flow + given.charge_return) / 2 - given.mean_tank
    area_m2 = tank.coil_area_m2(power_kw, given.fouling, given.coil_k, difference)
    water_l_h = tank.litres(power_kw, given.charge_flow - given.charge_return)
    report.data |= {
        "power_kw": power_kw,
        "usable_share": share,
        "reheat_min": reheat / _MINUTE,
        "limit_min": limit / _MINUTE,
        "within_limit": reheat <= limit,
        "least_power_kw": power_kw * (reheat / limit),
        "from_cold_min": from_cold / _MINUTE,
        "coil_area_m2": area_m2,
        "coil_flow_l_h": water_l_h,
    }
    report.facts(
        [
            *facts,
            (f"Reheat by {given.differential:g} K at {power_kw:g} kW", spoken(reheat)),
            (f"Limit in a {given.building} building", spoken(limit)),
            (f"From {given.cold:g} to {given.target:g} °C", spoken(from_cold)),
            (f"Coil at {given.charge_flow:g}/{given.charge_return:g} °C", f"{area_m2:.2f} m²"),
            ("Water through the coil", f"{water_l_h:.0f} l/h"),
        ]
    )
    paste["priority"] = "absolute" if reheat <= limit else "shifting"
    report.say(
        "Within the limit: the heating can pause for a charge."
        if reheat <= limit
        else f"Too long for the heating to pause. Charge with {power_kw * (reheat / limit):.1f} kW "
        "or more, narrow the differential, or use shifting priority, which needs a charging pump."
    )
    return report
