import signal
import threading

import pytest

from dsb_conformance.reference import open_api
from tests.support.loopback import Raw, failing, from_api

CASES = ("--allow-create", "--only=Commodities.Swap.Swap")
ANSWERED = 25


@pytest.fixture(scope="module")
def known():
    """What an undisturbed run sends and finds, once the first test has needed it."""
    return {}


@pytest.fixture
def undisturbed(known, run, serve):
    if not known:
        server = serve(from_api(open_api()))
        known.update(
            cases=run("--url", server.url, *CASES, out="whole").report["cases"], calls=len(server.seen)
        )
    return known


@pytest.mark.parametrize("workers", [(), ("--", "-n", "2")], ids=["alone", "two workers"])
def test_an_outage_keeps_the_results_and_can_be_resumed(run, serve, right, undisturbed, workers):
    answered = []

    def failing_midway(seen):
        if len(answered) >= ANSWERED:
            return failing(503)
        answered.append(seen)
        return right(seen)

    server = serve(failing_midway)
    first = run("--url", server.url, "--retries=1", *CASES, *workers)
    assert (first.code, first.report["verdict"]) == (3, "incomplete"), first.output
    assert first.report["counts"]["passed"] > 0
    assert first.report["counts"]["failed"] == 0
    assert "503" in first.output
    assert "--resume" in first.output
    assert len(server.seen) <= ANSWERED + 8

    server.answer, before = right, len(server.seen)
    second = run("--url", server.url, "--resume", *CASES, *workers)
    assert second.code == 0, second.output
    assert second.report["cases"] == undisturbed["cases"]
    assert len(answered) + len(server.seen) - before == undisturbed["calls"]
    assert second.report["requests"] == len(server.seen)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL], ids=lambda stop: stop.name)
def test_an_interrupted_run_repeats_only_the_call_in_flight(run, serve, right, undisturbed, stop):
    reached, stopped = threading.Event(), threading.Event()

    def hanging_once(seen):
        if len(server.seen) != ANSWERED + 1:
            return right(seen)
        reached.set()
        stopped.wait(120)
        return Raw()

    server = serve(hanging_once)
    process = run.start("--url", server.url, *CASES)
    reached.wait(120)
    process.send_signal(stop)
    first = run.finish(process)
    stopped.set()
    if stop == signal.SIGINT:
        assert (first.code, first.report["verdict"]) == (3, "incomplete"), first.output
        assert first.report["counts"]["passed"] > 0

    second = run("--url", server.url, "--resume", *CASES)
    assert second.code == 0, second.output
    assert second.report["cases"] == undisturbed["cases"]
    assert len(server.seen) == undisturbed["calls"] + 1
