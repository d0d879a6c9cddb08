"""How a sheet of grids looks in a workbook: dark headings, shaded axes and white cases."""

from dsb_conformance.files.grid import Sheet, column_letters
from dsb_conformance.model.errors import InputError
from dsb_conformance.tables.headings import users_heading
from dsb_conformance.tables.layout import blocks
from dsb_conformance.tables.rows import Reader
from dsb_conformance.tables.workbook import AXIS, HEADER, SPREAD, TITLE, StyledSheet

_NARROWEST, _WIDEST = 14, 24
_MOST_FROZEN_ROWS, _MOST_FROZEN_COLUMNS = 10, 3


def styled_grid(sheet: Sheet) -> StyledSheet | None:
    """None unless the sheet starts with a grid. Every cell keeps its place."""
    try:
        found = blocks(Reader(sheet.file, sheet, users_heading))
    except InputError:
        return None
    if not (first := found[0]).spread:
        return None
    rows = [list(row) for row in sheet.rows]
    styles: dict[tuple[int, int], str] = {}
    for block in found:
        named = [at for at, text in enumerate(rows[block.header]) if text and at not in block.spread]
        for number, at in block.lines:
            styles |= {(number, at): HEADER} | {(number, column): AXIS for column in block.spread}
        styles |= {(block.header, at): HEADER for at in named}
        styles |= {(block.header, at): SPREAD for at in block.spread}
        for at in block.spread[1:]:
            rows[block.header][at] = ""
        filled = [number for number in block.body if any(rows[number][1:])] if block.spread else []
        styles |= {(number, at): AXIS for number in filled for at in named}
    for number, row in enumerate(rows):
        if row[0] and set(row[1:]) <= {"", row[0]}:
            row[1:] = [""] * (len(row) - 1)
            styles[number, 0] = TITLE
    # The columns of a grid are alike, and narrow enough to be seen together.
    cells = [rows[number][at] for block in found for number in block.body for at in block.spread]
    lines = [rows[number][at] for block in found for number, _ in block.lines for at in block.spread]
    longest = max(map(len, [*cells, *(word for line in lines for word in line.split())]), default=0)
    widths = dict.fromkeys(first.spread, max(_NARROWEST, min(_WIDEST, longest + 4)))
    frozen_rows = first.header + 1 if len(found) == 1 and first.header < _MOST_FROZEN_ROWS else 0
    frozen = f"{column_letters(min(first.spread.start, _MOST_FROZEN_COLUMNS))}{frozen_rows + 1}"
    return StyledSheet(sheet.name, rows[0][0], (), rows, styles, frozen=frozen, widths=widths)
