"""A state machine over create, look-up and create=false.

A target never forgets, so an instrument may exist before the first step. The model of each instrument
starts as unknown, and learns from the replies.
"""

import time
from dataclasses import dataclass
from typing import Literal, NamedTuple

from dsb_conformance.errors import NotOffered
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.instrument import Instrument
from dsb_conformance.properties.instruments import ALL, instrument
from dsb_conformance.properties.rows import Row
from dsb_conformance.scenarios.trial import CaseEnded, described
from dsb_conformance.wire import Call, Record, identifier_of

Action = Literal["create", "create=false", "look up"]
_ACTIONS: tuple[Action, ...] = ("create", "create=false", "look up")
# No other case has these multipliers, so no other worker creates the instruments between two steps.
_MULTIPLIERS = (4001, 4002)
_NEVER_CREATED = 4003
_LONGEST = 7


class History(NamedTuple):
    instruments: tuple[Instrument, ...]
    steps: tuple[tuple[Action, int], ...]

    @property
    def variety(self) -> tuple[bool, frozenset[Action]]:
        return self.instruments[0].template.is_upi, frozenset(action for action, _ in self.steps)


def history(pick: Choices, edition: str) -> History:
    # The steps come first because Hypothesis shrinks from the front, and each step saved is calls saved.
    actions = [pick.one((None, None, *_ACTIONS)) for _ in range(_LONGEST - 1)] + [pick.one(_ACTIONS)]
    whose = [pick.one((0, 0, 1)) for _ in actions]
    steps = tuple((action, which) for action, which in zip(actions, whose, strict=True) if action)
    first = instrument(pick, edition)
    others = [template for template in ALL if template is not first.template]
    both = first, instrument(pick, edition, others) if first.template.is_upi or pick.maybe() else first
    return History(tuple(map(_with_multiplier, both, _MULTIPLIERS)), steps)


def _with_multiplier(given: Instrument, multiplier: int) -> Instrument:
    changed = given.copy()
    if not given.template.is_upi:
        changed.blocks[""]["PriceMultiplier"] = multiplier
    return changed


@dataclass
class _Known:
    instrument: Instrument
    record: Record | None = None
    identifier: str = ""


class _Machine:
    def __init__(self, attempt: Attempt, instruments: tuple[Instrument, ...]) -> None:
        self.attempt = attempt
        self.known = [_Known(each) for each in instruments]
        self.names: dict[int, str] = {}
        self.done: list[str] = []

    def step(self, action: Action, which: int) -> None:
        known = self.known[which]
        if action == "look up" and not known.identifier:
            self.step("create", which)
        name = self.names.setdefault(which, "B" if self.names else "A")
        self.done.append(f"{action} {name}")
        {"create": self.create, "create=false": self.preview, "look up": self.look_up}[action](known)

    def create(self, known: _Known) -> None:
        request = known.instrument.request()
        record = self.attempt.accepted(request, create=True, in_sequence=True)
        code = identifier_of(record)
        self.expect("API-01", bool(code), "an identifier", "none")
        self.compare("API-01", known, record)
        for other in self.known:
            if other is not known and other.identifier:
                row = Row(request, second=other.instrument.request(), relation="different identifier")
                self.attempt.row = row
                self.expect("COM-N-07", code != other.identifier, "different identifier", "same identifier")

    def preview(self, known: _Known) -> None:
        record = self.attempt.accepted(known.instrument.request(), in_sequence=True)
        self.attempt.row = None
        # A UPI may come into being as the parent of another case's ISIN.
        if identifier_of(record) and not known.identifier and not known.instrument.template.is_upi:
            self.expect(
                "API-02", not self.identifies_the_uncreated(known.instrument), "none", "an identifier"
            )
        self.compare("API-02", known, record)

    def identifies_the_uncreated(self, like: Instrument) -> bool:
        """A faulty earlier version of the target may have stored the first; none has seen the second."""
        for multiplier in (_NEVER_CREATED, time.time_ns() // 10**6):
            request = self.attempt.localize(_with_multiplier(like, multiplier).request())
            if not any(identifier_of(self.attempt.ask(request, in_sequence=True).record) for _ in range(2)):
                return False
        return True

    def look_up(self, known: _Known) -> None:
        rule = "API-06b" if known.instrument.template.is_upi else "API-06a"
        self.attempt.row = None
        try:
            reply = self.attempt.call(Call.look_up(known.identifier), in_sequence=True)
        except NotOffered:
            return
        self.expect(rule, reply.record is not None, "the record", described(reply), "reply")
        self.compare(rule, known, reply.record or {})

    def compare(self, rule: str, known: _Known, record: Record) -> None:
        code = identifier_of(record)
        if known.identifier:
            self.expect(rule, code == known.identifier, "the same identifier", "another" if code else "none")
        if known.record and self.attempt.check_same_content(rule, known.record, record, self.story):
            raise CaseEnded
        known.record, known.identifier = known.record or record, known.identifier or code

    def expect(self, rule: str, holds: bool, expected: str, actual: str, subject: str = "identifier") -> None:
        self.attempt.check_either_way(rule, subject, holds, expected, actual, self.story)
        if not holds:
            raise CaseEnded

    @property
    def story(self) -> str:
        return f"after: {', '.join(self.done)}"


def follows_the_model(attempt: Attempt, example: History) -> None:
    attempt.localize([each.request() for each in example.instruments])
    machine = _Machine(attempt, example.instruments)
    for action, which in example.steps:
        machine.step(action, which)
