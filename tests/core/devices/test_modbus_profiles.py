"""Each Modbus profile's readings, and its device's own habits."""

import pytest

from tests.support.fake_devices import modbus_makers as makers

TANK = "hot_water: {target: 55}"
SYNC = "low_flow: 21, low_percent: 20, high_flow: 82, high_percent: 100"


async def start(bench, kind, profile, parameters="", more="", name="boiler"):
    unit = bench.unit(name, kind)
    device = f"{{profile: {profile}, modbus: {{serial: /dev/x}}, parameters: {{{parameters}}}}}"
    await bench.start(f"devices: {{{name}: {device}}}\n{more}")
    return unit


async def reads(bench, **expected):
    await bench.devices.poll(everything=True)
    values = bench.values()
    assert {key: values[key.rstrip("_")] for key in expected} == pytest.approx(expected, abs=0.01)


async def test_gtw08_readings(bench):
    unit = await start(bench, makers.Gtw08, "remeha-gtw08", "tank_zone: 2")
    assert [(read.address, read.value) for read in unit.reads] == [
        (257, 3), (272, 1), (278, 3), (400, 2), (409, 1),
    ]  # fmt: skip
    await reads(bench, outdoor=-0.1, flow=46.2, return_=38.9, tank=49.5, tank_top=None)
    await reads(bench, modulation=31, pressure=1.6, flame=True, dhw_active=False)
    await reads(bench, fault=False, fault_code=0, low_pressure=False)
    unit.holding |= {277: 0x0207, 278: 0, 279: 0x80, 409: 0xFF}
    await reads(bench, fault=True, fault_code=0x0207, low_pressure=True, pressure=None)
    link = bench.site.devices["boiler"].modbus
    assert (link.baud, link.parity, link.unit) == (9600, "none", 100)


async def test_gtw08_that_is_busy_is_taken_over_in_order(bench):
    unit = await start(bench, makers.Gtw08, "remeha-gtw08")
    unit.write_takes_s, unit.unfetched = 0.25, {400}
    await bench.command(flow_setpoint=53.7, heat_enable=True)
    await bench.run(10)
    assert unit.take_writes() == [(258, 2), (257, 5370), (259, 7)]
    assert (bench.reading("boiler.flow"), bench.alarms) == (46.2, [])
    await bench.command(flow_setpoint=25.0, heat_enable=False)
    await bench.run(5)
    assert unit.take_writes() == [(259, 0), (257, 2500)]
    await bench.hand_back()
    assert unit.take_writes() == [(258, 3)]


async def test_gtw08_without_its_appliance_is_offline(bench):
    unit = await start(bench, makers.Gtw08, "remeha-gtw08")
    unit.exception = 0x0A
    await bench.run(10)
    assert (bench.reading("boiler.flow"), bench.alarms) == (None, ["device_offline:boiler"])


class LazyGtw08(makers.Gtw08):
    def power_on(self):
        super().power_on()
        self.unfetched = set(self.holding)


async def test_gtw08_tank_settings_are_written_once_and_restored(bench):
    unit = await start(bench, LazyGtw08, "remeha-gtw08", "tank_zone: 2", TANK)
    await bench.command(flow_setpoint=50.0, heat_enable=True, dhw_setpoint=55.0, dhw_enable=True)
    await bench.run(600)
    await bench.hand_back()
    assert (unit.written(665 + 512), unit.written(501)) == ([5500, 5000], [])


async def test_ectocontrol_readings(bench):
    unit = await start(bench, makers.EctoControl, "ectocontrol-v2", "emergency_flow: 45")
    await reads(bench, outdoor=-1, flow=46.2, tank=49.5, pressure=1.6, modulation=None)
    await reads(bench, flame=True, dhw_active=False, fault=False, low_pressure=False)
    unit.holding |= {0x48: 0xFFFE, 0x20: 0x7F, 0x1E: 133, 0x23: 0b100}
    await reads(bench, flow=None, outdoor=None, fault=True, fault_code=133, low_pressure=True)
    link = bench.site.devices["boiler"].modbus
    assert (link.baud, link.unit) == (19200, 240)


