"""A run's journal: the replies so far, the count of calls and the pace, shared by workers and threads.

It is a SQLite file that holds no secret, and it outlives an unfinished run for the sake of --resume.
"""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from threading import Lock
from typing import Any, NamedTuple

from dsb_conformance.model.errors import BudgetSpent, InputError, TargetDown
from dsb_conformance.model.wire import Reply

FORMAT = 1
_APPLICATION = int.from_bytes(b"DSBj")
_TABLES = f"""
    PRAGMA application_id = {_APPLICATION};
    PRAGMA user_version = {FORMAT};
    CREATE TABLE run (
        target TEXT, edition TEXT, sent INTEGER DEFAULT 0, down TEXT DEFAULT '', login TEXT DEFAULT '',
        next_turn REAL DEFAULT 0, held_until REAL DEFAULT 0
    );
    CREATE TABLE calls (key BLOB PRIMARY KEY, claimed_until REAL, status INTEGER, body BLOB);
"""


class State(NamedTuple):
    sent: int
    down: str
    """Why the target was given up."""
    login: str
    """The form of login that the probe found to work."""


class _Done(NamedTuple):
    row: Any
    changed: bool


class Journal:
    def __init__(self, path: Path | None, *, owner: bool) -> None:
        self._path = path
        self._owner = owner
        self._lock = Lock()
        self._db = sqlite3.connect(
            path or ":memory:", timeout=60, isolation_level=None, check_same_thread=False
        )
        self._db.execute("PRAGMA synchronous = OFF")

    @classmethod
    def start(cls, path: Path | None = None, target: str = "", edition: str = "") -> "Journal":
        with _opening(path, "cannot write the run's journal"):
            if path:
                path.parent.mkdir(parents=True, exist_ok=True)
                _remove(path)
            journal = cls(path, owner=True)
            journal._db.executescript("PRAGMA journal_mode = WAL;" + _TABLES)
            journal._db.execute("INSERT INTO run (target, edition) VALUES (?, ?)", (target, edition))
        return journal

    @classmethod
    def join(cls, path: Path) -> "Journal":
        with _opening(path, "cannot open the run's journal"):
            return cls(path, owner=False)

    @classmethod
    def resume(cls, path: Path | None, target: str, edition: str) -> "Journal":
        if not path or not path.is_file():
            where = f"in {path.parent}" if path else "without --out"
            raise InputError("--resume", f"there is no unfinished run {where}")
        with _opening(path, "cannot be resumed; leave out --resume to start afresh"):
            journal = cls(path, owner=True)
            try:
                journal._check(target, edition)
            except BaseException:
                journal._db.close()
                raise
            journal._db.execute("DELETE FROM calls WHERE claimed_until IS NOT NULL")
            journal._db.execute("UPDATE run SET down = '', next_turn = 0, held_until = 0")
        return journal

    def _check(self, target: str, edition: str) -> None:
        marks = [
            self._db.execute(f"PRAGMA {name}").fetchone()[0] for name in ("application_id", "user_version")
        ]
        if marks != [_APPLICATION, FORMAT]:
            raise sqlite3.DatabaseError(f"not a journal of format {FORMAT}")
        was = self._db.execute("SELECT target, edition FROM run").fetchone() or ("nothing", "none")
        if was != (target, edition):
            raise InputError(
                "--resume",
                f"the unfinished run tested {was[0]} as edition {was[1]}, not {target} as edition {edition}; "
                "name the same, or leave out --resume to start afresh",
            )

    def _sql(self, statement: str, *values: object) -> _Done:
        try:
            with self._lock, closing(self._db.execute(statement, values)) as cursor:
                return _Done(cursor.fetchone(), cursor.rowcount > 0)
        except (
            sqlite3.OperationalError,
            sqlite3.ProgrammingError,
        ) as error:
            # The second is for a thread whose reply comes after the journal was closed.
            raise TargetDown(f"the run's journal {self._path} cannot be kept: {error}") from None

    def state(self) -> State:
        return State(*self._sql("SELECT sent, down, login FROM run").row)

    def give_up(self, cause: str) -> None:
        self._sql("UPDATE run SET down = ? WHERE down = ''", cause.encode(errors="replace").decode())

    def keep_login(self, form: str) -> None:
        self._sql("UPDATE run SET login = ?", form)

    def reply(self, key: bytes) -> Reply | None:
        row = self._sql("SELECT status, body FROM calls WHERE key = ? AND status NOT NULL", key).row
        return Reply(*row) if row else None

    def claim(self, key: bytes, seconds: float) -> bool:
        """Whether this worker is the one to send the call. The claim lapses in case the worker dies."""
        now = time.time()
        statement = """INSERT INTO calls (key, claimed_until) VALUES (?1, ?2) ON CONFLICT (key)
            DO UPDATE SET claimed_until = ?2 WHERE status IS NULL AND coalesce(claimed_until, 0) < ?3"""
        return self._sql(statement, key, now + seconds, now).changed

    def renew(self, key: bytes, seconds: float) -> None:
        statement = "UPDATE calls SET claimed_until = ? WHERE key = ? AND status IS NULL"
        self._sql(statement, time.time() + seconds, key)

    def release(self, key: bytes) -> None:
        self._sql("DELETE FROM calls WHERE key = ? AND status IS NULL", key)

    def keep(self, key: bytes, reply: Reply) -> None:
        self._sql("REPLACE INTO calls (key, status, body) VALUES (?, ?, ?)", key, reply.status, reply.body)

    def is_new(self, key: bytes) -> bool:
        """Note a call whose reply is not kept, and say whether no worker had made it before."""
        return self._sql("INSERT OR IGNORE INTO calls (key) VALUES (?)", key).changed

    def hold(self, seconds: float) -> None:
        """Keep every worker from starting a new call for a while."""
        self._sql("UPDATE run SET held_until = max(held_until, ?)", time.time() + seconds)

    def take_turn(self, interval: float, budget: int | None, *, retry: bool = False) -> float:
        """Count one call and return 0, or else return how long to wait before asking again."""
        now = time.time()
        statement = """UPDATE run SET sent = sent + 1, next_turn = ?1 + ?2 WHERE down = ''
            AND (?3 IS NULL OR sent < ?3) AND (?2 = 0 OR next_turn <= ?1) AND (?4 OR held_until <= ?1)"""
        if self._sql(statement, now, interval, budget, retry).changed:
            return 0
        row = self._sql("SELECT sent, down, next_turn, held_until FROM run").row
        sent, down, next_turn, held_until = row
        if down:
            raise TargetDown(down)
        if budget is not None and sent >= budget:
            raise BudgetSpent(f"--budget {budget} is spent")
        return float(max(next_turn - now, 0 if retry else held_until - now, 0.001))

    def close(self, *, finished: bool) -> None:
        with self._lock:
            self._db.close()
        if finished and self._owner and self._path:
            with suppress(OSError):
                _remove(self._path)


def _remove(path: Path) -> None:
    for ending in ("", "-wal", "-shm"):
        path.with_name(path.name + ending).unlink(missing_ok=True)


@contextmanager
def _opening(path: Path | None, failure: str) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise InputError(str(path), f"{failure} ({getattr(error, 'strerror', None) or error})") from None
