"""One pytest item for each case of the plan: pytest-bdd's test for its scenario."""

import warnings
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import TypeVar

import pytest
import pytest_bdd
from pytest_bdd.scenario import make_python_name

from dsb_conformance.cases.case import Case
from dsb_conformance.cases.features import Scenario
from dsb_conformance.plugin.setup import Setup
from dsb_conformance.steps import vocabulary

CASE = pytest.StashKey[Case]()
F = TypeVar("F", bound=Callable[..., object])


def _marks(case: Case) -> list[pytest.MarkDecorator]:
    return [pytest.mark.creates] * case.creates + [pytest.mark.property] * case.is_property


def _needs_more_steps(case: Case) -> bool:
    """Than those that the suite's test module imports."""
    return case.row is None or case.row.kind == "titles"


class Collection:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._binding = self._done = False

    def pytest_configure(self, config: pytest.Config) -> None:
        config.addinivalue_line("markers", "creates: a case that creates records")
        config.addinivalue_line("markers", "property: a case that generates its requests")

    @pytest.hookimpl(tryfirst=True)
    def pytest_pycollect_makeitem(self, collector: pytest.Module, name: str) -> list[pytest.Item] | None:
        if name != "test_dsb_features":
            return None
        by_scenario: dict[Scenario, list[Case]] = defaultdict(list)
        for case in () if self._done else self._setup.plan.takes(self._setup.cases):
            by_scenario[case.scenario].append(case)
        self._done = True
        items = [item for each, cases in by_scenario.items() for item in self._items(collector, each, cases)]
        # Properties come last, so that shrinking cannot spend the calls that the tables were given.
        order = {
            case: (case.is_property, _needs_more_steps(case), number)
            for number, case in enumerate(self._setup.cases)
        }
        return sorted(items, key=lambda item: order[item.stash[CASE]])

    def _items(self, module: pytest.Module, scenario: Scenario, cases: Sequence[Case]) -> list[pytest.Item]:
        gherkin, self._binding = scenario.gherkin, True
        with warnings.catch_warnings(action="ignore", category=pytest.PytestUnknownMarkWarning):
            bind = pytest_bdd.scenario(gherkin.feature.filename, gherkin.name, features_base_dir="")
            test = bind(lambda: None)
        self._binding = False
        # An outline's examples are cases like the rows of a sheet, with ids, editions and a budget.
        test.pytestmark = []  # type: ignore[attr-defined]
        rows = [pytest.param(case, id=case.info.id, marks=_marks(case)) for case in cases]
        pytest.mark.usefixtures("case_run")(test)
        pytest.mark.parametrize("case_run", rows, indirect=True)(test)
        name = f"test_{make_python_name(gherkin.name)}"
        while hasattr(module.obj, name):
            name += "_"
        setattr(module.obj, name, test)
        items: list[pytest.Item] = module.ihook.pytest_pycollect_makeitem(
            collector=module, name=name, obj=test
        )
        for item, case in zip(items, cases, strict=True):
            item.stash[CASE] = case
        return items

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> None:
        """pytest-bdd tries every known step on each line, so the rows run before most are known."""
        plugins = item.config.pluginmanager
        if (
            (case := item.stash.get(CASE, None))
            and _needs_more_steps(case)
            and not plugins.is_registered(vocabulary)
        ):
            plugins.register(vocabulary)

    @pytest.hookimpl(tryfirst=True)
    def pytest_bdd_apply_tag(self, function: F) -> F | None:
        """The suite's tags are read with its features; as marks, pytest would want each one declared."""
        return function if self._binding else None
