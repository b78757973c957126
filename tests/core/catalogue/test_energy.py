import pytest

from flowset.core import ConfigError
from tests.support.rig import TANK, Rig, site

METERS = {"kind": "heat_pump", "input_power": "p.drawn", "heat_power": "p.given"}
SUMS = ("energy", "heat", "cost")


def sums(rig):
    names = (key.removeprefix("boilers.main.") for key in rig.catalogue.entries)
    return {name for name in names if name.removeprefix("estimated_") in SUMS}


@pytest.mark.parametrize(
    ("boiler", "names"),
    [
        ({"price": 0.3}, ""),
        ({"power_kw": 24}, "estimated_energy estimated_heat"),
        ({"power_kw": 24, "price": 0}, "estimated_energy estimated_heat estimated_cost"),
        ({"input_power": "p.drawn", "price": 0.3}, "energy estimated_heat cost"),
        ({"heat_power": "p.given", "price": 0.3}, "estimated_energy heat estimated_cost"),
    ],
)
def test_a_sum_without_its_meter_is_called_an_estimate(boiler, names):
    assert sums(Rig(site(boiler))) == set(names.split())


def test_the_sums_follow_the_meters_through_a_restart_and_a_cost_can_fall():
    rig = Rig(site(METERS | {"price": -0.0525}, currency="czk"), drawn=2, given=7)
    rig.run(30, every=60).restart().run(30, every=60)
    shown = [rig[f"boilers.main.{name}"] for name in (*SUMS, "price", "cop")]
    assert shown == [2, 7, pytest.approx(-0.105, abs=0.006), -0.0525, 3.5]
    units = [rig.catalogue.entries[f"boilers.main.{name}"].unit for name in ("cost", "price")]
    assert units == ["CZK", "CZK/kWh"]
    rig.step(60, drawn=None)
    assert rig["boilers.main.input_power"] is rig["boilers.main.cop"] is None


def test_a_currency_is_a_code():
    with pytest.raises(ConfigError, match="currency: expected a currency's code such as EUR"):
        Rig(site(currency="€"))


def test_the_next_charge_lies_in_the_cheap_hours():
    bands = [{"price": 0.1, "schedule": {"daily": ["14:00-17:00"]}}, {"price": 0.5}]
    rig = Rig(site({"price": bands}, hot_water=TANK), tank=48)
    assert "2027-01-11T14:00" <= rig["hot_water.next_charge"] < "2027-01-11T17:00"
