"""Seeded faults caught against calls spent, by the suite and two baselines. See docs/figures.md.

    python benchmarks/faults.py --definitions DIR
    python benchmarks/faults.py --definitions DIR --no-baselines --budget 300 --misses 300

DIR holds the published schemas of the default edition. Those of the other editions are looked for in it and
beside it, in folders named after them.
"""

import argparse
import multiprocessing
import os
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

import faults_suite  # noqa: E402
from faults_suite import Budget, Catch  # noqa: E402

from dsb_conformance.faults import FAULTS, Fault  # noqa: E402
from dsb_conformance.files.definitions import products_folder  # noqa: E402
from dsb_conformance.files.published import PublishedSchemas  # noqa: E402
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS  # noqa: E402
from dsb_conformance.model.errors import InputError  # noqa: E402
from tests.faults.control import CONTROL_FAULTS, LEARNT_FROM  # noqa: E402
from tests.support.seeded import cases_of  # noqa: E402

BUDGETS = (50, 100, 300, 1000, None)
SUITE, NAMED = "This suite", "… and names the fault's rule"
SCHEMAS, SCHEMATHESIS = "Published schemas alone", "Schemathesis"

T = TypeVar("T")
R = TypeVar("R")
Caught = dict[Budget, set[str]]
_job: tuple[Callable, list] = (print, [])


def _do(number: int) -> object:
    return _job[0](_job[1][number])


def on_all_cores(what: str, work: Callable[[T], R], items: Iterable[T]) -> list[R]:
    """Forked workers inherit the work and the items, so that only results need be picklable."""
    global _job
    _job, start = (work, list(items)), time.monotonic()
    with multiprocessing.get_context("fork").Pool(os.cpu_count()) as pool:
        results = pool.map(_do, range(len(_job[1])), chunksize=1)
    print(f"{what}: {time.monotonic() - start:.0f} s", file=sys.stderr)
    return results


def by_budget(faults: list[Fault], results: list[dict[Budget, bool]]) -> Caught:
    pairs = list(zip(faults, results, strict=True))
    return {budget: {fault.name for fault, caught in pairs if caught[budget]} for budget in results[0]}


