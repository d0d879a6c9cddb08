"""Unseen faults in normalization and identity."""

from collections.abc import Callable

from dsb_conformance.faults.changes import afterwards, having, lacking, leaving, stepping, unnormalized
from dsb_conformance.faults.fault import AS_TYPED, BOUNDARY, ONE_CELL, ONE_TEMPLATE, Change, Fault
from dsb_conformance.faults.keys import Rekeyed
from dsb_reference.engine import Instrument
from dsb_reference.terms import (
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    OTHER_RATE,
    PRODUCT,
    PROP,
    RATE,
    Record,
    Terms,
    block_of,
    leaves,
    read,
)
from tests.faults.further.scopes import COMMODITY_ISINS, MULTI_ASSET_ISINS


def _tied(terms: Terms, levels: int) -> bool:
    return all(terms.get(key) == terms.get(f"Other{key}") for key in PRODUCT[:levels])


def _rates_sorted_apart(terms: Terms) -> Terms:
    if RATE not in terms or OTHER_RATE not in terms:
        return {}
    return dict(zip((RATE, OTHER_RATE), sorted((terms[RATE], terms[OTHER_RATE])), strict=True))


def _restated(term: str, value: int, unit: str) -> Terms:
    return {f"{term}Value": value, f"{term}Unit": unit}


