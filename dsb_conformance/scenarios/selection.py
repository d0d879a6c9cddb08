"""--only: globs over templates, rules, documents, sheets and case ids."""

import re
from collections.abc import Iterable
from fnmatch import translate
from functools import cache

from dsb_conformance.files.names import suggestion
from dsb_conformance.scenarios.suite import Case


@cache
def _glob(patterns: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(translate, patterns)), re.IGNORECASE)


def _rule_names(rule: str) -> tuple[str, str]:
    """COM-N-03a also answers to COM-N-03."""
    return rule, re.sub(r"[a-z]+$", "", rule)


def _other_names(case: Case) -> tuple[str, ...]:
    info = case.info
    sheet = f"{info.document}/{info.place.sheet}" if info.place.sheet else ""
    names = info.template, info.template.removesuffix(".UPI"), info.document, sheet, info.id
    return tuple(filter(None, names))


def _names(case: Case) -> list[str]:
    return [*_other_names(case), *(name for rule in case.rules for name in _rule_names(rule))]


def selects(patterns: tuple[str, ...], case: Case) -> bool:
    return not patterns or any(map(_glob(patterns).match, _names(case)))


def selects_check(patterns: tuple[str, ...], case: Case, rule: str) -> bool:
    """A case chosen only for one of its rules is not held against the others."""
    if not patterns or rule == "API-01":
        return True
    return any(map(_glob(patterns).match, (*_rule_names(rule), *_other_names(case))))


def idle_pattern(patterns: tuple[str, ...], cases: Iterable[Case]) -> str:
    """A message about the first pattern that matches nothing, or the empty string."""
    names = {name for case in cases for name in _names(case)} if patterns else set()
    for pattern in patterns:
        if not any(map(_glob((pattern,)).match, names)):
            return f"--only {pattern} matches no case of this edition{suggestion(pattern, sorted(names))}"
    return ""
