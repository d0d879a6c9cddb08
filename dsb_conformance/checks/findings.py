"""Turns what a case observes in its replies into passes, warnings and failures."""

from msgspec.structs import replace

from dsb_conformance.cases.case import Case
from dsb_conformance.checks.context import RunContext
from dsb_conformance.judge.comparison import require
from dsb_conformance.model import doubles
from dsb_conformance.model.results import (
    Agreement,
    CaseResult,
    Exchange,
    Finding,
    Kind,
    Observation,
    binds,
)
from dsb_conformance.model.wire import (
    Call,
    Json,
    Record,
    Reply,
    content_of,
    dumps,
    loads,
    same,
)
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.cells import ABSENT, differences
from dsb_conformance.targets.fix.replies import RESULT_OF_STATUS, FixReply

_LONGEST_VALUE = 500
_LONGEST_REPLY = 20_000


def shown(value: Json, limit: int = _LONGEST_VALUE) -> str:
    if value is ABSENT or value is None:
        return "absent"
    try:
        text = value if isinstance(value, str) and value and value == value.strip() else dumps(value).decode()
    except (TypeError, ValueError, RecursionError):
        text = ascii(value)
    return text if len(text) <= limit else f"{text[:limit]}…"


def described(reply: Reply) -> str:
    if reply.record is not None:
        return "accepted"
    if reply.envelope is None:
        return f"{reply.status}, not a JSON object: {shown(reply.body[:80].decode(errors='replace'))}"
    if 200 < reply.status < 300:
        return f"{reply.code}, but only 200 counts as accepted"
    return f"{reply.code} {reply.message or ('without a record' if reply.status == 200 else '')}".strip()


def unless_digits(seen: Observation, hinges: bool) -> Observation:
    return (
        seen._replace(agreement="tolerated", hint=doubles.HINT)
        if hinges and seen.agreement != "agrees"
        else seen
    )


class Findings:
    def __init__(self, case: Case, context: RunContext) -> None:
        self.case = case
        self.context = context
        self.options = context.options
        self.result = CaseResult(case.info)
        self.calls: list[tuple[Call, Reply]] = []
        self._seen: dict[tuple[str, ...], int] = {}

    def check(
        self,
        rule: str,
        subject: str,
        holds: bool,
        expected: Json,
        actual: Json,
        *,
        reply: Reply | None = None,
    ) -> bool:
        self.observe(
            Observation(rule, subject, "agrees" if holds else "differs", expected, actual), reply=reply
        )
        return holds

    def check_either_way(
        self,
        rule: str,
        subject: str,
        holds: bool,
        expected: Json,
        actual: Json,
        hint: str = "",
        *,
        kind: Kind = "identity",
    ) -> bool:
        """For a question with two answers, where the other one is a disputed rule's other reading."""
        seen = require(rule, subject, holds, expected, actual, hint)._replace(kind=kind)
        is_other_reading = not holds and catalogue.rules()[rule].standing == "disputed"
        self.observe(seen._replace(agreement="tolerated") if is_other_reading else seen)
        return holds

    def check_same_content(self, rule: str, one: Record, other: Record, hint: str = "") -> str:
        """The path at which two records of one instrument first differ, or the empty string."""
        keys, expected, actual = next(differences(content_of(one), content_of(other)), ((), "", ""))
        path = ".".join(keys)
        self.check_either_way(rule, path, not keys, expected, actual, hint)
        return path

    def check_wording(self, rule: str, wording: str, reply: Reply, *, binds: bool) -> None:
        """The reply's message holds these words. One of them may be a secret too, and hidden there."""
        redact = self.context.client.redact
        holds = wording in reply.message or redact(wording) in redact(reply.message)
        agreement: Agreement = "agrees" if holds else "differs" if binds else "tolerated"
        seen = Observation(rule, "message", agreement, wording, reply.message or None, kind="wording")
        self.observe(seen, reply=reply)

    def _hinges_on_digits(self, seen: Observation, reply: Reply | None) -> bool:
        bodies = [
            call.body for call, answer in self.calls if call.body and (reply is None or reply is answer)
        ]
        if seen.kind in ("refused", "accepted") and bodies:
            return doubles.has_long_number(loads(bodies[-1]))
        if seen.kind == "identity" and seen.actual == "same identifier":
            return len(set(bodies[-2:])) == 2 and doubles.alike(*map(loads, bodies[-2:]))
        return not same(seen.expected, seen.actual) and doubles.alike(seen.expected, seen.actual)

    def fails(self, agreement: str, rule: str) -> bool:
        """Whether that disagreement is a failure in this run, and not a warning."""
        return self.options.strict or binds(agreement, catalogue.rules()[rule].standing)

    def observe(
        self, observation: Observation, row_to_paste: str = "", *, reply: Reply | None = None
    ) -> None:
        """Count an observation about that reply, or about the latest one."""
        rule, selection, wording = observation.rule, self.context.selection, observation.kind == "wording"
        if not selection.chooses(self.case, rule, wording=wording):
            return
        if selection.skip and selection.skips(rule, wording=wording):
            self.result.unchecked.add(rule)
            return
        if observation.agreement == "agrees":
            self.result.passed[rule] = self.result.passed.get(rule, 0) + 1
            return
        observation = unless_digits(observation, self._hinges_on_digits(observation, reply))
        rule, subject, agreement, expected, actual, hint, kind = observation
        if self.options.is_fix and subject == "reply":
            expected = RESULT_OF_STATUS.get(str(expected), expected)
        # A row's literal and the record's own parts often show one fault twice.
        key = (rule, subject, agreement, shown(actual))
        findings = self.result.findings
        if key in self._seen:
            if kind == "value":
                findings[self._seen[key]] = replace(findings[self._seen[key]], kind=kind)
            return
        self._seen[key] = len(findings)
        self.result.findings.append(
            Finding(
                rule=rule,
                outcome="failed" if self.fails(agreement, rule) else "warned",
                subject=subject,
                expected=shown(expected),
                actual=shown(actual),
                hint=hint,
                template=self.case.info.template,
                exchange=self._exchange_of(reply),
                row_to_paste=row_to_paste,
                kind=kind,
            )
        )

    def _exchange_of(self, reply: Reply | None) -> Exchange | None:
        about = [pair for pair in self.calls if reply is None or pair[1] is reply]
        return self.exchange(*about[-1]) if about else None

    def exchange(self, call: Call, reply: Reply, *, with_curl: bool = True) -> Exchange:
        client = self.context.client
        query = "&".join(f"{name}={value}" if value else name for name, value in call.query)
        path = f"{call.method} /{call.path}{'?' if query else ''}{query}"
        return Exchange(
            call=reply.asked if isinstance(reply, FixReply) else path,
            request=(call.body or b"").decode(errors="replace"),
            status=reply.status,
            reply=reply.text[:_LONGEST_REPLY],
            curl=client.curl(call) if with_curl else "",
        )
