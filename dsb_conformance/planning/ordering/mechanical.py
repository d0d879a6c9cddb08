"""The mechanical faults that one request exposes, read off its trace. No faulty engine is ever run."""

from collections.abc import Hashable, Iterable, Iterator
from itertools import combinations, takewhile
from operator import eq
from typing import NamedTuple

from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.planning.ordering.misreadings import lenient, with_value
from dsb_conformance.planning.ordering.shares import EVERYWHERE, FAMILY, TEMPLATE, Fault, Faults, Head, Kind
from dsb_conformance.planning.ordering.tracing import Event, Trace, Tracer
from dsb_conformance.planning.ordering.traits import TEXT, Vocabulary, comparisons, fine
from dsb_conformance.tables.cells import ABSENT, PRODUCT_KEYS, differences
from dsb_reference.codes import CODESETS
from dsb_reference.engine import Engine, Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.template import Check, Template
from dsb_reference.terms import BLOCKS, CFI, Context, Lookup, read


class Group(NamedTuple):
    """Faults that show as a breach of one rule."""

    rule: str
    numbers: tuple[int, ...]


class Condition(NamedTuple):
    """When a fault shows. The narrower its reach, the plainer the conditions that are tried."""

    name: str
    about: Hashable = None
    value: Hashable = None
    reaches: tuple[str, ...] = (EVERYWHERE, FAMILY, TEMPLATE)


ALWAYS = Condition("always")
WIDE, WIDEST = (EVERYWHERE, FAMILY), (EVERYWHERE,)


def faults_of(kind: Kind, rule: str, template: str, conditions: Iterable[Condition]) -> Iterator[Fault]:
    """Each on all templates of the asset class, on those of one use case and level, and on this one alone."""
    asset_class, _, rest = template.partition(".")
    places = {EVERYWHERE: "", FAMILY: rest.partition(".")[2], TEMPLATE: template}
    for name, about, value, reaches in conditions:
        # For an enumeration a derivation is a table, whatever form its code has.
        is_entry = kind is Kind.DERIVATION and name in ("one term", "result") and _is_listed(value)
        for reach in reaches:
            head = Head(Kind.ENTRY if is_entry else kind, asset_class, reach, name, rule, about)
            yield head, value, places[reach]


def _is_listed(shape: Hashable) -> bool:
    return isinstance(shape, str) and shape != TEXT


def _kind(event: Event) -> Kind:
    if event.stage == "check":
        return Kind.LAX if event.result else Kind.STRICT
    return Kind.DERIVATION if event.stage == "derivation" else Kind.STEP


