"""Which findings are symptoms of one fault: those that went wrong alike, and those that follow from them."""

import re
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator, Mapping
from string import ascii_lowercase
from typing import NamedTuple

from dsb_conformance.model.results import CaseInfo, Finding
from dsb_conformance.verdict.differences import differing_parts

CFI = "Derived.ClassificationType"
_SPELLS_THE_CFI = re.compile(r"Derived\.(CFI.*|UnderlyingAssetType|FurtherGrouping)")
_WIDE_RULES = ("REC-01", "REC-02", "UPI-05", "OTH-U-01", "OTH-U-02", "OTH-U-03", "OTH-V-ALL-01", "API-01")
"""Each covers many fields, so sharing one says little."""
_ODD_STATUS = re.compile(r"(?!400|404)[0-9]{3}\b")
_TITLE = "title of "
_IDENTIFIER = re.compile("[A-Z]{2}[A-Z0-9]{10}")


class Sighting(NamedTuple):
    position: int
    """Of the case, in the suite's order."""
    case: CaseInfo
    finding: Finding


def depth(finding: Finding) -> int:
    """How far along the way from a request to its identifier the finding lies."""
    if finding.kind == "identity" or _is_another_identifier(finding):
        return 0 if finding.actual == "same identifier" else 5
    if finding.subject == "record" or finding.subject.startswith(_TITLE):
        return 6
    if finding.subject.startswith("Derived."):
        return 2 if finding.subject == CFI else 4 if finding.subject.endswith("Name") else 3
    return 1


def _is_another_identifier(finding: Finding) -> bool:
    is_missing = finding.subject == "identifier" and finding.actual == "absent"
    return is_missing or all(map(_IDENTIFIER.fullmatch, (finding.expected, finding.actual)))


def way(finding: Finding) -> Hashable:
    return finding.hint or differing_parts(finding.expected[:500], finding.actual[:500])[1:3]


def _field(finding: Finding) -> str:
    """Without its block and its leg."""
    return re.sub("^Other(Leg)?", "", finding.subject.rpartition(".")[2])


def _marks(finding: Finding) -> Iterator[Hashable]:
    """Findings that have one of these in common went wrong in the same way."""
    kind, rule = finding.kind, finding.rule.rstrip(ascii_lowercase)
    if finding.subject == "reply" and (status := _ODD_STATUS.match(finding.actual)):
        yield "status", status[0]
    if kind in ("template", "refused"):
        yield from [kind] * (kind == "template")
    elif _is_another_identifier(finding) or finding.actual.startswith(("different ", "another")):
        yield "another identifier"
    elif kind == "identity":
        yield kind, finding.actual if finding.actual.startswith("same ") else rule
    elif kind == "wording":
        yield from ((kind, rule), (kind, finding.expected), (kind, finding.actual))
    elif kind == "accepted":
        yield kind, rule
    elif finding.subject.startswith(_TITLE):
        yield _TITLE
    elif finding.subject.startswith("ISIN.Parents") and finding.actual == "absent":
        yield "no parent"
    elif finding.subject.startswith("Derived."):
        yield rule, _field(finding) if rule in _WIDE_RULES else ""
        yield _field(finding), differing_parts(finding.expected[:500], finding.actual[:500])[1:3]
    else:
        yield rule, _field(finding) if rule in _WIDE_RULES else ""
        if finding.subject != "reply":
            yield "field", "Header" if finding.subject.startswith("Header") else _field(finding)
        if sorted(finding.expected) == sorted(finding.actual) and finding.expected.startswith("["):
            yield "order of a list"


def _follows(finding: Finding, earlier: Finding) -> bool:
    """Whether, in one case, the earlier finding explains the other."""
    if finding.subject == earlier.subject or finding.subject == "record":
        return True
    if earlier.subject == "responseCode":
        return finding.subject == "reply"
    if depth(earlier) == 0:
        return finding.kind != "value" or finding.subject.startswith("Attributes")
    if depth(finding) == 5:
        return earlier.subject.startswith("Attributes") or depth(earlier) == 5
    # The judge derives each value from the record's own earlier ones, so what it faults is wrong by itself.
    if finding.kind == "literal":
        return earlier.subject.startswith(("Attributes", "Derived"))
    return earlier.subject == CFI and bool(_SPELLS_THE_CFI.fullmatch(finding.subject))


def related(
    sightings: list[Sighting], more_marks: Mapping[Sighting, Collection[Hashable]]
) -> list[list[Sighting]]:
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
    nearest_first = sorted(
        enumerate(sightings), key=lambda n: (depth(n[1].finding), n[1].finding.kind == "literal")
    )
    for number, sighting in nearest_first:
        position, _, finding = sighting
        explaining = [other for other in by_case[position] if _follows(finding, sightings[other].finding)][:1]
        by_case[position].append(number)
        is_own = not explaining or (finding.kind == "value" and depth(finding) < 5)
        for mark in (*explaining, *(_marks(finding) if is_own else ()), *more_marks.get(sighting, ())):
            join(number, mark)
    # Two faults hardly ever fail the very same cases.
    for group in groups():
        join(group[0], frozenset(sightings[number].position for number in group))
    return [[sightings[number] for number in group] for group in groups()]
