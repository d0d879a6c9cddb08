"""What the workbooks cannot show of the Rates and FX templates."""

import subprocess
import sys

import pytest

from dsb_conformance.model import fixtures
from dsb_reference.engine import Engine
from dsb_reference.refusal import Refusal
from tests.support.random_requests import RATES_SWAPS


def changed(template, **changes):
    request = fixtures.request(template, "2025-05")
    attributes = request["Attributes"] | changes
    return request | {"Attributes": {key: value for key, value in attributes.items() if value is not None}}


def test_each_edition_declares_the_templates_that_have_fixtures(engine_of, edition):
    declared = {name.removesuffix(".InstRefDataReporting") for name in engine_of(edition).templates}
    assert declared == set(fixtures.templates(edition))


def test_commodities_are_derived_and_audited_without_declaring_them(tmp_path):
    requests = tmp_path / "requests.csv"
    attributes = fixtures.request("Commodities.Forward.Multi_Exotic_Forward.UPI", "2025-05")["Attributes"]
    rows = ["template", *attributes], ["Commodities.Forward.Multi_Exotic_Forward.UPI", *attributes.values()]
    requests.write_text("\n".join(map(",".join, rows)))
    script = f"""
import contextlib, sys
from dsb_conformance.cli import main
with open("records.jsonl", "w") as file, contextlib.redirect_stdout(file):
    assert main(["derive", {str(requests)!r}]) == 0
assert main(["audit", "records.jsonl"]) == 0
print([name for name in sys.modules if name.endswith(("templates.rates", "templates.foreign_exchange"))])
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=tmp_path)
    assert done.stdout.endswith("[]\n"), done.stdout + done.stderr


def test_the_order_of_templates_does_not_hang_on_which_was_asked_for_first():
    engine = Engine()
    engine.resolve(changed("Foreign_Exchange.Forward.NDF"))
    assert list(engine.templates) == list(Engine().templates)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ReferenceRateTermValue": 0}, "/Attributes/ReferenceRateTermValue: must not be 0"),
        ({"NotionalSchedule": None}, "/Attributes/NotionalSchedule: is required"),
        ({"TermofContractUnit": None, "TermofContractValue": None}, "/Attributes/EffectiveDate: is required"),
        ({"EffectiveDate": "2030-01-01"}, "/Attributes/EffectiveDate: is not a field"),
        ({"TermofContractValue": 1000}, "/Attributes/TermofContractValue: must be at most 999"),
    ],
)
def test_a_refusal_names_the_field_whichever_form_the_term_has(engine, changes, message):
    with pytest.raises(Refusal) as refusal:
        engine.resolve(changed("Rates.Swap.Fixed_Float", **changes))
    assert refusal.value.message.startswith(message)


@pytest.mark.parametrize(("rate", "may_exist"), [("UK-RPI", False), ("XXX-NO SUCH RATE", True)])
def test_an_inflation_rate_is_in_no_list_of_floating_rates(engine, rate, may_exist):
    with pytest.raises(Refusal) as refusal:
        engine.resolve(changed("Rates.Swap.Fixed_Float", ReferenceRate=rate))
    assert refusal.value.unlisted == ("--definitions" in refusal.value.message) == may_exist


def test_an_option_on_an_otc_isin_has_no_parent(engine):
    on_bond = engine.resolve(changed("Rates.Option.Debt_Option"))
    on_swap = engine.resolve(changed("Rates.Option.Debt_Option", UnderlyingInstrumentISIN=RATES_SWAPS[0]))
    assert (engine.has_parent(on_bond), engine.has_parent(on_swap)) == (True, False)
