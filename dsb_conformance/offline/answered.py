"""The rows of the input, each with its answer beside it, as a workbook or a CSV file."""

import csv
import io
import re
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from dsb_conformance.files import limits
from dsb_conformance.files.pieces import Piece
from dsb_conformance.files.text import file_errors, write_chunks
from dsb_conformance.files.typed import Lost
from dsb_conformance.files.values import Unreadable, value_of
from dsb_conformance.inputs import Part
from dsb_conformance.inputs.shapes import PRODUCT_LEVELS
from dsb_conformance.model import wire
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Json
from dsb_conformance.offline.deriver import Answers, Explanation
from dsb_conformance.tables.cells import read_product, write_value

_FORMULA = re.compile(r"\s*[=+@-]|[\t\r]")
_SIGNED_NUMBER = re.compile(r"[+-][0-9.,]+(?:[eE][+-]?[0-9]+)?")

_Name = tuple[str, int]
"""A column's name, and how many columns before it have the same."""


@dataclass
class _Sheet:
    part: Part
    columns: dict[_Name, int] = field(default_factory=dict)
    rows: int = 0


class AnsweredTable:
    """Rows wait in a temporary file, as the last one may still add a column."""

    def __init__(self, path: Path, edition: str, *, identifiers: bool, explain: bool) -> None:
        self._path, self._edition = path, edition
        self._is_workbook = path.suffix.lower() == ".xlsx"
        self._added = ["result", *["identifier"] * identifiers, "CFI", "short name", "full name", "refusal"]
        self._added += ["explanation"] * explain
        self._sheets: list[_Sheet] = []
        with file_errors("the temporary folder", "written"):
            self._waiting = tempfile.TemporaryFile()  # noqa: SIM115

    def close(self) -> None:
        self._waiting.close()

    def add(self, answers: Answers) -> None:
        part, run = answers.part, answers.run
        if not self._sheets or self._sheets[-1].part is not part:
            self._sheets.append(_Sheet(part))
        sheet = self._sheets[-1]
        results = [
            self._results(wire.loads(line), number in answers.unreadable)
            for number, line in enumerate(answers.lines)
        ]
        rows: list[tuple[list[str], list[str]]] = []
        if part.table:
            by_row = {piece.line: result for piece, result in zip(run.pieces, results, strict=True)}
            left_out = self._results({}, False)
            rows = [([*map(_plain, row.cells)], by_row.get(row.number, left_out)) for row in run.rows]
            width = max([len(part.table.header), *(len(cells) for cells, _ in rows)])
            if width > len(sheet.columns):
                names = _numbered(part.table.header + [""] * (width - len(part.table.header)))
                sheet.columns = {name: number for number, name in enumerate(names)}
        else:
            rows = [(_cells(piece, sheet), result) for piece, result in zip(run.pieces, results, strict=True)]
        sheet.rows += len(rows)
        width = len(sheet.columns) + len(self._added)
        try:
            limits.check_grid(
                "", *((sheet.rows, width, sheet.rows * width) if self._is_workbook else (0, 0, 0))
            )
        except InputError as error:
            raise InputError(str(self._path), f"the sheet {error.cause}; name a .csv file") from None
        with file_errors("the temporary folder", "written"):
            self._waiting.writelines(wire.dumps(row) + b"\n" for row in rows)

    def write(self) -> None:
        self._waiting.seek(0)
        if self._is_workbook:
            self._write_workbook()
        else:
            write_chunks(self._path, self._csv())

    def _results(self, envelope: Json, is_unreadable: bool) -> list[str]:
        record = envelope.get("record", {})
        derived = record.get("Derived", {})
        result = (
            "accepted" if record else "unreadable" if is_unreadable else "refused" if envelope else "left out"
        )
        steps = envelope.get("explanation", ())
        values = {
            "result": result,
            "identifier": wire.identifier_of(record),
            "CFI": derived.get("ClassificationType", ""),
            "short name": derived.get("ShortName", ""),
            "full name": derived.get("FullName", ""),
            "refusal": envelope.get("message", ""),
            "explanation": "\n".join(map(_explained, steps)),
        }
        return [values[name] for name in self._added]

    def _rows(self, sheet: _Sheet, columns: Iterable[_Name]) -> Iterator[list[str]]:
        """Ask for the sheets in order."""
        numbers = [sheet.columns.get(name, -1) for name in columns]
        for _ in range(sheet.rows):
            cells, results = wire.loads(self._waiting.readline())
            yield [cells[number] if 0 <= number < len(cells) else "" for number in numbers] + results

    def _header(self, columns: Iterable[_Name]) -> list[str]:
        """A column of the input keeps its name, and ours gives way."""
        names = [name for name, _ in columns]
        for name in self._added:
            while name in names:
                name = f"new {name}"
            names.append(name)
        return names

    def _csv(self) -> Iterator[bytes]:
        columns = list(dict.fromkeys(name for sheet in self._sheets for name in sheet.columns))
        # Decimal commas keep their meaning only under the input's delimiter.
        table = self._sheets[0].part.table
        text = io.StringIO()
        writer = csv.writer(text, delimiter=(table and table.delimiter) or ",")
        text.write("\ufeff")  # without it, Excel reads a code page
        writer.writerow(map(_as_text, self._header(columns)))
        for sheet in self._sheets:
            for row in self._rows(sheet, columns):
                writer.writerow(map(_as_text, row))
                yield text.getvalue().encode()
                text.seek(0)
                text.truncate()

    def _write_workbook(self) -> None:
        from dsb_conformance.tables.workbook import AMBER, GREEN, GREY, RED, StyledSheet, write_workbook

        fills = {"accepted": GREEN, "refused": RED, "unreadable": AMBER, "left out": GREY}
        sheets = []
        for sheet in self._sheets:
            rows, result = list(self._rows(sheet, sheet.columns)), len(sheet.columns)
            file, _, name = sheet.part.name.partition(", sheet ")
            title = f"The requests of {Path(file).name}, answered under edition {self._edition}"
            colours = {(number, result): fills[row[result]] for number, row in enumerate(rows)}
            sheets.append(
                StyledSheet(name or Path(file).stem, title, self._header(sheet.columns), rows, colours)
            )
        write_workbook(self._path, sheets)


