"""The FIX acceptor: a thread for each connection, which logs on (FIX-01 to FIX-05) and is then answered."""

import logging
import math
import socket
import threading
from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from time import monotonic, sleep

from dsb_reference.fix.message import Field, Flaw, Message, TooLarge
from dsb_reference.fix.session import Ended, Identity, Link, Numbers, Session
from dsb_reference.fix.tags import DIALECTS, FIX_50_SP2, BusinessReject, MsgType, SessionReject, Tag
from dsb_reference.service import limits
from dsb_reference.service.api import Api
from dsb_reference.service.fix_api import FAILURES, Fields, FixApi, Subscriptions
from dsb_reference.service.gate import Gate
from dsb_reference.service.responses import Rejection
from dsb_reference.service.store import StoreError

_LOG = logging.getLogger("uvicorn.error")
_BEGIN_STRINGS = (*DIALECTS.values(), "FIX4.4")  # FIX-01: the last is the DSB's own spelling
_REQUIRED = {
    MsgType.SecurityDefinitionRequest.value: (Tag.SecurityRequestType,),
    MsgType.SecurityListRequest.value: (Tag.SecurityListRequestType, Tag.SubscriptionRequestType),
}
_NEEDS_NO_ANSWER = frozenset("012345Aj")
_TAGS = frozenset(Tag)
# Other processes write to the store too, so a subscription has to look.
_NEWS_SECONDS = 0.1
# A client that reconnects at once may be quicker than the thread of its last connection.
_HANDOVER_SECONDS = 0.25


def _flaw(request: Message) -> Flaw | None:
    if request.flaw:
        return request.flaw
    for tag in (Tag.SendingTime, Tag.SecurityReqID, *_REQUIRED[request.type]):
        if tag not in request:
            return Flaw(SessionReject.TAG_MISSING, tag, f"{tag.label} is missing")
    known = [tag for tag, _ in request.fields if tag in _TAGS]
    if len(set(known)) < len(known):
        twice = Tag(max(set(known), key=known.count))
        return Flaw(SessionReject.TAG_REPEATED, twice, f"{twice.label} is given twice")
    return None


