"""From the terms of an ISIN to those of its parent UPI. The UPI's layout leaves out the rest."""

from dsb_reference.identifiers import allocate
from dsb_reference.swaps import swap_under
from dsb_reference.terms import (
    CHARACTERISTIC,
    FIRST_LEG_UNDERLIERS,
    INDEX_FIELDS,
    OTHER_LEG_RATE,
    OTHER_PRODUCT,
    OTHER_RATE,
    PRODUCT,
    UPI,
    Context,
    Terms,
    entries,
)

_OF_ONE_UNDERLIER = ("ReferenceRateTermValue", "ReferenceRateTermUnit", *INDEX_FIELDS)


def _single_or_basket(block: Terms, leg: str, underliers: tuple[str, ...], *details: str) -> Terms:
    if len(entries(block, underliers)) == 1:
        return {leg + CHARACTERISTIC: "Single"}
    return {leg + CHARACTERISTIC: "Basket", **dict.fromkeys([*underliers, *details])}


def first_leg(block: Terms, context: Context) -> Terms:
    return _single_or_basket(block, "", FIRST_LEG_UNDERLIERS, *_OF_ONE_UNDERLIER)


def second_commodity_leg(block: Terms, context: Context) -> Terms:
    return _single_or_basket(block, "Other", (OTHER_RATE,))


def second_rates_leg(block: Terms, context: Context) -> Terms:
    term = f"{OTHER_LEG_RATE}TermValue", f"{OTHER_LEG_RATE}TermUnit"
    return _single_or_basket(block, "OtherLeg", (OTHER_LEG_RATE,), *term)


def drop_blank_levels(block: Terms, context: Context) -> Terms:
    return {key: None for key in (*PRODUCT, *OTHER_PRODUCT) if block.get(key) == ""}


def parent_of_swap(terms: Terms, context: Context) -> Terms:
    """Where an edition takes a swap that the service lacks (ED-05), a made-up UPI stands for its parent."""
    identifier, swap = swap_under(terms, context)
    if swap and swap.parent:
        return {UPI: [swap.parent], "UnderlyingAssetType": swap.asset_type}
    asset_type = swap.asset_type if swap else terms.get("UnderlyingAssetType", "Other")
    return {UPI: [allocate("UPI", identifier + asset_type)], "UnderlyingAssetType": asset_type}
