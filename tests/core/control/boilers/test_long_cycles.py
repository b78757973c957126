from datetime import timedelta

import pytest

from flowset.core import parse_config
from flowset_bridge.simulator import BoilerModel, Model, Simulation, ZoneModel, weather
from tests.support.rig import site


def second_day(outdoor, power_kw=24, **boiler):
    config = parse_config(site(boiler={"min_flow": 25} | boiler))
    zone = ZoneModel(gains=0, window_m2_per_kw=0)
    model = Model(heat_loss_kw=6, boiler=BoilerModel(power_kw=power_kw), zone=zone)
    simulation = Simulation(config, model, weather.steady(outdoor, swing=0, sun=0), step_s=20)
    simulation.run(timedelta(days=1))
    return simulation.run(timedelta(days=1))


@pytest.mark.parametrize(
    ("points", "share"),
    [({"flame": "p.flame"}, 0.5), ({}, 0.5), ({"flow_setpoint": None}, 0.8)],
    ids=["flame", "flow alone", "on/off"],
)
def test_an_oversized_boiler_starts_far_less_often_and_the_room_stays_on_target(points, share):
    long, short = second_day(8, **points), second_day(8, **points, long_cycles=False)
    assert long.starts <= share * short.starts
    assert long.mean_room == pytest.approx(20, abs=0.4)


def test_a_boiler_that_can_hold_its_setpoint_is_never_paused():
    assert second_day(-5, power_kw=12, flame="p.flame").starts == 0
