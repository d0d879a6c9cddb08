"""Which cases a run takes, which it leaves out before it starts, and how many calls that makes."""

from collections.abc import Iterable, Sequence
from functools import partial

from msgspec import Struct

from dsb_conformance.options import Options
from dsb_conformance.reports.text import counted
from dsb_conformance.results import LeftOut
from dsb_conformance.scenarios import selection
from dsb_conformance.scenarios.budget import choose
from dsb_conformance.scenarios.rehearsal import Rehearsed, rehearse
from dsb_conformance.scenarios.suite import Case
from dsb_conformance.scenarios.trial import Bench
from dsb_conformance.targets.client import Client, probe_call
from dsb_conformance.wire import dumps


class Plan(Struct, frozen=True):
    left_out: dict[str, LeftOut]
    twins_judged_elsewhere: frozenset[str]
    calls: int | None
    """As a right target would take, with the probe. None where nobody waits for them."""

    def takes(self, cases: Iterable[Case]) -> list[Case]:
        return [case for case in cases if case.info.id not in self.left_out]

    def bench(self, options: Options, client: Client) -> Bench:
        return Bench(
            options, client, self.twins_judged_elsewhere, partial(selection.selects_check, options.only)
        )


def _twins_judged_elsewhere(cases: Sequence[Case], edition: str) -> frozenset[str]:
    """Hundreds of refusals share a twin. A wrong value in its record should fail one case, not all."""
    rows = [case.row for case in cases if case.row and not case.row.swap]
    judged = {dumps(row.first.request(edition)) for row in rows if row.kind == "accepted"}
    elsewhere = set()
    for row in rows:
        if row.kind == "refused":
            twin = dumps(row.first.request(edition))
            if twin in judged:
                elsewhere.add(row.info.id)
            judged.add(twin)
    return frozenset(elsewhere)


def _within(budget: int, cases: Sequence[Case], options: Options, *, may_create: bool) -> list[Rehearsed]:
    """The tables first. Properties get what is left if all the tables fit, and stop when that is spent."""
    tables = rehearse((case for case in cases if not case.is_property), options, may_create=may_create)
    chosen = choose(tables, budget, options.edition)
    if len(chosen) == len(tables) and _calls(chosen, options.edition) < budget:
        chosen += rehearse((case for case in cases if case.is_property), options, may_create=may_create)
    return chosen


def _calls(rehearsed: Iterable[Rehearsed], edition: str) -> int:
    return len({probe_call(edition), *(call for entry in rehearsed for call in entry.calls)})


def make_plan(cases: Sequence[Case], options: Options, *, may_create: bool) -> Plan:
    selected = [case for case in cases if selection.selects(options.only, case)]
    taken, calls = selected, None
    if options.url or options.budget:
        if options.budget:
            rehearsed = _within(options.budget, selected, options, may_create=may_create)
        else:
            rehearsed = rehearse(selected, options, may_create=may_create)
        taken = [entry.case for entry in rehearsed]
        calls = _calls(rehearsed, options.edition)
        calls = min(calls, options.budget or calls)
    left_out = {case.info.id: LeftOut("selection", "not selected by --only") for case in cases}
    beyond = LeftOut("budget", f"beyond the budget of {counted(options.budget or 0, 'call')}")
    left_out |= {case.info.id: beyond for case in selected}
    for case in taken:
        del left_out[case.info.id]
    return Plan(left_out, _twins_judged_elsewhere(taken, options.edition), calls)
