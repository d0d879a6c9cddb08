"""The values of a step: `PATH = value; PATH = value` in its text, or a data table of two columns."""

import re
from collections.abc import Sequence
from functools import lru_cache

from dsb_conformance.model.names import one_of
from dsb_conformance.model.wire import loads
from dsb_conformance.tables.case import Expectation
from dsb_conformance.tables.cases import read_expectation
from dsb_conformance.tables.cells import ABSENT, BLOCKS, split
from dsb_conformance.tables.paths import Change, assignments, request_path
from dsb_conformance.tables.rows import entries

Table = Sequence[Sequence[str]] | None
WITH_VALUES = r"(?: with(?: (?P<values>[^=]+=.*))?)?"


def text_of(written: str) -> str:
    """Free text may stand in JSON's quotes. Raises ValueError."""
    return str(loads(written)) if written.startswith('"') and written.endswith('"') else written


def _pairs(text: str | None, table: Table) -> list[tuple[str, str]]:
    if any(len(row) != 2 for row in table or ()):
        raise ValueError("the table needs two columns: a path, and its value")
    if text and re.search(r"\bblocks = [^\[]*; *\w+ *(;|$)", text):
        raise ValueError("in a line, write the blocks as a list: blocks = [Rates; Equity]")
    inline = [pair for part in split(text or "", ";") for pair in assignments(part)]
    for name, value in inline:
        if " = " in value and value[0] not in '"[{':
            raise ValueError(f"the value of {name} holds another `=`; part the values with semicolons")
    return inline + [(name, value) for name, value in table or () if value]


@lru_cache(maxsize=20_000)
def _change(name: str, value: str, checked: bool) -> tuple[Change, ...]:
    if name == "blocks":
        kept = [one_of(entry, BLOCKS, "block") for entry in entries(value.strip("[]"))]
        return tuple(Change(request_path(block), ABSENT) for block in BLOCKS if block not in kept)
    return (Change.read(request_path(text_of(name), checked=checked), value, checked=checked),)


def changes(text: str | None, table: Table, *, checked: bool) -> tuple[Change, ...]:
    """Raises ValueError."""
    return tuple(change for name, value in _pairs(text, table) for change in _change(name, value, checked))


expectation = lru_cache(maxsize=20_000)(read_expectation)


def expectations(text: str | None, table: Table, usual_rule: str) -> list[Expectation]:
    """Raises ValueError."""
    return [expectation(usual_rule, name, value) for name, value in _pairs(text, table)]
