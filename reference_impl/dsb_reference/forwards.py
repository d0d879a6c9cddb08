"""The two forwards under an FX swap."""

from typing import NamedTuple

from dsb_reference.terms import CURRENCY, OTHER_CURRENCY, Context, Terms

NEAR_LEG, FAR_LEG = LEGS = ("InstrumentISINNearLeg", "InstrumentISINFarLeg")
_IN_EVERY_LEG = (CURRENCY, OTHER_CURRENCY, "ExpiryDate")


class Leg(NamedTuple):
    use_case: str  # empty for a record that is no FX forward's ISIN with an expiry
    terms: dict[str, str]


def leg(identifier: str, context: Context) -> Leg | None:
    """None if the service has no such record."""
    record = context.lookup(identifier)
    if not record:
        return None
    # An audit looks records up in its input, so they may have any shape.
    try:
        header = record["Header"]
        terms = {key: value for key, value in record["Attributes"].items() if isinstance(value, str)}
        is_forward = (header["AssetClass"], header["InstrumentType"]) == ("Foreign_Exchange", "Forward")
        return Leg(header["UseCase"] if is_forward and terms.keys() >= {*_IN_EVERY_LEG} else "", terms)
    except (AttributeError, KeyError, TypeError):
        return Leg("", {})


def both_legs(terms: Terms, context: Context) -> tuple[Leg, Leg] | None:
    """The near leg and the far leg, as the terms name them, if both are forwards of the service."""
    near, far = (leg(terms[key], context) for key in LEGS)
    return (near, far) if near and far and near.use_case and far.use_case else None
