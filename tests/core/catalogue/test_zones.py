import pytest

from flowset.core.alarms import Alarm, AlarmCode
from flowset.core.catalogue import nest
from flowset.core.errors import SettingError
from flowset.core.runtime.parts import called, parts_of
from tests.support.rig import CURVE, Rig, site

ZONES = {
    "bath": {"name": "Bathroom", "temperature": "p.bath", "target": "p.dial", "position": "p.open"},
    "study": {"temperature": "p.study", "actuator": "p.relay"},
}
BATH, STUDY, HALL = (f"circuits.rooms.zones.{id_}" for id_ in ("bath", "study", "p:hall"))
LEADER = "circuits.rooms.leading_zone"


@pytest.fixture
def rig():
    circuit = {"zones": ZONES, "room_sensor": "p.hall", "actuator_time": "0s"}
    return Rig(site(circuit=circuit), bath=20, dial=23, open=100, study=22, hall=19)


def test_each_kind_of_room_has_only_what_applies_to_it(rig):
    zones = nest(rig.catalogue.values())["circuits"]["rooms"]["zones"]
    assert zones["p:hall"] == {"temperature": 19, "target": 20, "reason": "calling"}
    assert zones["bath"].keys() == zones["p:hall"].keys() | {"position", "sets_flow"}
    own = {"sets_flow", "mode", "comfort", "reduced", "schedule", "actuator"}
    own |= {"override", "override_until"}
    assert zones["study"].keys() == zones["p:hall"].keys() | own
    with pytest.raises(SettingError, match="there is no setting"):
        rig.set(f"{HALL}.sets_flow", "off")


def test_a_room_that_is_left_out_stays_out_and_the_next_sets_the_flow(rig):
    assert rig[LEADER] == "bath"
    rig.set(f"{BATH}.sets_flow", "off").restart().step(10)
    assert rig[LEADER] == "p:hall"


def test_a_driven_room_follows_its_circuit_until_it_has_its_own_target(rig):
    assert rig.set("circuits.rooms.comfort", 19)[f"{STUDY}.comfort"] == 19 and not rig.relay
    rig.set(f"{STUDY}.comfort", "24").restart().step(10)
    assert (rig[f"{STUDY}.target"], rig[f"{STUDY}.actuator"], rig.relay) == (24, True, True)
    rig.set(f"{STUDY}.schedule", '{"sun": ["06:00-08:00"]}')
    assert rig[f"{STUDY}.target"] == rig[f"{STUDY}.reduced"] == 17
    assert rig.set(f"{STUDY}.comfort", "null")[f"{STUDY}.comfort"] == 19


def test_a_circuit_may_be_called_zones():
    zones = {"curve": CURVE, "zones": {"zones": ZONES["study"]}}
    rig = Rig(site(circuits={"zones": zones}), study=20)
    rig.set("circuits.zones.comfort", 22).set("circuits.zones.zones.zones.comfort", 18)
    assert (rig["circuits.zones.comfort"], rig["circuits.zones.zones.zones.comfort"]) == (22, 18)


@pytest.mark.parametrize(
    ("code", "subject", "part", "name"),
    [
        ("zone_cold", "rooms.bath", BATH, "Bathroom"),
        ("zone_hot", "rooms.p.hall", HALL, "p.hall"),
        ("room_sensor_lost", "p.study", STUDY, "p.study"),
    ],
)
def test_an_alarm_concerns_its_room_and_that_rooms_circuit(rig, code, subject, part, name):
    alarm, config = Alarm(AlarmCode(code), subject), rig.controller.site
    assert (parts_of(config, alarm), called(config, alarm)) == ((part, "circuits.rooms"), name)
