"""One evaluation of a request that notes what each declared rule read, and what came of it."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Literal, NamedTuple

from msgspec import structs

from dsb_conformance.model.wire import Json, Record
from dsb_conformance.planning.ordering import misreadings
from dsb_reference.conformity import template_of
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
    misread: Callable[[], Iterator[tuple[str, str]]]
    """The terms, each with a way of misreading it, for which the result would be another."""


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


def _with(terms: Terms, block: str, key: str, value: Json) -> Terms:
    if block:
        return terms | {BLOCKS: terms[BLOCKS] | {block: _with(terms[BLOCKS][block], "", key, value)}}
    return terms | {key: value} if value is not None else {one: terms[one] for one in terms if one != key}


def _changed(changes: Terms | None, block: Terms) -> Terms:
    return {key: new for key, new in (changes or {}).items() if new != block.get(key)}


class Tracer:
    """The reference engine, with a watch on each check, step and derivation of its templates."""

    def __init__(self, edition: str) -> None:
        self._engine, self._plain = Engine(edition), Engine(edition)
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

    def accepts(self, request: Record, lookup: Lookup) -> bool:
        try:
            self._plain.validate(template_of(request, self.templates), request, lookup)
        except Refusal:
            return False
        return True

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
                # The engine goes on to change this block in place.
                block, noted = block.copy(), _changed(result, block)

            def gist(own: Terms, whole: Context) -> Json:
                found = function(own, whole)
                if isinstance(declared, Step):
                    return sorted(_changed(found, own))
                return bool(found) if stage == "check" else found

            def misread() -> Iterator[tuple[str, str]]:
                right = (
                    sorted(noted)
                    if isinstance(declared, Step)
                    else bool(result)
                    if stage == "check"
                    else result
                )
                for (where, key), value in reads.items():
                    if value is None or where == BLOCKS:
                        continue
                    for how, reading in (("ignored", None), *misreadings.of_term(value)):
                        # A rule may not survive the loss of a term. Then that is no quiet fault.
                        with suppress(LookupError, TypeError, ValueError, AttributeError):
                            own, whole = block, context
                            if where == name or not name:
                                own = _with(block, "" if where == name else where, key, reading)
                            else:
                                whole = structs.replace(
                                    context, terms=_with(context.terms, where, key, reading)
                                )
                            if gist(own, whole) != right:
                                yield f"{where}.{key}", how

            if isinstance(declared, Derivation):
                block = block.copy()
            rule = rule_for(declared, block, context) if noted else declared.rule
            self._events.append(Event(stage, declared, reads, noted, rule, misread))
            return result

        return watched
