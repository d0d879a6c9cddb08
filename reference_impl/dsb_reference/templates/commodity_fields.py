"""Commodity fields and leg rules, for the commodity templates and the multi-asset Commodities block alike."""

from dsb_reference import terms
from dsb_reference.editions import Edition
from dsb_reference.fields import TEXT, Field, Schema, array, code, enum, group, holding, one_of, optional
from dsb_reference.normalization import legs, parents
from dsb_reference.products import PRODUCTS
from dsb_reference.template import Check, Step
from dsb_reference.templates.common import (
    OTHER_CURRENCY,
    different_currencies,
    single_or_basket,
    underlier_id,
)
from dsb_reference.validation.commodities import lacks_second_product
from dsb_reference.wording import messages

RATE = code("commodity_rates")
INDEX = code("commodity_indices")
MARKET = (
    Field(
        "TransactionType",
        enum("FUTR", "OPTN", "TAPO", "SWAP", "MINI", "OTCT", "ORIT", "CRCK", "DIFF", "OTHR"),
    ),
    Field("FinalPriceType", enum("ARGM", "BLTC", "EXOF", "GBCL", "IHSM", "PLAT", "OTHR")),
)
INDEX_CHOICES: dict[str, tuple[Field, ...]] = {
    "Commodity Index": underlier_id("COIDX", INDEX),
    "Proprietary Index": underlier_id("PROP", TEXT),
}


def _branches(below: dict[str, Schema]) -> Schema:
    return one_of({code: [Field(code, schema)] for code, schema in below.items()}) if below else holding([])


def _leaves(codes: str) -> Schema:
    return holding([Field("AdditionalSubProduct", enum(*codes.split()))] if codes else [])


_TREE = _branches(
    {base: _branches({sub: _leaves(codes) for sub, codes in subs.items()}) for base, subs in PRODUCTS.items()}
)


def product(level: str, leg: str = "") -> Field:
    """The product tree. A record has its three levels flat; a UPI record only those that exist."""
    base, *below = (leg + key for key in terms.PRODUCT)
    recorded = (Field(base, TEXT), *(Field(key, TEXT, required=level == "ISIN") for key in below))
    return Field(base, _TREE, recorded=recorded)


def base_product(*, mcex: bool = True) -> Field:
    return Field("BaseProduct", enum(*(base for base in PRODUCTS if mcex or base != "MCEX")))


def underlying(edition: Edition, rates: Field) -> Field:
    return group(
        "Underlying",
        optional(Field(terms.INDEX, array(INDEX, repeats=edition.repeats_indices))),
        optional(Field(terms.PROP, array(TEXT, repeats=True))),
        optional(rates),
    )


def non_standard_legs(edition: Edition, level: str, *, two: bool) -> tuple[Field, ...]:
    """The underliers and the product of a non-standard, and of its optional second leg."""
    if level == "ISIN":
        rates = Field(terms.RATE, array(RATE))
        if two:
            rates = group(terms.RATE, rates, optional(Field(terms.OTHER_RATE, array(RATE))))
        first = underlying(edition, rates)
        second: tuple[Field, ...] = (optional(OTHER_CURRENCY), optional(product(level, "Other")))
    else:
        first = single_or_basket({"Commodity Ref Price": underlier_id("COMM", RATE), **INDEX_CHOICES})
        other = single_or_basket({"Commodity Ref Price": underlier_id("COMM", RATE, "Other")}, "Other")
        second = (
            # UPI-05a: a parent may have two currencies and one leg, though no request can.
            optional(OTHER_CURRENCY, "OtherUnderlying")._replace(recorded=(optional(OTHER_CURRENCY),)),
            optional(other, "OtherBaseProduct"),
            optional(product(level, "Other"), "OtherUnderlying"),
        )
    return (first, product(level), *(second if two else ()))


def second_leg_checks(currencies: str, rates: str, block: str = "") -> tuple[Check, ...]:
    return (
        different_currencies(currencies, block),
        Check(rates, lacks_second_product, messages.NO_SECOND_PRODUCT, terms.OTHER_RATE, block),
    )


def leg_order(whole_legs: str, currencies: str, block: str = "") -> tuple[Step, ...]:
    return (
        Step(whole_legs, legs.order_commodity_legs, "OtherBaseProduct", block),
        Step(currencies, legs.order_commodity_currencies, terms.OTHER_CURRENCY, block),
    )


def to_parent(block: str = "") -> tuple[Step, ...]:
    return (
        Step("UPI-04", parents.first_leg, block=block),
        Step("UPI-05b", parents.second_commodity_leg, "OtherBaseProduct", block),
        Step("COM-N-06a", parents.drop_blank_levels, block=block),
    )
