"""The requests or records of a file, whether it holds JSON, tables or FIX messages."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dsb_conformance.files import fix_log
from dsb_conformance.files.pieces import Piece, runs
from dsb_conformance.files.streams import Source
from dsb_conformance.files.table_rows import Row, Table, Tell, contents
from dsb_conformance.files.values import Position, Unreadable, value_of
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Json

if TYPE_CHECKING:
    from dsb_conformance.inputs.shapes import Kind


class Run(NamedTuple):
    """As much as could be had without waiting for input."""

    pieces: list[Piece]
    rows: Sequence[Row] = ()
    """A table's rows. The `line` of a piece is the number of its row."""


class Part(NamedTuple):
    """A file, a file in a zip archive, or a sheet."""

    name: str
    runs: Iterator[Run]
    table: Table | None = None

    @property
    def unit(self) -> str:
        return "row" if self.table else "line"

    def position(self, piece: Piece) -> Position:
        return Position(self.name, piece.line, piece.item, self.unit)


def values_in(path: Path | str, kind: "Kind", tell: Tell) -> Iterator[tuple[Position, Json]]:
    """Each value with its place, as a stream. The first that cannot be read raises InputError."""
    for part in inputs(Source(path), kind, tell):
        for piece in (piece for run in part.runs for piece in run.pieces):
            try:
                yield part.position(piece), value_of(piece)
            except Unreadable as error:
                raise InputError(str(part.position(piece)), str(error)) from None


def inputs(source: Source, kind: "Kind", tell: Tell) -> Iterator[Part]:
    """For a reader that goes on after a broken value. Read each part before asking for the next."""
    for content in contents(source, _is_header, tell):
        if isinstance(content, Table):
            yield Part(content.name, _table_runs(content, kind, tell), content)
        elif isinstance(content, fix_log.FixLog):
            yield Part(content.name, map(Run, fix_log.runs(content, kind)))
        else:
            yield Part(content.name, map(Run, runs(content.chunks)))


# The templates' paths are loaded only for a table, so that one JSON request is answered quickly.
def _is_header(row: list[str]) -> bool:
    from dsb_conformance.inputs.columns import is_header

    return is_header(row)


def _table_runs(table: Table, kind: "Kind", tell: Tell) -> Iterator[Run]:
    from dsb_conformance.inputs.rows import RowReader

    reader = RowReader(table, kind, tell)
    yield from (Run(reader.pieces(rows), rows) for rows in table.runs)
    reader.finish()
