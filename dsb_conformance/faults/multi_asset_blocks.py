"""Faults in checking the five blocks of a multi-asset request."""

from decimal import Decimal
from functools import partial

from dsb_conformance.faults.changes import afterwards, having, holding, refusing, unchecked
from dsb_conformance.faults.fault import BOUNDARY, ONE_CELL, ONE_TEMPLATE, PRINTED_ONLY, Fault
from dsb_conformance.faults.schemas import schema
from dsb_reference.terms import (
    CURRENCY,
    INDEX,
    INDEX_FIELDS,
    ISIN,
    LEI,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    PROP,
    RATE,
    Terms,
    entries,
)
from dsb_reference.wording import messages

FX = "Foreign_Exchange"
TERM_VALUE, TERM_UNIT, SERIES, VERSION = INDEX_FIELDS
fault = partial(Fault, on="Other.*")
isin_fault = partial(Fault, on="Other.*.ISIN")


def _same_rates(terms: Terms) -> bool:
    return RATE in terms and terms[RATE] == terms.get(OTHER_LEG_RATE)


def _rounded_strike(terms: Terms) -> Terms:
    strike = terms.get("StrikePrice")
    return {"StrikePrice": round(float(strike), 10)} if isinstance(strike, float | Decimal) else {}


def _numbered_basket(terms: Terms) -> bool:
    return len(terms.get(INDEX, ())) > 1 and bool(terms[SERIES] or terms[VERSION])


def _mixed_without_seniority(terms: Terms) -> bool:
    return (
        bool(entries(terms, (ISIN, LEI)) and entries(terms, (INDEX, PROP))) and "DebtSeniority" not in terms
    )


