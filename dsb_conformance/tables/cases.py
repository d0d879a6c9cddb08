"""Reads the rows of a workbook, a CSV file or a folder of them into cases."""

import re
from collections.abc import Iterator, Mapping
from functools import cache, partial
from pathlib import Path

from dsb_conformance import catalogue, fixtures
from dsb_conformance.errors import InputError
from dsb_conformance.files.grid import read_sheets
from dsb_conformance.files.names import one_of
from dsb_conformance.results import CaseInfo, Place
from dsb_conformance.tables.calls import read_calls
from dsb_conformance.tables.case import Expectation, Message, Recipe, TableCase
from dsb_conformance.tables.cells import ABSENT, BLOCKS, read_value_of, split
from dsb_conformance.tables.columns import ABOUT, COLUMNS, RELATIONS, REQUIRED
from dsb_conformance.tables.paths import Change, assignments, read_changes, record_path, request_path
from dsb_conformance.tables.rows import Row, entries, rows_of

ANY_SWAP = Recipe("Commodities.Swap.Swap")
_PATH_COLUMN = re.compile(r"(in|out)\s*:\s*(.*)", re.IGNORECASE | re.DOTALL)
_PATH_AND_RULE = re.compile(r"(.*?)\s*(?:\(([^()]+)\))?", re.DOTALL)
_RULE_AND_MESSAGE = re.compile(r"(?:\(([A-Z]+-[\w-]+)\)\s*)?(.*)", re.DOTALL)
_PLAIN_COLUMNS = [name for name in COLUMNS if ":" not in name]
_SECOND = ("second", "second template")
# A row is of one kind, and each of these columns belongs to one kind.
_KIND_COLUMNS = {
    "break": ("break", "message"),
    "relation": ("relation",),
    "calls": ("calls",),
    "code": ("code", "enum title"),
}


def _rule(text: str) -> str:
    return one_of(text.strip(), catalogue.rules(), "rule")


def _template(text: str) -> str:
    return one_of(text, fixtures.templates(), "template")


def _path_and_rule(text: str) -> tuple[str, str]:
    match = _PATH_AND_RULE.fullmatch(text)
    assert match
    return ".".join(record_path(match[1])), _rule(match[2]) if match[2] else ""


@cache
def _heading(text: str) -> str:
    match = _PATH_COLUMN.fullmatch(text)
    if match is None:
        try:
            return one_of(text, _PLAIN_COLUMNS, "column")
        except ValueError as error:
            if "did you mean" in str(error):
                raise
            raise ValueError(
                f"{error}; a request's key is written in:KEY, a record's out:Derived.KEY"
            ) from None
    if match[1].lower() == "in":
        return "in:/" + ".".join(request_path(match[2]))
    path, rule = _path_and_rule(match[2])
    return f"out:{path} ({rule})" if rule else f"out:{path}"


def _expectation(row_rule: str, name: str, text: str) -> Expectation:
    path, rule = _path_and_rule(name)
    keys = tuple(path.split("."))
    readings = tuple(read_value_of(keys[-1], reading) for reading in split(text, "||"))
    return Expectation(keys, rule or row_rule, readings)


def _expectations(row: Row, rule: str) -> tuple[Expectation, ...]:
    columns = [name for name in row.cells if name.startswith("out:")]
    found = [row.read(name, partial(_expectation, rule, name.removeprefix("out:"))) for name in columns]
    found += row.read("expect", lambda text: [_expectation(rule, *pair) for pair in assignments(text)])
    return tuple(found)


def _other_blocks_removed(template: str, text: str) -> tuple[Change, ...]:
    kept = [one_of(entry, BLOCKS, "block") for entry in entries(text)]
    if kept and not template.startswith("Other."):
        raise ValueError(f"{template} has no blocks")
    return tuple(Change(request_path(block), ABSENT) for block in BLOCKS if kept and block not in kept)


def _recipe(row: Row) -> Recipe:
    template = row.read("template", _template)
    # Outer paths first, so that the order of the columns does not matter.
    columns = sorted((name for name in row.cells if name.startswith("in:")), key=lambda name: name.count("."))
    inputs = tuple(row.read(name, partial(Change.read, request_path(name[3:]))) for name in columns)
    blocks = row.read("blocks", partial(_other_blocks_removed, template))
    return Recipe(template, blocks + inputs + row.read("given", read_changes))


def _has_second(row: Row) -> bool:
    return any(row[name] for name in _SECOND)


def _second(row: Row, first: Recipe) -> Recipe:
    start = first
    if row["second template"]:
        template = row.read("second template", _template)
        start = Recipe(template, row.read("blocks", partial(_other_blocks_removed, template)))
    return start.then(row.read("second", read_changes))


