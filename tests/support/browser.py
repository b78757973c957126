"""The system's Chromium, and what both shells' browser tests do in it."""

import re
import shutil
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

MARKUP = "<img src=x onerror=alert(1)>"

expect.set_options(timeout=30_000)


@contextmanager
def chromium():
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    assert program, "These tests need Chromium on PATH; `scripts/test browser` installs it."
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=program, args=["--disable-background-networking", "--no-proxy-server"]
        )
        try:
            yield browser
        finally:
            browser.close()


def complaints(page):
    """A list that gathers the page's console errors, uncaught exceptions and alert boxes."""
    found = []

    def on_console(message):
        if message.type == "error":
            found.append(f"{message.text} ({message.location['url']})")

    def on_dialog(dialog):
        found.append(f"dialog: {dialog.message}")
        dialog.dismiss()

    page.on("console", on_console)
    page.on("pageerror", lambda error: found.append(error.stack or str(error)))
    page.on("dialog", on_dialog)
    return found


def preview_shift(page, presses):
    """Raise the curve's shift by keyboard, and wait until the core has drawn that."""
    page.get_by_role("button", name="Tune").press("Enter")
    shift = page.get_by_role("spinbutton", name="Curve shift")
    for _ in range(presses):
        shift.press("ArrowUp")
    expect(page.locator("flowset-curve-chart")).to_contain_text("Preview")


def promised(page):
    """The flow temperature that the tuning panel shows for now, and for after applying."""
    text = page.locator("flowset-curve output").inner_text()
    return [float(number) for number in re.findall(r"\d+\.\d", text)]


def overflowing(page):
    """How far the dashboard's content reaches beyond its own width."""
    return page.locator(".dashboard").evaluate("node => node.scrollWidth - node.clientWidth")
