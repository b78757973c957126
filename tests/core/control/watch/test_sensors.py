"""A stuck sensor is named and passed over; a living one is believed, however coarse."""

import pytest

from flowset_bridge.simulator import ZoneModel
from tests.support.faulty_plant import MIXED_FLOOR, ROOMS, SENSING, TANK, Home
from tests.support.rig import Rig, site

NO_SENSOR = {key: value for key, value in ROOMS.items() if key != "room_sensor"}


@pytest.mark.parametrize("reading", [-28, 24])
def test_a_stuck_outdoor_sensor_never_reaches_the_curve(reading):
    home = Home(NO_SENSOR).settled()
    before = home.room
    home.plant.forced["p.outdoor"] = reading
    rooms = home.hours(8)
    assert home.seen == {"sensor_stuck:p.outdoor": pytest.approx(1, abs=0.5)}
    assert max(abs(room - before) for room in rooms) < 1


def test_a_frozen_outdoor_sensor_is_named_and_is_believed_again_once_it_moves():
    home = Home(outdoor=0).settled()
    home.freeze("p.outdoor")
    home.hours(16)
    assert list(home.seen) == ["sensor_stuck:p.outdoor"]
    del home.plant.forced["p.outdoor"]
    home.hours(0.1)
    assert home.alarms == ()


@pytest.mark.parametrize("reading", [12, 20.2, 21.8, 28])
def test_a_stuck_room_sensor_neither_overheats_nor_chills_the_house(reading):
    home = Home(outdoor=2, step_s=300).settled(14)
    home.plant.forced["p.room"] = reading
    rooms = home.hours(24)
    assert list(home.seen) == ["sensor_stuck:p.room"]
    assert 17.5 < min(rooms) <= max(rooms) < 23.5
    assert home.room == pytest.approx(21.3, abs=1)


def test_a_frozen_room_sensor_does_not_blind_the_frost_protection():
    home = Home(ROOMS | {"mode": "off"}, -12, ZoneModel(room=13), step_s=300).settled()
    home.freeze("p.room")
    assert min(home.hours(48)) > 5
    assert list(home.seen) == ["sensor_stuck:p.room"]


@pytest.mark.parametrize("reading", [8, 78, 105])
def test_a_stuck_flow_sensor_does_not_keep_the_boiler_off(reading):
    home = Home(NO_SENSOR).settled()
    home.plant.forced["p.flow"] = reading
    assert min(home.hours(8)) > 19
    assert list(map(str, home.alarms)) == ["sensor_stuck:p.flow"]


def test_a_mixers_sensor_stuck_low_does_not_open_the_valve_for_long():
    circuits = {"rooms": MIXED_FLOOR, "radiators": NO_SENSOR | {"pump": "p.other"}}
    home = Home(circuits=circuits, step_s=60).settled(4)
    home.plant.forced["p.mixed"] = 12
    flows = home.hours(3, lambda home: home.plant.circuits["rooms"].flow)
    assert sum(flow > 45 for flow in flows) <= 15
    assert list(home.seen) == ["sensor_stuck:p.mixed"]


@pytest.mark.parametrize("reading", [20, 54])
def test_a_stuck_tank_sensor_neither_scalds_nor_passes_in_silence(reading):
    home = Home(hot_water=TANK).settled()
    home.plant.forced["p.tank"] = reading
    assert max(home.hours(12, lambda home: home.tank)) < 70
    assert list(map(str, home.alarms)) == ["sensor_stuck:p.tank"]


def test_a_header_sensor_that_does_not_follow_the_boilers_is_passed_over():
    boilers = {
        name: {key: f"{point}_{name}" for key, point in SENSING.items()} | {"power_kw": 30}
        for name in "ab"
    }
    home = Home(NO_SENSOR, boilers=boilers, cascade={"flow_sensor": "p.header"}).settled(4)
    home.plant.forced["p.header"] = 95
    assert min(home.hours(4)) > 19.5
    assert list(home.seen) == ["sensor_stuck:p.header"]


@pytest.mark.parametrize("valves_at", [None, 21])
def test_coarse_sensors_that_report_seldom_are_not_accused(valves_at):
    zone = ZoneModel(sensor_step=1, sensor_interval_s=3600, valves_at=valves_at)
    home = Home(outdoor=6, zone=zone, grain=1, step_s=300, hot_water=TANK)
    home.hours(5 * 24)
    assert home.seen == {}


def test_a_sensor_that_was_moved_is_believed_once_it_shows_life():
    rig = Rig(site(), alive=(), flow=55)
    for tenths in range(20):
        rig.step(600, outdoor=tenths / 10)
    assert rig.step(600, outdoor=-9)["outdoor.temperature"] is None
    assert (rig.step(600, outdoor=-9.4)["outdoor.temperature"], rig.alarms) == (-9.4, [])


def test_sun_on_the_outdoor_sensor_moves_the_curve_only_so_far():
    assert Rig(site(), outdoor=-10).step(10, outdoor=25)["outdoor.effective"] == -2.5


def test_a_demand_contact_that_stays_open_does_not_excuse_a_dire_room():
    circuit = {"room_sensor": "p.room", "demand": "p.demand", "reduced": 17}
    rig = Rig(site(circuit=circuit), alive=("outdoor", "room", "flow"), room=16.5, demand=False)
    assert rig.run(600, every=300).alarms == []
    assert rig.run(180, every=300, room=15.9).alarms == ["room_cold:rooms"]


def test_a_tank_need_not_answer_a_charge_that_is_only_wished_for():
    config = site({"dhw_setpoint": "p.dhw"}, hot_water={"sensor": "p.tank", "target": 55})
    rig = Rig(config, alive=("outdoor", "flow"), outdoor=25, tank=48)
    assert rig.run(240, every=300).alarms == []
    assert "sensor_stuck:p.tank" in rig.run(3 * 1440, every=600).alarms


@pytest.mark.parametrize(("reading", "accused"), [(21, False), (19.5, True)])
def test_a_coarse_room_sensor_may_rest_for_days_at_its_target(reading, accused):
    zone = ZoneModel(sensor_step=0.5)
    home = Home(ROOMS | {"comfort": 21, "schedule": None}, zone=zone, step_s=300).settled()
    home.plant.forced["p.room"] = reading
    life = home.controller.plant.watch.lives["p.room"]
    home.hours(1)
    life.overdue.found = True
    home.hours(48)
    assert ("sensor_stuck:p.room" in home.seen) == accused


def test_a_tank_sensor_must_answer_a_hot_collector():
    tank = {"sensor": "p.tank", "valve": "p.valve"}
    tank["solar"] = {"collector_sensor": "p.roof", "pump": "p.solar"}
    rig = Rig(site(hot_water=tank), alive=("outdoor", "flow"), outdoor=25, tank=55, roof=75)
    assert rig.solar
    assert (rig.run(240, every=300).solar, rig.alarms) == (False, ["sensor_stuck:p.tank"])
