"""One example tried on the target, apart from its case: what it finds waits until it has been shrunk."""

from dsb_conformance.checks.case_run import CaseEnded, CaseRun
from dsb_conformance.model import fixtures
from dsb_conformance.model.results import Finding
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.properties.answers import expect_record
from dsb_conformance.properties.requests import Requests
from dsb_conformance.properties.rows import Row


class Attempt:
    def __init__(self, case: CaseRun, requests: Requests) -> None:
        self.requests = requests
        self.case_run = CaseRun(case.case, case.context)
        self.case_run.referents = case.referents
        self._rows: dict[int, Row] = {}

    def local(self, value: Json) -> Json:
        return self.case_run.localize(self.requests.written(value))

    def needs(self, *requests: Record) -> None:
        """Ends the example, before anything is created, if the run lacks a template or a setting for it."""
        for request in requests:
            self.case_run.needs(fixtures.template_of(request))
        for request in requests:
            self.local(request)

    def repeated_by(self, row: Row) -> None:
        """The row that would repeat whatever is found from now on."""
        requests = {
            name: self.requests.written(getattr(row, name)) for name in ("request", "faulty", "second")
        }
        self._rows[len(self.case_run.result.findings)] = row._replace(**requests)

    def findings(self) -> list[tuple[Finding, Row | None]]:
        row = None
        return [
            (found, row := self._rows.get(at, row)) for at, found in enumerate(self.case_run.result.findings)
        ]

    def accepted(self, request: Record, *, create: bool = False, in_sequence: bool = False) -> Record:
        """The record of a valid request, judged by every rule. A refusal ends the example."""
        self.case_run.needs(fixtures.template_of(request))
        local = self.local(request)
        self.repeated_by(Row(request, second=request, relation="same identifier") if create else Row(request))
        reply = self.case_run.submit(local, create, in_sequence=in_sequence)
        rule = self.requests.templates[fixtures.template_of(request)].schema_rule
        if reply.status == 400 and (verdict := self.requests.verdict(request)).rule != rule:
            expect_record(self.case_run, verdict, reply)  # A narrower rule, which may bind less, speaks.
            raise CaseEnded
        return self.case_run.require_record(rule, reply, "valid request")
