"""Generates series of create, look-up and create=false for the state machine."""

from typing import NamedTuple

from dsb_conformance.checks.series import Series
from dsb_conformance.model.wire import Record
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.instrument import Instrument
from dsb_conformance.properties.instruments import ALL, instrument
from dsb_conformance.properties.rows import Row
from dsb_conformance.tables.calls import ACTIONS, Action, Step

# No other case has these multipliers, so no other worker creates the instruments between two steps.
_MULTIPLIERS = (4001, 4002)
_LONGEST = 7


class History(NamedTuple):
    instruments: tuple[Instrument, ...]
    steps: tuple[tuple[Action, int], ...]

    @property
    def variety(self) -> tuple[bool, frozenset[Action]]:
        return self.instruments[0].template.is_upi, frozenset(action for action, _ in self.steps)


def history(pick: Choices, edition: str) -> History:
    # The steps come first because Hypothesis shrinks from the front, and each step saved is calls saved.
    actions = [pick.one((None, None, *ACTIONS)) for _ in range(_LONGEST - 1)] + [pick.one(ACTIONS)]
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


class _Generated(Series[Attempt]):
    """Keeps the attempt's row up to date with the calls so far."""

    def take(self, step: Step) -> None:
        calls = (*self.done, step)
        second = self.known[1].request if any(call.which for call in calls) else None
        self.case_run.row = Row(self.known[0].request, second=second, calls=calls)
        super().take(step)

    def accepted(self, request: Record, *, create: bool) -> Record:
        series = self.case_run.row
        record = self.case_run.accepted(request, create=create, in_sequence=True)
        self.case_run.row = series
        return record


def follows_the_model(attempt: Attempt, example: History) -> None:
    requests = [each.request() for each in example.instruments]
    attempt.localize(requests)
    # In a row, A is the instrument of the first call.
    first = example.steps[0][1]
    series = _Generated(attempt, reversed(requests) if first else requests)
    for action, whose in example.steps:
        which = int(whose != first)
        if action == "look up" and not series.known[which].identifier:
            series.take(Step("create", which))
        series.take(Step(action, which))
