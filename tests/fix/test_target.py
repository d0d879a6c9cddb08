"""The suite's client, against acceptors that are written by hand and go wrong in one way each."""

import socket
import ssl
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
import trustme
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dsb_conformance.model.errors import InputError, NotOffered, TargetDown
from dsb_conformance.model.wire import Call, dumps, identifier_of
from dsb_conformance.options import Options, values
from dsb_conformance.targets import open_client
from dsb_conformance.targets.fix import initiator
from dsb_conformance.targets.line import Line
from tests.fix.by_hand import EDITS, End, carrying, damaged
from tests.support.loopback import CREDENTIALS
from tests.support.swaps import swap

ASK = Call.submit(swap(2), create=False)
SEARCH = Call("GET", "search", (("query", "gold"), ("pageSize", "1000"), ("pageNum", "1")))
RECORD = {"Header": {"UseCase": "Zü=\n"}}
SECRET = "s3cret-word"


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    for name in CREDENTIALS:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(Line, "pause", lambda self, seconds: None)
    monkeypatch.setattr(initiator, "_SECONDS_AFTER_A_GAP_FILL", 0.05)


@pytest.fixture
def client(stack):
    def opened(url, state=None, worker=False, **options):
        made = open_client(Options(url=url, **options), state, worker)
        stack.callback(made.close, False)
        return made

    return opened


def definition(request, more=()):
    return {320: request.get(320), 560: 2, 60: "20260105-06:26:05", **carrying(dumps(RECORD))} | dict(more)


def answer(end, request):
    end.send("d", definition(request))


def welcome(end, logon):
    end.send("A", {98: 0, 108: 30, 141: "Y", 1137: 9})


def drop(end, request):
    end.connection.shutdown(socket.SHUT_RDWR)


def silence(end, request):
    pass


def says(kind, fields):
    return lambda end, request: end.send(kind, {45: request[34], 320: request.get(320), **fields})


def raw(data):
    return lambda end, request: end.connection.sendall(data)


class Scripted:
    """Takes each logon and each request with the next of its ways, and with the last from then on."""

    def __init__(self, listener, requests, logons, tls):
        self.ways = {"A": list(logons), "c": list(requests), "5": [says("5", {})]}
        self.ways["x"] = self.ways["c"]
        self.seen = []
        self.url = f"{'fixs' if tls else 'fix'}://127.0.0.1:{listener.getsockname()[1]}"
        threading.Thread(target=self.accept, args=(listener, tls), daemon=True).start()

    def accept(self, listener, tls):
        with suppress(OSError):
            while True:
                connection = listener.accept()[0]
                with suppress(OSError), tls.wrap_socket(connection, True) if tls else connection as opened:
                    end = End(opened, "DSB", "CLIENT")
                    for message in iter(end.read, {}):
                        self.seen.append(message)
                        ways = self.ways.get(message[35], [silence])
                        (ways.pop(0) if ways[1:] else ways[0])(end, message)

    def count(self, kind):
        return sum(message[35] == kind for message in self.seen)


@pytest.fixture
def scripted(stack):
    def start(*requests, logons=(welcome,), tls=None):
        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        stack.callback(listener.shutdown, socket.SHUT_RDWR)
        return Scripted(listener, requests or [answer], logons, tls)

    return start


def test_what_is_sent(scripted, client, monkeypatch):
    monkeypatch.setenv("DSB_USERNAME", "ann")
    monkeypatch.setenv("DSB_PASSWORD", SECRET)
    target = scripted()
    made = client(target.url, fix_sender=("CLIENT", "desk"), fix_target=("DSB", "UAT"), allow_create=True)
    assert made.send(Call("POST", "records", (), b'{"record":{"b":1.50, "a":"\xc3\xbc"}}')).record == RECORD
    made.send(Call.look_up("EZZZZZZZZZZ1"))
    made.close(finished=True)
    logon, created, looked_up, logout = target.seen
    assert logon.items() >= {50: "desk", 57: "UAT", 98: "0", 141: "Y", 553: "ann", 554: SECRET}.items()
    assert created.items() >= {321: "1", 55: "[N/A]", 1184: "20", 1185: '{"b":1.50, "a":"ü"}'}.items()
    assert looked_up.items() >= {321: "0", 48: "EZZZZZZZZZZ1", 22: "4"}.items()
    assert (logout[35], len({created[320], looked_up[320]})) == ("5", 2)


