"""The first set-up."""

import json
from typing import Any

import probatio
from homeassistant.config_entries import ConfigFlow, ConfigFlowResult

from .const import DOMAIN
from .core.config.yaml_file import load_yaml
from .plan import Plan, options_of, subentries_of


class FlowsetConfigFlow(ConfigFlow, domain=DOMAIN):
    plan: Plan

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        if user_input:
            return await self.async_step_site_file()
        return self.async_show_form(step_id="user", data_schema=probatio.Schema({"boiler": str}))

    async def async_step_site_file(self, given: dict[str, Any] | None = None) -> ConfigFlowResult:
        if not given:
            return self.async_show_form(
                step_id="site_file", data_schema=probatio.Schema({"text": str})
            )
        self.plan = json.loads(json.dumps(load_yaml(given["text"].encode(), "site").data))
        for key in ("mqtt", "web", "bms"):
            self.plan.pop(key, None)
        return self.async_show_form(step_id="check", data_schema=probatio.Schema({}, extra=1))

    async def async_step_check(self, given: dict[str, Any]) -> ConfigFlowResult:
        return self.async_create_entry(
            title=self.plan.get("name", "Flowset"),
            data={"version": 1, "control": True},
            options=options_of(self.plan),
            subentries=subentries_of(self.plan, "Hot water"),
        )
