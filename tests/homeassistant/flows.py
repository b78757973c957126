"""Works a flow as the frontend does, and checks that each screen has its words."""

import json
import re
from pathlib import Path

import probatio
from homeassistant.helpers import config_validation as cv

TEXTS = json.loads(
    (Path(__file__).parents[2] / "custom_components/flowset/translations/en.json").read_bytes()
)


class Flow:
    """`send` starts from what the form shows; None empties a field."""

    def __init__(self, manager, texts, step):
        self._manager, self._texts = manager, texts
        self._arrive(step)

    @classmethod
    async def set_up(cls, hass, data=None, **context):
        manager = hass.config_entries.flow
        step = await manager.async_init("flowset", context={"source": "user"} | context, data=data)
        return cls(manager, TEXTS["config"], step)

    @classmethod
    async def options(cls, hass, entry, choice):
        manager = hass.config_entries.options
        flow = cls(manager, TEXTS["options"], await manager.async_init(entry.entry_id))
        return await flow.pick(choice)

    @classmethod
    async def add(cls, hass, entry, kind, **context):
        manager = hass.config_entries.subentries
        step = await manager.async_init(
            (entry.entry_id, kind), context={"source": "user"} | context
        )
        return cls(manager, TEXTS["config_subentries"][kind], step)

    @classmethod
    async def change(cls, hass, entry, key):
        part = subentry(entry, key)
        context = {"source": "reconfigure", "subentry_id": part.subentry_id}
        return await cls.add(hass, entry, part.subentry_type, **context)

    def _arrive(self, step):
        self.step, self.id = step, step.get("step_id") or step.get("reason") or step["type"]
        self.error = (step.get("errors") or {}).get("base")
        self.texts = step.get("description_placeholders") or {}
        self.fields = []
        if step["type"] == "form":
            self.fields = probatio.to_field_list(
                step["data_schema"], custom_serializer=cv.custom_serializer
            )
            assert len([field for field in self.fields if "schema" not in field]) <= 8
            self._check_words(self._texts["step"][self.id], self.fields)
            assert not self.error or self._texts["error"][self.error]
        elif step["type"] == "menu":
            assert set(step["menu_options"]) <= self._texts["step"][self.id]["menu_options"].keys()
        elif step["type"] == "abort" and not step.get("translation_domain"):
            assert self._texts["abort"][self.id]

    def _check_words(self, words, fields):
        used = [words.get("description", "")]
        for field in fields:
            if "schema" in field:
                self._check_words(words["sections"][field["name"]], field["schema"])
            else:
                used += [words[part][field["name"]] for part in ("data", "data_description")]
        assert set(re.findall(r"\{(\w+)\}", "".join(used))) <= self.texts.keys()

    @property
    def shown(self):
        return _shown(self.fields)

    @property
    def opened(self):
        return {field["name"] for field in self.fields if field.get("expanded")}

    def selector(self, name):
        fields = [each for field in self.fields for each in field.get("schema", [field])]
        (config,) = next(f for f in fields if f["name"] == name)["selector"].values()
        return config

    def choices(self, name):
        """Home Assistant's entity picker brings its own labels."""
        config = self.selector(name)
        if "options" not in config:
            return dict.fromkeys(config["include_entities"])
        return {option["value"]: option["label"] for option in config["options"]}

    async def send(self, **answers):
        given = _merged(self.shown, answers)
        self._arrive(await self._manager.async_configure(self.step["flow_id"], given))
        return self

    async def pick(self, choice):
        given = {"next_step_id": choice}
        self._arrive(await self._manager.async_configure(self.step["flow_id"], given))
        return self

    async def to(self, step_id, **answers):
        await self.send(**answers)
        assert (self.id, self.error) == (step_id, None), self.texts.get("problem")
        return self

    async def refused(self, error, **answers):
        await self.send(**answers)
        assert self.error == error, (self.id, self.texts.get("problem"))
        return self.texts["problem"]


def subentry(entry, key):
    return next(part for part in entry.subentries.values() if part.unique_id == key)


def _shown(fields):
    found = {}
    for field in fields:
        if "schema" in field:
            found[field["name"]] = _shown(field["schema"])
        elif "description" in field:
            found[field["name"]] = field["description"]["suggested_value"]
    return found


def _merged(shown, answers):
    merged = dict(shown)
    for name, value in answers.items():
        is_section = isinstance(value, dict) and not value.keys() & {"hours", "minutes", "seconds"}
        merged[name] = _merged(shown.get(name, {}), value) if is_section else value
    return {name: value for name, value in merged.items() if value is not None}
