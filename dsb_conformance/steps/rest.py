"""Steps for the calls themselves: the envelope, misshapen bodies, look-up, and what a call stores."""

import secrets

from pytest_bdd import given, parsers, then, when

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.findings import described
from dsb_conformance.model import fixtures
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Call, Json, Record, identifier_of, loads, parent_of, same
from dsb_conformance.steps.requests import send
from dsb_conformance.tables.cases import template_named
from dsb_conformance.tables.cells import ABSENT

# No case creates an instrument with this multiplier, or a product with a rate term of this many months.
NEVER_CREATED = 0.000731
NEVER_CREATED_TERM = 997


@given("the published schemas")
def published_schemas(case_run: CaseRun) -> None:
    if not case_run.options.definitions:
        case_run.leave_out("setting", "needs --definitions")


def _reversed(value: Json) -> Json:
    return {key: _reversed(value[key]) for key in reversed(value)} if isinstance(value, dict) else value


@when("its keys are put in reverse order")
def reverse_keys(case_run: CaseRun) -> None:
    case_run.request = _reversed(case_run.request)


@when(parsers.re(r"an? (?P<template>\w+\.[\w.]+) request is created"))
def create_another(case_run: CaseRun, template: str) -> None:
    request = fixtures.request(template_named(template), case_run.edition)
    case_run.submit(case_run.localize(request), create=True, in_sequence=False)


@when("it is changed into one that nobody has created")
def never_created(case_run: CaseRun) -> None:
    request = case_run.request
    # A target that once had this fault keeps that record after it is mended. Only a new instrument tells.
    holder, key = request["Attributes"], "PriceMultiplier"
    values: list[float] = [NEVER_CREATED, 10**8 + secrets.randbelow(10**9)]
    if case_run.case.info.template.endswith(".UPI"):
        # Terms are few, so one drawn term may have been stored too.
        holder, key = holder["UnderlyingAssetClass"]["Rates"]["Underlying"], "ReferenceRateTermValue"
        values = [NEVER_CREATED_TERM, *secrets.SystemRandom().sample(range(400, NEVER_CREATED_TERM), 3)]
    for holder[key] in values:
        if not identifier_of(case_run.accepted(send(case_run, request, create=False))):
            break


@when(parsers.parse("it is sent with the context {context}"))
def send_with_context(case_run: CaseRun, context: str) -> None:
    with case_run.reading():
        call = Call.submit(case_run.request, create=False, requestContext=loads(context))
    case_run.judge_envelope(case_run.call(call))


@when(parsers.re("(?P<what>it|an empty record) is sent(?P<how>| inside an array| cut off in the middle)"))
def send_misshapen(case_run: CaseRun, what: str, how: str) -> None:
    case_run.accepted(send(case_run, case_run.request, create=False), "API-02")
    request: Record = case_run.request if what == "it" else {}
    if "cut off" in how:
        whole = Call.submit(request, create=False)
        assert whole.body
        case_run.call(Call(whole.method, whole.path, whole.query, whole.body[: len(whole.body) // 2]))
    else:
        case_run.ask([request] if how else request)


@when(parsers.re(r"(?:its identifier|(?P<code>\w{12})) is looked up"))
def look_up(case_run: CaseRun, code: str | None) -> None:
    if code:
        case_run.call(Call.look_up(code))
    elif not case_run.latest.created:
        raise case_run.mistake("needs the step `When it is created` before it")
    else:
        own = identifier_of(case_run.accepted(case_run.latest))
        case_run.judge_envelope(case_run.call(Call.look_up(own), in_sequence=True))


@then(parsers.re(r"the reply is a (?P<status>\d{3})(?:, or by the other reading a (?P<other>\d{3}))?"))
def has_status(case_run: CaseRun, status: str, other: str | None) -> None:
    rule, reply = case_run.case.info.rule, case_run.last_reply
    if status == "200" and case_run.calls[-1][0].body:
        case_run.require_record(rule, reply)
    elif str(reply.status) == other:
        case_run.observe(Observation(rule, "reply", "tolerated", status, described(reply)))
    else:
        case_run.check(rule, "reply", str(reply.status) == status, status, described(reply))


@then("the reply has no identifier")
def has_no_identifier(case_run: CaseRun) -> None:
    stored = identifier_of(case_run.accepted(case_run.latest))
    case_run.check("API-02", "identifier", not stored, "none", "an identifier")


@then("the context has come back unchanged")
def context_is_back(case_run: CaseRun) -> None:
    back = (case_run.last_reply.envelope or {}).get("requestContext", ABSENT)
    sent = loads(case_run.calls[-1][0].body or b"{}").get("requestContext", ABSENT)
    case_run.check("API-03", "requestContext", same(sent, back), sent, back)


@then("the look-up gives the same record, with the message Success")
def gives_same_record(case_run: CaseRun) -> None:
    rule, reply, created = case_run.case.info.rule, case_run.last_reply, case_run.accepted(case_run.latest)
    found = case_run.require_record(rule, reply)
    case_run.check_same_content(rule, created, found)
    codes = identifier_of(created), identifier_of(found)
    case_run.check(rule, "identifier", codes[0] == codes[1], *codes)
    if parent := parent_of(created):
        case_run.check(rule, "ISIN.Parents.UPI", parent_of(found) == parent, parent, parent_of(found) or None)
    if not case_run.options.is_fix:  # FIX has no text beside a record.
        case_run.check_wording(rule, "Success", reply, binds=False)


@then("submitting it does not create the parent UPI in that currency")
def leaves_no_parent(case_run: CaseRun) -> None:
    request = case_run.request
    product = case_run.localize(fixtures.request(f"{case_run.case.info.template}.UPI", case_run.edition))
    product["Attributes"]["NotionalCurrency"] = request["Attributes"]["NotionalCurrency"]
    before, _, after = (case_run.submit(one, in_sequence=True) for one in (product, request, product))
    # Somebody may have created that UPI long ago, and then the replies tell nothing.
    if not identifier_of(case_run.require_record("UPI-05a", before)):
        case_run.check("API-02", "parent", not identifier_of(after.record), "no UPI", "a UPI")
