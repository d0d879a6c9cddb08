"""What a waiting user sees: the size of the run before it starts, and how far it has come."""

import sys
import time

from dsb_conformance.model.text import counted, visible
from dsb_conformance.plugin.setup import Setup

PURPOSES = ("look-up", "creation", "deliberate refusal")
SECONDS_BETWEEN_LINES = 15
SECONDS_BETWEEN_REDRAWS = 0.2
# The suite's own work on one core, which on loopback is most of a run.
SECONDS_FOR_REPORTS = 2
SECONDS_FOR_A_CASE = 0.015
SECONDS_FOR_AN_EXAMPLE = 0.03


def duration(seconds: float) -> str:
    return f"{max(seconds, 1):.0f} s" if seconds < 100 else f"{seconds / 60:.0f} min"


def announcement(setup: Setup, workers: int) -> str:
    client, options, calls = setup.client, setup.options, setup.plan.calls
    cases = setup.plan.takes(setup.cases)
    text = f"Checking {client.description} as edition {options.edition}: {counted(len(cases), 'case')}"
    if calls:
        still = max(calls - client.sent, 0) if options.resume else calls
        properties = sum(case.is_property and (client.may_create or not case.creates) for case in cases)
        own_work = (
            SECONDS_FOR_REPORTS
            + len(cases) * SECONDS_FOR_A_CASE
            + properties * options.examples * SECONDS_FOR_AN_EXAMPLE
        )
        seconds = client.seconds_for(still, own_work=own_work, workers=workers)
        noun = "more call" if options.resume else "call"
        text += f", about {counted(still, noun)}, about {duration(seconds)}"
    text += "." if client.may_create else ". Nothing will be created."
    if calls and options.url:
        kinds = [counted(setup.plan.purposes.get(name, 0), name) for name in PURPOSES]
        text += f"\nIn all, the calls are {kinds[0]}, {kinds[1]} and {kinds[2]}."
    return "".join(f"note: {visible(note)}\n" for note in setup.suite.notes) + text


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
            f"{done:,} of {counted(self._total, 'case')}, {failed:,} failed, "
            f"{counted(self._setup.client.sent, 'call')}, about {duration(left)} to go"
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
