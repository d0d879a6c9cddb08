"""The checks against the DSB's own records, identifiers and lists."""

import csv
import json
from datetime import date

import pytest

from dsb_conformance import consistency
from dsb_conformance.consistency import reference_data
from dsb_conformance.consistency.identifiers import isin_is_valid, upi_is_valid
from dsb_conformance.consistency.sections import version_of
from dsb_conformance.consistency.template import TEMPLATES, template_of
from dsb_conformance.consistency.terms import tenor
from dsb_conformance.model.editions import EDITIONS
from dsb_reference.engine import Engine
from tests.support.documented_records import change


def test_the_production_records_agree_until_a_value_is_changed(shared):
    lines = (shared / "samples/other-option-upi.records").read_text().splitlines()
    records = [record for record in map(json.loads, lines) if template_of(record)]
    assert len(records) == 27
    for record in records:
        request = Engine("2026-07").request_of(record)
        edition = "2026-07" if record["TemplateVersion"] == "2" else "2025-05"
        for changes, rules in (
            ({}, set()),
            ({"Derived.ShortName": "NA/O Oth"}, {"OTH-U-02"}),
            ({"Derived.UnderlyingAssetType": "Basket"}, {"OTH-U-01"}),
        ):
            seen = consistency.judge(request, change(record, changes), edition=edition)
            assert {each.rule for each in seen if each.agreement != "agrees"} == rules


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


@pytest.mark.parametrize(
    ("effective", "expiry", "term"),
    [
        ("2018-10-10", "2028-11-10", (121, "MNTH")),
        ("2019-06-24", "2022-12-27", (183, "WEEK")),
        ("2019-07-11", "2019-10-24", (15, "WEEK")),
        ("2018-10-10", "2039-11-30", (254, "MNTH")),
        ("2019-07-11", "2022-04-05", (999, "DAYS")),
        ("2011-10-29", "2092-03-15", (965, "MNTH")),
        ("2019-06-27", "2219-10-07", (200, "YEAR")),
        ("2020-02-15", "2100-03-01", (960, "MNTH")),
    ],
)
def test_the_tenors_of_the_esma_method(effective, expiry, term):
    assert tenor(date.fromisoformat(effective), date.fromisoformat(expiry)) == term


def test_the_reference_data_is_the_dsbs(shared):
    def listed(name):
        with (shared / "reference-data" / name).open(encoding="utf-8") as file:
            return dict(csv.reader(file))

    names, isins = listed("iso-names.csv"), listed("equity-index-isins.csv")
    assert (reference_data.ISO_RATES | reference_data.ISO_EQUITY_INDICES).items() <= names.items()
    assert {name: isins.get(name) for name in reference_data.INDEX_ISINS} == reference_data.INDEX_ISINS


def test_every_place_of_settlement_has_a_code_of_its_own(shared):
    [file] = (shared / "definitions/2025-05").rglob("Other.Other.Non_Standard.*.V4M1.json")
    sections = json.loads(file.read_text())["properties"]
    blocks = sections["Attributes"]["properties"]["UnderlyingAssetClass"]["properties"]
    places = blocks["Foreign_Exchange"]["properties"]["PlaceofSettlement"]["enum"]
    codes = sections["Derived"]["properties"]["ISOPlaceofSettlement"]["enum"]
    assert sorted(reference_data.country_codes()[place] for place in places) == sorted(codes)


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_versions_are_those_of_the_newest_schemas(shared, edition):
    files = sorted(path.stem for path in (shared / "definitions" / edition).rglob("*.V*.json"))
    newest = dict(name.rsplit(".V", 1) for name in files)
    for template in TEMPLATES.values():
        assert version_of(template, edition) == newest[f"{template.product}.{template.header['Level']}"]
