"""Holds a target's answer, accepted or refused, to the judge's verdict on the request."""

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.findings import described
from dsb_conformance.judge.verdicts import Verdict
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Reply


def subject_of(verdict: Verdict) -> str:
    """The path of the value that is at fault."""
    pointer = verdict.refusal.pointer if verdict.refusal else ""
    return pointer.strip("/").replace("/", ".") or "request"


def expect_refusal(case_run: CaseRun, rule: str, reply: Reply, subject: str, hint: str) -> None:
    if reply.status == 400 or reply.record is not None:
        holds = reply.status == 400
        case_run.check_either_way(rule, subject, holds, "400", described(reply), hint, kind="accepted")
    else:  # No reading of any rule allows a third answer.
        case_run.observe(Observation("API-04", subject, "differs", "400", described(reply), hint))


def expect_wording(case_run: CaseRun, verdict: Verdict, reply: Reply) -> None:
    if reply.status == 400 and verdict.wording_rule:
        binds = verdict.wording.startswith("Error:")
        case_run.check_wording(verdict.wording_rule, verdict.wording, reply, binds=binds)


def expect_record(case_run: CaseRun, verdict: Verdict, reply: Reply) -> None:
    if reply.status == 400 or reply.record is not None:
        holds = reply.record is not None
        case_run.check_either_way(
            verdict.rule, "valid request", holds, "accepted", described(reply), kind="refused"
        )
    else:
        case_run.observe(Observation("API-01", "valid request", "differs", "accepted", described(reply)))
