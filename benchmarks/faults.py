"""Faults caught against calls spent, by the suite and two baselines. See docs/figures.md.

    python benchmarks/faults.py --definitions DIR
    python benchmarks/faults.py --no-baselines --set control --budget 250 --misses 250

DIR holds the published schemas of the default edition. Those of the other editions are looked for in it and
beside it, in folders named after them.
"""

import argparse
import gc
import multiprocessing
import os
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

import faults_suite  # noqa: E402
from faults_suite import Budget, Recording, is_usual  # noqa: E402

from dsb_conformance.faults import FAULTS, Fault  # noqa: E402
from dsb_conformance.files.definitions import products_folder  # noqa: E402
from dsb_conformance.files.published import PublishedSchemas  # noqa: E402
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS  # noqa: E402
from dsb_conformance.model.errors import InputError  # noqa: E402

BUDGETS = (50, 100, 250, 1000, None)
MORE = "rates-fx"
"""The seeded faults that show only under --offers '*'. They have no baselines, and are not in the plot."""
SETS = ("seeded", "control", "further", "unseen", MORE)
SUITE, SCHEMAS, SCHEMATHESIS = "This suite", "Published schemas alone", "Schemathesis"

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
    # Otherwise each worker spends most of its time collecting the parent's recordings, which all stay.
    gc.freeze()
    gc.enable()
    with multiprocessing.get_context("fork").Pool(os.cpu_count()) as pool:
        results = pool.map(_do, range(len(_job[1])), chunksize=1)
    print(f"{what}: {time.monotonic() - start:.0f} s", file=sys.stderr)
    return results


def by_budget(faults: list[Fault], results: list[dict[Budget, bool]]) -> Caught:
    pairs = list(zip(faults, results, strict=True))
    return {budget: {fault.name for fault, caught in pairs if caught[budget]} for budget in results[0]}


def read_set(name: str) -> tuple[list[Fault], tuple[str, ...]]:
    """Its faults, and those of them that a case was written for. A set that is not there is empty."""
    if name in ("seeded", MORE):
        # The runs are over REST, where no fault of the FIX interface shows.
        over_rest = (one for one in FAULTS.values() if not one.name.startswith("fix-"))
        return [one for one in over_rest if is_usual(one) == (name == "seeded")], ()
    if not (ROOT / "tests" / "faults" / name / "__init__.py").is_file():
        return [], ()
    module = import_module(f"tests.faults.{name}")
    return list(getattr(module, f"{name.upper()}_FAULTS").values()), getattr(module, "LEARNT_FROM", ())


class Measurement:
    def __init__(self, faults: list[Fault], folders: dict[str, Path], budgets: list[Budget]) -> None:
        self.faults, self.folders, self.budgets = faults, folders, budgets
        self.usual_faults = list(filter(is_usual, faults))
        self.editions = list(dict.fromkeys(fault.edition for fault in self.usual_faults))
        self.notes: list[str] = []
        examples = {self._run_of(one): one for one in faults}
        runs = {run: faults_suite.options_for(one, folders.get(one.edition)) for run, one in examples.items()}
        self.recordings = {run: Recording(options, budgets) for run, options in runs.items()}
        self._usual = {run[0]: self.recordings[run] for run in sorted(runs, reverse=True) if not run[2]}
        self.calls = {edition: recording.calls for edition, recording in self._usual.items()}

    def _run_of(self, fault: Fault) -> tuple[str, bool, bool]:
        return fault.edition, fault.needs_definitions, not is_usual(fault)

    def suite(self, learnt_from: set[str]) -> Caught:
        def catches(fault: Fault) -> dict[Budget, bool]:
            if fault.name in learnt_from:
                return dict.fromkeys(self.budgets, False)
            return self.recordings[self._run_of(fault)].catches(fault)

        return by_budget(self.faults, on_all_cores("suite", catches, self.faults))

    def schemas_alone(self) -> Caught:
        import faults_schemas

        replays, ends = {}, {}
        for edition in self.editions:
            calls, ends[edition] = faults_schemas.calls_of(self._usual[edition])
            replays[edition] = faults_schemas.replay_of(
                calls, edition, PublishedSchemas(self.folders[edition])
            )
        if replay := replays.get(DEFAULT_EDITION):
            self._note_accusations(
                SCHEMAS, [{"a schema error"} if one else set() for one in replay.accusations]
            )

        def catches(fault: Fault) -> dict[Budget, bool]:
            place = replays[fault.edition].first_catch(fault)
            return {n: place is not None and place < end for n, end in ends[fault.edition].items()}

        return by_budget(self.usual_faults, on_all_cores("schemas alone", catches, self.usual_faults))

    def schemathesis(self, seed: int) -> Caught:
        import faults_schemathesis as baseline

        caught: Caught = {budget: set() for budget in self.budgets}
        for edition in self.editions:
            folder, calls = self.folders[edition], self.calls[edition]
            subjects = baseline.subjects(folder)
            faults = [fault for fault in self.usual_faults if fault.edition == edition]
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
    add("--definitions", type=Path, metavar="DIR", help="a clone of Product-Definitions, for the baselines")
    add("--set", choices=SETS, action="append", dest="sets", help="measure these sets of faults alone")
    add("--no-baselines", action="store_true", help="measure the suite alone, and draw no plot")
    add("--budget", type=int, action="append", metavar="N", help="measure at these budgets instead")
    add("--misses", type=int, metavar="N", help="list the faults that this budget misses")
    add("--seed", type=int, default=0, help="of Schemathesis (default: %(default)s)")
    add("--plot", type=Path, default=ROOT / "docs" / "faults-caught.png", metavar="FILE")
    arguments = parser.parse_args()
    budgets = {*(arguments.budget or BUDGETS), *([] if arguments.misses is None else [arguments.misses])}
    if any(budget is not None and budget < 1 for budget in budgets):
        parser.error("a budget is at least 1")
    arguments.budgets = sorted(budgets, key=lambda budget: budget or sys.maxsize)
    if not (arguments.definitions or arguments.no_baselines):
        parser.error("give --definitions, or --no-baselines")
    try:
        if arguments.definitions:
            products_folder(arguments.definitions, DEFAULT_EDITION)
    except InputError as error:
        parser.error(str(error))
    return arguments