def test_text_stays_in_its_field(scripted, client):
    target = scripted(says("y", {560: 2, 393: 0}))
    client(target.url).send(Call("GET", "search", (("query", "a\x01263=1"), ("pageNum", "2"))))
    assert target.seen[-1].items() >= {58: "a 263=1", 263: "0", 1181: "1"}.items()


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (Call.submit({}, create=False, requestContext=1), "REST alone: FIX has no requestContext"),
        (Call("POST", "records", ASK.query, b'{"rec'), "REST alone"),
        (Call("GET", "schemas"), "REST alone"),
        (Call("GET", "../file-download/isin"), "REST alone"),
        (Call("GET", "search", (("query", "a"), ("pageSize", "5"))), "REST alone"),
        (Call.look_up("QZZZZZZZZZZL"), "does not say how to name one"),
    ],
)
def test_what_fix_cannot_carry_is_left_out_unsent(scripted, client, call, reason):
    made = client(scripted().url)
    with pytest.raises(NotOffered, match=reason):
        made.send(call)
    assert made.sent == 0


def test_the_line_that_reproduces_a_call_is_a_message_that_serve_answers(listen, client, connect):
    port = listen()
    line = client(f"fix://127.0.0.1:{port}").curl(Call.submit(swap(), create=True))
    end = connect(port)
    end.log_on()
    end.connection.sendall(line.replace("|", "\x01").encode())
    assert end.read()[560] == "0"


def lost(end, request):
    end.send("d", definition(request), checksum=1)
    end.send("0", {112: end.read()[112]})
    assert end.read().items() >= {35: "2", 7: str(end.number - 1)}.items()


def lost_and_resent(end, request):
    lost(end, request)
    end.send("d", definition(request, {34: end.number - 1, 43: "Y"}))
    end.number -= 1


def lost_and_passed_over(end, request):
    lost(end, request)
    end.send("4", {34: end.number - 1, 43: "Y", 123: "Y", 36: end.number + 1})
    end.number -= 1


def after_a_gap(end, request):
    end.number += 2
    answer(end, request)
    end.send("4", {34: end.read()[7], 43: "Y", 123: "Y", 36: end.number + 1})
    end.number -= 1


def asks_for_it_again(end, request):
    again = end.ask("2", {7: request[34], 16: 0})
    assert again.items() >= {43: "Y", 34: request[34], 122: request[52]}.items()
    answer(end, again)


def with_a_test_first(end, request):
    assert end.ask("1", {112: "there?"}).items() >= {35: "0", 112: "there?"}.items()
    answer(end, request)


def in_pieces(end, request):
    for byte in end.next("0") + end.next("d", definition(request)):
        end.connection.sendall(bytes([byte]))


def after_a_stale_reply(end, request):
    end.send("d", {320: request[320][:-1] + "9", 560: 1})
    answer(end, request)


def too_low(end, request):
    end.send("d", definition(request, {34: 1}))


def chatter(end, request):
    while True:
        end.send("0")


THROTTLE = says("j", {372: "c", 380: 8})
LOGOUT = says("5", {58: "End of day"})
HUGE = raw(b"8=FIXT.1.1\x019=99999999999\x01")


@pytest.mark.parametrize(
    ("way", "logons", "calls"),
    [
        *((way, 1, 1) for way in (lost_and_resent, after_a_gap, asks_for_it_again, with_a_test_first)),
        *((way, 1, 1) for way in (in_pieces, after_a_stale_reply)),
        *((way, 2, 2) for way in (drop, LOGOUT, too_low, HUGE, lost_and_passed_over)),
        *((way, 1, 2) for way in (THROTTLE, says("d", {560: 4}), says("j", {380: 4}))),
    ],
)
def test_a_passing_fault_is_got_over(scripted, client, way, logons, calls):
    target = scripted(way, answer)
    made = client(target.url)
    assert made.send(ASK).record == RECORD
    assert (target.count("A"), made.sent) == (logons, calls)


