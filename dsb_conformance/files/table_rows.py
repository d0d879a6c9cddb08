"""Tells tables, JSON and FIX logs apart by content, and gives a table's rows as they stand. CSV streams."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from dsb_conformance.files.fix_log import HEAD, FixLog
from dsb_conformance.files.limits import MAX_TEXT_BYTES, MAX_VALUE_BYTES, MB
from dsb_conformance.files.streams import STANDARD_INPUT, Source, Stream
from dsb_conformance.files.text import file_errors
from dsb_conformance.model.errors import InputError

_DELIMITERS = ",;\t|"
_DECLARED_DELIMITER = re.compile(rb'\A"?sep=."?[,;]*\n', re.IGNORECASE)
_MARK = b"\xef\xbb\xbf"
# A title may stand in brackets, so an array counts only with what follows its bracket.
_JSON_LINE = re.compile(rb'^(?:[ \t\x1e]|\xef\xbb\xbf)*(?:\{|\[\s*(?:[]{"]|null|\d+\s*,))', re.MULTILINE)
_MOST_TITLE_ROWS = 50
_LONGEST_HEAD = 1 << 18
_RUN = 200
_NO_HEADER = "no row names columns such as Header.AssetClass and Attributes.DeliveryType"

IsHeader = Callable[[list[str]], bool]
Tell = Callable[[str], None]
"""Takes a remark for the user, which is no error."""


class Row(NamedTuple):
    number: int
    """As a spreadsheet program counts."""
    cells: list[str]
    problem: str = ""


class Table(NamedTuple):
    name: str
    header: list[str]
    runs: Iterator[list[Row]]
    """The rows that hold anything, as many at a time as can be had without waiting. Raises InputError."""
    delimiter: str = ""
    """Empty for a sheet of a workbook."""


def contents(source: Source, is_header: IsHeader, tell: Tell) -> Iterator[Stream | Table | FixLog]:
    """Each sheet or file of a source. Read each before asking for the next."""
    if _is_workbook(source):
        yield from _sheets(source, is_header, tell)
        return
    for name, chunks in source.streams():
        yield _table_or_json(name, chunks, is_header, tell)


def _is_workbook(source: Source) -> bool:
    path = Path(source.path)
    with file_errors(source.name):
        if source.path == STANDARD_INPUT or not path.is_file():
            return False
        with path.open("rb") as file:
            if file.read(2) != b"PK":
                return False
        import zipfile

        try:
            with zipfile.ZipFile(path) as archive:
                return "xl/workbook.xml" in archive.namelist()
        except (zipfile.BadZipFile, NotImplementedError, ValueError):
            return False  # reading it as a stream names the damage


def _sheets(source: Source, is_header: IsHeader, tell: Tell) -> Iterator[Table]:
    from dsb_conformance.files.xlsx import read_workbook  # openpyxl is slow to import

    tables = []
    for sheet, cells in read_workbook(Path(source.path)):
        name = f"{source.name}, sheet {sheet}"
        top = next((n for n, row in enumerate(cells[:_MOST_TITLE_ROWS]) if is_header(row)), None)
        if top is not None:
            rows = [Row(n, row) for n, row in enumerate(cells[top + 1 :], top + 2) if any(row)]
            runs = [rows[start : start + _RUN] for start in range(0, len(rows), _RUN)]
            tables.append(Table(name, [*map(str, cells[top])], iter(runs)))
        elif any(map(any, cells)):
            tell(f"{name} is left out: {_NO_HEADER}")
    if not tables:
        raise InputError(source.name, f"holds no table: {_NO_HEADER}")
    yield from tables
    source.bytes_read = Path(source.path).stat().st_size


def _table_or_json(
    name: str, chunks: Iterator[bytes], is_header: IsHeader, tell: Tell
) -> Stream | Table | FixLog:
    head, ended = b"", False
    while not ended and len(head) < _LONGEST_HEAD and head.count(b"\n") <= _MOST_TITLE_ROWS:
        try:
            more = next(chunks, b"")
        except InputError as error:
            return Stream(name, _then_raise(head, error))
        head, ended = head + more, not more
        start = _DECLARED_DELIMITER.sub(b"", head[:_LONGEST_HEAD].removeprefix(_MARK))
        json = _JSON_LINE.search(start)
        if HEAD.search(start[: json.start()] if json else start):
            return FixLog(name, chain([head], chunks))
        lines = (start[: json.start()] if json else start + b"\n" * ended).split(b"\n")[:-1]
        if found := _header([line.decode(errors="replace") for line in lines[:_MOST_TITLE_ROWS]], is_header):
            top, delimiter = found
            text = chain([_DECLARED_DELIMITER.sub(b"", head.removeprefix(_MARK))], chunks)
            reader = _Csv(name, text, delimiter, top, tell)
            return Table(name, reader.header, reader.runs(), delimiter)
        if json:
            break
    else:
        if name.lower().removesuffix(".gz").endswith((".csv", ".tsv")) and head.strip():
            raise InputError(name, f"holds no table: {_NO_HEADER}")
    return Stream(name, chain(filter(None, [head]), chunks))


def _then_raise(head: bytes, error: InputError) -> Iterator[bytes]:
    yield from filter(None, [head])
    raise error


def _header(lines: list[str], is_header: IsHeader) -> tuple[int, str] | None:
    """How many rows stand above the header, and the delimiter that makes it one."""
    csv.field_size_limit(MAX_TEXT_BYTES)
    for delimiter in _DELIMITERS:
        for above, row in enumerate(csv.reader(lines, delimiter=delimiter, skipinitialspace=True)):
            if is_header(row):
                return above, delimiter
    return None


class _Csv:
    def __init__(self, name: str, chunks: Iterator[bytes], delimiter: str, top: int, tell: Tell) -> None:
        self._name, self._delimiter, self._top, self._tell = name, delimiter, top, tell
        self._must_wait = self._unfinished = self._told = False
        self._lines = self._split(chunks)
        rows = csv.reader(self._lines, delimiter=delimiter, skipinitialspace=True)
        self.header = next(islice(rows, top, None), [])

    def runs(self) -> Iterator[list[Row]]:
        reader = csv.reader(self._lines, delimiter=self._delimiter, skipinitialspace=True, strict=True)
        run: list[Row] = []
        number = self._top + 1
        try:
            for number, cells in enumerate(reader, self._top + 2):
                if self._unfinished and len(cells) < len(self.header):
                    run.append(Row(number, cells, "ends before the last column; the file may be cut short"))
                elif any(cells):
                    run.append(Row(number, cells))
                if run and (self._must_wait or len(run) == _RUN):
                    yield run
                    run = []
        except csv.Error:
            yield run
            cause = (
                "a quoted cell is not closed, or text follows its closing quote; double each quote in a cell"
            )
            raise InputError(f"{self._name}, row {number + 1}", cause) from None
        yield run

    def _split(self, chunks: Iterator[bytes]) -> Iterator[str]:
        rest = b""
        for chunk in chunks:
            lines, last = io.BytesIO(chunk), chunk.rfind(b"\n") + 1
            while lines.tell() < last:
                line, rest = rest + lines.readline(), b""
                self._must_wait = lines.tell() == last
                yield self._decoded(line)
            rest += lines.read()
            if len(rest) > MAX_VALUE_BYTES:
                raise InputError(self._name, f"has a line past the limit of {MAX_VALUE_BYTES // MB} MB")
        if rest := rest.removesuffix(b"\x1a"):
            self._unfinished = True
            yield self._decoded(rest)

    def _decoded(self, line: bytes) -> str:
        """Excel's plain "CSV" is in a code page. The DSB's codes are ASCII, which all code pages share."""
        try:
            return line.decode().removeprefix("\ufeff")
        except UnicodeDecodeError:
            if not self._told:
                self._told = True
                self._tell(f"{self._name} is not UTF-8, so it is read as Windows-1252 (Western European)")
            return line.decode("cp1252", errors="backslashreplace")
