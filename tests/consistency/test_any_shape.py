"""Whatever stands at any place of a record or a request, judging gives observations and no exception."""

from decimal import Decimal

import pytest

from dsb_conformance import consistency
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
        seen = consistency.judge(request, changed, edition="2025-05")
        assert {each.rule for each in seen} <= catalogue.rules().keys()
        is_noticed = any(each.agreement == "differs" for each in seen)
        assert is_noticed or path.startswith(("ISIN", "Identifier")), (path, junk)
        assert isinstance(consistency.judge_parent(changed, EXAMPLES["swap UPI"][1], edition="2025-04"), list)
        assert isinstance(consistency.judge_parent(EXAMPLES["swap"][1], changed, edition="2025-05"), list)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_invalid_request_that_a_target_accepts_is_still_judged(name):
    request, record = EXAMPLES[name]
    for path, _, changed in spoilt(request):
        assert consistency.judge(changed, record, edition="2026-07") or path.startswith("Header")
        assert consistency.letter_rule(changed, 3, "2025-04") in catalogue.rules()


@pytest.mark.parametrize("record", JUNK[1:])
def test_junk_for_a_record(record):
    seen = consistency.judge(EXAMPLES["swap"][0], record, edition="2025-05")
    assert {(each.rule, each.agreement) for each in seen} == {("REC-01", "differs")}
