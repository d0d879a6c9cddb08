from dsb_conformance.model.results import CaseResult, LeftOut, Place, Rule
from dsb_conformance.reports.terminal import failure_text, summary
from dsb_conformance.verdict.causes import causes_of
from tests.support.runs import (
    RULES,
    RULES_BY_ID,
    SWAP,
    case,
    exchange,
    hostile_run,
    judged,
    known,
    mixed_run,
    run_of,
    warning,
    wrong,
    wrong_asset_type,
)

FAILURE = """\
COM-D-05  A forward on several underliers is a basket        stated: DSB-1609, Appendix 3
  Derived.ClassificationType   expected JTBXFC   got JTIXFC   (letter 3: Basket, not Index)
  row        appendix_tables/DSB-1609.xlsx, sheet underlier-counts, row 17{more}
  reproduce  curl -X POST 'http://127.0.0.1:8000/api/records?create=false' -d '{{"record": {{}}}}'"""


def test_one_case_reads_like_a_cause():
    assert failure_text(case("a", wrong()), RULES_BY_ID) == FAILURE.format(more="")


def test_a_cause_is_told_once_with_its_count_and_closest_row():
    run = run_of(
        *(case(f"other-{n}", wrong(exchange=exchange("{}")), rule="COM-N-01", row=n) for n in range(10)),
        case("long", wrong(expected="JTBXFP", actual="JTIXFP", exchange=exchange("{}" * 50)), row=16),
        case("simple", wrong(), row=17),
    )
    text = summary(*judged(run))
    assert text.startswith("does-not-conform: 12 cases failed, from 1 cause\n")
    assert text.endswith(FAILURE.format(more=" (and 11 more rows)"))


def test_a_cause_under_two_rules_is_told_under_the_one_that_more_rows_were_written_for():
    mirrored = wrong("COM-N-01", expected="JTIXFC", actual="JTBXFC", exchange=exchange("{}"))
    run = run_of(case("pair", mirrored, wrong(), rule="COM-N-01"), case("a", wrong()), case("b", wrong()))
    assert [cause.closest.case.id for cause in causes_of(*judged(run))] == ["a"]


def test_subjects_that_break_one_rule_in_the_same_rows_are_one_cause_with_the_cfi_first():
    rows = [case(f"c{n}", wrong_asset_type(), wrong()) for n in range(3)]
    a_property = case("property", wrong(), place=Place("features/properties.feature", "", 9))
    lines = FAILURE.splitlines()
    lines.insert(2, "  Derived.UnderlyingAssetType   expected Basket   got Index")
    text = summary(*judged(run_of(*rows, a_property)))
    assert text.startswith("does-not-conform: 4 cases failed, from 1 cause\n")
    assert text.endswith("\n".join(lines).format(more=" (and 3 more cases)"))
    assert failure_text(rows[0], RULES_BY_ID) == "\n".join(lines).format(more="")


def test_one_rule_missed_is_one_cause_whatever_stands_in_its_place():
    hints = ("letter 3: Basket, not Index", "letter 3: Basket, not Other")
    run = run_of(*(case(hint, wrong(hint=hint)) for hint in hints), case("b", wrong(), wrong_asset_type()))
    assert [(len(cause.cases), cause.variants) for cause in causes_of(*judged(run))] == [(3, 2)]


def test_a_value_that_is_wrong_in_many_ways_is_one_cause():
    run = run_of(*(case(f"c{n}", wrong(expected=f"a{n}", actual=f"b{n}x", hint="")) for n in range(50)))
    assert "(and 49 more rows, wrong in 50 ways)" in summary(*judged(run))


def test_the_widest_failure_is_told_first_and_warnings_last():
    run = run_of(
        case("warns", warning()),
        case("apart", wrong("COM-N-01", subject="Attributes.ReferenceRate"), template=SWAP),
        *(case(f"c{n}", wrong()) for n in range(9)),
    )
    told = [cause.closest.finding.rule for cause in causes_of(*judged(run))]
    assert told == ["COM-D-05", "COM-N-01", "REC-03"]


def test_two_screens_hold_a_run_in_which_everything_fails():
    rules = [Rule(f"R-{n}", "A rule", "stated", "a document", ()) for n in range(190)]
    results = [
        case(
            f"c{n}",
            wrong(f"R-{n % 190}", actual="x" * 9999, subject=f"F{n % 190}"),
            warning(f"R-{n % 90}"),
            rule="R-0",
        )
        for n in range(900)
    ]
    text = summary(*judged(run_of(*results, rules=[*rules, *RULES])))
    assert len(text.splitlines()) < 70
    assert len(text) < 8000
    assert "more, in report.html" in text


def test_what_was_left_out_and_waived_stands_beside_the_verdict(tmp_path):
    text = summary(*judged(mixed_run(), known(tmp_path, 'case = "waived"', 'case = "passes"')))
    assert text.splitlines()[2:5] == [
        "  cases      1 failed, 1 known to fail, 1 warned, 1 passed, 1 left out; 5 calls sent",
        "  templates  1 conforming, 1 failing, 34 not run",
        "  left out   1 read-only: because of read-only",
    ]
    assert "entry 2 (case passes) passes" in text
    assert "COM-N-01  soon" in text


def test_many_reasons_of_one_kind_hide_no_other_kind():
    unset = [CaseResult(case(f"c{n}").case, left_out=LeftOut("setting", f"needs {n}")) for n in range(30)]
    assert summary(*judged(run_of(case("a"), case("b", left_out="budget"), *unset))).splitlines()[-2:] == [
        "  left out   25 setting: for other reasons, which report.html lists",
        "  left out   1 budget: because of budget",
    ]


def test_an_incomplete_run_shows_why_and_the_failures_so_far():
    text = summary(
        *judged(run_of(case("a", wrong()), stopped="the target went down", fits_edition="2026-07"))
    )
    assert text.startswith("incomplete: the target went down\n")
    assert "try --edition 2026-07" in text
    assert text.endswith(FAILURE.format(more=""))


def test_a_row_to_paste_keeps_its_tabs():
    run = run_of(case("a", wrong(row_to_paste="case\trule\nshrunk\tCOM-D-05\n")))
    assert summary(*judged(run)).endswith("\ncase\trule\nshrunk\tCOM-D-05")


def test_control_characters_do_not_reach_the_terminal():
    run = hostile_run()
    for text in (summary(*judged(run)), failure_text(run.results[0], RULES_BY_ID)):
        assert text.replace("\n", "").isprintable()
        assert r"\x1b[2J\x00\x9b\u202e\ud800" in text
