"""What broke and what was mended between two report.json files."""

from collections import defaultdict
from pathlib import Path
from typing import Literal, NamedTuple

import msgspec
from msgspec import Struct

from dsb_conformance.files.text import read_text
from dsb_conformance.model import wire
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.results import Place
from dsb_conformance.verdict.decision import Name, Status

FORMAT = 1
Kind = Literal[
    "Broke",
    "Fails, and did not run before",
    "Mended",
    "Failed before, and did not run now",
    "Still fails",
    "Warns now",
    "No longer warns",
]


class StoredFinding(Struct):
    rule: str
    outcome: Status
    subject: str
    expected: str
    actual: str


class StoredCase(Struct):
    id: str
    rule: str
    place: Place
    outcome: Status
    findings: tuple[StoredFinding, ...] = ()
    left_out: dict[str, wire.Json] | None = None
    unchecked: tuple[str, ...] = ()


class StoredRule(Struct):
    id: str
    title: str
    outcome: Status


class StoredReport(Struct):
    """The part of report.json that a comparison needs."""

    verdict: Name
    target: str
    edition: str
    strict: bool
    tables_digest: str
    rules: list[StoredRule]
    cases: list[StoredCase]

    def unchecked_rules(self) -> set[str]:
        """--only can take a case for one rule, and then holds it against no other."""
        is_a_part = any(case.left_out and case.left_out.get("kind") == "selection" for case in self.cases)
        return {rule.id for rule in self.rules if is_a_part and rule.outcome == "skipped"}


class Change(NamedTuple):
    case: StoredCase
    finding: StoredFinding


def read_report(path: Path) -> StoredReport:
    file = path / "report.json" if path.is_dir() else path
    try:
        document = wire.loads(read_text(file))
    except ValueError as error:
        raise InputError(str(file), f"is not a report.json: {error}") from None
    if not isinstance(document, dict) or "format" not in document:
        raise InputError(str(file), "is not a report.json: it has no `format`")
    if str(document["format"]) != str(FORMAT):
        raise InputError(
            str(file), f"format {document['format']!r} is unknown; this release reads format {FORMAT}"
        )
    try:
        return msgspec.convert(document, StoredReport, strict=False)
    except msgspec.ValidationError as error:
        raise InputError(str(file), f"is not the report.json of a run: {error}") from None


def compare(before: StoredReport, after: StoredReport) -> dict[Kind, dict[str, list[Change]]]:
    """Changes by kind and rule, one for each case. Waiving a failure does not mend it."""
    old, new = ({case.id: case for case in report.cases} for report in (before, after))
    changes: dict[Kind, dict[str, list[Change]]] = defaultdict(lambda: defaultdict(list))
    unchecked_before, unchecked_after = before.unchecked_rules(), after.unchecked_rules()
    for case_id in new | old:
        was, now = _worst_by_rule(old.get(case_id)), _worst_by_rule(new.get(case_id))
        for rule, change in (was | now).items():
            states = (
                "unseen" if rule in unchecked_before else _state(old.get(case_id), rule, was.get(rule)),
                "unseen" if rule in unchecked_after else _state(new.get(case_id), rule, now.get(rule)),
            )
            if kind := _KINDS.get(states):
                changes[kind][rule].append(change)
    return dict(changes)


_KINDS: dict[tuple[str, str], Kind] = {
    ("passed", "failed"): "Broke",
    ("warned", "failed"): "Broke",
    ("unseen", "failed"): "Fails, and did not run before",
    ("failed", "passed"): "Mended",
    ("failed", "warned"): "Mended",
    ("failed", "unseen"): "Failed before, and did not run now",
    ("failed", "failed"): "Still fails",
    ("passed", "warned"): "Warns now",
    ("warned", "passed"): "No longer warns",
}


def _worst_by_rule(case: StoredCase | None) -> dict[str, Change]:
    if case is None:
        return {}
    warnings_first = sorted(case.findings, key=lambda finding: finding.outcome != "warned")
    return {finding.rule: Change(case, finding) for finding in warnings_first}


def _state(case: StoredCase | None, rule: str, change: Change | None) -> str:
    if change:
        return "warned" if change.finding.outcome == "warned" else "failed"
    return "unseen" if case is None or case.left_out or rule in case.unchecked else "passed"