@pytest.mark.parametrize(
    ("way", "cause", "calls"),
    [
        (drop, "dropped the connection", 3),
        (LOGOUT, r'logged out \("End of day"\)', 3),
        (too_low, "MsgSeqNum too low", 3),
        (HUGE, "past the limit of 16777216", 3),
        (THROTTLE, "35=j 380=8: it throttles requests; lower --rate", 11),
        (says("d", {560: 3, 58: "No right"}), r'560=3 \("No right"\): this login may not', 1),
        (says("d", {560: 4}), "560=4: it is down", 3),
        (says("3", {373: 10}), "clock", 1),
    ],
)
def test_a_lasting_fault_gives_the_target_up_with_its_cause(scripted, client, way, cause, calls):
    made = client(scripted(way).url, retries=2)
    with pytest.raises(TargetDown, match=cause):
        made.send(ASK)
    assert made.sent == calls


@pytest.mark.parametrize(
    ("way", "cause"),
    [
        (silence, "no reply within 0.3 s"),
        (chatter, "no reply within 0.3 s"),
        (lambda end, request: end.send("d", definition(request), checksum=1), r"wrong CheckSum\(10\)"),
        (lambda end, request: end.send("d", definition(request), longer=-1), r"wrong BodyLength\(9\)"),
    ],
)
def test_no_reply_runs_out_of_time(scripted, client, way, cause):
    with pytest.raises(TargetDown, match=cause):
        client(scripted(way).url, retries=0, timeout=0.3).send(ASK)


@pytest.mark.parametrize(
    ("way", "cause", "logons"),
    [
        (drop, "dropped the connection at the logon: check DSB_USERNAME", 3),
        (says("5", {58: "Bad password"}), r'refused the logon \("Bad password"\)', 1),
        (raw(b"HTTP/1.1 400 Bad Request\r\n" * 3), "not FIX: check that this is its FIX port", 3),
        (says("A", {49: "OTHER"}), "CompIDs", 3),
    ],
)
def test_a_logon_that_fails(scripted, client, way, cause, logons):
    target = scripted(logons=[way])
    with pytest.raises(TargetDown, match=cause):
        client(target.url).probe()
    assert (target.count("A"), target.count("c")) == (logons, 0)


def test_a_logon_that_gets_no_answer_or_no_connection(scripted, client):
    with pytest.raises(TargetDown, match="did not answer the logon"):
        client(scripted(logons=[silence]).url, timeout=0.1).probe()
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        with pytest.raises(TargetDown, match="refused the connection"):
            client(f"fix://127.0.0.1:{held.getsockname()[1]}").probe()


@pytest.mark.parametrize("way", [says("j", {380: 3}), says("3", {373: 11}), says("y", {560: 1})])
def test_search_is_optional(scripted, client, way):
    with pytest.raises(NotOffered, match="does not offer search"):
        client(scripted(way).url).send(SEARCH)


def test_an_idle_session_is_kept_alive(scripted, client, monkeypatch):
    monkeypatch.setattr(initiator, "HEARTBEAT", 3)
    heard = threading.Event()
    target = scripted(lambda end, request: (answer(end, request), end.send("1", {112: "idle?"})))
    target.ways["0"] = [lambda end, message: message.get(112) == "idle?" and heard.set()]
    client(target.url).send(ASK)
    assert heard.wait(30)


