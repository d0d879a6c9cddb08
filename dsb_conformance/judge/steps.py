"""A template's normalization, one step at a time."""

from collections.abc import Iterable
from typing import NamedTuple

from dsb_conformance.judge.places import blocks_of
from dsb_conformance.model.wire import same
from dsb_reference.normalization import normalize
from dsb_reference.template import Step
from dsb_reference.terms import Context, Terms


class Taken(NamedTuple):
    step: Step
    before: Terms
    """The step's block."""
    changes: Terms

    @property
    def changed(self) -> list[str]:
        return [key for key, value in self.changes.items() if not same(value, self.before.get(key))]


def take(steps: Iterable[Step], context: Context, *, legs_stay: bool = False) -> tuple[Terms, list[Taken]]:
    """The normalized terms, and each step that bore on them.

    With `legs_stay`, a step that orders legs only says what it would change.
    """
    terms, taken = normalize((), context), []
    blocks = blocks_of(terms)
    for step in steps:
        block = blocks.get(step.block)
        if not block:
            continue
        runs = step.key in block or not step.key
        changes = (step.changes(block, context) if runs else None) or {}
        if step.pairs and legs_stay:
            taken.append(Taken(step, block.copy(), changes))
        elif changes or (runs and step.readings):
            taken.append(Taken(step, block.copy(), changes))
            for key, value in changes.items():
                if value is None:
                    block.pop(key, None)
                else:
                    block[key] = value
    return terms, taken
