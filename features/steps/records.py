"""Steps for POST /records and GET /records: creating, asking, the envelope, identity and parents."""

import secrets

from dsb_conformance import consistency, fixtures
from dsb_conformance.results import Observation
from dsb_conformance.scenarios.steps import given, then, when
from dsb_conformance.scenarios.trial import Trial, described
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import Change, request_path
from dsb_conformance.wire import Call, Json, Record, identifier_of, loads, parent_of, same

# No case creates an instrument with this multiplier, or a product with a rate term of this many months.
NEVER_CREATED = 0.000731
NEVER_CREATED_TERM = 997


@given("the template's valid request")
def valid_request(trial: Trial) -> None:
    trial.notes["request"] = trial.localize(fixtures.request(trial.case.info.template, trial.edition))
    trial.notes["records"] = []


@given("the published schemas")
def published_schemas(trial: Trial) -> None:
    if not trial.options.definitions:
        trial.leave_out("setting", "needs --definitions")


@when("its {path} becomes {value}")
def change(trial: Trial, path: str, value: str) -> None:
    Change.read(request_path(path), value).apply(trial.notes["request"])


def reversed_keys(value: Json) -> Json:
    return {key: reversed_keys(value[key]) for key in reversed(value)} if isinstance(value, dict) else value


@when("its keys are put in reverse order")
def reverse_keys(trial: Trial) -> None:
    trial.notes["request"] = reversed_keys(trial.notes["request"])


def send(trial: Trial, request: Record, *, create: bool) -> Record:
    # Another case's reply will do unless this one's calls bear on it. Creating is idempotent, so there only
    # a call with the same request does.
    body = Call.submit(request, create=create).body
    reply = trial.submit(
        request, create, in_sequence=any(not create or call.body == body for call, _ in trial.calls)
    )
    record = trial.require_record("API-01" if create else "API-02", reply)
    if create:
        trial.check("API-01", "identifier", bool(identifier_of(record)), "an identifier", None)
    trial.notes["records"].append(record)
    return record


@when("it is created")
def create(trial: Trial) -> None:
    send(trial, trial.notes["request"], create=True)


@when("it is asked for without creating")
def ask(trial: Trial) -> None:
    send(trial, trial.notes["request"], create=False)


@when("the same product's UPI is asked for without creating")
def ask_for_product(trial: Trial) -> None:
    send(
        trial,
        trial.localize(fixtures.request(f"{trial.case.info.template}.UPI", trial.edition)),
        create=False,
    )


@when("it is made into an instrument that nobody has created")
def never_created(trial: Trial) -> None:
    request = trial.notes["request"]
    request["Attributes"]["PriceMultiplier"] = NEVER_CREATED
    if identifier_of(send(trial, request, create=False)):
        # A target that once had this fault keeps that record after it is mended. Only a new instrument tells.
        request["Attributes"]["PriceMultiplier"] = 10**8 + secrets.randbelow(10**9)
        send(trial, request, create=False)


@when("it is made into a product that nobody has created")
def product_never_created(trial: Trial) -> None:
    request = trial.notes["request"]
    rate = request["Attributes"]["UnderlyingAssetClass"]["Rates"]["Underlying"]
    # As above, but terms are few, so one drawn term may have been stored too.
    for term in (NEVER_CREATED_TERM, *secrets.SystemRandom().sample(range(400, NEVER_CREATED_TERM), 3)):
        rate["ReferenceRateTermValue"] = term
        if not identifier_of(send(trial, request, create=False)):
            break


@when("it is sent with the context {context}")
def send_with_context(trial: Trial, context: str) -> None:
    trial.notes["context"] = loads(context)
    call = Call.submit(trial.notes["request"], create=False, requestContext=trial.notes["context"])
    trial.judge_envelope(trial.call(call))


@when("it is sent inside an array")
def send_array(trial: Trial) -> None:
    trial.ask([trial.notes["request"]])


