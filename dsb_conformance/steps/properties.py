"""Steps for the properties. The Given picks how examples are made, and the Then what each must meet."""

from collections.abc import Callable
from functools import partial
from weakref import WeakKeyDictionary

from pytest_bdd import given, parsers, then

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.properties import checks, examples, pairs
from dsb_conformance.properties.breaking import broken
from dsb_conformance.properties.life_cycle import tells_one_story
from dsb_conformance.properties.pairs import exchange_legs, permute, respell_term
from dsb_conformance.properties.search import Check, Search


def _each(check: Check) -> Callable[[Search], None]:
    return lambda search: search.run(check)


GENERATORS: dict[str, list[examples.Generator]] = {
    "valid request for an ISIN": [partial(examples.valid, level="ISIN")],
    "valid request for a UPI": [partial(examples.valid, level="UPI")],
    "valid request at either level": [examples.valid],
    "two requests that differ in the order of their underliers": pairs.equal(permute),
    "two requests that differ in the order of legs that a rule orders": pairs.equal(exchange_legs),
    "two requests that differ in the spelling of a term": pairs.equal(respell_term),
    "two requests that differ in a way that the edition normalizes": pairs.equal(
        permute, exchange_legs, respell_term
    ),
    "two requests that differ in order or spelling where no rule applies": pairs.LOOK_ALIKES,
    "two requests that differ in one defining value": [examples.redefined],
    "valid request, and a copy with one field broken": [broken],
    "two instruments": [examples.two_instruments],
}
CHECKS: dict[str, Callable[[Search], None]] = {
    "its record agrees with itself, and its short name fits 35 characters": _each(checks.agrees_with_itself),
    "the equivalent UPI request gives its parent, with the same CFI": _each(checks.agrees_with_parent),
    "its record, sent as a request, gives the same record": _each(checks.gives_itself),
    "they give the same record": _each(checks.same_record),
    "they get the same identifier": _each(checks.same_identifier),
    "they get different identifiers": _each(checks.different_identifier),
    "the valid one is accepted and the broken one is refused": _each(checks.is_refused),
    "each reply to any series of these calls agrees with all that came before": tells_one_story,
}
_chosen: WeakKeyDictionary[CaseRun, list[examples.Generator]] = WeakKeyDictionary()


@given(parsers.re(f"any (?P<words>{'|'.join(GENERATORS)})"))
def generator(case_run: CaseRun, words: str) -> None:
    _chosen[case_run] = GENERATORS[words]


@then(parsers.re(f"in every example, (?P<words>{'|'.join(CHECKS)})"))
def holds(case_run: CaseRun, words: str) -> None:
    CHECKS[words](Search(case_run, _chosen[case_run]))
