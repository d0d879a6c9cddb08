"""Unseen faults in CFI letters, names and ISO fields."""

import re

from dsb_conformance.faults.changes import (
    block,
    deriving,
    giving,
    having,
    lettering,
    mapping,
    naming,
    replacing,
)
from dsb_conformance.faults.fault import ONE_CELL, ONE_TEMPLATE, Fault
from dsb_reference.derivation.names import MULTIPLE_CURRENCIES, currency_slot, expiry, joined
from dsb_reference.terms import (
    BLOCKS,
    CFI,
    CHARACTERISTIC,
    CURRENCY,
    INDEX,
    ISIN,
    OTHER_CURRENCY,
    OTHER_PRODUCT,
    PRODUCT,
    PROP,
    RATE,
    Terms,
    all_entries,
    entries,
)
from tests.faults.further.scopes import COMMODITIES, COMMODITY_ISINS, MULTI_ASSET_ISINS

ASSET, ISO_INDEX = "UnderlyingAssetType", "ISOUnderlyingInstrumentIndex"


def _isins_listed(right: str, facts: Terms) -> str:
    return right.replace("Multiple ISINs", " ".join(all_entries(facts, (ISIN,))))


def _uncut(right: str | None, facts: Terms) -> str | None:
    return facts[PROP][0].partition("-")[2] if PROP in facts and right != "Multiple Indices" else right


def _one_currency_if_equal(right: str, facts: Terms) -> str:
    codes = [one[CURRENCY] for one in facts[BLOCKS].values() if CURRENCY in one]
    return right.replace("Mlt", codes[0], 1) if len(codes) > 1 and len(set(codes)) == 1 else right


def _without_rates_currency(right: str, facts: Terms) -> str:
    blocks = dict(facts[BLOCKS])
    if CURRENCY not in blocks.pop("Rates", {}):
        return right
    slots = [currency_slot(key, MULTIPLE_CURRENCIES) for key in (CURRENCY, OTHER_CURRENCY)]
    was, now = (
        " ".join(str(slot(one)) for slot in slots if callable(slot) and slot(one))
        for one in (facts, {BLOCKS: blocks})
    )
    return right.replace(f" {was} {expiry(facts)}", f" {now} {expiry(facts)}").replace("  ", " ")


def _first_other_currency(right: str, facts: Terms) -> str:
    codes = [one[OTHER_CURRENCY] for one in facts[BLOCKS].values() if OTHER_CURRENCY in one]
    return right.replace("Mlt Mlt", f"Mlt {codes[0]}") if codes else right


def _with_sub_product(right: str, facts: Terms) -> str:
    base, sub = (block(facts, "Commodities").get(key) for key in PRODUCT[:2])
    return right.replace(f" {base} ", f" {base} {sub} ", 1) if sub else right


