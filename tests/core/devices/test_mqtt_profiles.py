"""Each MQTT profile's readings, and its device's own habits."""

import asyncio
import json
from datetime import timedelta

import pytest

from tests.support.fake_devices import mqtt_makers as makers

TANK = "hot_water: {target: 55}"
HEAT = {"flow_setpoint": 53.7, "heat_enable": True}
HOT_WATER = {"dhw_setpoint": 55.0, "dhw_enable": False}


async def start(bench, kind, profile, parameters="", more="", name="boiler"):
    fake = kind and kind(bench.broker)
    await bench.start(
        f"devices: {{{name}: {{profile: {profile}, parameters: {{{parameters}}}}}}}\n{more}"
    )
    await bench.run(30)
    return fake


async def reads(bench, device="boiler", **expected):
    await bench.devices.poll(everything=True)
    await asyncio.sleep(0.001)
    values = bench.values(device)
    assert {key: values[key.rstrip("_")] for key in expected} == pytest.approx(expected, abs=0.03)


@pytest.mark.parametrize(
    "words", [("on", "off"), ("ON", "OFF"), (True, False), ("1", "0"), (1, 0), ("an", "aus")]
)
async def test_ems_esp_readings_in_every_boolean_format(bench, words):
    fake = await start(bench, makers.EmsEsp, "ems-esp")
    fake.on, fake.off = words
    fake.report()
    await reads(bench, outdoor=3.5, flow=46, return_=None, tank=49.5, modulation=31, pressure=1.6)
    await reads(bench, flame=True, dhw_active=False)


async def test_ems_esp_in_fahrenheit(bench):
    fake = makers.EmsEsp(bench.broker)
    fake.fahrenheit = True
    await start(bench, None, "ems-esp", "temperature_unit: F")
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    await reads(bench, outdoor=3.5, flow=46)
    await bench.command(heat_enable=False)
    await bench.run(300)
    assert [message.payload for message in bench.broker.published[:2]] == ["122", "32"]
    assert (fake.demand, bench.alarms) == (0, [])


async def test_ems_esp_reports_a_panel_that_is_too_low_but_not_a_tap(bench):
    fake = await start(bench, makers.EmsEsp, "ems-esp")
    await bench.command(**HEAT)
    fake.tapping = True
    await bench.run(600)
    assert bench.alarms == []
    fake.tapping = False
    await bench.command(flow_setpoint=75.0)
    await bench.run(180)
    assert bench.alarms == ["control_lost:boiler"]


@pytest.mark.parametrize("words", [("on", "off"), (True, False), (1, 0), ("an", "aus")])
async def test_ems_esp_hot_water_is_written_once_and_restored(bench, words):
    fake = await start(bench, makers.EmsEsp, "ems-esp", more=TANK)
    fake.on, fake.off = words
    fake.report()
    await bench.command(**HEAT, **HOT_WATER)
    await bench.run(3600)
    assert (fake.dhw["seltemp"], fake.dhw["activated"], fake.saves) == (55, False, 2)
    await bench.hand_back()
    assert (fake.dhw["seltemp"], fake.dhw["activated"]) == (52, True)


async def test_ems_esp_is_not_left_at_a_charging_setpoint(bench):
    more = "hot_water: {sensor: boiler.tank, valve: spare.setpoint}"
    fake = await start(bench, makers.EmsEsp, "ems-esp", more=more)
    await bench.command("spare", setpoint=True)
    await bench.command(flow_setpoint=68.0, heat_enable=True)
    await bench.hand_back(flow_setpoint=35.0)
    assert fake.demand == 35


async def test_otgw_readings_and_hand_back(bench):
    fake = await start(bench, makers.OtgwFirmware, "otgw-firmware", "node: otgw-1", TANK)
    await reads(bench, outdoor=-3.4, flow=46.5, return_=38.9, tank=49.5, flame=True, fault=False)
    await bench.command(flow_setpoint=5.0, heat_enable=False, **HOT_WATER)
    await bench.run(3600)
    assert (fake.cs, fake.ch, fake.hw, fake.sw, fake.saves) == (8, "0", "0", 55, 2)
    await bench.hand_back()
    assert (fake.cs, fake.ch, fake.hw, fake.sw) == (0, "1", "A", 0)


async def test_otgateway_broken_sensor_and_range(bench):
    fake = await start(bench, makers.OtGateway, "otgateway", more=TANK)
    await reads(bench, outdoor=None, flow=46.2, pressure=1.6, flame=True, fault=False)
    await bench.command(flow_setpoint=12.0, heat_enable=True, dhw_setpoint=65.0, dhw_enable=True)
    assert (fake.demand, fake.settings["dhw"]["target"]) == (20, 60)


