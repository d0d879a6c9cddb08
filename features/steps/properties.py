"""Steps for the properties. A Given chooses how examples are made; a Then tries them on the target."""

from collections.abc import Callable
from functools import partial

from dsb_conformance.cases.steps import given, then
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.model.wire import Json
from dsb_conformance.properties import checks, life_cycle, respelling
from dsb_conformance.properties.breaking import broken
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.instruments import ISIN_LEVEL, UPI_LEVEL, instrument, strategy
from dsb_conformance.properties.redefining import redefined
from dsb_conformance.properties.search import Check, search

EXAMPLES: dict[str, Callable[[Choices, str], Json]] = {
    "any valid request for an ISIN": partial(instrument, templates=ISIN_LEVEL),
    "any valid request for a UPI": partial(instrument, templates=UPI_LEVEL),
    "any valid request at either level": instrument,
    "any two requests that differ in the order of their underliers": respelling.permuted,
    "any two requests that differ in the order of legs that a rule orders": respelling.legs_swapped,
    "any two requests that differ in the spelling of a term": respelling.term_respelled,
    "any two requests that differ in a way that the edition normalizes": respelling.respelled,
    "any two requests that differ in order or spelling where no rule applies": respelling.look_alikes,
    "any two requests that differ in one defining value": redefined,
    "any valid request, and a copy with one field broken": broken,
    "any series of these calls on two instruments": life_cycle.history,
}
CHECKS: dict[str, Check[Json]] = {
    "its record agrees with itself, and its short name fits 35 characters": checks.agrees_with_itself,
    "the equivalent UPI request gives its parent, with the same CFI": checks.agrees_with_parent,
    "its record, sent as a request, gives the same record": checks.gives_itself,
    "they always give the same record": checks.same_record,
    "they always get the same identifier": checks.same_identifier,
    "they always get different identifiers": checks.different_identifier,
    "the valid one is accepted and the broken one is refused": checks.is_refused,
    "each reply agrees with all that came before": life_cycle.follows_the_model,
}


def examples_step(words: str, choose: Callable[[Choices, str], Json]) -> None:
    @given(words)
    def choose_examples(case_run: CaseRun) -> None:
        case_run.notes["examples"] = strategy(lambda pick: choose(pick, case_run.edition))


def check_step(words: str, check: Check[Json]) -> None:
    @then(words)
    def try_examples(case_run: CaseRun) -> None:
        search(case_run, case_run.notes["examples"], check)


for examples in EXAMPLES.items():
    examples_step(*examples)
for demand in CHECKS.items():
    check_step(*demand)
