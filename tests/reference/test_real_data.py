"""The engine and its built-in lists against real identifiers, records and reference data."""

import csv
import json
from dataclasses import replace

import pytest

from dsb_reference.codes import CODESETS, Codes
from dsb_reference.engine import Engine
from dsb_reference.identifiers import isin_is_valid, upi_is_valid

EDITION_OF_VERSION = {"1": "2025-05", "2": "2026-07"}


@pytest.fixture(scope="module")
def records(shared):
    lines = (shared / "samples" / "other-option-upi.records").read_text(encoding="utf-8").splitlines()
    return [json.loads(line) for line in lines]


def _rows(shared, name):
    with (shared / "reference-data" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [tuple(row) for row in csv.reader(file)][1:]


def test_every_real_identifier_has_our_check_character(shared):
    identifiers = (shared / "samples" / "real-identifiers.txt").read_text().split()
    assert {identifier[:2] for identifier in identifiers} == {"EZ", "QZ"}
    assert [one for one in identifiers if not (upi_is_valid if one[:2] == "QZ" else isin_is_valid)(one)] == []


@pytest.mark.parametrize("lists", ["built-in", "full"])
def test_production_records_come_back_from_their_requests(records, engine_of, full_engine_of, lists):
    options = [record for record in records if record["Header"]["AssetClass"] == "Other"]
    assert len(options) == 27
    for real in options:
        engine = (full_engine_of if lists == "full" else engine_of)(
            EDITION_OF_VERSION[str(real["TemplateVersion"])]
        )
        ours = engine.record(engine.resolve(engine.request_of(real)))
        assert ours["Attributes"] == real["Attributes"]
        assert ours["TemplateVersion"] == str(real["TemplateVersion"])
        for key in ("ClassificationType", "ShortName", "CFIOptionStyleandType", "UnderlyingAssetType", "CFI"):
            assert ours["Derived"][key] == real["Derived"][key]
        for name, block in real["Attributes"]["UnderlyingAssetClass"].items():
            # The DSB looks a security's name up in a source that we lack.
            if "UnderlyingInstrumentISIN" not in block:
                assert (
                    ours["Derived"]["UnderlyingAssetClass"][name]
                    == real["Derived"]["UnderlyingAssetClass"][name]
                )


def test_the_real_rates_isin_gives_itself(records, engine):
    [rates] = [record for record in records if record["Header"]["AssetClass"] == "Rates"]
    ours = engine.resolve(engine.request_of(rates))
    assert (ours.attributes, ours.derived) == (rates["Attributes"], rates["Derived"])


def test_built_in_codes_are_in_the_editions_codesets(full_engine_of, edition):
    built_in, full = Codes.builtin(edition), full_engine_of(edition).codes
    for field in CODESETS:
        assert set(getattr(built_in, field)) <= set(getattr(full, field)), field
    assert set(built_in.currencies) == set(full.currencies)


def test_built_in_reference_data_agrees_with_the_full_lists(shared):
    codes, names = Codes.builtin(), dict(_rows(shared, "iso-names"))
    # The DSB's tracker gives these, which are younger than that list.
    names |= {"GBP-SONIA Swap Rate": "SWAP", "USD Swap Rate-BCMP1": "SWAP", "USD Treasury Rate-BCMP1": "TREA"}
    for rate in codes.rates:
        assert codes.iso_names.get(rate) == names.get(rate), rate
    for index in codes.credit_indices + codes.equity_indices:
        assert codes.iso_names.get(index, index) == names.get(index, index), index
    isins = _rows(shared, "equity-index-isins")
    assert codes.index_isins == {index: isin for index, isin in isins if index in codes.equity_indices}
    ours = {(asset_class, index) for asset_class, some in codes.proprietary_indices.items() for index in some}
    indices = {index for _, index in ours}
    assert ours == {row for row in _rows(shared, "proprietary-indices") if row[1] in indices}


def test_every_registered_index_gets_an_iso_name_that_fits(shared):
    indices = frozenset(index for asset_class, index in _rows(shared, "proprietary-indices"))
    engine = Engine(codes=replace(Codes.builtin(), proprietary_indices={"Commodities": indices}))
    header = {"AssetClass": "Commodities", "InstrumentType": "Swap", "UseCase": "Single_Index"}
    for index in indices:
        attributes = {
            "Underlying": {"UnderlyingInstrumentIndexProp": index},
            "BaseProduct": "NRGY",
            "NotionalCurrency": "USD",
            "ExpiryDate": "2030-01-01",
            "ReturnorPayoutTrigger": "Total Return",
            "DeliveryType": "CASH",
            "TransactionType": "SWAP",
            "FinalPriceType": "OTHR",
        }
        request = {"Header": {**header, "Level": "InstRefDataReporting"}, "Attributes": attributes}
        name = engine.resolve(request).derived["ISOUnderlyingInstrumentIndex"]
        assert 0 < len(name) <= 25
        assert name in index
        assert not name.endswith(" ")
