"""What the API answers."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import msgspec

Json = Any
Record = dict[str, Json]

encode = msgspec.json.Encoder(decimal_format="number").encode


@dataclass
class Response:
    status: int
    body: bytes
    content_type: str = "application/json"
    headers: tuple[tuple[str, str], ...] = ()


class Download(Response):
    """A file that a server sends chunk by chunk. `body` gathers it for a caller in process."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self.status = 200
        self.content_type = "text/plain; charset=utf-8"
        self.chunks = chunks

    @cached_property
    def body(self) -> bytes:  # type: ignore[override]
        return b"".join(self.chunks)


class Rejection(Exception):
    """Ends a call with a status and a message."""

    def __init__(self, status: int, message: str, headers: tuple[tuple[str, str], ...] = ()) -> None:
        super().__init__(message)
        self.status = status
        self.message = message
        self.headers = headers

    def response(self, **echoed: Json) -> Response:
        body = encode({"message": self.message, "responseCode": self.status, **echoed})
        return Response(self.status, body, headers=self.headers)


def shown(text: str) -> str:
    """A caller's text as a message quotes it: short, and free of what cannot be printed."""
    return repr(text if len(text) <= 80 else text[:80] + "…")
