"""Terms: how they are restated, and the ESMA tenor between two dates."""

from collections.abc import Iterator
from datetime import date, timedelta

from dsb_conformance.consistency.comparison import compare, text
from dsb_conformance.consistency.pairing import Pairing
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record, same

Term = tuple[int, str]

CONTRACT = "TermofContract"
TERMS = {
    "ReferenceRateTerm": "OTH-N-03a",
    "OtherLegReferenceRateTerm": "OTH-N-03a",
    "UnderlyingInstrumentIndexTerm": "OTH-N-03b",
    CONTRACT: "OTH-N-04",
}
WEIGHTS = {"DAYS": 1, "WEEK": 7, "MNTH": 30, "YEAR": 365}
LARGER_UNITS = {"DAYS": (7, "WEEK"), "MNTH": (12, "YEAR")}
LARGEST_VALUE = 999
_TENOR_KEYS = ("EffectiveDate", "ExpiryDateAdjusted", "TenorCalculationMethod")


def term_of(values: Record, stem: str) -> Term | None:
    value, unit = values.get(f"{stem}Value"), text(values.get(f"{stem}Unit"))
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return (value, unit) if type(value) is int and unit in WEIGHTS else None


def restate(term: Term) -> Term:
    value, unit = term
    if value == 0:
        return 0, "DAYS"
    if unit in LARGER_UNITS:
        factor, larger = LARGER_UNITS[unit]
        if value % factor == 0:
            return value // factor, larger
    return term


def tenor(effective: date, expiry: date) -> Term:
    """OTH-T-01, before the result is restated."""
    months = (expiry.year - effective.year) * 12 + expiry.month - effective.month
    extra_days = expiry.day - effective.day
    if extra_days == 0 and months % 12 == 0:
        return months // 12, "YEAR"
    if extra_days:
        days = (expiry - effective).days
        if days % 7 and days <= LARGEST_VALUE:
            return days, "DAYS"
        if (weeks := (days + 3) // 7) <= LARGEST_VALUE:
            return weeks, "WEEK"
        if extra_days < 0:
            months -= 1
            extra_days += (expiry.replace(day=1) - timedelta(days=1)).day
        months += extra_days >= 15
    return (months, "MNTH") if months <= LARGEST_VALUE else ((months + 6) // 12, "YEAR")


def judge_terms(pairing: Pairing, expiry: Json) -> Iterator[Observation]:
    if "EffectiveDate" in pairing.asked:
        yield from _judge_tenor(pairing, expiry)
    for stem, rule in TERMS.items():
        if f"{stem}Value" not in pairing.asked or f"{stem}Value" in pairing.judged:
            continue
        sent, got = term_of(pairing.asked, stem), term_of(pairing.got, stem)
        if sent is None:
            continue
        right = _settle(pairing, stem, sent)
        if got and (right != sent or got[1] != sent[1]):
            hint = "not restated" if got == sent else "restated wrongly"
            yield _compare(pairing, "OTH-N-03b" if sent[0] < 0 else rule, stem, right, hint)
        else:
            pairing.judged.difference_update((f"{stem}Value", f"{stem}Unit"))


def _judge_tenor(pairing: Pairing, expiry: Json) -> Iterator[Observation]:
    effective = pairing.asked["EffectiveDate"]
    for key in _TENOR_KEYS:
        pairing.asked.pop(key, None)
    pairing.judged.update(_TENOR_KEYS, (f"{CONTRACT}Value", f"{CONTRACT}Unit"))
    kept = {key: pairing.got[key] for key in _TENOR_KEYS if key in pairing.got}
    subject = pairing.path(f"{CONTRACT}Value")
    try:
        calculated = tenor(date.fromisoformat(effective), date.fromisoformat(expiry))
    except (TypeError, ValueError, OverflowError):
        return
    right, got = _settle(pairing, CONTRACT, calculated), term_of(pairing.got, CONTRACT)
    if kept or got is None:
        hint = "the effective date must give way to a term"
        yield Observation("OTH-N-01a", subject, "differs", _spell(right), kept or None, hint)
        return
    yield Observation("OTH-N-01a", subject, "agrees")
    if right != calculated and got in (right, calculated):
        yield _compare(pairing, "OTH-N-04", CONTRACT, right, "not restated")
        right = got
    yield _compare(pairing, "OTH-T-01", CONTRACT, right, "not the tenor between the two dates")


def _settle(pairing: Pairing, stem: str, term: Term) -> Term:
    right = restate(term)
    keys = f"{stem}Value", f"{stem}Unit"
    pairing.asked.update(zip(keys, right, strict=True))
    pairing.judged.update(keys)
    return right


def _compare(pairing: Pairing, rule: str, stem: str, right: Term, hint: str) -> Observation:
    got = term_of(pairing.got, stem)
    subject = pairing.path(f"{stem}Unit" if got and same(got[0], right[0]) else f"{stem}Value")
    return compare(pairing.template.rule(rule), subject, _spell(right), got and _spell(got), hint)


def _spell(term: Term) -> str:
    return f"{term[0]} {term[1]}"
