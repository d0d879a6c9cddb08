"""Dense requests: valid ones that do the work of many rows, bred from the values of those rows."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from random import Random

from dsb_conformance.judge import built_in
from dsb_conformance.model import doubles, fixtures
from dsb_conformance.model.results import binds
from dsb_conformance.model.wire import Json, Record, dumps, loads
from dsb_conformance.planning.dry_run import Tried
from dsb_conformance.planning.ordering.mechanical import Mechanical
from dsb_conformance.planning.ordering.misreadings import with_value
from dsb_conformance.properties.requests import has_twin_legs
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.cells import ABSENT, differences
from dsb_conformance.tables.paths import KeyPath, value_at
from dsb_reference.engine import Instrument
from dsb_reference.terms import BLOCKS

# These bound the time that breeding takes.
DONORS = 30
TRIES_FOR_EACH_KEY = 4

Graft = list[tuple[KeyPath, Json]]


def _binds(rule: str) -> bool:
    return binds("differs", catalogue.rules()[rule].standing)


def is_plainly_valid(request: Record, edition: str) -> bool:
    """No right service refuses it."""
    verdict = built_in(edition).verdict(request)
    is_settled = catalogue.rules()[verdict.rule].standing in ("stated", "restored")
    return verdict.outcome == "accepted" and is_settled and not doubles.has_long_number(request)


def _no_records(identifier: str) -> None:
    return None


def _parts(request: Record) -> Iterator[tuple[KeyPath, Json]]:
    """What can be exchanged by itself: an attribute, a block, or a key of a block."""
    for key, value in request["Attributes"].items():
        if key != BLOCKS:
            yield (key,), value
        for name, block in value.items() if key == BLOCKS else ():
            yield (key, name), block
            yield from (((key, name, inner), below) for inner, below in block.items())


def own_parts(request: Record, edition: str, also: Record | None = None) -> list[KeyPath]:
    """The attributes and blocks that a request has otherwise than its fixture, or than `also`."""
    attributes = request["Attributes"]
    usual = fixtures.request(fixtures.template_of(request), edition)["Attributes"]
    paths = [
        path
        for path, _, new in differences(usual, attributes)
        if new is not ABSENT or path[2:] or path[0] != BLOCKS
    ]
    paths += [path for path, _, _ in differences(attributes, (also or request)["Attributes"])]
    return sorted({path[: 2 if path[:1] == (BLOCKS,) else 1] for path in paths})


def grafted(host: Record, donor: Record, paths: Iterable[KeyPath]) -> Record:
    for path in paths:
        host = with_value(host, ("Attributes", *path), value_at(donor["Attributes"], path))
    return host


class _Breeder:
    def __init__(self, requests: list[Record], mechanical: Mechanical, edition: str) -> None:
        self._requests, self._mechanical, self._edition = requests, mechanical, edition
        self._random = Random(0)
        self._uses: Counter[tuple[KeyPath, str]] = Counter()
        self._exposed = [self._exposes(request) for request in requests]
        self._left = mechanical.faults.shares(set().union(*self._exposed))
        self._queues: dict[tuple[str, str], list[tuple[int, int]]] = defaultdict(list)
        self._keys: dict[str, dict[KeyPath, None]] = defaultdict(dict)
        values: dict[tuple[str, KeyPath], dict[bytes, Json]] = defaultdict(lambda: {b"": ABSENT})
        for index, request in enumerate(requests):
            header = request["Header"]
            heapq.heappush(self._queues[header["AssetClass"], header["Level"]], self._rank(index))
            for path, value in _parts(request):
                self._keys[fixtures.template_of(request)][path] = None
                values[header["Level"], path][dumps(value)] = value
        self._values = {key: list(some.values()) for key, some in values.items()}

    def _exposes(self, request: Record) -> set[int]:
        trace = self._mechanical.tracer.trace(request, _no_records)
        if not isinstance(trace.outcome, Instrument) or has_twin_legs(trace.outcome):
            return set()
        return set().union(*(one.numbers for one in self._mechanical.accepted(request, trace, _no_records)))

    def _gain(self, exposed: set[int]) -> int:
        self._left += [0] * (len(self._mechanical.faults.numbers) - len(self._left))
        return sum(map(self._left.__getitem__, exposed))

    def _rank(self, index: int) -> tuple[int, int]:
        return -self._gain(self._exposed[index]), index

    def _best(self, queue: list[tuple[int, int]], count: int) -> list[tuple[int, int]]:
        best: list[tuple[int, int]] = []
        while queue and len(best) < count:
            current = self._rank(heapq.heappop(queue)[1])
            if queue and current > queue[0]:
                heapq.heappush(queue, current)
            else:
                best.append(current)
        for one in best:
            heapq.heappush(queue, one)
        return best

    def _grafts(self, request: Record) -> Iterator[Graft]:
        """What the rows that still expose most have of their own; then the least used values of any row."""
        header = request["Header"]
        for _, index in self._best(self._queues[header["AssetClass"], header["Level"]], DONORS):
            donor = self._requests[index]
            paths = own_parts(donor, self._edition)
            yield [(path, value_at(donor["Attributes"], path)) for path in paths]
        for path in self._keys[fixtures.template_of(request)]:
            values = self._values[header["Level"], path]
            self._random.shuffle(values)
            for value in sorted(values, key=lambda one: self._uses[path, repr(one)])[:TRIES_FOR_EACH_KEY]:
                yield [(path, value)]

    def next(self) -> Record | None:
        """Climbs from the row that exposes most of what is left. None if no graft improves on it."""
        _, index = min(self._best(queue, 1)[0] for queue in self._queues.values())
        start = request = self._requests[index]
        exposed = self._exposed[index]
        gain = self._gain(exposed)
        for graft in self._grafts(start):
            attributes = request["Attributes"]
            for path, value in graft:
                attributes = with_value(attributes, path, value)
            if attributes != request["Attributes"]:
                other = {"Header": request["Header"], "Attributes": attributes}
                more = self._gain(shown := self._exposes(other))
                if more > gain and is_plainly_valid(other, self._edition):
                    request, exposed, gain = other, shown, more
        self._uses.update((path, repr(value)) for path, value in _parts(request))
        for number in exposed:
            self._left[number] = 0
        return None if request is start else request


def breed(
    rows: Iterable[Tried], mechanical: Mechanical, edition: str, for_each_template: int
) -> list[Record]:
    """Only from requests that a binding rule accepts, and that name no record or code of the target's own."""
    bodies = {
        dumps(sent.request): None
        for tried in rows
        if not tried.is_left_out and _binds(tried.case.info.rule)
        for sent in tried.submitted
        if sent.reply.record
    }
    requests = [request for request in map(loads, bodies) if is_plainly_valid(request, edition)]
    requests = [
        one for one in requests if "<" not in repr(fixtures.request(fixtures.template_of(one), edition))
    ]
    breeder = _Breeder(requests, mechanical, edition)
    count = for_each_template * len(set(map(fixtures.template_of, requests)))
    return [request for _ in range(count) if (request := breeder.next())]
