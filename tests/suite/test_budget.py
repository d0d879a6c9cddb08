"""--budget: the stored order, the one that a narrower run works out, and the cover behind both."""

import os
import subprocess
import sys
from collections import Counter
from dataclasses import replace

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.cases.selection import Selection
from dsb_conformance.cli import main
from dsb_conformance.model import fixtures, offers
from dsb_conformance.options import Options
from dsb_conformance.planning import dry_run, stored
from dsb_conformance.planning.ordering import remaking
from dsb_conformance.planning.ordering.cover import cover, fewest_calls
from dsb_conformance.planning.ordering.exposure import Exposure
from dsb_conformance.planning.ordering.shares import TEMPLATE, WHOLE, Faults, Head, Kind
from dsb_conformance.planning.plan import make_plan
from tests.support.trials import findings, reference, run, table

ONE = ("Commodities.Swap.Basis_Swap.InstRefDataReporting",)


def planned(*, may_create=True, **settings):
    options = Options(url="http://127.0.0.1/api", **settings)
    cases = suite.load(options.tables).of_edition(options.edition, Selection.of(options).templates)
    plan = make_plan(cases, options, may_create=may_create)
    return plan, [case for case in plan.takes(cases) if may_create or not case.creates]


def purposes(target):
    return Counter(
        dry_run.Sent(call, reply.status not in (200, 404)).purpose for call, reply in target.exchanges
    )


@pytest.mark.parametrize(
    ("budget", "read_only", "settings"),
    [(1, False, {}), (50, True, {}), (250, False, {}), (40, False, {"edition": "2025-04", "offers": ONE})],
)
def test_a_budget_is_spent_as_announced_and_cuts_no_case_short(budget, read_only, settings):
    target = reference(settings.get("edition", "2025-05"))
    results = run(
        target, budget=budget, read_only=read_only, strict=True, url="http://127.0.0.1/api", **settings
    )
    assert len(target.exchanges) == budget
    assert purposes(target) == planned(budget=budget, may_create=not read_only, **settings)[0].purposes
    assert findings(results) == []
    assert [each.case.id for each in results if each.left_out and each.left_out.kind == "budget"] == []


def test_the_announced_number_of_calls_is_the_number_sent_without_a_budget():
    target, only = reference(), ("Commodities.Option.Swaption",)
    run(target, only=only, url="http://127.0.0.1/api")
    assert planned(only=only)[0].calls == len(target.exchanges)


def test_a_usual_run_tries_little_more_than_the_cases_that_it_takes(monkeypatch):
    tried, try_case = [], dry_run.try_case
    monkeypatch.setattr(
        dry_run, "try_case", lambda case, context: tried.append(case) or try_case(case, context)
    )
    _, taken = planned(budget=100)
    assert len(taken) <= len(tried) < len(taken) + 100


def test_250_calls_reach_every_usual_template():
    target = reference()
    run(target, budget=250, url="http://127.0.0.1/api")
    posted = (reply.record for call, reply in target.exchanges if call.method == "POST" and reply.record)
    assert set(map(fixtures.template_of, posted)) == offers.offered(())


def test_a_vendor_of_one_template_gets_an_order_of_its_own():
    _, own = planned(budget=25, offers=ONE)
    assert {case.info.template for case in own} <= {"", "Commodities.Swap.Basis_Swap"}
    assert {case.info.id for case in own} - set(stored.read("2025-05").by_title["usual templates"][:400])
    assert len({case.info.rule for case in own if case.fault}) > 3
    assert any(rule.startswith("COM-N-03") for case in own for rule in case.rules)


def test_skipping_the_wording_spends_no_call_on_it():
    def exposed(*skip):
        cases = suite.load().of_edition("2025-05")
        case = next(case for case in cases if case.row and case.row.message and not case.creates)
        dry = dry_run.DryRun(Options(), may_create=False)
        exposure = Exposure("2025-05", Selection(skip=skip), dry.lookup)
        numbers = exposure.of(dry.of(case))
        return {head.kind for (head, *_), n in exposure.mechanical.faults.numbers.items() if n in numbers}

    assert exposed() - exposed("wording") == {Kind.WORDING}


