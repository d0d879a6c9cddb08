"""One example tried on the target. What it finds is kept apart until the search has shrunk it."""

from typing import NamedTuple, NoReturn

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.consistency.template import TEMPLATES
from dsb_conformance.model import fixtures
from dsb_conformance.model.results import Observation, Omission
from dsb_conformance.model.wire import Record, Reply
from dsb_conformance.properties.breaking import schema_rule
from dsb_conformance.properties.rows import Row
from dsb_conformance.tables.paths import value_at


class Unusable(Exception):
    """The example needs a setting that the run lacks; its argument says which. Others may do without."""


class Evidence(NamedTuple):
    observation: Observation
    reply: Reply | None
    row: Row | None


class Attempt(CaseRun):
    def __init__(self, case_run: CaseRun) -> None:
        super().__init__(case_run.case, case_run.context)
        self._case_run = case_run
        self.calls, self.swap = case_run.calls, case_run.swap
        self.evidence: list[Evidence] = []
        self._all_observations: list[Observation] = []
        self.row: Row | None = None
        """The row that would repeat what is observed next."""

    def observe(
        self, observation: Observation, row_to_paste: str = "", *, reply: Reply | None = None
    ) -> None:
        self._all_observations.append(observation)
        if self.context.rule_filter(self.case, observation.rule):
            latest = self.calls[-1][1] if self.calls else None
            self.evidence.append(Evidence(observation, reply or latest, self.row))

    def leave_out(self, kind: Omission, reason: str) -> NoReturn:
        if kind == "setting":
            raise Unusable(reason)
        self._case_run.leave_out(kind, reason)

    def accepted(self, request: Record, *, create: bool = False, in_sequence: bool = False) -> Record:
        """The record of a valid request, judged by every rule. A refusal ends the example."""
        self.row = None
        local = self.localize(request)
        self._case_run.swap = self.swap
        self.row = Row(request, second=request, relation="same identifier") if create else Row(request)
        reply = self.submit(local, create, in_sequence=in_sequence)
        return self.require_record(_valid_under(request), reply, "valid request")

    @property
    def attributes_are_wrong(self) -> bool:
        """A request made from a record whose attributes were faulted would prove nothing."""
        return any(
            seen.agreement == "differs"
            and seen.subject.startswith("Attributes")
            and not _is_about_a_blank(seen)
            for seen in self._all_observations
        )


def _valid_under(request: Record) -> str:
    """That two baskets are not identical Rates legs is only inferred."""
    rates = ("Attributes", "UnderlyingAssetClass", "Rates")
    if all(value_at(request, (*rates, leg, "Basket")) == {} for leg in ("Underlying", "OtherLegUnderlying")):
        return "OTH-V-RATES-02b"
    return schema_rule(TEMPLATES[fixtures.template_of(request)])


def _is_about_a_blank(seen: Observation) -> bool:
    return seen.expected in ("", None) and seen.actual in ("", None) and seen.subject.endswith("Product")
