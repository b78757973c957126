"""Devices in a site file, and profiles beside it."""

import json
import shutil
from datetime import timedelta
from pathlib import Path

import pytest
from click.testing import CliRunner

from flowset.core.config.devices import list_profiles, parse_devices, profile_texts
from flowset.core.config.yaml_file import load_yaml
from flowset.core.errors import ConfigError
from flowset_bridge.cli import main

SAMPLE = Path(__file__).parents[2] / "fixtures" / "profile-v1.yaml"
GTW = "profile: remeha-gtw08, modbus: {host: a}"


def parse(device, folder=None):
    return parse_devices(load_yaml(f"d: {{{device}}}".encode(), "site").data, folder)["d"]


def point(keys):
    return f"modbus: {{host: a}}, points: {{p: {{{keys}}}}}"


@pytest.mark.parametrize(
    ("device", "key", "message"),
    [
        ("name: x", "points", "add `points` or a `profile`"),
        ("points: {p: {input: 1}}", "modbus", "add `modbus"),
        ("profile: lg-therma-v", "modbus", "add `modbus"),
        ("profile: remeha-gtw8", "profile", "did you mean 'remeha-gtw08'"),
        ("profile: ../profiles/ems-esp", "profile", "there is no profile"),
        ("profile: otgw-firmware", "parameters.node", "required"),
        ("profile: ems-esp, parameters: {prefx: a}", "parameters.prefx", "did you mean 'prefix'"),
        ("profile: ems-esp, parameters: {prefix: a/#}", "parameters.prefix", "remove the + or #"),
        ("profile: ems-esp, points: [a]", "points", "expected keys and values"),
        ("profile: ems-esp, points: {online: false}", "valid_if", "no point 'online'"),
        (f"{GTW}, parameters: {{tank_zone: 13}}", "parameters.tank_zone", "use 1 to 12"),
        ("profile: lg-therma-v, modbus: {host: a, serial: b}", "modbus.host", "either"),
        ("profile: lg-therma-v, modbus: {host: 'a:502'}", "modbus.host", "under `port`"),
        ("profile: lg-therma-v, modbus: {serial: a, unit: 0}", "modbus.unit", "every device"),
        (point("holdng: 1"), "points.p.holdng", "did you mean 'holding'"),
        (point("scale: 0.1"), "points.p.topic", "has no address"),
        (point("input: 1, topic: a"), "points.p.topic", "keep one"),
        (point("input: 65535, type: int32"), "points.p.input", "past the last address"),
        (point("input: 1, scale: 0"), "points.p.scale", "cannot be 0"),
        (point("input: 1, bit: 16"), "points.p.bit", "count from 0"),
        (point("input: 1, path: a"), "points.p.path", "needs `topic`"),
        (point("input: 1, invalid: [none]"), "points.p.invalid", "expected numbers"),
        (point("input: 1, repeat: 10s"), "points.p.repeat", "can be written"),
        (point("holding: 1, repeat: 10s, stored: true"), "points.p.repeat", "wear out"),
        (point("holding: 1, daily_budget: 5"), "points.p.daily_budget", "add `stored: true`"),
        (point("holding: 1, min: 50, max: 40"), "points.p.min", "above max"),
        (point("holding: 1, line: [[20, 5], [20, 9]]"), "points.p.line", "must differ"),
        (point("holding: 1, read_back: q"), "points.p.read_back", "no point 'q'"),
        (point("holding: 1") + ", hand_back: {p: restor}", "hand_back.p", "restore or silence"),
        (point("command_topic: a") + ", hand_back: {p: restore}", "hand_back.p", "cannot be read"),
        (point("command_topic: a/+/b"), "points.p.command_topic", "remove the + or #"),
        (point("command_topic: a, payload: '{\"t\": {val}}'"), "points.p.payload", "{value}"),
        (point("topic: a/b#"), "points.p.topic", "whole level"),
        (point("topic: a, unit: furlong"), "points.p.unit", "not known"),
        (point("entity: Outdoor"), "points.p.entity", "such as sensor.outdoor"),
        (point("bms: 100"), "points.p.bms", "use 0 to 99"),
    ],
)
def test_a_mistake_is_named_with_its_mend(device, key, message):
    with pytest.raises(ConfigError) as caught:
        parse(device)
    (problem,) = caught.value.problems
    assert problem.key == f"devices.d.{key}"
    assert message in problem.message


