import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dsb_conformance.model import wire
from dsb_reference.service import limits
from tests.support.swaps import swap


def with_context(text):
    return b'{"record": %s, "requestContext": %s}' % (wire.dumps(swap()), text.encode())


def nested(depth):
    return "[" * depth + "]" * depth


BAD = {
    "empty": (b"", 500, "empty"),
    "cut short": (b'{"record":\n', 500, "line 2"),
    "not UTF-8": (b'{"record": "\xff"}', 500, "UTF-8"),
    "an array": (b"[]", 400, "one object"),
    "no envelope": (wire.dumps(swap()), 400, "/record: missing"),
    "NaN": (with_context("NaN"), 400, "NaN"),
    "infinity": (with_context("-Infinity"), 400, "-Infinity"),
    "many digits": (with_context("9" * 5000), 400, "limit"),
    "one digit too many": (with_context("9" * (limits.NUMBER_LENGTH + 1)), 400, "limit"),
    "key twice, escaped": (with_context('{"a": 1, "\\u0061": "\\u0022\\u0022"}'), 400, "twice"),
    "long fraction": (with_context("0." + "9" * 5000), 400, "limit"),
    "huge": (with_context("1e301"), 400, "limit"),
    "tiny": (with_context("1e-301"), 400, "limit"),
    "huge exponent": (with_context("0e" + "9" * 50), 400, "limit"),
    "key twice": (with_context('{"a": 1, "b": 1, "b": 2}'), 400, "'b' is given twice"),
    "surrogate": (with_context('"\\ud800"'), 400, "surrogate"),
    "surrogate key": (with_context('{"\\uDFFF": 1}'), 400, "surrogate"),
    "surrogate key twice": (with_context('{"\\ud800": 1, "\\ud800": 1}'), 400, "twice"),
    "deep": (with_context(nested(limits.NESTING)), 400, "nested"),
    "very deep": (b"[" * 500_000, 400, "nested"),
    "long list": (with_context(str([0] * (limits.LIST_LENGTH + 1))), 400, "/requestContext"),
    "large": (with_context("0").ljust(limits.BODY_BYTES + 1), 413, "limit"),
}
GOOD = {
    "deep": with_context(nested(limits.NESTING - 1)),
    "long list": with_context(str([0] * limits.LIST_LENGTH)),
    "large": with_context("0").ljust(limits.BODY_BYTES),
    "huge": with_context("1e300"),
    "surrogate pair": with_context('"\\ud83d\\ude00"'),
    "brackets in text": with_context(f'"{nested(100)}"'),
    "byte order mark": b"\xef\xbb\xbf" + with_context("0"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_body_gets_its_cause_and_stores_nothing(caller, name):
    body, status, cause = BAD[name]
    reply = caller.post(body)
    assert reply["responseCode"] == status
    assert cause in reply["message"]
    assert len(reply["message"]) < 300
    assert len(caller.api.store) == 0


@pytest.mark.parametrize("name", GOOD)
def test_a_body_at_the_limit_is_accepted(caller, name):
    assert caller.post(GOOD[name])["requestContext"] == json.loads(GOOD[name])["requestContext"]


@pytest.mark.parametrize("number", ["1e300", "1e-300", "9" * 100, "1." + "1" * 90])
def test_an_extreme_multiplier_is_stored_as_answered_or_refused(caller, number):
    reply = caller.post(wire.dumps({"record": swap(77)}).replace(b"77", number.encode()))
    if reply["responseCode"] == 200:
        assert caller.get(f"records/{reply['record']['ISIN']['ISIN']}")["record"] == reply["record"]
    else:
        assert "PriceMultiplier" in reply["message"]


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(exclude_categories=())),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=3),
    max_leaves=5,
)


@given(st.sampled_from([(block, key) for block in swap() for key in swap()[block]]), ANY_JSON)
def test_any_value_in_any_field_is_accepted_or_refused(caller_of, place, value):
    request = swap()
    request[place[0]][place[1]] = value
    assert caller_of().post(json.dumps({"record": request}).encode())["responseCode"] in (200, 400)
