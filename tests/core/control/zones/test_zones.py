"""The flow follows the neediest room, and no one room or valve rules the house."""

from datetime import timedelta

import pytest

from flowset_bridge.simulator import Model, Simulation, weather
from flowset_bridge.simulator.examples import example
from flowset_bridge.simulator.model import RoomModel
from tests.support.pump_house import BANDS, OWN_TANK, PUMP, TANK, Run
from tests.support.rig import MONDAY_NOON, Rig, site
from tests.support.simulated_sites import BOILER, FLOOR

KEYS = ("temperature", "target", "position", "enabled", "window")
VALVES = {room: {key: f"p.{room}_{key}" for key in KEYS} for room in ("bath", "hall")}
SHUT = {"temperature": 21, "target": 21, "position": 0, "enabled": True, "window": False}
COLD = {"temperature": 20, "position": 100}
WAX = {
    room: {"temperature": f"p.{room}", "actuator": f"p.{room}_valve"} for room in ("bath", "hall")
}


def rooms(**given):
    return {f"{room}_{key}": value for room, keys in given.items() for key, value in keys.items()}


def rig(bath=(), hall=(), circuit=()):
    readings = rooms(bath=SHUT | dict(bath), hall=SHUT | dict(hall))
    return Rig(
        site(circuit={"zones": VALVES, "comfort": 21} | dict(circuit)), outdoor=5, **readings
    )


def leader(r):
    return r.controller.plant.circuits["rooms"].zoning.rooms.leader.name


def test_it_rests_while_no_room_calls_and_follows_the_neediest():
    assert (rig().enable, rig()["circuits.rooms.reason"]) == (False, "no_demand")
    r = rig(COLD, {"temperature": 20.8, "position": 60})
    assert (r.enable, leader(r)) == (True, "bath")
    assert r.setpoint > rig(hall={"temperature": 20.8, "position": 60}).setpoint + 10


@pytest.mark.parametrize(
    "hall",
    [
        {"target": 4.5},
        {"target": 7},
        {"enabled": False},
        {"target": None, "position": 0},
        {"window": True},
    ],
    ids=["lowest target", "manual 7 °C", "mode off", "no target", "window"],
)
def test_a_room_that_is_off_or_airing_asks_for_nothing_and_stops_nobody(hall):
    hall = {"temperature": 12, "position": 100} | hall
    assert not rig(hall=hall).enable
    assert rig(COLD, hall).setpoint == rig(COLD).setpoint


def test_frost_protection_sees_a_room_that_is_off():
    r = rig(hall={"temperature": 5.5, "enabled": False})
    assert (r.enable, r["circuits.rooms.reason"], r.alarms) == (
        True,
        "frost_protection",
        ["frost:rooms"],
    )


@pytest.mark.parametrize(
    ("bath", "heats"),
    [
        ({"position": 15}, False),
        ({"position": 100, "temperature": 24}, False),
        ({"position": 0, "temperature": 18}, True),
        ({"position": None, "temperature": 20.5}, True),
        ({"position": 60, "temperature": None}, True),
        ({"position": 60, "target": None}, True),
    ],
    ids=["lone small valve", "stuck at 100", "stuck at 0", "no position", "no sensor", "no target"],
)
def test_what_a_valve_is_believed_for(bath, heats):
    assert rig(bath).enable == heats


def test_a_silent_valve_is_one_alarm_and_gets_the_curve():
    r = rig(dict.fromkeys(KEYS))
    assert r.alarms == ["room_sensor_lost:p.bath_temperature"]
    assert r.setpoint == Rig(site(circuit={"comfort": 21}), outdoor=5).setpoint


def test_a_room_can_be_left_out():
    zones = VALVES | {"bath": VALVES["bath"] | {"sets_flow": False}}
    assert not rig(COLD, circuit={"zones": zones}).enable


def test_away_lowers_every_room():
    r = rig(COLD).set("away", True)
    assert not r.run(5).enable
    assert r.run(20, bath_temperature=16.5).enable


def test_a_room_sensor_beside_the_zones_is_a_room_without_a_valve():
    r = rig(circuit={"room_sensor": "p.room"})
    assert (r.step(10, room=21.3).run(30).enable, r.run(20, room=20).enable) == (False, True)


def test_the_example_keeps_its_rooms_warm_with_few_starts():
    run = Simulation(
        example("valves"), Model(grain=0.1, draws=()), weather.steady(0, swing=3), step_s=120
    )
    alarms = set()
    result = run.run(timedelta(days=3), lambda run: alarms.update(run.alarms))
    assert (alarms, result.cold_kh < 15, result.starts < 3 * 24) == (set(), True, True)


def valves(curve=60, **models):
    zones = {room: {key: f"p.{room}_{key}" for key in KEYS[:3]} for room in ("bath", "hall", "den")}
    circuit = {"curve": {"design_flow": curve}, "comfort": 21, "max_flow": 75, "zones": zones}
    model = Model(heat_loss_kw=9, grain=0.1, rooms=models)
    return Run(0, model, boilers={"main": BOILER}, circuits={"rooms": circuit})


