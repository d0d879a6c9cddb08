"""Workbooks and CSV files as sheets of text, whichever program saved them."""

import csv
import io
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import islice, pairwise
from pathlib import Path

from dsb_conformance.files import dates, numbers
from dsb_conformance.files.limits import MAX_TEXT_BYTES, check_grid
from dsb_conformance.files.text import file_errors, read_text
from dsb_conformance.files.typed import Lost, Stored, may_be_typed, read_column
from dsb_conformance.files.xlsx_text import read_if_text
from dsb_conformance.model import locations
from dsb_conformance.model.errors import InputError

_DELIMITERS = ",;\t|"
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[,;]*\n', re.IGNORECASE)
# Text that was copied from a web page or a PDF brings no-break and zero-width spaces with it.
_PASTED = str.maketrans("\xa0\u202f", "  ", "\u200b\ufeff")
_LOCK_PREFIXES = ("~$", ".~lock.")
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")


@dataclass(frozen=True)
class Sheet:
    """`rows[0]` is row 1. All rows are equally long, and cells keep their spaces."""

    name: str
    rows: list[list[str]]
    file: str = field(default="", compare=False)
    problems: dict[tuple[int, int], str] = field(default_factory=dict, compare=False)
    """By row and column, why a cell cannot be read."""
    cautions: dict[tuple[int, int], str] = field(default_factory=dict, compare=False)
    """Likewise, why a cell may be meant otherwise than it was read."""
    day_zero: date = field(default=dates.DAY_ZERO, compare=False)
    as_typed: dict[tuple[int, int], str] = field(default_factory=dict, compare=False)
    """The text of each cell that was taken for a number or a date, and rewritten or found ambiguous."""

    def untouched(self) -> "Sheet":
        """With dates and numbers as they were typed, for a copy of the sheet."""
        rows = [list(row) for row in self.rows]
        for (row, column), text in self.as_typed.items():
            rows[row][column] = text
        return replace(self, rows=rows)

    def place(self, row: int, column: int) -> str:
        """Where `rows[row][column]` is, for a message."""
        return cell_place(self.file, self.name, row, column)


def column_letters(column: int) -> str:
    letters = ""
    while column >= 0:
        letters = chr(ord("A") + column % 26) + letters
        column = column // 26 - 1
    return letters


def cell_place(file: str, sheet: str, row: int, column: int) -> str:
    """A cell, counted from 0, as a spreadsheet program names it."""
    return f"{file}, sheet {sheet}, cell {column_letters(column)}{row + 1}"


def files_in(folder: Path, *suffixes: str) -> list[Path]:
    """A folder's files of those kinds, without lock files and hidden ones."""
    with file_errors(folder):
        paths = sorted(folder.iterdir())
    return [p for p in paths if p.suffix.lower() in suffixes and not p.name.startswith(("~$", "."))]


def read_sheets(path: Path | str) -> list[Sheet]:
    """The sheets of an .xlsx workbook, a CSV file or a folder of CSV files, if every cell can be read."""
    sheets = sheets_with_problems(path)
    for sheet in sheets:
        if sheet.problems:
            cell = min(sheet.problems)
            raise InputError(sheet.place(*cell), sheet.problems[cell])
    return sheets


def sheets_with_problems(path: Path | str) -> list[Sheet]:
    """For a reader that passes over some cells, and looks up the others in `Sheet.problems`."""
    path = Path(path)
    if path.is_dir():
        if not (files := files_in(path, ".csv")):
            raise InputError(str(path), "holds no .csv file")
        return [sheet for file in files for sheet in sheets_with_problems(file)]
    if path.name.startswith(_LOCK_PREFIXES):
        raise InputError(
            str(path),
            "is the lock file that a spreadsheet program keeps beside an open workbook; name the workbook",
        )
    if path.suffix.lower() in _OTHER_WORKBOOKS:
        raise InputError(str(path), f"{path.suffix} files cannot be read; save it as .xlsx or .csv")
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        return [_sheet(name, rows, path) for name, rows in _workbook(path)]
    rows, delimiter = _csv_rows(path)
    cut = dict(_cut_numbers(rows)) if delimiter == "," else {}
    # Semicolons are the sign of a country that writes 1,5 and 1.000.
    sheet = _sheet(path.stem, rows, path, point_may_group=delimiter == ";")
    sheet.cautions.update(cut)
    return [sheet]