async def test_ectocontrol_enables_share_one_word(bench):
    unit = await start(bench, makers.EctoControl, "ectocontrol-v2", "emergency_flow: 45", TANK)
    await bench.command(flow_setpoint=50.0, heat_enable=True, dhw_setpoint=55.0, dhw_enable=True)
    assert unit.take_writes() == [(0x32, 450), (0x30, 0), (0x31, 500), (0x37, 55), (0x39, 0b11)]
    await bench.command(heat_enable=False)
    await bench.command(dhw_enable=False)
    assert unit.take_writes() == [(0x39, 0b10), (0x39, 0)]


async def test_ectocontrol_keeps_hot_water_on_and_resends_when_the_boiler_is_back(bench):
    unit = await start(bench, makers.EctoControl, "ectocontrol-v2", "emergency_flow: 45")
    await bench.command(flow_setpoint=50.0, heat_enable=False)
    assert unit.stored[0x39] == 0b10
    await bench.command(heat_enable=True)
    unit.holding[0x10] = 0x0008
    await bench.run(60)
    assert (bench.reading("boiler.flow"), bench.alarms) == (None, ["device_offline:boiler"])
    unit.holding[0x10] = 0x0800
    await bench.run(60)
    assert unit.written(0x31) == [500, 500]


async def test_ectocontrol_reports_a_setpoint_that_the_boiler_refuses(bench):
    unit = await start(bench, makers.EctoControl, "ectocontrol-v2", "emergency_flow: 45")
    unit.accepts = False
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    await bench.run(600)
    assert (bench.alarms, len(unit.written(0x31))) == (["control_lost:boiler"], 2)


async def test_ectocontrol_version_1_is_never_written(bench):
    unit = bench.unit(kind=makers.EctoControl, holding={3: 0x1101})
    device = "{profile: ectocontrol-v2, modbus: {host: a}, parameters: {emergency_flow: 45}}"
    await bench.start(f"devices: {{boiler: {device}}}")
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    await bench.run(60)
    assert (bench.reading("boiler.flow"), bench.alarms) == (None, ["wrong_device:boiler"])
    await bench.hand_back()
    assert unit.writes == []


async def test_froeling_readings(bench):
    unit = await start(bench, makers.Lambdatronic, "froeling-lambdatronic", "circuit: 2")
    await reads(bench, outdoor=-0.5, flow=35, boiler_temperature=75, tank=49.5, buffer_1=None)
    await reads(bench, fault=False)
    unit.input[3000] = 18
    await reads(bench, fault=True, fault_code=18)


async def test_froeling_leaves_other_circuits_and_tanks_to_the_boiler(bench):
    unit = await start(bench, makers.Lambdatronic, "froeling-lambdatronic", "circuit: 2")
    await bench.command(flow_setpoint=80.0, heat_enable=True)
    writes = unit.take_writes()
    assert writes[:2] == [(8018, 110), (8019, 100)]
    assert dict(writes[2:20]) == dict.fromkeys(range(8000, 8018), 0) | {8001: 150}
    assert dict(writes[20:]) == dict.fromkeys(range(8028, 8046), 1)
    await bench.hand_back(flow_setpoint=25.0, heat_enable=False)
    assert unit.writes == []


async def test_froeling_is_not_switched_twice_in_ten_minutes_even_across_a_restart(bench):
    unit = await start(bench, makers.Lambdatronic, "froeling-lambdatronic", more=TANK)
    await bench.command(flow_setpoint=50.0, heat_enable=True, dhw_setpoint=55.0, dhw_enable=True)
    await bench.run(610)
    await bench.command(heat_enable=False, dhw_enable=False)
    await bench.restart(away_s=40)
    await bench.command(heat_enable=True, dhw_enable=True)
    await bench.run(500)
    assert (unit.demand, unit.holding[8018]) == (0, 0)
    await bench.run(90)
    assert (unit.demand, unit.holding[8018], unit.ignored, bench.alarms) == (50, 110, 0, [])


