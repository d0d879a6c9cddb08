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


if __name__ == "__main__":
    import argparse

    from dsb_conformance.options import Options
    from dsb_conformance.scenarios import selection, suite
    from dsb_conformance.targets import open_client

    parser = argparse.ArgumentParser()
    parser.add_argument("--edition", default="2025-05")
    parser.add_argument("--only", action="append", default=[])
    given = parser.parse_args()
    options = Options(edition=given.edition, strict=True)
    chosen = [c for c in suite.load().of_edition(given.edition) if selection.selects(tuple(given.only), c)]
    tally: dict[str, int] = {}
    for result in results(chosen, Bench(options, open_client(options, None))):
        tally[result.outcome] = tally.get(result.outcome, 0) + 1
        for f in result.findings:
            print(f"{result.case.id}: {f.rule} {f.subject}: expected {f.expected} got {f.actual} {f.hint}")
    print(tally)
