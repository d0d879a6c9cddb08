"""`run` over FIX, against the reference's acceptor in this process."""

import json
from contextlib import ExitStack

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.reference import open_acceptor, open_api
from dsb_reference.service import server
from dsb_reference.service.gate import Gate, RateLimit

PASSWORD = "s3cret-word"
LOGIN = {"DSB_USERNAME": "ann", "DSB_PASSWORD": PASSWORD}
CASES = ("--allow-create", "--only=FIX-*", "--only=API-03")


@pytest.fixture
def acceptor():
    """Gives its address, and the lines of its log."""
    with ExitStack() as stack:

        def start(fault=None, log=None, **gate):
            listener, lines = stack.enter_context(server.listen("127.0.0.1", 0)), []
            opened = open_acceptor(
                open_api(fault=fault), Gate(f"ann:{PASSWORD}", **gate), log or lines.append
            )
            stack.enter_context(opened.listening(listener))
            return f"fix://127.0.0.1:{listener.getsockname()[1]}", lines

        yield start


def test_workers_share_one_session_and_a_failure_shows_its_message(run, acceptor):
    url, log = acceptor("fix-unknown-isin-is-invalid", rate=RateLimit(10, 0.2))
    names = ("--fix-version=4.4", "--fix-sender=Bank/desk", "--write-known-failures=known.toml")
    done = run("--url", url, *names, *CASES, "--", "-n", "2", env=LOGIN)
    assert done.code == 1, done.output
    assert "reproduce  8=FIX.4.4|9=" in done.output
    assert "|49=Bank|50=desk|" in done.output
    assert "is about REST alone" in done.output
    assert [line for line in log if "ended" in line] == ["FIX  a client's session ended: logged out"]
    files = [file for file in run.folder.rglob("*") if file.is_file()]
    assert [file for file in files if PASSWORD.encode() in file.read_bytes()] == []
    known = run("--url", url, "--fix-version=4.4", "--known-failures=known.toml", *CASES, env=LOGIN)
    assert known.code == 0, known.output


def test_an_outage_is_incomplete_and_can_be_resumed(run, acceptor, tmp_path):
    requests = []

    def fail_midway(line):
        requests.extend([line] * ("35=" in line))
        if len(requests) == 12:
            (tmp_path / "down").touch()

    url, _ = acceptor(log=fail_midway, maintenance=tmp_path / "down")
    first = run("--url", url, "--retries=1", "--in-flight=4", *CASES, env=LOGIN)
    assert (first.code, first.report["counts"]["failed"], len(requests)) == (3, 0, 13), first.output
    assert "560=4" in first.output
    (tmp_path / "down").unlink()
    second = run("--url", url, "--resume", *CASES, env=LOGIN)
    assert second.code == 0, second.output
    assert len(requests) <= second.report["requests"]


def test_users_requests_and_generated_ones_are_judged(run, acceptor, tmp_path):
    url, _ = acceptor("basket-forward-keeps-letter")
    valid = fixtures.request("Commodities.Forward.Non_Standard", "2025-05")
    valid["Attributes"]["Underlying"] = {"ReferenceRate": fixtures.codes()["commodity_rates"][:2]}
    invalid = valid | {"Attributes": valid["Attributes"] | {"NotionalCurrency": "Zü"}}
    (tmp_path / "mine.jsonl").write_text(f"{json.dumps(valid)}\n{json.dumps(invalid)}\n")
    mine = run("--url", url, "--requests=mine.jsonl", env=LOGIN)
    assert (mine.code, [cause["rule"] for cause in mine.report["causes"]]) == (1, ["COM-D-05"]), mine.output
    assert "reproduce  8=FIXT.1.1|" in mine.output
    explored = run("--url", acceptor()[0], "--explore=40", env=LOGIN)
    assert (explored.code, 20 < explored.report["requests"] <= 40) == (0, True), explored.output
