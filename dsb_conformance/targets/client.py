"""The one way to a target: each call is permitted, paced, counted, sent once and freed of secrets."""

from collections import Counter
from collections.abc import Callable
from hashlib import blake2b

from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.errors import BudgetSpent, InputError, NotOffered, TargetDown
from dsb_conformance.model.wire import Call, Reply
from dsb_conformance.options import Options
from dsb_conformance.targets.delivery import Delivery
from dsb_conformance.targets.diagnosis import is_alive, likely_cause
from dsb_conformance.targets.journal import Journal, State
from dsb_conformance.targets.line import Line
from dsb_conformance.targets.target import Answer, Target

# Stands in the journal for a status; the body is then the reason.
_NOT_OFFERED = 0
_MOST_OWN_REPLIES = 1000


def probe_call(options: Options) -> Call:
    offered = offers.offered(options.offers).intersection(fixtures.templates(options.edition))
    if not offered:
        raise InputError("--offers", f"names no template of edition {options.edition}")
    template = offers.plainest(offered)
    return Call.submit(fixtures.request(template, options.edition), create=False)


class Client:
    def __init__(
        self, target: Target, options: Options | None = None, journal: Journal | None = None
    ) -> None:
        self._target = target
        self._options = options = options or Options()
        self._journal = journal or Journal.start()
        self.description = target.description
        self.is_reference = target.is_reference
        self.may_create = target.disposable or options.allow_create
        self.in_flight = options.in_flight if target.concurrent else 1
        # What an in-process target has created, no other process has: there its replies would mislead.
        self._shares_replies = target.remote or not self.may_create
        self._own_replies: dict[bytes, Reply] = {}
        self._steps: Counter[tuple[str, Call]] = Counter()
        self._line = Line(target, self._journal, options)
        # A resumed run replays its probe, so its first new call must find a dead target as quickly.
        self._hurry = options.resume
        self._final_state: State | None = None
        self._probe_call = probe_call(options)
        self._delivery = Delivery(target, self._line, self._probe_call, options.retries)

    @property
    def _state(self) -> State:
        return self._final_state or self._journal.state()

    @property
    def sent(self) -> int:
        """The calls of the whole run, by all workers, with the probe and every retry."""
        return self._state.sent

    @property
    def down(self) -> str:
        """Why any worker gave the target up; empty if none has."""
        return self._state.down

    def seconds_for(self, calls: int, *, own_work: float = 0, workers: int = 1) -> float:
        """At the rate, or at the probe's speed with the suite's own work on top, if that is slower."""
        waiting = calls * self._line.last_seconds / (workers if workers > 1 else self.in_flight)
        return max(calls * self._line.interval, own_work + waiting)

    def can_afford(self, calls: int) -> bool:
        return self._options.budget is None or self.sent + calls <= self._options.budget

    def share_rate(self, processes: int) -> None:
        """For a client whose journal the other processes do not see."""
        self._line.interval *= processes

    def curl(self, call: Call) -> str:
        self._adopt_login()
        return self._target.curl(call)

    def redact(self, text: str) -> str:
        return self._target.secrets.redact(text)

    def probe(self) -> None:
        """Raise TargetDown, with the likely cause, unless the target answers as a DSB-like service does."""
        try:
            self._once(_key(self._probe_call), self._probe)
        except NotOffered:
            return
        except BudgetSpent:
            raise TargetDown(self._delivery.latest_fault + "; --budget allows no further try") from None

    def send(self, call: Call, *, case: str | None = None) -> Reply:
        """Without a case, an identical call is sent once in the run. With one, it is a step of that case."""
        if call.creates and not self.may_create:
            raise NotOffered("the call would create a record, which needs --allow-create")
        self._target.check_offered(call)
        if case is not None:
            self._steps[case, call] += 1
        key = _key(call) if case is None else _key(call, case, self._steps[case, call])
        return self._target.recalled(call, self._once(key, lambda: self._deliver(call)))

    def close(self, finished: bool) -> None:
        """An unfinished run keeps its journal for --resume."""
        if self._final_state is None:
            self._final_state = self._journal.state()
            self._journal.close(finished=finished)
            self._target.close()

    def _probe(self) -> Reply:
        if self._target.remote:
            reply = self._delivery.probe(hurry=True)
            self._journal.keep_login(self._target.login)
            self._hurry = False
            return reply
        reply = self._deliver(self._probe_call)
        if not self._target.disposable and not is_alive(reply):
            raise TargetDown(likely_cause(self._target, Answer(reply)))
        return reply

    def _deliver(self, call: Call) -> Reply:
        if not self._target.remote:
            return self._line.exchange(call).reply
        self._adopt_login()
        reply = self._delivery.deliver(call, hurry=self._hurry)
        self._hurry = False
        return reply

    def _adopt_login(self) -> None:
        if self._target.other_login and (form := self._state.login):
            self._target.login, self._target.other_login = form, ""

    def _once(self, key: bytes, fetch: Callable[[], Reply]) -> Reply:
        try:
            return (self._once_in_the_run if self._shares_replies else self._once_here)(key, fetch)
        except TargetDown as error:
            self._journal.give_up(str(error))
            raise TargetDown(self.down) from None

    def _once_in_the_run(self, key: bytes, fetch: Callable[[], Reply]) -> Reply:
        while (reply := self._journal.reply(key)) is None:
            if self._journal.claim(key, self._line.claim_seconds):
                self._line.claim.key = key
                try:
                    if not self._target.remote:
                        self._line.take_turn()
                    self._journal.keep(key, fetch())
                except NotOffered as absence:
                    self._journal.keep(key, Reply(_NOT_OFFERED, str(absence).encode(errors="replace")))
                finally:
                    self._line.claim.key = None
                    self._journal.release(key)
            else:
                self._line.sleep(0.005)
        if reply.status == _NOT_OFFERED:
            raise NotOffered(reply.body.decode())
        return reply

    def _once_here(self, key: bytes, fetch: Callable[[], Reply]) -> Reply:
        """Each worker makes the call for itself. It counts once, as it would without workers."""
        if self._options.traffic and len(self._own_replies) > _MOST_OWN_REPLIES:
            self._own_replies.clear()  # Such a run is long, and repeats no request by itself.
        if key not in self._own_replies:
            if self._journal.is_new(key):
                try:
                    self._line.take_turn()
                except BudgetSpent:
                    self._journal.release(key)
                    raise
            self._own_replies[key] = fetch()
        return self._own_replies[key]


def _key(call: Call, case: str = "", step: int = 0) -> bytes:
    head = ascii((call.method, call.path, call.query, case, step)).encode()
    return blake2b(head + (call.body or b""), digest_size=20).digest()
