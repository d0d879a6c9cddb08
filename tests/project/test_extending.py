"""docs/extending.md is true: a new template is one declaration, one fixture and its rows."""

import json
import os
import re
import shutil
import subprocess
import sys

from dsb_conformance.model.locations import ROOT

NAME = "Commodities.Swap.Example"


def test_the_toy_template_of_the_manual_is_run_judged_and_explored(tmp_path):
    for name in ("dsb_conformance", "reference_impl", "features", "appendix_tables", "fixtures"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("text"))
    page = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8")
    package = tmp_path / "reference_impl" / "dsb_reference" / "templates"
    (package / "example.py").write_text(re.search("```python\n(.*?)```", page, re.DOTALL)[1])
    with (package / "__init__.py").open("a") as file:
        file.write("from dsb_reference.templates import example\nFAMILIES += (example.declare,)\n")
    for path, text in re.findall(r"```(?:json|csv) (\S+)\n(.*?)```", page, re.DOTALL):
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(text)

    def command(*words):
        environment = os.environ | {"PYTHONPATH": os.pathsep.join([".", "reference_impl"])}
        words = [sys.executable, "-m", "dsb_conformance", *words]
        done = subprocess.run(words, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    command("tables", "pack")
    assert "STKTXC" in command("derive", f"fixtures/requests/{NAME}.json")
    # A fault in another template switches the judge on.
    command("run", "--strict", "--fault=basket-forward-keeps-letter", f"--offers={NAME}.*", "--examples=3")
    report = json.loads((tmp_path / "reports" / "report.json").read_bytes())
    passed = {case["id"] for case in report["cases"] if case["outcome"] == "passed"}
    assert {
        "example-usd",
        "identity-created-twice",
        "property-isin-record",
        "property-broken-field",
    } <= passed
    assert report["templates"][f"{NAME}.InstRefDataReporting"] == "conforms"