def _workbook(path: Path) -> list[tuple[str, list[list[str]]]]:
    if path.is_relative_to(locations.TABLES) and (sheets := read_if_text(path)):
        return sheets
    from dsb_conformance.files.xlsx import read_workbook  # openpyxl is slow to import

    return read_workbook(path)


def _sheet(name: str, rows: list[list[str]], path: Path, point_may_group: bool = False) -> Sheet:
    while rows and not any(rows[-1]):
        rows.pop()
    for row in rows:
        while row and not row[-1]:
            row.pop()
    width = max(map(len, rows), default=0)
    check_grid(f"{path}, sheet {name}", len(rows), width, len(rows) * width)
    problems, cautions, as_typed, day_zero = {}, {}, {}, dates.DAY_ZERO
    typed: dict[int, dict[int, str]] = defaultdict(dict)
    for number, row in enumerate(rows):
        for column, text in enumerate(row):
            if not text:
                continue
            if isinstance(text, Stored):
                row[column], day_zero = str(text), text.day_zero
            elif isinstance(text, Lost):
                row[column], problems[number, column] = "?", str(text)
            elif text in numbers.ERRORS:
                problems[number, column] = numbers.error_cell(text)
            else:
                row[column] = text = unpasted(text)
                if may_be_typed(text):
                    typed[column][number] = text
        row.extend([""] * (width - len(row)))
    for column, cells in typed.items():
        for reading in read_column(cells, point_may_group):
            as_typed[reading.row, column], rows[reading.row][column] = cells[reading.row], reading.text
            if reading.problem:
                problems[reading.row, column] = reading.problem
            if reading.caution:
                cautions[reading.row, column] = reading.caution
    return Sheet(name, rows, str(path), problems, cautions, day_zero, as_typed)


def unpasted(text: str) -> str:
    if "\r" in text or not text.isascii():
        return unicodedata.normalize("NFC", text.replace("\r\n", "\n").translate(_PASTED))
    return text


def _cut_numbers(rows: list[list[str]]) -> Iterator[tuple[tuple[int, int], str]]:
    """Without quotes, 1,250.5 is two cells, and its row is longer than those above it."""
    widest = 0
    for number, row in enumerate(rows):
        pairs = map(",".join, pairwise(row)) if len(row) > widest > 1 else ()
        for column, text in enumerate(pairs):
            if numbers.reads_two_ways(text) or numbers.decimal_mark(text):
                yield (
                    (number, column),
                    f"this row has a cell too many; if {text} is one number, put it in quotes",
                )
                break
        else:
            widest = max(widest, len(row))


def _csv_rows(path: Path) -> tuple[list[list[str]], str]:
    text = read_text(path)
    csv.field_size_limit(MAX_TEXT_BYTES)
    if declared := _DECLARED_DELIMITER.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        scores = {candidate: _regularity(text[:65536], candidate) for candidate in _DELIMITERS}
        # A tab wins a tie, as commas stand inside numbers and tabs do not.
        delimiter = "\t" if scores["\t"] == max(scores.values()) > 0 else max(scores, key=scores.__getitem__)
    rows: list[list[str]] = []
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True)
    line = 1
    try:
        for row in reader:
            rows.append(row)
            line = reader.line_num + 1
            check_grid(str(path), len(rows), 0, 0)
    except csv.Error:
        cause = (
            "a quoted cell is not closed, or text follows its closing quote; double each quote inside a cell"
        )
        raise InputError(f"{path}, line {line}", cause) from None
    return rows, delimiter


def _regularity(text: str, delimiter: str) -> int:
    """The right delimiter cuts many rows into the same, large number of cells."""
    widths = Counter(map(len, islice(csv.reader(io.StringIO(text), delimiter=delimiter), 50)))
    return max(((width - 1) * count * count for width, count in widths.items()), default=0)
