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


@pytest.mark.parametrize("over_http", [False, True], ids=["in-process", "http"])
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_whole_suite_passes_strictly(request, tmp_path, source, over_http):
    fixture = request.getfixturevalue
    python = installed(
        fixture("wheel") if source == "wheel" else f"git+{fixture('repository').as_uri()}", tmp_path
    )
    command = [python, "-m", "dsb_conformance", "run", "--strict"]
    if over_http:
        with serve(python=python, cwd=tmp_path) as url:
            call(*command, "--url", url, "--allow-create", "--", "-n", "2", cwd=tmp_path)
    else:
        call(*command, cwd=tmp_path)
    report = json.loads((tmp_path / "reports" / "report.json").read_text())
    assert report["verdict"] == "conforms"
    assert [rule["id"] for rule in report["rules"] if rule["outcome"] != "passed"] == ["REC-02"]
    written = {path.name for path in (tmp_path / "reports").iterdir()}
    assert written == {
        "report.json",
        "report.html",
        "junit.xml",
        "results.xlsx",
        "statement.md",
        "allure-results",
    }
