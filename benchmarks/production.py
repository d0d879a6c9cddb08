"""Hold production records against the reference: a count for each template, and every difference.

    python benchmarks/production.py FOLDER [--definitions DIR] [--reference-data DIR] [--used PATH ...]

FOLDER holds flat CSV exports of issued records. They go through `audit --strict`, so a warning is a
difference too. The versions and codes of a CFI array are compared as well, in their order.
A record is no independent evidence if the suite, the reference or a file under --used names it. Those are
counted apart.

Exits with 1 if a record differs or cannot be checked.
"""

import argparse
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path

from dsb_conformance.files.streams import Source
from dsb_conformance.inputs import inputs
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Record, identifier_of, loads
from dsb_conformance.offline.audit import audit_files
from dsb_conformance.offline.auditor import Criteria
from dsb_conformance.offline.ledger import Ledger
from dsb_reference.engine import Engine
from dsb_reference.template import HEADER
from dsb_reference.terms import CFI, Context, read

ROOT = Path(__file__).resolve().parents[1]
OURS = [ROOT / name for name in ("appendix_tables/text", "features", "fixtures", "reference_impl", "tests")]


def named_in(paths: Iterable[Path]) -> set[str]:
    files = (file for path in paths for file in (path, *path.rglob("*")) if file.is_file())
    return {
        found.decode() for file in files for found in re.findall(rb"[EQ]Z[0-9A-Z]{10}", file.read_bytes())
    }


def records(files: list[str]) -> Iterator[Record]:
    for file in files:
        for part in inputs(Source(file), "record", lambda note: None):
            yield from (loads(piece.text) for run in part.runs for piece in run.pieces if piece.text)


def array_difference(engine: Engine, template: str, record: Record) -> str:
    """The 2021 code is derived from the record's own values, which the audit has checked."""
    if not (rule := engine.templates[template].cfi_2021):
        return ""
    terms, derived = read(record["Attributes"]), record["Derived"]
    newer = rule.value(terms | derived, Context(terms, engine.codes, lambda identifier: None))
    right = [("2021", newer), ("2015", derived[CFI])]
    actual = [(str(entry.get("Version")), entry.get("Value")) for entry in derived["CFI"]]
    return "" if actual == right else f"Derived.CFI: expected {right}, got {actual}"


def check(files: list[str], criteria: Criteria, used: set[str]) -> bool:
    members: dict[str, set[str]] = defaultdict(set)
    differences: dict[str, list[str]] = defaultdict(list)
    with closing(Ledger()) as ledger:
        audit = audit_files(files, criteria, ledger, jobs=1)
        for place, cause in ledger.unreadable():
            raise InputError(place, cause)
        for identifier, template in ledger.select("SELECT identifier, template FROM records"):
            members[template].add(identifier)
        for cause in ledger.causes():
            for one in ledger.findings(cause):
                told = f"{cause.rule} {cause.subject}: expected {one.expected}, got {one.actual} {one.hint}"
                differences[one.identifier].append(told.strip())
    engine, arrays = Engine(), set()
    for record in records(files):
        template, identifier = ".".join(record["Header"][key] for key in HEADER), identifier_of(record)
        if identifier in members.get(template, ()) and record["Derived"].get("CFI"):
            arrays.add(identifier)
            if identifier not in differences and (told := array_difference(engine, template, record)):
                differences[identifier].append(told)

    print(f"{'':58} records  agree  with a CFI array  used before, not counted")
    for template, own in (*sorted(members.items()), ("All", set().union(*members.values()))):
        new = own - used
        agree = len(new - differences.keys())
        print(f"{template:58} {len(new):7} {agree:6} {len(new & arrays):17} {len(own & used):25}")
    for template, own in sorted(members.items()):
        for identifier in sorted(own & differences.keys()):
            print(*(f"{template} {identifier} {told}" for told in differences[identifier]), sep="\n")
    for note, count in (audit.not_checked + audit.out_of_scope).most_common():
        print(f"Not checked in {count}: {note}")
    return not differences and audit.counts["passed"] == sum(audit.counts.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--definitions", type=Path, help="as for audit")
    parser.add_argument("--reference-data", type=Path, help="as for audit")
    parser.add_argument("--used", type=Path, nargs="+", default=[], help="what else shaped the rules")
    given = parser.parse_args()
    if not (files := sorted(map(str, given.folder.glob("*.csv")))):
        parser.error(f"{given.folder} holds no CSV file")
    if missing := [path for path in given.used if not path.exists()]:
        parser.error(f"--used: {missing[0]} does not exist")
    try:
        criteria = Criteria.load(None, given.definitions, given.reference_data, strict=True)
        return 0 if check(files, criteria, named_in([*OURS, *given.used])) else 1
    except InputError as error:
        parser.error(str(error))


if __name__ == "__main__":
    sys.exit(main())
