"""A sheet as rows under a header, with errors that name file, sheet and cell."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from dsb_conformance.errors import InputError
from dsb_conformance.files.grid import Sheet, cell_place
from dsb_conformance.files.names import squeezed

FORMAT = 1
T = TypeVar("T")
Heading = Callable[[str], str]
"""Gives a column's proper name, or raises ValueError."""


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

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def error(self, column: str, cause: str) -> InputError:
        if column in self.positions:
            return _cell_error(self.file, self.sheet, self.number, self.positions[column], cause)
        return InputError(f"{self.file}, sheet {self.sheet}, row {self.number}", cause)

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


def _is_header(cells: list[str], heading: Heading) -> bool:
    names = set()
    for cell in cells:
        with suppress(ValueError):
            names.add(heading(cell.strip()))
    return len(names) > 1


def _check_format(file: str, sheet: Sheet, top: int) -> None:
    for number, cells in enumerate(sheet.rows[:top], start=1):
        for position, cell in enumerate(cells):
            declared = re.fullmatch(r"format=(.+)", squeezed(cell))
            if declared and declared[1] != str(FORMAT):
                cause = f"this release reads format {FORMAT}, not {declared[1]}"
                raise _cell_error(file, sheet.name, number, position, cause)


def rows_of(file: str, sheet: Sheet, heading: Heading) -> Iterator[Row]:
    """The rows below the header, which is the first row with two known column names."""
    top = next((index for index, cells in enumerate(sheet.rows) if _is_header(cells, heading)), None)
    if top is None:
        cause = "no row names the columns; a sheet whose name starts with _ is passed over"
        raise InputError(f"{file}, sheet {sheet.name}", cause)
    _check_format(file, sheet, top)
    columns: dict[int, str] = {}
    for position, cell in enumerate(sheet.rows[top]):
        try:
            if cell.strip():
                name = heading(cell.strip())
                if name in columns.values():
                    raise ValueError(f"the column {name!r} stands twice")
                columns[position] = name
        except ValueError as error:
            raise _cell_error(file, sheet.name, top + 1, position, str(error)) from None
    positions = {name: position for position, name in columns.items()}
    for number, cells in enumerate(sheet.rows[top + 1 :], start=top + 2):
        filled = {position: text for position, cell in enumerate(cells) if (text := cell.strip())}
        if stray := filled.keys() - columns.keys():
            raise _cell_error(file, sheet.name, number, min(stray), "a value in a column that has no name")
        if filled:
            named = {columns[position]: text for position, text in filled.items()}
            yield Row(file, sheet.name, number, positions, named)
