"""The suite's one session with a FIX target. It logs on when it has to, and has one request in flight."""

import secrets
import socket
import threading
from collections.abc import Callable
from itertools import count
from time import monotonic

from dsb_conformance.model.errors import NotOffered
from dsb_conformance.targets.fix.requests import Request
from dsb_conformance.targets.target import NoAnswer, unreachable
from dsb_reference.fix.message import Field, Message, TooLarge
from dsb_reference.fix.session import Ended, Identity, Link, Numbers, Session
from dsb_reference.fix.tags import DIALECTS, FIX_50_SP2, MsgType, Result, Tag

HEARTBEAT = 30
LARGEST_MESSAGE = 16 * 1024 * 1024
LARGEST_LIST = 64 * 1024 * 1024

_ANSWERS: dict[str, str] = {
    MsgType.SecurityDefinitionRequest: MsgType.SecurityDefinition,
    MsgType.SecurityListRequest: MsgType.SecurityList,
    MsgType.TestRequest: MsgType.Heartbeat,
}
_SUBSCRIBE, _UNSUBSCRIBE = "1", "2"
_SECONDS_AFTER_A_GAP_FILL = 0.5
_CHECK_THE_LOGON = (
    "check DSB_USERNAME, DSB_PASSWORD, --fix-sender, --fix-target and --fix-version, "
    "and that no other program is logged on as this sender"
)


def logon_fields(identity: Identity) -> list[Field]:
    """FIX-02, less the login. Each logon starts the numbers afresh, so that a run need store none."""
    return [
        (Tag.EncryptMethod, 0),
        (Tag.HeartBtInt, HEARTBEAT),
        (Tag.ResetSeqNumFlag, "Y"),
        (Tag.DefaultApplVerID, FIX_50_SP2 if identity.begin_string == DIALECTS["5.0"] else ""),
    ]


class _Heard(list[Message]):
    """The messages that answer one request."""

    size = 0

    def add(self, message: Message) -> None:
        self.size += len(message.raw)
        if self.size <= LARGEST_LIST:
            self.append(message)


