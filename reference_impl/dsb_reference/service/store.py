"""The issued records, in SQLite: in a file that several processes may share, or in memory."""

import os
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from hashlib import blake2b
from pathlib import Path
from typing import Any

import msgspec

from dsb_reference.service import database
from dsb_reference.service.body import number
from dsb_reference.service.database import StoreError
from dsb_reference.service.responses import Record, encode
from dsb_reference.service.search import indexed_text

__all__ = ["Store", "StoreError"]

_LINES_A_CHUNK = 500
_decode = msgspec.json.Decoder(Record, float_hook=number).decode


def _digest(key: str) -> bytes:
    return blake2b(key.encode(), digest_size=16).digest()


def _file(level: str, day: str, asset_class: str) -> str:
    return f"{level}/{day}/{asset_class}"


class _Session(threading.local):
    """The connection of the transaction that this thread is in."""

    connection: sqlite3.Connection | None = None


class Store:
    """Safe to share between threads. Every method, and opening, may raise StoreError."""

    def __init__(self, path: Path | str | None = None, *, read_only: bool = False) -> None:
        self.path = None if path is None else Path(path)
        self._options = "mode=ro" if read_only else "mode=rwc"
        self._session = _Session()
        self._writing = threading.RLock()
        self._idle: list[sqlite3.Connection] = []
        # Nobody else writes to a store in memory, so a key that is not among these needs no query.
        self._key_hashes: set[int] = set()
        try:
            if self.path:
                database.inspect(self.path, may_be_new=not read_only)
                # A reader of a write-ahead log makes two files beside it, which a read-only folder forbids.
                if read_only and not database.has_log(self.path) and not os.access(self.path.parent, os.W_OK):
                    self._options = "immutable=1"
            self._idle.append(database.connect(self.path, self._options))
            if not (self.path and read_only):
                database.prepare(self._idle[0])
        except sqlite3.Error as error:
            self.close()
            raise StoreError.of(error) from None

    def close(self) -> None:
        while self._idle:
            self._idle.pop().close()

    @property
    def edition(self) -> str | None:
        """The edition whose records these are; None until a service has used the store."""
        rows = self._run("SELECT value FROM settings WHERE name = 'edition'")
        return rows[0][0] if rows else None

    def claim(self, edition: str) -> None:
        """Keep the store for one edition, since editions derive different records from one request."""
        if self.edition is None:
            self._run("INSERT OR IGNORE INTO settings VALUES ('edition', ?)", edition)
        if (held := self.edition) != edition:
            raise StoreError(
                f"it is of edition {held}, not {edition}; give --edition {held}, or use another file"
            )

    def __len__(self) -> int:
        return int(self._run("SELECT count(*) FROM records")[0][0])

    def __bool__(self) -> bool:
        return True

    def get(self, identifier: str) -> Record | None:
        if not identifier.isascii():
            return None
        rows = self._run("SELECT record FROM records WHERE identifier = ?", identifier)
        return _decode(rows[0][0]) if rows else None

    def find(self, key: str) -> Record | None:
        """The record that was added under an instrument's key."""
        if not self.path and hash(key) not in self._key_hashes:
            return None
        rows = self._run("SELECT record FROM records WHERE key = ?", _digest(key))
        return _decode(rows[0][0]) if rows else None

    def add(self, key: str, identifier: str, record: Record, *, level: str, day: str) -> None:
        """Keep a record, make it searchable, and put it in the file of its day (YYYYMMDD)."""
        file = _file(level, day, record["Header"]["AssetClass"])
        if not self.path:
            self._key_hashes.add(hash(key))
        with self.transaction():
            row = (identifier, _digest(key), file, encode(record).decode())
            self._run("INSERT INTO records (identifier, key, file, record) VALUES (?, ?, ?, ?)", *row)
            self._run("INSERT INTO words (rowid, text) VALUES (last_insert_rowid(), ?)", indexed_text(record))

    def search(self, expression: str, offset: int, limit: int) -> tuple[int, list[Record]]:
        """The number of matches of a `search.match_expression`, and a run of them, oldest first."""
        with self._snapshot("BEGIN"):
            [(total,)] = self._run("SELECT count(*) FROM words(?)", expression)
            rows = self._run(
                "SELECT record FROM records WHERE id IN "
                "(SELECT rowid FROM words(?) ORDER BY rowid LIMIT ? OFFSET ?) ORDER BY id",
                *(expression, limit, offset),
            )
        return total, [_decode(text) for (text,) in rows]

    def daily_file(self, level: str, day: str, asset_class: str) -> Iterator[bytes]:
        """One day's records, one a line, in chunks of whole lines."""
        statement = "SELECT id, record FROM records WHERE file = ? AND id > ? ORDER BY id LIMIT ?"
        last = 0
        while rows := self._run(statement, _file(level, day, asset_class), last, _LINES_A_CHUNK):
            last = rows[-1][0]
            yield "".join(f"{text}\n" for _, text in rows).encode()

    def positions(self, level: str, day: str, asset_classes: Sequence[str], *, after: int) -> list[int]:
        """Where one day's records are, oldest first. A later record always has a higher position."""
        files = encode([_file(level, day, asset_class) for asset_class in asset_classes]).decode()
        statement = "SELECT id FROM records WHERE file IN (SELECT value FROM json_each(?)) AND id > ?"
        return sorted(position for (position,) in self._run(statement, files, after))

    def at(self, positions: Sequence[int]) -> list[Record]:
        statement = "SELECT record FROM records WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id"
        return [_decode(text) for (text,) in self._run(statement, encode(positions).decode())]

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All that is added inside is kept, or none of it; no other thread or process writes meanwhile."""
        # Threads queue here, because SQLite's own waiting polls and can starve one of them.
        if not self._writing.acquire(timeout=database.LOCK_WAIT_SECONDS):
            raise StoreError.of_code(sqlite3.SQLITE_BUSY)
        try:
            with self._snapshot("BEGIN IMMEDIATE"):
                yield
        finally:
            self._writing.release()

    @contextmanager
    def _snapshot(self, begin: str) -> Iterator[None]:
        if self._session.connection:
            yield
            return
        connection = self._session.connection = self._borrow()
        try:
            with connection:
                connection.execute(begin)
                yield
        except sqlite3.Error as error:
            raise StoreError.of(error) from error
        finally:
            self._session.connection = None
            self._give_back(connection)

    def _run(self, statement: str, *values: object) -> list[Any]:
        held = self._session.connection
        connection = held or self._borrow()
        try:
            return connection.execute(statement, values).fetchall()
        except sqlite3.Error as error:
            raise StoreError.of(error) from error
        finally:
            if not held:
                self._give_back(connection)

    def _borrow(self) -> sqlite3.Connection:
        """A file has a connection for each busy thread; memory has just one, for which threads take turns."""
        if not self.path:
            self._writing.acquire()
        try:
            return self._idle.pop()
        except IndexError:
            try:
                return database.connect(self.path, self._options)
            except sqlite3.Error as error:
                raise StoreError.of(error) from error

    def _give_back(self, connection: sqlite3.Connection) -> None:
        self._idle.append(connection)
        if not self.path:
            self._writing.release()
