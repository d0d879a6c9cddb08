import time
from email.utils import formatdate

import pytest

from dsb_conformance.model.errors import BudgetSpent, NotOffered, TargetDown
from dsb_conformance.model.wire import Call
from tests.support.loopback import Raw, Sent, accepted, failing, in_turn

pytestmark = pytest.mark.usefixtures("pauses")
CALL = Call.submit({"mark": 1}, create=False)
SEARCH = Call("GET", "search", (("query", "mark"),))


def only_for_the_call(reply):
    return lambda seen: reply if b"mark" in seen.body or "mark" in seen.target else accepted()


def test_back_off_doubles_without_retry_after(serve, connect, pauses):
    client = connect(serve(in_turn(*[failing(429)] * 3, accepted())).url)
    assert client.send(CALL).status == 200
    assert (pauses, client.sent) == ([0.1, 0.2, 0.4], 4)


def test_a_lasting_429_is_given_more_than_the_dsb_s_minute(serve, connect, pauses):
    with pytest.raises(TargetDown, match="lower --rate"):
        connect(serve(in_turn(failing(429))).url).send(CALL)
    assert 60 < sum(pauses) < 300


@pytest.mark.parametrize(("header", "seconds"), [("7", 7), ("0", 0.1), ("-1", 0.1), ("soon", 0.1)])
def test_retry_after_in_seconds(serve, connect, pauses, header, seconds):
    connect(serve(in_turn(failing(429, Retry_After=header), accepted())).url).send(CALL)
    assert pauses == [seconds]


def test_retry_after_as_a_date(serve, connect, pauses):
    date = formatdate(time.time() + 200, usegmt=True)
    connect(serve(in_turn(failing(429, Retry_After=date), accepted())).url).send(CALL)
    assert pauses == [pytest.approx(185, abs=15)]


@pytest.mark.parametrize("fault", [*map(failing, (408, 500, 502, 503, 504)), Raw(), Sent(200, b"<html>")])
def test_a_passing_fault_is_never_judged(serve, connect, fault):
    client = connect(serve(in_turn(fault, accepted())).url)
    assert client.send(CALL).record
    assert (client.sent, client.down) == (2, "")


@pytest.mark.parametrize("fault", [failing(502), failing(503), failing(504), Raw()])
def test_a_lasting_fault_gives_the_target_up(serve, connect, fault):
    server = serve(in_turn(fault))
    client = connect(server.url, retries=3)
    for call in (CALL, SEARCH):
        with pytest.raises(TargetDown):
            client.send(call)
    assert len(server.seen) == 4


@pytest.mark.parametrize("call", [CALL, SEARCH])
@pytest.mark.parametrize("status", [401, 403, 500, 503])
def test_a_target_that_fails_every_call_midway_is_down(serve, connect, call, status):
    client = connect(serve(in_turn(accepted(), failing(status))).url)
    client.probe()
    with pytest.raises(TargetDown, match=f"answered {status}"):
        client.send(call)


@pytest.mark.parametrize("reply", [Sent(200, b"<form>Sign in"), Sent(302), Sent(404), failing(404)])
def test_a_session_or_route_that_ends_midway_is_down(serve, connect, reply):
    client = connect(serve(in_turn(accepted(), reply)).url)
    client.probe()
    with pytest.raises(TargetDown):
        client.send(CALL)


@pytest.mark.parametrize("reply", [failing(500), Sent(200, b"<html>"), Sent(200, b""), Sent(404)])
def test_what_a_live_target_keeps_giving_for_one_request_is_judged(serve, connect, reply):
    client = connect(serve(only_for_the_call(reply)).url)
    assert client.send(CALL).status == reply.status
    assert (client.sent, client.down) == (4, "")


def test_a_login_page_in_place_of_a_look_up_is_not_judged(serve, connect):
    client = connect(serve(in_turn(Sent(200, b"<form>Sign in"))).url)
    with pytest.raises(TargetDown, match="login page"):
        client.send(Call("GET", "records/EZ0000000003"))


def test_a_target_seen_to_be_unsteady_gets_every_retry(serve, connect):
    replies = in_turn(failing(500), accepted(), *[failing(500)] * 4, accepted())
    client = connect(serve(lambda seen: replies(seen) if b"mark" in seen.body else accepted()).url)
    assert [client.send(CALL, case="a").status for _ in range(2)] == [200, 200]


def test_500_to_a_body_that_is_not_json_is_a_reply(serve, connect):
    client = connect(serve(in_turn(failing(500))).url)
    assert client.send(Call("POST", "records", CALL.query, b"{not JSON")).status == 500
    assert client.sent == 1


@pytest.mark.parametrize("status", [400, 404, 405, 501])
def test_an_optional_call_that_is_missing_is_a_reply(serve, connect, status):
    client = connect(serve(in_turn(Sent(status, b"<html>"))).url)
    assert (client.send(SEARCH).status, client.sent) == (status, 1)


@pytest.mark.parametrize("reply", [failing(403), failing(503), Sent(302)])
def test_an_optional_call_that_is_shut_off_does_not_end_the_run(serve, connect, reply):
    server = serve(only_for_the_call(reply))
    client = connect(server.url)
    with pytest.raises(NotOffered):
        client.send(SEARCH)
    asked = len(server.seen)
    with pytest.raises(NotOffered, match="GET search"):
        client.send(SEARCH)
    assert (len(server.seen), client.down) == (asked, "")


def test_retries_count_against_the_budget(serve, connect):
    server = serve(in_turn(failing(503)))
    client = connect(server.url, budget=2)
    with pytest.raises(BudgetSpent):
        client.send(CALL)
    assert client.sent == len(server.seen) == 2
