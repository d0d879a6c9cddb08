import subprocess
import sys
import time

import pytest
from openpyxl import load_workbook

from dsb_conformance.cli import main
from dsb_conformance.files.grid import read_sheets
from dsb_conformance.files.xlsx_text import read_if_text
from dsb_conformance.model import fixtures, locations
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.workbook import RED, StyledSheet, workbook_bytes, write_workbook

SHEET = (
    '"Swaps, plain"\ncase,template,in:ExpiryDate,given,rule,source\n'
    'a,Commodities.Swap.Swap,2030-06-28,"DeliveryType = CASH\nNotionalCurrency = ""USD""",COM-D-01,=1+1 §2\n'
    "b,Commodities.Swap.Swap,28.06.2031,,COM-D-01, 007 \n"
)


def tables(*words):
    return main(["tables", *map(str, words)])


def test_any_text_stays_text(tmp_path):
    row = ["=1+1", "@A1", "007", "TRUE", " a\x1b[0m\x00\n", "_x0041_", "<r>&</c></r>"]
    write_workbook(tmp_path / "a.xlsx", [StyledSheet("s", "=A2", list("abcdefg"), [row], {(0, 1): RED})])
    assert read_sheets(tmp_path / "a.xlsx")[0].rows[2] == row
    sheet = load_workbook(tmp_path / "a.xlsx")["s"]
    assert sheet.row_dimensions[3].height == 30
    assert {(cell.data_type, cell.number_format) for cell in [sheet["A1"], *sheet[3]]} == {("s", "@")}
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet["B3"].fill.fgColor.rgb[2:]) == (
        "B3",
        "A2:G3",
        RED,
    )


def test_names_and_cells_that_the_format_forbids_are_mended(tmp_path):
    sheets = [
        StyledSheet(name, "t", ["a"], [["\ud800"], ["x" * 40_000]]) for name in ("a/b" * 20, "A:B" * 20)
    ]
    write_workbook(tmp_path / "a.xlsx", sheets)
    first, second = read_sheets(tmp_path / "a.xlsx")
    assert (first.name, second.name) == ("a-b" * 10 + "a", "A-B" * 9 + "A-~2")
    assert (first.rows[2], len(first.rows[3][0])) == (["\\ud800"], 32_767)


@pytest.mark.parametrize("value", ["#REF!", "=1+1", 7, "text"])
def test_the_suites_own_workbooks_are_read_quickly_only_while_they_hold_nothing_but_text(tmp_path, value):
    path = tmp_path / "a.xlsx"
    write_workbook(path, [StyledSheet("s", "t", ["a", "b"], [["007", " a\x1b\n"]])])
    book = load_workbook(path)
    book["s"]["A3"] = value
    book.save(path)
    expected = [("s", [["t", ""], ["a", "b"], ["text", " a\x1b\n"]])]
    assert read_if_text(path) == (expected if value == "text" else None)


def test_the_bytes_do_not_depend_on_the_time(monkeypatch):
    sheets = [StyledSheet("s", "t", ["a"], [["b"]])]
    before = workbook_bytes(sheets)
    monkeypatch.setattr(time, "time", lambda: 2e9)
    assert workbook_bytes(sheets) == before


def test_pack_explains_and_export_gives_the_same_text_back(write, tmp_path):
    (tmp_path / "text").mkdir()
    source = write("text/Mine/swaps.csv", SHEET)
    assert tables("pack", tmp_path / "text", tmp_path) == 0
    about, _ = read_sheets(tmp_path / "Mine.xlsx")
    said = {row[1]: row[2] for row in about.rows}
    assert said["swaps"] == "Swaps, plain"
    assert {"in:PATH", "N/A"} <= said.keys()
    assert "break" not in said
    assert "transcribed by a model" in said["Origin"]
    assert "not affiliated" in said["Affiliation"]
    assert load_workbook(tmp_path / "Mine.xlsx").properties.modified.year == 2000

    write("~$Mine.xlsx", "lock")
    assert tables("export", tmp_path, tmp_path / "back") == 0
    assert [path.read_bytes() for path in (tmp_path / "back").rglob("*.csv")] == [source.read_bytes()]


