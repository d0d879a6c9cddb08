"""Pairs of requests that a normalization rule makes equal, and pairs that only look as if one did."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple, TypeVar

from hypothesis import reject

from dsb_conformance.consistency.blocks import (
    OTHER_LEG_RATE,
    OTHER_RATE,
    RATE,
    UNDERLIERS,
    takes_second_product,
)
from dsb_conformance.consistency.leg_order import KeyPairs, LegOrder, leg_order
from dsb_conformance.consistency.legs import OPPOSITE_TYPES, exchange
from dsb_conformance.consistency.template import BEFORE_DSB_2678
from dsb_conformance.consistency.terms import CONTRACT, LARGEST_VALUE, TERMS, Term, restate, tenor
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.instrument import Instrument
from dsb_conformance.properties.instruments import ALL, ISIN_LEVEL, instrument
from dsb_conformance.properties.multi_asset import has_identical_legs
from dsb_conformance.tables import catalogue

T = TypeVar("T")

_WITH_ARRAYS = tuple(t for t in ISIN_LEVEL if t.family == "multi-exotic" or t.use_case == "Non_Standard")
_WITH_LEGS = tuple(t for t in ALL if t.family == "basis" or takes_second_product(t)) + tuple(
    dict.fromkeys(t for t in ALL if t.family == "basis" or t.is_multi_asset)
)
_WITH_TERMS = tuple(template for template in ALL if template.is_multi_asset)
_LOOK_ALIKES = (((30, "DAYS"), (1, "MNTH")), ((365, "DAYS"), (1, "YEAR")), ((52, "WEEK"), (12, "MNTH")))


class Pair(NamedTuple):
    first: Instrument
    second: Instrument
    rule: str
    """The rule by which the two are equal, or are not."""

    @property
    def variety(self) -> tuple[str, str]:
        return self.first.variety, self.rule


def permuted(pick: Choices, edition: str) -> Pair:
    """One array of underliers in another order. Before DSB-2678, that is another instrument."""
    first = instrument(
        pick, edition, _WITH_ARRAYS, with_one_of=("Commodities", "Commodities", "Rates", "Credit", "Equity")
    )
    block, key = _one_of(
        pick,
        [
            (block, key)
            for block, values in first.blocks.items()
            for key in UNDERLIERS
            if isinstance(values.get(key), list) and len(set(values[key])) > 1
        ],
    )
    second, given = first.copy(), first.blocks[block][key]
    shuffled = pick.several(given, len(given))
    second.blocks[block][key] = shuffled if shuffled != given else given[1:] + given[:1]
    if edition == BEFORE_DSB_2678:
        return Pair(first, second, "ED-04")
    rule = {"": "COM-N-01", "Commodities": "OTH-N-05a"}.get(block, "OTH-N-05b")
    return _under_weakest(Pair(first, second, rule), edition, block)


def legs_swapped(pick: Choices, edition: str) -> Pair:
    first = instrument(
        pick, edition, _WITH_LEGS, with_one_of=("Rates", "Rates", "Commodities", "Foreign_Exchange")
    )
    pairs = []
    for block, order in _orders(first, edition):
        second = _exchanged(first, block, order.moving)
        mirrored = leg_order(second.template, edition, block, second.blocks[block])
        if mirrored is None or {order.exchange, mirrored.exchange} != {True, False}:
            continue
        rule, kind = first.template.rule(order.rule), first.blocks[""].get("OptionType")
        if kind in OPPOSITE_TYPES and "OtherNotionalCurrency" in first.blocks[block]:
            rule = "OTH-N-09"
            if block == "Foreign_Exchange":
                second.blocks[""]["OptionType"] = OPPOSITE_TYPES[kind]
        pairs.append(Pair(first, second, rule))
    return _one_of(pick, pairs)


def term_respelled(pick: Choices, edition: str) -> Pair:
    first, block, stem = _with_a_term(pick, edition)
    second, values = first.copy(), first.blocks[block]
    if stem == CONTRACT and "EffectiveDate" in values:
        dates = values["EffectiveDate"], first.blocks[""]["ExpiryDate"]
        del second.blocks[block]["EffectiveDate"]
        _set_term(second, block, stem, restate(tenor(*map(date.fromisoformat, dates))))
        return Pair(first, second, "OTH-T-01")
    factor, small = pick.one(((7, "DAYS"), (12, "MNTH")))
    sign = 1 if stem == CONTRACT else pick.one((1, 1, 1, -1, 0))
    term = (sign * factor * (1 + pick.below(LARGEST_VALUE // factor)), small)
    term = term if sign else (0, pick.one(("WEEK", "MNTH", "YEAR")))
    _set_term(first, block, stem, term)
    _set_term(second, block, stem, restate(term))
    rule = first.template.rule("OTH-N-03b" if sign < 0 else TERMS[stem])
    return _under_weakest(Pair(first, second, rule), edition, block)


def respelled(pick: Choices, edition: str) -> Pair:
    """In any of the ways that the edition has."""
    ways = [legs_swapped, term_respelled, *([] if edition == BEFORE_DSB_2678 else [permuted])]
    return pick.one(ways)(pick, edition)


def look_alikes(pick: Choices, edition: str) -> Pair:
    """Changed in one of those ways, but where no rule makes the two equal."""
    ways = [_half_swapped, _term_nearly_equal, _equal_weights_swapped]
    return pick.one([*ways, permuted] if edition == BEFORE_DSB_2678 else ways)(pick, edition)


def _half_swapped(pick: Choices, edition: str) -> Pair:
    """The rates change places while something else that tells the legs apart stays."""
    first = instrument(pick, edition, _WITH_LEGS, with_one_of=("Rates", "Commodities"))
    pairs = []
    for block, order in _orders(first, edition):
        values = first.blocks[block]
        other = OTHER_LEG_RATE if block == "Rates" else OTHER_RATE
        if RATE not in values or other not in values or sorted(values[RATE]) == sorted(values[other]):
            continue
        telling = [pair for pair in order.moving if pair[0].endswith(("Currency", "Product"))]
        if any(values.get(one) != values.get(two) for one, two in telling):
            rule = first.template.rule(order.whole_rule or order.rule)
            pairs.append(Pair(first, _exchanged(first, block, ((RATE, other),)), rule))
    return _one_of(pick, pairs)


def _term_nearly_equal(pick: Choices, edition: str) -> Pair:
    first, block, stem = _with_a_term(pick, edition)
    if stem == CONTRACT:
        first.blocks[block].pop("EffectiveDate", None)
    second = first.copy()
    for each, term in zip((first, second), pick.one(_LOOK_ALIKES), strict=True):
        _set_term(each, block, stem, term)
    return Pair(first, second, first.template.rule(TERMS[stem]))


def _equal_weights_swapped(pick: Choices, edition: str) -> Pair:
    templates = [
        template for template in _WITH_TERMS if template.instrument != "Forward" and not template.is_upi
    ]
    first = instrument(pick, edition, templates, with_one_of=("Rates",))
    values = first.blocks["Rates"]
    values.pop("OtherNotionalCurrency", None)
    values |= dict.fromkeys((RATE, OTHER_LEG_RATE), values[RATE][:1])
    for rate, term in zip((RATE, OTHER_LEG_RATE), pick.one(_LOOK_ALIKES[:2]), strict=True):
        values |= {f"{rate}TermValue": term[0], f"{rate}TermUnit": term[1]}
    order = dict(_orders(first, edition))["Rates"]
    return Pair(first, _exchanged(first, "Rates", order.moving), order.rule)


def _one_of(pick: Choices, found: Sequence[T]) -> T:
    if not found:
        reject()
    return pick.one(found)


def _orders(given: Instrument, edition: str) -> Iterator[tuple[str, LegOrder]]:
    for block, values in given.blocks.items():
        if order := leg_order(given.template, edition, block, values):
            yield block, order


def _exchanged(given: Instrument, block: str, pairs: KeyPairs) -> Instrument:
    changed = given.copy()
    for pair in pairs:
        exchange(changed.blocks[block], *pair)
    return changed


def _with_a_term(pick: Choices, edition: str) -> tuple[Instrument, str, str]:
    chosen = instrument(pick, edition, _WITH_TERMS, with_one_of=("Rates", "Rates", "Credit"))
    places = [
        (block, stem)
        for block, values in chosen.blocks.items()
        for stem in TERMS
        if f"{stem}Value" in values or (stem == CONTRACT and "EffectiveDate" in values)
    ]
    return chosen, *_one_of(pick, places)


def _set_term(given: Instrument, block: str, stem: str, term: Term) -> None:
    given.blocks[block] |= {f"{stem}Value": term[0], f"{stem}Unit": term[1]}
    if has_identical_legs(given.blocks[block]):
        reject()


def _under_weakest(pair: Pair, edition: str, block: str) -> Pair:
    """If the changed value also orders the legs, and by an inferred rule, the pair rests on that rule."""
    for each in (pair.first, pair.second):
        order = dict(_orders(each, edition)).get(block)
        if order and order.whole_rule and catalogue.rules()[order.rule].standing == "inferred":
            return pair._replace(rule=order.rule)
    return pair
