"""The one writer of workbooks. Every cell is text, and the same sheets give the same bytes."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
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
LONGEST_CELL = 32_767
LONGEST_SHEET_NAME = 31

_MADE = datetime(2000, 1, 1)
_HEADER_COLOUR = "1F3864"
_NARROWEST, _WIDEST = 10, 60
_LINE_POINTS, _MOST_LINES = 15, 20
_DROP_DOWN_ROWS = 2_000
_LISTS = "_lists"
# XML cannot hold these characters. The file format writes them, and text that looks the part, as _x001B_.
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_NAMES = re.compile(r"[][\\/*?:'\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class StyledSheet:
    """The title is row 1 and the header row 2."""

    name: str
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    colours: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """A fill such as RED for the cell `rows[row][column]`."""
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """A drop-down list for the column of that name. The lists go on a hidden last sheet."""
    filters: bool = True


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

    def add(self, sheet: StyledSheet) -> None:
        page = self.book.create_sheet(self._name(sheet.name))
        last = get_column_letter(max(len(sheet.header), 1))
        plain = self._style("")
        widths = []
        for column, name in enumerate(sheet.header):
            letter = get_column_letter(column + 1)
            dimension = page.column_dimensions[letter]
            widths.append(_width(name, [row[column] for row in sheet.rows if column < len(row)]))
            dimension.width = widths[-1]
            dimension.number_format = "@"
            if name in sheet.choices:
                page.data_validations.append(self._drop_down(letter, sheet.choices[name]))
        page.freeze_panes = "B3"
        if sheet.filters:
            page.auto_filter.ref = f"A2:{last}{len(sheet.rows) + 2}"
        page.append([_cell(page, sheet.title, self._style("title"))])
        page.append([_cell(page, name, self._style("header")) for name in sheet.header])
        for number, row in enumerate(sheet.rows):
            # Not every program fits a row to its wrapped text when it opens a file.
            if (lines := max(map(_lines, row, widths), default=1)) > 1:
                page.row_dimensions[number + 3].height = _LINE_POINTS * min(lines, _MOST_LINES)
            colours = (sheet.colours.get((number, column)) for column in range(len(row)))
            page.append(
                [
                    _cell(page, text, self._style(colour) if colour else plain) if text or colour else None
                    for text, colour in zip(row, colours, strict=True)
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
        if name not in self.book.named_styles:
            style = NamedStyle(name, number_format="@")
            style.alignment = Alignment(vertical="top", wrap_text=kind != "title")
            style.font = Font(
                name="Calibri",
                size=13 if kind == "title" else 11,
                bold=kind in ("title", "header"),
                color="FFFFFF" if kind == "header" else "000000",
            )
            if kind not in ("", "title"):
                style.fill = PatternFill("solid", fgColor=_HEADER_COLOUR if kind == "header" else kind)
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


def _width(name: str, cells: list[str]) -> int:
    """Wide enough for the header with its filter button and for nine cells in ten."""
    lengths = sorted(max(map(len, cell.split("\n"))) for cell in cells if cell)
    usual = lengths[len(lengths) * 9 // 10] if lengths else 0
    return max(_NARROWEST, min(_WIDEST, max(len(name) + 4, usual + usual // 8 + 2)))
