"""Both ends against QuickFIX, in both dialects."""

import threading

import pytest

from dsb_conformance import cli
from dsb_conformance.model.wire import dumps, loads
from dsb_conformance.options import Options
from dsb_conformance.tables import catalogue
from dsb_conformance.targets.fix.target import FixTarget
from dsb_reference.fix.message import decode
from dsb_reference.service.fix_api import FAILURES, FixApi
from tests.fix import quickfix
from tests.fix.by_hand import carrying, fields_of, frame
from tests.support import trials
from tests.support.serve import fix_address, serve_process
from tests.support.swaps import swap

DIALECTS = {"5.0": "FIXT.1.1", "4.4": "FIX.4.4"}


@pytest.mark.parametrize("begin", DIALECTS.values())
def test_a_quickfix_initiator_against_serve(quickfix_program, tmp_path, stack, begin):
    login = {"DSB_USERNAME": "ann", "DSB_PASSWORD": "s3cret-word"}
    process, _ = stack.enter_context(serve_process("--fix-port", 0, "--login", env=login))
    port = fix_address(process).rpartition(":")[2]
    peer = stack.enter_context(quickfix.running(quickfix_program, tmp_path, "initiator", begin, port))
    assert peer.read() == b"logon"

    def ask(kind, fields):
        peer.write(frame([(35, kind), *fields.items()], begin))
        return fields_of(peer.read())

    def define(data):
        return dict(ask("c", {320: "r", 321: 1, 55: "[N/A]", **carrying(data)}))

    first = define(dumps(swap()).replace(b",", b",\n"))
    assert (first[560], first[48]) == ("0", loads(first[1185])["ISIN"]["ISIN"])
    assert define('{"Zü":"\x0158=x"}'.encode())[560] == "1"
    peer.write(b"skip")
    second = define(dumps(swap(2)))
    found = ask("x", {320: "q", 559: 4, 263: 0, 58: "/Header/Level:InstRefDataReporting", 1181: 0})
    assert [value for tag, value in found if tag == 48] == [first[48], second[48]]
    assert dict(ask("x", {320: "s", 559: 2, 1938: 5, 263: 1}))[393] == "2"
    assert define(dumps(swap(3)))[48] == peer.message()[48]
    log = peer.log.read_bytes()
    assert b"\x0135=2\x01" in log
    assert b"\x0135=3\x01" not in log
    assert cli.main(["audit", "--jobs", "1", "--out", str(tmp_path / "out"), str(peer.log)]) == 0
    assert loads((tmp_path / "out" / "audit.json").read_bytes())["records"]["passed"] == log.count(
        b'"ISIN":{'
    )


@pytest.mark.parametrize("version", DIALECTS)
def test_the_suite_against_a_quickfix_acceptor(quickfix_program, tmp_path, stack, api, version):
    peer = stack.enter_context(quickfix.running(quickfix_program, tmp_path, "acceptor", DIALECTS[version]))
    url = f"fix://127.0.0.1:{peer.read().split()[1].decode()}"

    def application():
        """The reference gives the content; the session and each byte on the wire are QuickFIX's."""
        fix_api, subscriptions = FixApi(api), {}
        requests = (decode(raw) for raw in iter(peer.read, b"") if raw.startswith(b"8="))
        for number, request in enumerate(requests):
            if number == 5:
                peer.write(b"skip")
            try:
                replies = (
                    [fix_api.define(request)]
                    if request.type == "c"
                    else [*fix_api.lists(request, subscriptions)]
                )
            except FAILURES as error:
                replies = [fix_api.failure(request, error)]
            news = [("y", fields) for each in subscriptions.values() for fields in fix_api.news(each)]
            for kind, fields in [("d" if request.type == "c" else "y", fields) for fields in replies] + news:
                peer.write(
                    frame([(35, kind), *(field for field in fields if field[1] != "")], DIALECTS[version])
                )

    threading.Thread(target=application, daemon=True).start()
    options = {"url": url, "fix_version": version, "strict": True}
    target = FixTarget.open(Options(**options))
    stack.callback(target.close)
    results = trials.run(target, only=("Commodities.Swap.Swap", "FIX-*"), **options)
    assert trials.findings(results) == []
    passed = {rule for result in results for rule in result.passed}
    assert passed >= {"API-01", "API-02", "API-06a", "API-09", "COM-D-01"}
    assert passed >= {rule for rule in catalogue.rules() if rule.startswith("FIX-")}
    log = peer.log.read_bytes()
    assert log.count(b"\x0135=A\x01") == 2
    assert b"\x0135=2\x01" in log
    assert b"\x0135=3\x01" not in log