class Initiator:
    """Safe to share between threads, which take turns."""

    def __init__(
        self,
        connect: Callable[[float], socket.socket],
        identity: Identity,
        login: tuple[bytes, bytes] = (b"", b""),
        grace: float = 5.0,
    ) -> None:
        """`grace` is how long to wait for the right message once there is a reason to expect it."""
        self._connect = connect
        self._identity = identity
        self._login = login
        self._grace = grace
        self._turn = threading.Lock()
        self._closed = threading.Event()
        self._session: Session | None = None
        self._logon: list[Message] = []
        self._prefix = f"DSBC-{secrets.token_hex(4)}-"
        self._names = (f"{self._prefix}{number}" for number in count(1))
        self._subscription: tuple[str, _Heard] | None = None
        threading.Thread(target=self._keep_alive, daemon=True).start()

    def exchange(self, request: Request, seconds: float) -> list[Message]:
        """The message that was sent, and its answers. Raises NoAnswer and NotOffered."""
        with self._turn:
            until = monotonic() + seconds
            try:
                session = self._session or self._log_on(seconds)
                if request.type == MsgType.Logon:
                    return self._logon
                if request.value(Tag.SubscriptionRequestType) == _UNSUBSCRIBE:
                    return self._unsubscribe(session, request)
                return self._ask(session, request, until, seconds)
            except NotOffered:
                raise
            except BaseException as error:
                # In a new session, a late reply cannot be taken for that of the next request.
                self._hang_up()
                if isinstance(error, Ended):
                    raise NoAnswer(str(error)) from None
                if isinstance(error, TimeoutError):
                    advice = "check the address and any firewall, or raise --timeout"
                    raise NoAnswer(f"gave no connection within {seconds:g} s: {advice}", slow=True) from None
                if isinstance(error, OSError):
                    cause = f"dropped the connection ({error}): it may have crashed, or want --client-cert"
                    raise unreachable(error, "fix") or NoAnswer(cause) from None
                raise

    def close(self) -> None:
        self._closed.set()
        if self._turn.acquire(timeout=1):
            self._hang_up(wait=1)
            self._turn.release()

    def _log_on(self, seconds: float) -> Session:
        until = monotonic() + seconds
        link = Link(self._connect(seconds), LARGEST_MESSAGE)
        session = Session(link, self._identity, HEARTBEAT, Numbers())
        fields = logon_fields(self._identity)
        try:
            session.send(
                MsgType.Logon, [*fields, (Tag.Username, self._login[0]), (Tag.Password, self._login[1])]
            )
            answer = self._welcome(link, until, seconds)
            session.admit(answer)
        except BaseException:
            link.close()
            raise
        self._logon = [Message.of([*self._identity.header(MsgType.Logon, 1), *fields]), answer]
        self._session = session
        return session

    def _welcome(self, link: Link, until: float, seconds: float) -> Message:
        try:
            answer = link.read(until)
        except (Ended, ConnectionError):
            advice = f"{_CHECK_THE_LOGON}; it may also want fixs:// or --client-cert"
            raise NoAnswer(f"dropped the connection at the logon: {advice}") from None
        except TooLarge as error:
            raise NoAnswer(f"sent too much: {error}") from None
        if answer is None and link.framer.garbled:
            raise NoAnswer(f"answered the logon with {link.framer.garbled}: check that this is its FIX port")
        if answer is None:
            advice = "check the address and the CompIDs, or raise --timeout"
            raise NoAnswer(f"did not answer the logon within {seconds:g} s: {advice}", slow=True)
        if answer.type != MsgType.Logon:
            said = f' ("{answer.text(Tag.Text)[:1000]}")' if Tag.Text in answer else ""
            # A wrong password is not tried again, lest the account be locked. One that has worked is right.
            raise NoAnswer(f"refused the logon{said}: {_CHECK_THE_LOGON}", lasting=not self._logon)
        return answer

    def _ask(self, session: Session, request: Request, until: float, seconds: float) -> list[Message]:
        name, number, heard = next(self._names), session.numbers.outgoing, _Heard()
        session.garbled, trouble = "", ""
        sent = session.send(request.type, request.named(name))
        while monotonic() < until and (message := session.receive(until, awaits_reply=True)):
            if message.type == MsgType.SequenceReset and not heard:
                trouble = "passed over a lost message with a SequenceReset, and sent no reply"
                until = min(until, monotonic() + _SECONDS_AFTER_A_GAP_FILL)
            elif _rejects(message, number, name):
                return [sent, message]
            elif self._is_for_another(message, name):
                if message.type == MsgType.SecurityDefinition:
                    trouble = f"answered only with the {Tag.SecurityReqID.label} of an earlier request"
            elif message.type == _ANSWERS[request.type]:
                heard.add(message)
                if _is_last(request, name, message) or heard.size > LARGEST_LIST:
                    break
                if len(heard) == 1 or Tag.SecurityXML in message:
                    until = monotonic() + self._grace
        if not heard:
            trouble = f"sent {session.garbled}, and no whole reply" if session.garbled else trouble
            silence = f"gave no reply within {seconds:g} s: see its log, or raise --timeout"
            raise NoAnswer(trouble or silence, slow=not trouble)
        if request.value(Tag.SubscriptionRequestType) == _SUBSCRIBE:
            self._subscription = name, _Heard()
        return [sent, *(heard[-1:] if request.type == MsgType.TestRequest else _within_bounds(heard))]

    def _is_for_another(self, message: Message, name: str = "") -> bool:
        """A subscription's update is kept. A repeat of an older reply is not."""
        theirs = message.text(Tag.SecurityReqID)
        if self._subscription and (message.type, theirs) == (MsgType.SecurityList, self._subscription[0]):
            self._subscription[1].add(message)
        is_repeat = message.text(Tag.PossDupFlag) == "Y" and Tag.SecurityReqID in message
        return theirs != name and (is_repeat or _is_name(theirs, self._prefix))

    def _unsubscribe(self, session: Session, request: Request) -> list[Message]:
        """Its answers are the subscription's updates. The DSB's document promises none of its own."""
        if not self._subscription:
            raise NotOffered("its subscription ended with the session, before the updates were read")
        (name, updates), until = self._subscription, monotonic() + self._grace
        done = any(_is_last(request, name, update) for update in updates)
        while not done and monotonic() < until and (message := session.receive(until)):
            done = self._is_for_another(message) and _is_last(request, name, message)
        self._subscription = None
        return [session.send(request.type, request.named(name)), *_within_bounds(updates)]

    def _keep_alive(self) -> None:
        """Between calls, which a rate may space by minutes, the target must still hear from us."""
        while not self._closed.wait(HEARTBEAT / 60):
            with self._turn:
                try:
                    until = monotonic()
                    while self._session and (message := self._session.receive(until)):
                        self._is_for_another(message)
                        if monotonic() > until + 0.1:
                            break
                except (Ended, OSError):
                    self._hang_up()

    def _hang_up(self, wait: float = 0) -> None:
        session, self._session, self._subscription = self._session, None, None
        if session:
            session.log_out(wait=wait)
            session.link.close()


def _is_name(text: str, prefix: str) -> bool:
    return text.startswith(prefix) and text.removeprefix(prefix).isdecimal()


def _rejects(message: Message, number: int, name: str) -> bool:
    if message.type not in (MsgType.Reject, MsgType.BusinessMessageReject):
        return False
    return message.number(Tag.RefSeqNum) in (number, None) or message.text(Tag.BusinessRejectRefID) == name


def _is_last(request: Request, name: str, message: Message) -> bool:
    if request.type == MsgType.TestRequest:
        return message.text(Tag.TestReqID) == name
    return message.text(Tag.SecurityRequestResult) != Result.VALID or request.awaited.encode() in message.raw


def _within_bounds(heard: _Heard) -> list[Message]:
    if heard.size > LARGEST_LIST:
        raise NotOffered(f"its list of records is larger than {LARGEST_LIST >> 20} MiB")
    return heard
