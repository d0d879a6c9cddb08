"""Unseen faults in normalization, and in which requests are one instrument."""

from dataclasses import replace
from datetime import date, timedelta

from dsb_conformance.faults.changes import afterwards, block, holding, leaving, stepping, unnormalized
from dsb_conformance.faults.fault import (
    AS_TYPED,
    BOUNDARY,
    ONE_CELL,
    ONE_TEMPLATE,
    THREE_ENTRIES,
    Change,
    Fault,
)
from dsb_conformance.faults.keys import Rekeyed
from dsb_reference.engine import Instrument
from dsb_reference.normalization.tenor import tenor
from dsb_reference.terms import (
    ISIN,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    OTHER_PRODUCT,
    PRODUCT,
    PROP,
    RATE,
    Json,
    Record,
    Terms,
)
from tests.faults.further.scopes import COMMODITY_ISINS, MULTI_ASSET_ISINS


def _without(node: Json, keys: tuple[str, ...]) -> Json:
    if not isinstance(node, dict):
        return node
    return {key: _without(value, keys) for key, value in node.items() if key not in keys}


def _keyed_without(start: str, *keys: str) -> Change:
    """On the templates whose names start so, those attributes are no part of an instrument's key."""

    class Forgetful(Rekeyed):
        def key(self, instrument: Instrument, request: Record | None) -> str:
            if not instrument.template.startswith(start):
                return instrument.key
            return replace(instrument, attributes=_without(instrument.attributes, keys)).key

    return Change(api=Forgetful)


class KeyedBeforeDefaults(Rekeyed):
    def key(self, instrument: Instrument, request: Record | None) -> str:
        if not request or instrument.level == "UPI" or not instrument.template.startswith("Commodities"):
            return instrument.key
        return instrument.key + ("" if "PriceMultiplier" in request["Attributes"] else " defaulted")


class KeyedOnEffectiveDate(Rekeyed):
    def key(self, instrument: Instrument, request: Record | None) -> str:
        rates = (request or {}).get("Attributes", {}).get("UnderlyingAssetClass", {}).get("Rates", {})
        return instrument.key + str(rates.get("TermofContract", {}).get("EffectiveDate", ""))


def _tied_on(levels: int, terms: Terms) -> bool:
    return all(
        terms.get(one) == terms.get(other)
        for one, other in zip(PRODUCT[:levels], OTHER_PRODUCT, strict=False)
    )


def _rates_sorted_apart(terms: Terms) -> Terms:
    keys = RATE, "OtherReferenceRate"
    return dict(zip(keys, sorted(terms[key] for key in keys), strict=True)) if keys[1] in terms else {}


def _ends_exchanged(right: Terms, terms: Terms) -> Terms:
    return {key: terms[key][::-1] if terms[key][0] > terms[key][-1] else terms[key] for key in right}


