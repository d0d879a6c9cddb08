"""Replies that are unusual, and what the steps make of them."""

import pytest

from dsb_conformance.model.wire import DEEPEST, Reply
from dsb_conformance.targets.redaction import Secrets
from tests.support.trials import findings, reference, run, run_rows


def test_a_header_value_that_is_a_word_of_a_refusal_does_not_fail_its_wording(tmp_path):
    target = reference()
    target.secrets = Secrets(["Commodities"])
    row = {
        "rule": "COM-V-06",
        "template": "Commodities.Forward.Non_Standard",
        "break": "Underlying.UnderlyingInstrumentIndexProp = [99999-NOSUCHINDEX]",
        "message": "must be an existing and valid Commodities or Multi-Asset Index",
    }
    [result] = run_rows(tmp_path, target, row)
    assert "valid [hidden] or" in result.actual["reply"]
    assert result.outcome == "passed"


def test_a_folder_of_clones_gives_the_schemas_of_the_runs_edition(shared):
    results = run(reference(), only=("rest-look-up-isin",), definitions=shared / "definitions")
    assert [(result.outcome, "REC-02" in result.passed) for result in results] == [("passed", True)]


def test_a_look_up_in_other_words_only_warns():
    def reworded(call, envelope):
        if call.method == "GET":
            envelope["message"] = "OK"

    results = run(reference(alter=reworded), only=("rest-look-up-isin",))
    assert [(each.subject, each.outcome) for each in findings(results)] == [("message", "warned")]


def test_a_search_may_echo_its_numbers_with_a_point():
    def with_points(call, envelope):
        if call.path == "search":
            envelope.update({key: float(envelope[key]) for key in ("pageSize", "pageNum", "totalResults")})

    [result] = run(reference(alter=with_points), only=("rest-search-echo",))
    assert result.outcome == "passed"


@pytest.mark.parametrize(("levels", "is_read"), [(DEEPEST, True), (DEEPEST + 1, False)])
def test_a_reply_is_read_up_to_a_depth(levels, is_read):
    body = b'{"many": [{}, {}], "a":' + b'{"a":' * (levels - 1) + b"1" + b"}" * levels
    assert (Reply(200, body).envelope is not None) == is_read


def test_a_record_nested_without_end_fails_and_does_not_stop_the_run():
    def nested(call, envelope):
        inner = envelope.get("record", {}).get("Derived", {})
        for _ in range(600):
            inner = inner.setdefault("More", {})

    [result] = run(reference(alter=nested), only=("rest-look-up-isin",))
    assert result.outcome == "failed"
