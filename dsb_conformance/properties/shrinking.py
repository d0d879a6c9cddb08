"""Examples with the choices that made them, and how Hypothesis shrinks one that fails."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

import hypothesis
from hypothesis import HealthCheck, Phase, Verbosity
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import NoSuchExample

from dsb_conformance.model.wire import Record
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.examples import Example, Generator
from dsb_conformance.properties.requests import Requests, Unsuitable

CALLS_TO_SHRINK_A_FAILURE = 80


class Drawn(NamedTuple):
    example: Example
    template: str
    choices: Record
    generator: Generator


def made(generator: Generator, requests: Requests, template: str, choices: Choices) -> Drawn | None:
    with suppress(Unsuitable):
        return Drawn(
            generator(requests, template, choices), template, choices.beyond_the_simplest(), generator
        )
    return None


def shrink(choices: Record, still_fails: Callable[[Choices], bool], seed: str) -> None:
    """Asks about ever fewer of the choices. The caller keeps the smallest failure that it sees."""

    def fails_with(marks: tuple[int, ...]) -> bool:
        return still_fails(
            Choices({name: choices[name] for name, mark in zip(choices, marks, strict=True) if mark})
        )

    # A mark of 0 undoes a choice, so Hypothesis starts from about the whole example. From 100 on it would
    # mix in numbers from the source of whatever is imported, and a seed would not repeat the run.
    marks = st.tuples(*[st.sampled_from(range(100))] * len(choices))
    with quiet_hypothesis(100, Phase.shrink) as settings, suppress(NoSuchExample):
        hypothesis.find(marks, fails_with, settings=settings, random=Random(seed))


@contextmanager
def quiet_hypothesis(examples: int, *phases: Phase) -> Iterator[hypothesis.settings]:
    """Even without a database, Hypothesis would keep a cache in a folder wherever the user stands."""
    with TemporaryDirectory() as folder:
        set_hypothesis_home_dir(folder)
        try:
            yield hypothesis.settings(
                max_examples=examples,
                stateful_step_count=6,
                phases=(Phase.generate, *phases),
                database=None,
                deadline=None,
                derandomize=False,
                report_multiple_bugs=False,
                print_blob=False,
                suppress_health_check=list(HealthCheck),
                verbosity=Verbosity.quiet,
            )
        finally:
            set_hypothesis_home_dir(None)
