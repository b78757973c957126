"""`flowset fit` finds the curve, or says that it cannot."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from tests.support.calculators import answer, pasted, printed, refusal
from tests.support.flawed_logs import FLAWS, outcome
from tests.support.logged_house import NEEDED, OLD, logged_house
from tests.support.simulated_log import simulated_log

NO_ROOM = "--outdoor outdoor --flow flow"
ROOM = f"{NO_ROOM} --room room"
HOUSE = logged_house()
HOURS = np.arange(len(HOUSE.times)) / 2


@pytest.fixture
def log(tmp_path):
    def write(house=HOUSE, **changes):
        path = tmp_path / "log.csv"
        path.write_text(house if isinstance(house, str) else replace(house, **changes).csv())
        return path

    return write


def worst(result, true):
    curve = [point for point in result["curve"] if -12 <= point["outdoor"] <= 10]
    assert len(curve) == 23
    return max(abs(point["flow"] - true(point["outdoor"])) for point in curve)


def needed(outdoor):
    return NEEDED.flow(20, outdoor)


@pytest.mark.parametrize(
    ("building", "flow", "room_sensor"), [("light", 72, False), ("heavy", 55, True)]
)
def test_three_noisy_weeks_give_the_simulated_houses_curve(tmp_path, building, flow, room_sensor):
    path = tmp_path / "log.csv"
    true = simulated_log(path, flow, building, 1, room_sensor)
    result = answer("fit", path, ROOM)
    assert worst(result, true) < 2
    assert abs(result["design_flow"] - true(-12)) <= result["design_margin"] < 4
    assert result["trusted"]


def test_a_room_held_by_its_radiator_valve_is_not_trusted(tmp_path):
    path = tmp_path / "log.csv"
    true = simulated_log(path, 52, valves_at=21)
    result = answer("fit", path, ROOM)
    assert result["design_flow"] > true(-12) + 2
    assert not result["trusted"]
    assert "radiator valves" in result["warnings"][0]


def test_the_answer_says_what_it_rests_on(log):
    result = answer("fit", log(), ROOM)
    days = HOUSE.outdoor.reshape(-1, 48).mean(axis=1)
    assert (result["design_outdoor"], result["rows_used"], result["days_used"]) == (-12, 1008, 21)
    assert result["outdoor_range"] == approx([days.min(), days.max()], abs=0.06)
    assert worst(result, needed) < 1


def test_the_pasted_curve_holds_another_comfort_in_other_weather(log, tmp_path):
    options = f"{ROOM} --comfort 22 --design-outdoor -18 --plot"
    curve = pasted("fit", log(), options, tmp_path / "fit.svg").circuits["radiators"].curve
    assert curve.flow(22, -18) == approx(NEEDED.flow(22, -18), abs=1.5)
    assert "predicted from earlier days" in (tmp_path / "fit.svg").read_text()


def test_gaps_and_a_clock_reset_are_passed_over(log):
    lines = HOUSE.csv().splitlines()
    del lines[700:708], lines[300:400]
    lines.insert(300, "1970-01-01T00:00:00Z,5,50,20")
    result = answer("fit", log("\n".join(lines)), ROOM)
    assert result["days_used"] == 18
    assert worst(result, needed) < 1.5


def test_a_home_assistant_history_gives_the_same_curve(log):
    rows = ["entity_id,state,last_changed"]
    for name in ("outdoor", "flow", "room"):
        values = getattr(HOUSE, name)
        changes = np.flatnonzero(np.diff(values, prepend=np.nan) != 0)
        rows += [f"sensor.{name},{values[i]},{HOUSE.times[i]:%FT%T}.000Z" for i in changes]
    columns = "--outdoor sensor.outdoor --flow sensor.flow --room sensor.room"
    history = answer("fit", log("\n".join(rows)), columns)
    assert history["design_flow"] == approx(answer("fit", log(), ROOM)["design_flow"], abs=0.2)


@pytest.mark.parametrize(("option", "words"), [("pump", ("off", "on")), ("charging", "10")])
def test_hot_water_that_does_not_reach_the_circuit_is_not_counted(log, option, words):
    house = logged_house(setback=100)  # no heat until 06:00, while the flow sensor sees a charge

    def row(time, outdoor, flow, room):
        heating = time.hour >= 6
        return f"{time:%F %T},{outdoor},{flow if heating else 75},{room},{words[heating]}"

    path = log(house.csv("time,outdoor,flow,room,switch", row))
    assert worst(answer("fit", path, ROOM, f"--{option} switch"), needed) < 1


def test_without_a_room_it_is_the_old_controllers_comfort_curve(log):
    result = answer("fit", log(), NO_ROOM)
    assert result["kind"] == "ran"
    assert worst(result, lambda outdoor: OLD.flow(20, outdoor)) < 1
    assert pasted("fit", log(), NO_ROOM).circuits["radiators"].curve.flow(20, -12) == approx(
        66, abs=1
    )


@pytest.mark.parametrize("depth", [4, 6, 10])
def test_a_setback_for_most_of_the_day_does_not_bend_the_old_curve(log, depth):
    house = logged_house(swing=3, setback=0)
    reduced = (HOURS % 24 < 15) | (HOURS % 24 >= 22)
    result = answer("fit", log(house, flow=house.flow - depth * reduced), NO_ROOM)
    flows = {point["outdoor"]: point["flow"] for point in result["curve"]}
    assert [flows[t] for t in (-3, 0, 6)] == approx([OLD.flow(20, t) for t in (-3, 0, 6)], abs=1)
    assert result["trusted"]


def test_a_limit_in_the_old_curve_is_not_extrapolated_away(log):
    result = answer("fit", log(flow=np.minimum(HOUSE.flow, 52)), NO_ROOM)
    flows = {point["outdoor"]: point["flow"] for point in result["curve"]}
    assert [flows[-5], flows[5]] == approx([52, OLD.flow(20, 5)], abs=1)


def test_the_old_curve_is_not_carried_far_from_mild_weather(log):
    path = log(logged_house(mean=11, swing=3))
    assert answer("fit", path, NO_ROOM)["design_flow"] is None
    text = " ".join(printed("fit", path, NO_ROOM).split())
    assert "too far from the logged weather" in text
    assert "leave the building cold in frost" in text
    assert "points" not in text


def test_lines_from_a_cold_log_say_that_they_stop_short_of_mild_weather(log):
    result = answer("fit", log(logged_house(mean=-8, swing=3)), NO_ROOM)
    assert result["site"]
    assert "overheat the building in mild weather" in result["warnings"][0]


def test_a_rise_at_the_warm_end_does_not_lift_the_colder_points(log):
    raised = HOUSE.flow + np.clip(4 * (HOUSE.outdoor - 7), 0, 14)
    result = answer("fit", log(flow=raised), NO_ROOM)
    flows = {point["outdoor"]: point["flow"] for point in result["curve"]}
    assert [flows[t] for t in (-4, 0)] == approx([OLD.flow(20, t) for t in (-4, 0)], abs=1)
    assert not result["trusted"]


@pytest.mark.parametrize(
    ("column", "columns", "true"),
    [("outdoor", NO_ROOM, OLD), ("outdoor", ROOM, NEEDED), ("room", ROOM, NEEDED)],
)
def test_a_frozen_sensor_is_left_out_and_named(log, column, columns, true):
    values = getattr(HOUSE, column)
    result = answer("fit", log(**{column: np.where(HOURS < 360, values, values[720])}), columns)
    assert result["design_flow"] == approx(true.flow(20, -12), abs=1.5)
    assert f"'{column}' stands still at" in result["warnings"][0]
    assert "from 2026-01-23 00:00 to 2026-01-28" in result["warnings"][0]


def test_a_holiday_in_the_coldest_days_does_not_pass_for_a_limit(log):
    away = np.abs(HOURS - HOURS[np.argmin(HOUSE.outdoor)]) < 40
    result = answer("fit", log(flow=HOUSE.flow - 7 * away), NO_ROOM)
    assert result["design_flow"] == approx(66, abs=1.5)
    assert "the flow ran 7 K lower" in result["warnings"][0]


@pytest.mark.parametrize("kind", FLAWS)
def test_trusted_fits_of_flawed_logs_keep_to_their_margins(tmp_path, kind):
    """One log of each flaw; `benchmarks/fit_trust.py` takes hundreds."""
    outcomes = [outcome(tmp_path / "log.csv", kind, seed) for seed in range(len(FLAWS[kind]))]
    trusted = [each for each in outcomes if each.trusted]
    assert len(trusted) >= len(outcomes) / 2
    assert np.mean([each.covered for each in trusted]) >= 0.8
    assert max(each.worst for each in trusted) < 5


def test_a_room_that_changed_half_way_is_not_trusted_or_offered(log):
    result = answer("fit", log(room=HOUSE.room - 2 * (HOURS > 11 * 24)), ROOM)
    assert (result["trusted"], result["site"]) == (False, None)
    assert "cannot be trusted" in result["warnings"][0]


@pytest.mark.parametrize(
    ("house", "columns", "cause"),
    [
        (logged_house(days=3), ROOM, "it has 3 whole days"),
        (logged_house(days=1), NO_ROOM, "it has 24 hours of heating"),
        (logged_house(swing=0.5), ROOM, "the outdoor temperature stays between"),
        (logged_house(swing=0.5), NO_ROOM, "the outdoor temperature stays between"),
        (logged_house(mean=21, swing=3), ROOM, "log in the heating season"),
        (replace(HOUSE, flow=HOUSE.room + 1), ROOM, "the flow is hardly ever warmer"),
        (replace(HOUSE, flow=HOURS * 0 + 60, room=HOURS * 0 + 21), ROOM, "does not follow"),
        (replace(HOUSE, flow=50 + 25 * np.sin(HOURS)), NO_ROOM, "lie within 3 K of one curve"),
    ],
)
def test_a_log_that_cannot_tell_gives_no_number(log, house, columns, cause):
    message = refusal("fit", log(house), columns, "--json")
    assert "cannot tell" in message
    assert cause in message
