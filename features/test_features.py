"""Hands every scenario to pytest-bdd. The plugin feeds the scenarios their rows.

pytest-bdd tries every step that it knows on each line of each case, a quarter of a run's time. So it gets one
step of each type, which finds the line's own step once.
"""

from pytest_bdd import given, parsers, scenarios, then, when

from dsb_conformance.cases.steps import bound
from dsb_conformance.checks.case_run import CaseRun

ANY_LINE = parsers.re("(?P<line>.+)")


@given(ANY_LINE)
def given_step(case_run: CaseRun, line: str) -> None:
    bound("given", line)(case_run)


@when(ANY_LINE)
def when_step(case_run: CaseRun, line: str) -> None:
    bound("when", line)(case_run)


@then(ANY_LINE)
def then_step(case_run: CaseRun, line: str) -> None:
    bound("then", line)(case_run)


scenarios(".")