@pytest.mark.parametrize("fault", ["undersized", "stuck shut"])
def test_one_cold_room_is_named_and_does_not_hold_the_flow_at_its_highest(fault):
    run = valves(den=RoomModel(emitter_size=0.3 if fault == "undersized" else 1))
    run.plant.circuits["rooms"].rooms["den"].stuck = 0.0 if fault == "stuck shut" else None
    assert max(run.hours(8, lambda r: r.circuit.setpoint or 0)) == 75
    run.hours(28)
    day = run.hours(24, lambda r: (r.circuit.setpoint or 0) > 65)
    assert 0.1 < sum(day) / len(day) < 0.25  # it gets a new try each day
    assert run.seen == {"zone_cold:rooms.den"}


def test_a_valve_stuck_open_is_named():
    run = valves(den=RoomModel(emitter_size=2))
    run.plant.circuits["rooms"].rooms["den"].stuck = 1.0
    run.hours(30)
    assert run.seen == {"zone_hot:rooms.den"}


def test_the_curve_learns_from_the_neediest_room():
    run = valves(den=RoomModel(emitter_size=0.7))
    typed = run.circuit.learned_flow(21, 0)
    run.hours(4 * 24)
    assert typed + 3 < run.circuit.learned_flow(21, 0) < typed + 12
    assert run.plant.circuits["rooms"].rooms["den"].zone.room > 20.7


def test_the_pump_waits_for_an_actuator_and_stops_before_the_last_has_closed():
    r = Rig(site(circuit={"zones": WAX, "pump": "p.pump"}), outdoor=5, bath=19, hall=22)
    assert (r.bath_valve, r.hall_valve, r.pump, r.enable) == (True, False, False, False)
    assert r["circuits.rooms.reason"] == "valves_opening"
    assert (r.run(3.2).pump, r.enable) == (True, True)
    seen = [(r.enable, r.pump, r.bath_valve) for _ in r.steps(20, bath=21.5)]
    assert all(valve or not pump for _, pump, valve in seen)
    assert seen[-1] == (False, False, False)


def test_a_driven_room_has_its_own_target_and_schedule():
    own = {"comfort": 23, "reduced": 18, "schedule": {"daily": "13:00-14:00"}}
    zones = WAX | {"bath": WAX["bath"] | own}
    r = Rig(site(circuit={"zones": zones, "optimum_start": False}), MONDAY_NOON, bath=21, hall=21)
    assert [r.step(seconds).bath_valve for seconds in (0, 3900, 3600)] == [False, True, False]


def test_a_driven_rooms_temporary_target_holds_until_its_schedule_changes():
    own = {"comfort": 23, "reduced": 18, "schedule": {"daily": "13:00-14:00"}}
    zones, bath = WAX | {"bath": WAX["bath"] | own}, "circuits.rooms.zones.bath"
    r = Rig(site(circuit={"zones": zones}), MONDAY_NOON, bath=21, hall=21)
    r.set(f"{bath}.override", 25).restart().step(1800)
    assert (r[f"{bath}.target"], r.bath_valve, r.hall_valve) == (25, True, False)
    assert r.step(2100)[f"{bath}.override"] is None
    assert r.set(f"{bath}.override", 16).step(60)[f"{bath}.target"] == 16
    assert r.set("away", True)[f"{bath}.target"] == 18


def test_driven_rooms_on_a_floor_hold_their_targets_and_store_cheap_heat():
    zones = WAX | {"bath": WAX["bath"] | {"comfort": 22}}
    circuit = {"curve": FLOOR, "comfort": 21, "zones": zones}
    run = Run(2, boilers={"main": PUMP | {"price": BANDS}}, circuits={"rooms": circuit})
    run.hours(72)
    true = run.plant.circuits["rooms"].rooms
    seen = run.hours(
        24,
        lambda r: (
            true["bath"].zone.room - 22,
            true["hall"].zone.room - 21,
            r.plant.now.hour,
            r.circuit.setpoint or 20,
        ),
    )
    errors = [error for *both, _, _ in seen for error in both]
    assert -0.7 < min(errors) <= max(errors) < 1.5
    cheap, dear = (
        [flow for *_, hour, flow in seen if hour in hours]
        for hours in (range(12, 15), range(16, 20))
    )
    assert sum(cheap) / len(cheap) > sum(dear) / len(dear) + 3
    assert run.seen == set()


def test_a_lost_target_does_not_turn_a_room_off():
    zones = {"bath": {"temperature": "p.bath", "target": "p.aim"}}
    r = Rig(site(circuit={"zones": zones}), bath=18, aim=None)
    assert (r.enable, r.alarms) == (True, ["sensor_lost:p.aim"])


@pytest.mark.parametrize(("room", "call"), [(16, False), (24, True)])
def test_a_thermostat_whose_target_is_unknown_is_taken_at_its_word(room, call):
    zones = {"hall": {"temperature": "p.hall", "call": "p.call"}}
    r = Rig(
        site(circuit={"zones": zones}), alive=("outdoor", "hall"), hall=room, call=call, flow=53
    )
    assert (r.run(360, every=300).enable, "room_cold:rooms" in r.alarms) == (call, False)


