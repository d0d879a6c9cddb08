"""A case: a scenario, with the values of one row if it has placeholders."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Literal

from msgspec import structs
from pytest_bdd.parser import Step

from dsb_conformance.cases.features import Example, Scenario
from dsb_conformance.cases.row_parts import parts_of
from dsb_conformance.model import fixtures, offers, referents
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.names import one_of
from dsb_conformance.model.results import CaseInfo
from dsb_conformance.tables import catalogue, defaults
from dsb_conformance.tables.case import TableCase
from dsb_conformance.tables.cases import template_named

_REFERENT = f"the (?:{'|'.join(referents.ROLES)}) is"
_TEMPLATE = re.compile(rf"(?:an?|a second|{_REFERENT} an?|the request schema of) ([\w]+\.[\w.]+)")
_CREATES = re.compile(
    rf"(it is|both are|the second is|an? \S+ request is) created|{_REFERENT}|the calls .*create [AB]"
)
_REFUSAL = re.compile(r"it is refused|the reply is a [45]")
_CHANGE = re.compile(r"it is \w+( again)? with")


@dataclass(frozen=True, eq=False, repr=False)
class Case:
    info: CaseInfo
    scenario: Scenario
    rules: frozenset[str]
    """The rules that the case is there to check. Its replies are judged by others too."""
    editions: tuple[str, ...]
    templates: tuple[str, ...]
    """Those that the target must offer."""
    creates: bool
    value_rule: str = ""
    """The rule of its expected values. Empty: each is judged under the rule that governs it."""
    fault: Literal["", "given", "when"] = ""
    """The step whose values are meant to be refused, and so are sent just as they are written."""
    row: TableCase | None = None
    cells: Mapping[str, str] = field(default_factory=dict)
    stands_in_for: str = ""
    """The template that the steps name, if the case runs on another."""

    def __repr__(self) -> str:
        return self.info.id

    @property
    def is_property(self) -> bool:
        return "property" in self.scenario.tags

    @cached_property
    def steps(self) -> list[Step]:
        steps = self.scenario.steps(
            {**self.cells, **parts_of(self.row, self.value_rule)} if self.row else self.cells
        )
        for step in steps if self.stands_in_for else ():
            step.name = step.name.replace(self.stands_in_for, self.info.template)
        return steps

    def among(self, offered: Collection[str]) -> "Case":
        """A scenario with an @or tag can do with another template, where its own is not offered."""
        own = self.info.template
        if own in offered or not (globs := self.scenario.tagged("or")):
            return self
        others = {name for glob in globs for name in offers.matching(glob) if not referents.refers(name)}
        others.intersection_update(offered)
        # A rolling spot, for one, has no expiry to change.
        if any("ExpiryDate" in step.name for step in self.steps):
            others = {name for name in others if "ExpiryDate" in fixtures.attribute_keys(name)}
        if not others:
            return self
        other = offers.plainest(others)
        templates = tuple(other if name == own else name for name in self.templates)
        info = structs.replace(self.info, template=other)
        return replace(self, info=info, templates=templates, stands_in_for=own)


def of_row(scenario: Scenario, row: TableCase, rules: frozenset[str]) -> Case:
    """For a row of a sheet of cases, which says all about itself."""
    recipes = [recipe for recipe in (row.first, row.second) if recipe]
    templates = [recipe.template for recipe in (*recipes, *row.referents.values())]
    if "parent" in row.relation or any("Parents" in each.path for each in row.expectations):
        templates += [offers.upi_of(recipe.template) for recipe in recipes]
    value_rule = row.info.rule if all(each.rule for each in row.expectations) else ""
    fault: Literal["", "when"] = "when" if row.faulty else ""
    cells = row.cells
    return Case(
        row.info, scenario, rules, row.editions, tuple(templates), row.creates, value_rule, fault, row, cells
    )


def _slug(text: str) -> str:
    return "-".join("".join(letter if letter.isalnum() else " " for letter in text.lower()).split())


def _id(scenario: Scenario, example: Example | None, number: int) -> str:
    stem = [Path(scenario.place.file).stem] * scenario.is_users
    [name] = scenario.tagged("case")[:1] or ["-".join(map(_slug, [*stem, scenario.gherkin.name]))]
    return (example.cells.get("case") or f"{name}-{number}") if example else name


def of_scenario(scenario: Scenario, example: Example | None = None, number: int = 0) -> Case:
    """For a scenario that says all itself, or one of its examples. Raises InputError."""
    place, cells, more = example or Example(scenario.place, {})
    steps = scenario.steps(cells)
    named = [cells["rule"]] if cells.get("rule") else scenario.tagged("rule", more)
    try:
        found = [match for step in steps if (match := _TEMPLATE.match(step.name))]
        # The case is about its own request, and not about the swap or a leg that is given before it.
        found.sort(key=lambda match: bool(re.match(_REFERENT, match[0])))
        templates = [*map(template_named, [*(match[1] for match in found), *scenario.tagged("template")])]
        rules = [catalogue.rules()[one_of(name, catalogue.rules(), "rule")] for name in named]
        editions = [one_of(name, EDITIONS, "edition") for name in scenario.tagged("edition", more)]
        if rules and set(editions) - set(rules[0].editions):
            raise ValueError(f"the rule {rules[0].id} holds only for {', '.join(rules[0].editions)}")
        if not any(step.type == "then" for step in steps):
            raise ValueError("the scenario has no Then step, so it checks nothing")
    except ValueError as error:
        raise InputError(str(place), str(error)) from None
    template = templates[0] if templates else ""
    if any("parent" in step.name.lower() for step in steps):
        templates += [offers.upi_of(name) for name in templates]
    fault: Literal["", "given", "when"] = ""
    if any(_REFUSAL.match(step.name) for step in steps):
        fault = "when" if any(_CHANGE.match(step.name) for step in steps) else "given"
    usual = "API-04" if fault else defaults.rule_for(template, (), "", calls=False, code=False)
    rule = rules[0] if rules else catalogue.rules()[usual]
    file = Path(scenario.place.file)
    info = CaseInfo(
        id=_id(scenario, example, number),
        title=scenario.gherkin.render(cells).name,
        rule=rule.id,
        source=cells.get("source") or (rule.source if rules else file.name),
        document=file.stem if scenario.is_users else scenario.gherkin.feature.name,
        template=template,
        place=place,
    )
    return Case(
        info,
        scenario,
        frozenset(each.id for each in rules or [rule]),
        tuple(
            name
            for name in editions or EDITIONS
            if name in rule.editions and all(each in fixtures.templates(name) for each in templates)
        ),
        tuple(dict.fromkeys(templates)),
        creates="creates" in scenario.tags or any(_CREATES.match(step.name) for step in steps),
        value_rule=rule.id if len(rules) == 1 else "",
        fault=fault,
        cells=cells,
    )
