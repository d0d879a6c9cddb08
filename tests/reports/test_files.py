"""report.json and junit.xml, and what holds for every file."""

import json
from importlib.resources import files
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import openpyxl
import pytest

from dsb_conformance.model.errors import InputError
from dsb_conformance.reports import write_reports
from tests.support.runs import (
    CFI,
    case,
    exchange,
    hostile_run,
    judged,
    known,
    mixed_run,
    run_of,
    wrong,
    wrong_asset_type,
)

SAMPLE = Path(__file__).parent / "samples" / "report-format-1.json"
SCHEMA = json.loads(files("dsb_conformance.reports").joinpath("report.schema.json").read_text())


def closed(schema):
    """The schema with no room for keys that it does not describe."""
    if not isinstance(schema, dict):
        return schema
    more = {"additionalProperties": False} if "properties" in schema else {}
    return {key: closed(value) for key, value in schema.items()} | more


@pytest.fixture
def mixed(tmp_path):
    write_reports(*judged(mixed_run(), known(tmp_path, 'case = "waived"', 'case = "gone"')), tmp_path / "out")
    return tmp_path / "out"


def test_a_report_fits_the_published_schema(mixed):
    jsonschema.validate(json.loads((mixed / "report.json").read_bytes()), closed(SCHEMA))


def test_format_1_keeps_its_keys_and_meanings(mixed):
    sample = json.loads(SAMPLE.read_bytes())
    jsonschema.validate(sample, SCHEMA)
    report = json.loads((mixed / "report.json").read_bytes())
    assert {key: report[key] for key in sample} == sample


def test_a_cause_keeps_all_its_subjects_in_every_file(tmp_path):
    other = wrong_asset_type()
    write_reports(*judged(run_of(case("a", other, wrong()))), tmp_path)
    report = json.loads((tmp_path / "report.json").read_bytes())
    [cause] = report["causes"]
    assert cause["subject"] == CFI
    assert cause["also"] == [{"subject": other.subject, "expected": "Basket", "actual": "Index", "hint": ""}]
    assert len(report["cases"][0]["findings"]) == 2
    assert f"{other.subject}: expected <code>Basket</code>" in (tmp_path / "report.html").read_text("utf-8")
    [*_, row] = openpyxl.load_workbook(tmp_path / "results.xlsx")["Causes"].values
    assert row[3:6] == (f"{CFI}\n{other.subject}", "JTBXFC\nBasket", "JTIXFC\nIndex")


def test_a_rule_has_the_worst_outcome_of_its_checks(mixed):
    report = json.loads((mixed / "report.json").read_bytes())
    assert {rule["id"]: rule["outcome"] for rule in report["rules"]} == {
        "COM-D-05": "failed",
        "COM-N-01": "known-failure",
        "COM-N-01w": "skipped",
        "REC-01": "passed",
        "REC-03": "warned",
    }


def test_junit_has_a_test_for_each_case_and_fails_for_a_stale_entry(mixed):
    root = ElementTree.parse(mixed / "junit.xml").getroot()
    stale, *tests = root.iter("testcase")
    assert "entry 2 (case gone) matches nothing" in stale.find("failure").text
    assert {test.get("name"): [child.tag for child in test] for test in tests} == {
        "passes": [],
        "fails": ["failure"],
        "waived": ["skipped"],
        "warns": ["system-out"],
        "creates": ["skipped"],
    }
    assert [root.get(key) for key in ("tests", "failures", "errors", "skipped")] == ["6", "2", "0", "2"]


@pytest.mark.parametrize("run", [run_of(), run_of(case("a"), stopped="401")])
def test_an_incomplete_run_is_an_error_in_junit(tmp_path, run):
    write_reports(*judged(run), tmp_path)
    assert ElementTree.parse(tmp_path / "junit.xml").getroot().get("errors") == "1"


def test_any_text_leaves_the_files_well_formed(tmp_path):
    write_reports(*judged(hostile_run()), tmp_path)
    jsonschema.validate(json.loads((tmp_path / "report.json").read_bytes()), closed(SCHEMA))
    failure = ElementTree.parse(tmp_path / "junit.xml").find(".//failure")
    assert r"""<script>window.hacked=1</script> "'&]]> \x1b[2J""" in failure.text


def test_equal_results_give_equal_bytes(tmp_path):
    for second, folder in enumerate("ab"):
        reply = f'{{"record": {{"LastUpdateDateTime": "2026-01-05T10:00:0{second}"}}}}'
        run = run_of(*mixed_run().results, case("timed", wrong(exchange=exchange("{}", reply))))
        write_reports(*judged(run), tmp_path / folder)
    first, second = ({path.name: path.read_bytes() for path in (tmp_path / f).iterdir()} for f in "ab")
    assert first == second


def test_a_folder_that_cannot_be_written_is_an_input_error(tmp_path):
    (tmp_path / "out").write_text("mine")
    with pytest.raises(InputError, match="cannot be written"):
        write_reports(*judged(mixed_run()), tmp_path / "out")


def test_a_failed_write_leaves_no_draft_behind(tmp_path):
    (tmp_path / "report.json").mkdir()
    with pytest.raises(InputError, match=r"report\.json: is a folder"):
        write_reports(*judged(mixed_run()), tmp_path)
    assert not list(tmp_path.glob(".*"))