def _days_as_months(terms: Terms) -> Terms:
    days = terms.get("ReferenceRateTermValue", 0) if terms.get("ReferenceRateTermUnit") == "DAYS" else 0
    return _restated("ReferenceRateTerm", days // 30, "MNTH") if days and days % 30 == 0 else {}


def _both_ends_counted(right: Terms, terms: Terms) -> Terms:
    in_days = right["TermofContractUnit"] == "DAYS" and right["TermofContractValue"] < 999
    return right | {"TermofContractValue": right["TermofContractValue"] + in_days}


def _keyed_without(*keys: str, level: str = "ISIN") -> Change:
    class Forgetful(Rekeyed):
        def key(self, instrument: Instrument, request: Record | None) -> str:
            if instrument.level != level or instrument.header["AssetClass"] not in ("Commodities", "Other"):
                return instrument.key
            kept = (one for one in leaves("", instrument.attributes) if one[0].split(".")[-1] not in keys)
            return f"{instrument.template} {sorted(kept)}"

    return Change(api=Forgetful)


def _keyed_also_by(typed: Callable[[Record], object]) -> Change:
    class Literal(Rekeyed):
        def key(self, instrument: Instrument, request: Record | None) -> str:
            ours = instrument.header["AssetClass"] in ("Commodities", "Other")
            return instrument.key + (" as typed" if request and ours and typed(request["Attributes"]) else "")

    return Change(api=Literal)


FAULTS = (
    Fault(
        "basis-leaf-stays-behind",
        "COM-N-03b",
        "Basis legs change places without their additional sub products",
        leaving("COM-N-03a", "AdditionalSubProduct"),
        on="Commodities.Swap.Basis_Swap.ISIN",
        origin="#110",
    ),
    Fault(
        "block-legs-ignore-the-leaf",
        "OTH-N-10",
        "Commodity legs of one sub product are not ordered by additional sub product",
        unnormalized(
            "OTH-N-10", lambda terms: _tied(terms, 2) and not _tied(terms, 3) and OTHER_CURRENCY not in terms
        ),
        on=MULTI_ASSET_ISINS,
        origin="#155",
    ),
    Fault(
        "block-rates-sorted-apart-from-products",
        "OTH-N-10",
        "The rates of two commodity legs are ordered apart from their products",
        afterwards(_rates_sorted_apart, "Commodities"),
        on=MULTI_ASSET_ISINS,
        origin="#156",
    ),
    Fault(
        "basis-order-stops-at-base-product",
        "COM-N-03b",
        "Basis legs of one base product stay as they were sent",
        unnormalized("COM-N-03a", lambda terms: _tied(terms, 1)),
        on="Commodities.Swap.Basis_Swap.*",
        origin="#73",
    ),
    Fault(
        "equal-rates-not-ordered-by-term",
        "OTH-N-07a",
        "Two legs on one rate are not ordered by term",
        unnormalized("OTH-N-07a", lambda terms: terms.get(RATE) == terms.get(OTHER_LEG_RATE)),
        on=MULTI_ASSET_ISINS,
        origin="#6",
    ),
    Fault(
        "equity-index-never-becomes-isin",
        "OTH-N-02a",
        "An equity index is never replaced by its ISIN",
        unnormalized("OTH-N-02a"),
        on=MULTI_ASSET_ISINS,
        origin="#60",
    ),
    Fault(
        "basis-upi-ignores-rate-in-ties",
        "COM-N-03b",
        "A basis UPI with one product on both legs is not ordered by rate",
        unnormalized("COM-N-03a", lambda terms: _tied(terms, 3)),
        on="Commodities.Swap.Basis_Swap.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "other-reference-rates-stay-as-sent",
        "COM-N-01",
        "The second leg's rates of a non-standard swap are not sorted",
        leaving("COM-N-01", OTHER_RATE),
        on="Commodities.Swap.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "props-sorted-by-name-after-owner",
        "COM-N-01",
        "Proprietary indices are sorted by their text after the owner's number",
        afterwards(
            lambda terms: (
                {PROP: sorted(terms[PROP], key=lambda one: one.partition("-")[2])} if PROP in terms else {}
            )
        ),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "sorting-drops-repeated-props",
        "OTH-N-05a",
        "Sorting a Commodities block drops repeated proprietary indices",
        afterwards(lambda terms: {PROP: sorted(set(terms[PROP]))} if PROP in terms else {}, "Commodities"),
        on=MULTI_ASSET_ISINS,
        origin="G-02",
    ),
    Fault(
        "commodity-non-standards-unsorted",
        "COM-N-01",
        "Commodity non-standards keep their underliers in the order sent",
        unnormalized("COM-N-01"),
        on="Commodities.*.Non_Standard.ISIN",
        origin="E-07",
    ),
    Fault(
        "thirty-days-become-a-month",
        "OTH-N-03a",
        "A rate term of 30 days becomes a month, by the weights that order legs",
        afterwards(_days_as_months, "Rates"),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "negative-rate-terms-stay",
        "OTH-N-03b",
        "A negative rate term is not restated",
        stepping(
            "OTH-N-03a",
            lambda right, terms: (
                {} if any(isinstance(one, int) and one < 0 for one in right.values()) else right
            ),
        ),
        on=MULTI_ASSET_ISINS,
        origin="G-09",
    ),
    Fault(
        "credit-term-months-stay",
        "OTH-N-03b",
        "A credit index term in months does not become years",
        unnormalized("OTH-N-03b", having(UnderlyingInstrumentIndexTermUnit="MNTH")),
        on=MULTI_ASSET_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "given-contract-term-stays",
        "OTH-N-04",
        "A term of contract that was given is not restated",
        unnormalized("OTH-N-04", lacking("EffectiveDate")),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "tenor-counts-both-end-days",
        "OTH-T-01",
        "A tenor in days counts both its first and its last day",
        stepping("OTH-T-01", _both_ends_counted),
        on=MULTI_ASSET_ISINS,
        origin=BOUNDARY,
    ),
    Fault(
        "cross-currency-terms-stay-behind",
        "OTH-N-06a",
        "Rates legs that are ordered by currency leave their terms behind",
        leaving("OTH-N-06a", "TermValue", "TermUnit"),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "option-upi-pair-unsorted",
        "OTH-U-02",
        "The currency pair of a multi-asset option UPI stays as it was sent",
        unnormalized("OTH-N-08"),
        unnormalized("OTH-N-09"),
        on="Other.Option.*.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "final-price-type-not-in-key",
        "COM-N-07",
        "Instruments that differ in final price type alone share an ISIN",
        _keyed_without("FinalPriceType"),
    ),
    Fault(
        "strike-currency-not-in-key",
        "COM-N-07",
        "Options that differ in strike currency alone share an ISIN",
        _keyed_without("StrikePriceCurrency"),
    ),
    Fault(
        "exercise-style-not-in-upi-key",
        "COM-N-07",
        "Options that differ in exercise style alone share a UPI",
        _keyed_without("OptionExerciseStyle", level="UPI"),
    ),
    Fault(
        "defaulted-multiplier-is-another-isin",
        "COM-N-07",
        "Leaving the multiplier out gives another ISIN than sending 1",
        _keyed_also_by(lambda sent: "ExpiryDate" in sent and "PriceMultiplier" not in sent),
        origin=AS_TYPED,
    ),
    Fault(
        "effective-date-is-another-isin",
        "COM-N-07",
        "An effective date gives another ISIN than the same term",
        _keyed_also_by(lambda sent: "EffectiveDate" in block_of(read(sent), "Rates")),
        origin=AS_TYPED,
    ),
)
