"""Issued records, whose requests are not at hand. Each is judged by the request that it answers."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property

from dsb_conformance.judge.comparison import section, text
from dsb_conformance.judge.derived import without_additions
from dsb_conformance.judge.judge import Judge
from dsb_conformance.judge.unlisted import Lists
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record, with_whole_numbers
from dsb_reference.codes import Codes
from dsb_reference.instrument import Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.template import Template
from dsb_reference.terms import CFI, Lookup

# The rule against a request for a UPI that exists only as a parent: two currencies, and no second product.
_NO_REQUEST = "UPI-05a"
_POSITION = re.compile(r"/\d+(?=/|$)")


@dataclass(slots=True)
class Issued:
    attributes: Record | None = None
    """The right ones. None if the request is refused."""
    refusal: Observation | None = None
    seen: list[Observation] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    refers_to: tuple[str, ...] = ()
    """The records from which some derived values come. Those that are not at hand are taken on trust."""


def _has_codes(derived: Record, instrument: Instrument) -> bool:
    """Whether the CFI array, if there is one, has the two codes that are due."""
    if not isinstance(array := derived.get("CFI"), list):
        return True
    codes = [entry.get("Value") for entry in array if isinstance(entry, dict)]
    return codes == [instrument.cfi_2021, instrument.derived[CFI]]


class IssuedJudge:
    def __init__(self, edition: str, codes: Codes) -> None:
        self._edition, self._codes = edition, codes
        self._judge = Judge(edition, codes=replace(codes, any_code=True))
        self.templates = self._judge.engine.templates
        self._lists = Lists(codes)
        missing = ["--definitions"] * (not codes.full_codesets)
        missing += ["--reference-data"] * (not codes.full_reference_data)
        self._advice = f" (more with {' and '.join(missing)})" if missing else ""

    @cached_property
    def _of_earlier(self) -> "IssuedJudge":
        return IssuedJudge(self._edition, self._codes)

    def earlier(self, template: Template) -> "IssuedJudge":
        """The judge that has this template as it was in its earlier versions."""
        judge = self._of_earlier
        if earlier := judge.templates[template.name].earlier:
            version, fields = earlier.versions[-1], earlier.fields
            judge.templates[template.name] = replace(template, version=version, fields=fields, earlier=None)
        return judge

    def has_parent(self, record: Record) -> bool:
        return self._judge.has_parent(record)

    def record(self, template: Template, record: Record, lookup: Lookup, *, is_plain: bool) -> Issued:
        """`is_plain`: the caller has found its sections and version in order, so that they need no look."""
        engine, issued = self._judge.engine, Issued()
        request = {"Header": template.header, "Attributes": {}}
        try:
            request = engine.request_of(record)
            try:
                instrument = engine.resolve(request, lookup)
            except Refusal:
                # A record may say 6.0 where a request must say 6.
                instrument = engine.resolve(request := with_whole_numbers(request), lookup)
        except Refusal as refusal:
            if refusal.rule != _NO_REQUEST:
                issued.refusal = self._refused(request, refusal, lookup)
        else:
            issued.attributes = instrument.attributes
            if lacking := self._lists.lacking(template, instrument.attributes):
                issued.unknown = [
                    f"a code that our lists lack, in {key}{self._advice}" for key in dict.fromkeys(lacking)
                ]
            if template.links:
                issued.refers_to = tuple(text(instrument.attributes.get(key)) for key in template.links)
            if (
                is_plain
                and instrument.attributes == record["Attributes"]
                and instrument.derived == without_additions(section(record, "Derived"))
                and instrument.header == record["Header"]
                and (not instrument.cfi_2021 or _has_codes(record["Derived"], instrument))
            ):
                return issued
        judgement = self._judge.record(request, record, lookup)
        issued.seen = judgement.seen
        if issued.attributes is not None:
            issued.unknown += [note + self._advice * ("our lists" in note) for note in judgement.unknown]
        return issued

    def _refused(self, request: Record, refusal: Refusal, lookup: Lookup) -> Observation:
        rule = refusal.rule
        if request["Attributes"] and (verdict := self._judge.verdict(request, lookup)).outcome == "refused":
            rule, refusal = verdict.rule, verdict.refusal or refusal
        subject = _POSITION.sub("", refusal.pointer).strip("/").replace("/", ".") or "Attributes"
        return Observation(rule, subject, "differs", "a refusal", "an issued record", refusal.message)
