"""The words for the catalogue's entries, reasons and alarms, one file for each language."""

import json
from functools import cache
from pathlib import Path
from typing import Any

LANGUAGES = ("en", "cs", "de")


@cache
def _load(language: str) -> dict[str, Any]:
    loaded: dict[str, Any] = json.loads(Path(__file__).with_name(f"{language}.json").read_bytes())
    return loaded


def texts(language: str = "en") -> dict[str, Any]:
    """The texts for a language tag such as `de-AT`, or else in English. The first call blocks."""
    short = language[:2].lower()
    return _load(short if short in LANGUAGES else "en")
