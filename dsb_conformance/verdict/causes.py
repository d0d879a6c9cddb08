"""Gathers findings into causes, so that one fault seen through hundreds of rows is told once."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from dsb_conformance.model.results import CaseInfo, Finding, Run
from dsb_conformance.verdict.decision import WORST_FIRST, Status, Verdict
from dsb_conformance.verdict.requests import marks_and_traits
from dsb_conformance.verdict.symptoms import Sighting, depth, related, way


@dataclass(frozen=True)
class Cause:
    status: Status
    reason: str
    """Why it is accepted, if it is a known failure."""
    sightings: tuple[Sighting, ...]
    """For each case, the finding that lies nearest to the fault."""
    echoes: Mapping[int, list[Finding]]
    """By position, the case's other findings."""
    shared: str = ""
    """What the refused requests have and the accepted ones lack."""

    def also(self, sighting: Sighting) -> list[Finding]:
        """One finding for each other subject, from the sighting's own reply where it has one."""
        found = [each for each in self.echoes[sighting.position] if each.subject != sighting.finding.subject]
        own = [echo for echo in found if echo.exchange == sighting.finding.exchange]
        return list({echo.subject: echo for echo in (*found, *own)}.values())

    @cached_property
    def closest(self) -> Sighting:
        """A row that shows the fault itself and was written for the rule, with the simplest request.

        Of several rules the commonest leads: a pair that only differs cannot say which side is wrong.
        """
        rows = Counter(each.finding.rule for each in self.sightings if _is_own(each))
        return min(self.sightings, key=lambda each: _distance(each, rows))

    @cached_property
    def findings(self) -> list[Finding]:
        """Of the closest case, one for each subject."""
        return [self.closest.finding, *self.also(self.closest)]

    @cached_property
    def variants(self) -> int:
        return len({way(sighting.finding) for sighting in self.sightings})

    @cached_property
    def cases(self) -> dict[int, CaseInfo]:
        return {sighting.position: sighting.case for sighting in self.sightings}

    @cached_property
    def every(self) -> list[tuple[CaseInfo, Finding]]:
        return [(case, each) for at, case, first in self.sightings for each in (first, *self.echoes[at])]

    @cached_property
    def templates(self) -> list[str]:
        return sorted({finding.template or case.template for case, finding in self.every} - {""})

    @cached_property
    def other_rules(self) -> list[str]:
        return sorted({finding.rule for _, finding in self.every} - {self.closest.finding.rule})


def causes_of(run: Run, verdict: Verdict) -> list[Cause]:
    """Failures, then known failures, then warnings; within each, missing templates, then the widest."""
    groups: dict[tuple[Status, str], list[Sighting]] = defaultdict(list)
    for position, result in enumerate(run.results):
        for finding in result.findings:
            reason = verdict.known.covers(result.case, finding) or ""
            status: Status = "known-failure" if reason else finding.outcome
            groups[status, reason].append(Sighting(position, result.case, finding))
    every = [each for group in groups.values() for each in group if each.finding.kind == "refused"]
    causes = []
    for (status, reason), sightings in groups.items():
        marks, shared = marks_and_traits(sightings, every, run.results)
        for group in related(sightings, marks):
            words = next((shared[each] for each in group if each in shared), "")
            causes.append(_cause(status, reason, group, words))
    return [
        cause
        for status in WORST_FIRST
        for cause in sorted(
            _most_telling_first([cause for cause in causes if cause.status == status]),
            key=lambda cause: cause.closest.finding.kind != "template",
        )
    ]


def _cause(status: Status, reason: str, group: Iterable[Sighting], shared: str = "") -> Cause:
    leads: dict[int, Sighting] = {}
    echoes: dict[int, list[Finding]] = defaultdict(list)
    for each in sorted(group, key=lambda each: (each.position, depth(each.finding), not _is_own(each))):
        if leads.setdefault(each.position, each) is not each:
            echoes[each.position].append(each.finding)
    return Cause(status, reason, tuple(leads.values()), echoes, shared)


def _distance(sighting: Sighting, rows: Counter[str]) -> tuple[int, bool, int, bool, int, int]:
    position, case, finding = sighting
    size = len(finding.exchange.request) if finding.exchange else 0
    return depth(finding), not _is_own(sighting), -rows[finding.rule], not case.place.sheet, size, position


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
