"""The vendor's tutorial: a service written in JavaScript, apart from the reference."""

import re
import shutil
import subprocess
import tomllib

import pytest

from dsb_conformance.model.locations import ROOT

FOLDER = ROOT / "examples" / "node-service"
TUTORIAL = (ROOT / "docs" / "start-vendor.md").read_text(encoding="utf-8")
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
    [shown] = re.findall(r"^\$ dsb-conformance run --url \S+ (.+)", TUTORIAL, re.MULTILINE)
    done = run("--url", url, *(ROOT / word if "/" in word else word for word in shown.split()))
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
    done = run("--url", url, "--skip", "wording", "--only", "COM-D-01", "--only", "COM-D-03")
    assert done.code == 1
    assert done.report["summary"] == "1 case failed, from 1 cause"
    assert [
        line.split()[1] for line in done.output.splitlines() if line.strip().startswith("--offers")
    ] == OFFERED
    assert done.report["requests"] < 200


def test_its_calls_are_counted_without_sending_one(run):
    done = run("--url", "http://127.0.0.1:1/api", "--only", "com-swap-on-gas", "--", "--collect-only")
    assert done.code == 0
    assert "the calls are 2 look-ups, 0 creations and 0 deliberate refusals" in done.output


def test_the_tutorial_shows_its_settings_file():
    [shown] = re.findall(r"```toml\n(.*?)```", TUTORIAL, re.DOTALL)
    assert tomllib.loads(shown) == tomllib.loads((FOLDER / "dsb.toml").read_text(encoding="utf-8"))
