"""The Equity block."""

from dsb_reference.normalization.numbers import significant
from dsb_reference.terms import Context, Terms

# Digits in all, and digits after the point.
STRIKE_DIGITS = {
    "Monetary Value": (18, 13),
    "Percentage": (11, 10),
    "Yield": (11, 10),
    "Basis Points": (18, 17),
}


def strike_too_precise(block: Terms, context: Context) -> tuple[int, int] | None:
    """The limits that the strike price exceeds. The schema has already bounded its whole part."""
    if block["StrikePriceType"] not in STRIKE_DIGITS:
        return None
    total, fraction = STRIKE_DIGITS[block["StrikePriceType"]]
    _, digits, exponent = significant(block["StrikePrice"]).as_tuple()
    return (total, fraction) if len(digits) > total or -int(exponent) > fraction else None
