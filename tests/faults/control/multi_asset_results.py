"""Control faults in a multi-asset instrument's order, tenor, derived values and names."""

from dataclasses import replace
from datetime import date, timedelta
from functools import partial

from dsb_conformance.faults.changes import (
    afterwards,
    block,
    deriving,
    giving,
    mapping,
    naming,
    stepping,
    unnormalized,
)
from dsb_conformance.faults.commodity_letters import _NO_CONTEXT
from dsb_conformance.faults.commodity_order import tied
from dsb_conformance.faults.fault import (
    BOUNDARY,
    ONE_CELL,
    ONE_TEMPLATE,
    PRINTED_ONLY,
    THREE_ENTRIES,
    UNTIL_2025_05,
    Change,
    Fault,
)
from dsb_conformance.faults.multi_asset_blocks import FX
from dsb_conformance.faults.multi_asset_derived import ISO_INDEX
from dsb_conformance.faults.multi_asset_order import _legs_on_one_rate
from dsb_conformance.faults.tenor import Term, _months, _tenor
from dsb_reference.codes import Codes
from dsb_reference.derivation import cfi
from dsb_reference.derivation.iso import MULTIPLE_INDICES, _cut
from dsb_reference.derivation.names import MULTIPLE_CURRENCIES, currency_slot, expiry, joined
from dsb_reference.normalization.legs import _OPPOSITE, _exchanged, order_commodity_legs, order_rates_by_rate
from dsb_reference.normalization.tenor import _nearest_months
from dsb_reference.terms import (
    CURRENCY,
    ISIN,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    Context,
    Terms,
    all_entries,
)
from tests.faults.control.views import seeing, without

fault = partial(Fault, on="Other.*")
isin_fault = partial(Fault, on="Other.*.ISIN")

_QUOTED_FIRST = ("EUR", "GBP", "AUD", "NZD", "USD", "CAD", "CHF", "JPY")
_END_OF_NAME = joined(
    "", *(currency_slot(key, MULTIPLE_CURRENCIES) for key in (CURRENCY, OTHER_CURRENCY)), expiry
)


def _given_isins_lost(right: Terms, terms: Terms) -> Terms:
    converted = [isin for isin in right[ISIN] or () if isin not in terms.get(ISIN, ())]
    return right | {ISIN: converted} if converted else right


def _by_rate_in_two_currencies(terms: Terms) -> Terms:
    if OTHER_LEG_RATE not in terms:
        return {}
    return order_rates_by_rate(without(terms, OTHER_CURRENCY), _NO_CONTEXT) or {}


def _against_convention(pair: Terms) -> bool:
    first, second = (
        (_QUOTED_FIRST.index(code) if code in _QUOTED_FIRST else len(_QUOTED_FIRST), code)
        for code in (pair[CURRENCY], pair[OTHER_CURRENCY])
    )
    return first > second


def _pair_by_convention(right: Terms, terms: Terms) -> Terms:
    return _exchanged(terms, "Other", CURRENCY) if _against_convention(terms) else {}


def _flip_by_convention(right: Terms, terms: Terms) -> Terms:
    pair, given = block(terms, FX), terms["OptionType"]
    return {"OptionType": _OPPOSITE.get(given, given)} if pair and _against_convention(pair) else {}


def _product_before_currency(right: Terms, terms: Terms) -> Terms:
    if OTHER_CURRENCY not in terms or tied(3)(terms):
        return right
    legs = order_commodity_legs(without(terms, OTHER_CURRENCY), _NO_CONTEXT)
    return legs | _exchanged(terms, "Other", CURRENCY) if legs else {}


def _rounded_from_dates(terms: Terms) -> bool:
    return "EffectiveDate" in terms and terms["EffectiveDate"][4:] != terms["ExpiryDate"][4:]


def _month_end_to_month_end(effective: date, end: date, right: Term) -> Term:
    ends = all((day + timedelta(days=1)).day == 1 for day in (effective, end))
    return (_months(effective, end), "MNTH") if ends and right[1] != "YEAR" else right


def _half_years_to_even(effective: date, end: date, right: Term) -> Term:
    return (round(_nearest_months(effective, end) / 12), "YEAR") if right[1] == "YEAR" else right


def _option_if_typed(facts: Terms, context: Context) -> str:
    return (cfi.multi_asset_option if "OptionType" in facts else cfi.miscellaneous)(facts, context)


def _option_type_as_sent(facts: Terms, sent: Terms) -> Terms:
    return facts | {"OptionType": sent["OptionType"]} if "OptionType" in sent else facts


def _prefixes_kept(codes: Codes) -> Codes:
    return replace(codes, iso_names={**{rate: _cut(rate) for rate in codes.rates}, **codes.iso_names})


