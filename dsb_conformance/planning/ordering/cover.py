"""The greedy cover of the faults, and how few calls could cover them."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterator, Sequence
from typing import NamedTuple

from dsb_conformance.planning.dry_run import Sent, Tried
from dsb_conformance.planning.ordering.shares import TEMPLATE, WHOLE, Faults, Head, Kind


class Taken(NamedTuple):
    tried: Tried
    calls: int
    """Of the run so far, with this case."""
    share: float
    """Of the faults, exposed so far."""


def cover(
    candidates: Sequence[Tried], exposed: Sequence[frozenset[int]], faults: Faults, probe: Sent
) -> Iterator[Taken]:
    """Again and again the case that exposes most for each call that it adds, until no fault is left."""
    left = faults.shares(frozenset().union(*exposed))
    sharing: dict[Sent, list[int]] = defaultdict(list)
    for index, candidate in enumerate(candidates):
        for call in candidate.calls:
            sharing[call].append(index)
    sent, covered = {probe}, 0
    waiting = {index for index, candidate in enumerate(candidates) if not candidate.is_left_out}

    def rank(index: int) -> tuple[int, int]:
        cost = len(candidates[index].calls - sent)
        return (-sum(map(left.__getitem__, exposed[index])) // cost if cost else -2 * WHOLE), index

    queue = sorted(map(rank, waiting))
    while queue:
        _, index = heapq.heappop(queue)
        if index not in waiting:
            continue
        # What a case adds only falls, so its rank is brought up to date when it comes to the front.
        if (current := rank(index)) > (queue[0] if queue else current):
            heapq.heappush(queue, current)
            continue
        if not current[0]:
            return
        waiting.remove(index)
        new_calls = candidates[index].calls - sent
        sent |= new_calls
        for number in exposed[index]:
            covered, left[number] = covered + left[number], 0
        for cheaper in {other for call in new_calls for other in sharing[call]} & waiting:
            heapq.heappush(queue, rank(cheaper))
        yield Taken(candidates[index], len(sent), covered / WHOLE)


def fewest_calls(faults: Faults, exposed: Collection[int]) -> int:
    """A bound for any suite, from faults on one template each that no single call exposes together.

    A request has one value under a head, and is either valid or wrong in one way.
    """
    every = list(faults.numbers)
    values = Counter((every[n][2], every[n][0]) for n in exposed if every[n][0].reach == TEMPLATE)
    most: dict[tuple[str, Hashable], int] = defaultdict(int)
    for (template, head), count in values.items():
        if (way := _way(head)) is not None:
            most[template, way] = max(most[template, way], count)
    return sum(most.values())


def _way(head: Head) -> Hashable:
    """Faults of different ways need different calls. None for those that the bound does without."""
    if head.kind in (Kind.SCHEMA, Kind.SIBLING):
        return head.about if head.condition == "one term" else None
    if head.kind is Kind.LAX:
        return head.about[0] if isinstance(head.about, tuple) else head.about
    return "valid" if head.kind in (Kind.STRICT, Kind.VALUE, Kind.ENTRY, Kind.DERIVATION) else None
