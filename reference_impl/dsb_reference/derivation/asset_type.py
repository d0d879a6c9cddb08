"""The underlying asset type of a commodity, which gives the third letter of its CFI.

A function that returns None does not apply, and leaves the choice to the template's next one.
"""

from dsb_reference.swaps import swap_under
from dsb_reference.template import Rule
from dsb_reference.terms import INDEX, PROP, RATE, Context, Terms, entries

_BY_BASE_PRODUCT = {
    "AGRI": "Agriculture",
    "NRGY": "Energy",
    "ENVR": "Environmental",
    "FRGT": "Freight",
    "FRTL": "Fertilizer",
    "METL": "Metals",
    "PAPR": "Paper",
    "POLY": "Polypropylene Products",
    "MCEX": "Multi Commodity",
}


def of_base_product(facts: Terms, context: Context) -> str:
    return _BY_BASE_PRODUCT.get(facts["BaseProduct"], "Other")


def of_forward_base_product(facts: Terms, context: Context) -> str:
    return forward_under_mcex(facts, context) or of_base_product(facts, context)


def forward_under_mcex(facts: Terms, context: Context) -> str | None:
    return "Other" if facts["BaseProduct"] == "MCEX" else None


def of_lone_underlier(of_base: Rule) -> Rule:
    def value(facts: Terms, context: Context) -> str | None:
        if len(entries(facts)) != 1:
            return None
        return of_base(facts, context) if RATE in facts or facts["BaseProduct"] == "MCEX" else "Index"

    return value


def of_two_products(facts: Terms, context: Context) -> str | None:
    return "Multi Commodity" if "OtherBaseProduct" in facts else None


def of_two_products_on_rates(facts: Terms, context: Context) -> str | None:
    return None if INDEX in facts or PROP in facts else of_two_products(facts, context)


def of_swap(facts: Terms, context: Context) -> str:
    """The parent of a swaption whose swap the service lacks has the asset type among its terms."""
    _, swap = swap_under(facts, context)
    return swap.asset_type if swap else facts.get("UnderlyingAssetType", "Other")
