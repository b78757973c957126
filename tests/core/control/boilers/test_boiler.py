from itertools import groupby

import pytest

from tests.support.rig import CURVE, Rig, site

REASON = "boilers.main.reason"
STAT = {"demand": "p.stat"}


def test_the_boiler_serves_the_highest_demand_within_its_limits():
    circuits = {"rooms": {"curve": CURVE}, "floor": {"curve": {"design_flow": 35}}}
    assert Rig(site(circuits=circuits)).setpoint == 53.6
    assert Rig(site(circuits=circuits, boiler={"max_flow": 50})).setpoint == 50


def test_a_short_demand_runs_for_the_minimum_time_and_then_rests():
    rig = Rig(site(boiler={"min_run": "5min"}, circuit=STAT), stat=True).run(1.5)
    assert all(step.enable for step in rig.steps(3.3, stat=False))
    assert (rig[REASON], rig.run(0.5).enable) == ("min_run", False)
    assert (rig.run(2, stat=True).enable, rig[REASON]) == (False, "min_rest")
    assert rig.run(1).enable


def test_overheating_breaks_the_minimum_run():
    assert not Rig(site()).step(10, flow=96).enable


@pytest.mark.parametrize("jump_s", [-86400 * 400, 6 * 3600])
def test_no_timer_sticks_when_the_clock_jumps(jump_s):
    rig = Rig(site(circuit=STAT), stat=True).step(jump_s, stat=False)
    assert not rig.run(4.5).enable
    assert rig.run(3.5, stat=True).enable


def test_below_its_minimum_it_runs_at_the_minimum_in_long_cycles():
    rig = Rig(site(boiler={"min_flow": 40}), outdoor=14, flow=25)
    on = []
    for _ in range(24 * 60):
        flow = rig.readings["flow"]
        rig.step(60, flow=flow + ((40 - flow) / 5 if rig.enable else (20 - flow) / 45))
        assert rig.setpoint == 40
        on.append((rig.enable, flow))
    assert 5 <= rig["boilers.main.starts"] <= 20
    assert sum(flow for _, flow in on) / len(on) == pytest.approx(32.9, abs=0.7)


def test_without_an_enable_the_setpoint_itself_says_off():
    assert Rig(site(boiler={"heat_enable": None, "off_setpoint": 5}), outdoor=25).setpoint == 5


def test_an_on_off_boiler_switches_on_its_differential():
    rig = Rig(site(boiler={"flow_setpoint": None, "long_cycles": False}))
    assert [rig.run(5, flow=t).enable for t in (57, 58, 50, 49)] == [True, False, False, True]
    assert (rig["boilers.main.starts"], rig.run(120, flow=None).enable) == (2, True)
    assert rig["boilers.main.hours"] == 2


def test_a_cold_return_starts_the_bypass_raises_the_flow_and_throttles_the_mixers():
    boiler = {"min_return": 45, "return": "p.back", "bypass_pump": "p.bypass"}
    mixed = {"pump": "p.pump", "flow_sensor": "p.mixed", "mixer": {"position": "p.mixer"}}
    mapping = site(boiler=boiler, circuit=mixed)
    warm, cold = (Rig(mapping, flow=62, mixed=53, back=t).step(10) for t in (52, 39))
    assert (warm.bypass, cold.bypass, cold.setpoint - warm.setpoint) == (0, 1, pytest.approx(6))
    assert cold.mixer < warm.mixer / 2


def test_a_fault_and_low_pressure_are_alarms_and_a_lone_boiler_is_still_called():
    rig = Rig(site(boiler={"fault": "p.fault", "pressure": "p.bar"}), fault=True, bar=0.5)
    assert (rig.alarms, rig.enable) == (["boiler_fault:main", "low_pressure:main"], True)


def test_a_buffer_is_charged_from_the_demand_at_its_top_to_above_it_at_its_bottom():
    buffer = {"sensor": "p.top", "lower_sensor": "p.bottom"}
    rig = Rig(site(buffer=buffer, circuit={"pump": "p.pump"}), top=56, bottom=40)
    pairs = [(54, 40), (53, 40), (62, 55), (62, 59)]
    assert [rig.run(5, top=t, bottom=b).enable for t, b in pairs] == [False, True, True, False]
    assert rig.pump
    assert rig.run(5, top=None, bottom=None).setpoint == 53.6


def test_a_buffer_is_charged_no_hotter_than_a_direct_circuit_bears():
    mapping = site(buffer={"sensor": "p.top"}, circuit={"pump": "p.pump", "max_flow": 55})
    assert Rig(mapping, outdoor=-12, top=40).setpoint == 59


def test_the_buffers_pump_stops_while_the_boiler_charges_the_tank():
    tank = {"sensor": "p.tank", "pump": "p.charge"}
    rig = Rig(site(buffer={"sensor": "p.top", "pump": "p.feed"}, hot_water=tank), top=40, flow=60)
    assert (rig.feed, rig.step(10, tank=45).feed, rig.charge) == (True, False, True)


def test_a_fault_and_low_pressure_stand_while_they_are_unknown():
    rig = Rig(site(boiler={"fault": "p.fault", "pressure": "p.bar"}), fault=True, bar=0.5)
    rig.step(10, fault=None, bar=None).restart().step(10)
    assert (rig.alarms, rig["boilers.main.fault"]) == (
        ["boiler_fault:main", "low_pressure:main"],
        None,
    )
    assert rig.step(10, fault=False, bar=1.5).alarms == []


def test_a_low_load_pause_ends_whatever_the_flow_sensor_says():
    mapping = site(boiler={"min_flow": 45}, circuit={"pump": "p.pump"})
    rig = Rig(mapping, alive=("outdoor", "flow"), outdoor=12, flow=62)
    pauses = [len(list(s)) for on, s in groupby(s.enable for s in rig.steps(360, 60)) if not on]
    assert 60 < max(pauses) <= 122
