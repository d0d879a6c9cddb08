import gzip
import itertools

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import TargetDown
from dsb_conformance.model.wire import Call
from tests.support.loopback import Raw, Sent, accepted, dead_port, dripping, failing

pytestmark = pytest.mark.usefixtures("pauses")
ZIPPED = {"Content-Encoding": "gzip"}


def cause(client):
    with pytest.raises(TargetDown) as error:
        client.probe()
    assert client.down == str(error.value)
    return client.down


def test_the_probe_creates_nothing_and_serves_the_identical_case(serve, connect):
    server = serve()
    client = connect(server.url, allow_create=True)
    client.probe()
    client.send(Call.submit(fixtures.request("Commodities.Swap.Swap", "2025-05"), create=False))
    assert [(seen.method, seen.target) for seen in server.seen] == [("POST", "/api/records?create=false")]
    assert client.sent == 1


@pytest.mark.parametrize(
    "reply",
    [
        failing(400),
        Sent(200, {"Header": {}}),
        Sent(200, gzip.compress(b'{"record": {}}'), ZIPPED),
        Sent(200, b'\xef\xbb\xbf{"record": {}}', {"Content-Type": "text/plain"}),
    ],
)
def test_a_service_that_may_be_wrong_is_still_alive(serve, connect, reply):
    client = connect(serve(lambda seen: reply).url)
    client.probe()
    assert (client.down, client.sent) == ("", 1)


@pytest.mark.parametrize(
    ("reply", "words", "calls"),
    [
        (failing(401), "set DSB_USERNAME and DSB_PASSWORD", 1),
        (failing(403), "forbidden", 1),
        (failing(404), "no POST /records", 1),
        (failing(429), "lower --rate", 7),
        (failing(429, Retry_After="86400"), "a wait of 86400 s", 1),
        (failing(500), "fails on a valid request", 3),
        (failing(502), "gateway", 3),
        (failing(503), "maintenance", 3),
        (failing(503, Retry_After="120"), "maintenance", 1),
        (Sent(200, b"<html><input type=password>"), "a login page", 1),
        (Sent(200, b"<html>Welcome"), "a web page", 1),
        (Sent(400, b"<html>Bad request"), "a web page", 1),
        (Sent(200, b""), "empty", 1),
        (Sent(200, [1]), "not a DSB envelope", 1),
        (Sent(200, {"record": "x"}), "not a DSB envelope", 1),
        (Sent(200, b"[" * 100_000), "not a DSB envelope", 1),
        (Sent(200, b"\x1b[2J\xff"), "not a DSB envelope with a record ([2J", 1),
        (Sent(200, b"plain", ZIPPED), "cannot be unpacked", 1),
        (Sent(200, gzip.compress(b" " * (5 << 20)), ZIPPED), "larger than 4 MiB", 1),
        (Raw([b"SSH-2.0\r\n\r\n"]), "did not speak HTTP", 3),
        (Raw([b"HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n{"]), "broke off", 3),
        (Raw(), "broke off", 3),
    ],
)
def test_the_likely_cause(serve, connect, pauses, reply, words, calls):
    server = serve(lambda seen: reply)
    client = connect(server.url)
    assert words in cause(client)
    assert client.sent == len(server.seen) == calls
    assert sum(pauses) < 7


@pytest.mark.parametrize("ending", ["", "/api/records"])
def test_a_wrong_url_suggests_the_right_one(serve, connect, ending):
    server = serve(lambda seen: accepted() if seen.path == "/api/records" else failing(404))
    assert cause(connect(server.url.removesuffix("/api") + ending)).endswith(f"try {server.url}")


def test_a_closed_port(connect):
    with dead_port() as url:
        assert "nothing listens there" in cause(connect(url))


def test_a_silent_port_is_tried_once(connect):
    with dead_port(listening=True) as url:
        client = connect(url, timeout=0.1)
        assert "within 0.1 s" in cause(client)
    assert client.sent == 1


@pytest.mark.parametrize("head", [b"HTTP/1.1 200 OK\r\nX-Slow: ", b"HTTP/1.1 200 OK\r\n\r\n"])
def test_a_dripping_reply_runs_out_of_time(serve, connect, head):
    server = serve(lambda seen: Raw(dripping(head)))
    assert "no whole reply within 0.2 s" in cause(connect(server.url, timeout=0.2))


def test_an_endless_reply_is_cut_off(serve, connect):
    endless = itertools.chain([b"HTTP/1.1 200 OK\r\n\r\n"], itertools.repeat(b" " * 65536))
    assert "larger than 4 MiB" in cause(connect(serve(lambda seen: Raw(endless)).url))


@pytest.mark.parametrize("status", [301, 302, 307, 308])
def test_no_redirect_is_followed(serve, connect, monkeypatch, status):
    monkeypatch.setenv("DSB_TOKEN", "token-1234")
    elsewhere = serve()
    server = serve(lambda seen: Sent(status, headers={"Location": f"{elsewhere.url}/login?session=77aa"}))
    found = cause(connect(server.url))
    assert f"redirects to {elsewhere.url}/login, probably a login page" in found
    assert "77aa" not in found
    assert elsewhere.seen == []
