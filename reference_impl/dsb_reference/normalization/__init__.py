"""Normalization. Each rule is a function that returns the terms to replace, or None."""

from collections.abc import Iterable

from dsb_reference.template import Step
from dsb_reference.terms import BLOCKS, Context, Terms


def normalize(steps: Iterable[Step], context: Context) -> Terms:
    """New terms; those of the context stay as they are."""
    terms = context.terms.copy()
    if BLOCKS in terms:
        terms[BLOCKS] = {name: block.copy() for name, block in terms[BLOCKS].items()}
    for step in steps:
        block = terms[BLOCKS].get(step.block) if step.block else terms
        if block and (step.key in block or not step.key) and (changes := step.changes(block, context)):
            for changed, value in changes.items():
                if value is None:
                    block.pop(changed, None)
                else:
                    block[changed] = value
    return terms
