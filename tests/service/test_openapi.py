import subprocess
import sys

import httpx

from tests.support.serve import serve

# The description cannot say which Attributes suit which Header, nor give the grammar of a search.
NOT_EXPRESSIBLE = "positive_data_acceptance"
# A 500 is the documented answer to a body that is not JSON (API-05); a crash would show in the log.
SETTINGS = """
[checks.not_a_server_error]
expected-statuses = ["2xx", "4xx", "500"]
[checks.negative_data_rejection]
expected-statuses = ["400", "404", "405", "500"]
"""


def test_schemathesis_finds_nothing(tmp_path, capsys):
    (tmp_path / "schemathesis.toml").write_text(SETTINGS)
    with serve() as url:
        options = f"--checks all --exclude-checks {NOT_EXPRESSIBLE} --max-examples 20 --seed 1 --no-color"
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{url[:-4]}/openapi.json"]
        done = subprocess.run([*command, *options.split()], cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        assert "Tested: 5" in done.stdout
        assert httpx.get(f"{url}/search?query=*").json()["totalResults"] > 30, "the examples were accepted"
    assert "Traceback" not in capsys.readouterr().err
