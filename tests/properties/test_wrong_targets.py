"""Each property catches a wrong target, and its row catches the same target again."""

import csv

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.checks.context import RunContext
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.properties.search import CALLS_TO_SHRINK_A_PROPERTY
from dsb_conformance.tables.cases import problems
from dsb_conformance.targets import Client
from tests.support import miniatures, trials

CATCHES = [
    ("isin-record", miniatures.multi_asset_isins_have_a_long_short_name, "OTH-D-12a"),
    ("upi-record", miniatures.upis_say_cash_whatever_the_delivery, "UPI-05a"),
    ("parent", miniatures.all_isins_have_one_parent, "UPI-02a"),
    ("round-trip", miniatures.records_show_how_the_request_was_typed, "COM-N-07"),
    ("underlier-order", miniatures.records_show_how_the_request_was_typed, "COM-N-01"),
    ("leg-order", miniatures.records_show_how_the_request_was_typed, "OTH-N-08"),
    ("term-spelling", miniatures.records_show_how_the_request_was_typed, "OTH-N-03a"),
    ("one-identifier", miniatures.keyed_on_the_request_as_typed, "COM-N-07"),
    ("look-alikes", miniatures.keyed_on_the_full_name, "OTH-N-07b"),
    ("two-identifiers", miniatures.keyed_on_the_cfi_and_expiry, "COM-N-07"),
    ("life-cycle", miniatures.creates_despite_create_false, "API-02"),
    ("life-cycle", miniatures.create_false_never_retrieves, "API-02"),
    ("life-cycle", miniatures.look_up_loses_the_short_name, "API-06a"),
    ("life-cycle", miniatures.keyed_on_the_cfi_and_expiry, "COM-N-07"),
    ("broken-field", miniatures.ignores_unknown_keys, "COM-V-01b"),
]


def result_of(table, target):
    case = suite.load((table,)).cases[-1]
    return direct.try_case(case, RunContext(Options(), Client(target))).result


def pasted(finding):
    [row] = csv.DictReader(finding.row_to_paste.splitlines(keepends=True), dialect="excel-tab")
    return row


@pytest.mark.parametrize(("name", "wrong", "rule"), CATCHES, ids=[each[0] for each in CATCHES])
def test_a_failure_is_reported_once_with_a_row_that_repeats_it(attempt, tmp_path, name, wrong, rule):
    case_run = attempt(name, wrong(), only=(rule,))
    [finding] = [each for each in case_run.result.findings if each.rule == rule]
    assert finding.outcome == "failed"
    assert finding.exchange
    calls_an_example = 8 if name == "life-cycle" else 2
    assert (
        len(case_run.calls) <= calls_an_example * case_run.options.examples + CALLS_TO_SHRINK_A_PROPERTY + 3
    )

    row = pasted(finding)
    assert row["template"] == finding.template
    table = trials.table(tmp_path, row)
    assert problems(table) == []
    assert (rule, "failed") in {(each.rule, each.outcome) for each in result_of(table, wrong()).findings}
    assert result_of(table, trials.reference()).outcome == "passed"


@pytest.mark.parametrize(
    ("wrong", "rule", "story"),
    [
        (miniatures.creates_despite_create_false, "API-02", "after: create=false A"),
        (miniatures.create_false_never_retrieves, "API-02", "after: create A, create=false A"),
        (miniatures.look_up_loses_the_short_name, "API-06a", "after: create A, look up A"),
    ],
)
def test_the_state_machine_tells_the_steps_that_led_to_a_failure(attempt, wrong, rule, story):
    [finding] = attempt("life-cycle", wrong(), only=(rule,)).result.findings
    assert (finding.rule, finding.hint) == (rule, story)


def test_a_failure_is_shrunk(attempt):
    [finding] = attempt("isin-record", miniatures.multi_asset_isins_have_a_long_short_name()).result.findings
    row = pasted(finding)
    assert (row["blocks"], row["in:ExpiryDate"]) == ("Rates", "2040-01-01")
