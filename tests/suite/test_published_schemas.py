"""The suite's requests and the reference's records, held against the DSB's own files."""

import pytest

from dsb_conformance.files.published import PublishedSchemas
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.wire import loads
from tests.support.trials import findings, reference, run


@pytest.mark.parametrize("edition", EDITIONS)
def test_accepted_requests_and_their_records_are_valid_under_the_published_schemas(shared, edition):
    lists = {"definitions": shared / "definitions" / edition, "reference_data": shared / "reference-data"}
    target = reference(edition, **lists)
    results = run(target, edition=edition, strict=True, properties=True, **lists)
    assert [(f.rule, f.subject, f.expected, f.actual) for f in findings(results)] == []
    assert sum(result.passed.get("REC-02", 0) for result in results) > 1000

    published = PublishedSchemas(lists["definitions"])
    accepted = [(call, reply) for call, reply in target.exchanges if call.body and reply.record]
    requests = [loads(call.body) if call.is_fix else loads(call.body)["record"] for call, _ in accepted]
    assert [error for request in requests for error in published.request_errors(request)] == []
    assert [error for _, reply in accepted for error in published.record_errors(reply.record)] == []


def test_a_record_that_the_published_schema_refuses_fails(shared):
    def add_key(call, envelope):
        envelope["record"]["Derived"]["Colour"] = "red"

    definitions = shared / "definitions" / "2025-05"
    results = run(reference(alter=add_key), only=("REC-02",), definitions=definitions)
    assert [finding.rule for finding in findings(results, "failed")] == ["REC-02"]


def test_the_dsbs_own_schemas_carry_the_enum_titles_that_the_tables_expect(shared):
    def serve_published(call, envelope):
        for name in envelope.get("schemas", {}):
            [path] = (shared / "definitions" / "2025-05").rglob(f"{name}.json")
            envelope["schemas"][name] = loads(path.read_bytes())

    results = run(reference(alter=serve_published), only=("API-08",))
    assert len(results) > 100
    assert findings(results, "failed") == []
