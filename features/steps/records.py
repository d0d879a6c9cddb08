"""Steps for POST /records and GET /records: creating, asking, the envelope, identity and parents."""

import secrets

from dsb_conformance.cases.steps import given, then, when
from dsb_conformance.checks.case_run import CaseRun, described
from dsb_conformance.model import fixtures
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Call, Json, Record, identifier_of, loads, parent_of, same
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import Change, request_path

# No case creates an instrument with this multiplier, or a product with a rate term of this many months.
NEVER_CREATED = 0.000731
NEVER_CREATED_TERM = 997


@given("the template's valid request")
def valid_request(case_run: CaseRun) -> None:
    case_run.notes["request"] = case_run.localize(
        fixtures.request(case_run.case.info.template, case_run.edition)
    )
    case_run.notes["records"] = []


@given("the published schemas")
def published_schemas(case_run: CaseRun) -> None:
    if not case_run.options.definitions:
        case_run.leave_out("setting", "needs --definitions")


@when("its {path} becomes {value}")
def change(case_run: CaseRun, path: str, value: str) -> None:
    Change.read(request_path(path), value).apply(case_run.notes["request"])


def reversed_keys(value: Json) -> Json:
    return {key: reversed_keys(value[key]) for key in reversed(value)} if isinstance(value, dict) else value


@when("its keys are put in reverse order")
def reverse_keys(case_run: CaseRun) -> None:
    case_run.notes["request"] = reversed_keys(case_run.notes["request"])


def send(case_run: CaseRun, request: Record, *, create: bool) -> Record:
    # Another case's reply will do unless this one's calls bear on it. Creating is idempotent, so there only
    # a call with the same request does.
    body = Call.submit(request, create=create).body
    reply = case_run.submit(
        request, create, in_sequence=any(not create or call.body == body for call, _ in case_run.calls)
    )
    record = case_run.require_record("API-01" if create else "API-02", reply)
    if create:
        case_run.check("API-01", "identifier", bool(identifier_of(record)), "an identifier", None)
    case_run.notes["records"].append(record)
    return record


@when("it is created")
def create(case_run: CaseRun) -> None:
    send(case_run, case_run.notes["request"], create=True)


@when("it is asked for without creating")
def ask(case_run: CaseRun) -> None:
    send(case_run, case_run.notes["request"], create=False)


@when("the same product's UPI is asked for without creating")
def ask_for_product(case_run: CaseRun) -> None:
    send(
        case_run,
        case_run.localize(fixtures.request(f"{case_run.case.info.template}.UPI", case_run.edition)),
        create=False,
    )


@when("it is made into an instrument that nobody has created")
def never_created(case_run: CaseRun) -> None:
    request = case_run.notes["request"]
    request["Attributes"]["PriceMultiplier"] = NEVER_CREATED
    if identifier_of(send(case_run, request, create=False)):
        # A target that once had this fault keeps that record after it is mended. Only a new instrument tells.
        request["Attributes"]["PriceMultiplier"] = 10**8 + secrets.randbelow(10**9)
        send(case_run, request, create=False)


@when("it is made into a product that nobody has created")
def product_never_created(case_run: CaseRun) -> None:
    request = case_run.notes["request"]
    rate = request["Attributes"]["UnderlyingAssetClass"]["Rates"]["Underlying"]
    # As above, but terms are few, so one drawn term may have been stored too.
    for term in (NEVER_CREATED_TERM, *secrets.SystemRandom().sample(range(400, NEVER_CREATED_TERM), 3)):
        rate["ReferenceRateTermValue"] = term
        if not identifier_of(send(case_run, request, create=False)):
            break


@when("it is sent with the context {context}")
def send_with_context(case_run: CaseRun, context: str) -> None:
    case_run.notes["context"] = loads(context)
    call = Call.submit(case_run.notes["request"], create=False, requestContext=case_run.notes["context"])
    case_run.judge_envelope(case_run.call(call))


@when("it is sent inside an array")
def send_array(case_run: CaseRun) -> None:
    case_run.ask([case_run.notes["request"]])


