"""Numbers: one spelling for one value, without losing a digit."""

from collections.abc import Callable
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Decimal
from decimal import Context as Arithmetic
from functools import lru_cache

from dsb_reference.terms import Context, Terms

_EXACT = Arithmetic(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)


def significant(number: float | Decimal) -> Decimal:
    """The number as it was written, less trailing zeros."""
    return _EXACT.normalize(Decimal(str(number)))


def default_multiplier(terms: Terms, context: Context) -> Terms | None:
    return None if "PriceMultiplier" in terms else {"PriceMultiplier": 1}


@lru_cache(maxsize=1024, typed=True)
def _plain(number: float | Decimal) -> float | Decimal:
    """A whole number becomes an int; any other a float, or a Decimal where a float would lose digits."""
    exact = significant(number)
    if exact == int(exact):
        return int(exact)
    return float(exact) if significant(float(exact)) == exact else exact


def plain_number(key: str) -> Callable[[Terms, Context], Terms | None]:
    return lambda block, context: None if block[key] == "PNDG" else {key: _plain(block[key])}
