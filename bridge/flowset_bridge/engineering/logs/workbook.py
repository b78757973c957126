"""A workbook's sheets as lines of text, which needs the `workbooks` extra."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from importlib.util import find_spec
from typing import BinaryIO

from flowset.core.errors import InputError

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MOST_UNPACKED_BYTES = 500 * 1024**2
_MOST_CELLS = 20_000_000
_LAST_CELL = re.compile(rb'<dimension ref="\w+:([A-Z]{1,3})(\d{1,9})"')
_UNREADABLE = "is an archive, or a workbook that is damaged or locked; unpack it, or save it as CSV"


def sheets(file: BinaryIO) -> Iterator[tuple[str, Iterator[str]]]:
    """Each sheet's name and its rows, with tabs between the cells. Raises `InputError`."""
    if find_spec("python_calamine") is None:
        raise InputError(
            "is a workbook; save it as CSV, "
            "or run `pip install python-calamine`, the `workbooks` extra"
        )
    import python_calamine as calamine  # type: ignore[import-not-found,unused-ignore]

    try:
        _refuse_huge(file)
        file.seek(0)
        book = calamine.CalamineWorkbook.from_filelike(file)
        for name in book.sheet_names:
            if (sheet := book.get_sheet_by_name(name)).start is not None:
                yield name, ("\t".join(map(_text, row)) for row in sheet.iter_rows())
    except (calamine.CalamineError, zipfile.BadZipFile, zlib.error, RuntimeError):
        raise InputError(_UNREADABLE) from None


def _refuse_huge(file: BinaryIO) -> None:
    """A sheet is held in memory whole, with the empty cells up to its last."""
    if not zipfile.is_zipfile(file):
        return
    with zipfile.ZipFile(file) as archive:
        if sum(part.file_size for part in archive.infolist()) > _MOST_UNPACKED_BYTES:
            raise InputError("unpacks to more than 500 MB; save it as CSV")
        for name in (n for n in archive.namelist() if n.startswith("xl/worksheets/")):
            with archive.open(name) as part:
                last = _LAST_CELL.search(part.read(4096))
            width = sum((c - 64) * 26**i for i, c in enumerate(last[1][::-1])) if last else 0
            if last and width * int(last[2]) > _MOST_CELLS:
                raise InputError(
                    f"has a sheet that reaches to cell {last[1].decode()}{int(last[2])}; "
                    "delete the stray cells, or save it as CSV"
                )


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() else str(cell)
    # Times are kept as fractions of a day, so a full hour may come out a moment short.
    if isinstance(cell, datetime):
        return (cell + timedelta(seconds=0.5)).isoformat(" ", "seconds")
    if isinstance(cell, time):
        seconds = cell.second + cell.microsecond / 1e6
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=seconds)
    if isinstance(cell, timedelta):
        return str(timedelta(seconds=round(cell.total_seconds()))).replace("1 day, 0", "24")
    return " ".join(str(cell).replace('"', "").split())
