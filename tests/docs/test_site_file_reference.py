"""The reference lists exactly the schema's keys, with the schema's defaults."""

import re
from pathlib import Path

import pytest

from flowset.core.config.curves import FAMILIES, AnyCurve
from flowset.core.config.sections import Named, Section, keys
from flowset.core.config.site import Site

PAGE = (Path(__file__).parents[2] / "docs" / "site-file.md").read_text(encoding="utf-8")
# Keys that choose how their neighbours are read, and so are no field of a section.
EXTRA = {"Top level": {"devices"}, "circuits.<id>.curve": {"type"}}


def sections(fields, title="Top level", prefix=""):
    yield pytest.param(title, fields, id=title)
    for name, key in fields.items():
        kind, path = key.kind, prefix + name
        if isinstance(kind, Named):
            kind, path = kind.item, f"{path}.<id>"
        if isinstance(kind, Section):
            yield from sections(keys(kind.section), path, f"{path}.")
        elif isinstance(kind, AnyCurve):
            yield from sections({k: v for f in FAMILIES.values() for k, v in keys(f).items()}, path)


@pytest.mark.parametrize(("title", "fields"), list(sections(keys(Site))))
def test_a_section_is_documented(title, fields):
    text = re.search(rf"^## `?{re.escape(title)}`?\n(.*?)(?=^## |\Z)", PAGE, re.M | re.S)[1]
    rows = re.findall(r"^\| (`.*?) \|(.*?)\|", text, re.M)
    stated = {n: default.strip(" `") for names, default in rows for n in re.findall(r"\w+", names)}
    assert stated.keys() == fields.keys() | EXTRA.get(title, set())
    for name, key in fields.items():
        if key.required:
            assert stated[name] == "required", name
        elif key.default in (None, (), {}) or isinstance(key.kind, Section):
            assert stated[name] == "", name
        else:
            assert key.kind(stated[name]) == key.default, name
