"""The known-failures file: failures that a team has accepted for now, each with its reason."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dsb_conformance.files.toml import check_format, entries, read_toml
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.results import CaseInfo, Finding
from dsb_conformance.verdict.evidence import Scope

FORMAT = 1
SELECTORS = ("rule", "template", "case")


@dataclass(frozen=True)
class Entry:
    number: int
    scope: Scope
    reason: str


@dataclass(frozen=True)
class KnownFailures:
    entries: tuple[Entry, ...] = ()
    file: str = ""

    @classmethod
    def load(cls, path: Path | None) -> "KnownFailures":
        if path is None:
            return cls()
        document = read_toml(path)
        check_format(document, path, FORMAT, required=True)
        tables = _by_key(document, ("format", "failure"), str(path)).get("failure", [])
        if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            raise InputError(str(path), "begin each entry with [[failure]], in double brackets")
        return cls(tuple(_entry(path, number, table) for number, table in enumerate(tables, 1)), path.name)

    def covers(self, case: CaseInfo, finding: Finding) -> str | None:
        """The reason why this failure is accepted, if it is. A warning needs none."""
        if finding.outcome != "failed":
            return None
        return next((entry.reason for entry in self.entries if entry.scope.covers(case, finding)), None)


def _entry(path: Path, number: int, table: dict[str, Any]) -> Entry:
    place = f"{path}, entry {number}"
    table = _by_key(table, (*SELECTORS, "reason"), place)
    reason = table.get("reason")
    if not isinstance(reason, str) or not reason.strip():
        raise InputError(place, 'give a reason, as in reason = "fixed in our next release"')
    selectors = {key: _patterns(place, key, table[key]) for key in SELECTORS if key in table}
    if not selectors:
        raise InputError(place, "name a rule, a template or a case")
    return Entry(number, Scope(**selectors), reason.strip())


def _patterns(place: str, key: str, value: Any) -> tuple[str, ...]:
    patterns = value if isinstance(value, list) else [value]
    if not patterns or not all(isinstance(pattern, str) and pattern.strip() for pattern in patterns):
        raise InputError(place, f"{key} must be a name or pattern in quotes, or a list of them")
    return tuple(pattern.strip() for pattern in patterns)


def _by_key(table: dict[str, Any], keys: Collection[str], place: str) -> dict[str, Any]:
    return {key: value for key, value, _ in entries(table, keys, f"{place}, ")}
