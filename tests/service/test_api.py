import subprocess
import sys
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from dsb_conformance.model import wire
from dsb_reference import identifiers
from dsb_reference.service.api import Api
from tests.support.swaps import swap


def test_a_request_is_created_once_with_its_parent(caller):
    record = caller.create(swap())
    assert caller.create(swap(1.0)) == record
    assert len(caller.api.store) == 2
    found = caller.get(f"records/{record['ISIN']['ISIN']}")
    assert (found["record"], found["message"]) == (record, "Success")
    parent = caller.get(f"records/{record['ISIN']['Parents']['UPI']}")["record"]
    assert parent["Header"]["Level"] == "UPI"
    assert caller.create(swap(2))["ISIN"]["Parents"] == record["ISIN"]["Parents"]


@pytest.mark.parametrize("false", ["false", "False"])
def test_create_false_stores_nothing_and_finds_what_exists(caller, false):
    assert caller.post({"record": swap()}, create=false)["record"]["ISIN"]["ISIN"] == ""
    assert len(caller.api.store) == 0
    record = caller.create(swap())
    assert caller.post({"record": swap()}, create=false)["record"] == record


@pytest.mark.parametrize(
    "query",
    [[("create", "no")], [("create", "")], [("Create", "false")], [("create", "false"), ("create", "true")]],
)
def test_a_doubtful_create_creates_nothing(caller, query):
    reply = caller.call("POST", "/api/records", query, wire.dumps({"record": swap()}))
    assert (reply["responseCode"], len(caller.api.store)) == (400, 0)


@pytest.mark.parametrize("context", [None, "", {"a": [1, "é"]}, 10**40, Decimal("0.12345678901234567890123")])
@pytest.mark.parametrize(("record", "status"), [(swap(), 200), (swap(-1), 400), ([swap()], 400)])
def test_the_context_comes_back(caller, context, record, status):
    reply = caller.post({"record": record, "requestContext": context})
    assert (reply["responseCode"], reply["requestContext"]) == (status, context)


def test_a_taken_identifier_is_passed_over(caller, monkeypatch):
    allocate = identifiers.allocate
    monkeypatch.setattr(identifiers, "allocate", lambda level, key, attempt: allocate(level, "same", attempt))
    assert len({caller.create(swap(number))["ISIN"]["ISIN"] for number in (1, 2, 3)}) == 3


def test_each_named_schema_is_served(caller):
    names = caller.get("schemas", names="")["names"]
    name = "Request.Commodities.Swap.Swap.InstRefDataReporting"
    assert name in names
    assert "draft-04" in caller.get("schemas", schemaName=name)["schemas"][name]["$schema"]


@pytest.mark.parametrize(
    ("method", "path", "query", "status"),
    [
        ("GET", "/api/records/EZ0000000000", [], 404),
        ("GET", "/api/records/' OR ''='", [], 404),
        ("GET", "/api/records/\ud800", [], 404),
        ("GET", "/api/schemas", [("schemaName", "Nothing")], 404),
        ("GET", "/api", [], 404),
        ("GET", "/api/records", [], 405),
        ("DELETE", "/api/records/EZ0000000000", [], 405),
        ("GET", "/file-download/isin/20251301/Other/Other-20251301.records", [], 404),
        ("GET", "/file-download/isin/20250101/Other/Other-20250102.records", [], 404),
    ],
)
def test_calls_that_lead_nowhere(caller, method, path, query, status):
    assert caller.call(method, path, query)["responseCode"] == status


def test_the_daily_file_holds_one_day_level_and_asset_class(caller_of):
    class Dated(Api):
        day = 1

        def now(self):
            return datetime(2025, 6, self.day, 23, 59, 59, tzinfo=UTC)

    def download(level, day, asset_class):
        path = f"/file-download/{level}/{day}/{asset_class}/{asset_class}-{day}.records"
        response = caller.api.handle("GET", path, [], b"")
        assert response.status == 200
        return [wire.loads(line) for line in response.body.splitlines()]

    caller = caller_of(kind=Dated)
    first = [caller.create(swap(number)) for number in range(1, 503)]
    caller.api.day = 2
    caller.create(swap(1))
    second = caller.create(swap(1000))
    assert download("isin", "20250601", "Commodities") == first
    assert download("isin", "20250602", "Commodities") == [second]
    assert [each["Header"]["Level"] for each in download("upi", "20250601", "Commodities")] == ["UPI"]
    assert download("isin", "20250601", "Other") == []


def test_the_api_imports_no_web_framework():
    code = "import sys, dsb_reference.service.api; print({'starlette', 'uvicorn'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
