"""The DSB allows one session a login, so the workers of a run send their requests through the controller's.

A file beside the journal, which only its owner can read, tells them where it listens and with what key.
"""

import os
import secrets
import threading
from contextlib import suppress
from multiprocessing import AuthenticationError
from multiprocessing.connection import Client, Connection, Listener
from pathlib import Path

from dsb_conformance.model.errors import NotOffered
from dsb_conformance.targets.fix.initiator import Initiator
from dsb_conformance.targets.fix.requests import Request
from dsb_conformance.targets.target import NoAnswer
from dsb_reference.fix.message import Message

_KEY_BYTES = 32


class Relay:
    """The controller's end. Raises OSError."""

    def __init__(self, initiator: Initiator, file: Path) -> None:
        self._initiator = initiator
        self._file = file
        key = secrets.token_bytes(_KEY_BYTES)
        self._listener = Listener(authkey=key, backlog=64)
        file.parent.mkdir(parents=True, exist_ok=True)
        file.unlink(missing_ok=True)
        file.touch(0o600, exist_ok=False)
        file.write_bytes(key + os.fsencode(str(self._listener.address)))
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self) -> None:
        with suppress(OSError):
            while True:
                with suppress(AuthenticationError, EOFError, ConnectionError):
                    threading.Thread(
                        target=self._attend, args=(self._listener.accept(),), daemon=True
                    ).start()

    def _attend(self, worker: Connection) -> None:
        with worker, suppress(EOFError, OSError):
            while True:
                request, seconds = worker.recv()
                try:
                    outcome: object = self._initiator.exchange(request, seconds)
                except (NoAnswer, NotOffered) as error:
                    outcome = error
                worker.send(outcome)

    def close(self) -> None:
        with suppress(OSError):
            self._listener.close()
            self._file.unlink()


class Relayed:
    """A worker's end, which stands in for an Initiator."""

    def __init__(self, file: Path) -> None:
        self._file = file
        self._turn = threading.Lock()
        self._controller: Connection | None = None

    def exchange(self, request: Request, seconds: float) -> list[Message]:
        with self._turn:
            try:
                if self._controller is None:
                    told = self._file.read_bytes()
                    self._controller = Client(os.fsdecode(told[_KEY_BYTES:]), authkey=told[:_KEY_BYTES])
                self._controller.send((request, seconds))
                outcome: list[Message] | Exception = self._controller.recv()
            except (OSError, EOFError, AuthenticationError) as error:
                cause = f"has one session, which this worker cannot reach ({error!r}): leave out -n"
                raise NoAnswer(cause, lasting=True) from None
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def close(self) -> None:
        if self._controller:
            self._controller.close()
