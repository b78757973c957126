"""Each heat pump's profile, against a unit that follows its maker's rules."""

import copy

import pytest

from flowset.core.config.devices import list_profiles
from flowset.core.config.kinds import RELAY, SETPOINT, Quantity, Reference
from tests.support.fake_devices import heat_pumps
from tests.support.fake_devices.transports import Unit

PUMPS = {
    "lambda": (heat_pumps.Lambda, ""),
    "idm-navigator": (heat_pumps.Navigator, ""),
    "luxtronik": (heat_pumps.Luxtronik, ""),
    "nibe-s": (heat_pumps.Nibe, "source: air"),
    "daikin-altherma": (heat_pumps.Altherma, ""),
    "midea": (heat_pumps.Midea, ""),
    "weishaupt": (heat_pumps.Weishaupt, ""),
    "mitsubishi-ecodan": (heat_pumps.Ecodan, "prefix: ASHP"),
}
SHIFTED = ["luxtronik", "nibe-s"]
OFFSET = Reference(Quantity.OFFSET, writes=True)
HEATING = {"flow_setpoint": SETPOINT, "flow_offset": OFFSET, "heat_enable": RELAY}
HOT_WATER = {"dhw_setpoint": SETPOINT, "dhw_enable": RELAY}
HEAT = {"flow_setpoint": 41.0, "flow_offset": -5.0, "heat_enable": True}


async def start(bench, profile, drives=HEATING, parameters=None):
    kind, usual = PUMPS[profile]
    on_modbus = issubclass(kind, Unit)
    fake = bench.unit("pump", kind) if on_modbus else kind(bench.broker)
    points = list_profiles()[profile].points
    bench.uses = {f"pump.{key}": use for key, use in drives.items() if key in points}
    link = ", modbus: {host: a}" * on_modbus
    device = f"profile: {profile}, parameters: {{{parameters or usual}}}{link}"
    await bench.start(f"devices: {{pump: {{{device}}}}}")
    await bench.run(31)
    return fake


async def read(bench):
    await bench.run(31)
    await bench.devices.poll(everything=True)
    return bench.values("pump")


def settings(fake):
    return copy.deepcopy(fake.holding if isinstance(fake, Unit) else fake.status)


def test_no_profile_with_an_offset_goes_untested():
    assert [name for name, p in list_profiles().items() if "flow_offset" in p.points] == SHIFTED


@pytest.mark.parametrize("profile", PUMPS)
async def test_its_readings_in_each_state(bench, profile):
    fake = await start(bench, profile)
    assert bench.site.devices["pump"].kind == "heat_pump"
    values = await read(bench)
    temperatures = {"outdoor": -3.5, "flow": 35.5, "return": 30.5, "tank": 49.5}
    whole = 0.5 * (profile == "midea")
    assert {key: values[key] for key in temperatures} == pytest.approx(temperatures, abs=whole)
    assert (values.get("input_power", 1.4), values.get("heat_power", 5.6)) == (1.4, 5.6)

    def flags():
        return {k for k in ("flame", "defrost", "dhw_active", "fault") if values[k] is not False}

    assert flags() == {"flame"} and not values.get("lock_out")
    for state, expected in (
        (fake.defrost, {"flame", "defrost"}),
        (fake.charge, {"flame", "dhw_active"}),
        (fake.fail, {"fault"}),
    ):
        state()
        values = await read(bench)
        assert flags() == expected and all(values[key] for key in expected)
    if hasattr(fake, "lock_out"):
        fake.lock_out()
        assert (await read(bench))["lock_out"] is True


@pytest.mark.parametrize("drives", [HEATING, HEATING | HOT_WATER], ids=["heating", "hot water"])
@pytest.mark.parametrize("profile", [name for name in PUMPS if name != "idm-navigator"])
async def test_every_setting_is_left_as_it_was_found_even_after_a_crash(bench, profile, drives):
    fake = await start(bench, profile, drives)
    found = settings(fake)
    for on in (True, False):
        await bench.command("pump", **HEAT | {"heat_enable": on}, dhw_setpoint=55.0, dhw_enable=on)
        await bench.run(400)
        assert settings(fake) != found and bench.alarms == []
    await bench.restart(crash=True)
    await bench.command("pump")
    await bench.run(40)
    await bench.hand_back("pump")
    await bench.run(320)
    assert settings(fake) == found


@pytest.mark.parametrize(("profile", "most"), [("luxtronik", 20), ("nibe-s", 25)])
async def test_an_offset_shifts_the_curve_within_the_units_range(bench, profile, most):
    fake = await start(bench, profile)
    for asked, on, shift in ((-5.1, True, -5), (40.0, True, most), (0.0, False, None)):
        await bench.command("pump", flow_offset=asked, heat_enable=on)
        await bench.run(200)
        assert (fake.shift, bench.alarms) == (shift, [])
    await bench.command("pump", flow_offset=-40.0, heat_enable=True)
    assert fake.shift == -most


async def test_luxtronik_is_shifted_again_after_a_restart_that_nobody_saw(bench):
    fake = await start(bench, "luxtronik")
    await bench.command("pump", **HEAT)
    await bench.run(60)
    fake.power_on()
    await bench.run(20)
    assert (fake.shift, bench.alarms) == (-5, [])


