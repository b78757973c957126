"""Reads `history.db`, whether or not a daemon is writing it."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Literal

from flowset.core.errors import InputError

from .records import Change, Column, Layout, Sample

FILE = "history.db"
VERSION = 1
FOR_EVER = 2**62

Table = Literal["minutes", "hours"]
_PAGE = 64
_DAMAGED = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)


class UnusableError(sqlite3.DatabaseError):
    """SQLite can read the file, and this release cannot."""


def is_damage(error: Exception) -> bool:
    """As opposed to a disk that is full, slow or read-only. A plain error is a missing table."""
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    return isinstance(error, UnusableError) or code in _DAMAGED


def version_of(db: sqlite3.Connection) -> int:
    """0 for a file with no tables yet. Raises `UnusableError`."""
    version: int = db.execute("PRAGMA user_version").fetchone()[0]
    if version > VERSION:
        raise UnusableError("it comes from a newer release")
    return version


class Reader:
    """Every method may raise `sqlite3.Error`."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._layouts: dict[int, Layout] = {}

    def layouts(self) -> dict[int, Layout]:
        """By id, oldest first."""
        for id_, text in self._db.execute("SELECT id, columns FROM layouts ORDER BY id").fetchall():
            try:
                columns = (Column(key, tuple(options)) for key, options in json.loads(text))
                self._layouts.setdefault(id_, tuple(columns))
            except (ValueError, TypeError):
                raise UnusableError("it is damaged") from None
        return self._layouts

    def first(self, table: Table) -> int | None:
        first: int | None = self._db.execute(f"SELECT min(at) FROM {table}").fetchone()[0]
        return first

    def samples(self, table: Table, start: int = 0, end: int = FOR_EVER) -> Iterator[Sample]:
        """In pages, so that a slow consumer keeps no transaction open."""
        query = f"SELECT at, layout, data FROM {table} WHERE at >= ? AND at < ? ORDER BY at LIMIT ?"
        while rows := self._db.execute(query, (start, end, _PAGE)).fetchall():
            if {row[1] for row in rows} - self._layouts.keys():
                self.layouts()
            known = self._layouts
            yield from (Sample(at, known[id_], data) for at, id_, data in rows if id_ in known)
            start = rows[-1][0] + 1

    def alarms(self, since: float = 0) -> list[dict[str, Any]]:
        """Those that stood at any time since then. `went` is None for one that stands."""
        cursor = self._db.execute(
            "SELECT code, subject, came, went, acknowledged, acknowledged_by FROM alarms"
            " WHERE went IS NULL OR went >= ? ORDER BY id",
            (since,),
        )
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor]

    def changes(self, since: float = 0) -> list[Change]:
        query = "SELECT at, key, value, origin, action FROM changes WHERE at >= ? ORDER BY id"
        rows = self._db.execute(query, (since,))
        try:
            return [Change(at, key, json.loads(v), by, bool(act)) for at, key, v, by, act in rows]
        except (ValueError, TypeError):
            raise UnusableError("it is damaged") from None


@contextmanager
def reading(folder: Path) -> Iterator[Reader]:
    """Takes a state folder, or the file itself, and changes nothing.

    Raises `InputError`, also for what goes wrong within the block.
    """
    path = folder if folder.suffix == ".db" and not folder.is_dir() else folder / FILE
    try:
        path.stat()
        with closing(_connect(path)) as db:
            if not version_of(db):
                raise FileNotFoundError
            db.execute("PRAGMA cache_size = -100")  # kB; it is read in order, and once
            yield Reader(db)
    except (FileNotFoundError, NotADirectoryError):
        mend = "name the folder that `flowset run` has as its --state-dir"
        raise InputError(f"{folder}: there is no history here; {mend}") from None
    except (sqlite3.Error, PermissionError) as error:
        why, mend = str(error), "check its permissions"
        if is_damage(error):
            why, mend = why if isinstance(error, UnusableError) else "it is damaged", "use a backup"
        raise InputError(f"{path}: cannot read the history ({why}); {mend}") from None


def _connect(path: Path) -> sqlite3.Connection:
    address = f"{path.resolve().as_uri()}?mode=ro"
    db = sqlite3.connect(address, uri=True)
    try:
        db.execute("PRAGMA user_version")
    except sqlite3.Error:
        db.close()
        if path.with_name(f"{path.name}-wal").exists():
            raise
        # A stopped daemon's folder that this user cannot write to, as SQLite would like to.
        db = sqlite3.connect(f"{address}&immutable=1", uri=True)
    return db
