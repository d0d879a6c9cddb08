"""One evaluation of a request that notes what each declared rule read, and what came of it."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta
from typing import Literal, NamedTuple

from msgspec import structs

from dsb_conformance.model.wire import Json, Record
from dsb_reference.engine import Engine, Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.template import Check, Derivation, Rule, Step, Template, rule_for
from dsb_reference.terms import BLOCKS, Context, Lookup, Terms

Reads = dict[tuple[str, str], Json]
"""By block and key. None is a term that was asked for and is absent."""
Stage = Literal["check", "step", "derivation", "parent"]


class Event(NamedTuple):
    stage: Stage
    declared: Check | Step | Derivation
    reads: Reads
    result: Json
    """The breach, the terms that changed or the derived value."""
    rule: str
    """The narrowest that speaks here."""
    edges: Callable[[], list[str]]
    """The dates and whole numbers of a check that are one step away from the opposite answer."""


class Trace(NamedTuple):
    outcome: Instrument | Refusal
    events: list[Event]


def declarations(template: Template) -> list[Check | Step | Derivation]:
    return [*template.checks, *template.steps, *template.derivations]


class _Watched(dict[str, Json]):
    def __init__(self, terms: Terms, block: str, reads: Reads) -> None:
        super().__init__(terms)
        self._block, self._reads = block, reads

    def get(self, key: str, default: Json = None) -> Json:
        if key not in self:
            return default
        return self[key]

    def __contains__(self, key: object) -> bool:
        value = dict.get(self, str(key))
        if key != BLOCKS:
            self._reads[self._block, str(key)] = True if type(value) is dict else value
        return value is not None

    def __getitem__(self, key: str) -> Json:
        value = dict.__getitem__(self, key)
        if key == BLOCKS:
            blocks = {name: _Watched(block, name, self._reads) for name, block in value.items()}
            return _Watched(blocks, BLOCKS, self._reads)
        self._reads[self._block, key] = True if isinstance(value, dict) else value
        return value


def _neighbours(value: Json) -> list[Json]:
    if type(value) is int:
        return [value - 1, value + 1]
    try:
        return [(date.fromisoformat(value) + timedelta(days)).isoformat() for days in (-1, 1)]
    except (TypeError, ValueError, OverflowError):
        return []


def _edges(check: Check, block: Terms, context: Context, reads: Reads, breached: bool) -> list[str]:
    found = []
    for (where, key), value in reads.items():
        for side, near in zip(("below", "above"), _neighbours(value), strict=False):
            own = block | {key: near} if where == check.block else block
            whole = context if where else structs.replace(context, terms=context.terms | {key: near})
            if bool(check.breach(own, whole)) != breached:
                found.append(f"{key} {side}")
    return found


class Tracer:
    """The reference engine, with a watch on each check, step and derivation of its templates."""

    def __init__(self, edition: str) -> None:
        self._engine = Engine(edition)
        self._events: list[Event] = []
        self.codes = self._engine.codes
        self.templates = dict(self._engine.templates)
        self._engine.templates.update({name: self._watching(one) for name, one in self.templates.items()})

    def trace(self, request: Record, lookup: Lookup) -> Trace:
        self._events = []
        try:
            return Trace(self._engine.resolve(request, lookup), self._events)
        except Refusal as refusal:
            return Trace(refusal.with_traceback(None), self._events)

    def to_parent(self, instrument: Instrument, lookup: Lookup) -> list[Event]:
        self._events = []
        self._engine.parent(instrument, lookup)
        return self._events

    def _watching(self, template: Template) -> Template:
        watch = self._watch
        return replace(
            template,
            checks=tuple(one._replace(breach=watch("check", one, one.breach)) for one in template.checks),
            steps=tuple(one._replace(changes=watch("step", one, one.changes)) for one in template.steps),
            derivations=tuple(
                one._replace(value=watch("derivation", one, one.value)) for one in template.derivations
            ),
            to_parent=tuple(
                one._replace(changes=watch("parent", one, one.changes)) for one in template.to_parent
            ),
        )

    def _watch(self, stage: Stage, declared: Check | Step | Derivation, function: Rule) -> Rule:
        name = "" if isinstance(declared, Derivation) else declared.block

        def watched(block: Terms, context: Context) -> Json:
            reads: Reads = {}
            whole = structs.replace(context, terms=_Watched(context.terms, "", reads))
            noted = result = function(_Watched(block, name, reads), whole)
            if isinstance(declared, Step):
                noted = {key: new for key, new in (result or {}).items() if new != block.get(key)}

            def edges() -> list[str]:
                is_check = isinstance(declared, Check)
                return _edges(declared, block, context, reads, bool(result)) if is_check else []  # type: ignore[arg-type]

            rule = rule_for(declared, block, context) if noted else declared.rule
            self._events.append(Event(stage, declared, reads, noted, rule, edges))
            return result

        return watched