@when("an empty record is sent")
def send_empty(case_run: CaseRun) -> None:
    case_run.ask({})


@when("it is sent cut off in the middle")
def send_half(case_run: CaseRun) -> None:
    whole = Call.submit(case_run.notes["request"], create=False)
    assert whole.body
    case_run.call(Call(whole.method, whole.path, whole.query, whole.body[: len(whole.body) // 2]))


@when("its identifier is looked up")
def look_up_own(case_run: CaseRun) -> None:
    case_run.judge_envelope(
        case_run.call(Call.look_up(identifier_of(case_run.notes["records"][-1])), in_sequence=True)
    )


@when("{code:w} is looked up by its code")
def look_up(case_run: CaseRun, code: str) -> None:
    case_run.call(Call.look_up(code))


@then("the reply is a {status:d}")
def has_status(case_run: CaseRun, status: int) -> None:
    reply = case_run.last_reply
    if status == 200:
        case_run.require_record(case_run.case.info.rule, reply)
    case_run.check(case_run.case.info.rule, "reply", reply.status == status, status, described(reply))


@then("the reply is a {preferred:d}, or by the other reading a {other:d}")
def has_either_status(case_run: CaseRun, preferred: int, other: int) -> None:
    reply = case_run.last_reply
    if reply.status == other:
        case_run.observe(
            Observation(case_run.case.info.rule, "reply", "tolerated", preferred, described(reply))
        )
    else:
        has_status(case_run, preferred)


@then("the reply has no identifier")
def has_no_identifier(case_run: CaseRun) -> None:
    stored = identifier_of(case_run.notes["records"][-1])
    case_run.check("API-02", "identifier", not stored, "none", "an identifier")


@then("the context has come back unchanged")
def context_is_back(case_run: CaseRun) -> None:
    sent, back = case_run.notes["context"], (case_run.last_reply.envelope or {}).get("requestContext", ABSENT)
    case_run.check("API-03", "requestContext", same(sent, back), sent, back)


def identity_rule(case_run: CaseRun) -> str:
    return "API-02" if "API-02" in case_run.case.rules else case_run.case.info.rule


@then("both replies have the same identifier")
def same_identifier(case_run: CaseRun) -> None:
    first, second = map(identifier_of, case_run.notes["records"])
    case_run.check(identity_rule(case_run), "identifier", first == second, first, second or None)


@then("the replies have different identifiers")
def different_identifiers(case_run: CaseRun) -> None:
    first, second = map(identifier_of, case_run.notes["records"])
    case_run.check("COM-N-07", "identifier", first != second, "different identifier", "same identifier")


@then("both replies have the same parent")
def same_parent(case_run: CaseRun) -> None:
    first, second = map(parent_of, case_run.notes["records"])
    case_run.check(
        "UPI-02b", "ISIN.Parents.UPI", bool(first) and first == second, first or "a UPI", second or None
    )


@then("the UPI exists already and is the ISIN's parent")
def is_parent(case_run: CaseRun) -> None:
    child, product = case_run.notes["records"]
    parent, upi = parent_of(child), identifier_of(product)
    if case_run.check("UPI-02b", "ISIN.Parents.UPI", bool(parent), "a UPI", None):
        case_run.check("UPI-02a", "Identifier.UPI", parent == upi, parent, upi or None)
    case_run.judge_parent(child, product)


@then("the look-up gives the same record, with the message Success")
def gives_same_record(case_run: CaseRun) -> None:
    rule, reply, created = case_run.case.info.rule, case_run.last_reply, case_run.notes["records"][-1]
    found = case_run.require_record(rule, reply)
    case_run.check_same_content(rule, created, found)
    codes = identifier_of(created), identifier_of(found)
    case_run.check(rule, "identifier", codes[0] == codes[1], *codes)
    if parent := parent_of(created):
        case_run.check(rule, "ISIN.Parents.UPI", parent_of(found) == parent, parent, parent_of(found) or None)
    if not case_run.options.is_fix:  # FIX has no text beside a record.
        case_run.check_wording(rule, "Success", reply, binds=False)
