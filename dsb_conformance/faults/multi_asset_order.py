"""Faults in the order of a multi-asset instrument's underliers, currencies and legs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from dsb_conformance.faults.changes import (
    afterwards,
    block,
    holding,
    lacking,
    leaving,
    refusing,
    stepping,
    unnormalized,
)
from dsb_conformance.faults.commodity_order import case_blind, one_pass, rates_sorted_alone, sorting, tied
from dsb_conformance.faults.fault import (
    BOUNDARY,
    FROM_2025_05,
    ONE_TEMPLATE,
    PRINTED_ONLY,
    THREE_ENTRIES,
    TRACKER,
    UNTIL_2025_05,
    Change,
    Fault,
)
from dsb_conformance.faults.schemas import schema
from dsb_reference.template import Step, Template
from dsb_reference.terms import CURRENCY, INDEX, OTHER_CURRENCY, OTHER_LEG_RATE, PROP, RATE, Context, Terms

fault = partial(Fault, on="Other.*")
isin_fault = partial(Fault, on="Other.*.ISIN")
sorting_fault = partial(isin_fault, editions=FROM_2025_05)

_LEG = (RATE, f"{RATE}TermValue", f"{RATE}TermUnit")
_DAYS = {"DAYS": 1, "WEEK": 7, "MNTH": 30, "YEAR": 365}


def _out_of_order(terms: Terms) -> bool:
    return OTHER_CURRENCY in terms and terms[CURRENCY] > terms[OTHER_CURRENCY]


def _legs_on_one_rate(swaps: Callable[[int, int, int, int], bool]) -> Change:
    """`swaps` is given each leg's term value and the days in its unit."""

    def instead(right: Terms, terms: Terms) -> Terms:
        first, second = ([terms[leg + key] for key in _LEG] for leg in ("", "OtherLeg"))
        if OTHER_CURRENCY in terms or first[0] != second[0]:
            return right
        if not swaps(first[1], _DAYS[first[2]], second[1], _DAYS[second[2]]):
            return {}
        return dict(zip([*_LEG, *(f"OtherLeg{key}" for key in _LEG)], second + first, strict=True))

    return stepping("OTH-N-07a", instead)


def _flip_for_rates(terms: Terms, context: Context) -> Terms | None:
    flipped = {"CALL": "PUTO", "PUTO": "CALL"}.get(terms["OptionType"])
    return {"OptionType": flipped} if flipped and _out_of_order(block(terms, "Rates")) else None


def _flipping_for_rates(template: Template) -> Template:
    return replace(template, steps=(Step("OTH-N-09", _flip_for_rates, "OptionType"), *template.steps))


