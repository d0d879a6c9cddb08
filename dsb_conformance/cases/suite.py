"""The cases of the suite: each scenario once, or once for each row that feeds it."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

from dsb_conformance.cases.case import Case, of_row, of_scenario
from dsb_conformance.cases.example_sheets import examples_in
from dsb_conformance.cases.features import Example, Scenario, scenarios_in
from dsb_conformance.cases.governing import governing_rule
from dsb_conformance.cases.row_parts import PARTS, parts_of
from dsb_conformance.files.grid import sheets_with_problems
from dsb_conformance.model import fixtures, locations, offers
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import suggestion
from dsb_conformance.model.results import CaseInfo, Place
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.case import TableCase
from dsb_conformance.tables.cases import read_table
from dsb_conformance.tables.defaults import file_labels

_EVERY_OTHER_SHEET = "*"


@dataclass(frozen=True)
class Suite:
    cases: tuple[Case, ...]
    table_files: dict[str, str]
    notes: tuple[str, ...] = ()
    """What was ignored, skipped or assumed in the user's tables, each with its place."""
    users: frozenset[str] = frozenset()
    """The ids of the user's own cases."""

    def of_edition(self, edition: str, offered: Collection[str] = ()) -> list[Case]:
        """Without the suite's cases on a class that runs only if it is offered. A user's stay, to say why."""
        unnamed = offers.unnamed_classes(offered) if offered else set()

        def is_taken(case: Case) -> bool:
            if case.info.id in self.users:
                return edition in case.editions or not {*fixtures.templates(edition)}.issuperset(
                    case.templates
                )
            return edition in case.editions and unnamed.isdisjoint(map(offers.class_of, case.templates))

        return [case.among(offered) if offered else case for case in filter(is_taken, self.cases)]

    def digest(self) -> str:
        """Of what the tables say, so that saving a workbook anew does not change it."""
        rows = sorted(
            repr((row.info.id, row.info.rule, row.editions, row.first, row.faulty, row.second, row.referents))
            + repr((sorted(map(repr, row.expectations)), row.message, row.relation, row.code, row.enum_title))
            + "".join(map(str, row.calls))
            for case in self.cases
            if (row := case.row)
        )
        return "sha256:" + sha256(repr((rows, list(catalogue.rules().values()))).encode()).hexdigest()


def _feature_files(path: Path) -> list[Path]:
    found = sorted(path.rglob("*.feature")) if path.is_dir() else [path]
    if not found:
        raise InputError(str(path), "holds no .feature file")
    return found


@cache
def _scenarios() -> list[Scenario]:
    files = _feature_files(locations.FEATURES)
    names = [path.relative_to(locations.ROOT).as_posix() for path in files]
    return [
        each
        for path, name in zip(files, names, strict=True)
        for each in scenarios_in(path, name, is_users=False)
    ]


@cache
def any_request() -> Case:
    """A case without steps of its own, for a request that a user's test brings."""
    scenario, *_ = scenarios_in(
        locations.FEATURES / "sheets.feature", "features/sheets.feature", is_users=False
    )
    info = CaseInfo("", "", "API-01", "", "", "", scenario.place)
    return Case(info, scenario, frozenset(), tuple(EDITIONS), (), creates=False)


def _rules(row: TableCase) -> frozenset[str]:
    edition = DEFAULT_EDITION if DEFAULT_EDITION in row.editions else row.editions[0]
    paths = [expectation.path for expectation in row.expectations if not expectation.rule]
    return row.rules.union(governing_rule(row.first.request(edition), path, edition) for path in paths)


def _check_placeholders(scenario: Scenario, columns: Collection[str]) -> None:
    for step, names in zip(scenario.gherkin.steps, scenario.placeholders, strict=True):
        for name in sorted(names.difference(columns)):
            cause = f"no column for the placeholder <{name}>{suggestion(name, list(columns))}"
            raise InputError(f"{scenario.place.file}, line {step.line_number}", cause)


def _tables(scenario: Scenario) -> set[str]:
    """A tag may spell a workbook as the DSB spells its document."""
    return {name.lower() for name in scenario.tagged("table")}


def _takers(scenarios: Sequence[Scenario], table: str, rows: Sequence[TableCase]) -> Iterator[Case]:
    """Each row goes to the scenario that names its sheet, or else to the one for all rows of its kind."""
    takers = [one for name in (table, _EVERY_OTHER_SHEET) for one in scenarios if name in _tables(one)]
    by_kind = {
        kind: next(one for one in takers if kind in (one.tagged("rows") or [kind]))
        for kind in {row.kind for row in rows}
    }
    for row in rows:
        case = of_row(by_kind[row.kind], row, _rules(row))
        if case.scenario.tagged("table") != [_EVERY_OTHER_SHEET]:
            _check_placeholders(case.scenario, [*PARTS, *case.cells])
        yield case


