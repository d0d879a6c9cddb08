"""A sheet as rows under a header, with errors that name file, sheet and cell."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TypeVar

from dsb_conformance.files.grid import Sheet, cell_place
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import squeezed

FORMAT = 1
_LONGEST_PREAMBLE = 50
T = TypeVar("T")
Heading = Callable[[str], str]
"""Gives a column's proper name, or the empty string to have it ignored, or raises ValueError."""


def entries(text: str) -> list[str]:
    return [entry.strip() for entry in re.split(r"[;,\n]", text) if entry.strip()]


def _cell_error(file: str, sheet: str, row: int, position: int, cause: str) -> InputError:
    return InputError(cell_place(file, sheet, row - 1, position), cause)


@dataclass(frozen=True)
class Row:
    file: str
    sheet: str
    number: int
    positions: dict[str, int]
    cells: dict[str, str]
    """The cells that hold something, by column."""
    problems: dict[str, str] = field(default_factory=dict)
    cautions: dict[str, str] = field(default_factory=dict)
    remarks: tuple[str, ...] = ()
    """What stands in the columns that are ignored."""

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def place(self, column: str = "") -> str:
        if column in self.positions:
            return cell_place(self.file, self.sheet, self.number - 1, self.positions[column])
        return f"{self.file}, sheet {self.sheet}, row {self.number}"

    def error(self, column: str, cause: str) -> InputError:
        return InputError(self.place(column), cause)

    def require(self, *columns: str) -> None:
        for column in columns:
            if not self[column]:
                state = "empty" if column in self.positions else "missing"
                raise self.error(column, f"the column {column!r} is {state}, and this row needs it")

    def read(self, column: str, parse: Callable[[str], T]) -> T:
        try:
            return parse(self[column])
        except ValueError as error:
            raise self.error(column, str(error)) from None


def _names(cells: list[str], heading: Heading) -> set[str]:
    names = set()
    for cell in filter(None, cells):
        with suppress(ValueError):
            names.add(heading(cell.strip()))
    return names


def header_index(sheet: Sheet, heading: Heading) -> int | None:
    """The first row with two known column names or, failing that, with `template`."""
    alone = None
    for index, cells in enumerate(sheet.rows):
        names = _names(cells, heading) - {""}
        if len(names) > 1:
            return index
        if alone is None and names == {"template"}:
            alone = index
        if alone is not None and index > alone + _LONGEST_PREAMBLE:
            break
    return alone


def _check_format(file: str, sheet: Sheet, top: int) -> None:
    for number, cells in enumerate(sheet.rows[:top], start=1):
        for position, cell in enumerate(cells):
            declared = re.fullmatch(r"format=(.+)", squeezed(cell))
            if declared and declared[1] != str(FORMAT):
                cause = f"this release reads format {FORMAT}, not {declared[1]}"
                raise _cell_error(file, sheet.name, number, position, cause)


def rows_of(file: str, sheet: Sheet, heading: Heading, notes: list[str] | None = None) -> Iterator[Row]:
    """The rows below the header. `notes` gains a line for each column that is ignored."""
    top = header_index(sheet, heading)
    if top is None:
        cause = "no row names the columns, such as template; a sheet whose name starts with _ is passed over"
        raise InputError(f"{file}, sheet {sheet.name}", cause)
    _check_format(file, sheet, top)
    columns: dict[int, str] = {}
    for position, cell in enumerate(map(str.strip, sheet.rows[top])):
        if not cell:
            continue
        try:
            name = heading(cell)
            if name and name in columns.values():
                raise ValueError(f"the column {name!r} stands twice")
        except ValueError as error:
            raise _cell_error(file, sheet.name, top + 1, position, str(error)) from None
        columns[position] = name
        if not name and notes is not None and not cell.startswith("_"):
            notes.append(f"{cell_place(file, sheet.name, top, position)}: the column {cell!r} is ignored")
    positions = {name: position for position, name in columns.items() if name}
    for index, cells in enumerate(sheet.rows[top + 1 :], start=top + 1):
        filled = {position: text for position, cell in enumerate(cells) if (text := cell.strip())}
        known = [position for position in filled if columns.get(position)]
        problems, cautions = (
            {columns[at]: found[index, at] for at in known if (index, at) in found} if found else {}
            for found in (sheet.problems, sheet.cautions)
        )
        if stray := filled.keys() - columns.keys():
            cause = "; ".join(["a value in a column that has no name", *cautions.values()])
            raise _cell_error(file, sheet.name, index + 1, min(stray), cause)
        if known:
            named = {columns[position]: filled[position] for position in known}
            remarks = tuple(text for position, text in filled.items() if position not in known)
            yield Row(file, sheet.name, index + 1, positions, named, problems, cautions, remarks)
