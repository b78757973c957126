import pytest

from tests.support.rig import Rig, site

FLOOR = {
    "curve": {"type": "points", "points": {-20: 35, 15: 35}},
    "max_flow": 40,
    "pump": "p.pump",
    "flow_sensor": "p.mixed",
}
RELAYS = {"open": "p.open", "close": "p.close"}


class Valve:
    """A three-point valve that is slower than its label and does not start where it is thought."""

    def __init__(self, rig, supply):
        self.rig, self.supply, self.position, self.mixed = rig, supply, 0.4, 28.0
        self.pulses = []

    def run(self, seconds):
        while seconds > 0:
            within = self.rig.decision.step_within
            step = min(10, within.total_seconds() if within else 10)
            direction = self.rig.open - self.rig.close
            assert not (self.rig.open and self.rig.close)
            self.pulses += [step] if direction else []
            self.position = min(1, max(0, self.position + direction * step / 140))
            self.mixed += (28 + self.position * (self.supply - 28) - self.mixed) * step / 30
            self.rig.step(step, mixed=round(self.mixed, 1), flow=self.supply)
            seconds -= step


@pytest.mark.parametrize("supply", [43, 75])
def test_relays_settle_on_the_setpoint_with_pulses_finer_than_the_cycle(supply):
    valve = Valve(Rig(site(circuit=FLOOR | {"mixer": RELAYS, "flow_limit": 60}), mixed=28), supply)
    valve.run(2400)
    assert min(valve.pulses) < 5
    valve.pulses.clear()
    valve.run(1800)
    assert valve.mixed == pytest.approx(35, abs=0.7)
    assert len(valve.pulses) <= 10


def test_a_circuit_that_stops_drives_its_valve_shut_and_then_lets_go():
    valve = Valve(Rig(site(circuit=FLOOR | {"mixer": RELAYS}), mixed=28), 45)
    valve.run(1200)
    valve.rig.set("circuits.rooms.mode", "off")
    valve.run(400)
    assert (valve.position, valve.rig.open, valve.rig.close) == (0, False, False)


def test_the_boiler_runs_above_a_mixed_circuit():
    assert Rig(site(circuit=FLOOR | {"mixer": {"position": "p.mixer"}}), mixed=30).setpoint == 43


def test_the_limit_shuts_pump_and_valve_and_raises_an_alarm():
    rig = Rig(site(circuit=FLOOR | {"mixer": {"position": "p.mixer"}}), mixed=35)
    rig.step(10, mixed=49)
    assert (rig.pump, rig.mixer, rig.alarms) == (False, 0, ["flow_limit:rooms"])


def test_without_its_sensor_the_valve_is_set_from_the_supply_and_heat_goes_on():
    rig = Rig(site(circuit=FLOOR | {"mixer": {"position": "p.mixer"}}), mixed=None, flow=70)
    assert (rig.pump, rig.setpoint) == (True, 35)
    assert 0 < rig.mixer < 15


def test_an_hour_at_the_stop_or_a_long_gap_winds_nothing_up():
    rig = Rig(site(circuit=FLOOR | {"mixer": {"position": "p.mixer"}}), mixed=25, flow=25)
    rig.run(60).step(6 * 3600)
    assert rig.mixer == 100
    assert rig.step(10, flow=70, mixed=36).mixer < 20
