"""The errors that reach a user as one line, never as a traceback."""


class InputError(Exception):
    """Wrong usage or an unreadable input file. Exit code 2."""

    def __init__(self, place: str, cause: str) -> None:
        super().__init__(place, cause)
        self.place = place
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"


class TargetDown(Exception):
    """The target cannot be tested any further; the message gives the likely cause. Exit code 3."""


class NotOffered(Exception):
    """The target has no such call, as when an adapter has no look-up."""


class BudgetSpent(Exception):
    """One more call would exceed --budget."""
