"""The one writer of workbooks. Every cell is text, and the same sheets give the same bytes."""

import io
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from dsb_conformance.files.grid import column_letters
from dsb_conformance.files.text import write_bytes

GREEN, AMBER, RED, GREY = "C6EFCE", "FFEB9C", "FFC7CE", "E7E6E6"
AXIS = "DDE6F3"
HEADER, SPREAD, TITLE, RUNS_ON = "header", "spread", "title", "unwrapped"
"""Styles that stand in for a colour. The last three run on over the empty cells beside them."""
LONGEST_CELL = 32_767
LONGEST_SHEET_NAME = 31

_MADE = datetime(2000, 1, 1)
_HEADER_COLOUR = "#1F3864"
_UNWRAPPED = (TITLE, SPREAD, RUNS_ON)
_LONGEST_RICH_TEXT = 5_000
_NARROWEST, _WIDEST, _WIDEST_TITLE = 10, 60, 40
_LINE_POINTS, _MOST_LINES = 15, 20
_DROP_DOWN_ROWS = 2_000
_LISTS = "_lists"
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
    packed = io.BytesIO()
    with Workbook(packed, {"constant_memory": True}) as book:
        book.set_properties({"author": "dsb-conformance", "created": _MADE})
        writer = _Writer(book)
        for sheet in sheets:
            writer.add(sheet)
        writer.add_lists()
    return packed.getvalue()


class _Writer:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.lists: list[Sequence[str]] = []
        self.style = cache(lambda kind: book.add_format(_format(kind)))

    def add(self, sheet: StyledSheet) -> None:
        page = self.book.add_worksheet(self._name(sheet.name))
        top = [[sheet.title], sheet.header] if sheet.header else []
        rows = [*top, *sheet.rows]
        styles = {(row + len(top), column): style for (row, column), style in sheet.colours.items()}
        if top:
            styles |= {(0, 0): TITLE} | {(1, column): HEADER for column in range(len(sheet.header))}
        wrapped, headings = [list(row) for row in rows], defaultdict(list)
        for (number, at), kind in styles.items():
            if kind in _UNWRAPPED:
                wrapped[number][at] = ""
            elif kind == HEADER:
                headings[at].append(rows[number][at])
        widths = []
        for at, texts in enumerate(zip_longest(*wrapped, fillvalue="")):
            name = texts[1] if top else ""
            widest = _WIDEST_TITLE if name == "title" else _WIDEST
            widths.append(sheet.widths.get(at) or min(widest, _width(headings[at], texts[len(top) :])))
            page.set_column(at, at, widths[-1], self.style(""))
            if name in sheet.choices:
                page.data_validation(2, at, _DROP_DOWN_ROWS - 1, at, self._drop_down(sheet.choices[name]))
        page.freeze_panes(sheet.frozen)
        page.set_landscape()
        if top and sheet.filters:
            page.autofilter(1, 0, len(rows) - 1, len(sheet.header) - 1)
        for number, row in enumerate(rows):
            # Not every program fits a row to its wrapped text when it opens a file.
            lines = max(
                (_lines(text, widths[at]) for at, text in enumerate(wrapped[number]) if text), default=1
            )
            if lines > 1:
                page.set_row(number, _LINE_POINTS * min(lines, _MOST_LINES))
            for at, text in enumerate(row):
                if (kind := styles.get((number, at), "")) or text:
                    _write(page, number, at, text, self.style(kind))

    def add_lists(self) -> None:
        if self.lists:
            page = self.book.add_worksheet(self._name(_LISTS))
            page.hide()
            for number, row in enumerate(zip_longest(*self.lists, fillvalue="")):
                for at, text in enumerate(row):
                    _write(page, number, at, text, self.style(""))

    def _name(self, wanted: str) -> str:
        taken = {page.get_name().casefold() for page in self.book.worksheets()}
        name = stem = _NOT_IN_NAMES.sub("-", wanted)[:LONGEST_SHEET_NAME] or "sheet"
        copy = 1
        while name.casefold() in taken:
            copy += 1
            name = f"{stem[: LONGEST_SHEET_NAME - len(str(copy)) - 1]}~{copy}"
        return name

    def _drop_down(self, values: Sequence[str]) -> dict[str, object]:
        source = column_letters(len(self.lists))
        self.lists.append(values)
        # The DSB's full name of a template is taken too, so a value outside the list is no error.
        return {
            "validate": "list",
            "source": f"={_LISTS}!${source}$1:${source}${len(values)}",
            "show_error": False,
        }


def _format(kind: str) -> dict[str, object]:
    """Of a plain cell (""), of one of the named styles, or of a cell of that colour."""
    style: dict[str, object] = {"num_format": "@", "valign": "top", "text_wrap": kind not in _UNWRAPPED}
    if kind in (HEADER, SPREAD):
        return style | {"bold": True, "font_color": "#FFFFFF", "pattern": 1, "bg_color": _HEADER_COLOUR}
    if kind == TITLE:
        return style | {"bold": True, "font_size": 13}
    return style if kind in ("", RUNS_ON) else style | {"pattern": 1, "bg_color": f"#{kind}"}


def _write(page: Any, row: int, column: int, text: str, style: Any) -> None:
    text = text.encode(errors="backslashreplace").decode()
    text = text if len(text) <= LONGEST_CELL else text[: LONGEST_CELL - 1] + "…"
    if not text:
        page.write_blank(row, column, None, style)
    elif text.startswith("<r>"):
        # XlsxWriter takes such a string for its own markup, and would write it unescaped.
        page.write_rich_string(row, column, "<", "r", text[2:_LONGEST_RICH_TEXT], style)
    else:
        page.write_string(row, column, text, style)


def _lines(text: str, width: int) -> int:
    """Capitals are wider than the digits that a width is counted in, and words are not split."""
    if "\n" not in text:
        return len(text) * 9 // 8 // width + 1
    return sum(_lines(line, width) for line in text.split("\n"))


def _width(headings: Sequence[str], cells: Sequence[str]) -> int:
    """Wide enough for each heading with its filter button, and for nine lines in ten."""
    lengths = sorted(map(len, filter(None, "\n".join(cells).split("\n"))))
    usual = lengths[len(lengths) * 9 // 10] if lengths else 0
    return max(_NARROWEST, *(len(text) * 9 // 8 + 3 for text in headings), usual * 9 // 8 + 3)
