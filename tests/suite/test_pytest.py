"""The suite as QA runs it: pytest in a checkout."""

import json
import shutil
import subprocess
import sys

import openpyxl
import pytest

from dsb_conformance.model.locations import ROOT
from dsb_conformance.verdict.refused_templates import gathered
from tests.support.serve import serve
from tests.support.trials import reference, run


def pytest_in(folder, *arguments):
    command = [sys.executable, "-m", "pytest", "features", "-p", "no:cacheprovider", *map(str, arguments)]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


@pytest.fixture
def checkout(tmp_path):
    for name in ("dsb_conformance", "features", "appendix_tables", "fixtures"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for name in ("conftest.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    return tmp_path


def set_cell(folder, cell, value):
    path = folder / "appendix_tables" / "dsb-1609.xlsx"
    workbook = openpyxl.load_workbook(path)
    workbook["underlier-counts"][cell] = value
    workbook.save(path)
    return cell


def test_changing_an_expected_cell_fails_that_case_alone(checkout):
    set_cell(checkout, "D12", "I")
    done = pytest_in(checkout, "--dsb-only=DSB-1609/underlier-counts")
    assert done.returncode == 1
    assert "1 failed, 77 passed" in done.stdout
    assert "expected JTIXFC   got JTBXFC   (letter 3: Index, not Basket)" in done.stdout
    assert "appendix_tables/dsb-1609.xlsx, sheet underlier-counts, cell D12" in done.stdout


def test_a_broken_workbook_is_reported_with_file_sheet_and_cell(checkout):
    cell = set_cell(checkout, "N12", "COM-D-55")
    done = pytest_in(checkout)
    assert done.returncode == 2
    assert f"appendix_tables/dsb-1609.xlsx, sheet underlier-counts, cell {cell}: unknown rule" in done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def test_workers_over_http_judge_as_the_direct_runner_does(tmp_path):
    only = ("Annex-5", "rest-*", "identity-*")
    with serve("--edition", "2025-04") as url:
        options = [f"--dsb-url={url}", f"--dsb-out={tmp_path}", "--dsb-allow-create"]
        done = pytest_in(ROOT, "-n", "2", *options, *(f"--dsb-only={pattern}" for pattern in only))
    assert done.returncode == 1
    report = json.loads((tmp_path / "report.json").read_text())
    ran = [case for case in report["cases"] if case["outcome"] != "skipped"]
    assert len(list((tmp_path / "allure-results").glob("*-result.json"))) >= len(ran) > 100
    direct = {result.case.id: result.outcome for result in gathered(run(reference("2025-04"), only=only))}
    assert {case["id"]: case["outcome"] for case in report["cases"] if case["id"] in direct} == direct


def test_a_pattern_that_matches_nothing_is_incomplete():
    done = pytest_in(ROOT, "--dsb-only=DSB-2687")
    assert done.returncode == 3
    assert "did you mean 'DSB-2678'" in done.stdout
