"""What an ordinary Java, JavaScript or Go service does differently warns at most."""

import json
from decimal import Decimal

import pytest

from dsb_conformance.model import doubles
from dsb_conformance.model.wire import Call, leaves
from dsb_conformance.targets.target import Answer
from tests.fairness.variant import Variant, accusations
from tests.support import trials

NUMBERS = ("*multiplier*", "*strike*", "dense-*", "many-*", "near-multi-*", "twin-*")


class InDoubles(trials.Altered):
    def __init__(self, api, rounded):
        super().__init__(api)
        self.rounded = rounded

    def exchange(self, call, *, hurry=False):
        def whole(text):
            return int(text) if len(text) < 16 else self.rounded(text)

        body = json.dumps(json.loads(call.body, parse_int=whole, parse_float=self.rounded))
        return Answer(super().exchange(Call(call.method, call.path, call.query, body.encode())).reply)


@pytest.mark.parametrize("rounded", [float, lambda text: float(f"{float(text):.15g}")], ids=["double", "15"])
@pytest.mark.parametrize("limit", ["exact", "a double too"])
def test_numbers_held_as_doubles_only_warn(rounded, limit):
    variant = Variant("2025-05")
    if limit != "exact":
        variant.scope = ("*",)
        for rule in ("COM-V-11", "OTH-V-GEN-04"):
            variant.rewrite("checks", rule, breach=lambda terms, context: terms["PriceMultiplier"] > 1e17)
    results = trials.run(InDoubles(variant.api, rounded), only=NUMBERS)
    assert accusations(results) == []
    assert {finding.hint for finding in trials.findings(results)} == {doubles.HINT}


def test_numbers_held_in_fewer_digits_fail():
    target = InDoubles(Variant("2025-05").api, lambda text: float(f"{float(text):.13g}"))
    assert accusations(trials.run(target, only=NUMBERS))


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        (Decimal("1.23456789123456789"), 1.234567891234568, True),
        (Decimal("83953499.95787859"), 8.395349995787859e7, True),
        (99999999999999999, 1e17, True),
        (Decimal("1.23456789123456789"), 1.2345678912346, False),
        (1.23456789123456, 1.23456789123457, False),
        (Decimal("1.00000000000000001"), Decimal("1e999999999"), False),
        (Decimal("1.00000000000000001"), True, False),
    ],
)
def test_which_numbers_differ_only_after_the_fifteenth_digit(one, other, alike):
    assert doubles.alike(one, other) is alike


def test_null_for_an_absent_key_only_warns():
    def as_a_bean(call, envelope):
        if record := envelope.get("record"):
            for key in ("ISIN", "Identifier"):
                record.setdefault(key, None)
            record["Attributes"].setdefault("OtherBaseProduct", None)
            record["Derived"].setdefault("ISOUnderlyingInstrumentIndex", None)

    results = trials.run(trials.reference(alter=as_a_bean), only=("DSB-2678", "UPI-0495", "rest-*"))
    assert accusations(results) == []
    assert {finding.actual for finding in trials.findings(results)} == {"null"}


def test_a_time_stamp_in_a_languages_own_form_only_warns():
    def as_java_prints_it(call, envelope):
        for path, stamp in list(leaves(envelope)):
            if path[-1] == "LastUpdateDateTime":
                envelope["record"][path[1]][path[2]] = stamp[:16]

    results = trials.run(trials.reference(alter=as_java_prints_it), only=("identity-*",))
    assert accusations(results) == []
    assert accusations(results, "warned")
