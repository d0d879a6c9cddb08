"""Faults in checking a commodity request's underliers."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from dsb_conformance.faults.changes import afterwards, believing, listing, refusing, unchecked
from dsb_conformance.faults.fault import (
    FROM_2025_05,
    ONE_TEMPLATE,
    ONLY_2025_04,
    SUPERSEDED,
    THREE_ENTRIES,
    Change,
    Fault,
)
from dsb_conformance.faults.schemas import reading, schema
from dsb_reference.builtin_codes import COMMODITY_RATES
from dsb_reference.codes import Codes
from dsb_reference.identifiers import isin_is_valid
from dsb_reference.template import Template
from dsb_reference.terms import INDEX, OTHER_RATE, PRODUCT, PROP, RATE, Context, Terms, entries

fault = partial(Fault, on="Commodities.*")

_RATES_IN_ANY_CASE = {rate.casefold(): rate for rate in COMMODITY_RATES}
_ANY_SWAP = afterwards(lambda terms: {"UnderlyingAssetType": terms.get("UnderlyingAssetType", "Other")})


def registering(asset_class: str, *classes: str) -> Change:
    """The register of one asset class holds the proprietary indices of those classes."""

    def changed(codes: Codes) -> Codes:
        registers = codes.proprietary_indices
        merged = frozenset(index for name in classes for index in registers.get(name, ()))
        return replace(codes, proprietary_indices={**registers, asset_class: merged})

    return Change(codes=changed)


def checking_only(rule: str, key: str, part: slice) -> Change:
    """The checks of that rule see only a part of the array."""

    def narrowed(right: Callable[[Terms, Context], object]) -> Callable[[Terms, Context], object]:
        return lambda own, context: right(own | {key: own[key][part]}, context)

    def changed(template: Template) -> Template:
        checks = (
            one._replace(breach=narrowed(one.breach)) if one.rule == rule else one for one in template.checks
        )
        return replace(template, checks=tuple(checks))

    return Change(template=changed)


def _metal_under_another_product(terms: Terms) -> bool:
    return any("-LME " in rate for rate in terms.get(RATE, ())) and terms.get("BaseProduct") != "METL"


def _identical_legs(terms: Terms) -> bool:
    return all(terms.get(key) == terms.get(f"Other{key}") for key in (*PRODUCT, RATE))


FAULTS = (
    fault(
        "index-mandatory",
        "COM-V-03",
        "A multi-exotic without an index is refused",
        schema("Underlying", required=[INDEX]),
        on="*.Multi_Exotic_*.ISIN",
        origin="E-13",
    ),
    fault(
        "empty-array-accepted",
        "COM-V-03",
        "An empty array of underliers is accepted",
        schema("*", minItems=None),
    ),
    fault(
        "no-underlier-accepted",
        "COM-V-03",
        "A non-standard option is accepted with an empty Underlying",
        schema("Underlying", minProperties=None),
        on="Commodities.Option.Non_Standard.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "any-index-accepted",
        "COM-V-04",
        "An index is not held against its codeset",
        schema(f"{INDEX}*", codeset=None),
        on="Commodities.*.ISIN",
    ),
    fault(
        "repeated-index-refused",
        "COM-V-05",
        "A repeated index is refused, as before DSB-2678",
        believing(repeats_indices=False),
        origin=SUPERSEDED,
        editions=FROM_2025_05,
    ),
    fault(
        "one-index-at-most",
        "COM-V-05",
        "A non-standard takes one index at most",
        refusing(lambda terms: len(terms.get(INDEX, ())) > 1, "give one index"),
        on="Commodities.*.Non_Standard.ISIN",
        origin="E-07",
        editions=FROM_2025_05,
    ),
    fault(
        "two-indices-at-most",
        "COM-V-05",
        "Three indices are refused",
        refusing(lambda terms: len(terms.get(INDEX, ())) > 2, "too many indices"),
        origin=THREE_ENTRIES,
        editions=FROM_2025_05,
    ),
    fault(
        "isin-as-proprietary-index",
        "COM-V-06",
        "An ISIN is accepted as a proprietary index",
        unchecked("COM-V-06", lambda terms: any(map(isin_is_valid, terms[PROP]))),
        origin="tracker #186",
    ),
    fault(
        "proprietary-index-of-any-class",
        "COM-V-06",
        "Equity and credit indices pass as commodity ones",
        registering("Commodities", "Commodities", "Credit", "Equity"),
    ),
    fault(
        "multi-asset-index-refused",
        "COM-V-06",
        "A proprietary index of the class Other is refused",
        registering("Other"),
    ),
    fault(
        "single-index-unregistered",
        "COM-V-06",
        "A single index swap takes any proprietary index",
        unchecked("COM-V-06"),
        on="Commodities.Swap.Single_Index.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "first-proprietary-index-only",
        "COM-V-06",
        "Only the first proprietary index is looked up",
        checking_only("COM-V-06", PROP, slice(1)),
    ),
    fault(
        "canola-as-printed",
        "COM-V-07",
        "The canola rate is spelt AGRI-CANOLA ICE",
        listing("commodity_rates", more=("AGRI-CANOLA ICE",), less=("AGRI-CANOLA-ICE",)),
        origin="E-06",
    ),
    fault(
        "rate-in-any-case",
        "COM-V-07",
        "A reference rate is matched in any letter case",
        reading(RATE, lambda rate: _RATES_IN_ANY_CASE.get(rate.casefold(), rate)),
    ),
    fault(
        "second-rate-unlisted",
        "COM-V-07",
        "A basis swap's second rate is not held against the codeset",
        schema(OTHER_RATE, codeset=None),
        on="*.Basis_Swap.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "rate-must-fit-product",
        "COM-V-07",
        "An LME rate is refused unless the product is a metal",
        refusing(_metal_under_another_product, "the rate does not fit the product"),
    ),
    fault(
        "non-standard-rates-repeat",
        "COM-V-08",
        "A non-standard accepts a repeated rate",
        schema(RATE, uniqueItems=None),
        on="Commodities.*.Non_Standard.ISIN",
        origin="tracker #389",
    ),
    fault(
        "multi-exotic-rates-unique",
        "COM-V-08",
        "A multi-exotic refuses a repeated rate",
        schema(RATE, uniqueItems=True),
        on="*.Multi_Exotic_*.ISIN",
        origin="tracker #389",
    ),
    fault(
        "proprietary-indices-unique",
        "COM-V-08",
        "A repeated proprietary index is refused",
        schema(PROP, uniqueItems=True),
    ),
    fault(
        "multi-exotic-on-lone-index",
        "COM-V-09",
        "A multi-exotic takes a lone index, as before DSB-2678",
        unchecked("COM-V-09", lambda terms: RATE not in terms),
        origin=SUPERSEDED,
        editions=FROM_2025_05,
    ),
    fault(
        "multi-exotic-counts-distinct",
        "COM-V-09",
        "A multi-exotic on one underlier twice is refused",
        refusing(lambda terms: len(set(entries(terms))) == 1, "give two different underliers"),
        on="*.Multi_Exotic_*.ISIN",
        editions=FROM_2025_05,
    ),
    fault(
        "basis-rates-must-differ",
        "COM-V-15a",
        "A basis swap with one rate on both legs is refused",
        refusing(lambda terms: terms[RATE] == terms[OTHER_RATE], "the rates cannot be identical"),
        on="*.Basis_Swap.*",
        origin="tracker #150",
    ),
    fault(
        "basis-legs-must-differ",
        "COM-V-15b",
        "A basis swap with identical legs is refused",
        refusing(_identical_legs, "the legs cannot be identical"),
        on="*.Basis_Swap.*",
        strict=True,
    ),
    fault(
        "swaption-on-any-isin",
        "COM-V-17a",
        "A swaption's underlier need only fit the pattern",
        unchecked("COM-V-17a"),
        unchecked("COM-V-17b"),
        _ANY_SWAP,
        on="*.Swaption.ISIN",
        origin="tracker #318",
    ),
    fault(
        "illustration-as-underlier",
        "COM-V-17a",
        "A swaption takes Annex 5's illustration EZ1122334455",
        unchecked("COM-V-17a", lambda terms: entries(terms) == ["EZ1122334455"]),
        on="*.Swaption.ISIN",
        origin="E-15",
        editions=ONLY_2025_04,
    ),
    fault(
        "swaption-on-unknown-swap",
        "COM-V-17b",
        "A swaption's swap need not exist",
        unchecked("COM-V-17b"),
        _ANY_SWAP,
        on="*.Swaption.ISIN",
        origin="tracker #368",
        editions=FROM_2025_05,
        strict=True,
    ),
)
