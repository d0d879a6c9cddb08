"""What `run --explore` finds in 3,000 calls, and the memory of `run --requests`. Linux only.

python benchmarks/traffic.py explore [--seeds 10]
python benchmarks/traffic.py requests [--count 100000]
"""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
from collections import Counter
from hashlib import sha256
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from dsb_conformance.model import fixtures, offers, wire
from tests.support import traffic, trials

CALLS = 3_000
OFFERS = ("Commodities.*", "Other.*")
FAULT = "full-name-lacks-sub-product"


def one_in_400(salt):
    """Whatever the distribution of the requests."""

    def shows(record):
        text = json.dumps([salt, record["Header"], record["Attributes"]], sort_keys=True)
        return int.from_bytes(sha256(text.encode()).digest()) % 400 == 0

    return shows


def having(**values):
    return lambda record: all(
        str((record["Header"] | record["Attributes"]).get(key)).endswith(value)
        for key, value in values.items()
    )


# Each has a subject of its own, by which its finding is known.
RARE_FAULTS = {
    "a wrong short name, by hash": (one_in_400("a"), "Derived.ShortName"),
    "a wrong CFI, by hash": (one_in_400("b"), "Derived.ClassificationType"),
    "a refusal, by hash": (one_in_400("c"), "valid request"),
    "an expiry on 15 August": (having(ExpiryDate="08-15"), "Attributes.ExpiryDate"),
    "an ISIN in NOK": (having(NotionalCurrency="NOK", Level="Reporting"), "Derived.FullName"),
    "a plain option's UPI on paper": (
        having(UseCase="Option", Level="UPI", BaseProduct="PAPR"),
        "Derived.UnderlierName",
    ),
}


def faulty():
    """All the faults at once, so that shrinking one takes calls from finding the others."""

    def alter(call, envelope):
        if record := call.body and envelope.get("record"):
            for subject in [subject for shows, subject in RARE_FAULTS.values() if shows(record)]:
                if subject == "valid request":
                    traffic.refuse(envelope)
                else:
                    section, key = subject.split(".")
                    record[section][key] = record[section][key][:-1] + "Z"

    return trials.reference(alter=alter)


def explore(seeds):
    found = Counter()
    for seed in range(seeds):
        subjects = {
            each.subject
            for each in traffic.findings(traffic.run(faulty(), explore=CALLS, seed=seed, offers=OFFERS))
        }
        found.update(name for name, (_, subject) in RARE_FAULTS.items() if subject in subjects)
    # How rare a fault is comes from another seed on a right target, where no shrinking piles up failures.
    right = trials.reference()
    traffic.run(right, explore=10 * CALLS, seed=seeds, offers=OFFERS)
    records = [reply.record for _, reply in right.exchanges if reply.record]
    for name, (shows, _) in RARE_FAULTS.items():
        rarity = len(records) / sum(map(shows, records))
        print(
            f"{name}: on 1 record in {rarity:.0f}; found by {found[name]} of {seeds} seeds in {CALLS:,} calls"
        )


def peak_megabytes(folder, count):
    """On distinct requests of every ISIN template but the swaption, against a target that fails some."""
    templates = [name for name in sorted(offers.offered(())) if not name.endswith((".UPI", "Swaption"))]
    chance, path = random.Random(0), folder / "traffic.jsonl"
    with path.open("wb") as file:
        for number in range(1, count + 1):
            request = fixtures.request(chance.choice(templates), "2025-05")
            request["Attributes"]["PriceMultiplier"] = -number if chance.random() < 0.05 else number
            file.write(wire.dumps(request) + b"\n")
    words = ["run", "--requests", path, "--fault", FAULT, "--out", folder / "out"]
    with subprocess.Popen(
        [sys.executable, "-m", "dsb_conformance", *words], stdout=subprocess.PIPE, text=True
    ) as process:
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
    told = next((line for line in output.splitlines() if f"{count:,} read" in line), None) or sys.exit(output)
    megabytes = usage.ru_maxrss / 1e3
    print(f"{told.partition(';')[0].strip()}: {megabytes:.0f} MB, {usage.ru_utime:.0f} s of CPU")
    return megabytes


def requests(count):
    with tempfile.TemporaryDirectory() as folder:
        few, many = (peak_megabytes(Path(folder), size) for size in (count // 10, count))
    print(f"Ten times the requests take {many / few:.2f} times the memory.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("what", choices=("explore", "requests"))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--count", type=int, default=100_000)
    arguments = parser.parse_args()
    explore(arguments.seeds) if arguments.what == "explore" else requests(arguments.count)
