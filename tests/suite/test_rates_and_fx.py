"""Rates and FX in a run: offered only when named, with swaps and legs of their own, and judged fairly."""

from functools import partial

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.cases.selection import Selection
from dsb_conformance.judge import built_in
from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.wire import Call, identifier_of
from dsb_conformance.options import Options, StandIns
from dsb_conformance.reference import open_api
from tests.judge.test_any_shape import spoilt
from tests.support import trials
from tests.support.trials import findings

run_rows = partial(trials.run_rows, offers=offers.EVERY)
URL = "http://127.0.0.1:1/api"
FX_SWAP = {"template": "Foreign_Exchange.Swap.FX_Swap", "rule": "FX-D-16"}


def test_a_url_is_offered_them_only_by_name():
    assert len(Selection.of(Options(url=URL)).templates) == 36
    assert len(Selection.of(Options(url=URL, offers=("Rates.*",))).templates) == 54
    assert len(Selection.of(Options()).templates) == 122
    assert len(Selection.of(Options(edition="2026-07")).templates) == 124


def test_a_run_that_does_not_offer_them_mentions_only_the_users_own_row(tmp_path):
    rows = trials.table(tmp_path, {}, FX_SWAP)
    overview = trials.overview(trials.reference(), url=URL, tables=(rows,), only=("mine",))
    theirs = [
        one for one in overview.run.results if offers.class_of(one.case.template) in offers.ONLY_IF_NAMED
    ]
    assert [one.case.id for one in theirs] == ["mine-2"]
    assert "--offers 'Foreign_Exchange.*'" in theirs[0].left_out.reason
    assert len(overview.templates) == 36
    assert not [rule.id for rule in overview.run.rules if rule.id.startswith(("RAT-", "FX-"))]


def test_a_users_row_on_a_template_of_another_edition_says_so(tmp_path):
    rows = trials.table(tmp_path, {"template": "Foreign_Exchange.Forward.TARF"})
    case = suite.load((rows,)).of_edition("2025-05")[-1]
    assert "needs --edition 2026-07" in Selection.of(Options()).leaves_out(case).reason


def test_each_class_has_its_own_swap_and_a_row_may_give_the_legs(tmp_path):
    results = run_rows(
        tmp_path,
        trials.reference(),
        {
            "template": "Rates.Option.Swaption.UPI",
            "rule": "RAT-D-14",
            "out:Derived.UnderlierName": "NA/Swap Fxd Flt EUR",
        },
        FX_SWAP | {"near leg:ExpiryDate": "2040-01-01", "out:Attributes.InstrumentISINFarLeg": "<near leg>"},
        FX_SWAP | {"far leg:ExpiryDate": "2041-01-01", "out:Derived.ExpiryDate": "2041-01-01"},
    )
    assert (findings(results), [bool(one.passed) and not one.left_out for one in results]) == ([], [True] * 3)


def test_a_read_only_run_takes_the_legs_from_the_settings(tmp_path):
    target = trials.reference()
    [without] = run_rows(tmp_path, target, FX_SWAP, read_only=True)
    assert without.left_out.reason == "needs the setting stand-ins.near-forward, or --allow-create"
    legs, request = {}, fixtures.request("Foreign_Exchange.Forward.Forward", "2025-05")
    for setting, day in (("near-forward", "2030-01-01"), ("far-forward", "2031-01-01")):
        request["Attributes"]["ExpiryDate"] = day
        legs[setting] = identifier_of(target.exchange(Call.submit(request, create=True)).reply.record)
    [named] = run_rows(tmp_path, target, FX_SWAP, read_only=True, stand_ins=StandIns(identifiers=legs))
    assert (named.left_out, named.findings, named.passed["FX-D-16"] > 0) == (None, [], True)


def test_a_record_without_a_cfi_array_passes_a_row_about_the_array(tmp_path):
    row = {"template": "Rates.Swap.Basis.UPI", "rule": "RAT-D-06a", "out:Derived.CFI.0.Value": "XXXXXX"}
    assert {one.rule for one in findings(run_rows(tmp_path, trials.reference(), row))} == {"RAT-D-06a"}
    without = trials.reference(alter=lambda call, envelope: envelope["record"]["Derived"].pop("CFI"))
    assert findings(run_rows(tmp_path, without, row)) == []


def judged(template, sent, section, key, value):
    """The rule and agreement for the reference's record with one other value."""
    judge, request = built_in("2025-05"), fixtures.request(template, "2025-05")
    request["Attributes"] |= sent
    record = judge.verdict(request).record
    other = record | {section: record[section] | dict(zip(key.split(), value, strict=True))}
    return {(one.rule, one.agreement) for one in judge.record(request, other).seen}


