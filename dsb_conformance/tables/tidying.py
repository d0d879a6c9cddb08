"""What people put in a sheet besides cases: totals, units, and dates that lost their format."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from itertools import starmap

from dsb_conformance.files import dates
from dsb_conformance.model.names import squeezed
from dsb_conformance.tables.fields import DATES, INTEGERS, NUMBERS
from dsb_conformance.tables.rows import Row

_TOTAL = re.compile(
    r"((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|somme|suma|gesamt|count|average|合計|合计|总计)"
    r"\W*(\d+( \w+)?\W*)?",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"[\d\W]+")
_UNIT = re.compile(
    r"\(.*\)|\[[^;]*\]|\W+|units?:?|text|string|code|date|number|integer|[dmy]+([-./][dmy]+){2}",
    re.IGNORECASE,
)


def tidied(rows: Iterable[Row], day_zero: date, notes: list[str]) -> Iterator[Row]:
    """The rows that are meant as cases. `notes` gains a line for whatever is skipped or assumed."""
    noted: set[str] = set()
    for place, row in enumerate(rows):
        if what := _no_case(row, is_first=not place):
            notes.append(f"{row.place()}: skipped, as it looks like {what}")
            continue
        days = {}
        for column in row.filled():
            key, text = _key(column), row[column]
            if key in DATES and (day := dates.from_number(text, day_zero)):
                days[column] = row.columns[column]._replace(text=day)
                if column not in noted:
                    noted.add(column)
                    notes.append(f"{row.place(column)}: numbers here are read as dates, so {text} is {day}")
            elif key == "PriceMultiplier" and text != "N/A" and text.upper() == "N/A":
                notes.append(
                    f"{row.place(column)}: {text} is read as N/A, which means that the key is absent"
                )
        notes += [f"{row.place(column)}: {told}" for column, told in row.marked(row.sheet.cautions).items()]
        yield replace(row, columns=row.columns | days)


def _no_case(row: Row, *, is_first: bool) -> str:
    """A row that may be a case without its template is never skipped."""
    if "." in row["template"] and not _UNIT.fullmatch(row["template"]):
        return ""
    if squeezed(row["template"]) == "template":
        return "the header again"
    cells, problems = {column: row[column] for column in row.filled()}, row.marked(row.sheet.problems)
    texts = [text for column, text in cells.items() if column not in problems]
    if any(map(_TOTAL.fullmatch, [*texts, *row.remarks])) and all(
        _TOTAL.fullmatch(text) or _FIGURE.fullmatch(text) for text in texts
    ):
        return "a total"
    return "a row of units" if is_first and all(starmap(_is_unit, cells.items())) else ""


def _is_unit(column: str, text: str) -> bool:
    is_word = not re.search(r"\d|^n/a$", text, re.IGNORECASE)
    return bool(_UNIT.fullmatch(text)) or (is_word and _key(column) in (*NUMBERS, *INTEGERS))


def _key(column: str) -> str:
    """A fault is sent as it is."""
    return "" if column.startswith("break") else column.partition(" ")[0].rpartition(".")[2]
