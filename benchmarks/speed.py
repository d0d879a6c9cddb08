"""The CPU time of the whole suite with all its reports, against as many empty pytest tests.

python benchmarks/speed.py [OPTIONS OF run]
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

EMPTY = "import pytest\n@pytest.mark.parametrize('n', range({count}))\ndef test_nothing(n): pass\n"


def cpu_seconds(*words: str, folder: str) -> float:
    before = os.times()
    environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    subprocess.run(
        [sys.executable, "-m", *words], cwd=folder, env=environment, capture_output=True, check=True
    )
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        suite = cpu_seconds("dsb_conformance", "run", "--strict", *sys.argv[1:], folder=folder)
        cases = json.loads(Path(folder, "reports", "report.json").read_bytes())["cases"]
        count = sum(case["outcome"] != "skipped" for case in cases)
        Path(folder, "test_empty.py").write_text(EMPTY.format(count=count))
        empty = sorted(cpu_seconds("pytest", "-q", "test_empty.py", folder=folder) for _ in range(3))[1]
    print(f"{count:,} cases: {suite:.1f} s; as many empty tests: {empty:.1f} s; ratio {suite / empty:.1f}")


if __name__ == "__main__":
    main()
