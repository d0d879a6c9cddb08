"""--budget: the first cases of an order that fit into a number of calls, the same each time."""

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from dsb_conformance.cases import suite
from dsb_conformance.cases.case import Case
from dsb_conformance.cases.selection import Selection
from dsb_conformance.model import offers
from dsb_conformance.options import Options, StandIns
from dsb_conformance.planning import stored
from dsb_conformance.planning.dry_run import DryRun, Tried, probe

SHORTLIST = 800
"""The most cases that a run traces for an order of its own. It bounds the wait before the first call."""


def _in_turn(cases: Iterable[Case]) -> list[Case]:
    """One case of each rule on each template, then a second of each, and so on."""
    seen: Counter[tuple[str, str]] = Counter()

    def turn(case: Case) -> int:
        seen[case.info.rule, case.info.template] += 1
        return seen[case.info.rule, case.info.template]

    return sorted(cases, key=turn)


def _own_order(shortlist: Sequence[Case], dry: DryRun, options: Options) -> Iterator[Case]:
    from dsb_conformance.planning.ordering.cover import cover
    from dsb_conformance.planning.ordering.exposure import Exposure

    tried = [dry.of(case) for case in shortlist]
    exposure = Exposure(options.edition, Selection.of(options), dry.lookup)
    exposed = exposure.for_run([exposure.of(one) for one in tried], Selection.of(options))
    return (one.tried.case for one in cover(tried, exposed, exposure.mechanical.faults, probe(options)))


def _order(cases: Sequence[Case], dry: DryRun, options: Options) -> Iterator[Case]:
    """A stored order if one was made for such a run; else one that is worked out, with those as a guide."""
    by_id, orders = {case.info.id: case for case in cases}, stored.read(options.edition).by_title
    runs = sorted(stored.runs(), key=lambda run: run.may_create != dry.may_create)
    offered = offers.offered(Selection.of(options).offers)
    runs.sort(key=lambda run: not offered <= offers.offered(run.offers))
    known = [by_id[name] for run in runs for name in orders.get(run.title, ()) if name in by_id]
    every = list(dict.fromkeys([*known, *_in_turn(cases)]))
    is_stored = runs[0].title in orders and runs[0].may_create == dry.may_create
    is_stored &= offered == offers.offered(runs[0].offers) and options.stand_ins == StandIns()
    if is_stored and not (options.only or options.skip or options.is_fix):
        return iter(every)
    return chain(_own_order(list(islice(every, SHORTLIST)), dry, options), every)


def choose(cases: Sequence[Case], budget: int, dry: DryRun, options: Options) -> list[Tried]:
    """The user's own cases and the suite's take turns, so each side gets half the calls if it needs them."""
    needless = [case for case in cases if case.creates and not dry.may_create]
    shipped, free = {case.info.id for case in suite.load().cases}, set(needless)
    ours = [case for case in cases if case.info.id in shipped and case not in free]
    theirs = [case for case in cases if case.info.id not in shipped and case not in free]
    sides = deque([(0, iter(_in_turn(theirs))), (0, _order(ours, dry, options))])
    sent, chosen = {probe(options)}, {case: dry.of(case) for case in needless}
    while sides:
        spent, order = sides.popleft()
        if (case := next((case for case in order if case not in chosen), None)) is None:
            continue
        new_calls = (tried := dry.of(case)).calls - sent
        if len(sent) + len(new_calls) <= budget:
            chosen[case], spent = tried, spent + len(new_calls)
            sent |= new_calls
        elif len(sent) >= budget:
            continue
        sides.insert(len(sides) if sides and sides[0][0] < spent else 0, (spent, order))
    return [chosen[case] for case in cases if case in chosen]
