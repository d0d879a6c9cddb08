"""What the unmutated reference answers, and the two questions put to a mutant."""

import re
import sys
import traceback
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cache
from random import Random
from types import FrameType
from typing import NamedTuple

import msgspec
from mutation_mutants import MUTATED, SOURCES, Reference
from mutation_requests import generated

from dsb_conformance.cases import suite
from dsb_conformance.cases.case import Case
from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.offers import offered
from dsb_conformance.model.wire import Json, Record, dumps, loads
from dsb_conformance.options import Options
from dsb_conformance.planning.direct import try_case
from dsb_conformance.planning.plan import make_plan
from dsb_conformance.tables import catalogue
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget
from tests.support.random_requests import swap_lookup

Function = tuple[str, str]
"""A file and a top-level function or a method in it."""

_NOW = datetime(2026, 1, 1, tzinfo=UTC)
_encode = msgspec.json.Encoder(decimal_format="number", order="sorted").encode


class Answer(NamedTuple):
    status: int
    content: bytes
    """What the record and its parent say, or the message."""
    rule: str = ""


@dataclass(slots=True)
class Probe:
    edition: str
    request: Json
    with_parent: bool
    cases: list[Case] = field(default_factory=list)
    answer: Answer = field(init=False)


class Verdict(NamedTuple):
    outcome: str
    evidence: str = ""
    case: str = ""
    edition: str = ""


@contextmanager
def _tracing() -> Iterator[set[Function]]:
    called: set[Function] = set()
    files = frozenset(MUTATED)

    def note(frame: FrameType, *_: object) -> None:
        if (code := frame.f_code).co_filename in files:
            called.add((code.co_filename, code.co_qualname.partition(".<")[0].rpartition(".")[2]))

    sys.settrace(note)
    try:
        yield called
    finally:
        sys.settrace(None)


