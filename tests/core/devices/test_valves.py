"""Radiator valves on Zigbee2MQTT. The messages follow its converters, not the profile."""

import json
from datetime import timedelta

import pytest

from flowset.core.config.devices import list_profiles

ZIGBEE = {"local_temperature": 19.4, "occupied_heating_setpoint": 21, "linkquality": 80}
TUYA = {"local_temperature": 19.4, "current_heating_setpoint": 21, "window_detection": "ON"}
# For each model: a message while it heats, what that says, and later changes with what they say.
MODELS = {
    "sonoff-trvzb": (
        ZIGBEE
        | {"system_mode": "heat", "running_state": "heat", "open_window": "ON"}
        | {"valve_opening_degree": 100, "valve_closing_degree": 100},
        {"call": True, "enabled": True},
        ({"running_state": "idle", "system_mode": "auto"}, {"call": False}),
        ({"system_mode": "off", "running_state": "heat"}, {"enabled": False}),  # against frost
    ),
    "danfoss-ally": (
        ZIGBEE
        | {"system_mode": "heat", "pi_heating_demand": 64, "heat_required": True}
        | {"window_open_internal": "quarantine", "window_open_external": False},
        {"position": 64, "call": True, "window": False},
        ({"pi_heating_demand": 18, "heat_required": False}, {"position": 18, "call": False}),
        ({"occupied_heating_setpoint": 5}, {"target": 5}),
        ({"window_open_internal": "hold"}, {}),
        ({"window_open_internal": "open"}, {"window": True}),
        ({"window_open_internal": "external_open"}, {"window": True}),
    ),
    "bosch-ii": (
        ZIGBEE
        | {"system_mode": "heat", "operating_mode": "schedule", "pi_heating_demand": 64}
        | {"running_state": "heat", "window_detection": "OFF"},
        {"position": 64, "enabled": True, "window": False},
        ({"operating_mode": "pause"}, {"enabled": False}),
        ({"operating_mode": "manual", "window_detection": "ON"}, {"window": True}),
    ),
    "aqara-e1": (
        ZIGBEE | {"system_mode": "heat", "window_detection": "ON", "window_open": False},
        {"enabled": True, "window": False},
        ({"system_mode": "off", "window_open": True}, {"enabled": False, "window": True}),
    ),
    "tuya-thermostat": (
        TUYA | {"system_mode": "auto", "position": 64},
        {"position": 64, "enabled": True},
        ({"system_mode": "heat", "position": 100}, {"position": 100}),
        ({"system_mode": "off"}, {"enabled": False}),
    ),
    "tuya-trv601": (
        TUYA | {"system_mode": "auto", "position": 64, "running_state": "heat", "window": "CLOSE"},
        {"position": 64, "call": True, "enabled": True, "window": False},
        ({"position": 0}, {"position": 0}),
        ({"running_state": "idle", "window": "OPEN"}, {"call": False, "window": True}),
    ),
    "tuya-thermostat-3": (
        TUYA | {"system_mode": "heat", "running_state": "heat", "scale_protection": "ON"},
        {"call": True, "enabled": True},
        ({"system_mode": "off", "running_state": "idle"}, {"call": False, "enabled": False}),
    ),
    "tuya-tv02": (
        TUYA | {"system_mode": "heat", "heating_stop": "OFF", "open_window": "ON"},
        {"enabled": True},
        ({"system_mode": "off", "heating_stop": "ON"}, {"enabled": False}),
    ),
    "shelly-blu": (
        ZIGBEE | {"system_mode": "heat", "valve_position": 64, "pi_heating_demand": 25},
        {"position": 64, "enabled": True},
        ({"system_mode": "off", "occupied_heating_setpoint": 4}, {"enabled": False, "target": 4}),
    ),
    "wiser": (
        ZIGBEE | {"pi_heating_demand": 64},
        {"position": 64},
        ({"pi_heating_demand": None}, {"position": None}),
    ),
}


async def start(bench, model):
    await bench.start(f"""
devices:
  v: {{profile: zigbee2mqtt-valve, parameters: {{friendly_name: bath valve, model: {model}}}}}
circuits: {{radiators: {{zones: {{bath: {{device: v}}}}}}}}
""")


def zone(bench, message=None):
    if message:
        bench.broker.send("zigbee2mqtt/bath valve", json.dumps(message))
    return {p[2:]: value for p, value in bench.devices.readings().items() if p.startswith("v.")}


@pytest.mark.parametrize("model", list_profiles()["zigbee2mqtt-valve"].parameters["model"].choices)
async def test_a_zone_gets_what_its_valve_tells_and_nothing_else(bench, model):
    message, says, *changes = MODELS[model]
    says = says | {"temperature": 19.4, "target": 21}
    await start(bench, model)
    assert zone(bench, message) == says
    for change, then in changes:
        assert zone(bench, message | change) == says | then
    await bench.devices.poll(everything=True)
    assert bench.broker.published == []
    assert not any(point.writable for point in bench.site.devices["v"].points.values())


@pytest.mark.parametrize(("model", "hours"), [("bosch-ii", 3), ("tuya-trv601", 12)])
async def test_silence_is_normal_for_hours_and_then_loses_every_point(bench, model, hours):
    await start(bench, model)
    heard = bench.clock.now() - timedelta(hours=hours, minutes=-5)
    assert None not in zone(bench, MODELS[model][0] | {"last_seen": heard.isoformat()}).values()
    await bench.run(600)
    assert (set(zone(bench).values()), bench.alarms) == ({None}, [])


async def test_a_valve_that_is_offline_has_no_readings_and_no_critical_alarm(bench):
    await start(bench, "sonoff-trvzb")
    zone(bench, MODELS["sonoff-trvzb"][0])
    bench.broker.send("zigbee2mqtt/bath valve/availability", '{"state":"offline"}')
    await bench.run(60)
    assert (set(zone(bench).values()), bench.alarms) == ({None}, [])
