import pytest

from flowset.core import StateError
from flowset.core.alarms import AlarmCode
from flowset.core.catalogue import Type, nest
from flowset.core.catalogue.catalogue import SPECS
from flowset.core.catalogue.texts import texts
from flowset.core.errors import SettingError
from tests.support.rig import CURVE, TANK, Rig, site

COMFORT = "circuits.rooms.comfort"
ALL_SPECS = [(group, spec) for group, specs in SPECS.items() for spec in specs]


def test_no_two_entries_of_a_group_share_a_slot_or_a_name():
    for specs in SPECS.values():
        assert len({s.slot for s in specs}) == len({s.name for s in specs}) == len(specs)
        assert not any(a.name.startswith(f"{b.name}.") for a in specs for b in specs)


def test_every_entry_option_and_alarm_has_its_words():
    words = texts()
    for group, spec in ALL_SPECS:
        key = f"{group}_{spec.name.replace('.', '_')}"
        assert words["names"][key] and words["names"][spec.heat_pump_name or key]
        assert set(words["options"].get(key, ())) == set(spec.options)
        if spec.name == "reason":
            assert set(words["sentences"][key]) == set(spec.options)
    assert set(words["alarms"]) == set(AlarmCode)


def test_every_writable_number_has_a_range_that_is_enforced():
    rig = Rig(site(hot_water=TANK, circuit={"room_sensor": "p.room"}), room=20)
    numbers = [
        e for e in rig.catalogue.entries.values() if e.writable and e.spec.type is Type.NUMBER
    ]
    assert numbers
    for entry in numbers:
        assert rig.set(entry.key, entry.range[1])[entry.key] == entry.range[1]
        with pytest.raises(SettingError, match="out of range"):
            rig.set(entry.key, entry.range[1] + 1)


def test_nothing_is_zero_before_the_first_step_and_settings_show_at_once():
    state = nest(Rig(site(hot_water=TANK)).restart(None).catalogue.values())
    assert state["outdoor"]["temperature"] is state["hot_water"]["temperature"] is None
    assert (state["alarms"], state["circuits"]["rooms"]["comfort"]) == ([], 20)


def test_the_same_inputs_change_no_value():
    rig = Rig(site(hot_water=TANK, circuit={"schedule": {"daily": ["18:00-22:00"]}}))
    before = rig.set("circuits.rooms.boost", "2h").catalogue.values()
    assert all(step.catalogue.values() == before for step in rig.steps(100 * 10 / 60))


@pytest.mark.parametrize(
    ("key", "sent", "value"),
    [
        (COMFORT, "21,5", 21.5),
        ("circuits.rooms.mode", '"Reduced"', "reduced"),
        ("circuits.rooms.curve.shift", -2, -2),
        ("circuits.rooms.schedule", "null", None),
        ("holiday_until", "2027-02-01", "2027-01-31T23:00:00+00:00"),
        ("holiday_until", "off", None),
    ],
)
def test_a_setting_may_come_as_text_and_survives_a_restart(key, sent, value):
    rig = Rig(site(time_zone="Europe/Prague", circuit={"schedule": {"mon": ["06:00-08:00"]}}))
    assert rig.set(key, sent).restart()[key] == value


@pytest.mark.parametrize(
    ("key", "sent", "message"),
    [
        ("circuits.rooms.comfrot", 21, "did you mean 'circuits.rooms.comfort'?"),
        ("outdoor.temperature", 5, "can only be read"),
        (COMFORT, "nan", "expected a number"),
        (COMFORT, None, "expected a number"),
        (COMFORT, "", "expected a number"),
        ("hot_water.target", 72, "must be below charge_flow"),
        ("circuits.rooms.schedule", '{"mon": ', "not valid JSON"),
        ("circuits.rooms.schedule", '{"a":' * 1900, "not valid JSON"),
        ("circuits.rooms.boost", "3d", "out of range"),
        ("holiday_until", "2020-01-01", "is past"),
        ("holiday_until", "0001-01-01", "is past"),
        ("holiday_until", "soon", "expected a date"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_refused_setting_says_why_and_changes_nothing(key, sent, message):
    rig = Rig(site(hot_water=TANK | {"charge_flow": 70}))
    before = rig.controller.state()
    with pytest.raises(SettingError) as caught:
        rig.set(key, sent)
    assert message in str(caught.value)
    assert rig.controller.state() == before


def test_a_setting_overrides_the_file_until_the_files_own_value_changes():
    rig = Rig(site()).set(COMFORT, 22).set("circuits.rooms.curve.shift", 3)
    rig.restart(mapping=site(circuit={"reduced": 15}))
    assert (rig[COMFORT], rig["circuits.rooms.curve.shift"]) == (22, 3)
    rig.restart(mapping=site(circuit={"comfort": 19, "curve": CURVE | {"design_flow": 60}}))
    assert (rig[COMFORT], rig["circuits.rooms.curve.shift"]) == (19, 0)


def test_state_outlives_parts_that_come_and_go():
    rig = Rig(site(hot_water=TANK), outdoor=-7).set(COMFORT, 22).set("hot_water.target", 50)
    rig.restart(mapping=site(circuits={"other": {"curve": CURVE}})).step(10, outdoor=None)
    assert (rig["outdoor.damped"], rig["circuits.other.comfort"]) == (-7, 20)


@pytest.mark.parametrize(
    ("state", "message"),
    [
        ([], "damaged at version"),
        ({"version": 99}, "upgrade Flowset"),
        ({"version": 1, "clock": "noon"}, "damaged at state.clock"),
        ({"version": 1, "plant": {"outdoor": {"damped": float("nan")}}}, "outdoor.damped"),
        ({"version": 1, "settings": {COMFORT: 5}}, "damaged at settings"),
    ],
)
def test_state_that_cannot_be_used_is_refused(state, message):
    with pytest.raises(StateError, match=message):
        Rig(site()).restart(state)
