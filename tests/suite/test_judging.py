"""How replies become outcomes: standings, twins, wording, and which rule is named."""

import pytest

from tests.support import miniatures
from tests.support.trials import Altered, findings, reference, run, run_rows

FORWARD = "Commodities.Forward.Non_Standard"
TWO_LEGS = {
    "template": "Commodities.Swap.Non_Standard",
    "rule": "COM-D-06",
    "given": "BaseProduct = AGRI > DIRY\nOtherBaseProduct = NRGY > COAL",
    "out:Derived.ClassificationType": "STQ*** || STA***",
}


def letter(position, new, asset_type=None):
    def alter(call, envelope):
        if derived := envelope.get("record", {}).get("Derived"):
            old = derived["ClassificationType"]
            derived["ClassificationType"] = old[: position - 1] + new + old[position:]
            derived["UnderlyingAssetType"] = asset_type or derived["UnderlyingAssetType"]
            derived.pop("CFI", None)

    return alter


def outcomes(results):
    return {(finding.rule, finding.outcome) for finding in findings(results)}


def test_a_target_that_refuses_everything_passes_no_row():
    def refuse(call, envelope):
        envelope.clear()
        envelope.update(responseCode=400, message="no")

    results = run(reference(alter=refuse), only=("Commodities.Swap.Swap", "Other.Swap.*"))
    rows = [result for result in results if result.case.place.sheet]
    assert len(rows) > 100
    assert findings(results, "failed")
    assert [result.case.id for result in rows if result.outcome == "passed"] == []


def test_a_201_fails_with_the_status_that_was_wanted():
    target = reference(alter=lambda call, envelope: envelope.update(responseCode=201))
    [finding] = findings(run(target, only=("com-swap-on-gas",)), "failed")
    assert finding.actual == "201, but only 200 counts as accepted"


def test_a_refusal_must_be_a_400(tmp_path):
    def unprocessable(call, envelope):
        if envelope["responseCode"] == 400:
            envelope["responseCode"] = 422

    row = {"rule": "COM-V-01a", "break": "DeliveryType = N/A"}
    assert outcomes(run_rows(tmp_path, reference(alter=unprocessable), row)) == {("COM-V-01a", "failed")}


@pytest.mark.parametrize(
    ("alter", "strict", "outcome"),
    [
        (letter(3, "A", "Agriculture"), False, "warned"),
        (letter(3, "A", "Agriculture"), True, "failed"),
        (letter(3, "K", "Metals"), False, "failed"),
    ],
)
def test_a_disputed_rule_warns_for_the_other_reading_and_fails_a_third(tmp_path, alter, strict, outcome):
    assert outcomes(run_rows(tmp_path, reference(alter=alter), TWO_LEGS, strict=strict)) == {
        ("COM-D-06", outcome)
    }


@pytest.mark.parametrize(("strict", "outcome"), [(False, "warned"), (True, "failed")])
def test_an_inferred_rule_warns_unless_strict(tmp_path, strict, outcome):
    row = {"rule": "REC-03", "out:TemplateVersion": "V9"}
    assert outcomes(run_rows(tmp_path, reference(), row, strict=strict)) == {("REC-03", outcome)}


def test_a_wrong_letter_is_held_against_the_rule_of_that_letter(tmp_path):
    row = {
        "template": FORWARD,
        "rule": "COM-D-05",
        "given": "Underlying.ReferenceRate = [BARLEY-ICE; GOLD-COMEX]\nDeliveryType = CASH\n"
        "ReturnorPayoutTrigger = Forward price of underlying instrument",
        "out:Derived.ClassificationType": "JTBXFC",
    }
    [asset] = findings(run_rows(tmp_path, reference(alter=letter(3, "I")), row))
    assert (asset.rule, asset.expected, asset.actual) == ("COM-D-05", "JTBXFC", "JTIXFC")
    assert asset.hint == "letter 3: Basket, not Index"
    assert outcomes(run_rows(tmp_path, reference(alter=letter(6, "P")), row)) == {("COM-D-09a", "failed")}


def test_only_the_wording_of_a_published_error_binds():
    def reword(call, envelope):
        if envelope["responseCode"] == 400:
            envelope["message"] = "in our own words"

    results = run(reference(alter=reword), only=("COM-V-06", "COM-V-10"))
    assert outcomes(results) == {("COM-V-06w", "failed"), ("COM-V-10w", "warned")}


def test_cases_chosen_by_rule_are_not_held_against_other_rules():
    assert outcomes(run(reference(alter=letter(6, "Z")), only=("COM-N-01",))) == set()
    assert ("COM-D-09a", "failed") in outcomes(run(reference(alter=letter(6, "Z")), only=(FORWARD,)))


def test_a_wrong_value_in_a_shared_twin_fails_one_refusal(tmp_path):
    rows = [{"rule": "COM-V-01a", "break": f"{key} = N/A"} for key in ("DeliveryType", "ExpiryDate")]
    results = run_rows(tmp_path, reference(alter=letter(6, "Z")), *rows)
    assert [result.outcome for result in results] == ["failed", "passed"]


def test_read_only_cases_never_create_and_say_what_they_left_out():
    target = reference()
    results = run(target, read_only=True)
    assert [call for call, _ in target.exchanges if call.creates] == []
    assert findings(results) == []
    assert {result.left_out.kind for result in results if result.left_out} == {"read-only", "setting"}


@pytest.mark.parametrize("junk", [None, 7, "text", [], {}, [[]], {"a": None}])
@pytest.mark.parametrize("section", ["Header", "Attributes", "Derived", "ISIN"])
def test_a_wrongly_typed_record_fails_without_an_exception(section, junk):
    def alter(call, envelope):
        for record in [envelope.get("record"), *envelope.get("records", [])]:
            if record:
                record[section] = junk

    results = run(reference(alter=alter), only=("rest-*", "identity-*", "parent-*", "UPI-0[23]*", "COM-D-07"))
    assert findings(results, "failed")


@pytest.mark.parametrize(
    ("wrong", "case", "rule"),
    [
        (miniatures.creates_upis_despite_create_false, "rest-create-false-stores-no-upi", "API-02"),
        (miniatures.look_up_loses_the_parent, "rest-look-up-isin", "API-06a"),
        (miniatures.drops_a_context_that_is_not_true, "rest-context-of-zero", "API-03"),
    ],
)
def test_a_plain_scenario_catches_its_wrong_target(wrong, case, rule):
    assert [finding.rule for finding in findings(run(wrong(), only=(case,)), "failed")] == [rule]


def test_a_target_that_once_created_upis_despite_create_false_passes_when_mended():
    only, wrong = ("rest-create-false-stores-no-upi",), miniatures.creates_upis_despite_create_false()
    assert findings(run(wrong, only=only), "failed")
    assert findings(run(Altered(wrong._api), only=only)) == []
