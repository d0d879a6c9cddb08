"""The conditions of the real service that the reference can imitate: login, rate limit and maintenance."""

import math
import time
from base64 import b64encode
from collections.abc import Mapping
from dataclasses import dataclass, field
from hmac import compare_digest
from multiprocessing import get_context
from pathlib import Path

from dsb_reference.service.responses import Rejection


class RateLimit:
    """At most `calls` in any `seconds`. It lives in shared memory, so it holds across worker processes."""

    def __init__(self, calls: int, seconds: float) -> None:
        self.calls = calls
        self.seconds = seconds
        context = get_context("spawn")
        # A ring of the times at which each of the last calls stops counting.
        self._free_at = context.RawArray("d", calls)
        self._oldest = context.Value("i", 0)

    def take(self, now: float) -> float:
        """Count a call and return 0, or return the seconds until one is allowed."""
        with self._oldest.get_lock():
            slot = self._oldest.value
            if (wait := self._free_at[slot] - now) > 0:
                return float(wait)
            self._free_at[slot] = now + self.seconds
            self._oldest.value = (slot + 1) % self.calls
            return 0


@dataclass(frozen=True)
class Gate:
    login: str | None = field(default=None, repr=False)
    """user:password"""
    token: str | None = field(default=None, repr=False)
    rate: RateLimit | None = None
    rate_without_token: RateLimit | None = None
    """Lets in calls that have no token, as the DSB does."""
    maintenance: bool | Path = False
    """A path puts the service in maintenance for as long as that file exists."""

    def is_down(self) -> bool:
        return self.maintenance if isinstance(self.maintenance, bool) else self.maintenance.exists()

    def knows(self, username: bytes, password: bytes) -> bool:
        """FIX-02. A FIX logon has no token."""
        return self.login is None or compare_digest(username + b":" + password, _bytes(self.login))

    def admit(self, headers: Mapping[bytes, bytes], *, counted: bool = True) -> None:
        """Raises a Rejection: 503 (API-13), 401 (API-11) or 429 (API-12)."""
        if self.is_down():
            raise Rejection(503, "The service is down for maintenance")
        if self.login is not None:
            given = headers.get(b"authorization", b"")
            if given[:6].lower() == b"basic ":
                given = given[6:].strip()
            if not compare_digest(given, b64encode(_bytes(self.login))):
                raise Rejection(401, "The user name or password is missing or wrong")
        limit = self.rate
        if self.token is not None:
            if b"dsb-token" not in headers and self.rate_without_token:
                limit = self.rate_without_token
            elif not compare_digest(headers.get(b"dsb-token", b""), _bytes(self.token)):
                raise Rejection(401, "The DSB-Token header is missing or wrong")
        if counted and limit and (wait := limit.take(time.monotonic())):
            raise Rejection(
                429,
                f"Too many calls: the limit is {limit.calls} in {limit.seconds:g} s",
                (("retry-after", str(math.ceil(wait))),),
            )


def _bytes(secret: str) -> bytes:
    return secret.encode(errors="surrogateescape")
