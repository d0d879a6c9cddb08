"""Faults in a commodity's asset type and CFI."""

from collections.abc import Callable
from functools import partial

from dsb_conformance.faults.changes import (
    When,
    always,
    deriving,
    giving,
    having,
    holding,
    lacking,
    lettering,
    mapping,
)
from dsb_conformance.faults.fault import (
    FROM_2025_05,
    ONE_CELL,
    ONE_TEMPLATE,
    PRINTED_ONLY,
    THREE_ENTRIES,
    Change,
    Fault,
)
from dsb_reference.codes import Codes
from dsb_reference.derivation.asset_type import of_base_product, of_forward_base_product
from dsb_reference.terms import FIRST_LEG_UNDERLIERS, PROP, RATE, Context, Record, Terms, entries

ASSET_TYPE = "UnderlyingAssetType"
fault = partial(Fault, on="Commodities.*")
asset_type = partial(giving, ASSET_TYPE)

_NO_CONTEXT = Context({}, Codes.builtin(), lambda identifier: None)


def by_base_product(when: When = always, of: Callable[[Terms, Context], str] = of_base_product) -> Change:
    return deriving(ASSET_TYPE, lambda right, facts: of(facts, _NO_CONTEXT) if when(facts) else right)


def forward_by_base_product(when: When = always) -> Change:
    return by_base_product(when, of_forward_base_product)


def lone_index(facts: Terms) -> bool:
    return len(entries(facts)) == 1 and RATE not in facts


def _one_leg_on(kind: When) -> When:
    return lambda facts: "OtherBaseProduct" not in facts and kind(facts)


def _stale_cfi_array(record: Record) -> None:
    for entry in record["Derived"]["CFI"]:
        entry["Value"] = entry["Value"][:2] + "M" + entry["Value"][3:]


