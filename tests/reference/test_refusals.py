"""What a refusal says, where it points and which rule it names."""

import pickle
from dataclasses import replace
from decimal import Decimal

import pytest

from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.refusal import Refusal
from tests.support.reference_requests import commodities, multi_asset, rates, request, struck, swap, swaption

BLOCKS = "UnderlyingAssetClass"
PAIR = {"NotionalCurrency": "EUR", "OtherNotionalCurrency": "USD"}


def refusal_of(engine, asked):
    with pytest.raises(Refusal) as caught:
        engine.resolve(asked)
    return caught.value


def _equity_upi(source, identifier):
    underlier = {"UnderlierType": {"UnderlierIDSource": source, "UnderlierID": identifier}}
    blocks = {"Equity": {"Underlying": underlier}}
    return request("Other.Other.Non_Standard.UPI", UnderlyingAssetClass=blocks, DeliveryType="Cash")


def _on_props(*props, **changes):
    block = commodities("USD", {"MCEX": {}}, {"UnderlyingInstrumentIndexProp": list(props)}, **changes)
    return multi_asset("Other", {"Commodities": block})


def _from(effective):
    return multi_asset("Swap", {"Rates": rates(effective, "USD", ["USD-SOFR"], "1 DAYS")})


CASES = [
    (swap(DeliveryType=None), "COM-V-01a", "DeliveryType", "is required"),
    (swap(DeliveryType="AUCT"), "COM-V-01a", "DeliveryType", '("AUCT") not found in enum: "CASH", "PHYS"'),
    (swap(DeliveryType="cash"), "COM-V-01b", "DeliveryType", "not found in enum"),
    (swap(DeliveryType=None, deliveryType="CASH"), "COM-V-01b", "deliveryType", "is not a field"),
    (swap(**{"a/b~": 1}), "COM-V-01b", "a~1b~0", "is not a field"),
    (swap(BaseProduct={"NRGY": {}}), "COM-V-02", "BaseProduct/NRGY", "exactly one of COAL, DIST"),
    (swap(BaseProduct={"NRGY": {"GROS": {}}}), "COM-V-02", "BaseProduct/NRGY", 'found "GROS"'),
    (
        swap(BaseProduct={"NRGY": {"NGAS": {}}}),
        "COM-V-02",
        "BaseProduct/NRGY/NGAS/AdditionalSubProduct",
        "required",
    ),
    (swap(BaseProduct={"MCEX": {"COAL": {}}}), "COM-V-02", "BaseProduct/MCEX/COAL", "is not a field"),
    (swap(BaseProduct="NRGY"), "COM-V-01a", "BaseProduct", 'must be of type object, not "NRGY"'),
    (swap(ReferenceRate="coal"), "COM-V-07", "ReferenceRate", "CommoditiesReferenceRate"),
    (swap(ExpiryDate="2030-02-29"), "COM-V-10", "ExpiryDate", 'must be in the "YYYY-MM-DD" format.'),
    (swap(ExpiryDate="2030-12-31\n"), "COM-V-10", "ExpiryDate", 'must be in the "YYYY-MM-DD" format.'),
    (swap(PriceMultiplier=0), "COM-V-11", "PriceMultiplier", "Price Multiplier must be greater than 0."),
    (swap(PriceMultiplier=1e17), "COM-V-11", "PriceMultiplier", "cannot be greater 99999999999999999"),
    (swap(PriceMultiplier=True), "COM-V-01a", "PriceMultiplier", "must be of type number, not true"),
    (swap(PriceMultiplier=float("nan")), "COM-V-01a", "PriceMultiplier", "must be of type number"),
    (swap(NotionalCurrency="\ud800"), "COM-V-01a", "NotionalCurrency", "is not valid JSON text"),
    (swaption("EZ1122334455"), "COM-V-17a", "UnderlyingInstrumentISIN", "Error: ISIN/s must be valid"),
    (
        multi_asset("Swap", {}),
        "OTH-V-GEN-02",
        BLOCKS,
        "too few properties (found 0 but schema requires at least 1)",
    ),
    (
        multi_asset("Swap", {"Foreign_Exchange": {**PAIR, "PlaceofSettlement": "France"}}),
        "OTH-V-FX-03",
        f"{BLOCKS}/Foreign_Exchange/SettlementCurrency",
        '/Foreign_Exchange: property "PlaceofSettlement" of object has missing property dependencies '
        '(schema requires ["SettlementCurrency"]; missing: ["SettlementCurrency"])',
    ),
    (
        multi_asset("Other", {"Credit": {"Underlying": {"UnderlyingInstrumentLEI": ["OTHER", "x"]}}}),
        "OTH-V-ID-03",
        f"{BLOCKS}/Credit/Underlying/UnderlyingInstrumentLEI/1",
        'LEI/1: ECMA 262 regex "^(OTHER|[A-Z0-9]{18}[0-9]{2})$" does not match input string "x"',
    ),
    (
        _equity_upi("ISIN", "US78378X1072\n"),
        "OTH-V-ID-01",
        f"{BLOCKS}/Equity/Underlying/UnderlierType/UnderlierID",
        "regex",
    ),
    (
        _equity_upi("COMM", "x"),
        "OTH-V-GEN-01",
        f"{BLOCKS}/Equity/Underlying/UnderlierType/UnderlierIDSource",
        '"SEDOL", "EQIDX", "PROP"',
    ),
    (struck("Yield", 10**11), "OTH-V-EQ-01", f"{BLOCKS}/Equity/StrikePriceType/StrikePrice", "must be below"),
    (
        struck("Yield", 1e-11),
        "OTH-V-EQ-01",
        f"{BLOCKS}/Equity/StrikePriceType/StrikePrice",
        "at most 11 digits",
    ),
    (struck("No Price", 1), "OTH-V-GEN-01", f"{BLOCKS}/Equity/StrikePriceType/StrikePrice", "of type string"),
    (
        _from("1969-12-31"),
        "OTH-V-RATES-03",
        f"{BLOCKS}/Rates/TermofContract/EffectiveDate",
        "Illegal contract",
    ),
    (_from("1024-06-06"), "OTH-V-RATES-03", f"{BLOCKS}/Rates/TermofContract/EffectiveDate", "999 Years"),
    (
        _from("0 DAYS"),
        "OTH-V-GEN-01",
        f"{BLOCKS}/Rates/TermofContract/TermofContractValue",
        "at least 1, not 0",
    ),
]


