"""The mechanical faults as a tree in which each branch divides its share equally: none has a weight."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable
from typing import NamedTuple

from dsb_conformance.model.results import binds
from dsb_conformance.tables import catalogue

WHOLE = 1 << 60
"""Shares are whole numbers, so that no sum depends on the order of its terms."""
EVERYWHERE, FAMILY, TEMPLATE = "everywhere", "family", "template"


class Head(NamedTuple):
    """What a fault is, but for its value and its template. One request shows one value under a head."""

    rule: str
    part: Hashable
    """One declaration or one keyword of a schema, where a rule has several."""
    mistake: str
    reach: str
    condition: str
    about: Hashable

    def branches(self) -> tuple[Hashable, ...]:
        """From the root. A fault is wide or narrower, and shows always or only on some condition."""
        known = catalogue.rules().get(self.rule)
        only_warns = known and not binds("differs", known.standing)
        # Such faults change no verdict, so those of one section of the catalogue share a branch.
        section = self.rule[:5] if only_warns else (self.rule, self.part)
        reach, condition = (
            (self.reach == EVERYWHERE, self.reach),
            (self.condition == "always", self.condition),
        )
        return section, (self.rule, self.part), self.mistake, *reach, *condition, self.about


Fault = tuple[Head, Hashable, str]
"""With the value for which it shows, and the family or template that has it."""


class Faults:
    """Numbers each fault when it is first seen."""

    def __init__(self) -> None:
        self.numbers: dict[Fault, int] = {}

    def number(self, faults: Iterable[Fault]) -> tuple[int, ...]:
        numbers = self.numbers
        return tuple({numbers.setdefault(fault, len(numbers)) for fault in faults})

    def shares(self, exposed: Collection[int]) -> list[int]:
        """By number. Only those that some request exposes take part."""
        every = list(self.numbers)
        places = Counter(every[number][:2] for number in exposed)
        values = Counter(head for head, _ in places)
        paths = {head: head.branches() for head in values}
        nodes = {path[:end] for path in paths.values() for end in range(1, len(path) + 1)}
        branches = Counter(node[:-1] for node in nodes)
        of_value = {}
        for head, count in values.items():
            for end in range(len(paths[head])):
                count *= branches[paths[head][:end]]
            of_value[head] = WHOLE // count
        shares = [0] * len(every)
        for number in exposed:
            fault = every[number]
            shares[number] = of_value[fault[0]] // places[fault[:2]]
        return shares
