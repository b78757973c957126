import pytest
import yaml

from flowset.core import ConfigError, parse_config
from flowset.core.config.sections import Section
from flowset.core.config.site import Site
from tests.support.rig import BOILER, TANK, site


def curve(**keys):
    return site(circuit={"curve": keys})


def without_points(mapping, *names):
    for name in names:
        del mapping["devices"]["p"]["points"][name]
    return mapping


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        (
            site(circuit={"comfrot": 21}),
            "circuits.rooms.comfrot: unknown key; did you mean 'comfort'?",
        ),
        (site(device={}), "device: unknown key; did you mean 'devices'?"),
        (
            site(circuit={"mode": "of"}),
            "circuits.rooms.mode: 'of' is not known; did you mean 'off'?",
        ),
        (site(circuit={"comfort": 70}), "comfort: 70 is out of range; use 5 to 30 °C"),
        (site(circuit={"comfort": float("nan")}), "comfort: nan is out of range"),
        (site(circuit={"comfort": True}), "comfort: expected a number, not True"),
        (site(cycle=10), "cycle: expected a time with its unit"),
        (site(time_zone="Europe/Prag"), "did you mean 'Europe/Prague'?"),
        (site(time_zone="../etc"), "is not a time zone"),
        (site(version=2, later_key=1), "version: this release reads version 1, not 2; upgrade"),
        (site(version=None), "version: this key is required"),
        (site(circuits={"a.b": {}}), "'a.b' cannot be an id"),
        (site(circuits=["rooms"]), "circuits: expected keys and values, not a list"),
        (site(boilers={}), "boilers: there is no boiler"),
        (site(boiler={"device": "q"}), "boilers.main.device: there is no device 'q'"),
        (without_points(site(), "outdoor"), "outdoor.sensor: there is no point 'p.outdoor'"),
        (site(circuit={"pump": "p.enable"}), "already driven by boilers.main.heat_enable"),
        (site(boilers={"main": {"flow": "p.flow"}}), "nothing drives this boiler"),
        (site(boiler={"min_flow": 85}), "min_flow: is above max_flow (80)"),
        (site(boiler={"min_return": 45}), "min_return: needs a `return` point"),
        (site(hot_water={"sensor": "p.tank"}), "hot_water: nothing can charge the tank"),
        (site(hot_water=TANK | {"charge_flow": 50}), "must be below charge_flow"),
        (site(circuit={"mixer": {"open": "p.open"}}), "or both `open` and `close`"),
        (site(circuit={"schedule": {"mo": []}}), "schedule.mo: unknown days"),
        (site(circuit={"schedule": {"mon": ["6-8"]}}), 'expected times such as "06:00-08:00"'),
        (curve(type="viesmann", slope=1), "curve.type: 'viesmann' is not known; did you mean"),
        (curve(design_flow=55, design_return=70), "design_return: must lie between"),
        (curve(design_flow=70, heat_loss=7000), "rated_output: heat_loss and rated_output go"),
        (curve(design_flow=70, heat_loss=7, rated_output=7000), "in the same unit"),
        (curve(type="points", points={-10: 40, 10: 60}), "the flow rises from 40 to 60"),
        (curve(type="polynomial", coefficients=[54, -1.4, -0.01]), "must be 20 to 95"),
        (curve(type="constant", constant=0.5), "constant: 0.5 is out of range"),
        (site(mqtt=None), "mqtt: device 'p' uses MQTT"),
    ],
)
def test_a_mistake_is_refused_with_its_key_and_its_mend(mapping, message):
    with pytest.raises(ConfigError) as caught:
        parse_config(mapping)
    assert message in str(caught.value)


def test_every_mistake_is_reported_at_once_and_a_slip_only_once():
    mapping = site(circuit={"comfort": "warm"}, outdoor={"sensr": "p.outdoor"})
    with pytest.raises(ConfigError) as caught:
        parse_config(mapping)
    assert {p.key for p in caught.value.problems} == {"outdoor.sensr", "circuits.rooms.comfort"}


