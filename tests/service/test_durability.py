"""What a database holds after races, a kill and a full disk, through the real server."""

import socket
import sqlite3
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from itertools import count

import httpx
import pytest

from dsb_reference.service.store import Store
from tests.support.serve import serve, serve_process
from tests.support.swaps import swap

CLIENTS = 16


def connect(url):
    return httpx.Client(base_url=url, timeout=60, verify=False)


def assert_whole(path, answered):
    with closing(Store(path)) as store:
        assert [store.get(record["ISIN"]["ISIN"]) for record in answered] == answered
        indexed, records = store.search('"/"', 0, 10**6)
        assert indexed == len(records) == len(store)
        parents = {record["ISIN"]["Parents"]["UPI"] for record in records if "ISIN" in record}
        assert parents == {record["Identifier"]["UPI"] for record in records if "Identifier" in record}
    with closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    return records


@pytest.mark.parametrize("workers", [1, 2])
def test_racing_clients_get_one_isin_and_one_parent(tmp_path, workers):
    requests = [
        swap(DeliveryType=delivery, ReturnorPayoutTrigger=trigger, ReferenceRate=rate)
        for delivery in ("CASH", "PHYS", "OPTL")
        for trigger in ("Total Return", "Contract for Difference (CFD)")
        for rate in ("GOLD-COMEX", "SILVER-COMEX")
    ]
    gun = threading.Barrier(CLIENTS, timeout=60)

    def race(_):
        records = []
        with connect(url) as client:
            for request in requests:
                gun.wait()
                # A new connection each time, so that the clients spread over the workers.
                reply = client.post("records", json={"record": request}, headers={"Connection": "close"})
                records.append(reply.json().get("record", reply.text))
        return records

    with serve("--db", tmp_path / "db", "--workers", workers) as url, ThreadPoolExecutor(CLIENTS) as pool:
        first, *others = pool.map(race, range(CLIENTS))
    assert all(other == first for other in others)
    assert [path.name for path in tmp_path.iterdir()] == ["db"]
    assert len(assert_whole(tmp_path / "db", first)) == 2 * len(requests)


def test_every_answered_record_outlives_a_kill(tmp_path):
    answered, numbers = [], count(1)

    def create_until_killed(_):
        with connect(url) as client, suppress(httpx.TransportError):
            while True:
                answered.append(client.post("records", json={"record": swap(next(numbers))}).json()["record"])
                if len(answered) >= 100:
                    process.kill()

    with serve_process("--db", tmp_path / "db") as (process, url), ThreadPoolExecutor(4) as pool:
        list(pool.map(create_until_killed, range(4)))
    assert len(answered) >= 100
    assert (tmp_path / "db-wal").stat().st_size > 0
    assert_whole(tmp_path / "db", answered)


def test_workers_end_with_a_killed_parent(tmp_path):
    with serve_process("--db", tmp_path / "db", "--workers", 2) as (process, url), connect(url) as client:
        assert client.get("search?query=*").status_code == 200
        process.kill()
        process.wait()
        with pytest.raises(ConnectionError):
            for _ in range(600):
                socket.create_connection(("127.0.0.1", httpx.URL(url).port)).close()
                time.sleep(0.1)


@pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit")
def test_a_disk_that_takes_no_more_is_a_507_until_there_is_room(tmp_path):
    import resource

    answered = []
    with serve_process("--db", tmp_path / "db") as (process, url), connect(url) as client:
        usual = resource.prlimit(process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (300_000, usual[1]))
        for number in range(1, 200):
            reply = client.post("records", json={"record": swap(number)})
            if reply.status_code != 200:
                break
            answered.append(reply.json()["record"])
        assert answered
        assert reply.status_code == 507
        assert "full" in reply.json()["message"]
        assert client.get("search?query=*").json()["totalResults"] == len(answered) + 1
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, usual)
        answered.append(client.post("records", json={"record": swap(number)}).json()["record"])
    assert len(assert_whole(tmp_path / "db", answered)) == len(answered) + 1
