"""A service that has only some templates, with and without --offers."""

import pytest

from dsb_conformance import InputError
from dsb_conformance.cases import suite
from dsb_conformance.cases.selection import Selection
from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.wire import loads
from dsb_conformance.options import Options
from dsb_conformance.planning.plan import make_plan
from dsb_conformance.reports import statement
from tests.support import runs, trials

EIGHT = (
    "Commodities.*.Multi_Exotic_*.Inst*",
    "Commodities.*.Non_Standard.Inst*",
    "Commodities.*.Basis*.Inst*",
)
EIGHT += ("Commodities.Option.Option.InstRefDataReporting",)
SOME = ("rest-*", "identity-*", "parent-*", "Annex-5", "DSB-1609", "UPI-0495", "*/parents")


def partial(patterns):
    """A right service with these templates alone, no parents, and refusals in its own words."""

    def alter(call, envelope):
        if envelope["responseCode"] == 400:
            envelope["message"] = "We cannot take that"
        for record in [envelope.get("record"), *envelope.get("records", ())]:
            (record or {}).get("ISIN", {}).pop("Parents", None)
        if "record" in envelope and fixtures.template_of(envelope["record"]) not in offers.offered(patterns):
            del envelope["record"]
            envelope.update(responseCode=400, message="No such product")

    return trials.reference(alter=alter)


def sent_templates(target):
    bodies = (call.body for call, reply in target.exchanges if call.body and reply.status == 200)
    return {fixtures.template_of(loads(body)["record"]) for body in bodies}


def test_declared_it_conforms_and_is_sent_nothing_else():
    target = partial(EIGHT)
    overview = trials.overview(target, offers=EIGHT, skip=("wording",), strict=True)
    assert (overview.verdict.name, overview.causes) == ("conforms", [])
    assert not any(b"No such product" in reply.body for _, reply in target.exchanges)
    assert sent_templates(target) == offers.offered(EIGHT)
    assert [cell.state for cell in overview.templates.values()].count("conforms") == 8
    ran = {result.case.id for result, status in overview.outcomes if status == "passed"}
    assert {"rest-context-on-200", "rest-look-up-isin", "identity-created-twice"} <= ran


def test_its_wording_fails_unless_that_is_skipped():
    overview = trials.overview(partial(EIGHT), offers=EIGHT, only=("wording",))
    assert overview.verdict.name == "does-not-conform"
    assert {finding.kind for cause in overview.causes for _, finding in cause.every} == {"wording"}


def test_undeclared_its_missing_templates_are_one_failure_and_its_missing_parents_another():
    target = partial(EIGHT)
    overview = trials.overview(target, skip=("wording",))
    failures = [cause for cause in overview.causes if cause.status == "failed"]
    assert sorted(cause.closest.finding.rule for cause in failures) == ["API-01", "UPI-02a"]
    [missing] = [cause for cause in failures if cause.closest.finding.kind == "template"]
    assert len(missing.cases) == 1
    refusals = sum(b"No such product" in reply.body for _, reply in target.exchanges)
    assert refusals <= 6 * len(missing.templates)
    pasted = tuple(line.split()[1].strip("'") for line in overview.offers_to_paste)
    assert offers.offered(pasted) == offers.offered(EIGHT)


def test_refusing_everything_never_passes():
    def refuse(call, envelope):
        envelope.pop("record", None)
        envelope.update(responseCode=400, message="No")

    for declared in ((), EIGHT):
        overview = trials.overview(trials.reference(alter=refuse), offers=declared, only=("DSB-1609",))
        assert (overview.verdict.name, overview.offers_to_paste) == ("does-not-conform", [])


def test_one_refused_fixture_is_no_missing_template():
    rate = fixtures.request("Commodities.Swap.Swap", "2025-05")["Attributes"]["ReferenceRate"]

    def refuse(call, envelope):
        if rate.encode() in (call.body or b"") and envelope.pop("record", None):
            envelope.update(responseCode=400, message="Unknown rate")

    overview = trials.overview(trials.reference(alter=refuse), only=("Commodities.Swap.Swap.Inst*",))
    assert [cause.status for cause in overview.causes] == ["failed", "warned"]
    assert all(cause.shared.startswith(f"all have {rate}") for cause in overview.causes)
    assert overview.offers_to_paste == []


