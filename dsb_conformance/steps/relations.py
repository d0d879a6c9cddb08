"""Then: what holds between two requests, or through a series of calls."""

from pytest_bdd import parsers, then

from dsb_conformance.checks.case_run import CaseRun, Sent
from dsb_conformance.checks.series import Series
from dsb_conformance.model.wire import Record, identifier_of, parent_of
from dsb_conformance.tables.calls import read_calls


def _last_two(case_run: CaseRun) -> tuple[list[Sent], list[Record]]:
    if len(case_run.sent) < 2:
        raise case_run.mistake("needs two requests to be sent before it")
    return case_run.sent[-2:], [case_run.accepted(sent) for sent in case_run.sent[-2:]]


def _code(case_run: CaseRun, sent: Sent, which: str) -> str:
    if not any(each.created for each in case_run.sent):
        raise case_run.mistake("needs the requests to be created, as a submitted one has no identifier yet")
    if which == "parent":
        rule, subject, code = "UPI-02b", "ISIN.Parents.UPI", parent_of(sent.reply.record)
    else:
        rule = "API-01" if sent.created else case_run.case.info.rule
        subject, code = "identifier", identifier_of(sent.reply.record)
    case_run.check(rule, subject, bool(code), "an identifier", None, reply=sent.reply)
    return code


def _compare(case_run: CaseRun, wanted: str, which: str, one: str, other: str) -> None:
    if one and other:
        found = "same" if one == other else "different"
        case_run.result.actual["relation"] = f"{found} {which}"
        rule = case_run.case.info.rule
        case_run.check_either_way(rule, which, found == wanted, f"{wanted} {which}", f"{found} {which}")


@then("they have the same record")
def same_record(case_run: CaseRun) -> None:
    _, (one, other) = _last_two(case_run)
    path = case_run.check_same_content(case_run.case.info.rule, one, other)
    case_run.result.actual["relation"] = f"{path} differs" if path else "same record"


@then(parsers.re("they have (?:the )?(?P<wanted>same|different) (?P<which>identifier|parent)s?"))
def same_or_different(case_run: CaseRun, wanted: str, which: str) -> None:
    _compare(case_run, wanted, which, *(_code(case_run, sent, which) for sent in _last_two(case_run)[0]))


@then("the second is the parent of the first")
def is_parent(case_run: CaseRun) -> None:
    (child, product), records = _last_two(case_run)
    codes = _code(case_run, child, "parent"), _code(case_run, product, "identifier")
    case_run.judge_parent(*records)
    _compare(case_run, "same", "parent", *codes)


@then(parsers.parse("the calls {calls} tell one story"))
def tell_one_story(case_run: CaseRun, calls: str) -> None:
    requests = [request for request in (case_run.request, case_run.second) if request]
    with case_run.reading():
        steps = read_calls(calls, has_second=len(requests) == 2)
    series, before = Series(case_run, requests), len(case_run.calls)
    for step in steps:
        series.take(step)
    call, reply = case_run.calls[before]
    case_run.sent.append(Sent(case_run.request, reply, call.creates, judged=True))
    case_run.result.actual["calls"] = "agree"
