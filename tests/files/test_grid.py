import shutil
import subprocess
from datetime import date, datetime, time
from zipfile import ZipFile

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from dsb_conformance.files import xlsx
from dsb_conformance.files.grid import read_sheets
from dsb_conformance.model.errors import InputError

ROWS = [["Rates, by name", "", ""], ["case", "list", "note"], ["a", "[A; B; C]", "N/A"], ["b", "NA", ""]]


@pytest.fixture
def workbook(tmp_path):
    def save(rows, change=lambda sheet: None):
        book = Workbook()
        book.active.title = "mine"
        for row in rows:
            book.active.append(row)
        change(book.active)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return save


@pytest.mark.parametrize(
    "content",
    [
        '"Rates, by name"\ncase,list,note\na,[A; B; C],N/A\nb,NA,\n',
        'Rates, by name;;\r\ncase;list;note\r\na;"[A; B; C]";N/A\r\nb;NA\r\n;;\r\n',
        'sep=;\nRates, by name\ncase;list;note\na;"[A; B; C]";N/A\nb;NA;',
        "Rates, by name\ncase\tlist\tnote\t\na\t[A; B; C]\tN/A\t\nb\tNA\t\t\n".encode("utf-16"),
    ],
)
def test_csv_with_any_delimiter_gives_the_same_rows(write, content):
    [sheet] = read_sheets(write("mine.csv", content))
    assert (sheet.name, sheet.rows) == ("mine", ROWS)


def test_an_unclosed_quote_is_reported_where_it_opens(write):
    with pytest.raises(InputError, match="line 2: a quoted cell is not closed"):
        read_sheets(write("a.csv", 'a,b\n1,"2\n3,4\n'))


@pytest.mark.parametrize(
    "typed",
    [
        "28/06/2030",
        "6/28/2030",
        "28.06.2030",
        "2030/6/28",
        "28-Jun-2030",
        "June 28, 2030",
        "2030-06-28 00:00:00",
    ],
)
def test_a_date_typed_as_text_becomes_iso(write, typed):
    assert read_sheets(write("a.csv", f'x,"{typed}"'))[0].rows == [["x", "2030-06-28"]]


@pytest.mark.parametrize("typed", ["2030-02-30", "20300628", "1.2.3", "2025-05", "31/31/2030"])
def test_text_that_is_no_real_date_stays(write, typed):
    assert read_sheets(write("a.csv", f"x,{typed}"))[0].rows == [["x", typed]]


@pytest.mark.parametrize(
    ("typed", "cause"), [("01/02/2030", "2030-01-02 or 2030-02-01"), ("6/28/30", "no century")]
)
def test_an_ambiguous_date_is_not_guessed(write, typed, cause):
    with pytest.raises(InputError, match=f"a.csv, sheet a, cell B2: .*{cause}"):
        read_sheets(write("a.csv", f"x,y\nx,{typed}"))


def test_spaces_that_came_with_pasted_text_are_plain_or_gone(write):
    assert read_sheets(write("a.csv", "index,isin\nCAC\xa040\u200b,x"))[0].rows[1] == ["CAC 40", "x"]


def test_a_decimal_comma_is_a_decimal_point(write):
    assert read_sheets(write("a.csv", "a;b;c;d;e\n1,5;-0,125;1234,125;1.5;1,1250"))[0].rows[1] == [
        "1.5",
        "-0.125",
        "1234.125",
        "1.5",
        "1.1250",
    ]
    assert read_sheets(write("a.csv", "1.125,x"))[0].rows == [["1.125", "x"]]


@pytest.mark.parametrize("typed", ["1,000", "1.000", "#DIV/0!"])
def test_an_ambiguous_number_or_an_error_in_csv_is_named(write, typed):
    with pytest.raises(InputError, match=r"cell B2: .*(thousands separator|holds the error)"):
        read_sheets(write("a.csv", f"x;y\nx;{typed}"))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1,250.5|1\xa0250,5|1'250.5|1.250,5", "1250.5|1250.5|1250.5|1250.5"),
        ("1 000|1,250,000|1,25,000.5|\u22121,5", "1000|1250000|125000.5|-1.5"),
        ("\uff11\uff12\uff15\uff10\uff0e\uff15|\uff12\uff10\uff13\uff12-03-04", "1250.5|2032-03-04"),
        ("1,250|0.5|1.250", "1250|0.5|1.250"),
        ("1,250|0,5", "1.250|0.5"),
        ("1.250|1.250,5", "1250|1250.5"),
        ("1,25,0|1.250.5|10\xb2", "1,25,0|1.250.5|10\xb2"),
        ("04.03.2032|28.06.2031", "2032-03-04|2031-06-28"),
        ("6/28/2031|04/03/2032", "2031-06-28|2032-04-03"),
    ],
)
def test_a_column_is_read_as_a_whole(write, typed, meant):
    [sheet] = read_sheets(write("a.csv", "".join(f"x\t{cell}\n" for cell in typed.split("|"))))
    assert "|".join(row[1] for row in sheet.rows) == meant


