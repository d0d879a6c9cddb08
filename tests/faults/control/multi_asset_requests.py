"""Control faults in checking a multi-asset request and its blocks."""

from functools import partial

from dsb_conformance.faults.changes import refusing, unchecked
from dsb_conformance.faults.fault import BOUNDARY, ONE_CELL, ONE_TEMPLATE, Fault
from dsb_conformance.faults.multi_asset_blocks import FX, _same_rates
from dsb_conformance.faults.schemas import not_required, schema
from dsb_reference.normalization.numbers import significant
from dsb_reference.terms import (
    CURRENCY,
    ISIN,
    LEI,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    RATE,
    Terms,
    all_entries,
    entries,
)
from dsb_reference.validation.equity import STRIKE_DIGITS
from dsb_reference.validation.rates import _RATE_STARTS
from dsb_reference.wording import messages
from tests.faults.control.views import without

fault = partial(Fault, on="Other.*")
isin_fault = partial(Fault, on="Other.*.ISIN")


def _same_but_for_unit(terms: Terms) -> bool:
    return _same_rates(terms) and terms[f"{RATE}TermValue"] == terms[f"{OTHER_LEG_RATE}TermValue"]


def _effective_before_rate(terms: Terms) -> bool:
    rates = _RATE_STARTS.keys() & entries(terms, (RATE, OTHER_LEG_RATE))
    return "EffectiveDate" in terms and any(terms["EffectiveDate"] < _RATE_STARTS[rate] for rate in rates)


def _strike_text(terms: Terms) -> str:
    return f"{significant(terms['StrikePrice']).copy_abs():f}"


def _strike_too_long(terms: Terms) -> bool:
    limits = STRIKE_DIGITS.get(terms.get("StrikePriceType", ""))
    return limits is not None and len(_strike_text(terms)) > limits[0]


def _basis_points_too_fine(terms: Terms) -> bool:
    return terms.get("StrikePriceType") == "Basis Points" and len(_strike_text(terms).partition(".")[2]) > 13


def _yuan_settles_elsewhere(terms: Terms) -> bool:
    pair = terms[CURRENCY], terms[OTHER_CURRENCY]
    return "CNY" in pair and terms.get("PlaceofSettlement") not in (None, "Hong Kong")


FAULTS = (
    fault(
        "valuation-without-option",
        "OTH-V-GEN-01",
        "Other.Other accepts a valuation method without option type and style",
        schema("Attributes", dependencies=lambda right: without(right, "ValuationMethodorTrigger")),
        on="Other.Other.*",
        origin=ONE_TEMPLATE,
    ),
    isin_fault(
        "contract-term-of-zero",
        "OTH-V-GEN-01",
        "A term of contract of 0 is accepted",
        schema("TermofContractValue", minimum=0),
        origin=BOUNDARY,
    ),
    isin_fault(
        "monetary-strike-needs-no-currency",
        "OTH-V-GEN-01",
        "A strike of the type Monetary Value is accepted without its currency",
        not_required("StrikePriceCurrency"),
        origin=ONE_CELL,
    ),
    fault(
        "otc-prefixes-as-letter-class",
        "OTH-V-ID-01",
        "The prefixes EZ and QZ are read as a class of letters, so a Spanish ISIN is refused",
        refusing(
            lambda terms: any(one[0] in "EQZ" for one in all_entries(terms, (ISIN,))), messages.INVALID_ISIN
        ),
    ),
    fault(
        "legs-compared-without-units",
        "OTH-V-RATES-02a",
        "Legs on one rate with terms of 1 MNTH and 1 YEAR count as identical",
        refusing(_same_but_for_unit, messages.IDENTICAL_LEGS, "Rates"),
    ),
    isin_fault(
        "legs-compared-unsorted",
        "OTH-V-RATES-02b",
        "Legs with the same rates in another order count as different",
        unchecked("OTH-V-RATES-02a", lambda terms: not _same_rates(terms)),
        strict=True,
    ),
    isin_fault(
        "new-rate-held-against-effective-date",
        "OTH-V-RATES-04",
        "The first days of SONIA and SOFR bind the effective date too",
        refusing(_effective_before_rate, messages.RATE_AFTER_EXPIRY, "Rates"),
    ),
    isin_fault(
        "decimal-point-is-a-digit",
        "OTH-V-EQ-01",
        "The decimal point counts among the digits of a strike price",
        refusing(_strike_too_long, "the strike price has too many digits", "Equity"),
        origin=BOUNDARY,
    ),
    isin_fault(
        "basis-points-have-13-decimals",
        "OTH-V-EQ-01",
        "A strike in basis points has the 13 decimals of a monetary value, not 17",
        refusing(_basis_points_too_fine, messages.STRIKE_DIGITS.format(18, 13), "Equity"),
        origin=ONE_CELL,
    ),
    isin_fault(
        "zero-series-beside-an-isin",
        "OTH-V-CR-03",
        "One credit index may have series or version 0 if an ISIN or LEI stands beside it",
        unchecked("OTH-V-CR-03", lambda terms: entries(terms, (ISIN, LEI))),
    ),
    isin_fault(
        "seniority-counts-all-blocks",
        "OTH-V-CR-04",
        "A lone credit ISIN or LEI needs no seniority if another block has an ISIN",
        unchecked("OTH-V-CR-04", lambda terms: len(all_entries(terms, (ISIN, LEI))) > 1),
    ),
    fault(
        "any-yuan-pair-settles-in-hong-kong",
        "OTH-V-FX-02",
        "CNY against any currency is refused with a place other than Hong Kong",
        refusing(_yuan_settles_elsewhere, messages.HONG_KONG, FX),
    ),
)
