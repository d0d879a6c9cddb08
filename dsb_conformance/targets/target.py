"""What every kind of target has in common."""

import math
from abc import ABC, abstractmethod
from typing import NamedTuple

from dsb_conformance.model.wire import Call, Reply
from dsb_conformance.targets.curl import curl_line
from dsb_conformance.targets.redaction import Secrets


class Answer(NamedTuple):
    """A reply, with what its headers add."""

    reply: Reply
    retry_after: float = 0.0
    location: str = ""
    unreadable: str = ""
    """Why the body was dropped, if it was."""


class NoAnswer(Exception):
    """One attempt got no reply; the message gives the likely cause."""

    def __init__(self, cause: str, *, lasting: bool = False, slow: bool = False) -> None:
        super().__init__(cause)
        self.lasting = lasting
        self.slow = slow


class Target(ABC):
    description: str
    remote = False
    """Its records outlive this process, and a call to it can fail for a while."""
    disposable = False
    """It is ours and starts empty, so creating needs no permission and the probe cannot fail."""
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

    def check_offered(self, call: Call) -> None:  # noqa: B027 - most targets can be sent any call
        """Raise NotOffered for a call that cannot even be sent."""

    def curl(self, call: Call) -> str:
        """In process there is no address, so the line names the one that `serve` listens on."""
        return curl_line("http://127.0.0.1:8000/api", call)

    def close(self) -> None:  # noqa: B027 - only an endpoint holds anything
        """Let go of connections."""
