"""What every boiler's profile must do, each against a device that follows its maker's rules."""

import asyncio
import random
from typing import NamedTuple

import pytest

from flowset.core.config.devices import list_profiles
from tests.support.fake_devices import heat_pumps
from tests.support.fake_devices import modbus_makers as modbus
from tests.support.fake_devices import mqtt_makers as mqtt
from tests.support.fake_devices.transports import Unit, longest_gap


class Case(NamedTuple):
    """`left` is the device's demand after a hand-back whose parting setpoint is 40."""

    fake: type
    parameters: str = "{}"
    left: float | None = None
    off: float | None = 0


CASES = {
    "remeha-gtw08": Case(modbus.Gtw08),
    "ectocontrol-v2": Case(modbus.EctoControl, "{emergency_flow: 45}", left=40),
    "froeling-lambdatronic": Case(modbus.Lambdatronic),
    "lochinvar": Case(
        modbus.Lochinvar, "{low_flow: 21, low_percent: 20, high_flow: 82, high_percent: 100}"
    ),
    "acv-prestige": Case(modbus.Prestige, off=None),
    "lg-therma-v": Case(modbus.ThermaV),
    "waveshare-0-10v-boiler": Case(
        modbus.WaveshareAnalog,
        "{low_flow: 20, low_mv: 2000, high_flow: 80, high_mv: 10000, off_mv: 0}",
        left=40,
    ),
    "ems-esp": Case(mqtt.EmsEsp),
    "otgw-firmware": Case(mqtt.OtgwFirmware, "{node: otgw-1}"),
    "otgateway": Case(mqtt.OtGateway, left=40),
    "esphome-opentherm": Case(mqtt.EspHome, "{node: boiler}", left=40),
    "ebusd-vaillant": Case(mqtt.Ebusd, "{hot_water: 50}"),
    "heishamon": Case(mqtt.HeishaMon, "{tank: on}", left=33),
    "lambda": Case(heat_pumps.Lambda, off=15),
    "idm-navigator": Case(heat_pumps.Navigator, left=0),
    "daikin-altherma": Case(heat_pumps.Altherma),
    "mitsubishi-ecodan": Case(heat_pumps.Ecodan, "{prefix: ASHP}"),
    "midea": Case(heat_pumps.Midea),
    "weishaupt": Case(heat_pumps.Weishaupt),
}
each_boiler = pytest.mark.parametrize("profile", CASES)


def near(value):
    return value if value is None else pytest.approx(value, abs=0.5)


async def drive(bench, profile, cycle="10s"):
    case, link = CASES[profile], ""
    if issubclass(case.fake, Unit):
        fake, link = bench.unit(kind=case.fake), ", modbus: {host: localhost}"
    else:
        fake = case.fake(bench.broker)
    device = f"{{profile: {profile}, parameters: {case.parameters}{link}}}"
    await bench.start(f"cycle: {cycle}\ndevices: {{boiler: {device}}}")
    await asyncio.sleep(31)  # until each gateway has reported
    await bench.command(flow_setpoint=53.7, heat_enable=True)
    return fake


def test_no_boiler_profile_goes_untested():
    profiles = list_profiles().items()
    assert {name for name, p in profiles if "flow_setpoint" in p.points} == CASES.keys()


@each_boiler
async def test_it_heats_stops_and_heats_again_without_an_alarm(bench, caplog, profile):
    fake = await drive(bench, profile)
    assert fake.demand == near(53.7)
    for setpoint, on in ((53.7, True), (25.0, False), (45.0, True)):
        await bench.run(660)
        await bench.command(flow_setpoint=setpoint, heat_enable=on)
        assert fake.demand == near(setpoint if on else CASES[profile].off)
    await bench.run(660)
    assert bench.alarms == []
    assert [record.message for record in caplog.records if record.levelname != "INFO"] == []


@each_boiler
async def test_the_demand_never_lapses_with_the_longest_cycle(bench, profile):
    fake = await drive(bench, profile, cycle="5min")
    for _ in range(300):
        await asyncio.sleep(5)
        assert fake.demand == near(53.7)
    if lapse_s := getattr(fake, "LAPSE_S", None):
        sent = getattr(fake, "writes", None) or bench.broker.published
        for target in {request[-2] for request in sent}:
            assert longest_gap([r for r in sent if r[-2] == target]) < lapse_s / 2


@each_boiler
async def test_a_clean_stop_leaves_it_as_the_profile_says(bench, profile):
    fake = await drive(bench, profile)
    await bench.run(60)
    await bench.hand_back(flow_setpoint=40.0)
    sent = getattr(fake, "writes", bench.broker.published)
    count = len(sent)
    await bench.run(1300)
    assert fake.demand == near(CASES[profile].left)
    assert all(str(request[-2]).endswith("/get") for request in sent[count:])
    await bench.command(flow_setpoint=60.0, heat_enable=True)
    assert fake.demand == near(60)


@each_boiler
async def test_it_warns_unless_the_device_recovers_from_a_crash_by_itself(bench, profile):
    fake = await drive(bench, profile)
    await bench.command(flow_setpoint=25.0, heat_enable=False)
    await bench.devices.stop()
    await asyncio.sleep(1300)
    warned = any("cannot fail safe" in warning for warning in bench.site.warnings)
    assert warned == (fake.demand is not None)


@pytest.mark.parametrize(
    "profile", ["ectocontrol-v2", "lg-therma-v", "otgateway", "heishamon", "midea", "weishaupt"]
)
async def test_noise_and_short_rests_spare_a_stored_setpoint(bench, profile):
    await drive(bench, profile, cycle="5min")
    noise, written = random.Random(1), 0
    for step in range(60):
        on = step % 24 != 12
        setpoint = 53.5 + noise.uniform(-0.2, 0.2) if on else 25.0
        await bench.command(flow_setpoint=setpoint, heat_enable=on)
        written += step > 0 and bench.status("boiler.flow_setpoint").written_age_s < 299
        await bench.run(300)
    assert written == 0
    assert bench.alarms == []


@pytest.mark.parametrize("profile", [n for n, c in CASES.items() if issubclass(c.fake, Unit)])
async def test_a_modbus_device_is_driven_again_after_a_power_cut(bench, profile):
    fake = await drive(bench, profile)
    fake.down = True
    await bench.run(60)
    assert bench.alarms == ["device_offline:boiler"]
    fake.power_on()
    fake.down = False
    await bench.run(20)
    assert (fake.demand, bench.alarms) == (near(53.7), [])


@pytest.mark.parametrize("profile", ["ems-esp", "otgw-firmware", "otgateway", "ebusd-vaillant"])
async def test_a_gateway_without_its_boiler_has_no_readings(bench, profile):
    fake = await drive(bench, profile)
    await bench.run(30)
    assert bench.reading("boiler.flow") == near(46.2)
    fake.linked = False
    await bench.run(30)
    assert (bench.reading("boiler.flow"), bench.alarms) == (None, ["device_offline:boiler"])


@pytest.mark.parametrize(("profile", "kind"), [("heishamon", "heat_pump"), ("ems-esp", "boiler")])
async def test_a_device_is_of_the_kind_that_its_profile_names(bench, profile, kind):
    await drive(bench, profile)
    assert bench.site.devices["boiler"].kind == kind
