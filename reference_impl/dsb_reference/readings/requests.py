"""Requests that are accepted, or refused, by a ruling only."""

from dsb_reference.places import PLACE_CODES
from dsb_reference.template import Narrower
from dsb_reference.terms import (
    BLOCKS,
    CHARACTERISTIC,
    ISIN,
    OTHER_LEG_RATE,
    PRODUCT,
    RATE,
    Context,
    Terms,
    all_entries,
)
from dsb_reference.validation.commodities import missing_swap

SURE_PREFIXES = frozenset({*PLACE_CODES.values(), "EU", "XS"})


def _has_rare_prefix(terms: Terms, context: Context) -> bool:
    return any(isin != "OTHER" and isin[:2] not in SURE_PREFIXES for isin in all_entries(terms, (ISIN,)))


def _has_two_baskets(terms: Terms, context: Context) -> bool:
    rates = terms[BLOCKS].get("Rates", {})
    return all(rates.get(leg + CHARACTERISTIC) == "Basket" for leg in ("", "OtherLeg"))


def _differ_as_sent(block: Terms, context: Context) -> bool:
    return any(block[RATE + part] != block[OTHER_LEG_RATE + part] for part in ("", "TermValue", "TermUnit"))


def _has_identical_legs(terms: Terms, context: Context) -> bool:
    return all(terms.get(key) == terms.get(f"Other{key}") for key in (*PRODUCT, RATE))


IDENTICAL_BASIS_LEGS = Narrower("COM-V-15b", _has_identical_legs)
ON_ANY_ISIN = Narrower("ED-13", missing_swap)
MULTI_ASSET = (Narrower("OTH-V-RATES-02b", _has_two_baskets), Narrower("OTH-V-ID-02c", _has_rare_prefix))
IDENTICAL_ONCE_NORMALIZED = Narrower("OTH-V-RATES-02b", _differ_as_sent)
