"""What the requests behind findings tell about their fault: the key that a wrong answer turns on."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator, Sequence

from dsb_conformance.model.results import CaseResult
from dsb_conformance.model.wire import loads
from dsb_conformance.tables.cells import ABSENT, differences
from dsb_conformance.tables.vocabulary import SPELLINGS
from dsb_conformance.verdict import refusals
from dsb_conformance.verdict.symptoms import Sighting

_IDENTIFIERS = ("ISIN.ISIN", "Identifier.UPI", "ISIN.Parents.UPI")


def _broken_keys(sighting: Sighting, twins: Collection[str]) -> Iterator[str]:
    """Where an invalid request that was accepted differs from its valid twin in one place."""
    exchange = sighting.finding.exchange
    for twin in twins if exchange and exchange.request.endswith("}}") else ():
        assert exchange
        if len(found := list(differences(loads(twin), loads(exchange.request)))) == 1:
            path, old, _ = found[0]
            yield "an unknown key" if old is ABSENT and path[-1] not in SPELLINGS.values() else path[-1]


def marks_and_traits(
    sightings: list[Sighting], every: list[Sighting], results: Sequence[CaseResult]
) -> tuple[dict[Sighting, list[Hashable]], dict[Sighting, str]]:
    """Marks for `related`, and for each refusal what it shares with the others of its cause."""
    marks: dict[Sighting, list[Hashable]] = defaultdict(list)
    shared = {}
    refused = [each for each in sightings if each.finding.kind == "refused"]
    accepted = {body for result in results for body in result.accepted} if refused else set()
    for number, (group, words, keys) in enumerate(refusals.explained(refused, every, accepted)):
        for each in group:
            marks[each] += [("refusals", number), *(("key", key.removeprefix("Other")) for key in keys)]
            shared[each] = words
    malformed = {each.finding.actual: each for each in sightings if each.finding.subject in _IDENTIFIERS}
    for each in sightings:
        finding = each.finding
        if finding.kind == "accepted":
            broken = _broken_keys(each, results[each.position].accepted)
            marks[each] += [("key", key.removeprefix("Other")) for key in broken]
        elif finding.subject.startswith("title of"):
            marks[each].append(("key", "BaseProduct"))
        elif finding.kind in ("refused", "template") and finding.exchange:
            # A request that names a malformed identifier of the target's own is refused for that.
            for code in malformed.keys() & finding.exchange.request.split('"'):
                marks[each].append(code)
                marks[malformed[code]].append(code)
    return marks, shared
