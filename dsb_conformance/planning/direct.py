"""Runs a case's steps without pytest, several times faster, for when only its calls or results matter."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from functools import cache
from importlib import import_module
from inspect import signature

from pytest_bdd.parser import Step
from pytest_bdd.steps import StepFunctionContext, step_function_context_registry

from dsb_conformance.cases import suite
from dsb_conformance.cases.case import Case
from dsb_conformance.checks.case_run import STOPS, CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.results import CaseResult

_STEPS = "dsb_conformance.steps"


@cache
def definitions() -> list[StepFunctionContext]:
    import_module(f"{_STEPS}.vocabulary")
    known = step_function_context_registry.values()
    return [each for each in known if each.step_func.__module__.startswith(_STEPS)]


@cache
def _takes_table(index: int) -> bool:
    return "datatable" in signature(definitions()[index].step_func).parameters


def definition_of(step: Step, case: Case) -> StepFunctionContext:
    """Raises InputError."""
    place = f"{case.scenario.place.file}, line {step.line_number}"
    for index, each in enumerate(definitions()):
        if each.type == step.type and each.parser.is_matching(step.name):
            if step.docstring is not None or (step.datatable and not _takes_table(index)):
                raise InputError(place, "this step takes no table or text below it")
            return each
    advice = "docs/writing-features.md lists the steps"
    known = {one.name for each in suite.load().cases if not each.row for one in each.steps}
    if others := [each.type for each in definitions() if each.parser.is_matching(step.name)]:
        advice = f"it is a {str(others[0]).title()} step"
    elif near := get_close_matches(step.name, known, 1):
        advice = f"a known step is `{near[0]}`, and {advice}"
    raise InputError(place, f"unknown step: {step.type.title()} {step.name}; {advice}")


def try_case(case: Case, context: RunContext) -> CaseRun:
    """Raises InputError for a mistake in a feature."""
    case_run = CaseRun(case, context)
    found = [definition_of(step, case) for step in case.steps]
    try:
        case_run.begin()
        for step, definition in zip(case.steps, found, strict=True):
            case_run.line = step.line_number
            parsed = definition.parser.parse_arguments(step.name) or {}
            arguments = {
                key: definition.converters.get(key, lambda same: same)(parsed[key]) for key in parsed
            }
            if step.datatable:
                arguments["datatable"] = step.datatable.raw()
            definition.step_func(case_run, **arguments)
    except STOPS as stop:
        case_run.end(stop)
    return case_run


def results(cases: Iterable[Case], context: RunContext) -> Iterator[CaseResult]:
    return (try_case(case, context).result for case in cases)