def test_a_password_is_not_shown():
    with pytest.raises(ConfigError) as caught:
        parse_config(site(mqtt={"host": "127.0.0.1", "password": "hunter2\n"}))
    good = parse_config(site(mqtt={"host": "127.0.0.1", "username": "u", "password": "hunter2"}))
    assert "hunter2" not in f"{caught.value} {good}"


@pytest.mark.parametrize("typed", [21.5, "21.5", "21,5", " 21.5 °C", "70.7 °F"])
def test_a_temperature_may_be_typed_in_the_usual_ways(typed):
    assert parse_config(site(circuit={"comfort": typed})).circuits["rooms"].comfort == 21.5


def test_a_difference_in_fahrenheit_is_converted_as_a_difference():
    assert parse_config(site(hot_water=TANK | {"differential": "9 °F"})).hot_water.differential == 5


def test_off_as_an_ordinary_yaml_reader_gives_it_is_the_mode():
    assert parse_config(site(circuit=yaml.safe_load("mode: off"))).circuits["rooms"].mode == "off"


def test_the_entry_that_names_fewer_days_holds():
    schedule = {"daily": "06:00-22:00", "sat-mon": ["8:00-23:00"], "sun": []}
    days = parse_config(site(circuit={"schedule": schedule})).circuits["rooms"].schedule.days
    assert days == (((480, 1380),), *[((360, 1320),)] * 4, ((480, 1380),), ())


def test_a_boiler_takes_its_devices_points_by_name():
    mapping = site(boilers={"main": {"device": "p"}}, name="p.flow_setpoint")
    assert parse_config(mapping).boilers["main"].flow_setpoint == "p.flow_setpoint"


def test_a_site_written_back_reads_the_same():
    mapping = site(
        boiler=BOILER | {"min_run": "1h 30min"},
        circuit={"curve": {"type": "points", "points": {-15: 60, 15: 28}}},
        hot_water=TANK | {"legionella": {"at": "03:00"}, "schedule": {"fri": ["22:00-02:00"]}},
    )
    config = parse_config(mapping)
    assert parse_config(Section(Site).dump(config) | {"devices": mapping["devices"]}) == config


@pytest.mark.parametrize(
    ("mapping", "warning"),
    [
        (site(circuit={"schedule": {"daily": ["06:00-22:00"]}}), "schedules run in UTC"),
        (site(boiler={"max_flow": 55}, hot_water=TANK), "52 °C at most, too low for its target"),
        (site(boiler={"max_flow": 65}, hot_water=TANK | {"legionella": {}}), "disinfection at 65"),
        (site(hot_water=TANK | {"priority": "parallel"}), "a diverter valve cuts off the heating"),
        (site(boiler={"min_flow": 50}, circuit={"max_flow": 40}), "it needs a mixer"),
        (
            site(hot_water={"sensor": "p.tank", "pump": "p.charge"}),
            "cannot be stopped for a charge",
        ),
    ],
)
def test_what_is_probably_not_meant_earns_a_warning(mapping, warning):
    assert warning in " ".join(parse_config(mapping).warnings)


def test_a_disinfection_beyond_the_boilers_own_limit_earns_a_warning():
    mapping = site({"dhw_setpoint": "p.dhw"}, hot_water={"sensor": "p.tank", "legionella": {}})
    mapping["devices"]["p"]["points"]["dhw"]["max"] = 60
    assert "60 °C at most, too low for a disinfection" in " ".join(parse_config(mapping).warnings)


def test_a_boiler_is_asked_for_no_more_than_its_points_bear():
    mapping = site()
    mapping["devices"]["p"]["points"]["setpoint"]["stored"] = True
    mapping["devices"]["p"]["points"]["enable"]["switch_interval"] = "10min"
    boiler = parse_config(mapping).boilers["main"]
    assert (boiler.min_run.seconds, boiler.min_rest.seconds, boiler.long_cycles) == (
        600,
        600,
        False,
    )
