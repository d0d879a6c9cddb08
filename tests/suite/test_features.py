"""The features of each asset class: what an analyst may count on, and the page that lists the steps."""

import re
from dataclasses import replace

from dsb_conformance.cases import suite
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.locations import ROOT
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.planning.plan import make_plan
from dsb_conformance.tables import catalogue
from dsb_conformance.targets import Client
from dsb_conformance.targets.reference import ReferenceTarget

FOLDERS = ("features/commodities/", "features/multi-asset/", "features/rates/", "features/foreign-exchange/")
FILES = [path for folder in FOLDERS for path in sorted((ROOT / folder).glob("*.feature"))]


def our_cases():
    return [case for case in suite.load().cases if case.scenario.place.file.startswith(FOLDERS)]


def runs(cases):
    """Each case once, on the reference: in the default edition if it holds there."""
    for edition in EDITIONS:
        here = [
            case
            for case in cases
            if edition == (DEFAULT_EDITION if DEFAULT_EDITION in case.editions else case.editions[0])
        ]
        if here:
            options = Options(edition=edition, strict=True)
            client = Client(ReferenceTarget.open(options), options)
            client.may_create = True
            context = make_plan(here, options, may_create=True).context(options, client)
            yield from (direct.try_case(case, context) for case in here)


def test_every_stated_rule_has_a_scenario_that_checks_it_with_literal_values():
    shown = set()
    for run in runs([case for case in our_cases() if not case.row]):
        assert not run.context.judge_is_on, "the judge's checks would count as the scenario's"
        assert run.result.outcome == "passed", run.result
        assert set(run.case.scenario.tagged("rule")) <= set(run.result.passed), run.case.info.id
        shown.update(run.case.scenario.tagged("rule"))
    assert {rule.id for rule in catalogue.rules().values() if rule.standing == "stated"} - shown == set()


def test_every_scenario_without_a_sheet_names_its_id_and_its_rule():
    for case in our_cases():
        assert case.row or (case.scenario.tagged("case") and case.scenario.tagged("rule")), case.info.place


def test_every_feature_names_its_sheets_and_opens_with_a_worked_example():
    sheets = {f"{case.info.document}/{case.info.place.sheet}".lower() for case in suite.load().cases}
    assert FILES
    for path in FILES:
        scenarios = [case.scenario for case in our_cases() if ROOT / case.scenario.place.file == path]
        first = min(scenarios, key=lambda scenario: scenario.place.row)
        assert not any(first.placeholders) and not first.tagged("table"), path.name
        named = re.findall(r"[\w-]+/[\w-]+", first.gherkin.feature.description.partition("More cases:")[2])
        assert named and set(named) <= sheets, path.name


def test_a_scenario_for_a_sheet_sends_and_checks_all_that_the_generic_one_would():
    generic = {
        case.row.kind: case.scenario for case in suite.load().cases if case.scenario.tagged("table") == ["*"]
    }
    own = [case for case in our_cases() if case.row]
    plain = [replace(case, scenario=generic[case.row.kind]) for case in own]

    def seen(run):
        # Only the generic scenario has `it is accepted`, which notes the reply itself.
        values = {path: value for path, value in run.result.actual.items() if path != "reply"}
        return (
            run.case.info.id,
            [call for call, _ in run.calls],
            values,
            run.result.passed,
            run.result.outcome,
        )

    assert own
    for one, other in zip(runs(own), runs(plain), strict=True):
        assert seen(one) == seen(other)


def test_the_manual_lists_every_step_and_no_other():
    page = (ROOT / "docs/writing-features.md").read_text(encoding="utf-8")
    table = page.partition("## Steps")[2].partition("\n## ")[0].replace(r"\|", "|")
    listed = re.findall(r"`(Given|When|Then) ([^`]+)`", table)
    definitions = {
        (keyword, text): [
            each.step_func.__name__
            for each in direct.definitions()
            if each.type == keyword.lower() and each.parser.is_matching(text)
        ]
        for keyword, text in listed
    }
    assert [step for step, names in definitions.items() if len(names) != 1] == []
    shown = {name for [name] in definitions.values()}
    assert {each.step_func.__name__ for each in direct.definitions()} - shown == set()
