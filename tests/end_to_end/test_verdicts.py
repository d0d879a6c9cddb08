import gzip
import itertools
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from dsb_conformance.model import wire
from dsb_conformance.model.locations import ROOT
from dsb_conformance.reference import open_api
from tests.support.loopback import Sent, dead_port, failing, from_api

SWAPS = "--only=Commodities.Swap.Swap"


def respelt(value, key=""):
    if isinstance(value, dict):
        return {name: respelt(value[name], name) for name in reversed(value)}
    return float(value) if (key, value) == ("PriceMultiplier", 1) else value


def with_quirks(right):
    calls = itertools.count()

    def answer(seen):
        if next(calls) % 40 == 0:
            return failing(429)
        if seen.path.endswith("/search"):
            return Sent(404, b"<html>Not found</html>")
        reply = right(seen)
        if seen.path.startswith("/api/"):
            envelope = respelt(wire.loads(reply.body)) | {"servedBy": "node 7"}
            if reply.status == 400 and "Error:" not in envelope["message"]:
                envelope["message"] = "That does not fit our schema."
            reply.body = wire.dumps(envelope)
        return Sent(reply.status, gzip.compress(reply.body), {"Content-Encoding": "gzip"})

    return answer


def with_a_wrong_letter(right):
    def answer(seen):
        reply = right(seen)
        reply.body = re.sub(rb'("ClassificationType": ?"ST)J', rb"\1K", reply.body)
        return reply

    return answer


def test_a_right_service_with_harmless_quirks_conforms(run, serve, right):
    server = serve(with_quirks(right))
    done = run("--url", server.url, "--allow-create", SWAPS, "--only=API-*")
    assert (done.code, done.report["verdict"]) == (0, "conforms"), done.output
    assert done.report["requests"] == len(server.seen) > 40
    assert "not-offered" in [each["kind"] for each in done.report["left_out"]]
    assert not list(done.out.glob(".journal*"))


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
def test_one_wrong_letter_fails_and_the_report_leads_to_it(run, serve, right):
    server = serve(with_a_wrong_letter(right))
    done = run("--url", server.url, SWAPS)
    assert (done.code, done.report["verdict"]) == (1, "does-not-conform"), done.output
    cause = done.report["causes"][0]
    assert cause["subject"] == "Derived.ClassificationType"
    assert (cause["expected"][:3], cause["actual"][:3]) == ("STJ", "STK")
    assert "letter 3" in cause["hint"]
    assert all(text in done.output for text in (cause["rule"], cause["actual"], cause["place"]["file"]))
    again = subprocess.run(
        ["sh", "-c", f"no_proxy=127.0.0.1 {cause['curl']}"], capture_output=True, check=True
    )
    assert json.loads(again.stdout)["record"]["Derived"]["ClassificationType"] == cause["actual"]


@pytest.mark.parametrize(("status", "cause", "calls"), [(401, "DSB_PASSWORD", 1), (503, "maintenance", 3)])
def test_a_target_that_refuses_the_probe_is_incomplete(run, serve, status, cause, calls):
    server = serve(lambda seen: failing(status))
    done = run("--url", server.url)
    assert (done.code, done.report["verdict"], len(server.seen)) == (3, "incomplete", calls)
    assert cause in done.output


def test_one_wrong_letter_is_one_cause_and_one_known_failure(run):
    only = "--only=DSB-1609/underlier-counts"
    done = run("--fault=basket-forward-keeps-letter", only, "--write-known-failures=known.toml")
    [cause] = done.report["causes"]
    # The asset type that the letter spells is the same fault, so the judge tells of the letter alone.
    assert (cause["rule"], cause["subject"]) == ("COM-D-05", "Derived.ClassificationType")
    assert cause["hint"].startswith("letter 3: Basket, not ")
    assert "also" not in cause
    assert done.output.splitlines()[-3:] == [
        "",
        f"Reports: {Path('out', 'report.html')}, and the other formats beside it",
        "Wrote 1 known failure to known.toml; give it its reason.",
    ]


