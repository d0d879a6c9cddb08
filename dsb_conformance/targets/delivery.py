"""Getting one call answered by a remote target: backing off, retrying, and knowing when to give up."""

from dsb_conformance.model.errors import NotOffered, TargetDown
from dsb_conformance.model.wire import Call, Reply, loads
from dsb_conformance.targets.diagnosis import is_alive, likely_cause
from dsb_conformance.targets.line import Line
from dsb_conformance.targets.target import Answer, NoAnswer, Target

_PASSING = frozenset({408, 502, 503, 504})
_DENIED = frozenset({401, 403, 407})
_OPTIONAL = ("schemas", "search", "../file-download", "35=x")  # API-07 to API-10, FIX-10 and FIX-11

# The pauses after a 429 double until they have outlasted the DSB's window of a minute.
_BACK_OFFS, _BACK_OFFS_IN_A_HURRY = 10, 6
_LONGEST_PAUSE = 60.0
_LONGEST_RETRY_AFTER = 300.0
_RETRIES_IN_A_HURRY = 2
_RETRIES_OF_A_STEADY_FAULT = 2


class _GivenUp(TargetDown):
    """One call keeps failing. The target as a whole may still be well."""


class Delivery:
    def __init__(self, target: Target, line: Line, probe: Call, retries: int) -> None:
        self._target = target
        self._line = line
        self._probe = probe
        self._retries = retries
        self._unsteady = False
        self.latest_fault = f"{target.description} has not answered the probe"
        """Why the latest call was to be repeated."""

    def probe(self, *, hurry: bool) -> Reply:
        """The reply to the probe, or TargetDown with the likely cause."""
        answer = self._answer(self._probe, hurry=hurry, passing=_PASSING | {500})
        if answer.reply.status == 401 and self._target.other_login and hurry:
            self.latest_fault = likely_cause(self._target, answer)
            self._target.login, self._target.other_login = self._target.other_login, ""
            answer = self._answer(self._probe, hurry=hurry, passing=_PASSING | {500})
        if not is_alive(answer.reply):
            raise TargetDown(likely_cause(self._target, answer))
        return answer.reply

    def deliver(self, call: Call, *, hurry: bool) -> Reply:
        try:
            return self._confirmed(call, hurry=hurry)
        except _GivenUp as fault:
            if not call.path.startswith(_OPTIONAL):
                raise TargetDown(str(fault)) from None
            self.probe(hurry=True)
            raise NotOffered(f"{call.method} {call.path}: {fault}") from None

    def _confirmed(self, call: Call, *, hurry: bool) -> Reply:
        """A reply that an outage could explain is judged only if it comes again after a good probe."""
        answer = self._answer(call, hurry=hurry)
        status = answer.reply.status
        if call.path.startswith(_OPTIONAL) and (answer.unreadable or 300 <= status < 400):
            raise NotOffered(f"{call.method} {call.path}: {answer.unreadable or 'no redirect is followed'}")
        repeats = 0
        while _is_doubtful(call, answer.reply):
            if repeats >= (
                self._retries if self._unsteady else min(self._retries, _RETRIES_OF_A_STEADY_FAULT)
            ):
                return answer.reply
            if repeats == min(1, self._retries - 1):
                self.probe(hurry=hurry)
            self._line.pause(0.02 * 2**repeats)
            answer = self._answer(call, hurry=hurry)
            repeats += 1
        self._unsteady = self._unsteady or repeats > 0
        if answer.reply.status in _DENIED:
            raise _GivenUp(likely_cause(self._target, answer))
        return answer.reply

    def _answer(self, call: Call, *, hurry: bool, passing: frozenset[int] = _PASSING) -> Answer:
        """The first answer that is neither a 429 nor a passing fault."""
        retries = self._retries
        if hurry:
            retries = min(retries, _RETRIES_IN_A_HURRY if self._line.interval <= 2 else 0)
        faults = back_offs = 0
        while True:
            try:
                answer = self._line.attempt(call, hurry=hurry, retry=bool(faults or back_offs))
            except NoAnswer as fault:
                cause, wanted = f"{self._target.description} {fault}", 0.0
                if fault.lasting or fault.slow:
                    retries = 0 if fault.lasting or hurry else min(retries, _RETRIES_OF_A_STEADY_FAULT)
            else:
                if answer.reply.status == 429:
                    self._back_off(answer, back_offs, hurry=hurry)
                    back_offs += 1
                    continue
                if answer.reply.status not in passing:
                    return answer
                cause, wanted = likely_cause(self._target, answer), answer.retry_after
            if faults >= retries or wanted > (3 if hurry else _LONGEST_PAUSE / retries):
                raise _GivenUp(cause)
            self.latest_fault = cause
            self._line.pause(max(wanted, self._pause(0.25, faults)))
            faults += 1

    def _back_off(self, answer: Answer, earlier: int, *, hurry: bool) -> None:
        cause = self.latest_fault = likely_cause(self._target, answer)
        if answer.retry_after > _LONGEST_RETRY_AFTER:
            raise TargetDown(f"{cause}. It asks for a wait of {answer.retry_after:.0f} s")
        if earlier >= (_BACK_OFFS_IN_A_HURRY if hurry else _BACK_OFFS):
            raise TargetDown(cause)
        self._line.pause(max(answer.retry_after, self._pause(0.1, earlier)))

    def _pause(self, least: float, earlier: int) -> float:
        return float(min(max(least, min(self._line.interval, 1)) * 2 ** min(earlier, 16), _LONGEST_PAUSE))


def _is_doubtful(call: Call, reply: Reply) -> bool:
    if reply.status in _DENIED:
        return False
    if call.method != "POST":
        garbled = reply.status == 200 and not call.path.startswith(_OPTIONAL) and reply.envelope is None
        return garbled or reply.status == 500 or (300 <= reply.status < 400)
    if reply.status == 500:
        return _is_json(call.body)  # API-05: 500 is the right reply to a body that is not JSON
    refusal = 400 <= reply.status < 500 and reply.status not in (404, 405)
    return not refusal and not is_alive(reply)


def _is_json(body: bytes | None) -> bool:
    try:
        loads(body or b"")
    except ValueError:
        return False
    return True