class Mechanical:
    """For one edition."""

    def __init__(self, edition: str) -> None:
        self.faults = Faults()
        self.tracer = Tracer(edition)
        self._edition = edition
        self._vocabulary = Vocabulary(self.tracer.templates.values())
        self._others = [Engine(other) for other in EDITIONS if other != edition]
        codes = (code for name in CODESETS for code in getattr(self.tracer.codes, name))
        listed = (value for values in self._vocabulary.values.values() for value in values)
        self._spellings = {str(one).casefold(): one for one in sorted(map(str, (*codes, *listed)))}
        self._known: dict[Hashable, Group] = {}

    def group(self, rule: str, faults: Iterable[Fault]) -> Group:
        return Group(rule, self.faults.number(faults))

    def off(self, rule: str) -> Group:
        if rule not in self._known:
            always = [ALWAYS._replace(reaches=WIDEST)]
            self._known[rule] = self.group(rule, faults_of(Kind.OFF, rule, "", always))
        return self._known[rule]

    def of_event(self, event: Event, template: str, kind: Kind | None = None) -> Group:
        key = (id(event.declared), template, kind, event.rule, repr((event.reads, event.result)))
        if key not in self._known:
            faults = faults_of(kind or _kind(event), event.declared.rule, template, self._conditions(event))
            self._known[key] = self.group(event.rule, faults)
        return self._known[key]

    def accepted(self, request: Record, trace: Trace, lookup: Lookup) -> list[Group]:
        assert isinstance(trace.outcome, Instrument)
        name = trace.outcome.template
        template = self.tracer.templates[name]
        missing = faults_of(Kind.MISSING, "", "", [Condition("always", None, name, WIDEST)])
        groups = [self.off(template.schema_rule), self.group(template.schema_rule, missing)]
        for event in trace.events:
            if event.stage == "derivation" and event.result is None and event.declared.always:  # type: ignore[union-attr]
                continue
            groups.append(self.of_event(event, name))
            if event.result:
                groups.append(self.off(event.rule))
        terms = read(request["Attributes"])
        context = Context(terms, self.tracer.codes, lookup)
        groups += (self.off(one.rule) for one in template.accepts if one.applies(terms, context))
        for block, values in {"": terms, **terms.get(BLOCKS, {})}.items():
            groups += (self._of_field(template, block, key, values[key]) for key in values)
            groups.append(self._of_field(template, block, "", dict.fromkeys(values)))
        return groups + list(self._of_editions(request, trace.outcome, lookup))

    def refused(self, request: Record, twin: Record, rule: str, trace: Trace, lookup: Lookup) -> list[Group]:
        """`rule` is the one that the case names, which may be narrower than the schema's."""
        assert isinstance(trace.outcome, Refusal)
        name = ".".join(twin["Header"].values())
        if breach := next((event for event in trace.events if event.result), None):
            own = self.of_event(breach, name)
        else:
            own = self.group(rule, self._of_schema(request, twin, name, rule, trace.outcome.pointer))
        forgiven = self.group(rule, self._of_leniency(request, twin, name, lookup))
        return [own, forgiven, *self._of_editions(request, trace.outcome, lookup, name)]

    def _of_leniency(self, request: Record, twin: Record, template: str, lookup: Lookup) -> Iterator[Fault]:
        """A wrong value is read as a right one. Only a near miss exposes that."""
        for path, old, new in differences(twin, request):
            for how, reading in lenient(new, old, self._spellings) if path and new is not ABSENT else ():
                if reading != new and self.tracer.accepts(with_value(request, path, reading), lookup):
                    conditions = Condition("always", how), Condition("one term", (how, path[-1]))
                    yield from faults_of(Kind.LENIENT, "", template, conditions)

    def _conditions(self, event: Event) -> Iterator[Condition]:
        declared, coarse = event.declared, self._vocabulary.coarse
        own = f"{getattr(declared, 'block', '')}.{declared.key}"
        own += declared.message if isinstance(declared, Check) else ""
        own += " changes" if event.stage in ("step", "parent") and event.result else ""
        values = {f"{block}.{key}": value for (block, key), value in sorted(event.reads.items())}
        shapes = {key: coarse(key.partition(".")[2], value) for key, value in values.items()}
        yield Condition("always", own, event.rule)
        yield from (Condition("misread", (own, *how)) for how in event.misread())
        for key, value in values.items():
            yield Condition("one term", (own, key), shapes[key])
            yield from (
                Condition("one trait", (own, key, view), trait, WIDEST) for view, trait in fine(value)
            )
        present = [key for key in shapes if values[key] is not None]
        for one, other in combinations(present, 2):
            yield Condition("two terms", (own, one, other), (shapes[one], shapes[other]), WIDE)
        if compared := tuple(comparisons(values)):
            yield Condition("comparison", own, compared, WIDE)
        if len(values) > 1:
            yield Condition("all shapes", own, tuple(shapes.items()), WIDE)
            yield Condition("all values", own, repr(values), WIDEST)
        if event.stage != "check":
            results = event.result if isinstance(event.result, dict) else {declared.key: event.result}
            if declared.key == CFI and event.result:
                results = {f"letter {place}": letter for place, letter in enumerate(event.result, 1)}
            for key, value in results.items():
                # A value that is joined from many terms is no entry of a table.
                if event.stage != "derivation" or " " not in str(value) or len(present) < 3:
                    yield Condition("result", (own, key), coarse(key, value))

    def _of_field(self, template: Template, block: str, key: str, value: Json) -> Group:
        """A valid value is refused, or recorded wrongly. Without a key: an optional one is required."""
        value = dict.fromkeys(value) if isinstance(value, dict) else value
        if (known := (template.name, block, key, repr(value))) not in self._known:
            conditions = [Condition("one term", (block, key), self._vocabulary.coarse(key, value))]
            conditions += (
                Condition("one trait", (block, key, view), trait, WIDEST) for view, trait in fine(value)
            )
            if isinstance(value, int) and value in self._vocabulary.bounds[key]:
                conditions.append(Condition("misread", (block, key), value))
            faults = faults_of(Kind.VALUE, template.schema_rule, template.name, conditions)
            self._known[known] = self.group(template.schema_rule, faults)
        return self._known[known]

    def _of_schema(
        self, request: Record, twin: Record, template: str, rule: str, pointer: str
    ) -> Iterator[Fault]:
        """Of several differences from the twin, the one that the refusal points to is the fault."""
        at = tuple(pointer.split("/")[1:])

        def nearness(path: tuple[str, ...]) -> int:
            return len(list(takewhile(bool, map(eq, path, at))))

        for path, old, new in sorted(differences(twin, request), key=lambda one: -nearness(one[0]))[:1]:
            key = path[-1] if path else ""
            keyword, detail = self._keyword(path, old, new)
            place = tuple(path[2:3] if path[1:2] == (BLOCKS,) else ()), key
            conditions = (
                Condition("always", keyword, detail),
                Condition("one term", (keyword, place), detail),
                Condition("one trait", place, repr(new), WIDE),
            )
            kind = Kind.SIBLING if keyword.startswith("sibling") else Kind.SCHEMA
            yield from faults_of(kind, rule, template, conditions)

    def _keyword(self, path: tuple[str, ...], old: Json, new: Json) -> tuple[str, Hashable]:
        """What a schema refuses a request for. A `sibling` is what another template's schema allows."""
        words, key = self._vocabulary, path[-1] if path else ""
        if path[:1] != ("Attributes",):
            return "header", (old is ABSENT, new is ABSENT)
        if new is ABSENT:
            return "sibling's optional key" if key in words.optional else "required key", None
        if old is ABSENT:
            return "sibling's key" if key in words.values else "unknown key", None
        if isinstance(new, list) and isinstance(old, list):
            if new and len(set(map(repr, new))) < len(new):
                return "repeated entry", (key in words.repeating, dict(fine(new))["repeats"])
            return ("entry", min(len(new), 2)) if new else ("empty", "list")
        kinds = [
            "number" if type(one).__name__ in ("int", "float", "Decimal") else type(one) for one in (old, new)
        ]
        if kinds[0] != kinds[1]:
            return "type", tuple(map(str, kinds))
        if kinds[0] == "number":
            return "range", (new > old, any(abs(new - bound) <= 1 for bound in words.bounds[key]))
        if key in PRODUCT_KEYS and isinstance(new, dict):
            return "product tree", repr(new).count("{")
        if isinstance(new, str) and new in words.values[key]:
            return "sibling's value", None
        is_respelled = str(new).casefold() in {str(one).casefold() for one in (old, *words.values[key])}
        return "text" if key in words.open else "unknown value", (is_respelled, not new)

    def _of_editions(
        self, request: Record, outcome: Instrument | Refusal, lookup: Lookup, name: str = ""
    ) -> Iterator[Group]:
        """The template is as in another edition, wherever that shows."""
        name = outcome.template if isinstance(outcome, Instrument) else name
        for engine in self._others:
            try:
                other = engine.resolve(request, lookup)
            except Refusal as refusal:
                is_same = isinstance(outcome, Refusal) or name not in engine.templates
                changed = [] if is_same else [refusal.pointer.rpartition("/")[2]]
            else:
                if isinstance(outcome, Refusal):
                    changed = [outcome.pointer.rpartition("/")[2]]
                else:
                    ours, theirs = ({**one.attributes, **one.derived} for one in (outcome, other))
                    changed = [] if ours == theirs else [at[-1] for at, _, _ in differences(ours, theirs)]
            if changed:
                conditions = (Condition("result", (key, isinstance(outcome, Refusal))) for key in changed)
                yield self.group("", faults_of(Kind.EDITION, engine.edition, name, conditions))
