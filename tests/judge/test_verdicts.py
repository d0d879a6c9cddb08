"""What the judge says of a request alone."""

import pytest

from dsb_conformance.judge import built_in
from tests.support.documented_records import AN_ISIN, EXAMPLES, change
from tests.support.reference_requests import multi_asset, rates, request, swap, swaption

JUDGE = built_in("2025-05")
COAL = {"NRGY": {"COAL": {}}}
BASIS = swap(OtherBaseProduct=COAL, OtherReferenceRate="COAL-ARA-EEX")["Attributes"]
PAIR = {"NotionalCurrency": "EUR", "OtherNotionalCurrency": "EUR"}
YUAN = {"NotionalCurrency": "CNY", "OtherNotionalCurrency": "CNY", "SettlementCurrency": "CNY"}
TRIGGER = {"ReturnorPayoutTrigger": "Spreadbets"}


def two_legs(value, unit):
    other = {"OtherLegReferenceRate": ["AUD-CPI"], "OtherLegReferenceRateTermValue": value}
    block = rates("1 YEAR", "AUD", ["AUD-CPI"], "1 YEAR") | other | {"OtherLegReferenceRateTermUnit": unit}
    return multi_asset("Swap", {"Rates": block})


@pytest.mark.parametrize(
    ("sent", "outcome", "rule"),
    [
        (swap(), "accepted", "COM-V-01a"),
        (request("Commodities.Swap.Basis_Swap", **BASIS), "accepted", "COM-V-15b"),
        (swap(DeliveryType="cash"), "refused", "COM-V-01b"),
        (swap(ExpiryDate="2030-02-30", ReferenceRate="NEW-RATE"), "refused", "COM-V-10"),
        (two_legs(1, "YEAR"), "refused", "OTH-V-RATES-02a"),
        (two_legs(12, "MNTH"), "refused", "OTH-V-RATES-02b"),
        (multi_asset("Forward", {"Foreign_Exchange": PAIR | TRIGGER}), "refused", "OTH-V-ALL-01"),
        ([], "refused", "API-04"),
        (swap(ReferenceRate="NEW-RATE"), "unknown", "COM-V-07"),
        (swaption(AN_ISIN), "unknown", "COM-V-17b"),
        (request("Credit.Swap.Corporate"), "unknown", "COM-V-01a"),
    ],
)
def test_a_verdict_names_its_rule(sent, outcome, rule):
    verdict = JUDGE.verdict(sent)
    assert (verdict.outcome, verdict.rule, verdict.record is not None) == (
        outcome,
        rule,
        outcome == "accepted",
    )


@pytest.mark.parametrize(
    ("sent", "rule", "wording"),
    [
        (swap(ExpiryDate="1969-12-31"), "COM-V-10w", 'Expiry Date cannot be less than "1970-01-01".'),
        (swap(PriceMultiplier=0), "COM-V-11w", "Price Multiplier must be greater than 0."),
        (
            multi_asset("Swap", {"Foreign_Exchange": YUAN | {"PlaceofSettlement": "China"}}),
            "OTH-V-FX-02w",
            "Error: Place of Settlement must be Hong Kong",
        ),
        (swap(DeliveryType="cash"), "", ""),
        (multi_asset("Swap", {"Foreign_Exchange": PAIR}, ExpiryDate="1969-12-31"), "", ""),
    ],
)
def test_only_the_published_words_of_a_requests_only_fault_are_demanded(sent, rule, wording):
    verdict = JUDGE.verdict(sent)
    assert (verdict.outcome, verdict.wording_rule, verdict.wording) == ("refused", rule, wording)


def test_a_swaption_is_accepted_once_its_swap_is_known():
    verdict = JUDGE.verdict(EXAMPLES["swaption"][0], JUDGE.stored(EXAMPLES["swap"][1]))
    assert verdict.record["Derived"]["ClassificationType"] == "HTJBVC"


def test_the_expected_parent_is_the_documents():
    parent, printed = JUDGE.expected_parent(EXAMPLES["swap"][1]), EXAMPLES["swap UPI"][1]
    assert parent["Attributes"] == printed["Attributes"]
    assert parent["Identifier"]["UPI"] == printed["Identifier"]["UPI"]
    assert JUDGE.expected_parent(change(EXAMPLES["swap"][1], {"Attributes": 7})) is None


@pytest.mark.parametrize(
    ("name", "path", "rule"),
    [
        ("swap", "Attributes.DeliveryType", "REC-01"),
        ("swap", "Attributes.PriceMultiplier", "COM-N-05"),
        ("swap", "Attributes.SubProduct", "COM-N-06a"),
        ("swap", "Derived.ISOReferenceRate", "COM-D-12a"),
        ("swap", "ISIN.Parents.UPI", "UPI-02b"),
        ("swap UPI", "Derived.UnderlyingAssetType", "UPI-05a"),
        ("multi-exotic", "Attributes.Underlying.ReferenceRate.0", "COM-N-01"),
        ("option", "Derived.CommodityDerivativeIndicator", "OTH-D-07b"),
        ("multi-asset forward", "Derived.ISODeliveryType", "OTH-V-ALL-01"),
    ],
)
def test_each_path_has_its_rule(name, path, rule):
    assert JUDGE.rule_of(EXAMPLES[name][0], path) == rule
