"""The acceptor, against a client that is written by hand."""

import socket
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import httpx
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dsb_conformance import cli
from dsb_conformance.model.wire import dumps, loads
from dsb_reference.fix.message import Framer
from dsb_reference.fix.session import Ended, Identity, Link, Numbers, Session
from dsb_reference.service import limits
from dsb_reference.service.gate import Gate, RateLimit
from tests.fix.by_hand import EDITS, End, carrying, damaged, fields_of, frame
from tests.support.serve import fix_address, serve_process
from tests.support.swaps import swap

LOOK_UP = {320: "r", 321: 0, 48: "EZZZZZZZZZZ1", 22: 4}


def defining(request, kind=1):
    return {320: "r", 321: kind, 55: "[N/A]", **carrying(dumps(request))}


def has(message, expected):
    return {tag: message.get(tag) for tag in expected} == expected


@pytest.fixture
def port(listen):
    return listen()


@pytest.fixture
def client(port, connect):
    end = connect(port)
    assert end.log_on()[35] == "A"
    return end


def test_serve_shares_records_between_fix_and_its_workers(tmp_path, connect, capsys):
    with serve_process("--fix-port", 0, "--workers", 2, "--db", tmp_path / "db", "--log") as (process, url):
        address = fix_address(process)
        assert address.startswith("fix://127.0.0.1:")
        client = connect(int(address.rpartition(":")[2]))
        client.log_on({553: "ann", 554: "s3cret-word"})
        created = client.ask("c", defining(swap()))
        assert httpx.get(f"{url}/records/{created[48]}", timeout=60).json()["record"] == loads(created[1185])
        assert client.ask("x", {320: "s", 559: 4, 263: 1})[48] == created[48]
        other = httpx.post(f"{url}/records", json={"record": swap(2)}, timeout=60).json()["record"]
        assert has(client.read(), {35: "y", 320: "s", 48: other["ISIN"]["ISIN"]})
        process.terminate()
        assert has(client.read(), {35: "5", 58: "The service is stopping"})
        log = process.stdout.read()
        assert process.wait() == 0
    assert "35='c'" in log
    assert "s3cret" not in log + capsys.readouterr().err


def test_a_fix_port_in_use_is_named(port, capsys):
    assert cli.main(["serve", "--port", "0", "--fix-port", str(port)]) == 2
    assert "another --fix-port" in capsys.readouterr().err


@pytest.mark.parametrize("begin", ["FIXT.1.1", "FIX.4.4", "FIX4.4"])
def test_logon_mirrors_any_identity(port, connect, begin):
    reply = connect(port, sender="Bank", target="Any", begin=begin).log_on({50: "desk", 57: "UAT", 108: 7})
    assert has(reply, {8: begin, 35: "A", 34: "1", 49: "Any", 50: "UAT", 56: "Bank", 57: "desk", 108: "7"})
    assert reply.get(1137) == ("9" if begin == "FIXT.1.1" else None)


def test_ask_create_and_look_up(client):
    asked = client.ask("c", defining(swap(), 4))
    assert has(asked, {35: "d", 320: "r", 560: "2", 48: None, 22: None})
    assert loads(asked[1185])["ISIN"]["ISIN"] == ""
    created = client.ask("c", {1128: 9} | defining(swap()))
    isin = loads(created[1185])["ISIN"]["ISIN"]
    issued = {560: "0", 55: "[N/A]", 48: isin, 22: "4", 1938: "5", 1185: created[1185]}
    assert has(created, issued)
    assert has(client.ask("c", defining(swap(), 4)), issued)
    assert has(client.ask("c", LOOK_UP | {48: isin}), issued)
    assert has(client.ask("c", LOOK_UP), {560: "2", 58: "No record has the identifier 'EZZZZZZZZZZ1'"})


@pytest.mark.parametrize(
    ("kind", "fields", "expected", "words"),
    [
        ("c", defining([swap()]), {560: "1"}, "one request"),
        ("c", defining(swap(NotionalCurrency="Zü\x01=")), {560: "1"}, "Zü"),
        ("c", {320: "r", 321: 1, **carrying(b'{"a":"\x0110=000\x01"}\x01')}, {560: "1"}, "not JSON"),
        ("c", {320: "r", 321: 1}, {560: "1"}, "SecurityXMLLen(1184) is missing"),
        ("c", LOOK_UP | {22: 1}, {560: "1"}, "SecurityIDSource(22): expected 4"),
        ("c", LOOK_UP | {321: 6}, {560: "1"}, "SecurityRequestType(321)"),
        ("c", LOOK_UP | {320: None}, {35: "3", 45: "2", 371: "320", 373: "1"}, "missing"),
        ("c", LOOK_UP | {48: ""}, {35: "3", 371: "48", 373: "4"}, "no value"),
        ("c", LOOK_UP | {55: "a\x0148=b"}, {35: "3", 371: "48", 373: "13"}, "twice"),
        ("c", LOOK_UP | {55: "a\x01b"}, {35: "3", 373: "0"}, "tag=value"),
        ("c", {320: "r", 321: 1, 1184: 3, 1185: '"ü"'}, {35: "3", 371: "1184"}, "bytes"),
        ("c", {320: "r", 321: 1, 1184: 900, 1185: "{}"}, {35: "3", 371: "1184"}, "bytes"),
        ("x", {320: "r", 559: 4, 263: 0, 58: "gold"}, {35: "y", 560: "1"}, "ApplSeqNum(1181)"),
        ("x", {320: "r", 559: 2, 263: 0}, {35: "y", 560: "1"}, "AssetClass(1938)"),
        ("x", {320: "r", 559: 4, 263: 2}, {35: "y", 560: "1"}, "No subscription"),
        ("D", {}, {35: "j", 45: "2", 372: "D", 380: "3"}, "35=c"),
    ],
)
def test_a_wrong_request_gets_its_cause_and_the_session_goes_on(client, kind, fields, expected, words):
    reply = client.ask(kind, fields)
    assert has(reply, expected), reply
    assert words in reply[58]
    assert client.ask("c", LOOK_UP)[560] == "2"


