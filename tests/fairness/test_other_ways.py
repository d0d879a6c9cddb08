"""A service that takes the other way on an inferred or disputed rule is warned, and never fails."""

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.checks.case_run import CaseEnded, CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.judge import built_in
from dsb_conformance.model import fixtures, offers
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.properties.attempt import Attempt
from dsb_conformance.properties.requests import plain_requests
from dsb_conformance.tables import catalogue
from dsb_conformance.targets import Client
from tests.fairness import commodity_ways, common_ways, multi_asset_ways, rates_and_fx_ways
from tests.fairness.variant import Variant, accusations, is_among
from tests.support import trials

# The common ways come first, since they look for the engine's own functions.
WAYS = [*common_ways.WAYS, *commodity_ways.WAYS, *multi_asset_ways.WAYS]
ONLY_IF_OFFERED = ("Rates.*", "Foreign_Exchange.*")
EVERY_WAY = [*WAYS, *rates_and_fx_ways.WAYS]
# A way alone meets a few cases of its templates and of each of its rules. In company it meets them all.
CASES_OF_EACH = 40


def warned(results):
    return {finding.rule for finding in trials.findings(results, "warned")}


def test_every_ruling_has_another_way():
    rulings = {rule.id for rule in catalogue.rules().values() if rule.standing in ("inferred", "disputed")}
    assert rulings - {rule for way in EVERY_WAY for rule in way.rules} == set()


@pytest.mark.parametrize("way", EVERY_WAY, ids=lambda way: way.name)
def test_one_other_way_is_warned_under_its_own_rule(way):
    options = Options(edition=way.editions[0])
    offered = offers.offered(() if way in WAYS else offers.EVERY)
    touched = [
        case
        for case in suite.load().of_edition(options.edition, offered)
        if not case.is_property and is_among(case.info.template, way.templates)
    ]
    naming = [[case for case in touched if rule in case.rules] for rule in way.rules]
    cases = dict.fromkeys(case for some in (touched, *naming) for case in some[:CASES_OF_EACH])
    client = Client(Variant(options.edition, way).target(), options)
    results = list(direct.results(cases, RunContext(options, client)))
    assert accusations(results) == []
    assert set(way.rules) <= warned(results)


@pytest.mark.parametrize(
    ("edition", "company"),
    [*((edition, 1) for edition in EDITIONS), (DEFAULT_EDITION, 2), ("2025-04", 3)],
)
def test_all_other_ways_together_fail_no_case(edition, company):
    ways = [way for way in WAYS if way.company == company and edition in way.editions]
    results = trials.run(
        Variant(edition, *ways).target(),
        edition=edition,
        properties=company == 1,
        offers=trials.DEFAULT_OFFERS,
    )
    assert accusations(results) == []
    assert len(warned(results)) >= len(ways) // 2


def test_all_other_ways_of_rates_and_fx_together_fail_no_case():
    edition = EDITIONS[-1]
    ways = [way for way in rates_and_fx_ways.WAYS if edition in way.editions]
    results = trials.run(Variant(edition, *ways).target(), edition=edition, offers=ONLY_IF_OFFERED)
    assert accusations(results) == []
    assert len(warned(results)) >= len(ways)


def test_a_generated_request_that_rests_on_a_ruling_is_warned_under_it():
    [way] = [way for way in WAYS if way.bend is multi_asset_ways.two_rates_baskets_refused_as_identical]
    options = Options()
    run_context = RunContext(options, Client(Variant(DEFAULT_EDITION, way).target(), options))
    case_run = CaseRun(next(case for case in suite.load().cases if case.is_property), run_context)
    attempt = Attempt(case_run, plain_requests(case_run))
    request = fixtures.request("Other.Swap.Non_Standard.UPI", DEFAULT_EDITION)
    request["Attributes"]["UnderlyingAssetClass"]["Rates"] |= {
        "OtherNotionalCurrency": "USD",
        "Underlying": {"Basket": {}},
        "OtherLegUnderlying": {"Basket": {}},
    }
    with pytest.raises(CaseEnded):
        attempt.accepted(request)
    assert [(found.rule, found.outcome) for found, _ in attempt.findings()] == [("OTH-V-RATES-02b", "warned")]


@pytest.mark.parametrize(
    ("kind", "rule"), [("Forward", "OTH-V-ALL-01"), ("Swap", "OTH-D-09"), ("Other", "OTH-D-09")]
)
def test_an_index_as_entered_makes_no_other_departure_in_a_full_name_worse(kind, rule):
    judge = built_in(DEFAULT_EDITION)
    request = fixtures.request(f"Other.{kind}.Non_Standard", DEFAULT_EDITION)
    blocks = request["Attributes"]["UnderlyingAssetClass"]
    blocks = request["Attributes"]["UnderlyingAssetClass"] = {
        name: blocks[name] | {"NotionalCurrency": "USD"} for name in ("Rates", "Commodities")
    }
    blocks["Commodities"]["Underlying"] = {"UnderlyingInstrumentIndexProp": ["11339-MLCIINKC"]}
    record = judge.verdict(request).record
    usual = record["Derived"]["FullName"]

    def rules(index, currency):
        record["Derived"]["FullName"] = usual.replace("MLCIINKC", index).replace(
            "Multiple Currencies", currency
        )
        return [seen.rule for seen in judge.record(request, record).seen]

    assert rules("11339-MLCIINKC", "USD") == rules("MLCIINKC", "USD") == [rule]
    assert rules("11339-MLCIINKC", "EUR") == rules("11339", "USD") == ["OTH-D-10a"]


def test_every_way_is_in_a_company_that_is_tried():
    tried = {2: DEFAULT_EDITION, 3: "2025-04"}
    assert [way.name for way in WAYS if way.company > 1 and tried.get(way.company) not in way.editions] == []
