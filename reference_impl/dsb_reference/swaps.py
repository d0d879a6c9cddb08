"""The swap under a swaption."""

from collections.abc import Container
from typing import NamedTuple

from dsb_reference.derivation.cfi import ASSET_LETTERS
from dsb_reference.terms import ISIN, UPI, Context, Terms, entries


class Swap(NamedTuple):
    asset_type: str
    underlier_name: str | None  # at UPI level
    parent: str | None  # at ISIN level
    short_name: str | None
    use_case: str | None


def swap_under(
    terms: Terms,
    context: Context,
    asset_class: str = "Commodities",
    asset_types: Container[str] = ASSET_LETTERS,
) -> tuple[str, Swap | None]:
    """The underlier's identifier, and its swap if the service has one of that class by that identifier."""
    identifier = entries(terms, (UPI, ISIN))[0]
    record = context.lookup(identifier) or {}
    # An audit looks records up in its input, so they may have any shape.
    try:
        header, derived = record["Header"], record["Derived"]
        is_swap = (header["AssetClass"], header["InstrumentType"]) == (asset_class, "Swap")
        if is_swap and derived["UnderlyingAssetType"] in asset_types:
            parent = record.get("ISIN", {}).get("Parents", {}).get("UPI")
            names = derived.get("ShortName"), header.get("UseCase")
            return identifier, Swap(
                derived["UnderlyingAssetType"], derived.get("UnderlierName"), parent, *names
            )
    except (AttributeError, KeyError, TypeError):
        pass
    return identifier, None
