"""What the list of seeded faults covers, and how a fault is switched on."""

import re
import subprocess
import sys

import pytest

from dsb_conformance.faults import FAULTS, SUBJECTS, fault
from dsb_conformance.faults.changes import afterwards
from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import dumps, loads
from dsb_conformance.reference import open_api
from dsb_conformance.tables import catalogue


def command(*words, cwd=None):
    return subprocess.run(
        [sys.executable, "-m", "dsb_conformance", *words], capture_output=True, text=True, cwd=cwd
    )


def short_name(api):
    body = dumps({"record": fixtures.request("Other.Swap.Non_Standard", "2025-05")})
    return loads(api.handle("POST", "/api/records", (), body).body)["record"]["Derived"]["ShortName"]


def test_names_are_unique_and_fit_a_command_line():
    assert len(FAULTS) == sum(len(subject.FAULTS) for subject in SUBJECTS) >= 80
    assert [name for name in FAULTS if name == "list" or not re.fullmatch("[a-z0-9-]+", name)] == []


def test_each_stated_or_restored_rule_has_a_fault():
    binding = {rule.id for rule in catalogue.rules().values() if rule.standing in ("stated", "restored")}
    assert binding - {one.rule for one in FAULTS.values()} == set()


def test_each_fault_breaks_a_rule_of_its_editions():
    rules = catalogue.rules()
    assert [
        one.name for one in FAULTS.values() if not set(one.editions) <= set(rules[one.rule].editions)
    ] == []


def test_each_erratum_and_tracker_bug_has_a_fault():
    origins = {one.origin for one in FAULTS.values()}
    assert catalogue.errata().keys() - origins == set()
    cited = re.findall(r"#\d+", " ".join(rule.source for rule in catalogue.rules().values()))
    assert set(cited) - set(re.findall(r"#\d+", " ".join(origins))) == set()


@pytest.mark.parametrize(
    "origin",
    [
        fault.SUPERSEDED,
        fault.ONE_TEMPLATE,
        fault.ONE_CELL,
        fault.THREE_ENTRIES,
        fault.PRINTED_ONLY,
        fault.BOUNDARY,
        fault.AS_TYPED,
    ],
)
def test_there_are_several_of_each_kind(origin):
    assert sum(one.origin == origin for one in FAULTS.values()) >= 3


def test_opening_faults_leaves_other_services_alone():
    before, faulty = open_api(), open_api(fault="swap-is-oth-oth")
    for one in FAULTS.values():
        open_api(one.editions[-1], fault=one.name)
    assert short_name(before) == short_name(open_api()) == "NA/Swaps Oth Nstd Mlt USD 20310620"
    assert short_name(faulty) == "NA/Swaps Oth Oth Mlt USD 20310620"


def test_a_fault_that_breaks_a_later_rule_is_a_500_and_stores_nothing(monkeypatch):
    broken = fault.Fault("broken", "COM-D-01", "", afterwards(lambda terms: terms["no such term"]))
    monkeypatch.setitem(FAULTS, "broken", broken)
    api = open_api(fault="broken")
    request = fixtures.request("Commodities.Swap.Swap", "2025-05")
    assert api.handle("POST", "/api/records", (), dumps({"record": request})).status == 500
    assert len(api.store) == 0


def test_a_fault_of_another_edition_says_which_it_needs():
    with pytest.raises(InputError, match="is no fault in edition 2025-05; give --edition 2026-07"):
        open_api(fault="spreadbets-still-refused")


def test_the_list_names_each_fault_with_its_rule_and_needs():
    lines = {line.split()[0]: line for line in command("serve", "--fault", "list").stdout.splitlines()}
    assert list(lines) == list(FAULTS)
    assert re.search(r"ED-04 .*\(needs --edition 2025-04, --strict\)$", lines["sorted-too-early"])


def test_a_run_with_a_fault_exits_1_and_names_the_rule(tmp_path):
    done = command("run", "--fault", "swap-is-oth-oth", "--only", "OTH-D-12a", cwd=tmp_path)
    assert done.returncode == 1, done.stdout + done.stderr
    assert "OTH-D-12a" in done.stdout
    assert "Oth Oth" in done.stdout
