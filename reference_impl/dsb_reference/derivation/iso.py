"""The ISO fields of an ISIN record."""

import re
from collections.abc import Callable

from dsb_reference.codes import Codes
from dsb_reference.places import PLACE_CODES
from dsb_reference.template import Rule
from dsb_reference.terms import BLOCKS, INDEX, PROP, Context, Terms, all_entries, block_of, entries

MULTIPLE_INDICES = "Multiple Indices"
LONGEST_NAME = 25
_CURRENCY_PREFIX = re.compile("^[A-Z]{3}-")
_DELIVERY_TYPES = {"Cash": "CASH", "Physical": "PHYS"}


def _cut(name: str) -> str:
    """In the DSB's list of ISO names, a name that is cut at a space does not end in it."""
    return name[:LONGEST_NAME].rstrip()


def _index(indices: list[str], props: list[str], codes: Codes) -> str | None:
    if len(indices) + len(props) > 1:
        return MULTIPLE_INDICES
    if props:
        return _cut(props[0].split("-", 1)[-1])
    return _cut(codes.iso_names.get(indices[0], indices[0])) if indices else None


def commodity_index(facts: Terms, context: Context) -> str | None:
    return _index(entries(facts, (INDEX,)), entries(facts, (PROP,)), context.codes)


def multi_asset_index(facts: Terms, context: Context) -> str | None:
    return _index(all_entries(facts, (INDEX,)), all_entries(facts, (PROP,)), context.codes)


def reference_rate(key: str, code_of: Callable[[str], str | None] = lambda rate: None) -> Rule:
    """`code_of` may give a code for a rate that the list of names lacks."""

    def value(facts: Terms, context: Context) -> str | None:
        rates = block_of(facts, "Rates").get(key)
        if not rates:
            return None
        if len(rates) > 1:
            return MULTIPLE_INDICES
        return (
            context.codes.iso_names.get(rates[0])
            or code_of(rates[0])
            or _cut(_CURRENCY_PREFIX.sub("", rates[0]))
        )

    return value


def delivery_type(facts: Terms, context: Context) -> str:
    return _DELIVERY_TYPES.get(facts["DeliveryType"], "OPTL")


def place_of_settlement(facts: Terms, context: Context) -> str | None:
    return PLACE_CODES.get(block_of(facts, "Foreign_Exchange").get("PlaceofSettlement", ""))


def commodity_indicator(facts: Terms, context: Context) -> str:
    return "TRUE" if "Commodities" in facts[BLOCKS] else "FALSE"
