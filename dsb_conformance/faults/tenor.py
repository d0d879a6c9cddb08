"""Faults in restating terms and in the ESMA tenor."""

from collections.abc import Callable
from datetime import date
from functools import partial

from dsb_conformance.faults.changes import lacking, leaving, stepping, unnormalized
from dsb_conformance.faults.fault import BOUNDARY, PRINTED_ONLY, Change, Fault
from dsb_reference.terms import BLOCKS, Record, Terms

Term = tuple[int, str]
fault = partial(Fault, on="Other.*")


def _restating(rule: str, instead: Callable[[Term, Term], Term]) -> Change:
    """`instead` is given the term as it was sent, and as it should be restated."""

    def changes(right: Terms, terms: Terms) -> Terms:
        value, unit = right
        return dict(
            zip(right, instead((terms[value], terms[unit]), (right[value], right[unit])), strict=True)
        )

    return stepping(rule, changes)


def _tenor(instead: Callable[[date, date, Term], Term]) -> Change:
    """`instead` is given the effective date, the expiry and the right term."""

    def changes(right: Terms, terms: Terms) -> Terms:
        value, unit = right
        effective, expiry = (date.fromisoformat(terms[key]) for key in ("EffectiveDate", "ExpiryDate"))
        return dict(zip(right, instead(effective, expiry, (right[value], right[unit])), strict=True))

    return stepping("OTH-T-01", changes)


def _months(effective: date, expiry: date) -> int:
    return (expiry.year - effective.year) * 12 + expiry.month - effective.month


def _counts_both_days(effective: date, expiry: date, right: Term) -> Term:
    return (right[0] + 1, "DAYS") if right[1] == "DAYS" and right[0] < 999 else right


def _weeks_rounded_down(effective: date, expiry: date, right: Term) -> Term:
    return ((expiry - effective).days // 7, "WEEK") if right[1] == "WEEK" else right


def _weeks_before_months(effective: date, expiry: date, right: Term) -> Term:
    weeks, rest = divmod((expiry - effective).days, 7)
    return (weeks, "WEEK") if not rest and weeks <= 999 else right


def _nest_term(record: Record) -> None:
    rates = record["Attributes"][BLOCKS].get("Rates", {})
    if "TermofContractValue" in rates:
        rates["TermofContract"] = {
            key: rates.pop(key) for key in ("TermofContractValue", "TermofContractUnit")
        }


FAULTS = (
    fault(
        "contract-term-stays-nested",
        "OTH-N-01a",
        "The record keeps the term inside TermofContract",
        Change(record=_nest_term),
        on="Other.*.ISIN",
    ),
    fault(
        "restates-printed-terms-only",
        "OTH-N-03a",
        "7 DAYS and 12 MNTH are restated, but not their multiples",
        _restating("OTH-N-03a", lambda given, right: right if abs(given[0]) in (0, 7, 12) else given),
        origin=PRINTED_ONLY,
    ),
    fault(
        "zero-term-keeps-unit",
        "OTH-N-03a",
        "A rate term of 0 WEEK is not restated as 0 DAYS",
        _restating("OTH-N-03a", lambda given, right: right if given[0] else given),
        origin=BOUNDARY,
    ),
    fault(
        "second-leg-term-not-restated",
        "OTH-N-03a",
        "The term of the second Rates leg is not restated",
        leaving("OTH-N-03a", "OtherLegReferenceRateTermValue", "OtherLegReferenceRateTermUnit"),
    ),
    fault(
        "thirty-days-are-a-month",
        "OTH-N-03a",
        "A rate term of 30 DAYS is restated as 1 MNTH",
        _restating(
            "OTH-N-03a",
            lambda given, right: (
                (right[0] // 30, "MNTH") if right[1] == "DAYS" and right[0] and right[0] % 30 == 0 else right
            ),
        ),
    ),
    fault(
        "negative-terms-stay",
        "OTH-N-03b",
        "A negative rate term is not restated",
        _restating("OTH-N-03a", lambda given, right: given if given[0] < 0 else right),
        origin="G-09",
    ),
    fault(
        "credit-term-not-restated",
        "OTH-N-03b",
        "The term of a credit index is not restated",
        unnormalized("OTH-N-03b"),
    ),
    fault(
        "contract-term-not-restated",
        "OTH-N-04",
        "A given term of contract is not restated",
        unnormalized("OTH-N-04", lacking("EffectiveDate")),
    ),
    fault(
        "tenor-counts-both-days",
        "OTH-T-01",
        "A tenor in days counts the first day and the last",
        _tenor(_counts_both_days),
        origin=BOUNDARY,
    ),
    fault(
        "tenor-overflows-at-999",
        "OTH-T-01",
        "A tenor of 999 days is given in weeks",
        _tenor(lambda effective, expiry, right: (143, "WEEK") if right == (999, "DAYS") else right),
        origin=BOUNDARY,
    ),
    fault(
        "tenor-rounds-weeks-down",
        "OTH-T-01",
        "Days beyond 999 become whole weeks, not the nearest",
        _tenor(_weeks_rounded_down),
    ),
    fault(
        "tenor-ignores-odd-days",
        "OTH-T-01",
        "Weeks beyond 999 become calendar months, whatever the days",
        _tenor(
            lambda effective, expiry, right: (
                (_months(effective, expiry), "MNTH") if right[1] == "MNTH" else right
            )
        ),
    ),
    fault(
        "tenor-prefers-weeks",
        "OTH-T-01",
        "Whole months that are also whole weeks are given in weeks",
        _tenor(_weeks_before_months),
    ),
)
