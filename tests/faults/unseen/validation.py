"""Unseen faults in requests that are wrongly accepted or refused."""

from dataclasses import replace

from dsb_conformance.faults.changes import block, having, holding, lacking, listing, refusing, unchecked
from dsb_conformance.faults.fault import BOUNDARY, ONE_CELL, ONE_TEMPLATE, SUPERSEDED, Change, Fault
from dsb_conformance.faults.schemas import less, misspelt, plus, reading, schema
from dsb_reference.fields import code
from dsb_reference.identifiers import isin_is_valid
from dsb_reference.template import Check, Template
from dsb_reference.templates.common import FORWARD_PRICE
from dsb_reference.terms import (
    CURRENCY,
    INDEX,
    INDEX_FIELDS,
    ISIN,
    LEI,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    OTHER_RATE,
    PROP,
    RATE,
    Context,
    Json,
    Terms,
    entries,
)
from dsb_reference.wording.messages import MULTIPLIER_TOO_SMALL, RATE_AFTER_EXPIRY, UNREGISTERED
from tests.faults.further.scopes import ALL_36, COMMODITIES, COMMODITY_ISINS, MULTI_ASSET_ISINS


def _accepts_isin(template: Template) -> Template:
    def changed(check: Check) -> Check:
        def breach(own: Terms, context: Context) -> Json:
            return check.breach(own | {PROP: [one for one in own[PROP] if not isin_is_valid(one)]}, context)

        return check._replace(breach=breach) if check.rule == "COM-V-06" else check

    return replace(template, checks=tuple(map(changed, template.checks)))


def _last_entry_only(rule: str, key: str) -> Change:
    def changed(check: Check) -> Check:
        def breach(own: Terms, context: Context) -> Json:
            return check.breach(own | {key: own[key][-1:]}, context)

        return check._replace(breach=breach) if check.rule == rule else check

    return Change(template=lambda right: replace(right, checks=tuple(map(changed, right.checks))))


