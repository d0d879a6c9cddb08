"""--budget: the cases that cover most for a number of calls, chosen the same way each time."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from math import fsum

from dsb_conformance.options import Options
from dsb_conformance.planning.dry_run import Tried, probe
from dsb_conformance.planning.goals import FIRST, NEAR_MISS, Goal, goals, worths

_MANY = 4


def _common_twins(candidates: Sequence[Tried]) -> set[Hashable]:
    """Many near misses will share each, so its cost should not put off the first of them."""
    uses = Counter(
        call for each in candidates if each.case.info.id.startswith(NEAR_MISS) for call in each.calls
    )
    return {call for call, count in uses.items() if count >= _MANY}


def choose(candidates: Sequence[Tried], budget: int, options: Options) -> list[Tried]:
    """Greedily take the case that adds most worth for each call that it adds."""
    wanted = [goals(candidate, options.edition) for candidate in candidates]
    worth_of = worths(goal for some in wanted for goal in some)
    first = [{goal for goal in some if goal.kind in FIRST} for some in wanted]
    sharing: dict[Hashable, list[int]] = defaultdict(list)
    for index, candidate in enumerate(candidates):
        for call in candidate.calls:
            sharing[call].append(index)
    twins = _common_twins(candidates)
    sent, met, chosen = set[Hashable]([probe(options)]), set[Goal](), set[int]()

    def rank(index: int) -> tuple[int, float, int]:
        unsent = candidates[index].calls - sent
        if not unsent:
            return 0, 0, index
        cost = len(unsent - twins) or 1
        worth = fsum(worth_of[goal] for goal in wanted[index] - met)
        return 2 if first[index] <= met else 1, -worth / cost, index

    queue = sorted(map(rank, range(len(candidates))))
    while queue:
        *_, index = heapq.heappop(queue)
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
