from contextlib import ExitStack

import pytest

from dsb_conformance.options import Options
from dsb_conformance.targets import open_client
from dsb_conformance.targets.line import Line
from tests.support.loopback import CREDENTIALS, accepted, serving


@pytest.fixture(autouse=True)
def no_credentials(monkeypatch):
    for name in CREDENTIALS:
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield lambda answer=accepted, tls=None: stack.enter_context(serving(answer, tls))


@pytest.fixture
def connect():
    clients = []

    def connect(url=None, *, state=None, worker=False, **options):
        clients.append(open_client(Options(url=url, **options), state, worker))
        return clients[-1]

    yield connect
    for client in clients:
        client.close(finished=False)


@pytest.fixture
def pauses(monkeypatch):
    """The pauses that a client asks for, noted instead of slept."""
    noted = []
    monkeypatch.setattr(Line, "pause", lambda self, seconds: noted.append(seconds))
    return noted
