import signal
import threading

import pytest

from dsb_conformance.reference import open_api
from tests.support.loopback import Raw, failing, from_api, serving

CASES = ("--allow-create", "--only=Commodities.Swap.Swap")
ANSWERED = 25


@pytest.fixture(scope="module")
def undisturbed(run_for_module):
    """The report of a run that nothing stops."""
    with serving(from_api(open_api())) as server:
        return run_for_module("--url", server.url, *CASES).report


def test_an_outage_keeps_the_results_and_can_be_resumed(run, serve, right, undisturbed):
    answered = []

    def failing_midway(seen):
        if len(answered) >= ANSWERED:
            return failing(503)
        answered.append(seen)
        return right(seen)

    server = serve(failing_midway)
    first = run("--url", server.url, "--retries=1", *CASES, "--", "-n", "2")
    assert (first.code, first.report["verdict"]) == (3, "incomplete"), first.output
    assert first.report["counts"]["passed"] > 0
    assert first.report["counts"]["failed"] == 0
    assert "503" in first.output
    assert "--resume" in first.output
    assert len(server.seen) <= ANSWERED + 8

    server.answer, before = right, len(server.seen)
    second = run("--url", server.url, "--resume", *CASES)
    assert second.code == 0, second.output
    assert second.report["cases"] == undisturbed["cases"]
    assert len(answered) + len(server.seen) - before == undisturbed["requests"]
    assert second.report["requests"] == len(server.seen)


def test_a_resumed_run_that_takes_no_case_keeps_the_journal(run, serve, right):
    server = serve(lambda seen: right(seen) if len(server.seen) < 3 else failing(401))
    assert run("--url", server.url, *CASES).code == 3
    done = run("--url", server.url, "--resume", *CASES, "--", "-k", "mistyped")
    assert (done.code, done.report["summary"]) == (3, "no case ran"), done.output
    assert (done.out / ".journal.sqlite").exists()


def test_a_killed_or_interrupted_run_repeats_only_the_call_in_flight(run, serve, right, undisturbed):
    reached, stopped = threading.Semaphore(0), threading.Semaphore(0)

    def hanging_twice(seen):
        if len(server.seen) not in (ANSWERED, 2 * ANSWERED):
            return right(seen)
        reached.release()
        stopped.acquire(timeout=120)
        return Raw()

    def stop(how, *words):
        process = run.start("--url", server.url, *words, *CASES)
        reached.acquire(timeout=120)
        process.send_signal(how)
        done = run.finish(process)
        stopped.release()
        return done

    server = serve(hanging_twice)
    assert stop(signal.SIGKILL).code == -signal.SIGKILL
    interrupted = stop(signal.SIGTERM, "--resume")
    assert (interrupted.code, interrupted.report["verdict"]) == (3, "incomplete"), interrupted.output
    assert interrupted.report["counts"]["passed"] > 0

    last = run("--url", server.url, "--resume", *CASES)
    assert last.code == 0, last.output
    assert last.report["cases"] == undisturbed["cases"]
    assert len(server.seen) == undisturbed["requests"] + 2
