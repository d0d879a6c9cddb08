"""An HTTP endpoint as a target. No redirect is followed, and a reply is bounded in time and size."""

import math
import re
import socket
import ssl
import time
import zlib
from collections.abc import Iterable
from email.utils import mktime_tz, parsedate_tz
from urllib.parse import quote, urlsplit

import httpcore

from dsb_conformance.options import Options
from dsb_conformance.targets.access import Access
from dsb_conformance.targets.curl import address, curl_line
from dsb_conformance.targets.diagnosis import printable
from dsb_conformance.targets.network import Network, is_loopback, proxy_for
from dsb_conformance.targets.redaction import Secrets
from dsb_conformance.targets.target import Answer, NoAnswer, Target
from dsb_conformance.wire import Call, Reply

TIMEOUT, PROBE_TIMEOUT = 30.0, 8.0
MEBIBYTES = {"POST": 4, "GET": 64}
"""The largest reply, before and after unpacking. Schemas and downloads are far larger than a record."""

_HEADERS = {
    "accept": b"application/json, */*;q=0.5",
    "accept-encoding": b"gzip",
    "user-agent": b"dsb-conformance",
}
_FAULTS = (
    httpcore.TimeoutException,
    httpcore.NetworkError,
    httpcore.ProtocolError,
    httpcore.ProxyError,
    OSError,
)


class _Unreadable(Exception):
    pass


class Endpoint(Target):
    remote = True

    def __init__(self, options: Options) -> None:
        parts = urlsplit(options.url or "")
        self._host = parts.netloc.rpartition("@")[2].lower().encode("idna")
        self.description = (
            f"{parts.scheme}://{self._host.decode()}{quote(parts.path.rstrip('/'), safe='/%:')}"
        )
        self.rate = math.inf if is_loopback(parts.hostname or "") else 1.0  # API-12: 60 a minute
        self._timeout = options.timeout
        self._access = Access(options)
        self.secrets = Secrets(self._access.secrets)
        if self._access.has_login:
            self.login, self.other_login = (
                ("basic", "bare") if options.login == "auto" else (options.login, "")
            )
        self._network = Network()
        self._pool = httpcore.ConnectionPool(
            ssl_context=self._access.tls() if parts.scheme == "https" else None,
            proxy=proxy_for(self.description),
            keepalive_expiry=4,
            network_backend=self._network,
        )

    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        seconds = self._timeout or (PROBE_TIMEOUT if hurry else TIMEOUT)
        headers = {"host": self._host, **_HEADERS}
        if call.body is not None:
            headers["content-type"] = b"application/json"
        headers |= self._access.headers(self.login)
        self._network.allow(seconds)
        try:
            with self._pool.stream(
                call.method,
                address(self.description, call),
                headers=[(_spelt(name), value) for name, value in headers.items()],
                content=call.body,
            ) as response:
                return self._read(response, MEBIBYTES[call.method])
        except _FAULTS as error:
            raise self._no_answer(error, seconds) from None

    def _read(self, response: httpcore.Response, mebibytes: int) -> Answer:
        headers = {name.lower(): value.decode("latin-1") for name, value in response.headers}
        # A query or a login in the address may hold a secret that is not ours to know.
        location = re.sub(r"[?#;].*|(?<=//)[^/]*@", "", headers.get(b"location", ""))
        try:
            body = _body(response.iter_stream(), headers.get(b"content-encoding", ""), mebibytes)
            unreadable = ""
        except _Unreadable as error:
            unreadable = str(error)
            body = f"({unreadable})".encode()
        wait = _retry_after(headers.get(b"retry-after", ""))
        return Answer(
            Reply(response.status, body), wait, printable(self.secrets.redact(location)), unreadable
        )

    def _no_answer(self, error: Exception, seconds: float) -> NoAnswer:
        root = error.args[0] if error.args and isinstance(error.args[0], Exception) else error
        detail = printable(self.secrets.redact(str(root)))
        if isinstance(error, httpcore.TimeoutException):
            what = "connection" if isinstance(error, httpcore.ConnectTimeout) else "whole reply"
            advice = "check the address and any firewall, or raise --timeout"
            return NoAnswer(f"gave no {what} within {seconds:g} s: {advice}", slow=True)
        if isinstance(root, ssl.SSLCertVerificationError):
            advice = "check the host's name, or name a private CA with --ca-bundle"
            cause = f"has a TLS certificate that is not trusted ({root.verify_message}): {advice}"
            return NoAnswer(cause, lasting=True)
        if isinstance(root, ssl.SSLError) and not isinstance(root, ssl.SSLEOFError):
            advice = "if it does not speak TLS, use http://"
            if re.search("CERTIFICATE|UNKNOWN_CA|HANDSHAKE_FAILURE", root.reason or ""):
                advice = "it probably wants a client certificate that it trusts; see --client-cert"
            return NoAnswer(f"failed at TLS ({root.reason}): {advice}")
        if isinstance(root, socket.gaierror):
            return NoAnswer(f"has a host name that cannot be resolved ({detail}): check --url")
        if isinstance(root, ConnectionRefusedError):
            return NoAnswer(
                "refused the connection: nothing listens there; check --url and that the service runs"
            )
        if isinstance(error, httpcore.ProxyError):
            return NoAnswer(f"cannot be reached through the proxy ({detail}): check HTTPS_PROXY and NO_PROXY")
        secure = self.description.startswith("https:")
        advice = "want a client certificate (--client-cert)" if secure else "want https://"
        return NoAnswer(f"broke off or did not speak HTTP ({detail}): it may have crashed, or {advice}")

    def curl(self, call: Call) -> str:
        return curl_line(self.description, call, self._access.curl_words(self.login))

    def close(self) -> None:
        self._pool.close()


def _spelt(name: str) -> bytes:
    """Header names ignore case, but not every server knows it."""
    return name.title().replace("Dsb-", "DSB-").encode()


def _body(chunks: Iterable[bytes], encoding: str, mebibytes: int) -> bytes:
    limit = mebibytes << 20
    too_large = _Unreadable(f"its reply is larger than {mebibytes} MiB")
    packed = bytearray()
    for chunk in chunks:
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
