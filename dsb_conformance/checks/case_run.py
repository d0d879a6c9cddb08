"""One case in progress: the requests that its steps send, and the judging of the replies."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NoReturn

from msgspec.structs import replace

from dsb_conformance.cases.case import Case
from dsb_conformance.cases.witnesses import witnesses
from dsb_conformance.checks import fix_replies
from dsb_conformance.checks.context import RunContext
from dsb_conformance.checks.findings import Findings, described, shown, unless_digits
from dsb_conformance.checks.referents import Referents
from dsb_conformance.checks.stand_ins import MissingSetting
from dsb_conformance.judge import built_in
from dsb_conformance.judge.comparison import require
from dsb_conformance.judge.relations import judge_identity
from dsb_conformance.model import doubles, fixtures, offers
from dsb_conformance.model.errors import BudgetSpent, InputError, NotOffered, TargetDown
from dsb_conformance.model.results import (
    REFUSED_OUTRIGHT,
    Finding,
    LeftOut,
    Observation,
    Omission,
)
from dsb_conformance.model.wire import (
    Call,
    Json,
    Record,
    Reply,
    content_of,
    identifier_of,
    leaves,
    loads,
    with_whole_numbers,
)
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.case import Recipe
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.targets.fix.replies import FixReply

NEEDS_CREATE = "creates records, which needs --allow-create"
_NO_SUCH_CALL = (403, 404, 405, 410, 501)
_ABOUT_IDENTIFIER = re.compile(r'(/|/: ")(ISIN|Identifier)\b')
_ABOUT_NUMBER = re.compile(r"[^:]*/(PriceMultiplier|StrikePrice|StrikePriceType):")


class CaseEnded(Exception):
    """The remaining steps cannot run. The case's result already holds the reason."""


@dataclass
class Sent:
    request: Record
    reply: Reply
    created: bool
    judged: bool = False


