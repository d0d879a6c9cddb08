"""The steps of the features. pytest-bdd runs them in a real run, and `direct` when only results matter."""

import sys
from collections.abc import Callable
from functools import cache, partial
from importlib.util import module_from_spec, spec_from_file_location
from typing import Literal, NamedTuple, TypeVar

from pytest_bdd import parsers

from dsb_conformance.model.locations import FEATURES

StepType = Literal["given", "when", "then"]
F = TypeVar("F", bound=Callable[..., None])


class Step(NamedTuple):
    type: StepType
    parser: parsers.parse
    function: Callable[..., None]
    """Takes the case_run, and the pattern's fields by name."""


_registered: list[Step] = []


def _register(step_type: StepType, pattern: str) -> Callable[[F], F]:
    def register(function: F) -> F:
        _registered.append(Step(step_type, parsers.parse(pattern), function))
        return function

    return register


given = partial(_register, "given")
when = partial(_register, "when")
then = partial(_register, "then")


@cache
def all_steps() -> tuple[Step, ...]:
    # By path, because features/ is no package in a checkout and lies elsewhere in a wheel.
    for path in sorted((FEATURES / "steps").glob("*.py")):
        spec = spec_from_file_location(f"_dsb_steps_{path.stem}", path)
        assert spec and spec.loader
        module = sys.modules[spec.name] = module_from_spec(spec)
        spec.loader.exec_module(module)
    return tuple(_registered)


@cache
def bound(step_type: str, text: str) -> Callable[..., None]:
    """The one step that a line of Gherkin means, with its fields filled in. Raises ValueError."""
    matches = [step for step in all_steps() if step.type == step_type and step.parser.is_matching(text)]
    if len(matches) != 1:
        raise ValueError(f"{len(matches)} steps match {step_type.title()} {text!r}")
    return partial(matches[0].function, **(matches[0].parser.parse_arguments(text) or {}))
