"""The mechanical faults that a case exposes: those of its requests, and those that take several calls."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from dsb_conformance.cases.case import Case
from dsb_conformance.cases.selection import Selection
from dsb_conformance.judge import built_in
from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.wire import Record, identifier_of, parent_of
from dsb_conformance.planning.dry_run import Tried
from dsb_conformance.planning.ordering import written
from dsb_conformance.planning.ordering.mechanical import (
    ALWAYS,
    WIDEST,
    Condition,
    Group,
    Mechanical,
    faults_of,
)
from dsb_conformance.planning.ordering.shares import Kind
from dsb_conformance.planning.ordering.tracing import Trace
from dsb_conformance.tables.cells import differences
from dsb_reference.engine import Instrument
from dsb_reference.terms import Lookup


class _Accepted(NamedTuple):
    request: Record
    record: Record
    instrument: Instrument
    trace: Trace


class Exposure:
    def __init__(self, edition: str, selection: Selection, lookup: Lookup) -> None:
        self.mechanical = Mechanical(edition)
        self._edition, self._selection, self._lookup = edition, selection, lookup
        self.written: set[int] = set()
        self._traced: dict[str, tuple[Trace, list[Group]]] = {}

    def of(self, tried: Tried) -> frozenset[int]:
        if tried.is_left_out:
            return frozenset()
        case, selection = tried.case, self._selection
        groups = [(group, False) for group in self._of_calls(tried)]
        groups += [(group, True) for group in self._of_wording(case)]
        for rule, faults in written.caught_by(case):
            groups.append((self.mechanical.group(rule, faults), rule.endswith("w")))
            self.written.update(groups[-1][0].numbers)
        if selection.only or selection.skip:
            groups = [
                (group, wording)
                for group, wording in groups
                if selection.chooses(case, group.rule, wording=wording)
                and not selection.skips(group.rule, wording=wording)
            ]
        return frozenset().union(*(group.numbers for group, _ in groups))

    def for_run(self, exposed: Sequence[frozenset[int]], selection: Selection) -> Sequence[frozenset[int]]:
        """The written faults lie on the usual templates alone, and would draw the calls from any others."""
        return (
            exposed if selection.templates <= offers.offered(()) else [one - self.written for one in exposed]
        )

    def _of_calls(self, tried: Tried) -> Iterator[Group]:
        case, mechanical = tried.case, self.mechanical
        yield from (mechanical.off(rule) for rule in sorted(case.rules) if not rule.endswith("w"))
        accepted: list[_Accepted] = []
        for sent in sorted(tried.submitted, key=lambda sent: sent.reply.record is None):
            record = sent.reply.record
            key = repr(sent.request) + ("" if record else case.info.rule)
            if key not in self._traced:
                trace = mechanical.tracer.trace(sent.request, self._lookup)
                if isinstance(trace.outcome, Instrument):
                    groups = mechanical.accepted(sent.request, trace, self._lookup)
                else:
                    twin = accepted[0].request if accepted else self._usual(case)
                    groups = mechanical.refused(sent.request, twin, case.info.rule, trace, self._lookup)
                self._traced[key] = trace, groups
            trace, groups = self._traced[key]
            yield from groups
            if record and isinstance(trace.outcome, Instrument):
                # The judge tells which rules a record puts to the test. A row names its own.
                tested = [] if case.row else built_in(self._edition).record(sent.request, record).passed
                yield from map(mechanical.off, tested)
                accepted.append(_Accepted(sent.request, record, trace.outcome, trace))
        issued = [one for one in accepted if identifier_of(one.record)] if case.creates else []
        for one, other in combinations(issued, 2):
            yield from self._of_pair(case, one, other)
        if tried.is_about_calls:
            yield from self._of_behaviour(case)

    def _usual(self, case: Case) -> Record:
        return fixtures.request(case.info.template or offers.USUAL, self._edition)

    def _of_wording(self, case: Case) -> Iterator[Group]:
        """One message is reworded."""
        if not case.info.template:
            return
        template = offers.full_name(case.info.template)
        for step in case.steps:
            if step.name.startswith("the message contains"):
                named = re.match(r"the message contains \((\S+)\)", step.name)
                rule = named[1] if named else f"{case.info.rule}w"
                conditions = ALWAYS, Condition("result", None, step.name)
                yield self.mechanical.group(rule, faults_of(Kind.WORDING, rule, template, conditions))

    def _of_behaviour(self, case: Case) -> Iterator[Group]:
        """No declaration says how the calls behave, so each scenario about them stands for a fault."""
        row = case.row
        way = (row.kind, *map(str, row.calls)) if row else case.scenario.gherkin.name
        conditions = (
            Condition("scenario", way, None, WIDEST),
            Condition("example", way, case.info.id, WIDEST),
        )
        yield self.mechanical.group(case.info.rule, faults_of(Kind.CALL, case.info.rule, "", conditions))

    def _of_pair(self, case: Case, one: _Accepted, other: _Accepted) -> Iterator[Group]:
        mechanical, rule, template = self.mechanical, case.info.rule, one.instrument.template
        is_about_parents = any("parent" in step.name for step in case.steps)
        if is_about_parents:
            for child in (each for each in (one, other) if parent_of(each.record)):
                for event in mechanical.tracer.to_parent(child.instrument, self._lookup):
                    if event.stage == "parent" or (event.stage == "step" and event.result):
                        name = child.instrument.template
                        yield mechanical.of_event(event, name, Kind.IDENTITY)
        level = one.instrument.level
        detail: tuple[object, ...]
        changed = [
            path[-1] for path, _, _ in differences(one.instrument.attributes, other.instrument.attributes)
        ]
        subject = "the parent's identifier" if is_about_parents else f"the {level}"
        if one.instrument.key == other.instrument.key and not is_about_parents:
            steps = [
                [e for e in each.trace.events if e.stage == "step" and e.result] for each in (one, other)
            ]
            done = [{(id(e.declared), repr(e.result)) for e in some} for some in steps]
            for event in (*steps[0], *steps[1]):
                if (id(event.declared), repr(event.result)) not in done[0] & done[1]:
                    yield mechanical.of_event(event, template, Kind.IDENTITY)
            mistake, detail = (
                "is not kept",
                (repr(one.request) == repr(other.request), one.request == other.request, rule),
            )
        elif other.instrument.template != template:
            mistake, detail = "leaves out the template", (not changed, other.instrument.level)
        elif len(changed) == 1:
            mistake, detail = "leaves out an attribute", (True, changed[0])
        else:
            mistake, detail = "merges look-alikes", (True, rule)
        conditions = ALWAYS, Condition("result", None, detail)
        yield mechanical.group(rule, faults_of(Kind.IDENTITY, f"{subject} {mistake}", template, conditions))