class Acceptor:
    session_type = Session
    api_type = FixApi

    def __init__(self, api: Api, gate: Gate, log: Callable[[str], object] | None = None) -> None:
        self.api = self.api_type(api)
        self._gate = gate
        self._log = log or (lambda line: None)
        self._changed = threading.Condition()
        self._connections: set[socket.socket] = set()
        self._active: set[Identity] = set()
        self._numbers: OrderedDict[Identity, Numbers] = OrderedDict()
        self._stopping = False

    @contextmanager
    def listening(self, listener: socket.socket) -> Iterator[None]:
        """Accept connections in the background, and log every session out at the end."""
        threading.Thread(target=self._accept, args=(listener,), daemon=True).start()
        try:
            yield
        finally:
            self._stopping = True
            with self._changed:
                for connection in (listener, *self._connections):
                    with suppress(OSError):
                        connection.shutdown(socket.SHUT_RD)
                self._changed.wait_for(lambda: not self._connections, timeout=2)

    def _accept(self, listener: socket.socket) -> None:
        while not self._stopping:
            try:
                self.take(listener.accept()[0])
            except OSError:
                sleep(0.05)  # Out of file handles, until a session ends.

    def take(self, connection: socket.socket) -> None:
        with self._changed:
            if len(self._connections) >= limits.FIX_CONNECTIONS:
                connection.close()
                return
            self._connections.add(connection)
        threading.Thread(target=self._attend, args=(connection,), daemon=True).start()

    def _attend(self, connection: socket.socket) -> None:
        try:
            with closing(Link(connection, limits.FIX_MESSAGE_BYTES)) as link:
                logon = self._logon_from(link)
                with self._claim(Identity.answering(logon)) as numbers:
                    self._converse(self._log_on(link, logon, numbers))
        except (Ended, TooLarge, OSError) as error:
            self._log(f"FIX  a client's session ended: {ascii(str(error))[1:-1]:.200}")
        finally:
            with self._changed:
                self._connections.remove(connection)
                self._changed.notify_all()

    def _logon_from(self, link: Link) -> Message:
        """FIX-03: whoever has not shown who they are is told nothing."""
        logon = link.read(monotonic() + limits.FIX_LOGON_SECONDS)
        if not logon or logon.type != MsgType.Logon or logon.flaw:
            raise Ended(f"began with {link.framer.garbled or 'no well-formed Logon'}")
        identity = Identity.answering(logon)
        if identity.begin_string not in _BEGIN_STRINGS:
            raise Ended(f"spoke {identity.begin_string}")
        if not (identity.sender and identity.target) or max(map(len, identity)) > limits.FIX_ID_LENGTH:
            raise Ended("gave no CompIDs, or too long ones")
        if not self._gate.knows(logon.data(Tag.Username), logon.data(Tag.Password)):
            raise Ended("gave a wrong login")
        return logon

    @contextmanager
    def _claim(self, identity: Identity) -> Iterator[Numbers]:
        with self._changed:
            if not self._changed.wait_for(lambda: identity not in self._active, _HANDOVER_SECONDS):
                raise Ended("logged on to a session that is active")
            self._active.add(identity)
            numbers = self._numbers[identity] = self._numbers.pop(identity, Numbers())
            if len(self._numbers) > limits.FIX_REMEMBERED_SESSIONS:
                self._numbers.popitem(last=False)
        try:
            yield numbers
        finally:
            with self._changed:
                self._active.remove(identity)
                self._changed.notify_all()

    def _log_on(self, link: Link, logon: Message, numbers: Numbers) -> Session:
        if logon.text(Tag.ResetSeqNumFlag) == "Y":
            numbers.incoming = numbers.outgoing = 1
        heartbeat = logon.number(Tag.HeartBtInt)
        session = self.session_type(link, Identity.answering(logon), heartbeat or 0, numbers)
        version = logon.text(Tag.DefaultApplVerID)
        if heartbeat is None:
            session.end(f"gave no seconds in {Tag.HeartBtInt.label}")
        if logon.text(Tag.EncryptMethod) != "0":
            session.end(f"must give {Tag.EncryptMethod.label}=0")
        if session.identity.begin_string == DIALECTS["5.0"] and version != FIX_50_SP2:
            session.end(f"must give {Tag.DefaultApplVerID.label}={FIX_50_SP2}")
        # A number that is too low gets a Logout in place of the Logon; a gap is asked for after it.
        if (logon.number(Tag.MsgSeqNum) or 0) >= numbers.incoming:
            session.send(MsgType.Logon, self.welcome(logon))
        elif logon.text(Tag.PossDupFlag) == "Y":
            session.end("repeated an old Logon")
        session.admit(logon)
        return session

    def welcome(self, logon: Message) -> Fields:
        """FIX-02."""
        is_fixt = logon.text(Tag.BeginString) == DIALECTS["5.0"]
        return [
            (Tag.EncryptMethod, 0),
            (Tag.HeartBtInt, logon.data(Tag.HeartBtInt)),
            (Tag.ResetSeqNumFlag, "Y" if logon.text(Tag.ResetSeqNumFlag) == "Y" else ""),
            (Tag.DefaultApplVerID, FIX_50_SP2 if is_fixt else ""),
        ]

    def _converse(self, session: Session) -> None:
        subscriptions: Subscriptions = {}
        try:
            while True:
                message = session.receive(monotonic() + _NEWS_SECONDS if subscriptions else math.inf)
                if message and message.type not in _NEEDS_NO_ANSWER:
                    self.answer(session, message, subscriptions)
                with suppress(StoreError):  # The next look finds the same records.
                    for subscription in subscriptions.values():
                        for fields in self.api.news(subscription):
                            session.send(MsgType.SecurityList, fields)
        finally:
            if self._stopping:
                session.log_out("The service is stopping")

    def answer(self, session: Session, request: Message, subscriptions: Subscriptions) -> None:
        self._log(f"FIX  {session.identity.target!a} 35={request.type[:10]!a}")
        if request.type not in _REQUIRED:
            self._turn_away(session, request, BusinessReject.UNSUPPORTED_TYPE, "Send 35=c or 35=x")
        elif flaw := _flaw(request):
            session.reject(request, flaw)
        elif not self._gate.is_down() and self._gate.rate and self._gate.rate.take(monotonic()):
            self._turn_away(session, request, BusinessReject.THROTTLED, "Throttle limit exceeded")
        else:
            is_list = request.type == MsgType.SecurityListRequest
            for fields in self._replies(request, subscriptions):
                session.send(MsgType.SecurityList if is_list else MsgType.SecurityDefinition, fields)

    def _replies(self, request: Message, subscriptions: Subscriptions) -> Iterator[Fields]:
        try:
            if self._gate.is_down():
                raise Rejection(503, "The service is down for maintenance")
            if request.type == MsgType.SecurityListRequest:
                yield from self.api.lists(request, subscriptions)
            else:
                yield self.api.define(request)
        except FAILURES as error:
            yield self.api.failure(request, error)
        except Exception:
            _LOG.exception("Failed to answer a FIX message of type %s", request.type)
            yield self.api.failure(request, Rejection(500, "The service failed; its log has the cause"))

    def _turn_away(self, session: Session, request: Message, reason: BusinessReject, text: str) -> None:
        """FIX-05."""
        fields: list[Field] = [
            (Tag.RefSeqNum, request.data(Tag.MsgSeqNum)),
            (Tag.RefMsgType, request.type[:10]),
            (Tag.BusinessRejectRefID, request.data(Tag.SecurityReqID)),
            (Tag.BusinessRejectReason, reason),
            (Tag.Text, text),
        ]
        session.send(MsgType.BusinessMessageReject, fields)
