import pytest

from flowset.core.control.hand import Held
from tests.support.rig import TANK, Rig, site

RELAYS = {"pump": "p.pump", "flow_sensor": "p.mixed", "mixer": {"open": "p.up", "close": "p.down"}}


def hold(rig, minutes=10, **values):
    until = rig.controller.moment.clock + 60 * minutes
    rig.controller.plant.hand.held |= {f"p.{n}": Held(v, until) for n, v in values.items()}
    return rig.step()


def test_an_output_in_hand_ends_by_itself_and_at_a_restart():
    rig = hold(Rig(site(hot_water=TANK)), valve=True)
    assert rig.valve and rig.decision.step_within.total_seconds() == pytest.approx(600, abs=1)
    assert (rig.run(9).valve, rig.run(2).valve) == (True, False)
    assert not hold(rig, valve=True).restart().step(1).valve


def test_it_never_beats_a_guard():
    rig = hold(Rig(site(circuit=RELAYS | {"max_flow": 40}), mixed=35), pump=True, up=True)
    assert (rig.step(10, mixed=55).pump, rig.up) == (False, False)
    assert rig.controller.plant.hand.overruled == {"p.pump", "p.up"}
    assert not hold(Rig(site(hot_water=TANK), tank=72), valve=True).valve
    assert not hold(Rig(site(), flow=97), enable=True).enable
    assert hold(Rig(site(circuit={"room_sensor": "p.room"}), room=5), enable=False).enable


def test_a_mixers_relays_are_never_on_together():
    rig = hold(Rig(site(circuit=RELAYS), mixed=20), down=True)
    assert (rig.up, rig.down) == (False, True)
    assert (hold(rig, up=True).up, rig.down) == (False, False)


def test_no_boiler_fires_with_every_pump_stopped_nor_hotter_than_a_floor_bears():
    assert not hold(Rig(site(circuit={"pump": "p.pump"})), pump=False).enable
    assert hold(Rig(site(circuit={"max_flow": 40})), setpoint=75).setpoint == 40


def test_a_charge_is_not_turned_into_a_floor():
    rig = Rig(site(circuit={"max_flow": 40}, hot_water=TANK), tank=35, flow=38).run(3)
    assert (rig.valve, rig.setpoint) == (True, 80)
    assert (hold(rig, valve=False).valve, rig.setpoint) == (False, 40)
    assert rig["boilers.main.flow_setpoint"] == 40
