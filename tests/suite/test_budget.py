import os
import subprocess
import sys

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.model import fixtures
from dsb_conformance.options import Options
from dsb_conformance.planning.plan import make_plan
from dsb_conformance.tables import catalogue
from tests.support.trials import findings, reference, run


@pytest.mark.parametrize(("budget", "read_only"), [(1, False), (50, True), (1000, False)])
def test_a_budget_is_spent_but_never_exceeded_and_cuts_no_case_short(budget, read_only):
    target = reference()
    results = run(target, budget=budget, read_only=read_only, strict=True)
    assert len(target.exchanges) == budget
    assert findings(results) == []
    assert [
        result.case.id for result in results if result.left_out and result.left_out.kind == "budget"
    ] == []


def test_300_calls_touch_every_binding_rule_and_every_template_the_same_way_each_time():
    first, second = reference(), reference()
    results = run(first, budget=300)
    run(second, budget=300)
    assert [call for call, _ in first.exchanges] == [call for call, _ in second.exchanges]
    binding = {
        rule.id
        for rule in catalogue.rules().values()
        if rule.standing in ("stated", "restored") and "2025-05" in rule.editions
    }
    # REC-02 needs --definitions, and is then judged on every record.
    assert binding - {rule for result in results for rule in result.passed} == {"REC-02"}
    assert set(fixtures.templates()) - {result.case.template for result in results if result.passed} == set()


def test_the_announced_number_of_calls_is_the_number_sent():
    options = Options(url="http://127.0.0.1/api", only=("Commodities.Option.*",))
    cases = [case for case in suite.load().of_edition(options.edition) if not case.is_property]
    target = reference()
    run(target, only=options.only)
    assert make_plan(cases, options, may_create=True).calls == len(target.exchanges)


CHOICE = """
from dsb_conformance.options import Options
from dsb_conformance.planning import plan
from dsb_conformance.cases import suite
options = Options(budget=60, only=("Other.Option.*",))
cases = [case for case in suite.load().of_edition(options.edition) if not case.is_property]
print(*(case.info.id for case in plan.make_plan(cases, options, may_create=True).takes(cases)))
"""


def test_the_choice_does_not_depend_on_the_process():
    one, other = (
        subprocess.check_output([sys.executable, "-c", CHOICE], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert len(one.split()) > 20
    assert one == other


@pytest.mark.parametrize("edition", ["2025-04", "2026-07"])
def test_300_calls_touch_every_rule_that_holds_in_one_edition_alone(edition):
    results = run(reference(edition), edition=edition, budget=300)
    alone = {rule.id for rule in catalogue.rules().values() if rule.editions == (edition,)}
    assert alone
    assert alone - {rule for result in results for rule in result.passed} == set()
