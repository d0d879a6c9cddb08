"""The other records that some requests refer to, such as a swaption's swap.

A template's fixture marks each such value with a placeholder. Until a request is sent, the identifier of a
record in a private reference stands there, so that the engine can look it up.
"""

from dataclasses import dataclass, field

from dsb_conformance.cases.case import Case
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.model import fixtures
from dsb_conformance.model.referents import PLACEHOLDER, refers
from dsb_conformance.model.wire import Call, Record, leaves
from dsb_conformance.options import Options
from dsb_conformance.tables.paths import value_at
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget


@dataclass
class Referents:
    identifiers: dict[str, dict[str, str]] = field(default_factory=dict)
    """By template and JSON pointer."""
    placeholders: dict[str, str] = field(default_factory=dict)
    records: dict[str, Record] = field(default_factory=dict)


_by_edition: dict[str, Referents] = {}


def referents_of(case: Case, edition: str) -> Referents:
    if edition not in _by_edition:
        options, found = Options(edition=edition), Referents()
        run_context = RunContext(options, Client(ReferenceTarget.open(options), options))
        for template in filter(refers, fixtures.templates(edition)):
            for path, value in leaves(request := fixtures.request(template, edition)):
                if isinstance(value, str) and PLACEHOLDER.fullmatch(value):
                    identifier = value_at(CaseRun(case, run_context).localize(request), path)
                    found.identifiers.setdefault(template, {})["/".join(("", *path))] = identifier
                    found.placeholders[identifier] = value
                    found.records[identifier] = run_context.client.send(Call.look_up(identifier)).record or {}
        run_context.client.close(finished=True)
        _by_edition[edition] = found
    return _by_edition[edition]