@pytest.mark.parametrize(("rows", "taken"), [(3, 3), (60, 20)])
def test_the_users_rows_get_up_to_half_of_the_calls(tmp_path, rows, taken):
    mine = table(
        tmp_path,
        *({"in:PriceMultiplier": 7000 + row, "out:Derived.ShortName": "NA/*"} for row in range(rows)),
    )
    plan, cases = planned(budget=41, tables=(mine,))
    assert plan.calls == 41
    assert abs(sum(case.info.id.startswith("mine-") for case in cases) - taken) <= (rows > taken)


def test_a_stale_order_still_fills_the_budget_with_the_known_cases_first(tmp_path, monkeypatch):
    monkeypatch.setattr(stored, "FOLDER", tmp_path)
    stored.write(
        "2025-05", stored.Orders("old", {"usual templates": ["no-longer-there", "rest-look-up-upi"]})
    )
    plan, cases = planned(budget=20)
    assert plan.calls == 20
    assert "rest-look-up-upi" in {case.info.id for case in cases}


def test_the_check_fails_when_a_case_changes(tmp_path, monkeypatch, capsys):
    whole = suite.load()
    few = replace(whole, cases=whole.cases[:20])
    monkeypatch.setattr(stored, "FOLDER", tmp_path)
    monkeypatch.setattr(remaking, "EDITIONS", ["2025-05"])
    monkeypatch.setattr(suite, "load", lambda: few)
    stored.write("2025-05", stored.Orders(remaking.fingerprint(few.cases, "2025-05"), {}))
    assert main(["tables", "order", "--check"]) == 0
    few = replace(whole, cases=few.cases + tuple(whole.of_edition("2025-05")[-1:]))
    assert main(["tables", "order", "--check"]) == 1
    assert "out of date for 2025-05" in capsys.readouterr().err


def test_the_choice_does_not_depend_on_the_process():
    script = f"import {__name__} as t; print(*(c.info.id for c in t.planned(budget=30, offers=t.ONE)[1]))"
    path = os.pathsep.join(sys.path)
    other = subprocess.check_output(
        [sys.executable, "-c", script],
        env=os.environ | {"PYTHONHASHSEED": "1", "PYTHONPATH": path},
        text=True,
    )
    assert other.split() == [case.info.id for case in planned(budget=30, offers=ONE)[1]] != []


def test_a_request_exposes_an_unsorted_list_only_if_its_own_is_out_of_order():
    mechanical = Exposure("2025-05", Selection(), lambda identifier: None).mechanical

    def conditions(*rates):
        request = fixtures.request("Commodities.Swap.Multi_Exotic_Swap", "2025-05")
        request["Attributes"]["Underlying"] = {"ReferenceRate": list(rates)}
        groups = mechanical.accepted(request, mechanical.tracer.trace(request, {}.get), {}.get)
        heads = [fault[0] for fault in mechanical.faults.numbers]
        own = (heads[n] for group in groups for n in group.numbers if heads[n].rule == "COM-N-01")
        return {head.about[1] for head in own if head.condition == "result"}

    assert conditions("GOLD-COMEX", "BARLEY-ICE") == {"ReferenceRate"}
    assert conditions("BARLEY-ICE", "GOLD-COMEX") == set()


def fault(rule, value, template="T"):
    return (
        Head(Kind.ENTRY if rule == "A" else Kind.DERIVATION, "", TEMPLATE, "one term", rule, "key"),
        value,
        template,
    )


def test_a_kind_with_many_faults_has_the_same_share_as_one_with_few():
    faults = Faults()
    numbers = faults.number([fault("A", 0), *(fault("B", value) for value in range(4))])
    assert faults.shares(numbers) == [WHOLE // 2, *[WHOLE // 8] * 4]


def test_the_cover_takes_most_for_each_call_and_the_bound_counts_faults_that_exclude_each_other():
    faults = Faults()
    faults.number([fault("A", 0), fault("A", 1), fault("B", 0), fault("B", 0, "U")])
    calls = {"dear": "xyz", "cheap": "x", "needless": "w", "other": "v"}
    exposed = [frozenset(each) for each in ({0, 1, 2}, {0, 2}, {0}, {3})]
    tried = [dry_run.Tried(name, frozenset(own), None, [], False, False) for name, own in calls.items()]
    taken = [(one.tried.case, one.calls) for one in cover(tried, exposed, faults, "probe")]
    assert taken == [("cheap", 2), ("other", 3), ("dear", 5)]
    assert fewest_calls(faults, range(4)) == 3
