import pytest

from dsb_conformance.model import wire
from dsb_reference.engine import Engine
from dsb_reference.service.api import Api
from dsb_reference.service.store import Store
from tests.support.serve import serve


class Caller:
    """Calls an Api in process, and holds each reply to the envelope's rules."""

    def __init__(self, api):
        self.api = api

    def call(self, method, path, query=(), body=b""):
        response = self.api.handle(method, path, query, body)
        envelope = wire.loads(response.body)
        assert envelope["responseCode"] == response.status
        assert response.status == 200 or envelope["message"]
        return envelope

    def get(self, path, **query):
        return self.call("GET", f"/api/{path}", list(query.items()))

    def post(self, body, **query):
        body = body if isinstance(body, bytes) else wire.dumps(body)
        return self.call("POST", "/api/records", list(query.items()), body)

    def create(self, request):
        return self.post({"record": request})["record"]


@pytest.fixture(scope="session")
def engine():
    return Engine()


@pytest.fixture(scope="session")
def caller_of(engine):
    stores = []

    def open_caller(path=None, kind=Api):
        stores.append(Store(path))
        return Caller(kind(engine, stores[-1]))

    yield open_caller
    for store in stores:
        store.close()


@pytest.fixture
def caller(caller_of):
    return caller_of()


@pytest.fixture(scope="session")
def url():
    with serve() as address:
        yield address
