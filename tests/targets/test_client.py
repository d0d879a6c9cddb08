import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import BudgetSpent, InputError, NotOffered, TargetDown
from dsb_conformance.model.wire import Call
from dsb_conformance.options import Options
from dsb_conformance.targets import open_client
from dsb_conformance.targets.journal import Journal
from tests.support.loopback import Sent, accepted, failing, in_turn


def ask(number):
    return Call.submit({"number": number}, create=False)


@pytest.fixture
def state(tmp_path):
    return tmp_path / "out" / "journal"


def in_workers(count, options, state, calls):
    def work(_):
        client = open_client(options, state, worker=True)
        try:
            return [client.send(call).body for call in calls]
        finally:
            client.close(finished=True)

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(work, range(count)))


def test_creating_needs_permission(serve, connect):
    server = serve()
    with pytest.raises(NotOffered, match="--allow-create"):
        connect(server.url).send(Call.submit({}, create=True))
    assert server.seen == []
    connect(server.url, allow_create=True).send(Call.submit({}, create=True))
    assert [seen.target for seen in server.seen] == ["/api/records"]


def test_a_step_of_a_case_is_always_sent(serve, connect):
    client = connect(serve().url)
    counts = []
    for case in (None, None, "a", "a", "b"):
        client.send(ask(1), case=case)
        counts.append(client.sent)
    assert counts == [1, 1, 2, 3, 4]


@pytest.mark.parametrize(
    ("call", "target"),
    [
        (Call("GET", "schemas", (("names", ""),)), "/api/schemas?names"),
        (Call("GET", "search", (("query", "a && é#"),)), "/api/search?query=a%20%26%26%20%C3%A9%23"),
        (Call("GET", "../file-download/isin/x"), "/file-download/isin/x"),
        (Call("GET", "records/a b?c\r\n"), "/api/records/a%20b%3Fc%0D%0A"),
    ],
)
def test_addresses(serve, connect, call, target):
    server = serve()
    connect(server.url).send(call)
    assert server.seen[0].target == target


@pytest.mark.parametrize(
    ("url", "rate", "seconds"),
    [
        ("http://127.0.0.1/api", None, 7),
        ("http://[::1]/api", None, 7),
        ("http://LOCALHOST/api", None, 7),
        ("http://127.0.0.1/api", 2, 60),
        ("http://dsb.invalid/api", None, 120),
        ("http://dsb.invalid/api", float("inf"), 7),
    ],
)
def test_the_estimate_follows_the_rate_or_else_the_suites_own_work(connect, url, rate, seconds):
    assert connect(url, rate=rate).seconds_for(120, own_work=7) == seconds


def test_the_estimate_follows_a_target_that_is_slower_than_the_rate(serve, connect):
    client = connect(serve(lambda seen: time.sleep(0.05) or accepted()).url, rate=1000)
    client.probe()
    assert client.seconds_for(100) >= 5
    assert client.seconds_for(100, own_work=7, workers=2) == 7 + client.seconds_for(100) / 2


@pytest.mark.parametrize(("status", "cause"), [(503, "maintenance"), (429, "limits the rate")])
def test_a_budget_that_the_probe_spends_gives_the_targets_fault(serve, connect, status, cause):
    server = serve(lambda seen: failing(status))
    with pytest.raises(TargetDown, match=f"{cause}.*--budget"):
        connect(server.url, budget=1).probe()
    assert len(server.seen) == 1


def test_racing_workers_send_a_call_once(serve, connect, state):
    server = serve(lambda seen: Sent(200, {"record": {"at": seen.time}}))
    controller = connect(server.url, state=state)
    first, *others = in_workers(4, Options(url=server.url), state, [ask(n) for n in range(20)])
    assert others == [first] * 3
    assert controller.sent == len(server.seen) == 20
    assert state.exists()


def test_the_rate_holds_across_workers(serve, connect, state):
    server = serve()
    connect(server.url, state=state)
    workers = [connect(server.url, state=state, worker=True, rate=20) for _ in range(3)]
    start = time.monotonic()
    for number, worker in enumerate(workers * 2):
        worker.send(ask(number))
    assert all(seen.time - start >= turn / 20 for turn, seen in enumerate(server.seen))


