"""Away, and a target set by hand."""

from tests.support.rig import Rig, site

NIGHTS = {"schedule": {"daily": "06:00-14:00"}}
AWAY = {"presence": ["p.ann", "p.bob"], "delay": "20min"}


def shown(r):
    return r["circuits.rooms.target"], r["circuits.rooms.reason"]


def test_the_rooms_are_reduced_some_time_after_the_last_one_has_left():
    r = Rig(site(away=AWAY), ann=True, bob=False)
    assert shown(r.run(15, ann=False)) == (20, "comfort")
    assert shown(r.run(10).restart().step()) == (17, "away")
    assert shown(r.step(10, bob=True)) == (20, "comfort")


def test_a_contact_that_tells_nothing_counts_as_at_home():
    assert shown(Rig(site(away=AWAY), ann=None, bob=False).run(60)) == (20, "comfort")


def test_away_by_hand_stands_until_somebody_comes_home():
    r = Rig(site(away=AWAY), ann=True, bob=False).set("away", True)
    assert r.run(5).run(30, ann=False)["away"]
    assert not r.step(10, ann=True)["away"]


def test_a_target_by_hand_holds_until_the_schedule_changes():
    r = Rig(site(circuit=NIGHTS)).set("circuits.rooms.override", 22.5)
    assert shown(r.step(7000).restart().step()) == (22.5, "override")
    assert (shown(r.step(300)), r["circuits.rooms.comfort"]) == ((17, "reduced"), 20)


def test_another_mode_or_off_ends_it():
    for key, value in (("mode", "comfort"), ("override", "off")):
        r = Rig(site()).set("circuits.rooms.override", 15).set(f"circuits.rooms.{key}", value)
        assert shown(r) == (20, "comfort")
