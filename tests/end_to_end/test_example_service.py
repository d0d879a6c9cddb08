"""The vendor's tutorial: a service written in JavaScript, apart from the reference."""

import shutil
import subprocess

import pytest

from dsb_conformance.model.locations import ROOT

FOLDER = ROOT / "examples" / "node-service"
OFFERED = [f"Commodities.{name}.{name}.InstRefDataReporting" for name in ("Forward", "Option", "Swap")]


@pytest.fixture
def url():
    if not shutil.which("node"):
        pytest.skip("the example service needs Node.js")
    with subprocess.Popen(["node", FOLDER / "server.mjs", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.kill()


def test_it_conforms_with_its_templates_declared(run, url):
    done = run("--url", url, "--allow-create", "--settings", FOLDER / "dsb.toml")
    assert (done.code, done.report["verdict"]) == (0, "conforms"), done.output
    states = done.report["templates"]
    assert [name for name, state in states.items() if state != "not offered"] == OFFERED
    assert {states[name] for name in OFFERED} == {"conforms"}
    assert done.report["counts"]["passed"] > 150
    assert "look-ups" in done.output
    statement = (done.out / "statement.md").read_text(encoding="utf-8")
    assert "| Commodities.Option.Swaption | not offered | not offered |" in statement
    assert "- **Skipped:** `wording`" in statement


def test_undeclared_it_is_told_what_to_declare(run, url):
    done = run("--url", url, "--skip", "wording", "--only", "*.Non_Standard", "--only", "Annex-5")
    assert done.code == 1
    assert done.report["summary"] == "1 case failed, from 1 cause"
    assert [
        line.split()[1] for line in done.output.splitlines() if line.strip().startswith("--offers")
    ] == OFFERED
    assert done.report["requests"] < 200
