"""How people are told of an alarm."""

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import (
    CELSIUS,
    add_helpers,
    add_plant,
    attributes,
    call,
    house,
    issues,
    reaches,
    register,
    running,
    state,
    time_passes,
    until,
)

EVENT, ALARM = "event.elm_alarm_report", "binary_sensor.elm_alarm"
HALL = CELSIUS | {"friendly_name": "Hall thermometer"}


@pytest.fixture
async def entry(hass):
    await add_helpers(hass)
    register(hass, "notify.phone", "unknown")
    hass.states.async_set("sensor.room", 20, HALL)
    mapping = house(circuits__radiators__room_sensor="sensor.room")
    mapping["boilers"]["main"]["fault"] = "input_boolean.a"
    entry = await add_plant(hass, mapping)
    flow = await Flow.options(hass, entry, "notifications")
    await flow.to("create_entry", notify=["notify.phone"])
    await running(hass, entry)
    return entry


@pytest.fixture
def sent(hass):
    return async_mock_service(hass, "notify", "send_message")


async def room(hass, value):
    hass.states.async_set("sensor.room", value, HALL)
    await reaches(hass, ALARM, "on" if value == "unavailable" else "off")


async def test_an_alarm_that_lasts_is_told_in_words_and_so_is_its_end(hass, entry, sent):
    await room(hass, "unavailable")
    await room(hass, 20)
    await time_passes(hass)
    assert (state(hass, EVENT), sent) == ("unknown", [])

    await room(hass, "unavailable")
    await time_passes(hass)
    shown = attributes(hass, EVENT, "event_type", "code", "severity", "subject")
    assert shown == ("raised", "room_sensor_lost", "warning", "Hall thermometer")
    assert sent[0].data["title"] == "Elm: Room sensor lost"
    assert sent[0].data["message"].startswith("Hall thermometer gives no reading.")
    await call(hass, "button.press", "button.elm_acknowledge_alarms")
    assert attributes(hass, EVENT, "event_type") == ("acknowledged",)
    await room(hass, 20)
    await until(lambda: len(sent) == 2)
    assert sent[1].data["message"] == "Over: Room sensor lost, Hall thermometer."

    # The same warning again waits for its hour.
    await room(hass, "unavailable")
    await time_passes(hass)
    assert len(sent) == 2
    await time_passes(hass, 3600)
    assert len(sent) == 3


async def test_new_names_are_followed_and_a_change_tells_nothing_twice(hass, entry, sent):
    await call(hass, "input_boolean.turn_on", "input_boolean.a")
    await reaches(hass, ALARM, "on")
    er.async_get(hass).async_update_entity("notify.phone", new_entity_id="notify.mobile")
    hass.states.async_set("notify.mobile", "unknown")
    await running(hass, entry)
    await time_passes(hass)
    boiler = er.async_get(hass).async_get("sensor.boiler_reason").device_id
    dr.async_get(hass).async_update_device(boiler, name_by_user="Old Faithful")
    assert issues(hass)["boiler_fault"].translation_placeholders["subject"] == "Old Faithful"
    await (await Flow.options(hass, entry, "protection")).to("create_entry", frost_room=9)
    await running(hass, entry)
    await time_passes(hass)
    assert [each.data["entity_id"] for each in sent] == ["notify.mobile"]


@pytest.mark.parametrize("why", ["no route", "it is unavailable"])
async def test_a_message_that_cannot_be_sent_is_logged(hass, entry, caplog, why):
    async_mock_service(hass, "notify", "send_message", raise_exception=HomeAssistantError(why))
    if why != "no route":
        hass.states.async_remove("notify.phone")
    await room(hass, "unavailable")
    await time_passes(hass)
    assert f"Cannot notify notify.phone of an alarm: {why}" in caplog.text
    assert "room_sensor_lost" in issues(hass)
