"""Derivation. Each rule is a function of the normalized terms that returns a value, or None for no value."""

from collections.abc import Iterable

from dsb_reference.template import Derivation
from dsb_reference.terms import Context, Record


def derive(derivations: Iterable[Derivation], context: Context) -> Record:
    facts = context.terms.copy()
    derived: Record = {}
    for _, key, value_of, _, _ in derivations:
        if key not in derived and (value := value_of(facts, context)) is not None:
            facts[key] = derived[key] = value
    return derived