@pytest.mark.parametrize(("asked", "rule", "field", "words"), CASES, ids=[f"{c[1]} {c[2]}" for c in CASES])
def test_a_refusal_names_rule_field_and_cause(engine, asked, rule, field, words):
    refusal = refusal_of(engine, asked)
    assert (refusal.rule, refusal.pointer) == (rule, f"/Attributes/{field}")
    assert words in refusal.message


@pytest.mark.parametrize("source", ["RIC", "FIGI", "CUSIP", "SEDOL"])
def test_other_security_identifiers_are_said_to_be_out_of_scope(engine_of, edition, source):
    refusal = refusal_of(engine_of(edition), _equity_upi(source, "037833100"))
    assert f"underliers given by {source} are out of scope" in refusal.message
    assert refusal.pointer.endswith("/UnderlierIDSource")


def test_the_undefined_template_is_out_of_scope(engine):
    refusal = refusal_of(engine, request("Other.Other.Undefined"))
    assert refusal.message == '/Header/UseCase: "Undefined" is unknown or out of scope; known: "Non_Standard"'


UNLISTED = [
    (swap(ReferenceRate="TEA"), "--definitions DIR", {"full_codesets": True}),
    (_on_props("1-TEA"), "--reference-data DIR", {"full_reference_data": True}),
]


@pytest.mark.parametrize(("asked", "advice", "full"), UNLISTED)
def test_an_unlisted_code_says_how_to_load_the_full_lists(engine, asked, advice, full):
    assert advice in refusal_of(engine, asked).message
    with_full_lists = refusal_of(Engine(codes=replace(Codes.builtin(), **full)), asked)
    assert with_full_lists.unlisted
    assert "--" not in with_full_lists.message
    assert Engine(codes=replace(Codes.builtin(), any_code=True)).resolve(asked).level == "ISIN"


@pytest.mark.parametrize(
    ("asked", "rule"),
    [
        (swap(ReferenceRate="TEA", DeliveryType=None), "COM-V-01a"),
        (swap(ReferenceRate="TEA", ExpiryDate="1969-12-31"), "COM-V-10"),
        (_on_props("1-TEA", OtherNotionalCurrency="USD"), "OTH-V-COM-01"),
    ],
)
def test_a_certain_fault_goes_before_an_unlisted_code(engine, asked, rule):
    refusal = refusal_of(engine, asked)
    assert (refusal.rule, refusal.unlisted) == (rule, False)


@pytest.mark.parametrize(
    ("kind", "fits", "too_long"),
    [
        ("Monetary Value", "12345.1234567890123", "123456.1234567890123"),
        ("Monetary Value", "0.1234567890123", "0.12345678901234"),
        ("Percentage", "-1.1234567891", "-11.1234567891"),
        ("Basis Points", "1.12345678901234567000", "1.123456789012345678"),
        ("Basis Points", "999999999999999999", "999999999999999999.5"),
    ],
)
def test_strike_digits_are_counted_in_decimal(engine, kind, fits, too_long):
    recorded = engine.resolve(struck(kind, Decimal(fits))).attributes[BLOCKS]["Equity"]["StrikePriceType"]
    assert Decimal(str(recorded["StrikePrice"])) == Decimal(fits)
    assert refusal_of(engine, struck(kind, Decimal(too_long))).rule == "OTH-V-EQ-01"


def test_a_refusal_crosses_processes():
    copy = pickle.loads(pickle.dumps(Refusal("why", "COM-V-07", "/Attributes", unlisted=True)))
    assert (str(copy), copy.rule, copy.pointer, copy.unlisted) == ("why", "COM-V-07", "/Attributes", True)
