"""What goes wrong with readings and writes in real installations, for any shell to replay.

Each of `SCENARIOS` is an async function of a `plant`, which a shell's tests provide:

| Member | Job |
|---|---|
| `units` | A `transports.Unit` for each of the Modbus devices `boiler` and `slow` |
| `await start(site)`, `await stop()` | Run that site mapping, resuming saved state; stop cleanly |
| `await wait(seconds)` | Let that much time pass, on the loop's clock and the wall clock alike |
| `await send(topic, payload, retain=False)` | A device publishes |
| `await reconnect(seconds)` | The broker is away for so long, then replays what it retains |
| `published` | Flowset's messages to devices, as `transports.Message`; none may be retained |
| `now()` | The wall clock |
| `runtime` | The core's `Runtime` |
| `updates` | How many new states the shell has shown so far |
| `log` | The log records of level INFO and above so far |
"""

import json
import random
from datetime import timedelta

from .transports import longest_gap

SCENARIOS = []
OUTDOOR, TANK, FLOW = "garden.outdoor", "garden.tank", "garden.flow"


def scenario(function):
    SCENARIOS.append(function)
    return function


def site(plant, *, cycle="10s", boiler=None, garden=None, device=None, **more):
    """A curve that gives 54 at 0 °C, on a plain Modbus boiler."""
    unit = plant.units["boiler"]
    unit.holding |= {0: 0, 1: 0}
    unit.input |= {0: 0}
    unit.coils |= {0: False, 1: False}
    curve = {"type": "radiator", "design_outdoor": 0, "design_flow": 54, "design_return": 44}
    return {
        "version": 1,
        "cycle": cycle,
        "devices": {
            "boiler": {
                "modbus": {"host": "127.0.0.1", "unit": 1},
                "points": {
                    "flow_setpoint": {"holding": 0, "scale": 0.1},
                    "heat_enable": {"coil": 0},
                    "valve": {"coil": 1},
                }
                | (boiler or {}),
            }
            | (device or {}),
            "garden": {
                "points": {
                    "outdoor": {"topic": "garden/outdoor", "max_age": "2h"},
                    "tank": {"topic": "garden/tank", "max_age": "2d"},
                }
                | (garden or {})
            },
        },
        "outdoor": {"sensor": OUTDOOR, "damping": "0s"},
        "boilers": {"main": {"device": "boiler", "min_flow": 25}},
        "circuits": {"radiators": {"curve": curve}},
        "protection": {"exercise": False},
    } | more


def with_tank(**more):
    return {"sensor": TANK, "valve": "boiler.valve", "charge_flow": 80} | more


def reading(plant, reference=OUTDOOR):
    return plant.runtime.devices.readings()[reference]


def alarms(plant):
    return {str(alarm) for alarm in plant.runtime.alarms}


async def heat(plant, mapping, outdoor=0):
    await plant.send("garden/outdoor", outdoor, retain=True)
    await plant.start(mapping)
    await plant.wait(35)


async def hear(plant, topic, *payloads, reference=None):
    heard = []
    for payload in payloads:
        await plant.send(f"garden/{topic}", payload)
        await plant.wait(10)
        heard.append(reading(plant, reference or f"garden.{topic}"))
    return heard


@scenario
async def a_signed_register_below_zero(plant):
    point = {"input": 0, "type": "int16", "scale": 0.01}
    mapping = site(plant, boiler={"air": point}, outdoor={"sensor": "boiler.air"})
    plant.units["boiler"].input[0] = 65526
    await plant.start(mapping)
    await plant.wait(10)
    assert plant.runtime.values["outdoor.temperature"] == -0.1


@scenario
async def a_no_value_code_is_found_before_masking(plant):
    point = {"input": 0, "type": "int8", "invalid": [0x8000]}
    await plant.start(site(plant, boiler={"air": point}, outdoor={"sensor": "boiler.air"}))
    await plant.wait(10)
    assert reading(plant, "boiler.air") == 0
    plant.units["boiler"].input[0] = 0x8000
    await plant.wait(11)
    assert reading(plant, "boiler.air") is None


@scenario
async def rubbish_is_no_reading_and_enters_no_filter(plant):
    await heat(plant, site(plant), outdoor=-5)
    for rubbish in ("-127", "nan", "NaN", "inf", "null", "---", "unavailable", "", '{"a": ', "{}"):
        assert await hear(plant, "outdoor", rubbish) == [None], rubbish
        assert plant.runtime.values["outdoor.temperature"] is None
        assert plant.runtime.values["outdoor.damped"] == -5
        assert await hear(plant, "outdoor", -5) == [-5]