FAULTS = (
    fault(
        "forward-under-mcex-is-q",
        "COM-D-01",
        "A plain forward under MCEX is multi commodity",
        asset_type("Multi Commodity", having(BaseProduct="MCEX")),
        on="Commodities.Forward.Forward.*",
        origin="tracker #151",
    ),
    fault(
        "paper-option-is-p",
        "COM-D-01",
        "A plain option on paper has the letter P",
        lettering(3, "P", having(BaseProduct="PAPR")),
        on="Commodities.Option.Option.*",
        origin=ONE_CELL,
    ),
    fault(
        "fertilizer-is-other",
        "COM-D-01",
        "Fertilizer is missing from the table of asset types",
        mapping(ASSET_TYPE, {"Fertilizer": "Other"}),
        origin=ONE_CELL,
    ),
    fault(
        "like-basis-legs-keep-letter",
        "COM-D-02",
        "A basis swap within one base product takes its letter",
        by_base_product(lambda facts: facts["BaseProduct"] == facts["OtherBaseProduct"]),
        on="*.Basis_Swap.*",
    ),
    fault(
        "multi-exotic-forward-is-m",
        "COM-D-03",
        "A multi-exotic forward under MCEX is JTM, as in Annex 5",
        asset_type("Other", having(BaseProduct="MCEX")),
        on="*.Multi_Exotic_Forward.ISIN",
        origin="E-11",
        editions=FROM_2025_05,
    ),
    fault(
        "multi-exotic-option-is-basket",
        "COM-D-03",
        "A multi-exotic option is a basket, like the forward",
        asset_type("Basket"),
        on="*.Multi_Exotic_Option.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "multi-exotic-freight-is-other",
        "COM-D-03",
        "A multi-exotic swap on freight has the letter M",
        asset_type("Other", having(BaseProduct="FRGT")),
        on="*.Multi_Exotic_Swap.*",
        origin=ONE_CELL,
    ),
    fault(
        "placeholder-p-taken-literally",
        "COM-D-04",
        "A non-standard on one rate has the letter P",
        lettering(3, "P", _one_leg_on(lambda facts: len(entries(facts)) == 1 and RATE in facts)),
        on="Commodities.*.Non_Standard.*",
        origin="E-03",
    ),
    fault(
        "index-under-mcex-is-i",
        "COM-D-04",
        "A non-standard on one index is an index under MCEX too",
        asset_type("Index", _one_leg_on(lone_index)),
        on="Commodities.*.Non_Standard.*",
    ),
    fault(
        "proprietary-index-is-no-index",
        "COM-D-04",
        "An option on one proprietary index takes its product's letter",
        by_base_product(holding(PROP)),
        on="Commodities.Option.Non_Standard.*",
        origin=ONE_CELL,
    ),
    fault(
        "index-letter-for-printed-products",
        "COM-D-04",
        "One index gives I only under AGRI and INDP, as DSB-1609 prints",
        forward_by_base_product(
            lambda facts: lone_index(facts) and facts["BaseProduct"] not in ("AGRI", "INDP")
        ),
        on="Commodities.Forward.Non_Standard.*",
        origin=PRINTED_ONLY,
    ),
    fault(
        "basket-forward-keeps-letter",
        "COM-D-05",
        "A forward on several underliers takes its product's letter",
        forward_by_base_product(lambda facts: len(entries(facts)) > 1),
        on="Commodities.Forward.Non_Standard.ISIN",
        origin="E-08",
    ),
    fault(
        "basket-is-exactly-two",
        "COM-D-05",
        "A forward on three underliers is no basket",
        forward_by_base_product(lambda facts: len(entries(facts)) > 2),
        on="Commodities.Forward.Non_Standard.ISIN",
        origin=THREE_ENTRIES,
    ),
    fault(
        "basket-within-one-array",
        "COM-D-05",
        "A forward is a basket only if one array has two entries",
        forward_by_base_product(
            lambda facts: 1 < len(entries(facts)) == len(facts.keys() & FIRST_LEG_UNDERLIERS)
        ),
        on="Commodities.Forward.Non_Standard.ISIN",
    ),
    fault(
        "repeated-index-is-one-index",
        "COM-D-05",
        "A non-standard on one index twice is an index",
        asset_type("Index", _one_leg_on(lambda facts: len(entries(facts)) > len(set(entries(facts))) == 1)),
        on="Commodities.*.Non_Standard.ISIN",
    ),
    fault(
        "swap-on-several-is-basket",
        "COM-D-05",
        "A non-standard swap on several underliers is a basket",
        asset_type("Basket", _one_leg_on(lambda facts: len(entries(facts)) != 1)),
        on="Commodities.Swap.Non_Standard.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "second-product-ignored",
        "COM-D-06",
        "A swap on two products and rates takes the first one's letter",
        by_base_product(holding("OtherBaseProduct", RATE)),
        on="Commodities.Swap.Non_Standard.*",
        origin="tracker #390",
        strict=True,
    ),
    fault(
        "swaption-is-on-a-swap",
        "COM-D-07",
        "Every swaption has the asset letter W",
        asset_type("Swap"),
        on="*.Swaption.*",
        origin="tracker #368",
        editions=FROM_2025_05,
    ),
    fault(
        "single-index-keeps-letter",
        "COM-D-08a",
        "A single index option takes its product's letter",
        by_base_product(),
        on="Commodities.Option.Single_Index.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "bermudan-put-is-e",
        "COM-D-09a",
        "A Bermudan put has the letter of an American one",
        lettering(4, "E", having(OptionType="PUTO", OptionExerciseStyle="BERM")),
        origin=ONE_CELL,
    ),
    fault(
        "digital-barrier-is-d",
        "COM-D-09a",
        "A digital barrier option has the letter D",
        lettering(5, "D", having(ValuationMethodorTrigger="Digital Barrier")),
        origin=ONE_CELL,
    ),
    fault(
        "elected-delivery-is-o",
        "COM-D-09a",
        "The delivery type OPTL gives a swap the letter O",
        lettering(6, "O", having(DeliveryType="OPTL")),
        on="Commodities.Swap.*",
        origin=ONE_CELL,
    ),
    fault(
        "forward-trigger-in-fourth-place",
        "COM-D-09a",
        "A single index forward has its trigger where a swap has it",
        deriving("ClassificationType", lambda right, facts: right[:3] + right[4] + right[3] + right[5]),
        on="Commodities.Forward.Single_Index.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "untyped-option-is-european-call",
        "COM-D-09b",
        "An option without type and style has the letter A",
        lettering(4, "A", lacking("OptionType")),
        on="Commodities.Option.*",
        strict=True,
    ),
    fault(
        "cfi-array-disagrees",
        "COM-D-13c",
        "The CFI array always has the asset letter M",
        Change(record=_stale_cfi_array),
        editions=FROM_2025_05,
        strict=True,
    ),
)
