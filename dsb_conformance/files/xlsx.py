"""The cells of a workbook as text.

openpyxl reads the workbook, its strings and its styles. The cells are walked here, because a user's workbook
must give up its merged cells, its number formats, and each error or formula without a value. calamine tells
none of the last three. openpyxl tells all only in two full loads, which took 7 times as long on 40,000 cells,
and at 380 bytes a cell each would need about 2 GB for the MAX_CELLS that we promise.
"""

import io
import re
import warnings
import zlib
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from xml.etree.ElementTree import Element, iterparse
from zipfile import BadZipFile, ZipFile

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import ARC_STYLE, SHEET_MAIN_NS
from openpyxl.xml.functions import fromstring

from dsb_conformance.files.limits import (
    MAX_COLUMNS,
    MAX_TEXT_BYTES,
    MAX_UNPACKED_WORKBOOK_BYTES,
    MB,
    check_grid,
)
from dsb_conformance.files.numbers import error_cell
from dsb_conformance.files.text import read_bytes
from dsb_conformance.files.typed import Lost, Stored
from dsb_conformance.model.errors import InputError

_ROW, _VALUE, _FORMULA, _TEXT, _RUN, _INLINE, _MERGED = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "v", "f", "t", "r", "is", "mergeCell")
)
_ESCAPE = re.compile(r"_x([0-9A-Ca-cE-Fe-f][0-9A-Fa-f]{3})_")
_FORMAT_LITERALS = re.compile(r'"[^"]*"|\[[^]]*]|\\.')
_AS_TEXT = "format the cell as text and type it again"
# Reading a damaged file can fail anywhere in openpyxl, with any of these.
_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, SyntaxError, LookupError, TypeError, ValueError)

Rows = list[list[str]]