FAULTS = (
    Fault(
        "plain-forward-on-mcex-is-q",
        "COM-D-01",
        "A plain forward under MCEX is multi commodity",
        giving(ASSET, "Multi Commodity", having(BaseProduct="MCEX")),
        on="Commodities.Forward.Forward.*",
        origin="#151",
    ),
    Fault(
        "swaption-is-lettered-as-on-a-swap",
        "COM-D-07",
        "A swaption has the asset letter W, whatever its swap",
        giving(ASSET, "Swap"),
        on="Commodities.Option.Swaption.*",
        origin="E-12",
    ),
    Fault(
        "basket-forward-under-mcex-is-m",
        "COM-D-03",
        "A multi-exotic forward under MCEX keeps the letter M",
        giving(ASSET, "Other", having(BaseProduct="MCEX")),
        on="Commodities.Forward.Multi_Exotic_Forward.ISIN",
        origin="E-11",
    ),
    Fault(
        "option-on-several-is-polypropylene",
        "COM-D-05",
        "A non-standard option on several underliers has the printed letter P",
        giving(
            ASSET,
            "Polypropylene Products",
            lambda facts: len(entries(facts)) > 1 or facts.get(CHARACTERISTIC) == "Basket",
        ),
        on="Commodities.Option.Non_Standard.*",
        origin="E-03",
    ),
    Fault(
        "lone-prop-swap-under-mcex-is-index",
        "COM-D-04",
        "A non-standard swap on one proprietary index is an index under MCEX too",
        giving(
            ASSET,
            "Index",
            lambda facts: PROP in facts and len(entries(facts)) == 1 and "OtherBaseProduct" not in facts,
        ),
        on="Commodities.Swap.Non_Standard.*",
        origin=ONE_CELL,
    ),
    Fault(
        "fertilizer-is-lettered-other",
        "COM-D-01",
        "Fertilizer is missing from the table of asset types",
        mapping(ASSET, {"Fertilizer": "Other"}),
        on=COMMODITIES,
        origin=ONE_CELL,
    ),
    Fault(
        "energy-basis-swap-is-energy",
        "COM-D-02",
        "A basis swap of two energy legs has the letter of energy",
        giving(ASSET, "Energy", having(BaseProduct="NRGY", OtherBaseProduct="NRGY")),
        on="Commodities.Swap.Basis_Swap.*",
    ),
    Fault(
        "digital-barrier-lettered-as-digital",
        "COM-D-09a",
        "A digital barrier option has the letter of a digital one",
        lettering(5, "D", having(ValuationMethodorTrigger="Digital Barrier")),
        on="Commodities.Option.*",
        origin=ONE_CELL,
    ),
    Fault(
        "multi-asset-forward-has-forward-cfi",
        "OTH-D-01a",
        "A multi-asset forward is classed as a forward, not as miscellaneous",
        deriving(CFI, lambda right, facts: "JMMXX" + facts["DeliveryType"][0]),
        on="Other.Forward.*",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "non-deliverable-option-lettered-cash",
        "OTH-D-01a",
        "A non-deliverable multi-asset option has the letter of cash",
        lettering(6, "C", having(DeliveryType="Non-Deliverable")),
        on="Other.Option.*",
        origin=ONE_CELL,
    ),
    Fault(
        "chooser-spelt-as-its-code",
        "OTH-D-02",
        "A chooser's style and type ends in OPTL",
        replacing("CFIOptionStyleandType", "Chooser", "OPTL"),
        on="Other.Option.*",
        origin=ONE_CELL,
    ),
    Fault(
        "full-name-spells-out-its-isins",
        "OTH-D-10a",
        "The full name lists the ISINs in place of Multiple ISINs",
        deriving("FullName", _isins_listed),
        on=MULTI_ASSET_ISINS,
        origin="#152",
    ),
    Fault(
        "basket-option-call-named-put",
        "COM-D-11a",
        "A multi-exotic option's short name exchanges Call and Put",
        deriving(
            "ShortName",
            lambda right, facts: " ".join(
                {"Call": "Put", "Put": "Call"}.get(word, word) for word in right.split()
            ),
        ),
        on="Commodities.Option.Multi_Exotic_Option.ISIN",
        origin="E-01",
    ),
    Fault(
        "non-standard-forward-named-fwd",
        "COM-D-11a",
        "A non-standard forward's short name has Fwd, like the others",
        replacing("ShortName", "NA/Forward", "NA/Fwd"),
        on="Commodities.Forward.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "commodity-chooser-named-chooser",
        "COM-D-11a",
        "A commodity short name has Chooser for OPTL",
        replacing("ShortName", "OPTL", "Chooser"),
        on="Commodities.Option.*.ISIN",
        origin=ONE_CELL,
    ),
    Fault(
        "swap-short-name-of-annex-6",
        "OTH-D-12a",
        "A multi-asset swap keeps the short name Oth Oth",
        replacing("ShortName", "Oth Nstd", "Oth Oth"),
        on="Other.Swap.*.ISIN",
        origin="G-18",
    ),
    Fault(
        "equal-currencies-are-not-mlt",
        "OTH-D-09",
        "A short name has the code, not Mlt, when the blocks share their currency",
        deriving("ShortName", _one_currency_if_equal),
        on=MULTI_ASSET_ISINS,
        origin="G-05",
    ),
    Fault(
        "sub-product-enters-multi-asset-name",
        "OTH-D-10a",
        "A multi-asset full name has the sub product, like a commodity's",
        deriving("FullName", _with_sub_product),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "full-name-drops-every-repeat",
        "OTH-D-11",
        "Every repeated word leaves a multi-asset full name",
        deriving(
            "FullName",
            lambda right, facts: " ".join(dict.fromkeys(re.findall(r"^Other \w+|Multiple \w+|\S+", right))),
        ),
        on=MULTI_ASSET_ISINS,
        origin="G-04",
    ),
    Fault(
        "single-index-name-has-whole-prop",
        "COM-D-10b",
        "A single index's full name has the proprietary index with its owner",
        deriving("FullName", lambda right, facts: right.replace(facts[ISO_INDEX], entries(facts)[0])),
        on="Commodities.*.Single_Index.ISIN",
    ),
    Fault(
        "commodity-iso-index-is-not-cut",
        "COM-D-12b",
        "A commodity's ISO index is not cut to 25 characters",
        deriving(ISO_INDEX, _uncut),
        on=COMMODITY_ISINS,
        origin="#71",
    ),
    Fault(
        "lone-credit-index-always-itraxx",
        "OTH-D-04",
        "Every lone credit index has the ISO name of iTraxx Europe",
        deriving(
            ISO_INDEX,
            lambda right, facts: (
                "ITRAXX EUROPE" if INDEX in block(facts, "Credit") and right != "Multiple Indices" else right
            ),
        ),
        on=MULTI_ASSET_ISINS,
        origin="#51",
    ),
    Fault(
        "rate-beside-index-is-multiple",
        "COM-D-12a",
        "A rate beside one index makes Multiple Indices",
        deriving(ISO_INDEX, lambda right, facts: right and ("Multiple Indices" if RATE in facts else right)),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "auction-is-iso-cash",
        "OTH-D-03a",
        "Delivery by auction has the ISO type CASH",
        giving("ISODeliveryType", "CASH", having(DeliveryType="Auction")),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "other-leg-has-first-iso-rate",
        "OTH-D-05a",
        "The other leg has the ISO rate of the first",
        deriving("ISOOtherLegReferenceRate", lambda right, facts: right and facts["ISOReferenceRate"]),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "forward-currency-slot-skips-rates",
        "OTH-D-10a",
        "A multi-asset forward's full name takes no currency from Rates",
        deriving("FullName", _without_rates_currency),
        on="Other.Forward.*.ISIN",
        origin="G-12",
    ),
    Fault(
        "second-currencies-never-multiple",
        "OTH-D-09",
        "The second currency of a short name is the first one found, never Mlt",
        deriving("ShortName", _first_other_currency),
        on=MULTI_ASSET_ISINS,
        origin="G-05",
    ),
    Fault(
        "swap-name-has-currencies-last",
        "COM-D-10a",
        "A non-standard swap's full name has both products before the currencies",
        naming(
            "FullName",
            joined(
                "Commodities Swap Non_Standard", *PRODUCT, *OTHER_PRODUCT, CURRENCY, OTHER_CURRENCY, expiry
            ),
        ),
        on="Commodities.Swap.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "every-non-standard-forward-is-basket",
        "COM-D-04",
        "A non-standard forward is always a basket, as the fixed mapping reads",
        giving(ASSET, "Basket"),
        on="Commodities.Forward.Non_Standard.*",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "place-code-is-first-two-letters",
        "OTH-D-06",
        "The ISO place of settlement is the first two letters of its name",
        deriving(
            "ISOPlaceofSettlement",
            lambda right, facts: right and block(facts, "Foreign_Exchange")["PlaceofSettlement"][:2].upper(),
        ),
        on=MULTI_ASSET_ISINS,
    ),
)
