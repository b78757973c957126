"""What the outward interfaces call a part of the plant."""

from flowset.core.catalogue import Entry
from flowset.core.catalogue.texts import texts


def part_name(entry: Entry) -> str:
    """The user's name or id for the entry's boiler or circuit; otherwise the kind of part."""
    if entry.part:
        return str(entry.subject.config.name or entry.part)
    return str(texts()["groups"][entry.group])
