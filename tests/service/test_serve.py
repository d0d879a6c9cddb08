import socket
import subprocess
import sys
from base64 import b64encode

import httpx
import pytest

from dsb_conformance import cli
from dsb_conformance.model import wire
from dsb_reference.service import limits
from dsb_reference.service.gate import Gate, RateLimit
from dsb_reference.service.responses import Rejection
from tests.support.serve import serve, serve_process
from tests.support.swaps import swap

SECRETS = {"DSB_USERNAME": "ann", "DSB_PASSWORD": "pä:ss", "DSB_TOKEN": "t0ken"}
LOGIN = b64encode("ann:pä:ss".encode()).decode()


@pytest.fixture(scope="module")
def http():
    with httpx.Client(timeout=60, headers={"Connection": "close"}) as client:
        yield client


def test_it_listens_on_loopback_and_stops_cleanly(capsys, http):
    with serve_process(env=SECRETS) as (process, url):
        assert url.startswith("http://127.0.0.1:")
        assert http.get(f"{url}/schemas?names").status_code == 200, "credentials are asked for only by a flag"
    assert (process.returncode, capsys.readouterr().err) == (0, "")


def test_a_record_can_be_downloaded(url, http):
    record = http.post(f"{url}/records", json={"record": swap(4711)}).json()["record"]
    day = record["ISIN"]["LastUpdateDateTime"][:10].replace("-", "")
    reply = http.get(f"{url[:-4]}/file-download/isin/{day}/Commodities/Commodities-{day}.records")
    assert record in map(wire.loads, reply.text.splitlines())


def test_a_large_body_is_refused_before_it_is_sent(url):
    with socket.create_connection(("127.0.0.1", httpx.URL(url).port), timeout=60) as connection:
        connection.sendall(b"POST /api/records HTTP/1.1\r\nHost: x\r\nContent-Length: 9999999999\r\n\r\n")
        assert connection.recv(100).startswith(b"HTTP/1.1 413")


def test_other_limits_over_http(url, http):
    chunks = (b" " * 65536 for _ in range(limits.BODY_BYTES // 65536 + 1))
    assert http.post(f"{url}/records", content=chunks).json()["responseCode"] == 413
    assert http.get(f"{url}/search?query={'a' * limits.URL_QUERY_BYTES}").json()["responseCode"] == 414
    assert http.get(f"{url}/search?query=a%ED%A0%80%00").json()["responseCode"] == 200
    assert http.get(f"{url}/records/%ED%A0%80%00").json()["responseCode"] == 404


def test_login_token_and_maintenance(tmp_path, http):
    def post(headers):
        body = {"record": swap(), "requestContext": [1]}
        reply = http.post(f"{url}/records", json=body, headers=headers).json()
        assert reply["requestContext"] == [1]
        return reply["responseCode"]

    right = {"Authorization": LOGIN, "DSB-Token": "t0ken"}
    with serve("--login", "--token", "--maintenance", tmp_path / "down", env=SECRETS) as url:
        assert post(right) == post({**right, "Authorization": f"Basic {LOGIN}"}) == 200
        assert post({}) == post({**right, "Authorization": "YTpi"}) == 401
        assert post({"Authorization": LOGIN}) == post({**right, "DSB-Token": "other"}) == 401
        assert http.get(f"{url}/search?query=*", headers=right).json()["totalResults"] == 2
        nothing = http.get(f"{url}/search?query=*")
        assert (nothing.status_code, nothing.json()["records"]) == (200, [])
        assert http.get(f"{url[:-4]}/file-download/x").status_code == 401
        assert http.post(f"{url[:-4]}/page/explain", json={"record": swap()}).status_code == 401
        assert "t0ken" not in http.get(f"{url[:-4]}/page/start").text
        (tmp_path / "down").touch()
        assert post(right) == http.get(f"{url}/search?query=*").status_code == 503
        (tmp_path / "down").unlink()
        assert post(right) == 200


def test_the_rates_hold_across_workers(tmp_path, http):
    rates = ("--rate", "9/h", "--token", "--rate-without-token", "1/h")
    with serve("--db", tmp_path / "db", "--workers", 2, *rates, env=SECRETS) as url:
        replies = [http.get(f"{url}/search?query=a", headers={"DSB-Token": "t0ken"}) for _ in range(20)]
        assert [reply.status_code for reply in replies] == [200] * 9 + [429] * 11
        assert 3000 < int(replies[-1].headers["Retry-After"]) <= 3600
        assert [http.get(f"{url}/search?query=a").status_code for _ in range(2)] == [200, 429]


def test_a_call_stops_counting_after_the_period():
    limit = RateLimit(2, 60)
    assert [limit.take(now) for now in (1, 31, 41, 61, 62, 91)] == [0, 0, 20, 0, 29, 0]


def test_maintenance_without_a_file_never_ends():
    with pytest.raises(Rejection, match="maintenance"):
        Gate(maintenance=True).admit({})


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--workers", "2"], "add --db"),
        (["--login"], "DSB_USERNAME"),
        (["--token"], "DSB_TOKEN"),
        (["--rate-without-token", "1/min"], "add --token"),
        (["--rate", "fast"], "60/min"),
        (["--rate", "0/min"], "from 1"),
        (["--port", "70000"], "65535"),
    ],
)
def test_wrong_options(arguments, cause, capsys, monkeypatch):
    for name in SECRETS:
        monkeypatch.delenv(name, raising=False)
    with pytest.raises(SystemExit, match="2"):
        sys.exit(cli.main(["serve", *arguments]))
    assert cause in capsys.readouterr().err


def failure(*arguments):
    command = [sys.executable, "-m", "dsb_conformance", "serve", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    return done.stderr


def test_a_busy_port_is_named_and_no_database_is_made(url, tmp_path):
    port = httpx.URL(url).port
    assert f"127.0.0.1:{port}: the port is in use" in failure("--port", port, "--db", tmp_path / "db")
    assert not list(tmp_path.iterdir())


def test_a_foreign_database_is_named(tmp_path):
    (tmp_path / "notes").write_text("my notes")
    assert "notes: it is not a database" in failure("--port", 0, "--db", tmp_path / "notes")


def test_a_listed_fault_can_be_switched_on(capsys, http):
    assert cli.main(["serve", "--fault", "list"]) == 0
    name = next(line.split()[0] for line in capsys.readouterr().out.splitlines() if " API-03 " in line)
    with serve("--fault", name) as url:
        assert http.get(f"{url[:-4]}/page/start").json()["fault"] == name
        bodies = [{"record": request, "requestContext": {"a": [1]}} for request in (swap(1), swap(-1))]
        echoed = [http.post(f"{url}/records", json=body).json().get("requestContext") for body in bodies]
    assert echoed != [{"a": [1]}] * 2
    assert "--fault list" in failure("--port", 0, "--fault", "no-such-fault")
