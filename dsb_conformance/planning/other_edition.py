"""Whether a target that fails as one edition is simply another."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from dsb_conformance.cases.case import Case
from dsb_conformance.cases.suite import Suite
from dsb_conformance.checks.context import RunContext
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.results import CaseResult
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.targets import Client

CASES_FOR_EACH_RULE = 2


def _few_of_each_rule(cases: Iterable[Case]) -> Iterator[Case]:
    seen: Counter[str] = Counter()
    for case in cases:
        seen[case.info.rule] += 1
        if seen[case.info.rule] <= CASES_FOR_EACH_RULE:
            yield case


def _fits(suite: Suite, failed: set[str], tested_as: str, run_context: RunContext) -> bool:
    """The failed cases pass or do not hold in the other edition, and some cases that only it has pass."""
    cases = [
        case
        for case in suite.of_edition(run_context.options.edition, run_context.offered)
        if (case.row or case.info.id in failed) and not run_context.selection.leaves_out(case)
    ]
    again = [case for case in cases if case.info.id in failed]
    own = _few_of_each_rule(case for case in cases if tested_as not in case.editions and not case.creates)
    if any(result.outcome == "failed" for result in direct.results(again, run_context)):
        return False
    passed = False
    for result in direct.results(own, run_context):
        if result.outcome == "failed" or (
            result.left_out and result.left_out.kind in ("budget", "not-reached")
        ):
            return False
        passed = passed or not result.left_out
    return passed


def fitting_edition(suite: Suite, results: Sequence[CaseResult], options: Options, client: Client) -> str:
    """Costs a few read-only calls, and only once every failure is explained by the other edition."""
    ids = {case.info.id for case in suite.cases if case.row and not case.creates}
    failed = {result.case.id for result in results if result.outcome == "failed"}
    if not failed & ids:
        return ""
    failed -= {case.info.id for case in suite.cases if case.creates or case.is_property}
    for edition in EDITIONS:
        run_context = RunContext(
            replace(options, edition=edition, strict=False, definitions=None, only=()), client
        )
        if edition != options.edition and _fits(suite, failed, options.edition, run_context):
            return edition
    return ""
