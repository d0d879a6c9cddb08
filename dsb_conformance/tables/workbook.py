"""The one writer of workbooks. Every cell is text, and the same sheets give the same bytes."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import zip_longest
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, NamedStyle, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.writer.excel import ExcelWriter

from dsb_conformance.files.text import write_bytes

GREEN, AMBER, RED, GREY = "C6EFCE", "FFEB9C", "FFC7CE", "E7E6E6"
AXIS = "DDE6F3"
HEADER, SPREAD, TITLE, RUNS_ON = "header", "spread", "title", "unwrapped"
"""Styles that stand in for a colour. The last three run on over the empty cells beside them."""
LONGEST_CELL = 32_767
LONGEST_SHEET_NAME = 31

_MADE = datetime(2000, 1, 1)
_HEADER_COLOUR = "1F3864"
_NARROWEST, _WIDEST, _WIDEST_FROZEN = 10, 60, 44
_LONGEST_IN_ONE_LINE = 32
_LINE_POINTS, _MOST_LINES = 15, 20
_DROP_DOWN_ROWS = 2_000
_LISTS = "_lists"
# XML cannot hold these characters. The file format writes them, and text that looks the part, as _x001B_.
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_NAMES = re.compile(r"[][\\/*?:'\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class StyledSheet:
    """The title is row 1 and the header row 2. Without a header there is no title row either."""

    name: str
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    colours: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """A fill such as RED for the cell `rows[row][column]`."""
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """A drop-down list for the column of that name. The lists go on a hidden last sheet."""
    filters: bool = True
    frozen: str = "B3"
    """The first cell that scrolls."""
    widths: Mapping[int, int] = field(default_factory=dict)
    """For the columns that are not to fit their text."""


def write_workbook(path: Path, sheets: Iterable[StyledSheet], *, overwrite: bool = True) -> None:
    """Sheet names are made legal and unique, and a cell longer than the format allows is cut."""
    write_bytes(path, workbook_bytes(sheets), overwrite=overwrite)


def workbook_bytes(sheets: Iterable[StyledSheet]) -> bytes:
    writer = _Writer()
    for sheet in sheets:
        writer.add(sheet)
    return writer.finish()


class _Writer:
    def __init__(self) -> None:
        self.book = Workbook(write_only=True)
        self.book.properties.creator = "dsb-conformance"
        self.book.properties.created = self.book.properties.modified = _MADE
        self.lists: list[Sequence[str]] = []
        self.styles: set[str] = set()

    def add(self, sheet: StyledSheet) -> None:
        page = self.book.create_sheet(self._name(sheet.name))
        top = [[sheet.title], sheet.header] if sheet.header else []
        rows = [*top, *sheet.rows]
        styles = {(row + len(top), column): style for (row, column), style in sheet.colours.items()}
        if top:
            styles |= {(0, 0): TITLE} | {(1, column): HEADER for column in range(len(sheet.header))}
        wrapped = [
            [
                "" if styles.get((number, at)) in (TITLE, SPREAD, RUNS_ON) else text
                for at, text in enumerate(row)
            ]
            for number, row in enumerate(rows)
        ]
        widths = []
        for at, texts in enumerate(zip_longest(*wrapped, fillvalue="")):
            letter, name = get_column_letter(at + 1), texts[1] if top else ""
            widest = _WIDEST_FROZEN if letter < sheet.frozen[:1] else _WIDEST
            widths.append(sheet.widths.get(at) or min(widest, _width(name, texts[len(top) :])))
            page.column_dimensions[letter].width = widths[-1]
            page.column_dimensions[letter].number_format = "@"
            if name in sheet.choices:
                page.data_validations.append(self._drop_down(letter, sheet.choices[name]))
        page.freeze_panes = sheet.frozen or None
        page.page_setup.orientation = "landscape"
        if top and sheet.filters:
            page.auto_filter.ref = f"A2:{get_column_letter(len(sheet.header))}{len(rows)}"
        for number, row in enumerate(rows):
            # Not every program fits a row to its wrapped text when it opens a file.
            if (lines := max(map(_lines, wrapped[number], widths), default=1)) > 1:
                page.row_dimensions[number + 1].height = _LINE_POINTS * min(lines, _MOST_LINES)
            kinds = (styles.get((number, at), "") for at in range(len(row)))
            page.append(
                [
                    _cell(page, text, self._style(kind)) if text or kind else None
                    for text, kind in zip(row, kinds, strict=True)
                ]
            )

    def finish(self) -> bytes:
        if self.lists:
            page = self.book.create_sheet(self._name(_LISTS))
            page.sheet_state = "hidden"
            for row in range(max(map(len, self.lists))):
                page.append([_cell(page, v[row], self._style("")) if v[row:] else None for v in self.lists])
        loose, packed = io.BytesIO(), io.BytesIO()
        # Workbook.save would stamp the time into the properties, as ZipFile does into each member.
        ExcelWriter(self.book, ZipFile(loose, "w")).save()
        with ZipFile(loose) as source, ZipFile(packed, "w") as target:
            for name in source.namelist():
                member = ZipInfo(name, _MADE.timetuple()[:6])
                member.create_system = 0
                target.writestr(member, source.read(name), ZIP_DEFLATED)
        return packed.getvalue()

    def _name(self, wanted: str) -> str:
        taken = {name.casefold() for name in self.book.sheetnames}
        name = stem = _NOT_IN_NAMES.sub("-", wanted)[:LONGEST_SHEET_NAME] or "sheet"
        copy = 1
        while name.casefold() in taken:
            copy += 1
            name = f"{stem[: LONGEST_SHEET_NAME - len(str(copy)) - 1]}~{copy}"
        return name

    def _style(self, kind: str) -> str:
        """The style of a title, a header, a plain cell ("") or a cell of that colour."""
        name = f"Text {kind}".strip()
        if name not in self.styles:
            self.styles.add(name)
            style = NamedStyle(name, number_format="@")
            style.alignment = Alignment(vertical="top", wrap_text=kind not in (TITLE, SPREAD, RUNS_ON))
            style.font = Font(
                name="Calibri",
                size=13 if kind == TITLE else 11,
                bold=kind in (TITLE, HEADER, SPREAD),
                color="FFFFFF" if kind in (HEADER, SPREAD) else "000000",
            )
            if kind not in ("", TITLE, RUNS_ON):
                style.fill = PatternFill(
                    "solid", fgColor=_HEADER_COLOUR if kind in (HEADER, SPREAD) else kind
                )
            self.book.add_named_style(style)
        return name

    def _drop_down(self, letter: str, values: Sequence[str]) -> DataValidation:
        self.lists.append(values)
        source = get_column_letter(len(self.lists))
        return DataValidation(
            type="list",
            formula1=f"{_LISTS}!${source}$1:${source}${len(values)}",
            allow_blank=True,
            sqref=f"{letter}3:{letter}{_DROP_DOWN_ROWS}",
        )


def _cell(page: Any, text: str, style: str) -> Any:
    text = text.encode(errors="backslashreplace").decode()
    text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    cell = WriteOnlyCell(page, text if len(text) <= LONGEST_CELL else text[: LONGEST_CELL - 1] + "…")
    cell.data_type = "s"
    cell.style = style
    return cell


def _lines(text: str, width: int) -> int:
    return sum(len(line) // width + 1 for line in text.split("\n"))


def _width(name: str, cells: Sequence[str]) -> int:
    """Wide enough for nine cells in ten, and for the heading in two lines with its filter button."""
    lengths = sorted(max(map(len, cell.split("\n"))) for cell in cells if cell)
    usual = lengths[len(lengths) * 9 // 10] if lengths else 0
    heading = len(name) if len(name) <= _LONGEST_IN_ONE_LINE else len(name) * 3 // 5
    return max(_NARROWEST, heading + 4, usual + usual // 5 + 2)
