"""The speed and memory of `derive` and `audit`, each as a ratio within one run. Linux only.

    python benchmarks/offline.py --definitions DIR --reference-data DIR

Without those folders it runs on the built-in lists and the reference's own schemas, and says so.
"""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

from jsonschema import Draft4Validator
from referencing import Registry, Resource

from dsb_conformance.files.definitions import products_folder, read_schema
from dsb_conformance.model import fixtures, wire
from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.model.wire import Record
from dsb_conformance.reference import open_engine
from dsb_reference.engine import Engine, Instrument
from dsb_reference.identifiers import allocate
from dsb_reference.refusal import Refusal

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.support.flat_tables import flattened, write_csv
from tests.support.random_requests import draw

COMMAND = [sys.executable, "-m", "dsb_conformance"]
PARSE_AND_WRITE = (
    "import json, sys\nopen(1, 'w').writelines(json.dumps(json.loads(x)) + '\\n' for x in open(sys.argv[1]))"
)
REFUSED_SHARE = 0.02
UPI_SHARE = 0.15
INSTRUMENTS = 20_000
TURNS = 3
ISSUED = datetime(2025, 6, 2)

Validators = dict[str, Draft4Validator]


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak of the resident memory of all its processes together."""


def measure(command: list[str | Path], *, one_core: bool = False) -> Usage:
    cores = {min(os.sched_getaffinity(0))} if one_core else os.sched_getaffinity(0)
    before, began, peak = os.times(), time.perf_counter(), 0
    with subprocess.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, preexec_fn=lambda: os.sched_setaffinity(0, cores)
    ) as process:
        while process.poll() is None:
            peak = max(peak, resident_bytes(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.01 if time.perf_counter() - began < 1 else 0.1)
    seconds, after = time.perf_counter() - began, os.times()
    if process.returncode:
        sys.exit(f"{command} ended with {process.returncode}")
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Usage(seconds, cpu, peak / 1e6)


def resident_bytes(pid: int | str) -> int:
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return 0
    return own + sum(map(resident_bytes, children))


def with_long_list_shuffled(chance: random.Random, node: Record) -> Record:
    if len(node.get("enum", ())) > 30:
        chance.shuffle(node["enum"])
    return node


def draw_requests(engine: Engine, count: int) -> tuple[list[Record], list[Instrument]]:
    """Seeded draws from the schemas of the commodity and multi-asset templates, but for swaptions."""
    chance, families = random.Random(0), ("Request.Commodities.", "Request.Other.")
    schemas = {n: s for n, s in engine.schemas().items() if n.startswith(families) and "Swaption" not in n}
    # `draw` favours a list's first codes, which jsonschema would find at once.
    schemas = json.loads(json.dumps(schemas), object_hook=partial(with_long_list_shuffled, chance))
    levels = [[s for name, s in schemas.items() if name.endswith(".UPI") == upi] for upi in (False, True)]
    requests, instruments = [], []
    while len(requests) < count:
        schema = chance.choice(levels[chance.random() < UPI_SHARE])
        may_be_refused = chance.random() < REFUSED_SHARE
        for _ in range(200):
            request = draw(chance, schema)
            try:
                instrument = engine.resolve(request)
            except Refusal:
                if may_be_refused:
                    break
            else:
                if not may_be_refused:
                    instruments += [instrument] * (len(instruments) < INSTRUMENTS)
                    break
        requests.append(request)
    return requests, instruments


def write_records(path: Path, engine: Engine, instruments: list[Instrument], count: int) -> None:
    """Each ISIN is another instrument, by its multiplier. A UPI may recur, as over several days."""
    parents = [allocate("UPI", engine.parent(i).key) if i.level == "ISIN" else "" for i in instruments]
    with path.open("wb") as file:
        for number, (instrument, parent) in enumerate(
            islice(cycle(zip(instruments, parents, strict=True)), count), 1
        ):
            if parent:
                instrument = replace(
                    instrument, attributes=instrument.attributes | {"PriceMultiplier": number}
                )
            identifier = allocate(instrument.level, str(number) if parent else instrument.key)
            file.write(wire.dumps(engine.record(instrument, identifier, parent, ISSUED)) + b"\n")


def validators(engine: Engine, definitions: str | None) -> Validators:
    """The schemas as published. Reading them and building each validator once is not timed."""
    if not definitions:
        return {name: Draft4Validator(schema) for name, schema in engine.schemas().items()}
    products = products_folder(definitions, DEFAULT_EDITION)
    codesets = {f"../../codesets/{path.name}": read_schema(path) for path in products.glob("codesets/*.json")}
    registry = (
        Registry().with_resources((name, Resource.from_contents(s)) for name, s in codesets.items()).crawl()
    )
    return {
        path.stem: Draft4Validator(read_schema(path), registry=registry)
        for asset_class in ("Commodities", "Other")
        for path in products.glob(f"*/{asset_class}/Request.*.json")
    }


def seconds_to_validate(lines: list[bytes], by_name: Validators) -> float:
    requests = [json.loads(line) for line in lines]
    names = [
        "Request.{AssetClass}.{InstrumentType}.{UseCase}.{Level}".format(**r["Header"]) for r in requests
    ]
    began = time.process_time()
    for name, request in zip(names, requests, strict=True):
        by_name[name].is_valid(request)
    return time.process_time() - began


def report(label: str, text: str, met: bool | None = None) -> None:
    print(f"{label:<34}{text}{'' if met is None else '   met' if met else '   MISSED'}", flush=True)


def warm_up(folder: Path, requests: list[Record], lists: list[str]) -> None:
    """Compiles the byte code, which would otherwise flatter the larger of the two audits."""
    (folder / "few.json").write_bytes(wire.dumps(requests))
    with (folder / "few.records").open("wb") as replies:
        subprocess.run([*COMMAND, "derive", folder / "few.json", *lists], stdout=replies, check=True)
    measure([*COMMAND, "audit", folder / "few.records", "--out", folder])


def time_start_up(folder: Path, request: Record) -> None:
    (folder / "one.json").write_bytes(wire.dumps(request))
    commands = {
        "python -c pass": [sys.executable, "-c", "pass"],
        "--help": [*COMMAND, "--help"],
        "derive, one request": [*COMMAND, "derive", folder / "one.json"],
    }
    for label, command in commands.items():
        report(label, f"{statistics.median(measure(command).cpu_seconds for _ in range(5)):.2f} s of CPU")


def time_derive(
    folder: Path, requests: list[Record], lists: list[str], by_name: Validators, sample: int | None
) -> None:
    path, lines = folder / "requests.jsonl", [wire.dumps(request) + b"\n" for request in requests]
    path.write_bytes(b"".join(lines))
    report("requests", f"{len(lines):,}, of which {len(set(lines)):,} differ")
    sampled = lines[:sample]
    derive = plain = baseline = 0.0
    # In turns, so that a change in the machine's speed falls on all three alike.
    for turn in range(TURNS):
        derive += measure([*COMMAND, "derive", path, *lists], one_core=True).cpu_seconds / TURNS
        plain += measure([sys.executable, "-c", PARSE_AND_WRITE, path], one_core=True).cpu_seconds / TURNS
        baseline += seconds_to_validate(sampled[turn::TURNS], by_name) * len(lines) / len(sampled)
    scaled = f", scaled from the first {len(sampled):,}" if len(sampled) < len(lines) else ""
    report("derive, one core, with start-up", f"{derive:.1f} s of CPU")
    report("jsonschema, validation alone", f"{baseline:.1f} s of CPU{scaled}")
    report(
        "derive against jsonschema",
        f"{baseline / derive:.1f} times as fast; target 10",
        baseline >= 10 * derive,
    )
    report("derive against parse and write", f"{derive / plain:.1f} times as long as {plain:.1f} s")


def check_passed(folder: Path, count: int) -> None:
    if (passed := json.loads((folder / "audit.json").read_bytes())["records"]["passed"]) != count:
        sys.exit(f"only {passed} of {count} records passed")


def time_audit(
    folder: Path, engine: Engine, instruments: list[Instrument], lists: list[str], count: int
) -> None:
    def audit(size: int) -> Usage:
        usage = measure([*COMMAND, "audit", folder / f"{size}.records", "--out", folder, *lists])
        check_passed(folder, size)
        return usage

    tenth = count // 10
    for size in (tenth, count):
        write_records(folder / f"{size}.records", engine, instruments, size)
    # The small file is audited before and after the large one, as the machine's speed drifts.
    before = [audit(tenth) for _ in range(TURNS)]
    large = audit(count)
    after = [audit(tenth) for _ in range(TURNS)]
    small = Usage(*map(statistics.mean, zip(*before, *after, strict=True)))
    for size, usage in ((tenth, small), (count, large)):
        cores = usage.cpu_seconds / usage.seconds
        report(
            f"audit, {size:,} records", f"{usage.seconds:.1f} s, {cores:.1f} cores, {usage.megabytes:.0f} MB"
        )
    growth = large.seconds / small.seconds
    report("audit, ten times the records", f"{growth:.1f} times as long; target 11", growth <= 11)
    report("audit, all processes' memory", f"{large.megabytes:.0f} MB; target 300", large.megabytes < 300)


def compare_tables(
    folder: Path,
    engine: Engine,
    requests: list[Record],
    instruments: list[Instrument],
    lists: list[str],
    count: int,
) -> None:
    """The same values as JSON Lines and as CSV. A quarter as many show whether memory grows."""

    def usage(command: str, lines: list[bytes], form: str, *options: str | Path) -> Usage:
        path = folder / f"values.{form}"
        if form == "csv":
            write_csv(path, lambda: (flattened(wire.loads(line), "_") for line in lines))
        else:
            path.write_bytes(b"\n".join(lines))
        used = measure([*COMMAND, command, path, *options, *lists])
        if command == "audit":
            check_passed(folder, len(lines))
        return used

    write_records(folder / "table.records", engine, instruments, count)
    records = (folder / "table.records").read_bytes().splitlines()
    asked = list(islice(cycle(map(wire.dumps, requests)), count))
    for command, lines, options in (
        ("audit", records, ["--out", str(folder), "--jobs", "1"]),
        ("derive", asked, ["--out", str(folder / "answered.csv")]),
    ):
        plain, table = (usage(command, lines, form, *options) for form in ("jsonl", "csv"))
        quarter = usage(command, lines[: count // 4], "csv", *options)
        ratio = table.megabytes / plain.megabytes
        report(
            f"{command}, {count:,} rows of CSV",
            f"{ratio:.2f} times the {plain.megabytes:.0f} MB of JSON Lines; target 1.1",
            ratio <= 1.1,
        )
        report(
            "  against a quarter of the rows", f"{table.megabytes / quarter.megabytes:.2f} times the memory"
        )
        report("  CPU against JSON Lines", f"{table.cpu_seconds / plain.cpu_seconds:.1f} times as long")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--definitions", metavar="DIR")
    parser.add_argument("--reference-data", metavar="DIR")
    parser.add_argument("--requests", metavar="N", type=int, default=100_000)
    parser.add_argument(
        "--baseline-sample", metavar="N", type=int, help="time jsonschema on the first N only"
    )
    parser.add_argument("--records", metavar="N", type=int, default=1_000_000, help="0 leaves audit out")
    parser.add_argument("--rows", metavar="N", type=int, default=40_000, help="0 leaves CSV out")
    options = parser.parse_args()
    given = {"--definitions": options.definitions, "--reference-data": options.reference_data}
    lists = [word for option, folder in given.items() if folder for word in (option, folder)]
    report(
        "code lists", "full" if all(given.values()) else "NOT the full ones, which the targets are set for"
    )
    engine = open_engine(DEFAULT_EDITION, options.definitions, options.reference_data)
    requests, instruments = draw_requests(engine, options.requests)
    with tempfile.TemporaryDirectory() as name:
        # An installed package has its byte code, whatever this shell says.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(name, "byte-code"))
        warm_up(Path(name), requests[:500], lists)
        time_start_up(Path(name), fixtures.request("Commodities.Swap.Swap", DEFAULT_EDITION))
        time_derive(
            Path(name), requests, lists, validators(engine, options.definitions), options.baseline_sample
        )
        if options.records:
            time_audit(Path(name), engine, instruments, lists, options.records)
        if options.rows:
            compare_tables(Path(name), engine, requests, instruments, lists, options.rows)


if __name__ == "__main__":
    main()
