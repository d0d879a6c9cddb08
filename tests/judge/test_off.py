"""The reference is not held against itself, and the reports say so."""

import json

import pytest

from dsb_conformance.options import Options
from dsb_conformance.reports import json_report, page, terminal
from dsb_conformance.reports.overview import Overview
from dsb_conformance.targets.reference import ReferenceTarget
from tests.support import trials
from tests.support.runs import case, judged, run_of


@pytest.mark.parametrize(("fault", "is_on"), [(None, False), ("zero-multiplier-accepted", True)])
def test_the_judge_is_on_unless_the_target_is_the_reference_itself(tmp_path, fault, is_on):
    row = {"out:Derived.UnderlyingAssetType": "Energy", "in:BaseProduct": "NRGY > COAL"}
    [result] = trials.run_rows(tmp_path, ReferenceTarget.open(Options(fault=fault)), row)
    assert result.outcome == "passed"
    assert ("COM-D-10a" in result.passed) == is_on


@pytest.mark.parametrize("is_on", [False, True])
def test_the_reports_say_when_it_is_off(is_on):
    run = run_of(case("a"), judge_is_on=is_on)
    overview = Overview(*judged(run))
    assert json.loads(json_report.render(overview))["judge"] == ("on" if is_on else "off")
    for text in (terminal.summary(run, overview.verdict), page.render(overview).decode()):
        assert ("off, since the target is the reference itself" in text) != is_on
