import openpyxl
from msgspec.structs import replace

from dsb_conformance.model.results import Place
from dsb_conformance.reports import write_reports
from dsb_conformance.tables.workbook import GREEN, RED, StyledSheet, write_workbook
from tests.support.runs import case, hostile_run, judged, mixed_run, run_of

TABLE = "appendix_tables/DSB-1609.xlsx"


def written(run, folder):
    write_reports(*judged(run), folder)
    return openpyxl.load_workbook(folder / "results.xlsx")


def test_each_row_has_its_outcome_and_actual_value_beside_it(tmp_path):
    rows = [["COM-D-05", name, "JTBXFC"] for name in ("passes", "fails", "waived", "warns", "older")]
    sheet = StyledSheet(
        "underlier-counts", "A title", ["Rule", "Case", "out:Derived.ClassificationType"], rows
    )
    write_workbook(tmp_path / "table.xlsx", [sheet])
    run = replace(mixed_run(), table_files={TABLE: str(tmp_path / "table.xlsx")})
    for result in run.results:
        result.actual["reply"] = "accepted"
    book = written(run, tmp_path)
    assert book["1609 underlier-counts"]["C3"].value == "accepted"
    assert book.sheetnames == ["Summary", "Causes", "Rules", "Scenarios", "1609 underlier-counts"]
    page = book["1609 underlier-counts"]
    assert [cell.value for cell in page[2]] == ["case", "outcome", "actual", "why", "Rule", sheet.header[2]]
    why = "COM-D-05 Derived.ClassificationType: expected JTBXFC, got JTIXFC (letter 3: Basket, not Index)"
    assert [cell.value for cell in page[4]] == ["fails", "failed", "JTIXFC", why, "COM-D-05", "JTBXFC"]
    assert [page[cell].fill.fgColor.rgb[2:] for cell in ("B3", "B4")] == [GREEN, RED]
    assert page["B7"].value == "not in this edition"
    assert [row[:2] for row in book["Scenarios"].values][2:] == [("creates", "left out")]
    assert book["Summary"]["B3"].value == "does-not-conform"
    assert list(book["Summary"].values)[-1] == (page.title, "2 failed, 1 warned, 1 passed")


def test_rows_without_a_case_column_get_their_outcome_by_their_number(tmp_path):
    swap = "Commodities.Swap.Swap"
    rows = [[swap, "01/02/2032"], ["", ""], [swap, "older"], [swap, "x"], ["Total", ""]]
    write_workbook(tmp_path / "table.xlsx", [StyledSheet("mine", "A title", ["template", "Remarks"], rows)])
    results = [
        replace(result, case=replace(result.case, place=Place(TABLE, "mine", row)))
        for result, row in zip(mixed_run().results, (3, 6), strict=False)
    ]
    run = run_of(*results, table_files={TABLE: str(tmp_path / "table.xlsx")})
    assert [(row[0], row[1], row[5]) for row in written(run, tmp_path)["1609 mine"].values][2:] == [
        ("passes", "passed", "01/02/2032"),
        (None, None, None),
        (None, "not in this edition", "older"),
        ("fails", "failed", "x"),
        (None, "not a case", None),
    ]


def test_the_cases_of_a_table_that_has_gone_are_still_listed(tmp_path):
    run = replace(mixed_run(), table_files={TABLE: str(tmp_path / "gone.xlsx")})
    listed = [row[0] for row in written(run, tmp_path)["Scenarios"].values][2:]
    assert listed == [result.case.id for result in run.results]


def test_a_table_from_which_nothing_was_selected_is_left_out(tmp_path):
    write_workbook(
        tmp_path / "table.xlsx", [StyledSheet("underlier-counts", "", ["case", "rule"], [["a", "R"]])]
    )
    run = run_of(case("a", left_out="selection"), table_files={TABLE: str(tmp_path / "table.xlsx")})
    book = written(run, tmp_path)
    assert (book.sheetnames[-1], book["Scenarios"].max_row) == ("Scenarios", 2)


def test_a_targets_text_is_never_a_formula(tmp_path):
    book = written(hostile_run(), tmp_path)
    assert book["Scenarios"]["C3"].value.startswith("=1+1 <script>")
    assert {cell.data_type for page in book for row in page for cell in row if cell.value} == {"s"}


def test_a_grids_cells_keep_their_place_and_take_the_colour_of_their_outcome(tmp_path, write):
    grid = ",in:DeliveryType,CASH,PHYS\ntemplate,rule,out:Derived.ClassificationType\nx,y,JTBXFP,JTBXFC\n"
    results = [
        replace(result, case=replace(result.case, place=Place(TABLE, "grid", 3, column)))
        for result, column in zip(mixed_run().results, "CD", strict=False)
    ]
    page = written(run_of(*results, table_files={TABLE: str(write("grid.csv", grid))}), tmp_path)["1609 grid"]
    assert [(cell.value, cell.fill.fgColor.rgb[2:]) for cell in page[3][2:]] == [
        ("JTBXFP", GREEN),
        ("JTBXFC\nfailed: got JTIXFC", RED),
    ]
    assert page["A6"].value.startswith("D3 (fails): COM-D-05 Derived.ClassificationType: expected JTBXFC")


def test_each_key_has_its_actual_value_beside_the_expected_one(tmp_path, write):
    keys = "case,rule,key,out:key\nfails,x,Derived.ClassificationType,JTBXFC\n,,Rates.NotionalCurrency,EUR\n"
    [result] = [each for each in mixed_run().results if each.case.id == "fails"]
    result.actual["Attributes.UnderlyingAssetClass.Rates.NotionalCurrency"] = "EUR"
    run = run_of(result, table_files={TABLE: str(write("underlier-counts.csv", keys))})
    page = written(run, tmp_path)["1609 underlier-counts"]
    assert [(row[3].value, row[4].value, row[4].fill.fgColor.rgb[2:]) for row in page[3:4]] == [
        ("JTBXFC", "JTIXFC", RED),
        ("EUR", "EUR", GREEN),
    ]
