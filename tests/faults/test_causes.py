"""One fault gives one cause, and two unrelated faults give two."""

import pytest

from dsb_conformance.faults import FAULTS, Fault
from tests.support import trials


def failures(fault, *only):
    overview = trials.overview(trials.reference(fault=fault), only=only)
    return [cause for cause in overview.causes if cause.status == "failed"]


@pytest.mark.parametrize(
    ("fault", "only"),
    [
        ("sort-makes-one-pass", ("Commodities.*.Non_Standard", "Commodities.*.Multi_Exotic_Swap")),
        ("keyed-as-typed", ("*/identity", "identity-*", "dense-com-*")),
        ("iso-index-keeps-prefix", ("Commodities.*.Single_Index", "DSB-2678/iso-index")),
    ],
)
def test_one_fault_seen_through_many_rules_is_one_cause(fault, only):
    [cause] = failures(fault, *only)
    assert len(cause.cases) > 3


def test_a_refused_code_is_named():
    [cause] = failures("wet-freight-is-weft", "Commodities.*.Non_Standard")
    assert cause.shared.startswith("all have WETF")


def test_two_unrelated_faults_are_two_causes(monkeypatch):
    changes = [*FAULTS["sort-makes-one-pass"].changes, *FAULTS["iso-index-keeps-prefix"].changes]
    monkeypatch.setitem(FAULTS, "both", Fault("both", "COM-N-01", "", *changes, on="Commodities.*"))
    found = failures("both", "Commodities.*.Non_Standard")
    assert sorted(cause.closest.finding.subject.partition(".")[0] for cause in found) == [
        "Attributes",
        "Derived",
    ]
