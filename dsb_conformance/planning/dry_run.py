"""Counts the calls that cases take, by trying them on the reference. No expected value comes from here."""

import re
from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from dsb_conformance.cases.case import Case
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.case_run import Sent as Submitted
from dsb_conformance.checks.context import RunContext
from dsb_conformance.checks.stand_ins import Substitution
from dsb_conformance.model import referents
from dsb_conformance.model.wire import Call, Record, Reply, identifier_of
from dsb_conformance.options import Options
from dsb_conformance.planning.direct import try_case
from dsb_conformance.tables.case import recipe_of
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
    foreseen: Foreseen
    submitted: list[Submitted]
    is_left_out: bool
    is_about_calls: bool
    """It does more than submit requests and compare their records."""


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
        """It sends nothing, and takes most of the time."""
        return False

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
    if not is_plain or has_stand_ins or case_run.referents.found:
        return Foreseen()
    calls = tuple((call, gist(reply, draws=case.is_property)) for call, reply in case_run.calls)
    return Foreseen(calls, tuple(case.templates), draws=case.is_property)


class DryRun:
    """Tries each case once, when it is first asked for."""

    def __init__(self, options: Options, *, may_create: bool) -> None:
        self.may_create = may_create
        self._reference = ReferenceTarget.open(replace(options, fault=None))
        self._client = client = _Recorder(self._reference, Options(url=options.url))
        client.calls = []
        own = {}
        for one in (one for one in referents.ALL if one.setting in options.stand_ins.identifiers):
            reply = client.send(Call.submit(recipe_of(one).request(options.edition), create=True))
            own[one.setting] = identifier_of(reply.record)
        options = replace(options, stand_ins=replace(options.stand_ins, identifiers=own))
        client.may_create = may_create
        self._context = _RunContext(replace(options, only=()), client)
        self._tried: dict[Case, Tried] = {}

    def of(self, case: Case) -> Tried:
        if case not in self._tried:
            self._client.calls, self._context.substitution.uses = [], 0
            case_run, calls = try_case(case, self._context), self._client.calls
            foreseen = _foreseen(case_run, calls, has_stand_ins=self._context.substitution.uses > 0)
            is_left_out = case_run.result.left_out is not None
            self._tried[case] = Tried(
                case, frozenset(calls), foreseen, case_run.sent, is_left_out, _is_about_calls(case_run)
            )
        return self._tried[case]

    def lookup(self, identifier: str) -> Record | None:
        """Among the records that the cases so far have created."""
        return self._reference.exchange(Call.look_up(identifier)).reply.record

    def close(self) -> None:
        self._client.close(finished=True)


def _is_about_calls(case_run: CaseRun) -> bool:
    case = case_run.case
    if case.row:
        return case.row.kind in ("series", "titles")
    bodies = {Call.submit(sent.request, create=sent.created).body for sent in case_run.sent}
    is_plain = all(call.body in bodies or call.creates for call, _ in case_run.calls)
    return not is_plain or case.info.rule.startswith("API-")


def dry_run(cases: Iterable[Case], options: Options, *, may_create: bool) -> list[Tried]:
    with closing(DryRun(options, may_create=may_create)) as dry:
        return [dry.of(case) for case in cases]