class Baseline:
    """The suite's requests and generated ones, each with its answer and the functions that it reaches."""

    def __init__(self, offers: tuple[str, ...], generated_count: int, seed: int) -> None:
        self.reference = Reference()
        self.options = {edition: Options(edition=edition, strict=True, offers=offers) for edition in EDITIONS}
        templates = offered(offers)
        classes = tuple(f"Request.{pattern.rstrip('*')}" for pattern in offers)
        cases = (case.among(templates) for case in suite.load().cases if not case.is_property)
        self.cases = {case.info.id: case for case in cases if templates.issuperset(case.templates)}
        self.plans = {
            edition: make_plan(self._cases_of(edition), options, may_create=True)
            for edition, options in self.options.items()
        }
        with _tracing() as self.declaring:
            self.schemas = {edition: self.reference.engine(edition).schemas() for edition in EDITIONS}
        self.lookups: dict[str, Callable[[str], Record | None]] = {}
        self.schema_cases: list[tuple[str, Case]] = []
        self.cases_run = 0
        self.own = [probe for edition in EDITIONS for probe in self._run_suite(edition)]
        self.own_reach = self._reach(self.own, seed)
        self.more = [
            Probe(edition, request, with_parent=True)
            for edition in EDITIONS
            for request in generated(
                f"{seed} {edition}",
                {name: one for name, one in self.schemas[edition].items() if name.startswith(classes)},
                [one.request for one in self.own if one.edition == edition and one.answer.status == 200],
                generated_count // len(EDITIONS),
            )
        ]
        self.more_reach = self._reach(self.more, seed)

    def _cases_of(self, edition: str) -> list[Case]:
        return [case for case in self.cases.values() if edition in case.editions]

    def _context(self, api: object, edition: str) -> RunContext:
        options, target = self.options[edition], ReferenceTarget(api)
        # The judge would tell any mutant from the reference that it is built on, so it is off.
        target.is_reference = True
        return self.plans[edition].context(options, Client(target, options))

    def _run_suite(self, edition: str) -> Iterable[Probe]:
        api = self.reference.api(edition)
        run_context = self._context(api, edition)
        probes: dict[tuple[bytes, bool], Probe] = {}
        for case in self._cases_of(edition):
            case_run = try_case(case, run_context)
            if case_run.result.findings:
                sys.exit(f"The unmutated reference fails {case.info.id} in {edition}: {_finding(case_run)}")
            self.cases_run += not case_run.result.left_out
            if any(call.path.startswith("schemas") for call, _ in case_run.calls):
                self.schema_cases.append((edition, case))
            for call, _ in case_run.calls:
                with suppress(ValueError, TypeError, KeyError):
                    request = loads(call.body or b"")["record"]
                    probe = Probe(edition, request, call.creates)
                    probes.setdefault((dumps(request), call.creates), probe).cases.append(case)
        self.lookups[edition] = cache(lambda identifier: api.lookup(identifier) or swap_lookup(identifier))
        return probes.values()

    def _reach(self, probes: list[Probe], seed: int) -> dict[Function | None, list[Probe]]:
        """Under None, those that get past the schema. Shuffled, since neighbouring rows are alike."""
        reach = defaultdict(list)
        for probe in Random(seed).sample(probes, len(probes)):
            # A cached function would not show as reached.
            self.reference.clear_caches()
            with _tracing() as called:
                probe.answer = self.answer(self.reference, probe)
            if probe.answer.status == 500:
                sys.exit(f"The unmutated reference crashes on {dumps(probe.request).decode()}")
            for function in [*called, None] if called else []:
                reach[function].append(probe)
        return reach

    def answer(self, reference: Reference, probe: Probe) -> Answer:
        try:
            engine, lookup = reference.engine(probe.edition), self.lookups[probe.edition]
            instruments = [engine.resolve(probe.request, lookup)]
            if probe.with_parent and engine.has_parent(instruments[0], lookup):
                instruments.append(engine.parent(instruments[0], lookup))
            return Answer(200, _encode([engine.record(one, now=_NOW) for one in instruments]))
        except reference.refusal_type as refusal:
            return Answer(400, refusal.message.encode(errors="replace"), refusal.rule)
        except Exception as error:
            return Answer(500, repr(error).encode())

    def try_alone(self, reference: Reference, edition: str, case: Case) -> CaseRun:
        return try_case(case, self._context(reference.api(edition), edition))

    def _is_declared(self, function: Function) -> bool:
        """A table, or a function that builds a template's rules, can change any answer."""
        return not function[1] or function in self.declaring

    def _other_schemas(self, mutant: Reference, function: Function) -> bool:
        return self._is_declared(function) and any(
            mutant.engine(edition).schemas() != schemas for edition, schemas in self.schemas.items()
        )

    def _changes(
        self, mutant: Reference, function: Function, reach: dict[Function | None, list[Probe]]
    ) -> Iterator[tuple[Probe, Answer]]:
        for probe in reach[None if self._is_declared(function) else function]:
            if (answer := self.answer(mutant, probe)) != probe.answer:
                yield probe, answer

    def _suspects(self, mutant: Reference, function: Function) -> Iterator[tuple[str, Case]]:
        """The cases that get another reply from the mutant. The rest pass as they did."""
        for probe, _ in self._changes(mutant, function, self.own_reach):
            yield from ((probe.edition, case) for case in probe.cases)
        if self._other_schemas(mutant, function):
            yield from self.schema_cases
            for probe in self.own:
                if self.answer(mutant, probe) != probe.answer:
                    yield from ((probe.edition, case) for case in probe.cases)

    def kill(self, function: Function, source: str) -> Verdict:
        """Does a case of the suite fail?"""
        tried = set()
        try:
            mutant = Reference({function[0]: source})
            for edition, case in self._suspects(mutant, function):
                if (edition, case) not in tried:
                    tried.add((edition, case))
                    case_run = self.try_alone(mutant, edition, case)
                    if case_run.result.outcome == "failed":
                        return Verdict("failed", _finding(case_run), case.info.id, edition)
        except Exception as error:
            if not any(
                frame.f_code.co_filename in SOURCES for frame, _ in traceback.walk_tb(error.__traceback__)
            ):
                raise
            return Verdict("crashed", repr(error))
        return Verdict("survived")

    def compare(self, function: Function, source: str) -> Verdict:
        """Does any request, of the suite or generated, get another answer?"""
        mutant = Reference({function[0]: source})
        verdict = Verdict("same")
        for reach in (self.own_reach, self.more_reach):
            for probe, new in self._changes(mutant, function, reach):
                old = probe.answer
                # 1e-10 and 1E-10 are one JSON value.
                if old.status == new.status == 200 and loads(old.content) == loads(new.content):
                    continue
                if not old.status == new.status == 400 or (old.content != new.content and _is_published(old)):
                    return Verdict("differs", _difference(probe, new), edition=probe.edition)
                verdict = Verdict("wording", _difference(probe, new), edition=probe.edition)
        return Verdict("differs", "in a served schema") if self._other_schemas(mutant, function) else verdict


def _is_published(refusal: Answer) -> bool:
    """The catalogue has a rule of its own, ending in w, for each published message."""
    return not catalogue.rules().keys().isdisjoint([f"{refusal.rule}w", re.sub("[a-z]$", "w", refusal.rule)])


def _finding(case_run: CaseRun) -> str:
    finding = case_run.result.findings[0]
    return f"{finding.rule} {finding.subject}: expected {finding.expected}, got {finding.actual}"


def _difference(probe: Probe, new: Answer) -> str:
    answers = (f"{one.status} {one.rule} {one.content.decode()}" for one in (probe.answer, new))
    return "\n".join([dumps(probe.request).decode(), *answers])
