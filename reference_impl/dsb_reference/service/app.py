"""The ASGI application: reads a call, lets the gate and the API decide, and sends the answer."""

import logging
from contextlib import suppress
from functools import lru_cache
from urllib.parse import parse_qsl

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect
from starlette.responses import StreamingResponse
from starlette.types import Receive, Scope, Send

from dsb_reference.service import limits
from dsb_reference.service.api import Api
from dsb_reference.service.body import TOO_LARGE
from dsb_reference.service.gate import Gate
from dsb_reference.service.page import EXPLAIN, Page
from dsb_reference.service.responses import Download, Rejection, Response

Query = tuple[tuple[str, str], ...]

_LOG = logging.getLogger("uvicorn.error")
_NO_SNIFFING = (b"x-content-type-options", b"nosniff")


@lru_cache(maxsize=64)
def _parse_query(raw: bytes) -> Query:
    if len(raw) > limits.URL_QUERY_BYTES:
        raise Rejection(414, f"The URL's query is longer than the limit of {limits.URL_QUERY_BYTES} bytes")
    return tuple(parse_qsl(raw.decode(errors="replace"), keep_blank_values=True))


async def _read_body(receive: Receive, declared: bytes) -> bytes:
    if int(declared) > limits.BODY_BYTES:
        raise Rejection(413, TOO_LARGE)
    chunks, size = [], 0
    while True:
        message = await receive()
        if message["type"] == "http.disconnect":
            raise ClientDisconnect
        chunks.append(message.get("body", b""))
        size += len(chunks[-1])
        if size > limits.BODY_BYTES:
            raise Rejection(413, TOO_LARGE)
        if not message.get("more_body"):
            return b"".join(chunks)


class App:
    def __init__(self, api: Api, page: Page, gate: Gate) -> None:
        self.api = api
        self.page = page
        self.gate = gate

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return
        try:
            response = await self._answer(scope, receive)
        except ClientDisconnect:
            return
        except Rejection as rejection:
            response = rejection.response()
        except Exception:
            _LOG.exception("Failed to answer %s %r", scope["method"], scope["path"])
            response = Rejection(500, "The reference service failed; its log has the cause").response()
        headers = [(b"content-type", response.content_type.encode()), _NO_SNIFFING]
        for name, value in response.headers:
            headers.append((name.encode(), value.encode()))
        if isinstance(response, Download):
            stream = StreamingResponse(response.chunks)
            stream.raw_headers = headers
            await stream(scope, receive, send)
            return
        headers.append((b"content-length", b"%d" % len(response.body)))
        await send({"type": "http.response.start", "status": response.status, "headers": headers})
        await send({"type": "http.response.body", "body": response.body})

    async def _answer(self, scope: Scope, receive: Receive) -> Response:
        method, path = scope["method"], scope["path"]
        if path in self.page.files:
            self.api.expect(method, "GET")
            return self.page.files[path]
        headers = dict(scope["headers"])
        query = _parse_query(scope["query_string"])
        body = await _read_body(receive, headers.get(b"content-length", b"0"))
        try:
            self.gate.admit(headers, counted=path != EXPLAIN)
        except Rejection as rejection:
            return self._turn_away(rejection, path, query, body)
        if path == EXPLAIN:
            self.api.expect(method, "POST")
            return self.page.explain(body)
        # A search may be long and a writer may wait for a lock; the other calls are quicker than a thread.
        if path == "/api/search" or (method == "POST" and ("create", "false") not in query):
            return await run_in_threadpool(self.api.handle, method, path, query, body)
        return self.api.handle(method, path, query, body)

    def _turn_away(self, rejection: Rejection, path: str, query: Query, body: bytes) -> Response:
        """API-03 holds here too; and by API-11 a search without a login finds nothing."""
        echoed = self.api.echo(dict(query))
        with suppress(Rejection):
            if body:
                echoed = self.api.echo(self.api.read_envelope(body))
            if (rejection.status, path) == (401, "/api/search"):
                nothing = {**self.api.search_arguments(dict(query)), "totalResults": 0, "records": []}
                return self.api.reply(nothing, echoed)
        return self.api.reject(rejection, echoed)