FAULTS = (
    Fault(
        "isin-passes-as-commodity-prop",
        "COM-V-06",
        "Any valid ISIN passes as a proprietary index",
        Change(template=_accepts_isin),
        on=COMMODITIES,
        origin="#186",
    ),
    Fault(
        "seniority-still-takes-na",
        "OTH-V-GEN-01",
        "The withdrawn seniority n/a is accepted",
        schema("DebtSeniority", enum=plus("n/a")),
        on=MULTI_ASSET_ISINS,
        origin="#281",
    ),
    Fault(
        "equity-isin-prefix-unchecked",
        "OTH-V-ID-02b",
        "An Equity ISIN may have a prefix that nobody was allotted",
        unchecked("OTH-V-ID-02b", lambda terms: terms.get(ISIN) == block(terms, "Equity").get(ISIN)),
        on=MULTI_ASSET_ISINS,
        origin="#300",
    ),
    Fault(
        "percentage-strike-takes-currency",
        "OTH-V-GEN-01",
        "A strike in percent, yield or basis points may have a currency",
        schema(
            "Equity/StrikePriceType",
            oneOf=lambda forms: [
                one | {"properties": one["properties"] | {"StrikePriceCurrency": code("currencies")}}
                for one in forms
            ],
        ),
        on=MULTI_ASSET_ISINS,
        origin="#240",
    ),
    Fault(
        "multi-exotic-swap-takes-lone-index",
        "COM-V-09",
        "A multi-exotic swap still takes one index alone",
        unchecked("COM-V-09", lacking(RATE)),
        on="Commodities.Swap.Multi_Exotic_Swap.ISIN",
        origin=SUPERSEDED,
    ),
    Fault(
        "single-index-option-upi-takes-mcex",
        "COM-V-18",
        "The UPI of a single index option takes MCEX",
        schema("BaseProduct", enum=plus("MCEX")),
        on="Commodities.Option.Single_Index.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "forward-takes-elective-delivery",
        "COM-V-01a",
        "Commodity forwards share the delivery list of swaps, with OPTL",
        schema("DeliveryType", enum=plus("OPTL")),
        on="Commodities.Forward.*",
    ),
    Fault(
        "only-last-commodity-prop-looked-up",
        "COM-V-06",
        "Only the last proprietary index of a list is looked up",
        _last_entry_only("COM-V-06", PROP),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "only-last-lei-check-digits",
        "OTH-V-ID-04",
        "Only the last LEI of a list has its check digits tested",
        _last_entry_only("OTH-V-ID-04", LEI),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "settlement-currency-has-no-start",
        "OTH-V-GEN-05",
        "A settlement currency is not held against its first date",
        unchecked(
            "OTH-V-GEN-05",
            lambda terms: block(terms, "Foreign_Exchange").get("SettlementCurrency") in ("STN", "MRU", "VES"),
        ),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "ves-starts-with-stn",
        "COM-V-12",
        "VES is accepted from 2018-06-30, like STN and MRU",
        unchecked("COM-V-12", lambda terms: terms["ExpiryDate"] >= "2018-06-30"),
        on=COMMODITY_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "settlement-currency-on-non-deliverable",
        "OTH-V-FX-04",
        "Non-Deliverable counts as cash beside a settlement currency",
        unchecked("OTH-V-FX-04", having(DeliveryType="Non-Deliverable")),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "zero-needs-series-and-version",
        "OTH-V-CR-03",
        "A lone credit index is refused only if series and version are both 0",
        unchecked("OTH-V-CR-03", lambda terms: any(terms.get(key) for key in INDEX_FIELDS[2:])),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "seniority-count-is-per-list",
        "OTH-V-CR-06",
        "One ISIN and one LEI may have a seniority, as each list is counted alone",
        unchecked("OTH-V-CR-06", lambda terms: all(len(terms.get(key, ())) < 2 for key in (ISIN, LEI))),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "same-legs-pass-in-two-currencies",
        "OTH-V-RATES-02a",
        "Identical Rates legs pass if their currencies differ",
        unchecked("OTH-V-RATES-02a", holding(OTHER_CURRENCY)),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "yield-strike-digits-unlimited",
        "OTH-V-EQ-01",
        "A strike given as a yield may have more than ten decimals",
        unchecked("OTH-V-EQ-01", having(StrikePriceType="Yield")),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "non-standard-rates-may-repeat",
        "COM-V-08",
        "The rates of a commodity non-standard may repeat, as indices may",
        schema("ReferenceRate", uniqueItems=None),
        on="Commodities.*.Non_Standard.ISIN",
    ),
    Fault(
        "rate-is-matched-in-upper-case",
        "COM-V-07",
        "A commodity rate is put in upper case before it is looked up",
        reading(RATE, str.upper),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "option-upi-style-needs-no-type",
        "COM-V-16",
        "The UPI of a commodity basket option takes a style without a type",
        schema(
            "Attributes",
            dependencies=lambda right: {
                key: one for key, one in right.items() if key != "OptionExerciseStyle"
            },
        ),
        on="Commodities.Option.Multi_Exotic_Option.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "multi-asset-expiry-has-no-end",
        "OTH-V-GEN-03",
        "A multi-asset expiry may be after the year 2500",
        unchecked("OTH-V-GEN-03", lambda terms: terms["ExpiryDate"] > "2500-12-31"),
        on=MULTI_ASSET_ISINS,
        origin=BOUNDARY,
    ),
    Fault(
        "zero-strike-is-refused",
        "OTH-V-EQ-01",
        "A strike price of 0 is refused",
        refusing(having(StrikePrice=0), "Strike Price must not be 0", "Equity"),
        on=MULTI_ASSET_ISINS,
        origin="#153",
    ),
    Fault(
        "one-leg-with-unsorted-currencies-refused",
        "OTH-N-06b",
        "One Rates leg with two currencies out of order is refused",
        refusing(
            lambda terms: OTHER_LEG_RATE not in terms and terms.get(OTHER_CURRENCY, "ZZZ") < terms[CURRENCY],
            "At least one Underlying Instrument must be selected",
            "Rates",
        ),
        on=MULTI_ASSET_ISINS,
        origin="#201",
    ),
    Fault(
        "basis-legs-need-two-rates",
        "COM-V-15a",
        "A basis swap with one rate on two products is refused",
        refusing(lambda terms: terms[RATE] == terms[OTHER_RATE], "The reference rates must differ"),
        on="Commodities.Swap.Basis_Swap.*",
        origin="#150",
    ),
    Fault(
        "wet-freight-is-weft-in-upis",
        "COM-V-02",
        "Commodity UPI requests spell wet freight WEFT",
        misspelt("WETF", "WEFT"),
        on="Commodities.*.UPI",
        origin="E-09",
    ),
    Fault(
        "urals-is-ura-in-the-option",
        "OTH-V-GEN-01",
        "The multi-asset option spells Urals crude URA",
        misspelt("URAL", "URA"),
        on="Other.Option.*.ISIN",
        origin="E-10",
    ),
    Fault(
        "multi-exotic-needs-an-index",
        "COM-V-03",
        "A multi-exotic option needs an index among its underliers",
        refusing(lambda terms: INDEX not in terms and PROP not in terms, "An index is mandatory"),
        on="Commodities.Option.Multi_Exotic_Option.ISIN",
        origin="E-13",
    ),
    Fault(
        "block-index-may-not-repeat",
        "OTH-N-05a",
        "The index of a Commodities block still may not repeat",
        schema("Commodities/Underlying/UnderlyingInstrumentIndex", uniqueItems=True),
        on=MULTI_ASSET_ISINS,
        origin=SUPERSEDED,
    ),
    Fault(
        "multi-exotic-counts-distinct-underliers",
        "COM-V-09",
        "A repeated underlier counts once towards a multi-exotic's two",
        refusing(lambda terms: len(set(entries(terms))) < 2, "Two underliers are needed"),
        on="Commodities.*.Multi_Exotic*.ISIN",
    ),
    Fault(
        "credit-refuses-shared-prop",
        "OTH-V-ID-05a",
        "Credit refuses a proprietary index that is registered for Other",
        refusing(lambda terms: "11423-BXII10UE" in terms.get(PROP, ()), UNREGISTERED["Credit"], "Credit"),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "lone-credit-index-needs-a-term",
        "OTH-V-CR-01",
        "A lone credit index may not have the term 0",
        refusing(
            lambda terms: (
                terms.get(INDEX_FIELDS[0]) == 0 and len(entries(terms, (INDEX,))) == 1 and PROP not in terms
            ),
            "Term Value must not be 0",
            "Credit",
        ),
        on=MULTI_ASSET_ISINS,
        origin="G-14",
    ),
    Fault(
        "lei-pattern-lacks-other",
        "OTH-V-ID-03",
        "OTHER is refused as an LEI",
        schema("UnderlyingInstrumentLEI/items", pattern="^[A-Z0-9]{18}[0-9]{2}$"),
        on=MULTI_ASSET_ISINS,
        origin="G-19",
    ),
    Fault(
        "pending-strike-needs-currency",
        "OTH-V-GEN-01",
        "No Price needs a strike currency",
        refusing(
            lambda terms: terms.get("StrikePrice") == "PNDG" and "StrikePriceCurrency" not in terms,
            "Strike Price Currency is required",
            "Equity",
        ),
        on=MULTI_ASSET_ISINS,
        origin="G-16",
    ),
    Fault(
        "multi-asset-option-needs-its-type",
        "OTH-D-01b",
        "A multi-asset option must have a type and a style",
        refusing(lacking("OptionType"), "Option Type is required"),
        on="Other.Option.*",
        origin="G-06",
    ),
    Fault(
        "sofr-refused-on-its-first-day",
        "OTH-V-RATES-04",
        "USD-SOFR-COMPOUND is refused on its first day",
        refusing(
            lambda terms: (
                terms["ExpiryDate"] == "2018-04-03"
                and "USD-SOFR-COMPOUND" in entries(terms, (RATE, OTHER_LEG_RATE))
            ),
            RATE_AFTER_EXPIRY,
            "Rates",
        ),
        on=MULTI_ASSET_ISINS,
        origin=BOUNDARY,
    ),
    Fault(
        "multiplier-is-at-least-one",
        "COM-V-11",
        "A commodity price multiplier below 1 is refused",
        refusing(lambda terms: terms.get("PriceMultiplier", 1) < 1, MULTIPLIER_TOO_SMALL),
        on=COMMODITY_ISINS,
        origin=BOUNDARY,
    ),
    Fault(
        "final-price-list-lacks-ihsm",
        "COM-V-01a",
        "The final price type IHSM is missing from its list",
        schema("FinalPriceType", enum=less("IHSM")),
        on=ALL_36,
        origin=ONE_CELL,
    ),
    Fault(
        "other-equity-has-swap-triggers-only",
        "OTH-V-GEN-01",
        "Equity on the Other template lacks the triggers of forwards",
        schema("Equity/ReturnorPayoutTrigger", enum=less("Spreadbets", FORWARD_PRICE)),
        on="Other.Other.*",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "metals-are-no-currencies",
        "COM-V-01a",
        "The currency list lacks the precious metals of ISO 4217",
        listing("currencies", less=("XAU", "XAG", "XPD", "XPT")),
    ),
)
