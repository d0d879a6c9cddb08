"""Faults in the order of a commodity's underliers and legs."""

from collections.abc import Callable
from functools import partial

from dsb_conformance.faults.changes import When, leaving, stepping, unnormalized
from dsb_conformance.faults.fault import (
    FROM_2025_05,
    ONE_TEMPLATE,
    PRINTED_ONLY,
    THREE_ENTRIES,
    Change,
    Fault,
)
from dsb_reference.terms import OTHER_RATE, PRODUCT, PROP, RATE, Terms

fault = partial(Fault, on="Commodities.*")
sorting_fault = partial(fault, editions=FROM_2025_05)
basis_fault = partial(Fault, on="*.Basis_Swap.*")

LEG_BUGS = "tracker #110, #155, #156"
_PRINTED = {"INDEX-1", "INDEX-2", "11423-BXRTGCUT", "40076-DBLCMREU", "AGRI-WHEAT-CBOT", "BARLEY-ICE"}


def sorting(rule: str, order: Callable[[list[str]], list[str]]) -> Change:
    return stepping(rule, lambda right, terms: {key: order(terms[key]) for key in right})


def one_pass(underliers: list[str]) -> list[str]:
    """A bubble sort that stops after its first pass."""
    order = list(underliers)
    for place in range(len(order) - 1):
        order[place : place + 2] = sorted(order[place : place + 2])
    return order


def case_blind(underliers: list[str]) -> list[str]:
    return sorted(underliers, key=str.casefold)


def rates_sorted_alone(right: Terms, terms: Terms) -> Terms:
    if RATE not in terms or OTHER_RATE not in terms:
        return right
    return right | dict(zip((RATE, OTHER_RATE), sorted([terms[RATE], terms[OTHER_RATE]]), strict=True))


def tied(levels: int) -> When:
    """The two legs agree in that many levels of their products."""
    return lambda terms: all(terms.get(key) == terms.get(f"Other{key}") for key in PRODUCT[:levels])


FAULTS = (
    sorting_fault(
        "underliers-unsorted",
        "COM-N-01",
        "Underliers stay as given, as DSB-1609 had it",
        unnormalized("COM-N-01"),
        origin="E-07",
    ),
    sorting_fault(
        "sorts-printed-underliers-only",
        "COM-N-01",
        "Only the underliers of DSB-2678's examples are sorted",
        sorting("COM-N-01", lambda given: sorted(given) if _PRINTED.issuperset(given) else given),
        origin="E-05",
    ),
    sorting_fault(
        "sort-makes-one-pass",
        "COM-N-01",
        "Two underliers are sorted, but three may not be",
        sorting("COM-N-01", one_pass),
        origin=THREE_ENTRIES,
    ),
    sorting_fault(
        "sort-drops-repeats",
        "COM-N-01",
        "Sorting drops repeated underliers",
        sorting("COM-N-01", lambda given: sorted(set(given))),
    ),
    sorting_fault(
        "proprietary-indices-unsorted",
        "COM-N-01",
        "A multi-exotic option's proprietary indices stay as given",
        leaving("COM-N-01", PROP),
        on="*.Multi_Exotic_Option.*",
        origin=ONE_TEMPLATE,
    ),
    sorting_fault(
        "second-leg-rates-unsorted",
        "COM-N-01",
        "The rates of a swap's second leg stay as given",
        leaving("COM-N-01", OTHER_RATE),
    ),
    sorting_fault(
        "sort-is-case-blind",
        "COM-N-02",
        "Underliers are sorted without regard to letter case",
        sorting("COM-N-01", case_blind),
        strict=True,
    ),
    basis_fault(
        "basis-legs-unordered",
        "COM-N-03a",
        "The legs of a basis swap stay as given",
        unnormalized("COM-N-03a"),
    ),
    basis_fault(
        "basis-orders-agri-first-only",
        "COM-N-03a",
        "Basis legs change places only to put AGRI first",
        unnormalized("COM-N-03a", lambda terms: not tied(1)(terms) and terms["OtherBaseProduct"] != "AGRI"),
        origin=PRINTED_ONLY,
    ),
    basis_fault(
        "basis-ties-unbroken",
        "COM-N-03b",
        "Basis legs of one base product stay as given",
        unnormalized("COM-N-03a", tied(1)),
    ),
    basis_fault(
        "basis-rate-breaks-no-tie",
        "COM-N-03b",
        "Basis legs of one product are not ordered by rate",
        unnormalized("COM-N-03a", tied(3)),
    ),
    basis_fault(
        "basis-leaves-third-level",
        "COM-N-03b",
        "The additional sub product stays behind when legs swap",
        leaving("COM-N-03a", "AdditionalSubProduct"),
        origin=LEG_BUGS,
    ),
    basis_fault(
        "basis-leaves-rates",
        "COM-N-03b",
        "The rates stay behind when legs swap",
        leaving("COM-N-03a", RATE),
        origin=LEG_BUGS,
    ),
    basis_fault(
        "basis-rates-sorted-alone",
        "COM-N-03b",
        "The rates are swapped without their products",
        stepping("COM-N-03a", rates_sorted_alone),
        origin=LEG_BUGS,
    ),
    fault(
        "non-standard-legs-unordered",
        "COM-N-04",
        "The legs of a non-standard swap stay as given",
        unnormalized("COM-N-04"),
        strict=True,
    ),
)
