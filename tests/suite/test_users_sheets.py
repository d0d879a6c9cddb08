"""A sheet as a user keeps it: a template, some values, and whatever else people put beside them."""

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

from dsb_conformance.cases import suite
from dsb_conformance.tables.cases import read_cases, read_table
from dsb_conformance.tables.defaults import case_id, file_labels
from tests.support.trials import findings, reference, run_rows, table

SWAP, FORWARD, MULTI = (
    "Commodities.Swap.Swap",
    "Commodities.Forward.Non_Standard",
    "Other.Option.Non_Standard",
)
BARE = {"case": "", "rule": "", "source": ""}
TERM = "Rates.ReferenceRateTermValue"


def sent(case, key):
    return case.first.request("2025-05")["Attributes"][key]


def test_a_column_of_templates_is_enough(write):
    names = [f"Request.{SWAP}.InstRefDataReporting", f"{SWAP}.InstRefDataReporting", f"Request.{SWAP}.UPI"]
    cases = read_cases(write("mine.csv", "\n".join(["My swaps", "Template", *names])))
    assert [(case.info.id, case.info.template) for case in cases] == [
        ("mine-row-3", SWAP),
        ("mine-row-4", SWAP),
        ("mine-row-5", f"{SWAP}.UPI"),
    ]


@pytest.mark.parametrize("column", ["case", "rule", "source"])
def test_the_suites_own_rows_need_more(tmp_path, column):
    [problem] = read_table(table(tmp_path, {column: ""}), own=True).problems
    assert f"{column!r} is empty" in problem.cause


def test_ids_differ_between_files_of_one_name_in_either_order(write):
    paths = [write(name, f"template,Remarks\n{SWAP},x") for name in ("a/mine.csv", "b/mine.csv", "other.csv")]
    loaded = suite.load(tuple(paths))
    assert [case.info.id for case in loaded.cases if case.info.document in ("mine", "other")] == [
        "a-mine.csv-row-2",
        "b-mine.csv-row-2",
        "other-row-2",
    ]
    assert file_labels(paths[::-1]) == file_labels(paths)[::-1]
    assert loaded.notes == tuple(
        f"{p}, sheet {p.stem}, cell B1: the column 'Remarks' is ignored" for p in paths
    )


def test_ids_differ_between_sheets_in_any_script():
    ids = [case_id("my book", sheet, 2) for sheet in ("swaps", "先物", "金利")]
    assert ids[0] == "my_book-swaps-row-2"
    assert len(set(ids)) == 3
    assert "".join(ids).isascii()


@pytest.mark.parametrize(
    ("row", "rules"),
    [
        ({}, {"COM-V-01a"}),
        ({"template": MULTI}, {"OTH-V-GEN-01"}),
        ({"break": "PriceMultiplier = 0", "message": "greater"}, {"COM-V-11", "COM-V-11w"}),
        ({"break": "Colour = red", "message": "Colour"}, {"API-04"}),
        ({"second": "PriceMultiplier = 2", "relation": "different identifier"}, {"COM-N-07"}),
        ({"second": "PriceMultiplier = 2", "relation": "same parent"}, {"UPI-04"}),
        ({"calls": "create A; look up A"}, {"API-01"}),
        ({"code": "NRGY", "enum title": "Energy"}, {"API-08b"}),
    ],
)
def test_a_row_without_a_rule_gets_one(tmp_path, row, rules):
    [case] = read_cases(table(tmp_path, BARE | row))
    assert case.rules == rules


