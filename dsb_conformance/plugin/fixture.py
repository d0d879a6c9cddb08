"""The fixture `dsb`, with which a user's own test submits a request and asserts on the judged reply."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NoReturn

import pytest
from msgspec import structs

from dsb_conformance.cases import suite
from dsb_conformance.checks.case_run import NEEDS_CREATE, CaseEnded, CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import BudgetSpent, InputError, NotOffered, TargetDown
from dsb_conformance.model.results import CaseResult, Finding, Place
from dsb_conformance.model.wire import Json, Record, dumps, identifier_of, loads, parent_of
from dsb_conformance.options import Options
from dsb_conformance.reports.terminal import failure_text
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.case import Recipe
from dsb_conformance.tables.cases import template_named
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import Change, request_path, value_at
from dsb_conformance.targets import Client, open_client
from dsb_conformance.traffic.ruling import Unjudged, send_and_judge


@dataclass(frozen=True, repr=False)
class JudgedReply:
    """A target's reply, and where it departs from the DSB's rules."""

    status: int
    record: Record | None
    message: str
    unjudged: str
    """Why the judge cannot rule on this request, if it cannot."""
    _result: CaseResult

    @property
    def accepted(self) -> bool:
        return self.record is not None

    @property
    def cfi(self) -> str:
        code = value_at(self.record, ("Derived", "ClassificationType"))
        return code if isinstance(code, str) else ""

    @property
    def identifier(self) -> str:
        """The ISIN or UPI. Empty for a record that has not been created."""
        return identifier_of(self.record)

    @property
    def parent(self) -> str:
        return parent_of(self.record)

    @property
    def failures(self) -> list[Finding]:
        """Skips the test if the judge cannot rule, since an empty list would then prove nothing."""
        if self.unjudged:
            pytest.skip(f"the request {self.unjudged}")
        return [finding for finding in self._result.findings if finding.outcome == "failed"]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self._result.findings if finding.outcome == "warned"]

    @property
    def conforms(self) -> bool:
        return not self.failures

    def assert_conforms(self) -> None:
        """Fails the test with each rule, its source and the call that reproduces it."""
        __tracebackhide__ = True
        if not self.conforms:
            pytest.fail(failure_text(self._result, catalogue.rules()), pytrace=False)

    def __repr__(self) -> str:
        told = [f"{f.rule} {f.subject}: expected {f.expected}, got {f.actual}" for f in self._result.findings]
        return f"<{'; '.join([f'{self.status} {self.cfi or self.message}', *told])}>"


def _stop(cause: object) -> NoReturn:
    __tracebackhide__ = True
    raise pytest.fail.Exception(str(cause), pytrace=False) from None


class Dsb:
    """The target that the --dsb-* options name, or else the reference."""

    def __init__(self, context: RunContext, item: pytest.Item) -> None:
        self._context = context
        place = Place(item.location[0], "", (item.location[1] or 0) + 1)
        case = suite.any_request()
        self._case = replace(case, info=structs.replace(case.info, id=item.nodeid, place=place))

    def request(self, template: str, values: Mapping[str, Json] | None = None, **more: Json) -> Record:
        """The template's valid request, with these values at these paths. None takes a key out."""
        __tracebackhide__ = True
        case_run = CaseRun(self._case, self._context)
        try:
            changes = [_change(path, value) for path, value in {**(values or {}), **more}.items()]
            return case_run.request_of(Recipe(template_named(template), tuple(changes)))
        except ValueError as error:
            _stop(f"error: {error}")
        except (CaseEnded, TargetDown, BudgetSpent) as error:
            self._end(case_run, error)

    def submit(self, request: Record, *, create: bool = False) -> JudgedReply:
        """Send a request, valid or not. It creates a record only with `create` and --dsb-allow-create."""
        __tracebackhide__ = True
        info = structs.replace(self._case.info, template=fixtures.template_named(request))
        case_run, unjudged = CaseRun(replace(self._case, info=info), self._context), ""
        try:
            request = loads(dumps(request))
        except TypeError as error:
            _stop(f"error: the request is not JSON: {error}")
        try:
            try:
                is_valid = send_and_judge(case_run, request, create=create, in_sequence=True)
                if not is_valid and info.template:
                    self._check_twin(case_run)
            except Unjudged as why:
                unjudged = f"{why.why.reason}: {why.detail}"
                case_run.ask(request, create, in_sequence=True)
        except (CaseEnded, TargetDown, NotOffered, BudgetSpent) as error:
            self._end(case_run, error)
        reply = case_run.last_reply
        return JudgedReply(reply.status, reply.record, reply.message, unjudged, case_run.result)

    def _check_twin(self, case_run: CaseRun) -> None:
        """A refusal counts only if the template's valid request is accepted."""
        twin = CaseRun(case_run.case, self._context)
        with suppress(CaseEnded):
            request = twin.request_of(Recipe(twin.case.info.template))
            twin.require_record("API-01", twin.ask(request), "valid twin")
        case_run.result.findings += twin.result.findings

    def _end(self, case_run: CaseRun, error: CaseEnded | TargetDown | NotOffered | BudgetSpent) -> NoReturn:
        __tracebackhide__ = True
        if isinstance(error, TargetDown):
            _stop(f"incomplete, as the target could not be tested: {error}")
        case_run.end(error)
        if case_run.result.left_out:
            reason = case_run.result.left_out.reason
            pytest.skip(reason.replace("--", "--dsb-") if reason == NEEDS_CREATE else reason)
        _stop(failure_text(case_run.result, catalogue.rules()))


def _change(path: str, value: Json) -> Change:
    keys = request_path(path)
    is_product = keys[-1].endswith("BaseProduct") and isinstance(value, str)
    return Change.read(keys, value) if is_product else Change(keys, ABSENT if value is None else value)


class _Context(RunContext):
    @property
    def judge_is_on(self) -> bool:
        return True


def open_context(options: Options, client: Client | None, workers: int) -> RunContext:
    """With the suite's client, if the suite runs too. Without one, workers split the rate and the budget."""
    __tracebackhide__ = True
    options = replace(options, only=(), resume=False)
    try:
        if client is None:
            client = open_client(
                replace(options, budget=options.budget and max(options.budget // workers, 1)), None
            )
            client.share_rate(workers)
            client.probe()
    except InputError as error:
        _stop(f"error: {error}")
    except TargetDown as error:
        _stop(f"incomplete, as the target could not be tested: {error}")
    return _Context(options, client, has_template=dict.fromkeys(fixtures.templates(), True))
