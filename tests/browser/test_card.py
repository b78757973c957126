"""The card in a real Home Assistant, which controls the simulated house."""

import re
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from flowset_bridge.simulator import Model, weather
from flowset_bridge.simulator.examples import example_mapping
from tests.support.browser import MARKUP, complaints, preview_shift, promised
from tests.support.real_hass import RealHass, private_network
from tests.support.served_plant import served_plant
from tests.support.waiting import wait_for


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    site = example_mapping("house")
    # The curve alone makes the boiler's setpoint, at any hour of the day.
    del site["hot_water"], site["circuits"]["floor"]
    site["circuits"]["radiators"] |= {"name": MARKUP, "mode": "comfort", "room_feedback": False}
    site["boilers"]["main"]["long_cycles"] = False
    with (
        private_network(),
        served_plant(site, Model(), weather.steady(-5)) as plant,
        RealHass(tmp_path_factory.mktemp("hass")) as hass,
    ):
        hass.add_plant(plant.mapping)
        hass.ws("lovelace/dashboards/create", url_path="my-heating", title="Heating")
        with hass.page(1280, 1000) as page:
            yield SimpleNamespace(hass=hass, plant=plant, page=page)


def show(home, *cards):
    config = {"views": [{"type": "sections", "sections": [{"type": "grid", "cards": cards}]}]}
    home.hass.ws("lovelace/config/save", url_path="my-heating", config=config)
    home.page.goto(f"{home.hass.url}/my-heating/0")


def test_the_boiler_follows_a_curve_tuned_on_the_card(home):
    page, problems = home.page, complaints(home.page)
    show(home, {"type": "custom:flowset-card"})
    expect(page.get_by_role("heading", name=MARKUP, exact=True)).to_be_visible()
    expect(page.locator(".why")).to_have_text("Heating to the comfort temperature.")

    def setpoint():
        return home.plant.outputs["boiler.flow_setpoint"]

    preview_shift(page, 8)
    wait_for(lambda: promised(page)[1] - promised(page)[0] == pytest.approx(4, abs=0.11))
    before, after = promised(page)
    wait_for(lambda: setpoint() == pytest.approx(before, abs=1), setpoint)
    page.get_by_role("button", name="Apply").click()
    wait_for(lambda: setpoint() == pytest.approx(after, abs=1), setpoint)
    assert page.locator("flowset-card img").count() == 0
    assert not problems and not home.hass.complaints()


def test_an_alarm_is_acknowledged_on_the_card_and_stays_in_its_history(home):
    page, forced = home.page, home.plant.plant.forced
    show(home, {"type": "custom:flowset-card"})
    forced["boiler.flow"] = None
    notice = page.locator(".notice", has_text="Flow sensor lost")
    notice.get_by_role("button", name="Acknowledge").click()
    expect(notice).to_contain_text("acknowledged")
    del forced["boiler.flow"]
    page.get_by_text("Past alarms").click()
    expect(page.locator("flowset-past-alarms")).to_contain_text("Flow sensor lost")


def test_a_holiday_begins_and_ends_in_plain_sight(home):
    page = home.page
    show(home, {"type": "custom:flowset-card"})
    page.get_by_role("button", name="Holiday").click()
    back = datetime.now(UTC) + timedelta(days=9)
    page.get_by_label("Holiday until").fill(f"{back:%Y-%m-%dT%H:%M}")
    page.keyboard.press("Enter")
    notice = page.locator(".notice", has_text="Holiday until")
    notice.get_by_role("button", name="End").click()
    expect(notice).to_have_count(0)


def test_it_is_in_the_picker_and_has_a_visual_editor(home):
    page = home.page
    show(home)
    page.goto(f"{home.hass.url}/my-heating/0?edit=1")
    page.get_by_role("button", name="Add card").first.click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker input").fill("Flowset")
    page.locator("hui-card-picker .card", has_text="Flowset").locator(".overlay").click()

    preview = page.locator("hui-dialog-edit-card flowset-card")
    expect(preview).to_contain_text("Last 24 hours")
    page.locator("hui-form-editor").get_by_text("Last 24 hours").click()
    expect(preview).not_to_contain_text("Last 24 hours")
    page.get_by_role("button", name="Save").click()

    def cards():
        config = home.hass.ws("lovelace/config", url_path="my-heating")
        return config["views"][0]["sections"][0]["cards"]

    assert wait_for(cards) == [{"type": "custom:flowset-card", "hide": ["history"]}]


def test_it_follows_the_language_and_units_through_a_reload_of_the_plant(home):
    page, hass = home.page, home.hass
    show(home, {"type": "custom:flowset-card"})
    expect(page.get_by_role("spinbutton", name="Comfort temperature")).to_have_value("21.0\xa0°C")
    hass.ws("config/core/update", unit_system="us_customary")
    hass.ws("frontend/set_user_data", key="language", value={"language": "de"})

    expect(page.locator("flowset-card")).to_contain_text("Heizkurve")
    comfort = page.get_by_role("spinbutton", name=re.compile("Komfort"))
    expect(comfort).to_have_value("69,8\xa0°F")
    expect(comfort).to_be_editable()
    comfort.press("ArrowUp")
    climate = next(name for name in hass.states() if name.startswith("climate."))
    wait_for(lambda: hass.states()[climate]["attributes"].get("temperature") == 71)

    # A difference has no offset: 9 °F is 5 K.
    page.get_by_role("button", name="Anpassen").click()
    page.get_by_role("spinbutton", name="Kurvenverschiebung").fill("9")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Übernehmen", exact=True).click()
    expect(page.get_by_role("button", name="Anpassen")).to_be_focused()
    tuned = hass.ws("flowset/curve", circuit="radiators")
    assert tuned["typed"] == hass.ws("flowset/curve", circuit="radiators", shift=5)["typed"]
