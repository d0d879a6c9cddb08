"""--offers, --only and --skip: which cases a run takes, and which of their checks."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import translate
from functools import cache, cached_property
from pathlib import Path

from dsb_conformance.cases.case import Case
from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import suggestion
from dsb_conformance.model.results import LeftOut
from dsb_conformance.options import Options
from dsb_conformance.tables import catalogue, former_names

WORDING = "wording"


@cache
def _glob(patterns: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(translate, patterns)), re.IGNORECASE)


def _match(patterns: tuple[str, ...], names: Iterable[str]) -> bool:
    return bool(patterns) and any(map(_glob(patterns).match, names))


def _rule_names(rule: str) -> tuple[str, str]:
    """COM-N-03a also answers to COM-N-03."""
    return rule, re.sub(r"[a-z]+$", "", rule)


def _template_names(template: str) -> tuple[str, ...]:
    return (template, template.removesuffix(".UPI"), offers.full_name(template)) if template else ()


@cache
def _stems(*files: str) -> list[str]:
    return [Path(file).stem for file in files if file]


def _own_names(case: Case) -> list[str]:
    info = case.info
    sheet = [f"{info.document}/{info.place.sheet}"] if info.place.sheet else []
    sheet += _stems(case.scenario.place.file, "" if case.row else info.place.file)
    return [*_template_names(info.template), info.document, *sheet, *former_names.sheets(info), info.id]


def _names(case: Case) -> list[str]:
    wording = [WORDING] if case.row and case.row.message else []
    return [*_own_names(case), *wording, *(name for rule in case.rules for name in _rule_names(rule))]


@dataclass(frozen=True)
class Selection:
    offers: tuple[str, ...] = ()
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    edition: str = DEFAULT_EDITION

    @classmethod
    def of(cls, options: Options) -> "Selection":
        return cls(options.offer_patterns, options.only, options.skip, options.edition)

    @cached_property
    def templates(self) -> frozenset[str]:
        """Those that the run may send: offered, and not skipped."""
        return frozenset(name for name in offers.offered(self.offers) if not self.lacks(name))

    def lacks(self, template: str) -> LeftOut | None:
        if template not in offers.offered(self.offers):
            if not self.offers:
                glob = f"{offers.class_of(template)}.*"
                return LeftOut("not-offered", f"needs --offers to name its template, as in --offers '{glob}'")
            return LeftOut("not-offered", "needs a template that --offers does not name")
        if template not in fixtures.templates(self.edition):
            editions = " or ".join(fixtures.editions_of(template))
            return LeftOut("not-offered", f"needs --edition {editions}, as no other has {template}")
        if _match(self.skip, _template_names(template)):
            return LeftOut("selection", "left out by --skip")
        return None

    def leaves_out(self, case: Case) -> LeftOut | None:
        if self.only and not _match(self.only, _names(case)):
            return LeftOut("selection", "not selected by --only")
        if lacking := next(filter(None, map(self.lacks, case.templates)), None):
            return lacking
        # A row is there for one rule, and a scenario for each of its tags.
        rules = [case.info.rule] if case.row else case.rules
        if _match(self.skip, _own_names(case)) or all(map(self.skips, rules)):
            return LeftOut("selection", "left out by --skip")
        return None

    def skips(self, rule: str, *, wording: bool = False) -> bool:
        return _match(self.skip, [*_rule_names(rule), *[WORDING] * wording])

    def chooses(self, case: Case, rule: str, *, wording: bool = False) -> bool:
        """A case that --only takes for one of its rules is not held against the others."""
        if not self.only or rule == "API-01":
            return True
        return _match(self.only, [*_rule_names(rule), *[WORDING] * wording, *_own_names(case)])

    def idle_pattern(self, cases: Iterable[Case]) -> str:
        """A message about a pattern of --only that matches nothing. For --offers and --skip, InputError."""
        offers.offered(self.offers)
        names = {name for case in cases for name in _names(case)} if self.only or self.skip else set()
        rules = {name for rule in catalogue.rules() for name in _rule_names(rule)}
        for pattern in self.skip:
            if not _match((pattern,), names | rules):
                raise InputError(f"--skip {pattern}", f"matches nothing{suggestion(pattern, sorted(names))}")
        for pattern in self.only:
            if not _match((pattern,), names):
                return f"--only {pattern} matches no case of this edition{suggestion(pattern, sorted(names))}"
        return ""
