"""A table's rows as JSON text, so that whatever takes the one takes the other."""

from collections.abc import Callable
from itertools import compress, count
from operator import itemgetter
from typing import NamedTuple

from dsb_conformance.files.grid import unpasted
from dsb_conformance.files.numbers import ERRORS, error_cell
from dsb_conformance.files.pieces import Piece
from dsb_conformance.files.table_rows import Row, Table, Tell
from dsb_conformance.files.typed import Lost, Stored
from dsb_conformance.inputs.cells import ABSENT, Habits, Reader, has_habits, reader
from dsb_conformance.inputs.columns import TEMPLATE, Column, Columns
from dsb_conformance.inputs.shapes import (
    NOT_APPLICABLE,
    POSITION,
    PRODUCT_LEVELS,
    KeyPath,
    Kind,
    Shape,
    family_of,
    shapes,
)
from dsb_conformance.model import wire
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import squeezed, suggestion
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.tables.cells import read_product
from dsb_reference.template import HEADER, LEVELS

_Place = tuple[str | int, ...]

_SUB_PRODUCTS = {level: base for base, levels in PRODUCT_LEVELS.items() for level in levels}
_MAY_BE_BLANK = {
    ("ISIN", "ISIN"),
    ("ISIN", "StatusReason"),
    ("Identifier", "UPI"),
    ("Identifier", "StatusReason"),
}
_MOST_NAMES_TOLD = 10


class _Step(NamedTuple):
    column: str
    holder: _Place
    key: str | int
    read: Reader


class _Plan(NamedTuple):
    """How to read the rows of one template."""

    steps: list[_Step]
    faults: list[tuple[int, str]]
    """Columns in which a value makes the row unreadable, and why."""
    trees: list[KeyPath]
    blanks: list[tuple[KeyPath, str, str]]
    """Where an empty cell is the text "": holder, key, and a key that must stand beside it."""
    lacking: str
    not_applicable: tuple[KeyPath, ...] = ()