@scenario
async def a_missing_key_is_no_reading(plant):
    point = {"topic": "garden/outdoor", "path": "temperature"}
    await plant.start(site(plant, garden={"outdoor": point}))
    messages = ('{"temperature": 3}', '{"humidity": 80}', '{"temperature": null}', '{"temperature')
    assert await hear(plant, "outdoor", *messages) == [3, None, None, None]


@scenario
async def a_tank_spike_is_dropped(plant):
    await heat(plant, site(plant, hot_water=with_tank(legionella={"hold": "1min"})))
    assert await hear(plant, "tank", 48, "85.0") == [48, 48]
    await plant.wait(300)
    assert plant.runtime.values["hot_water.temperature"] == 48
    assert await hear(plant, "tank", 48) == [48]


@scenario
async def a_flow_that_passes_85_is_real(plant):
    mapping = site(plant, garden={"flow": {"topic": "garden/flow"}})
    mapping["boilers"]["main"]["flow"] = FLOW
    await heat(plant, mapping)
    assert await hear(plant, "flow", 84.6, "85.0", 85.3) == [84.6, 85.0, 85.3]


@scenario
async def a_lasting_jump_is_accepted_once_confirmed(plant):
    await heat(plant, site(plant), outdoor=-5)
    assert await hear(plant, "outdoor", 21, 21.2, 21.1) == [-5, 21.2, 21.1]


@scenario
async def numbers_as_devices_write_them(plant):
    await plant.start(site(plant))
    for text in ("21,5", " 21.5 ", '"21.5"', "21.5 °C"):
        assert await hear(plant, "outdoor", 20, text) == [20, 21.5], text


@scenario
async def fahrenheit_is_converted_once_across_a_reload(plant):
    point = {"topic": "garden/outdoor", "unit": "°F"}
    mapping = site(plant, garden={"outdoor": point}, hot_water=with_tank(differential="9 °F"))
    await heat(plant, mapping, outdoor=68)
    assert reading(plant) == 20
    await plant.stop()
    await plant.start(mapping)
    assert reading(plant) == 20
    assert await hear(plant, "outdoor", "68 °F") == [20]
    assert plant.runtime.site.hot_water.differential == 5


@scenario
async def a_retained_value_lasts_one_max_age_whatever_the_reconnects(plant):
    await heat(plant, site(plant, cycle="1min"), outdoor=3)
    await plant.wait(6000)
    await plant.reconnect(5)
    assert reading(plant) == 3
    await plant.wait(1300)
    assert reading(plant) is None
    await plant.reconnect(5)
    assert reading(plant) is None


@scenario
async def a_live_message_with_an_old_stamp_is_stale(plant):
    point = {"topic": "garden/outdoor", "path": "temperature", "max_age": "2h"}
    await plant.start(site(plant, garden={"outdoor": point}))
    for hours, expected in ((5, None), (1, 3)):
        stamp = (plant.now() - timedelta(hours=hours)).isoformat()
        message = json.dumps({"temperature": 3, "last_seen": stamp})
        assert await hear(plant, "outdoor", message) == [expected]


@scenario
async def a_repeated_value_stays_fresh_and_each_point_has_its_own_age(plant):
    tank = {"topic": "garden/tank", "max_age": "10min"}
    await heat(plant, site(plant, cycle="5min", garden={"tank": tank}, hot_water=with_tank()))
    for _ in range(8):
        await plant.send("garden/outdoor", 3)
        await plant.send("garden/tank", 55)
        await plant.wait(1800)
        assert (reading(plant), reading(plant, TANK)) == (3, None)


@scenario
async def a_gateway_that_is_offline_or_cut_off_has_no_readings(plant):
    links = {"will": {"topic": "garden/will"}, "bus": {"topic": "garden/bus"}}
    mapping = site(plant, garden=links)
    mapping["devices"]["garden"]["valid_if"] = ["will", "bus"]
    await heat(plant, mapping, outdoor=3)
    for topic, off, on in (("will", "offline", "online"), ("bus", "OFF", "ON")):
        assert await hear(plant, topic, off, reference=OUTDOOR) == [None]
        assert "device_offline:garden" in alarms(plant)
        assert await hear(plant, topic, on, reference=OUTDOOR) == [3]
        assert "device_offline:garden" not in alarms(plant)


@scenario
async def unknown_is_never_shown_as_zero(plant):
    await plant.start(site(plant, hot_water=with_tank()))
    for _ in range(2):
        assert plant.runtime.values["outdoor.temperature"] is None
        assert plant.runtime.values["hot_water.temperature"] is None
        await plant.wait(60)


