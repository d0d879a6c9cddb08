"""`dsb-conformance compare`: exit 1 for a new failure, 3 if the later run is incomplete."""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

from dsb_conformance.model.text import counted, visible
from dsb_conformance.verdict.comparison import Change, Kind, StoredReport, compare, read_report

RULES_SHOWN = 10
WORSE: tuple[Kind, ...] = ("Broke", "Fails, and did not run before")
SETTINGS = {"edition": "editions", "strict": "--strict", "tables_digest": "tables"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("before", type=Path, help="the earlier run's report.json, or its folder")
    parser.add_argument("after", type=Path, help="the later run's")
    parser.add_argument("--all", action="store_true", help="list every rule and case that changed")


def main(arguments: argparse.Namespace) -> int:
    before, after = read_report(arguments.before), read_report(arguments.after)
    changes = compare(before, after)
    titles = {rule.id: rule.title for rule in (*before.rules, *after.rules)}
    lines = list(_heading(before, after))
    for kind in get_args(Kind):
        if kind in changes:
            lines += ["", *_section(kind, changes[kind], titles, arguments.all)]
    if changes.keys() <= {"Still fails"}:
        lines += ["", "Nothing broke and nothing was mended."]
    print("\n".join(visible(line, 400) for line in lines))
    if after.verdict == "incomplete":
        return 3
    return int(any(kind in changes for kind in WORSE))


def _heading(before: StoredReport, after: StoredReport) -> Iterator[str]:
    for label, report in (("before", before), ("after", after)):
        yield f"{label:<7} {report.verdict}: {report.target}, as edition {report.edition}"
    if differing := [word for key, word in SETTINGS.items() if getattr(before, key) != getattr(after, key)]:
        yield f"note    the runs differ in {' and '.join(differing)}, so not every change is the target's"


def _section(
    kind: Kind, by_rule: dict[str, list[Change]], titles: dict[str, str], in_full: bool
) -> Iterator[str]:
    cases = {change.case.id for changes in by_rule.values() for change in changes}
    yield f"{kind}: {counted(len(cases), 'case')} under {counted(len(by_rule), 'rule')}"
    ranked = sorted(by_rule.items(), key=lambda item: (-len(item[1]), item[0]))
    for rule, changes in ranked if in_full else ranked[:RULES_SHOWN]:
        yield f"  {rule}  {titles.get(rule, '')} ({counted(len(changes), 'case')})"
        if in_full:
            yield from (f"    {case.id}  ({case.place})" for case, _ in changes)
        elif kind in WORSE:
            case, finding = min(changes, key=lambda change: change.case.rule != change.finding.rule)
            yield f"    {finding.subject}   expected {finding.expected}   got {finding.actual}"
            yield f"    {case.place}"
    if not in_full and len(ranked) > RULES_SHOWN:
        yield f"  ... and {counted(len(ranked) - RULES_SHOWN, 'more rule')}; --all lists them"
