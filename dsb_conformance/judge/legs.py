"""Whether a record has two legs the way round that the request has them, or the other, or mixed."""

from typing import NamedTuple

from dsb_conformance.model.wire import Json
from dsb_reference.template import Pairs
from dsb_reference.terms import Terms


class Moves(NamedTuple):
    moved: Pairs
    stayed: Pairs
    overwritten: Pairs
    """One value stands in both places."""
    unclear: Pairs
    """The two values are alike, or the record has others."""

    @property
    def exchanged(self) -> bool | None:
        """None if the legs did not move whole."""
        return None if self.overwritten or (self.moved and self.stayed) else bool(self.moved)

    def to_undo(self, is_due: bool) -> Pairs:
        mostly = len(self.moved) + is_due > len(self.stayed)
        return self.moved + (self.unclear if mostly else ())


def _gist(value: Json) -> Json:
    """Without what other rules decide: the order of a list, and the spelling of a blank."""
    if isinstance(value, list):
        return sorted(map(str, value)) or None
    return None if value == "" else value


def moves_of(pairs: Pairs, spellings: list[Terms], given: Terms, is_due: bool) -> Moves:
    """`spellings` are the block with its legs as sent: normalized first, then as it was before."""
    moves: dict[str, list[tuple[str, str]]] = {kind: [] for kind in Moves._fields}
    for pair in pairs:
        one, other = (_gist(given.get(key)) for key in pair)
        first, second = ([_gist(terms.get(key)) for terms in spellings] for key in pair)
        if first[0] != second[0] and (one, other) in ((first[0], second[0]), (second[0], first[0])):
            first, second = first[:1], second[:1]
        stayed, moved = one in first and other in second, one in second and other in first
        if stayed != moved:
            kind = "moved" if moved else "stayed"
        elif (
            is_due and not stayed and one and one == other and first[0] != second[0] and one in first + second
        ):
            kind = "overwritten"
        else:
            kind = "unclear"
        moves[kind].append(pair)
    return Moves(*map(tuple, moves.values()))


def exchange(terms: Terms, pairs: Pairs) -> None:
    for one, other in pairs:
        terms |= {to: terms.pop(key) for key, to in ((one, other), (other, one)) if key in terms}
