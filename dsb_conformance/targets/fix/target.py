"""A FIX acceptor as a target, and what each of its ways of not answering means for the run."""

import math
import os
import re
import socket
import ssl
from contextlib import suppress
from functools import partial
from pathlib import Path
from urllib.parse import urlsplit

from dsb_conformance.model.errors import InputError, NotOffered
from dsb_conformance.model.wire import Call, Reply
from dsb_conformance.options import Options
from dsb_conformance.targets.access import Access
from dsb_conformance.targets.diagnosis import printable
from dsb_conformance.targets.fix.initiator import Initiator, logon_fields
from dsb_conformance.targets.fix.relay import Relay, Relayed
from dsb_conformance.targets.fix.replies import FixReply, FixSecrets, readable
from dsb_conformance.targets.fix.requests import request_for
from dsb_conformance.targets.network import is_loopback
from dsb_conformance.targets.target import PROBE_TIMEOUT, TIMEOUT, Answer, NoAnswer, Target
from dsb_reference.fix.message import Message, timestamp
from dsb_reference.fix.session import Identity
from dsb_reference.fix.tags import DIALECTS, BusinessReject, MsgType, Result, SessionReject, Tag

_NOT_AUTHORIZED = "this login may not do that; check the account's rights, DSB_USERNAME and DSB_PASSWORD"
_UNAVAILABLE = "it is down or under maintenance, or failed on the request; see its log"
_UNTESTABLE: dict[tuple[Tag, str], str] = {
    (Tag.SecurityRequestResult, Result.NOT_AUTHORIZED): _NOT_AUTHORIZED,
    (Tag.SecurityRequestResult, Result.UNAVAILABLE): _UNAVAILABLE,
    (Tag.BusinessRejectReason, BusinessReject.NOT_AUTHORIZED): _NOT_AUTHORIZED,
    (Tag.BusinessRejectReason, BusinessReject.UNAVAILABLE): _UNAVAILABLE,
    (Tag.SessionRejectReason, SessionReject.COMP_ID): "check --fix-sender and --fix-target",
    (Tag.SessionRejectReason, SessionReject.SENDING_TIME): "its clock and this machine's differ too much",
}
_CAUSES = {
    200: "its reply to a valid request has no record in SecurityXML(1185)",
    429: "it throttles requests; lower --rate",
}


def identity_of(options: Options) -> Identity:
    return Identity(DIALECTS[options.fix_version], *options.fix_sender, *options.fix_target)


class FixTarget(Target):
    remote = True

    def __init__(self, options: Options, session: Initiator | Relayed, description: str = "") -> None:
        self.description = description
        self._identity = identity_of(options)
        self._timeout = options.timeout
        self._session = session
        self._relay: Relay | None = None
        self._latest = FixReply(0, b"")

    @classmethod
    def open(cls, options: Options, state: Path | None = None, worker: bool = False) -> "FixTarget":
        parts, access = urlsplit(options.url or ""), Access(options)
        if re.search(r"[\x00-\x1f]", access.username + access.password):
            raise InputError(
                "DSB_USERNAME or DSB_PASSWORD", "holds a control character, which FIX cannot carry"
            )
        description = f"{parts.scheme}://{parts.netloc.rpartition('@')[2].lower()}"
        meeting = state.with_name(f"{state.name}-fix") if state else None
        if worker and meeting:
            target = cls(options, Relayed(meeting), description)
        else:
            tls = access.tls() if parts.scheme == "fixs" else None
            connect = partial(_connect, parts.hostname or "", parts.port or 0, tls)
            login = os.fsencode(access.username), os.fsencode(access.password)
            initiator = Initiator(connect, identity_of(options), login)
            target = cls(options, initiator, description)
            with suppress(OSError):  # A run without workers needs no relay, and a worker says what it lacks.
                target._relay = Relay(initiator, meeting) if meeting else None
        target.rate = math.inf if is_loopback(parts.hostname or "") else 1.0
        target.secrets = FixSecrets(access.secrets)
        return target

    def check_offered(self, call: Call) -> None:
        request_for(call)

    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        request = request_for(call)
        try:
            messages = self._session.exchange(request, self._timeout or (PROBE_TIMEOUT if hurry else TIMEOUT))
        except NoAnswer as fault:
            cause = printable(self.secrets.redact(str(fault)), 600)
            raise NoAnswer(cause, lasting=fault.lasting, slow=fault.slow) from None
        reply = self._latest = FixReply.of(messages)
        text = printable(self.secrets.redact(reply.message)) if reply.status != 200 else ""
        said = f"answered {printable(self.secrets.in_record(reply.code))}" + (f' ("{text}")' if text else "")
        for (tag, code), cause in _UNTESTABLE.items():
            if reply.answer.text(tag) == code:
                raise NoAnswer(f"{said}: {cause}", lasting=cause != _UNAVAILABLE)
        if request.type == MsgType.SecurityListRequest and _is_unsupported(reply):
            feature = "search" if request.value(Tag.Text) else "subscriptions"
            raise NotOffered(f"the target does not offer {feature}: it {said}")
        return Answer(reply, cause=f"{said}: {_CAUSES.get(reply.status, 'it fails on a valid request')}")

    def recalled(self, call: Call, reply: Reply) -> Reply:
        latest = self._latest  # It is usually this one, which need not be parsed again.
        return (
            FixReply.of(latest.messages) if latest.body == reply.body else FixReply(reply.status, reply.body)
        )

    def curl(self, call: Call) -> str:
        """The message as the first after a logon, with | for SOH. Its time is the same all day."""
        request = request_for(call)
        is_logon = request.type == MsgType.Logon
        header = dict(self._identity.header(request.type, 1 if is_logon else 2))
        header[Tag.SendingTime] = f"{timestamp()[:9]}00:00:00"
        fields = logon_fields(self._identity) if is_logon else request.named("1")
        return readable(Message.of([*header.items(), *fields]))

    def close(self) -> None:
        if self._relay:
            self._relay.close()
        self._session.close()


def _is_unsupported(reply: FixReply) -> bool:
    """The suite sends only valid list requests, so "invalid or unsupported" means the second."""
    is_rejected = reply.answer.type in (MsgType.Reject, MsgType.BusinessMessageReject)
    return reply.status == 400 or (is_rejected and reply.status != 429)


def _connect(host: str, port: int, tls: ssl.SSLContext | None, seconds: float) -> socket.socket:
    connection = socket.create_connection((host, port), seconds)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return tls.wrap_socket(connection, server_hostname=host) if tls else connection
