"""Write the integration's translations/ and icons.json.

They come from the forms' layouts, the catalogue and its texts, and the words in translations/
beside this file. Run it after a change to any of those:
    .venvs/ha/bin/python -m scripts.translate
"""

import json
from itertools import product
from pathlib import Path

import homeassistant  # noqa: F401  (first, since it chooses the core's voluptuous)
import yaml

from custom_components.flowset.core.catalogue import Type
from custom_components.flowset.core.catalogue.catalogue import SPECS
from custom_components.flowset.core.catalogue.texts import LANGUAGES, texts
from custom_components.flowset.entity import ALARM_EVENT, platform_of
from custom_components.flowset.flows import device, layouts, options, rooms
from custom_components.flowset.flows.connect import DETAILS, MOST_PARAMETERS
from custom_components.flowset.flows.fields import Options, options_of
from custom_components.flowset.running.repairs import VALVES
from custom_components.flowset.wording.causes import CAUSES

SOURCES = Path(__file__).with_name("translations")
INTEGRATION = Path(__file__).parents[1] / "custom_components/flowset"

_ANY = Options({})
_CONNECT = {"modbus_link": layouts.MODBUS.rows(), "mqtt_link": []}
_KINDS = (layouts.KIND, layouts.KIND._replace(group=DETAILS))
_LINK_ERRORS = "host_or_serial cannot_connect no_broker no_messages offline wrong_device"
# For each flow: the fields of each step, and its errors beside `invalid`.
FLOWS = {
    "config": (
        {
            "user": [layouts.boiler_choice(_ANY)],
            **{step: [*rows, *_KINDS] for step, rows in _CONNECT.items()},
            "opentherm_gw": [layouts.KIND],
            "entities": [layouts.KIND, *layouts.ENTITIES.rows()],
            "own_modbus": [layouts.KIND, *layouts.OWN_MODBUS.rows()],
            "own_mqtt": [layouts.KIND, *layouts.OWN_MQTT.rows()],
            "heating": layouts.FIRST_HEATING.rows(),
            "hot_water": layouts.FIRST_HOT_WATER.rows(),
            "site_file": layouts.SITE_FILE.rows(),
            "reconfigure": layouts.SITE_FILE.rows(),
            "check": [layouts.NAME, layouts.CONTROL],
        },
        f"{_LINK_ERRORS} nothing_to_drive no_outdoor boiler_cannot_charge tank_incomplete no_file "
        "doubtful reduced_above_comfort",
    ),
    "options": (
        {
            "init": [],
            "plant": layouts.PLANT.rows(),
            **{name: layout.rows() for name, layout in layouts.SECTIONS.items()},
            **{name: layout.rows() for name, layout in layouts.PREFERENCES.items()},
            "which": [layouts.part_choice(_ANY)],
            "preview": [],
            "tariff": layouts.TARIFF.rows(),
            "room_menu": [],
            "valves": [layouts.THERMOSTATS],
            **dict.fromkeys(("add_room", "room"), layouts.ROOM.rows()),
            **{step: [layouts.room_choice(_ANY)] for step in ("edit_room", "remove_room")},
            "readings": [],
            "export": [layouts.EXPORTED],
        },
        "doubtful reduced_above_comfort entity_or_typed no_usual_price not_a_band "
        "nothing_to_add_to",
    ),
    "circuit": (
        {
            "user": [layouts.NAME, layouts.EMITTER],
            "circuit": layouts.CIRCUIT.rows(),
            "curve": [row for layout in layouts.CURVES.values() for row in layout.rows()],
        },
        "doubtful reduced_above_comfort",
    ),
    "hot_water": ({"hot_water": layouts.HOT_WATER.rows()}, "doubtful"),
    "boiler": (
        dict.fromkeys(("user", "boiler", "heat_pump"), layouts.BOILER.rows()),
        "doubtful nothing_to_drive",
    ),
    "device": (
        {
            "user": [layouts.NAME, layouts.device_choice(_ANY)],
            **_CONNECT,
            "menu": [],
            "settings": layouts.DEVICE.rows(),
            "add_point": [layouts.NAME._replace(owner="point"), layouts.POINT_SOURCE],
            "edit_point": [layouts.point_choice(_ANY)],
            "remove_point": [layouts.point_choice(_ANY)],
            **{f"{source}_point": layout.rows() for source, layout in layouts.POINTS.items()},
            "check": [],
        },
        f"{_LINK_ERRORS} doubtful point_exists point_in_use not_modbus",
    ),
}
_MENUS = {"init": options.MENU, "menu": device.MENU, "room_menu": rooms.MENU}


