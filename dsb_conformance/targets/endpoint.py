"""An HTTP endpoint as a target. No redirect is followed, and a reply is bounded in time and size."""

import math
import re
import ssl
import time
import zlib
from collections import defaultdict
from email.utils import mktime_tz, parsedate_tz
from threading import get_ident
from urllib.parse import quote, urlsplit

import httpx

from dsb_conformance.model.errors import InputError, NotOffered
from dsb_conformance.model.wire import Call, Reply
from dsb_conformance.options import Options
from dsb_conformance.targets.access import Access
from dsb_conformance.targets.curl import address, curl_line
from dsb_conformance.targets.diagnosis import printable
from dsb_conformance.targets.network import Connection, is_loopback, proxy_for
from dsb_conformance.targets.redaction import Secrets
from dsb_conformance.targets.target import PROBE_TIMEOUT, TIMEOUT, Answer, NoAnswer, Target, unreachable

MEBIBYTES = {"POST": 4, "GET": 64}
"""The largest reply, before and after unpacking. Schemas and downloads are far larger than a record."""

_HEADERS = {
    "accept": b"application/json, */*;q=0.5",
    "accept-encoding": b"gzip",
    "user-agent": b"dsb-conformance",
}


class _Unreadable(Exception):
    pass


class Endpoint(Target):
    remote = concurrent = True

    def __init__(self, options: Options) -> None:
        parts = urlsplit(options.url or "")
        host = parts.netloc.rpartition("@")[2].lower().encode("idna").decode()
        self.description = f"{parts.scheme}://{host}{quote(parts.path.rstrip('/'), safe='/%:')}"
        try:
            proxy = proxy_for(httpx.URL(self.description))
        except (httpx.InvalidURL, UnicodeError) as error:
            raise InputError("--url", str(error)) from None
        self.rate = math.inf if is_loopback(parts.hostname or "") else 1.0  # API-12: 60 a minute
        self._timeout = options.timeout
        self._access = Access(options)
        self.secrets = Secrets(self._access.secrets)
        if self._access.has_login:
            self.login, self.other_login = (
                ("basic", "bare") if options.login == "auto" else (options.login, "")
            )
        tls = self._access.tls() if parts.scheme == "https" else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        limits = httpx.Limits(keepalive_expiry=4)  # uvicorn and Node close an idle connection after 5 s
        self._of_thread: dict[int, Connection] = defaultdict(
            lambda: Connection(tls, proxy=proxy, limits=limits)
        )

    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        seconds = self._timeout or (PROBE_TIMEOUT if hurry else TIMEOUT)
        kind = {} if call.body is None else {"content-type": b"application/json"}
        named = _HEADERS | kind | self._access.headers(self.login)
        headers = [(_spelt(name), value) for name, value in named.items()]
        try:
            request = httpx.Request(
                call.method, address(self.description, call), headers=headers, content=call.body
            )
            with self._of_thread[get_ident()].stream(request, seconds) as response:
                return self._read(response, MEBIBYTES[call.method])
        except httpx.InvalidURL as error:
            raise NotOffered(f"the call cannot be sent: {error}") from None
        except (httpx.TransportError, OSError) as error:
            raise self._no_answer(error, seconds) from None

    def _read(self, response: httpx.Response, mebibytes: int) -> Answer:
        # A query or a login in the address may hold a secret that is not ours to know.
        location = re.sub(r"[?#;].*|(?<=//)[^/]*@", "", response.headers.get("location", ""))
        try:
            body, unreadable = _body(response, mebibytes), ""
        except _Unreadable as error:
            body, unreadable = f"({error})".encode(), str(error)
        wait = _retry_after(response.headers.get("retry-after", ""))
        return Answer(
            Reply(response.status_code, body), wait, printable(self.secrets.redact(location)), unreadable
        )

    def _no_answer(self, error: Exception, seconds: float) -> NoAnswer:
        inner = error.__cause__ or error
        root = inner.args[0] if inner.args and isinstance(inner.args[0], Exception) else inner
        detail = printable(self.secrets.redact(str(root)))
        if isinstance(error, httpx.TimeoutException):
            what = "connection" if isinstance(error, httpx.ConnectTimeout) else "whole reply"
            advice = "check the address and any firewall, or raise --timeout"
            return NoAnswer(f"gave no {what} within {seconds:g} s: {advice}", slow=True)
        if fault := unreachable(root, "http"):
            return fault
        if isinstance(error, httpx.ProxyError):
            return NoAnswer(f"cannot be reached through the proxy ({detail}): check HTTPS_PROXY and NO_PROXY")
        secure = self.description.startswith("https:")
        advice = "want a client certificate (--client-cert)" if secure else "want https://"
        return NoAnswer(f"broke off or did not speak HTTP ({detail}): it may have crashed, or {advice}")

    def curl(self, call: Call) -> str:
        return curl_line(self.description, call, self._access.curl_words(self.login))

    def close(self) -> None:
        for connection in list(self._of_thread.values()):
            connection.close()


def _spelt(name: str) -> bytes:
    """Header names ignore case, but not every server knows it."""
    return name.title().replace("Dsb-", "DSB-").encode()


def _body(response: httpx.Response, mebibytes: int) -> bytes:
    """httpx would unpack without a bound, and take a truncated gzip stream for a whole one."""
    encoding = response.headers.get("content-encoding", "")
    limit = mebibytes << 20
    too_large = _Unreadable(f"its reply is larger than {mebibytes} MiB")
    packed = bytearray()
    for chunk in response.iter_raw():
        packed += chunk
        if len(packed) > limit:
            raise too_large
    if not packed or encoding.strip().lower() not in ("gzip", "x-gzip", "deflate"):
        return bytes(packed)
    unpacker = zlib.decompressobj(zlib.MAX_WBITS | 32)
    try:
        body = unpacker.decompress(packed, limit + 1)
    except zlib.error:
        body = b""
    if len(body) > limit:
        raise too_large
    if not unpacker.eof:
        raise _Unreadable("its reply is marked as compressed but cannot be unpacked")
    return body


def _retry_after(header: str) -> float:
    """Seconds, from either form of the header; 0 if it is absent or unreadable."""
    if re.fullmatch(r"[0-9]{1,12}(\.[0-9]+)?", header.strip()):
        return float(header)
    try:
        date = parsedate_tz(header)
        return max(0.0, mktime_tz(date) - time.time()) if date else 0.0
    except (ValueError, OverflowError):
        return 0.0
