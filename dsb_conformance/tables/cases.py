"""Reads the rows of a workbook, a CSV file or a folder of them into cases."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path

from dsb_conformance.files.grid import Sheet, column_letters, sheets_with_problems
from dsb_conformance.model import fixtures, referents
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import one_of
from dsb_conformance.model.results import CaseInfo, Place
from dsb_conformance.model.wire import Record, dumps
from dsb_conformance.tables import catalogue, defaults, former_names
from dsb_conformance.tables.absences import check_absences
from dsb_conformance.tables.calls import read_calls
from dsb_conformance.tables.case import Expectation, Message, Recipe, TableCase
from dsb_conformance.tables.cells import ABSENT, BLOCKS, read_value_of, split
from dsb_conformance.tables.columns import ABOUT, FREE_TEXT, RELATIONS, REQUIRED
from dsb_conformance.tables.headings import heading, path_and_rule, rule_named, users_heading
from dsb_conformance.tables.paths import Change, assignments, read_changes, request_path
from dsb_conformance.tables.rows import Reader, Row, entries, header_index
from dsb_conformance.tables.tidying import tidied
from dsb_conformance.tables.unfolding import case_rows, with_fault, with_labels

_RULE_AND_MESSAGE = re.compile(r"(?:\(([A-Z]+-[\w-]+)\)\s*)?(.*)", re.DOTALL)
_AROUND_A_TEMPLATE = re.compile(r"^Request\.|(\.InstRefDataReporting)?(\.json)?$", re.IGNORECASE)
_NOT_A_CASE = "; if this is a total, units or other row that is no case, delete it"
# A row is of one kind, and each of these columns belongs to one kind.
_KIND_COLUMNS = {
    "break": ("break", "message"),
    "relation": ("relation",),
    "calls": ("calls",),
    "code": ("code", "enum title"),
}


@cache
def template_named(text: str) -> str:
    return one_of(_AROUND_A_TEMPLATE.sub("", text), fixtures.templates(), "template")


def is_template(text: str) -> bool:
    with suppress(ValueError):
        return "." in text and bool(template_named(text.strip()))
    return False


@cache
def read_expectation(row_rule: str, name: str, text: str) -> Expectation:
    """Raises ValueError."""
    path, rule = path_and_rule(name)
    keys = tuple(path.split("."))
    readings = tuple(read_value_of(keys[-1], reading) for reading in split(text, "||"))
    return Expectation(keys, rule or row_rule, readings)


def _expectations(row: Row, rule: str) -> tuple[Expectation, ...]:
    columns = row.filled("out:")
    found = [row.read(name, partial(read_expectation, rule, name.removeprefix("out:"))) for name in columns]
    found += row.read("expect", lambda text: [read_expectation(rule, *pair) for pair in assignments(text)])
    return tuple(found)


def _other_blocks_removed(template: str, text: str) -> tuple[Change, ...]:
    kept = [one_of(entry, BLOCKS, "block") for entry in entries(text)]
    if kept and not template.startswith("Other."):
        raise ValueError(f"{template} has no blocks")
    return tuple(Change(request_path(block), ABSENT) for block in BLOCKS if kept and block not in kept)


def _changes(row: Row, side: str) -> tuple[Change, ...]:
    """Of the columns such as in:PATH. Outer paths come first, so that their order does not matter."""
    columns = sorted(row.filled(f"{side}:"), key=lambda name: name.count("."))
    return tuple(row.read(name, partial(_change, name)) for name in columns)


@cache
def _change(column: str, text: str) -> Change:
    side, _, path = column.partition(":")
    return Change.read(request_path(path, checked=side != "break"), text, checked=side != "break")


def _with_faults_as_typed(row: Row) -> Row:
    """A date or a number that is meant to be refused must not be mended on its way."""
    typed = row.marked(row.sheet.as_typed)
    faults = {
        name: row.columns[name]._replace(text=typed[name].strip()) for name in typed if "break:" in name
    }
    for column, problem in row.marked(row.sheet.problems).items():
        if column not in FREE_TEXT and column not in faults:
            raise row.error(column, problem)
    return replace(row, columns=row.columns | faults) if faults else row


def _start(template: str, earlier: Mapping[str, TableCase], name: str) -> tuple[Change, ...]:
    start = earlier[one_of(name, earlier, "earlier case")].first if name else Recipe(template)
    if start.template != template:
        raise ValueError(f"the case {name} is of another template, {start.template}")
    return start.changes


def _recipe(row: Row, earlier: Mapping[str, TableCase]) -> Recipe:
    template = row.read("template", template_named)
    start = row.read("starts from", partial(_start, template, earlier))
    blocks = row.read("blocks", partial(_other_blocks_removed, template))
    return Recipe(template, start + blocks + _changes(row, "in") + row.read("given", read_changes))


def _has_second(row: Row) -> bool:
    return bool(row.filled("second"))


def _second(row: Row, first: Recipe) -> Recipe:
    start = first
    if row["second template"]:
        template = row.read("second template", template_named)
        start = Recipe(template, row.read("blocks", partial(_other_blocks_removed, template)))
    return start.then(_changes(row, "second") + row.read("second", read_changes))


def _referent_lines(start: Recipe, text: str) -> Recipe:
    top, _, rest = text.partition("\n")
    for name, value in assignments(top):
        if name.lower() == "template":
            return Recipe(template_named(value), start.changes + read_changes(rest))
    return start.then(read_changes(text))


def _referent(row: Row, role: str, first: Recipe) -> Recipe:
    column, usual = f"{role} template", referents.usual(role, first.template)
    template = row.read(column, template_named) if row[column] else usual.template
    return row.read(role, partial(_referent_lines, Recipe(template, _changes(row, role))))


def _message(row_rule: str, text: str) -> Message:
    match = _RULE_AND_MESSAGE.fullmatch(text)
    assert match
    if match[1]:
        return Message(rule_named(match[1]), match[2])
    return Message(f"{row_rule}w" if f"{row_rule}w" in catalogue.rules() else row_rule, text)


def _case_id(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9._-]{1,150}", text):
        raise ValueError(
            f"{text!r} is no case id; use up to 150 letters, digits, dots, underscores and hyphens"
        )
    return text


def _check_kind(row: Row) -> None:
    filled = {name.partition(":")[0] for name in row.filled()}
    kinds = [kind for kind, columns in _KIND_COLUMNS.items() if filled.intersection(columns)]
    if _has_second(row) and {"relation", "calls"}.isdisjoint(kinds):
        kinds.append("relation")
    if len(kinds) > 1:
        raise row.error(kinds[1], f"a row has either {kinds[0]!r} or {kinds[1]!r}, not both")
    row.require(*(kind for kind in kinds if kind not in filled))
    if kinds == ["code"]:
        row.require("enum title")


def _editions(row: Row, rule: str, recipes: list[Recipe]) -> tuple[str, ...]:
    of_rule = catalogue.rules()[rule].editions
    editions = tuple(name for name in row.read("editions", catalogue.editions_in) if name in of_rule)
    if not editions:
        raise row.error("editions", f"the rule {rule} holds only for {', '.join(of_rule)}")
    for recipe in recipes:
        having = fixtures.editions_of(recipe.template)
        if not (editions := tuple(name for name in editions if name in having)):
            raise row.error("editions", f"{recipe.template} exists only in {', '.join(having)}")
    return editions


def _check_template(row: Row) -> None:
    try:
        row.require("template")
        row.read("template", template_named)
    except InputError as error:
        if "." in row["template"] or not row.has("template"):
            raise
        raise InputError(error.place, error.cause + _NOT_A_CASE) from None


def _changes_nothing(fault: tuple[Change, ...], request: Record) -> bool:
    before = dumps(request)
    for change in fault:
        change.apply(request)
    return dumps(request) == before


def place_of(row: Row) -> Place:
    column = "" if row.grid_column is None else column_letters(row.grid_column)
    return Place(row.file, row.sheet.name, row.number, column)


def _cells(row: Row) -> dict[str, str]:
    typed = row.marked(row.sheet.as_typed)
    cells = {heading.strip("<>"): "" for heading, _ in row.header.values()}
    return cells | {
        cell.heading.strip("<>"): typed.get(name, cell.text) for name, cell in row.columns.items()
    }


def _case(row: Row, document: str, id_start: tuple[str, str], earlier: Mapping[str, TableCase]) -> TableCase:
    cells, place = _cells(row), place_of(row)
    _check_template(row)
    row = _with_faults_as_typed(with_fault(row))
    _check_kind(row)
    first = _recipe(row, earlier)
    fault = _changes(row, "break") + row.read("break", partial(read_changes, checked=False))
    relation = row.read("relation", lambda text: text and one_of(text, RELATIONS, "relation"))
    named_rule = row.read("rule", lambda text: text and rule_named(text))
    rule = named_rule or defaults.rule_for(
        first.template, fault, relation, calls=bool(row["calls"]), code=bool(row["code"])
    )
    second = _second(row, first) if row["relation"] or _has_second(row) else None
    referred = {role: _referent(row, role, first) for role in referents.ROLES if row.filled(role)}
    editions = _editions(row, rule, [first, *filter(None, [second]), *referred.values()])
    faulty = first.then(fault) if fault else None
    if faulty and any(_changes_nothing(fault, first.request(name)) for name in editions):
        raise row.error(row.filled("break")[0], "these lines leave the valid twin as it is")
    case = TableCase(
        info=CaseInfo(
            id=row.read("case", _case_id)
            if row["case"]
            else defaults.case_id(*id_start, place.row, place.column),
            title=row["title"],
            rule=rule,
            source=row["source"] or Path(row.file).name,
            document=document,
            template=first.template,
            place=place,
            doc_row=row["doc row"],
            doc_column=row["doc column"],
            doc_cell=row["doc cell"] or row.grid_text(),
        ),
        editions=editions,
        first=first,
        expectations=_expectations(row, named_rule),
        faulty=faulty,
        message=row.read("message", partial(_message, rule)) if row["message"] else None,
        second=second,
        relation=relation,
        referents=referred,
        code=row["code"],
        enum_title=row["enum title"],
        errata=row.read(
            "erratum",
            lambda text: tuple(one_of(name, catalogue.errata(), "erratum") for name in entries(text)),
        ),
        calls=row.read("calls", partial(read_calls, has_second=_has_second(row))) if row["calls"] else (),
        cells=cells,
    )
    check_absences(row, case)
    return case


@dataclass
class Table:
    cases: list[TableCase] = field(default_factory=list)
    problems: list[InputError] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was ignored, skipped or assumed, each with its place."""

    def sound_cases(self) -> list[TableCase]:
        """Raises the first problem."""
        if self.problems:
            raise self.problems[0]
        return self.cases