def _source(name, language=None):
    def pick(node):
        if isinstance(node, dict):
            return {key: pick(value) for key, value in node.items()}
        versions = node if isinstance(node, list) else node.splitlines()
        if len(versions) != len(LANGUAGES):
            raise SystemExit(f"{name}.yaml: expected one text for each language in {node!r}")
        return versions[LANGUAGES.index(language)].replace("\\n", "\n")

    data = yaml.load((SOURCES / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)
    return pick(data) if language else data


def _named(text, *names):
    """The parts of "label | help" under these names."""
    return dict(zip(names, text.split(" | "), strict=False))


def _step(flow, step, rows, words, keys):
    found = _named(
        words["steps"].get(f"{flow}.{step}") or words["steps"][step], "title", "description"
    )
    for row in rows:
        text = keys.get(row.owner, {}).get(row.name) or keys["any"].get(row.name)
        if text is None or " | " not in text:
            raise SystemExit(f"keys.yaml: add `{row.name}` under `{row.owner}`, with its help")
        holder = found
        if row.group:
            group = _named(words["groups"][row.group], "name", "description")
            holder = found.setdefault("sections", {}).setdefault(row.group, group)
        for part, value in _named(text, "data", "data_description").items():
            holder.setdefault(part, {})[row.name] = value
    if step in _CONNECT:  # a profile brings its own words
        details = found.setdefault("sections", {}).setdefault(DETAILS, {})
        details["name"] = words["groups"][DETAILS]
        for holder, number in product((found, details), range(1, MOST_PARAMETERS + 1)):
            name = f"parameter_{number}"
            holder.setdefault("data", {})[name] = f"{{{name}}}"
            holder.setdefault("data_description", {})[name] = f"{{about_{number}}}"
    if step in ("readings", "export"):
        found["submit"] = words["back"]
    if step in _MENUS:
        found["menu_options"] = {n: words["steps"][n].split(" | ")[0] for n in _MENUS[step]}
    return found


def _flows(language):
    words, keys = _source("flows", language), _source("keys", language)
    found = {"config_subentries": {}}
    for flow, (steps, errors) in FLOWS.items():
        one = {
            "step": {step: _step(flow, step, rows, words, keys) for step, rows in steps.items()},
            "error": {name: words["errors"][name] for name in ("invalid", *errors.split())},
        }
        for name, text in words["aborts"].items():
            if name.startswith(f"{flow}."):
                one.setdefault("abort", {})[name.partition(".")[2]] = text
        if flow in words["subentries"]:
            kind, add, change = words["subentries"][flow].split(" | ")
            start = {"entry_type": kind, "initiate_flow": {"user": add, "reconfigure": change}}
            found["config_subentries"][flow] = start | one
        else:
            found[flow] = one
    found["config"]["flow_title"] = "{name}"
    found["config"]["create_entry"] = {"default": words["created"]}
    found["config"]["initiate_flow"] = {"user": words["add_plant"]}
    return found


def _selectors(language):
    found = _source("words", language)["selector"]
    for row in (row for steps, _ in FLOWS.values() for rows in steps.values() for row in rows):
        choice = options_of(row.key.kind)
        name = choice and choice.translation_key
        if name and (missing := choice.labels.keys() - found.get(name, {}).keys()):
            raise SystemExit(f"words.yaml: add {sorted(missing)} under `{name}`")
    found["key"] = {
        name if owner == "any" else f"{owner}-{name}": text.split(" | ")[0]
        for owner, keys in _source("keys", language).items()
        for name, text in keys.items()
    }
    found["output"] = {
        output: found["key"].get(f"{owner}-{key}") or found["key"][key]
        for output, (owner, key) in _outputs().items()
    }
    return {name: {"options": labels} for name, labels in found.items()}


def _outputs():
    """The hand action's choices, each with the section and the key that label it."""
    actions = yaml.safe_load((INTEGRATION / "services.yaml").read_text("utf-8"))
    found = {}
    for output in actions["hand"]["fields"]["output"]["selector"]["select"]["options"]:
        owner, _, key = output.partition("_")
        nested = owner in ("mixer", "heater", "solar", "circulation", "buffer")
        others = {"valve": "hot_water", "exchanger_pump": "hot_water", "actuator": "zone"}
        found[output] = (owner, key) if nested else (others.get(output, "boiler"), output)
    return found


def _entities():
    """Each entry that is an entity: its platform, its key in the texts, and its spec."""
    for group, specs in SPECS.items():
        for spec in specs:
            if platform := platform_of(spec):
                yield platform.value, f"{group}_{spec.name.replace('.', '_')}", spec
                if spec.heat_pump_name:
                    yield platform.value, spec.heat_pump_name, spec


def translation(language):
    core, words = texts(language), _source("words", language)
    entities = {"water_heater": {"hot_water": {"state": core["options"]["hot_water_mode"]}}}
    entities |= words["entities"]
    for platform, key, spec in _entities():
        entity = entities.setdefault(platform, {})[key] = {"name": core["names"][key]}
        if spec.options:
            entity["state"] = {option: core["options"][key][option] for option in spec.options}
        if spec.options and platform == "sensor":
            sentences = core["sentences"].get(key, entity["state"])
            explanation = {"name": words["explanation"], "state": sentences}
            entity["state_attributes"] = {"explanation": explanation}
        if spec.type is Type.ZONE:
            entity["state"] = {"none": words["no_zone"]}
        if spec.type is Type.ALARMS:
            titles = {code: alarm["title"] for code, alarm in core["alarms"].items()}
            entity["state"] = {"none": words["no_alarm"], **titles}
            entity["state_attributes"] = {"alarms": {"name": entity["name"]}}
    issues = {
        code: {"title": f"{{plant}}: {alarm['title']}", "description": alarm["advice"]}
        for code, alarm in core["alarms"].items()
    }
    issues |= {name: _named(t, "title", "description") for name, t in words["issues"].items()}
    fix = {
        "step": {"confirm": issues[VALVES] | {"title": words["fix_valves"]}},
        "abort": {"unusable": _source("flows", language)["aborts"]["options.unusable"]},
    }
    issues[VALVES] = {"title": issues[VALVES]["title"], "fix_flow": fix}
    exceptions = _source("exceptions", language)
    if missing := CAUSES.keys() - exceptions.keys():
        raise SystemExit(f"exceptions.yaml: add {sorted(missing)}")
    services = {}
    for name, parts in words["services"].items():
        services[name] = _named(parts.pop("text"), "name", "description")
        if parts:
            services[name]["fields"] = {
                n: _named(t, "name", "description") for n, t in parts.items()
            }
    return _flows(language) | {
        "entity": entities,
        "exceptions": {name: {"message": text} for name, text in exceptions.items()},
        "issues": issues,
        "selector": _selectors(language),
        "services": services,
    }


def icons():
    names = _source("icons")
    modes = {mode: f"mdi:{icon}" for mode, icon in names["modes"].items()}
    presets = {preset: f"mdi:{icon}" for preset, icon in names["presets"].items()}
    entities = {
        "water_heater": {"hot_water": {"state_attributes": {"operation_mode": {"state": modes}}}},
        "climate": {
            key: {"state_attributes": {"preset_mode": {"state": presets}}}
            for key in ("circuit", "room")
        },
        "event": {ALARM_EVENT: {"default": f"mdi:{names['entities'][ALARM_EVENT]}"}},
    }
    for platform, key, _ in _entities():
        if key not in names["entities"]:
            raise SystemExit(f"icons.yaml: add `{key}`")
        usual, *on = names["entities"][key].split()
        icon = entities.setdefault(platform, {})[key] = {"default": f"mdi:{usual}"}
        if on:
            icon["state"] = {"on": f"mdi:{on[0]}"}
    services = {name: {"service": f"mdi:{icon}"} for name, icon in names["services"].items()}
    return {"entity": entities, "services": services}


def files():
    """The text that each generated file should have."""
    found = {f"translations/{language}.json": translation(language) for language in LANGUAGES}
    found["icons.json"] = icons()
    return {
        INTEGRATION / name: json.dumps(data, indent=2, ensure_ascii=False, sort_keys=True) + "\n"
        for name, data in found.items()
    }


if __name__ == "__main__":
    for path, text in files().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
