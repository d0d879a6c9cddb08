"""Small HTTP servers on loopback, each answering with a function and noting what it was sent."""

import json
import socket
import threading
import time
from collections.abc import Iterable
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlsplit

CREDENTIALS = ("DSB_USERNAME", "DSB_PASSWORD", "DSB_TOKEN", "DSB_KEY_PASSWORD")


@dataclass
class Seen:
    method: str
    target: str
    headers: Message
    body: bytes
    time: float

    @property
    def path(self):
        return unquote(urlsplit(self.target).path)

    @property
    def query(self):
        return parse_qsl(urlsplit(self.target).query, keep_blank_values=True)

    @property
    def call(self):
        return self.method, self.target, self.body


@dataclass
class Sent:
    status: int = 200
    body: bytes | dict | list = b""
    headers: dict = field(default_factory=dict)


@dataclass
class Raw:
    """Bytes put on the wire as they are, before the connection is closed."""

    pieces: Iterable[bytes] = ()


def accepted(seen=None):
    return Sent(200, {"record": {"Header": {"UseCase": "Swap"}}, "responseCode": 200})


def failing(status, **headers):
    body = {"responseCode": status, "message": "no"}
    return Sent(status, body, {name.replace("_", "-"): value for name, value in headers.items()})


def dripping(head):
    yield head
    while True:
        time.sleep(0.02)
        yield b"x"


def in_turn(*replies):
    """An answering function that gives these replies in order, and the last one from then on."""
    left = list(replies)
    return lambda seen: left.pop(0) if len(left) > 1 else left[0]


def from_api(api):
    """An answering function for the reference's handler."""
    lock = threading.Lock()

    def answer(seen):
        with lock:
            response = api.handle(seen.method, seen.path, seen.query, seen.body)
        return Sent(response.status, response.body, {"Content-Type": response.content_type})

    return answer


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        seen = Seen(self.command, self.path, self.headers, body, time.monotonic())
        self.server.seen.append(seen)
        reply = self.server.answer(seen)
        if isinstance(reply, Raw):
            self.close_connection = True
            for piece in reply.pieces:
                self.wfile.write(piece)
            return
        body = reply.body if isinstance(reply.body, bytes) else json.dumps(reply.body).encode()
        self.send_response(reply.status)
        for name, value in {"Content-Length": len(body), **reply.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    do_POST = do_GET

    def handle(self):
        with suppress(OSError):
            super().handle()

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(answer, tls=None):
    """A server with `.url` (the API's base), `.seen`, and `.answer`, which may be replaced."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
    if tls:
        server.socket = tls.wrap_socket(server.socket, server_side=True, do_handshake_on_connect=False)
    server.answer, server.seen = answer, []
    server.url = f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}/api"
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield server
    finally:
        server.shutdown()
        server.server_close()


@contextmanager
def dead_port(*, listening=False):
    """The URL of a port of our own that refuses connections, or takes them and says nothing."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        if listening:
            held.listen()
        yield f"http://127.0.0.1:{held.getsockname()[1]}/api"
