"""The forms of a sheet besides one case a row: grids, and cases that take a row for each key."""

import openpyxl
import pytest

from dsb_conformance.tables.cases import read_cases, read_table
from tests.support.trials import findings, reference, run, table

FORWARD = "Commodities.Forward.Non_Standard"
GRID = f"""Our forwards
,in:DeliveryType,CASH,PHYS
template,in:BaseProduct,out:Derived.ClassificationType,,note
{FORWARD},NRGY > COAL,JTJXFC,JTJXFP,coal
{FORWARD},MCEX,,JTMXFP
"""
KEYS = f"""case,template,key,in:key,out:key,key rule,break:key
one,{FORWARD},Underlying.ReferenceRate,[GOLD-COMEX; BARLEY-ICE],[BARLEY-ICE; GOLD-COMEX],COM-N-01
,,Derived.ClassificationType,,JTB***
two,{FORWARD},ExpiryDate,28.06.2031,,,28.06.2031
"""


def attributes(recipe):
    return recipe.request("2025-05")["Attributes"]


def summary(cases):
    return [(attributes(c.first)["DeliveryType"], c.expectations[0].readings[0]) for c in cases]


def outcomes(path):
    return [result.outcome for result in run(reference(), tables=(path,), only=("mine",))]


def test_each_filled_cell_is_a_case_of_its_row_and_column(write):
    cases = read_cases(write("mine.csv", GRID))
    assert [case.info.id for case in cases] == ["mine-cell-C4", "mine-cell-D4", "mine-cell-D5"]
    assert summary(cases) == [("CASH", "JTJXFC"), ("PHYS", "JTJXFP"), ("PHYS", "JTMXFP")]
    assert cases[1].cells == {
        "template": FORWARD,
        "in:BaseProduct": "NRGY > COAL",
        "in:DeliveryType": "PHYS",
        "out:Derived.ClassificationType": "JTJXFP",
        "note": "coal",
    }


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (",in:DeliveryType,", "in:DeliveryType,,"),
        ("\n", "\n\n"),
        (",", ";"),
        (",", " , "),
        ("Our forwards\n", ""),
    ],
)
def test_a_grid_may_be_laid_out_loosely(write, old, new):
    loose = read_cases(write("loose.csv", GRID.replace(old, new)))
    assert summary(loose) == summary(read_cases(write("mine.csv", GRID)))


@pytest.mark.parametrize("between", ["  ", "a caption"])
def test_no_line_is_lost_above_a_gap(write, between):
    grid = GRID.replace("PHYS\n", f"PHYS\n{between}\n,title,one,two\n")
    assert summary(read_cases(write("gap.csv", grid))) == summary(read_cases(write("mine.csv", GRID)))


def test_a_workbook_may_merge_its_headings_and_axes(write, tmp_path):
    book = openpyxl.Workbook()
    for line in GRID.splitlines():
        book.active.append([text or None for text in line.split(",")])
    for cells in ("A1:E1", "C3:D3", "A4:A5"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "mine.xlsx")
    assert summary(read_cases(tmp_path / "mine.xlsx")) == summary(read_cases(write("mine.csv", GRID)))


def test_a_failure_names_its_cell(write):
    results = run(reference(), tables=(write("mine.csv", GRID.replace("JTJXFP", "JTKXFP")),), only=("mine",))
    assert [str(result.case.place)[-7:] for result in results if result.findings] == ["cell D4"]
    assert [(each.expected, each.actual) for each in findings(results)] == [("JTKXFP", "JTJXFP")]


def test_labels_make_ids_and_values_and_a_sheet_holds_several_grids(write):
    second = f"""
Options
,<how>,cash,physical
,in:DeliveryType,CASH,PHYS
,out:Derived.UnderlyingAssetType,<type>,
<type>,in:BaseProduct,out:Derived.ClassificationType,,case,template
Energy,NRGY > COAL,HTJAVC,HTJAVP,<type>-<how>,{FORWARD.replace("Forward", "Option")}
"""
    path = write("mine.csv", GRID + second)
    *_, cash, physical = read_cases(path)
    assert (cash.info.id, physical.info.id, cash.cells["how"]) == ("Energy-cash", "Energy-physical", "cash")
    assert [one.readings for one in cash.expectations] == [("Energy",), ("HTJAVC",)]
    assert outcomes(path) == ["passed"] * 5


def test_a_cell_may_say_accepted_or_refused(write):
    grid = f",in:PriceMultiplier,1,0\ntemplate,in:BaseProduct,expect\n{FORWARD},MCEX,Accepted,refused\n"
    accepted, refused = read_cases(path := write("mine.csv", grid))
    assert (accepted.kind, accepted.expectations, refused.first.changes) == ("accepted", (), ())
    assert attributes(refused.faulty)["PriceMultiplier"] == 0
    assert outcomes(path) == ["passed", "passed"]