def _of_examples(scenario: Scenario, examples: Sequence[Example]) -> Iterator[Case]:
    if scenario.gherkin.templated and not examples:
        raise InputError(str(scenario.place), "the outline has no examples")
    for number, example in enumerate(examples, 1):
        _check_placeholders(scenario, example.cells)
        yield of_scenario(scenario, example, number)
    if not examples:
        if any(name.isidentifier() for names in scenario.placeholders for name in names):
            _check_placeholders(scenario, ())
        yield of_scenario(scenario)


@cache
def _own() -> Suite:
    scenarios = [one for one in _scenarios() if not one.tagged("option")]
    cases = [case for one in scenarios if not one.tagged("table") for case in _of_examples(one, one.examples)]
    taken = _ids(cases, {})
    files = {}
    rows: dict[str, list[TableCase]] = defaultdict(list)
    for path in locations.workbooks():
        if path.stem != catalogue.WORKBOOK:
            name = path.relative_to(locations.ROOT).as_posix()
            files[name] = str(path)
            for row in read_table(path, name, taken, own=True).sound_cases():
                rows[f"{path.stem}/{row.info.place.sheet}"].append(row)
    for scenario in scenarios:
        for table in _tables(scenario) - {*rows, _EVERY_OTHER_SHEET}:
            raise InputError(str(scenario.place), f"the table {table} is missing or has no rows")
    cases += [case for table in rows for case in _takers(scenarios, table, rows[table])]
    return Suite(tuple(cases), files)


def asked_for(option: str) -> list[Case]:
    """The case that runs only with that option."""
    return [of_scenario(one) for one in _scenarios() if option in one.tagged("option")]


def _ids(cases: Sequence[Case], taken: dict[str, Place]) -> dict[str, Place]:
    for case in cases:
        if case.info.id in taken:
            raise InputError(str(case.info.place), f"the id {case.info.id} is taken by {taken[case.info.id]}")
        taken[case.info.id] = case.info.place
    return taken


def _rows_for(
    scenario: Scenario, table: str, tables: Sequence[Path], fed: dict[Path, set[str]]
) -> list[Example]:
    """The rows that a user's scenario names: of their own sheet, which `fed` notes, or of the suite's."""
    stem, _, sheet_name = table.partition("/")
    examples = []
    for path in (path for path in tables if path.stem == stem):
        for sheet in sheets_with_problems(path):
            if sheet_name in ("", sheet.name) and any(map(any, sheet.rows)):
                fed[path].add(sheet.name)
                examples += examples_in(str(path), sheet, set[str]().union(*scenario.placeholders))
    known = dict.fromkeys(path.stem for path in tables)
    for case in _own().cases:
        if case.row and (name := f"{case.info.document}/{case.info.place.sheet}").lower() == table.lower():
            cells = {**case.cells, **parts_of(case.row, ""), "case": "", "rule": case.info.rule}
            examples.append(Example(case.info.place, cells, frozenset(f"edition:{e}" for e in case.editions)))
        elif case.row:
            known[name] = None
    if not examples:
        cause = f"no rows in the table {table}{suggestion(table, known)}; --tables names your own files"
        raise InputError(str(scenario.place), cause)
    return examples


@cache
def load(tables: tuple[Path, ...] = (), features: tuple[Path, ...] = ()) -> Suite:
    """The suite's own cases, then those of the user's features and tables. Raises InputError."""
    own = _own()
    taken = {case.info.id: case.info.place for case in own.cases}
    cases: list[Case] = []
    fed: dict[Path, set[str]] = defaultdict(set)
    for path in dict.fromkeys(file for each in features for file in _feature_files(each)):
        for scenario in scenarios_in(path, str(path), is_users=True):
            rows = [
                row for table in scenario.tagged("table") for row in _rows_for(scenario, table, tables, fed)
            ]
            cases += _of_examples(scenario, [*scenario.examples, *rows])
    _ids(cases, taken)
    notes: list[str] = []
    for path, label in zip(tables, file_labels(tables), strict=True):
        table = read_table(path, taken=taken, label=label, but=fed[path])
        cases += _takers(_scenarios(), _EVERY_OTHER_SHEET, table.sound_cases())
        notes += table.notes
    files = own.table_files | {str(path): str(path.resolve()) for path in tables}
    return Suite((*own.cases, *cases), files, tuple(notes), frozenset(case.info.id for case in cases))
