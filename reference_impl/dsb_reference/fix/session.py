"""The FIX session layer (FIX-04), the same for the service and for the suite's client."""

import math
import socket
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from time import monotonic
from typing import NamedTuple, NoReturn

from dsb_reference.fix.message import Field, Flaw, Framer, Message, TooLarge, timestamp
from dsb_reference.fix.tags import MsgType, SessionReject, Tag

SEND_SECONDS = 30.0
KEPT_BYTES = 2 * 1024 * 1024
"""Of sent messages, for a ResendRequest; and again of those that arrive ahead of a gap."""

_ADMINISTRATIVE = frozenset("012345A")
_PATIENCE = 1.2  # heartbeat intervals; the rest is the standard's allowance for transmission


class Ended(Exception):
    """The session is over. The text goes on from the other end's name: "… logged out"."""


class Link:
    """Messages over a socket. Any method but `close` may raise OSError."""

    def __init__(self, connection: socket.socket, largest: int) -> None:
        self._connection = connection
        self.framer = Framer(largest)

    def read(self, until: float) -> Message | None:
        """None at that time, and at once after garbled bytes. Raises Ended and TooLarge."""
        self.framer.garbled, first = "", True
        while (message := self.framer.take()) is None and not self.framer.garbled:
            left = until - monotonic()
            if left <= 0 and not first:
                return None
            first = False
            self._connection.settimeout(min(max(left, 0.001), 3600))
            with suppress(TimeoutError):
                if not (data := self._connection.recv(65536)):
                    raise Ended("dropped the connection")
                self.framer.feed(data)
        return message

    def write(self, data: bytes) -> None:
        self._connection.settimeout(SEND_SECONDS)
        self._connection.sendall(data)

    def close(self) -> None:
        with suppress(OSError):
            # The end of the stream must arrive before the reset that unread bytes would cause.
            self._connection.shutdown(socket.SHUT_WR)
        self._connection.close()


class Identity(NamedTuple):
    """FIX-02: a session as one of its ends names it."""

    begin_string: str
    sender: str
    sender_sub: str
    target: str
    target_sub: str

    @classmethod
    def answering(cls, message: Message) -> "Identity":
        tags = (Tag.BeginString, Tag.TargetCompID, Tag.TargetSubID, Tag.SenderCompID, Tag.SenderSubID)
        return cls(*map(message.text, tags))

    def header(self, kind: str, number: int) -> list[Field]:
        return [
            (Tag.BeginString, self.begin_string),
            (Tag.MsgType, kind),
            (Tag.MsgSeqNum, number),
            (Tag.SenderCompID, self.sender),
            (Tag.SenderSubID, self.sender_sub),
            (Tag.SendingTime, timestamp()),
            (Tag.TargetCompID, self.target),
            (Tag.TargetSubID, self.target_sub),
        ]


@dataclass
class Numbers:
    """The next sequence numbers. They may outlive a connection."""

    incoming: int = 1
    outgoing: int = 1


class _Sent(NamedTuple):
    number: int
    kind: str
    time: str
    fields: Sequence[Field]
    size: int