FAULTS = (
    fault(
        "rates-in-one-currency-twice",
        "OTH-V-RATES-01",
        "Rates may have the same currency twice",
        unchecked("OTH-V-RATES-01"),
    ),
    fault(
        "other-rates-unchecked",
        "OTH-V-RATES-01",
        "Rates may have the same currency twice on Other.Other",
        unchecked("OTH-V-RATES-01"),
        on="Other.Other.*",
        origin="G-01",
    ),
    fault(
        "identical-legs-in-two-currencies",
        "OTH-V-RATES-02a",
        "Identical Rates legs pass if the currencies differ",
        unchecked("OTH-V-RATES-02a", holding(OTHER_CURRENCY)),
    ),
    fault(
        "legs-compared-without-terms",
        "OTH-V-RATES-02a",
        "Legs on one rate are refused whatever their terms",
        refusing(_same_rates, messages.IDENTICAL_LEGS, "Rates"),
    ),
    fault(
        "legs-compared-as-typed",
        "OTH-V-RATES-02b",
        "Legs of 7 DAYS and 1 WEEK count as different",
        unchecked(
            "OTH-V-RATES-02a",
            lambda terms: terms.get(f"{RATE}TermUnit") != terms[f"{OTHER_LEG_RATE}TermUnit"],
        ),
        strict=True,
    ),
    fault(
        "effective-on-expiry-accepted",
        "OTH-V-RATES-03",
        "The effective date may be the expiry date",
        unchecked("OTH-V-RATES-03", lambda terms: terms["EffectiveDate"] == terms["ExpiryDate"]),
        origin=BOUNDARY,
    ),
    fault(
        "first-effective-date-refused",
        "OTH-V-RATES-03",
        "An effective date of 1970-01-01 is refused",
        refusing(having(EffectiveDate="1970-01-01"), messages.EFFECTIVE_TOO_EARLY, "Rates"),
        origin=BOUNDARY,
    ),
    fault(
        "new-rate-on-second-leg",
        "OTH-V-RATES-04",
        "SONIA and SOFR are checked on the first leg alone",
        unchecked(
            "OTH-V-RATES-04",
            lambda terms: not any(rate.endswith("-COMPOUND") for rate in terms.get(RATE, ())),
        ),
    ),
    fault(
        "sofr-starts-with-sonia",
        "OTH-V-RATES-04",
        "SOFR has SONIA's earliest expiry",
        refusing(
            lambda terms: (
                "USD-SOFR-COMPOUND" in entries(terms, (RATE, OTHER_LEG_RATE))
                and terms["ExpiryDate"] < "2018-04-23"
            ),
            messages.RATE_AFTER_EXPIRY,
            "Rates",
        ),
        on="Other.*.ISIN",
        origin=ONE_CELL,
    ),
    fault(
        "strike-must-be-whole",
        "OTH-V-EQ-01",
        "A strike price with decimals is refused",
        refusing(
            lambda terms: isinstance(strike := terms.get("StrikePrice"), float | Decimal) and strike % 1,
            "the strike price must be an integer",
            "Equity",
        ),
        origin="G-16",
    ),
    fault(
        "strike-rounded",
        "OTH-V-EQ-01",
        "A strike price with too many digits is rounded",
        unchecked("OTH-V-EQ-01"),
        afterwards(_rounded_strike, "Equity"),
        origin="G-16",
    ),
    fault(
        "yield-has-any-digits",
        "OTH-V-EQ-01",
        "The digits of a strike of the type Yield are not counted",
        unchecked("OTH-V-EQ-01", having(StrikePriceType="Yield")),
        origin=ONE_CELL,
    ),
    fault(
        "negative-strike-refused",
        "OTH-V-EQ-01",
        "A negative strike price is refused",
        schema("StrikePrice", minimum=lambda right: 0, exclusiveMinimum=None),
    ),
    fault(
        "proprietary-index-needs-no-fields",
        "OTH-V-CR-01",
        "A credit proprietary index needs no term, series or version",
        unchecked("OTH-V-CR-01", lambda terms: INDEX not in terms),
    ),
    isin_fault(
        "zero-index-term-refused",
        "OTH-V-CR-01",
        "A lone credit index cannot have a zero term",
        refusing(
            lambda terms: terms.get(TERM_VALUE) == 0 and len(entries(terms, (INDEX, PROP))) == 1,
            "the term cannot be zero",
            "Credit",
        ),
        origin="G-14",
    ),
    fault(
        "series-without-index",
        "OTH-V-CR-02",
        "Series and version are accepted without an index",
        unchecked("OTH-V-CR-02", lambda terms: TERM_VALUE not in terms and TERM_UNIT not in terms),
    ),
    fault(
        "index-fields-without-index",
        "OTH-V-CR-02",
        "All four index fields are accepted without an index",
        unchecked("OTH-V-CR-02", holding(*INDEX_FIELDS)),
    ),
    fault(
        "zero-version-accepted",
        "OTH-V-CR-03",
        "A lone credit index may have version 0",
        unchecked("OTH-V-CR-03", lambda terms: terms[SERIES]),
    ),
    isin_fault(
        "basket-series-must-be-zero",
        "OTH-V-CR-03",
        "Several credit indices need series and version 0",
        refusing(
            _numbered_basket,
            "Error: UnderlyingCreditIndexSeries and Version must be populated and must be equal to 0.",
            "Credit",
        ),
        origin="G-13",
    ),
    fault(
        "lei-needs-no-seniority",
        "OTH-V-CR-04",
        "A lone LEI is accepted without a debt seniority",
        unchecked("OTH-V-CR-04", holding(LEI)),
    ),
    fault(
        "seniority-on-proprietary-index",
        "OTH-V-CR-05",
        "A proprietary index may have a debt seniority",
        unchecked("OTH-V-CR-05", holding(PROP)),
    ),
    fault(
        "seniority-on-two-isins",
        "OTH-V-CR-06",
        "A seniority is refused only for an ISIN together with an LEI",
        unchecked("OTH-V-CR-06", lambda terms: not holding(ISIN, LEI)(terms)),
        origin=PRINTED_ONLY,
    ),
    isin_fault(
        "mixed-credit-needs-seniority",
        "OTH-V-CR-06",
        "An ISIN beside an index needs a debt seniority",
        refusing(_mixed_without_seniority, messages.NO_SENIORITY, "Credit"),
        origin="G-15",
    ),
    fault(
        "any-pair-with-a-place",
        "OTH-V-FX-01a",
        "Any currency may stand against itself if a place is given",
        unchecked("OTH-V-FX-01a", holding("PlaceofSettlement")),
    ),
    fault(
        "yuan-needs-no-place",
        "OTH-V-FX-01a",
        "CNY against CNY is accepted without a place of settlement",
        unchecked("OTH-V-FX-01a", having(NotionalCurrency="CNY")),
    ),
    fault(
        "offshore-yuan-refused",
        "OTH-V-FX-01b",
        "CNY against CNY is refused even in Hong Kong",
        refusing(lambda terms: terms[CURRENCY] == terms[OTHER_CURRENCY], messages.IDENTICAL_CURRENCIES, FX),
    ),
    fault(
        "yuan-settles-anywhere",
        "OTH-V-FX-02",
        "CNY against CNY is accepted with any place",
        unchecked("OTH-V-FX-02"),
    ),
    fault(
        "place-without-currency",
        "OTH-V-FX-03",
        "A place of settlement needs no settlement currency",
        schema(FX, dependencies=None),
    ),
    fault(
        "non-deliverable-counts-as-cash",
        "OTH-V-FX-04",
        "A settlement currency is accepted with Non-Deliverable",
        unchecked("OTH-V-FX-04", having(DeliveryType="Non-Deliverable")),
        origin=ONE_CELL,
    ),
    fault(
        "swap-settles-physically",
        "OTH-V-FX-04",
        "A physically delivered swap may have a settlement currency",
        unchecked("OTH-V-FX-04"),
        on="Other.Swap.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "commodities-in-one-currency-twice",
        "OTH-V-COM-01",
        "Commodities may have the same currency twice",
        unchecked("OTH-V-COM-01"),
    ),
    fault(
        "block-rate-without-product",
        "OTH-V-COM-02",
        "Commodities takes OtherReferenceRate without OtherBaseProduct",
        unchecked("OTH-V-COM-02"),
    ),
)
