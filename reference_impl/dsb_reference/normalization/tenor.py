"""Terms of rates, indices and contracts."""

from collections.abc import Callable
from datetime import date, timedelta

from dsb_reference.terms import Context, Terms

_LARGER = {"DAYS": (7, "WEEK"), "MNTH": (12, "YEAR")}
_LARGEST_VALUE = 999


def restated(value: int, unit: str) -> tuple[int, str]:
    if value == 0:
        return 0, "DAYS"
    if unit in _LARGER:
        size, larger = _LARGER[unit]
        if value % size == 0:
            return value // size, larger
    return value, unit


def restate(term: str) -> Callable[[Terms, Context], Terms]:
    """Restates the pair of keys that begin with `term`."""
    value_key, unit_key = f"{term}Value", f"{term}Unit"

    def changes(block: Terms, context: Context) -> Terms:
        value, unit = restated(block[value_key], block[unit_key])
        return {value_key: value, unit_key: unit}

    return changes


def tenor(effective: date, expiry: date) -> tuple[int, str]:
    """The ESMA method: the largest unit that is exact or, past 999 of it, the next that fits."""
    days, months = (expiry - effective).days, _nearest_months(effective, expiry)
    if effective.day != expiry.day:
        if days % 7 and days <= _LARGEST_VALUE:
            return days, "DAYS"
        if (weeks := round(days / 7)) <= _LARGEST_VALUE:
            return weeks, "WEEK"
    # Whole years that fit as months become years when the term is restated.
    return (months, "MNTH") if months <= _LARGEST_VALUE else ((months + 6) // 12, "YEAR")


def _nearest_months(effective: date, expiry: date) -> int:
    months = (expiry.year - effective.year) * 12 + expiry.month - effective.month
    days = expiry.day - effective.day
    if days < 0:
        months -= 1
        days += (expiry - timedelta(days=expiry.day)).day
    return months + (days >= 15)


def term_from_dates(block: Terms, context: Context) -> Terms:
    value, unit = tenor(*map(date.fromisoformat, (block["EffectiveDate"], context.terms["ExpiryDate"])))
    return {"TermofContractValue": value, "TermofContractUnit": unit}
