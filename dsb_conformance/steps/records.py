"""Then: a request is accepted with these values, or refused."""

import re
from collections.abc import Iterable

from pytest_bdd import parsers, then

from dsb_conformance.checks import expectations
from dsb_conformance.checks.case_run import CaseRun, Sent
from dsb_conformance.checks.findings import described, shown
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import dumps
from dsb_conformance.steps import values as reading
from dsb_conformance.steps.requests import send
from dsb_conformance.steps.values import WITH_VALUES, Table
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.case import Expectation
from dsb_conformance.tables.headings import rule_named
from dsb_conformance.tables.paths import value_at

PATHS = {
    "CFI": "Derived.ClassificationType",
    "asset type": "Derived.UnderlyingAssetType",
    "full name": "Derived.FullName",
    "short name": "Derived.ShortName",
}
ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth")


def _twin(case_run: CaseRun) -> Sent:
    """A refusal counts only if the valid twin of the request is accepted."""
    if case_run.twin is None:
        raise case_run.mistake("needs a request with values that make it wrong")
    sent = next((each for each in case_run.sent if dumps(each.request) == dumps(case_run.twin)), None)
    if sent is None:
        sent = send(case_run, case_run.twin, create=False)
        case_run.sent.insert(0, case_run.sent.pop())
    if sent.reply.record is None:
        case_run.result.actual["valid twin"] = shown(described(sent.reply))
    case_run.require_record(case_run.case.info.rule, sent.reply, "valid twin")
    if case_run.case.info.id in case_run.context.twins_judged_elsewhere:
        sent.judged = True
    case_run.accepted(sent)
    return sent


def _has(case_run: CaseRun, sent: Sent, expected: Iterable[Expectation]) -> None:
    record = sent.reply.record
    for each in expected if record else ():
        assert record
        local = each._replace(readings=tuple(map(case_run.localize, each.readings)))
        case_run.result.actual[".".join(each.path)] = shown(value_at(record, each.path))
        for seen in expectations.judge(local, sent.request, record, case_run.edition):
            case_run.observe(seen._replace(kind="literal"), reply=sent.reply)
    case_run.accepted(sent)


@then(parsers.re(f"it is accepted{WITH_VALUES}"))
def it_is_accepted(case_run: CaseRun, values: str | None, datatable: Table = None) -> None:
    case_run.result.actual["reply"] = shown(described(case_run.latest.reply))
    with case_run.reading():
        expected = reading.expectations(values, datatable, case_run.case.value_rule)
    _has(case_run, case_run.latest, expected)


@then(parsers.re("the (?P<which>record|first record|valid twin) has(?: (?P<values>[^=]+=.*))?"))
def the_record_has(case_run: CaseRun, which: str, values: str | None, datatable: Table = None) -> None:
    sent = case_run.latest
    if which != "record":
        sent = _twin(case_run) if which == "valid twin" else case_run.sent[0]
    with case_run.reading():
        if not (expected := reading.expectations(values, datatable, case_run.case.value_rule)):
            raise ValueError("needs values: PATH = value, or a table below it")
    _has(case_run, sent, expected)


@then(parsers.re(f"the (?P<name>{'|'.join(PATHS)}) is (?P<value>.+)"))
def the_value_is(case_run: CaseRun, name: str, value: str) -> None:
    with case_run.reading():
        if name == "CFI" and not re.fullmatch(r"[A-Z*]{6}( *\|\| *[A-Z*]{6})*", value):
            raise ValueError(f"{value!r} is no CFI; write six capitals, with * for any letter")
        expected = reading.expectation(case_run.case.value_rule, PATHS[name], value)
    _has(case_run, case_run.latest, [expected])


@then(parsers.re(f"the (?P<ordinal>{'|'.join(ORDINALS)}) letter of the CFI is (?P<letter>[A-Z])"))
def the_letter_is(case_run: CaseRun, ordinal: str, letter: str) -> None:
    the_value_is(case_run, "CFI", "".join(letter if each == ordinal else "*" for each in ORDINALS))


@then("the judge agrees with the reply")
def the_judge_agrees(case_run: CaseRun) -> None:
    """For a valid request without expected values. The judge names the rule that a refusal would break."""
    verdict = case_run.context.judge_of_stand_ins.verdict(case_run.latest.request, case_run.lookup)
    if verdict.outcome != "accepted":
        case_run.leave_out("setting", "needs a request that the judge knows to be valid")
    case_run.accepted(case_run.latest, verdict.rule)


@then("it is refused")
def it_is_refused(case_run: CaseRun) -> None:
    rule, reply = case_run.case.info.rule, case_run.latest.reply
    _twin(case_run)
    case_run.result.actual["reply"] = shown(described(reply))
    is_other_reading = reply.record is not None and catalogue.rules()[rule].standing == "disputed"
    agreement = "agrees" if reply.status == 400 else "tolerated" if is_other_reading else "differs"
    seen = Observation(rule, "reply", agreement, "400", described(reply), kind="accepted")  # type: ignore[arg-type]
    case_run.observe(seen, reply=reply)


@then(parsers.re(r"the message contains (?:\((?P<rule>[A-Z]+-[\w-]+)\) )?(?P<text>.+)"))
def the_message_contains(case_run: CaseRun, rule: str | None, text: str) -> None:
    own, reply = case_run.case.info.rule, case_run.latest.reply
    with case_run.reading():
        rule = rule_named(rule) if rule else f"{own}w" if f"{own}w" in catalogue.rules() else own
        text = case_run.localize(reading.text_of(text))
    if reply.status == 400 or not case_run.case.fault:
        case_run.check_wording(rule, text, reply, binds=text.startswith("Error:"))
