"""What a case covers, read from its row: rules and templates, then table values, then pairs of values."""

from collections.abc import Hashable, Iterator
from itertools import combinations

from dsb_conformance import catalogue
from dsb_conformance.scenarios.rehearsal import Rehearsed
from dsb_conformance.tables.case import Recipe, TableCase
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import Change

Goal = tuple[Hashable, ...]

WORTH = {
    "binding rule": 10_000.0,
    "template": 10_000.0,
    "rule": 100.0,
    "erratum": 30.0,
    "sheet": 30.0,
    "plain scenario": 60.0,
    "rule on a template": 8.0,
    "value under a rule": 8.0,
    "judged on a template": 3.0,
    "value": 4.0,
    "value on a template": 1.0,
    "pair": 0.1,
}


def _value(change: Change) -> Goal:
    """A list counts by its length and order, and a product by its base code, as the rules see them."""
    key, value = change.path[-1], change.value
    if isinstance(value, list):
        texts = list(map(str, value))
        return key, len(texts), texts == sorted(texts), len(set(texts)) < len(texts)
    return key, next(iter(change.as_product)) if change.as_product else repr(value)


def _values(recipe: Recipe | None, *, after: Recipe | None = None) -> set[Goal]:
    changes = recipe.changes[len(after.changes) if after else 0 :] if recipe else ()
    return {_value(change) for change in changes if after or change.value is not ABSENT}


def _of_row(row: TableCase) -> Iterator[Goal]:
    rule, template = row.info.rule, row.info.template
    yield "sheet", row.info.document, row.info.place.sheet
    yield from (("erratum", erratum) for erratum in row.errata)
    values = _values(row.first) | _values(row.second)
    for value in values:
        yield "value", value
        yield "value on a template", template, value
    yield from (("pair", *pair) for pair in combinations(sorted(values, key=repr), 2))
    yield "value under a rule", rule, row.relation, frozenset(_values(row.faulty, after=row.first) or values)


def goals(rehearsed: Rehearsed) -> frozenset[Goal]:
    case = rehearsed.case
    template, kind = case.info.template, case.row.kind if case.row else "plain"
    found: list[Goal] = [("template", template)] if template else []
    for rule in case.rules & rehearsed.judged:
        if catalogue.rules()[rule].standing in ("stated", "restored"):
            found.append(("binding rule", rule))
        found += [("rule", rule, kind), ("rule on a template", rule, template, kind)]
    found += [("judged on a template", rule, template) for rule in rehearsed.judged]
    found += _of_row(case.row) if case.row else [("plain scenario", case.info.id)]
    return frozenset(found)
