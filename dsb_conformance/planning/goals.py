"""What a case covers, read from its row: rules and templates, then table values, then pairs of values.

A goal is one way in which a service could be wrong. The goals of one kind about one subject (a rule, or a key
of the request) share a worth, so the three boundaries of one rule outweigh three of the hundred missing keys
of another.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from dsb_conformance.cases.case import Case
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.planning.dry_run import Tried
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.case import Recipe, TableCase
from dsb_conformance.tables.cells import ABSENT, BLOCKS, PRODUCT_KEYS

# docs/figures.md says how these were tuned.
WORTH = {
    "binding rule": 0.3,
    "template": 0.3,
    "rule": 0.2,
    "erratum": 0.5,
    "rule of this edition alone": 2.0,
    "plain scenario": 4.0,
    "near miss": 1.0,
    "shared twin": 0.7,
    "shared twin under a schema": 2.0,
    "valid side": 0.5,
    "refusal": 1.0,
    "message": 1.5,
    "refused value": 0.75,
    "refusal on a template": 0.1,
    "relation": 0.25,
    "relation on a template": 0.5,
    "relation over a key": 0.4,
    "one identifier under a rule": 1.2,
    "rule on a template": 0.3,
    "judged on a template": 0.17,
    "expected value": 0.3,
    "letter of a product": 0.2,
    "underliers on a template": 0.1,
    "underliers and product": 0.15,
    "value": 0.3,
    "value on a template": 0.01,
    "code": 0.1,
    "pair in a block": 0.04,
    "pair across blocks": 0.001,
}
FIRST = ("binding rule", "template")
"""While a case can add a goal of these kinds, no case is taken that does not."""
NEAR_MISS = "near-"
"""Begins the id of each row that is the hardest instance of another check."""
_SCHEMA_RULES = ("COM-V-01a", "COM-V-01b", "COM-V-02", "OTH-V-GEN-01")
"""Each stands for dozens of checks."""
_GROWTH = 0.65
"""A subject's n goals of a kind are together worth n to this power times the kind's worth."""


class Goal(NamedTuple):
    kind: str
    subject: Hashable
    detail: Hashable = None


class _List(NamedTuple):
    length: int
    in_order: bool
    repeats: bool


def _told_apart(key: str, value: Json) -> Hashable:
    """A value as the rules see it: a list by its shape, and a product by its base code."""
    if isinstance(value, list):
        texts = list(map(str, value))
        return _List(min(len(texts), 3), texts == sorted(texts), len(set(texts)) < len(texts))
    if key in PRODUCT_KEYS and isinstance(value, dict):
        return next(iter(value), "")
    return repr(value)


def _values(node: Record, block: str = "") -> Iterator[tuple[tuple[str, str], Hashable]]:
    for key, value in node.items():
        if isinstance(value, dict) and value and key not in PRODUCT_KEYS:
            yield from _values(value, key if key in BLOCKS else block)
        else:
            yield (block, key), _told_apart(key, value)


def _changes(recipe: Recipe, after: Recipe | None = None) -> frozenset[tuple[str, str]]:
    own = recipe.changes[len(after.changes) if after else 0 :]
    return frozenset((change.path[-1], repr(change.value)) for change in own)


def _codes(node: Record) -> Iterator[Goal]:
    """What _told_apart passes over: whole products, and the entries of lists."""
    for key, value in node.items():
        if key in PRODUCT_KEYS or isinstance(value, list):
            yield from (
                Goal("code", key, repr(code)) for code in (value if isinstance(value, list) else [value])
            )
        elif isinstance(value, dict):
            yield from _codes(value)


def _pairs(recipe: Recipe) -> Iterator[Goal]:
    """Of the values that the row gives."""
    given = {
        (next((key for key in path if key in BLOCKS), ""), path[-1]): _told_apart(path[-1], product or value)
        for path, value, product in recipe.changes
        if path[-1] not in BLOCKS
    }
    for one, other in combinations(sorted(given), 2):
        kind = "pair in a block" if one[0] == other[0] else "pair across blocks"
        yield Goal(kind, (one, other), (given[one], given[other]))


def _of_accepted(recipe: Recipe, edition: str, letter_rules: Iterable[str] = ()) -> Iterator[Goal]:
    template, attributes = recipe.template, recipe.request(edition).get("Attributes", {})
    yield from _codes(attributes)
    yield from _pairs(recipe)
    values = dict(_values(attributes))
    values |= {("", change.path[-1]): None for change in recipe.changes if change.value is ABSENT}
    underliers: dict[str, frozenset[tuple[str, int]]] = defaultdict(frozenset)
    for (block, key), value in values.items():
        yield Goal("value", (block, key), value)
        yield Goal("value on a template", (block, key), (template, value))
        if isinstance(value, _List):
            underliers[block] |= {(key, min(value.length, 2))}
    yield from (Goal("underliers on a template", template, counts) for counts in underliers.items())
    if base := values.get(("", "BaseProduct")):
        yield from (Goal("letter of a product", rule, base) for rule in letter_rules)
        for scope in (template, None):
            yield Goal("underliers and product", scope, (underliers[""], base))


def _of_refusal(row: TableCase, faulty: Recipe) -> Iterator[Goal]:
    rule, broken = row.info.rule, _changes(faulty, after=row.first)
    yield Goal("refusal", rule)
    yield Goal("refused value", rule, frozenset(value for _, value in broken))
    yield Goal("refusal on a template", rule, row.info.template)
    if row.message:
        yield Goal("message", row.message.rule, row.message.text)


def _of_pair(row: TableCase, second: Recipe, judged: frozenset[str]) -> Iterator[Goal]:
    """Each record is judged on its own anyway, so only a relation between identifiers adds anything."""
    if row.creates:
        subject = row.info.rule, row.relation
        yield Goal("relation", subject)
        yield Goal("relation on a template", subject, row.info.template)
        yield from (Goal("relation over a key", subject, key) for key, _ in _changes(second, after=row.first))
    if row.relation == "same identifier":
        yield from (Goal("one identifier under a rule", rule) for rule in judged if "-N-" in rule)


def _of_row(row: TableCase, judged: frozenset[str], edition: str) -> Iterator[Goal]:
    yield from (Goal("erratum", erratum) for erratum in row.errata)
    if catalogue.rules()[row.info.rule].editions == (edition,):
        yield Goal("rule of this edition alone", (row.info.rule, row.kind), row.info.id)
    if row.kind == "titles":
        return
    yield from (Goal("judged on a template", rule, row.info.template) for rule in judged)
    letter_rules = [rule for rule in judged if "3" in catalogue.rules()[rule].cfi_letters]
    yield from _of_accepted(row.first, edition, letter_rules)
    for path, rule, readings in row.expectations:
        yield Goal("rule on a template", rule, row.info.template)
        yield Goal("expected value", rule, (path[-1], _told_apart(path[-1], readings[0])))
    if row.kind == "accepted" and "-V-" in row.info.rule:
        yield Goal("valid side", row.info.rule)
    if row.faulty:
        yield from _of_refusal(row, row.faulty)
    if row.second:
        yield from _of_accepted(row.second, edition)
        yield from _of_pair(row, row.second, judged)


def _of_id(case: Case) -> Iterator[Goal]:
    """The ids of the rows that were written for small budgets tell what their values do not show."""
    if case.info.id.startswith(NEAR_MISS):
        yield Goal("near miss", case.info.id)
    if case.info.id.startswith("twin-") and case.row and case.row.faulty:
        yield Goal("shared twin", case.info.rule, case.info.id)
        if case.info.rule in _SCHEMA_RULES:
            yield Goal("shared twin under a schema", case.info.id)


def goals(tried: Tried, edition: str) -> frozenset[Goal]:
    case = tried.case
    if not tried.judged:
        return frozenset()
    found = [Goal("template", case.info.template)] if case.info.template else []
    for rule in case.rules & tried.judged:
        binds = catalogue.rules()[rule].standing in ("stated", "restored")
        found.append(Goal("binding rule" if binds else "rule", rule))
    found += _of_row(case.row, tried.judged, edition) if case.row else [Goal("plain scenario", case.info.id)]
    found += _of_id(case)
    return frozenset(found)


def worths(every: Iterable[Goal]) -> dict[Goal, float]:
    distinct = set(every)
    sharing = Counter(goal[:2] for goal in distinct)
    return {goal: WORTH[goal.kind] * sharing[goal[:2]] ** (_GROWTH - 1) for goal in distinct}
