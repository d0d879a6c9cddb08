"""--explore finds, shrinks and goes on, within its calls."""

import csv

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import TargetDown
from dsb_conformance.model.wire import loads
from dsb_conformance.traffic import exploring
from tests.support import miniatures, trials
from tests.support.traffic import findings, refuse, run

SWAP = ("Commodities.Swap.Swap.InstRefDataReporting",)


def sent(target):
    return [loads(call.body)["record"] for call, _ in target.exchanges if call.body]


def two_faults():
    def alter(request, record):
        if record["Attributes"].get("BaseProduct") == "METL":
            record["Derived"]["FullName"] += " of metal"
        if record["Attributes"].get("ExpiryDate", "")[5:7] == "03":
            record["Derived"]["ShortName"] = "March"

    return miniatures.on_records(alter)


def test_a_right_target_passes_on_every_template_in_exactly_the_calls():
    target = trials.reference()
    result = run(target, explore=400, strict=True, allow_create=True, offers=("*",))
    assert (findings(result), result.left_out) == ([], None)
    assert {part.case.template for part in result.parts if part.outcome == "passed"} == set(
        fixtures.templates("2025-05")
    )
    assert len({call for call, _ in target.exchanges}) == 400
    assert 50 < sum(reply.status == 400 for _, reply in target.exchanges) < 150


def test_nothing_is_created_or_sent_beyond_what_is_allowed():
    target = trials.reference()
    result = run(target, explore=60, offers=("Commodities.Option.*",), only=("*.Sw*", "*.Option"))
    assert not any(call.creates for call, _ in target.exchanges)
    assert {request["Header"]["UseCase"] for request in sent(target)} == {"Option"}
    assert [part.case.template for part in result.parts if part.left_out] == [
        "Commodities.Option.Swaption",
        "Commodities.Option.Swaption.UPI",
    ]


def test_a_seed_repeats_the_run():
    runs = [two_faults() for _ in range(3)]
    for target, seed in zip(runs, (5, 5, 6), strict=True):
        run(target, explore=80, offers=SWAP, seed=seed)
    assert sent(runs[0]) == sent(runs[1]) != sent(runs[2])


def test_each_cause_is_shrunk_to_a_row_that_repeats_it(tmp_path):
    target = two_faults()
    found = findings(run(target, explore=250, offers=SWAP))
    assert len(target.exchanges) == 250
    shrunk = {each.subject: loads(each.exchange.request)["record"]["Attributes"] for each in found}
    assert len(found) == len(shrunk) == 2
    metal, march = shrunk["Derived.FullName"], shrunk["Derived.ShortName"]
    assert {key for key in metal if metal[key] != march[key]} == {"BaseProduct", "ExpiryDate"}
    assert (metal["ExpiryDate"], metal["NotionalCurrency"]) == ("2040-01-01", "EUR")
    for each in found:
        [row] = csv.DictReader(each.row_to_paste.splitlines(keepends=True), dialect="excel-tab")
        row["case"] = f"mine-{each.rule}"
        folder = tmp_path / each.rule
        folder.mkdir()
        assert [one.rule for one in trials.findings(trials.run_rows(folder, two_faults(), row))] == [
            each.rule
        ]


def test_a_nearly_valid_request_that_is_accepted_is_found():
    [found] = findings(run(miniatures.ignores_unknown_keys(), explore=150, offers=SWAP))
    assert (found.rule, found.kind, found.hint) == ("COM-V-01b", "accepted", "an unknown key")
    assert "Remark" in found.row_to_paste


def test_a_target_that_refuses_everything_passes_nothing():
    result = run(trials.reference(alter=lambda call, envelope: refuse(envelope)), explore=100, offers=SWAP)
    assert [(each.kind, each.outcome) for each in findings(result)] == [("template", "failed")]
    assert [part.outcome for part in result.parts] == ["skipped"]


def test_it_ends_when_there_is_nothing_new_to_send(monkeypatch):
    monkeypatch.setattr(exploring, "_IDLE_DRAWS", 5)
    target = trials.reference()
    result = run(target, explore=10_000, offers=("Commodities.Swap.Multi_Exotic_Swap.UPI",))
    assert (findings(result), result.left_out) == ([], None)
    assert 30 < len(target.exchanges) < 2_000


@pytest.mark.parametrize(
    ("stop", "kind"),
    [(TargetDown("gone"), "not-reached"), (KeyboardInterrupt(), "not-reached"), (None, "budget")],
)
def test_a_run_that_ends_while_shrinking_keeps_the_failure(stop, kind):
    def alter(request, record):
        record["Derived"]["FullName"] += "!" * (record["Attributes"]["NotionalCurrency"] != "EUR")
        if stop and len(target.exchanges) >= 4:
            raise stop

    target = miniatures.on_records(alter)
    result = run(target, explore=100, budget=6, offers=SWAP)
    assert result.left_out.kind == kind
    assert [(each.subject, bool(each.row_to_paste)) for each in findings(result)] == [
        ("Derived.FullName", True)
    ]


def test_loaded_lists_are_drawn_from(shared):
    lists = {"definitions": shared / "definitions/2025-05", "reference_data": shared / "reference-data"}
    target = trials.reference(**lists)
    assert findings(run(target, explore=200, offers=("Commodities.Swap.Non_Standard.*",), **lists)) == []
    accepted = b"".join(reply.body for _, reply in target.exchanges if reply.record)
    narrow = trials.reference()
    assert accepted.count(b"UnderlyingInstrumentIndexProp") > 10
    assert sum(narrow.exchange(call).reply.status != reply.status for call, reply in target.exchanges) > 50


def test_a_fault_that_shows_only_while_another_is_shrunk_is_reported():
    def alter(request, record):
        given = request["Attributes"]
        record["Derived"]["FullName"] += "!" * (given["NotionalCurrency"] != "EUR")
        record["Derived"]["ShortName"] += "!" * (given["NotionalCurrency"] == "EUR")

    found = findings(run(miniatures.on_records(alter), explore=8, offers=SWAP))
    assert {each.subject for each in found} == {"Derived.FullName", "Derived.ShortName"}


def test_records_of_every_asset_class_are_held_to_their_published_schemas(shared):
    folder = shared / "definitions/2025-05"
    offers = ("Rates.Swap.Fixed_Float.*", "Foreign_Exchange.Forward.NDF.*")
    result = run(trials.reference(definitions=folder), explore=20, offers=offers, definitions=folder)
    assert findings(result) == []
    assert [bool(part.passed["REC-02"]) for part in result.parts] == [True] * 4
