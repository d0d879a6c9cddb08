"""Every record's entry and every finding, in a temporary database, so that memory stays bounded."""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from dsb_conformance.files.values import Position
from dsb_conformance.offline.outcome import Difference, Entry, Outcome

_SET_UP = f"""
    PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -16000; PRAGMA temp_store = FILE;
    CREATE TABLE records (number INTEGER PRIMARY KEY, file, line, item, {", ".join(Entry._fields)});
    CREATE TABLE findings (number, {", ".join(Difference._fields)});
    CREATE TABLE unreadable (place, cause);
"""


class Cause(NamedTuple):
    rule: str
    outcome: Outcome
    subject: str
    findings: int


class Located(NamedTuple):
    position: Position
    identifier: str
    template: str
    expected: str
    actual: str
    hint: str


class Ledger:
    """Records are numbered from 1, in the order of the input."""

    def __init__(self) -> None:
        self.files: list[tuple[str, str]] = []
        """The name of each, and whether it has lines or rows."""
        self._database = sqlite3.connect("")
        self._database.executescript(_SET_UP)

    def close(self) -> None:
        self._database.close()

    def add_records(self, rows: Iterable[tuple[Any, ...]]) -> None:
        """Each row is the number, the index in `files`, the line, the item, and an Entry's fields."""
        self._insert("records", 4 + len(Entry._fields), rows)

    def add_findings(self, findings: Iterable[tuple[int, Difference]]) -> None:
        self._insert("findings", 1 + len(Difference._fields), ((n, *found) for n, found in findings))

    def add_unreadable(self, place: str, cause: str) -> None:
        self._insert("unreadable", 2, [(place, cause)])

    def select(self, statement: str, *values: object) -> sqlite3.Cursor:
        return self._database.execute(statement, values)

    def position(self, number: int) -> Position:
        file, line, item = self.select(
            "SELECT file, line, item FROM records WHERE number = ?", number
        ).fetchone()
        return self.at(file, line, item)

    def at(self, file: int, line: int, item: int) -> Position:
        name, unit = self.files[file]
        return Position(name, line, item, unit)

    def records_with(self, outcome: Outcome) -> int:
        """How many records have that as their worst outcome."""
        worst = "SELECT min(outcome) AS worst FROM findings GROUP BY number"
        return int(self.select(f"SELECT count(*) FROM ({worst}) WHERE worst = ?", outcome).fetchone()[0])

    def causes(self) -> list[Cause]:
        """Failures first, and the most frequent first."""
        self.select("CREATE INDEX IF NOT EXISTS by_cause ON findings (rule, outcome, subject, number)")
        rows = self.select(
            "SELECT rule, outcome, subject, count(*) FROM findings GROUP BY 1, 2, 3 ORDER BY 2, 4 DESC, 1, 3"
        )
        return [Cause(*row) for row in rows]

    def findings(self, cause: Cause, most: int = -1) -> Iterator[Located]:
        rows = self.select(
            "SELECT file, line, item, identifier, template, expected, actual, hint "
            "FROM findings JOIN records USING (number) "
            "WHERE rule = ? AND outcome = ? AND subject = ? ORDER BY findings.number LIMIT ?",
            *(cause.rule, cause.outcome, cause.subject, most),
        )
        return (Located(self.at(file, line, item), *rest) for file, line, item, *rest in rows)

    def unreadable(self, most: int = -1) -> Iterator[tuple[str, str]]:
        return iter(self.select("SELECT place, cause FROM unreadable LIMIT ?", most))

    def _insert(self, table: str, columns: int, rows: Iterable[tuple[Any, ...]]) -> None:
        self._database.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * columns)})", rows)
