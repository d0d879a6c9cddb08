"""Unseen faults in CFI letters, names and ISO fields."""

from dataclasses import replace

from dsb_conformance.faults.changes import (
    block,
    deriving,
    giving,
    having,
    lettering,
    mapping,
    replacing,
)
from dsb_conformance.faults.fault import ONE_CELL, ONE_TEMPLATE, SUPERSEDED, Change, Fault
from dsb_reference.template import Step, Template
from dsb_reference.terms import CURRENCY, INDEX, ISIN, PROP, RATE, Context, Json, Terms, all_entries, entries
from tests.faults.further.scopes import COMMODITIES, COMMODITY_ISINS, MULTI_ASSET_ISINS

ASSET = "UnderlyingAssetType"
ISO_INDEX = "ISOUnderlyingInstrumentIndex"


def _iso_rates_of_legs_as_sent(template: Template) -> Template:
    """The rates as sent are kept under keys that no record has a place for."""

    def keep(own: Terms, context: Context) -> Terms:
        return {f"Sent{key}": own[key] for key in (RATE, f"OtherLeg{RATE}") if key in own}

    def as_sent(right: Json) -> Json:
        def value(facts: Terms, context: Context) -> Json:
            sent = {key[4:]: one for key, one in block(facts, "Rates").items() if key.startswith("Sent")}
            return right.value(facts | {"UnderlyingAssetClass": {"Rates": sent}}, context)

        return right._replace(value=value) if right.rule == "OTH-D-05a" else right

    steps = (Step("", keep, block="Rates"), *template.steps)
    return replace(template, steps=steps, derivations=tuple(map(as_sent, template.derivations)))


def _with_sub_product(right: str, facts: Terms) -> str:
    own = block(facts, "Commodities")
    if not own.get("SubProduct"):
        return right
    return right.replace(f" {own['BaseProduct']} ", f" {own['BaseProduct']} {own['SubProduct']} ", 1)


def _one_currency_named(right: str, facts: Terms) -> str:
    codes = [one[CURRENCY] for one in facts["UnderlyingAssetClass"].values() if CURRENCY in one]
    return right.replace("Mlt", codes[0], 1) if len(codes) > 1 and len(set(codes)) == 1 else right


