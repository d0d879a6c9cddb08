"""Tries a property on seeded examples, shrinks what fails, and reports each broken rule once."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from itertools import zip_longest
from typing import Generic, Protocol, TypeVar
from unittest.mock import patch

import hypothesis
from hypothesis import HealthCheck, Phase, Verbosity
from hypothesis import strategies as st
from hypothesis.errors import Unsatisfiable
from hypothesis.internal.conjecture import providers
from msgspec.structs import replace

from dsb_conformance.checks.case_run import CaseEnded, CaseRun
from dsb_conformance.model import fixtures
from dsb_conformance.properties.attempt import Attempt, Evidence, Unusable


class Example(Protocol):
    @property
    def variety(self) -> Hashable:
        """Such as its template. Each variety is tried once before any is tried twice."""


T = TypeVar("T", bound=Example)
Check = Callable[[Attempt, T], None]
_Cause = tuple[str, str]

CALLS_TO_SHRINK_A_FAILURE = 80
CALLS_TO_SHRINK_A_PROPERTY = 240
_TRIES_TO_SHRINK_A_FAILURE = 600
# Hypothesis likes small variations of one example. Drawing is free and calls are not, so it draws more.
_SPARE_EXAMPLES = 120


class _Falsified(Exception):
    pass


class _Halt(BaseException):
    """Leaves Hypothesis at once. Any Exception it would take for a failure, and try to shrink."""

    def __init__(self, error: Exception | None = None) -> None:
        self.error = error


def search(case_run: CaseRun, examples: st.SearchStrategy[T], check: Check[T]) -> None:
    if not case_run.options.examples:
        case_run.leave_out("selection", "--examples is 0")
    _Search(case_run, examples, check).run()


class _Search(Generic[T]):
    def __init__(self, case_run: CaseRun, examples: st.SearchStrategy[T], check: Check[T]) -> None:
        self._case_run, self._examples, self._check = case_run, examples, check
        # The target may remember what an example created, so each is sent once and its outcome kept.
        self._tried: dict[str, list[Evidence]] = {}
        self._smallest: dict[_Cause, tuple[int, Evidence]] = {}
        self._missing_setting = ""

    def run(self) -> None:
        try:
            # All examples first, so that a warning on an early one hides no failure on a later one.
            self._survey()
            last_call = len(self._case_run.calls) + CALLS_TO_SHRINK_A_PROPERTY
            # A warning is not worth the calls that shrinking takes.
            for cause in sorted(cause for cause in self._smallest if self._case_run.fails(*cause)):
                self._shrink(cause, min(last_call, len(self._case_run.calls) + CALLS_TO_SHRINK_A_FAILURE))
        finally:
            for _, evidence in self._smallest.values():
                self._report(evidence)
        if not self._tried:
            self._case_run.leave_out("setting", self._missing_setting)

    def _survey(self) -> None:
        drawn: list[T] = []
        self._drive(drawn.append, Phase.generate)
        varieties: dict[Hashable, list[T]] = defaultdict(list)
        for example in reversed(drawn):  # The later ones are the richer.
            varieties[example.variety].append(example)
        in_turn = (each for turn in zip_longest(*varieties.values()) for each in turn if each is not None)
        # The simplest goes first: a fault that shows everywhere then needs no shrinking.
        for example in (*drawn[:1], *in_turn):
            if len(self._tried) >= self._case_run.options.examples:
                break
            if repr(example) not in self._tried:
                for observation, _, _ in self._try(example):
                    if observation.agreement == "agrees":
                        self._case_run.observe(observation)

    def _try(self, example: T) -> list[Evidence]:
        key, attempt = repr(example), Attempt(self._case_run)
        try:
            self._check(attempt, example)
        except Unusable as missing:
            self._missing_setting = str(missing)
            return []
        except CaseEnded:
            if self._case_run.result.left_out:
                raise
        finally:
            for evidence in attempt.evidence:
                cause = _cause(evidence)
                is_smallest = cause not in self._smallest or len(key) < self._smallest[cause][0]
                if is_smallest and evidence.observation.agreement != "agrees":
                    self._smallest[cause] = len(key), evidence
        self._tried[key] = attempt.evidence
        return attempt.evidence

    def _shrink(self, cause: _Cause, last_call: int) -> None:
        """The same seed leads Hypothesis back to the failure. Only from there on are new examples sent."""
        tries = 0
        latest = self._smallest[cause][1]
        # Hypothesis needs the same answer each time, so an example that was not sent stays a pass.
        passed_over: set[str] = set()

        def test(example: T) -> None:
            nonlocal tries, latest
            key = repr(example)
            if not tries and key not in self._tried:
                passed_over.add(key)
            elif tries:
                tries += 1
                if tries > _TRIES_TO_SHRINK_A_FAILURE or len(self._case_run.calls) >= last_call:
                    raise _Halt
            if key not in self._tried and key not in passed_over:
                try:
                    self._try(example)
                except Exception as error:
                    raise _Halt(error) from None
            for evidence in self._tried.get(key, ()):
                if _cause(evidence) == cause:
                    tries, latest = tries or 1, evidence
                    raise _Falsified

        # Hypothesis ends on its simplest example. If it is cut short, the shortest one stands.
        if len(self._case_run.calls) < last_call and self._drive(test, Phase.generate, Phase.shrink):
            self._smallest[cause] = 0, latest

    def _drive(self, test: Callable[[T], None], *phases: Phase) -> bool:
        """Whether Hypothesis ran to its end."""

        @hypothesis.seed(f"{self._case_run.options.seed} {self._case_run.case.info.id}")
        @hypothesis.settings(
            max_examples=self._case_run.options.examples + _SPARE_EXAMPLES,
            phases=phases,
            database=None,
            deadline=None,
            derandomize=False,
            report_multiple_bugs=False,
            print_blob=False,
            suppress_health_check=list(HealthCheck),
            verbosity=Verbosity.quiet,
        )
        @hypothesis.given(self._examples)
        def run(example: T) -> None:
            test(example)

        try:
            with _without_scanning_modules(), suppress(_Falsified, Unsatisfiable):
                run()
        except _Halt as halt:
            if halt.error:
                raise halt.error from None
            return False
        return True

    def _report(self, evidence: Evidence) -> None:
        observation, reply, row = evidence
        findings = self._case_run.result.findings
        before = len(findings)
        self._case_run.observe(
            observation, row.text(observation.rule, self._case_run.edition) if row else "", reply=reply
        )
        if row and len(findings) > before:
            findings[-1] = replace(findings[-1], template=fixtures.template_of(row.request))


def _cause(evidence: Evidence) -> _Cause:
    return evidence.observation.agreement, evidence.observation.rule


@contextmanager
def _without_scanning_modules() -> Iterator[None]:
    """Hypothesis would parse every imported module for constants, which no strategy here can draw, and
    cache them in a .hypothesis folder wherever the user stands. It has no setting against that."""
    with patch.object(providers, "_get_local_constants", lambda: providers.GLOBAL_CONSTANTS, create=True):
        yield
