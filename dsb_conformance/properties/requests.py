"""Valid requests for any template that the reference declares, and what the reference says of a request."""

import re
from collections.abc import Mapping
from dataclasses import replace

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.judge import Judge
from dsb_conformance.judge.verdicts import Verdict
from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.options import StandIns
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.drawing import PLAIN, Drawing, Pools
from dsb_conformance.properties.referents import Referents, referents_of
from dsb_conformance.tables import catalogue
from dsb_reference.codes import CODESETS, Codes
from dsb_reference.engine import Instrument
from dsb_reference.fields import holding
from dsb_reference.refusal import Refusal
from dsb_reference.terms import BLOCKS, read

_CURRENCIES = ("EUR", "USD", "AUD", "CHF", "GBP", "JPY")
_REDRAWS = 30


class Unsuitable(Exception):
    """These choices make no example, or none on which every right service agrees."""


def is_ruling(rule: str) -> bool:
    return catalogue.rules()[rule].standing in ("inferred", "disputed")


def terms_of(request: Record) -> Record:
    """The attributes, flat. An underlier of a UPI request stands under its record's key alone."""
    terms = read(request["Attributes"])
    for block in blocks_of(terms):
        for key in [key for key in block if "UnderlierID" in key]:
            del block[key]
    return terms


def blocks_of(terms: Record) -> list[Record]:
    return [terms, *terms.get(BLOCKS, {}).values()]


def legs_of(block: Record, prefixes: tuple[str, ...] = ("Other", "OtherLeg")) -> list[tuple[str, str]]:
    """The keys that both legs have, in pairs."""
    return [(key, prefix + key) for prefix in prefixes for key in block if prefix + key in block]


def has_twin_legs(instrument: Instrument) -> bool:
    """A right service may refuse an instrument whose legs are alike."""
    return any(
        (legs := legs_of(block, (prefix,))) and all(block[one] == block[other] for one, other in legs)
        for block in blocks_of(read(instrument.attributes))
        for prefix in ("Other", "OtherLeg")
    )


def _without_twin_legs(instrument: Instrument) -> Instrument:
    if has_twin_legs(instrument):
        raise Unsuitable
    return instrument


def renamed(value: Json, names: Mapping[str, str]) -> Json:
    if isinstance(value, dict):
        return {key: renamed(entry, names) for key, entry in value.items()}
    if isinstance(value, list):
        return [renamed(entry, names) for entry in value]
    return names.get(value, value) if isinstance(value, str) else value


class Requests:
    """Draws from `codes`, all of which the target must know."""

    def __init__(self, edition: str, codes: Codes, referents: Referents, pools: Pools = PLAIN) -> None:
        self._judge = Judge(edition, codes=codes)
        self.engine = self._judge.engine
        self.templates = {
            name.removesuffix(".InstRefDataReporting"): one for name, one in self.engine.templates.items()
        }
        self._referents, self._lookup = referents, referents.records.get
        self._schemas = {name: holding(one.fields) for name, one in self.templates.items()}
        self._drawings = {
            name: Drawing(codes, pools, referents.identifiers.get(name, {})) for name in self.templates
        }
        self._declarations: dict[str, str] = {}

    def declares(self, template: str, pattern: str) -> bool:
        """Whether the template's schema has such a key or type."""
        if template not in self._declarations:
            self._declarations[template] = repr(self._schemas[template])
        return re.search(pattern, self._declarations[template]) is not None

    def written(self, value: Json) -> Json:
        """As a table has it, ready to be localized."""
        return renamed(value, self._referents.placeholders)

    def unchecked(self, template: str, choices: Choices) -> Record:
        attributes = self._drawings[template].draw(self._schemas[template], "/Attributes", choices)
        return {"Header": self.templates[template].header, "Attributes": attributes}

    def valid(self, template: str, choices: Choices) -> Record:
        """The object in which the engine finds a fault is drawn again, so that strict blocks stay common."""
        for _ in range(_REDRAWS):
            choices.alternatives.clear()
            request = self.unchecked(template, choices)
            try:
                _without_twin_legs(self.engine.resolve(request, self._lookup))
                return request
            except Refusal as refusal:
                holder, _, key = refusal.pointer.rpartition("/")
                is_block = key in request["Attributes"].get(BLOCKS, ())
                if not choices.forget(f"{refusal.pointer}/" if is_block else holder):
                    break
        raise Unsuitable

    def verdict(self, request: Record) -> Verdict:
        return self._judge.verdict(request, self._lookup)

    def instrument(self, request: Record) -> Instrument:
        """Raises Unsuitable if the request is refused."""
        try:
            return _without_twin_legs(self.engine.resolve(request, self._lookup))
        except Refusal:
            raise Unsuitable from None

    def request_of(self, header: Record, attributes: Record) -> Record:
        """The request for a record's attributes, or for terms."""
        try:
            return self.engine.request_of({"Header": header, "Attributes": attributes})
        except Refusal:
            raise Unsuitable from None

    def normal_form(self, request: Record) -> Record:
        return self.request_of(request["Header"], self.instrument(request).attributes)

    def parent(self, request: Record) -> Record:
        """The equivalent UPI request. Some parents have none."""
        if not self.engine.has_parent(instrument := self.instrument(request), self._lookup):
            raise Unsuitable
        parent = self.engine.parent(instrument, self._lookup)
        equivalent = self.request_of(parent.header, parent.attributes)
        if self.instrument(equivalent).key != parent.key:
            raise Unsuitable
        return equivalent

    def rule_between(self, normal: Record, other: Record) -> str:
        """The rule that makes one instrument of a request in normal form and another; a ruling if any is."""
        if self.instrument(normal).key != self.instrument(other).key:
            raise Unsuitable
        usual = self._steps(normal)
        rules = [rule for rule, value in self._steps(other) if (rule, value) not in usual]
        if not rules:
            raise Unsuitable
        return self.binding(max(rules, key=is_ruling), normal)

    def binding(self, rule: str, request: Record) -> str:
        """The rule through which that one binds the request's template."""
        return self.templates[fixtures.template_of(request)].through.get(rule, rule)

    def _steps(self, request: Record) -> list[tuple[str, object]]:
        explained = self.engine.explain(request, self._lookup)
        return [(one.rule, one.value) for one in explained if one.path.startswith("Attributes")]


def known_codes(edition: str, stand_ins: StandIns) -> Codes:
    """Those that every target is taken to know, and the commodity indices that the settings name."""
    known, builtin = fixtures.codes(), Codes.builtin(edition)
    lists = {name: tuple(known[name]) for name in CODESETS if name in known}
    named = {"INDEX-1": stand_ins.index_1, "INDEX-2": stand_ins.index_2}
    lists["commodity_indices"] += tuple(filter(named.get, named))
    own = {index for indices in known["proprietary_indices"].values() for index in indices}
    registers = {kind: indices & own for kind, indices in builtin.proprietary_indices.items()}
    return replace(builtin, currencies=_CURRENCIES, proprietary_indices=registers, **lists)  # type: ignore[arg-type]


_plain: dict[tuple[str, tuple[str, ...]], Requests] = {}


def plain_requests(case_run: CaseRun) -> Requests:
    """Of known codes and plain values. The properties share them, as compiling the schemas takes a while."""
    codes = known_codes(case_run.edition, case_run.options.stand_ins)
    if (key := (case_run.edition, codes.commodity_indices)) not in _plain:
        _plain[key] = Requests(case_run.edition, codes, referents_of(case_run.case, case_run.edition))
    return _plain[key]