CFI_FAULTS = (
    Fault(
        "plain-forward-keeps-q",
        "COM-D-01",
        "A plain forward under MCEX is Multi Commodity",
        giving(ASSET, "Multi Commodity", having(BaseProduct="MCEX")),
        on="Commodities.Forward.Forward.*",
        origin="#151",
    ),
    Fault(
        "fertilizer-lettered-as-freight",
        "COM-D-01",
        "FRTL gives the asset type Freight",
        mapping(ASSET, {"Fertilizer": "Freight"}),
        on=COMMODITIES,
        origin=ONE_CELL,
    ),
    Fault(
        "industrial-products-are-metals",
        "COM-D-01",
        "INDP gives the asset type Metals",
        deriving(
            ASSET,
            lambda right, facts: (
                "Metals" if right == "Other" and facts.get("BaseProduct") == "INDP" else right
            ),
        ),
        on=COMMODITIES,
        origin=ONE_CELL,
    ),
    Fault(
        "energy-basis-is-energy",
        "COM-D-02",
        "A basis swap on two energy legs is Energy",
        giving(ASSET, "Energy", having(BaseProduct="NRGY", OtherBaseProduct="NRGY")),
        on="Commodities.Swap.Basis_Swap.*",
    ),
    Fault(
        "non-standard-option-p-as-printed",
        "COM-D-05",
        "A non-standard option on several underliers has the placeholder P",
        lettering(
            3, "P", lambda facts: len(entries(facts)) > 1 or facts.get("UnderlierCharacteristic") == "Basket"
        ),
        on="Commodities.Option.Non_Standard.*",
        origin="E-03",
    ),
    Fault(
        "lone-index-under-mcex-is-index",
        "COM-D-04",
        "A non-standard on one index is an index under MCEX too",
        giving(
            ASSET,
            "Index",
            lambda facts: len(entries(facts)) == 1 and RATE not in facts and "OtherBaseProduct" not in facts,
        ),
        on="Commodities.*.Non_Standard.*",
    ),
    Fault(
        "forward-index-outranks-basket",
        "COM-D-05",
        "A non-standard forward on one index and some rates is an index",
        giving(ASSET, "Index", lambda facts: RATE in facts and len(entries(facts, (INDEX, PROP))) == 1),
        on="Commodities.Forward.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "swaption-on-index-swap-is-other",
        "COM-D-07",
        "A swaption on an index swap has the asset type Other",
        mapping(ASSET, {"Index": "Other"}),
        on="Commodities.Option.Swaption.*",
        origin=ONE_CELL,
    ),
    Fault(
        "bermudan-chooser-lettered-american",
        "COM-D-09a",
        "A Bermudan chooser on a commodity has the letter H",
        lettering(4, "H", having(OptionType="OPTL", OptionExerciseStyle="BERM")),
        on="Commodities.Option.*",
        origin=ONE_CELL,
    ),
    Fault(
        "digital-barrier-lettered-digital",
        "OTH-D-01a",
        "A multi-asset digital barrier has the letter D",
        lettering(5, "D", having(ValuationMethodorTrigger="Digital Barrier")),
        on="Other.Option.*",
        origin=ONE_CELL,
    ),
    Fault(
        "miscellaneous-forward-is-j",
        "OTH-D-01a",
        "A multi-asset forward has the category J of other forwards",
        lettering(1, "J"),
        on="Other.Forward.*",
    ),
    Fault(
        "chooser-spelt-optl",
        "OTH-D-02",
        "CFIOptionStyleandType says OPTL for Chooser",
        replacing("CFIOptionStyleandType", "Chooser", "OPTL"),
        on="Other.Option.*",
        origin=ONE_CELL,
    ),
)
NAME_FAULTS = (
    Fault(
        "full-name-lists-every-isin",
        "OTH-D-10a",
        "The full name lists several ISINs in place of Multiple ISINs",
        deriving(
            "FullName",
            lambda right, facts: right.replace("Multiple ISINs", " ".join(all_entries(facts, (ISIN,)))),
        ),
        on=MULTI_ASSET_ISINS,
        origin="#152",
    ),
    Fault(
        "exotic-put-named-call",
        "COM-D-11a",
        "The short name of a multi-exotic put says Call, as DSB-2678 prints it",
        replacing("ShortName", " Put ", " Call "),
        on="Commodities.Option.Multi_Exotic_Option.ISIN",
        origin="E-01",
    ),
    Fault(
        "basis-short-name-has-sub-product",
        "COM-D-11a",
        "A basis swap's short name has the sub product in place of the additional one",
        deriving(
            "ShortName",
            lambda right, facts: right.replace(
                f" {facts['AdditionalSubProduct']} ", f" {facts['SubProduct']} ", 1
            ),
        ),
        on="Commodities.Swap.Basis_Swap.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "non-standard-forward-abbreviated",
        "COM-D-11a",
        "A non-standard forward's short name begins NA/Fwd",
        replacing("ShortName", "NA/Forward", "NA/Fwd"),
        on="Commodities.Forward.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "short-name-dated-in-six-digits",
        "COM-D-11a",
        "A commodity's short name has the year in two digits",
        deriving("ShortName", lambda right, facts: right[:-8] + right[-6:]),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "exotic-name-repeats-instrument",
        "COM-D-10a",
        "A multi-exotic's full name has the instrument type before the use case",
        *(
            replacing("FullName", f" Multi_Exotic_{kind}", f" {kind} Multi_Exotic_{kind}")
            for kind in ("Swap", "Option", "Forward")
        ),
        on="Commodities.*.Multi_Exotic_*.ISIN",
    ),
    Fault(
        "index-name-keeps-prop-owner",
        "COM-D-10b",
        "The full name of a single index has the whole proprietary index",
        deriving(
            "FullName",
            lambda right, facts: right.replace(facts[ISO_INDEX], facts[PROP][0]) if PROP in facts else right,
        ),
        on="Commodities.*.Single_Index.ISIN",
    ),
    Fault(
        "multi-asset-name-has-sub-product",
        "OTH-D-10a",
        "A multi-asset full name has the sub product too",
        deriving("FullName", _with_sub_product),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "full-name-says-each-word-once",
        "OTH-D-11",
        "A rate or product that both legs share stands once in the full name",
        deriving(
            "FullName",
            lambda right, facts: " ".join(
                word
                for at, word in enumerate(right.split())
                if word in ("Other", "Multiple") or word not in right.split()[:at]
            ),
        ),
        on=MULTI_ASSET_ISINS,
        origin="G-04",
    ),
    Fault(
        "short-name-mlt-needs-two-codes",
        "OTH-D-09",
        "The short name has the currency, not Mlt, where the blocks agree on it",
        deriving("ShortName", _one_currency_named),
        on=MULTI_ASSET_ISINS,
        origin="G-05",
    ),
    Fault(
        "option-short-name-of-annex-6",
        "OTH-D-12a",
        "A multi-asset option's short name says NStd",
        replacing("ShortName", "Nstd", "NStd"),
        on="Other.Option.*.ISIN",
        origin=SUPERSEDED,
    ),
)
ISO_FAULTS = (
    Fault(
        "iso-rates-derived-before-ordering",
        "OTH-D-05a",
        "The ISO rates are those of the legs as sent, not as ordered",
        Change(template=_iso_rates_of_legs_as_sent),
        on=MULTI_ASSET_ISINS,
        origin="#134",
    ),
    Fault(
        "credit-index-always-itraxx",
        "OTH-D-04",
        "Any lone credit index has the ISO name ITRAXX EUROPE",
        deriving(
            ISO_INDEX,
            lambda right, facts: (
                "ITRAXX EUROPE" if right != "Multiple Indices" and INDEX in block(facts, "Credit") else right
            ),
        ),
        on=MULTI_ASSET_ISINS,
        origin="#71",
    ),
    Fault(
        "iso-rate-keeps-its-currency",
        "OTH-D-05a",
        "The ISO names of SONIA and SOFR keep their currency",
        *(
            mapping(key, {"SONIA-COMPOUND": "GBP-SONIA-COMPOUND", "SOFR-COMPOUND": "USD-SOFR-COMPOUND"})
            for key in ("ISOReferenceRate", "ISOOtherLegReferenceRate")
        ),
        on=MULTI_ASSET_ISINS,
        origin="#292",
    ),
    Fault(
        "prop-name-ends-at-next-hyphen",
        "COM-D-12a",
        "The ISO name of a proprietary index ends at its second hyphen",
        deriving(ISO_INDEX, lambda right, facts: right and right.split("-")[0]),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "index-beside-rate-is-multiple",
        "COM-D-12a",
        "One index beside a reference rate gives Multiple Indices",
        deriving(ISO_INDEX, lambda right, facts: "Multiple Indices" if right and RATE in facts else right),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "auction-settles-in-iso-cash",
        "OTH-D-03a",
        "Auction gives the ISO delivery type CASH",
        giving("ISODeliveryType", "CASH", having(DeliveryType="Auction")),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "britain-settles-in-uk",
        "OTH-D-06",
        "The United Kingdom has the place code UK",
        mapping("ISOPlaceofSettlement", {"GB": "UK"}),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "single-index-derives-no-term",
        "COM-D-13b",
        "A single index record lacks the index term of 0 DAYS",
        Change(
            record=lambda record: [record["Derived"].pop(f"{INDEX}Term{part}") for part in ("Value", "Unit")]
        ),
        on="Commodities.*.Single_Index.ISIN",
    ),
)
FAULTS = (*CFI_FAULTS, *NAME_FAULTS, *ISO_FAULTS)
