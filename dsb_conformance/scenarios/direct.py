"""Runs the same scenarios and steps without pytest, several times faster, for when only results matter."""

from collections.abc import Iterable, Iterator

from dsb_conformance.results import CaseResult
from dsb_conformance.scenarios.suite import Case
from dsb_conformance.scenarios.trial import STOPS, Bench, Trial


def try_case(case: Case, bench: Bench) -> Trial:
    trial = Trial(case, bench)
    try:
        trial.begin()
        for step in case.scenario.steps:
            step(trial)
    except STOPS as stop:
        trial.end(stop)
    return trial


def results(cases: Iterable[Case], bench: Bench) -> Iterator[CaseResult]:
    return (try_case(case, bench).result for case in cases)