def test_each_expected_value_is_judged_under_the_rule_that_governs_it(tmp_path):
    wrong = [
        (SWAP, "Derived.ClassificationType = STA***", "COM-D-01", "failed"),
        (SWAP, "Derived.ClassificationType = *****P", "COM-D-09a", "failed"),
        (FORWARD, "Derived.FullName = x", "COM-D-10a", "failed"),
        (SWAP, "Derived.ShortName = x", "COM-D-11a", "failed"),
        (SWAP, "Attributes.SubProduct = COAL", "COM-N-06a", "failed"),
        (SWAP, "Attributes.NotionalCurrency = USD", "REC-01", "failed"),
        (MULTI, "Derived.ISODeliveryType = PHYS", "OTH-D-03a", "failed"),
        (f"{SWAP}.UPI", "Derived.ShortName = x", "UPI-06", "warned"),
    ]
    rows = [BARE | {"template": template, "expect": expect} for template, expect, *_ in wrong]
    found = findings(run_rows(tmp_path, reference(), *rows))
    assert [(finding.rule, finding.outcome) for finding in found] == [entry[2:] for entry in wrong]


def test_a_targets_fault_is_found_once_and_its_rule_selects_the_row(tmp_path):
    def alter(call, envelope):
        envelope.get("record", {}).get("Derived", {})["ShortName"] = "wrong"

    row = BARE | {"out:Derived.ShortName": "NA/Swap NRGY WTIO EUR 20350629"}
    [finding] = findings(run_rows(tmp_path, reference(alter=alter), row))
    assert (finding.rule, finding.outcome) == ("COM-D-11a", "failed")
    [case] = [case for case in suite.load((tmp_path / "mine.csv",)).cases if case.info.document == "mine"]
    assert "COM-D-11a" in case.rules


@pytest.mark.parametrize("name", ["Remarks", "Comment", "Notes", "Tested by", "Status", "Bemerkung", "備考"])
@pytest.mark.parametrize("text", ["01/02/2032", "#N/A"])
def test_a_column_of_remarks_is_ignored_whatever_it_holds(tmp_path, name, text):
    read = read_table(table(tmp_path, {name: text}))
    assert (len(read.cases), read.problems) == (1, [])
    assert read.notes == [f"{tmp_path / 'mine.csv'}, sheet mine, cell E1: the column {name!r} is ignored"]


@pytest.mark.parametrize(
    "name", ["mesage", "Expected CFI", "PriceMultiplier", "Expiry", "inn:ExpiryDate", "Derived.ShortName"]
)
def test_a_column_that_was_meant_to_count_is_not_ignored(tmp_path, name):
    [problem] = read_table(table(tmp_path, {name: "x"})).problems
    assert problem.place.endswith("cell E1")


@pytest.mark.parametrize(
    ("row", "cell", "cause"),
    [
        ({"in:PriceMultiplier": "1250.5 kg"}, "E2", "takes a number"),
        ({"in:PriceMultiplier": '"7"'}, "E2", "takes a number"),
        ({"in:PriceMultiplier": "1,250"}, "E2", "thousands separator"),
        ({"in:PriceMultiplier": "n/a", "template": FORWARD}, "E2", "a request that needs it"),
        ({"in:PriceMultiplier": "n/a", "out:Attributes.PriceMultiplier": "5"}, "E2", "expects 5 back"),
        ({"out:Attributes.PriceMultiplier": "n/a"}, "E2", "every ISIN record has one"),
        ({"out:Attributes.PriceMultiplier": "5 t"}, "E2", "takes a number"),
        ({"in:ExpiryDate": "2032-02-30"}, "E2", "a real date"),
        ({"in:ExpiryDate": "01/02/2032"}, "E2", "2032-01-02 or 2032-02-01"),
        ({"given": "ExpiryDate = N/A"}, "E2", "a request that needs it"),
        ({"in:ExpiryDate": "soon", "break": "Colour = red"}, "E2", "a real date"),
        ({"second": "PriceMultiplier = two", "relation": "same parent"}, "E2", "takes a number"),
        ({"second": "ExpiryDate = n/a", "relation": "same parent"}, "E2", "a request that needs it"),
        ({"swap": "ExpiryDate = tbd"}, "E2", "a real date"),
        ({f"in:{TERM}": "2.5", "template": MULTI}, "E2", "a whole number"),
        ({f"in:{TERM}": "N/A", "template": MULTI}, "E2", "a request that needs it"),
        ({"in:Equity.StrikePriceType": '{"StrikePrice": "x"}', "template": MULTI}, "E2", "or PNDG"),
    ],
)
def test_a_value_that_cannot_be_of_its_type_is_the_sheets_mistake(tmp_path, row, cell, cause):
    [problem] = read_table(table(tmp_path, row)).problems
    assert problem.place.endswith(f"cell {cell}")
    assert cause in problem.cause


