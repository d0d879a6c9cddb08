"""What a waiting user sees: the size of the run before it starts, and how far it has come."""

import time

from dsb_conformance.model.text import counted, visible
from dsb_conformance.plugin.setup import Setup
from dsb_conformance.reports.meter import Meter

PURPOSES = ("look-up", "creation", "deliberate refusal")
SECONDS_BETWEEN_LINES = 15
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
    if options.explore:
        text = (
            f"Exploring {client.description} as edition {options.edition}: up to {options.most_calls:,} calls"
        )
    elif options.requests:
        text = f"Sending your requests to {client.description}, as edition {options.edition}"
    elif calls:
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
    creates = options.allow_create if options.requests else client.may_create
    text += "." if creates else ". Nothing will be created."
    return "\n".join([*(f"note: {visible(note)}" for note in setup.notes), text, *quota(setup)])


def quota(setup: Setup) -> list[str]:
    """The line that sorts the calls to a URL by purpose, if they are known."""
    if not (setup.plan.calls and setup.options.url):
        return []
    kinds = [counted(setup.plan.purposes.get(name, 0), name) for name in PURPOSES]
    return [f"In all, the calls are {kinds[0]}, {kinds[1]} and {kinds[2]}."]


class Progress:
    def __init__(self, setup: Setup) -> None:
        self._client = setup.client
        total = len(setup.plan.takes(setup.cases))
        if setup.options.traffic:
            total = setup.options.most_calls or 0
            setup.context.watchers.append(self._show_calls)
        self._meter = Meter(total, SECONDS_BETWEEN_LINES)
        self._first = time.monotonic()

    def show(self, done: int, failed: int) -> None:
        if done == 1:
            self._first = time.monotonic()  # Collecting says nothing of the pace.
        elif self._meter.is_due:
            total = self._meter.total
            left = duration((time.monotonic() - self._first) / done * (total - done))
            cases, calls = counted(total, "case"), counted(self._client.sent, "call")
            self._meter.show(done, f"{done:,} of {cases}, {failed:,} failed, {calls}, about {left} to go")

    def _show_calls(self) -> None:
        if self._meter.is_due:
            self._meter.show(self._client.sent, counted(self._client.sent, "call"))

    def clear(self) -> None:
        self._meter.close()