class RowReader:
    """Raises InputError for a header that no row could be read under."""

    def __init__(self, table: Table, kind: Kind, tell: Tell, family: str = "") -> None:
        self._table, self._kind, self._tell = table, kind, tell
        self._shapes = shapes(kind, family)
        self._others: dict[str, RowReader] = {}
        """For the rows of each family that is declared on demand, whose paths make the header another."""
        self._family = family
        self._latest: list[Row] = []
        try:
            self._columns = Columns(table.header, kind, family)
        except ValueError as error:
            raise InputError(table.name, str(error)) from None
        numbers = {column.path: column.number for column in self._columns.known}
        wanted: list[KeyPath] = [TEMPLATE] if TEMPLATE in numbers else [("Header", key) for key in HEADER]
        for name in (".".join(path) for path in wanted if path not in numbers):
            near = suggestion(name, [column.name for column in self._columns.others])
            raise InputError(table.name, f"has no column {name}{near.replace('did you mean', 'is it')}")
        self._naming = [numbers[path] for path in wanted]
        self._known = sorted(
            (column for column in self._columns.known if column.path != TEMPLATE),
            key=lambda column: [f"{key:09}" if isinstance(key, int) else key for key in _place(column)],
        )
        order = [column.number for column in self._known]
        self._in_order: Callable[[list[str]], tuple[str, ...]] = (
            itemgetter(*order) if order[1:] else lambda cells: tuple(cells[at] for at in order)
        )
        self._absent = ABSENT | {"N/A"} if kind == "request" else ABSENT
        self._special = self._absent | {'""'}
        self._holds_requests = kind == "record" and all(path[0] != "Derived" for path in numbers)
        # Semicolons are the sign of a country that writes 1,5 and 1.000.
        self._habits = {column.number: Habits(table.delimiter == ";") for column in self._known}
        self._typed = {
            column.number
            for column in self._known
            if any(
                has_habits(column.path[-1], s.types.get(column.path, set())) for s in self._shapes.values()
            )
        }
        self._plans: dict[str, _Plan] = {}
        self._own: set[Column] = set()
        self._passed_over = 0

    def pieces(self, rows: list[Row]) -> list[Piece]:
        """A row that is neither request nor record gives none."""
        self._latest = rows
        for each in (self, *self._others.values()):
            each._learn(rows)
        pieces = []
        for number, cells, problem in rows:
            try:
                if problem:
                    raise ValueError(problem)
                if cells != self._table.header and (value := self._value(number, cells)):
                    pieces.append(Piece(number, 0, wire.dumps(value)))
            except ValueError as error:
                pieces.append(Piece(number, 0, b"", str(error)))
        return pieces

    def _learn(self, rows: list[Row]) -> None:
        for column in self._typed:
            self._habits[column].learn(row.cells[column] for row in rows if column < len(row.cells))

    def _reader_of(self, family: str) -> "RowReader":
        if family not in self._others:
            self._others[family] = RowReader(self._table, self._kind, self._tell, family)
            self._others[family]._learn(self._latest)
        return self._others[family]

    def _kept(self, column: int, cell: str) -> str:
        """That a workbook holds a cell as a number counts only where a number or a date may stand."""
        return str(cell) if isinstance(cell, Stored) and column not in self._typed else cell

    def finish(self) -> None:
        """Says what was not read."""
        readers = [each for each in (self, *self._others.values()) if each._plans]
        known = {column.number for each in readers for column in each._columns.known}
        own = {column for each in readers for column in each._own if column.number not in known}
        if names := [column.name for column in sorted(own)]:
            more = len(names) - _MOST_NAMES_TOLD
            listed = ", ".join(names[:_MOST_NAMES_TOLD]) + f" and {more} more" * (more > 0)
            self._tell(f"{self._table.name}: these columns are no part of a {self._kind}: {listed}")
        if self._passed_over > _MOST_NAMES_TOLD:
            self._tell(f"{self._table.name}: {self._passed_over:,} rows in all hold no {self._kind}")

    def _value(self, number: int, stored: list[str]) -> Record | None:
        cells = stored if self._table.delimiter else [*map(self._kept, count(), stored)]
        width = len(self._table.header)
        if len(cells) < width:
            cells = cells + [""] * (width - len(cells))
        elif self._table.delimiter and any(map(str.strip, cells[width:])):
            raise ValueError(
                f"has more cells than the header; quote a cell that holds {self._table.delimiter!r}"
            )
        texts = self._in_order(cells)
        naming = []
        for column in self._naming:
            try:
                naming.append(_text(cells[column]))
            except ValueError as error:
                raise ValueError(f"column {self._table.header[column]}: {error}") from None
        if not self._absent.isdisjoint(naming):
            return self._without_template(number, cells, naming)
        name = _full_name(naming[0]) if len(naming) == 1 else ".".join(naming)
        if name not in self._shapes:
            if (family := family_of(name)) and not self._family:
                return self._reader_of(family)._value(number, stored)
            # The header alone gets it refused, or counted as out of scope.
            return {"Header": dict(zip(HEADER, name.split(".", 3), strict=False)), "Attributes": {}} | (
                {"Derived": {}} if self._kind == "record" else {}
            )
        plan = self._plans.get(name) or self._plans.setdefault(name, self._plan(self._shapes[name]))
        if self._holds_requests:
            raise ValueError("is a request, not a record: no column is under Derived; `derive` answers it")
        for column, fault in plan.faults:
            if cells[column].strip() not in self._absent:
                raise ValueError(fault)
        if plan.lacking:
            raise ValueError(plan.lacking)
        header = {} if len(naming) > 1 else {"Header": dict(zip(HEADER, name.split("."), strict=True))}
        return self._filled(header, plan, texts)

    def _without_template(self, number: int, cells: list[str], naming: list[str]) -> Record | None:
        filled = sum(text.strip() not in self._absent for text in self._in_order(cells))
        if not filled and self._columns.wrapper and self._kind == "record":
            return {"ToTV-record": {}} if "dsbisin" in self._columns.wrapper else {"responseCode": 400}
        if filled > 1:
            empty = next(n for n, text in zip(self._naming, naming, strict=True) if text in self._absent)
            raise ValueError(f"names no template: the column {self._table.header[empty].strip()} is empty")
        if any(map(str.strip, cells)):
            self._passed_over += 1
            if self._passed_over <= _MOST_NAMES_TOLD:
                self._tell(f"{self._table.name}, row {number} is left out: it holds no {self._kind}")
        return None

    def _filled(self, value: Record, plan: _Plan, texts: tuple[str, ...]) -> Record:
        holders: dict[_Place, Json] = {(): value}
        for (column, place, key, read), text in compress(zip(plan.steps, texts, strict=True), texts):
            try:
                if (text := _text(text)) not in self._special:
                    own = read(text)
                elif text in self._absent:
                    continue
                else:
                    own = ""
                holder = holders.get(place)
                if type(holder) is dict and type(key) is str:
                    holder[key] = own
                else:
                    _put(holders, place, key, own)
            except ValueError as error:
                raise ValueError(f"column {column}: {error}") from None
        for path in plan.trees:
            _grow_tree(holders.get(path[:-1], {}), path[-1])
        for place, key, beside in plan.blanks:
            if (holder := holders.get(place)) is not None and (not beside or beside in holder):
                holder.setdefault(key, "")
        for path in plan.not_applicable:
            holders.get(path[:-1], {}).setdefault(path[-1], NOT_APPLICABLE)
        return value

    def _plan(self, shape: Shape) -> _Plan:
        steps = []
        for column in self._known:
            column = self._columns.meant(column, shape) if self._family else column
            *holder, key = _place(column)
            read = reader(column.path[-1], shape.types.get(column.path, set()), self._habits[column.number])
            steps.append(_Step(column.name, tuple(holder), key, read))
        faults = []
        for column in self._columns.others:
            if fault := self._columns.fault(column, shape):
                faults.append((column.number, f"the column {column.name!r} {fault}"))
            else:
                self._own.add(column)
        paths = [path for path in shape.types if path]
        if self._kind == "request":
            trees = [path for path in paths if path[-1] in PRODUCT_LEVELS and "object" in shape.types[path]]
            return _Plan(steps, faults, trees, [], "")
        blanks: list[tuple[KeyPath, str, str]]
        blanks = [(path[:-1], path[-1], "") for path in paths if path in _MAY_BE_BLANK]
        if ("ISIN",) in shape.types:  # a UPI record leaves a missing level out
            blanks += [
                (path[:-1], path[-1], "" if path in shape.required else _SUB_PRODUCTS[path[-1]])
                for path in paths
                if path[-1] in _SUB_PRODUCTS
            ]
        return _Plan(steps, faults, [], blanks, self._lacking(shape), tuple(shape.not_applicable))

    def _lacking(self, shape: Shape) -> str:
        """A column that the user left out of an export is no fault of the records."""
        paths = (
            self._columns.meant(one, shape).path if self._family else one.path for one in self._columns.known
        )
        begun = {path[:end] for path in paths for end in (1, 2)}
        names = sorted(
            ".".join(path)
            for path in shape.required - begun - _MAY_BE_BLANK - shape.not_applicable
            if (len(path) == 2 and path[:1] in begun and path[0] != "Header" and path[1] not in _SUB_PRODUCTS)
            or path == ("TemplateVersion",)
        )
        return f"the table has no column for {', '.join(names)}, which such a record has" if names else ""


