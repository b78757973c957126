"""What the outward interfaces call a part of the plant, and its entries."""

from flowset.core.catalogue import Entry
from flowset.core.catalogue.texts import texts


def part_name(entry: Entry) -> str:
    """The user's name or id for the entry's boiler, circuit or zone; otherwise the kind of part."""
    return str(entry.subject.config.name or entry.part) if entry.part else kind_name(entry)


def kind_name(entry: Entry) -> str:
    return str(texts()["groups"]["heat_pump" if entry.heat_pump else entry.group])


def entry_name(entry: Entry) -> str:
    return str(texts()["names"][entry.name_key])
