"""The cases of the suite: each scenario of the features, once for each row that feeds it."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from functools import cache
from hashlib import sha256
from pathlib import Path

from msgspec import structs
from pytest_bdd.exceptions import GherkinParseError
from pytest_bdd.feature import get_feature
from pytest_bdd.parser import ScenarioTemplate

from dsb_conformance.cases import steps
from dsb_conformance.cases.governing import governing_rule
from dsb_conformance.model import locations, offers
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import one_of
from dsb_conformance.model.results import CaseInfo, Place
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.case import TableCase
from dsb_conformance.tables.cases import read_table
from dsb_conformance.tables.defaults import file_labels

USERS_TABLES = "yours"
"""The name by which a scenario's @table tag takes the rows of --tables."""


@dataclass(frozen=True, eq=False)
class Scenario:
    place: Place
    feature: str
    name: str
    tags: frozenset[str]
    steps: tuple[Callable[..., None], ...]

    def tagged(self, key: str) -> list[str]:
        return sorted(tag.removeprefix(f"{key}:") for tag in self.tags if tag.startswith(f"{key}:"))


@dataclass(frozen=True, eq=False)
class Case:
    info: CaseInfo
    scenario: Scenario
    rules: frozenset[str]
    """The rules that the case is there to check. Its replies are judged by others too."""
    editions: tuple[str, ...]
    row: TableCase | None = None

    @property
    def creates(self) -> bool:
        return self.row.creates if self.row else "creates" in self.scenario.tags

    @property
    def templates(self) -> list[str]:
        """Those that the target must offer."""
        named = [self.info.template, *self.scenario.tagged("needs")]
        if row := self.row:
            named += [recipe.template for recipe in (row.second, row.swap) if recipe]
            if "parent" in row.relation or any("Parents" in each.path for each in row.expectations):
                named += [offers.upi_of(recipe.template) for recipe in (row.first, row.second) if recipe]
        return [name for name in named if name]

    def among(self, offered: Collection[str]) -> "Case":
        """A scenario with an @or tag can do with another template, where its own is not offered."""
        if self.info.template in offered or not (globs := self.scenario.tagged("or")):
            return self
        others = {name for glob in globs for name in offers.matching(glob) if "Swaption" not in name}
        if not (others := others.intersection(offered)):
            return self
        return replace(self, info=structs.replace(self.info, template=offers.plainest(others)))

    @property
    def is_property(self) -> bool:
        return "property" in self.scenario.tags


@dataclass(frozen=True)
class Suite:
    cases: tuple[Case, ...]
    table_files: dict[str, str]
    notes: tuple[str, ...] = ()
    """What was ignored, skipped or assumed in the user's tables, each with its place."""

    def of_edition(self, edition: str, offered: Collection[str] = ()) -> list[Case]:
        return [case.among(offered) if offered else case for case in self.cases if edition in case.editions]

    def digest(self) -> str:
        """Of what the tables say, so that saving a workbook anew does not change it."""
        rows = sorted(
            repr((row.info.id, row.info.rule, row.editions, row.first, row.faulty, row.second, row.swap))
            + repr((sorted(map(repr, row.expectations)), row.message, row.relation, row.code, row.enum_title))
            + "".join(map(str, row.calls))
            for case in self.cases
            if (row := case.row)
        )
        return "sha256:" + sha256(repr((rows, list(catalogue.rules().values()))).encode()).hexdigest()


def place_of(template: ScenarioTemplate) -> Place:
    file = Path(template.feature.filename).resolve()
    return Place(file.relative_to(locations.ROOT).as_posix(), "", template.line_number)


def _scenario(template: ScenarioTemplate) -> Scenario:
    place = place_of(template)
    try:
        if template.templated:
            raise ValueError("examples belong in a sheet, named by a @table tag, not in a scenario outline")
        bound = tuple(steps.bound(step.type, step.name) for step in template.steps)
    except ValueError as error:
        raise InputError(str(place), str(error)) from None
    tags = frozenset(template.tags | template.feature.tags | (template.rule.tags if template.rule else set()))
    return Scenario(place, template.feature.name or "", template.name, tags, bound)


