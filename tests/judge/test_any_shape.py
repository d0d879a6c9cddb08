"""Whatever stands at any place of a record or a request, judging gives observations and no exception."""

from decimal import Decimal

import pytest

from dsb_conformance.judge import built_in
from dsb_conformance.judge.relations import judge_identity
from dsb_conformance.tables import catalogue
from tests.support.documented_records import EXAMPLES, GONE, change

JUNK = [GONE, None, True, 7, Decimal("1e400"), "", "?", [], [None, {}], ["?", "?"], {}, {"": {"": [1]}}]


def paths(document, prefix=""):
    for key, value in document.items():
        yield prefix + key
        if isinstance(value, dict):
            yield from paths(value, f"{prefix}{key}.")


def spoilt(document):
    for path in paths(document):
        for junk in JUNK:
            if (changed := change(document, {path: junk})) != document:
                yield path, junk, changed


@pytest.mark.parametrize("name", EXAMPLES)
def test_junk_in_a_record_is_noticed(name):
    request, record = EXAMPLES[name]
    for path, junk, changed in spoilt(record):
        seen = [*judge_identity(request, changed), *built_in("2025-05").record(request, changed).seen]
        assert {each.rule for each in seen} <= catalogue.rules().keys()
        is_noticed = any(each.agreement == "differs" for each in seen)
        assert is_noticed or path.startswith(("ISIN", "Identifier")), (path, junk)
        assert isinstance(built_in("2025-04").parent(changed, EXAMPLES["swap UPI"][1]).seen, list)
        assert isinstance(built_in("2025-05").parent(EXAMPLES["swap"][1], changed).seen, list)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_invalid_request_that_a_target_accepts_is_still_judged(name):
    request, record = EXAMPLES[name]
    for path, _, changed in spoilt(request):
        judgement = built_in("2026-07").record(changed, record)
        assert judgement.passed or judgement.seen or path.startswith("Header")
        assert built_in("2026-07").verdict(changed).rule in catalogue.rules()
        assert built_in("2025-04").rule_of(changed, "Derived.ClassificationType", 3) in catalogue.rules()


@pytest.mark.parametrize("record", JUNK[1:])
def test_junk_for_a_record(record):
    seen = built_in("2025-05").record(EXAMPLES["swap"][0], record).seen
    assert {(each.rule, each.agreement) for each in seen} == {("REC-01", "differs")}