def _swap(text: str) -> Recipe:
    top, _, rest = text.partition("\n")
    [(name, value)] = assignments(top)
    if name.lower() == "template":
        return Recipe(_template(value), read_changes(rest))
    return ANY_SWAP.then(read_changes(text))


def _message(row_rule: str, text: str) -> Message:
    match = _RULE_AND_MESSAGE.fullmatch(text)
    assert match
    if match[1]:
        return Message(_rule(match[1]), match[2])
    return Message(f"{row_rule}w" if f"{row_rule}w" in catalogue.rules() else row_rule, text)


def _case_id(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9._-]{1,150}", text):
        raise ValueError(
            f"{text!r} is no case id; use up to 150 letters, digits, dots, underscores and hyphens"
        )
    return text


def _check_kind(row: Row) -> None:
    kinds = [kind for kind, columns in _KIND_COLUMNS.items() if any(row[name] for name in columns)]
    if _has_second(row) and {"relation", "calls"}.isdisjoint(kinds):
        kinds.append("relation")
    if len(kinds) > 1:
        raise row.error(kinds[1], f"a row has either {kinds[0]!r} or {kinds[1]!r}, not both")
    row.require(*kinds)
    if kinds == ["code"]:
        row.require("enum title")


def _editions(row: Row, rule: str) -> tuple[str, ...]:
    of_rule = catalogue.rules()[rule].editions
    editions = tuple(name for name in row.read("editions", catalogue.editions_in) if name in of_rule)
    if not editions:
        raise row.error("editions", f"the rule {rule} holds only for {', '.join(of_rule)}")
    return editions


def _case(row: Row, document: str) -> TableCase:
    row.require(*REQUIRED)
    _check_kind(row)
    rule, first = row.read("rule", _rule), _recipe(row)
    editions = _editions(row, rule)
    faulty = first.then(row.read("break", partial(read_changes, checked=False))) if row["break"] else None
    if faulty and any(repr(faulty.request(name)) == repr(first.request(name)) for name in editions):
        raise row.error("break", "these lines leave the valid twin as it is")
    return TableCase(
        info=CaseInfo(
            id=row.read("case", _case_id),
            title=row["title"],
            rule=rule,
            source=row["source"],
            document=document,
            template=first.template,
            place=Place(row.file, row.sheet, row.number),
            doc_row=row["doc row"],
            doc_column=row["doc column"],
            doc_cell=row["doc cell"],
        ),
        editions=editions,
        first=first,
        expectations=_expectations(row, rule),
        faulty=faulty,
        message=row.read("message", partial(_message, rule)) if row["message"] else None,
        second=_second(row, first) if row["relation"] or _has_second(row) else None,
        relation=row.read("relation", lambda text: text and one_of(text, RELATIONS, "relation")),
        swap=row.read("swap", _swap) if row["swap"] else None,
        code=row["code"],
        enum_title=row["enum title"],
        errata=row.read(
            "erratum",
            lambda text: tuple(one_of(name, catalogue.errata(), "erratum") for name in entries(text)),
        ),
        calls=row.read("calls", partial(read_calls, has_second=_has_second(row))) if row["calls"] else (),
    )


def _read(path: Path, shown_as: str, taken: dict[str, Place]) -> Iterator[TableCase | InputError]:
    for sheet in read_sheets(path):
        if sheet.name == ABOUT or sheet.name.startswith("_") or not any(map(any, sheet.rows)):
            continue
        try:
            for row in rows_of(shown_as, sheet, _heading):
                try:
                    case = _case(row, path.stem)
                    if case.info.id in taken:
                        raise row.error("case", f"the id {case.info.id} is taken by {taken[case.info.id]}")
                    taken[case.info.id] = case.info.place
                    yield case
                except InputError as error:
                    yield error
        except InputError as error:
            yield error


def read_cases(path: Path, shown_as: str = "", taken: dict[str, Place] | None = None) -> list[TableCase]:
    """Raises the first problem. `taken` holds the ids of other tables, and gains this one's."""
    cases = []
    for found in _read(path, shown_as or str(path), {} if taken is None else taken):
        if isinstance(found, InputError):
            raise found
        cases.append(found)
    if not cases:
        raise InputError(str(path), "no sheet has a case")
    return cases


def problems(path: Path, taken: Mapping[str, Place] | None = None) -> list[InputError]:
    try:
        found = list(_read(path, str(path), dict(taken or {})))
    except InputError as error:
        return [error]
    if not found:
        return [InputError(str(path), "no sheet has a case")]
    return [error for error in found if isinstance(error, InputError)]
