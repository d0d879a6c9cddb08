"""The share of the reference's mutants that the conformance suite kills. Linux only.

    python benchmarks/mutation.py [--part NAME] [--sample N] [--out FILE] [--survivors-of FILE] [--only TEXT]

mutmut makes the mutants of validation, normalization and derivation, their tables included. Each is imported
in a forked process and is killed if a literal case (strict, any edition, the judge off) fails or crashes it.
Only the cases that reach the mutated function and get another reply are run, until the first fails.
A survivor is then compared with the unmutated engine on generated requests. It leaves the count only if
no status, record or published message differs and mutation_equivalents.toml says why none can.

A part is some asset classes: their modules are mutated, and their cases are run.

Exits with 1 if under 97% of the mutants that change behaviour are killed, or 95% for Rates and FX.
"""

import argparse
import gc
import json
import multiprocessing
import os
import pickle
import resource
import signal
import sys
import time
import tomllib
import traceback
from collections import Counter
from collections.abc import Callable
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from mutation_cases import Baseline, Verdict
from mutation_mutants import PARTS, SOURCES, Mutant, mutants

FORMAT = 1
CPU_SECONDS = 60
MEMORY = 4 << 30
EQUIVALENTS = Path(__file__).with_name("mutation_equivalents.toml")

KILLED = {
    "failed": "killed by a failing case",
    "crashed": "killed by a crash",
    "timed out": "killed by a time-out",
}
EXCUSED = {"same": "no change", "wording": "only unpublished wording"}
SURVIVED = {
    "differs": "survived, and changes behaviour",
    "unexplained": "survived; no change was found, but none is ruled out",
}

_CANARY_FILE = "derivation/__init__.py"
_CANARY = """
_derive = derive
def derive(*arguments):
    return _derive(*arguments) | {"ShortName": "canary"}
"""

# Set before the workers are forked.
baseline: Baseline
chosen: list[Mutant]