def read_workbook(path: Path) -> list[tuple[str, Rows]]:
    """A cell may be `Stored` or `Lost`; `grid.read_sheets` gives plain text."""
    data = read_bytes(path, MAX_TEXT_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(str(path), "is an .xls or password-protected workbook; save it as a plain .xlsx")
    try:
        with warnings.catch_warnings(action="ignore"):
            return list(_Workbook(path, data).sheets())
    except (*_DAMAGE, AttributeError, RuntimeError) as error:
        raise InputError(str(path), f"is not a readable .xlsx workbook ({error})") from None


class _Workbook:
    def __init__(self, path: Path, data: bytes) -> None:
        self.path = path
        self.archive = ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in self.archive.infolist()) > MAX_UNPACKED_WORKBOOK_BYTES:
            raise InputError(
                str(path), f"unpacks to more than the limit of {MAX_UNPACKED_WORKBOOK_BYTES // MB} MB"
            )
        self.reader = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
        self.reader.read_manifest()
        self.reader.read_strings()
        self.reader.read_workbook()
        self.formats = self._number_formats()
        self.day_zero = self.reader.wb.epoch.date()

    def sheets(self) -> Iterator[tuple[str, Rows]]:
        for sheet, relation in self.reader.parser.find_sheets():
            if relation.Type.endswith("/worksheet"):
                yield sheet.name, self._rows(f"{self.path}, sheet {sheet.name}", relation.target)

    def _number_formats(self) -> dict[str, str]:
        if ARC_STYLE not in self.archive.namelist():
            return {}
        tree = fromstring(self.archive.read(ARC_STYLE))
        custom = {int(n.attrib["numFmtId"]): n.attrib["formatCode"] for n in tree.iterfind("{*}numFmts/*")}
        codes = BUILTIN_FORMATS | custom
        styles = enumerate(tree.iterfind("{*}cellXfs/*"))
        return {str(index): codes.get(int(style.get("numFmtId", 0)), "") for index, style in styles}

    def _rows(self, place: str, member: str) -> Rows:
        rows: Rows = []
        number = cells = 0
        merged = []
        with self.archive.open(member) as source:
            if b"<!DOCTYPE" in source.read(4096).replace(b"\0", b""):
                raise ValueError("a sheet declares XML entities")
            source.seek(0)
            for _, element in iterparse(source):
                if element.tag == _ROW:
                    number = int(element.get("r", number + 1))
                    if row := self._row(element):
                        cells += len(row)
                        check_grid(place, number, len(row), cells)
                        rows.extend([] for _ in range(number - len(rows)))
                        rows[number - 1] = row
                    element.clear()
                elif element.tag == _MERGED:
                    merged.append(element.attrib["ref"])
        _fill(rows, merged, place)
        return rows

    def _row(self, element: Element) -> list[str]:
        row: list[str] = []
        column = 0
        for cell in element:
            name = cell.get("r")
            column = column_index_from_string(name.rstrip("0123456789")) if name else column + 1
            try:
                text = self._text(cell) if len(cell) else ""
            except (ValueError, OverflowError) as error:
                text = Lost(error)
            if text:
                row.extend([""] * (column - len(row)))
                row[column - 1] = text
        return row

    def _text(self, cell: Element) -> str:
        kind = cell.get("t", "n")
        if kind == "inlineStr":
            parts = cell.find(_INLINE)
            runs = () if parts is None else parts
            return _plain("".join(p.findtext(_TEXT, "") if p.tag == _RUN else _own_text(p) for p in runs))
        value = cell.findtext(_VALUE)
        if not value:
            if cell.find(_FORMULA) is not None and (value is None or kind != "str"):
                raise ValueError("a formula has no saved value; open and save it in a spreadsheet program")
            return ""
        match kind:
            case "s":
                return _plain(self.reader.shared_strings[int(value)])
            case "str":
                return _plain(value)
            case "b":
                return "TRUE" if value in ("1", "true") else "FALSE"
            case "e":
                raise ValueError(error_cell(value))
            case "d":
                return _date(from_ISO8601(value))
        return self._number(value, self.formats.get(cell.get("s", "0"), ""))

    def _number(self, value: str, style: str) -> str:
        if is_date_format(style):
            shown = _FORMAT_LITERALS.sub("", style).lower()
            if "y" not in shown:
                raise ValueError(f"was turned into part of a date or a time (format {style}); {_AS_TEXT}")
            day = _date(from_excel(float(value), self.reader.wb.epoch))
            # An edition such as 2025-05 is taken for a month.
            return day if "d" in shown else day.removesuffix("-01")
        if style.strip('"') in ("BOOLEAN", 'TRUE";"TRUE";"FALSE'):
            return "TRUE" if float(value) else "FALSE"
        if value.lstrip("-").isdigit():
            return self._stored(value.zfill(len(style)) if set(style) == {"0"} else value)
        if not abs(float(value)) < 1e15:
            raise ValueError(f"the number {value} has been rounded to 15 digits; {_AS_TEXT}")
        # Programs store 1.1 as 1.1000000000000001; the shortest form of that float is what was typed.
        return self._stored(f"{Decimal(repr(float(value))).normalize():f}")

    def _stored(self, text: str) -> Stored:
        number = Stored(text)
        number.day_zero = self.day_zero
        return number


def _own_text(part: Element) -> str:
    return part.text or "" if part.tag == _TEXT else ""


def _plain(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _date(moment: object) -> str:
    text = moment.isoformat() if isinstance(moment, datetime) else str(moment)
    # Excel and LibreOffice count the days before March 1900 differently.
    if not re.match(r"\d{4}-", text) or text < "1900-03":
        raise ValueError(f"the date or time {text} is ambiguous; {_AS_TEXT}")
    return text.removesuffix("T00:00:00")


def _fill(rows: Rows, merged: list[str], place: str) -> None:
    """Give every cell of a merged range the range's value."""
    filled = 0
    for area in merged:
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(area))
        if top > len(rows) or left > len(rows[top - 1]):
            continue
        right = min(right, MAX_COLUMNS)
        value = rows[top - 1][left - 1]
        for row in rows[top - 1 : bottom]:
            row.extend([""] * (right - len(row)))
            row[left - 1 : right] = [value] * (right - left + 1)
            filled += right - left + 1
        check_grid(place, 0, 0, filled)
