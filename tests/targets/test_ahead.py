import threading
import time
from contextlib import closing, suppress

import pytest

from dsb_conformance.model.errors import BudgetSpent, TargetDown
from dsb_conformance.model.wire import Call
from dsb_conformance.targets.ahead import Ahead, Foreseen
from tests.support.loopback import Sent, accepted, failing

KNOWN = {"T": True, "refused": False}


def call(text):
    return Call.submit({"n": text}, create=False)


def plain(count):
    return {f"c{n}": Foreseen(((call(n), 200),), ("T",)) for n in range(count)}


def run(client, coming):
    """Sends the calls as their cases would, and gives the cases that got their replies."""
    done = []
    with closing(Ahead(client, coming, {"T": True})) as ahead, suppress(BudgetSpent, TargetDown):
        for case, foreseen in coming.items():
            ahead.reach(case)
            for each, _ in foreseen.calls:
                client.send(each)
            done.append(case)
    return done


def sent_ahead(server, client, coming, has_template=KNOWN):
    """The bodies that go out while the first case has its turn."""
    ahead = Ahead(client, coming, has_template)
    ahead.reach(next(iter(coming)))
    ahead.drain(20)
    return {seen.body for seen in server.seen}


def test_that_many_calls_are_in_flight_and_no_more(serve, connect):
    four, room = threading.Barrier(4), threading.Semaphore(4)

    def answer(seen):
        if not room.acquire(blocking=False):
            return failing(401)
        if len(server.seen) <= 4:
            four.wait(20)
        room.release()
        return accepted()

    server = serve(answer)
    client = connect(server.url, in_flight=4)
    assert len(run(client, plain(60))) == 60
    assert client.sent == len(server.seen) == 60


def test_no_call_goes_ahead_past_the_window(serve, connect):
    server = serve()
    assert sent_ahead(server, connect(server.url, in_flight=2), plain(30)) == {call(n).body for n in range(8)}


def test_no_call_goes_ahead_of_a_case_that_creates(serve, connect):
    server = serve()
    coming = plain(5) | {"c2": Foreseen(creates=True)}
    assert sent_ahead(server, connect(server.url, in_flight=2), coming) == {call(0).body, call(1).body}


@pytest.mark.parametrize("template", ["refused", "not tried yet"])
def test_no_call_goes_ahead_for_a_template_that_the_target_may_lack(serve, connect, template):
    server = serve()
    coming = plain(2) | {"c0": Foreseen(((call(0), 200),), ("T", template))}
    assert sent_ahead(server, connect(server.url, in_flight=2), coming) == {call(1).body}


def test_no_drawn_request_goes_ahead_once_the_target_lacks_any_template(serve, connect):
    server = serve()
    coming = plain(2) | {"c0": Foreseen(((call(0), 200),), draws=True)}
    assert sent_ahead(server, connect(server.url, in_flight=2), coming) == {call(1).body}


def test_after_an_unexpected_reply_the_case_decides_on_its_other_calls(serve, connect):
    server = serve(lambda seen: failing(400))
    coming = {"c": Foreseen(((call(0), 400), (call(1), 200), (call(2), 400)))}
    assert sent_ahead(server, connect(server.url, in_flight=2), coming) == {call(0).body, call(1).body}


def test_a_property_goes_ahead_only_while_the_attributes_are_the_expected_ones(serve, connect):
    server = serve(lambda seen: Sent(200, {"record": {"Attributes": {"a": 1}}}))
    calls = ((call(0), b'{"a":1}'), (call(1), b'{"a":2}'), (call(2), b'{"a":1}'))
    coming = {"c": Foreseen(calls, draws=True)}
    assert sent_ahead(server, connect(server.url, in_flight=2), coming, {}) == {call(0).body, call(1).body}


def test_a_budget_goes_to_the_earliest_cases(serve, connect):
    server = serve()
    assert run(connect(server.url, in_flight=2, budget=25), plain(60)) == list(plain(25))
    assert {seen.body for seen in server.seen} == {call(n).body for n in range(25)}


def test_the_rate_holds_across_threads(serve, connect):
    server = serve()
    start = time.monotonic()
    run(connect(server.url, in_flight=8, rate=50), plain(11))
    assert time.monotonic() - start >= 10 / 50


def test_an_outage_ends_the_run_and_resuming_repeats_no_answered_call(serve, connect, tmp_path, pauses):
    answered = []

    def answer(seen):
        if is_down and len(answered) >= 10:
            return failing(503)
        answered.append(seen.body)
        return accepted()

    is_down, server = True, serve(answer)
    client = connect(server.url, state=tmp_path / "j", in_flight=4)
    assert len(run(client, plain(100))) < 100
    assert "maintenance" in client.down
    assert len(server.seen) <= len(answered) + 5 * 6
    client.close(finished=False)
    is_down = False
    assert len(run(connect(server.url, state=tmp_path / "j", in_flight=4, resume=True), plain(100))) == 100
    assert sorted(answered) == sorted(call(n).body for n in range(100))


def test_a_target_in_process_gets_one_call_at_a_time(connect):
    assert connect(in_flight=8).in_flight == 1
