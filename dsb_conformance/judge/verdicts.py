"""Whether the reference accepts a request, and under which rule."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Literal, NamedTuple

from dsb_conformance.judge.comparison import MISSHAPEN, section, text
from dsb_conformance.model.results import binds
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.tables import catalogue
from dsb_reference.conformity import Conformity, template_of
from dsb_reference.engine import Engine
from dsb_reference.refusal import Refusal
from dsb_reference.template import HEADER, Template, narrowest, rule_for
from dsb_reference.terms import BLOCKS, Context, Lookup, read
from dsb_reference.validation import breaches
from dsb_reference.wording.refusals import published_words, refusal_for


class Verdict(NamedTuple):
    outcome: Literal["accepted", "refused", "unknown"]
    """`unknown`: a template, a code or a stored record that the judge lacks, and the target may have."""
    rule: str
    """The rule that a target breaks by the opposite answer."""
    refusal: Refusal | None = None
    record: Record | None = None
    """What the reference gives with create=false."""
    is_only_fault: bool = False
    through: Mapping[str, str] = {}
    """The template's, which may make a published message a ruling there."""

    @property
    def message(self) -> str:
        return self.refusal.message if self.refusal else ""

    @property
    def wording_rule(self) -> str:
        """Empty if no message is published. No source says which of several faults is reported."""
        rule = self.through.get(f"{self.rule}w", f"{self.rule}w")
        is_published = self.is_only_fault and rule in catalogue.rules()
        return rule if is_published and self.refusal and published_words(self.refusal) else ""

    @property
    def wording(self) -> str:
        return published_words(self.refusal) if self.refusal and self.wording_rule else ""


class Verdicts:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._conformity: dict[str, Conformity] = {}

    def of(self, request: Json, lookup: Lookup) -> Verdict:
        try:
            template = template_of(request, self._engine.templates)
        except Refusal as refusal:
            is_named = all(text(section(request, "Header").get(key)) for key in HEADER)
            return Verdict("unknown" if is_named else "refused", refusal.rule, refusal.with_traceback(None))
        if template.name not in self._conformity:
            self._conformity[template.name] = Conformity(template, self._engine.codes)
        try:
            unlisted = self._conformity[template.name].check(request)
        except Refusal as refusal:
            rule = template.through.get(refusal.rule, refusal.rule)
            return Verdict("refused", rule, refusal.with_traceback(None), is_only_fault=True)
        context = Context(read(request["Attributes"]), self._engine.codes, lookup)
        found = self._breaches(template, request, context)
        if unlisted:
            found.append(Verdict("unknown" if unlisted.unlisted else "refused", unlisted.rule, unlisted))
        if refused := [one for one in found if one.outcome == "refused"]:
            return refused[0]._replace(is_only_fault=True) if len(found) == 1 else max(refused, key=_binds)
        if found:
            return found[0]._replace(is_only_fault=len(found) == 1)
        rule = narrowest(template.schema_rule, template.accepts, context.terms, context)
        return Verdict("accepted", rule, record=self._engine.record(self._engine.resolve(request, lookup)))

    def _breaches(self, template: Template, request: Record, context: Context) -> list[Verdict]:
        found: list[Verdict] = []
        # A later check may rely on an earlier one.
        with suppress(*MISSHAPEN):
            for check, what in breaches(template.checks, context):
                refusal = refusal_for(check, what, request, context.codes)
                block = context.terms[BLOCKS][check.block] if check.block else context.terms
                rule = rule_for(check, block, context)
                outcome: Literal["unknown", "refused"] = "unknown" if refusal.unlisted else "refused"
                found.append(
                    Verdict(outcome, template.through.get(rule, rule), refusal, through=template.through)
                )
        return found


def _binds(verdict: Verdict) -> bool:
    return binds("differs", catalogue.rules()[verdict.rule].standing)
