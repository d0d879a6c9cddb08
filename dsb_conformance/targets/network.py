"""What httpx leaves to its caller: no proxy for loopback, and one deadline for a whole call."""

import ipaddress
import socket
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from threading import Event, Timer
from typing import Any
from urllib.request import getproxies, proxy_bypass

import httpx

from dsb_conformance.model.errors import InputError


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.rstrip(".") == "localhost"


def proxy_for(url: httpx.URL) -> httpx.Proxy | None:
    """The proxy that the environment names for this address. Loopback never has one."""
    named = getproxies().get(url.scheme) or getproxies().get("all")
    if not named or is_loopback(url.host) or proxy_bypass(url.netloc.decode()):
        return None
    with suppress(ValueError, httpx.InvalidURL):
        proxy = httpx.Proxy(named if "://" in named else f"http://{named}")
        if proxy.url.scheme in ("http", "https") and proxy.url.host and (proxy.url.port or 0) < 2**16:
            return proxy
    raise InputError(f"{url.scheme.upper()}_PROXY", "must be an http:// or https:// address")


class Connection(httpx.HTTPTransport):
    """For one call at a time. Unlike httpx.Client it keeps no cookies, so no call depends on another.

    httpx times each read, so a reply could drip for ever; a timer shuts the socket instead. The async
    client under asyncio.timeout needs no timer, but takes three times the CPU for a call.
    """

    _socket: socket.socket | None = None

    @contextmanager
    def stream(self, request: httpx.Request, seconds: float) -> Iterator[httpx.Response]:
        self._late = Event()
        request.extensions = {"timeout": httpx.Timeout(seconds).as_dict(), "trace": self._note_socket}
        timer = Timer(seconds, self._cut)
        timer.daemon = True
        timer.start()
        try:
            with closing(self.handle_request(request)) as response:
                yield response
        except httpx.TransportError as error:
            if isinstance(error, httpx.TimeoutException) or not self._late.is_set():
                raise
        finally:
            timer.cancel()
            timer.join()
        if self._late.is_set():
            raise httpx.ReadTimeout("cut off")

    def _note_socket(self, event: str, info: dict[str, Any]) -> None:
        if event.endswith(("connect_tcp.complete", "start_tls.complete")):
            self._socket = info["return_value"].get_extra_info("socket")
            if self._late.is_set():
                self._cut()

    def _cut(self) -> None:
        self._late.set()
        if self._socket:
            with suppress(OSError):
                # An SSLSocket's own method would also take its TLS state from under the reading thread.
                socket.socket.shutdown(self._socket, socket.SHUT_RDWR)
