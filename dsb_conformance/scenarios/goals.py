"""What a case covers, read from its row: rules and templates, then table values, then pairs of values.

A goal is one way in which a service could be wrong. Goals of one kind about one subject (a rule, or a key of
the request) share that kind's worth, so the three boundaries of one rule outweigh three of the hundred missing
keys of another.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from itertools import product
from typing import NamedTuple

from dsb_conformance import catalogue
from dsb_conformance.scenarios.rehearsal import Rehearsed
from dsb_conformance.tables.case import Recipe, TableCase
from dsb_conformance.tables.cells import ABSENT, BLOCKS, PRODUCT_KEYS
from dsb_conformance.wire import Json

WORTH = {
    "binding rule": 10_000.0,
    "template": 10_000.0,
    "rule": 0.5,
    "erratum": 0.1,
    "plain scenario": 0.3,
    "message": 0.5,
    "refusal": 1.0,
    "refused key": 1.0,
    "refused value": 1.0,
    "refused situation": 1.0,
    "refusal on a template": 0.3,
    "relation": 0.7,
    "relation over a key": 0.5,
    "relation on a template": 0.5,
    "rule on a template": 0.3,
    "expected value": 0.5,
    "value": 0.5,
    "value on a template": 0.3,
    "underliers on a template": 1.0,
    "underliers and product": 1.0,
}
_GROWTH = 0.3
"""A subject with n goals of a kind is worth n to this power: more ways to be wrong, but not in proportion."""


class Goal(NamedTuple):
    kind: str
    subject: Hashable
    detail: Hashable = None


Value = tuple[str, Hashable]
"""A key, with its block if it has one, and what the rules can tell apart of its value."""


def _kind_of(key: str, value: Json) -> Hashable:
    if isinstance(value, list):
        texts = list(map(str, value))
        return min(len(texts), 3), texts == sorted(texts), len(set(texts)) < len(texts)
    if key in PRODUCT_KEYS and isinstance(value, dict):
        return next(iter(value), "")
    return repr(value)


def _values(node: Json, block: str = "") -> Iterator[Value]:
    for key, value in node.items():
        if isinstance(value, dict) and value and key not in PRODUCT_KEYS:
            yield from _values(value, f"{key}." if key in BLOCKS else block)
        else:
            yield block + key, _kind_of(key, value)


def _changes(recipe: Recipe, after: Recipe | None = None) -> frozenset[tuple[str, str]]:
    return frozenset(
        (change.path[-1], repr(change.value))
        for change in recipe.changes[len(after.changes) if after else 0 :]
    )


def _of_accepted(recipe: Recipe, edition: str) -> Iterator[Goal]:
    template = recipe.template
    values = dict(_values(recipe.request(edition).get("Attributes", {})))
    values |= {change.path[-1]: None for change in recipe.changes if change.value is ABSENT}
    for key, kind in values.items():
        yield Goal("value", key, kind)
        yield Goal("value on a template", key, (template, kind))
    underliers: dict[str, list[Value]] = {}
    for key, kind in values.items():
        if isinstance(kind, tuple):
            underliers.setdefault(key.rpartition(".")[0], []).append((key, min(kind[0], 2)))
    for block, counts in underliers.items():
        yield Goal("underliers on a template", template, (block, frozenset(counts)))
    if base := values.get("BaseProduct"):
        shapes = [frozenset(counts) for counts in underliers.values()] or [None]
        for shape, scope in product(shapes, (template, None)):
            yield Goal("underliers and product", scope, (shape, base))


def _of_refusal(row: TableCase, faulty: Recipe) -> Iterator[Goal]:
    rule, broken = row.info.rule, _changes(faulty, after=row.first)
    yield Goal("refusal", rule)
    yield Goal("refused key", rule, frozenset(key for key, _ in broken))
    yield Goal("refused value", rule, frozenset(value for _, value in broken))
    yield Goal("refused situation", rule, (broken, frozenset(key for key, _ in _changes(row.first))))
    yield Goal("refusal on a template", rule, row.info.template)
    if row.message:
        yield Goal("message", row.message.rule, row.message.text)


def _of_pair(row: TableCase, second: Recipe) -> Iterator[Goal]:
    """Each record is judged on its own anyway, so only a relation between identifiers adds anything."""
    if row.creates:
        subject = row.info.rule, row.relation
        yield Goal("relation", subject)
        yield Goal("relation on a template", subject, row.info.template)
        yield from (Goal("relation over a key", subject, key) for key, _ in _changes(second, after=row.first))


def _of_row(row: TableCase, edition: str) -> Iterator[Goal]:
    yield from (Goal("erratum", erratum) for erratum in row.errata)
    if row.kind == "titles":
        return
    yield from _of_accepted(row.first, edition)
    for path, rule, readings in row.expectations:
        yield Goal("rule on a template", rule, row.info.template)
        yield Goal("expected value", rule, (path[-1], _kind_of(path[-1], readings[0])))
    if row.faulty:
        yield from _of_refusal(row, row.faulty)
    if row.second:
        yield from _of_accepted(row.second, edition)
        yield from _of_pair(row, row.second)


def goals(rehearsed: Rehearsed, edition: str) -> frozenset[Goal]:
    case = rehearsed.case
    if not rehearsed.judged:
        return frozenset()
    found = [Goal("template", case.info.template)] if case.info.template else []
    for rule in case.rules & rehearsed.judged:
        binds = catalogue.rules()[rule].standing in ("stated", "restored")
        found.append(Goal("binding rule" if binds else "rule", rule))
    found += _of_row(case.row, edition) if case.row else [Goal("plain scenario", case.info.id)]
    return frozenset(found)


def worths(every: Iterable[Goal]) -> dict[Goal, float]:
    distinct = set(every)
    sharing = Counter(goal[:2] for goal in distinct)
    return {goal: WORTH[goal.kind] * sharing[goal[:2]] ** (_GROWTH - 1) for goal in distinct}
