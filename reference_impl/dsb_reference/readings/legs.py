"""The order of two legs: which terms move, which rule decides, and the disputes over case and option type."""

from dsb_reference.normalization import legs
from dsb_reference.template import Departure, Narrower, Pairs, Reading, Rule
from dsb_reference.terms import (
    BLOCKS,
    CHARACTERISTIC,
    CURRENCY,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    OTHER_PRODUCT,
    OTHER_RATE,
    PRODUCT,
    RATE,
    UNDERLIERS,
    Context,
    Terms,
)

_RATES = {RATE, OTHER_RATE, OTHER_LEG_RATE}


def _pairs(prefix: str, *keys: str) -> Pairs:
    return tuple((key, prefix + key) for key in keys)


def currencies(block: Terms) -> Pairs:
    return _pairs("Other", CURRENCY) if OTHER_CURRENCY in block else ()


def _rates_legs(block: Terms) -> Pairs:
    has_two = OTHER_LEG_RATE in block or f"OtherLeg{CHARACTERISTIC}" in block
    return _pairs("OtherLeg", *legs.RATES_LEG) if has_two else ()


def rates_in_two_currencies(block: Terms) -> Pairs:
    return currencies(block) + _rates_legs(block) if OTHER_CURRENCY in block else ()


def rates_in_one_currency(block: Terms) -> Pairs:
    return () if OTHER_CURRENCY in block else _rates_legs(block)


def commodity_currencies(block: Terms) -> Pairs:
    return () if "OtherBaseProduct" in block else currencies(block)


def commodity_legs(block: Terms) -> Pairs:
    if "OtherBaseProduct" not in block:
        return ()
    rates = (RATE, CHARACTERISTIC) if RATE in block or OTHER_RATE in block else ()
    return currencies(block) + _pairs("Other", *PRODUCT, *rates)


def case_blind(rule: str, order: Rule) -> Reading:
    def fits(found: Departure) -> bool:
        lists = UNDERLIERS.intersection(found.terms)
        lowered = {key: sorted(map(str.lower, found.terms[key])) for key in lists}
        has_case = any(entry != entry.upper() for key in lists for entry in found.terms[key])
        return (
            has_case
            and len(lists & _RATES) == 2
            and found.actual is bool(order(found.terms | lowered, found.context))
        )

    return Reading(rule, fits, "legs ordered without regard to case", "tolerated")


def whole(rule: str, *rates: str) -> Reading:
    """The rule that keeps a leg together, where the block has these rates, whichever rule orders it."""
    return Reading(
        rule,
        lambda found: found.actual is None and all(rate in found.terms for rate in rates),
        "a leg did not move whole",
    )


def _has_several(block: Terms, *rates: str) -> bool:
    return any(len(block.get(rate, ())) > 1 for rate in rates)


def _days(block: Terms) -> int:
    """By how much the first leg's term is the longer."""
    return legs.length(block, RATE) - legs.length(block, OTHER_LEG_RATE)


def _restating_decides(block: Terms, context: Context) -> bool:
    """12 MNTH weighs less than 1 YEAR, so it matters which rule comes first."""
    sent, restated = _days(context.terms[BLOCKS]["Rates"]), _days(block)
    return block[RATE] == block[OTHER_LEG_RATE] and (sent > 0, sent < 0) != (restated > 0, restated < 0)


def _lists_decide(block: Terms, context: Context) -> bool:
    sent = context.terms[BLOCKS]["Rates"]
    return _has_several(block, RATE, OTHER_LEG_RATE) and sent[RATE] != sent[OTHER_LEG_RATE]


def _commodity_lists_decide(block: Terms, context: Context) -> bool:
    is_tie = [block.get(key) for key in PRODUCT] == [block.get(key) for key in OTHER_PRODUCT]
    return is_tie and OTHER_CURRENCY not in block and _has_several(block, RATE, OTHER_RATE)


BASIS = (Narrower("COM-N-03b", lambda terms, _: terms["BaseProduct"] == terms["OtherBaseProduct"]),)
RATES_BY_CURRENCY = (Narrower("OTH-N-06b", lambda block, _: not _rates_legs(block)),)
RATES_BY_RATE = (
    Narrower("OTH-U-03", lambda block, _: RATE not in block or OTHER_LEG_RATE not in block),
    Narrower("OTH-N-07c", _lists_decide),
    Narrower("OTH-V-RATES-02b", _restating_decides),
    Narrower("OTH-N-07b", lambda block, _: block[RATE] == block[OTHER_LEG_RATE] and not _days(block)),
)
COMMODITY_BLOCK = (
    Narrower("OTH-N-11", lambda block, _: (RATE in block) != (OTHER_RATE in block)),
    Narrower("OTH-N-07c", _commodity_lists_decide),
)


def _out_of_order(terms: Terms) -> set[str]:
    pairs = {name: block for name, block in terms[BLOCKS].items() if OTHER_CURRENCY in block}
    return {name for name, block in pairs.items() if block[CURRENCY] > block[OTHER_CURRENCY]}


def _is_opposite(found: Departure) -> bool:
    return isinstance(found.actual, str) and {found.actual, found.right} == {"CALL", "PUTO"}


def _stays_with_its_pair(found: Departure) -> bool:
    """The pair was not turned round, which is the fault of another rule."""
    pair = "Foreign_Exchange"
    return (
        _is_opposite(found)
        and pair in _out_of_order(found.context.terms)
        and found.given[BLOCKS].get(pair, {}).get(CURRENCY) == found.context.terms[BLOCKS][pair][CURRENCY]
    )


def _follows_other_exchanges(found: Departure) -> bool:
    return _is_opposite(found) and bool(_out_of_order(found.context.terms))


OPTION_TYPE = (
    Reading("", _stays_with_its_pair, outcome="agrees"),
    Reading("OTH-N-09", _follows_other_exchanges, "flipped by no currencies, or by any", "tolerated"),
)