def folders_at(given: Path) -> dict[str, Path]:
    folders = {
        name: top / name for top in (given.parent, given) for name in EDITIONS if (top / name).is_dir()
    }
    return folders if (given / DEFAULT_EDITION).is_dir() else folders | {DEFAULT_EDITION: given}


def main() -> None:
    arguments = read_arguments()
    folders = folders_at(arguments.definitions.resolve()) if arguments.definitions else {}
    sets: dict[str, list[Fault]] = {}
    learnt_from: set[str] = set()
    for name in (name for name in SETS if name in (arguments.sets or SETS)):
        every, learnt = read_set(name)
        if some := [
            one
            for one in every
            if one.edition in folders or (arguments.no_baselines and not one.needs_definitions)
        ]:
            sets[name] = some
        if len(some) < len(every):
            print(f"Left out: {len(every) - len(some)} {name} faults that need schemas which were not given.")
        if learnt:
            print(f"Counted as missed: {len(learnt)} {name} faults that cases were written for.")
        learnt_from.update(learnt)
    faults = [fault for some in sets.values() for fault in some]
    if not faults:
        sys.exit("error: there are no such faults")
    for fault in faults:
        # A run finds its fault by name.
        if FAULTS.setdefault(fault.name, fault) is not fault:
            sys.exit(f"error: two faults are named {fault.name}")
    gc.disable()  # until the first workers start
    measurement = Measurement(faults, folders, arguments.budgets)
    lines = {SUITE: measurement.suite(learnt_from)}
    has_baselines = bool(measurement.usual_faults) and not arguments.no_baselines
    if has_baselines:
        lines[SCHEMAS] = measurement.schemas_alone()
        lines[SCHEMATHESIS] = measurement.schemathesis(arguments.seed)

    for name, some in sets.items():
        print(f"\nThe {len(some)} {name} faults, of which {sum(one.strict for one in some)} need --strict:")
        print(f"\n{table({SUITE: lines[SUITE]} if name == MORE else lines, some, arguments.budgets)}\n")
        for fault in some if arguments.misses else ():
            if fault.name not in lines[SUITE][arguments.misses]:
                print(f"  missed in {arguments.misses}: {fault.name:36} {fault.rule:17} {fault.description}")
    for edition, calls in measurement.calls.items() if None in arguments.budgets else ():
        print(f"All of {edition}, on the usual templates, is {calls:,} calls.")
    for note in measurement.notes:
        print(note)
    if has_baselines:
        sets.pop(MORE, None)
        from faults_plot import draw

        calls = [budget or measurement.calls[DEFAULT_EDITION] for budget in arguments.budgets]
        draw(calls, {f"{len(s)} {name} faults": shares(lines, s) for name, s in sets.items()}, arguments.plot)


if __name__ == "__main__":
    main()