def _rows(file: str, sheet: Sheet, notes: list[str], *, own: bool) -> Iterator[Row]:
    if sheet.name == ABOUT or sheet.name.startswith("_") or not any(map(any, sheet.rows)):
        return
    if own:
        yield from case_rows(Reader(file, sheet, heading))
    elif header_index(sheet, heading) is None and not any(is_template(c) for row in sheet.rows for c in row):
        notes.append(f"{file}, sheet {sheet.name}: skipped, as no row names a column such as template")
    else:
        yield from tidied(case_rows(Reader(file, sheet, users_heading, notes)), sheet.day_zero, notes)


def read_table(
    path: Path,
    shown_as: str = "",
    taken: dict[str, Place] | None = None,
    *,
    own: bool = False,
    label: str = "",
    but: Collection[str] = (),
) -> Table:
    """`taken` holds the ids of other tables, and gains this one's. `label` starts the ids that are made up.

    Nothing is made up, ignored or skipped in the suite's `own` tables.
    """
    table, taken = Table(), {} if taken is None else taken
    try:
        sheets = sheets_with_problems(path)
    except InputError as error:
        return Table(problems=[error])
    document = former_names.document(path.stem) if own else path.stem
    earlier: dict[str, TableCase] = {}
    for sheet in (sheet for sheet in sheets if sheet.name not in but):
        sheet_name = "" if path.suffix.lower() not in (".xlsx", ".xlsm") and not path.is_dir() else sheet.name
        try:
            for row in _rows(shown_as or str(path), sheet, table.notes, own=own):
                try:
                    row.require(*REQUIRED if own else ())
                    case = _case(with_labels(row), document, (label or path.stem, sheet_name), earlier)
                    if case.info.id in taken:
                        hint = "; in a grid, make it of labels, as in <row>-<column>" * bool(
                            case.info.place.column
                        )
                        raise row.error(
                            "case", f"the id {case.info.id} is taken by {taken[case.info.id]}{hint}"
                        )
                    taken[case.info.id], earlier[case.info.id] = case.info.place, case
                    table.cases.append(case)
                except InputError as error:
                    table.problems.append(error)
        except InputError as error:
            table.problems.append(error)
    # A mistake in a grid's row or column is met once for each of its cells.
    table.problems = list({str(problem): problem for problem in table.problems}.values())
    table.notes = list(dict.fromkeys(table.notes))
    if not (table.cases or table.problems or but):
        cause = "no sheet has a case; that takes a row with a template, below a header that says template"
        table.problems.append(InputError(str(path), cause))
    return table


def read_cases(path: Path) -> list[TableCase]:
    """Raises the first problem."""
    return read_table(path).sound_cases()


def problems(path: Path, taken: Mapping[str, Place] | None = None) -> list[InputError]:
    return read_table(path, taken=dict(taken or {})).problems
