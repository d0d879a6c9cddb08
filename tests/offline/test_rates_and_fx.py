"""The audit of Rates and FX records: older versions, flat exports, and records that refer to others."""

import csv
import json

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import leaves
from dsb_conformance.offline.linked import NOT_AT_HAND


def isin(record):
    return record["ISIN"]["ISIN"]


@pytest.fixture
def nds(service):
    """Two NDFs, and the swap on them."""
    near = service.issue("Foreign_Exchange.Forward.NDF", ExpiryDate="2035-03-29")
    far = service.issue("Foreign_Exchange.Forward.NDF")
    legs = {"InstrumentISINNearLeg": isin(near), "InstrumentISINFarLeg": isin(far)}
    return near, far, service.issue("Foreign_Exchange.Swap.Non_Deliverable_FX_Swap", **legs)


def test_a_swap_is_held_to_its_legs_only_if_they_are_in_the_input(nds, audit):
    near, far, swap = nds
    swap["Derived"]["NearLegExpiryDate"] = "2035-01-01"
    alone = audit(swap, near)
    assert (alone.found, NOT_AT_HAND in alone.text) == (set(), True)
    assert audit(swap, near, far).found == {("FX-D-16", "failed", 1)}


def test_a_swap_without_its_legs_is_still_held_to_itself(nds, audit):
    swap = nds[2]
    swap["Derived"]["ExpiryDate"] = "2036-01-01"
    assert {rule for rule, _, _ in audit(swap).found} == {"FX-D-11d", "FX-D-12b"}


def test_a_wrong_leg_is_reported_where_it_is_and_not_at_the_swap(nds, audit):
    near, far, swap = nds
    far["Attributes"]["OtherNotionalCurrency"] = "GBP"
    assert {line for _, _, line in audit(swap, near, far).found} == {3}


def test_a_swaption_is_held_to_its_swap(service, audit):
    swap = service.parent(service.issue("Rates.Swap.Fixed_Float"))
    swaption = service.issue("Rates.Option.Swaption.UPI", UnderlierID=swap["Identifier"]["UPI"])
    assert audit(swaption, swap).found == set()
    swaption["Derived"]["UnderlierName"] = "NA/Swap Fxd Flt USD"
    assert audit(swaption).found == set()
    assert audit(swaption, swap).found == {("RAT-D-14", "failed", 1)}


def test_only_the_first_version_of_a_rates_swap_has_no_term_of_contract(service, audit):
    record = service.issue("Rates.Swap.Cross_Currency_Basis")
    del record["Attributes"]["TermofContractValue"], record["Attributes"]["TermofContractUnit"]
    record["Derived"]["FullName"] = record["Derived"]["FullName"].replace(" 5 YEAR", "")
    assert audit(record).found == {("RAT-V-01", "failed", 1)}
    del record["ISIN"]["Parents"]
    old = audit(record | {"TemplateVersion": 1})
    assert (old.exit_code, old.found) == (0, set())


def test_only_an_older_fx_swap_has_optl(service, audit):
    record = service.issue("Foreign_Exchange.Swap.FX_Swap.UPI", DeliveryType="CASH")
    record["Attributes"]["DeliveryType"] = "OPTL"
    assert audit(record).found == {("OTH-V-GEN-01", "failed", 1)}
    assert audit(record | {"TemplateVersion": 1}).exit_code == 0


def test_the_2021_code_is_audited(service, audit):
    record = service.issue("Rates.Swap.Basis.UPI")
    record["Derived"]["CFI"][0]["Value"] = "SRACSP"
    assert audit(record).found == {("RAT-D-06a", "failed", 1)}


def test_an_isin_that_can_have_no_parent_needs_none(service, audit):
    swap = service.issue("Rates.Swap.Fixed_Float")
    record = service.issue("Rates.Option.Debt_Option", UnderlyingInstrumentISIN=isin(swap))
    assert ("Parents" in record["ISIN"], audit(record).found) == (False, set())


def test_one_flat_table_may_hold_every_class(service, audit_files, tmp_path):
    """As pandas writes it: whole numbers with a point, and no N/A."""
    upis = [
        name for name in fixtures.templates("2025-05") if name.endswith(".UPI") and "Swaption" not in name
    ]
    rows = [
        {
            "_".join(map(str, path)): "" if value == "N/A" else float(value) if type(value) is int else value
            for path, value in leaves(record)
            if "CFI" not in path
        }
        for record in map(service.issue, upis)
    ]
    with (tmp_path / "all.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list({name: None for row in rows for name in row}))
        writer.writeheader()
        writer.writerows(rows)
    audited = audit_files(tmp_path / "all.csv")
    assert f"{len(upis)} passed" in audited.text, audited.text
    assert "no part of a record" not in audited.text


def test_the_real_rates_isin_passes(shared, audit):
    lines = (shared / "samples" / "other-option-upi.records").read_text().splitlines()
    [record] = [json.loads(line) for line in lines if '"InstRefDataReporting"' in line]
    audited = audit(record, options=["--strict"])
    assert (record["Header"]["AssetClass"], audited.exit_code) == ("Rates", 0)
