"""Forecasts, prices and the bill."""

from datetime import UTC, datetime, timedelta
from statistics import mean

import pytest

from flowset_bridge.simulator import Model, Plant, Simulation, weather
from flowset_bridge.simulator.examples import example
from flowset_bridge.simulator.result import Meter
from tests.support.simulated_sites import BOILER, site


def test_the_weather_is_forecast_with_errors_that_grow_with_the_time_ahead():
    def errors(ahead, **model):
        plant, found = Plant(example("heat-pump"), Model(**model), weather.steady(3)), []
        for _ in range(40):
            plant.timestamp += 7 * 3600
            start, value = plant.forecasts()["forecasts.outdoor"][ahead]
            assert start - plant.now == timedelta(hours=ahead)
            found.append(abs(value - 3))
        return mean(found)

    assert 0.3 < errors(0) < 0.8 < 1.3 < errors(47) < 2.2
    assert errors(47) == errors(47) != errors(47, seed=1)
    assert errors(47, forecast_error=0) == 0


def test_tomorrows_prices_come_in_the_afternoon_and_a_short_day_is_short():
    plant = Plant(example("heat-pump"), start=datetime(2027, 3, 27, 11, tzinfo=UTC))
    assert len(plant.forecasts()["forecasts.price"]) == 96
    plant.advance({}, 3600)
    series = dict(plant.forecasts()["forecasts.price"])
    assert len(series) == 96 + 92
    assert plant.readings()["forecasts.price"] == series[plant.now]
    assert max(series.values()) > 1.3 * min(series.values())


def test_the_controller_gets_each_series_unless_its_point_is_lost():
    simulation = Simulation(example("heat-pump"))
    simulation.run(timedelta(minutes=1))
    assert simulation.controller.moment.forecasts.keys() == simulation.plant.site.series.keys()
    simulation.plant.forced |= {"forecasts.sun": None, "forecasts.price": 9.0}
    simulation.run(timedelta(minutes=1))
    given = simulation.controller.moment.forecasts
    assert "forecasts.sun" not in given
    assert {value for _, value in given["forecasts.price"]} == {9.0}


def test_fuel_is_paid_for_at_the_price_of_its_local_hour():
    bands = [{"price": 0.1, "schedule": {"mon": ["00:00-02:00"]}}, {"price": -0.3}]
    plant = Plant(site(boilers={"main": BOILER | {"price": bands}}, time_zone="Asia/Tokyo"))
    for price in (0.1, -0.3):
        meter = Meter(plant)
        plant.advance({"p.enable": True, "p.setpoint": 60}, 7200)
        assert meter.result().cost == pytest.approx(price * meter.result().fuel_kwh)
    assert Meter(Plant(site())).result().cost is None
