"""The orders that ship with the suite: for each edition, a file of case ids under a title for each run."""

from pathlib import Path
from typing import NamedTuple

from dsb_conformance.model import offers

FOLDER = Path(__file__).parent / "orders"
CALLS = 1000
"""How far a stored order goes."""
_HEAD = "# Format 1. `dsb-conformance tables order` writes this file from "


class Run(NamedTuple):
    title: str
    offers: tuple[str, ...]
    may_create: bool


class Orders(NamedTuple):
    fingerprint: str
    by_title: dict[str, list[str]]


def runs() -> list[Run]:
    usual = [Run("usual templates", (), True), Run("usual templates, read-only", (), False)]
    return usual + [Run("all templates", ("*",), True)] * (offers.offered(("*",)) != offers.offered(()))


def read(edition: str) -> Orders:
    """Without its file an edition has no order, and a run works one out."""
    path = FOLDER / f"{edition}.txt"
    head, *lines = path.read_text(encoding="utf-8").splitlines() or [""] if path.is_file() else [""]
    by_title: dict[str, list[str]] = {}
    ids: list[str] = []
    for line in filter(None, lines):
        if line.startswith("["):
            ids = by_title.setdefault(line.strip("[]"), [])
        else:
            ids.append(line)
    return Orders(head.removeprefix(_HEAD), by_title)


def write(edition: str, orders: Orders) -> None:
    sections = ("\n".join(["", f"[{title}]", *ids, ""]) for title, ids in orders.by_title.items())
    (FOLDER / f"{edition}.txt").write_text(f"{_HEAD}{orders.fingerprint}\n{''.join(sections)}", "utf-8")
