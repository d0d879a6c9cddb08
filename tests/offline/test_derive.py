import gzip
import subprocess
import sys
from datetime import date
from decimal import Decimal

import pytest

import dsb_conformance
from dsb_conformance import Deriver, InputError, derive
from dsb_conformance.cli import main
from dsb_conformance.model import fixtures, referents, wire
from dsb_conformance.model.editions import EDITIONS
from tests.support.reference_requests import swap, swaption

COMMAND = [sys.executable, "-m", "dsb_conformance"]


@pytest.fixture
def run(lines_file, capsysbinary):
    def run(*requests, options=()):
        exit_code = main(["derive", str(lines_file(*requests)), *map(str, options)])
        out, err = capsysbinary.readouterr()
        return exit_code, [wire.loads(line) for line in out.splitlines()], err.decode()

    return run


def test_each_request_gets_one_envelope_in_order(run):
    refusal = {"record": swap(NotionalCurrency="XYZ"), "requestContext": [1]}
    exit_code, (bare, refused, wrapped, odd), err = run(
        swap(), refusal, {"record": swap(DeliveryType="PHYS")}, 7
    )
    assert [reply["record"]["Derived"]["ClassificationType"] for reply in (bare, wrapped)] == [
        "STJTXC",
        "STJTXP",
    ]
    assert (bare["responseCode"], bare["record"]["ISIN"]["ISIN"]) == (200, "")
    assert (refused["responseCode"], refused["requestContext"], odd["responseCode"]) == (400, [1], 400)
    assert "/Attributes/NotionalCurrency" in refused["message"]
    assert (exit_code, err) == (0, "refused: 2 of 4\n")


def test_a_broken_line_keeps_its_place_and_the_rest_are_answered(run):
    exit_code, replies, err = run(swap(), b'{"Header": {"Asset', swap())
    assert (exit_code, [reply["responseCode"] for reply in replies]) == (2, [200, 400, 200])
    assert "day-1.records, line 2: is not JSON" in replies[1]["message"]
    assert err == f"error: {replies[1]['message']}\n"


def test_an_empty_file_is_an_error(run):
    exit_code, replies, err = run(b" ")
    assert (exit_code, replies, "holds no request" in err) == (2, [], True)


@pytest.mark.parametrize("number", [b"1e999999999", b"1e-999999999", b"9" * 400])
def test_an_absurd_number_is_answered(run, number):
    _, [reply], _ = run(wire.dumps(swap(PriceMultiplier="?")).replace(b'"?"', number))
    assert reply["responseCode"] == (200 if b"-" in number else 400)


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_derived_value_and_cfi_letter_is_explained(edition):
    for template in (name for name in fixtures.templates("2025-05") if not referents.refers(name)):
        reply = derive(fixtures.request(template, edition), edition=edition, explain=True)
        derived, steps = reply["record"]["Derived"], reply["explanation"]
        assert {step["path"].split(".")[1] for step in steps} >= derived.keys() - {"CFI"}
        assert "".join(step["value"] for step in steps if "letter" in step) == derived["ClassificationType"]
        assert all(step["rule"] and step["source"] and step["reason"] for step in steps)


def test_explain_names_the_rule_of_a_letter_and_of_a_refusal(run):
    _, (accepted, refused), _ = run(swap(), swap(ExpiryDate="1969-12-31"), options=["--explain"])
    [third] = [step for step in accepted["explanation"] if step.get("letter") == 3]
    assert (third["value"], third["rule"], third["standing"]) == ("J", "COM-D-01", "stated")
    assert [step["rule"] for step in refused["explanation"]] == ["COM-V-10"]


def test_a_swaptions_swap_comes_from_the_database_which_stays_as_it_is(run, open_service, tmp_path):
    db = tmp_path / "dsb.db"
    service = open_service(db=db)
    isin = service.post(swap())["record"]["ISIN"]["ISIN"]
    service.api.store.close()
    before = db.read_bytes()
    _, [refused], _ = run(swaption(isin))
    assert isin in refused["message"]
    assert "--db" in refused["message"]
    _, (option, known), _ = run(swaption(isin), swap(), options=["--db", db])
    assert option["record"]["Derived"]["ClassificationType"] == "HTJBVC"
    assert known["record"]["ISIN"]["ISIN"] == isin
    assert db.read_bytes() == before
    with pytest.raises(InputError, match="holds records of edition 2025-05"):
        Deriver(edition="2026-07", db=db)


def test_a_missing_database_is_not_made(run, tmp_path):
    assert run(swap(), options=["--db", tmp_path / "none.db"])[0] == 2
    assert not (tmp_path / "none.db").exists()


def test_standard_input_may_be_packed():
    done = subprocess.run(
        [*COMMAND, "derive"], input=gzip.compress(wire.dumps([swap()] * 2)), capture_output=True
    )
    assert (done.returncode, done.stdout.count(b'"responseCode":200}\n')) == (0, 2)


def test_a_pipe_gets_each_answer_before_the_next_request():
    with subprocess.Popen(
        [*COMMAND, "derive", "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as process:
        for currency in ("EUR", "USD"):
            process.stdin.write(wire.dumps(swap(NotionalCurrency=currency)) + b"\n")
            process.stdin.flush()
            assert (
                wire.loads(process.stdout.readline())["record"]["Attributes"]["NotionalCurrency"] == currency
            )


def test_the_python_api_takes_python_values_and_shares_nothing_between_answers(lines_file):
    request = swap(ExpiryDate=date(2030, 12, 31), PriceMultiplier=Decimal("2.50"))
    record = derive(request)["record"]
    assert (record["Derived"]["ShortName"], record["Attributes"]["PriceMultiplier"]) == (
        "NA/Swap NRGY GBP 20301231",
        2.5,
    )
    record["Derived"]["CFI"].clear()
    with Deriver() as deriver:
        for reply in deriver.derive_file(lines_file(swap(), swap())):
            assert reply["record"]["Derived"]["CFI"].pop()
    assert derive(swap(PriceMultiplier=object()))["responseCode"] == 400
    with pytest.raises(InputError, match="is none of 2025-04"):
        derive(request, edition="2024")
    assert not hasattr(dsb_conformance, "answers")


@pytest.mark.parametrize("words", [["--help"], ["audit", "--help"], ["derive", "-"]])
def test_help_and_derive_import_no_test_server_or_spreadsheet_code(words):
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], *words]
    done = subprocess.run(command, input=wire.dumps(swap()), capture_output=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    heavy = {
        "pytest",
        "hypothesis",
        "starlette",
        "uvicorn",
        "httpx",
        "openpyxl",
        "jinja2",
        "sqlite3",
        "pycountry",
    }
    assert "dsb_conformance.cli" in imported
    assert not imported & {*heavy, "dsb_reference.service"}
    assert ("dsb_reference.engine" in imported) == ("derive" in words)
