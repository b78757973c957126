"""The tables behind a path: a text file's one, a workbook's sheets, or a state folder's trends."""

import io
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, BinaryIO, NamedTuple

from flowset.core.config.text import detect
from flowset.core.errors import InputError

from . import workbook
from .table import START_SIZE

_MOST_BYTES = 2 * 1024**3


class Source(NamedTuple):
    """A table as text. `label` is for messages; `names` are what a user may call it."""

    label: str
    names: tuple[str, ...]
    text: IO[str]


def sources(path: Path) -> Iterator[Source]:
    """Each is open until the next is asked for. Raises `InputError`."""
    if path.is_dir():
        from ...daemon.history.export import csv_lines

        yield from _spooled(str(path), (), csv_lines(path))
        return
    try:
        with path.open("rb") as file:
            if not file.seekable():
                raise InputError("is a pipe; save it as a file")
            if path.stat().st_size > _MOST_BYTES:
                raise InputError("is larger than 2 GB; export fewer columns or a shorter time")
            yield from _in_file(path, file)
    except OSError as error:
        message = f"cannot be read ({error.strerror}); check the path and its permissions"
        raise InputError(f"{path}: {message}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _in_file(path: Path, file: BinaryIO) -> Iterator[Source]:
    start, names = file.read(START_SIZE), (str(path), path.name, path.stem)
    if start.startswith(workbook.SIGNATURES):
        for sheet, lines in workbook.sheets(file):
            yield from _spooled(f"{path}, sheet {sheet}", (*names, sheet), lines)
    else:
        with io.TextIOWrapper(file, detect(start).name, errors="replace") as text:
            yield Source(str(path), names, text)


def _spooled(label: str, names: tuple[str, ...], lines: Iterable[str]) -> Iterator[Source]:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as text:
        text.writelines(line.rstrip("\r\n") + "\n" for line in lines)
        yield Source(label, names, text)
