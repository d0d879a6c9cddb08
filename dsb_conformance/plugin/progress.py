"""What a waiting user sees: the size of the run before it starts, and how far it has come."""

import sys
import time

from dsb_conformance.plugin.setup import Setup

SECONDS_BETWEEN_LINES = 15
SECONDS_BETWEEN_REDRAWS = 0.2


def duration(seconds: float) -> str:
    return f"{max(seconds, 1):.0f} s" if seconds < 100 else f"{seconds / 60:.0f} min"


def announcement(setup: Setup) -> str:
    client, calls = setup.client, setup.plan.calls
    count = len(setup.plan.takes(setup.cases))
    text = f"Checking {client.description} as edition {setup.options.edition}: {count:,} cases"
    if calls is not None:
        still = max(calls - client.sent, 0) if setup.options.resume else calls
        seconds = client.seconds_for(still)
        pace = "as fast as the target answers" if seconds is None else f"about {duration(seconds)}"
        text += f", about {still:,} {'more ' * setup.options.resume}calls, {pace}"
    return text + ("." if client.may_create else ". Nothing will be created.")


class Progress:
    """One line that redraws itself on a terminal; in a log, a line now and then."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._total = len(setup.plan.takes(setup.cases))
        self._redraws = sys.stderr.isatty()
        self._started = self._shown = time.monotonic()

    def show(self, done: int, failed: int) -> None:
        now = time.monotonic()
        if done == 1:
            self._started = self._shown = now
        if now - self._shown < (SECONDS_BETWEEN_REDRAWS if self._redraws else SECONDS_BETWEEN_LINES):
            return
        self._shown = now
        left = (now - self._started) / done * (self._total - done)
        line = (
            f"{done:,} of {self._total:,} cases, {failed:,} failed, "
            f"{self._setup.client.sent:,} calls, about {duration(left)} to go"
        )
        print(
            f"\r\x1b[K{line}" if self._redraws else line,
            end="" if self._redraws else "\n",
            file=sys.stderr,
            flush=True,
        )

    def clear(self) -> None:
        if self._redraws:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
