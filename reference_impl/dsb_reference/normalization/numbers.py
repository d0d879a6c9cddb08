"""Numbers: one spelling for one value, without losing a digit."""

from collections.abc import Callable
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Decimal
from decimal import Context as Arithmetic

from dsb_reference.terms import Context, Terms

_EXACT = Arithmetic(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)


def significant(number: float | Decimal) -> Decimal:
    """The number as it was written, less trailing zeros."""
    return _EXACT.normalize(Decimal(str(number)))


def default_multiplier(terms: Terms, context: Context) -> Terms | None:
    return None if "PriceMultiplier" in terms else {"PriceMultiplier": 1}


def plain_number(key: str) -> Callable[[Terms, Context], Terms | None]:
    """A whole number becomes an int; any other a float, or a Decimal where a float would lose digits."""

    def changes(block: Terms, context: Context) -> Terms | None:
        if isinstance(block[key], int | str):
            return None
        exact = significant(block[key])
        if exact == int(exact):
            return {key: int(exact)}
        return {key: float(exact) if significant(float(exact)) == exact else exact}

    return changes
