import re

import openpyxl

from dsb_conformance.reference import open_api
from tests.support.loopback import from_api

CASES = ("--allow-create", "--only=Commodities.Swap.Swap", "--only=Commodities.Option.Swaption")
TWO = ("--", "-n", "2")


def contents(out):
    """The reports, without the times at which the service made its records."""
    texts = {name: (out / name).read_text("utf-8") for name in ("report.json", "report.html", "junit.xml")}
    workbook = openpyxl.load_workbook(out / "results.xlsx")
    texts["results.xlsx"] = repr([(sheet.title, list(sheet.values)) for sheet in workbook])
    return {name: re.sub(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d", "", text) for name, text in texts.items()}


def wrong_service():
    right = from_api(open_api())

    def answer(seen):
        reply = right(seen)
        reply.body = reply.body.replace(b'"STJ', b'"STK')
        return reply

    return answer


def test_the_reports_on_an_endpoint_are_the_same_with_two_workers(run, serve):
    server = serve(wrong_service())
    alone = run("--url", server.url, *CASES, out="alone")
    server.answer = wrong_service()
    together = run("--url", server.url, *CASES, *TWO, out="together")
    assert (alone.code, together.code) == (1, 1), together.output
    assert together.report == alone.report
    assert contents(together.out) == contents(alone.out)
    assert len(server.seen) == 2 * alone.report["requests"]


def test_the_reports_on_the_reference_are_the_same_with_two_workers(run):
    alone, together = run(*CASES, out="alone"), run(*CASES, *TWO, out="together")
    assert (alone.code, together.code) == (0, 0), together.output
    assert together.report == alone.report
    assert "bringing up nodes" not in together.output


def test_rate_and_budget_hold_across_workers(run, serve, right):
    budget = 20
    server = serve(right)
    done = run("--url", server.url, "--rate=10/s", f"--budget={budget}", *CASES, *TWO)
    assert done.code == 0, done.output
    assert re.search(r"about \d+ calls, about \d+ s", done.output)
    assert budget // 2 < len(server.seen) == done.report["requests"] <= budget
    # The probe comes long before the workers start. Two unpaced workers would take half this time.
    times = sorted(seen.time for seen in server.seen[1:])
    assert times[-1] - times[0] > 0.7 * (len(times) - 1) / 10
