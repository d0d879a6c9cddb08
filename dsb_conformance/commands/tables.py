"""`dsb-conformance tables`: check, start, export or pack workbooks of cases."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from dsb_conformance.files.grid import files_in
from dsb_conformance.model import locations
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.text import counted

_WORKBOOKS = Path("appendix_tables")
_TEXT = _WORKBOOKS / "text"


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def action(name: str, summary: str) -> ArgumentParser:
        return actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)

    check = action("check", "find mistakes in tables, without a target")
    check.add_argument("files", metavar="FILE", type=Path, nargs="+", help=".xlsx, .csv or a folder of .csv")
    check.set_defaults(action=_check)

    new = action("new", "write a starter workbook with drop-downs and example rows")
    new.add_argument("file", metavar="FILE", type=Path, help="a new .xlsx file")
    new.set_defaults(action=_new)

    pack = action("pack", "make a workbook of each folder of CSV files")
    _add_folders(pack, ("TEXT", _TEXT), ("WORKBOOKS", _WORKBOOKS))
    pack.set_defaults(action=_pack)

    export = action("export", "make a folder of CSV files of each workbook")
    _add_folders(export, ("WORKBOOKS", _WORKBOOKS), ("TEXT", _TEXT))
    export.set_defaults(action=_export)

    order = action("order", "remake the dense requests and the order in which --budget takes the cases")
    order.add_argument("--check", action="store_true", help="only say whether the order is current")
    order.set_defaults(action=_order)

    action("rules", "print the rule catalogue and the errata as Markdown").set_defaults(action=_rules)


def _add_folders(parser: ArgumentParser, source: tuple[str, Path], target: tuple[str, Path]) -> None:
    for (name, default), summary in (
        (source, "a folder of them, or just one"),
        (target, "the folder to write to"),
    ):
        summary += " (default: %(default)s)"
        parser.add_argument(name.lower(), metavar=name, type=Path, nargs="?", default=default, help=summary)


def main(arguments: Namespace) -> int:
    return int(arguments.action(arguments))


def _check(arguments: Namespace) -> int:
    from dsb_conformance.cases import suite
    from dsb_conformance.tables.cases import read_table

    try:
        theirs = [case.info for case in suite.load().cases]
    except InputError:
        theirs = []  # The suite's own tables may be the ones that are being mended.
    found = 0
    for path in arguments.files:
        taken = {info.id: info.place for info in theirs if info.document.lower() != path.stem.lower()}
        table = read_table(path, taken=taken, own=path.resolve().is_relative_to(locations.TABLES))
        for note in table.notes:
            print(f"note: {note}", file=sys.stderr)
        for mistake in table.problems:
            print(f"error: {mistake}", file=sys.stderr)
        if not table.problems:
            print(f"{path}: {counted(len(table.cases), 'case')}, no problems")
        found += len(table.problems)
    if found:
        print(counted(found, "problem"), file=sys.stderr)
    return 2 if found else 0


def _new(arguments: Namespace) -> int:
    from dsb_conformance.tables.starter import write_starter

    write_starter(arguments.file)
    print(f"Wrote {arguments.file}. Check it with `tables check`, and run it with `run --tables`.")
    return 0


def _pack(arguments: Namespace) -> int:
    from dsb_conformance.tables.catalogue import WORKBOOK
    from dsb_conformance.tables.text_form import pack

    text: Path = arguments.text
    folders = [text.resolve()] if files_in(text, ".csv") else sorted(filter(Path.is_dir, text.glob("[!.]*")))
    if not folders:
        raise InputError(str(text), "holds neither CSV files nor folders of them")
    # The headings of the other workbooks name rules of the catalogue.
    for folder in sorted(folders, key=lambda folder: folder.name != WORKBOOK):
        workbook = arguments.workbooks / f"{folder.name}.xlsx"
        pack(folder, workbook)
        print(workbook)
    return 0


def _export(arguments: Namespace) -> int:
    from dsb_conformance.tables.text_form import export

    source: Path = arguments.workbooks
    if not (workbooks := files_in(source, ".xlsx") if source.is_dir() else [source]):
        raise InputError(str(source), "holds no .xlsx file")
    for workbook in workbooks:
        folder = arguments.text / workbook.stem
        written = export(workbook, folder)
        print(f"{folder}: {counted(len(written), 'sheet')}")
        for stale in sorted(set(folder.glob("*.csv")).difference(written)):
            print(f"warning: {stale} is no sheet of {workbook}; delete it, or pack adds it", file=sys.stderr)
    return 0


def _order(arguments: Namespace) -> int:
    from dsb_conformance.planning.ordering import remaking

    if arguments.check:
        if stale := ", ".join(remaking.stale_editions()):
            print(f"The order is out of date for {stale}; run `./dev tables order`.", file=sys.stderr)
        return 1 if stale else 0
    try:
        for line in remaking.remake():
            print(line, flush=True)
    except OSError as error:
        raise InputError(str(error.filename), f"cannot be written to: {error.strerror}") from None
    return 0


def _rules(arguments: Namespace) -> int:
    from dsb_conformance.tables.catalogue_page import render

    print(render(), end="")
    return 0
