from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.errors import InputError
from dsb_conformance.tables.case import Recipe
from dsb_conformance.tables.cases import problems, read_cases
from dsb_conformance.tables.cells import ABSENT, changes_between, read_value, same, write_value
from dsb_conformance.tables.paths import read_changes
from tests.support.trials import table


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("EUR", "EUR"),
        ("NA", "NA"),
        ("N/A", ABSENT),
        ("n/a", ABSENT),
        ('"N/A"', "N/A"),
        ("TRUE", "TRUE"),
        ("false", False),
        ("7", 7),
        ('"7"', "7"),
        ("007", "007"),
        ("1.23456789012345678", Decimal("1.23456789012345678")),
        ('""', ""),
        ("[]", []),
        ("[OTHER; OTHER]", ["OTHER", "OTHER"]),
        ('["A; B"; C, D]', ["A; B", "C, D"]),
        ('["A", "B"]', ["A", "B"]),
        ('{"Basket": {}}', {"Basket": {}}),
    ],
)
def test_a_cell_means(text, value):
    assert read_value(text) == value
    assert type(read_value(text)) is type(value)


scalars = st.none() | st.booleans() | st.integers(-(10**17), 10**17) | st.text(max_size=12)


@given(scalars | st.lists(scalars, max_size=4) | st.dictionaries(st.text(max_size=3), scalars, max_size=2))
def test_a_written_value_reads_back(value):
    assert same(read_value(write_value(value)), value)


@pytest.mark.parametrize(
    "other", [name for name in sorted(offers.offered(())) if name.endswith("Non_Standard")]
)
def test_written_changes_turn_a_fixture_into_the_request(other):
    start, wanted = "Commodities.Swap.Multi_Exotic_Swap", fixtures.request(other, "2025-05")
    lines = changes_between(fixtures.request(start, "2025-05"), wanted)
    assert Recipe(start, read_changes(lines)).request("2025-05") == wanted


@pytest.mark.parametrize(
    ("template", "cell", "sent"),
    [
        ("Commodities.Swap.Swap", "MCEX", {"MCEX": {}}),
        ("Commodities.Swap.Swap", "NRGY>COAL", {"NRGY": {"COAL": {}}}),
        ("Commodities.Swap.Swap", "AGRI > GROS > FWHT", {"AGRI": {"GROS": {"AdditionalSubProduct": "FWHT"}}}),
        ("Commodities.Swap.Swap", '"MCEX"', "MCEX"),
        ("Commodities.Swap.Multi_Exotic_Swap", "MCEX", "MCEX"),
    ],
)
def test_a_product_takes_the_shape_of_its_template(tmp_path, template, cell, sent):
    [case] = read_cases(table(tmp_path, {"template": template, "in:BaseProduct": cell}))
    assert case.first.request("2025-05")["Attributes"]["BaseProduct"] == sent


def test_a_header_may_have_a_title_above_it_and_any_case_spacing_and_order(tmp_path):
    path = tmp_path / "mine.csv"
    path.write_text(
        "My cases\n\n Template ,OUT: derived.short name,CASE,Source,In:notional currency,Rule\n"
        "commodities.swap.swap,NA, one ,me,USD,com-d-11a\n,,,,,\n"
    )
    [case] = read_cases(path)
    assert (case.info.id, case.info.rule, case.info.place.row) == ("one", "COM-D-11a", 4)
    assert case.first.request("2025-05")["Attributes"]["NotionalCurrency"] == "USD"
    assert case.expectations == ((("Derived", "ShortName"), "COM-D-11a", ("NA",)),)


def test_cells_that_a_spreadsheet_program_has_turned_into_other_types_mean_the_same(tmp_path):
    row = {
        "template": "Other.Option.Non_Standard",
        "editions": "2025-05-01",
        "in:Rates.TermofContract.ExpiryDateAdjusted": "FALSE",
        "out:Derived.CommodityDerivativeIndicator": "true",
    }
    [case] = read_cases(table(tmp_path, row))
    rates = case.first.request("2025-05")["Attributes"]["UnderlyingAssetClass"]["Rates"]
    assert case.editions == ("2025-05",)
    assert case.expectations[0].readings == ("TRUE",)
    assert rates["TermofContract"]["ExpiryDateAdjusted"] is False


@pytest.mark.parametrize(
    ("row", "cell", "cause"),
    [
        ({"titel": "x"}, "E1", "did you mean 'title'"),
        ({"in:NotionalCurency": "EUR"}, "E1", "did you mean 'NotionalCurrency'"),
        ({"out:ShortName": "x"}, "E1", "unknown section"),
        ({"Currency": "x"}, "E1", "in:KEY"),
        ({"Rule ": "x"}, "E1", "stands twice"),
        ({"": "x"}, "E2", "no name"),
        ({"case": "a b"}, "A2", "no case id"),
        ({"rule": "COM-D-99"}, "B2", "unknown rule"),
        ({"template": ""}, "D2", "is empty"),
        ({"template": "Commodities.Swap.Swop"}, "D2", "did you mean 'Commodities.Swap.Swap'"),
        ({"editions": "2024-01"}, "E2", "unknown edition"),
        ({"rule": "ED-01", "editions": "2026-07"}, "E2", "holds only for 2025-04"),
        ({"given": "NotionalCurrency EUR"}, "E2", "PATH = value"),
        ({"given": "NotionalCurrency ="}, "E2", "a value is missing"),
        ({"in:Underlying.ReferenceRate": "[A; B"}, "E2", "closing bracket"),
        ({"in:BaseProduct": "A > B > C > D"}, "E2", "no product path"),
        ({"in:BaseProduct": '{"A":'}, "E2", "not valid JSON"),
        ({"in:ExpiryDate": "2032"}, "E2", "a number, not a date"),
        ({"given": "PriceMultiplier = 1,250"}, "E2", "write 1250, or 1.2500"),
        ({"blocks": "Rates"}, "E2", "has no blocks"),
        ({"break": "Nothing = N/A"}, "E2", "as it is"),
        ({"break": "", "message": "Error"}, "E2", "'break' is empty"),
        ({"break": "Colour = red", "relation": "same record"}, "F2", "not both"),
        ({"relation": "equal"}, "E2", "use one of same record"),
    ],
)
def test_a_mistake_is_reported_with_file_sheet_and_cell(tmp_path, row, cell, cause):
    path = table(tmp_path, row)
    with pytest.raises(InputError) as raised:
        read_cases(path)
    assert raised.value.place == f"{path}, sheet mine, cell {cell}"
    assert cause in raised.value.cause


def test_a_check_lists_every_mistake_and_a_repeated_id(tmp_path):
    path = table(tmp_path, {"rule": "none"}, {"case": "twice"}, {"case": "twice"})
    assert [error.place[-2:] for error in problems(path)] == ["B2", "A4"]


def test_a_table_of_a_newer_format_is_refused(tmp_path):
    path = table(tmp_path, {})
    rows = path.read_text()
    path.write_text("Format = 1\n" + rows)
    assert len(read_cases(path)) == 1
    path.write_text("Format = 2\n" + rows)
    assert [str(error) for error in problems(path)] == [
        f"{path}, sheet mine, cell A1: this release reads format 1, not 2"
    ]