def test_export_names_a_file_whose_sheet_is_gone_and_keeps_it(write, tmp_path, capsys):
    write("Mine/swaps.csv", SHEET)
    tables("pack", tmp_path / "Mine", tmp_path)
    stale = write("Mine/old.csv", SHEET)
    assert tables("export", tmp_path / "Mine.xlsx", tmp_path) == 0
    assert "old.csv is no sheet" in capsys.readouterr().err
    assert stale.exists()


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a", "case,rule\n1,2\n", "one-cell title"),
        ("a" * 32, SHEET, "at most 31"),
        ("about", SHEET, "another name"),
    ],
)
def test_pack_refuses_what_would_not_come_back(write, tmp_path, capsys, name, content, cause):
    write(f"Mine/{name}.csv", content)
    assert tables("pack", tmp_path / "Mine", tmp_path) == 2
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "Mine.xlsx").exists()


def test_check_prints_every_problem_of_every_file(write, tmp_path, capsys):
    good, bad = write("good.csv", SHEET), write("bad.csv", SHEET.replace("COM-D-01", "COM-D-1"))
    assert tables("check", bad, tmp_path / "none.xlsx", good) == 2
    out, err = capsys.readouterr()
    assert out == f"{good}: 2 cases, no problems\n"
    assert all(part in err for part in ("E3", "E4", "none.xlsx: no such file", "3 problems"))


def test_check_finds_an_id_that_the_suite_has_taken_but_not_in_the_suites_own_workbook(write, capsys):
    header = "case,rule,source,template"
    mine = write("mine.csv", f"{header}\nproperty-parent,COM-D-01,mine,Commodities.Swap.Swap")
    assert tables("check", mine) == 2
    assert "cell A2: the id property-parent is taken by features/" in capsys.readouterr().err
    assert tables("check", locations.TABLES / "dsb-2678.xlsx") == 0


def test_check_prints_notes_and_still_passes(write, capsys):
    mine = write("mine.csv", "template,Remarks\nCommodities.Swap.Swap,fine\n")
    assert tables("check", mine) == 0
    assert capsys.readouterr() == (
        f"{mine}: 1 case, no problems\n",
        f"note: {mine}, sheet mine, cell B1: the column 'Remarks' is ignored\n",
    )


def test_check_asks_more_of_the_suites_own_tables(write, tmp_path, capsys, monkeypatch):
    tables("check", mine := write("mine.csv", "template\nCommodities.Swap.Swap\n"))
    monkeypatch.setattr(locations, "TABLES", tmp_path.resolve())
    assert tables("check", mine) == 2
    assert "the column 'case' is missing" in capsys.readouterr().err


def test_check_refuses_a_path_to_one_entry_of_a_requests_list(write, capsys):
    mine = write("mine.csv", "case,rule,in:Underlying.ReferenceRate.0\na,COM-D-01,GOLD-COMEX")
    assert tables("check", mine) == 2
    assert "cell C1: 'Underlying.ReferenceRate.0' names one entry of a list" in capsys.readouterr().err


def test_the_starter_is_valid_has_drop_downs_and_never_overwrites(tmp_path, capsys):
    path = tmp_path / "mine.xlsx"
    assert (tables("new", path), tables("check", path)) == (0, 0)
    assert "11 cases" in capsys.readouterr().out
    book = load_workbook(path)
    choices = {}
    for drop_down in book["my-cases"].data_validations.dataValidation:
        name, cells = drop_down.formula1.replace("$", "").split("!")
        heading = book["my-cases"][f"{str(drop_down.sqref)[0]}2"].value
        choices[heading] = {cell.value for [cell] in book[name][cells]}
    assert (choices["rule"], choices["template"]) == (set(catalogue.rules()), set(fixtures.templates()))

    path.write_text("my work")
    assert tables("new", path) == 2
    assert path.read_text() == "my work"


def test_the_starters_examples_pass_on_the_reference(tmp_path, capfd):
    tables("new", tmp_path / "mine.xlsx")
    run = ["run", "--tables", "mine.xlsx", "--only", "mine", "--strict"]
    assert subprocess.run([sys.executable, "-m", "dsb_conformance", *run], cwd=tmp_path).returncode == 0
    assert "11 passed" in capfd.readouterr().out
