"""`dsb-conformance audit`: issued records in, findings out."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from pathlib import Path

from dsb_conformance.model.errors import InputError
from dsb_conformance.offline.arguments import FILE_FORMS, add_lists


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help=f"records as {FILE_FORMS}")
    parser.add_argument(
        "--out",
        metavar="DIR",
        type=Path,
        default=Path("reports"),
        help="where audit.json and audit.xlsx go (default: %(default)s)",
    )
    parser.add_argument("--strict", action="store_true", help="turn warnings into failures")
    parser.add_argument(
        "--jobs", metavar="N", type=int, help="worker processes (default: one a core, up to 4)"
    )
    add_lists(parser, None, "default: any that a record's template version and date allow")
    parser.epilog = "Exit code 0: conforms. 1: does not conform. 2: a file cannot be read. 3: incomplete."


def main(arguments: Namespace) -> int:
    import sqlite3

    from dsb_conformance.files.text import file_errors
    from dsb_conformance.model.text import visible
    from dsb_conformance.offline import audit_reports
    from dsb_conformance.offline.audit import audit_files
    from dsb_conformance.offline.auditor import Criteria
    from dsb_conformance.offline.ledger import Ledger
    from dsb_conformance.offline.workers import default_jobs

    if arguments.jobs is not None and arguments.jobs < 1:
        raise InputError("--jobs", "must be 1 or more")
    criteria = Criteria.load(
        arguments.edition, arguments.definitions, arguments.reference_data, arguments.strict
    )
    with file_errors(arguments.out, "made a folder"):
        arguments.out.mkdir(parents=True, exist_ok=True)
    try:
        with closing(Ledger()) as ledger:
            audit = audit_files(arguments.files, criteria, ledger, arguments.jobs or default_jobs())
            audit_reports.write_reports(audit, arguments.out)
            print(audit_reports.summary(audit))
    except sqlite3.OperationalError as error:
        raise InputError("the temporary folder", f"{error}; free some space, or set TMPDIR") from None
    print(f"\nWrote audit.json and audit.xlsx in {visible(str(arguments.out))}")
    return audit.exit_code