FAULTS = (
    isin_fault(
        "block-loses-sub-product",
        "OTH-N-01a",
        "The Commodities block's record has no sub product",
        afterwards(lambda terms: {"SubProduct": ""}, "Commodities"),
    ),
    isin_fault(
        "equity-index-keeps-name",
        "OTH-N-02a",
        "An equity index that has an ISIN is recorded by name",
        unnormalized("OTH-N-02a"),
        editions=UNTIL_2025_05,
    ),
    isin_fault(
        "only-kospi-has-an-isin",
        "OTH-N-02a",
        "KOSPI 200 alone is recorded as its ISIN",
        Change(codes=lambda codes: replace(codes, index_isins={"KOSPI 200": "KRD020020016"})),
        origin=PRINTED_ONLY,
        editions=UNTIL_2025_05,
    ),
    isin_fault(
        "lone-equity-index-only",
        "OTH-N-02a",
        "An equity index becomes its ISIN only when it is alone",
        unnormalized("OTH-N-02a", lambda terms: len(terms[INDEX]) > 1),
        editions=UNTIL_2025_05,
    ),
    sorting_fault(
        "block-underliers-unsorted",
        "OTH-N-05a",
        "A multi-asset forward's commodity underliers stay as given",
        unnormalized("OTH-N-05a"),
        on="Other.Forward.*.ISIN",
        origin=ONE_TEMPLATE,
    ),
    sorting_fault(
        "block-sort-makes-one-pass",
        "OTH-N-05a",
        "Two commodity underliers are sorted, but three may not be",
        sorting("OTH-N-05a", one_pass),
        origin=THREE_ENTRIES,
    ),
    sorting_fault(
        "block-proprietary-indices-unique",
        "OTH-N-05a",
        "The Commodities block refuses a repeated proprietary index",
        schema(f"Commodities/Underlying/{PROP}", uniqueItems=True),
        origin="G-02",
    ),
    sorting_fault(
        "only-commodities-sorted",
        "OTH-N-05b",
        "Rates, Credit and Equity underliers stay as given",
        unnormalized("OTH-N-05b"),
        strict=True,
    ),
    sorting_fault(
        "block-sort-is-case-blind",
        "OTH-N-05c",
        "Multi-asset underliers are sorted without regard to case",
        sorting("OTH-N-05a", case_blind),
        sorting("OTH-N-05b", case_blind),
        origin="G-10",
        strict=True,
    ),
    isin_fault(
        "currencies-move-without-legs",
        "OTH-N-06a",
        "Rates currencies change places without their legs",
        leaving("OTH-N-06a", *_LEG),
    ),
    isin_fault(
        "rates-move-without-terms",
        "OTH-N-06a",
        "Rates legs change places without their terms",
        leaving("OTH-N-06a", *_LEG[1:]),
    ),
    isin_fault(
        "one-leg-out-of-order-refused",
        "OTH-N-06b",
        "One Rates leg with two currencies out of order is refused",
        refusing(
            lambda terms: OTHER_LEG_RATE not in terms and _out_of_order(terms),
            "the other leg is missing",
            "Rates",
        ),
        origin=TRACKER,
    ),
    isin_fault(
        "one-leg-currencies-unordered",
        "OTH-N-06b",
        "With one Rates leg the currencies stay as given",
        unnormalized("OTH-N-06a", lacking(OTHER_LEG_RATE)),
    ),
    isin_fault(
        "rates-legs-unordered",
        "OTH-N-07a",
        "A multi-asset swap's legs in one currency stay as given",
        unnormalized("OTH-N-07a"),
        on="Other.Swap.*.ISIN",
        origin=ONE_TEMPLATE,
    ),
    isin_fault(
        "legs-ordered-by-unit",
        "OTH-N-07a",
        "Legs on one rate are ordered by term unit",
        _legs_on_one_rate(lambda value, days, other, its_days: (days, value) > (its_days, other)),
        origin="G-17",
    ),
    isin_fault(
        "legs-ordered-by-number",
        "OTH-N-07a",
        "Legs on one rate are ordered by term value, whatever the unit",
        _legs_on_one_rate(lambda value, days, other, its_days: (value, days) > (other, its_days)),
    ),
    isin_fault(
        "equal-terms-change-places",
        "OTH-N-07b",
        "Legs whose terms weigh the same change places",
        _legs_on_one_rate(lambda value, days, other, its_days: value * days >= other * its_days),
        origin=BOUNDARY,
    ),
    fault(
        "currency-pair-unsorted",
        "OTH-V-ALL-01",
        "A forward's Foreign_Exchange currencies stay as given",
        unnormalized("OTH-N-08"),
        on="Other.Forward.*",
        origin=ONE_TEMPLATE,
        strict=True,
    ),
    fault(
        "settled-pair-unsorted",
        "OTH-N-08",
        "A pair with a settlement currency stays as given",
        unnormalized("OTH-N-08", holding("SettlementCurrency")),
    ),
    fault(
        "option-type-never-flips",
        "OTH-N-09",
        "A call stays a call when its currencies change places",
        unnormalized("OTH-N-09"),
        origin="G-03",
        strict=True,
    ),
    isin_fault(
        "rates-flip-option-type",
        "OTH-N-09",
        "A call becomes a put when the Rates currencies change places",
        Change(template=_flipping_for_rates),
        origin="G-03",
        strict=True,
    ),
    isin_fault(
        "block-leaves-third-level",
        "OTH-N-10",
        "The additional sub product stays behind when commodity legs swap",
        leaving("OTH-N-10", "AdditionalSubProduct"),
        origin=TRACKER,
    ),
    isin_fault(
        "block-rates-sorted-alone",
        "OTH-N-10",
        "Commodity rates are swapped without their products",
        stepping("OTH-N-10", rates_sorted_alone),
        origin=TRACKER,
    ),
    isin_fault(
        "block-legs-need-two-currencies",
        "OTH-N-10",
        "Commodity legs in one currency stay as given",
        unnormalized("OTH-N-10", lacking(OTHER_CURRENCY)),
    ),
    isin_fault(
        "block-sub-product-breaks-no-tie",
        "OTH-N-10",
        "Commodity legs of one currency and base product stay as given",
        unnormalized("OTH-N-10", lambda terms: OTHER_CURRENCY not in terms and tied(1)(terms)),
    ),
    fault(
        "lone-product-currencies-unsorted",
        "OTH-N-11",
        "Without a second product the currencies stay as given",
        unnormalized("OTH-N-11"),
        strict=True,
    ),
)
