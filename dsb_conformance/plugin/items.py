"""Runs the item of a case, and turns its result into the item's outcome."""

import warnings
from collections.abc import Generator
from contextlib import nullcontext

import msgspec
import pytest
from pytest_bdd.parser import Scenario, Step

from dsb_conformance.checks.case_run import STOPS, CaseRun
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.results import CaseResult
from dsb_conformance.plugin.collection import CASE
from dsb_conformance.plugin.setup import Setup
from dsb_conformance.reports.allure import AllureCase, Logger, logging_to
from dsb_conformance.reports.terminal import failure_text
from dsb_conformance.tables import catalogue

RESULT = "dsb_result"
"""The attribute of a test report that carries a case's result, from a worker too."""
ERROR = "dsb_error"
MISTAKE = "dsb_mistake"
_MOST_PARTS = 20


class ConformanceWarning(UserWarning):
    """A difference that only --dsb-strict would fail."""


def _told(results: list[CaseResult]) -> str:
    distinct = list({result.case.id: result for result in results}.values())
    texts = [failure_text(result, catalogue.rules()) for result in distinct[:_MOST_PARTS]]
    return "\n\n".join(
        texts + [f"... and {len(distinct) - _MOST_PARTS:,} more"] * (len(distinct) > _MOST_PARTS)
    )


class Items:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._case_run: CaseRun | None = None
        self._allure: AllureCase | None = None
        self._attached = self._findings = 0
        self._error = ""
        self._logger: Logger | None = None

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        folder = session.config.option.allure_report_dir
        with logging_to(folder) if folder else nullcontext() as self._logger:
            return (yield)

    @pytest.fixture
    def case_run(self) -> CaseRun | None:
        return self._case_run

    def pytest_runtest_logstart(self) -> None:
        self._case_run = self._allure = None

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if case := item.stash.get(CASE, None):
            self._case_run = CaseRun(case, self._setup.context)
            self._attached = self._findings = 0

    @pytest.hookimpl(wrapper=True)
    def pytest_pyfunc_call(self) -> Generator[None, object, object]:
        case_run = self._case_run
        if case_run is None:
            return (yield)
        if self._logger:
            self._allure = self._logger.case = AllureCase(
                case_run.case.info, catalogue.rules()[case_run.case.info.rule]
            )
        try:
            yield
        except STOPS as stop:
            case_run.end(stop)
        except InputError as error:
            self._error = str(error)
        if self._allure:
            self._allure.close(case_run.result)
        self._conclude(case_run.result)
        return True

    def _conclude(self, result: CaseResult) -> None:
        __tracebackhide__ = True
        if self._error:
            pytest.fail(f"error: {self._error}", pytrace=False)
        parts, covers = result.reported, self._setup.known.covers
        failed = [(part, each) for part in parts for each in part.findings if each.outcome == "failed"]
        if unknown := [part for part, finding in failed if not covers(part.case, finding)]:
            pytest.fail(_told(unknown), pytrace=False)
        if failed:
            pytest.xfail(f"known failure: {covers(failed[0][0].case, failed[0][1])}")
        if warned := [part for part in parts if part.findings]:
            warnings.warn(_told(warned), ConformanceWarning, stacklevel=1)
        elif all(part.left_out for part in parts) and (left_out := parts[-1].left_out):
            pytest.skip(left_out.reason)

    def pytest_bdd_before_scenario(self, scenario: Scenario) -> None:
        if self._case_run:
            scenario.steps[:] = self._case_run.case.steps
            self._case_run.begin()

    def pytest_bdd_before_step(self, step: Step) -> None:
        if self._case_run:
            self._case_run.line = step.line_number
        if self._allure:
            rows = (" = ".join(map(str, row)) for row in (step.datatable.raw() if step.datatable else ()))
            self._allure.step_begins(f"{step.keyword} {step.name} {'; '.join(rows)}".rstrip())

    def pytest_bdd_after_step(self) -> None:
        case_run = self._case_run
        if case_run and self._allure:
            if not case_run.case.is_property:
                for call, reply in case_run.calls[self._attached :]:
                    self._allure.attach(case_run.exchange(call, reply, with_curl=False))
            new = [each for part in case_run.result.reported for each in part.findings][self._findings :]
            for finding in new if case_run.case.is_property or case_run.result.parts else ():
                if finding.exchange:
                    self._allure.attach(finding.exchange)
            self._allure.step_ends(failed=any(finding.outcome == "failed" for finding in new))
            self._attached, self._findings = len(case_run.calls), len(case_run.result.findings)

    pytest_bdd_step_error = pytest_bdd_after_step

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if self._case_run and call.when == "call":
            outcomes = (pytest.fail.Exception, pytest.skip.Exception)
            if call.excinfo and not call.excinfo.errisinstance(outcomes):
                setattr(
                    report,
                    ERROR,
                    f"the suite failed in {self._case_run.case.info.id}: {call.excinfo.exconly()}",
                )
            elif not self._error or self._case_run.result.parts:
                setattr(report, RESULT, msgspec.json.encode(self._case_run.result).decode())
            if self._error:
                setattr(report, MISTAKE, self._error)
            left_out = self._case_run.result.left_out
            if not hasattr(report, RESULT) or (left_out and left_out.kind == "not-reached"):
                item.session.shouldstop = "incomplete"
        return report

    def pytest_unconfigure(self, config: pytest.Config) -> None:
        if hasattr(config, "workerinput"):
            self._setup.close(finished=False)
