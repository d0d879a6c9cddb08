"""Counts the calls that cases take, by trying them on the reference. No expected value comes from here."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from dsb_conformance.cases.case import Case
from dsb_conformance.checks.case_run import CaseRun, RunContext
from dsb_conformance.checks.stand_ins import Substitution
from dsb_conformance.model.wire import Call, Reply, identifier_of
from dsb_conformance.options import Options
from dsb_conformance.planning.direct import try_case
from dsb_conformance.tables.cases import ANY_SWAP
from dsb_conformance.targets import Client
from dsb_conformance.targets.ahead import Foreseen, gist
from dsb_conformance.targets.client import probe_call
from dsb_conformance.targets.fix.requests import request_for
from dsb_conformance.targets.reference import ReferenceTarget


class Sent(NamedTuple):
    """Equal in two cases where the run sends the call once for both."""

    call: Call
    refused: bool = False
    step: tuple[str, int] | None = None

    @property
    def purpose(self) -> str:
        return "deliberate refusal" if self.refused else "creation" if self.call.creates else "look-up"


class Tried(NamedTuple):
    case: Case
    calls: frozenset[Sent]
    judged: frozenset[str]
    """Every rule that bears on the case's replies. Empty if the case is left out."""
    foreseen: Foreseen


class _Recorder(Client):
    calls: list[Sent]

    def send(self, call: Call, *, case: str | None = None) -> Reply:
        if self._options.is_fix:
            request_for(call)  # What FIX cannot carry is left out, and costs nothing.
        reply = super().send(call, case=case)
        refused = reply.status not in (200, 404)
        self.calls.append(Sent(call, refused, None if case is None else (case, len(self.calls))))
        return reply


class _OnlyNoticesMissing(Substitution):
    """The reference does not know the target's stand-ins, so it keeps the documents' values."""

    uses = 0

    def _stand_in(self, match: re.Match[str]) -> str:
        super()._stand_in(match)
        self.uses += 1
        return match[0]


class _RunContext(RunContext):
    @property
    def judge_is_on(self) -> bool:
        """As it will be for the target, so that the plan knows which rules a case puts to the test."""
        return True

    @cached_property
    def substitution(self) -> _OnlyNoticesMissing:
        return _OnlyNoticesMissing(self.options.stand_ins)


def probe(options: Options) -> Sent:
    return Sent(probe_call(options))


def _foreseen(case_run: CaseRun, sent: list[Sent], *, has_stand_ins: bool) -> Foreseen:
    """Only calls that are the same for every target."""
    case = case_run.case
    if (case.creates and case_run.may_create) or any(each.call.creates for each in sent):
        return Foreseen(creates=True)
    is_plain = all(each.call.method == "POST" and each.step is None for each in sent)
    if not is_plain or has_stand_ins or case_run.swap:
        return Foreseen()
    calls = tuple((call, gist(reply, draws=case.is_property)) for call, reply in case_run.calls)
    return Foreseen(calls, tuple(case.templates), draws=case.is_property)


def dry_run(cases: Iterable[Case], options: Options, *, may_create: bool) -> list[Tried]:
    client = _Recorder(ReferenceTarget.open(replace(options, fault=None)), Options(url=options.url))
    client.calls = []
    if options.stand_ins.swap:
        swap = client.send(Call.submit(ANY_SWAP.request(options.edition), create=True)).record
        options = replace(options, stand_ins=replace(options.stand_ins, swap=identifier_of(swap)))
    client.may_create = may_create
    run_context = _RunContext(replace(options, only=()), client)
    tried = []
    for case in cases:
        client.calls, run_context.substitution.uses = [], 0
        case_run = try_case(case, run_context)
        result = case_run.result
        foreseen = _foreseen(case_run, client.calls, has_stand_ins=run_context.substitution.uses > 0)
        judged = [] if result.left_out else [*result.passed, *(finding.rule for finding in result.findings)]
        tried.append(Tried(case, frozenset(client.calls), frozenset(judged), foreseen))
    client.close(finished=True)
    return tried
