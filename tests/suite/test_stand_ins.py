from dataclasses import replace

from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import Call, identifier_of
from dsb_conformance.options import StandIns
from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.service.api import Api
from dsb_reference.service.store import Store
from tests.support.trials import Altered, findings, reference, run

OWN = {
    "Commodities": ("9-ZINC", "9-TIN", "1-LEAD"),
    "Credit": ("5-DEBT",),
    "Equity": ("0-SHARES",),
    "Other": ("7-MIXED",),
    "long": ("3-LONG-NAME THAT GOES ON AND ON AND ON",),
}


def target_with_its_own_indices():
    registered = {name: frozenset(OWN[name]) for name in ("Credit", "Equity", "Other")}
    registered["Commodities"] = frozenset(OWN["Commodities"] + OWN["long"])
    codes = replace(
        Codes.builtin("2025-05"),
        proprietary_indices=registered,
        commodity_indices=("BCOM", "OTHER", "SPGSCI"),
    )
    return Altered(Api(Engine("2025-05", codes), Store(None)))


def reasons(results):
    return {result.left_out.reason for result in results if result.left_out}


def test_a_target_with_other_indices_passes_once_the_settings_name_them():
    stand_ins = StandIns("BCOM", "SPGSCI", proprietary_indices=OWN)
    results = run(target_with_its_own_indices(), strict=True, stand_ins=stand_ins)
    assert [(f.rule, f.subject, f.expected, f.actual) for f in findings(results)] == []
    assert reasons(results) == {"needs --definitions", "needs --fix-version 4.4"}
    assert findings(run(target_with_its_own_indices(), only=("COM-V-06",)), "failed")


def test_a_case_that_lacks_a_value_is_skipped_with_the_settings_name():
    results = run(
        target_with_its_own_indices(), only=("DSB-2678",), stand_ins=StandIns(proprietary_indices={})
    )
    assert findings(results) == []
    assert "needs the setting stand-ins.index-1" in reasons(results)
    assert any("stand-ins.proprietary-indices.Commodities" in reason for reason in reasons(results))


def test_swaptions_run_read_only_on_the_swap_that_the_settings_name():
    target = reference()
    request = fixtures.request("Commodities.Swap.Swap", "2025-05")
    request["Attributes"]["BaseProduct"] = {"PAPR": {"PULP": {}}}
    swap = identifier_of(target.exchange(Call.submit(request, create=True)).reply.record)
    only = ("Commodities.Option.Swaption",)
    without = run(target, only=only, read_only=True)
    named = run(
        target, only=only, read_only=True, strict=True, stand_ins=StandIns(identifiers={"swap": swap})
    )
    assert "needs the setting stand-ins.swap, or --allow-create" in reasons(without)
    assert findings(named) == []
    assert not any("stand-ins.swap" in reason for reason in reasons(named))
