import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from dsb_conformance.reports.allure import finish
from tests.support.runs import FORWARD, hostile_run, judged

CASES = """
import pytest
from dsb_conformance.reports.allure import AllureCase, logging_to
from dsb_conformance.reports.terminal import failure_text
from tests.support.runs import *

@pytest.mark.parametrize("result", [*mixed_run().results, hostile_run().results[0]], ids="abcdef")
def test_case(result, monkeypatch):
    told = pytest.logger.case = AllureCase(result.case, RULES_BY_ID[result.case.rule])
    told.step_begins("When the request is submitted")
    told.attach(result.findings[0].exchange if result.findings else exchange())
    told.step_ends()
    told.step_begins("Then it is right")
    told.step_ends(failed=result.outcome == "failed")
    told.close(result)
    if result.case.id == "waived":
        pytest.xfail("soon")
    if result.outcome == "failed":
        pytest.fail(failure_text(result, RULES_BY_ID), pytrace=False)
    if result.left_out:
        pytest.skip(result.left_out.reason)
"""
CONFTEST = """
import pytest
from dsb_conformance.reports.allure import logging_to

@pytest.hookimpl(wrapper=True)
def pytest_runtestloop():
    with logging_to("results") as pytest.logger:
        return (yield)
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("allure")
    (folder / "test_cases.py").write_text(CASES)
    (folder / "conftest.py").write_text(CONFTEST)
    environment = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTHONPATH": str(Path(__file__).parents[2])}
    command = [sys.executable, "-m", "pytest", "-p", "allure_pytest.plugin", "--alluredir", "results"]
    done = subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, text=True)
    assert "2 failed, 2 passed, 1 skipped, 1 xfailed" in done.stdout, done.stdout
    finish(*judged(hostile_run()), folder / "results")
    return folder / "results"


@pytest.fixture(scope="module")
def results(folder):
    tests = (json.loads(path.read_bytes()) for path in folder.glob("*-result.json"))
    return {test["fullName"].split()[0]: test for test in tests}


def test_a_case_is_grouped_by_document_template_and_rule(results):
    labels = [(label["name"], label["value"]) for label in results["fails"]["labels"]]
    assert sorted(pair for pair in labels if re.search("suite|severity", pair[0], re.I)) == [
        ("parentSuite", "DSB-1609"),
        ("severity", "critical"),
        ("subSuite", "COM-D-05 A forward on several underliers is a basket"),
        ("suite", FORWARD),
    ]


def test_steps_carry_the_request_and_the_reply(results, folder):
    when, then = results["fails"]["steps"]
    assert (when["status"], then["status"]) == ("passed", "failed")
    assert [each["name"] for each in when["attachments"]] == [
        "Request: POST records?create=false",
        "Reply: 200",
    ]
    assert (folder / when["attachments"][1]["source"]).read_text() == '{"record": {}}'


def test_the_message_of_a_failure_is_the_same_for_each_row_of_its_cause(results):
    details = results["fails"]["statusDetails"]
    assert details["message"].endswith("got JTIXFC   (letter 3: Basket, not Index)")
    assert "row 4\n  reproduce  curl" in details["trace"]


def test_a_cases_fixtures_cost_no_files(folder):
    assert not list(folder.glob("*-container.json"))


def test_history_follows_the_id_of_the_case_alone(results):
    assert results["fails"]["historyId"] == "c1481e2eb555ca92ca5a8c8683c0b974"
    assert len({test["historyId"] for test in results.values()}) == 6


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("passes", []),
        ("fails", ["Breaks a stated rule"]),
        ("waived", ["Known failures"]),
        ("warns", ["Warnings"]),
        ("creates", ["Left out"]),
    ],
)
def test_each_outcome_falls_into_its_category(results, folder, name, expected):
    status, message = results[name]["status"], results[name].get("statusDetails", {}).get("message", "")
    assert expected == [
        category["name"]
        for category in json.loads((folder / "categories.json").read_bytes())
        if status in category["matchedStatuses"] and re.fullmatch(category["messageRegex"], message)
    ]


def test_a_targets_text_stays_text(results, folder):
    assert {each["type"] for each in results["=1+1"]["steps"][0]["attachments"]} == {"text/plain"}
    lines = (folder / "environment.properties").read_text("ascii").splitlines()
    assert [line.split("=")[0] for line in lines[:3]] == ["Verdict", "Target", "Edition"]