@cache
def scenarios() -> tuple[Scenario, ...]:
    found: list[Scenario] = []
    for path in sorted(locations.FEATURES.rglob("*.feature")):
        try:
            found += map(_scenario, get_feature(str(path.parent), path.name).scenarios.values())
        except GherkinParseError as error:
            raise InputError(f"{path}, line {error.line}", error.message) from None
    return tuple(found)


def _plain_case(scenario: Scenario) -> Case:
    try:
        rules = [catalogue.rules()[one_of(tag, catalogue.rules(), "rule")] for tag in scenario.tagged("rule")]
        if not rules:
            raise ValueError("a scenario needs a @table tag or a @rule tag")
    except ValueError as error:
        raise InputError(str(scenario.place), str(error)) from None
    words = "".join(letter if letter.isalnum() else " " for letter in scenario.name.lower()).split()
    [case_id] = scenario.tagged("case")[:1] or ["-".join(words)]
    [template] = scenario.tagged("template")[:1] or [""]
    info = CaseInfo(
        case_id, scenario.name, rules[0].id, rules[0].source, scenario.feature, template, scenario.place
    )
    editions = [name for name in scenario.tagged("edition") or EDITIONS if name in rules[0].editions]
    return Case(info, scenario, frozenset(rule.id for rule in rules), tuple(editions))


def _rules(row: TableCase) -> frozenset[str]:
    edition = DEFAULT_EDITION if DEFAULT_EDITION in row.editions else row.editions[0]
    paths = [expectation.path for expectation in row.expectations if not expectation.rule]
    return row.rules.union(governing_rule(row.first.request(edition), path, edition) for path in paths)


def _cases(rows: dict[str, list[TableCase]]) -> Iterator[Case]:
    fed: set[str] = set()
    for scenario in scenarios():
        if not scenario.tagged("table"):
            yield _plain_case(scenario)
        kinds = scenario.tagged("rows")
        for table in scenario.tagged("table"):
            if table not in rows:
                raise InputError(str(scenario.place), f"the table {table} is missing or has no rows")
            for row in rows[table]:
                if not kinds or row.kind in kinds:
                    if row.info.id in fed:
                        raise InputError(str(row.info.place), "two scenarios take this row")
                    fed.add(row.info.id)
                    yield Case(row.info, scenario, _rules(row), row.editions, row)
    for table, table_rows in rows.items():
        for row in table_rows:
            if row.info.id not in fed:
                cause = f"no scenario takes the {row.kind} rows of {table}; give your own rows with --tables"
                raise InputError(str(row.info.place), cause)


@cache
def load(users_tables: tuple[Path, ...] = ()) -> Suite:
    rows: dict[str, list[TableCase]] = defaultdict(list, {USERS_TABLES: []})
    files: dict[str, str] = {}
    taken = {case.info.id: case.info.place for case in _plain_cases()}
    for path in locations.workbooks():
        if path.stem != catalogue.WORKBOOK:
            name = path.relative_to(locations.ROOT).as_posix()
            files[name] = str(path)
            for row in read_table(path, name, taken, own=True).sound_cases():
                rows[f"{path.stem}/{row.info.place.sheet}"].append(row)
    notes: list[str] = []
    for path, label in zip(users_tables, file_labels(users_tables), strict=True):
        files[str(path)] = str(path.resolve())
        table = read_table(path, taken=taken, label=label)
        rows[USERS_TABLES] += table.sound_cases()
        notes += table.notes
    return Suite(tuple(_cases(rows)), files, tuple(notes))


def _plain_cases() -> list[Case]:
    return [_plain_case(scenario) for scenario in scenarios() if not scenario.tagged("table")]
