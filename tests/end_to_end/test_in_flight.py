import time

from dsb_conformance.reference import open_api
from tests.support.loopback import failing, from_api

CASES = (
    "--allow-create",
    "--examples=1",
    "--only=Commodities.Swap.Swap.InstRefDataReporting",
    "--only=Commodities.Forward.Forward.UPI",
)


def partial_and_wrong(at_once):
    """It lacks a template, refuses one valid product, and has a wrong letter."""
    right, waiting = from_api(open_api()), []

    def answer(seen):
        waiting.append(seen)
        at_once.append(len(waiting))
        time.sleep(0.002)
        waiting.pop()
        if b'"UseCase":"Forward"' in seen.body or b'"PAPR"' in seen.body:
            return failing(400)
        reply = right(seen)
        reply.body = reply.body.replace(b'"STK', b'"STJ')
        return reply

    return answer


def test_the_same_calls_give_the_same_report(run, serve):
    server = serve(partial_and_wrong([]))
    alone = run("--url", server.url, *CASES, out="alone")
    serial, at_once = sorted(seen.call for seen in server.seen), []
    server.answer, server.seen = partial_and_wrong(at_once), []
    together = run("--url", server.url, *CASES, "--in-flight=8", out="together")
    assert (alone.code, together.code) == (1, 1), together.output
    assert together.report == alone.report
    assert sorted(seen.call for seen in server.seen) == serial
    assert 1 < max(at_once) <= 8
