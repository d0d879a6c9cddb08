"""What is never a fault passes even --strict."""

from dataclasses import replace

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.options import StandIns
from dsb_reference.service.responses import Rejection
from tests.fairness.harmless_ways import WAYS, status_reason_null
from tests.fairness.variant import Variant, accusations
from tests.support import trials

SOME_CASES = ("rest-*", "parent-*", "identity-*", "*/records", "*/record-layout", "*/layout", "*/upi-rules")


def company(number):
    return Variant("2025-05", *(way for way in WAYS if way.company == number))


def test_all_harmless_ways_together_and_again_on_the_store_that_they_filled():
    variant = company(1)
    results = trials.run(variant.target(), properties=True, strict=True)
    assert accusations(results) == []

    held = len(variant.api.store)
    assert held > 100
    assert accusations(trials.run(variant.target(), read_only=True, strict=True)) == []
    assert len(variant.api.store) == held


def test_a_second_run_that_creates_finds_its_records_there():
    target = trials.reference()
    for _ in range(2):
        results = trials.run(target, only=("API-*", "COM-N-07", "UPI-0[234]*", "ID-*"), strict=True)
        assert accusations(results) == []


@pytest.mark.parametrize("read_only", [False, True], ids=["creating", "read-only"])
@pytest.mark.parametrize("number", sorted({way.company for way in WAYS} - {1}))
def test_other_forms_of_a_record_that_was_not_created(number, read_only):
    results = trials.run(company(number).target(), only=SOME_CASES, read_only=read_only, strict=True)
    assert accusations(results) == []


@pytest.mark.parametrize("number", sorted({way.company for way in WAYS}))
def test_the_published_schemas_accuse_no_harmless_way(shared, number):
    definitions = shared / "definitions" / "2025-05"
    # The schemas ask for text where the documents print null.
    ways = [way for way in WAYS if way.company == number and way.bend is not status_reason_null]
    results = trials.run(
        Variant("2025-05", *ways).target(), only=SOME_CASES, definitions=definitions, strict=True
    )
    assert accusations(results) == []
    assert any(result.passed.get("REC-02") for result in results)


@pytest.mark.parametrize("status", [404, 405, 501])
def test_a_service_without_schemas_search_and_download_is_reported_so(status):
    def not_offered(path, query):
        raise Rejection(status, "No such call")

    variant = Variant("2025-05")
    variant.api.get_schemas = variant.api.get_search = variant.api.get_file = not_offered
    results = trials.run(variant.target(), only=("API-0[789]*", "API-10"), strict=True)
    assert accusations(results) == []
    assert {result.left_out.kind for result in results} == {"not-offered"}


@pytest.mark.parametrize("end", ["", " "], ids=["dropped", "kept"])
def test_a_name_that_is_cut_at_a_space_passes_with_and_without_it(end):
    index, cut = "99999-Twenty-four letters long and then more", "Twenty-four letters long"
    variant = Variant("2025-05")
    registered = variant.engine.codes.proprietary_indices
    variant.engine.codes = replace(
        variant.engine.codes,
        proprietary_indices={**registered, "Commodities": registered["Commodities"] | {index}},
    )
    variant.scope = ("*",)
    variant.derive("ISOUnderlyingInstrumentIndex", lambda name, facts: name + end if name == cut else name)
    own = {**fixtures.codes()["proprietary_indices"], "long": [index]}
    stand_ins = StandIns(proprietary_indices={kind: tuple(names) for kind, names in own.items()})
    results = trials.run(
        variant.target(), only=("*/long-index-names", "*/other-iso-index"), stand_ins=stand_ins, strict=True
    )
    assert accusations(results) == []
    assert any(cut in text for result in results for text in result.actual.values())
