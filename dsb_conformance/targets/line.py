"""The paced and counted line to a target, which all workers and threads share through the journal."""

import time
from threading import Semaphore, local

from dsb_conformance.model.errors import TargetDown
from dsb_conformance.model.wire import Call
from dsb_conformance.options import Options
from dsb_conformance.targets.journal import Journal
from dsb_conformance.targets.target import Answer, Target

# A waiting worker looks this often whether another has given the target up.
_LONGEST_SLEEP = 0.1


class _Claim(local):
    key: bytes | None = None


class Line:
    def __init__(self, target: Target, journal: Journal, options: Options) -> None:
        self._target = target
        self._journal = journal
        self._budget = options.most_calls
        self.interval = 1 / (options.rate or target.rate)
        self.last_seconds = 0.0
        """How long the latest attempt took, without its wait for a turn."""
        self.claim_seconds = (options.timeout or 30) + 30
        self.claim = _Claim()
        """The call that this thread has claimed, and keeps claimed while it waits or retries."""
        self._in_flight = Semaphore(options.in_flight)

    def attempt(self, call: Call, *, hurry: bool = False, retry: bool = False) -> Answer:
        with self._in_flight:
            self.take_turn(retry=retry)
            start = time.monotonic()
            answer = self.exchange(call, hurry=hurry)
        self.last_seconds = time.monotonic() - start
        return answer

    def take_turn(self, *, retry: bool = False) -> None:
        while wait := self._journal.take_turn(self.interval, self._budget, retry=retry):
            self.sleep(wait)

    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        answer = self._target.exchange(call, hurry=hurry)
        reply = self._target.secrets.clean(call, answer.reply)
        return answer if reply is answer.reply else answer._replace(reply=reply)

    def pause(self, seconds: float) -> None:
        """Let the target rest. The other workers wait a little longer, so that the retry goes first."""
        self._journal.hold(seconds + 0.02)
        self.sleep(seconds)

    def sleep(self, seconds: float) -> None:
        if self.claim.key:
            self._journal.renew(self.claim.key, seconds + self.claim_seconds)
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            if cause := self._journal.state().down:
                raise TargetDown(cause)
            time.sleep(min(left, _LONGEST_SLEEP))
