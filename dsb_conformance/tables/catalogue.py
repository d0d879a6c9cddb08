"""The rule catalogue and the errata, as the workbook `rules` holds them."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple, cast, get_args

from dsb_conformance.files.grid import Sheet, read_sheets
from dsb_conformance.model import locations
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import one_of
from dsb_conformance.model.results import Rule, Standing
from dsb_conformance.tables.columns import CATALOGUE_COLUMNS
from dsb_conformance.tables.rows import Row, entries, rows_of

WORKBOOK = "rules"


class Erratum(NamedTuple):
    id: str
    where: str
    printed: str
    ruling: str
    rule: str


@cache
def editions_in(text: str) -> tuple[str, ...]:
    # A spreadsheet program reads 2025-05 as the first of that month.
    named = {one_of(entry.removesuffix("-01"), EDITIONS, "edition") for entry in entries(text)}
    return tuple(edition for edition in EDITIONS if edition in named or not named)


@cache
def _workbook() -> tuple[str, dict[str, Sheet]]:
    for path in locations.workbooks():
        if path.stem == WORKBOOK:
            return str(path), {sheet.name: sheet for sheet in read_sheets(path)}
    raise InputError(str(locations.TABLES), f"the workbook {WORKBOOK}.xlsx is missing")


def _rows(name: str) -> Iterator[Row]:
    file, sheets = _workbook()
    if name not in sheets:
        raise InputError(file, f"the sheet {name} is missing")
    return rows_of(file, sheets[name], lambda heading: one_of(heading, CATALOGUE_COLUMNS, "column"))


@cache
def rules() -> dict[str, Rule]:
    found: dict[str, Rule] = {}
    for row in _rows("rules"):
        row.require("rule", "title", "standing", "source")
        if row["rule"] in found:
            raise row.error("rule", f"the rule {row['rule']} is listed twice")
        standing = row.read("standing", lambda text: one_of(text, get_args(Standing), "standing"))
        found[row["rule"]] = Rule(
            id=row["rule"],
            title=row["title"],
            standing=cast(Standing, standing),
            source=row["source"],
            editions=row.read("editions", editions_in),
            cfi_letters=row["cfi letters"],
            ruling=row["ruling"],
        )
    return found


@cache
def errata() -> dict[str, Erratum]:
    return {
        row["erratum"]: Erratum(row["erratum"], row["where"], row["printed"], row["ruling"], row["rule"])
        for row in _rows("errata")
    }