@pytest.mark.parametrize(
    "column",
    [
        ["04.03.2032", "05.05.2032", "2032-06-28"],
        ["04/03/2032", "28/06/2031", "06/28/2031"],
        ["1,250", "7", "1 000"],
        ["1,250", "0.5", "0,5"],
        ["1,250", 0.5],
    ],
)
def test_a_column_that_does_not_settle_a_cell_leaves_it_an_error(workbook, column):
    with pytest.raises(InputError, match=r"cell A1: the (date|number) \S+ may"):
        read_sheets(workbook([[cell, "28.06.2031", "0.5"] for cell in column]))


def test_a_workbooks_own_number_is_never_regrouped(workbook):
    assert read_sheets(workbook([[1.125], ["1.250,5"]]))[0].rows == [["1.125"], ["1250.5"]]


def test_typed_cells_become_canonical_text(workbook):
    cells = [
        20230607,
        7.0,
        1.1,
        0.000000731,
        -2.5,
        True,
        False,
        date(2030, 6, 28),
        datetime(2030, 6, 28, 9),
        "NA",
        None,
        "N/A",
    ]
    [sheet] = read_sheets(workbook([[], cells]))
    assert sheet.rows[0] == [""] * 12
    assert (
        "|".join(sheet.rows[1])
        == "20230607|7|1.1|0.000000731|-2.5|TRUE|FALSE|2030-06-28|2030-06-28T09:00:00|NA||N/A"
    )


def test_dates_of_a_mac_workbook_are_not_four_years_off(workbook):
    path = workbook([[date(2030, 6, 28)]], lambda sheet: setattr(sheet.parent, "epoch", CALENDAR_MAC_1904))
    assert read_sheets(path)[0].rows == [["2030-06-28"]]


def test_merged_cells_are_filled(workbook):
    path = workbook([["rule", "a"], [None, "b"], ["x", "c"]], lambda sheet: sheet.merge_cells("A1:A2"))
    assert read_sheets(path)[0].rows == [["rule", "a"], ["rule", "b"], ["x", "c"]]


@pytest.mark.parametrize(
    ("value", "style", "cause"),
    [
        ("=1+1", "General", "a formula has no saved value"),
        ("#N/A", "General", "holds the error #N/A; for an absent key write N/A"),
        (1e17, "General", "has been rounded"),
        (time(9, 30), "h:mm", "part of a date or a time"),
        (date(2030, 1, 2), "d-mmm", "part of a date or a time"),
        (date(1900, 2, 1), "yyyy-mm-dd", "is ambiguous"),
    ],
)
def test_a_cell_that_lost_its_text_is_named(workbook, value, style, cause):
    path = workbook([["a"], ["b", value]], lambda sheet: setattr(sheet["B2"], "number_format", style))
    with pytest.raises(InputError, match=f"book.xlsx, sheet mine, cell B2: .*{cause}"):
        read_sheets(path)


def test_an_edition_that_became_a_month_is_the_edition_again(workbook):
    path = workbook([[date(2025, 5, 1)]], lambda sheet: setattr(sheet["A1"], "number_format", "mmm-yy"))
    assert read_sheets(path)[0].rows == [["2025-05"]]


def test_lock_files_are_passed_over_in_a_folder_and_explained_when_named(write, tmp_path):
    write("b.csv", "x")
    lock = write("~$b.csv", b"\x05owner\0\0")
    assert [sheet.name for sheet in read_sheets(tmp_path)] == ["b"]
    with pytest.raises(InputError, match="is the lock file"):
        read_sheets(lock)


def test_what_is_no_workbook_is_refused(write, workbook, tmp_path):
    whole = workbook([["a"]]).read_bytes()
    with ZipFile(tmp_path / "other.xlsx", "w") as archive:
        archive.writestr("a.txt", "a")
    for path in (write("cut.xlsx", whole[:2000]), write("text.xlsx", "a,b"), tmp_path / "other.xlsx"):
        with pytest.raises(InputError, match=r"is not a readable \.xlsx workbook"):
            read_sheets(path)
    with pytest.raises(InputError, match=r"save it as \.xlsx or \.csv"):
        read_sheets(write("old.xls", "a"))


def test_limits_are_refused(workbook, monkeypatch):
    with pytest.raises(InputError, match="limit of 200,000 rows"):
        read_sheets(workbook([], lambda sheet: sheet.cell(1_000_000, 1, "far")))
    monkeypatch.setattr(xlsx, "MAX_UNPACKED_WORKBOOK_BYTES", 100)
    with pytest.raises(InputError, match="unpacks to more than"):
        read_sheets(workbook([["a"]]))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_workbook_saved_by_libreoffice_gives_its_formulas_values(workbook, tmp_path):
    path = workbook(
        [['="JT"&"B"', "=1+1", '=""', "=1=1", "=DATE(2030,6,28)", True, "two\nlines"]],
        lambda sheet: setattr(sheet["E1"], "number_format", "dd/mm/yy"),
    )
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved", path]
    subprocess.run(convert, check=True, capture_output=True)
    [sheet] = read_sheets(tmp_path / "saved" / path.name)
    assert sheet.rows == [["JTB", "2", "", "TRUE", "2030-06-28", "TRUE", "two\nlines"]]
