from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from custom_components.flowset.core.config import load_site, parse_config
from custom_components.flowset.stored.plan import plan_of
from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import add_helpers, add_plant, call, house, issues, running
from tests.support.waiting import free_port

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


@pytest.fixture
def upload(monkeypatch, tmp_path):
    """Stands in for a file that the frontend has uploaded; returns its id."""

    @contextmanager
    def uploaded(hass, file_id):
        yield tmp_path / "site.yaml"

    def upload(data):
        (tmp_path / "site.yaml").write_bytes(data)
        return "0123456789abcdef0123456789abcdef"

    monkeypatch.setattr("custom_components.flowset.flows.site_file.process_uploaded_file", uploaded)
    return upload


async def at_import(hass):
    return await (await Flow.set_up(hass)).to("site_file", boiler="site_file")


def essence(site):
    """Without what only the bridge has, and the names that Home Assistant fills in."""

    def unnamed(parts):
        return {key: replace(part, name=None) for key, part in parts.items()}

    groups = {group: unnamed(getattr(site, group)) for group in ("devices", "boilers", "circuits")}
    return replace(site, mqtt=None, web=None, bms=None, **groups)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
async def test_an_example_moves_in_and_out_unchanged(hass, socket_enabled, tmp_path, example):
    text = example.read_text().replace("port: 5020", f"port: {free_port()}")
    flow = await (await at_import(hass)).to("check", text=text)
    await flow.to("create_entry")
    entry = flow.step["result"]
    exported = (await Flow.options(hass, entry, "export")).shown["exported"]
    await hass.config_entries.async_unload(entry.entry_id)
    sites = []
    for content in (text, exported):
        (tmp_path / "site.yaml").write_text(content)
        sites.append(essence(await hass.async_add_executor_job(load_site, tmp_path / "site.yaml")))
    assert sites[0] == sites[1]


async def test_the_export_has_the_settings_in_force_and_names_what_stays(hass, broker, tmp_path):
    (tmp_path / "flowset/profiles").mkdir(parents=True)
    profile = {"version": 1, "title": "Mine", "source": "-", "on_silence": "-", "fails_safe": True}
    profile["device"] = {"points": {"air": {"topic": "air"}}}
    (tmp_path / "flowset/profiles/mine.yaml").write_text(yaml.dump(profile))
    mapping = house(devices={"d": {"profile": "mine"}}, hot_water__schedule="schedule.bath")
    entry = await add_plant(hass, mapping)
    await call(hass, "climate.set_temperature", "climate.radiators", temperature=22.5)
    flow = await Flow.options(hass, entry, "export")
    for thing in ("sensor.outdoor", "schedule.bath", "mine.yaml", "login", "learned"):
        assert thing in flow.texts["notes"]
        assert thing in "".join(x for x in flow.shown["exported"].splitlines() if x[0] == "#")
    exported = yaml.safe_load(flow.shown["exported"])
    site = parse_config(exported, profile_dir=tmp_path / "flowset/profiles")
    assert (site.circuits["radiators"].comfort, site.mqtt.host) == (22.5, "mock-broker")
    await flow.to("init")


def plain_house(**changes):
    points = {
        "outdoor": {"entity": "sensor.outdoor"},
        "flow_setpoint": {"entity": "input_number.setpoint"},
    }
    mapping = house(devices={"d": {"points": points}}, outdoor__sensor="d.outdoor", hot_water=None)
    return mapping | {"boilers": {"main": {"device": "d"}}} | changes


async def test_a_file_as_windows_saves_it_loses_only_the_bridges_sections(hass, upload):
    mapping = plain_house(
        name="Žižkov",
        mqtt={"host": "broker", "password": "hunter2", "port": "${PORT}"},
        web={"token": "hunter2"},
        bms={},
    )
    mapping["devices"]["e"] = {"points": {"air": {"topic": "air"}, "demand": {"bms": 0}}}
    mapping["circuits"]["radiators"] |= {"room_sensor": "e.air", "demand": "e.demand"}
    data = yaml.dump(mapping, allow_unicode=True).replace("\n", "\r\n").encode("utf-16")
    flow = await (await at_import(hass)).to("check", file=upload(data))
    for words in (
        "broker is left out",
        "web page",
        "Modbus server",
        "MQTT integration",
        "E: Demand",
    ):
        assert words in flow.texts["notes"]
    await flow.to("create_entry")
    assert flow.step["title"] == "Žižkov"
    assert "hunter2" not in str(plan_of(flow.step["result"]))


async def test_a_bad_file_is_refused_with_its_line(hass, upload):
    flow = await at_import(hass)
    await flow.refused("no_file")
    problem = await flow.refused("invalid", text="version: 1\noutdor: {}\n")
    assert "line 2" in problem and "did you mean 'outdoor'" in problem
    assert "upgrade Flowset" in await flow.refused("invalid", text="version: 2")
    assert "larger than 1 MB" in await flow.refused("invalid", file=upload(b"#" * 2_000_000))
    assert "file" not in flow.shown


async def test_a_file_replaces_a_plant_and_kept_parts_keep_their_settings(hass):
    entry = await add_plant(hass, house())
    await call(hass, "climate.set_temperature", "climate.radiators", temperature=22.5)
    flow = await Flow.set_up(hass, source="reconfigure", entry_id=entry.entry_id)
    await flow.to("check", text=yaml.dump(plain_house()))
    await flow.to("reconfigure_successful")
    await running(hass, entry)
    assert hass.states.get("water_heater.hot_water") is None
    assert entry.runtime_data.site.boilers["main"].device == "d"
    assert hass.states.get("climate.radiators").attributes["temperature"] == 22.5


async def test_an_import_names_an_entity_that_does_not_fit_and_keeps_the_preferences(hass):
    entry = await add_plant(hass, house(preferences={"dial": "lasting"}))
    hass.states.async_set("sensor.outdoor", 25)
    hass.states.async_set("number.shift", 0, {"min": -5, "max": 5})
    mapping = plain_house(time_zone=hass.config.time_zone)
    mapping["devices"]["d"]["points"]["flow_setpoint"]["entity"] = "number.shift"
    flow = await Flow.set_up(hass, source="reconfigure", entry_id=entry.entry_id)
    assert "expected keys and values" in await flow.refused("invalid", text="- version")
    await flow.to("check", text=yaml.dump(mapping))
    assert "shift takes a few degrees up or down" in flow.texts["notes"]
    assert "for no heat" in flow.texts["decision"]
    await flow.to("reconfigure_successful")
    await running(hass, entry)
    assert (entry.options["preferences"], "time_zone" in entry.options) == (
        {"dial": "lasting"},
        False,
    )
    assert "misfit" in issues(hass)
