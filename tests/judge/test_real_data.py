"""The judge against the DSB's own records and identifiers."""

import json

import pytest

from dsb_conformance.judge import built_in
from dsb_conformance.judge.relations import isin_is_valid, judge_identity, upi_is_valid
from tests.support.documented_records import change


def accused(record, edition, changes):
    judge = built_in(edition)
    request, changed = judge.engine.request_of(record), change(record, changes)
    seen = [*judge_identity(request, changed), *judge.record(request, changed).seen]
    return {each.rule for each in seen if each.agreement != "agrees"}


def test_the_production_records_agree_until_a_value_is_changed(shared):
    lines = (shared / "samples/other-option-upi.records").read_text().splitlines()
    records = [record for record in map(json.loads, lines) if record["Header"]["AssetClass"] == "Other"]
    assert len(records) == 27
    for record in records:
        edition = "2026-07" if record["TemplateVersion"] == "2" else "2025-05"
        assert accused(record, edition, {}) == set()
        assert accused(record, edition, {"Derived.ShortName": "NA/O Oth"}) == {"OTH-U-02"}
        assert accused(record, edition, {"Derived.UnderlyingAssetType": "Basket"}) == {"OTH-U-01"}


def test_real_identifiers_are_valid_and_no_longer_with_one_character_changed(shared):
    codes = (shared / "samples/real-identifiers.txt").read_text().split()
    assert len(codes) > 300
    for code in codes:
        is_valid = isin_is_valid if code.startswith("EZ") else upi_is_valid
        assert is_valid(code)
        assert not is_valid(code[:-1] + ("1" if code[-1] == "0" else "0"))


@pytest.mark.parametrize("code", ["EZ1122334455", "EZL3MRN52967", "QZSDCC2ZW7TB", "US87331AAB08", "", None])
def test_the_documents_illustrations_are_not_valid(code):
    assert not isin_is_valid(code)
    assert not upi_is_valid(code)
