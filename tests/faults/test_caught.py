"""The tables and plain scenarios catch each seeded fault, and name the rule that it breaks."""

from dataclasses import replace

import pytest

from dsb_conformance.checks.context import RunContext
from dsb_conformance.faults import FAULTS
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.targets import Client
from tests.faults import control, further, unseen
from tests.support import trials
from tests.support.seeded import cases_of, likeliest_first, timeless

LEARNT_FROM = {name: control.CONTROL_FAULTS[name] for name in control.LEARNT_FROM}
LEARNT_FROM |= {name: further.FURTHER_FAULTS[name] for name in further.LEARNT_FROM}
LEARNT_FROM |= {name: unseen.UNSEEN_FAULTS[name] for name in unseen.LEARNT_FROM}


def outcomes(fault, case, run_context):
    findings = direct.try_case(case, run_context).result.findings
    return {
        finding.outcome for finding in findings if finding.rule == fault.rule or finding.kind == "template"
    }


@pytest.mark.parametrize("name", [*FAULTS, *LEARNT_FROM])
def test_the_suite_fails_under_the_faults_own_rule(name, request, monkeypatch):
    if name in LEARNT_FROM:
        monkeypatch.setitem(FAULTS, name, LEARNT_FROM[name])
    fault = FAULTS[name]
    definitions = None
    if fault.needs_definitions:
        definitions = request.getfixturevalue("shared") / "definitions" / fault.edition
    options = Options(edition=fault.edition, strict=fault.strict, definitions=definitions)
    faulty = trials.reference(fault.edition, fault=fault.name)
    run_context = RunContext(options, Client(faulty, options))

    cases = likeliest_first(fault, cases_of(fault.edition))
    catcher = next((case for case in cases if "failed" in outcomes(fault, case, run_context)), None)
    assert catcher, f"no case fails under {fault.rule}: a row is missing"

    right = trials.reference(fault.edition)
    assert any(timeless(right.exchange(call).reply) != timeless(reply) for call, reply in faulty.exchanges)
    if fault.strict:
        lenient = replace(run_context, options=replace(options, strict=False))
        assert outcomes(fault, catcher, lenient) == {"warned"}, "it fails without --strict, so drop the mark"
