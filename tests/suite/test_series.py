"""Rows with a `calls` cell."""

import pytest

from dsb_conformance.tables.cases import problems
from tests.support import miniatures
from tests.support.trials import findings, reference, run_rows, table

LATER = "ExpiryDate = 2033-01-01"


def test_each_call_is_sent_in_its_order(tmp_path):
    target = reference()
    calls = "Create=False A; create A, look-up a\ncreate B; create A"
    [result] = run_rows(tmp_path, target, {"calls": calls, "second": LATER})
    assert result.outcome == "passed"
    sent = [(call.method, call.creates, b"2033" in (call.body or b"")) for call, _ in target.exchanges[1:]]
    assert sent == [
        ("POST", False, False),
        ("POST", True, False),
        ("GET", False, False),
        ("POST", True, True),
        ("POST", True, False),
    ]


def test_expected_values_are_those_of_the_first_record(tmp_path):
    row = {"calls": "create A; create B", "second": LATER, "out:Attributes.ExpiryDate": "2033-01-01"}
    [finding] = findings(run_rows(tmp_path, reference(), row))
    assert (finding.subject, finding.expected) == ("Attributes.ExpiryDate", "2033-01-01")


def test_a_read_only_run_takes_only_the_series_that_create_nothing(tmp_path):
    target = miniatures.creates_despite_create_false()
    rows = {"calls": "create=false A; create=false A"}, {"calls": "create=false A; create A"}
    asks, creates = run_rows(tmp_path, target, *rows, read_only=True)
    assert [finding.rule for finding in asks.findings] == ["API-02"]
    assert creates.left_out.kind == "read-only"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ({"calls": "create A; delete A"}, "unknown call 'delete A'; use one of create A, "),
        ({"calls": ";"}, "the first call must be create A or create=false A"),
        ({"calls": "create B", "second": LATER}, "the first call must be"),
        ({"calls": "create=false A; look up A"}, "look up A needs create A before it"),
        ({"calls": "create A; create B"}, "the row needs 'second'"),
        ({"calls": "create A", "second": LATER}, "no call is about B"),
        ({"calls": "create A", "relation": "same record"}, "either 'relation' or 'calls'"),
    ],
)
def test_a_mistake_is_named_with_its_cell(tmp_path, row, cause):
    [problem] = problems(table(tmp_path, row))
    assert cause in str(problem)
    assert "E2" in str(problem)
