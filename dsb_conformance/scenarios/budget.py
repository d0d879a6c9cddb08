"""--budget: the cases that cover most for a number of calls, chosen the same way each time."""

import heapq
from collections import defaultdict
from collections.abc import Hashable, Sequence
from math import fsum

from dsb_conformance.scenarios.goals import WORTH, Goal, goals
from dsb_conformance.scenarios.rehearsal import Rehearsed


def choose(
    candidates: Sequence[Rehearsed], budget: int, already_sent: frozenset[Hashable]
) -> list[Rehearsed]:
    """Greedily take the case that adds most worth for each call that it adds."""
    wanted = [goals(candidate) for candidate in candidates]
    sharing: dict[Hashable, list[int]] = defaultdict(list)
    for index, candidate in enumerate(candidates):
        for call in candidate.calls:
            sharing[call].append(index)
    sent, met, chosen = set(already_sent), set[Goal](), set[int]()

    def rank(index: int) -> tuple[float, int]:
        cost = len(candidates[index].calls - sent)
        worth = fsum(WORTH[str(goal[0])] for goal in wanted[index] - met)
        return -worth / cost if cost else float("-inf"), index

    queue = sorted(map(rank, range(len(candidates))))
    while queue:
        _, index = heapq.heappop(queue)
        new_calls = candidates[index].calls - sent
        if index in chosen or len(sent) + len(new_calls) > budget:
            continue
        # A case's worth only falls, so its rank is brought up to date when it comes to the front.
        if queue and (current := rank(index)) > queue[0]:
            heapq.heappush(queue, current)
            continue
        chosen.add(index)
        sent |= new_calls
        met |= wanted[index]
        for cheaper in {other for call in new_calls for other in sharing[call]} - chosen:
            heapq.heappush(queue, rank(cheaper))
    return [candidates[index] for index in sorted(chosen)]
