"""Hands every scenario to pytest-bdd. The plugin feeds the scenarios their rows.

pytest-bdd tries every step that it knows on each line of each case, a quarter of a run's time. So it gets one
step of each type, which finds the line's own step once.
"""

from pytest_bdd import given, parsers, scenarios, then, when

from dsb_conformance.scenarios.steps import bound
from dsb_conformance.scenarios.trial import Trial

ANY_LINE = parsers.re("(?P<line>.+)")


@given(ANY_LINE)
def given_step(trial: Trial, line: str) -> None:
    bound("given", line)(trial)


@when(ANY_LINE)
def when_step(trial: Trial, line: str) -> None:
    bound("when", line)(trial)


@then(ANY_LINE)
def then_step(trial: Trial, line: str) -> None:
    bound("then", line)(trial)


scenarios(".")
