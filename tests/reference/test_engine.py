"""Keys, records, swaptions, explanations, served schemas and extension."""

import doctest
import subprocess
import sys
import tomllib
from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import jsonschema_rs
import pytest

from dsb_reference import identifiers, terms
from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.identifiers import allocate
from dsb_reference.refusal import Refusal
from tests.support.reference_requests import CALL, multi_asset, request, swap, swaption

ROOT = Path(__file__).parents[2]


def test_the_key_of_an_instrument_never_changes(engine):
    """Databases keep it, and identifiers are made from it."""
    assert engine.resolve(swap()).key == (
        'Commodities.Swap.Swap.InstRefDataReporting{"AdditionalSubProduct":"","BaseProduct":"NRGY",'
        '"DeliveryType":"CASH","ExpiryDate":"2030-12-31","FinalPriceType":"ARGM","NotionalCurrency":"GBP",'
        '"PriceMultiplier":1,"ReferenceRate":"COAL-ARA-EEX","ReturnorPayoutTrigger":"Total Return",'
        '"SubProduct":"COAL","TransactionType":"FUTR"}'
    )


def test_a_key_follows_the_value_of_a_number_and_not_its_spelling(engine):
    values = [
        [None, 1, 1.0, Decimal("1.000")],
        [2.5, Decimal("2.50")],
        [10**16, 1e16, Decimal("1E+16")],
        [10**16 + 1, Decimal("10000000000000001.0")],
        [Decimal("1.0000000000000000000000000000001"), Decimal("1.00000000000000000000000000000010")],
        [Decimal("1.0000000000000000000000000000002")],
    ]
    keys = [{engine.resolve(swap(PriceMultiplier=one)).key for one in spellings} for spellings in values]
    assert [len(some) for some in keys] == [1] * len(values)
    assert len(set.union(*keys)) == len(values)


@pytest.mark.parametrize(
    ("now", "status"), [("2030-12-31T23:59:59", "New"), ("2031-01-01T00:00:00", "Expired")]
)
def test_an_isin_expires_after_its_last_day_and_a_upi_never(engine, now, status):
    instrument, moment = engine.resolve(swap()), datetime.fromisoformat(now).replace(tzinfo=UTC)
    assert engine.record(instrument, "EZ", "QZ", moment)["ISIN"] == {
        "ISIN": "EZ",
        "Status": status,
        "StatusReason": "",
        "LastUpdateDateTime": now,
        "Parents": {"UPI": "QZ"},
    }
    assert engine.record(engine.parent(instrument), "QZ", now=moment)["Identifier"]["Status"] == "New"


def test_records_have_a_cfi_array_from_2025_05(engine_of, edition):
    engine = engine_of(edition)
    array = engine.record(engine.resolve(swap()))["Derived"].get("CFI", [])
    assert [(one["Version"], one["Value"]) for one in array] == (
        [] if edition == "2025-04" else [("2015", "STJTXC")]
    )


def test_a_swaptions_parent_is_on_the_parent_of_its_swap(engine):
    under = engine.resolve(swap())
    isin, upi = allocate("ISIN", under.key), allocate("UPI", under.key)
    held = {isin: engine.record(under, isin, upi), upi: engine.record(engine.parent(under), upi)}
    parent = engine.parent(engine.resolve(swaption(isin), held.get), held.get)
    assert parent.attributes["UnderlyingInstrumentUPI"] == upi
    assert (parent.derived["ClassificationType"], parent.derived["UnderlierName"]) == (
        "HTJBVC",
        "COAL-ARA-EEX",
    )


@pytest.mark.parametrize("found", [None, {}, {"Header": 1, "Derived": 1}, {"Header": {}, "Derived": {}}])
def test_a_swaption_without_its_swap_names_the_swap(engine, found):
    isin = allocate("ISIN", "absent")
    with pytest.raises(Refusal, match=isin) as refusal:
        engine.resolve(swaption(isin), lambda identifier: found)
    assert refusal.value.rule == "COM-V-17b"


def test_a_2025_04_swaption_on_an_unknown_swap_still_has_a_parent(engine_of):
    engine = engine_of("2025-04")
    asked = [swaption("US78378X1072", UnderlyingAssetType=given) for given in ("Futures", "Metals")]
    parents = [engine.parent(engine.resolve(one)) for one in asked]
    assert [one.derived["ClassificationType"] for one in parents] == ["HTFBVC", "HTKBVC"]
    assert parents[0].key != parents[1].key


