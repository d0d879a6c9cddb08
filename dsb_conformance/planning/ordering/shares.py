"""The mechanical faults as a tree in which each branch divides its share equally: none has a weight."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable
from enum import StrEnum
from math import prod
from typing import NamedTuple

WHOLE = 1 << 60
"""Shares are whole numbers, so that no sum depends on the order of its terms."""
EVERYWHERE, FAMILY, TEMPLATE = "everywhere", "family", "template"


class Kind(StrEnum):
    MISSING = "a template is missing"
    OFF = "a rule is not kept at all"
    LAX = "a check lets a request through"
    STRICT = "a check refuses a valid request"
    SCHEMA = "a keyword of a schema is not enforced"
    SIBLING = "a schema allows what that of another template does"
    LENIENT = "a wrong value is read as a right one"
    VALUE = "a valid value is refused or recorded wrongly"
    STEP = "a normalization is left undone, or done needlessly"
    ENTRY = "one entry of a table is wrong"
    DERIVATION = "a value is derived wrongly"
    IDENTITY = "an identifier or a parent is wrong"
    WORDING = "a message is reworded"
    EDITION = "a template is as in another edition"
    CALL = "a call behaves wrongly"
    WRITTEN = "a fault that was written by itself, and not generated"


class Head(NamedTuple):
    """What a fault is, but for its value and its template. One request shows one value under a head."""

    kind: Kind
    asset_class: str
    reach: str
    condition: str
    rule: str
    about: Hashable


_DEPTH = Head._fields.index("rule")
"""The fields before it are the tree's levels. The faults at the end of one branch have equal shares."""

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
        leaves = Counter(head[:_DEPTH] for head, _ in places)
        nodes = {path[:end] for path in leaves for end in range(1, _DEPTH + 1)}
        branches = Counter(node[:-1] for node in nodes)
        # The tree's first fork is between the written faults and the mechanical ones.
        halves = 1 + ((Kind.WRITTEN,) in nodes and branches[()] > 1)
        kinds = {kind: halves * (1 if kind is Kind.WRITTEN else branches[()] + 1 - halves) for kind in Kind}
        of_leaf = {
            path: WHOLE
            // count
            // kinds[Kind(str(path[0]))]
            // prod(branches[path[:end]] for end in range(1, _DEPTH))
            for path, count in leaves.items()
        }
        shares = [0] * len(every)
        for number in exposed:
            fault = every[number]
            shares[number] = of_leaf[fault[0][:_DEPTH]] // places[fault[:2]]
        return shares
