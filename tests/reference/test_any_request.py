"""What holds for every request, on requests drawn from our own schemas."""

import copy
import csv
import json
import random
from decimal import Decimal
from pathlib import Path

import pytest

from dsb_reference.refusal import Refusal
from dsb_reference.wording.reasons import REASONS
from tests.support.random_requests import ODD_VALUES, broken, draw, swap_lookup

CATALOGUE = Path(__file__).parents[2] / "appendix_tables" / "text" / "rules" / "rules.csv"


def _nested(depth):
    value = []
    for _ in range(depth):
        value = [value]
    return value


HARD_VALUES = [
    *(float("nan"), float("inf"), -0.0, 1e308, 5e-324, 10**400, 10**5000, -(10**5000)),
    *(Decimal("NaN"), Decimal("1e999999999"), Decimal("1e-999999999"), Decimal("0." + "1" * 5000)),
    *(
        "\ud800",
        ["\ud800"],
        {"\ud800": 1},
        "\x00\x1b[2J",
        "x" * 100_000,
        "{0}{all}",
        "202\u0661-01-01",
        "0000-01-01",
    ),
    *({"x" * 10_000: 1}, dict.fromkeys(map(str, range(1000))), _nested(150), [[1], [1]]),
]


@pytest.fixture(scope="module")
def rule_ids():
    with CATALOGUE.open(encoding="utf-8", newline="") as file:
        return {row[0] for row in csv.reader(file)}


@pytest.fixture(scope="module")
def drawn(engine_of, edition):
    engine, chance = engine_of(edition), random.Random(edition)
    return [
        draw(chance, engine.schemas()[f"Request.{name}"])
        for name in engine.templates
        for _ in range({"Other": 80, "Commodities": 15}.get(name.partition(".")[0], 10))
    ]


@pytest.fixture(scope="module")
def accepted(engine_of, edition, drawn):
    pairs = []
    for request in drawn:
        before = copy.deepcopy(request)
        try:
            pairs.append((request, engine_of(edition).resolve(request, swap_lookup)))
        except Refusal as refusal:
            assert refusal.pointer.startswith("/Attributes")
        assert repr(request) == repr(before)
    assert len({instrument.template for _, instrument in pairs}) == len(engine_of(edition).templates)
    return pairs


def _again(engine, instrument):
    return engine.resolve(engine.request_of(engine.record(instrument)), swap_lookup)


def test_a_record_turned_into_a_request_gives_itself(engine_of, edition, accepted):
    engine = engine_of(edition)
    for _, instrument in accepted:
        assert _again(engine, instrument) == instrument
        assert engine.derived_of(engine.record(instrument), swap_lookup) == instrument.derived


def test_a_parent_is_what_its_own_request_gives(engine_of, edition, accepted):
    engine, without_request = engine_of(edition), 0
    for _, instrument in accepted:
        if engine.has_parent(instrument, swap_lookup):
            parent = engine.parent(instrument, swap_lookup)
            if edition != "2025-04":
                assert parent.derived["ClassificationType"] == instrument.derived["ClassificationType"]
            block = parent.attributes.get("UnderlyingAssetClass", {}).get("Commodities", parent.attributes)
            if (
                "OtherNotionalCurrency" in block
                and "BaseProduct" in block
                and "OtherBaseProduct" not in block
            ):
                with pytest.raises(Refusal) as refusal:
                    _again(engine, parent)
                assert refusal.value.rule == "UPI-05a"
                without_request += 1
            else:
                assert _again(engine, parent) == parent
    assert without_request


def _reversed(node):
    return {key: _reversed(node[key]) for key in reversed(node)} if isinstance(node, dict) else node


def test_the_order_of_keys_changes_nothing(engine_of, edition, accepted):
    for request, instrument in accepted:
        other = engine_of(edition).resolve(_reversed(request), swap_lookup)
        assert (other, other.key) == (instrument, instrument.key)


def test_short_names_fit(accepted):
    assert max(len(instrument.derived["ShortName"]) for _, instrument in accepted) <= 35


def test_every_derived_value_and_letter_is_explained(engine_of, edition, accepted, rule_ids):
    for request, instrument in accepted[::2]:
        explanations = engine_of(edition).explain(request, swap_lookup)
        assert {one.rule for one in explanations} <= rule_ids
        letters = [one for one in explanations if one.letter]
        assert [one.letter for one in letters] == [1, 2, 3, 4, 5, 6]
        assert "".join(one.value for one in letters) == instrument.derived["ClassificationType"]
        derived = {
            one.path: one.value for one in explanations if one.path.startswith("Derived") and not one.letter
        }
        assert {path.split(".")[1] for path in derived} == set(instrument.derived)
        assert derived["Derived.ShortName"] == instrument.derived["ShortName"]


def test_declarations_name_only_catalogued_rules(engine_of, edition, rule_ids):
    for template in engine_of(edition).templates.values():
        rules = (*template.checks, *template.steps, *template.to_parent, *template.derivations)
        assert {template.schema_rule, *(one.rule for one in rules)} <= rule_ids
    assert {key.split()[0] for key in REASONS} <= rule_ids


@pytest.mark.parametrize("values", [ODD_VALUES, HARD_VALUES], ids=["odd", "hard"])
def test_a_broken_request_gets_a_record_or_a_short_refusal(engine_of, edition, drawn, rule_ids, values):
    engine, chance, refused = engine_of(edition), random.Random(1), 0
    for whole in drawn:
        request = broken(chance, whole, chance.choice(drawn), values)
        try:
            instrument = engine.resolve(request, swap_lookup)
        except Refusal as refusal:
            refused += 1
            assert refusal.rule in rule_ids
            assert refusal.message.isprintable()
            assert len(refusal.message.encode()) < 700
            assert refusal.pointer.startswith("/")
            assert refusal.message.startswith(("/", "Error:"))
        else:
            assert json.dumps(engine.record(instrument, instrument.key), default=str, allow_nan=False)
    assert refused > len(drawn) / 2


def test_a_broken_record_gets_a_request_or_a_refusal(engine_of, edition, accepted):
    engine, chance, rules = engine_of(edition), random.Random(2), set()
    for _, instrument in accepted:
        record = broken(
            chance, engine.record(instrument), {"UnderlierIDSource": "COMM"}, ODD_VALUES + HARD_VALUES
        )
        for work in (lambda one: engine.resolve(engine.request_of(one), swap_lookup), engine.derived_of):
            try:
                work(record)
            except Refusal as refusal:
                rules.add(refusal.rule)
    assert {"REC-01", "COM-V-01a", "OTH-V-GEN-01"} <= rules


@pytest.mark.parametrize("index", range(len(ODD_VALUES + HARD_VALUES)))
def test_any_json_value_as_a_request_is_refused(engine, index):
    value = (ODD_VALUES + HARD_VALUES)[index]
    header = engine.templates["Commodities.Swap.Swap.UPI"].header
    for request in (
        value,
        {"Header": value},
        {"Header": {**header, "Level": value}},
        {"Header": header, "Attributes": value},
    ):
        with pytest.raises(Refusal):
            engine.resolve(request)