class Measurement:
    def __init__(self, faults: list[Fault], folders: dict[str, Path], budgets: list[Budget]) -> None:
        self.faults, self.folders, self.budgets = faults, folders, budgets
        self.editions = list(dict.fromkeys(fault.edition for fault in faults))
        self.notes: list[str] = []
        self.calls: dict[str, int] = {}
        for edition in self.editions:
            cases_of(edition)
        runs = {self._run_of(fault): self._options(fault) for fault in faults}
        plans = on_all_cores("plans", lambda options: faults_suite.plans_for(options, budgets), runs.values())
        self.plans = dict(zip(runs, plans, strict=True))

    def _run_of(self, fault: Fault) -> tuple[str, bool]:
        return fault.edition, fault.needs_definitions

    def _options(self, fault: Fault) -> faults_suite.Options:
        return faults_suite.options_for(fault, self.folders.get(fault.edition))

    def suite(self) -> dict[str, Caught]:
        def catches(fault: Fault) -> dict[Budget, Catch]:
            if fault.name in LEARNT_FROM:
                return dict.fromkeys(self.budgets, Catch(failed=False, named=False))
            options, plans = self._options(fault), self.plans[self._run_of(fault)]
            return {n: faults_suite.catch(fault, replace(options, budget=n), plans[n]) for n in self.budgets}

        results = on_all_cores("suite", catches, self.faults)
        return {
            SUITE: by_budget(self.faults, [{n: one[n].failed for n in one} for one in results]),
            NAMED: by_budget(self.faults, [{n: one[n].named for n in one} for one in results]),
        }

    def schemas_alone(self) -> Caught:
        import faults_schemas

        runs = {self._run_of(fault): self._options(fault) for fault in self.faults}
        keys = [(run, budget) for run in runs for budget in self.budgets]
        sent = on_all_cores(
            "the suite's calls",
            lambda key: faults_schemas.calls_of(
                replace(runs[key[0]], budget=key[1]), self.plans[key[0]][key[1]]
            ),
            keys,
        )
        published = {edition: PublishedSchemas(self.folders[edition]) for edition in self.editions}
        replays = {
            (run, budget): faults_schemas.replay_of(calls, run[0], published[run[0]])
            for (run, budget), calls in zip(keys, sent, strict=True)
        }
        self.calls = {
            edition: len(replays[(edition, False), self.budgets[-1]].probes) for edition in self.editions
        }
        accusations = replays[(DEFAULT_EDITION, False), self.budgets[-1]].accusations
        self._note_accusations(SCHEMAS, [{"a schema error"} if errors else set() for errors in accusations])

        def catches(fault: Fault) -> dict[Budget, bool]:
            return {n: replays[self._run_of(fault), n].first_catch(fault) is not None for n in self.budgets}

        return by_budget(self.faults, on_all_cores("schemas alone", catches, self.faults))

    def schemathesis(self, seed: int) -> Caught:
        """Comes after schemas_alone, which counts the calls of the whole suite."""
        import faults_schemathesis as baseline

        caught: Caught = {budget: set() for budget in self.budgets}
        for edition in self.editions:
            folder, calls = self.folders[edition], self.calls[edition]
            subjects = baseline.subjects(folder)
            faults = [fault for fault in self.faults if fault.edition == edition]
            work = partial(baseline.measure, edition, folder, faults, -(-calls // len(subjects)), seed)
            run = baseline.in_turn(on_all_cores(f"Schemathesis, {edition}", work, subjects), seed)[:calls]
            for budget in self.budgets:
                caught[budget] |= {
                    name for share, place in run[:budget] for name in share.catches.get(place, ())
                }
            if edition == DEFAULT_EDITION:
                titles = [{title for title, _ in share.accusations[place]} for share, place in run]
                self._note_accusations(SCHEMATHESIS, titles)
        return caught

    def _note_accusations(self, baseline: str, accusations: list[set[str]]) -> None:
        kinds = Counter(kind for found in accusations for kind in found)
        self.notes.append(
            f"{baseline}: accuses the fault-free reference on {sum(map(bool, accusations)):,} of "
            f"{len(accusations):,} calls"
            + "".join(f"; {kind}: {count:,}" for kind, count in kinds.most_common())
        )


def table(lines: dict[str, Caught], faults: list[Fault], budgets: list[Budget]) -> str:
    names = {fault.name for fault in faults}

    def cell(caught: set[str]) -> str:
        return f"{len(caught & names)} ({len(caught & names) / len(names):.1%})"

    rows = [
        ["Calls", *(f"{budget:,}" if budget else "all" for budget in budgets)],
        ["---", *("---:" for _ in budgets)],
        *([line, *(cell(caught[budget]) for budget in budgets)] for line, caught in lines.items()),
    ]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def shares(lines: dict[str, Caught], faults: list[Fault]) -> dict[str, list[float]]:
    names = {fault.name for fault in faults}
    return {
        line: [len(some & names) / len(names) for some in caught.values()] for line, caught in lines.items()
    }


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    add = parser.add_argument
    add("--definitions", type=Path, metavar="DIR", required=True, help="a clone of Product-Definitions")
    add("--no-baselines", action="store_true", help="measure the suite alone, and draw no plot")
    add("--budget", type=int, action="append", metavar="N", help="measure at these budgets instead")
    add("--misses", type=int, metavar="N", help="list the seeded faults that this budget misses")
    add("--seed", type=int, default=0, help="of Schemathesis (default: %(default)s)")
    add("--plot", type=Path, default=ROOT / "docs" / "faults-caught.png", metavar="FILE")
    arguments = parser.parse_args()
    budgets = {*(arguments.budget or BUDGETS), *([] if arguments.misses is None else [arguments.misses])}
    if any(budget is not None and budget < 1 for budget in budgets):
        parser.error("a budget is at least 1")
    arguments.budgets = sorted(budgets, key=lambda budget: budget or sys.maxsize)
    try:
        products_folder(arguments.definitions, DEFAULT_EDITION)
    except InputError as error:
        parser.error(str(error))
    return arguments


def main() -> None:
    arguments = read_arguments()
    given = arguments.definitions.resolve()
    folders = {
        name: top / name for top in (given.parent, given) for name in EDITIONS if (top / name).is_dir()
    }
    if not (given / DEFAULT_EDITION).is_dir():
        folders[DEFAULT_EDITION] = given
    FAULTS.update(CONTROL_FAULTS)  # a run finds its fault by name
    faults = [fault for fault in FAULTS.values() if arguments.no_baselines or fault.edition in folders]
    measurement = Measurement(faults, folders, arguments.budgets)
    lines = measurement.suite()
    if not arguments.no_baselines:
        lines[SCHEMAS] = measurement.schemas_alone()
        lines[SCHEMATHESIS] = measurement.schemathesis(arguments.seed)

    seeded = [fault for fault in faults if fault.name not in CONTROL_FAULTS]
    control = [fault for fault in faults if fault.name in CONTROL_FAULTS]
    for title, some in (
        ("The {} seeded faults", seeded),
        ("The {} of them that fail without --strict", [fault for fault in seeded if not fault.strict]),
        (
            f"The {{}} control faults ({len(LEARNT_FROM)} that cases were written for count as missed)",
            control,
        ),
    ):
        print(f"{title.format(len(some))}:\n\n{table(lines, some, arguments.budgets)}\n")
    if len(faults) < len(FAULTS):
        print(f"Left out: {len(FAULTS) - len(faults)} faults of editions whose schemas are not beside DIR.")
    for note in measurement.notes:
        print(note)
    if arguments.misses:
        print(f"\nMissed in {arguments.misses} calls:")
        for fault in seeded:
            if fault.name not in lines[SUITE][arguments.misses]:
                print(f"  {fault.name:36} {fault.rule:17} {fault.description}")
    if not arguments.no_baselines:
        from faults_plot import draw

        calls = [budget or measurement.calls[DEFAULT_EDITION] for budget in arguments.budgets]
        panels = {
            f"{len(some)} {kind} faults": shares(lines, some)
            for kind, some in (("seeded", seeded), ("control", control))
        }
        draw(calls, panels, arguments.plot)


if __name__ == "__main__":
    main()
