"""`flowset profiles`."""

import json
from pathlib import Path
from typing import Any

import click

from flowset.core.config.devices import Profile, list_profiles, profile_texts
from flowset.core.config.kinds import show, suggest
from flowset.core.config.profiles import Role
from flowset.core.errors import InputError

from ..engineering.report import Report
from ..options import json_option


@click.command()
@click.argument("profile_id", metavar="[PROFILE]", required=False)
@click.option(
    "--dir",
    "folder",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Also check and list your own profiles in this folder.",
)
@json_option
def command(profile_id: str | None, folder: Path | None, as_json: bool) -> None:
    """List the device profiles, or show one with its notes."""
    profiles = list_profiles(folder)
    if profile_id is not None and profile_id not in profiles:
        raise InputError(f"there is no profile {show(profile_id)}; {suggest(profile_id, profiles)}")
    if as_json:
        data = {name: _data(profile) for name, profile in profiles.items()}
        click.echo(json.dumps(data if profile_id is None else data[profile_id], indent=2))
    elif profile_id is None:
        _overview(list(profiles.values())).show(as_json=False)
    else:
        _details(profiles[profile_id]).show(as_json=False)


def _data(profile: Profile) -> dict[str, Any]:
    keys = "title link role kind experimental tried_on_hardware fails_safe on_silence notes source"
    return {key: getattr(profile, key) for key in keys.split()} | {
        "points": profile.points,
        "modbus": profile.modbus or None,
        "parameters": {
            name: {
                "description": parameter.description,
                "required": parameter.required,
                "default": parameter.default,
                "choices": list(parameter.choices),
            }
            for name, parameter in profile.parameters.items()
        },
    }


def _title(profile: Profile) -> str:
    return profile.title + (" (experimental)" if profile.experimental else "")


def _fails_safe(profile: Profile) -> str:
    return "" if profile.role is Role.SENSOR else "yes" if profile.fails_safe else "no"


def _overview(profiles: list[Profile]) -> Report:
    report = Report()
    rows = [(p.id, _title(p), p.link, _fails_safe(p)) for p in profiles]
    report.table(("Profile", "Device", "Link", "Fails safe"), rows, words=4)
    report.say(
        "No built-in profile was tried on hardware. `flowset profiles PROFILE` shows how to set "
        "one up."
    )
    return report


def _details(profile: Profile) -> Report:
    report, texts = Report(place="under `devices`"), profile_texts(profile)
    report.say(f"{_title(profile)}\n{texts['status']}\nSource: {profile.source}")
    if profile.notes:
        report.say(texts["notes"])
    report.say(f"If Flowset falls silent: {profile.on_silence}")
    if profile.parameters:
        rows = [
            (
                name,
                "required" if p.required else "none" if p.default is None else str(p.default),
                f"{p.title}. {p.description}" + (f" ({', '.join(p.choices)})" if p.choices else ""),
            )
            for name, p in profile.parameters.items()
        ]
        report.table(("Parameter", "Default", "Meaning"), rows, words=3)
    report.say(f"Points: {', '.join(profile.points)}")
    device: dict[str, Any] = {"profile": profile.id}
    if profile.link == "modbus":
        serial = ("baud", "parity", "stop_bits", "unit")
        given = {key: value for key, value in profile.modbus.items() if key in serial}
        place = {"serial": "/dev/ttyUSB0"} if "baud" in given else {"host": "192.168.1.40"}
        device["modbus"] = place | given
    if required := {name: p.sample for name, p in profile.parameters.items() if p.required}:
        device["parameters"] = required
    report.paste = {str(profile.role): device}
    return report
