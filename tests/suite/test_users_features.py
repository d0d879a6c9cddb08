"""--features: a user's own Gherkin, in the suite's steps."""

import pytest

from dsb_conformance import InputError
from dsb_conformance.cases import suite
from dsb_conformance.cases.row_parts import parts_of
from dsb_conformance.options import Options
from dsb_conformance.planning import users_cases
from dsb_conformance.steps import values
from tests.support import trials

BASKET = """
  @rule:COM-D-05
  Scenario: A forward on two rates is a basket
    Given a Commodities.Forward.Non_Standard request with
      | BaseProduct              | METL > PRME > GOLD       |
      | Underlying.ReferenceRate | [GOLD-COMEX; BARLEY-ICE] |
    When it is submitted
    Then the CFI is JTBXFC
"""
COUNTS = """
    Given a Commodities.Forward.Non_Standard request with <rates> rates, <indices> indices and <props> proprietary indices
    When it is submitted
    Then the third letter of the CFI is <letter>
"""  # noqa: E501
SWAP = "Given a Commodities.Swap.Swap request"


def feature(folder, text, encoding="utf-8"):
    path = folder / "mine.feature"
    path.write_text(f"Feature: Zürich\n{text}\n", encoding=encoding)
    return path


def run(path, fault=None, **options):
    target = trials.reference(fault=fault)
    return trials.run(target, features=(path,), only=("mine",), **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_scenario_passes_on_the_reference_and_fails_on_a_fault(tmp_path, encoding):
    path = feature(tmp_path, BASKET.replace("\n", "\r\n"), encoding)
    [right], [wrong] = run(path), run(path, "basket-forward-keeps-letter")
    assert (right.case.id, right.outcome) == ("mine-a-forward-on-two-rates-is-a-basket", "passed")
    assert (wrong.findings[0].rule, wrong.findings[0].expected) == ("COM-D-05", "JTBXFC")


def test_each_example_of_an_outline_is_a_case_at_its_own_line(tmp_path):
    examples = "Examples:\n|rates|indices|props|letter|\n|2|0|0|B|\n# a remark\n|0|1|0|B|"
    results = run(feature(tmp_path, f"Scenario Outline: Counts{COUNTS}{examples}"))
    assert [(r.case.id, r.case.place.row, r.outcome) for r in results] == [
        ("mine-counts-1", 8, "passed"),
        ("mine-counts-2", 10, "failed"),
    ]


def test_the_columns_of_a_users_sheet_are_placeholders(tmp_path):
    sheet = tmp_path / "mixes.csv"
    sheet.write_text("My mixes\nRates,indices,props,letter,remark\n2,0,0,B,x\n0,1,0,I\n0,0,1,B\n")
    results = run(feature(tmp_path, f"@table:mixes\nScenario: Counts{COUNTS}"), tables=(sheet,))
    assert [(r.case.place.row, r.outcome) for r in results] == [(3, "passed"), (4, "passed"), (5, "failed")]


def test_the_counts_step_takes_the_grid_of_appendix_3(tmp_path):
    path = feature(tmp_path, f"@table:DSB-1609/underlier-counts\nScenario: Every mix{COUNTS}")
    assert [result.outcome for result in run(path)] == ["passed"] * 78
    assert "failed" in {result.outcome for result in run(path, "basket-forward-keeps-letter")}


def test_a_scenario_may_take_the_rows_of_the_suites_sheet(tmp_path):
    steps = "Given a <template> request with <inputs>\nWhen it is submitted\nThen the short name is NA"
    results = run(feature(tmp_path, f"@table:DSB-1609/example\nScenario: Mine\n{steps}"))
    assert results and {result.outcome for result in results} == {"failed"}


@pytest.mark.parametrize(
    "steps",
    [
        f"{SWAP} with PriceMultiplier = 0\nWhen it is submitted\nThen it is refused",
        f"{SWAP}\nWhen it is submitted with PriceMultiplier = true\nThen it is refused",
    ],
)
def test_a_refusal_counts_only_with_its_valid_twin(tmp_path, steps):
    def refuse(call, envelope):
        if b"Commodities" in call.body and b"WTIO" in call.body and envelope.pop("record", None):
            envelope.update(responseCode=400, message="No")

    path = feature(tmp_path, f"Scenario: Zero\n{steps}")
    assert [result.outcome for result in run(path)] == ["passed"]
    results = trials.run(trials.reference(alter=refuse), features=(path,), only=("mine",))
    assert "failed" in {result.outcome for result in results}


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        (f"Scenario: A\n{SWAP}\nWhen it is posted\nThen it is accepted", 4, "unknown step"),
        (f"Scenario: A\n{SWAP}\nThen it is submitted", 4, "it is a When step"),
        (f"Scenario: A\n{SWAP}\nWhen it is submitted", 2, "no Then step"),
        (f"Scenario: A\n{SWAP}\nThen it is accepted", 4, "When it is submitted"),
        ("Scenario: A\nWhen it is submitted\nThen it is accepted", 3, "Given a"),
        (f"Scenario: A\n{SWAP} with Expiry = 1\nWhen it is submitted\nThen it is accepted", 3, "ExpiryDate"),
        (f"Scenario: A\n{SWAP} with PriceMultiplier = 5 kg\nThen it is accepted", 3, "takes a number"),
        (f"Scenario: A\n{SWAP} with\n|a|b|c|\nThen it is accepted", 3, "two columns"),
        (f"Scenario: A\n{SWAP}\nWhen it is submitted\nThen it is refused", 5, "make it wrong"),
        ("Scenario: A\nGiven a Commodities.Swap.Swop request\nThen it is accepted", 2, "did you mean"),
        (f"@rule:COM-D-55\nScenario: A\n{SWAP}\nThen it is accepted", 3, "unknown rule"),
        (f"@table:nothing\nScenario: A{COUNTS}", 3, "no rows in the table"),
        (f"Scenario Outline: A{COUNTS}Examples:\n|rates|indices|props|leter|\n|1|1|1|B|", 5, "<letter>"),
        (f"Scenario: A\n{SWAP}\nWhen it is submitted\nThen it is rejected", 5, "a known step is"),
        (f"Scenario: A\n{SWAP}\nWhen it is submitted\nThen the CFI is STJ", 5, "no CFI"),
        (f"Scenario: A\n{SWAP} with NotionalCurrency = <ccy>\nThen it is accepted", 3, "<ccy>"),
        (
            f"Scenario: A\n{SWAP} with DeliveryType = CASH and PriceMultiplier = 2\nThen it is accepted",
            3,
            "semi",
        ),
        (f"Scenario: A\n{SWAP} with blocks = Rates\nThen it is accepted", 3, "has no blocks"),
        (f"@editon:2025-05\nScenario: A\n{SWAP}\nThen it is accepted", 3, "did you mean 'edition'"),
        ("Scenario: A\nThen in every example, they give the same record", 2, "does not fit"),
        (BASKET * 2, 12, "another scenario has this name"),
        (f"Scenario: A\n{SWAP}\nnonsense", 4, ""),
    ],
)
def test_a_mistake_is_the_users_and_names_its_line(tmp_path, text, place, cause):
    with pytest.raises(InputError, match=rf"mine\.feature, line {place}\b.*{cause}"):
        users_cases.check(suite.load((), (feature(tmp_path, text),)).cases, Options())


def test_a_doubtful_case_gets_a_note_before_the_run(tmp_path):
    path = feature(
        tmp_path,
        f"Scenario: A\n{SWAP} with DeliveryType = CASSH\nWhen it is submitted\nThen it is accepted\n"
        f"Scenario: B\n{SWAP}\nWhen it is submitted with PriceMultiplyer = 0\nThen it is refused{BASKET}",
    )
    notes = users_cases.check(suite.load((), (path,)).cases, Options(url="http://127.0.0.1:1/api"))
    assert len(notes) == 2
    assert "line 2: the reference differs too" in notes[0]
    assert "did you mean 'PriceMultiplier'" in notes[1]


def test_the_steps_say_just_what_the_row_says():
    for case in suite.load().cases:
        if row := case.row:
            parts = parts_of(row, case.value_rule)
            inputs = values.changes(parts["inputs"], None, checked=True)
            fault = values.changes(parts["fault"], None, checked=False)
            assert repr(inputs + fault) == repr((row.faulty or row.first).changes)
            assert values.expectations(parts["outputs"], None, case.value_rule) == list(row.expectations)