def test_a_wrong_value_may_be_sent_on_purpose_and_an_optional_one_left_out(tmp_path):
    rows = {"break": "PriceMultiplier = 1250.5 kg"}, {"in:PriceMultiplier": "n/a"}
    assert [result.outcome for result in run_rows(tmp_path, reference(), *rows)] == ["passed", "passed"]
    [note] = read_table(tmp_path / "mine.csv").notes
    assert "cell F3: n/a is read as N/A" in note


def test_lines_take_numbers_and_dates_as_people_write_them(tmp_path):
    given = f"PriceMultiplier = 1.250,5\nExpiryDate = 28.06.2031\n{TERM} = 6.0"
    [case] = read_cases(table(tmp_path, {"template": MULTI, "given": given}))
    assert [repr(change.value) for change in case.first.changes] == ["1250.5", "'2031-06-28'", "6"]


@pytest.mark.parametrize(("epoch", "serial"), [(CALENDAR_WINDOWS_1900, 48277), (CALENDAR_MAC_1904, 46815)])
def test_a_workbook_with_a_cover_units_serial_dates_and_a_total(tmp_path, epoch, serial):
    book = Workbook()
    book.epoch = epoch
    book.active.append(["Our test plan"])
    page = book.create_sheet("swaps")
    for row in (
        ["template", "in:ExpiryDate", "in:PriceMultiplier"],
        [None, "YYYY-MM-DD", "kg"],
        [SWAP, serial, 48277],
        [SWAP, 20320304, 2],
        ["Total", None, "=SUM(C3:C4)"],
    ):
        page.append(row)
    book.save(tmp_path / "mine.xlsx")
    read = read_table(tmp_path / "mine.xlsx")
    assert [(c.info.id, sent(c, "ExpiryDate"), sent(c, "PriceMultiplier")) for c in read.sound_cases()] == [
        ("mine-swaps-row-3", "2032-03-04", 48277),
        ("mine-swaps-row-4", "2032-03-04", 2),
    ]
    assert [note.partition("mine.xlsx, ")[2] for note in read.notes] == [
        "sheet Sheet: skipped, as no row names a column such as template",
        "sheet swaps, row 2: skipped, as it looks like a row of units",
        f"sheet swaps, cell B3: numbers here are read as dates, so {serial} is 2032-03-04",
        "sheet swaps, row 5: skipped, as it looks like a total",
    ]


@pytest.mark.parametrize("row", [",Total Return,5", ",,5", ",Total Return,"])
def test_a_case_that_lacks_its_template_is_not_skipped(write, row):
    path = write("mine.csv", f"template,in:ReturnorPayoutTrigger,in:PriceMultiplier\n{row}\n{SWAP},,")
    [problem] = read_table(path).problems
    assert problem.place.endswith("cell A2")
    assert "total, units or other row" in problem.cause


def test_a_number_cut_at_its_comma_is_named(write):
    header = "template,in:PriceMultiplier,_remarks\n"
    [problem] = read_table(write("a.csv", f"{header}{SWAP},1,250.5,checked")).problems
    [note] = read_table(write("b.csv", f"{header}{SWAP},1,250.5,")).notes
    assert all("if 1,250.5 is one number, put it in quotes" in told for told in (problem.cause, note))


def test_a_decimal_point_among_decimal_commas_stays_one_with_a_note(tmp_path):
    read = read_table(table(tmp_path, {"in:PriceMultiplier": "1.250"}, {"in:PriceMultiplier": "1,5"}))
    assert [sent(case, "PriceMultiplier") for case in read.cases] == [1.25, 1.5]
    assert "cell E2: 1.250 is read with a decimal point" in read.notes[0]
