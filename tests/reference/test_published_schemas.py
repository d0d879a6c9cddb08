"""The engine against the DSB's own schemas, in each edition."""

import json
import random
import re
from collections import Counter
from functools import cache

import pytest
from jsonschema_rs import Draft4Validator

from dsb_reference.identifiers import allocate
from dsb_reference.refusal import Refusal
from tests.support.random_requests import broken, draw, swap_lookup

REQUESTS_A_TEMPLATE = {"Commodities": 40, "Other": 200, "Rates": 30, "Foreign_Exchange": 40}
PROSE = {"title", "description", "options", "elaboration", "default", "highPrecisionNumber", "$schema"}


def _with_definitions(node, definitions):
    if isinstance(node, list):
        return [_with_definitions(one, definitions) for one in node]
    if not isinstance(node, dict):
        return node
    if "$ref" in node:
        node = definitions[node["$ref"].rpartition("/")[2]]
    return {key: one if key == "enum" else _with_definitions(one, definitions) for key, one in node.items()}


@pytest.fixture(scope="module")
def published(products, edition):
    """The published request schemas and newest record schemas of our asset classes, with codesets put in."""

    @cache
    def load(path):
        def inline(node):
            target = node.get("$ref", "#")
            return node if target.startswith("#") else load(folder / "codesets" / target.rpartition("/")[2])

        schema = json.loads(path.read_bytes(), object_hook=inline)
        return _with_definitions(schema, schema.pop("definitions")) if "definitions" in schema else schema

    folder = products(edition)
    ours = (path for asset_class in REQUESTS_A_TEMPLATE for path in folder.glob(f"*/{asset_class}/*.json"))
    paths = sorted((path for path in ours if "Undefined" not in path.name), key=lambda path: path.stem)
    newest = {re.sub(r"\.V\w+$", "", path.stem): path for path in paths}
    return {path.stem: load(path) for path in newest.values()}


def test_we_serve_the_published_names(published, engine_of, edition):
    assert set(engine_of(edition).schemas()) == set(published)
    assert len(published) == 2 * (124 if edition == "2026-07" else 122)


def _shape(schema):
    """What a schema asks, whatever its prose and order. Dependencies are left to the generated requests."""
    shape = {}
    for keyword, value in schema.items():
        if keyword == "properties":
            shape[keyword] = {key: _shape(one) for key, one in value.items()}
        elif keyword == "items":
            shape[keyword] = _shape(value)
        elif keyword == "oneOf":
            shape[keyword] = sorted(
                (_shape(one) for one in value), key=lambda one: json.dumps(one, sort_keys=True)
            )
        elif keyword in ("enum", "required"):
            shape[keyword] = sorted(set(value))
        elif keyword not in {*PROSE, "LastModifyDateTime", "copyright", "dependencies", "minProperties"}:
            shape[keyword] = value
    if "oneOf" in shape or "properties" in shape:
        shape["type"] = "object"
    return {keyword: value for keyword, value in shape.items() if value != {}}


def test_isin_requests_have_the_published_shape(published, full_engine_of, edition):
    ours = full_engine_of(edition).schemas()
    names = [name for name in published if name.startswith("Request.") and not name.endswith(".UPI")]
    assert len(names) == len(published) / 4
    # Our one list of both kinds of rate says what their two forms say.
    names.remove("Request.Rates.Swap.Inflation_Basis.InstRefDataReporting")
    for name in names:
        assert _shape(ours[name]) == _shape(published[name]), name


def _names_no_underlier(request):
    """The published UPI schemas let a block go without any underlier, which no record could then describe."""
    blocks = request["Attributes"].get("UnderlyingAssetClass", {})
    return blocks.get("Commodities", {}).get("Underlying") == {}


def test_generated_requests_and_their_records_agree(published, full_engine_of, edition):
    engine, chance, seen = full_engine_of(edition), random.Random(edition), Counter()
    validator = cache(lambda name: Draft4Validator(published[name], validate_formats=False))
    ours = cache(lambda name: Draft4Validator(engine.schemas()[name], validate_formats=False))
    donor = {"Unknown": 1}

    def assert_valid(instrument, parent=""):
        record = engine.record(instrument, allocate(instrument.level, instrument.key), parent)
        name = f"{instrument.template}.V{record['TemplateVersion']}"
        validator(name).validate(record)
        ours(name).validate(record)

    for template in engine.templates.values():
        name = f"Request.{template.name}"
        for count in range(REQUESTS_A_TEMPLATE[template.header["AssetClass"]]):
            whole = draw(chance, (published if count % 2 else engine.schemas())[name])
            for request in (whole, broken(chance, whole, donor)):
                if request.get("Header") != template.header and isinstance(request.get("Header"), dict):
                    request["Header"]["Level"] = "none"
                theirs = validator(name).is_valid(request)
                assert ours(name).is_valid(request) == (theirs and not _names_no_underlier(request)), request
                try:
                    instrument = engine.resolve(request, swap_lookup)
                except Refusal:
                    seen["refused by a rule" if theirs else "refused by both"] += 1
                    continue
                assert theirs, request
                seen[template.name] += 1
                assert_valid(instrument, allocate("UPI", "any") if instrument.level == "ISIN" else "")
                if engine.has_parent(instrument, swap_lookup):
                    assert_valid(engine.parent(instrument, swap_lookup))
            donor = whole
    assert all(seen[name] >= 8 for name in engine.templates), seen
    assert seen["refused by both"] > 2000
    assert seen["refused by a rule"] > 300
