"""The numbers and dates of a sheet, read a column at a time: one cell may settle how another is meant."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from dsb_conformance.files import dates, numbers

_MAY_BE_TYPED = re.compile(r"\s*([-\u2212\uff0d]|[A-Za-z]+\.? )?\d")
_LONGEST = 40


class Stored(str):
    """A number that a workbook holds as one, so that no country's habits apply."""

    day_zero: date = dates.DAY_ZERO


class Lost(str):
    """Stands for a cell that has no usable text, and says why."""


class Reading(NamedTuple):
    row: int
    text: str
    problem: str = ""
    caution: str = ""


def may_be_typed(text: str) -> bool:
    return len(text) <= _LONGEST and bool(_MAY_BE_TYPED.match(text))


def read_column(cells: dict[int, str], point_may_group: bool) -> Iterator[Reading]:
    """`cells` are by row. Cells that contradict each other settle nothing."""
    order = _agreed(set(map(dates.order_of, cells.values())))
    mark = _agreed(set(map(numbers.decimal_mark, cells.values())))
    # Beside 1,5 alone, 1.250 is as likely to come from a program that writes a decimal point.
    point_may_group |= mark == "," and any(map(numbers.is_grouped, cells.values()))
    for row, text in cells.items():
        try:
            read = numbers.canonical(dates.canonical(text, order), point_may_group, mark)
        except ValueError as error:
            yield Reading(row, text, problem=str(error))
            continue
        if mark == "," and "." in text and not point_may_group and numbers.reads_two_ways(text):
            caution = f"{read} is read with a decimal point, although this column has decimal commas"
            yield Reading(row, read, caution=caution)
        elif read != text:
            yield Reading(row, read)


def _agreed(signs: set[str]) -> str:
    signs.discard("")
    return signs.pop() if len(signs) == 1 else ""
