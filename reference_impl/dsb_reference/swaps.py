"""The swap under a swaption."""

from typing import NamedTuple

from dsb_reference.derivation.cfi import ASSET_LETTERS
from dsb_reference.terms import ISIN, UPI, Context, Terms, entries


class Swap(NamedTuple):
    asset_type: str
    underlier_name: str | None  # at UPI level
    parent: str | None  # at ISIN level


def swap_under(terms: Terms, context: Context) -> tuple[str, Swap | None]:
    """The underlier's identifier, and its swap if the service has a commodity swap by that identifier."""
    identifier = entries(terms, (UPI, ISIN))[0]
    record = context.lookup(identifier) or {}
    # An audit looks records up in its input, so they may have any shape.
    try:
        header, derived = record["Header"], record["Derived"]
        is_swap = (header["AssetClass"], header["InstrumentType"]) == ("Commodities", "Swap")
        if is_swap and derived["UnderlyingAssetType"] in ASSET_LETTERS:
            parent = record.get("ISIN", {}).get("Parents", {}).get("UPI")
            return identifier, Swap(derived["UnderlyingAssetType"], derived.get("UnderlierName"), parent)
    except (AttributeError, KeyError, TypeError):
        pass
    return identifier, None