@when("an empty record is sent")
def send_empty(trial: Trial) -> None:
    trial.ask({})


@when("it is sent cut off in the middle")
def send_half(trial: Trial) -> None:
    whole = Call.submit(trial.notes["request"], create=False)
    assert whole.body
    trial.call(Call(whole.method, whole.path, whole.query, whole.body[: len(whole.body) // 2]))


@when("its identifier is looked up")
def look_up_own(trial: Trial) -> None:
    trial.judge_envelope(
        trial.call(Call.look_up(identifier_of(trial.notes["records"][-1])), in_sequence=True)
    )


@when("{code:w} is looked up by its code")
def look_up(trial: Trial, code: str) -> None:
    trial.call(Call.look_up(code))


@then("the reply is a {status:d}")
def has_status(trial: Trial, status: int) -> None:
    reply = trial.last_reply
    if status == 200:
        trial.require_record(trial.case.info.rule, reply)
    trial.check(trial.case.info.rule, "reply", reply.status == status, status, described(reply))


@then("the reply is a {preferred:d}, or by the other reading a {other:d}")
def has_either_status(trial: Trial, preferred: int, other: int) -> None:
    reply = trial.last_reply
    if reply.status == other:
        trial.observe(Observation(trial.case.info.rule, "reply", "tolerated", preferred, described(reply)))
    else:
        has_status(trial, preferred)


@then("the reply has no identifier")
def has_no_identifier(trial: Trial) -> None:
    stored = identifier_of(trial.notes["records"][-1])
    trial.check("API-02", "identifier", not stored, "none", "an identifier")


@then("the context has come back unchanged")
def context_is_back(trial: Trial) -> None:
    sent, back = trial.notes["context"], (trial.last_reply.envelope or {}).get("requestContext", ABSENT)
    trial.check("API-03", "requestContext", same(sent, back), sent, back)


def identity_rule(trial: Trial) -> str:
    return "API-02" if "API-02" in trial.case.rules else trial.case.info.rule


@then("both replies have the same identifier")
def same_identifier(trial: Trial) -> None:
    first, second = map(identifier_of, trial.notes["records"])
    trial.check(identity_rule(trial), "identifier", first == second, first, second or None)


@then("the replies have different identifiers")
def different_identifiers(trial: Trial) -> None:
    first, second = map(identifier_of, trial.notes["records"])
    trial.check("COM-N-07", "identifier", first != second, "different identifier", "same identifier")


@then("both replies have the same parent")
def same_parent(trial: Trial) -> None:
    first, second = map(parent_of, trial.notes["records"])
    trial.check(
        "UPI-02b", "ISIN.Parents.UPI", bool(first) and first == second, first or "a UPI", second or None
    )


@then("the UPI exists already and is the ISIN's parent")
def is_parent(trial: Trial) -> None:
    child, product = trial.notes["records"]
    parent, upi = parent_of(child), identifier_of(product)
    if trial.check("UPI-02b", "ISIN.Parents.UPI", bool(parent), "a UPI", None):
        trial.check("UPI-02a", "Identifier.UPI", parent == upi, parent, upi or None)
    for observation in consistency.judge_parent(child, product, edition=trial.edition):
        trial.observe(observation)


@then("the look-up gives the same record, with the message Success")
def gives_same_record(trial: Trial) -> None:
    rule, reply, created = trial.case.info.rule, trial.last_reply, trial.notes["records"][-1]
    found = trial.require_record(rule, reply)
    trial.check_same_content(rule, created, found)
    codes = identifier_of(created), identifier_of(found)
    trial.check(rule, "identifier", codes[0] == codes[1], *codes)
    if parent := parent_of(created):
        trial.check(rule, "ISIN.Parents.UPI", parent_of(found) == parent, parent, parent_of(found) or None)
    trial.check_wording(rule, "Success", reply, binds=False)
