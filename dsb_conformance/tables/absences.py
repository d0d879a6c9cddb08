"""N/A where a request that is meant to be accepted, or its record, cannot do without a number or a date."""

from dsb_conformance.tables import fields
from dsb_conformance.tables.case import Recipe, TableCase
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import KeyPath, value_at
from dsb_conformance.tables.rows import Row

_MULTIPLIER = ("Attributes", "PriceMultiplier")
_IN_EVERY_ISIN_RECORD = (_MULTIPLIER, ("Attributes", "ExpiryDate"))


def check_absences(row: Row, case: TableCase) -> None:
    """Raises InputError. A row that only reads a schema sends no request."""
    if case.kind == "titles":
        return
    for column, recipe in {"in": case.first, "second": case.second, **case.referents}.items():
        for path in _taken_out(recipe, case.editions[-1]) if recipe else ():
            assert recipe
            beside = value_at(recipe.request(case.editions[-1]), path[:-1])
            if isinstance(beside, dict) and fields.is_needed(path[-1], recipe.template, beside):
                cause = f"N/A takes {path[-1]} out of a request that needs it; give a value, or use 'break'"
                raise row.error(_column_of(row, path, column), cause)
    for path, _, readings in () if case.first.template.endswith(".UPI") else case.expectations:
        is_due = path in _IN_EVERY_ISIN_RECORD and fields.in_fixture(path[-1], case.first.template)
        if is_due and readings == (ABSENT,):
            column = next(iter(row.filled(f"out:{'.'.join(path)}")), "expect")
            raise row.error(column, f"N/A expects a record without {path[-1]}, and every ISIN record has one")
        if path == _MULTIPLIER and 1 not in readings and path in _taken_out(case.first, case.editions[-1]):
            cause = f"N/A takes {path[-1]} out of the request, but the row expects {readings[0]} back"
            raise row.error(_column_of(row, path, "in"), cause)


def _taken_out(recipe: Recipe, edition: str) -> list[KeyPath]:
    paths = [path for path, value, _ in recipe.changes if value is ABSENT and path[-1] in fields.TYPED]
    return [path for path in paths if value_at(recipe.request(edition), path) is ABSENT]


def _column_of(row: Row, path: KeyPath, side: str) -> str:
    column = f"{side}:/{'.'.join(path)}"
    return column if row[column] else side.replace("in", "given")