async def test_otgateway_is_kept_within_the_limits_that_it_reports(bench):
    fake = makers.OtGateway(bench.broker)
    fake.settings["heating"] |= {"minTemp": 30, "maxTemp": 65}
    fake.settings["dhw"] |= {"minTemp": 35, "maxTemp": 55}
    await start(bench, None, "otgateway", more=TANK)
    for asked, flow, tank in ((72.0, 65, 55), (22.0, 30, 35), (72.0, 65, 55)):
        await bench.command(flow_setpoint=asked, heat_enable=True, dhw_setpoint=asked)
        await bench.run(300)
        assert (fake.demand, fake.settings["dhw"]["target"], bench.alarms) == (flow, tank, [])
    fake.settings["heating"] |= {"maxTemp": 63, "target": 40}
    await bench.run(20)
    assert fake.demand == 63


async def test_otgateway_hot_water_is_read_back(bench):
    fake = await start(bench, makers.OtGateway, "otgateway", more=TANK)
    await bench.command(**HEAT, dhw_setpoint=55.0, dhw_enable=True)
    await bench.run(120)
    fake.settings["dhw"] |= {"target": 40, "enabled": False}
    await bench.run(20)
    assert (fake.settings["dhw"]["target"], fake.settings["dhw"]["enabled"]) == (55, True)


async def test_otgw_firmware_2_without_its_boiler_is_offline(bench):
    fake = await start(bench, makers.OtgwFirmware, "otgw-firmware", "node: otgw-1")
    fake.LINK, fake.linked = "boiler_connected", False
    await bench.run(40)
    assert bench.alarms == ["device_offline:boiler"]


async def test_esphome_keeps_a_combis_hot_water_on_though_nothing_confirms_it(bench):
    fake = await start(bench, makers.EspHome, "esphome-opentherm", "node: boiler")
    await bench.command(**HEAT)
    await bench.run(600)
    assert (fake.dhw_enable, bench.alarms) == ("ON", [])


async def test_otgateway_is_not_sent_a_flow_temperature_as_a_room_target(bench):
    fake = await start(bench, makers.OtGateway, "otgateway")
    fake.room_control = True
    await bench.run(10)
    await bench.command(**HEAT)
    await bench.run(60)
    assert (bench.broker.published, bench.alarms) == ([], ["wrong_device:boiler"])
    fake.room_control = False
    await bench.run(10)
    assert (fake.demand, bench.alarms) == (54, [])


async def test_esphome_false_zeros_and_a_reboot(bench):
    fake = await start(bench, makers.EspHome, "esphome-opentherm", "node: boiler")
    await bench.command(**HEAT)
    await bench.run(3600)
    await reads(bench, flow=46.2, return_=None, tank=None, pressure=1.6, flame=True)
    bench.broker.send("boiler/status", "offline", retain=True)
    fake.power_on()
    await asyncio.sleep(1)
    assert fake.demand == 53.7


async def test_ebusd_is_asked_and_its_sensor_field_is_heeded(bench):
    fake = await start(bench, makers.Ebusd, "ebusd-vaillant", "hot_water: 45")
    assert bench.reading("boiler.flow") == 46.25
    await reads(bench, outdoor=None, tank=None, return_=38.94, pressure=1.6, fault=False)
    fake.registers["Currenterror"] = "28;-;-;-;-"
    await reads(bench, fault=True, flame=True, dhw_active=None)
    await bench.command(**HEAT)
    assert ";".join(fake.mode) == "0;53.5;45;-;0;0;0;0;0;0"


async def test_heishamon_readings(bench):
    fake = await start(bench, makers.HeishaMon, "heishamon", "tank: off")
    await reads(bench, outdoor=-3, flow=46.25, tank=None, flame=True, dhw_active=None, fault=False)
    await reads(bench, input_power=1.2, heat_power=None)
    fake.main["Error"] = "H62"
    fake.report()
    await reads(bench, fault=True)


@pytest.mark.parametrize(("tank", "unit", "mode"), [("on", 1, 3), ("off", 0, 4)])
async def test_heishamon_off_spares_the_hot_water(bench, tank, unit, mode):
    fake = await start(bench, makers.HeishaMon, "heishamon", f"tank: {tank}")
    await bench.command(flow_setpoint=15.0, heat_enable=False)
    assert (fake.main["Heatpump_State"], fake.main["Operating_Mode_State"]) == (unit, mode)
    await bench.hand_back()
    assert fake.demand == 33


@pytest.mark.parametrize(("found", "left"), [*((n, n) for n in range(7)), (7, 2), (8, 6)])
async def test_heishamon_gets_each_operating_mode_back_even_after_a_crash(bench, found, left):
    fake = makers.HeishaMon(bench.broker)
    fake.main["Operating_Mode_State"] = found
    fake.report()
    await start(bench, None, "heishamon", "tank: on")
    for on in (False, True, False):
        await bench.command(flow_setpoint=35.0, heat_enable=on)
        await bench.run(60)
        assert fake.demand == 35 * on
    await bench.restart(crash=True)
    await bench.command()
    await bench.hand_back()
    assert fake.main["Operating_Mode_State"] == left


