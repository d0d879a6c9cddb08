"""Derivation. Each rule is a function of the normalized terms that returns a value, or None for no value."""

from collections.abc import Iterable

from dsb_reference.template import Derivation
from dsb_reference.terms import Context, Record


def derive(derivations: Iterable[Derivation], context: Context) -> Record:
    facts = context.terms.copy()
    derived: Record = {}
    for derivation in derivations:
        key = derivation.key
        if key not in derived and (value := derivation.value(facts, context)) is not None:
            facts[key] = derived[key] = value
    return derived