def test_a_pause_holds_the_other_workers_but_not_the_retry(state):
    with closing(Journal.start(state)._db), closing((other := Journal.join(state))._db):
        other.hold(100)
        assert other.take_turn(0, None) > 50
        assert other.take_turn(0, None, retry=True) == 0


def test_a_dead_worker_s_claim_lapses():
    journal = Journal.start()
    assert [journal.claim(b"k", seconds) for seconds in (-1, 100, 100)] == [True, True, False]


def test_the_budget_is_shared_and_replies_in_hand_are_free(serve, connect, state):
    server = serve()
    first = connect(server.url, state=state, budget=2)
    second = connect(server.url, state=state, budget=2, worker=True)
    first.send(ask(1))
    second.send(ask(2))
    for client in (first, second):
        with pytest.raises(BudgetSpent):
            client.send(ask(3))
        assert client.send(ask(1)).status == 200
    assert len(server.seen) == 2


def test_when_one_worker_gives_up_all_stop(serve, connect, state):
    server = serve(in_turn(failing(401), accepted()))
    first, second = connect(server.url, state=state), connect(server.url, state=state, worker=True)
    for number, client in enumerate((first, second)):
        with pytest.raises(TargetDown, match="401"):
            client.send(ask(number))
    assert len(server.seen) == 1


def test_each_worker_has_its_own_reference_yet_a_call_counts_once(connect, state):
    create = Call.submit(fixtures.request("Commodities.Swap.Swap", "2025-05"), create=True)
    clients = [connect(state=state), connect(state=state, worker=True)]
    for client in clients:
        isin = client.send(create).record["ISIN"]["ISIN"]
        assert client.send(Call("GET", f"records/{isin}")).status == 200
    assert [client.sent for client in clients] == [2, 2]


def test_the_budget_holds_in_process(connect):
    client = connect(budget=1)
    client.send(ask(1))
    for _ in range(2):
        with pytest.raises(BudgetSpent):
            client.send(ask(2))
    assert client.sent == 1


def test_a_resumed_run_repeats_no_call(serve, connect, state):
    def sitting(client):
        client.probe()
        steps = [client.send(ask(1), case="a").status for _ in range(2)]
        return [*steps, client.send(ask(2)).status]

    server = serve(in_turn(accepted(), failing(400), accepted(), failing(401), accepted()))
    first = connect(server.url, state=state)
    with pytest.raises(TargetDown):
        sitting(first)
    first.close(finished=False)
    second = connect(server.url, state=state, resume=True)
    assert sitting(second) == [400, 200, 200]
    second.close(finished=True)
    assert second.sent == len(server.seen) == 5
    assert list(state.parent.iterdir()) == []


def test_without_resume_a_run_starts_afresh(serve, connect, state):
    server = serve()
    for _ in range(2):
        client = connect(server.url, state=state)
        client.send(ask(1))
        client.close(finished=False)
    assert (client.sent, len(server.seen)) == (1, 2)


@pytest.mark.parametrize("change", [{"edition": "2026-07"}, {"url": "http://127.0.0.1:2/api"}])
def test_only_the_same_run_can_be_resumed(connect, state, change):
    same = {"url": "http://127.0.0.1:1/api", "state": state}
    connect(**same).close(finished=False)
    with pytest.raises(InputError, match=r"tested http://127\.0\.0\.1:1/api as edition 2025-05, not"):
        connect(**same | change, resume=True)
    assert connect(**same, resume=True).sent == 0


def test_a_missing_foreign_or_newer_journal_is_refused_untouched(connect, state):
    url = "http://127.0.0.1:1/api"
    with pytest.raises(InputError, match="no unfinished run in"):
        connect(url, state=state, resume=True)
    connect(url, state=state).close(finished=False)
    with closing(sqlite3.connect(state)) as newer:
        newer.execute("PRAGMA user_version = 2")
    for content in (state.read_bytes(), b"not a database" * 20):
        state.write_bytes(content)
        with pytest.raises(InputError, match="cannot be resumed"):
            connect(url, state=state, resume=True)
        assert state.read_bytes() == content


def test_a_journal_that_cannot_be_written(connect, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot write the run's journal"):
        connect("http://127.0.0.1:1/api", state=tmp_path / "file" / "journal")
