"""The object list and the conformance statement, written out for the integrator."""

from typing import Any

from flowset.core.catalogue import Catalogue, Status
from flowset.core.config import Site
from flowset.core.config.bacnet import Bacnet
from flowset.core.control import Controller

from ..bms.listing import Row, aligned, cell, zone_codes
from ..release import RELEASE
from .objects import LONGEST_APDU, PROTOCOL_REVISION, SERVICES, VENDOR, Kind, Object, objects

COLUMNS = ("type", "instance", "name", "description", "access", "units", "min", "max", "states")


def statement(site: Site, config: Bacnet) -> dict[str, Any]:
    return {
        "product": f"Flowset {RELEASE}",
        "certification": "None: not tested by a laboratory, and not BTL listed",
        "device": f"{site.name}, instance {config.device_id}, at {config.host}:{config.port}",
        "vendor_identifier": f"{VENDOR}, a stand-in: none has been assigned",
        "protocol_revision": PROTOCOL_REVISION,
        "device_profile": "None claimed",
        "building_blocks": "DS-RP-B, DS-RPM-B, DS-WP-B, DS-WPM-B, DS-COV-B, DM-DDB-B, DM-DOB-B",
        "services_executed": ", ".join(SERVICES),
        "services_initiated": "i-am, i-have, confirmed and unconfirmed COV notification",
        "object_types": ", ".join(("device", *Kind)) + "; none can be created or deleted",
        "writable_properties": "present-value, where the list says so",
        "segmentation": f"Of answers only; APDUs of up to {LONGEST_APDU} octets",
        "data_link": "BACnet/IP (Annex J); no BBMD, foreign device or router",
        "character_set": "UTF-8",
        "not_supported": "Event reporting, schedules, trend logs, time synchronisation, BACnet/SC",
    }


def rows(site: Site, config: Bacnet) -> list[Row]:
    return [_row(each) for each in objects(config, Catalogue(Status(Controller(site))))]


def _row(each: Object) -> Row:
    low, high = each.range or (None, None)
    states = {str(number): word for number, word in enumerate(each.states, 1)}
    return {
        "type": each.kind.value,
        "instance": each.instance,
        "name": each.key,
        "description": each.description,
        "access": "command" if each.commandable else "write" if each.writable else "read",
        "units": each.units if each.kind is Kind.ANALOG else None,
        "min": low,
        "max": high,
        "states": zone_codes(each.zones) or states or None,
    }


def as_text(facts: dict[str, Any], table: list[Row]) -> str:
    head = [(f"{key.replace('_', ' ').capitalize()}:", str(fact)) for key, fact in facts.items()]
    lines = [("Object", "Name", "Access", "Values"), *map(_line, table)]
    return f"{aligned(head)}\n\n{aligned(lines)}"


def _line(row: Row) -> tuple[str, ...]:
    span = "" if row["min"] is None else f"{row['min']:g} to {row['max']:g}"
    values = cell(row["states"]) or f"{span} {cell(row['units'])}".strip()
    return f"{row['type']},{row['instance']}", row["name"], row["access"], values
