"""What the suite catches within a budget, as `run --allow-create --budget N` would without its properties."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple
from unittest import mock

from dsb_conformance.faults import Fault
from dsb_conformance.options import Options
from dsb_conformance.planning import direct, plan
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget
from tests.support.seeded import cases_of, likeliest_first

Budget = int | None
"""None is the whole suite."""


class Catch(NamedTuple):
    failed: bool
    named: bool  # under the fault's own rule


def options_for(fault: Fault, definitions: Path | None) -> Options:
    """Those of the fault-free run that the fault's run is planned like."""
    return Options(
        edition=fault.edition, allow_create=True, definitions=definitions if fault.needs_definitions else None
    )


def plans_for(options: Options, budgets: list[Budget]) -> dict[Budget, plan.Plan]:
    cases = cases_of(options.edition)
    # The rehearsal is most of the planning, and does not depend on the budget.
    tried = {entry.case: entry for entry in plan.dry_run(cases, options, may_create=True)}
    with mock.patch.object(plan, "dry_run", lambda some, *_, **__: [tried[case] for case in some]):
        return {
            budget: plan.make_plan(cases, replace(options, budget=budget), may_create=True)
            for budget in budgets
        }


def catch(fault: Fault, options: Options, chosen: plan.Plan) -> Catch:
    """Cases do not depend on their order, so the likeliest go first and naming the rule ends the run."""
    options = replace(options, fault=fault.name, strict=fault.strict)
    client = Client(ReferenceTarget.open(options), options)
    client.probe()
    failed = False
    cases = likeliest_first(fault, chosen.takes(cases_of(options.edition)))
    for result in direct.results(cases, chosen.context(options, client)):
        rules = {finding.rule for finding in result.findings if finding.outcome == "failed"}
        if fault.rule in rules:
            return Catch(failed=True, named=True)
        failed = failed or bool(rules)
    return Catch(failed, named=False)