def _thirty_days_a_month(right: Terms, terms: Terms) -> Terms:
    for key, value in right.items():
        if (
            key.endswith("Value")
            and value
            and right[unit := key.replace("Value", "Unit")] == "DAYS"
            and value % 30 == 0
        ):
            return {key: value // 30, unit: "MNTH"}
    return right


def _weeks_to_years(right: Terms, terms: Terms) -> Terms:
    value, unit = right["TermofContractValue"], right["TermofContractUnit"]
    return (
        {"TermofContractValue": value // 52, "TermofContractUnit": "YEAR"}
        if unit == "WEEK" and value % 52 == 0
        else right
    )


def _weeks_rounded_down(right: Terms, terms: Terms) -> Terms:
    days = (date.fromisoformat(terms["ExpiryDate"]) - date.fromisoformat(terms["EffectiveDate"])).days
    return right | {"TermofContractValue": days // 7} if right["TermofContractUnit"] == "WEEK" else right


def _end_to_end(right: Terms, terms: Terms) -> Terms:
    start, end = (date.fromisoformat(terms[key]) + timedelta(1) for key in ("EffectiveDate", "ExpiryDate"))
    if start.day != 1 or end.day != 1:
        return right
    value, unit = tenor(start, end)
    return {"TermofContractValue": value, "TermofContractUnit": unit}


FAULTS = (
    Fault(
        "basis-third-levels-stay-behind",
        "COM-N-03b",
        "When basis legs change places their additional sub products do not",
        leaving("COM-N-03a", "AdditionalSubProduct"),
        on="Commodities.Swap.Basis_Swap.ISIN",
        origin="#110",
    ),
    Fault(
        "block-legs-tie-at-sub-product",
        "OTH-N-10",
        "Commodity legs that differ only from the third level on stay as sent",
        unnormalized(
            "OTH-N-10",
            lambda terms: OTHER_CURRENCY not in terms and _tied_on(2, terms) and not _tied_on(3, terms),
        ),
        on=MULTI_ASSET_ISINS,
        origin="#155",
    ),
    Fault(
        "block-rates-ordered-apart",
        "OTH-N-10",
        "The rates of two commodity legs are ordered apart from their products",
        afterwards(_rates_sorted_apart, "Commodities"),
        on=MULTI_ASSET_ISINS,
        origin="#156",
    ),
    Fault(
        "legs-on-one-rate-stay",
        "OTH-N-07a",
        "Two Rates legs on one rate are not ordered by term",
        unnormalized("OTH-N-07a", lambda terms: terms.get(RATE) == terms[OTHER_LEG_RATE]),
        on="Other.*",
        origin="#6",
    ),
    Fault(
        "equity-index-keeps-its-name",
        "OTH-N-02a",
        "An equity index that has an ISIN stays a name",
        unnormalized("OTH-N-02a"),
        on=MULTI_ASSET_ISINS,
        origin="#60",
    ),
    Fault(
        "basis-ordered-as-annex-5-alone",
        "COM-N-03b",
        "Basis legs under one base product stay as sent",
        unnormalized("COM-N-03a", lambda terms: _tied_on(1, terms)),
        on="Commodities.Swap.Basis_Swap.*",
        origin=AS_TYPED,
    ),
    Fault(
        "exotic-swap-props-unsorted",
        "COM-N-01",
        "A multi-exotic swap does not sort its proprietary indices",
        leaving("COM-N-01", PROP),
        on="Commodities.Swap.Multi_Exotic_Swap.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "sorting-compares-the-ends",
        "COM-N-01",
        "An array is only reversed, if its first entry sorts after its last",
        stepping("COM-N-01", _ends_exchanged),
        on=COMMODITY_ISINS,
        origin=THREE_ENTRIES,
    ),
    Fault(
        "block-underliers-made-a-set",
        "OTH-N-05a",
        "The Commodities block drops repeated underliers as it sorts",
        stepping("OTH-N-05a", lambda right, terms: {key: sorted(set(one)) for key, one in right.items()}),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "thirty-days-make-a-month",
        "OTH-N-03a",
        "A rate term of 30, 60 or 90 days is restated in months",
        stepping("OTH-N-03a", _thirty_days_a_month),
        on="Other.*",
        origin=ONE_CELL,
    ),
    Fault(
        "other-leg-term-as-sent",
        "OTH-N-03a",
        "The term of the other Rates leg is not restated",
        leaving("OTH-N-03a", f"{OTHER_LEG_RATE}TermValue", f"{OTHER_LEG_RATE}TermUnit"),
        on="Other.*",
    ),
    Fault(
        "credit-term-in-days-as-sent",
        "OTH-N-03b",
        "A credit index term in days is not restated in weeks",
        unnormalized("OTH-N-03b", lambda terms: terms["UnderlyingInstrumentIndexTermUnit"] == "DAYS"),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "fifty-two-weeks-make-a-year",
        "OTH-N-04",
        "A term of contract of 52 weeks becomes 1 YEAR",
        stepping("OTH-N-04", _weeks_to_years),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "tenor-weeks-truncated",
        "OTH-T-01",
        "Over 999 days are rounded down to weeks, not to the nearest",
        stepping("OTH-T-01", _weeks_rounded_down),
        on=MULTI_ASSET_ISINS,
        origin=BOUNDARY,
    ),
    Fault(
        "month-ends-make-whole-months",
        "OTH-T-01",
        "A term from one month's end to another's is counted in whole months",
        stepping("OTH-T-01", _end_to_end),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "rate-terms-stay-as-currencies-move",
        "OTH-N-06a",
        "Rates legs ordered by currency leave their terms behind",
        leaving("OTH-N-06a", "TermValue", "TermUnit"),
        on="Other.*",
    ),
    Fault(
        "settled-pair-left-unsorted",
        "OTH-N-08",
        "A currency pair with a settlement currency is not sorted",
        unnormalized("OTH-N-08", holding("SettlementCurrency")),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "index-isin-replaces-the-shares",
        "OTH-N-02a",
        "The ISIN of an equity index overwrites the ISINs that were sent",
        stepping(
            "OTH-N-02a",
            lambda right, terms: (
                right
                | {
                    ISIN: [
                        one for one in right[ISIN] or () if one not in block(terms, "Equity").get(ISIN, ())
                    ]
                    or right[ISIN]
                }
            ),
        ),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "final-price-no-part-of-identity",
        "COM-N-07",
        "Commodities that differ only in final price type share an ISIN",
        _keyed_without("Commodities", "FinalPriceType"),
    ),
    Fault(
        "strike-currency-no-part-of-identity",
        "COM-N-07",
        "Multi-asset options that differ only in strike currency share an ISIN",
        _keyed_without("Other.Option", "StrikePriceCurrency"),
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "block-triggers-no-part-of-identity",
        "COM-N-07",
        "Multi-asset instruments that differ only in a trigger share an identifier",
        _keyed_without("Other", "ReturnorPayoutTrigger"),
    ),
    Fault(
        "default-multiplier-gets-own-isin",
        "COM-N-07",
        "A missing multiplier and a multiplier of 1 give two ISINs",
        Change(api=KeyedBeforeDefaults),
        origin=AS_TYPED,
    ),
    Fault(
        "effective-date-gets-own-isin",
        "COM-N-07",
        "An effective date and the term that it comes to give two ISINs",
        Change(api=KeyedOnEffectiveDate),
        origin=AS_TYPED,
    ),
)
