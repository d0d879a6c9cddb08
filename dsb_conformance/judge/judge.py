"""The judge of one edition."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from dsb_conformance.judge import parents, relations
from dsb_conformance.judge.attributes import judge_attributes, own_terms
from dsb_conformance.judge.comparison import MISSHAPEN, is_plainly, section
from dsb_conformance.judge.derived import judge_derived
from dsb_conformance.judge.judgement import ECHO, Judgement
from dsb_conformance.judge.places import Places
from dsb_conformance.judge.steps import take
from dsb_conformance.judge.verdicts import Verdict, Verdicts
from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.model.wire import Json, Record, dumps, identifier_of, loads, parent_of, same
from dsb_conformance.reference import Location, open_codes
from dsb_reference.codes import Codes
from dsb_reference.conformity import template_of
from dsb_reference.engine import Engine
from dsb_reference.instrument import Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.template import Template, rule_for
from dsb_reference.terms import CFI, Context, Lookup, Terms, read
from dsb_reference.tracing import letter_rules, traced

VERSION = "REC-03"


def _no_records(identifier: str) -> None:
    return None


class _Rules(NamedTuple):
    by_path: dict[str, str]
    letters: list[str]


class Judge:
    """A `lookup` gives the target's own record for an identifier, or None if that is not known."""

    def __init__(
        self,
        edition: str = DEFAULT_EDITION,
        definitions: Location = None,
        reference_data: Location = None,
        *,
        codes: Codes | None = None,
    ) -> None:
        self.edition = edition
        self.engine = Engine(edition, codes or open_codes(edition, definitions, reference_data))
        self._verdicts = Verdicts(self.engine)
        self._places: dict[str, Places] = {}
        self._rules = lru_cache(maxsize=16)(self._rules_of)

    def knowing(self, commodity_indices: Iterable[str], proprietary: Mapping[str, Iterable[str]]) -> "Judge":
        """A judge whose lists have these indices too. The proprietary ones are by asset class."""
        codes = self.engine.codes
        registers = dict(codes.proprietary_indices)
        for asset_class, indices in proprietary.items():
            registers[asset_class] = frozenset(indices).union(registers.get(asset_class, ()))
        named = tuple(dict.fromkeys((*codes.commodity_indices, *commodity_indices)))
        return Judge(
            self.edition, codes=replace(codes, commodity_indices=named, proprietary_indices=registers)
        )

    def verdict(self, request: Json, lookup: Lookup = _no_records) -> Verdict:
        return self._verdicts.of(request, lookup)

    def record(self, request: Json, record: Json, lookup: Lookup = _no_records) -> Judgement:
        """Hold a record's attributes to its request, and its derived values to its attributes.

        The request is not validated, so that a code which our lists lack, or a fault that the target let
        pass, hides nothing. Identifiers and time stamps are for `relations`.
        """
        template = self._template(request)
        if template is None:
            return Judgement(unknown=["a record of a template that the reference lacks"])
        judgement = Judgement(template.through, {ECHO})
        if not isinstance(record, dict):
            judgement.differs(ECHO, "record", "an object", record, "not an object")
            return judgement
        _judge_sections(template, record, judgement)
        if isinstance(record.get("Attributes"), dict):
            try:
                judgement.add(self._content(template, read(request["Attributes"]), record, lookup))
            except MISSHAPEN:
                if self.verdict(request, lookup).outcome != "refused":
                    raise
                judgement.unknown.append("the record of an invalid request")
        return judgement

    def parent(self, isin_record: Json, upi_record: Json, lookup: Lookup = _no_records) -> Judgement:
        """The code, header, CFI and attributes of an ISIN's parent."""
        template, judgement = self._template(isin_record), Judgement()
        parent = (
            template and template.level == "ISIN" and self.engine.templates.get(f"{template.product}.UPI")
        )
        if not template or not parent:
            return judgement
        judgement = Judgement(template.through, {parents.HAS_PARENT})
        if not same(parent.header, header := section(upi_record, "Header")):
            hint = "not the header of the parent"
            judgement.differs(parents.HAS_PARENT, "Header", parent.header, header or None, hint)
            return judgement
        places = self._places_of(template)
        terms = own_terms(places, places.read(section(isin_record, "Attributes")), {})
        context = Context(terms, self.engine.codes, lookup)
        # Attributes of the wrong shape are the fault of the ISIN's own record.
        with suppress(*MISSHAPEN):
            parents.judge_kinship(template, context, isin_record, upi_record, judgement)
            parents.judge_inheritance(
                template, context, parent, self._places_of(parent), upi_record, judgement
            )
        return judgement

    def has_parent(self, request: Json, lookup: Lookup = _no_records) -> bool:
        """False for an ISIN that no UPI can stand above, or whose parent hangs on a record that we lack."""
        template = self._template(request)
        if template and template.parentage.orphans:
            with suppress(*MISSHAPEN):
                child = Instrument(template.name, template.level, template.header, request["Attributes"], {})
                return self.engine.has_parent(child, lookup)
        return True

    def expected_parent(self, isin_record: Json, lookup: Lookup = _no_records) -> Record | None:
        """The record of the parent that an ISIN names. None if the ISIN's attributes do not tell."""
        template = self._template(isin_record)
        if template and template.level == "ISIN":
            with suppress(*MISSHAPEN):
                child = Instrument(
                    template.name, template.level, template.header, isin_record["Attributes"], {}
                )
                return self.engine.record(self.engine.parent(child, lookup), parent_of(isin_record))
        return None

    def stored(self, record: Record | None) -> Lookup:
        """A look-up that finds a record of the target's, and its parent as far as the record tells."""
        if not record:
            return _no_records

        def lookup(identifier: str) -> Record | None:
            if identifier == identifier_of(record):
                return record
            parent = self.expected_parent(record) if identifier == parent_of(record) else None
            return (
                parent if parent and parent["Derived"][CFI] == section(record, "Derived").get(CFI) else None
            )

        return lookup

    def rule_of(self, request: Json, path: str, letter: int = 0) -> str:
        """The rule behind a value of the request's record, or behind a letter of its CFI, counted from 1."""
        rules = self._rules(dumps(request))
        if letter and rules.letters:
            return rules.letters[letter - 1]
        while path and path not in rules.by_path:
            path = path.rpartition(".")[0]
        return rules.by_path.get(path, ECHO)

    def _rules_of(self, body: bytes) -> _Rules:
        request, letters = loads(body), []
        by_path = {"": ECHO, "TemplateVersion": VERSION, **relations.RULES}
        template = self._template(request)
        if template is None:
            return _Rules(by_path, [])
        places = self._places_of(template).by_block
        for key, rule in template.key_rules.items():
            by_path |= {block[key].path: rule for block in places.values() if key in block}
            by_path[f"Derived.{key}"] = rule
        by_path |= {f"Derived.{one.key}": one.rule for one in reversed(template.derivations)}
        with suppress(*MISSHAPEN):
            context = Context(read(request["Attributes"]), self.engine.codes, _no_records)
            terms, taken = take(template.steps, context)
            for one in filter(lambda one: one.changed, taken):
                rule, block = rule_for(one.step, one.before, context), places[one.step.block]
                by_path |= {block[key].path: rule for key in one.changed if key in block}
            context = Context(terms, context.codes, context.lookup)
            facts, sources = traced(template.derivations, context)
            by_path |= {f"Derived.{key}": rule_for(one, facts, context) for key, one in sources.items()}
            letters = letter_rules(template, facts, sources, context)
        through = template.through
        return _Rules(
            {path: through.get(rule, rule) for path, rule in by_path.items()},
            [through.get(rule, rule) for rule in letters],
        )

    def _template(self, document: Json) -> Template | None:
        try:
            return template_of(document, self.engine.templates)
        except Refusal:
            return None

    def _places_of(self, template: Template) -> Places:
        if template.name not in self._places:
            self._places[template.name] = Places(template)
        return self._places[template.name]

    def _content(self, template: Template, sent: Terms, record: Record, lookup: Lookup) -> Judgement:
        judgement, codes = Judgement(template.through), self.engine.codes
        context = Context(sent, codes, lookup)
        right, taken = take(template.steps, context)
        for one in taken:
            judgement.tests(one.step.readings, one.before, context)
            if one.changed:
                judgement.tested.add(rule_for(one.step, one.before, context))
        places = self._places_of(template)
        judgement.tested.update(places.rules_of(right))
        own = right
        if not is_plainly(template.record_attributes(right), record["Attributes"]):
            given = places.read(record["Attributes"])
            judge_attributes(template, places, given, context, judgement)
            own = own_terms(places, given, right)
        if isinstance(derived := record.get("Derived"), dict):
            readings = []
            if own is not right:
                with suppress(*MISSHAPEN):
                    readings.append(judge_derived(template, Context(own, codes, lookup), derived))
            # An attribute that was spoilt after the derivation is one fault, not several.
            if not readings or (readings[0].faults and judgement.faults):
                readings.append(judge_derived(template, Context(right, codes, lookup), derived))
            judgement.add(min(readings, key=lambda reading: reading.faults))
        return judgement


