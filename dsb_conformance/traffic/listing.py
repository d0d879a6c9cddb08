"""The requests of a user's files in order, and what is kept on disk about them."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from hashlib import blake2b
from pathlib import Path
from typing import Self

import msgspec

from dsb_conformance.files.streams import STANDARD_INPUT, Source
from dsb_conformance.files.table_rows import Tell
from dsb_conformance.files.text import file_errors
from dsb_conformance.files.values import Position, Unreadable, value_of
from dsb_conformance.inputs import inputs
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Json, dumps

LISTING = "requests.jsonl"
_CANONICAL = msgspec.json.Encoder(decimal_format="number", order="sorted")


def requests_in(paths: Iterable[Path], tell: Tell) -> Iterator[tuple[Position, Json | Unreadable]]:
    """Without their envelopes. A line that cannot be read spoils only itself."""
    for path in paths:
        for part in inputs(Source(STANDARD_INPUT if str(path) == STANDARD_INPUT else path), "request", tell):
            for piece in (piece for run in part.runs for piece in run.pieces):
                try:
                    value = value_of(piece)
                    value = value.get("record", value) if isinstance(value, dict) else value
                except Unreadable as error:
                    value = error
                yield part.position(piece), value


def check_files(paths: Iterable[Path], out: Path | None) -> None:
    """Raises InputError for a file without a readable request, before any call is sent."""
    for path in paths:
        if out and path.resolve() == (out / LISTING).resolve():
            raise InputError(str(path), "would be overwritten by the run's own list; give another --out")
        # A pipe can be read only once.
        is_pipe = str(path) == STANDARD_INPUT or (path.exists() and not path.is_file() and not path.is_dir())
        if not is_pipe:
            _check_one_is_readable(path)


def _check_one_is_readable(path: Path) -> None:
    first: InputError | None = None
    for at, value in requests_in([path], lambda note: None):
        if not isinstance(value, Unreadable):
            return
        first = first or InputError(str(at), str(value))
    raise first or InputError(str(path), "holds no request")


class Listing:
    """Notes which requests came before, and writes a line for each that did not simply pass."""

    def __init__(self, out: Path | None) -> None:
        self.path = out / LISTING if out else None
        self._stack = ExitStack()
        # SQLite keeps a nameless database in a temporary file, with a small cache.
        self._seen = self._stack.enter_context(closing(sqlite3.connect("")))
        self._seen.execute("CREATE TABLE seen (digest BLOB PRIMARY KEY) WITHOUT ROWID")
        with file_errors(self.path, "written"):
            self._file = self._stack.enter_context(self.path.open("wb")) if self.path else None

    def is_new(self, request: Json) -> bool:
        """The order of keys makes no other request."""
        digest = blake2b(_CANONICAL.encode(request), digest_size=16).digest()
        return self._seen.execute("INSERT OR IGNORE INTO seen VALUES (?)", (digest,)).rowcount == 1

    def write(self, at: Position, **facts: Json) -> None:
        if self._file:
            file = at.file.encode(errors="backslashreplace").decode()
            place = {"file": file, at.unit: at.line} | ({"item": at.item} if at.item else {})
            with file_errors(self.path, "written"):
                self._file.write(dumps({"format": 1} | place | facts) + b"\n")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        with file_errors(self.path, "written"):
            self._stack.close()