def test_explanations_name_what_normalization_changed(engine):
    pair = {"Foreign_Exchange": {"NotionalCurrency": "USD", "OtherNotionalCurrency": "EUR"}}
    explanations = engine.explain(multi_asset("Option", pair, **CALL))
    assert [one[:3] for one in explanations if one.path.startswith("Attributes")] == [
        ("Attributes.OptionType", "PUTO", "OTH-N-09"),
        ("Attributes.UnderlyingAssetClass.Foreign_Exchange.NotionalCurrency", "EUR", "OTH-N-08"),
        ("Attributes.UnderlyingAssetClass.Foreign_Exchange.OtherNotionalCurrency", "USD", "OTH-N-08"),
    ]
    [fourth] = [one for one in explanations if one.letter == 4]
    assert (fourth.value, fourth.reason) == ("E", "Option style and type: American-Put.")


@pytest.mark.parametrize(("count", "letter", "rule"), [(1, "I", "COM-D-04"), (2, "J", "COM-D-05")])
def test_the_asset_letter_is_explained_by_the_rule_that_set_it(engine, count, letter, rule):
    underlying = {"UnderlyingInstrumentIndex": ["OTHER"] * count}
    attributes = swap(ReferenceRate=None, PriceMultiplier=1, Underlying=underlying)["Attributes"]
    explanations = engine.explain(request("Commodities.Swap.Non_Standard", **attributes))
    assert [(one.value, one.rule) for one in explanations if one.letter == 3] == [(letter, rule)]


def _fields(schema):
    for form in schema.get("oneOf", ()):
        yield from _fields(form)
    for key, field in schema.get("properties", {}).items():
        yield key, field
        yield from _fields(field)


def test_served_schemas_are_draft_04_with_titles_and_tool_tips(engine_of, edition):
    for name, schema in engine_of(edition).schemas().items():
        jsonschema_rs.meta.validate(schema)
        for key, field in _fields(schema):
            assert "codeset" not in field.get("items", field)
            if name.startswith("Request") and field["title"] != " " and key not in ("Header", "Attributes"):
                assert field["description"], key


def test_served_schemas_carry_the_enum_titles(engine):
    fields = engine.schemas()["Request.Commodities.Swap.Basis_Swap.UPI"]["properties"]["Attributes"][
        "properties"
    ]
    [freight] = [form for form in fields["OtherBaseProduct"]["oneOf"] if form["title"] == "Freight[FRGT]"]
    [wet] = [form for form in freight["properties"]["FRGT"]["oneOf"] if form["title"] == "Wet[WETF]"]
    leaf = wet["properties"]["WETF"]["properties"]["AdditionalSubProduct"]
    assert (leaf["title"], leaf["options"]) == ("Additional Sub Product", {"enum_titles": ["Tanker[TNKR]"]})
    assert fields["DeliveryType"]["options"]["enum_titles"] == ["Cash", "Physical", "Elect at Settlement"]
    assert fields["OtherUnderlierIDSource"]["title"] == "Other Underlier ID Source"


def test_the_built_in_lists_have_every_code_that_cases_rely_on(edition):
    codes, sample = (
        Codes.builtin(edition),
        tomllib.loads((ROOT / "fixtures" / "codes.toml").read_text("utf-8")),
    )
    for asset_class, indices in sample.pop("proprietary_indices").items():
        assert set(indices) <= codes.proprietary_indices.get(
            asset_class, codes.proprietary_indices["Commodities"]
        )
    for field, values in sample.items():
        assert set(values) <= set(getattr(codes, field)), field


def test_a_codeset_may_repeat_a_code_or_be_empty():
    engine = Engine(codes=replace(Codes.builtin(), currencies=("GBP", "GBP"), commodity_rates=()))
    with pytest.raises(Refusal, match="CommoditiesReferenceRate"):
        engine.resolve(swap())


def test_an_unknown_edition_is_named():
    with pytest.raises(
        ValueError, match="unknown edition '2024'; the editions are 2025-04, 2025-05, 2026-07"
    ):
        Engine("2024")


def test_one_request_imports_nothing_heavy():
    code = f"import sys, dsb_reference.engine as e; e.Engine().resolve({swap()!r}); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "jsonschema_rs" in modules
    assert not {"pycountry", "stdnum", "starlette", "sqlite3", "dsb_conformance"} & set(modules)


@pytest.mark.parametrize("module", [identifiers, terms])
def test_examples_in_docstrings(module):
    assert doctest.testmod(module) == (0, 1)