@pytest.mark.parametrize(("drives", "target"), [(HEATING, 50), (HEATING | HOT_WATER, 55)])
async def test_luxtronik_keeps_its_own_tank_target_unless_it_is_given_one(bench, drives, target):
    fake = await start(bench, "luxtronik", drives)
    await bench.command("pump", **HEAT, dhw_setpoint=55.0, dhw_enable=True)
    assert fake.tank_target == target


async def test_nibe_reports_the_flow_that_it_aims_at_and_is_spared_a_dithering_offset(bench):
    fake = await start(bench, "nibe-s")
    for step in range(12):
        await bench.command("pump", flow_offset=-3.7 - 0.1 * (step % 2), heat_enable=True)
        await bench.run(600)
    assert (fake.written(30), (await read(bench))["own_setpoint"]) == ([0xFFFF], 30.5)


async def test_lambda_drives_the_chosen_circuit(bench):
    fake = await start(bench, "lambda", parameters="circuit: 2")
    await bench.command("pump", **HEAT)
    assert (fake.take_writes(), (await read(bench))["circuit_flow"]) == ([(5105, 410)], 29)


@pytest.mark.parametrize(("limit", "demand"), [(2500, 25), (32765, 20)])
async def test_daikin_is_kept_to_its_limits_if_they_are_plausible(bench, limit, demand):
    fake = await start(bench, "daikin-altherma")
    fake.write = lambda _, address, value: fake.holding.update({address: value})
    fake.input |= {53: limit, 54: 32767}
    await bench.restart()
    await bench.command("pump", flow_setpoint=20.0, heat_enable=True)
    assert fake.demand == demand


async def test_a_daikin_that_only_heats_is_not_told_to(bench):
    fake = await start(bench, "daikin-altherma")
    fake.holding[2] = 32766
    await bench.run(10)
    await bench.command("pump", **HEAT)
    await bench.run(300)
    assert (fake.demand, bench.alarms) == (41, [])


async def test_midea_leaves_zone_2_and_hot_water_alone(bench):
    fake = await start(bench, "midea")
    await bench.command("pump", **HEAT)
    fake.holding[2] = 31 << 8 | 41
    await bench.command("pump", flow_setpoint=50.0)
    await bench.command("pump", heat_enable=False)
    assert [fake.holding[a] for a in (0, 2, 5)] == [0b1100, 31 << 8 | 50, 1 << 13 | 0b1000]


async def test_ecodan_is_not_left_without_hot_water_by_its_suspended_schedule(bench):
    fake = await start(bench, "mitsubishi-ecodan")
    await bench.command("pump", **HEAT)
    assert fake.status["HotWater"]["ProhibitDHW"] == 0


async def test_ecodan_is_not_written_to_while_it_dries_a_floor(bench):
    fake = await start(bench, "mitsubishi-ecodan")
    fake.status["Zone1"]["HeatingControlMode"] = "Dry Up"
    await bench.run(31)
    await bench.command("pump", **HEAT)
    assert (bench.broker.published, bench.alarms) == ([], ["wrong_device:pump"])


@pytest.mark.parametrize(("unit", "raw"), [("°F", 9), ("K", 5), ("°C", 5)])
async def test_an_offset_is_a_difference_in_any_unit(bench, unit, raw):
    fake = bench.unit("pump", holding={0: 0})
    bench.uses = {"pump.offset": OFFSET}
    points = f"offset: {{holding: 0, type: int16, unit: {unit}, min: -5, max: 5}}"
    await bench.start(f"devices: {{pump: {{modbus: {{host: a}}, points: {{{points}}}}}}}")
    await bench.command("pump", offset=8.0)
    await bench.run(60)
    assert (fake.holding[0], bench.values("pump")["offset"], bench.alarms) == (raw, 5, [])


@pytest.mark.parametrize(
    ("unit", "convert", "held"),
    [("°F", lambda c: c * 1.8 + 32, -9), ("K", lambda c: c + 273.15, -5)],
)
async def test_an_offset_survives_a_shell_that_converts_temperatures(bench, unit, convert, held):
    async def write(address, celsius):
        bench.entities.set(address, round(convert(celsius), 3), unit)

    bench.entities.write, bench.uses = write, {"pump.offset": OFFSET}
    bench.entities.set("number.shift", 1, unit)
    device = "hand_back: {offset: restore}, points: {offset: {entity: number.shift}}"
    await bench.start(f"devices: {{pump: {{{device}}}}}")
    await bench.command("pump", offset=-5.0)
    await bench.run(200)
    assert (bench.entities.read("number.shift", None).value, bench.alarms) == (held, [])
    await bench.hand_back("pump")
    assert bench.entities.read("number.shift", None).value == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize(("state", "unit"), [(-1400, "W"), (-1.4, "kW"), ("-1400 W", None)])
async def test_a_power_arrives_in_kilowatts(bench, state, unit):
    bench.uses = {"meter.power": Reference(Quantity.POWER)}
    bench.entities.set("sensor.grid", state, unit)
    await bench.start("devices: {meter: {points: {power: {entity: sensor.grid}}}}")
    assert bench.reading("meter.power") == -1.4
