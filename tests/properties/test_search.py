"""The properties on a right target, and how a search starts and stops."""

import subprocess
import sys
from contextlib import suppress
from random import Random

import pytest

from dsb_conformance.checks.case_run import CaseRun
from dsb_conformance.checks.context import RunContext
from dsb_conformance.files.published import PublishedSchemas
from dsb_conformance.model import fixtures
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.model.errors import TargetDown
from dsb_conformance.model.wire import loads
from dsb_conformance.options import Options, StandIns
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.requests import Unsuitable, plain_requests
from dsb_conformance.targets import Client
from dsb_reference.engine import Engine
from tests.support import miniatures, trials


def bodies(case_run):
    return [call.body for call, _ in case_run.calls]


def templates_in(case_run):
    return {fixtures.template_of(loads(body)["record"]) for body in bodies(case_run)}


def generated(properties, edition, each):
    """Valid requests of every template that the reference declares."""
    options = Options(edition=edition)
    requests = plain_requests(
        CaseRun(properties["round-trip"], RunContext(options, Client(trials.reference())))
    )
    random = Random(0)
    for template in list(requests.templates) * each:
        with suppress(Unsuitable):
            yield requests.valid(template, Choices({}, random))


@pytest.mark.parametrize("edition", [name for name in EDITIONS if name != DEFAULT_EDITION])
def test_the_reference_has_every_property_in_the_other_editions(attempt, properties, edition):
    target = trials.reference(edition)
    for name, case in properties.items():
        if edition in case.editions:
            result = attempt(name, target, edition=edition, strict=True, offers=("*",)).result
            assert (result.findings, result.outcome) == ([], "passed"), name
            assert result.passed.keys() & case.rules


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_declared_template_is_drawn_from(properties, edition):
    drawn = {".".join(request["Header"].values()) for request in generated(properties, edition, 3)}
    assert drawn == set(Engine(edition).templates)


@pytest.mark.parametrize("edition", EDITIONS)
def test_generated_requests_are_valid_under_the_published_schemas(properties, shared, edition):
    schemas = PublishedSchemas(shared / "definitions" / edition)
    for request in generated(properties, edition, 8):
        assert schemas.request_errors(request) == []


def test_only_offered_templates_are_sent(attempt):
    case_run = attempt("round-trip", trials.reference(), offers=("Other.Swap.*",))
    assert templates_in(case_run) == {"Other.Swap.Non_Standard", "Other.Swap.Non_Standard.UPI"}
    for name in ("term-spelling", "parent"):
        case_run = attempt(name, trials.reference(), offers=("Commodities.*.InstRefDataReporting",))
        assert (case_run.result.left_out.kind, case_run.calls) == ("not-offered", [])


def test_a_template_refused_outright_is_reported_and_the_others_go_on(attempt):
    def lacks_forwards(call, envelope):
        if b'"InstrumentType":"Forward"' in call.body:
            envelope.clear()
            envelope.update(responseCode=400, message="no")

    target = trials.reference(alter=lacks_forwards)
    result = attempt("upi-record", target, offers=("Other.*",)).result
    assert [(each.kind, each.template) for each in result.findings] == [
        ("template", "Other.Forward.Non_Standard.UPI")
    ]
    assert (len(result.accepted), result.left_out) == (20, None)


def test_a_target_that_remembers_an_earlier_run_passes_again(attempt):
    target = trials.reference()
    for name in ("life-cycle", "life-cycle", "one-identifier", "one-identifier"):
        assert attempt(name, target, strict=True).result.outcome == "passed"


def test_what_a_faulty_version_stored_is_not_held_against_its_successor(attempt):
    faulty = miniatures.creates_despite_create_false()
    assert attempt("life-cycle", faulty).result.outcome == "failed"
    faulty.__class__ = trials.Altered
    assert attempt("life-cycle", faulty).result.findings == []


def test_the_seed_alone_decides_the_examples(attempt, tmp_path):
    here = bodies(attempt("isin-record", trials.reference(), offers=("*",)))
    assert here != bodies(attempt("isin-record", trials.reference(), offers=("*",), seed=1))
    program = """
import sys
from dsb_conformance.options import Options
from dsb_conformance.planning import direct
from dsb_conformance.cases import suite
from dsb_conformance.checks import case_run as case_run
from dsb_conformance.targets import open_client
[case] = [case for case in suite.load().cases if case.info.id == "property-isin-record"]
for call, _ in direct.try_case(case, case_run.RunContext(Options(), open_client(Options(), None))).calls:
    print(call.body.decode())
"""
    alone = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, check=True)
    assert alone.stdout.splitlines() == here
    assert list(tmp_path.iterdir()) == []


def test_the_number_of_examples_is_an_option(attempt):
    assert len(attempt("leg-order", trials.reference(), examples=3).calls) == 6
    assert attempt("leg-order", trials.reference(), examples=0).result.outcome == "skipped"


def test_a_warning_is_not_shrunk(attempt):
    def alter(request, record):
        record["TemplateVersion"] = "V1"

    case_run = attempt("leg-order", miniatures.on_records(alter), examples=5)
    assert (case_run.result.outcome, len(case_run.calls)) == ("warned", 10)
    assert [finding.rule for finding in case_run.result.findings if finding.row_to_paste] == ["REC-03"]


def test_examples_that_lack_a_setting_give_way_to_others(attempt):
    target = trials.reference()
    case_run = attempt("isin-record", target, read_only=True, stand_ins=StandIns(proprietary_indices={}))
    assert (case_run.result.outcome, len(case_run.calls)) == ("passed", 20)
    assert not any(
        call.creates or b"Swaption" in call.body or b"IndexProp" in call.body for call, _ in case_run.calls
    )


@pytest.mark.parametrize("budget", [12, 22])
def test_a_spent_budget_keeps_the_failure(attempt, budget):
    target = miniatures.upis_say_cash_whatever_the_delivery()
    result = attempt("upi-record", target, budget=budget).result
    assert len(target.exchanges) <= budget
    assert (result.outcome, result.left_out.kind) == ("failed", "budget")
    assert all(finding.row_to_paste for finding in result.findings)


def test_a_target_that_goes_down_while_shrinking_keeps_the_failure(attempt):
    target = miniatures.upis_say_cash_whatever_the_delivery()
    wrong = target.alter

    def goes_down(call, envelope):
        if len(target.exchanges) == 24:
            raise TargetDown("gone")
        wrong(call, envelope)

    target.alter = goes_down
    result = attempt("upi-record", target).result
    assert (result.outcome, result.left_out.kind) == ("failed", "not-reached")


@pytest.mark.parametrize("junk", [None, [], {"BaseProduct": [[]], "UnderlyingAssetClass": {"Rates": 7}}])
def test_a_record_of_any_shape_is_a_finding(attempt, junk):
    target = miniatures.on_records(lambda request, record: record.update(Attributes=junk))
    for name in ("round-trip", "parent", "life-cycle"):
        assert attempt(name, target, examples=2).result.outcome == "failed"
    assert attempt("round-trip", target, examples=2, only=("COM-N-07",)).result.findings == []


def test_a_target_that_refuses_everything_passes_nothing(attempt):
    def refuses(call, envelope):
        envelope.clear()
        envelope.update(responseCode=400, message="no")

    result = attempt("broken-field", trials.reference(alter=refuses), examples=5).result
    assert result.outcome == "failed"
    assert set(result.passed) == {"API-01", "API-04"}
