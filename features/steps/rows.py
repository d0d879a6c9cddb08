"""Steps for the rows of the tables: accepted requests, refusals, pairs and series."""

from dsb_conformance import consistency
from dsb_conformance.consistency.comparison import require
from dsb_conformance.errors import InputError
from dsb_conformance.scenarios import expectations
from dsb_conformance.scenarios.series import Series
from dsb_conformance.scenarios.steps import given, then, when
from dsb_conformance.scenarios.trial import Trial, described, shown
from dsb_conformance.tables.case import Kind, TableCase
from dsb_conformance.tables.paths import value_at
from dsb_conformance.wire import Reply, identifier_of, parent_of

PARTS = {
    "the CFI is": "Derived.ClassificationType",
    "the asset type is": "Derived.UnderlyingAssetType",
    "the full name is": "Derived.FullName",
    "the short name is": "Derived.ShortName",
    "the ISO fields are": "Derived.ISO",
    "the derived values are": "Derived.",
    "the attributes are": "Attributes",
}


def row_of(trial: Trial, kind: Kind | None = None) -> TableCase:
    row = trial.case.row
    if row is None or kind not in (None, row.kind):
        raise InputError(
            str(trial.case.info.place), f"the scenario at {trial.case.scenario.place} is for {kind} rows"
        )
    return row


@given("a request with the row's {what}")
def build_request(trial: Trial, what: str) -> None:
    row = row_of(trial)
    trial.notes["request"] = trial.localize(row.first.request(trial.edition))
    if row.faulty:
        trial.notes["faulty"] = trial.localize(row.faulty.request(trial.edition))
    trial.notes["unjudged"] = [
        expectation._replace(readings=tuple(map(trial.localize, expectation.readings)))
        for expectation in row.expectations
    ]


@when("the request is submitted")
def submit(trial: Trial) -> None:
    trial.notes["reply"] = trial.ask(trial.notes["request"])


@then("it is accepted")
def is_accepted(trial: Trial) -> None:
    trial.result.actual["reply"] = shown(described(trial.notes["reply"]))
    trial.require_record(row_of(trial, "accepted").info.rule, trial.notes["reply"])


def judge_values(trial: Trial, prefix: str) -> None:
    reply, unjudged = trial.notes["reply"], trial.notes["unjudged"]
    for expectation in [entry for entry in unjudged if ".".join(entry.path).startswith(prefix)]:
        unjudged.remove(expectation)
        trial.result.actual[".".join(expectation.path)] = shown(value_at(reply.record, expectation.path))
        for observation in expectations.judge(
            expectation, trial.notes["request"], reply.record, trial.edition
        ):
            trial.observe(observation._replace(kind="literal"), reply=reply)


def part_step(words: str, prefix: str) -> None:
    @then(f"{words} the row's")
    def has_part(trial: Trial) -> None:
        judge_values(trial, prefix)


for part in PARTS.items():
    part_step(*part)


@then("the record has the row's values")
def has_values(trial: Trial) -> None:
    judge_values(trial, "")


@then("the record agrees with itself and with the request")
def is_consistent(trial: Trial) -> None:
    # A column that a user adds to a sheet is judged even if the scenario has no step for it.
    judge_values(trial, "")
    trial.judge_record(trial.notes["request"], trial.notes["reply"])


@when("it is submitted again with the row's fault")
def submit_fault(trial: Trial) -> None:
    row_of(trial, "refused")
    trial.notes["refusal"] = trial.ask(trial.notes["faulty"])


@then("the valid twin is accepted")
def twin_is_accepted(trial: Trial) -> None:
    if trial.notes["reply"].record is None:
        trial.result.actual["valid twin"] = shown(described(trial.notes["reply"]))
    trial.require_record(trial.case.info.rule, trial.notes["reply"], "valid twin")
    judge_values(trial, "")
    if trial.case.info.id not in trial.bench.twins_judged_elsewhere:
        trial.judge_record(trial.notes["request"], trial.notes["reply"])


@then("the faulty request is refused with the row's message")
def is_refused(trial: Trial) -> None:
    row, reply = row_of(trial), trial.notes["refusal"]
    trial.result.actual["reply"] = shown(described(reply))
    if reply.record is not None:
        trial.check_either_way(row.info.rule, "reply", False, "400", described(reply), kind="accepted")
        return
    seen = require(row.info.rule, "reply", reply.status == 400, "400", described(reply))
    trial.observe(seen._replace(kind="accepted"))
    if reply.status == 400 and row.message:
        text = trial.localize(row.message.text)
        trial.check_wording(row.message.rule, text, reply, binds=text.startswith("Error:"))


@given("a second request that differs as the row says")
def build_second(trial: Trial) -> None:
    second = row_of(trial, "pairs").second
    assert second
    trial.notes["second"] = trial.localize(second.request(trial.edition))


@when("both are submitted")
def submit_both(trial: Trial) -> None:
    create = row_of(trial).relation != "same record"
    # Creating is idempotent, so the first reply may be shared with other rows. The second is always sent.
    trial.notes["reply"] = trial.ask(trial.notes["request"], create, in_sequence=False)
    trial.notes["second reply"] = trial.ask(trial.notes["second"], create)


def code_of(trial: Trial, reply: Reply, which: str) -> str:
    if which == "parent":
        rule, subject, code = "UPI-02b", "ISIN.Parents.UPI", parent_of(reply.record)
    else:
        rule, subject, code = "API-01", "identifier", identifier_of(reply.record)
    trial.check(rule, subject, bool(code), "an identifier", None, reply=reply)
    return code


@then("the row's relation holds between them")
def relation_holds(trial: Trial) -> None:
    row, first, second = row_of(trial), trial.notes["reply"], trial.notes["second reply"]
    records = trial.require_record(row.info.rule, first), trial.require_record(row.info.rule, second)
    trial.judge_record(trial.notes["request"], first)
    trial.judge_record(trial.notes["second"], second)
    judge_values(trial, "")
    if row.relation == "same record":
        path = trial.check_same_content(row.info.rule, *records)
        trial.result.actual["relation"] = f"{path} differs" if path else row.relation
        return
    if row.relation == "second is the parent":
        wanted, which = "same", "parent"
        codes = code_of(trial, first, "parent"), code_of(trial, second, "identifier")
        for observation in consistency.judge_parent(*records, edition=trial.edition):
            trial.observe(observation)
    else:
        wanted, which = row.relation.split()
        codes = code_of(trial, first, which), code_of(trial, second, which)
    if all(codes):
        found = "same" if codes[0] == codes[1] else "different"
        trial.result.actual["relation"] = f"{found} {which}"
        trial.check_either_way(row.info.rule, which, found == wanted, f"{wanted} {which}", f"{found} {which}")


@then("each of the row's calls agrees with all that came before")
def series_holds(trial: Trial) -> None:
    row = row_of(trial, "series")
    requests = [recipe.request(trial.edition) for recipe in (row.first, row.second) if recipe]
    trial.localize(requests)  # A missing setting leaves the row out before it creates anything.
    series, before = Series(trial, requests), len(trial.calls)
    for step in row.calls:
        series.take(step)
    trial.notes["reply"] = trial.calls[before][1]
    trial.result.actual["calls"] = "agree"
