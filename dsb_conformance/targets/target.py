"""What every kind of target has in common."""

import math
import re
import socket
import ssl
from abc import ABC, abstractmethod
from typing import NamedTuple

from dsb_conformance.model.errors import NotOffered
from dsb_conformance.model.wire import Call, Reply
from dsb_conformance.targets.curl import curl_line
from dsb_conformance.targets.redaction import Secrets

TIMEOUT, PROBE_TIMEOUT = 30.0, 8.0
FIX_ALONE = "is about FIX alone, and needs a fix:// address"


class Answer(NamedTuple):
    """A reply, with what its headers add."""

    reply: Reply
    retry_after: float = 0.0
    location: str = ""
    unreadable: str = ""
    """Why the body was dropped, if it was."""
    cause: str = ""
    """What it would mean for the run, from a target that does not speak HTTP."""


class NoAnswer(Exception):
    """One attempt got no reply; the message gives the likely cause."""

    def __init__(self, cause: str, *, lasting: bool = False, slow: bool = False) -> None:
        super().__init__(cause)
        self.lasting = lasting
        self.slow = slow


def unreachable(error: BaseException, plain_scheme: str) -> NoAnswer | None:
    """The cause of a fault in the connection or in TLS, whatever is spoken over them."""
    if isinstance(error, ssl.SSLCertVerificationError):
        advice = "check the host's name, or name a private CA with --ca-bundle"
        cause = f"has a TLS certificate that is not trusted ({error.verify_message}): {advice}"
        return NoAnswer(cause, lasting=True)
    if isinstance(error, ssl.SSLError) and not isinstance(error, ssl.SSLEOFError):
        advice = f"if it does not speak TLS, use {plain_scheme}://"
        if re.search("CERTIFICATE|UNKNOWN_CA|HANDSHAKE_FAILURE", error.reason or ""):
            advice = "it probably wants a client certificate that it trusts; see --client-cert"
        return NoAnswer(f"failed at TLS ({error.reason}): {advice}")
    if isinstance(error, socket.gaierror):
        return NoAnswer(f"has a host name that cannot be resolved ({error}): check --url")
    if isinstance(error, ConnectionRefusedError):
        return NoAnswer(
            "refused the connection: nothing listens there; check --url and that the service runs"
        )
    return None


class Target(ABC):
    description: str
    remote = False
    """Its records outlive this process, and a call to it can fail for a while."""
    is_reference = False
    """The reference itself, without a fault. The judge is built on it, and so is off."""
    disposable = False
    """It is ours and starts empty, so creating needs no permission and the probe cannot fail."""
    concurrent = False
    """Several threads may send to it at once."""
    rate = math.inf
    """Calls a second, unless --rate says otherwise."""
    login = ""
    """The form in which the login is sent."""
    other_login = ""
    """The form to try when the probe gets a 401."""
    secrets = Secrets(())

    @abstractmethod
    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        """Send the call once. Raises NoAnswer or NotOffered."""

    def check_offered(self, call: Call) -> None:
        """Raise NotOffered for a call that cannot even be sent."""
        if call.is_fix:
            raise NotOffered(FIX_ALONE)

    def recalled(self, call: Call, reply: Reply) -> Reply:
        """A reply as `exchange` gave it, from the status and the body that the journal keeps."""
        return reply

    def curl(self, call: Call) -> str:
        """In process there is no address, so the line names the one that `serve` listens on."""
        return curl_line("http://127.0.0.1:8000/api", call)

    def close(self) -> None:  # noqa: B027 - only an endpoint holds anything
        """Let go of connections."""
