"""The order of an FX swap's legs, and what its parent takes from them."""

from dsb_reference.forwards import FAR_LEG, NEAR_LEG, both_legs
from dsb_reference.terms import CURRENCY, OTHER_CURRENCY, Context, Terms

_OF_THE_PARENT = (CURRENCY, OTHER_CURRENCY, "SettlementCurrency", "PlaceofSettlement")


def order_legs(terms: Terms, context: Context) -> Terms | None:
    if legs := both_legs(terms, context):
        near, far = (leg.terms["ExpiryDate"] for leg in legs)
        if (near, terms[NEAR_LEG]) > (far, terms[FAR_LEG]):
            return {NEAR_LEG: terms[FAR_LEG], FAR_LEG: terms[NEAR_LEG]}
    return None


def pair_of_legs(terms: Terms, context: Context) -> Terms | None:
    legs = both_legs(terms, context)
    return legs and {key: legs[1].terms.get(key) for key in _OF_THE_PARENT}
