"""Which cases a run takes, which it leaves out before it starts, and how many calls that makes."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import closing
from operator import attrgetter

from msgspec import Struct

from dsb_conformance.cases.case import Case
from dsb_conformance.cases.selection import Selection
from dsb_conformance.checks.context import RunContext
from dsb_conformance.model.results import LeftOut
from dsb_conformance.model.text import counted
from dsb_conformance.model.wire import dumps
from dsb_conformance.options import Options
from dsb_conformance.planning.budget import choose
from dsb_conformance.planning.dry_run import DryRun, Tried, dry_run, probe
from dsb_conformance.targets.ahead import Foreseen
from dsb_conformance.targets.client import Client


class Plan(Struct, frozen=True):
    left_out: dict[str, LeftOut]
    twins_judged_elsewhere: frozenset[str]
    purposes: dict[str, int]
    """The calls that a right target would take, with the probe. Empty where nobody waits for them."""
    foreseen: dict[str, Foreseen] = {}
    """By case id, for --in-flight."""

    @property
    def calls(self) -> int:
        return sum(self.purposes.values())

    def takes(self, cases: Iterable[Case]) -> list[Case]:
        return [case for case in cases if case.info.id not in self.left_out]

    def context(self, options: Options, client: Client) -> RunContext:
        return RunContext(options, client, self.twins_judged_elsewhere)


def _twins_judged_elsewhere(cases: Sequence[Case], edition: str) -> frozenset[str]:
    """Hundreds of refusals share a twin. A wrong value in its record should fail one case, not all."""
    rows = [case.row for case in cases if case.row and not case.row.referents]
    judged = {dumps(row.first.request(edition)) for row in rows if row.kind == "accepted"}
    elsewhere = set()
    for row in rows:
        if row.kind == "refused":
            twin = dumps(row.first.request(edition))
            if twin in judged:
                elsewhere.add(row.info.id)
            judged.add(twin)
    return frozenset(elsewhere)


def _within(budget: int, cases: Sequence[Case], options: Options, *, may_create: bool) -> list[Tried]:
    """The tables first. Properties get what is left if all the tables fit, and stop when that is spent."""
    tables = [case for case in cases if not case.is_property]
    with closing(DryRun(options, may_create=may_create)) as dry:
        chosen = choose(tables, budget, dry, options)
        if len(chosen) == len(tables) and _purposes(chosen, options).total() < budget:
            chosen += [dry.of(case) for case in cases if case.is_property]
    return chosen


def _purposes(tried: Iterable[Tried], options: Options) -> Counter[str]:
    """In the order of sending, since the last properties stop where the budget ends."""
    calls = {probe(options): None} | {
        call: None for entry in tried for call in sorted(entry.calls, key=attrgetter("purpose"))
    }
    return Counter(call.purpose for call in list(calls)[: options.budget])


def make_plan(cases: Sequence[Case], options: Options, *, may_create: bool) -> Plan:
    if options.traffic:
        instead = LeftOut("selection", f"--{options.traffic} sends only its own requests")
        others = [case.info.id for case in cases if not case.scenario.tagged("option")]
        return Plan(dict.fromkeys(others, instead), frozenset(), {})
    selection = Selection.of(options)
    left_out = {case.info.id: why for case in cases if (why := selection.leaves_out(case))}
    taken = selected = [case for case in cases if case.info.id not in left_out]
    purposes: dict[str, int] = {}
    tried: list[Tried] = []
    if options.url or options.budget:
        if options.budget:
            tried = _within(options.budget, selected, options, may_create=may_create)
        else:
            tried = dry_run(selected, options, may_create=may_create)
        taken, purposes = [entry.case for entry in tried], dict(_purposes(tried, options))
    beyond = LeftOut("budget", f"beyond the budget of {counted(options.budget or 0, 'call')}")
    left_out |= {case.info.id: beyond for case in set(selected).difference(taken)}
    foreseen = {entry.case.info.id: entry.foreseen for entry in tried if options.in_flight > 1}
    return Plan(left_out, _twins_judged_elsewhere(taken, options.edition), purposes, foreseen)
