"""One row of a table: the requests that it sends and what it expects of the replies."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from dsb_conformance.model import fixtures
from dsb_conformance.model.referents import Referent
from dsb_conformance.model.results import CaseInfo
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.tables.calls import Step
from dsb_conformance.tables.paths import Change, KeyPath

Kind = Literal["accepted", "refused", "pairs", "series", "titles"]


@dataclass(frozen=True)
class Recipe:
    """A request, as a template's fixture and what differs from it."""

    template: str
    changes: tuple[Change, ...] = ()

    def then(self, changes: tuple[Change, ...]) -> "Recipe":
        return replace(self, changes=self.changes + changes)

    def request(self, edition: str) -> Record:
        request = fixtures.request(self.template, edition)
        for change in self.changes:
            change.apply(request)
        return request


def recipe_of(referent: Referent, own: Recipe | None = None) -> Recipe:
    """A case's own request for it takes the usual values too, so that two legs differ unless it says so."""
    own = own or Recipe(referent.template)
    editions = fixtures.editions_of(own.template)
    keys = fixtures.request(own.template, editions[-1])["Attributes"]
    usual = tuple(Change(("Attributes", key), value) for key, value in referent.given if key in keys)
    return Recipe(own.template, usual + own.changes)


class Expectation(NamedTuple):
    path: KeyPath
    rule: str
    """Empty where a user's row leaves it to the rule that governs the value."""
    readings: tuple[Json, ...]
    """The preferred value, then any that only warn."""


class Message(NamedTuple):
    rule: str
    text: str


@dataclass(frozen=True)
class TableCase:
    info: CaseInfo
    editions: tuple[str, ...]
    first: Recipe
    expectations: tuple[Expectation, ...] = ()
    faulty: Recipe | None = None
    message: Message | None = None
    second: Recipe | None = None
    relation: str = ""
    referents: Mapping[str, Recipe] = field(default_factory=dict, hash=False)
    """The row's own swap or legs, by role."""
    code: str = ""
    enum_title: str = ""
    errata: tuple[str, ...] = ()
    calls: tuple[Step, ...] = ()
    cells: Mapping[str, str] = field(default_factory=dict, compare=False)
    """The text under each heading of the case, both as typed. A label's heading is without its brackets."""

    @property
    def kind(self) -> Kind:
        if self.faulty:
            return "refused"
        if self.calls:
            return "series"
        if self.second:
            return "pairs"
        return "titles" if self.code else "accepted"

    @property
    def creates(self) -> bool:
        told_to = any(step.action == "create" for step in self.calls)
        return told_to or bool(self.referents) or self.relation not in ("", "same record")

    @property
    def rules(self) -> frozenset[str]:
        named = [expectation.rule for expectation in self.expectations if expectation.rule]
        return frozenset([self.info.rule, *named, *([self.message.rule] if self.message else [])])
