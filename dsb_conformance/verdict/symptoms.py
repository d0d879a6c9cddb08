"""Which findings are symptoms of one fault: those that went wrong alike, and those that follow from them."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from dsb_conformance.model.results import CaseInfo, Finding
from dsb_conformance.verdict.differences import differing_parts

CFI = "Derived.ClassificationType"
_SPELLS_THE_CFI = re.compile(r"Derived\.(CFI.*|UnderlyingAssetType|FurtherGrouping)")
_WIDE_RULES = ("REC-01", "REC-02", "UPI-05a", "OTH-U-01", "OTH-U-02", "OTH-U-03", "OTH-V-ALL-01", "API-01")
"""Each covers many fields, so sharing one says little."""


class Sighting(NamedTuple):
    position: int
    """Of the case, in the suite's order."""
    case: CaseInfo
    finding: Finding


def depth(finding: Finding) -> int:
    """How far along the way from a request to its identifier the finding lies."""
    if finding.kind == "identity":
        return 0 if finding.actual == "same identifier" else 5
    if finding.subject == "record":
        return 6
    if finding.subject.startswith("Derived."):
        return 2 if finding.subject == CFI else 4 if finding.subject.endswith("Name") else 3
    return 1


def way(finding: Finding) -> Hashable:
    return finding.hint or differing_parts(finding.expected[:500], finding.actual[:500])[1:3]


def _field(finding: Finding) -> str:
    """Without its block and its leg."""
    return re.sub("^Other(Leg)?", "", finding.subject.rpartition(".")[2])


def _marks(finding: Finding) -> Iterator[Hashable]:
    """Findings that have one of these in common went wrong in the same way."""
    kind, rule = finding.kind, finding.rule
    if kind == "template":
        yield kind
    elif kind == "identity":
        yield kind, finding.actual if finding.actual.endswith(("identifier", "parent")) else rule
    elif kind == "wording":
        yield from ((kind, rule), (kind, finding.expected), (kind, finding.actual))
    elif kind == "accepted":
        yield kind, rule
    elif finding.subject.startswith("ISIN.Parents") and finding.actual == "absent":
        yield "no parent"
    else:
        yield rule, _field(finding) if rule in _WIDE_RULES else ""
        yield _field(finding), differing_parts(finding.expected[:500], finding.actual[:500])[1:3]
        if sorted(finding.expected) == sorted(finding.actual) and finding.expected.startswith("["):
            yield "order of a list"


def _follows(finding: Finding, earlier: Finding) -> bool:
    """Whether, in one case, the earlier finding explains the other."""
    if finding.subject == earlier.subject:
        return True
    if depth(earlier) >= depth(finding):
        return False
    if depth(earlier) == 0 or finding.subject == "record":
        return True
    if earlier.subject.startswith("Attributes"):
        # The judge derives from the record's own attributes, so what it faults is a fault of its own.
        return finding.kind != "value"
    return earlier.subject == CFI and bool(_SPELLS_THE_CFI.fullmatch(finding.subject))


def related(sightings: list[Sighting]) -> list[list[Sighting]]:
    """The sightings, parted by fault."""
    leaders: dict[Hashable, Hashable] = {}

    def leader(node: Hashable) -> Hashable:
        while (above := leaders.setdefault(node, node)) != node:
            leaders[node] = node = leaders[above]
        return node

    def join(one: Hashable, other: Hashable) -> None:
        leaders[leader(one)] = leader(other)

    def groups() -> list[list[int]]:
        found = defaultdict(list)
        for number in range(len(sightings)):
            found[leader(number)].append(number)
        return list(found.values())

    by_case: dict[int, list[int]] = defaultdict(list)
    for number, (position, _, finding) in sorted(enumerate(sightings), key=lambda n: depth(n[1].finding)):
        explaining = [other for other in by_case[position] if _follows(finding, sightings[other].finding)]
        by_case[position].append(number)
        for mark in explaining[:1] or _marks(finding):
            join(number, mark)
    # Two faults hardly ever fail the very same cases.
    for group in groups():
        join(group[0], frozenset(sightings[number].position for number in group))
    return [[sightings[number] for number in group] for group in groups()]