class CaseRun(Findings):
    def __init__(self, case: Case, run_context: RunContext) -> None:
        super().__init__(case, run_context)
        self.edition = run_context.options.edition
        self.may_create = run_context.client.may_create
        self.line = case.scenario.place.row
        """Of the step that is running."""
        self.sent: list[Sent] = []
        self.second: Record | None = None
        self.twin: Record | None = None
        """The valid request that a faulty one was made from."""
        self.referents = Referents()
        self._shared_queries: list[Reply] = []

    def mistake(self, cause: str) -> InputError:
        """For a step that cannot mean what it says. That is never the target's fault."""
        place, step = self.case.info.place, f"{self.case.scenario.place.file}, line {self.line}"
        return InputError(step if place == self.case.scenario.place else f"{place}, in {step}", cause)

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            raise self.mistake(str(error)) from None

    def request_of(self, recipe: Recipe) -> Record:
        request: Record = self.localize(recipe.request(self.edition))
        return request

    def begin_with(self, recipe: Recipe) -> None:
        self.recipe, self.request = recipe, self.request_of(recipe)

    @cached_property
    def recipe(self) -> Recipe:
        """Set by `begin_with`, as is `request`."""
        raise self.mistake("needs a step such as `Given a Commodities.Swap.Swap request` before it")

    @cached_property
    def request(self) -> Record:
        return self.request_of(self.recipe)

    @property
    def latest(self) -> Sent:
        if not self.sent:
            raise self.mistake("needs a step such as `When it is submitted` before it")
        return self.sent[-1]

    def accepted(self, sent: Sent, rule: str = "") -> Record:
        """The record of a valid request, judged once. Without one the case ends here."""
        if sent.judged and sent.reply.record:
            return sent.reply.record
        record = self.require_record(rule or self.case.info.rule, sent.reply)
        sent.judged = True
        self.judge_record(sent.request, sent.reply)
        return record

    def begin(self) -> None:
        if self.case.creates and not self.may_create:
            self.leave_out("read-only", NEEDS_CREATE)
        for template in self.case.templates:
            self.needs(template)

    def needs(self, template: str) -> None:
        why = self.context.selection.lacks(template)
        if why := why or (None if self.context.has_template.get(template, True) else REFUSED_OUTRIGHT):
            self.leave_out(why.kind, why.reason)

    def end(self, error: CaseEnded | TargetDown | NotOffered | BudgetSpent) -> None:
        """Note why the steps stopped early."""
        if isinstance(error, TargetDown):
            self.result.left_out = LeftOut("not-reached", "the target was down")
        elif isinstance(error, NotOffered):
            self.result.left_out = LeftOut("not-offered", str(error))
        elif isinstance(error, BudgetSpent):
            self.result.left_out = LeftOut("budget", "the budget was spent")

    def leave_out(self, kind: Omission, reason: str) -> NoReturn:
        self.result.left_out = LeftOut(kind, reason)
        raise CaseEnded

    def localize(self, value: Json, referents: Referents | None = None) -> Json:
        """Put the target's own indices and records in place of the documents' and of placeholders.

        A value that is no request, such as an expected one, belongs to the case's own template.
        """
        template = fixtures.template_named(value) or self.case.info.template
        identifiers = (referents or self.referents).placeholders(self, value, template)
        try:
            return self.context.substitution.apply(value, identifiers)
        except MissingSetting as missing:
            self.leave_out("setting", f"needs the setting stand-ins.{missing}")

    def call(self, call: Call, *, in_sequence: bool = False) -> Reply:
        """`in_sequence` is for a reply that depends on what was created before, so that none is reused."""
        if call.creates and not self.may_create:
            self.leave_out("read-only", NEEDS_CREATE)
        reply = self.context.client.send(call, case=self.case.info.id if in_sequence else None)
        self.calls.append((call, reply))
        if not (in_sequence or call.creates):
            self._shared_queries.append(reply)
        return reply

    def call_optional(self, call: Call, feature: str, *, in_sequence: bool = False) -> Reply:
        """A call that a target need not offer. Many servers answer an unknown path with a web page."""
        reply = self.call(call, in_sequence=in_sequence)
        if reply.status in _NO_SUCH_CALL or reply.body.lstrip().startswith(b"<"):
            self.leave_out("not-offered", f"the target does not offer {feature}")
        return reply

    @property
    def last_reply(self) -> Reply:
        return self.calls[-1][1] if self.calls else self.latest.reply

    def ask(self, request: Json, create: bool = False, *, in_sequence: bool | None = None) -> Reply:
        """Send a request, and judge the envelope but not the record."""
        call = Call.submit(request, create=create)
        reply = self.call(call, in_sequence=create if in_sequence is None else in_sequence)
        self.judge_envelope(reply)
        if reply.record is not None and (template := fixtures.template_named(request)):
            self.context.has_template.setdefault(template, True)
        return reply

    def submit(self, request: Json, create: bool = False, *, in_sequence: bool | None = None) -> Reply:
        """Send a request, and judge the reply by every rule that applies to it."""
        reply = self.ask(request, create, in_sequence=in_sequence)
        self.judge_record(request, reply)
        return reply

    def judge_envelope(self, reply: Reply) -> None:
        if isinstance(reply, FixReply):
            for seen in fix_replies.observations(reply):
                self.observe(seen, reply=reply)
            return
        if reply.envelope is None:
            self.check("API-01", "reply", False, "a JSON object", described(reply), reply=reply)
            return
        code = reply.envelope.get("responseCode", ABSENT)
        self.check("API-01", "responseCode", code == reply.status, reply.status, code, reply=reply)
        if reply.status == 400:
            message = reply.envelope.get("message", ABSENT)
            self.check("API-04", "message", bool(reply.message.strip()), "some text", message, reply=reply)

    def judge_record(self, request: Record, reply: Reply) -> None:
        record = reply.record
        if record is None:
            return
        if self.may_create and any(reply is asked for asked in self._shared_queries):
            # Whether it has an identifier depends on which cases ran before. The creating ones judge that.
            record = {key: value for key, value in record.items() if key not in ("ISIN", "Identifier")}
        has_parent = offers.upi_of(fixtures.template_of(request)) in self.context.selection.templates
        has_parent = has_parent and built_in(self.edition).has_parent(request, self.lookup)
        for observation in judge_identity(request, record):
            if has_parent or not observation.subject.startswith("ISIN.Parents"):
                self.observe(observation, reply=reply)
        if self.context.judge_is_on:
            for observation in self.context.judge.record(request, record, self.lookup).observations():
                self.observe(observation, reply=reply)
        self._warn_of_nulls(reply)
        if self.context.published:
            errors = self.context.published.record_errors(with_whole_numbers(record))
            if not identifier_of(record):
                # The schemas describe issued records, and create=false may leave that section blank or out.
                errors = [error for error in errors if not _ABOUT_IDENTIFIER.match(error)]
            seen = require("REC-02", "record", not errors, "valid", "; ".join(errors[:3]))
            hinges = all(map(_ABOUT_NUMBER.match, errors)) and doubles.has_long_number(request)
            self.observe(unless_digits(seen, hinges), reply=reply)

    def judge_parent(self, isin_record: Record, upi_record: Record) -> None:
        if self.context.judge_is_on:
            for observation in self.context.judge.parent(isin_record, upi_record, self.lookup).observations():
                self.observe(observation)

    def lookup(self, identifier: str) -> Record | None:
        """Of the target's stored records, a case knows only its swap."""
        found = (self.context.judge.stored(record)(identifier) for record in self.referents.records)
        return next(filter(None, found), None)

    def _warn_of_nulls(self, reply: Reply) -> None:
        written = (reply.envelope or {})["record"]
        for path, value in leaves(content_of(written)) if written is not reply.record else ():
            if value is None:
                hint = "read as absent; the published schemas allow no null"
                self.observe(Observation("REC-01", path[-1], "tolerated", None, "null", hint), reply=reply)

    def require_record(self, rule: str, reply: Reply, subject: str = "reply") -> Record:
        """The record of a request that must be accepted; without one the case ends here."""
        call = next(call for call, answer in reversed(self.calls) if answer is reply)
        seen = require(rule, subject, reply.record is not None, "accepted", described(reply))
        if call.body and reply.record is None:
            self._end_if_refused_outright(loads(call.body)["record"], reply)
            if reply.status == 400 and (ruling := self._ruling_that_accepts(loads(call.body)["record"])):
                seen = seen._replace(rule=ruling, agreement="tolerated")
        elif call.body:
            self.result.accepted.append(call.body.decode())
        self.observe(seen._replace(kind="refused" if call.body else "value"), reply=reply)
        if reply.record is None:
            raise CaseEnded
        return reply.record

    def _ruling_that_accepts(self, request: Record) -> str:
        """A Rates or FX request may be valid only by a ruling, whatever its case is about."""
        verdict = built_in(self.edition).verdict(request, self.lookup)
        if verdict.outcome != "accepted" or not verdict.rule.startswith(tuple(offers.ONLY_IF_NAMED.values())):
            return ""
        return verdict.rule if catalogue.rules()[verdict.rule].standing in ("inferred", "disputed") else ""

    def _end_if_refused_outright(self, request: Record, reply: Reply) -> None:
        """One refused request proves nothing about its template, so a few unlike ones follow it."""
        template, known = fixtures.template_named(request), self.context.has_template
        if template and template not in known:
            known[template] = self._accepts_any(witnesses(template, self.edition))
            if not known[template]:
                name, exchange = offers.full_name(template), self._exchange_of(reply)
                finding = Finding("API-01", "failed", name, "accepted", shown(described(reply)), "", template)
                self.result.findings.append(replace(finding, exchange=exchange, kind="template"))
        if template and not known[template]:
            self.needs(template)

    def _accepts_any(self, requests: list[Record]) -> bool:
        for request in requests:
            with suppress(MissingSetting):
                local = self.context.substitution.apply(request, self.referents.known(request))
                if self.context.client.send(Call.submit(local, create=False)).record is not None:
                    return True
        return False


STOPS = (CaseEnded, TargetDown, NotOffered, BudgetSpent)
"""What may end a case's steps early; `CaseRun.end` takes each."""
