"""Reads Gherkin files into scenarios, with pytest-bdd's parser."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pytest_bdd.exceptions import GherkinParseError
from pytest_bdd.feature import get_feature
from pytest_bdd.gherkin_parser import get_gherkin_document
from pytest_bdd.parser import ScenarioTemplate, Step

from dsb_conformance.files.limits import MAX_TEXT_BYTES
from dsb_conformance.files.text import encoding_of, read_bytes, read_text
from dsb_conformance.model import referents
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import suggestion
from dsb_conformance.model.results import Place

_TAGS = ("case", "rule", "edition", "table", "or", "template", "rows", "option")
_PLACEHOLDER = re.compile(r"<([^<>]+)>")
_STAND_INS = [name[1:-1] for name in referents.PLACEHOLDERS]
"""These look like placeholders, but stand for identifiers that only the target knows."""


class Example(NamedTuple):
    """A row of an outline's examples, or of a sheet that stands in for them."""

    place: Place
    cells: Mapping[str, str]
    tags: frozenset[str] = frozenset()


def placeholders(step: Step) -> set[str]:
    table = step.datatable.raw() if step.datatable else []
    texts = [step.name, *(str(cell) for row in table for cell in row)]
    return {name for text in texts for name in _PLACEHOLDER.findall(text)}.difference(_STAND_INS)


@dataclass(frozen=True, eq=False)
class Scenario:
    gherkin: ScenarioTemplate
    place: Place
    tags: frozenset[str]
    examples: tuple[Example, ...]
    is_users: bool

    def tagged(self, key: str, more: frozenset[str] = frozenset()) -> list[str]:
        return sorted(tag.removeprefix(f"{key}:") for tag in self.tags | more if tag.startswith(f"{key}:"))

    @cached_property
    def placeholders(self) -> list[set[str]]:
        """Of each step."""
        return [placeholders(step) for step in self.gherkin.steps]

    def steps(self, cells: Mapping[str, str]) -> list[Step]:
        """With the cells filled in. A step that is about empty cells alone is left out."""
        steps = []
        for step, names in zip(self.gherkin.render(cells).steps, self.placeholders, strict=True):
            if step.name.endswith(" with "):
                step.name = step.name.removesuffix(" with ")
            elif names and not step.datatable and all(cells.get(name) == "" for name in names):
                continue
            steps.append(step)
        # An And that now comes first takes the keyword of the step that it followed.
        for before, step in zip([None, *steps], steps, strict=False):
            if before is None or before.type != step.type:
                step.keyword = step.type.title()
        return steps


def _examples(gherkin: ScenarioTemplate, file: str, lines: list[str]) -> Iterator[Example]:
    for table in gherkin.examples:
        top = table.line_number or 0
        numbers = [number for number, line in enumerate(lines[top:], top + 1) if line.lstrip()[:1] == "|"]
        for number, cells in zip(numbers[1:], table.as_contexts(), strict=False):
            yield Example(Place(file, "", number), cells, frozenset(table.tags))


def _check_names(path: Path, encoding: str) -> None:
    """pytest-bdd keeps only the last of two scenarios with one name."""
    names = set()
    children = get_gherkin_document(str(path), encoding).feature.children
    for child in (inner for each in children for inner in (each.rule.children if each.rule else [each])):
        if scenario := child.scenario:
            if scenario.name in names:
                raise InputError(f"{path}, line {scenario.location.line}", "another scenario has this name")
            names.add(scenario.name)


def _check_tags(scenario: Scenario) -> None:
    """A user's own tags are welcome, but one that is nearly ours was meant to count."""
    for key in {tag.partition(":")[0] for tag in scenario.tags if ":" in tag}.difference(_TAGS):
        if advice := suggestion(key, _TAGS):
            raise InputError(str(scenario.place), f"unknown tag @{key}:{advice}")


def scenarios_in(path: Path, shown_as: str, *, is_users: bool) -> list[Scenario]:
    """Raises InputError."""
    lines = read_text(path).split("\n")
    if all(line.strip()[:1] in ("", "#") for line in lines):
        raise InputError(shown_as, "is empty; a feature file starts with `Feature:`")
    head = read_bytes(path, MAX_TEXT_BYTES)[:16]
    encoding = encoding_of(head, shown_as)
    if "\ufeff".encode(encoding) in (head[:2], head[:3], head[:4]):
        encoding = "utf-8-sig" if encoding == "utf-8" else encoding[:-3]
    try:
        if is_users:
            _check_names(path, encoding)
        feature = get_feature(str(path.resolve().parent), path.resolve().name, encoding)
    except GherkinParseError as error:
        raise InputError(f"{shown_as}, line {error.line}", error.message.splitlines()[0]) from None
    if not feature.scenarios:
        raise InputError(shown_as, "has no scenario")
    scenarios = [
        Scenario(
            each,
            Place(shown_as, "", each.line_number),
            frozenset(each.tags | feature.tags | (each.rule.tags if each.rule else set())),
            tuple(_examples(each, shown_as, lines)),
            is_users,
        )
        for each in feature.scenarios.values()
    ]
    for scenario in scenarios if is_users else ():
        _check_tags(scenario)
    return scenarios
