"""--in-flight: threads send the calls of the coming cases, whose replies then wait in the journal.

The cases still run one by one. A call goes ahead only if its case is sure to send it, and to get the same
reply then, so the results and the count of calls are those of a run without it.
"""

from collections.abc import Mapping
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from time import monotonic
from typing import NamedTuple

from dsb_conformance.model.errors import BudgetSpent, NotOffered, TargetDown
from dsb_conformance.model.wire import Call, Reply, dumps
from dsb_conformance.targets.client import Client

CASES_AHEAD_FOR_A_THREAD = 4
GRACE_SECONDS = 1.0


class Foreseen(NamedTuple):
    """What is known of a case before it runs."""

    calls: tuple[tuple[Call, int | bytes], ...] = ()
    """Read-only calls in their order, each with the gist of a right target's reply."""
    templates: tuple[str, ...] = ()
    creates: bool = False
    draws: bool = False
    """It draws its requests from all templates, and draws others if the target lacks one."""


def gist(reply: Reply, *, draws: bool) -> int | bytes:
    """What a case's later calls can depend on. A property may send a record's attributes back."""
    return dumps(reply.record.get("Attributes")) if draws and reply.record else reply.status


class Ahead:
    """`coming` is in the order of running. `has_template` is filled by the cases, as their replies show."""

    def __init__(
        self, client: Client, coming: Mapping[str, Foreseen], has_template: Mapping[str, bool]
    ) -> None:
        self._client = client
        self._has_template = has_template
        self._places = {case: place for place, case in enumerate(coming)}
        self._coming = list(coming.values())
        self._given: set[int] = set()
        self._place = 0
        self._queue: SimpleQueue[tuple[int, Foreseen] | None] = SimpleQueue()
        # Daemons, since Ctrl-C must not wait for a silent target.
        self._threads = [Thread(target=self._work, daemon=True) for _ in range(client.in_flight)]
        for thread in self._threads:
            thread.start()

    def reach(self, case: str) -> None:
        """This case begins now."""
        self._place = self._places.get(case, self._place)
        window = self._coming[self._place : self._place + CASES_AHEAD_FOR_A_THREAD * len(self._threads)]
        # The last calls of a budget go to the earliest cases, also when retries have eaten into it.
        if not self._client.can_afford(sum(len(each.calls) + 1 for each in window)):
            return
        for place, foreseen in enumerate(window, self._place):
            if foreseen.creates:
                break  # What it stores may change any later reply.
            if foreseen.calls and place not in self._given and self._is_sure(foreseen):
                self._given.add(place)
                self._queue.put((place, foreseen))

    def _is_sure(self, foreseen: Foreseen) -> bool:
        needed = self._has_template if foreseen.draws else foreseen.templates
        return all(map(self._has_template.get, needed))

    def close(self) -> None:
        """Start no more calls, and give those on their way a moment to reach the journal."""
        self._place = len(self._coming)
        self.drain(GRACE_SECONDS)

    def drain(self, seconds: float) -> None:
        """End the threads when they have done what they were given, and wait that long for them."""
        for _ in self._threads:
            self._queue.put(None)
        end = monotonic() + seconds
        for thread in self._threads:
            thread.join(max(end - monotonic(), 0))

    def _work(self) -> None:
        for place, foreseen in iter(self._queue.get, None):
            # The case makes the same call, and meets an outage or a spent budget itself.
            with suppress(TargetDown, BudgetSpent, NotOffered):
                for call, expected in foreseen.calls:
                    # After an unexpected reply the case may take another way.
                    if place < self._place or gist(self._client.send(call), draws=foreseen.draws) != expected:
                        break