def test_search_and_subscription_go_by_pages(client, monkeypatch):
    monkeypatch.setattr(limits, "PAGE_SIZE", 2)
    isins = [client.ask("c", defining(swap(number)))[48] for number in (1, 2, 3)]

    def page():
        fields = fields_of(client.read_raw())
        return dict(fields)[393], dict(fields).get(1181), [value for tag, value in fields if tag == 48]

    search = {320: "q", 559: 4, 263: 0, 58: "/Header/Level:InstRefDataReporting"}
    for number, found in enumerate([isins[:2], isins[2:], []]):
        client.send("x", search | {1181: number})
        assert page() == ("3", str(number), found)
    assert has(client.ask("x", search | {58: "nothing", 1181: 0}), {560: "2", 393: "0"})
    assert has(client.ask("x", {320: "rates", 559: 2, 1938: 1, 263: 1}), {560: "0", 393: "0"})
    client.send("x", {320: "s", 559: 2, 1938: 5, 263: 1})
    assert [page(), page()] == [("3", None, isins[:2]), ("3", None, isins[2:])]
    later = client.ask("c", defining(swap(4)))[48]
    assert page() == ("1", None, [later])
    assert client.ask("x", {320: "s", 559: 2, 263: 2})[560] == "0"
    client.ask("c", defining(swap(5)))
    assert client.ask("1", {112: "quiet"})[112] == "quiet"


def test_the_gate(listen, connect, tmp_path):
    port = listen(Gate("ann:pä:ss", "token", RateLimit(1, 3600), maintenance=tmp_path / "down"))
    assert connect(port).log_on() == connect(port).log_on({553: "ann", 554: "other"}) == {}
    client = connect(port)
    assert 554 not in client.log_on({553: "ann", 554: "pä:ss"})
    assert client.ask("c", LOOK_UP)[560] == "2"
    assert has(client.ask("c", LOOK_UP), {35: "j", 45: "3", 372: "c", 379: "r", 380: "8"})
    (tmp_path / "down").touch()
    assert client.ask("c", LOOK_UP)[560] == "4"


def test_a_second_logon_is_dropped_and_leaves_the_first(port, client, connect):
    assert connect(port).log_on() == {}
    assert connect(port).log_on({50: "another desk"})[35] == "A"
    assert client.ask("c", LOOK_UP)[34] == "2"


@pytest.mark.parametrize(("fields", "words"), [({98: 1}, "(98)=0"), ({108: "x"}, "108"), ({1137: 7}, "1137")])
def test_a_wrong_logon_is_told_why(port, connect, fields, words):
    reply = connect(port).log_on(fields)
    assert reply[35] == "5"
    assert words in reply[58]


def test_nothing_is_answered_before_a_logon(port, connect, monkeypatch):
    monkeypatch.setattr(limits, "FIX_LOGON_SECONDS", 0.05)
    assert connect(port).ask("c", LOOK_UP) == connect(port).read() == {}


def test_numbers_outlive_a_connection_unless_reset(port, client, connect):
    assert client.ask("5")[35] == "5"
    again = connect(port)
    again.number = 2
    assert has(again.log_on({141: None}), {35: "A", 34: "3"})
    again.ask("5")
    assert "too low, expecting 5 but received 1" in connect(port).log_on({141: None})[58]
    assert connect(port).log_on()[34] == "1"


def test_a_gap_is_asked_for_and_what_came_after_it_waits(client):
    client.number += 2
    assert has(client.ask("c", LOOK_UP), {35: "2", 7: "2", 16: "0"})
    assert client.ask("4", {34: 2, 43: "Y", 123: "Y", 36: 4})[560] == "2"
    client.send("c", LOOK_UP | {34: 4, 43: "Y"})
    assert client.ask("1", {34: 5, 112: "next"})[112] == "next"


