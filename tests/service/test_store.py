import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from dsb_reference.engine import Engine
from dsb_reference.service import database
from dsb_reference.service.api import Api
from dsb_reference.service.store import Store, StoreError
from tests.support.swaps import swap


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def newer(path):
    Store(path).close()
    run_sql(path, "PRAGMA user_version = 2")


NOT_OURS = {
    "newer": (newer, "format is 2"),
    "foreign": (lambda path: run_sql(path, "CREATE TABLE records (a)"), "not a database of"),
    "foreign with a log": (
        lambda path: run_sql(path, "PRAGMA journal_mode = WAL; PRAGMA user_version = 1; CREATE TABLE t (a)"),
        "not a database of",
    ),
    "text": (lambda path: path.write_text("my notes\n" * 100), "not a database of"),
    "one byte": (lambda path: path.write_text("x"), "not a database of"),
}


@pytest.mark.parametrize("read_only", [False, True])
@pytest.mark.parametrize("kind", NOT_OURS)
def test_a_file_that_is_not_ours_is_refused_untouched(tmp_path, kind, read_only):
    def folder():
        return {path.name: (path.read_bytes(), path.stat().st_mtime_ns) for path in tmp_path.iterdir()}

    make, cause = NOT_OURS[kind]
    make(tmp_path / "db")
    before = folder()
    with pytest.raises(StoreError, match=cause):
        Store(tmp_path / "db", read_only=read_only)
    assert folder() == before


def test_a_wrong_path_is_named(tmp_path):
    with pytest.raises(StoreError, match="folder, not a file"):
        Store(tmp_path)
    with pytest.raises(StoreError, match="does not exist"):
        Store(tmp_path / "missing" / "db")
    with pytest.raises(StoreError, match="no such file"):
        Store(tmp_path / "db", read_only=True)
    assert not list(tmp_path.iterdir())


def test_a_database_keeps_to_its_edition(tmp_path, caller_of):
    caller_of(tmp_path / "db")
    with closing(Store(tmp_path / "db")) as store, pytest.raises(StoreError, match="--edition 2025-05"):
        Api(Engine("2026-07"), store)


def test_a_reader_sees_a_running_service_and_cannot_write(tmp_path, caller_of):
    path = tmp_path / "a ?#% b.db"
    record = caller_of(path).create(swap())
    with closing(Store(path, read_only=True)) as store:
        assert (store.get(record["ISIN"]["ISIN"]), store.edition) == (record, "2025-05")
        with pytest.raises(StoreError, match="may not be written"):
            store.add("key", "EZ", record, level="ISIN", day="20250101")


def test_a_database_of_format_1_still_works(tmp_path, caller_of):
    """format-1.sql stands for users' files, so it must never be regenerated."""
    run_sql(tmp_path / "db", Path(__file__).with_name("format-1.sql").read_text())
    caller = caller_of(tmp_path / "db")
    old = caller.get("records/EZQSND7GD0M2")["record"]
    assert old["ISIN"]["LastUpdateDateTime"] == "2025-06-02T09:30:00"
    assert caller.create(caller.api.engine.request_of(old)) == old
    assert caller.get("search", query="NYMEX AND /Attributes/NotionalCurrency:EUR")["records"] == [old]
    file = "/file-download/isin/20250602/Commodities/Commodities-20250602.records"
    assert b"EZQSND7GD0M2" in caller.api.handle("GET", file, [], b"").body
    assert caller.create(swap(2))["ISIN"]["Parents"] == old["ISIN"]["Parents"]
    assert len(caller.api.store) == 3


def test_a_locked_database_is_a_503_and_can_still_be_read(tmp_path, caller_of, monkeypatch):
    monkeypatch.setattr(database, "LOCK_WAIT_SECONDS", 0.05)
    caller = caller_of(tmp_path / "db")
    record = caller.create(swap(1))
    with closing(sqlite3.connect(tmp_path / "db")) as other:
        other.execute("BEGIN EXCLUSIVE")
        reply = caller.post({"record": swap(2)})
        assert reply["responseCode"] == 503
        assert "locked" in reply["message"]
        assert caller.create(swap(1)) == record
    assert len(caller.api.store) == 2
    assert caller.post({"record": swap(2)})["responseCode"] == 200


def test_a_parent_is_not_kept_when_its_isin_cannot_be(tmp_path, caller_of):
    class Cramped(Api):
        def allocate(self, instrument, key):
            if instrument.level == "ISIN":
                assert len(self.store) == 1
                self.store._run("PRAGMA max_page_count = 1")
                self.store._run("INSERT INTO settings VALUES ('filler', zeroblob(100000))")
            return super().allocate(instrument, key)

    caller = caller_of(tmp_path / "db", Cramped)
    reply = caller.post({"record": swap()})
    assert reply["responseCode"] == 507
    assert "full" in reply["message"]
    assert (len(caller.api.store), caller.get("search", query="*")["totalResults"]) == (0, 0)


def test_threads_share_a_store_in_memory(caller):
    with ThreadPoolExecutor(16) as pool:
        records = list(pool.map(lambda turn: caller.create(swap(1 + turn // 16)), range(160)))
    assert len({record["ISIN"]["ISIN"] for record in records}) == 10
    assert len(caller.api.store) == 11
