"""Commodity fields and leg rules, for the commodity templates and the multi-asset Commodities block alike."""

from dsb_reference import terms
from dsb_reference.editions import Edition
from dsb_reference.fields import TEXT, Field, Schema, array, code, enum, group, holding, one_of, optional
from dsb_reference.normalization import legs, parents
from dsb_reference.normalization.underliers import blank_missing_levels
from dsb_reference.products import PRODUCTS
from dsb_reference.readings import legs as leg_readings
from dsb_reference.readings.values import FILLED_LEVEL
from dsb_reference.template import Check, Step
from dsb_reference.templates.common import (
    OTHER_CURRENCY,
    different_currencies,
    single_or_basket,
    underlier_id,
)
from dsb_reference.validation.commodities import lacks_second_product
from dsb_reference.wording import messages

LEVELS = (*terms.PRODUCT, *terms.OTHER_PRODUCT)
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


def whole_legs(rule: str, by_code_point: str, block: str = "") -> Step:
    order = legs.order_commodity_legs
    readings = (
        leg_readings.case_blind(by_code_point, order),
        leg_readings.whole(rule, terms.RATE, terms.OTHER_RATE),
    )
    return Step(rule, order, "OtherBaseProduct", block, readings=readings, pairs=leg_readings.commodity_legs)


def two_currencies(rule: str, block: str = "") -> Step:
    order, pairs = legs.order_commodity_currencies, leg_readings.commodity_currencies
    return Step(rule, order, terms.OTHER_CURRENCY, block, pairs=pairs)


def blank_levels(rule: str, block: str = "") -> Step:
    return Step(rule, blank_missing_levels, block=block, readings=(FILLED_LEVEL,))


def blank_rules(level: str, second_product: str, others: str) -> dict[str, str]:
    """The schemas of an ISIN allow blanks for a second product that was not sent."""
    return dict.fromkeys(LEVELS, others) | dict.fromkeys(
        terms.OTHER_PRODUCT if level == "ISIN" else (), second_product
    )


def to_parent(block: str = "") -> tuple[Step, ...]:
    return (
        Step("UPI-04", parents.first_leg, block=block),
        Step("UPI-05b", parents.second_commodity_leg, "OtherBaseProduct", block),
        Step("COM-N-06a", parents.drop_blank_levels, block=block),
    )
