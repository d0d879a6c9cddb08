"""The `dsb-conformance` command. Only the chosen command's module is imported, so that start-up is quick."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from dsb_conformance.model.errors import InputError

COMMANDS = {
    "run": "check a service, or the reference, against the DSB's rules",
    "serve": "start the reference service",
    "derive": "answer a file of requests offline",
    "audit": "check files of issued records",
    "tables": "check, start, export or pack workbooks of cases",
    "compare": "show what broke and what was mended between two runs",
}


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A target's or a user's text may not fit the terminal's encoding.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(
        prog="dsb-conformance",
        description="Does this service issue OTC ISINs and UPIs the way the DSB's documents say?",
        epilog="Not affiliated with the DSB. The reference's identifiers are for testing only.",
    )
    parser.add_argument("--version", action="store_true", help="show the version")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        subparser = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if words[:1] == [name]:
            module = import_module(f"dsb_conformance.commands.{name}")
            module.add_arguments(subparser)
            subparser.set_defaults(main=module.main)
    arguments = parser.parse_args(words)
    if arguments.version:
        print(import_module("importlib.metadata").version("dsb-conformance"))
        return 0
    if "main" not in arguments:
        parser.error("name a command")
    try:
        return int(arguments.main(arguments))
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 3
    except BrokenPipeError:
        # The reader has gone, as with `| head`; without this Python complains again when it flushes.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 3
