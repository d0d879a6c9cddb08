"""A model of create, look-up and create=false: each reply must agree with those before it.

A target never forgets, so an instrument may exist before the first step. The model of each instrument
starts as unknown, and learns from the replies.
"""

import time
from collections.abc import Iterable
from dataclasses import dataclass

from dsb_conformance.checks.case_run import CaseEnded, CaseRun
from dsb_conformance.checks.findings import described
from dsb_conformance.model.errors import NotOffered
from dsb_conformance.model.wire import Call, Record, identifier_of
from dsb_conformance.tables.calls import Step

_NEVER_CREATED = 4003
"""A price multiplier that no case creates an instrument with."""


@dataclass
class Known:
    request: Record
    record: Record | None = None
    identifier: str = ""

    @property
    def is_upi(self) -> bool:
        return bool(self.request.get("Header", {}).get("Level") == "UPI")


class Series:
    """The requests are of different instruments, and not localized."""

    def __init__(self, case_run: CaseRun, requests: Iterable[Record]) -> None:
        self.case_run = case_run
        self.known = [Known(request) for request in requests]
        self.done: list[Step] = []

    def take(self, step: Step) -> None:
        self.done.append(step)
        actions = {"create": self._create, "create=false": self._preview, "look up": self._look_up}
        actions[step.action](self.known[step.which])

    def _accepted(self, request: Record, *, create: bool) -> Record:
        reply = self.case_run.submit(self.case_run.localize(request), create, in_sequence=True)
        return self.case_run.require_record(self.case_run.case.info.rule, reply, "valid request")

    def _create(self, known: Known) -> None:
        record = self._accepted(known.request, create=True)
        code = identifier_of(record)
        self._expect("API-01", bool(code), "an identifier", "none")
        self._compare("API-01", known, record)
        for other in self.known:
            if other is not known and other.identifier:
                self._expect("COM-N-07", code != other.identifier, "different identifier", "same identifier")

    def _preview(self, known: Known) -> None:
        record = self._accepted(known.request, create=False)
        # A UPI may come into being as the parent of another case's ISIN.
        if identifier_of(record) and not known.identifier and not known.is_upi:
            self._expect("API-02", not self._identifies_the_uncreated(known.request), "none", "an identifier")
        self._compare("API-02", known, record)

    def _identifies_the_uncreated(self, like: Record) -> bool:
        """A faulty earlier version of the target may have stored the first; none has seen the second."""
        for multiplier in (_NEVER_CREATED, time.time_ns() // 10**6):
            attributes = like.get("Attributes", {}) | {"PriceMultiplier": multiplier}
            request = self.case_run.localize(like | {"Attributes": attributes})
            if not any(identifier_of(self.case_run.ask(request, in_sequence=True).record) for _ in range(2)):
                return False
        return True

    def _look_up(self, known: Known) -> None:
        rule = "API-06b" if known.is_upi else "API-06a"
        try:
            reply = self.case_run.call(Call.look_up(known.identifier), in_sequence=True)
        except NotOffered:
            return
        self._expect(rule, reply.record is not None, "the record", described(reply), "reply")
        self._compare(rule, known, reply.record or {})

    def _compare(self, rule: str, known: Known, record: Record) -> None:
        code = identifier_of(record)
        if known.identifier:
            self._expect(rule, code == known.identifier, "the same identifier", "another" if code else "none")
        if known.record and self.case_run.check_same_content(rule, known.record, record, self._story):
            raise CaseEnded
        known.record, known.identifier = known.record or record, known.identifier or code

    def _expect(
        self, rule: str, holds: bool, expected: str, actual: str, subject: str = "identifier"
    ) -> None:
        self.case_run.check_either_way(rule, subject, holds, expected, actual, self._story)
        if not holds:
            raise CaseEnded

    @property
    def _story(self) -> str:
        return f"after: {', '.join(map(str, self.done))}"
