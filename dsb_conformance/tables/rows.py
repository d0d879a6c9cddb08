"""A sheet as rows under a header, with errors that name file, sheet and cell."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from dsb_conformance.files.grid import Sheet, cell_place
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import squeezed

FORMAT = 1
_LONGEST_PREAMBLE = 50
T = TypeVar("T")
Heading = Callable[[str], str]
"""Gives a column's proper name, or the empty string to have it ignored, or raises ValueError."""
Position = tuple[int, int]
"""Row and column, counted from 0."""


class Cell(NamedTuple):
    heading: str
    """As typed."""
    position: Position
    text: str


def entries(text: str) -> list[str]:
    return [entry.strip() for entry in re.split(r"[;,\n]", text) if entry.strip()]


@dataclass(slots=True)
class Row:
    """All that a sheet says of one case: a row, several rows, or a grid's cell with its row and column."""

    file: str
    sheet: Sheet
    number: int
    columns: dict[str, Cell]
    """By proper name. Empty cells may be left out."""
    header: dict[str, tuple[str, int]]
    """By proper name, each heading as typed and its column."""
    remarks: tuple[str, ...] = ()
    """What stands in the columns that are ignored."""
    grid_column: int | None = None

    def __getitem__(self, column: str) -> str:
        return self.columns[column].text if column in self.columns else ""

    def has(self, column: str) -> bool:
        return column in self.header or column in self.columns

    def filled(self, prefix: str = "") -> list[str]:
        return [name for name, cell in self.columns.items() if cell.text and name.startswith(prefix)]

    def grid_text(self) -> str:
        return "" if self.grid_column is None else self.sheet.rows[self.number - 1][self.grid_column].strip()

    def marked(self, marks: dict[Position, str]) -> dict[str, str]:
        """The sheet's problems or cautions that are this row's, by column."""
        cells = self.columns.items() if marks else ()
        return {name: marks[cell.position] for name, cell in cells if cell.position in marks}

    def place(self, column: str = "") -> str:
        if column in self.columns:
            return cell_place(self.file, self.sheet.name, *self.columns[column].position)
        if (at := self.header[column][1] if column in self.header else self.grid_column) is not None:
            return cell_place(self.file, self.sheet.name, self.number - 1, at)
        return f"{self.file}, sheet {self.sheet.name}, row {self.number}"

    def error(self, column: str, cause: str) -> InputError:
        return InputError(self.place(column), cause)

    def require(self, *columns: str) -> None:
        for column in columns:
            if not self[column]:
                state = "empty" if self.has(column) else "missing"
                raise self.error(column, f"the column {column!r} is {state}, and this row needs it")

    def read(self, column: str, parse: Callable[[str], T]) -> T:
        try:
            return parse(self[column])
        except ValueError as error:
            raise self.error(column, str(error)) from None


def known_names(cells: list[str], heading: Heading) -> set[str]:
    """Without what is likelier a value in a grid's line: `swap`, and a label after another name."""
    names: set[str] = set()
    for cell in filter(None, cells):
        with suppress(ValueError):
            name = heading(cell.strip())
            if name not in ("", "swap") and not (names and name.startswith("<")):
                names.add(name)
    return names


def header_index(sheet: Sheet, heading: Heading) -> int | None:
    """The first row with two known column names or, failing that, with `template`."""
    alone = None
    for index, cells in enumerate(sheet.rows):
        names = known_names(cells, heading)
        if len(names) > 1:
            return index
        if alone is None and names == {"template"}:
            alone = index
        if alone is not None and index > alone + _LONGEST_PREAMBLE:
            break
    return alone


@dataclass(frozen=True)
class Reader:
    """`notes` gains a line for each heading that is ignored."""

    file: str
    sheet: Sheet
    heading: Heading
    notes: list[str] | None = None

    def error(self, position: Position, cause: str) -> InputError:
        return InputError(cell_place(self.file, self.sheet.name, *position), cause)

    def header(self) -> int:
        top = header_index(self.sheet, self.heading)
        if top is None:
            cause = (
                "no row names the columns, such as template; a sheet whose name starts with _ is passed over"
            )
            raise InputError(f"{self.file}, sheet {self.sheet.name}", cause)
        for number, cells in enumerate(self.sheet.rows[:top]):
            for column, cell in enumerate(cells):
                declared = re.fullmatch(r"format=(.+)", squeezed(cell))
                if declared and declared[1] != str(FORMAT):
                    raise self.error(
                        (number, column), f"this release reads format {FORMAT}, not {declared[1]}"
                    )
        return top

    def names(self, positions: Iterable[Position]) -> dict[Position, str]:
        """The proper names of the headings there; the empty string for those that are ignored."""
        names: dict[Position, str] = {}
        for position in positions:
            if not (text := self.sheet.rows[position[0]][position[1]].strip()):
                continue
            try:
                name = self.heading(text)
                if name and name in names.values():
                    raise ValueError(f"the column {name!r} stands twice")
            except ValueError as error:
                raise self.error(position, str(error)) from None
            names[position] = name
            if not name and self.notes is not None and not text.startswith("_"):
                place = cell_place(self.file, self.sheet.name, *position)
                self.notes.append(f"{place}: the column {text!r} is ignored")
        return names

    def rows(
        self, names: dict[Position, str], numbers: Iterable[int], spread: range = range(0)
    ) -> Iterator[Row]:
        """The rows that say something under these headings or in a grid's columns, `spread`."""
        header = {name: (self.sheet.rows[top][at].strip(), at) for (top, at), name in names.items() if name}
        ignored = [at for (_, at), name in names.items() if not name]
        named = {at for _, at in names}.union(spread)
        unnamed = [at for at in range(len(self.sheet.rows[0])) if at not in named]
        for number in numbers:
            texts = list(map(str.strip, self.sheet.rows[number]))
            columns = {
                name: Cell(typed, (number, at), texts[at])
                for name, (typed, at) in header.items()
                if texts[at]
            }
            remarks = tuple(texts[at] for at in ignored if texts[at]) if ignored else ()
            row = Row(self.file, self.sheet, number + 1, columns, header, remarks)
            for at in unnamed:
                if texts[at]:
                    causes = [
                        "a value in a column that has no name",
                        *row.marked(self.sheet.cautions).values(),
                    ]
                    raise self.error((number, at), "; ".join(causes))
            if columns or any(texts[at] for at in spread):
                yield row


def rows_of(file: str, sheet: Sheet, heading: Heading) -> Iterator[Row]:
    """The rows below the header of a plain table."""
    reader = Reader(file, sheet, heading)
    top = reader.header()
    names = reader.names((top, column) for column in range(len(sheet.rows[top])))
    return reader.rows(names, range(top + 1, len(sheet.rows)))
