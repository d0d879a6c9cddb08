"""Steps for the rows of the tables: accepted requests, refusals, pairs and series."""

from dsb_conformance.cases.steps import given, then, when
from dsb_conformance.checks import expectations
from dsb_conformance.checks.case_run import CaseRun, described, shown
from dsb_conformance.checks.series import Series
from dsb_conformance.judge.comparison import require
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Reply, identifier_of, parent_of
from dsb_conformance.tables.case import Kind, TableCase
from dsb_conformance.tables.paths import value_at

PARTS = {
    "the CFI is": "Derived.ClassificationType",
    "the asset type is": "Derived.UnderlyingAssetType",
    "the full name is": "Derived.FullName",
    "the short name is": "Derived.ShortName",
    "the ISO fields are": "Derived.ISO",
    "the derived values are": "Derived.",
    "the attributes are": "Attributes",
}


def row_of(case_run: CaseRun, kind: Kind | None = None) -> TableCase:
    row = case_run.case.row
    if row is None or kind not in (None, row.kind):
        raise InputError(
            str(case_run.case.info.place),
            f"the scenario at {case_run.case.scenario.place} is for {kind} rows",
        )
    return row


@given("a request with the row's {what}")
def build_request(case_run: CaseRun, what: str) -> None:
    row = row_of(case_run)
    case_run.notes["request"] = case_run.localize(row.first.request(case_run.edition))
    if row.faulty:
        case_run.notes["faulty"] = case_run.localize(row.faulty.request(case_run.edition))
    case_run.notes["unjudged"] = [
        expectation._replace(readings=tuple(map(case_run.localize, expectation.readings)))
        for expectation in row.expectations
    ]


@when("the request is submitted")
def submit(case_run: CaseRun) -> None:
    case_run.notes["reply"] = case_run.ask(case_run.notes["request"])


@then("it is accepted")
def is_accepted(case_run: CaseRun) -> None:
    case_run.result.actual["reply"] = shown(described(case_run.notes["reply"]))
    case_run.require_record(row_of(case_run, "accepted").info.rule, case_run.notes["reply"])


def judge_values(case_run: CaseRun, prefix: str) -> None:
    reply, unjudged = case_run.notes["reply"], case_run.notes["unjudged"]
    for expectation in [entry for entry in unjudged if ".".join(entry.path).startswith(prefix)]:
        unjudged.remove(expectation)
        case_run.result.actual[".".join(expectation.path)] = shown(value_at(reply.record, expectation.path))
        for observation in expectations.judge(
            expectation, case_run.notes["request"], reply.record, case_run.edition
        ):
            case_run.observe(observation._replace(kind="literal"), reply=reply)


def part_step(words: str, prefix: str) -> None:
    @then(f"{words} the row's")
    def has_part(case_run: CaseRun) -> None:
        judge_values(case_run, prefix)


for part in PARTS.items():
    part_step(*part)


@then("the record has the row's values")
def has_values(case_run: CaseRun) -> None:
    judge_values(case_run, "")


@then("the record agrees with itself and with the request")
def is_consistent(case_run: CaseRun) -> None:
    # A column that a user adds to a sheet is judged even if the scenario has no step for it.
    judge_values(case_run, "")
    case_run.judge_record(case_run.notes["request"], case_run.notes["reply"])


@when("it is submitted again with the row's fault")
def submit_fault(case_run: CaseRun) -> None:
    row_of(case_run, "refused")
    case_run.notes["refusal"] = case_run.ask(case_run.notes["faulty"])


@then("the valid twin is accepted")
def twin_is_accepted(case_run: CaseRun) -> None:
    if case_run.notes["reply"].record is None:
        case_run.result.actual["valid twin"] = shown(described(case_run.notes["reply"]))
    case_run.require_record(case_run.case.info.rule, case_run.notes["reply"], "valid twin")
    judge_values(case_run, "")
    if case_run.case.info.id not in case_run.context.twins_judged_elsewhere:
        case_run.judge_record(case_run.notes["request"], case_run.notes["reply"])


@then("the faulty request is refused with the row's message")
def is_refused(case_run: CaseRun) -> None:
    row, reply = row_of(case_run), case_run.notes["refusal"]
    case_run.result.actual["reply"] = shown(described(reply))
    if reply.record is not None:
        case_run.check_either_way(row.info.rule, "reply", False, "400", described(reply), kind="accepted")
        return
    seen = require(row.info.rule, "reply", reply.status == 400, "400", described(reply))
    case_run.observe(seen._replace(kind="accepted"))
    if reply.status == 400 and row.message:
        text = case_run.localize(row.message.text)
        case_run.check_wording(row.message.rule, text, reply, binds=text.startswith("Error:"))


@given("a second request that differs as the row says")
def build_second(case_run: CaseRun) -> None:
    second = row_of(case_run, "pairs").second
    assert second
    case_run.notes["second"] = case_run.localize(second.request(case_run.edition))


@when("both are submitted")
def submit_both(case_run: CaseRun) -> None:
    create = row_of(case_run).relation != "same record"
    # Creating is idempotent, so the first reply may be shared with other rows. The second is always sent.
    case_run.notes["reply"] = case_run.ask(case_run.notes["request"], create, in_sequence=False)
    case_run.notes["second reply"] = case_run.ask(case_run.notes["second"], create)


def code_of(case_run: CaseRun, reply: Reply, which: str) -> str:
    if which == "parent":
        rule, subject, code = "UPI-02b", "ISIN.Parents.UPI", parent_of(reply.record)
    else:
        rule, subject, code = "API-01", "identifier", identifier_of(reply.record)
    case_run.check(rule, subject, bool(code), "an identifier", None, reply=reply)
    return code


@then("the row's relation holds between them")
def relation_holds(case_run: CaseRun) -> None:
    row, first, second = row_of(case_run), case_run.notes["reply"], case_run.notes["second reply"]
    records = case_run.require_record(row.info.rule, first), case_run.require_record(row.info.rule, second)
    case_run.judge_record(case_run.notes["request"], first)
    case_run.judge_record(case_run.notes["second"], second)
    judge_values(case_run, "")
    if row.relation == "same record":
        path = case_run.check_same_content(row.info.rule, *records)
        case_run.result.actual["relation"] = f"{path} differs" if path else row.relation
        return
    if row.relation == "second is the parent":
        wanted, which = "same", "parent"
        codes = code_of(case_run, first, "parent"), code_of(case_run, second, "identifier")
        case_run.judge_parent(*records)
    else:
        wanted, which = row.relation.split()
        codes = code_of(case_run, first, which), code_of(case_run, second, which)
    if all(codes):
        found = "same" if codes[0] == codes[1] else "different"
        case_run.result.actual["relation"] = f"{found} {which}"
        case_run.check_either_way(
            row.info.rule, which, found == wanted, f"{wanted} {which}", f"{found} {which}"
        )


@then("each of the row's calls agrees with all that came before")
def series_holds(case_run: CaseRun) -> None:
    row = row_of(case_run, "series")
    requests = [recipe.request(case_run.edition) for recipe in (row.first, row.second) if recipe]
    case_run.localize(requests)  # A missing setting leaves the row out before it creates anything.
    series, before = Series(case_run, requests), len(case_run.calls)
    for step in row.calls:
        series.take(step)
    case_run.notes["reply"] = case_run.calls[before][1]
    case_run.result.actual["calls"] = "agree"