@pytest.mark.parametrize("password", [SECRET, "letme"])
def test_an_echoed_password_reaches_no_reply_cause_or_journal(scripted, client, tmp_path, password):
    echo = {554: password, 58: f"ü 554={password}", **carrying(dumps({"a": password * (password == SECRET)}))}
    target = scripted(says("d", {560: 1, **echo}), says("5", echo), logons=[says("A", echo)])
    made = client(target.url.replace("//", f"//ann:{password}@"), tmp_path / "journal", retries=0)
    refusal, logon = made.send(ASK), made.send(Call.fix("A", {}))
    assert (refusal.message, refusal.answer.flaw) == ("ü 554=[hidden]", None)
    with pytest.raises(TargetDown, match="logged out") as down:
        made.probe()
    shown = [refusal.text, logon.text, made.description, made.curl(Call.fix("A", {})), str(down.value)]
    assert password not in "".join(shown)
    assert not [file for file in tmp_path.iterdir() if password.encode() in file.read_bytes()]


def test_workers_share_the_controllers_session(listen, client, tmp_path):
    url, journal = f"fix://127.0.0.1:{listen()}", tmp_path / "journal"
    controller = client(url, journal)
    controller.probe()

    def work(number):
        worker = open_client(Options(url=url, allow_create=True), journal, worker=True)
        reply = worker.send(Call.submit(swap(number), create=True))
        worker.close(finished=False)
        return reply

    with ThreadPoolExecutor(4) as pool:
        replies = list(pool.map(work, range(1, 5)))
    assert [reply.record["Attributes"]["PriceMultiplier"] for reply in replies] == [1, 2, 3, 4]
    assert sorted(reply.request.number(34) for reply in replies) == [3, 4, 5, 6]
    controller.close(finished=False)
    with pytest.raises(TargetDown, match="leave out -n"):
        client(url, journal, worker=True).send(ASK)
    resumed = client(url, journal, resume=True, allow_create=True)
    assert identifier_of(resumed.send(Call.submit(swap(1), create=True)).record) == replies[0].answer.text(48)
    assert resumed.sent == 6


def test_tls_with_a_private_ca_and_a_client_certificate(scripted, client, tmp_path):
    authority, tls = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    authority.configure_trust(tls)
    tls.verify_mode = ssl.CERT_REQUIRED
    authority.cert_pem.write_to_path(bundle := tmp_path / "ca.pem")
    authority.issue_cert("ann").private_key_and_cert_chain_pem.write_to_path(mine := tmp_path / "me.pem")
    url = scripted(tls=tls).url
    with pytest.raises(TargetDown, match="--ca-bundle"):
        client(url).probe()
    with pytest.raises(TargetDown, match="--client-cert"):
        client(url, ca_bundle=bundle).probe()
    assert client(url, ca_bundle=bundle, client_cert=mine).send(ASK).record == RECORD


@pytest.mark.parametrize("url", ["fix://127.0.0.1", "fix://127.0.0.1:1/api", "fixs://:1"])
def test_an_address_needs_a_host_and_a_port_and_no_more(url):
    with pytest.raises(ValueError, match="fix://HOST:PORT"):
        values.url(url)


def test_a_login_cannot_add_a_field(client):
    with pytest.raises(InputError, match="control character"):
        client("fix://ann:a%0158=b@127.0.0.1:1")


@given(EDITS, st.booleans(), st.booleans())
@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
def test_damaged_bytes_give_a_reply_or_a_cause(scripted, edits, reframed, at_logon):
    def spoil(end, request):
        message = end.next("A", {98: 0, 108: 30}) if at_logon else end.next("d", definition(request))
        end.connection.sendall(damaged(message, edits, reframed=reframed))
        end.connection.shutdown(socket.SHUT_WR)

    target = scripted(spoil, logons=[spoil if at_logon else welcome])
    made = open_client(Options(url=target.url.replace("//", "//ann:Header@"), retries=0), None)
    try:
        reply = made.send(ASK)
    except TargetDown as down:
        assert str(down).startswith(target.url)
        assert str(down).isprintable()
    else:
        assert reframed or reply.record == RECORD, "a checksum stands between damage and the judge"
        assert reply.text.startswith("8=FIXT.1.1|")
    finally:
        made.close(finished=True)
