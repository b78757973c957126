"""What is left on the outputs must do for a long time without Flowset."""

from flowset.core.control.parting import parting_outputs
from tests.support.rig import Rig, site
from tests.support.simulated_sites import FLOOR

MIXED = {"curve": FLOOR, "pump": "p.pump", "flow_sensor": "p.mixed", "room_sensor": "p.room"}


def parting(r):
    return parting_outputs(r.controller.plant, r.decision.outputs)


def test_a_circuit_that_rests_for_now_is_left_on_its_curve():
    r = Rig(site(circuit=MIXED | {"mixer": {"position": "p.mix"}}), room=23, mixed=25)
    assert (r.enable, r.mix) == (False, 0)
    left = parting(r)
    assert (left["p.enable"], left["p.pump"], 10 < left["p.mix"] < 60) == (True, True, True)


def test_the_boiler_is_not_raised_behind_a_mixer_that_cannot_follow():
    floor = MIXED | {"mixer": {"open": "p.open", "close": "p.close"}}
    radiators = {"curve": {"design_flow": 70}, "room_sensor": "p.lounge"}
    r = Rig(site(circuits={"floor": floor, "radiators": radiators}), room=20, lounge=23, mixed=28)
    assert parting(r.run(3))["p.setpoint"] <= r.setpoint
