"""--requests and --explore through the command: resuming, known failures and the reports."""

import json
from xml.etree import ElementTree

from dsb_conformance.model import fixtures
from dsb_conformance.reference import open_api
from tests.support.loopback import failing, from_api

FAULT, RULE = "full-name-lacks-sub-product", "COM-D-10a"


def test_own_requests_resume_after_an_outage_and_point_to_their_lines(run, serve):
    requests = [
        fixtures.request(f"Commodities.{kind}.{kind}", "2025-05") for kind in ["Swap"] * 5 + ["Forward"]
    ]
    for number, request in enumerate(requests, 2):
        request["Attributes"]["PriceMultiplier"] = number
    (run.folder / "day.jsonl").write_text("\n".join(map(json.dumps, requests)))
    (run.folder / "dsb.toml").write_text('requests = ["day.jsonl"]\nretries = 0\n')
    faulty = from_api(open_api(fault=FAULT))
    server = serve(lambda seen: faulty(seen) if len(server.seen) < 5 else failing(503))
    words = "--url", server.url, "--settings", "dsb.toml"
    assert (cut := run(*words)).code == 3, cut.output

    server.answer, server.seen[:] = faulty, []
    done = run(*words, "--resume")
    assert done.code == 1, done.output
    assert [json.loads(seen.body)["record"] for seen in server.seen] == requests[3:]
    assert {tuple(seen.query) for seen in server.seen} == {(("create", "false"),)}
    assert done.report["traffic"].startswith("6 read: 1 failed, 5 passed")
    assert [cause["place"] for cause in done.report["causes"]] == [
        {"file": "day.jsonl", "sheet": "", "row": 6}
    ]
    assert "request    day.jsonl, line 6" in done.output
    assert "day.jsonl, line 6" in (done.out / "report.html").read_text(encoding="utf-8")
    [failure] = ElementTree.parse(done.out / "junit.xml").iterfind(".//testcase[failure]")
    assert "requests-day-6" in failure.get("name")


def test_exploring_keeps_to_its_calls_and_takes_known_failures(run):
    (run.folder / "known.toml").write_text(f'format = 1\n[[failure]]\nrule = "{RULE}"\nreason = "later"\n')
    words = "--fault", FAULT, "--offers", "Commodities.Forward.Forward.*", "--known-failures", "known.toml"
    done = run("--explore", "120", *words)
    assert (done.code, done.report["requests"]) == (0, 120), done.output
    [cause] = done.report["causes"]
    assert (cause["rule"], cause["outcome"]) == (RULE, "known-failure")
    assert cause["row_to_paste"].startswith("case\trule")
