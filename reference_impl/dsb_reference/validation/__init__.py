"""Validation beyond the schemas. Each rule is a function that returns something true where it is broken."""

from collections.abc import Iterable, Iterator

from dsb_reference.template import Check
from dsb_reference.terms import BLOCKS, Context, Json


def breaches(checks: Iterable[Check], context: Context) -> Iterator[tuple[Check, Json]]:
    """Each check that fails, in order, with what it found."""
    terms = context.terms
    for check in checks:
        block = terms[BLOCKS].get(check.block) if check.block else terms
        if block and (check.key in block or not check.key) and (found := check.breach(block, context)):
            yield check, found
