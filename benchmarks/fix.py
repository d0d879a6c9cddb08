"""The suite over FIX against the suite over REST: the time of a full run, and the seeded faults caught.

python -m benchmarks.fix [--part time|faults] [--pairs N] [--definitions DIR] [-- OPTIONS OF run]
"""

import json
import re
import resource
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import replace
from itertools import islice
from pathlib import Path
from statistics import median
from typing import NamedTuple

from dsb_conformance.cases.case import Case
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.faults import FAULTS, Fault
from dsb_conformance.model.wire import dumps
from dsb_conformance.options import Options
from dsb_conformance.planning.direct import try_case
from dsb_conformance.reference import open_acceptor, open_api
from dsb_conformance.targets import Client, open_client
from dsb_conformance.targets.reference import ReferenceTarget
from dsb_reference.service import server
from dsb_reference.service.gate import Gate
from tests.support.seeded import cases_of, likeliest_first
from tests.support.serve import fix_address, serve_process

CATCHERS = 3
"""Of the cases that catch a fault over REST, the first few are tried over FIX."""
OUTCOMES = CAUGHT, MISSED, INCOMPLETE, REST_ALONE, NO_SUCH_CALL = (
    "caught",
    "MISSED",
    "answered with 560=4, so incomplete",
    "in what only a REST reply holds",
    "in a call that FIX lacks",
)


class Timing(NamedTuple):
    seconds: float
    cpu: float
    """Of the suite and the service together."""
    calls: int
    cases: int


def _cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(interface: str, options: list[str]) -> Timing:
    before = _cpu()
    with tempfile.TemporaryDirectory() as out, serve_process("--fix-port", 0) as (service, rest):
        url = fix_address(service) if interface == "FIX" else rest
        command = [
            sys.executable,
            "-m",
            "dsb_conformance",
            "run",
            "--url",
            url,
            "--allow-create",
            "--out",
            out,
        ]
        start = time.monotonic()
        subprocess.run([*command, *options], check=True, capture_output=True)
        seconds = time.monotonic() - start
        report = json.loads(Path(out, "report.json").read_bytes())
    return Timing(seconds, _cpu() - before, report["requests"], report["counts"]["passed"])


def compare_times(pairs: int, options: list[str]) -> None:
    """The two runs of a pair go side by side, so that whatever else the machine does slows both."""
    with ProcessPoolExecutor(2) as pool:
        runs = [list(pool.map(timed, ("REST", "FIX"), (options, options))) for _ in range(pairs)]
    rest, fix = (Timing(*map(median, zip(*side, strict=True))) for side in zip(*runs, strict=True))
    for name, run in (("REST", rest), ("FIX", fix)):
        print(
            f"{name:5}{run.cases:.0f} cases, {run.calls:.0f} calls {run.seconds:6.1f} s, CPU {run.cpu:.1f} s"
        )
    print(f"FIX / REST: {fix.seconds / rest.seconds:.2f} of the time, {fix.cpu / rest.cpu:.2f} of the CPU")


@contextmanager
def over_fix(options: Options, fault: str | None) -> Iterator[RunContext]:
    api = open_api(options.edition, options.definitions, fault=fault)
    with server.listen("127.0.0.1", 0) as listener, closing(api.store):
        options = replace(options, url=f"fix://127.0.0.1:{listener.getsockname()[1]}", retries=0)
        with open_acceptor(api, Gate()).listening(listener):
            client = open_client(options, None)
            yield RunContext(options, client)
            client.close(finished=True)


def _fails(case_run: CaseRun) -> bool:
    return any(finding.outcome == "failed" for finding in case_run.result.findings)


def _answers(case_run: CaseRun) -> list[object]:
    return [
        (reply.status, re.sub(rb'"LastUpdateDateTime":"[^"]*"', b"", dumps(reply.envelope)))
        for _, reply in case_run.calls
    ]


def _outcome(fault: Fault, case: Case, options: Options) -> str:
    with over_fix(options, fault.name) as context:
        faulty = try_case(case, context)
    if _fails(faulty):
        return CAUGHT
    if why := faulty.result.left_out:
        return INCOMPLETE if why.kind == "not-reached" else NO_SUCH_CALL
    with over_fix(options, None) as context:
        return REST_ALONE if _answers(try_case(case, context)) == _answers(faulty) else MISSED


def outcome_over_fix(fault: Fault, definitions: Path | None) -> str:
    if fault.needs_definitions and not definitions:
        return "not tried without --definitions"
    options = Options(edition=fault.edition, strict=fault.strict, allow_create=True)
    options = replace(options, definitions=definitions if fault.needs_definitions else None)
    rest = RunContext(options, Client(ReferenceTarget.open(replace(options, fault=fault.name)), options))
    cases = likeliest_first(fault, cases_of(fault.edition))
    outcomes = set()
    for case in islice((case for case in cases if _fails(try_case(case, rest))), CATCHERS):
        outcomes.add(_outcome(fault, case, options))
        if CAUGHT in outcomes:
            break
    return next((each for each in OUTCOMES if each in outcomes), "not caught over REST either")


def compare_faults(definitions: Path | None) -> None:
    groups: dict[str, list[str]] = defaultdict(list)
    for fault in FAULTS.values():
        own = "of FIX itself, " * fault.rule.startswith("FIX-")
        groups[own + outcome_over_fix(fault, definitions)].append(fault.name)
    for outcome, names in groups.items():
        print(f"{len(names):4} {outcome}" + ("" if outcome.endswith(CAUGHT) else f": {', '.join(names)}"))


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--part", choices=("time", "faults"))
    parser.add_argument("--pairs", type=int, default=3, help="of runs; the median is given")
    parser.add_argument(
        "--definitions", type=Path, help="for the faults that only the published schemas show"
    )
    parser.add_argument("options", nargs="*")
    arguments = parser.parse_args()
    if arguments.part != "faults":
        compare_times(arguments.pairs, arguments.options)
    if arguments.part != "time":
        compare_faults(arguments.definitions)


if __name__ == "__main__":
    main()
