"""Dates as people type them and as spreadsheet programs write them into CSV."""

import re
from datetime import date

_MIDNIGHT = r"(?:[ T]0?0:00(?::00(?:\.0+)?)?| 12:00(?::00)? AM)?"
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAME = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]*\.?"
_FORMS = tuple(
    re.compile(form + _MIDNIGHT, re.IGNORECASE | re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<first>\d\d?)(?P<mark>[-/.])(?P<second>\d\d?)(?P=mark)(?P<year>\d{4})",
        r"(?P<first>\d\d?)/(?P<second>\d\d?)/(?P<year>\d\d)",
        r"(?P<first>\d\d)\.(?P<second>\d\d)\.(?P<year>\d\d)",
        rf"(?P<day>\d\d?)[- ]{_NAME}[- ](?P<year>\d\d|\d{{4}})",
        rf"{_NAME} (?P<day>\d\d?),? (?P<year>\d{{4}})",
    )
)


def canonical(text: str) -> str:
    """A whole-cell date as YYYY-MM-DD, and other text unchanged. Raises ValueError if it is ambiguous."""
    match = next(filter(None, (form.fullmatch(text.strip()) for form in _FORMS)), None)
    if match is None:
        return text
    parts = match.groupdict()
    if len(parts["year"]) == 2:
        raise ValueError(f"the date {text} has no century; write it as YYYY-MM-DD")
    if "first" in parts:
        orders = [(parts["first"], parts["second"]), (parts["second"], parts["first"])]
    elif "name" in parts:
        orders = [(_MONTHS.index(parts["name"].lower()) + 1, parts["day"])]
    else:
        orders = [(parts["month"], parts["day"])]
    readings = sorted({_real(int(parts["year"]), int(month), int(day)) for month, day in orders} - {""})
    if len(readings) > 1:
        raise ValueError(f"the date {text} may be {' or '.join(readings)}; write it as YYYY-MM-DD")
    return readings[0] if readings else text


def _real(year: int, month: int, day: int) -> str:
    try:
        return date(year, month, day).isoformat()
    except ValueError:
        return ""