def test_a_resend_repeats_replies_and_fills_the_rest(client):
    first = client.ask("c", LOOK_UP)
    client.ask("1", {112: "t"})
    assert has(client.ask("2", {7: 1, 16: 0}), {35: "4", 34: "1", 43: "Y", 123: "Y", 36: "2"})
    assert has(client.read(), {35: "d", 34: "2", 43: "Y", 58: first[58], 122: first[52]})
    assert has(client.read(), {35: "4", 34: "3", 36: "4"})


def test_other_comp_ids_end_the_session(client):
    assert has(client.ask("c", LOOK_UP | {49: "other"}), {35: "3", 373: "9"})
    assert [client.read()[35], client.read()] == ["5", {}]


@pytest.mark.parametrize("damage", [{"checksum": 1}, {"longer": -3}, {"longer": 3}])
def test_a_garbled_message_is_ignored_and_uses_no_number(client, damage):
    # The answer to the first message shows that the garbled one has been read, before any other is sent.
    client.connection.sendall(client.next("1", {112: "t"}) + client.next("c", LOOK_UP, **damage))
    assert client.read()[112] == "t"
    assert has(client.ask("c", LOOK_UP | {34: 3, 320: "good"}), {35: "d", 34: "3", 320: "good"})


def test_silence_gets_a_heartbeat_a_test_request_and_a_logout():
    ours, theirs = socket.socketpair()
    with ours, theirs:
        session = Session(Link(ours, 999), Identity("FIXT.1.1", "DSB", "", "CLIENT", ""), 0.02, Numbers())
        with pytest.raises(Ended, match="fell silent"):
            session.receive(float("inf"))
        ours.close()
        kinds = [message[35] for message in iter(End(theirs).read, {})]
    assert [kind for kind in kinds if kind != "0"] == ["1", "5"]


@given(st.lists(st.integers(1, 400), min_size=1), st.sampled_from([b"\x01", b"\x011=", b"\x0110=000\x01"]))
@settings(max_examples=20)
def test_messages_are_found_however_the_reads_fall(sizes, filling):
    data = ["{Zü=\n}".encode(), filling * 2100]
    stream = b"".join(frame([(35, "c"), *carrying(each).items()]) for each in data)
    framer, found = Framer(99_999), []
    for size in [*sizes, len(stream)]:
        framer.feed(stream[:size])
        stream = stream[size:]
        found += iter(framer.take, None)
    assert [(message.data(1185), message.flaw) for message in found] == [(each, None) for each in data]


def test_endless_noise_takes_no_memory():
    framer, noise = Framer(1000), b"8=FIX" + b"x" * 65536
    tracemalloc.start()
    for _ in range(100):
        framer.feed(noise)
        assert framer.take() is None
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5 * len(noise)


@pytest.mark.parametrize(
    "data",
    [b"8=FIXT.1.1\x019=%d\x01" % (limits.FIX_MESSAGE_BYTES + 1), frame([(35, "c"), *[(1, 1)] * 30_000])],
    ids=["bytes", "fields"],
)
def test_too_large_a_message_ends_only_its_own_session(port, client, connect, data):
    other = connect(port, sender="other")
    other.log_on()
    other.connection.sendall(data)
    assert "too much" in other.read()[58]
    assert other.read() == {}
    assert client.ask("c", LOOK_UP)[560] == "2"


def test_many_sessions_race_for_one_identifier(port, connect):
    clients = [connect(port, sender=f"client {number}") for number in range(30)]
    assert {client.log_on()[35] for client in clients} == {"A"}
    with ThreadPoolExecutor(30) as pool:
        assert len(set(pool.map(lambda client: client.ask("c", defining(swap()))[48], clients))) == 1


@pytest.mark.filterwarnings("error::pytest.PytestUnhandledThreadExceptionWarning")
@given(EDITS, st.integers(0, 5), st.booleans())
@settings(max_examples=200, suppress_health_check=[HealthCheck.function_scoped_fixture])
def test_damaged_bytes_harm_nothing(port, client, caplog, edits, which, reframed):
    with socket.create_connection(("127.0.0.1", port)) as connection:
        end = End(connection, sender="noisy")
        messages = [
            end.next("A", {98: 0, 108: 30, 141: "Y", 1137: 9}),
            end.next("c", defining(swap(), 4)),
            end.next("x", {320: "q", 559: 4, 263: 0, 58: "gold", 1181: 0}),
            end.next("2", {7: 1, 16: 0}),
            end.next("4", {123: "Y", 36: 6}),
            end.next("1", {112: "t"}),
        ]
        messages[which] = damaged(messages[which], edits, reframed=reframed)
        with suppress(OSError):
            connection.sendall(b"".join(messages))
            connection.shutdown(socket.SHUT_WR)
        assert all(reply.get(560) != "4" for reply in iter(end.read, {}))
    assert client.ask("c", LOOK_UP)[560] == "2"
    assert not caplog.records
