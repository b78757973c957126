"""The plan under tariffs, and what it makes of series that are stale, partial or odd."""

import math
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from flowset.core import Controller, parse_config
from flowset.core.control.plan.solver import Limit, minimise
from flowset_bridge.simulator import Model, draws
from flowset_bridge.simulator.prices import prices
from tests.support.pump_house import BANDS, OWN_TANK, PUMP, SCREED, TANK, Run
from tests.support.rig import MONDAY_NOON, site

PRAGUE = ZoneInfo("Europe/Prague")
HOUR = timedelta(hours=1)


def under_bands(told, circuit=SCREED):
    keys = {"circuits": {"rooms": circuit}, "hot_water": TANK | {"volume_l": 400}}
    tariff = Run(boilers={"main": PUMP | {"price": BANDS}}).plant.site.boilers["main"].price
    model = Model(
        heat_loss_kw=5, grain=0.1, draws=draws.MEDIUM, prices={"main": prices(tariff, UTC)}
    )
    run = Run(
        3, model, boilers={"main": PUMP | OWN_TANK | {"price": BANDS if told else None}}, **keys
    )
    run.hours(48)
    return run


def test_heat_is_bought_in_cheap_hours_and_the_room_stays_within_a_kelvin():
    blind, run = under_bands(False), under_bands(True)
    blind.hours(48)
    seen = run.hours(
        48,
        lambda r: (
            r.room,
            r["circuits.rooms.reason"],
            r["hot_water.reason"],
            r.circuit.tuning.planner.story.dear_from,
        ),
    )
    rooms, reasons, tanks, dear = zip(*seen, strict=True)
    assert run.result.cost < 0.85 * blind.result.cost
    assert 20.5 < min(rooms) <= max(rooms) < 22.15  # where the heating stops
    assert (run.result.shortfalls, run.seen) == (0, set())
    assert {"storing", "dear_hours"} <= set(reasons)
    assert "cheap_hours" in tanks
    assert {datetime.fromtimestamp(at, UTC).hour for at in dear if at} <= {6, 16}


def test_without_a_room_sensor_the_tank_alone_is_planned():
    run = under_bands(True, {"curve": SCREED["curve"]})
    seen = run.hours(
        24, lambda r: (r.plant.now.hour, r["hot_water.charging"], r["circuits.rooms.reason"])
    )
    charging = [hour for hour, charges, _ in seen if charges]
    assert sum(2 <= hour <= 6 or 12 <= hour <= 15 for hour in charging) > 0.6 * len(charging) > 0
    assert {reason for *_, reason in seen} <= {"comfort", "hot_water_priority"}


class Told:
    """A controller that is given a price series, and nothing else that changes."""

    def __init__(self, now=MONDAY_NOON, price="p.price", **keys):
        mapping = site({"kind": "heat_pump", "price": price}, {"room_sensor": "p.room"}, **keys)
        self.controller, self.now = Controller(parse_config(mapping)), now

    def step(self, series, hours=0.0, point="p.price", **values):
        self.now += hours * HOUR
        readings = {"p.outdoor": hours / 1e6, "p.room": 20, "p.flow": 45}
        readings |= {f"p.{name}": value for name, value in values.items()}
        self.decision = self.controller.step(self.now, readings, {point: series})
        self.outlook = self.controller.plant.outlook
        return self.outlook.prices["main"].ahead[::4].tolist()


def hourly(values, start=MONDAY_NOON):
    return [(start + n * HOUR, value) for n, value in enumerate(values)]


def test_what_is_not_yet_published_is_taken_to_be_as_the_day_before():
    assert Told().step(hourly(range(26))) == [*range(26), *range(2, 8)]


def test_on_the_first_day_the_series_own_past_stands_for_the_day_before():
    ahead = Told().step(hourly(range(24), MONDAY_NOON - 12 * HOUR))
    assert ahead[:24] == [*range(12, 24), *range(12)]


def test_a_partial_series_is_filled_with_its_mean_and_a_stale_one_is_an_alarm_and_fades():
    told, series = Told(), hourly([1, 3])
    assert told.step(series)[:4] == [1, 3, 2, 2]
    for _ in range(12):
        told.step(series, 0.5)
    assert [str(alarm) for alarm in told.decision.alarms if "lost" in alarm.code] == [
        "forecast_lost:p.price"
    ]
    assert set(told.step(series, 60)) == {0}
    assert told.outlook.price("main") is None
    assert told.decision.outputs["p.enable"]


def test_a_price_without_a_series_is_expected_as_it_was_yesterday():
    told = Told()
    for quarter in range(97):
        ahead = told.step([], 0.25 * bool(quarter), price=0.1 if 8 <= quarter < 16 else 0.3)
    assert ahead[:5] == [0.3, 0.3, 0.1, 0.1, 0.3]


@pytest.mark.parametrize(
    "series",
    [
        hourly([-0.2] * 30),
        hourly([0.0] * 30),
        hourly([-0.5, 90.0] * 15),
        hourly([math.nan, math.inf, None, 1e12]),
        hourly([1, 2, 3])[::-1],
        hourly([0.3], MONDAY_NOON + 400 * HOUR),
    ],
    ids=["negative", "free", "wild", "no numbers", "unsorted", "far ahead"],
)
def test_odd_prices_neither_stop_the_heat_nor_overheat_the_house(series):
    told = Told()
    told.step(series)
    plan = told.controller.plant.circuits["rooms"].tuning.planner.plan
    assert 19 < plan.rooms.min() <= plan.rooms.max() < 21.5
    assert told.decision.outputs["p.enable"]


@pytest.mark.parametrize(("day", "hours"), [((2027, 3, 28), 23), ((2027, 10, 31), 25)])
def test_bands_follow_the_clock_on_the_days_that_it_changes(day, hours):
    bands = [{"price": 2, "schedule": {"daily": "00:00-01:00"}}, {"price": 1}]
    told = Told(datetime(*day, tzinfo=PRAGUE).astimezone(UTC), bands, time_zone="Europe/Prague")
    assert [hour for hour, price in enumerate(told.step([])) if price == 2] == [0, hours]


def test_a_forecast_is_believed_only_so_far_against_the_sensor():
    told = Told(price=0.3, outdoor={"sensor": "p.outdoor", "forecast": "p.weather"})
    told.step(hourly([45.0] * 40), point="p.weather")
    ahead = told.outlook.outdoor.ahead
    assert (ahead[0], ahead.max() <= 15) == (0, True)


def test_only_a_few_circuits_plan_in_a_step_and_the_others_follow_their_curves():
    circuit = {"curve": {"design_flow": 60}, "room_sensor": "p.room"}
    told = Told(circuits={f"c{n}": circuit for n in range(5)})
    circuits, planned = told.controller.plant.circuits.values(), []
    for _ in range(3):
        told.step([], 0.001)
        planned.append(sum(c.tuning.planner.plan.start is not None for c in circuits))
        assert all(c.setpoint > 40 for c in circuits)
    assert planned == [2, 4, 5]


def test_the_solver_finds_a_known_optimum():
    # x² − 8x + y² − 2y, with x ≤ 3 and a cost of 1 · d² for y being over 0.
    limits = [
        Limit(np.array([[1.0, 0]]), np.array([3.0])),
        Limit(np.array([[0, 1.0]]), np.zeros(1), 1),
    ]
    assert minimise(np.eye(2), np.array([-8.0, -2]), limits, 0) == pytest.approx([3, 0.5], abs=0.01)
