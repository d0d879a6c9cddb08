"""A record as it would be if its numbers had no more digits than a double holds."""

import re
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

from dsb_conformance.model import doubles
from dsb_conformance.model.wire import Json, number

_DOUBLE = Context(prec=doubles.DIGITS, Emax=MAX_EMAX, Emin=MIN_EMIN, traps=[])
_LONG_OR_EXPONENT = re.compile(rb":\s*-?[0-9](?:[0-9.]{%d}|[0-9.]*[eE])" % doubles.DIGITS)


def may_need_rounding(text: bytes) -> bool:
    """Spares nearly every record the walk through its values."""
    return bool(_LONG_OR_EXPONENT.search(text))


def rounded(value: Json, key: str = "") -> Json:
    if isinstance(value, dict):
        return {name: rounded(own, name) for name, own in value.items()}
    if isinstance(value, list) or not doubles.has_long_number({key: value}):
        return value
    near = _DOUBLE.normalize(Decimal(str(value)))
    if near.as_tuple().digits == (1,) and near.adjusted() > 1:
        near = _DOUBLE.next_toward(near, 0)  # an upper limit such as 99999999999999999 rounds past itself
    return number(str(near))
