"""Runs an application on uvicorn, in this process or in several that share one socket."""

import os
import signal
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from multiprocessing import get_context, parent_process
from multiprocessing.connection import wait

import uvicorn
from starlette.types import ASGIApp

_GRACE_SECONDS = 5


class WorkerDied(Exception):
    """A worker process ended without being asked to."""


def listen(host: str, port: int) -> socket.socket:
    """Raises OSError. Calls queue on the socket from now on, so its address may be announced at once."""
    family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
    listener = socket.create_server(address[:2], family=family, backlog=2048)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


@contextmanager
def until_stopped() -> Iterator[None]:
    """Ctrl-C and SIGTERM both end the block quietly, so that the database is closed on the way out."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        yield


def run(app: ASGIApp, listener: socket.socket, *, log_calls: bool = False) -> None:
    config = uvicorn.Config(
        app,
        interface="asgi3",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        access_log=log_calls,
        log_level="info" if log_calls else "warning",
        timeout_keep_alive=75,
        timeout_graceful_shutdown=_GRACE_SECONDS,
    )
    uvicorn.Server(config).run([listener])


OpenApp = Callable[[], AbstractContextManager[ASGIApp]]


def _stop_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)


def _work(open_app: OpenApp, listener: socket.socket, log_calls: bool) -> None:
    # A parent that is killed outright must leave no worker holding the port.
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    with until_stopped(), open_app() as app:
        run(app, listener, log_calls=log_calls)


def run_workers(open_app: OpenApp, listener: socket.socket, count: int, *, log_calls: bool = False) -> None:
    """Each worker calls `open_app`, which must be picklable. Raises WorkerDied."""
    context = get_context("spawn")
    workers = [context.Process(target=_work, args=(open_app, listener, log_calls)) for _ in range(count)]
    try:
        for worker in workers:
            worker.start()
        wait([worker.sentinel for worker in workers])
        raise WorkerDied
    finally:
        started = [worker for worker in workers if worker.pid]
        for worker in started:
            worker.terminate()
        for worker in started:
            worker.join()