def test_one_serial_line_has_one_speed():
    profiles = {"a": "acv-prestige", "b": "waveshare-relay"}
    devices = {name: {"profile": p, "modbus": {"serial": "/dev/x"}} for name, p in profiles.items()}
    with pytest.raises(ConfigError, match=r"devices\.b\.modbus: shares its port with 'a'"):
        parse_devices(devices, None)


def test_a_site_adds_to_replaces_and_removes_a_profiles_points():
    points = "flow_setpoint: {repeat: 5s}, flow: {topic: f}, dhw_enable: false, extra: {coil: 1}"
    device = parse(f"profile: remeha-gtw08, modbus: {{host: a, parity: E}}, points: {{{points}}}")
    setpoint = device.points["flow_setpoint"]
    assert (setpoint.holding, setpoint.repeat) == (257, timedelta(seconds=5))
    assert (device.points["flow"].holding, device.points["flow"].scale) == (None, 1)
    assert device.points.keys() & {"dhw_enable", "tank", "extra"} == {"extra"}
    assert (device.modbus.unit, device.modbus.parity) == (100, "even")
    assert parse(GTW).points["flow_setpoint"].repeat == timedelta(seconds=30)


@pytest.mark.parametrize("name", list_profiles())
def test_every_profile_keeps_the_rules(name):
    profile = list_profiles()[name]
    texts = profile_texts(profile)
    assert "not tried on hardware" in texts["status"] and all(texts.values())
    if profile.role == "boiler":
        assert "heat_enable" in profile.points
        assert ("flow_setpoint" in profile.points) != ("flow_offset" in profile.points)
    assert profile.fails_safe or profile.role != "sensor"


def test_a_profile_of_version_1_beside_the_site_is_used(tmp_path):
    shutil.copy(SAMPLE, tmp_path / "ems-esp.yaml")
    device = parse("profile: ems-esp, modbus: {host: a}, parameters: {zone: 3}", tmp_path)
    assert (device.points["flow"].address, device.modbus.unit) == (140, 10)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("on_silence", "on_silense", "line 6: on_silense: unknown key; did you mean 'on_silence'"),
        ("version: 1", "version: 2", "newer than this release"),
        ("stride: 20", "stride: 0", "device.points.flow.stride"),
        ('"{zone}"', '"{zon}"', "device.points.flow.index"),
        ("default: 1", "default: 9", "parameters.zone"),
    ],
)
def test_a_mistake_in_a_users_profile_names_its_file(tmp_path, old, new, message):
    (tmp_path / "mine.yaml").write_text(SAMPLE.read_text().replace(old, new))
    result = CliRunner().invoke(main, ["profiles", "--dir", str(tmp_path)])
    assert result.exit_code == 2
    assert "mine.yaml" in result.stderr and message in result.stderr
    with pytest.raises(ConfigError, match=r"mine\.yaml"):
        parse("profile: mine, modbus: {host: a}", tmp_path)


def test_the_command_lists_every_profile_and_suggests_a_name():
    listed = json.loads(CliRunner().invoke(main, ["profiles", "--json"]).stdout)
    assert listed.keys() == list_profiles().keys()
    assert listed["otgw-firmware"]["parameters"]["node"]["required"] is True
    assert "lochinvar" in CliRunner().invoke(main, ["profiles"]).stdout
    slip = CliRunner().invoke(main, ["profiles", "emsesp"])
    assert (slip.exit_code, "did you mean 'ems-esp'" in slip.stderr) == (2, True)


@pytest.mark.parametrize("name", list_profiles())
def test_what_the_command_offers_to_paste_is_a_valid_device(name):
    pasted = CliRunner().invoke(main, ["profiles", name]).stdout.partition("\n# For")[2]
    (device,) = parse_devices(load_yaml(f"#{pasted}".encode(), "site").data, None).values()
    assert device.profile == name
