"""A cell's text as the JSON value that its template wants there, whichever program wrote it."""

import ast
import re
import warnings
from collections.abc import Callable, Iterable
from datetime import date, datetime, time, timedelta
from functools import partial

from dsb_conformance.files import dates, numbers
from dsb_conformance.files.pieces import Piece
from dsb_conformance.files.typed import Stored, may_be_typed
from dsb_conformance.files.values import Unreadable, value_of
from dsb_conformance.inputs.shapes import PRODUCT_LEVELS
from dsb_conformance.model import wire
from dsb_conformance.model.wire import Json
from dsb_conformance.tables.cells import read_value

Reader = Callable[[str], Json]
"""Raises ValueError."""

ABSENT = frozenset(("", "NaN", "nan", "NaT", "<NA>", "NULL", "null", "\\N"))
"""How pandas and databases write an absent value."""

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,400}\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_POINT_ZERO = re.compile(r"(?<=[0-9])[.,]0+$")
_TIME = re.compile(r"(.+?)(?:T|,? +)([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:[.,]0+)?)?(?: ?([AP])M)?")
_DAY = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_SERIAL = re.compile(r"[0-9]{5}[.,][0-9]+")
_TRUTH = {"true": True, "false": False, "1": True, "0": False}
_TIME_STAMP = "LastUpdateDateTime"
_LONGEST_LITERAL = 1 << 16


class Habits:
    """How one column writes dates and numbers, by its cells so far. Cells that contradict settle nothing."""

    def __init__(self, point_may_group: bool) -> None:
        self._point_may_group = point_may_group
        self._orders: set[str] = set()
        self._marks: set[str] = set()

    def learn(self, cells: Iterable[str]) -> None:
        for text in {cell.strip() for cell in cells if type(cell) is str}:
            if may_be_typed(text) and not text.isdigit() and not _DAY.match(text):
                stamp = _TIME.fullmatch(text)
                self._orders |= {dates.order_of(stamp[1] if stamp else text)} - {""}
                self._marks |= {numbers.decimal_mark(text)} - {""}

    def day(self, text: str) -> str:
        return dates.from_number(text, _day_zero(text)) or dates.canonical(text, _only(self._orders))

    def number(self, text: str) -> str:
        if isinstance(text, Stored) or text.isdigit():
            return text
        if "," in self._marks and "." in text and not self._point_may_group:
            return numbers.canonical(text, point_may_group=True)  # 1.250 beside 1,5 may be either
        return numbers.canonical(text, self._point_may_group, _only(self._marks))


def _day_zero(text: str) -> date:
    return text.day_zero if isinstance(text, Stored) else dates.DAY_ZERO


def _only(signs: set[str]) -> str:
    return min(signs) if len(signs) == 1 else ""


def has_habits(key: str, types: set[str]) -> bool:
    return key == _TIME_STAMP or not types.isdisjoint(("date", "number", "integer"))


def reader(key: str, types: set[str], habits: Habits) -> Reader:
    if key == _TIME_STAMP:
        return partial(_time_stamp, habits)
    if key in ("TemplateVersion", "Version"):
        return partial(_POINT_ZERO.sub, "")
    if key == "CommodityDerivativeIndicator":
        return lambda text: text.upper() if text.lower() in _TRUTH else text
    if "date" in types:
        return partial(_date, habits)
    if "boolean" in types:
        return _truth
    if types & {"number", "integer"}:
        return partial(_number, habits, or_text="string" in types)
    if key in PRODUCT_LEVELS and "object" in types:
        return lambda text: _structure(text) if text[0] == "{" else text
    if types & {"array", "object"}:
        return partial(_nested, types=types)
    return str


def _date(habits: Habits, text: str) -> str:
    if _DAY.fullmatch(text):
        return text
    day = habits.day(text)
    if not _DAY.fullmatch(day):
        raise ValueError(f"{text!r} is no date; write YYYY-MM-DD")
    return day


def _time_stamp(habits: Habits, text: str) -> str:
    """Spreadsheets show no seconds, and no time at midnight. What is no time stamp is left to the rules."""
    if match := _TIME.fullmatch(text):
        day, hour, minute, second, half = match.groups()
        hours = int(hour) % 12 + 12 * (half == "P") if half else int(hour)
        return f"{_date(habits, day)}T{hours:02}:{minute}:{second or '00'}"
    day = habits.day(text)
    if _DAY.fullmatch(day):
        return f"{day}T00:00:00"
    if _SERIAL.fullmatch(text):
        moment = datetime.combine(_day_zero(text), time()) + timedelta(float(text.replace(",", ".")))
        return (moment + timedelta(seconds=0.5)).isoformat(timespec="seconds")
    return str(text)


def _truth(text: str) -> bool:
    if (value := _TRUTH.get(_POINT_ZERO.sub("", text.lower()))) is None:
        raise ValueError(f"{text!r} is neither TRUE nor FALSE")
    return value


def _number(habits: Habits, text: str, or_text: bool) -> Json:
    plain = numbers.narrow(habits.number(text))
    if not _NUMBER.fullmatch(plain):
        if or_text and text.isalpha():
            return text
        raise ValueError(f"{text!r} is no number")
    whole = _POINT_ZERO.sub("", plain)
    return int(whole) if whole.lstrip("+-").isdigit() else wire.number(plain)


def _nested(text: str, types: set[str]) -> Json:
    if text[0] in "[{":
        return _structure(text)
    if "string" in types:
        return text
    if "array" in types:
        return [text]
    raise ValueError(f"{text!r} stands where the template has an object; write {{}} for an empty one")


def _structure(text: str) -> Json:
    """An array or object in one cell: as JSON, as pandas prints it, or as in [A; B]."""
    try:
        return value_of(Piece(1, 0, text.encode()))
    except Unreadable as error:
        cause = f"the cell {error}"
    if text.startswith(("['", "[{'", "{'", '["')) and len(text) < _LONGEST_LITERAL:
        try:
            with warnings.catch_warnings(action="ignore"):
                return value_of(Piece(1, 0, wire.dumps(ast.literal_eval(text))))
        except (SyntaxError, ValueError, TypeError, MemoryError, RecursionError, Unreadable):
            pass
    if text[0] == "[" and not text.startswith(("['", "[{", "[[")):
        return read_value(text)
    raise ValueError(cause)
