"""Dates as people type them and as spreadsheet programs write them into CSV."""

import re
from datetime import date, timedelta

from dsb_conformance.files.numbers import narrow

DAY_ZERO = date(1899, 12, 30)
"""From which most spreadsheet programs count their days."""
_FIRST, _LAST = date(1970, 1, 1), date(2500, 12, 31)
_MIDNIGHT = r"(?:[ T]0?0:00(?::00(?:\.0+)?)?(?:Z|\+00:00)?| 12:00(?::00)? AM)?"
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAME = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]*\.?"
_FORMS = tuple(
    re.compile(form + _MIDNIGHT, re.IGNORECASE | re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<year>\d{4})年(?P<month>\d\d?)月(?P<day>\d\d?)日",
        r"(?P<first>\d\d?)(?P<mark>[-/.])(?P<second>\d\d?)(?P=mark)(?P<year>\d{4})",
        r"(?P<first>\d\d?)/(?P<second>\d\d?)/(?P<year>\d\d)",
        r"(?P<first>\d\d)\.(?P<second>\d\d)\.(?P<year>\d\d)",
        rf"(?P<day>\d\d?)[- ]{_NAME}[- ](?P<year>\d\d|\d{{4}})",
        rf"{_NAME} (?P<day>\d\d?),? (?P<year>\d{{4}})",
    )
)


def canonical(text: str, order: str = "") -> str:
    """A whole-cell date as YYYY-MM-DD, and other text unchanged. Raises ValueError if it is ambiguous.

    `order` is what `order_of` says of other dates from the same hand.
    """
    parts = _parts(text)
    if parts and len(parts["year"]) == 2:
        raise ValueError(f"the date {text} has no century; write it as YYYY-MM-DD")
    readings = _readings(parts)
    days = [readings[order]] if order in readings else sorted(set(readings.values()))
    if len(days) > 1:
        raise ValueError(f"the date {text} may be {' or '.join(days)}; write it as YYYY-MM-DD")
    return days[0] if days else text


def order_of(text: str) -> str:
    """`day first` or `month first` if the date can be read in that way only, and else the empty string."""
    orders = list(_readings(_parts(text)))
    return orders[0] if len(orders) == 1 else ""


def is_real(text: str) -> bool:
    """Whether the text is a day of the calendar, as YYYY-MM-DD."""
    match = re.fullmatch(r"([0-9]{4})-([0-9]{2})-([0-9]{2})", text)
    return bool(match and _real(*map(int, match.groups())))


def from_number(text: str, day_zero: date = DAY_ZERO) -> str:
    """The date from 1970 to 2500 that a serial number or YYYYMMDD stands for, or the empty string."""
    if not (match := re.fullmatch(r"([0-9]{5,6}|[0-9]{8})(\.0+)?", text)):
        return ""
    number = int(match[1])
    if len(match[1]) == 8:
        day = _real(number // 10_000, number // 100 % 100, number % 100)
    else:
        day = (day_zero + timedelta(number)).isoformat()
    return day if str(_FIRST) <= day <= str(_LAST) else ""


def _parts(text: str) -> dict[str, str]:
    text = narrow(text)
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    return match.groupdict() if match else {}


def _readings(parts: dict[str, str]) -> dict[str, str]:
    """The real dates that the parts can be, by the order that each takes them in."""
    if "first" in parts:
        one, two = parts["first"], parts["second"]
        orders = {"month first": (one, two), "day first": (two, one)}
    elif "name" in parts:
        orders = {"": (str(_MONTHS.index(parts["name"].lower()) + 1), parts["day"])}
    else:
        orders = {"": (parts["month"], parts["day"])} if parts else {}
    days = {order: _real(int(parts["year"]), int(month), int(day)) for order, (month, day) in orders.items()}
    return {order: day for order, day in days.items() if day}


def _real(year: int, month: int, day: int) -> str:
    try:
        return date(year, month, day).isoformat()
    except ValueError:
        return ""
