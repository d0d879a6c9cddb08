"""Given and When: making requests and sending them."""

from itertools import cycle, islice

from pytest_bdd import given, parsers, when

from dsb_conformance.checks.case_run import CaseRun, Sent
from dsb_conformance.model import fixtures, referents
from dsb_conformance.model.wire import Call, Record, identifier_of
from dsb_conformance.steps.values import WITH_VALUES, Table, changes
from dsb_conformance.tables.case import Recipe
from dsb_conformance.tables.cases import template_named
from dsb_conformance.tables.cells import ABSENT, BLOCKS
from dsb_conformance.tables.paths import Change, request_path

_TEMPLATE = r"(?P<template>\w+\.[\w.]+)"


@given(parsers.re(rf"an? {_TEMPLATE} request{WITH_VALUES}"))
def a_request(case_run: CaseRun, template: str, values: str | None, datatable: Table = None) -> None:
    with case_run.reading():
        given = changes(values, datatable, checked=case_run.case.fault != "given")
        recipe = Recipe(template_named(template), given)
        dropped = tuple(each for each in given if each.path[-1] in BLOCKS and each.value is ABSENT)
        if dropped and not recipe.template.startswith("Other."):
            raise ValueError(f"{template} has no blocks")
    case_run.begin_with(recipe)
    if case_run.case.fault == "given" and given:
        case_run.twin = case_run.request_of(Recipe(recipe.template, dropped * (len(dropped) < len(BLOCKS))))


@given(
    parsers.re(
        rf"an? {_TEMPLATE} request with (?P<rates>>?\d\d?) rates?, (?P<indices>>?\d\d?) ind(?:ex|ices) "
        r"and (?P<props>>?\d\d?) proprietary ind(?:ex|ices)"
    ),
    converters=dict.fromkeys(("rates", "indices", "props"), lambda n: int(n.lstrip(">")) + (">" in n)),
)
def a_request_with_underliers(case_run: CaseRun, template: str, rates: int, indices: int, props: int) -> None:
    codes = fixtures.codes()
    lists = {
        "ReferenceRate": (rates, codes["commodity_rates"]),
        "UnderlyingInstrumentIndex": (indices, codes["commodity_indices"]),
        "UnderlyingInstrumentIndexProp": (props, codes["proprietary_indices"]["Commodities"]),
    }
    underlying = {key: [*islice(cycle(known), count)] for key, (count, known) in lists.items() if count}
    # A row of the suite's sheets brings the rest of its request, such as the base product.
    recipe = Recipe(template_named(template), changes(case_run.case.cells.get("inputs"), None, checked=True))
    usual = Recipe(recipe.template).request(case_run.edition)["Attributes"].get("Underlying", {})
    if not any(isinstance(usual.get(key), list) for key in lists):
        raise case_run.mistake(f"{template} takes no lists of rates and indices")
    case_run.begin_with(recipe.then((Change(request_path("Underlying"), underlying),)))
    case_run.twin = case_run.request_of(recipe)


@given(parsers.re(rf"a second (?:{_TEMPLATE} )?request{WITH_VALUES}"))
def a_second_request(
    case_run: CaseRun, template: str | None, values: str | None, datatable: Table = None
) -> None:
    with case_run.reading():
        start = Recipe(template_named(template)) if template else case_run.recipe
        case_run.second = case_run.request_of(start.then(changes(values, datatable, checked=True)))


@given(parsers.re(rf"the (?P<role>{'|'.join(referents.ROLES)}) is an? {_TEMPLATE} request{WITH_VALUES}"))
def the_referent(
    case_run: CaseRun, role: str, template: str, values: str | None, datatable: Table = None
) -> None:
    with case_run.reading():
        recipe = Recipe(template_named(template), changes(values, datatable, checked=True))
        case_run.referents.give(role, recipe)


def send(case_run: CaseRun, request: Record, *, create: bool, always: bool = False) -> Sent:
    """Another case's reply will do, unless this one's earlier calls bear on it."""
    body = Call.submit(request, create=create).body
    is_repeat = any(call.body == body for call, _ in case_run.calls)
    in_sequence = always or is_repeat or (not create and any(each.created for each in case_run.sent))
    sent = Sent(request, case_run.ask(request, create, in_sequence=in_sequence), create)
    case_run.sent.append(sent)
    return sent


def created(case_run: CaseRun, sent: Sent) -> None:
    record = case_run.accepted(sent, case_run.case.info.rule if case_run.case.row else "API-01")
    case_run.check(
        "API-01", "identifier", bool(identifier_of(record)), "an identifier", None, reply=sent.reply
    )


@when(parsers.re(rf"it is (?P<how>submitted|created)(?: again)?{WITH_VALUES}"))
def it_is_sent(case_run: CaseRun, how: str, values: str | None, datatable: Table = None) -> None:
    if values or datatable:
        with case_run.reading():
            changed = changes(values, datatable, checked=case_run.case.fault != "when")
        # Each fault is tried on the valid request, and not on top of the fault before it.
        recipe, twin = case_run.recipe, case_run.request_of(case_run.recipe)
        case_run.begin_with(recipe.then(changed))
        if case_run.case.fault == "when":
            case_run.recipe, case_run.twin = recipe, twin
    sent = send(case_run, case_run.request, create=how == "created")
    if sent.created and not case_run.case.fault:
        created(case_run, sent)


@when(parsers.re("(?P<which>both are|the second is) (?P<how>submitted|created)"))
def both_are_sent(case_run: CaseRun, which: str, how: str) -> None:
    if case_run.second is None:
        raise case_run.mistake("needs the step `Given a second request` before it")
    create = how == "created"
    first = [send(case_run, case_run.request, create=create)] if which == "both are" else []
    second = send(case_run, case_run.second, create=create, always=create)
    for sent in (*first, second) if create else ():
        created(case_run, sent)
