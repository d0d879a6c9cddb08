"""`dsb-conformance derive`: requests in, one reply envelope a line out, or a table."""

import gc
import os
import sys
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.model.errors import InputError
from dsb_conformance.offline.arguments import FILE_FORMS, add_lists


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", help=f"requests as {FILE_FORMS}, the default")
    parser.add_argument(
        "--out",
        metavar="FILE",
        type=Path,
        help="write an .xlsx or .csv file: the input's rows, with CFI, names or the refusal beside them",
    )
    parser.add_argument(
        "--explain", action="store_true", help="add the rule and source behind each derived value"
    )
    parser.add_argument(
        "--db", metavar="FILE", help="a database of `serve`, for swaptions' swaps; it is only read"
    )
    add_lists(parser, DEFAULT_EDITION, "default: %(default)s")
    parser.epilog = (
        "Exit code 0: every request got an answer, a refusal included. 2: something could not be read."
    )


def main(arguments: Namespace) -> int:
    from dsb_conformance.files.streams import STANDARD_INPUT, Source
    from dsb_conformance.files.text import file_errors
    from dsb_conformance.offline.deriver import Deriver, answers

    if arguments.file is None and sys.stdin.isatty():
        raise InputError("derive", "name a file of requests, or pipe them in")
    source = Source(arguments.file or STANDARD_INPUT)
    if arguments.out:
        _check_out(arguments.out, arguments.file if source.path != STANDARD_INPUT else None, arguments.db)
    out, table = sys.stdout.buffer, None
    total = refused = unreadable = 0
    deriver = Deriver(
        edition=arguments.edition,
        definitions=arguments.definitions,
        reference_data=arguments.reference_data,
        db=arguments.db,
    )
    gc.set_threshold(50_000)  # hardly anything here is cyclic
    with deriver, file_errors("standard output", "written"), ExitStack() as stack:
        if arguments.out:
            from dsb_conformance.offline.answered import AnsweredTable

            table = AnsweredTable(
                arguments.out, arguments.edition, identifiers=bool(arguments.db), explain=arguments.explain
            )
            stack.enter_context(closing(table))
        for run in answers(deriver, source, arguments.explain, lambda note: _tell(f"note: {note}")):
            if table:
                table.add(run)
            else:
                out.write(b"\n".join([*run.lines, b""]))
                out.flush()  # a program that feeds a pipe one request at a time waits for each answer
            for message in run.unreadable.values():
                _tell(f"error: {message}")
            total += len(run.lines)
            refused += run.refused
            unreadable += len(run.unreadable)
        if not total:
            raise InputError(source.name, "holds no request")
        if table:
            table.write()
            _tell(f"Wrote {arguments.out}")
    if refused:
        _tell(f"refused: {refused:,} of {total:,}")
    return 2 if unreadable else 0


def _check_out(out: Path, file: str | None, db: str | None) -> None:
    """Without a file, the input is standard input, which the shell may have opened on `out`."""
    if out.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(
            "--out", f"{out} must end in .xlsx or .csv; without --out, replies are printed as JSON"
        )
    with suppress(OSError):
        if out.is_dir():
            raise InputError("--out", f"{out} is a folder, not a file")
    for own in (file, *filter(None, [db])):
        with suppress(OSError):
            if os.path.samestat(out.stat(), Path(own).stat() if own else os.fstat(0)):
                raise InputError("--out", f"{out} is the input; name another file")


def _tell(text: str) -> None:
    from dsb_conformance.model.text import visible

    print(visible(text), file=sys.stderr)