def _numbered(names: list[str]) -> Iterator[_Name]:
    seen: Counter[str] = Counter()
    for name in names:
        yield name, seen[name]
        seen[name] += 1


def _plain(cell: str) -> str:
    return f"({cell})" if isinstance(cell, Lost) else str(cell)


def _as_text(cell: str) -> str:
    """A spreadsheet program would run a CSV cell that begins as a formula does."""
    return f"'{cell}" if _FORMULA.match(cell) and not _SIGNED_NUMBER.fullmatch(cell) else cell


def _cells(piece: Piece, sheet: _Sheet) -> list[str]:
    """A JSON request as a row that reads back as that request."""
    try:
        value = value_of(piece)
    except Unreadable:
        return []
    if isinstance(value, dict) and isinstance(value.get("record"), dict):
        value = value.pop("record") | value
    cells = {}
    for name, text in _flattened(value if isinstance(value, dict) else {"request": value}, ""):
        cells[sheet.columns.setdefault((name, 0), len(sheet.columns))] = text
    return [cells.get(number, "") for number in range(len(sheet.columns))]


def _explained(step: Explanation) -> str:
    letter = f", letter {step['letter']}" if "letter" in step else ""
    value = "" if step["value"] is None else f" = {write_value(step['value'])}"
    return f"{step['path']}{letter}{value}: {step['reason']} ({step['rule']})"


def _flattened(holder: wire.Record, above: str) -> Iterator[tuple[str, str]]:
    for key, value in holder.items():
        if key in PRODUCT_LEVELS and isinstance(value, dict):
            yield above + key, _product(value)
        elif value and isinstance(value, dict) and key != "requestContext":
            yield from _flattened(value, f"{above}{key}.")
        else:
            yield above + key, value if value and isinstance(value, str) else wire.dumps(value).decode()


def _product(tree: wire.Record) -> str:
    text = wire.dumps(tree).decode()
    codes = re.findall(r'"([A-Z0-9]+)"', text)
    return " > ".join(codes) if 0 < len(codes) < 4 and read_product(" > ".join(codes)) == tree else text