TERMS = " ".join(f"{leg}ReferenceRateTerm{part}" for leg in ("", "OtherLeg") for part in ("Value", "Unit"))


@pytest.mark.parametrize(
    ("template", "sent", "section", "key", "value", "rule", "agreement"),
    [
        (
            "Rates.Swap.Basis.UPI",
            dict(zip(TERMS.split(), (1, "WEEK", 15, "DAYS"), strict=True)),
            "Attributes",
            TERMS,
            (15, "DAYS", 1, "WEEK"),
            "RAT-N-06b",
            "tolerated",
        ),
        ("Rates.Swap.Basis.UPI", {}, "Attributes", TERMS, (6, "MNTH", 3, "MNTH"), "RAT-N-06a", "differs"),
        (
            "Rates.Swap.Fixed_Float.UPI",
            {"ReferenceRateTermValue": -12},
            "Attributes",
            "ReferenceRateTermValue ReferenceRateTermUnit",
            (-12, "MNTH"),
            "RAT-N-03",
            "tolerated",
        ),
        ("Rates.Forward.Debt", {}, "Derived", "ShortName", ("NA/Fwd Debt",), "RAT-D-12b", "differs"),
        ("Rates.Swap.Fixed_Float", {}, "Derived", "FullName", ("Swap",), "RAT-D-16b", "differs"),
        (
            "Foreign_Exchange.Option.Non_Standard",
            {},
            "Derived",
            "ShortName",
            ("NA/O Non_Standard Call EUR USD 20350629",),
            "FX-D-11c",
            "tolerated",
        ),
        (
            "Foreign_Exchange.Forward.NDF",
            {"NotionalCurrency": "NOK"},
            "Derived",
            "FXType",
            ("FXCR",),
            "FX-D-14b",
            "differs",
        ),
        ("Foreign_Exchange.Forward.NDF", {}, "Derived", "FXType", ("FXCR",), "FX-D-14a", "differs"),
    ],
)
def test_the_narrowest_rule_speaks(template, sent, section, key, value, rule, agreement):
    assert judged(template, sent, section, key, value) == {(rule, agreement)}


def test_a_call_that_does_not_flip_with_its_pair_is_found():
    turned = {"NotionalCurrency": "USD", "OtherNotionalCurrency": "EUR"}
    found = judged("Foreign_Exchange.Option.NDO", turned, "Attributes", "OptionType", ("CALL",))
    assert found == {("FX-N-03a", "differs")}


@pytest.mark.parametrize(
    "template",
    [
        "Rates.Swap.Inflation_Basis",
        "Rates.Swap.Non_Standard.UPI",
        "Rates.Option.CapFloor",
        "Rates.Option.Swaption.UPI",
        "Foreign_Exchange.Option.Digital_Option",
        "Foreign_Exchange.Swap.Non_Deliverable_FX_Swap",
    ],
)
def test_junk_in_a_record_gives_findings_and_no_exception(template, tmp_path):
    api, judge = open_api(), built_in("2025-05")
    target = trials.Altered(api)
    run_rows(tmp_path, target, {"template": template})
    call, reply = target.exchanges[-1]
    request, record = trials.loads(call.body)["record"], reply.record
    assert judge.record(request, record).seen == []
    for path, junk, changed in spoilt(record):
        assert judge.record(request, changed, api.lookup).seen or path.startswith(
            ("ISIN", "Identifier", "Derived.CFI")
        ), (path, junk)
        judge.record(request, changed)
        judge.parent(changed, record)


@pytest.mark.parametrize(
    "pattern", ["Foreign_Exchange.*", "*.Rolling_Spot.*", "*.FX_Swap.*", "Rates.*", "Rates.Option.Swaption.*"]
)
def test_the_scenarios_that_any_template_can_serve_pass_on_these(pattern):
    results = trials.run(trials.reference(), offers=(pattern,), only=("rest-*", "identity-*"), strict=True)
    assert (findings(results), any(one.passed for one in results)) == ([], True)


@pytest.mark.parametrize(
    ("rule", "term", "outcome"), [("RAT-V-09", "0", "warned"), ("RAT-N-03", "-12", "failed")]
)
def test_a_refusal_only_warns_where_it_is_the_acceptance_that_is_disputed(rule, term, outcome, tmp_path):
    def refuse(call, envelope):
        if f'"ReferenceRateTermValue":{term},'.encode() in (call.body or b""):
            envelope.clear()
            envelope.update(responseCode=400, message="No")

    row = {"template": "Rates.Swap.Non_Standard", "rule": rule, "in:ReferenceRateTermValue": term}
    found = findings(run_rows(tmp_path, trials.reference(alter=refuse), row))
    assert [(one.rule, one.outcome) for one in found] == [(rule, outcome)]