class Session:
    """For one thread at a time. Heartbeats go out only while `receive` is being called."""

    def __init__(self, link: Link, identity: Identity, heartbeat: float, numbers: Numbers) -> None:
        self.link = link
        self.identity = identity
        self.numbers = numbers
        self.garbled = ""
        """What was wrong with the latest bytes that were dropped."""
        self._interval = heartbeat or math.inf
        self._spoke = self._heard = monotonic()
        self._tested = self._logged_out = False
        self._sent: deque[_Sent] = deque()
        self._sent_bytes = 0
        self._ahead: dict[int, Message] = {}
        self._gap_since = math.inf

    def send(self, kind: str, fields: Sequence[Field] = ()) -> Message:
        number = self.numbers.outgoing
        self.numbers.outgoing += 1
        header = self.identity.header(kind, number)
        message = self._write([*header, *fields])
        if kind not in _ADMINISTRATIVE or kind == MsgType.Reject:
            size = len(message.raw)
            self._sent.append(_Sent(number, kind, message.text(Tag.SendingTime), fields, size))
            self._sent_bytes += size
            while self._sent_bytes - size > KEPT_BYTES:
                self._sent_bytes -= self._sent.popleft().size
        return message

    def reject(self, message: Message, flaw: Flaw) -> None:
        fields: list[Field] = [
            (Tag.RefSeqNum, message.number(Tag.MsgSeqNum) or 0),
            (Tag.RefTagID, flaw.tag or ""),
            (Tag.RefMsgType, message.type[:10]),
            (Tag.SessionRejectReason, flaw.reason),
            (Tag.Text, flaw.text),
        ]
        self.send(MsgType.Reject, fields)

    def end(self, why: str) -> NoReturn:
        """Log out because of what the other end did."""
        self.log_out(f"Your end {why}")
        raise Ended(why)

    def log_out(self, text: str = "", *, wait: float = 0) -> None:
        """Only the first time; `wait` is the seconds to wait for the other end's Logout."""
        if not self._logged_out:
            self._logged_out, until = True, monotonic() + wait
            with suppress(Ended, OSError):
                self.send(MsgType.Logout, [(Tag.Text, text)])
                while monotonic() < until:
                    self.receive(until)

    def receive(self, until: float, *, awaits_reply: bool = False) -> Message | None:
        """The next message in sequence, after the session has done its part; None at that time.

        Raises Ended and OSError.
        """
        while True:
            if self._ahead and min(self._ahead) <= self.numbers.incoming:
                return self._consume(self._ahead.pop(min(self._ahead)))
            try:
                message = self.link.read(min(until, self._keep_time()))
            except TooLarge as error:
                self.end(f"sent too much: {error}")
            if message and self.admit(message):
                return message
            if not message and self.link.framer.garbled:
                self.garbled = self.link.framer.garbled
                if awaits_reply:
                    self._test()  # The Heartbeat that answers shows the gap now, and not an interval later.
            if monotonic() >= until:
                return None

    def admit(self, message: Message) -> bool:
        """Take a message from the link, and say whether it is the next in sequence."""
        self._heard, self._tested = monotonic(), False
        number, expected = self._number_of(message), self.numbers.incoming
        if message.type == MsgType.SequenceReset and message.text(Tag.GapFillFlag) != "Y":
            self._skip(message, least=expected)
            return True
        if number < expected:
            if message.text(Tag.PossDupFlag) == "Y":
                return False
            self.end(f"sent a MsgSeqNum too low, expecting {expected} but received {number}")
        if message.type == MsgType.Logout:
            self.numbers.incoming += number == expected
            self.log_out()
            raise Ended(f'logged out ("{message.text(Tag.Text)}")' if Tag.Text in message else "logged out")
        if message.type == MsgType.ResendRequest:
            # Before any gap of our own, or each end would wait for the other.
            self._resend(message)
        if number > expected:
            self._hold(number, message)
            return False
        self._consume(message)
        return True

    def answer_test(self, request: Message) -> None:
        self.send(MsgType.Heartbeat, [(Tag.TestReqID, request.data(Tag.TestReqID))])

    def _number_of(self, message: Message) -> int:
        theirs, ours = Identity.answering(message), self.identity
        if theirs.begin_string.replace(".", "") != ours.begin_string.replace(".", ""):
            self.end(f"spoke {theirs.begin_string}, not {ours.begin_string}")
        if (number := message.number(Tag.MsgSeqNum)) is None:
            self.end(f"sent a message without a {Tag.MsgSeqNum.label}")
        if (theirs.sender, theirs.target) != (ours.sender, ours.target):
            self.reject(message, Flaw(SessionReject.COMP_ID, None, "CompID problem"))
            self.end("sent CompIDs that are not this session's")
        return number

    def _consume(self, message: Message) -> Message:
        number = message.number(Tag.MsgSeqNum) or 0
        self.numbers.incoming = max(self.numbers.incoming, number + 1)
        self._ahead.pop(number, None)
        self._gap_since = monotonic() if self._ahead else math.inf
        if message.flaw and message.type in _ADMINISTRATIVE:
            self.reject(message, message.flaw)
        elif message.type == MsgType.TestRequest:
            self.answer_test(message)
        elif message.type == MsgType.SequenceReset:
            self._skip(message, least=number + 1)
        return message

    def _skip(self, reset: Message, least: int) -> None:
        new = reset.number(Tag.NewSeqNo) or 0
        if new < least:
            text = f"{Tag.NewSeqNo.label} must be at least {least}"
            self.reject(reset, Flaw(SessionReject.WRONG_VALUE, Tag.NewSeqNo, text))
        self.numbers.incoming = max(self.numbers.incoming, new)

    def _hold(self, number: int, message: Message) -> None:
        if sum(len(held.raw) + 4096 for held in self._ahead.values()) > KEPT_BYTES:
            self.end(f"went on without resending message {self.numbers.incoming}")
        if not self._ahead:
            self._gap_since = monotonic()
            self.send(MsgType.ResendRequest, [(Tag.BeginSeqNo, self.numbers.incoming), (Tag.EndSeqNo, 0)])
        self._ahead[number] = message

    def _resend(self, request: Message) -> None:
        """What is no longer kept, or belongs to the session itself, is passed over by a gap fill."""
        latest = self.numbers.outgoing - 1
        first = request.number(Tag.BeginSeqNo) or 1
        last = min(request.number(Tag.EndSeqNo) or latest, latest)
        for sent in [sent for sent in self._sent if first <= sent.number <= last]:
            self._fill(first, sent.number)
            self._repeat(sent.kind, sent.number, sent.time, sent.fields)
            first = sent.number + 1
        self._fill(first, last + 1)

    def _fill(self, first: int, following: int) -> None:
        if first < following:
            fields: list[Field] = [(Tag.GapFillFlag, "Y"), (Tag.NewSeqNo, following)]
            self._repeat(MsgType.SequenceReset, first, timestamp(), fields)

    def _repeat(self, kind: str, number: int, time: str, fields: Sequence[Field]) -> None:
        header = self.identity.header(kind, number)
        self._write([*header, (Tag.PossDupFlag, "Y"), (Tag.OrigSendingTime, time), *fields])

    def _write(self, fields: list[Field]) -> Message:
        message = Message.of(fields)
        self.link.write(message.raw)
        self._spoke = monotonic()
        return message

    def _test(self) -> None:
        if not self._tested:
            self._tested = True
            self.send(MsgType.TestRequest, [(Tag.TestReqID, self.numbers.outgoing)])

    def _keep_time(self) -> float:
        """Send what is due, and return when the next thing is."""
        now, patience = monotonic(), self._interval * _PATIENCE
        if now >= self._gap_since + 2 * patience:
            self.end(f"did not resend message {self.numbers.incoming}")
        if now >= self._heard + 2 * patience and self._tested:
            self.end("fell silent, and did not answer a TestRequest")
        if now >= self._heard + patience and not self._tested:
            # The second interval starts here, even if nobody has listened for longer than the first.
            self._heard = now - patience
            self._test()
        if now >= self._spoke + self._interval:
            self.send(MsgType.Heartbeat)
        return min(self._spoke + self._interval, self._heard + patience * (1 + self._tested))
