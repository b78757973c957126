"""A heat pump beside a boiler, and a buffer that something else heats."""

import pytest

from flowset_bridge.simulator import Model
from tests.support.pump_house import PUMP, Run
from tests.support.rig import Rig, site
from tests.support.simulated_sites import BOILER

GAS = {"flow": "p.gas_flow", "flow_setpoint": "p.gas_set", "heat_enable": "p.gas", "power_kw": 24}
RADIATORS = {"curve": {"design_flow": 50}, "comfort": 21, "room_sensor": "p.room"}
BUFFER = {"sensor": "p.buffer", "pump": "p.load", "feeds_tank": True}
PUMPED = {"sensor": "p.tank", "pump": "p.tank_pump", "target": 50}


def hybrid(outdoor, pump=(), gas=(), **keys):
    boilers = {
        "gas": GAS | dict(gas),
        "pump": BOILER | {"kind": "heat_pump", "power_kw": 7} | dict(pump),
    }
    mapping = site(circuit={"curve": {"design_flow": 50}}, boilers=boilers, **keys)
    return Rig(
        mapping,
        outdoor=outdoor,
        gas_flow=30,
        flow=30,
        locked=False,
        tank=keys.get("hot_water") and 40,
    )


@pytest.mark.parametrize(
    ("outdoor", "keys", "first"),
    [
        (6, {}, "pump"),
        (-10, {}, "pump"),
        (6, {"cascade": {"prefer": "gas"}}, "gas"),
        (6, {"cascade": {"changeover": 0}}, "pump"),
        (-3, {"cascade": {"changeover": 0}}, "gas"),
        (8, {"pump": {"price": 0.33}, "gas": {"price": 0.1}}, "pump"),
        (-10, {"pump": {"price": 0.33}, "gas": {"price": 0.1}}, "gas"),
        (-10, {"pump": {"price": -0.05}, "gas": {"price": 0.1}}, "pump"),
        (6, {"hot_water": {"sensor": "p.tank", "valve": "p.valve", "target": 50}}, "pump"),
    ],
)
def test_which_source_comes_first(outdoor, keys, first):
    r = hybrid(outdoor, **keys).run(2)
    assert (r.enable, r.gas) == (first == "pump", first == "gas")


def test_solar_surplus_puts_the_heat_pump_first():
    r = hybrid(-10, {"price": 0.33}, {"price": 0.1}, surplus={"switch": "p.sun"})
    assert (r.run(10, sun=True).enable, r.gas) == (True, False)


def test_the_boiler_stands_in_during_a_lock_out():
    r = hybrid(6, {"lock_out": "p.locked"}).run(5, locked=True)
    assert (r.gas, r.alarms) == (True, [])
    r.run(6, locked=False)
    assert (r.gas, r.enable) == (False, True)


@pytest.mark.parametrize(("outdoor", "helps"), [(6, False), (-12, True)])
def test_the_boiler_helps_only_when_the_heat_pump_falls_short(outdoor, helps):
    boilers = {"gas": GAS | {"flame": "p.gas_flame"}, "pump": PUMP}
    run = Run(
        outdoor,
        Model(heat_loss_kw=11, grain=0.1),
        120,
        boilers=boilers,
        circuits={"rooms": RADIATORS},
    )
    run.hours(12)
    assert min(run.hours(18)) > 20
    assert (run.result.fuel_kwh > 0, run.result.heat_pump_kwh > 10, run.seen) == (
        helps,
        True,
        set(),
    )


def test_a_hot_buffer_charges_the_tank_and_the_boiler_takes_over_as_it_cools():
    r = Rig(site(buffer=BUFFER, hot_water=PUMPED), buffer=80, tank=40).run(2)
    assert (r.tank_pump, r.enable, r["hot_water.reason"]) == (True, False, "from_buffer")
    r.run(2, buffer=47, tank=44)
    assert (r.enable, r["hot_water.reason"]) == (True, "charging")


def test_wood_heats_the_house_and_the_tank_without_the_boiler():
    mixed = RADIATORS | {"pump": "p.pump", "flow_sensor": "p.mixed", "mixer": {"position": "p.mix"}}
    model = Model(heat_loss_kw=8, buffer_l=800, grain=0.1)
    run = Run(
        0,
        model,
        120,
        boilers={"main": BOILER},
        circuits={"rooms": mixed},
        buffer=BUFFER,
        hot_water=PUMPED,
    )
    run.plant.buffer.outside_w = 12_000
    run.hours(5)
    run.plant.buffer.outside_w = 5_000
    assert min(run.hours(14)) > 20.5
    assert (run.result.fuel_kwh, run.result.shortfalls, run.seen) == (0, 0, set())


def test_an_overheated_buffer_is_an_alarm_and_is_cooled_even_when_off():
    r = Rig(site(circuit={"mode": "off", "pump": "p.pump"}, buffer=BUFFER), buffer=96, outdoor=15)
    assert ("buffer_overheat" in r.alarms, r.pump, r.enable) == (True, True, False)
    assert "buffer_overheat" not in r.step(600, buffer=85).alarms
