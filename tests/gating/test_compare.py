from pathlib import Path

import pytest

from dsb_conformance.cli import main
from dsb_conformance.reports import json_report
from dsb_conformance.reports.overview import Overview
from tests.support.runs import case, hostile_run, judged, known, run_of, warning, wrong

SAMPLE = Path(__file__).parents[1] / "reports" / "samples" / "report-format-1.json"
PASSES, FAILS, LEFT_OUT = case("a"), case("a", wrong()), case("a", left_out="budget")


@pytest.fixture
def compare(tmp_path, capsys):
    def compare(before, after, *options, waived=None):
        (tmp_path / "before.json").write_bytes(json_report.render(Overview(*judged(before))))
        (tmp_path / "report.json").write_bytes(json_report.render(Overview(*judged(after, waived))))
        code = main(["compare", str(tmp_path / "before.json"), str(tmp_path), *options])
        return code, capsys.readouterr().out

    return compare


@pytest.mark.parametrize(
    ("before", "after", "code", "headings"),
    [
        (PASSES, FAILS, 1, ["Broke"]),
        (FAILS, PASSES, 0, ["Mended"]),
        (FAILS, FAILS, 0, ["Still fails"]),
        (FAILS, case("a", wrong("REC-01")), 1, ["Broke", "Mended"]),
        (FAILS, LEFT_OUT, 0, ["Failed before, and did not run now"]),
        (FAILS, case("renamed"), 0, ["Failed before, and did not run now"]),
        (LEFT_OUT, FAILS, 1, ["Fails, and did not run before"]),
        (PASSES, case("a", warning()), 0, ["Warns now"]),
        (case("a", warning()), PASSES, 0, ["No longer warns"]),
        (PASSES, PASSES, 0, []),
    ],
)
def test_kinds_of_change(compare, before, after, code, headings):
    got, text = compare(run_of(before, case("b")), run_of(after, case("b")))
    assert got == code
    assert [line.split(":")[0] for line in text.splitlines() if line.endswith("under 1 rule")] == headings


def test_a_rule_that_only_left_unchecked_is_not_mended(compare):
    after = run_of(case("a", rule="COM-N-01"), case("b", left_out="selection"))
    text = compare(run_of(case("a", wrong(), rule="COM-N-01"), case("b")), after)[1]
    assert "Failed before, and did not run now: 1 case" in text
    assert "Mended" not in text


def test_what_broke_leads_to_its_row(compare):
    assert compare(run_of(PASSES), run_of(FAILS))[1].splitlines()[3:] == [
        "Broke: 1 case under 1 rule",
        "  COM-D-05  A forward on several underliers is a basket (1 case)",
        "    Derived.ClassificationType   expected JTBXFC   got JTIXFC",
        "    appendix_tables/DSB-1609.xlsx, sheet underlier-counts, row 17",
    ]


def test_all_lists_every_case(compare):
    before, after = (run_of(*(case(f"c{n}", *found) for n in range(30))) for found in ([wrong()], []))
    assert compare(before, after, "--all")[1].count("sheet underlier-counts") == 30


def test_a_waiver_mends_nothing(compare, tmp_path):
    text = compare(run_of(FAILS), run_of(FAILS), waived=known(tmp_path, 'case = "a"'))[1]
    assert text.endswith("Nothing broke and nothing was mended.\n")


def test_runs_of_other_editions_or_tables_are_pointed_out(compare):
    text = compare(run_of(PASSES), run_of(PASSES, edition="2026-07", tables_digest="other"))[1]
    assert "the runs differ in editions and tables" in text


def test_an_incomplete_run_is_no_all_clear(compare):
    code, text = compare(run_of(PASSES), hostile_run())
    assert code == 3
    assert text.replace("\n", "").isprintable()


def test_format_1_is_still_read_however_it_was_saved(tmp_path, capsys):
    (tmp_path / "report.json").write_text(SAMPLE.read_text(), "utf-16", newline="\r\n")
    assert main(["compare", str(SAMPLE), str(tmp_path)]) == 0
    assert "Still fails: 2 cases under 2 rules" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("<html>", "is not a report.json"),
        ("[]", "it has no `format`"),
        ('{"format": 2}', "format 2 is unknown"),
        ('{"format": 1, "verdict": "fine"}', "$.verdict"),
    ],
)
def test_another_file_is_refused_with_the_cause(tmp_path, capsys, text, told):
    (tmp_path / "other.json").write_text(text)
    assert main(["compare", str(SAMPLE), str(tmp_path / "other.json")]) == 2
    assert told in capsys.readouterr().err
