"""The engine: request, validate, normalize, derive, record. It stores nothing and knows no template."""

import time
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from functools import lru_cache
from typing import TYPE_CHECKING

from dsb_reference import derivation, normalization, validation
from dsb_reference.codes import Codes
from dsb_reference.conformity import Conformity, template_of
from dsb_reference.editions import DEFAULT_EDITION, edition_named
from dsb_reference.fields import Schema
from dsb_reference.instrument import Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.template import Template, narrowest
from dsb_reference.templates import Templates
from dsb_reference.terms import Context, Json, Lookup, Record, Terms, read
from dsb_reference.wording.cfi import cfi_array
from dsb_reference.wording.refusals import refusal_for
from dsb_reference.wording.unreadable import no_record_of

if TYPE_CHECKING:
    from dsb_reference.explanation import Explanation

__all__ = ["Engine", "Instrument"]

_MISSHAPEN = (AttributeError, LookupError, TypeError, ValueError, RecursionError)


@lru_cache(maxsize=1)
def _stamp(second: int) -> str:
    return datetime.fromtimestamp(second, UTC).isoformat()[:19]


def _no_records(identifier: str) -> None:
    return None


class Engine:
    """One edition's rules over one set of code lists. It may be shared between threads."""

    def __init__(self, edition: str = DEFAULT_EDITION, codes: Codes | None = None) -> None:
        self.edition = edition
        self.codes = codes or Codes.builtin(edition)
        self.templates = Templates(edition_named(edition))
        self._cfi_array = edition_named(edition).cfi_array
        self._conformity: dict[str, Conformity] = {}
        self._schemas: Mapping[str, Schema] | None = None

    def resolve(self, request: Json, lookup: Lookup = _no_records) -> Instrument:
        """The instrument that a request asks for. Raises Refusal. `lookup` finds a swap, or its legs."""
        template = template_of(request, self.templates)
        return self._instrument(template, self.validate(template, request, lookup), lookup)

    def resolve_all(self, requests: Sequence[Json], lookup: Lookup) -> list[Instrument | Refusal]:
        """The same for a few dozen requests. Taking them through one stage at a time is a fifth faster."""
        refusals: list[tuple[int, Refusal]] = []
        valid: list[tuple[Template, Terms]] = []
        for place, request in enumerate(requests):
            try:
                template = template_of(request, self.templates)
                valid.append((template, self.validate(template, request, lookup)))
            except Refusal as refusal:
                refusals.append((place, refusal.with_traceback(None)))
        normal = [(template, self.normalize(template, terms, lookup)) for template, terms in valid]
        derived = [self.derive(template, terms, lookup) for template, terms in normal]
        resolved: list[Instrument | Refusal] = [
            self._assembled(template, terms, values, lookup)
            for (template, terms), values in zip(normal, derived, strict=True)
        ]
        for place, refused in refusals:
            resolved.insert(place, refused)
        return resolved

    def has_parent(self, instrument: Instrument, lookup: Lookup = _no_records) -> bool:
        """False at UPI level, and for an ISIN whose underlier no UPI can have."""
        if instrument.level != "ISIN":
            return False
        orphans = self.templates[instrument.template].parentage.orphans
        return not orphans or not narrowest(
            "", orphans, own := read(instrument.attributes), Context(own, self.codes, lookup)
        )

    def parent(self, instrument: Instrument, lookup: Lookup = _no_records) -> Instrument:
        """The UPI-level instrument above an ISIN-level one."""
        template = self.templates[instrument.template]
        context = Context(read(instrument.attributes), self.codes, lookup)
        terms = normalization.normalize(template.to_parent, context)
        return self._instrument(self.templates[f"{template.product}.UPI"], terms, lookup)

    def validate(self, template: Template, request: Json, lookup: Lookup) -> Terms:
        """The terms of a request that meets the template's schema and checks. Raises Refusal."""
        if template.name not in self._conformity:
            self._conformity[template.name] = Conformity(template, self.codes)
        unlisted = self._conformity[template.name].check(request)
        terms = read(request["Attributes"])
        # A missing code may be a gap in our lists, so any other fault is the better answer.
        for check, found in validation.breaches(template.checks, Context(terms, self.codes, lookup)):
            refusal = refusal_for(check, found, request, self.codes)
            if not refusal.unlisted:
                raise refusal
            unlisted = unlisted or refusal
        if unlisted and not self.codes.any_code:
            raise unlisted
        return terms

    def normalize(self, template: Template, terms: Terms, lookup: Lookup) -> Terms:
        return normalization.normalize(template.steps, Context(terms, self.codes, lookup))

    def derive(self, template: Template, terms: Terms, lookup: Lookup) -> Record:
        return derivation.derive(template.derivations, Context(terms, self.codes, lookup))

    def record(
        self, instrument: Instrument, identifier: str = "", parent: str = "", now: datetime | None = None
    ) -> Record:
        """The record as it goes on the wire. `now` is in UTC.

        It shares its attributes with the instrument and its CFI array with other records: copy to edit.
        """
        stamp = now.isoformat()[:19] if now else _stamp(int(time.time()))
        expiry = instrument.attributes.get("ExpiryDate") or instrument.derived.get("ExpiryDate") or stamp
        identification: Record = {
            instrument.level: identifier,
            "Status": "Expired" if expiry < stamp[:10] else "New",
            "StatusReason": "",
            "LastUpdateDateTime": stamp,
        }
        if parent:
            identification["Parents"] = {"UPI": parent}
        derived = instrument.derived.copy()
        if self._cfi_array:
            derived["CFI"] = cfi_array(derived["ClassificationType"], instrument.cfi_2021)
        return {
            "TemplateVersion": self.templates[instrument.template].version,
            "Header": instrument.header,
            "ISIN" if instrument.level == "ISIN" else "Identifier": identification,
            "Derived": derived,
            "Attributes": instrument.attributes,
        }

    def request_of(self, record: Json) -> Record:
        """The request that a record answers, unchecked. Raises Refusal if it is of no known template.

        An attribute for which the request has no place is left out.
        """
        template = template_of(record, self.templates)
        try:
            attributes = template.request_attributes(read(record["Attributes"]))
        except _MISSHAPEN:
            raise no_record_of(template) from None
        return {"Header": dict(template.header), "Attributes": attributes}

    def derived_of(self, record: Json, lookup: Lookup = _no_records) -> Record:
        """What a record's own attributes derive, neither validated nor normalized. Raises Refusal."""
        template = template_of(record, self.templates)
        try:
            return self.derive(template, read(record["Attributes"]), lookup)
        except _MISSHAPEN:
            raise no_record_of(template) from None

    def explain(self, request: Json, lookup: Lookup = _no_records) -> "list[Explanation]":
        """The rule behind each change of normalization, derived value and CFI letter. Raises Refusal."""
        from dsb_reference.explanation import explain

        template = template_of(request, self.templates)
        return explain(template, Context(self.validate(template, request, lookup), self.codes, lookup))

    def schemas(self) -> Mapping[str, Schema]:
        """The request and record schemas, by the DSB's file names without `.json`."""
        from dsb_reference.wording.titles import publish

        if self._schemas is None:
            self._schemas = publish(self.templates.values(), self.codes, cfi_array=self._cfi_array)
        return self._schemas

    def _instrument(self, template: Template, terms: Terms, lookup: Lookup) -> Instrument:
        terms = self.normalize(template, terms, lookup)
        return self._assembled(template, terms, self.derive(template, terms, lookup), lookup)

    def _assembled(self, template: Template, terms: Terms, derived: Record, lookup: Lookup) -> Instrument:
        attributes = template.record_attributes(terms)
        instrument = Instrument(template.name, template.level, template.header.copy(), attributes, derived)
        if template.cfi_2021:
            facts = terms | derived
            instrument.cfi_2021 = template.cfi_2021.value(facts, Context(terms, self.codes, lookup)) or ""
        return instrument