def _judge_sections(template: Template, record: Record, judgement: Judgement) -> None:
    # These rules are the same at both levels.
    own = Judgement()
    if record.get("Header") != template.header:
        own.differs(ECHO, "Header", template.header, record.get("Header"), "not the request's header")
    name, foreign = ("Identifier", "ISIN") if template.level == "UPI" else ("ISIN", "Identifier")
    # The identifier's section may be missing from a record that was not created.
    for key in ("Attributes", "Derived") if record.get(name) is None else ("Attributes", "Derived", name):
        if not isinstance(record.get(key), dict):
            own.differs(ECHO, key, "an object", record.get(key), "not an object" if key in record else "")
    if foreign in record:
        own.differs(ECHO, foreign, None, record[foreign], "a section of the other level")
    version = record.get("TemplateVersion")
    if version is None:
        own.differs(ECHO, "TemplateVersion", template.version, None)
    elif version != template.version and not (
        template.level == "UPI" and _is_number(template.version, version)
    ):
        own.differs(
            template.through.get(VERSION, VERSION),
            "TemplateVersion",
            template.version,
            version,
            "not the edition's newest version",
        )
    judgement.tested.add(VERSION)
    judgement.add(own)


def _is_number(text: str, value: Json) -> bool:
    return text.isdecimal() and same(int(text), value)


@cache
def built_in(edition: str) -> Judge:
    """On the built-in lists, for what does not hang on a code: the rule behind a value."""
    return Judge(edition)
