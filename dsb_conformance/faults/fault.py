"""What a fault is, and the engine that has one."""

from collections import defaultdict
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass
from datetime import datetime
from fnmatch import fnmatchcase

from dsb_reference.codes import Codes
from dsb_reference.editions import DEFAULT_EDITION, EDITIONS, Edition, edition_named
from dsb_reference.engine import Engine, Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.service.api import Api
from dsb_reference.service.fix_server import Acceptor
from dsb_reference.template import Template
from dsb_reference.templates import Templates
from dsb_reference.terms import Json, Lookup, Record, Terms

ONLY_2025_04 = ("2025-04",)
ONLY_2026_07 = ("2026-07",)
FROM_2025_05 = ("2025-05", "2026-07")
UNTIL_2025_05 = ("2025-04", "2025-05")

# Origins, beside the id of an erratum and the number of a bug in the DSB's tracker.
SUPERSEDED = "superseded rule"
TRACKER = "tracker"
ONE_TEMPLATE = "one template"
ONE_CELL = "one cell"
THREE_ENTRIES = "three entries"
PRINTED_ONLY = "printed example only"
BOUNDARY = "boundary"
AS_TYPED = "request as typed"
SLIP = "other slip"


@dataclass(frozen=True)
class Change:
    """One place at which a service departs from the reference."""

    edition: Callable[[Edition], Edition] = lambda edition: edition
    codes: Callable[[Codes], Codes] = lambda codes: codes
    template: Callable[[Template], Template] = lambda template: template
    request: Callable[[Json, Template], Json] = lambda request, template: request
    refusal: Callable[[Refusal], Refusal] = lambda refusal: refusal
    record: Callable[[Record], object] | None = None  # edits a copy in place
    api: type[Api] | None = None
    acceptor: type[Acceptor] | None = None


class Fault:
    """`on` is a glob over names such as Commodities.Swap.Swap.ISIN and Other.Option.Non_Standard.UPI.

    `strict` marks a fault whose rule can only warn, so that it fails a run under --strict alone.
    """

    def __init__(
        self,
        name: str,
        rule: str,
        summary: str,
        *changes: Change,
        on: str = "*",
        origin: str = SLIP,
        editions: tuple[str, ...] = tuple(EDITIONS),
        strict: bool = False,
    ) -> None:
        self.name = name
        self.rule = rule
        self.summary = summary
        self.changes = changes
        self.on = on
        self.origin = origin
        self.editions = editions
        self.strict = strict

    @property
    def edition(self) -> str:
        """The edition in which it is measured."""
        return DEFAULT_EDITION if DEFAULT_EDITION in self.editions else self.editions[0]

    @property
    def edition_option(self) -> str:
        return f"--edition {' or '.join(self.editions)}"

    @property
    def needs_definitions(self) -> bool:
        return self.rule == "REC-02"

    @property
    def description(self) -> str:
        """The summary, and the options without which a run cannot fail on it."""
        needs = {
            self.edition_option: self.edition != DEFAULT_EDITION,
            "--strict": self.strict,
            "--definitions": self.needs_definitions,
        }
        options = ", ".join(option for option, needed in needs.items() if needed)
        return f"{self.summary} (needs {options})" if options else self.summary


class FaultyEngine(Engine):
    def __init__(self, fault: Fault, edition: str, codes: Codes) -> None:
        believed = edition_named(edition)
        for change in fault.changes:
            believed, codes = change.edition(believed), change.codes(codes)
        super().__init__(edition, codes)
        self._changes: dict[str, tuple[Change, ...]] = defaultdict(tuple)
        declared = Templates(believed)
        for template in (
            declared.values() if fault.on[0] in "*[" else declared.of_class(fault.on.partition(".")[0])
        ):
            if fnmatchcase(f"{template.product}.{template.level}", fault.on):
                for change in fault.changes:
                    template = change.template(template)
                self.templates[template.name] = template
                self._changes[template.name] = fault.changes

    def validate(self, template: Template, request: Json, lookup: Lookup) -> Terms:
        for change in self._changes[template.name]:
            request = change.request(request, template)
        try:
            return super().validate(template, request, lookup)
        except Refusal as right:
            refusal = right
        for change in self._changes[template.name]:
            refusal = change.refusal(refusal)
        raise refusal

    def record(
        self, instrument: Instrument, identifier: str = "", parent: str = "", now: datetime | None = None
    ) -> Record:
        record = super().record(instrument, identifier, parent, now)
        for change in self._changes[instrument.template]:
            if change.record:
                change.record(record := deepcopy(record))
        return record