def _text(cell: str) -> str:
    """Raises ValueError for a cell that has lost its value."""
    if type(cell) is str:
        cell = (cell if cell.isascii() else unpasted(cell)).strip()
    if isinstance(cell, Lost):
        raise ValueError(cell)
    if cell in ERRORS:
        raise ValueError(error_cell(cell))
    return cell


def _full_name(template: str) -> str:
    name = template if template.count(".") > 2 else f"{template}.{LEVELS['ISIN']}"
    known = shapes("request", family_of(name))
    return name if name in known else next((one for one in known if squeezed(one) == squeezed(name)), name)


def _place(column: Column) -> _Place:
    positions = iter(column.positions)
    return tuple(next(positions, 0) if key == POSITION else key for key in column.path)


def _put(holders: dict[_Place, Json], place: _Place, key: str | int, value: Json) -> None:
    """Positions come in order, so an array may count from 0 or 1, and have gaps."""
    if place not in holders:
        holders[place] = [] if isinstance(key, int) else {}
        _put(holders, place[:-1], place[-1], holders[place])
    holder = holders[place]
    if isinstance(holder, list) != isinstance(key, int) or (isinstance(key, str) and key in holder):
        raise ValueError("another column of this row gives the same value in another form; empty one")
    if isinstance(key, int):
        holder.append(value)
    else:
        holder[key] = value


def _grow_tree(holder: Record, key: str) -> None:
    """`NRGY > COAL` in one column, or a column for each level."""
    if isinstance(holder.get(key), str):
        levels = [holder[key], *(holder.pop(level, "") for level in PRODUCT_LEVELS[key])]
        holder[key] = read_product(" > ".join(levels).rstrip("> "))