def _one_repeat_dropped(right: str, facts: Terms) -> str:
    keys = ISO_INDEX, "ISOReferenceRate", "ISOOtherLegReferenceRate"
    if any(facts.get(key) != MULTIPLE_INDICES for key in keys):
        return right
    end = _END_OF_NAME(facts, _NO_CONTEXT)
    return f"{right.removesuffix(end)} {MULTIPLE_INDICES}{end}"


def _distinct_isins(right: str, facts: Terms) -> str:
    isins = set(all_entries(facts, (ISIN,)))
    return right.replace("Multiple ISINs", isins.pop()) if len(isins) == 1 else right


FAULTS = (
    isin_fault(
        "index-isin-overwrites-array",
        "OTH-N-02a",
        "The ISIN of an equity index replaces the ISINs that were sent beside it",
        stepping("OTH-N-02a", _given_isins_lost),
        editions=UNTIL_2025_05,
    ),
    isin_fault(
        "rounded-tenor-not-restated",
        "OTH-N-04",
        "A tenor that is rounded to a multiple of 12 months is not restated in years",
        unnormalized("OTH-N-04", _rounded_from_dates),
    ),
    isin_fault(
        "legs-reordered-after-currencies",
        "OTH-N-06a",
        "Rates legs that were ordered by currency are then ordered by rate, without their currencies",
        afterwards(_by_rate_in_two_currencies, "Rates"),
    ),
    isin_fault(
        "year-weighs-360-days",
        "OTH-N-07a",
        "A year weighs 360 days, so 1 YEAR leads 52 WEEK",
        _legs_on_one_rate(
            lambda value, days, other, its_days: value * min(days, 360) > other * min(its_days, 360)
        ),
        origin=ONE_CELL,
    ),
    fault(
        "pair-in-market-order",
        "OTH-N-08",
        "A currency pair is ordered as the market quotes it: EUR/USD, but USD/JPY",
        stepping("OTH-N-08", _pair_by_convention),
        stepping("OTH-N-09", _flip_by_convention),
        origin=PRINTED_ONLY,
    ),
    isin_fault(
        "block-product-before-currency",
        "OTH-N-10",
        "Commodity legs in two currencies are ordered by product",
        stepping("OTH-N-10", _product_before_currency),
    ),
    isin_fault(
        "tenor-has-month-end-rule",
        "OTH-T-01",
        "From one month's end to another's is whole months, even if the days differ",
        _tenor(_month_end_to_month_end),
    ),
    isin_fault(
        "tenor-rounds-halves-to-even",
        "OTH-T-01",
        "Beyond 999 months, half a year is rounded to the even year",
        _tenor(_half_years_to_even),
        origin=BOUNDARY,
    ),
    fault(
        "other-with-option-is-option",
        "OTH-D-01a",
        "Other.Other with an option type has the CFI of an option",
        naming("ClassificationType", _option_if_typed),
        on="Other.Other.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "classified-before-flip",
        "OTH-D-01a",
        "An option that is recorded with its type flipped keeps the CFI of the type that was sent",
        seeing(_option_type_as_sent, "ClassificationType", "CFIOptionStyleandType"),
        on="Other.Option.*",
    ),
    isin_fault(
        "index-counted-after-becoming-isin",
        "OTH-D-04",
        "An equity index that is recorded as its ISIN still counts for the ISO index",
        seeing(lambda facts, sent: sent, ISO_INDEX),
        editions=UNTIL_2025_05,
    ),
    fault(
        "forward-rate-has-no-iso-name",
        "OTH-D-05a",
        "A forward's rate, which lies inside Underlying, gives no ISOReferenceRate",
        giving("ISOReferenceRate", None),
        on="Other.Forward.*.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "unlisted-rate-keeps-currency",
        "OTH-D-05b",
        "A rate without a listed ISO name keeps its currency prefix",
        Change(codes=_prefixes_kept),
        strict=True,
    ),
    isin_fault(
        "united-kingdom-is-uk",
        "OTH-D-06",
        "The United Kingdom has the code UK",
        mapping("ISOPlaceofSettlement", {"GB": "UK"}),
        origin=ONE_CELL,
    ),
    isin_fault(
        "isin-in-two-blocks-is-one",
        "OTH-D-10a",
        "One ISIN that is given twice stands in the full name, in place of Multiple ISINs",
        deriving("FullName", _distinct_isins),
    ),
    isin_fault(
        "third-multiple-indices-stays",
        "OTH-D-11",
        "One repeat of Multiple Indices is dropped, so two of three stay",
        deriving("FullName", _one_repeat_dropped),
        origin=THREE_ENTRIES,
    ),
)