async def test_lochinvar_readings_and_line(bench):
    more = "hot_water: {sensor: boiler.tank, pump: spare.setpoint}"
    unit = await start(bench, makers.Lochinvar, "lochinvar", SYNC, more)
    await reads(bench, outdoor=-3.4, flow=46.2, return_=38.9, tank=49.5, flame=True)
    await reads(bench, fault=False, fault_code=None)
    unit.holding[4], unit.input[2], unit.input[13] = 5000, 0b10, 40
    await reads(bench, tank=None, fault=True, fault_code=7)
    await bench.command(flow_setpoint=43.3, heat_enable=True)
    assert unit.take_writes() == [(0, 5), (2, 49), (1, 1)]
    assert bench.site.devices["boiler"].modbus.stop_bits == 2


async def test_lochinvar_in_fahrenheit(bench):
    more = "outdoor: {sensor: boiler.outdoor}"
    unit = await start(bench, makers.Lochinvar, "lochinvar", f"{SYNC}, temperature_unit: °F", more)
    unit.fahrenheit, unit.input[8], unit.input[9], unit.holding[5] = True, 1130, 9321, 13425
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    await bench.run(300)
    await reads(bench, flow=45, return_=None, outdoor=None)
    assert bench.alarms == []


async def test_lochinvar_with_another_line_is_reported(bench):
    unit = await start(bench, makers.Lochinvar, "lochinvar", SYNC)
    unit.high_flow = 95
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    await bench.run(180)
    assert bench.alarms == ["control_lost:boiler"]


async def test_prestige_readings(bench):
    unit = await start(bench, makers.Prestige, "acv-prestige")
    assert [(read.address, read.value) for read in unit.reads] == [(0, 2), (768, 9)]
    await reads(bench, flow=46.2, return_=None, tank=None, outdoor=-5, flame=True, fault=False)
    unit.input[1] = 0x0105
    await reads(bench, fault=True, fault_code=5)
    assert bench.site.devices["boiler"].modbus.baud == 38400


async def test_prestige_serves_its_tank_first_without_an_alarm(bench):
    unit = await start(bench, makers.Prestige, "acv-prestige")
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    assert unit.take_writes() == [(512, 0xFFFF), (513, 100), (514, 50)]
    unit.input[0] |= 0b10
    await bench.run(900)
    assert bench.alarms == []


async def test_therma_v_without_a_pressure_register(bench):
    await start(bench, makers.ThermaV, "lg-therma-v", more="outdoor: {sensor: boiler.outdoor}")
    await bench.run(60)
    await reads(bench, outdoor=-3.4, flow=46.2, return_=38.9, tank=49.5, pressure=None)
    await reads(bench, flame=True, fault=False, dhw_active=False)
    assert (bench.alarms, bench.site.devices["boiler"].modbus.unit) == ([], 33)


async def test_therma_v_gets_its_own_settings_back_even_after_a_crash(bench):
    unit = await start(bench, makers.ThermaV, "lg-therma-v")
    await bench.command(flow_setpoint=45.0, heat_enable=True)
    assert unit.take_writes() == [(0, 4), (1, 0), (2, 450)]
    await bench.restart(away_s=3600, crash=True)
    await bench.command(flow_setpoint=45.0, heat_enable=True)
    await bench.hand_back()
    assert unit.take_writes() == [(0, 0), (1, 2), (2, 180)]
    await bench.command(flow_setpoint=45.0, heat_enable=True)
    assert unit.take_writes() == [(0, 4), (1, 0), (2, 450)]


async def test_waveshare_relays_are_set_and_confirmed(bench):
    more = "circuits: {a: {pump: io.relay_1}, b: {pump: io.relay_8}}"
    unit = await start(bench, makers.WaveshareRelay, "waveshare-relay", more=more, name="io")
    await bench.command("io", relay_1=True, relay_8=False)
    assert [write[1:] for write in unit.writes] == [(5, 7, False), (5, 0, True)]
    assert [read[1:] for read in unit.reads] == [(1, 0, 8)]
    unit.power_on()
    await bench.run(10)
    assert unit.coils[0]


async def test_waveshare_outputs_take_millivolts(bench):
    more = "circuits: {a: {flow_sensor: spare.outdoor, mixer: {position: io.output_3}}}"
    unit = await start(bench, makers.WaveshareAnalog, "waveshare-0-10v", more=more, name="io")
    await bench.command("io", output_3=10.0)
    await bench.command("io", output_3=101.0)
    assert unit.take_writes() == [(2, 1000), (2, 10_000)]
