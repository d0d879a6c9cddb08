"""The words for a right rule that is applied to the wrong terms."""

from collections.abc import Callable
from dataclasses import replace

from dsb_conformance.faults.fault import Change
from dsb_reference.template import Derivation, Step
from dsb_reference.terms import Terms

# No record has a place for this term, so it never shows.
_SENT = "as sent"
_REMEMBER = Step("", lambda own, context: {_SENT: context.terms})


def without(terms: Terms, *keys: str) -> Terms:
    return {key: value for key, value in terms.items() if key not in keys}


def seeing(view: Callable[[Terms, Terms], Terms], *keys: str) -> Change:
    """Those keys are derived from `view(facts, terms before normalization)`."""

    def changed(one: Derivation) -> Derivation:
        if one.key not in keys:
            return one
        return one._replace(
            value=lambda facts, context: one.value(view(facts, facts.get(_SENT, facts)), context)
        )

    return Change(
        template=lambda right: replace(
            right, steps=(*right.steps, _REMEMBER), derivations=tuple(map(changed, right.derivations))
        )
    )