def test_a_warm_room_does_not_teach_the_curve_down_for_one_that_only_calls():
    zones = {"hall": {"call": "p.call"}, "bath": VALVES["bath"]}
    r = Rig(site(circuit={"zones": zones}), call=True, flow=53, **rooms(bath=SHUT | {"target": 17}))
    first = r.setpoint
    assert r.run(2 * 1440, every=600).setpoint == first


def test_a_room_without_a_position_does_not_ratchet_the_curve_up():
    circuit = {
        "curve": {"design_flow": 60},
        "comfort": 21,
        "zones": {"den": {"temperature": "p.den"}},
    }
    run = Run(0, boilers={"main": BOILER}, circuits={"rooms": circuit})
    typed = run.circuit.learned_flow(21, 0)
    assert min(run.hours(4 * 24)[288:]) > 20.4
    assert run.circuit.learned_flow(21, 0) < typed + 1


def test_a_valve_turned_wide_open_gets_the_curve_and_no_more():
    plain = Rig(site(circuit={"comfort": 21}), outdoor=5)
    assert rig({"target": 30, "position": 100}).setpoint == plain.setpoint


@pytest.mark.parametrize("told", [5, 19])
def test_a_valve_that_opens_wide_in_a_warm_room_belies_its_target(told):
    r = rig({"target": told, "temperature": 19.2, "position": 5})
    assert not r.run(60, every=300).enable
    exercised = r.run(5, bath_position=100).setpoint
    curve = pytest.approx(rig({"target": 30, "position": 100}).setpoint, abs=0.5)
    assert r.run(10).setpoint == curve != exercised
    assert not r.run(6 * 60, every=300, bath_temperature=21).enable  # its position may have stuck


def test_a_window_that_stays_open_leaves_its_room_the_reduced_temperature():
    r = rig({"window": True, "temperature": 15, "position": 100}, circuit={"reduced": 17})
    assert not r.run(11 * 60, every=300).enable
    r.run(2 * 60, every=300)
    assert (r.enable, r["circuits.rooms.zones.bath.target"]) == (True, 17)


def test_a_position_that_the_room_has_contradicted_is_ignored_until_it_moves():
    r = rig({"temperature": 19})
    assert r.run(30, bath_temperature=20.3).enable
    assert not r.run(30, bath_position=10).run(30, bath_position=0).enable


def test_a_valve_is_not_blamed_for_a_cap_that_it_does_not_know_of():
    r = rig({"temperature": 20.9, "position": 35})
    assert not r.set("circuits.rooms.override", 17).run(30).enable
    assert r.set("circuits.rooms.override", None).run(30).enable


def test_an_open_window_excuses_a_cool_room_but_not_a_dire_one():
    r = rig({"window": True, "temperature": 16.2}, circuit={"reduced": 17})
    assert r.run(240, every=300).alarms == []
    assert r.run(170, every=300, bath_temperature=15.8).alarms == ["zone_cold:rooms.bath"]


@pytest.mark.parametrize("reading", [21.6, 20.4])
def test_a_driven_room_whose_sensor_freezes_neither_chills_nor_overheats(reading):
    circuit = {"curve": {"design_flow": 60}, "comfort": 21, "zones": WAX}
    run = Run(-7, boilers={"main": BOILER}, circuits={"rooms": circuit})
    run.hours(24)
    run.plant.forced["p.bath"] = reading
    rooms = run.hours(20, lambda run: run.plant.circuits["rooms"].rooms["bath"].zone.room)
    assert 16 < min(rooms) <= max(rooms) < 26
    assert run.seen == {"sensor_stuck:p.bath"}


@pytest.mark.parametrize("rooms", [{"zones": WAX}, {"room_sensor": "p.room"}], ids=["zones", "one"])
def test_a_floor_and_the_tank_are_warm_when_a_holiday_ends(rooms):
    circuit = {"curve": FLOOR, "comfort": 21, "reduced": 17} | rooms
    pump = PUMP | OWN_TANK | {"power_kw": 9}
    run = Run(0, boilers={"main": pump}, circuits={"rooms": circuit}, hot_water=TANK)
    run.hours(24)
    run.controller.plant.holiday_until = run.plant.timestamp + 96 * 3600
    assert min(run.hours(96)) < 18.5
    assert run.room > 20 and run.plant.hot_water.tank.top > 45
    assert run.seen == set()


def test_a_valve_that_only_opens_and_shuts_keeps_its_own_target():
    r = rig({"target": 19, "temperature": 18.8}).run(30, bath_position=100)
    assert r["circuits.rooms.zones.bath.target"] == 19


def test_a_wide_open_valve_speaks_for_a_sensor_that_is_lost():
    wide, half = (rig({"temperature": None, "position": p}).setpoint for p in (100, 60))
    assert wide > half + 5