@pytest.mark.parametrize(
    ("sheet", "old", "new", "cell", "cause"),
    [
        (GRID, "in:DeliveryType", "in:DeliveryTyp", "B2", "did you mean 'DeliveryType'"),
        (GRID, "in:DeliveryType", "DeliveryType", "B2", "in:KEY"),
        (GRID, "in:DeliveryType", "in:BaseProduct", "B3", "stands twice"),
        (GRID, "Our forwards", ",,cash,physical", "B1", "give this line of the grid a heading"),
        (GRID, "CASH,PHYS", "CASH,", "D2", "nothing stands above"),
        (GRID, "out:Derived.ClassificationType", "Remarks", "C3", "what the grid's cells hold"),
        (GRID, "in:DeliveryType,CASH,PHYS", "in:PriceMultiplier,1,two", "D2", "takes a number"),
        (GRID, "NRGY > COAL", "NRGY >", "B4", "no product path"),
        (GRID, "JTMXFP", "#REF!", "D5", "#REF!"),
        (GRID, "note", "case", "E4", "make it of labels"),
        (GRID, "Our forwards", ",<how>,a,b\n,doc cell,x,y\n,rule,<hwo>,", "C3", "did you mean '<how>'"),
        (GRID, "JTMXFP\n", "JTMXFP\n" + GRID.partition("\n")[2], "C7", "leave an empty row"),
        (KEYS, "Derived.ClassificationType", "Derived.Classification", "C3", "did you mean"),
        (KEYS, "COM-N-01", "COM-N-1", "F2", "unknown rule"),
        (KEYS, "JTB***", "", "C3", "has no value"),
        (KEYS, "Derived.ClassificationType,,JTB***", "Underlying.ReferenceRate,[A]", "C3", "already"),
        (KEYS, "ExpiryDate,28.06.2031", "ExpiryDate,soon", "D4", "a real date"),
    ],
)
def test_a_mistake_is_named_once_by_its_cell(write, sheet, old, new, cell, cause):
    [problem] = read_table(write("mine.csv", sheet.replace(old, new))).problems
    assert problem.place.endswith(f"cell {cell}")
    assert cause in problem.cause


def test_lines_above_a_plain_table_do_not_make_it_a_grid(write):
    [case] = read_cases(
        write("mine.csv", f"source,our desk,May,2031\ncase,rule,,template\na,COM-D-04,,{FORWARD}")
    )
    assert (case.info.id, case.info.place.column) == ("a", "")


def test_a_case_may_take_a_row_for_each_key_and_its_fault_is_sent_as_typed(write):
    one, two = read_cases(path := write("mine.csv", KEYS))
    assert [(".".join(each.path), each.rule) for each in one.expectations] == [
        ("Attributes.Underlying.ReferenceRate", "COM-N-01"),
        ("Derived.ClassificationType", ""),
    ]
    assert [attributes(each)["ExpiryDate"] for each in (two.first, two.faulty)] == [
        "2031-06-28",
        "28.06.2031",
    ]
    assert outcomes(path) == ["passed", "passed"]


def test_a_second_request_and_a_swap_take_columns_too(tmp_path):
    pair = {"second:PriceMultiplier": "2", "relation": "same parent"}
    swaption = {"swap template": "Commodities.Swap.Basis_Swap", "swap:DeliveryType": "PHYS"}
    one, two = read_cases(table(tmp_path, pair, swaption))
    assert attributes(one.second)["PriceMultiplier"] == 2
    assert (two.referents["swap"].template, attributes(two.referents["swap"])["DeliveryType"]) == (
        swaption["swap template"],
        "PHYS",
    )


def test_a_case_may_start_from_an_earlier_one_of_its_template(tmp_path):
    first = {"in:DeliveryType": "PHYS", "in:PriceMultiplier": "2"}
    second = {"starts from": "mine-1", "in:PriceMultiplier": "3"}
    read = read_table(
        table(tmp_path, first, second, second | {"template": FORWARD}, {"starts from": "mine-9"})
    )
    assert [attributes(read.cases[1].first)[name[3:]] for name in first] == ["PHYS", 3]
    assert [problem.place[-2:] for problem in read.problems] == ["G4", "G5"]
    assert "of another template" in read.problems[0].cause


def test_a_line_may_have_the_value_swap_and_the_cells_may_be_a_label(write):
    grid = f"""title,swap,forward
template,Commodities.Swap.Swap,{FORWARD}
in:BaseProduct,<letter>,,out:Derived.ClassificationType
MCEX,Q,M,*T<letter>***
"""
    cases = read_cases(write("mine.csv", grid))
    assert [case.expectations[0].readings for case in cases] == [("*TQ***",), ("*TM***",)]
