"""The `calls` cell of a row: a series of calls about its request, A, and its second request, B."""

from typing import Literal, NamedTuple

from dsb_conformance.model.names import one_of
from dsb_conformance.tables.rows import entries

Action = Literal["create", "create=false", "look up"]
ACTIONS: tuple[Action, ...] = ("create", "create=false", "look up")


class Step(NamedTuple):
    action: Action
    which: int
    """0 for A, 1 for B."""

    def __str__(self) -> str:
        return f"{self.action} {'AB'[self.which]}"


_STEPS = {str(step): step for step in (Step(action, which) for which in (0, 1) for action in ACTIONS)}


def read_calls(text: str, *, has_second: bool) -> tuple[Step, ...]:
    """Raises ValueError."""
    steps = tuple(_STEPS[one_of(entry, _STEPS, "call")] for entry in entries(text))
    if not steps or steps[0].which:
        raise ValueError("the first call must be create A or create=false A")
    for place, step in enumerate(steps):
        if step.action == "look up" and Step("create", step.which) not in steps[:place]:
            raise ValueError(f"{step} needs {Step('create', step.which)} before it")
    if any(step.which for step in steps) != has_second:
        raise ValueError(
            "no call is about B, the second request"
            if has_second
            else "B is the second request, so the row needs 'second' or 'second template'"
        )
    return steps
