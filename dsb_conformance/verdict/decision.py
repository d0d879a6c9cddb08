"""The verdict of a run, and its exit code."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from dsb_conformance.model.results import CaseInfo, CaseResult, Finding, Run
from dsb_conformance.verdict import refused_templates
from dsb_conformance.verdict.evidence import Scope, differs, evidence, rule_exists
from dsb_conformance.verdict.known_failures import Entry, KnownFailures

Name = Literal["conforms", "does-not-conform", "incomplete"]
Status = Literal["failed", "known-failure", "warned", "passed", "skipped"]
Problem = Literal["passes", "matches nothing"]

EXIT_CODES: dict[Name, int] = {"conforms": 0, "does-not-conform": 1, "incomplete": 3}
WORST_FIRST: tuple[Status, ...] = ("failed", "known-failure", "warned", "passed", "skipped")


@dataclass(frozen=True)
class Stale:
    """A known-failures entry, or one name in its lists, that waives nothing."""

    entry: Entry
    scope: Scope
    problem: Problem

    def __str__(self) -> str:
        return f"entry {self.entry.number} ({self.scope}) {self.problem}"


@dataclass(frozen=True)
class Verdict:
    name: Name
    known: KnownFailures
    stale: tuple[Stale, ...] = ()
    why_incomplete: str = ""

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.name]

    def of_finding(self, case: CaseInfo, finding: Finding) -> Status:
        return "known-failure" if self.known.covers(case, finding) else finding.outcome

    def of_case(self, result: CaseResult) -> Status:
        statuses = (self.of_finding(result.case, finding) for finding in result.findings)
        return min(statuses, key=WORST_FIRST.index, default=result.outcome)


def decide(run: Run, known: KnownFailures) -> Verdict:
    known = refused_templates.waived_too(run, known)
    if run.stopped:
        return Verdict("incomplete", known, why_incomplete=run.stopped)
    if not any(result.findings or (result.passed and not result.left_out) for result in run.results):
        return Verdict("incomplete", known, why_incomplete="no case ran")
    stale = tuple(part for entry in known.entries for part in _stale_parts(run, entry))
    verdict = Verdict("conforms", known, stale)
    if stale or any(verdict.of_case(result) == "failed" for result in run.results):
        return replace(verdict, name="does-not-conform")
    return verdict


def _stale_parts(run: Run, entry: Entry) -> Iterator[Stale]:
    if problem := _problem(run, entry.scope):
        yield Stale(entry, entry.scope, problem)
        return
    for key, patterns in vars(entry.scope).items():
        for pattern in patterns if len(patterns) > 1 else ():
            part = replace(entry.scope, **{key: (pattern,)})
            if problem := _problem(run, part):
                yield Stale(entry, part, problem)


def _problem(run: Run, scope: Scope) -> Problem | None:
    if differs(run, scope):
        return None
    seen = evidence(run, scope)
    if seen.passes:
        return None if seen.could_fail_unseen else "passes"
    return None if seen.left_out and rule_exists(run, scope) else "matches nothing"
