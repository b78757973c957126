"""The bridge's page in a real browser."""

import json
import re
import subprocess
import sys
import time
from contextlib import closing

import pytest
import yaml
from playwright.sync_api import expect
from pymodbus.client import ModbusTcpClient

from flowset_bridge.daemon.history.records import Batch, Column, sample
from flowset_bridge.daemon.history.writer import Writer
from tests.support.browser import MARKUP, chromium, complaints, overflowing, preview_shift, promised
from tests.support.daemon import OUTDOOR, SETPOINT, TANK, VALVE, DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.waiting import free_port, wait_for

TOKEN = "a-token-for-the-tests"


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser):
    """A phone."""
    viewport = {"width": 360, "height": 740}
    with closing(browser.new_context(viewport=viewport, has_touch=True, locale="en-GB")) as context:
        yield context.new_page()


@pytest.fixture
def demo(request):
    """The page's address and the simulated boiler."""
    example = getattr(request, "param", "house")
    command = [sys.executable, "-m", "flowset_bridge", "demo", example, "--speed", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            said = ""
            while not (modbus := re.search(r"Modbus TCP: 127\.0\.0\.1:(\d+)", said)):
                line = process.stdout.readline()
                assert line, said
                said += line
            with ModbusTcpClient("127.0.0.1", port=int(modbus[1]), timeout=20) as boiler:
                yield re.search(r"Page: (\S+)", said)[1], boiler
        finally:
            process.terminate()


@pytest.fixture
def bridge(tmp_path):
    """A daemon whose names are markup."""
    with ModbusServer() as device:
        site = house(device, name=MARKUP, web={"port": free_port(), "token": TOKEN})
        site["circuits"]["radiators"] |= {"name": MARKUP, "room_sensor": "boiler.room"}
        site["devices"]["boiler"]["points"]["room"] = {"input": 3, "scale": 0.1}
        site["boilers"]["main"] |= {"name": f"$& {MARKUP}", "fault": "boiler.lockout"}
        site["devices"]["boiler"]["points"]["lockout"] = {"discrete": 0}
        site["devices"]["boiler"]["points"] |= {
            "flame": {"discrete": 1},
            "boiler_pump": {"coil": 2},
        }
        device.input[3], device.discrete[1] = 200, 1
        with DaemonProcess(tmp_path, site) as daemon:
            daemon.device, daemon.url = device, f"http://127.0.0.1:{site['web']['port']}/"
            yield daemon


def stored(page, bridge):
    return page.request.get(f"{bridge.url}api/state").json()["circuits"]["radiators"]


def test_the_demos_boiler_follows_a_curve_tuned_by_keyboard(page, demo):
    url, boiler = demo
    problems, requests = complaints(page), []
    page.on("request", lambda request: requests.append(request.url))
    page.set_viewport_size({"width": 1280, "height": 900})
    page.goto(url)

    def setpoint():
        return boiler.read_holding_registers(0).registers[0] / 10

    # With these off, the curve alone makes the setpoint.
    page.get_by_text("All values and settings").click()
    for name in ("Room feedback", "Optimum start"):
        page.get_by_role("switch", name=name).press("Space")
        expect(page.get_by_role("switch", name=name)).not_to_be_checked()
    page.get_by_role("button", name="Comfort", exact=True).press("Enter")
    expect(page.locator(".why")).to_have_text("Heating to the comfort temperature.")

    preview_shift(page, 8)
    wait_for(lambda: promised(page)[1] - promised(page)[0] == pytest.approx(4, abs=0.11))
    before, after = promised(page)
    wait_for(lambda: setpoint() == pytest.approx(before, abs=1), setpoint)
    for key in ("Tab", "Tab", "Tab", "Enter"):  # past steepness and Cancel, to Apply
        page.keyboard.press(key)
    wait_for(lambda: setpoint() == pytest.approx(after, abs=1), setpoint)
    expect(page.get_by_role("button", name="Tune")).to_be_focused()

    page.get_by_text("for commissioning").click()
    row = page.get_by_role("row", name="boiler.flow_setpoint")
    expect(row).to_contain_text(re.compile(rf"holding 0.*{setpoint():.1f}\s°C, \d+ s ago"))
    assert "token" not in page.url and not problems
    assert all(request.startswith(page.url) for request in requests)


@pytest.mark.parametrize("demo", ["heat-pump"], indirect=True)
def test_a_heat_pumps_coming_day_is_drawn_from_its_prices(page, demo):
    problems, ahead = complaints(page), page.locator("flowset-ahead")
    page.goto(demo[0])
    expect(ahead).to_contain_text(re.compile(r"Next charge of the tank: .*\d:\d\d"))
    expect(ahead).to_contain_text(re.compile(r"Price0\.\d{3}\sEUR/kWh"))
    expect(ahead.locator(".area, .charge").first).to_be_visible()
    now = ahead.locator(".legend").first.inner_text()
    ahead.locator(".lanes").tap(position={"x": 160, "y": 60})
    expect(ahead.locator("small")).to_have_text(re.compile(r"1[678]:\d\d"))
    assert ahead.locator(".legend").first.inner_text() != now

    page.locator(".tile.boiler").tap()
    expect(page.locator("flowset-entries")).to_contain_text("Compressor")
    expect(page.locator(".entry", has_text="Power drawn")).to_contain_text("kW")
    expect(page.locator(".tile.burning")).to_have_count(0)
    assert overflowing(page) == 0 and not problems

    page.get_by_text("for commissioning").tap()
    series = page.get_by_role("row", name="forecasts.price").locator("small")
    expect(series).to_have_text(re.compile(r"a series of 0\.\d+ to 0\.\d+ from 2027-01-16 "))


@pytest.mark.parametrize("demo", ["valves"], indirect=True)
def test_the_room_that_sets_the_flow_can_be_left_out(page, demo):
    problems, rooms = complaints(page), page.locator("flowset-rooms li")
    page.goto(demo[0])
    expect(rooms).to_have_count(5)
    name = rooms.filter(has=page.locator(".leads")).locator("b").first.inner_text()
    room = rooms.filter(has_text=name)
    room.locator("summary").tap()
    room.get_by_role("switch", name="May set the flow").tap()
    expect(room.locator("summary")).to_contain_text("Left out")
    expect(room.locator(".leads")).to_have_count(0)
    expect(page.locator("flowset-ahead")).to_have_count(0)
    assert overflowing(page) == 0 and not problems


def test_a_driven_room_gets_a_target_and_a_schedule_of_its_own(page, bridge):
    site = yaml.safe_load(bridge.site_file.read_text())
    site["devices"]["boiler"]["points"]["relay"] = {"coil": 5}
    study = {"name": MARKUP, "temperature": "boiler.room", "actuator": "boiler.relay"}
    week = {"daily": ["05:00-07:00"]}
    circuit = {"zones": {"study": study}, "comfort": 18, "mode": "comfort", "schedule": week}
    site["circuits"]["radiators"] |= circuit
    assert bridge.reload(site)
    problems, room = complaints(page), page.locator("flowset-rooms")
    page.goto(f"{bridge.url}#token={TOKEN}")
    room.locator("summary").tap()
    room.get_by_role("spinbutton", name="Comfort temperature").fill("23")
    page.keyboard.press("Enter")
    wait_for(lambda: bridge.device.coil[5])
    expect(room.locator("summary")).to_contain_text("valve open")
    room.get_by_role("button", name="Edit the schedule").tap()
    page.get_by_label("Until").fill("09:00")
    page.get_by_role("button", name="Save").tap()
    own = wait_for(lambda: stored(page, bridge)["zones"]["study"]["schedule"])
    assert (own["mon"], own["tue"]) == (["05:00-09:00"], ["05:00-07:00"])
    assert page.locator("img").count() == 0 and not problems


def test_the_two_step_test_runs_fails_and_offers_its_result(page, bridge):
    problems, learning = complaints(page), page.locator("flowset-learning")
    page.goto(bridge.url)
    page.get_by_label("Enter the token").fill(TOKEN)
    page.get_by_role("button", name="Unlock").tap()
    learning.locator("summary").tap()
    page.get_by_role("button", name="Start two-step test").tap()
    expect(learning).to_contain_text("Holding the higher flow temperature")
    page.get_by_role("button", name="Boost", exact=True).tap()
    expect(learning).to_contain_text("A boost or a holiday began")
    assert not problems

    # A result takes days, so it comes from the saved state.
    bridge.stop()
    file = bridge.state_dir / "state.json"
    state = json.loads(file.read_text())
    tuning = state["plant"]["circuits"]["radiators"]["tuning"]
    tuning["two_step"] |= {"state": "done", "failure": "none", "constant": 2.2}
    tuning["planner"]["curve"]["offset"] = 3.0
    file.write_text(json.dumps(state))
    bridge.start()
    expect(learning).to_contain_text("Measured constant: 2.20")
    assert overflowing(page) == 0

    expect(page.get_by_role("button", name="Adopt learned curve")).to_be_enabled()
    page.get_by_role("button", name="Reset learning").tap()
    page.get_by_role("button", name="Yes, forget it").tap()
    expect(page.get_by_role("button", name="Adopt learned curve")).to_be_disabled()
    page.get_by_role("button", name="Adopt measured constant").tap()
    expect(learning).not_to_contain_text("Measured constant")
    assert stored(page, bridge)["curve"]["steepness"] < 0.8


def test_a_phone_unlocks_it_and_changes_everything_by_touch(page, bridge):
    problems = complaints(page)
    page.goto(bridge.url)
    expect(page.get_by_role("button", name="Reduced", exact=True)).to_be_disabled()
    for token, shown in (("not-the-token", "That is not the token."), (TOKEN, "Lock")):
        page.get_by_label("Enter the token").fill(token)
        page.get_by_role("button", name="Unlock").tap()
        expect(page.get_by_text(shown, exact=True)).to_be_visible()

    for _ in range(2):
        page.get_by_role("button", name="Comfort temperature: raise").tap()
    wait_for(lambda: stored(page, bridge)["comfort"] == 21)

    page.get_by_role("button", name="Tune").tap()
    page.locator("input[type=range]").first.tap(position={"x": 40, "y": 20})
    expect(page.locator("flowset-curve-chart")).to_contain_text("Preview")
    assert stored(page, bridge)["curve"]["shift"] == 0 and overflowing(page) == 0
    written = bridge.device.holding[SETPOINT]
    page.get_by_role("button", name="Apply").tap()
    wait_for(lambda: bridge.device.holding[SETPOINT] < written - 20)

    page.get_by_text("Learning", exact=True).tap()
    page.get_by_role("switch", name="Learning").tap()
    page.get_by_role("button", name="Start two-step test").tap()
    expect(page.locator("flowset-learning")).to_contain_text("Holding the higher flow temperature")
    page.get_by_role("button", name="Cancel two-step test").tap()
    expect(page.get_by_role("button", name="Start two-step test")).to_be_visible()
    assert stored(page, bridge)["learning"] is False

    page.get_by_role("button", name=f"Edit the schedule: {MARKUP}").tap()
    page.get_by_label("From").fill("22:00")
    page.get_by_role("button", name="Mon–Fri").tap()
    page.get_by_role("button", name="Sun", exact=True).tap()
    page.get_by_role("button", name="Remove this time").tap()
    page.get_by_role("button", name="Save").tap()
    expect(page.get_by_role("dialog")).to_have_count(0)
    week = list(stored(page, bridge)["schedule"].values())
    assert week == [["22:00-24:00"]] * 5 + [["00:00-24:00"], []]

    bridge.device.input[TANK] = 520
    page.get_by_role("button", name="Hot water 52.0°").tap()
    page.get_by_role("button", name="Charge now").tap()
    wait_for(lambda: bridge.device.coil[VALVE])
    expect(page.locator(".why")).to_have_text("Charging once, as you asked.")
    assert not problems


def test_updates_leave_an_edit_alone_and_names_stay_text(page, bridge):
    problems = complaints(page)
    page.goto(f"{bridge.url}#token={TOKEN}")
    comfort = page.get_by_role("spinbutton", name="Comfort temperature")
    comfort.fill("22,")
    bridge.device.input[OUTDOOR], bridge.device.discrete[0] = 15, 1
    expect(page.locator("header")).to_contain_text("1.5 °C")
    expect(page.get_by_role("alert")).to_contain_text(f"$& {MARKUP} reports a fault")
    expect(comfort).to_be_focused()
    page.keyboard.type("5\n")
    wait_for(lambda: stored(page, bridge)["comfort"] == 22.5)

    comfort.fill("225")
    comfort.press("Enter")
    expect(page.locator(".refusal")).to_contain_text("use 5.0 °C to 30.0 °C")
    expect(comfort).to_have_value("22.5\xa0°C")
    expect(page.get_by_role("heading", name=MARKUP, exact=True)).to_have_count(2)
    assert page.locator("img").count() == 0 and overflowing(page) == 0 and not problems


def test_an_alarm_is_acknowledged_and_then_is_history(page, bridge):
    problems, alert = complaints(page), page.locator("flowset-notices")
    page.goto(f"{bridge.url}#token={TOKEN}")
    bridge.device.discrete[0], bridge.device.input[3] = 1, 0x8000
    expect(alert.locator(".warning")).to_contain_text("Warning since")
    alert.locator(".critical").get_by_role("button", name="Acknowledge").tap()
    expect(alert.locator(".critical")).to_contain_text("by HTTP from 127.0.0.1")
    expect(alert.get_by_role("button")).to_have_count(1)
    bridge.device.discrete[0] = 0
    page.get_by_text("Past alarms: 1").tap()
    expect(page.locator("flowset-past-alarms")).to_contain_text(f"Heat source fault · $& {MARKUP}")
    assert overflowing(page) == 0 and not problems


def test_an_offline_boiler_shows_no_flame_and_no_pump(page, bridge):
    page.goto(bridge.url)
    tile, pump = page.locator(".tile.boiler"), page.locator(".entry", has_text="Pump")
    tile.tap()
    expect(tile).to_have_class(re.compile("burning"))
    expect(pump).to_contain_text("Yes")
    bridge.device.fault = "hang_up"
    expect(tile).to_contain_text("State unknown")
    expect(page.locator(".tile.burning, .tile.active, .pipe.active")).to_have_count(0)
    expect(page.locator("flowset-entries")).not_to_contain_text("Yes")


def test_outputs_are_put_in_hand_and_given_back(page, bridge):
    page.goto(f"{bridge.url}#token={TOKEN}")
    page.get_by_text("Test the wiring").tap()
    valve = page.locator("flowset-hand li", has_text="dhw_valve")
    valve.get_by_role("button", name="On").tap()
    wait_for(lambda: bridge.device.coil[VALVE])
    expect(page.locator("flowset-notices")).to_contain_text("boiler.dhw_valve: On until")
    valve.get_by_role("button", name="End").tap()
    wait_for(lambda: not bridge.device.coil[VALVE])

    setpoint = page.get_by_label("boiler.flow_setpoint")
    setpoint.fill("445")
    setpoint.press("Enter")
    expect(page.locator("flowset-hand")).to_contain_text("use 0 to 80 °C")
    setpoint.fill("44,5")
    setpoint.press("Enter")
    wait_for(lambda: bridge.device.holding[SETPOINT] == 445)
    page.locator("flowset-notices").get_by_role("button", name="End").tap()
    wait_for(lambda: bridge.device.holding[SETPOINT] > 500)
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_a_temporary_target_starts_from_the_one_that_holds_and_away_is_shown(page, bridge):
    page.goto(f"{bridge.url}#token={TOKEN}")
    expect(page.locator(".why")).to_contain_text("comfort")
    page.get_by_role("button", name="Temporary room target: raise").tap()
    wait_for(lambda: stored(page, bridge)["override"] == 20.5)
    page.locator(".override").get_by_role("button", name="End").tap()
    expect(page.get_by_role("spinbutton", name="Temporary room target")).to_have_value("–")
    page.locator(".outdoor").tap()
    page.get_by_role("switch", name="Away").tap()
    expect(page.locator("flowset-notices")).to_contain_text("Away")


def test_the_curves_label_stays_off_its_line(page, bridge):
    covered = """chart => {
        const box = chart.querySelector("text.now").getBBox(), line = chart.querySelector(".line");
        const length = line.getTotalLength();
        const points = Array.from({length}, (_, n) => line.getPointAtLength(n));
        return box.x + box.width > chart.clientWidth || box.y < 0 || points.some(({x, y}) =>
            x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height);
    }"""
    site = yaml.safe_load(bridge.site_file.read_text())
    site["outdoor"]["damping"] = "0s"
    assert bridge.reload(site)
    page.goto(bridge.url)
    chart = page.locator("flowset-curve-chart svg")
    for outdoor in (-18, -9, 2, 9, 16, 22):
        bridge.device.input[OUTDOOR] = 10 * outdoor
        expect(chart.locator("text.now")).to_contain_text(f"{abs(outdoor)}.0°")
        assert not chart.evaluate(covered), outdoor


def test_it_says_when_the_daemon_is_lost_and_finds_it_again(page, bridge):
    page.goto(f"{bridge.url}#token={TOKEN}")
    off = page.get_by_role("button", name="Off", exact=True)
    expect(off).to_be_enabled()
    bridge.kill()
    expect(page.get_by_role("alert")).to_contain_text("No connection to Flowset")
    expect(off).to_be_disabled()
    bridge.start()
    off.tap()
    expect(page.locator(".why")).to_contain_text("The heating is off")


def test_the_chart_reaches_back_a_year(page, bridge):
    layout, hour = (Column("outdoor.temperature"),), int(time.time()) // 3600
    past = [
        sample((hour - n) * 3600, layout, {"outdoor.temperature": -7}) for n in range(1, 9000, 9)
    ]
    bridge.stop()
    with closing(Writer(bridge.state_dir)) as writer:
        writer.write(Batch(past))
    bridge.start()
    problems, chart = complaints(page), page.locator("flowset-history")
    page.goto(bridge.url)
    for span, title, mark in (
        ("Week", "7 days", "Wed"),
        ("Month", "30 days", r"\d [A-Z]"),
        ("Year", "12 months", "Mar|May"),
    ):
        chart.get_by_role("button", name=span).tap()
        expect(chart.get_by_role("heading")).to_have_text(f"Last {title}")
        expect(chart.locator("svg").last).to_contain_text(re.compile(mark))
    expect(chart).to_contain_text("Daily means")
    chart.locator(".lanes").tap(position={"x": 100, "y": 60})
    expect(chart.locator("small")).to_have_text(re.compile(r"\d+ \w+ 20\d\d"))
    expect(chart).to_contain_text("Outdoor−7.0°")
    assert overflowing(page) == 0 and not problems


def test_a_refused_reload_shows_until_one_is_taken(page, bridge):
    good, notice = bridge.site_file.read_text(), page.locator(".trouble")
    page.goto(bridge.url)
    assert not bridge.reload(f"{good}\n<img>: 1")
    expect(notice).to_contain_text("The site file was refused")
    expect(notice).not_to_contain_text("unknown key")
    page.get_by_label("Enter the token").fill(TOKEN)
    page.get_by_role("button", name="Unlock").tap()
    expect(notice).to_contain_text("<img>: unknown key")
    assert bridge.reload(good)
    expect(notice).to_have_count(0)


def test_a_history_that_cannot_be_written_is_shown(page, bridge):
    page.goto(bridge.url)
    expect(page.locator("flowset-dashboard")).to_be_visible()
    expect(page.locator(".trouble")).to_have_count(0)
    bridge.stop()
    (bridge.state_dir / "history.db").unlink(missing_ok=True)
    (bridge.state_dir / "history.db").mkdir()
    bridge.start()
    expect(page.locator(".trouble")).to_contain_text("The history is not being recorded")


def test_every_language_has_every_word(page, bridge):
    page.goto(bridge.url)

    def blanks(language):
        words = page.evaluate(f"import('./static/words/{language}.js').then(m => m.default)")
        return {name: set(re.findall(r"{\w+}", text)) for name, text in words.items()}

    assert blanks("cs") == blanks("de") == blanks("en") != {}
