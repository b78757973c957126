"""Home Assistant's dialog for set-up flows, worked as a person would."""

import re

from playwright.sync_api import expect

_RAW_KEY = re.compile(r"\b[a-z]+(?:_[a-z0-9]+)+\b|component\.flowset|\{\w+\}|Translation Error")


class Dialog:
    def __init__(self, page):
        self.page, self.root = page, page.locator("dialog-data-entry-flow")

    def shows(self, text):
        """Also checks that the screen has words where it could have keys."""
        expect(self.root.get_by_text(text).first).to_be_visible()
        assert not self.raw_keys()

    def raw_keys(self):
        return _RAW_KEY.findall(self.root.aria_snapshot())

    def fill(self, label, value):
        name = re.compile(f"^{re.escape(label)}")
        boxes = self.root.get_by_role("textbox", name=name)
        boxes.or_(self.root.get_by_role("spinbutton", name=name)).first.fill(str(value))

    def choose(self, label, option):
        self.root.locator("ha-selector-select", has_text=label).first.click()
        self.page.get_by_text(option).locator("visible=true").last.click()

    def pick(self, label, entity):
        """In Home Assistant's entity picker."""
        self.root.locator("ha-selector-entity", has_text=label).locator(
            "ha-picker-field, ha-button"
        ).last.click()
        self.page.locator("ha-picker-combo-box").get_by_text(entity, exact=True).first.click()

    def expand(self, name):
        self.root.get_by_role("button", name=name).click()

    def row(self, text):
        return self.root.get_by_role("row", name=text)

    def submit(self):
        self.root.get_by_role("button", name=re.compile("^(Next|Submit)$")).click()

    def go_on(self, then):
        self.submit()
        self.shows(then)
