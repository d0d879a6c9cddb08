"""The life cycle: any series of create, look-up and create=false on two instruments, as a state machine."""

from contextlib import suppress
from copy import deepcopy

from hypothesis import Phase, seed
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from dsb_conformance.checks.series import Known, Series
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.examples import Example
from dsb_conformance.properties.rows import Row
from dsb_conformance.properties.search import Search
from dsb_conformance.properties.shrinking import quiet_hypothesis
from dsb_conformance.tables.calls import Step

_WHICH = st.sampled_from((0, 1))
_PAIRS = 12


class _Falsified(Exception):
    pass


class LifeCycle(RuleBasedStateMachine):
    """`Series` is the model. Hypothesis replays series, so each one's model is kept and no call repeated."""

    def __init__(
        self, search: Search, pairs: list[Example], models: dict[str, list[Known]], hunted: str
    ) -> None:
        super().__init__()
        self._search, self._pairs, self._models, self._hunted = search, pairs, models, hunted
        self._pair = pairs[0]
        self._steps: list[Step] = []

    @initialize(place=st.sampled_from(range(_PAIRS)))
    def choose_instruments(self, place: int) -> None:
        self._pair = self._pairs[place % len(self._pairs)]

    @rule(which=_WHICH)
    def create(self, which: int) -> None:
        self._take(Step("create", which if self._steps else 0))

    @rule(which=_WHICH)
    def create_false(self, which: int) -> None:
        self._take(Step("create=false", which if self._steps else 0))

    @precondition(lambda self: any(step.action == "create" for step in self._steps))
    @rule(which=_WHICH)
    def look_up(self, which: int) -> None:
        self._take(Step("look up", which if Step("create", which) in self._steps else 1 - which))

    def _take(self, step: Step) -> None:
        first, second, *_ = self._pair
        before = repr((self._pair, self._steps))
        self._steps.append(step)
        after = repr((self._pair, self._steps))

        def check(attempt: Attempt) -> None:
            attempt.needs(first, second)
            series = Series(attempt.case_run, attempt.requests.written([first, second]))
            series.done, series.known = self._steps[:-1], deepcopy(self._models.get(before, series.known))
            has_second = any(one.which for one in self._steps)
            attempt.repeated_by(Row(first, second=second if has_second else None, calls=tuple(self._steps)))
            series.take(step)
            self._models[after] = series.known

        # A series ends at the step that contradicts the model.
        is_alive = len(self._steps) == 1 or before in self._models
        if is_alive and self._hunted in self._search.attempt(after, check):
            raise _Falsified


def tells_one_story(search: Search) -> None:
    pairs = sorted((drawn.example for drawn in search.examples()[:_PAIRS]), key=lambda pair: len(repr(pair)))
    models: dict[str, list[Known]] = {}

    # Series begin alike and share those calls, so there are more of them than examples.
    series = search.case_run.options.examples * 3 // 2

    def run(hunted: str) -> None:
        """The same seed leads back to the failure of that rule, which Hypothesis then shrinks."""

        @seed(search.seed)
        class Machine(LifeCycle):
            def __init__(self) -> None:
                super().__init__(search, pairs, models, hunted)

        with (
            quiet_hypothesis(series, Phase.shrink) as settings,
            suppress(_Falsified),
        ):
            run_state_machine_as_test(Machine, settings=settings)

    run(hunted="")
    search.finish(run)