async def test_heishamon_does_not_get_its_curves_shift_back_as_a_temperature(bench):
    fake = makers.HeishaMon(bench.broker)
    fake.main |= {"Heating_Mode": 0, "Z1_Heat_Request_Temp": 2}
    fake.report()
    await start(bench, None, "heishamon", "tank: on")
    await bench.command(flow_setpoint=40.0, heat_enable=True)
    for name, value in (("Heating_Mode", 1), ("Z1_Heat_Request_Temp", 33)):
        fake.main[name] = value
        fake.report()
        await bench.run(1)
    await bench.run(10)
    assert fake.demand == 40
    await bench.hand_back()
    assert fake.demand == 33


async def test_heishamon_in_curve_mode_is_never_written(bench):
    fake = await start(bench, makers.HeishaMon, "heishamon", "tank: on")
    await bench.command(**HEAT)
    fake.main |= {"Heating_Mode": 0, "Z1_Heat_Request_Temp": 0}
    await bench.run(600)
    assert bench.alarms == ["wrong_device:boiler"]
    await bench.hand_back()
    assert fake.main["Z1_Heat_Request_Temp"] == 0


async def test_heishamon_reloaded_at_once_still_knows_the_owners_setpoint(bench):
    fake = await start(bench, makers.HeishaMon, "heishamon", "tank: on")
    for _ in range(2):
        await bench.command(**HEAT)
        await bench.run(120)
        assert fake.demand == 54
        await bench.hand_back()
        await bench.restart()
    assert fake.demand == 33


async def test_bsb_lan_is_only_read(bench):
    await start(bench, makers.BsbLan, "bsb-lan", "", "outdoor: {sensor: bsb.outdoor}", "bsb")
    assert bench.broker.take_published() == [("BSB-LAN/poll", "8700")]
    await reads(bench, "bsb", outdoor=3.4, flow=46.2, tank=None, state=25)
    assert not any(point.writable for point in bench.site.devices["bsb"].points.values())


async def sensor(bench, kind, profile, parameters):
    more = "outdoor: {sensor: probe.temperature}"
    return await start(bench, kind, profile, parameters, more, "probe")


async def test_zigbee2mqtt_sensor(bench):
    await sensor(bench, None, "zigbee2mqtt-sensor", "friendly_name: north wall")
    bench.broker.send("zigbee2mqtt/bridge/state", "online")  # the form of version 1
    cached = (bench.clock.now() - timedelta(hours=5)).timestamp() * 1000
    bench.broker.send("zigbee2mqtt/north wall", json.dumps({"temperature": 9, "last_seen": cached}))
    await reads(bench, "probe", temperature=None)
    bench.broker.send("zigbee2mqtt/north wall", '{"temperature":3.4}')
    await reads(bench, "probe", temperature=3.4)
    bench.broker.send("zigbee2mqtt/north wall/availability", '{"state":"offline"}')
    await reads(bench, "probe", temperature=None)


async def test_tasmota_probe_is_found_by_its_id_in_its_own_unit(bench):
    await sensor(bench, None, "tasmota-ds18b20", "topic: shed, probe: Id=0316A2795B11")
    mine, other = {"Id": "0316A2795B11", "Temperature": 41}, {"Id": "01", "Temperature": 7}
    for probes, expected in (
        ({"DS18B20-1": other, "DS18B20-2": mine, "TempUnit": "F"}, 5),
        ({"DS18B20": other, "TempUnit": "C"}, None),
    ):
        bench.broker.send("tele/shed/SENSOR", json.dumps({"Time": "2025-01-01T00:00:00"} | probes))
        await reads(bench, "probe", temperature=expected)


async def test_shelly_probe(bench):
    fake = await sensor(bench, makers.Shelly, "shelly-sensor", "prefix: pump")
    assert bench.reading("probe.temperature") == 48.1
    fake.probe = {"id": 100, "tC": None, "errors": ["read"]}
    await reads(bench, "probe", temperature=None)


@pytest.mark.parametrize(
    ("kind", "profile", "parameters"),
    [
        (makers.Zigbee2MqttRelay, "zigbee2mqtt-relay", "friendly_name: pump"),
        (makers.TasmotaRelay, "tasmota-relay", "topic: pump"),
        (makers.Shelly, "shelly-relay", "prefix: pump"),
    ],
)
async def test_a_relay_follows_and_is_read_back(bench, kind, profile, parameters):
    fake = await start(bench, kind, profile, parameters, "circuits: {a: {pump: io.relay_1}}", "io")
    for closed in (True, False):
        await bench.command("io", relay_1=closed)
        await bench.run(600)
        assert (fake.closed, bench.values("io")["relay_1"], bench.alarms) == (closed, closed, [])