def test_a_file_that_waived_a_missing_template_still_does(tmp_path):
    known = runs.known(tmp_path, 'rule = "[CU]*"\ntemplate = "*.UPI"')
    target = partial(("*.InstRefDataReporting",))
    overview = trials.overview(target, known=known, read_only=True, only=("UPI-0495",))
    assert overview.verdict.name == "conforms"
    assert str(overview.templates["Commodities.Forward.Multi_Exotic_Forward.UPI"]).startswith("fails (waived")


def test_a_waiver_of_a_skipped_check_is_not_stale(tmp_path):
    known = runs.known(tmp_path, 'rule = "COM-V-06w"')
    options = {"known": known, "only": ("COM-V-06",)}
    assert trials.overview(trials.reference(), **options).verdict.stale
    assert not trials.overview(trials.reference(), skip=("wording",), **options).verdict.stale


@pytest.mark.parametrize(
    ("pattern", "templates"),
    [
        ("Commodities.Swap.Swap.InstRefDataReporting", {"Commodities.Swap.Swap"}),
        ("Commodities.Swap.Swap.UPI", {"Commodities.Swap.Swap.UPI"}),
        ("Commodities.Swap.Swap", {"Commodities.Swap.Swap", "Commodities.Swap.Swap.UPI"}),
    ],
)
def test_only_and_skip_take_the_dsbs_names(pattern, templates):
    cases = suite.load().of_edition("2025-05")
    only, skip = Selection(only=(pattern,)), Selection(skip=(pattern,))
    assert {case.info.template for case in cases if not only.leaves_out(case)} == templates
    kept = {case.info.template for case in cases if not skip.leaves_out(case)}
    assert offers.offered(()) - kept == templates


@pytest.mark.parametrize(
    ("selection", "advice"),
    [
        (Selection(offers=("Commodities.Swap.Swap",)), "add the level"),
        (Selection(offers=("Commodities.Swap.Swop.UPI",)), "Commodities.Swap.Swap.UPI"),
        (Selection(skip=("wordings",)), "wording"),
    ],
)
def test_a_pattern_that_matches_nothing_is_the_users_mistake(selection, advice):
    with pytest.raises(InputError, match=advice):
        selection.idle_pattern(suite.load().cases)


def test_the_statement_claims_no_more_than_was_run(tmp_path):
    known = runs.known(tmp_path, 'rule = "COM-D-05"')
    target = trials.reference(fault="basket-forward-keeps-letter")
    overview = trials.overview(
        target, known=known, only=("DSB-1609",), skip=("`x` | <b>*", "wording"), budget=200
    )
    text = statement.render(overview).decode()
    assert "| Commodities.Forward.Non_Standard | fails (waived; " in text
    assert "| Other.Swap.Non_Standard | not run | not run |" in text
    assert "- **Skipped:** `` `x` | <b>* ``, `wording`" in text
    assert "cases for `soon`" in text
    assert "limited to 200 calls" in text
    assert "no certification" in text


def test_the_calls_are_told_by_purpose_before_a_run():
    options = {"only": SOME, "allow_create": True}
    cases = suite.load().of_edition("2025-05")
    plan = make_plan(cases, Options(url="http://127.0.0.1:1/api", **options), may_create=True)
    target = trials.reference()
    trials.run(target, **options)
    refused = [call for call, reply in target.exchanges if reply.status in (400, 500)]
    created = [call for call, reply in target.exchanges if call.creates and reply.status == 200]
    assert refused and created
    assert plan.purposes == {
        "deliberate refusal": len(refused),
        "creation": len(created),
        "look-up": len(target.exchanges) - len(refused) - len(created),
    }
