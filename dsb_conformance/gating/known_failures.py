"""The known-failures file: failures that a team has accepted for now, each with its reason."""

import difflib
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dsb_conformance.errors import InputError
from dsb_conformance.files.toml import read_toml
from dsb_conformance.gating.evidence import Scope
from dsb_conformance.results import CaseInfo, Finding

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
        version = document.get("format")
        if version is None:
            raise InputError(str(path), f"the file must begin with `format = {FORMAT}`")
        if str(version) != str(FORMAT):
            raise InputError(str(path), f"format {version!r} is unknown; this release reads format {FORMAT}")
        _refuse_unknown_keys(str(path), document, ("format", "failure"))
        tables = document.get("failure", [])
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
    _refuse_unknown_keys(place, table, (*SELECTORS, "reason"))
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


def _refuse_unknown_keys(place: str, table: dict[str, Any], keys: Collection[str]) -> None:
    for key in table:
        if key not in keys:
            close = difflib.get_close_matches(key.lower(), keys, n=1)
            advice = f"did you mean {close[0]}?" if close else f"the keys here are {', '.join(keys)}"
            raise InputError(place, f"unknown key {key!r}; {advice}")
