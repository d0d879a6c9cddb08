"""Gathers findings into causes, so that one fault seen through hundreds of rows is told once."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from dsb_conformance.gating.verdict import WORST_FIRST, Status, Verdict
from dsb_conformance.results import CaseInfo, Finding, Run

MOST_VARIANTS = 3
"""A subject that is wrong in more ways than this under one rule has one cause, not one for each way."""

_CFI = "Derived.ClassificationType"
_WRONG_LETTER = re.compile(r", not [^;]*")
_TOKEN = re.compile(r"\w+|\W")


class Sighting(NamedTuple):
    position: int
    """Of the case, in the suite's order."""
    case: CaseInfo
    finding: Finding


@dataclass(frozen=True)
class Cause:
    status: Status
    reason: str
    """Why it is accepted, if it is a known failure."""
    sightings: tuple[Sighting, ...]
    echoes: Mapping[int, list[Finding]]
    """By position, the findings on other subjects that break the same rule in the same cases."""

    def also(self, sighting: Sighting) -> list[Finding]:
        """One finding for each other subject, from the sighting's own reply where it has one."""
        found = self.echoes.get(sighting.position, [])
        own = [echo for echo in found if echo.exchange == sighting.finding.exchange]
        return list({echo.subject: echo for echo in (*found, *own)}.values())

    @cached_property
    def closest(self) -> Sighting:
        """A row that shows every subject and was written for the rule, with the simplest request."""
        return min(self.sightings, key=lambda sighting: (-len(self.also(sighting)), _distance(sighting)))

    @cached_property
    def findings(self) -> list[Finding]:
        """Of the closest case, one for each subject."""
        return [self.closest.finding, *self.also(self.closest)]

    @cached_property
    def variants(self) -> int:
        return len({_way(sighting.finding) for sighting in self.sightings})

    @cached_property
    def cases(self) -> dict[int, CaseInfo]:
        return {sighting.position: sighting.case for sighting in self.sightings}

    @cached_property
    def templates(self) -> list[str]:
        return sorted({seen.finding.template or seen.case.template for seen in self.sightings} - {""})


def causes_of(run: Run, verdict: Verdict) -> list[Cause]:
    """Failures, then known failures, then warnings; within each, the most telling first."""
    groups: dict[tuple[Status, str, str], dict[str, list[Sighting]]] = defaultdict(lambda: defaultdict(list))
    for position, result in enumerate(run.results):
        for finding in result.findings:
            reason = verdict.known.covers(result.case, finding) or ""
            status: Status = "known-failure" if reason else finding.outcome
            sighting = Sighting(position, result.case, finding)
            groups[status, reason, finding.rule][finding.subject].append(sighting)
    causes = [
        Cause(status, reason, tuple(sightings), echoes)
        for (status, reason, _), by_subject in groups.items()
        for leading, echoes in _joined(by_subject)
        for sightings in _split(leading)
    ]
    return [
        cause
        for status in WORST_FIRST
        for cause in _most_telling_first([cause for cause in causes if cause.status == status])
    ]


def cfi_first(subject: str) -> bool:
    """A key for sorting. The other derived values spell out the CFI's letters, so its fault is theirs."""
    return subject != _CFI


def _joined(by_subject: dict[str, list[Sighting]]) -> list[tuple[list[Sighting], dict[int, list[Finding]]]]:
    """Of the subjects that one rule faults in the same cases, one leads and the others are its echoes.

    A property reports a rule under one subject only, so an echo may lack the cases that are not rows.
    """
    cases = {subject: {each.position for each in group} for subject, group in by_subject.items()}
    rows = {
        subject: {each.position for each in group if each.case.place.sheet} or cases[subject]
        for subject, group in by_subject.items()
    }
    leads: dict[str, dict[int, list[Finding]]] = {}
    for subject in sorted(by_subject, key=lambda subject: (-len(cases[subject]), cfi_first(subject))):
        alike = (lead for lead in leads if rows[subject] == rows[lead] and cases[subject] <= cases[lead])
        if (lead := next(alike, None)) is None:
            leads[subject] = {}
            continue
        for position, _, finding in by_subject[subject]:
            leads[lead].setdefault(position, []).append(finding)
    return [(by_subject[subject], echoes) for subject, echoes in leads.items()]


def _split(group: list[Sighting]) -> list[list[Sighting]]:
    """A cause for each way of differing. A CFI letter that is missed is one cause, whatever stands there."""
    if len({_way(sighting.finding) for sighting in group}) > MOST_VARIANTS:
        return [group]
    causes: dict[object, list[Sighting]] = defaultdict(list)
    for sighting in group:
        finding = sighting.finding
        missed = finding.subject == _CFI and _WRONG_LETTER.sub("", finding.hint)
        causes[missed or _way(finding)].append(sighting)
    return list(causes.values())


def _way(finding: Finding) -> object:
    return finding.hint or differing_parts(finding.expected[:500], finding.actual[:500])[1:3]


def differing_parts(expected: str, actual: str) -> tuple[str, str, str, str]:
    """What both begin with, the part of each that differs, and what both end with.

    Words are kept whole, except that codes of one length, such as CFIs, are compared by the letter.
    """
    by_letter = len(expected) == len(actual) and expected.isalnum() and actual.isalnum()
    left, right = (list(text) if by_letter else _TOKEN.findall(text) for text in (expected, actual))
    start = _in_common(left, right)
    end = _in_common(left[start:][::-1], right[start:][::-1])
    parts = (
        left[:start],
        left[start : len(left) - end],
        right[start : len(right) - end],
        left[len(left) - end :],
    )
    return "".join(parts[0]), "".join(parts[1]), "".join(parts[2]), "".join(parts[3])


def _in_common(left: list[str], right: list[str]) -> int:
    unequal = (index for index, (a, b) in enumerate(zip(left, right, strict=False)) if a != b)
    return next(unequal, min(len(left), len(right)))


def _distance(sighting: Sighting) -> tuple[bool, bool, int, int]:
    position, case, finding = sighting
    size = len(finding.exchange.request) if finding.exchange else 0
    return not _is_own(sighting), not case.place.sheet, size, position


def _is_own(sighting: Sighting) -> bool:
    return sighting.finding.rule in (sighting.case.rule, f"{sighting.case.rule}w")


def _most_telling_first(causes: list[Cause]) -> Iterator[Cause]:
    """Each next cause is the one that accounts for most cases that the earlier ones do not."""
    ranked = sorted(causes, key=lambda cause: (not _is_own(cause.closest), -len(cause.cases)))
    waiting = [(sum(1 << position for position in cause.cases), cause) for cause in ranked]
    told = 0
    while waiting:
        gains = [(cases & ~told).bit_count() for cases, _ in waiting]
        if not any(gains):
            break
        cases, cause = waiting.pop(gains.index(max(gains)))
        told |= cases
        yield cause
    yield from (cause for _, cause in waiting)
