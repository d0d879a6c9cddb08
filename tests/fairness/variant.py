"""The reference, bent into another service that is just as right."""

from collections.abc import Callable
from dataclasses import replace
from fnmatch import fnmatch
from typing import NamedTuple

from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.wire import dumps, loads
from dsb_conformance.reference import open_api
from tests.support import trials


def is_among(template, patterns):
    """The suite's name for a template leaves out the ISIN level."""
    name = template.removesuffix(".InstRefDataReporting")
    return any(fnmatch(name, pattern) for pattern in patterns)


class Variant:
    """Each method changes the templates that `scope` names, and no others."""

    def __init__(self, edition, *ways):
        self.api = open_api(edition)
        self.engine = self.api.engine
        self._on_reply = []
        for one in ways:
            self.scope = one.templates
            one.bend(self)

    def target(self):
        def alter(call, envelope):
            for change in self._on_reply:
                change(call, envelope)

        return trials.Altered(self.api, alter if self._on_reply else None)

    def edit(self, part, change):
        """Put `change(rules)` in place of a template's checks, steps, derivations or to_parent."""
        for name, template in self.engine.templates.items():
            if is_among(name, self.scope):
                changed = tuple(change(getattr(template, part)))
                self.engine.templates[name] = replace(template, **{part: changed})

    def drop(self, part, *patterns):
        self.edit(part, lambda rules: (one for one in rules if not is_among(one.rule, patterns)))

    def rewrite(self, part, rule, **fields):
        self.edit(part, lambda rules: (one._replace(**fields) if one.rule == rule else one for one in rules))

    def append(self, part, rule):
        self.edit(part, lambda rules: (*rules, rule))

    def derive(self, key, change):
        """`change(value, facts)` gives the value instead, so that what is derived from it follows."""

        def bent(rule):
            def value(facts, context):
                usual = rule.value(facts, context)
                return None if usual is None else change(usual, facts)

            return rule._replace(value=value)

        self.edit("derivations", lambda rules: (bent(one) if one.key == key else one for one in rules))

    def on_record(self, change):
        """`change(record)` edits each record before it is stored or shown."""
        usual, scope = self.engine.record, self.scope

        def record(instrument, *identity):
            made = usual(instrument, *identity)
            if is_among(instrument.template, scope):
                made = loads(dumps(made))
                change(made)
            return made

        self.engine.record = record

    def on_reply(self, change):
        """`change(call, envelope)` edits each JSON reply, of whatever template."""
        self._on_reply.append(change)


class Way(NamedTuple):
    name: str
    bend: Callable[[Variant], None]
    rules: tuple[str, ...]
    """The rulings that it departs from. It is warned under each."""
    templates: tuple[str, ...]
    editions: tuple[str, ...]
    """Those in which it makes a difference. Alone, it is tried in the first."""
    company: int
    """Ways of one company combine into one service. Rival answers to a question are in different ones."""


class Ways(list):
    def add(self, rules="", templates="*", editions=("2025-05", "2025-04", "2026-07"), rival=False):
        assert set(editions) <= set(EDITIONS)

        def register(bend):
            named = tuple(rules.split())
            company = 1 + max(one.company for one in self if one.rules == named) if rival else 1
            self.append(Way(bend.__name__, bend, named, tuple(templates.split()), editions, company))
            return bend

        return register


def objects_in(value):
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from objects_in(inner)


def accusations(results, outcome="failed"):
    """One line for the first finding under each rule in each sheet."""
    lines = {}
    for result in results:
        for found in trials.findings([result], outcome):
            told = f"{found.subject}: expected {found.expected}, got {found.actual} {found.row_to_paste}"
            place = result.case.place.sheet or result.case.id
            lines.setdefault((found.rule, place), f"{result.case.id}: {found.rule} {told}")
    return list(lines.values())
