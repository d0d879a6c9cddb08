"""Which of two legs leads, and by which rule."""

from typing import NamedTuple

from dsb_conformance.consistency.blocks import (
    CHARACTERISTIC,
    OTHER_LEG_RATE,
    OTHER_RATE,
    PRODUCT_LEVELS,
    RATE,
)
from dsb_conformance.consistency.comparison import entries, text
from dsb_conformance.consistency.template import BEFORE_DSB_2678, Template
from dsb_conformance.consistency.terms import WEIGHTS, Term, restate, term_of
from dsb_conformance.model.wire import Record

KeyPairs = tuple[tuple[str, str], ...]


def _pairs(prefix: str, *keys: str) -> KeyPairs:
    return tuple((key, prefix + key) for key in keys)


CURRENCIES = _pairs("Other", "NotionalCurrency")
_RATES_LEG = _pairs("OtherLeg", RATE, f"{RATE}TermValue", f"{RATE}TermUnit", CHARACTERISTIC)
_COMMODITY_LEG = _pairs("Other", *PRODUCT_LEVELS, RATE, CHARACTERISTIC)


class LegOrder(NamedTuple):
    rule: str
    """The rule that decides, before Template.rule."""
    exchange: bool | None
    """Whether the legs change places. None: no rule says."""
    moving: KeyPairs
    """The keys that change places together."""
    whole_rule: str = ""
    """The rule that keeps a leg together, where that is another one."""
    case_blind_differs: bool = False


def leg_order(template: Template, edition: str, block: str, sent: Record) -> LegOrder | None:
    """None if the block has neither two legs nor two currencies."""
    if block == "Rates":
        return _rates(edition, sent)
    if block == "Foreign_Exchange":
        return _by_currency("OTH-N-08", sent, CURRENCIES)
    if template.family == "basis":
        return _basis(sent)
    return _commodities(template, edition, sent)


def _by_currency(rule: str, sent: Record, moving: KeyPairs) -> LegOrder | None:
    first, second = text(sent.get("NotionalCurrency")), text(sent.get("OtherNotionalCurrency"))
    return LegOrder(rule, first > second, moving) if second else None


def _by_rates(
    rule: str, several: str, edition: str, first: list[str], second: list[str], moving: KeyPairs
) -> LegOrder:
    exchange = sorted(first) > sorted(second)
    if edition == BEFORE_DSB_2678 and exchange != (first > second):
        return LegOrder(rule, None, moving)
    case_blind = sorted(map(str.lower, first)) > sorted(map(str.lower, second))
    deciding = rule if len(first) == len(second) == 1 else several
    return LegOrder(deciding, exchange, moving, rule, case_blind != exchange)


def _rates(edition: str, sent: Record) -> LegOrder | None:
    if OTHER_LEG_RATE not in sent and f"OtherLeg{CHARACTERISTIC}" not in sent:
        return _by_currency("OTH-N-06b", sent, CURRENCIES)
    if order := _by_currency("OTH-N-06a", sent, CURRENCIES + _RATES_LEG):
        return order
    first, second = entries(sent.get(RATE)), entries(sent.get(OTHER_LEG_RATE))
    if not first or not second:
        return LegOrder("OTH-U-03", bool(second), _RATES_LEG)
    if sorted(first) != sorted(second):
        return _by_rates("OTH-N-07a", "OTH-N-07c", edition, first, second, _RATES_LEG)
    one, other = term_of(sent, f"{RATE}Term"), term_of(sent, f"{OTHER_LEG_RATE}Term")
    if one is None or other is None or (first != second and edition == BEFORE_DSB_2678):
        return LegOrder("OTH-N-07a", None, _RATES_LEG)
    longer = _longer(restate(one), restate(other))
    if first != second:
        rule = "OTH-N-07c"
    elif longer != _longer(one, other):
        rule = "OTH-V-RATES-02b"  # 12 MNTH weighs less than 1 YEAR, so it matters which rule comes first.
    else:
        rule = "OTH-N-07a" if longer else "OTH-N-07b"
    return LegOrder(rule, longer > 0, _RATES_LEG, "OTH-N-07a")


def _longer(one: Term, other: Term) -> int:
    difference = one[0] * WEIGHTS[one[1]] - other[0] * WEIGHTS[other[1]]
    return (difference > 0) - (difference < 0)


def _products(sent: Record) -> tuple[list[str], list[str]]:
    first = [text(sent.get(level)) for level in PRODUCT_LEVELS]
    return first, [text(sent.get(f"Other{level}")) for level in PRODUCT_LEVELS]


def _basis(sent: Record) -> LegOrder:
    first, second = _products(sent)
    if first != second:
        rule = "COM-N-03a" if first[0] != second[0] else "COM-N-03b"
        return LegOrder(rule, first > second, _COMMODITY_LEG, "COM-N-03b")
    rates = entries(sent.get(RATE)), entries(sent.get(OTHER_RATE))
    return _by_rates("COM-N-03b", "COM-N-03b", "", *rates, _COMMODITY_LEG)


def _commodities(template: Template, edition: str, sent: Record) -> LegOrder | None:
    rule, exception, several = (
        ("OTH-N-10", "OTH-N-11", "OTH-N-07c") if template.is_multi_asset else ("COM-N-04",) * 3
    )
    if "OtherBaseProduct" not in sent:
        return _by_currency(exception, sent, CURRENCIES)
    moving = (CURRENCIES if "OtherNotionalCurrency" in sent else ()) + _COMMODITY_LEG
    rates = entries(sent.get(RATE)), entries(sent.get(OTHER_RATE))
    if template.is_upi and not all(rates):
        # A basket may stand for rates that move or for a missing rate that holds the legs still.
        return LegOrder(rule, None, moving)
    if any(rates) and not all(rates):
        return LegOrder(exception, False, moving)
    if order := _by_currency(rule, sent, moving):
        return order
    first, second = _products(sent)
    if first != second:
        return LegOrder(rule, first > second, moving)
    return _by_rates(rule, several, edition, *rates, moving)
