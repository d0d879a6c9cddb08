"""The whole suite, from an installed package outside the checkout."""

import json
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest

from dsb_conformance.model.locations import ROOT
from tests.support.serve import serve

PIP = [sys.executable, "-m", "pip", "--quiet"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def call(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, **options)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository, with the lock file of an open workbook."""
    folder = tmp_path_factory.mktemp("repository")
    listed = call("git", "ls-files", "-coz", "--exclude-standard", cwd=ROOT, capture_output=True, text=True)
    for name in filter(lambda name: (ROOT / name).is_file(), listed.stdout.split("\0")):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes((ROOT / name).read_bytes())
    (folder / "appendix_tables" / "~$DSB-1609.xlsx").write_text("locked")
    git = [
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for words in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test"]):
        call(*git, *words, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    call(*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, repository)
    [path] = folder.glob("*.whl")
    return path


def installed(source, folder):
    """A new environment that has the package from this source and borrows its dependencies."""
    venv.create(folder / "env")
    site = Path(sysconfig.get_path("purelib", vars={"base": folder / "env"}))
    call(*PIP, "install", *OFFLINE, "--target", site, source)
    (site / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "env" / "bin" / "python"


def test_the_wheel_has_two_top_level_names_and_no_lock_file(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    assert {name.split("/")[0] for name in names if ".dist-info/" not in name} == {
        "dsb_conformance",
        "dsb_reference",
    }
    assert [name for name in names if "~$" in name] == []


def test_pytest_finds_the_installed_plugin_and_its_suite(wheel, tmp_path):
    command = [installed(wheel, tmp_path), "-m", "pytest", "--pyargs", "dsb_conformance"]
    done = call(*command, "--dsb-only=com-swap-on-gas", cwd=tmp_path, capture_output=True, text=True)
    assert "conforms: no case failed" in done.stdout


def strict_run(python, folder, *words):
    """The report of a run that conforms and has written every format."""
    call(python, "-m", "dsb_conformance", "run", "--strict", *words, cwd=folder)
    assert {path.name for path in (folder / "reports").iterdir()} == {
        "report.json",
        "report.html",
        "junit.xml",
        "results.xlsx",
        "statement.md",
        "allure-results",
    }
    report = json.loads((folder / "reports" / "report.json").read_text())
    assert report["verdict"] == "conforms"
    return report


def test_the_whole_suite_passes_strictly(wheel, tmp_path):
    report = strict_run(installed(wheel, tmp_path), tmp_path)
    # REC-02 needs the DSB's own files.
    assert [rule["id"] for rule in report["rules"] if rule["outcome"] != "passed"] == ["REC-02"]


@pytest.mark.parametrize(("source", "way"), [("wheel", "http"), ("git", "in-process"), ("git", "http")])
def test_a_part_of_the_suite_passes_strictly(request, tmp_path, source, way):
    fixture = request.getfixturevalue
    python = installed(
        fixture("wheel") if source == "wheel" else f"git+{fixture('repository').as_uri()}", tmp_path
    )
    # A sheet, a scenario, a property, creation and look-up, and FIX.
    chosen = ("DSB-1609/underlier-counts", "com-swap-on-gas", "property-round-trip", "API-02", "FIX-07")
    only = [f"--only={each}" for each in chosen]
    if way == "http":
        with serve(python=python, cwd=tmp_path) as url:
            report = strict_run(python, tmp_path, *only, "--url", url, "--allow-create", "--", "-n", "2")
    else:
        report = strict_run(python, tmp_path, *only)
    outcomes = {rule["id"]: rule["outcome"] for rule in report["rules"]}
    assert [outcomes[rule] for rule in ("COM-D-04", "COM-D-05", "API-01", "API-02")] == ["passed"] * 4
    assert outcomes["FIX-07"] == ("skipped" if way == "http" else "passed")
