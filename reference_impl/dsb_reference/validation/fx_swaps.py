"""The legs of an FX swap at ISIN level."""

from dsb_reference.forwards import FAR_LEG, NEAR_LEG, both_legs, leg
from dsb_reference.identifiers import isin_is_valid
from dsb_reference.template import Rule
from dsb_reference.terms import Context, Terms


def identical_legs(terms: Terms, context: Context) -> bool:
    return bool(terms[NEAR_LEG] == terms[FAR_LEG])


def cannot_be(key: str, use_cases: tuple[str, ...]) -> Rule:
    """The leg is no valid OTC ISIN, or is a record of another product."""

    def breach(terms: Terms, context: Context) -> bool:
        if not (terms[key].startswith("EZ") and isin_is_valid(terms[key])):
            return True
        found = leg(terms[key], context)
        return found is not None and found.use_case not in use_cases

    return breach


def missing(key: str) -> Rule:
    return lambda terms, context: leg(terms[key], context) is None


def templates_differ(terms: Terms, context: Context) -> bool:
    legs = both_legs(terms, context)
    return legs is not None and legs[0].use_case != legs[1].use_case


def differ_in(*keys: str) -> Rule:
    def breach(terms: Terms, context: Context) -> bool:
        legs = both_legs(terms, context)
        return legs is not None and any(legs[0].terms.get(key) != legs[1].terms.get(key) for key in keys)

    return breach
