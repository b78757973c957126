"""The bridge's own history serves as a log."""

from contextlib import closing
from zoneinfo import ZoneInfo

import pytest
from pytest import approx

from flowset.core import Controller, parse_config
from flowset.core.catalogue import Catalogue, Status
from flowset_bridge.daemon.history.records import Batch, layout_of, sample
from flowset_bridge.daemon.history.writer import Writer
from flowset_bridge.engineering.season import climate
from flowset_bridge.simulator.examples import example_mapping
from tests.support.calculators import answer, refusal
from tests.support.logged_house import NEEDED, logged_house

HOUSE = logged_house(setback=100)  # no heat until 06:00, while the boiler charges the tank


def record(folder, floor_room=False):
    """The example house's real columns; its radiators have no flow sensor of their own."""
    site = example_mapping("house")
    radiators, floor = site["circuits"]["radiators"], site["circuits"]["floor"]
    radiators.pop("flow_sensor", None)
    floor["room_sensor"] = radiators["room_sensor"] if floor_room else None
    layout = layout_of(Catalogue(Status(Controller(parse_config(site)))))
    samples = []
    for time, outdoor, flow, room in HOUSE.rows():
        charging = time.hour < 6
        values = {
            "outdoor.temperature": outdoor,
            f"boilers.{next(iter(site['boilers']))}.flow": 75 if charging else flow,
            "circuits.radiators.room": room,
            "circuits.radiators.pump": not charging,
            "hot_water.charging": charging,
            "hot_water.valve": charging,
        }
        samples.append(sample(int(time.timestamp()), layout, values))
    with closing(Writer(folder)) as writer:
        writer.write(Batch(samples))
    return folder


def test_fit_chooses_the_columns(tmp_path):
    result = answer("fit", record(tmp_path))
    assert result["design_flow"] == approx(NEEDED.flow(20, -12), abs=1)
    assert result["columns"]["room"] == "circuits.radiators.room"
    assert (result["trusted"], result["warnings"]) == (True, [])


def test_fit_asks_which_of_two_rooms_and_chooses_the_rest(tmp_path):
    record(tmp_path, floor_room=True)
    assert "--room circuits.radiators.room or circuits.floor.room" in refusal("fit", tmp_path)
    result = answer("fit", tmp_path, "--room circuits.radiators.room")
    assert result["design_flow"] == approx(NEEDED.flow(20, -12), abs=1)


def test_the_logged_weather_can_be_simulated(tmp_path):
    chosen = climate.from_file(record(tmp_path), ZoneInfo("UTC"), None, None, {})
    assert chosen.weather(HOUSE.times[100].timestamp()) == approx((HOUSE.outdoor[100], 0))


@pytest.mark.parametrize(("name", "mend"), [("", "no history here"), ("log.csv", "'--outdoor'")])
def test_anything_else_is_told_apart(tmp_path, name, mend):
    assert mend in refusal("fit", tmp_path / name)
