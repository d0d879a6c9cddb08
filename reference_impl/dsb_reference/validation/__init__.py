"""Validation beyond the schemas. Each rule is a function that returns something true where it is broken."""

from collections.abc import Iterable, Iterator

from dsb_reference.template import Check
from dsb_reference.terms import BLOCKS, Context, Json


def breaches(checks: Iterable[Check], context: Context) -> Iterator[tuple[Check, Json]]:
    """Each check that fails, in order, with what it found."""
    terms = context.terms
    for check in checks:
        _, breach, _, key, name = check
        block = terms[BLOCKS].get(name) if name else terms
        if block and (key in block or not key) and (found := breach(block, context)):
            yield check, found
