"""How many causes the report gives for one fault, and for two unrelated ones.

    python benchmarks/causes.py [--sets seeded control further unseen] [--pairs N] [--keep DIR]

Each fault runs the whole suite without the properties, as `run --allow-create` would. To save time, the calls
of a fault-free run are replayed first, and only the cases whose replies differ are run.
"""

import pickle
import random
import sys
from argparse import ArgumentParser
from collections import Counter
from fnmatch import fnmatchcase
from functools import cache
from importlib import import_module
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from faults_suite import is_usual
from msgspec import structs

from dsb_conformance import faults
from dsb_conformance.cases import suite
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.faults.fault import Change, Fault
from dsb_conformance.model.results import CaseResult
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.planning.plan import Plan, make_plan
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget
from dsb_conformance.verdict.causes import Cause, causes_of
from dsb_conformance.verdict.decision import decide
from dsb_conformance.verdict.known_failures import KnownFailures
from dsb_conformance.verdict.refused_templates import gathered
from dsb_conformance.verdict.summing import summed_up
from tests.support.seeded import cases_of, timeless

OFFERS = ("Commodities.*", "Other.*")


@cache
def _right_run(edition: str) -> tuple[Plan, list[CaseRun]]:
    options = Options(edition=edition, offers=OFFERS)
    plan = make_plan(cases_of(edition), options, may_create=True)
    context = plan.context(options, Client(ReferenceTarget.open(options), options))
    return plan, [direct.try_case(case, context) for case in plan.takes(cases_of(edition))]


def _reaches(fault: Fault, templates: tuple[str, ...]) -> bool:
    products = {name.removesuffix(".UPI") for name in templates}
    names = [f"{product}.{level}" for product in products for level in ("ISIN", "UPI")]
    everywhere = any(change.api or change.codes is not Change.codes for change in fault.changes)
    return everywhere or not names or any("Swaption" in name or fnmatchcase(name, fault.on) for name in names)


def differing_results(fault: Fault) -> list[CaseResult]:
    faults.FAULTS.setdefault(fault.name, fault)
    options = Options(edition=fault.edition, fault=fault.name, strict=fault.strict, offers=OFFERS)
    plan, right = _right_run(fault.edition)
    replayed = ReferenceTarget.open(options)
    differs = cache(lambda call, reply: timeless(replayed.exchange(call).reply) != timeless(reply))
    cases = [
        run.case
        for run in right
        if _reaches(fault, run.case.templates) and any([differs(*pair) for pair in run.calls])  # noqa: C419
    ]
    return list(direct.results(cases, plan.context(options, Client(ReferenceTarget.open(options), options))))


@cache
def _empty_run(edition: str):
    options = Options(edition=edition)
    return summed_up([], suite.load(), options, Client(ReferenceTarget.open(options), options))


def causes(fault: Fault, keep: Path | None) -> list[Cause]:
    kept = keep and keep / f"{fault.name}.pickle"
    results = pickle.loads(kept.read_bytes()) if kept and kept.exists() else differing_results(fault)
    if kept and not kept.exists():
        kept.write_bytes(pickle.dumps(results))
    by_id = {run.case.info.id: run.result for run in _right_run(fault.edition)[1]}
    by_id |= {result.case.id: result for result in results}
    run = structs.replace(_empty_run(fault.edition), results=gathered(list(by_id.values())))
    return [cause for cause in causes_of(run, decide(run, KnownFailures())) if cause.status == "failed"]


def _pairs(single: list[Fault], count: int) -> list[Fault]:
    """Each has one cause alone. They come from different modules, and break different rules."""
    subject = {fault.name: module for module in faults.SUBJECTS for fault in module.FAULTS}
    plain = [one for one in single if one.name in subject and not one.strict and one.edition == "2025-05"]
    pick, pairs = random.Random(0), {}
    while len(pairs) < count:
        a, b = pick.sample(plain, 2)
        apis = sum(bool(change.api) for change in (*a.changes, *b.changes))
        if a.on == b.on and subject[a.name] is not subject[b.name] and a.rule != b.rule and apis < 2:
            name = f"{a.name}+{b.name}"
            pairs[name] = Fault(name, a.rule, "", *a.changes, *b.changes, on=a.on, editions=(a.edition,))
    return list(pairs.values())


def measure(name: str, some: list[Fault], keep: Path | None, wanted: int) -> list[Fault]:
    counts = {}
    for fault in some:
        found = causes(fault, keep)
        counts[fault] = len(found)
        if found and len(found) != wanted:
            told = [(f.rule, f.kind, f.subject, len(c.cases)) for c in found for f in [c.closest.finding]]
            print(f"  {fault.name}: {len(found)} {told[:6]}", file=sys.stderr, flush=True)
    tally = Counter(min(count, 3) for count in counts.values() if count)
    shares = ", ".join(f"{tally[n]} ({tally[n] / tally.total():.1%}) give {n}" for n in (1, 2, 3))
    print(f"{name}: of {tally.total()} caught, {shares} or more", flush=True)
    return [fault for fault, count in counts.items() if count == 1]


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--sets", nargs="*", default=["seeded", "unseen"])
    parser.add_argument("--pairs", type=int, default=40)
    parser.add_argument("--keep", type=Path, help="a folder that keeps each fault's results for the next run")
    arguments = parser.parse_args()
    for name in arguments.sets:
        known = (
            faults.FAULTS
            if name == "seeded"
            else vars(import_module(f"tests.faults.{name}"))[f"{name.upper()}_FAULTS"]
        )
        some = [
            fault
            for fault in known.values()
            if not fault.needs_definitions and is_usual(fault) and "fix-" not in fault.name
        ]
        single = measure(name, some, arguments.keep, 1)
        if name == "seeded" and arguments.pairs:
            measure("pairs", _pairs(single, arguments.pairs), arguments.keep, 2)


if __name__ == "__main__":
    main()
