"""What the suite catches within a budget, as `run --allow-create --budget N` would without its properties."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path

from faults_replay import reaches

from dsb_conformance.cases.case import Case
from dsb_conformance.cases.selection import Selection
from dsb_conformance.checks.context import RunContext
from dsb_conformance.faults import Fault
from dsb_conformance.model import offers
from dsb_conformance.model.wire import Call
from dsb_conformance.options import Options
from dsb_conformance.planning.budget import choose
from dsb_conformance.planning.direct import try_case
from dsb_conformance.planning.dry_run import DryRun, probe
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget
from tests.support.seeded import cases_of, likeliest_first, timeless

Budget = int | None
"""None is the whole suite."""


def is_usual(fault: Fault) -> bool:
    """Whether it shows on the templates that a URL is taken to have."""
    return not fault.rule.startswith(tuple(offers.ONLY_IF_NAMED.values())) and any(
        fnmatchcase(_as_faults_name(template), fault.on) for template in offers.offered(())
    )


def options_for(fault: Fault, definitions: Path | None) -> Options:
    """Those of the fault-free run that the fault's run is planned like."""
    return Options(
        edition=fault.edition,
        offers=tuple(offers.patterns_for(offers.offered(()))) if is_usual(fault) else offers.EVERY,
        allow_create=True,
        definitions=definitions if fault.needs_definitions else None,
    )


def _as_faults_name(template: str) -> str:
    return template if template.endswith(".UPI") else f"{template}.ISIN"


class Recording:
    """The cases of each budget, and the reference's reply to each call that creates and needs nothing."""

    def __init__(self, options: Options, budgets: list[Budget]) -> None:
        self.options, selection = options, Selection.of(options)
        # The plan is that of a run against a URL. Every call stays in this process.
        options = replace(options, url="http://127.0.0.1/api")
        cases = [case for case in cases_of(options.edition) if not selection.leaves_out(case)]
        with closing(DryRun(options, may_create=True)) as dry:
            chosen = {
                budget: choose(cases, budget, dry, options) if budget else [*map(dry.of, cases)]
                for budget in budgets
            }
        self.cases = {n: [one.case for one in some if not one.is_left_out] for n, some in chosen.items()}
        self.calls = len({probe(options)}.union(*(one.calls for one in chosen[budgets[-1]])))
        self._plain = {
            one.case: [call for call, _ in one.foreseen.calls] for some in chosen.values() for one in some
        }
        right = ReferenceTarget.open(self.options)
        self._right = {
            call: timeless(right.exchange(call).reply) for calls in self._plain.values() for call in calls
        }

    @contextmanager
    def failing(self, fault: Fault) -> Iterator[Callable[[Case], bool]]:
        """A case is run only if the fault reaches it and, where its calls were recorded, changes a reply."""
        options = replace(self.options, fault=fault.name, strict=fault.strict)
        target = ReferenceTarget.open(options)
        differs: dict[Call, bool] = {}
        failed: dict[Case, bool] = {}

        def is_changed(call: Call) -> bool:
            if call not in differs:
                differs[call] = timeless(target.exchange(call).reply) != self._right[call]
            return differs[call]

        def fails(case: Case) -> bool:
            if case not in failed:
                failed[case] = may_fail(case) and try_case(case, context).result.outcome == "failed"
            return failed[case]

        def may_fail(case: Case) -> bool:
            if not (calls := self._plain[case]):
                return True
            is_reached = any(reaches(fault, _as_faults_name(name)) for name in case.templates)
            return (is_reached or not case.templates) and any(map(is_changed, calls))

        context = RunContext(options, Client(target, options))
        yield fails
        context.client.close(finished=True)

    def catches(self, fault: Fault) -> dict[Budget, bool]:
        with self.failing(fault) as fails:
            return {n: any(map(fails, likeliest_first(fault, cases))) for n, cases in self.cases.items()}
