"""Finds or creates, on the target, the records that placeholders such as <swap> and <near leg> stand for."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from dsb_conformance.model import fixtures, referents
from dsb_conformance.model.errors import NotOffered
from dsb_conformance.model.referents import Referent
from dsb_conformance.model.wire import Call, Json, Record, identifier_of, parent_of
from dsb_conformance.tables.case import Recipe, recipe_of

if TYPE_CHECKING:
    from dsb_conformance.checks.case_run import CaseRun


class Found(NamedTuple):
    identifier: str
    record: Record | None


@dataclass
class Referents:
    """Those of one case. The examples of a property share them."""

    recipes: dict[str, Recipe] = field(default_factory=dict)
    """The case's own requests, by role."""
    found: dict[Referent, Found] = field(default_factory=dict)
    named: list[Record] = field(default_factory=list)
    """The records that a user's request names by their own identifiers."""

    @property
    def records(self) -> list[Record]:
        return [*self.named, *(one.record for one in self.found.values() if one.record)]

    def give(self, role: str, recipe: Recipe) -> None:
        """Raises ValueError."""
        if any(referent.role == role for referent in self.found):
            raise ValueError(f"the {role} must be given before the request that names it")
        self.recipes[role] = recipe

    def known(self, request: Record) -> dict[str, str]:
        """The identifiers of those that were found already, by placeholder."""
        template, identifiers = fixtures.template_of(request), dict[str, str]()
        for referent, (identifier, record) in self.found.items():
            if referent == referents.usual(referent.role, template):
                identifiers |= {f"<{referent.role}>": identifier, f"<{referent.role} UPI>": parent_of(record)}
        return identifiers

    def placeholders(self, case_run: "CaseRun", value: Json, template: str) -> dict[str, str]:
        """The identifier for each placeholder in a value that belongs to a request of that template."""
        identifiers = {}
        for match in referents.PLACEHOLDER.finditer(repr(value)):
            role, referent = match[1], referents.usual(match[1], template)
            if referent not in self.found:
                self.found[referent] = self._find(case_run, referent)
            identifier, record = self.found[referent]
            identifiers[match[0]] = parent_of(record) if match[2] else identifier
            if not identifiers[match[0]]:
                case_run.leave_out(
                    "setting", f"{_needs(referent)} to name a {role} whose parent can be looked up"
                )
        return identifiers

    def _find(self, case_run: "CaseRun", referent: Referent) -> Found:
        """The case's own, else the one from the settings, else a new one."""
        own = self.recipes.get(referent.role)
        if not own and (isin := case_run.options.stand_ins.identifiers.get(referent.setting)):
            return _from_settings(case_run, referent, isin)
        if not case_run.may_create:
            case_run.leave_out("setting", f"{_needs(referent)}, or --allow-create")
        recipe = recipe_of(referent, own)
        case_run.needs(recipe.template)
        # A placeholder in this request, as in a swaption under a swaption, is for the usual record.
        request = case_run.localize(recipe.request(case_run.edition), Referents())
        reply = case_run.ask(request, create=True, in_sequence=False)
        record = case_run.require_record("API-01", reply, f"the {referent.role}")
        isin = identifier_of(record)
        if not case_run.check("API-01", "ISIN.ISIN", bool(isin), "an identifier", None):
            case_run.leave_out("setting", f"{_needs(referent)}, since the target gave none an ISIN")
        return Found(isin, record)


def _needs(referent: Referent) -> str:
    return f"needs the setting stand-ins.{referent.setting}"


def _from_settings(case_run: "CaseRun", referent: Referent, isin: str) -> Found:
    try:
        reply = case_run.call(Call.look_up(isin))
    except NotOffered:
        return Found(isin, None)
    if reply.status == 404:
        case_run.leave_out(
            "setting", f"{_needs(referent)} to name an existing {referent.role}; the target has no {isin}"
        )
    return Found(isin, reply.record)
