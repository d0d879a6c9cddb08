"""A sheet's cases, each gathered into one Row: a row, a row with the rows of its keys, or a grid's cell."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from dsb_conformance.model.names import suggestion
from dsb_conformance.model.referents import PLACEHOLDERS
from dsb_conformance.tables.columns import BY_KEY, FREE_TEXT
from dsb_conformance.tables.headings import heading_at_key
from dsb_conformance.tables.layout import Block, blocks
from dsb_conformance.tables.rows import Cell, Position, Reader, Row

ACCEPTED, REFUSED = "accepted", "refused"
OUTCOME = "outcome"
"""The column that holds a grid's cell if that says one of these two words."""
_LABEL = re.compile(r"<[^<>]+>")


def case_rows(reader: Reader) -> Iterator[Row]:
    """Raises InputError."""
    for block in blocks(reader):
        header = [(block.header, at) for at in range(len(reader.sheet.rows[0])) if at not in block.spread]
        if block.spread:
            yield from _grid_cells(reader, block, header)
        else:
            names = reader.names(header)
            rows = reader.rows(names, block.body)
            yield from _with_keys(rows) if set(names.values()).intersection(BY_KEY) else rows


def _grid_cells(reader: Reader, block: Block, header: list[Position]) -> Iterator[Row]:
    texts, corner = reader.sheet.rows, (block.header, block.spread.start)
    names = reader.names([*block.lines, *header, corner])
    if not (spread_name := names[corner]):
        raise reader.error(
            corner, "say here what the grid's cells hold, as in out:Derived.ClassificationType"
        )
    for position, name in names.items():
        if name in BY_KEY:
            raise reader.error(position, f"a grid takes no column {name!r}; put the key in the heading")
    lines = [(names[number, at], texts[number][at].strip(), number) for number, at in block.lines]
    above = {
        at: {
            name: Cell(typed, (number, at), texts[number][at].strip())
            for name, typed, number in lines
            if name
        }
        for at in block.spread
    }
    spread_heading = texts[block.header][block.spread.start].strip()
    for row in reader.rows({at: names[at] for at in header if at in names}, block.body, block.spread):
        cells = texts[row.number - 1]
        is_caption = len(set(cells) - {""}) == 1 and cells[0] == cells[block.spread.start]
        for at in () if is_caption else block.spread:
            if not (text := cells[at].strip()):
                continue
            if not any(texts[number][at].strip() for number, _ in block.lines):
                cause = "nothing stands above this column of the grid; give it a value here, or a title"
                raise reader.error((block.lines[-1][0], at), cause)
            name = OUTCOME if text.lower() in (ACCEPTED, REFUSED) else spread_name
            own = {name: Cell(spread_heading, (row.number - 1, at), text)}
            yield replace(row, columns=row.columns | above[at] | own, grid_column=at)


def _with_keys(rows: Iterable[Row]) -> Iterator[Row]:
    """A row with a key and no case of its own goes on with the case above it."""
    case: Row | None = None
    for row in rows:
        own = {name: cell for name, cell in row.columns.items() if name not in BY_KEY}
        is_named = "case" in own or "template" in own
        if case is None or not row["key"] or (is_named and not row["case"] == case["case"] != ""):
            if case:
                yield case
            case = replace(row, columns=own)
        else:
            for name, cell in own.items():
                if cell.text != case[name] and name not in FREE_TEXT:
                    raise row.error(name, f"this belongs in the first row of its case, row {case.number}")
        _add_key(case, row)
    if case:
        yield case


def _add_key(case: Row, row: Row) -> None:
    key, values = row["key"], [name for name in row.columns if name.endswith(":key")]
    if values and not key:
        row.require("key")
    if key and not values:
        raise row.error("key", "this key has no value; give one under in:key or out:key")
    for column in values:
        side, cell = column.removesuffix(":key"), row.columns[column]
        try:
            name = heading_at_key(side, key, row["key rule"] if side == "out" else "")
        except ValueError as error:
            raise row.error("key rule" if "unknown rule" in str(error) else "key", str(error)) from None
        if name in case.columns:
            raise row.error("key", f"this case has a value for {side}:{key} already")
        case.columns[name] = Cell(f"{side}:{key}", cell.position, cell.text)


def with_labels(row: Row) -> Row:
    """Each <label> in a cell gives way to the case's value under that heading. Raises InputError."""
    if not (labels := {name: row[name] for name in (*row.header, *row.columns) if name[0] == "<"}):
        return row
    columns = dict(row.columns)
    for name, cell in row.columns.items():
        if "<" in cell.text and name not in labels:
            for label in _LABEL.findall(cell.text):
                if label not in labels and label not in PLACEHOLDERS and name not in (*FREE_TEXT, "message"):
                    raise row.error(name, f"no heading is {label}{suggestion(label, labels)}")
            columns[name] = cell._replace(
                text=_LABEL.sub(lambda m: labels.get(m[0], m[0]), cell.text).strip()
            )
    return replace(row, columns=columns)


def with_fault(row: Row) -> Row:
    """A grid's `refused` without a break: the case's values are the fault, and the fixture is the twin."""
    if OUTCOME not in row.columns:
        return row
    faults = row.filled("break")
    if row[OUTCOME].lower() == ACCEPTED and faults:
        raise row.error(OUTCOME, f"this cell says {ACCEPTED}, but its row or column has a break")
    if row[OUTCOME].lower() != REFUSED or faults:
        return row
    if not (inputs := row.filled("in:")):
        raise row.error(OUTCOME, "nothing is wrong with this request; give it an in: or a break: value")
    kept = {
        name: cell for name, cell in row.columns.items() if not name.startswith(("in:", "out:", "expect"))
    }
    return replace(row, columns=kept | {f"break:{name[3:]}": row.columns[name] for name in inputs})
