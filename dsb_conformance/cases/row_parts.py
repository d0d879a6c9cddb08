"""A row of a sheet of cases in the words of the steps, for placeholders such as <inputs>."""

import re
from collections.abc import Iterable

from dsb_conformance.model.referents import ROLES
from dsb_conformance.model.wire import Json, dumps
from dsb_conformance.tables.case import Expectation, Recipe, TableCase
from dsb_conformance.tables.cells import ABSENT, BLOCKS, PRODUCT_KEYS, read_value
from dsb_conformance.tables.paths import Change, KeyPath

PARTS = (
    "template",
    "inputs",
    "outputs",
    "fault",
    "message",
    "second request",
    "sent",
    "relation",
    *(f"underlying {role}" for role in ROLES),
    "calls",
    "code",
    "enum title",
)
_PLAIN_TEXT = re.compile(r"[\w<*][\w ./()&+%:,*<>-]*(?<! )")
_PLAIN_PATH = re.compile(r"[\w./]+")
_RELATIONS = {
    "same record": "they have the same record",
    "same identifier": "they have the same identifier",
    "different identifier": "they have different identifiers",
    "same parent": "they have the same parent",
    "different parent": "they have different parents",
    "second is the parent": "the second is the parent of the first",
}


def _value(value: Json) -> str:
    if value is ABSENT:
        return "N/A"
    if isinstance(value, list):
        return f"[{'; '.join(map(_value, value))}]"
    is_plain = isinstance(value, str) and _PLAIN_TEXT.fullmatch(value) and read_value(value) == value
    return str(value) if is_plain else dumps(value).decode()


def _without_parent_of_blocks(path: KeyPath) -> KeyPath:
    return (
        path[:1] + path[2:] if path[1:2] == ("UnderlyingAssetClass",) and set(path[2:3]) & {*BLOCKS} else path
    )


def _change(change: Change) -> str:
    path = _without_parent_of_blocks(change.path)
    is_inside = path[0] == "Attributes" and path[1:2] not in ((), ("Header",), ("Attributes",))
    name = ".".join(path[1:]) if is_inside else "/" + ".".join(path)
    if change.as_product:
        value = change.value
    elif path[-1] in PRODUCT_KEYS and isinstance(change.value, str):
        value = dumps(change.value).decode()
    else:
        value = _value(change.value)
    return f"{name if _PLAIN_PATH.fullmatch(name) else dumps(name).decode()} = {value}"


def _changes(changes: Iterable[Change]) -> str:
    return "; ".join(map(_change, changes))


def _expectation(expectation: Expectation, usual_rule: str) -> str:
    rule = "" if expectation.rule == usual_rule else f" ({expectation.rule})"
    path = ".".join(_without_parent_of_blocks(expectation.path))
    return f"{path}{rule} = {' || '.join(map(_value, expectation.readings))}"


def _request(recipe: Recipe | None, after: Recipe | None = None) -> str:
    """Without its template, if it starts from the other request."""
    if recipe is None:
        return ""
    name, changes = f"{recipe.template} request", recipe.changes
    if after and recipe.template == after.template and changes[: len(after.changes)] == after.changes:
        name, changes = "request", changes[len(after.changes) :]
    return f"{name} with {_changes(changes)}" if changes else name


def parts_of(row: TableCase, usual_rule: str) -> dict[str, str]:
    message = ""
    if row.message:
        is_usual = row.message.rule == f"{row.info.rule}w"
        message = ("" if is_usual else f"({row.message.rule}) ") + dumps(row.message.text).decode()
    values = (
        row.first.template,
        _changes(row.first.changes),
        "; ".join(_expectation(each, usual_rule) for each in row.expectations),
        _changes(row.faulty.changes[len(row.first.changes) :]) if row.faulty else "",
        message,
        _request(row.second, row.first),
        "submitted" if row.relation == "same record" else "created",
        _RELATIONS.get(row.relation, ""),
        *(_request(row.referents.get(role)) for role in ROLES),
        "; ".join(map(str, row.calls)),
        row.code,
        dumps(row.enum_title).decode(),
    )
    return dict(zip(PARTS, values, strict=True))
