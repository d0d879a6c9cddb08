"""Pairs of requests that normalization makes equal, and pairs that only look as if it did.

An edit proposes new values for a block of a request in normal form, so that one step at a time is at stake.
The reference says whether the two are one instrument, and by which rule.
"""

from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from functools import partial

from dsb_conformance.model.wire import Json, Record
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.examples import Example, Generator
from dsb_conformance.properties.requests import Requests, Unsuitable, blocks_of, legs_of, terms_of
from dsb_reference.editions import edition_named
from dsb_reference.terms import OTHER_CURRENCY, OTHER_PRODUCT, PRODUCT

Term = tuple[int, str]
Edit = Callable[[Record, Record], Iterator[tuple[Record, Record]]]
"""From a block in normal form and as it was drawn, the changes that make the first and the second request."""

_SMALLER = {"WEEK": (7, "DAYS"), "YEAR": (12, "MNTH")}
_NEARLY_EQUAL = (((30, "DAYS"), (1, "MNTH")), ((365, "DAYS"), (1, "YEAR")), ((52, "WEEK"), (1, "YEAR")))
_OPPOSITE = {"CALL": "PUTO", "PUTO": "CALL"}


def _terms(block: Record) -> list[str]:
    return [key.removesuffix("Unit") for key in block if key.endswith("Unit")]


def _term(name: str, term: Term) -> Record:
    return {f"{name}Value": term[0], f"{name}Unit": term[1]}


def _exchange(block: Record, legs: Sequence[tuple[str, str]]) -> Record:
    return {key: block.get(other) for pair in legs for key, other in (pair, pair[::-1])}


def _legs_tie(block: Record) -> bool:
    """Then the edited value may order the legs, and whether it is normalized before that is a ruling."""
    return any(block[one] == block[other] for one, other in legs_of(block))


def permute(block: Record, drawn: Record) -> Iterator[tuple[Record, Record]]:
    for key, value in block.items():
        if isinstance(value, list) and len(set(value)) > 1 and not _legs_tie(block):
            yield from (({}, {key: other}) for other in (value[::-1], value[1:] + value[:1]))


def exchange_legs(block: Record, drawn: Record) -> Iterator[tuple[Record, Record]]:
    if legs := legs_of(block):
        products = zip(PRODUCT, OTHER_PRODUCT, strict=True) if OTHER_PRODUCT[0] in block else ()
        yield {}, _exchange(block, [*legs, *products])


def respell_term(block: Record, drawn: Record) -> Iterator[tuple[Record, Record]]:
    for name in () if _legs_tie(block) else _terms(block):
        value = block[f"{name}Value"]
        if f"{name}Value" not in drawn:  # It was given by a date.
            dates = {key: drawn[key] for key in drawn if key not in block}
            yield {}, dict.fromkeys(_term(name, (0, ""))) | dates
        for unit, (factor, smaller) in _SMALLER.items():
            yield _term(name, (value, unit if value else "DAYS")), _term(name, (value * factor, smaller))


def _nearly_equal_terms(block: Record, drawn: Record) -> Iterator[tuple[Record, Record]]:
    return ((_term(name, one), _term(name, other)) for name in _terms(block) for one, other in _NEARLY_EQUAL)


def _equal_weights(block: Record, drawn: Record) -> Iterator[tuple[Record, Record]]:
    """Two legs that differ only in terms of one length change places."""
    legs = legs_of(block, ("OtherLeg",))
    twins: Record = {
        key: block[one][:1] for one, other in legs for key in (one, other) if isinstance(block[one], list)
    }
    for name in (name for name in _terms(block) if f"OtherLeg{name}Unit" in block):
        for one, other in _NEARLY_EQUAL[:2]:
            first = twins | {OTHER_CURRENCY: None} | _term(name, one) | _term(f"OtherLeg{name}", other)
            yield first, first | _exchange(first, [pair for pair in legs if pair[0] in first])


def _exchange_underliers(block: Record, drawn: Record) -> Iterator[tuple[Record, Record]]:
    """The rest of each leg stays."""
    if lists := [pair for pair in legs_of(block) if isinstance(block[pair[0]], list)]:
        yield {}, _exchange(block, lists)


# What a template's schema must hold for an edit to find work. It saves drawing from those that do not.
_WORKS_ON: dict[Edit, str] = {
    permute: "'array'",
    exchange_legs: r"'Other\w",
    respell_term: "Unit'",
    _nearly_equal_terms: "Unit'",
    _equal_weights: "Unit'",
    _exchange_underliers: r"'Other\w",
}


class _Editor:
    """One valid request, and one of its blocks."""

    def __init__(self, requests: Requests, template: str, choices: Choices, edit: Edit) -> None:
        if not requests.declares(template, _WORKS_ON[edit]):
            raise Unsuitable
        drawn = requests.valid(template, choices)
        self._requests, self._header = requests, drawn["Header"]
        self._terms = terms_of(requests.normal_form(drawn))
        blocks = list(zip(blocks_of(self._terms), blocks_of(terms_of(drawn)), strict=True))
        options = {
            f"{place} {number}": (place, changes)
            for place, both in enumerate(blocks)
            for number, changes in enumerate(edit(*both))
        }
        if not options:
            raise Unsuitable
        self._place, changes = options[choices.one("edit", list(options))]
        self.block = blocks[self._place][0]
        self.first, self.second = map(self.changed, changes)

    def changed(self, changes: dict[str, Json]) -> Record:
        terms = deepcopy(self._terms)
        block = blocks_of(terms)[self._place]
        # Whether exchanging currencies turns a call into a put is disputed, so it is never taken not to.
        if changes.get(OTHER_CURRENCY) and terms.get("OptionType") in _OPPOSITE:
            terms["OptionType"] = _OPPOSITE[terms["OptionType"]]
        block |= changes
        for key in [key for key in changes if changes[key] is None]:
            del block[key]
        return self._requests.request_of(self._header, terms)


def _equal(edit: Edit, requests: Requests, template: str, choices: Choices) -> Example:
    pair = _Editor(requests, template, choices, edit)
    return Example(pair.first, pair.second, requests.rule_between(pair.first, pair.second))


def _look_alikes(edit: Edit, requests: Requests, template: str, choices: Choices) -> Example:
    if edit is permute and edition_named(requests.engine.edition).sorts_underliers:
        raise Unsuitable
    pair = _Editor(requests, template, choices, edit)
    if requests.instrument(pair.first).key == requests.instrument(pair.second).key:
        raise Unsuitable
    rule = "ED-04" if edit is permute else "COM-N-07"
    if edit is _equal_weights:
        rule = requests.binding("OTH-N-07b", pair.first)
    elif edit is _exchange_underliers:  # The rule that orders legs also says that they move whole.
        [(_, whole)] = exchange_legs(pair.block, {})
        rule = requests.rule_between(pair.first, pair.changed(whole))
    return Example(pair.first, pair.second, rule)


def equal(*edits: Edit) -> list[Generator]:
    """A generator for each edit, so that one that seldom finds work has its turn too."""
    return [partial(_equal, edit) for edit in edits]


LOOK_ALIKES: list[Generator] = [
    partial(_look_alikes, edit)
    for edit in (_nearly_equal_terms, _equal_weights, _exchange_underliers, permute)
]
