"""Runs the same scenarios and steps without pytest, several times faster, for when only results matter."""

from collections.abc import Iterable, Iterator

from dsb_conformance.cases.suite import Case
from dsb_conformance.checks.case_run import STOPS, CaseRun, RunContext
from dsb_conformance.model.results import CaseResult


def try_case(case: Case, run_context: RunContext) -> CaseRun:
    case_run = CaseRun(case, run_context)
    try:
        case_run.begin()
        for step in case.scenario.steps:
            step(case_run)
    except STOPS as stop:
        case_run.end(stop)
    return case_run


def results(cases: Iterable[Case], run_context: RunContext) -> Iterator[CaseResult]:
    return (try_case(case, run_context).result for case in cases)
