"""--requests judges a user's own files, and blames the target for nothing that is the file's fault."""

import gzip
import json

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Call, dumps, identifier_of, loads
from dsb_conformance.traffic.listing import check_files
from dsb_conformance.traffic.own_requests import LINES_FOR_A_RULE
from tests.support import miniatures, trials
from tests.support.flat_tables import flattened, write_csv
from tests.support.traffic import findings, refuse, run


def request(template="Commodities.Swap.Swap", **attributes):
    made = fixtures.request(template, "2025-05")
    made["Attributes"] |= attributes
    return made


def lines(folder, *values, name="mine.jsonl"):
    path = folder / name
    path.write_bytes(b"\n".join(value if isinstance(value, bytes) else dumps(value) for value in values))
    return (path,)


def listed(folder):
    return [json.loads(line) for line in (folder / "requests.jsonl").read_text().splitlines()]


def wrong_in_dollars():
    def alter(request, record):
        record["Derived"]["FullName"] += "!" * (record["Attributes"]["NotionalCurrency"] == "USD")

    return miniatures.on_records(alter)


@pytest.mark.parametrize(("name", "line"), [("a.jsonl", 2), ("a.jsonl.gz", 2), ("a.json", 3), ("a.csv", 3)])
def test_a_finding_points_to_the_line_in_each_form(tmp_path, name, line):
    values, path = [request(), request(NotionalCurrency="USD")], tmp_path / name
    text = b"\n".join(dumps({"record": value, "requestContext": 7}) for value in values)
    if name.endswith(".csv"):
        write_csv(path, lambda: (flattened(value, ".") for value in values))
    else:
        forms = {
            ".jsonl": text,
            ".gz": gzip.compress(text),
            ".json": b"[\n" + text.replace(b"\n", b",\n") + b"]",
        }
        path.write_bytes(forms[path.suffix])
    passed, failed = run(wrong_in_dollars(), requests=(path,)).parts
    assert (passed.outcome, passed.case.title) == ("passed", "1 request without a difference")
    assert (failed.case.place.file.partition(",")[0], failed.case.place.row) == (str(path), line)
    assert [each.subject for each in failed.findings] == ["Derived.FullName"]


def test_only_the_files_requests_are_sent_once_each_and_nothing_is_created(tmp_path):
    one, bad = request(), request(DeliveryType="SOON")
    turned = {"Attributes": dict(reversed(one["Attributes"].items())), "Header": one["Header"]}
    target = trials.reference()
    result = run(target, requests=lines(tmp_path, bad, one, turned, {"record": one}, bad))
    assert [call for call, _ in target.exchanges] == [Call.submit(each, create=False) for each in (bad, one)]
    assert result.note == "5 read: 2 passed, 3 repeated"
    assert "COM-V-01a" in result.parts[0].passed


def test_with_leave_it_creates_and_judges_a_swaption_on_the_targets_own_swap(tmp_path):
    swap = trials.reference().exchange(Call.submit(request(), create=True)).reply.record
    swaption = request("Commodities.Option.Swaption", UnderlyingInstrumentISIN=identifier_of(swap))
    files = lines(tmp_path, request(), swaption)
    assert run(trials.reference(), requests=files, allow_create=True).note == "2 read: 2 passed"
    assert "look-up does not give" in run(trials.reference(), requests=files).parts[-1].left_out.reason

    def alter(request, record):
        if request["Header"]["UseCase"] == "Swaption":
            record["Derived"]["UnderlyingAssetType"] = "Metals"

    found = findings(run(miniatures.on_records(alter), requests=files, allow_create=True))
    assert {each.rule for each in found} == {"COM-D-07"}


def test_an_invalid_request_that_is_accepted_fails(tmp_path):
    [found] = findings(
        run(miniatures.ignores_unknown_keys(), requests=lines(tmp_path, request(Remark="none")))
    )
    assert (found.rule, found.outcome, found.expected, found.actual) == (
        "COM-V-01b",
        "failed",
        "400",
        "accepted",
    )


def test_a_target_that_refuses_everything_passes_nothing(tmp_path):
    target = trials.reference(alter=lambda call, envelope: refuse(envelope))
    bad = request(DeliveryType="SOON")
    [unproven] = run(target, requests=lines(tmp_path, bad), skip=("wording",)).parts
    assert (unproven.outcome, unproven.passed) == ("skipped", {})
    result = run(target, requests=lines(tmp_path, bad, request()), skip=("wording",))
    assert [part.outcome for part in result.parts] == ["failed", "skipped"]


def test_what_cannot_be_judged_is_listed_and_not_sent(tmp_path):
    foreign = {"Header": request()["Header"] | {"AssetClass": "Weather"}, "Attributes": {}}
    odd = [foreign, request(ReferenceRate="TIN-OURS"), request("Other.Swap.Non_Standard"), b'{"Header": }', 7]
    target = trials.reference()
    result = run(target, requests=lines(tmp_path, request(), *odd), offers=("Commodities.*",), out=tmp_path)
    assert (findings(result), len(target.exchanges)) == ([], 1)
    assert result.note.startswith("6 read: 1 passed, 5 not judged")
    reasons = [
        "names no template",
        "has a code outside",
        "needs a template",
        "cannot be read",
        "names no template",
    ]
    for entry, line, reason in zip(listed(tmp_path), range(2, 7), reasons, strict=True):
        assert (entry["line"], entry["outcome"], entry["reason"][: len(reason)]) == (
            line,
            "not judged",
            reason,
        )
    assert [part.case.place.row for part in result.parts if part.left_out] == [2, 3, 4, 5]


def test_findings_are_bounded_and_the_listing_has_them_all(tmp_path):
    many = [request(NotionalCurrency="USD", PriceMultiplier=number) for number in range(1, 41)]
    result = run(wrong_in_dollars(), requests=lines(tmp_path, *many), out=tmp_path)
    assert [part.case.place.row for part in result.parts] == list(range(1, LINES_FOR_A_RULE + 2))
    assert result.parts[-1].case.title.startswith(f"{40 - LINES_FOR_A_RULE} more requests")
    assert [(entry["line"], entry["outcome"]) for entry in listed(tmp_path)] == [
        (n, "failed") for n in range(1, 41)
    ]


def test_a_spent_budget_keeps_what_was_found(tmp_path):
    many = [request(NotionalCurrency="USD", PriceMultiplier=number) for number in range(1, 9)]
    target = wrong_in_dollars()
    result = run(target, requests=lines(tmp_path, *many), budget=2)
    assert [loads(call.body)["record"] for call, _ in target.exchanges] == many[:2]
    assert (result.left_out.kind, len(findings(result))) == ("budget", 2)


def test_an_unusable_file_is_a_mistake_of_usage(tmp_path):
    for files, cause in (
        ((tmp_path / "none.jsonl",), "none.jsonl"),
        (lines(tmp_path), "holds no request"),
        (lines(tmp_path, b'{"a": }', b'{"b": }', name="bad.jsonl"), "bad.jsonl, line 1: is not JSON"),
        (lines(tmp_path, request(), name="requests.jsonl"), "would be overwritten"),
    ):
        with pytest.raises(InputError, match=cause):
            check_files(files, tmp_path)