def test_the_estimate_for_loopback_counts_the_suites_own_work(run, serve, right):
    process = run.start("--url", serve(right).url, "--only=DSB-1609")
    with process:
        announced = process.stdout.readline()
        process.kill()
    cases, seconds = map(int, re.search(r"(\d+) cases, about \d+ calls, about (\d+) ", announced).groups())
    assert seconds > cases / 100 or " min" in announced


def test_a_closed_port_is_incomplete(run):
    with dead_port() as url:
        done = run("--url", url, "--write-known-failures=known.toml")
    assert "Did not write known.toml" in done.output
    assert (done.code, done.report["verdict"]) == (3, "incomplete")
    assert "nothing listens there" in done.output


def test_under_pytest_a_targets_text_need_not_fit_the_terminal(serve):
    server = serve(lambda seen: Sent(401, {"responseCode": 401, "message": "拒否"}))
    words = [sys.executable, "-m", "pytest", "features", f"--dsb-url={server.url}"]
    done = subprocess.run(words, cwd=ROOT, env={"PYTHONIOENCODING": "ascii"}, capture_output=True, text=True)
    assert done.returncode == 3, done.stderr
    assert r"\u62d2\u5426" in done.stdout


def test_a_wrong_definitions_folder_is_wrong_usage_and_sends_nothing(run, serve, right):
    server = serve(right)
    done = run("--url", server.url, "--definitions=nowhere")
    assert (done.code, done.output, server.seen) == (2, "error: nowhere: no such folder\n", [])


def test_without_permission_the_store_stays_empty(run, serve):
    api = open_api()
    server = serve(from_api(api))

    def stored():
        return json.loads(api.handle("GET", "/api/search", [("query", "Commodities")], b"").body)[
            "totalResults"
        ]

    only = ("--only=API-*", "--only=ID-*", "--only=Commodities.Option.Swaption")
    done = run("--url", server.url, *only)
    assert done.code == 0, done.output
    assert {seen.target for seen in server.seen if seen.method == "POST"} == {"/api/records?create=false"}
    assert stored() == 0
    assert "--allow-create" in done.output
    api.handle("POST", "/api/records", [], server.seen[0].body)
    assert stored() > 0


def test_garbage_is_judged_without_a_traceback(run, serve, right):
    garbage = itertools.cycle(
        [
            b"<html><script>alert(1)</script>",
            b"",
            b"\xff\x00\x1b[2J",
            b"[" * 50_000,
            b'{"record": [], "responseCode": "200"}',
            b'{"record": {"Header": 7, "Attributes": [], "Derived": {"ClassificationType": {}}, "ISIN": 0}}',
            b'{"record": {"Derived": {"ClassificationType": "=1+1\\u0000\\u001b", "FullName": 1e999}}}',
        ]
    )
    replies = {}

    def answer(seen):
        if seen.call == server.seen[0].call:
            return right(seen)
        if seen.call not in replies:
            replies[seen.call] = next(garbage)
        return Sent(200, replies[seen.call])

    server = serve(answer)
    done = run("--url", server.url, "--allow-create", "--retries=0", SWAPS, "--only=API-*")
    assert (done.code, done.report["verdict"]) == (1, "does-not-conform"), done.output
    assert "\x1b" not in done.output


def test_the_manual_s_adapter_conforms(run, tmp_path):
    page = (ROOT / "docs" / "testing-your-service.md").read_text(encoding="utf-8")
    (tmp_path / "my_adapter.py").write_text(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1])
    done = run("--target=my_adapter:answer", "--strict", SWAPS, "--only=API-*")
    assert done.code == 0, done.output
    assert done.report["counts"]["passed"] > 20
    assert "not-offered" in [each["kind"] for each in done.report["left_out"]]
