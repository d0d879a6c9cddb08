"""The SQLite file: its format, how it is recognized, and what its failures mean."""

import sqlite3
from contextlib import closing
from pathlib import Path

FORMAT = 1
APPLICATION_ID = int.from_bytes(b"DSBr")
LOCK_WAIT_SECONDS = 5.0

_TABLES = (
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    """CREATE TABLE records (
        id INTEGER PRIMARY KEY,
        identifier TEXT NOT NULL UNIQUE,
        key BLOB NOT NULL UNIQUE,
        file TEXT NOT NULL,
        record TEXT NOT NULL
    )""",
    "CREATE INDEX records_by_file ON records (file)",
    """CREATE VIRTUAL TABLE words USING fts5 (
        text, content = '', columnsize = 0, tokenize = "ascii tokenchars '_/'"
    )""",
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT}",
)
_FOREIGN = "it is not a database of the reference service, and was left as it is"
_CAUSES = {
    sqlite3.SQLITE_BUSY: (503, "the database is locked by another program; try again"),
    sqlite3.SQLITE_FULL: (507, "the disk that holds the database is full"),
    sqlite3.SQLITE_IOERR: (507, "the disk that holds the database is full or failing"),
    sqlite3.SQLITE_READONLY: (503, "the database or its folder may not be written to"),
    sqlite3.SQLITE_CANTOPEN: (503, "the database cannot be opened; check its permissions and its folder's"),
    sqlite3.SQLITE_CORRUPT: (500, "the database is damaged"),
    sqlite3.SQLITE_NOTADB: (500, _FOREIGN),
}


class StoreError(Exception):
    """The database cannot be used. The text gives the cause; `status` is the HTTP status that fits it."""

    def __init__(self, cause: str, status: int = 500) -> None:
        super().__init__(cause)
        self.status = status

    @classmethod
    def of_code(cls, code: int, detail: object = "") -> "StoreError":
        status, cause = _CAUSES.get(code & 0xFF, (500, f"the database failed: {detail}"))
        return cls(cause, status)

    @classmethod
    def of(cls, error: sqlite3.Error) -> "StoreError":
        return cls.of_code(getattr(error, "sqlite_errorcode", 0), error)


def connect(path: Path | None, options: str = "mode=rwc") -> sqlite3.Connection:
    address = f"{path.absolute().as_uri()}?{options}" if path else ":memory:"
    connection = sqlite3.connect(
        address, timeout=LOCK_WAIT_SECONDS, uri=True, isolation_level=None, check_same_thread=False
    )
    if options == "mode=rwc":
        # With a write-ahead log this loses no commit when the process dies, and needs no fsync for each.
        connection.execute("PRAGMA synchronous = NORMAL")
    return connection


def _check_format(path: Path, options: str) -> None:
    with closing(connect(path, options)) as connection:
        [application] = connection.execute("PRAGMA application_id").fetchone()
        [version] = connection.execute("PRAGMA user_version").fetchone()
    if application != APPLICATION_ID or version < 1:
        raise StoreError(_FOREIGN)
    if version > FORMAT:
        raise StoreError(
            f"its format is {version}, and this release reads up to {FORMAT}; it was left as it is. "
            "Upgrade dsb-conformance, or use another file"
        )


def inspect(path: Path, *, may_be_new: bool) -> None:
    """Refuse a file that is not ours, without writing to it or beside it."""
    try:
        if path.exists() and not path.is_file():
            raise StoreError("it is a folder, not a file" if path.is_dir() else _FOREIGN)
        if not path.parent.is_dir():
            raise StoreError(f"the folder {path.parent} does not exist")
        if not path.exists() or not path.stat().st_size:
            if not may_be_new:
                raise StoreError("the file is empty" if path.exists() else "no such file")
            return
    except OSError as error:
        raise StoreError(error.strerror or str(error)) from None
    if has_log(path):
        # The main file may be half way through a checkpoint, or older than its log.
        _check_format(path, "mode=ro")
    else:
        _check_format(path, "immutable=1")


def has_log(path: Path) -> bool:
    return Path(f"{path.resolve()}-wal").exists()


def prepare(connection: sqlite3.Connection) -> None:
    """Give an empty database its tables."""

    def empty() -> bool:
        return not connection.execute("PRAGMA user_version").fetchone()[0]

    if empty():
        with connection:
            connection.execute("BEGIN IMMEDIATE")
            # Another process may have been first.
            for statement in _TABLES if empty() else ():
                connection.execute(statement)
    connection.execute("PRAGMA journal_mode = WAL")
