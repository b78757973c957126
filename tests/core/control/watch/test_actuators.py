"""A command that gets no answer names the likely part, and hides what follows from it."""

import pytest

from tests.support.faulty_plant import MIXED_FLOOR, ROOMS, SENSING, TANK, Home
from tests.support.rig import Rig, site
from tests.support.simulated_sites import BOILER, RADIATORS

BLIND = {"curve": RADIATORS, "pump": "p.pump"}


def standing(home):
    return [str(alarm) for alarm in home.alarms]


@pytest.mark.parametrize("boiler", [SENSING, BOILER], ids=["flame", "flow alone"])
def test_a_burner_that_stays_cold_is_one_alarm_until_it_lights(boiler):
    home = Home(boilers={"main": boiler}, hot_water=TANK).settled()
    home.plant.boilers["main"].dead = True
    home.hours(10)
    assert standing(home) == ["burner_cold:main"]
    assert home.seen["burner_cold:main"] < 4
    home.plant.boilers["main"].dead = False
    home.hours(2)
    assert "burner_cold:main" not in standing(home)


def test_another_boiler_takes_over_from_a_cold_burner():
    boilers = {
        name: {key: f"{point}_{name}" for key, point in SENSING.items()} | {"power_kw": 30}
        for name in "ab"
    }
    home = Home(outdoor=5, boilers=boilers).settled()
    home.plant.boilers["a"].dead = True
    assert min(home.hours(12)) > 20
    assert standing(home) == ["burner_cold:a"]


def test_a_boiler_that_heats_unasked_is_named():
    home = Home(ROOMS | {"mode": "off"}, 10).settled(2)
    home.plant.stuck |= {"p.enable": True, "p.setpoint": 70, "p.pump": True}
    home.hours(4)
    assert standing(home) == ["burner_uncalled:main"]


@pytest.mark.parametrize(
    "circuit",
    [ROOMS, MIXED_FLOOR, BLIND],
    ids=["by the room", "by the circuit's flow", "by the boiler's return"],
)
def test_a_pump_that_moves_nothing_is_named_before_the_room_is_cold(circuit):
    home = Home(circuit, boilers={"main": SENSING | {"own_pump": True}}).settled()
    home.plant.stuck["p.pump"] = False
    while not home.alarms:
        assert min(home.hours(1)) > 15
    home.hours(3)
    assert standing(home) == ["no_circulation:rooms"]


@pytest.mark.parametrize(("position", "alarm"), [(0, "no_circulation"), (100, "mixer_stuck")])
def test_a_mixer_stuck_at_either_end_is_named(position, alarm):
    circuits = {"rooms": MIXED_FLOOR, "radiators": BLIND | {"pump": "p.other"}}
    home = Home(circuits=circuits, step_s=60).settled(4)
    home.plant.stuck["p.mixer"] = position
    home.hours(5)
    assert f"{alarm}:rooms" in standing(home)


@pytest.mark.parametrize(
    ("on_tank", "outdoor", "alarm"),
    [
        (True, -8, "diverter_stuck:p.valve"),
        (False, -8, "diverter_stuck:p.valve"),
        (True, 9, "no_circulation:rooms"),  # the heating's water is too cool to warm the tank
    ],
)
def test_a_diverter_stuck_at_either_end_is_an_alarm(on_tank, outdoor, alarm):
    home = Home(BLIND, outdoor, hot_water=TANK).settled()
    home.plant.stuck["p.valve"] = on_tank
    home.hours(24)
    assert alarm in home.seen


def test_nothing_is_expected_of_outputs_that_go_nowhere():
    home = Home(hot_water=TANK).settled()
    home.controller.watching = True
    home.plant.stuck |= {"p.pump": False, "p.enable": False, "p.valve": False}
    home.hours(6)
    assert home.seen == {}


@pytest.mark.parametrize(("back", "cold"), [(28, False), (39, True)])
def test_modulation_and_a_spread_outweigh_the_flame_point(back, cold):
    config = site({"flame": "p.flame", "return": "p.back", "modulation": "p.load"})
    rig = Rig(config, alive=("outdoor", "flow"), flame=False, flow=40, back=back, load=50)
    assert ("burner_cold:main" in rig.run(150, every=120).alarms) == cold
