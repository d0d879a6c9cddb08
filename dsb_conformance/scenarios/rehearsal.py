"""Counts the calls that cases take, by trying them on the reference. No expected value comes from here."""

import re
from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from dsb_conformance.options import Options
from dsb_conformance.scenarios.direct import try_case
from dsb_conformance.scenarios.stand_ins import Substitution
from dsb_conformance.scenarios.suite import Case
from dsb_conformance.scenarios.trial import Bench
from dsb_conformance.tables.cases import ANY_SWAP
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget
from dsb_conformance.wire import Call, Reply, identifier_of


class Rehearsed(NamedTuple):
    case: Case
    calls: frozenset[Hashable]
    """Equal in two cases where the run sends the call once for both."""
    judged: frozenset[str]
    """Every rule that bears on the case's replies. Empty if the case is left out."""


class _Recorder(Client):
    calls: list[Hashable]

    def send(self, call: Call, *, case: str | None = None) -> Reply:
        self.calls.append(call if case is None else (case, len(self.calls)))
        return super().send(call, case=case)


class _OnlyNoticesMissing(Substitution):
    """The reference does not know the target's stand-ins, so it keeps the documents' values."""

    def _stand_in(self, match: re.Match[str]) -> str:
        super()._stand_in(match)
        return match[0]


class _Bench(Bench):
    @cached_property
    def substitution(self) -> Substitution:
        return _OnlyNoticesMissing(self.options.stand_ins)


def rehearse(cases: Iterable[Case], options: Options, *, may_create: bool) -> list[Rehearsed]:
    client = _Recorder(ReferenceTarget.open(replace(options, fault=None)))
    client.calls = []
    if options.stand_ins.swap:
        swap = client.send(Call.submit(ANY_SWAP.request(options.edition), create=True)).record
        options = replace(options, stand_ins=replace(options.stand_ins, swap=identifier_of(swap)))
    client.may_create = may_create
    bench = _Bench(options, client)
    rehearsed = []
    for case in cases:
        client.calls = []
        result = try_case(case, bench).result
        judged = [] if result.left_out else [*result.passed, *(finding.rule for finding in result.findings)]
        rehearsed.append(Rehearsed(case, frozenset(client.calls), frozenset(judged)))
    client.close(finished=True)
    return rehearsed
