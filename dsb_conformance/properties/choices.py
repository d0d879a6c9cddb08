"""The choices that an example is made from. Each has a name, so one can be undone and the rest stay."""

from collections.abc import Mapping, Sequence
from random import Random
from typing import TypeVar

from dsb_conformance.model.wire import Json

T = TypeVar("T")


class Choices:
    """A choice that is not yet made is random or, without `random`, the first and simplest alternative."""

    def __init__(self, made: Mapping[str, Json], random: Random | None = None) -> None:
        self.made = dict(made)
        self.alternatives: dict[str, Sequence[Json]] = {}
        self._random = random

    def one(self, name: str, alternatives: Sequence[T]) -> T:
        self.alternatives[name] = alternatives
        if name not in self.made or self.made[name] not in alternatives:
            self.made[name] = self._random.choice(alternatives) if self._random else alternatives[0]
        chosen: T = self.made[name]
        return chosen

    def some(self, name: str, keys: Sequence[str]) -> list[str]:
        """Often few and often nearly all, since rules tie optional fields together."""
        if self._random:
            share = self._random.choice((0.15, 0.4, 0.85))
            self.made = {f"{name}/{key}?": self._random.random() < share for key in keys} | self.made
        return [key for key in keys if self.one(f"{name}/{key}?", (False, True))]

    def beyond_the_simplest(self) -> dict[str, Json]:
        """The choices that would not be made the same way without `random`."""
        return {
            name: self.made[name] for name, some in self.alternatives.items() if self.made[name] != some[0]
        }

    def forget(self, start: str) -> bool:
        """Undo the choices whose names start so. False if making them again would change nothing."""
        self.made = {name: value for name, value in self.made.items() if not name.startswith(start)}
        return self._random is not None