@scenario
async def a_lapsing_setpoint_is_repeated_whatever_the_cycle_and_the_neighbours(plant):
    point = {"holding": 0, "scale": 0.1, "repeat": "10s"}
    mapping = site(plant, cycle="5min", boiler={"flow_setpoint": point})
    mapping["devices"]["slow"] = {
        "modbus": {"host": "127.0.0.1", "port": 503, "unit": 2},  # one link serves one at a time
        "points": {"room": {"input": 0}},
    }
    mapping["circuits"]["radiators"]["room_sensor"] = "slow.room"
    plant.units["slow"].delay_s, plant.units["slow"].down = 55, True
    await heat(plant, mapping)
    await plant.wait(600)
    writes = [write for write in plant.units["boiler"].writes if write.function == 6]
    assert {write.value for write in writes} == {540}
    assert longest_gap(writes) < 15


@scenario
async def a_stored_setpoint_keeps_to_its_budget_across_a_restart(plant):
    point = {"holding": 0, "scale": 0.1, "stored": True, "daily_budget": 6, "deadband": 0.1}
    mapping = site(plant, cycle="5min", boiler={"flow_setpoint": point}, hot_water=with_tank())
    unit, noise = plant.units["boiler"], random.Random(4)
    await plant.send("garden/tank", 56, retain=True)
    await heat(plant, mapping)
    for step in range(23 * 4):
        await plant.send("garden/outdoor", round(noise.uniform(-0.2, 0.2), 2))
        await plant.wait(900)
        if step == 40:
            await plant.stop()
            await plant.start(mapping)
    assert 4 <= len(unit.written(0)) <= 6 + 1  # and the clean stop's
    assert "write_budget_spent:boiler.flow_setpoint" in alarms(plant)
    await plant.send("garden/tank", 40)
    await plant.wait(600)
    assert unit.holding[0] == 800
    await plant.send("garden/tank", 56)
    await plant.wait(600)
    assert unit.holding[0] < 600


@scenario
async def a_setpoint_that_returns_to_the_panel_is_written_again_then_reported(plant):
    await heat(plant, site(plant))
    unit = plant.units["boiler"]
    unit.holding[0] = 700
    await plant.wait(11)
    assert unit.holding[0] == 540
    await plant.wait(120)
    assert not alarms(plant)
    unit.before_request = lambda: unit.holding.update({0: 700})
    await plant.wait(60)
    assert alarms(plant) == {"control_lost:boiler"}
    unit.before_request = lambda: None
    await plant.wait(21)
    assert not alarms(plant)


@scenario
async def a_device_that_is_on_at_start_is_switched_off(plant):
    mapping = site(plant)
    plant.units["boiler"].coils[0] = True
    await plant.send("garden/outdoor", 25, retain=True)
    await plant.start(mapping)
    await plant.wait(5)
    assert plant.units["boiler"].written(0, functions=[5]) == [False]


@scenario
async def a_device_that_restarts_gets_every_output_back_in_order(plant):
    order = {"take_over": ["mode", "flow_setpoint", "heat_enable"]}
    await heat(plant, site(plant, boiler={"mode": {"holding": 1, "value": 2}}, device=order))
    unit = plant.units["boiler"]
    for away_s in (0, 60):
        unit.take_writes()
        unit.down = away_s > 0
        await plant.wait(away_s)
        unit.down, unit.holding[0], unit.holding[1], unit.coils[0] = False, 0, 0, False
        await plant.wait(11)
        assert unit.take_writes()[:3] == [(1, 2), (0, 540), (0, True)]


@scenario
async def commands_are_not_replayed_late(plant):
    point = {"command_topic": "boiler/setpoint"}
    await plant.send("boiler/setpoint", 90, retain=True)
    await heat(plant, site(plant, boiler={"flow_setpoint": point}))
    assert [message.payload for message in plant.published] == ["54"]
    await plant.reconnect(120)
    await plant.wait(60)
    assert [message.payload for message in plant.published] == ["54", "54"]


@scenario
async def a_clean_stop_takes_the_valve_off_the_tank_and_hands_back(plant):
    device = {"take_over": ["mode"], "hand_back": {"mode": 3}}
    mode = {"mode": {"holding": 1, "value": 2}}
    await plant.send("garden/tank", 30, retain=True)
    await heat(plant, site(plant, boiler=mode, device=device, hot_water=with_tank()))
    await plant.wait(60)
    unit = plant.units["boiler"]
    assert (unit.holding, unit.coils[1]) == ({0: 800, 1: 2}, True)
    unit.take_writes()
    await plant.stop()
    assert unit.take_writes() == [(0, 540), (1, False), (1, 3)]


@scenario
async def steady_inputs_make_no_states_no_log_lines_and_no_writes(plant):
    await heat(plant, site(plant))
    await plant.wait(600)
    before = plant.updates, len(plant.log), len(plant.units["boiler"].writes)
    await plant.wait(1000)
    assert (plant.updates, len(plant.log), len(plant.units["boiler"].writes)) == before
