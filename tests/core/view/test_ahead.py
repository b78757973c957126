import json
from datetime import timedelta
from types import SimpleNamespace

import pytest

from flowset.core.view.ahead import ahead
from tests.support.rig import MONDAY_NOON, TANK, Rig, site

BANDS = [{"price": 0.1, "schedule": {"daily": ["14:00-17:00"]}}, {"price": 0.5}]
ROOM = {"room_sensor": "p.room", "schedule": {"daily": ["06:00-22:00"]}}


def shown(rig):
    return json.loads(
        json.dumps(ahead(SimpleNamespace(controller=rig.controller)), allow_nan=False)
    )


def test_a_plan_moves_on_with_the_clock_and_a_flat_price_is_not_drawn():
    rig = Rig(site({"price": 0.3}, ROOM), room=20)
    before = shown(rig)
    after = shown(rig.run(16, every=60))
    assert after[""]["start"] == MONDAY_NOON.timestamp() + 900
    plan = after["circuits.rooms"]
    assert [len(plan[name]) for name in ("heats", "flows", "rooms")] == [96, 96, 97]
    assert plan["rooms"][:48] == pytest.approx(before["circuits.rooms"]["rooms"][1:49], abs=0.1)
    at_two, at_seven = plan["rooms"][4 * 14 - 1], plan["rooms"][4 * 19 - 1]
    assert at_two < 19 < at_seven
    assert after["boilers.main"] is None


@pytest.mark.parametrize("circuit", [{}, ROOM | {"room_feedback": False}])
def test_without_a_room_to_follow_there_is_the_tank_alone(circuit):
    found = shown(Rig(site({"price": BANDS}, circuit, hot_water=TANK), tank=48, room=20))
    assert found["circuits.rooms"] is None and found["hot_water"]["planned"]
    quarter = int(found["hot_water"]["charges"][0][0] - found[""]["start"]) // 900
    assert found[found["hot_water"]["source"]]["prices"][quarter] == 0.1


def test_prices_beyond_their_series_are_marked_as_assumed():
    rig = Rig(site({"price": "p.price"}))
    series = [(rig.now + timedelta(hours=hour), 0.2 + hour / 100) for hour in range(12)]
    rig.controller.step(rig.now, {"p.outdoor": 0}, {"p.price": series})
    tariff = shown(rig)["boilers.main"]
    assert (tariff["told"], tariff["prices"][47], len(tariff["prices"])) == (48, 0.31, 96)
