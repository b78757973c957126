"""Writes `history.db`, and keeps it within its limits. Everything here blocks."""

import errno
import json
import logging
import os
import shutil
import sqlite3
from pathlib import Path

from ..state_file import unused_name
from .reader import FILE, VERSION, Reader, Table, UnusableError, is_damage, version_of
from .records import DAY_S, HOUR_S, Batch, Layout, Sample, Standing, summary

_LOGGER = logging.getLogger(__name__)

# By count and not by age, or one wrong reading of the clock could delete everything.
MOST_ROWS = {"minutes": 90 * 24 * 60, "hours": 1827 * 24, "alarms": 50_000, "changes": 50_000}
MOST_BYTES = 190_000_000
_LEFT_FOR_THE_STATE = 10_000_000

_SCHEMA = f"""
BEGIN;
CREATE TABLE layouts (id INTEGER PRIMARY KEY, columns TEXT NOT NULL);
CREATE TABLE minutes (at INTEGER PRIMARY KEY, layout INTEGER NOT NULL, data BLOB NOT NULL);
CREATE TABLE hours (at INTEGER PRIMARY KEY, layout INTEGER NOT NULL, data BLOB NOT NULL);
CREATE TABLE alarms (
    id INTEGER PRIMARY KEY, code TEXT NOT NULL, subject TEXT NOT NULL,
    came REAL NOT NULL, went REAL, acknowledged REAL, acknowledged_by TEXT
);
CREATE INDEX standing ON alarms (id) WHERE went IS NULL;
CREATE TABLE changes (
    id INTEGER PRIMARY KEY, at REAL NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL,
    origin TEXT NOT NULL, action INTEGER NOT NULL
);
PRAGMA user_version = {VERSION};
COMMIT;
"""


class Writer:
    """For one thread. It opens the file at the first batch, and again after any failure."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE
        self._db: sqlite3.Connection | None = None
        self._trimmed_day: int | None = None
        self._fresh = False

    def write(self, batch: Batch) -> None:
        """All of it or none. Raises `sqlite3.Error` or `OSError`."""
        try:
            self._write(batch)
        except sqlite3.Error as error:
            self._recover(error)
            self._write(batch)
        self._fresh = False

    def examine(self) -> None:
        """After a failed read: set the file aside if it is damaged. Raises as `write` does."""
        try:
            db = self._open()
            Reader(db).layouts()
            if db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
                raise UnusableError("it is damaged")
        except sqlite3.Error as error:
            self._recover(error)

    def close(self) -> None:
        if self._db:
            self._db.close()
        self._db = None

    def _open(self) -> sqlite3.Connection:
        if self._db is None:
            self._db = db = sqlite3.connect(self.path)
            version = version_of(db)
            for pragma in ("journal_mode = WAL", "synchronous = FULL", "cache_size = -200"):
                db.execute(f"PRAGMA {pragma}")
            if not version:
                db.executescript(_SCHEMA)
        return self._db

    def _write(self, batch: Batch) -> None:
        if shutil.disk_usage(self.path.parent).free < _LEFT_FOR_THE_STATE:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        if not self.path.exists():  # deleted meanwhile, and SQLite would write on into the void
            self.close()
        with self._open() as db:
            for standing in batch.alarms:
                _stand(db, standing)
            db.executemany(
                "INSERT INTO changes (at, key, value, origin, action) VALUES (?, ?, ?, ?, ?)",
                [(c.at, c.key, json.dumps(c.value), c.origin, c.action) for c in batch.changes],
            )
            if batch.samples:
                _trend(db, batch.samples)
                if (day := batch.samples[-1].at // DAY_S) != self._trimmed_day:
                    for table in ("minutes", "hours", "alarms"):
                        _keep_newest(db, table, MOST_ROWS[table])
                    self._trimmed_day = day
            if batch.changes:
                _keep_newest(db, "changes", MOST_ROWS["changes"])
            _fit(db)

    def _recover(self, why: sqlite3.Error) -> None:
        """Set a damaged file aside. If its successor fails too, the file was not the cause."""
        self.close()
        if self._fresh or not is_damage(why):
            raise why
        self._fresh = True
        free = unused_name(self.path)
        for ending in ("-wal", "-shm", ""):
            if (part := Path(f"{self.path}{ending}")).exists():
                part.rename(f"{free}{ending}")
        _LOGGER.error(
            "Cannot use %s (%s). It is kept as %s; a new history begins", self.path, why, free.name
        )


def _stand(db: sqlite3.Connection, standing: Standing) -> None:
    """Against the stored ones, so an alarm that outlasts a restart stays one alarm."""
    rows = db.execute("SELECT id, code, subject FROM alarms WHERE went IS NULL")
    stored = {(code, subject): id_ for id_, code, subject in rows}
    db.executemany(
        "UPDATE alarms SET went = ? WHERE id = ?",
        [(standing.at, id_) for alarm, id_ in stored.items() if alarm not in standing.alarms],
    )
    db.executemany(
        "INSERT INTO alarms (code, subject, came) VALUES (?, ?, ?)",
        [(*alarm, standing.at) for alarm in sorted(standing.alarms - stored.keys())],
    )
    db.executemany(
        "UPDATE alarms SET acknowledged = ?, acknowledged_by = ?"
        " WHERE code = ? AND subject = ? AND went IS NULL AND acknowledged IS NULL",
        standing.acknowledged,
    )


def _trend(db: sqlite3.Connection, samples: list[Sample]) -> None:
    reader = Reader(db)
    ids = {layout: id_ for id_, layout in reader.layouts().items()}

    def id_of(layout: Layout) -> int:
        if layout not in ids:
            added = db.execute("INSERT INTO layouts (columns) VALUES (?)", (json.dumps(layout),))
            ids[layout] = added.lastrowid or 0
        return ids[layout]

    def put(verb: str, table: Table, rows: list[Sample]) -> None:
        values = [(row.at, id_of(row.layout), row.data) for row in rows]
        db.executemany(f"INSERT OR {verb} INTO {table} VALUES (?, ?, ?)", values)

    # A clock that starts in the past must not overwrite what was recorded then.
    oldest = reader.first("minutes") or 0
    put("IGNORE", "minutes", samples)
    for hour in sorted({sample.at // HOUR_S * HOUR_S for sample in samples}):
        if minutes := list(reader.samples("minutes", hour, hour + HOUR_S)):
            verb = "REPLACE" if hour + HOUR_S > oldest else "IGNORE"
            put(verb, "hours", [summary(hour, minutes)])


def _keep_newest(db: sqlite3.Connection, table: str, most: int) -> int:
    """Tells how many rows went."""
    last = f"SELECT rowid FROM {table} ORDER BY rowid DESC LIMIT 1 OFFSET ?"
    over = " AND went IS NOT NULL" if table == "alarms" else ""
    return db.execute(f"DELETE FROM {table} WHERE rowid <= ({last}){over}", (most,)).rowcount


def _fit(db: sqlite3.Connection) -> None:
    """A very large plant gives up its oldest minutes, down to a week, and then its oldest hours."""

    def pragma(name: str) -> int:
        return int(db.execute(f"PRAGMA {name}").fetchone()[0])

    for table, least in (("minutes", 7 * 24 * 60), ("hours", 24), ("minutes", 60)):
        while (pragma("page_count") - pragma("freelist_count")) * pragma("page_size") > MOST_BYTES:
            rows = db.execute(f"SELECT count(*) FROM {table}").fetchone()[0]
            if not _keep_newest(db, table, max(rows * 49 // 50, least)):
                break
