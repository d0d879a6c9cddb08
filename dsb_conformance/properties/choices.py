"""The few kinds of choice that all strategies are made of. The first alternative is the simplest.

Hypothesis mixes the constants of every imported module into wider ranges of integers, which would make
the examples depend on what else has run. It leaves numbers below 100 alone, so no choice here is wider.
"""

from collections.abc import Sequence
from functools import cache
from typing import TypeVar

from hypothesis import strategies as st

T = TypeVar("T")
_WIDEST = 100


@cache
def _below(count: int) -> st.SearchStrategy[int]:
    return st.sampled_from(range(count))


class Choices:
    def __init__(self, draw: st.DrawFn) -> None:
        self._draw = draw

    def below(self, count: int) -> int:
        if count <= _WIDEST:
            return self._draw(_below(count))
        return (self.below(-(-count // _WIDEST)) * _WIDEST + self.below(_WIDEST)) % count

    def one(self, alternatives: Sequence[T]) -> T:
        return alternatives[self.below(len(alternatives))]

    def maybe(self) -> bool:
        return self.below(2) == 1

    def several(self, alternatives: Sequence[T], count: int, *, repeats: bool = False) -> list[T]:
        """In any order. Without repeats there may be fewer than `count`."""
        if repeats:
            return [self.one(alternatives) for _ in range(count)]
        left = list(alternatives)
        return [left.pop(self.below(len(left))) for _ in range(min(count, len(left)))]
