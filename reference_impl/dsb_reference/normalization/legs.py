"""The order of two legs. A leg moves whole."""

from dsb_reference.terms import (
    CHARACTERISTIC,
    CURRENCY,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    OTHER_PRODUCT,
    OTHER_RATE,
    PRODUCT,
    RATE,
    Context,
    Terms,
    block_of,
    entries,
)

RATES_LEG = (RATE, "ReferenceRateTermValue", "ReferenceRateTermUnit", CHARACTERISTIC)
_DAYS = {"DAYS": 1, "WEEK": 7, "MNTH": 30, "YEAR": 365}
_OPPOSITE = {"CALL": "PUTO", "PUTO": "CALL"}


def _exchanged(block: Terms, prefix: str, *keys: str) -> Terms:
    """Each of those terms changes place with its namesake in the other leg."""
    return {key: block.get(prefix + key) for key in keys} | {prefix + key: block.get(key) for key in keys}


def order_currencies(block: Terms, context: Context) -> Terms:
    return _exchanged(block, "Other", CURRENCY) if block[CURRENCY] > block[OTHER_CURRENCY] else {}


def flip_option_type(terms: Terms, context: Context) -> Terms | None:
    """Must come before the pair is ordered."""
    pair = block_of(terms, "Foreign_Exchange")
    if pair and order_currencies(pair, context) and terms["OptionType"] in _OPPOSITE:
        return {"OptionType": _OPPOSITE[terms["OptionType"]]}
    return None


def order_rates_by_currency(block: Terms, context: Context) -> Terms:
    changes = order_currencies(block, context)
    if changes and (OTHER_LEG_RATE in block or f"OtherLeg{CHARACTERISTIC}" in block):
        return changes | _exchanged(block, "OtherLeg", *RATES_LEG)
    return changes


def order_rates_by_rate(block: Terms, context: Context) -> Terms | None:
    """A basket has no rate to sort by, and comes second."""
    if OTHER_CURRENCY in block or (RATE in block and _rank(block, RATE) <= _rank(block, OTHER_LEG_RATE)):
        return None
    return _exchanged(block, "OtherLeg", *RATES_LEG)


def order_inflation_legs(block: Terms, context: Context) -> Terms | None:
    """A floating rate never leads."""
    has_two = block[OTHER_LEG_RATE][0] in context.codes.inflation_rates
    return order_rates_by_rate(block, context) if has_two else None


def _rank(block: Terms, rate: str) -> tuple[list[str], int]:
    return block[rate], length(block, rate)


def length(block: Terms, rate: str) -> int:
    """Of a rate's term, in days as DSB-1441 weighs them."""
    return int(block[f"{rate}TermValue"] * _DAYS[block[f"{rate}TermUnit"]])


def order_commodity_currencies(block: Terms, context: Context) -> Terms | None:
    return None if "OtherBaseProduct" in block else order_currencies(block, context)


def order_commodity_legs(block: Terms, context: Context) -> Terms | None:
    if OTHER_RATE in block:
        # An index belongs to no leg, so at UPI level a rate cannot take its place.
        if RATE not in block and entries(block):
            return None
        leg = _exchanged(block, "Other", *PRODUCT, RATE, CHARACTERISTIC)
    elif RATE in block:
        return None
    else:
        leg = _exchanged(block, "Other", *PRODUCT)
    if OTHER_CURRENCY in block:
        currencies = order_currencies(block, context)
        return currencies | leg if currencies else None
    return (
        leg
        if _commodity_rank(block, PRODUCT, RATE) > _commodity_rank(block, OTHER_PRODUCT, OTHER_RATE)
        else None
    )


def _commodity_rank(block: Terms, product: tuple[str, ...], rate: str) -> tuple[object, ...]:
    """As with Rates, a basket comes second."""
    return [block.get(level) for level in product], rate not in block, block.get(rate)
