"""The fixture `dsb`, in a project of the user's own."""

import os
import subprocess
import sys

import pytest

from dsb_conformance.model.locations import ROOT

TESTS = """
from dsb_conformance import Dsb

FORWARD = "Commodities.Forward.Non_Standard"

def test_basket(dsb: Dsb):
    rates = {"Underlying.ReferenceRate": ["GOLD-COMEX", "BARLEY-ICE"]}
    reply = dsb.submit(dsb.request(FORWARD, rates, BaseProduct="METL > PRME > GOLD"))
    reply.assert_conforms()
    assert (reply.accepted, reply.cfi, reply.identifier) == (True, "JTBXFC", "")

def test_refusal(dsb):
    reply = dsb.submit(dsb.request(FORWARD, PriceMultiplier=None))
    assert (reply.status, reply.conforms) == (400, True)

def test_created(dsb):
    request = dsb.request("Commodities.Option.Swaption")
    created = dsb.submit(request, create=True)
    assert created.conforms and created.parent.startswith("QZ")
    assert dsb.submit(request).identifier == created.identifier != ""

def test_unknown_code(dsb):
    assert dsb.submit(dsb.request("Commodities.Swap.Swap", ReferenceRate="OURS")).conforms

def test_slip(dsb):
    dsb.request(FORWARD, Expirydte="2030-01-01")
"""


def pytest_in(folder, *arguments):
    paths = {
        "PYTHONPATH": f"{ROOT}{os.pathsep}{ROOT / 'reference_impl'}",
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
    }
    command = [sys.executable, "-m", "pytest", "-p", "dsb_conformance.plugin", "-ra", *arguments]
    return subprocess.run(command, cwd=folder, env=os.environ | paths, capture_output=True, text=True)


@pytest.fixture
def project(tmp_path):
    (tmp_path / "test_mine.py").write_text(TESTS)
    return tmp_path


def test_against_the_reference(project):
    output = pytest_in(project).stdout
    assert "1 failed, 3 passed, 1 skipped" in output
    assert "did you mean 'ExpiryDate'" in output
    assert "a code outside the loaded lists" in output


def test_a_wrong_letter_fails_with_its_rule_and_the_tests_line(project):
    output = pytest_in(project, "--dsb-fault=basket-forward-keeps-letter", "-k", "basket").stdout
    assert "COM-D-05" in output
    assert "expected JTBXFC" in output
    assert "test_mine.py, line 6" in output


def test_a_dead_target_is_not_called_wrong(project):
    output = pytest_in(project, "--dsb-url=http://127.0.0.1:1/api", "--dsb-retries=0", "-k", "basket").stdout
    assert "1 error" in output
    assert "incomplete, as the target could not be tested" in output


def test_an_unrelated_run_loads_next_to_nothing_and_keeps_its_tags(tmp_path):
    (tmp_path / "a.feature").write_text("Feature: A\n  @mine\n  Scenario: B\n    Given it is created\n")
    (tmp_path / "test_other.py").write_text(
        "import sys\nfrom pytest_bdd import given, scenarios\nscenarios('a.feature')\n"
        "@given('it is created')\ndef _():\n"
        "    assert not {'dsb_reference', 'dsb_conformance.files', 'msgspec'} & sys.modules.keys()\n"
    )
    done = pytest_in(tmp_path, "-p", "pytest-bdd", "-m", "mine")
    assert "1 passed" in done.stdout
    assert "DSB" not in done.stdout
