"""A workbook and its text form, a folder with one CSV file a sheet, which a reviewer can diff."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from dsb_conformance.files.grid import Sheet, read_sheets
from dsb_conformance.files.text import write_bytes
from dsb_conformance.model.errors import InputError
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.columns import ABOUT, CATALOGUE_COLUMNS, COLUMNS, GRIDS, VALUES
from dsb_conformance.tables.grid_style import styled_grid
from dsb_conformance.tables.workbook import (
    AXIS,
    GREY,
    HEADER,
    LONGEST_CELL,
    LONGEST_SHEET_NAME,
    SPREAD,
    StyledSheet,
    write_workbook,
)

_SHEET_NAME = re.compile(rf"[^\W_][\w .()+-]{{0,{LONGEST_SHEET_NAME - 1}}}")
_HEADS = (HEADER, SPREAD)
_PROVENANCE = (
    (
        "Origin",
        "The rows were transcribed by a model from the DSB's documents; the documents decide.",
    ),
    ("Affiliation", "This project is not affiliated with the Derivatives Service Bureau (DSB)."),
)


def pack(folder: Path, workbook: Path) -> None:
    sheets = [_styled(sheet.untouched()) for sheet in read_sheets(folder)]
    write_workbook(workbook, [about(folder.name, sheets, _PROVENANCE), *sheets])


def export(workbook: Path, folder: Path) -> list[Path]:
    """Write each sheet's CSV file, and return their paths."""
    sheets = [s for s in read_sheets(workbook) if s.rows and s.name != ABOUT and not s.name.startswith("_")]
    texts = {folder / f"{_name(sheet)}.csv": _csv(sheet.untouched()) for sheet in sheets}
    for path, text in texts.items():
        write_bytes(path, text.encode())
    return list(texts)


def about(name: str, sheets: Sequence[StyledSheet], notes: Sequence[tuple[str, str]]) -> StyledSheet:
    """The first sheet: what the others hold, and how to read the columns that they use."""
    meanings = CATALOGUE_COLUMNS if name == catalogue.WORKBOOK else COLUMNS
    headings = [*(text for sheet in sheets for text in sheet.header)]
    headings += [
        sheet.rows[row][at] for sheet in sheets for (row, at), kind in sheet.colours.items() if kind in _HEADS
    ]
    used = {re.sub(r"^<.*", "<LABEL>", re.sub(r":.*", ":PATH", text)) for text in headings}
    if not all(sheet.header for sheet in sheets):
        notes = [*notes, ("Grids", GRIDS)]
    parts = {
        "Note": notes,
        "Sheet": [(sheet.name, sheet.title) for sheet in sheets],
        "Column": [(column, meaning) for column, meaning in meanings.items() if column in used],
        "Value": [] if name == catalogue.WORKBOOK else list(VALUES.items()),
    }
    rows = [(kind, *entry) for kind, entries in parts.items() for entry in entries]
    shaded = [number for number, row in enumerate(rows) if row[0] in ("Note", "Column")]
    colours = {(number, column): GREY for number in shaded for column in range(3)}
    return StyledSheet(
        ABOUT, f"{name}: how to read this workbook", ("kind", "name", "meaning"), rows, colours
    )


def _styled(sheet: Sheet) -> StyledSheet:
    if len(sheet.rows) < 2 or any(sheet.rows[0][1:]):
        raise InputError(sheet.file, "needs a one-cell title on line 1 and the header on line 2")
    if sheet.name.casefold() == ABOUT.casefold():
        raise InputError(
            sheet.file, f"the sheet {ABOUT} is made by `tables pack`; give this file another name"
        )
    for place in _overlong(sheet):
        raise InputError(
            place, f"is longer than the {LONGEST_CELL:,} characters that a workbook's cell holds"
        )
    name, [[title, *_], header, *rows] = _name(sheet), sheet.rows
    if grid := styled_grid(sheet):
        return grid
    # Where a case takes several rows, shading shows where each begins.
    firsts = [number for number, row in enumerate(rows) if row[0]] if "key" in header else []
    shaded = firsts if len(firsts) < len(rows) else []
    colours = {(number, at): AXIS for number in shaded for at in range(len(header))}
    return StyledSheet(name, title, header, rows, colours, filters=not shaded)


def _overlong(sheet: Sheet) -> Iterator[str]:
    for number, row in enumerate(sheet.rows):
        yield from (
            sheet.place(number, column) for column, text in enumerate(row) if len(text) > LONGEST_CELL
        )


def _name(sheet: Sheet) -> str:
    """A name that serves for a sheet and for a file alike."""
    if not _SHEET_NAME.fullmatch(sheet.name):
        cause = f"name the sheet with at most {LONGEST_SHEET_NAME} letters, digits, spaces and hyphens"
        raise InputError(f"{sheet.file}, sheet {sheet.name}", cause)
    return sheet.name


def _csv(sheet: Sheet) -> str:
    first, *rest = sheet.rows
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [first[:1] if len(set(first) - {""}) < 2 else first, *rest]
    )
    return text.getvalue()