def forked(work: Callable[[], Verdict]) -> Verdict:
    """Runs in a process of its own, with bounded time and memory."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS + 5))
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(), pipe)
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        result = pipe.read()
    if os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGXCPU:
        return Verdict("timed out")
    if not result:
        raise RuntimeError("a mutant's process ended without a verdict")
    return pickle.loads(result)


@cache
def passes_unmutated(case: str, edition: str) -> bool:
    return not baseline.try_alone(baseline.reference, edition, baseline.cases[case]).result.findings


def judge(function: tuple[str, str], source: Callable[[], str]) -> Verdict:
    verdict = forked(lambda: baseline.kill(function, source()))
    if verdict.outcome == "failed" and not passes_unmutated(verdict.case, verdict.edition):
        raise RuntimeError(f"{verdict.case} fails without a mutant when it runs alone")
    if verdict.outcome == "survived":
        verdict = forked(lambda: baseline.compare(function, source()))
        if verdict.outcome == "timed out":
            return Verdict("differs", "it hangs on a generated request")
    return verdict


def judge_chosen(index: int) -> Verdict:
    mutant = chosen[index]
    return judge((mutant.file, mutant.function), mutant.source)


def check_harness() -> None:
    for addition, outcome in (("", "same"), (_CANARY, "failed")):
        source = SOURCES[_CANARY_FILE] + addition
        if (verdict := judge((_CANARY_FILE, ""), source.__str__)).outcome != outcome:
            sys.exit(f"The harness is broken: expected the outcome {outcome}, got {verdict}")


def save(path: Path | None, verdicts: dict[str, Verdict]) -> None:
    if path:
        fields = {name: verdict._asdict() for name, verdict in verdicts.items()}
        path.write_text(json.dumps({"format": FORMAT, "mutants": fields}, indent=1), "utf-8")


def earlier_kills(path: Path) -> dict[str, Verdict]:
    try:
        run = json.loads(path.read_text("utf-8"))
        if run["format"] != FORMAT:
            raise ValueError(f"its format is {run['format']}, not {FORMAT}")
        verdicts = {name: Verdict(**fields) for name, fields in run["mutants"].items()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
        sys.exit(f"{path}: not a file that --out wrote: {error}")
    return {name: verdict for name, verdict in verdicts.items() if verdict.outcome in KILLED}


def report(every: list[Mutant], verdicts: dict[str, Verdict], target: float) -> bool:
    groups = tomllib.loads(EQUIVALENTS.read_text("utf-8"))["group"]
    explained = {name: group["outcome"] for group in groups for name in group["mutants"]}
    counts: Counter[str] = Counter()
    for mutant in every:
        outcome = verdicts[mutant.name].outcome
        if outcome in EXCUSED and explained.get(mutant.name) != outcome:
            outcome = "unexplained"
        counts[outcome] += 1
        if outcome in SURVIVED:
            print(f"{outcome}: {mutant.name} [line {mutant.line}]")
    print(f"\n{len(every):5} mutants by mutmut {version('mutmut')}")
    for outcome, words in (KILLED | EXCUSED | SURVIVED).items():
        print(f"{counts[outcome]:5} {words}")
    killed, survived = (sum(counts[outcome] for outcome in kind) for kind in (KILLED, SURVIVED))
    print()
    for count, which in (
        (killed, "change behaviour"),
        (counts["failed"], "do so without a crash or time-out"),
    ):
        if total := count + survived:
            print(f"Killed {count} of the {total} mutants that {which}: {count / total:.1%}")
    return killed >= target * (killed + survived)


def main() -> int:
    global baseline, chosen
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--part", choices=PARTS, default=next(iter(PARTS)), help="default: %(default)s")
    parser.add_argument("--sample", type=int, help="only so many mutants, drawn by their names and the seed")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1, help="default: one for each core")
    parser.add_argument("--out", type=Path, help="write each mutant's verdict and evidence there, as JSON")
    parser.add_argument("--survivors-of", type=Path, help="take the kills of an earlier --out as they are")
    parser.add_argument("--only", default="", help="only the mutants with this text in their name")
    parser.add_argument("--requests", type=int, default=45_000, help="how many to generate")
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    if given.jobs < 1 or given.requests < 0:
        parser.error("--jobs must be at least 1, and --requests at least 0")
    if given.sample is not None and given.sample < 1:
        parser.error("--sample must be at least 1")
    if given.out and (given.out.is_dir() or not os.access(given.out.parent, os.W_OK)):
        parser.error(f"--out: cannot write {given.out}")
    started = time.monotonic()
    verdicts = earlier_kills(given.survivors_of) if given.survivors_of else {}
    part = PARTS[given.part]
    every = [mutant for mutant in mutants(part.files) if given.only in mutant.name]
    if not every:
        parser.error(f"--only: no mutant has {given.only!r} in its name")
    if given.sample:
        print(f"Drawing {min(given.sample, len(every))} of {len(every)} mutants.")
        every = sorted(every, key=lambda one: sha256(f"{given.seed} {one.name}".encode()).digest())
        every = every[: given.sample]
    chosen = [mutant for mutant in every if mutant.name not in verdicts]
    # A collection would copy the pages that the forked processes share.
    gc.disable()
    baseline = Baseline(part.offers, given.requests, given.seed)
    accepted = sum(probe.answer.status == 200 for probe in baseline.more)
    print(f"Unmutated, the reference passes {baseline.cases_run} cases with {len(baseline.own)} requests,")
    print(f"and accepts {accepted} of {len(baseline.more)} generated requests.", flush=True)
    check_harness()
    with multiprocessing.get_context("fork").Pool(given.jobs) as pool:
        for index, verdict in enumerate(pool.imap(judge_chosen, range(len(chosen)))):
            verdicts[chosen[index].name] = verdict
            if index % 100 == 99:
                print(f"{index + 1} of {len(chosen)}, {time.monotonic() - started:.0f} s", file=sys.stderr)
                save(given.out, verdicts)
    save(given.out, verdicts)
    reached = report(every, verdicts, part.target)
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    cpu = time.process_time() + children.ru_utime + children.ru_stime
    print(f"Ran {len(chosen)} mutants in {time.monotonic() - started:.0f} s ({cpu:.0f} s of CPU).")
    return 0 if reached else 1


if __name__ == "__main__":
    sys.exit(main())
