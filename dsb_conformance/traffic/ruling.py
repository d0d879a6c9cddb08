"""Sends one request of a user's, if the judge can rule on it, and judges the reply."""

from contextlib import suppress
from dataclasses import replace

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.model.errors import NotOffered
from dsb_conformance.model.results import LeftOut
from dsb_conformance.model.wire import Call, Record
from dsb_conformance.properties.answers import expect_record, expect_refusal, expect_wording, subject_of

_UNLISTED = LeftOut("setting", "has a code outside the loaded lists; see --definitions and --reference-data")
_NO_REFERENT = LeftOut("setting", "refers to a record that the target's look-up does not give")


class Unjudged(Exception):
    """`why.reason` completes "the request …", and `detail` says what this one has."""

    def __init__(self, why: LeftOut, detail: str) -> None:
        self.why, self.detail = why, detail


def send_and_judge(case_run: CaseRun, request: Record, *, create: bool, in_sequence: bool = False) -> bool:
    """Whether the request is valid. Raises Unjudged, and then it has not been sent."""
    referents: dict[str, Record | None] = {}

    def lookup(identifier: str) -> Record | None:
        if identifier not in referents:
            referents[identifier] = None
            with suppress(NotOffered):
                referents[identifier] = case_run.call(Call.look_up(identifier)).record
        return referents[identifier]

    verdict = case_run.context.judge.verdict(request, lookup)
    missing = [identifier for identifier, record in referents.items() if record is None]
    # A target without look-ups may answer 404 too, so that proves no absence.
    if missing and (verdict.outcome != "refused" or verdict.is_only_fault):
        raise Unjudged(_NO_REFERENT, missing[0])
    if verdict.outcome == "unknown":
        raise Unjudged(_UNLISTED, verdict.message[:300])
    case_run.referents = replace(case_run.referents, named=[*filter(None, referents.values())])
    reply = case_run.ask(request, create, in_sequence=in_sequence)
    if verdict.outcome == "refused":
        expect_refusal(case_run, verdict.rule, reply, subject_of(verdict), verdict.message)
        expect_wording(case_run, verdict, reply)
        return False
    expect_record(case_run, verdict, reply)
    case_run.judge_record(request, reply)
    return True
