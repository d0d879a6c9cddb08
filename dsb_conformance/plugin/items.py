"""One pytest item for each case: feeds the scenarios, and turns each result into the item's outcome."""

import warnings
from collections import defaultdict
from collections.abc import Generator
from typing import Any

import msgspec
import pytest
from pytest_bdd.parser import Step
from pytest_bdd.scenario import scenario_wrapper_template_registry

from dsb_conformance.cases.suite import Case, place_of
from dsb_conformance.checks.case_run import STOPS, CaseRun
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.results import CaseResult, Place
from dsb_conformance.plugin.setup import Setup
from dsb_conformance.reports.allure import AllureCase
from dsb_conformance.reports.terminal import failure_text
from dsb_conformance.tables import catalogue

RESULT = "dsb_result"
"""The attribute of a test report that carries a case's result, from a worker too."""
ERROR = "dsb_error"


class ConformanceWarning(UserWarning):
    """A difference that only --dsb-strict would fail."""


def case_of(item: pytest.Item) -> Case | None:
    callspec = getattr(item, "callspec", None)
    case = callspec.params.get("case_run") if callspec else None
    return case if isinstance(case, Case) else None


class Items:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._by_scenario: dict[Place, list[Case]] = defaultdict(list)
        for case in setup.cases:
            self._by_scenario[case.scenario.place].append(case)
        self._case_run: CaseRun | None = None
        self._allure: AllureCase | None = None
        self._attached = self._findings = 0
        self._error = ""

    @pytest.fixture
    def case_run(self) -> CaseRun | None:
        return self._case_run

    @pytest.hookimpl(wrapper=True)
    def pytest_pycollect_makeitem(self, obj: Any) -> Generator[None, Any, Any]:
        """A scenario without rows in this edition makes no item, not a skipped one."""
        template = (
            scenario_wrapper_template_registry.get(obj)
            if callable(obj) and hasattr(obj, "__code__")
            else None
        )
        if template and (place := place_of(template)):
            cases = self._by_scenario[place]
            parameters = [pytest.param(case, id=case.info.id, marks=_marks(case)) for case in cases]
            pytest.mark.usefixtures("case_run")(obj)
            pytest.mark.parametrize("case_run", parameters, indirect=True)(obj)
            items = yield
            return items if cases else []
        return (yield)

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, config: pytest.Config, items: list[pytest.Item]) -> None:
        left_out = self._setup.plan.left_out
        kept: list[pytest.Item] = []
        properties: list[pytest.Item] = []
        dropped = []
        for item in items:
            case = case_of(item)
            if case and case.info.id in left_out:
                dropped.append(item)
            else:
                (properties if case and case.is_property else kept).append(item)
        # Properties come last, so that shrinking cannot spend the calls that the tables were given.
        items[:] = kept + properties
        config.hook.pytest_deselected(items=dropped)

    def pytest_runtest_logstart(self) -> None:
        self._case_run = self._allure = None

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if case := case_of(item):
            self._case_run = CaseRun(case, self._setup.context)
            self._attached = self._findings = 0

    @pytest.hookimpl(wrapper=True)
    def pytest_pyfunc_call(self, pyfuncitem: pytest.Function) -> Generator[None, object, object]:
        case_run = self._case_run
        if case_run is None:
            return (yield)
        if pyfuncitem.config.option.allure_report_dir:
            self._allure = AllureCase(case_run.case.info, catalogue.rules()[case_run.case.info.rule])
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
        failed = [finding for finding in result.findings if finding.outcome == "failed"]
        reasons = [self._setup.known.covers(result.case, finding) for finding in failed]
        if not all(reasons):
            pytest.fail(failure_text(result, catalogue.rules()), pytrace=False)
        if failed:
            pytest.xfail(f"known failure: {reasons[0]}")
        if result.findings:
            warnings.warn(failure_text(result, catalogue.rules()), ConformanceWarning, stacklevel=1)
        elif result.left_out:
            pytest.skip(result.left_out.reason)

    def pytest_bdd_before_scenario(self) -> None:
        if self._case_run:
            self._case_run.begin()

    def pytest_bdd_before_step(self, step: Step) -> None:
        if self._allure:
            self._allure.step_begins(f"{step.keyword} {step.name}")

    def pytest_bdd_after_step(self) -> None:
        case_run = self._case_run
        if case_run and self._allure:
            if not case_run.case.is_property:
                for call, reply in case_run.calls[self._attached :]:
                    self._allure.attach(case_run.exchange(call, reply))
            new = case_run.result.findings[self._findings :]
            for finding in new if case_run.case.is_property else ():
                if finding.exchange:
                    self._allure.attach(finding.exchange)
            self._allure.step_ends(failed=any(finding.outcome == "failed" for finding in new))
            self._attached, self._findings = len(case_run.calls), len(case_run.result.findings)

    pytest_bdd_step_error = pytest_bdd_after_step

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, call: pytest.CallInfo[None]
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
            elif self._error:
                setattr(report, ERROR, self._error)
            else:
                setattr(report, RESULT, msgspec.json.encode(self._case_run.result).decode())
        return report

    def pytest_unconfigure(self, config: pytest.Config) -> None:
        if hasattr(config, "workerinput"):
            self._setup.close(finished=False)


def _marks(case: Case) -> list[pytest.MarkDecorator]:
    return [pytest.mark.creates] * case.creates + [pytest.mark.property] * case.is_property
