from dataclasses import replace
from datetime import UTC, datetime, timedelta

from prometheus_client.parser import text_string_to_metric_families

from flowset.core import parse_config
from flowset.core.catalogue import Type
from flowset.core.catalogue.catalogue import SPECS
from flowset.core.devices import Ports
from flowset.core.runtime import Runtime
from flowset_bridge.interfaces.web import metrics
from tests.support.daemon import TANK
from tests.support.waiting import until


def samples(text):
    listed = [
        ((sample.name, *sample.labels.values()), sample.value)
        for family in text_string_to_metric_families(text)
        for sample in family.samples
    ]
    assert len(dict(listed)) == len(listed)
    return dict(listed)


async def scrape(bridge):
    async with bridge.http.get("/metrics") as response:
        return samples(await response.text())


async def health(bridge):
    async with bridge.http.get("/healthz") as response:
        return response.status


async def test_health_fails_while_control_does_and_not_for_a_dead_device(bridge, monkeypatch):
    await bridge.start()
    runtime = bridge.daemon.runtime
    with monkeypatch.context() as broken:
        broken.setattr(runtime.controller, "step", lambda *_: 1 / 0)
        await until(lambda: runtime.stalled)
        assert await health(bridge) == 503
        assert (await scrape(bridge))["flowset_stalled",] == 1
    bridge.device.fault = "hang_up"
    await until(lambda: "device_offline:boiler" in runtime.values["alarms"])
    assert await health(bridge) == 200


async def test_metrics_follow_the_plant(bridge):
    bridge.site["circuits"]["přízemí-1"] = bridge.site["circuits"]["radiators"]
    await bridge.start()
    back = datetime.now(UTC).replace(microsecond=0) + timedelta(days=9)
    await bridge.set("holiday_until", back.isoformat())
    found = await scrape(bridge)
    assert found["flowset_hot_water_temperature_celsius",] == 55
    assert found["flowset_circuit_comfort_celsius", "přízemí-1"] == 20
    assert found["flowset_circuit_reason", "radiators", "holiday"] == 1
    assert found["flowset_circuit_reason", "radiators", "comfort"] == 0
    assert found["flowset_holiday_until_timestamp_seconds",] == back.timestamp()
    assert found["flowset_boiler_starts_total", "main"] == 1
    assert found["flowset_boiler_running_seconds_total", "main"] == 0

    bridge.device.input[TANK] = 30000
    await until(lambda: bridge.daemon.runtime.alarms)
    found = await scrape(bridge)
    assert found["flowset_alarms", "tank_sensor_lost"] == 1
    assert ("flowset_hot_water_temperature_celsius",) not in found


async def test_every_entry_of_the_catalogue_has_a_family_of_its_own(bridge, monkeypatch):
    bridge.site["buffer"] = {"sensor": "boiler.flow"}
    bridge.site["circuits"]["radiators"]["zones"] = {"bath": {"temperature": "boiler.room"}}
    bridge.site["devices"]["boiler"]["points"]["room"] = {"input": 3}
    every = {g: [replace(s, present=bool, needs=bool) for s in specs] for g, specs in SPECS.items()}
    monkeypatch.setattr("flowset.core.catalogue.catalogue.SPECS", every)
    runtime = Runtime(parse_config(bridge.site), Ports({"boiler": None}), None)
    monkeypatch.setattr(Runtime, "stalled", False)
    examples = {Type.TIME: "2030-01-01T00:00:00+00:00", Type.ALARMS: [], Type.SCHEDULE: None}
    entries = runtime.catalogue.entries
    runtime.values = {key: examples.get(entries[key].spec.type, 1) for key in runtime.values}

    found = samples(metrics.render(runtime))
    valued = [key for key, value in runtime.values.items() if value is not None]
    assert len({name for name, *_ in found} - {"flowset_stalled"}) == len(valued)
    assert found["flowset_boiler_pressure_pascals", "main"] == 100_000
    assert found["flowset_boiler_estimated_energy_joules_total", "main"] == 3_600_000
    assert found["flowset_zone_temperature_celsius", "radiators", "bath"] == 1
    assert found["flowset_circuit_leading_zone", "radiators", "bath"] == 0
