"""Points that carry a series."""

import json
from datetime import timedelta

from flowset.core.devices.ports import Published

SITE = """
devices:
  tariff:
    valid_if: online
    points:
      online: {topic: tariff/status}
      price: {topic: price, unit: EUR/MWh}
  sky:
    points:
      air: {topic: sky, path: hourly}
      sun: {entity: weather.home}
      garden: {topic: garden, path: temperature}
outdoor: {sensor: sky.garden, forecast: sky.air, sun: sky.sun}
boilers: {main: {heat_enable: spare.setpoint, price: tariff.price}}
"""
HOUR = 3600


def hours(bench, *values, first=0):
    zero = bench.clock.now().timestamp() // HOUR * HOUR
    return [[zero + HOUR * n, value] for n, value in enumerate(values, first)]


def send(bench, *values, first=0):
    bench.broker.send("price", json.dumps(hours(bench, *values, first=first)), retain=True)


def prices(bench):
    return [value for _, value in bench.devices.forecasts().get("tariff.price", ())]


async def test_a_series_gives_the_present_price_until_it_runs_out_whatever_its_device_does(
    bench, caplog
):
    await bench.start(SITE)
    send(bench, 300, 200, -50)
    assert (bench.reading("tariff.price"), prices(bench), bench.changes) == (
        0.3,
        [0.3, 0.2, -0.05],
        1,
    )
    bench.broker.send("tariff/status", "offline")
    await bench.run(2 * HOUR)
    assert (bench.reading("tariff.price"), bench.alarms) == (-0.05, [])
    assert "Device tariff is offline" in caplog.text
    await bench.run(HOUR)
    assert (bench.reading("tariff.price"), prices(bench)) == (None, [])
    assert bench.status("tariff.price").why == "the series ran out at 2026-01-15 03:00"


async def test_a_present_value_of_its_own_comes_first_and_leaves_the_series(bench):
    await bench.start(SITE)
    bench.broker.send("price", "310")
    send(bench, 300, 200)
    assert bench.reading("tariff.price") == 0.31
    bench.broker.send("price", "32 ct/kWh")
    assert (bench.reading("tariff.price"), prices(bench)) == (0.32, [0.3, 0.2])


async def test_a_bad_message_is_named_and_loses_nothing_and_an_empty_one_clears(bench):
    await bench.start(SITE)
    bench.broker.send("price", "[0.3, 0.2]")
    assert "have no times" in bench.status("tariff.price").why
    send(bench, 300, 200)
    for payload, why in (('[{"start": "20', "not valid JSON"), (b"[" * 300_000, "256 kB")):
        bench.broker.send("price", payload)
        status = bench.status("tariff.price")
        assert (status.value, status.why, prices(bench)) == (0.3, None, [0.3, 0.2])
        assert "to 2026-01-15 02:00; a newer one was refused" in status.series
        assert why in status.series
    bench.broker.send("price", "")
    assert (bench.reading("tariff.price"), prices(bench)) == (None, [])


async def test_a_newer_series_replaces_the_older_from_its_own_start(bench):
    await bench.start(SITE)
    send(bench, 300, 200, 100, 100)
    send(bench, 400, 500, first=1)
    assert prices(bench) == [0.3, 0.4, 0.5]


async def test_a_retained_series_is_back_after_a_restart(bench):
    site = SITE.replace("forecast: sky.air", "forecast: sky.garden")
    await bench.start(site)
    both = {"temperature": 4, "forecast": hours(bench, 3, 2)}
    bench.broker.send("garden", json.dumps(both), retain=True)
    await bench.restart(60)
    assert (bench.reading("sky.garden"), len(bench.devices.forecasts()["sky.garden"])) == (4, 2)
    bench.broker.send("garden", '{"temperature": null}')
    status = bench.status("sky.garden")
    assert (status.value, status.why) == (None, "the message has no value at 'temperature'")
    assert status.series.startswith("a series of 2 to 3 °C") and "refused" not in status.series


async def test_a_forecast_is_no_measurement_and_needs_none(bench):
    await bench.start(SITE)
    times, values = zip(*hours(bench, 32, 41), strict=True)
    table = {"time": times, "temperature_2m": values}
    bench.broker.send(
        "sky", json.dumps({"hourly": table, "hourly_units": {"temperature_2m": "°F"}})
    )
    status = bench.status("sky.air")
    assert (status.value, status.why) == (None, None)
    assert [value for _, value in bench.devices.forecasts()["sky.air"]] == [0, 5]


async def test_a_shell_delivers_a_series_without_a_present_value(bench):
    await bench.start(SITE)
    now = bench.clock.now().replace(minute=0, second=0, microsecond=0)
    entries = [{"datetime": now + timedelta(hours=n), "cloud_coverage": 0} for n in range(3)]
    bench.entities.series["weather.home"] = Published(({"forecast": entries},), place=(-41, 175))
    assert bench.reading("sky.sun") > 800
    del bench.entities.series["weather.home"]
    assert bench.reading("sky.sun") > 800
    bench.entities.series["weather.home"] = Published(())
    assert (bench.reading("sky.sun"), bench.devices.forecasts()) == (None, {})
