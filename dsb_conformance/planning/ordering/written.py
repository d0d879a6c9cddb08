"""Which cases catch the faults that were written one by one. benchmarks/written_faults.py measures that."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from dsb_conformance.cases.case import Case
from dsb_conformance.planning import stored
from dsb_conformance.planning.ordering.shares import EVERYWHERE, TEMPLATE, Fault, Head, Kind

FILE = stored.FOLDER / "written-faults.txt"


@cache
def _caught() -> dict[str, list[tuple[str, str]]]:
    caught = defaultdict(list)
    for line in FILE.read_text(encoding="utf-8").splitlines()[1:]:
        name, rule, *cases = line.split()
        for case in cases:
            caught[case].append((name, rule))
    return caught


def caught_by(case: Case) -> Iterator[tuple[str, list[Fault]]]:
    """By rule. Each fault counts once as it was written, and once as if it lay on this template alone."""
    for name, rule in _caught().get(case.info.id, ()):
        places = {EVERYWHERE: "", TEMPLATE: case.info.template}
        yield (
            rule,
            [(Head(Kind.WRITTEN, "", reach, "always", name, None), None, places[reach]) for reach in places],
        )
