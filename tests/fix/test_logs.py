"""`audit` and `derive` on FIX logs."""

import gzip
import json

import pytest

from dsb_conformance import cli
from dsb_conformance.files import fix_log
from dsb_conformance.model.wire import dumps
from tests.fix.by_hand import carrying, frame
from tests.support.swaps import swap

AWKWARD = 'a|10=123|b^A58=c "Zü"'


@pytest.fixture
def messages(api):
    """Three records, on lines 4 and 5 of a log."""
    one, two, three = (api.submit({"record": swap(number)}, {}) for number in (1, 2, 3))
    one["ISIN"].update(Status="Updated", StatusReason=AWKWARD)
    listed = [field for each in (two, json.dumps(three, indent=1)) for field in entry(each)]
    return [
        frame([(35, "A"), (554, "s3cret-word")]),
        frame([(35, "c"), (321, 1), *entry(swap())]),
        frame([(35, "d"), (560, 1), *entry(swap())]),
        frame([(35, "d"), (560, 0), *entry(one), (1938, 5)]),
        frame([(35, "y"), (560, 0), (146, 2), *listed], "FIX.4.4"),
        frame([(35, "0")]),
    ]


def entry(value):
    return [(55, "[N/A]"), *carrying(value.encode() if isinstance(value, str) else dumps(value)).items()]


def log_of(messages, mark=b"\x01", before=b"20260105-06:26:05.345 : ", after=b"\n"):
    return b"".join(before + message.replace(b"\x01", mark) + after for message in messages)


@pytest.fixture
def audit(tmp_path, capsys):
    def run(data):
        (tmp_path / "fix.log").write_bytes(data)
        code = cli.main(["audit", "--jobs", "1", "--out", str(tmp_path), str(tmp_path / "fix.log")])
        printed = capsys.readouterr()
        assert "s3cret" not in printed.out + printed.err
        return code, json.loads((tmp_path / "audit.json").read_bytes())["records"], printed.out

    return run


@pytest.mark.parametrize(
    "form",
    [
        log_of,
        lambda messages: log_of(messages, b"|", b"[2026-01-05 06:26:05,345] INFO <in> "),
        lambda messages: log_of(messages, b"^A").replace(b"\n", b"\r\n"),
        lambda messages: log_of([message[:-1] for message in messages], b"^", b""),
        lambda messages: log_of(messages, b"\x01", b"", b""),
        lambda messages: gzip.compress(b"Session started\n" + log_of(messages, b" | ", after=b" (sent)\n")),
    ],
)
def test_the_records_of_a_log_are_audited(audit, messages, form):
    code, counts, _ = audit(form(messages))
    assert (code, counts["passed"], sum(counts.values())) == (0, 3, 3)


def test_a_wrong_record_is_placed(audit, messages):
    messages[4] = messages[4].replace(b'": "STJ', b'": "STK')
    code, counts, printed = audit(log_of(messages, b"|"))
    assert (code, counts["failed"]) == (1, 1)
    assert "fix.log, line 5, item 2" in printed


def test_a_message_that_is_cut_short_spoils_no_other(audit, messages):
    messages[3] = messages[3][:200]
    code, counts, printed = audit(log_of(messages))
    assert (code, counts["passed"], counts["unreadable"]) == (3, 2, 1)
    assert "line 4" in printed
    assert "cut short" in printed


def test_a_log_without_records_is_incomplete(audit, messages):
    assert audit(log_of(messages[:3]))[0] == 3


@pytest.mark.parametrize("size", [1, 37, 1000])
def test_the_size_of_the_reads_does_not_matter(messages, size):
    data = log_of(messages, b"^A")

    def read(size):
        chunks = (data[start : start + size] for start in range(0, len(data), size))
        return [piece for run in fix_log.runs(fix_log.FixLog("log", chunks), "record") for piece in run]

    assert read(size) == read(len(data))
    assert json.loads(read(size)[0].text)["ISIN"]["StatusReason"] == AWKWARD


def test_derive_answers_the_requests_of_a_log(messages, tmp_path, capfd):
    (tmp_path / "fix.log").write_bytes(log_of(messages))
    assert cli.main(["derive", str(tmp_path / "fix.log")]) == 0
    assert json.loads(capfd.readouterr().out)["record"]["Attributes"]["PriceMultiplier"] == 1
