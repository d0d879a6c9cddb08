"""Each control fault is new, and has a witness: calls that it answers otherwise than the reference."""

import json
import re
from collections.abc import Iterable
from contextlib import closing
from typing import Any, NamedTuple

import pytest

from dsb_conformance.faults import FAULTS, open_api
from dsb_conformance.model import fixtures, offers
from dsb_conformance.tables import catalogue
from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.identifiers import isin_is_valid, upi_is_valid
from dsb_reference.service.api import Api, identifier_of
from dsb_reference.service.store import Store
from tests.faults.control import CONTROL_FAULTS
from tests.support.seeded import timeless

ABSENT = object()
Json = Any


class Call(NamedTuple):
    """In a body, <swap> is the identifier of the last record. In a path, <day> is the day of that record."""

    body: Json = None
    query: tuple[tuple[str, str], ...] = ()
    path: str = "/api/records"


def _edited(node: Json, changes: Json) -> Json:
    return {key: value for key, value in (node | changes).items() if value is not ABSENT}


def post(fixture: str, edition: str = "2025-05", /, **attributes: Json) -> Call:
    request = fixtures.request(fixture, edition)
    return Call({"record": _edited(request, {"Attributes": _edited(request["Attributes"], attributes)})})


def commodity(template: str, /, **attributes: Json) -> Call:
    return post(f"Commodities.{template}", **attributes)


def multi(kind: str = "Other", level: str = "", /, **changes: Json) -> Call:
    """A change to a block is laid over that block."""
    fixture = f"Other.{kind}.Non_Standard{level}"
    blocks = post(fixture).body["record"]["Attributes"]["UnderlyingAssetClass"]
    blocks = {name: _edited(block, changes.pop(name, {})) for name, block in blocks.items()}
    return post(fixture, **{"UnderlyingAssetClass": blocks} | changes)


def tree(base: str, sub: str, leaf: str = "") -> Json:
    return {base: {sub: {"AdditionalSubProduct": leaf} if leaf else {}}}


def legs(first: tuple[list[str], int, str], second: tuple[list[str], int, str], **more: Json) -> Json:
    keys = "ReferenceRate", "ReferenceRateTermValue", "ReferenceRateTermUnit"
    return dict(zip([*keys, *(f"OtherLeg{key}" for key in keys)], first + second, strict=True)) | more


def dated(effective: str, expiry: str, **rates: Json) -> Call:
    return multi(ExpiryDate=expiry, Rates={"TermofContract": {"EffectiveDate": effective}, **rates})


def strike(kind: str, price: float) -> Call:
    return multi("Option", Equity={"StrikePriceType": {"StrikePriceType": kind, "StrikePrice": price}})


def pair(first: str, second: str, place: str = "") -> Json:
    settled = {"SettlementCurrency": "USD", "PlaceofSettlement": place} if place else {}
    return {"NotionalCurrency": first, "OtherNotionalCurrency": second, **settled}


def index_fields(series: int) -> Json:
    return {
        "UnderlyingInstrumentIndexTermValue": 5,
        "UnderlyingInstrumentIndexTermUnit": "YEAR",
        "UnderlyingCreditIndexSeries": series,
        "UnderlyingCreditIndexVersion": 1,
    }


def credit_index(series: int, **beside: Json) -> Call:
    underlying = {INDEX: ["CDX.NA.IG"], **beside}
    return multi(Credit={"Underlying": underlying, "DebtSeniority": ABSENT, **index_fields(series)})


RATE, INDEX, PROP = "ReferenceRate", "UnderlyingInstrumentIndex", "UnderlyingInstrumentIndexProp"
ISIN, BOND = "UnderlyingInstrumentISIN", "US87331AAB08"
GOLD, WTI = tree("METL", "PRME", "GOLD"), tree("NRGY", "OILP", "WTIO")
GOLD_RATE, WTI_RATE = "GOLD-COMEX", "OIL-WTI-NYMEX"
LIBOR, CPI = ["USD-LIBOR-BBA"], ["AUD-CPI"]
MIXED = {RATE: [GOLD_RATE], INDEX: ["OTHER"]}
EXCHANGED = {"BaseProduct": WTI, "OtherBaseProduct": GOLD}
OPTION = {"OptionType": "CALL", "OptionExerciseStyle": "EURO", "ValuationMethodorTrigger": "Vanilla"}
SWAP, SWAPTION = commodity("Swap.Swap"), commodity("Option.Swaption")
SWAPS = [commodity("Swap.Swap", PriceMultiplier=number) for number in range(1, 5)]
SWAP_BLOCKS = multi("Swap").body["record"]["Attributes"]["UnderlyingAssetClass"]

WITNESSES: dict[str, Call | list[Call]] = {
    # Records and identity
    "multiplier-recorded-as-text": SWAP,
    "expired-after-2038": commodity("Swap.Swap", ExpiryDate="2138-01-20"),
    "check-digit-doubles-from-left": SWAPS,
    "key-ignores-header": [multi("Swap"), multi(UnderlyingAssetClass=SWAP_BLOCKS)],
    "keyed-before-default": [SWAP, commodity("Swap.Swap", PriceMultiplier=ABSENT)],
    "keyed-on-effective-date": [multi(), dated("2026-06-20", "2031-06-20")],
    # Commodity requests and underliers
    "swap-takes-forward-price": commodity(
        "Swap.Swap", ReturnorPayoutTrigger="Forward price of underlying instrument"
    ),
    "non-standard-multiplier-defaulted": commodity("Forward.Non_Standard", PriceMultiplier=ABSENT),
    "null-is-absent": commodity("Swap.Swap", PriceMultiplier=None),
    "first-base-product-taken": commodity("Swap.Swap", BaseProduct=WTI | GOLD),
    "oil-has-an-other": commodity("Swap.Swap", BaseProduct=tree("NRGY", "OILP", "OTHR")),
    "expiry-may-have-a-time": commodity("Swap.Swap", ExpiryDate="2035-06-29T00:00:00Z"),
    "multiplier-starts-at-one": commodity("Swap.Swap", PriceMultiplier=0.5),
    "new-currency-from-start-of-month": commodity(
        "Swap.Swap", NotionalCurrency="VES", ExpiryDate="2018-08-19"
    ),
    "one-kind-of-underlier": commodity("Option.Non_Standard", Underlying=MIXED),
    "proprietary-index-of-any-owner": commodity("Swap.Single_Index", Underlying={PROP: "40076-BXRTGCUT"}),
    "repeats-found-side-by-side": commodity(
        "Forward.Non_Standard", Underlying={RATE: [GOLD_RATE, WTI_RATE, GOLD_RATE]}
    ),
    "swaption-on-any-commodity": [commodity("Forward.Forward"), SWAPTION],
    # Commodity order, letters and names
    "proprietary-indices-sorted-by-name": commodity(
        "Swap.Multi_Exotic_Swap", Underlying={PROP: ["11339-MLCIINKC", "11423-BXRTGCUT"]}
    ),
    "nested-rates-unsorted": commodity("Swap.Non_Standard", Underlying={RATE: {RATE: [WTI_RATE, GOLD_RATE]}}),
    "basis-ordered-by-rate": commodity("Swap.Basis_Swap", ReferenceRate="SILVER-COMEX"),
    "basis-tie-skips-a-level": commodity("Swap.Basis_Swap", OtherBaseProduct=tree("METL", "NPRM", "ZINC")),
    "products-leave-lone-rates": commodity("Swap.Non_Standard", **EXCHANGED),
    "environmental-is-e": commodity("Swap.Swap", BaseProduct=tree("ENVR", "WTHR")),
    "rates-beside-index-uncounted": commodity("Forward.Non_Standard", Underlying=MIXED),
    "swaption-follows-base-product": [commodity("Swap.Single_Index"), SWAPTION],
    "path-dependent-is-other": commodity("Option.Option", ValuationMethodorTrigger="Other Path Dependent"),
    "basis-named-before-ordering": commodity("Swap.Basis_Swap", **EXCHANGED),
    "names-have-year-of-week": commodity("Swap.Swap", ExpiryDate="2035-12-31"),
    "like-products-named-once": commodity("Swap.Non_Standard", OtherBaseProduct=tree("AGRI", "POTA")),
    "option-type-in-title-case": commodity("Option.Option", OptionType="PUTO"),
    "no-index-is-blank": commodity("Forward.Non_Standard"),
    # Multi-asset requests and blocks
    "valuation-without-option": multi(ValuationMethodorTrigger="Vanilla"),
    "contract-term-of-zero": multi(
        Rates={"TermofContract": {"TermofContractValue": 0, "TermofContractUnit": "DAYS"}}
    ),
    "monetary-strike-needs-no-currency": strike("Monetary Value", 1.5),
    "otc-prefixes-as-letter-class": multi(Equity={"Underlying": {ISIN: ["ES0113900J37"]}}),
    "legs-compared-without-units": multi(Rates=legs((LIBOR, 1, "MNTH"), (LIBOR, 1, "YEAR"))),
    "legs-compared-unsorted": multi(Rates=legs((LIBOR + CPI, 3, "MNTH"), (CPI + LIBOR, 3, "MNTH"))),
    "new-rate-held-against-effective-date": dated(
        "2018-01-15", "2028-01-15", ReferenceRate=["USD-SOFR-COMPOUND"]
    ),
    "decimal-point-is-a-digit": strike("Percentage", 1.2345678901),
    "basis-points-have-13-decimals": strike("Basis Points", 1.23456789012345),
    "zero-series-beside-an-isin": credit_index(0, UnderlyingInstrumentISIN=[BOND]),
    "seniority-counts-all-blocks": multi(Credit={"DebtSeniority": ABSENT}),
    "any-yuan-pair-settles-in-hong-kong": multi(Foreign_Exchange=pair("CNY", "USD", "Singapore")),
    # Multi-asset order, tenor, derived values and names
    "index-isin-overwrites-array": multi(
        Equity={"Underlying": {ISIN: ["GB0008706128"], INDEX: ["KOSPI 200"]}}
    ),
    "rounded-tenor-not-restated": dated("2020-02-15", "2100-03-01"),
    "legs-reordered-after-currencies": multi(
        Rates=legs((LIBOR, 3, "MNTH"), (CPI, 3, "MNTH"), OtherNotionalCurrency="USD")
    ),
    "year-weighs-360-days": multi(Rates=legs((LIBOR, 52, "WEEK"), (LIBOR, 1, "YEAR"))),
    "pair-in-market-order": multi("Option", Foreign_Exchange=pair("USD", "JPY")),
    "block-product-before-currency": multi(
        Commodities={"Underlying": {INDEX: ["OTHER"]}, "OtherNotionalCurrency": "USD", **EXCHANGED}
    ),
    "tenor-has-month-end-rule": dated("2030-03-31", "2030-06-30"),
    "tenor-rounds-halves-to-even": dated("2020-01-15", "2104-07-15"),
    "other-with-option-is-option": multi(**OPTION),
    "classified-before-flip": multi("Option", Foreign_Exchange=pair("USD", "EUR")),
    "index-counted-after-becoming-isin": multi(Equity={"Underlying": {INDEX: ["KOSPI 200"]}}),
    "forward-rate-has-no-iso-name": multi("Forward"),
    "unlisted-rate-keeps-currency": multi(Rates={RATE: ["USD-SOFR ICE Swap Rate"]}),
    "united-kingdom-is-uk": multi(Foreign_Exchange=pair("EUR", "USD", "United Kingdom")),
    "isin-in-two-blocks-is-one": multi(Equity={"Underlying": {ISIN: [BOND]}}),
    "third-multiple-indices-stays": multi(
        Rates=legs((CPI + LIBOR, 3, "MNTH"), (CPI + LIBOR, 6, "MNTH")),
        Commodities={"Underlying": {INDEX: ["OTHER", "OTHER"]}},
    ),
    # UPI
    "basket-has-parent-of-first": [
        commodity("Option.Non_Standard", Underlying={RATE: [rate, WTI_RATE]})
        for rate in (GOLD_RATE, "BARLEY-ICE")
    ],
    "basis-upi-keyed-as-typed": [
        commodity("Swap.Basis_Swap.UPI"),
        commodity("Swap.Basis_Swap.UPI", UnderlierID=WTI_RATE, OtherUnderlierID=GOLD_RATE, **EXCHANGED),
    ],
    "upi-drops-index-series": multi(
        "Option",
        ".UPI",
        Credit={
            "Underlying": {
                "UnderlierType": {
                    "UnderlierIDSource": "CRIDX",
                    "UnderlierID": "CDX.NA.IG",
                    **index_fields(40),
                }
            }
        },
    ),
    "underlier-name-is-iso-name": commodity(
        "Swap.Single_Index.UPI", Underlying={"UnderlierIDSource": "PROP", "UnderlierID": "11423-BXRTGCUT"}
    ),
    # Wording
    "message-names-one-index": commodity("Forward.Single_Index", Underlying={PROP: "34810-JP16LMO"}),
    "message-has-bare-currency": commodity("Swap.Swap", NotionalCurrency="STN", ExpiryDate="2018-01-15"),
    "message-grammar-mended": multi(Credit=index_fields(40)),
    "message-cut-at-128": credit_index(0),
    "message-lacks-error-prefix": multi(
        DeliveryType="Physical", Foreign_Exchange=pair("EUR", "USD", "France")
    ),
    "message-gains-than": multi(PriceMultiplier=10**18),
    # Editions
    "one-rate-refused-beside-index": commodity("Swap.Multi_Exotic_Swap", Underlying=MIXED),
    "swaption-asset-type-in-derived": [SWAP, post("Commodities.Option.Swaption", "2025-04")],
    "upi-basket-lacks-spreadbets": commodity(
        "Forward.Multi_Exotic_Forward.UPI", ReturnorPayoutTrigger="Spreadbets"
    ),
    "record-versions-not-raised": multi("Swap"),
    # REST calls
    "new-record-is-201": SWAP,
    "create-false-shows-identifier": Call(SWAP.body, (("create", "false"),)),
    "empty-context-dropped": Call(SWAP.body | {"requestContext": {}}),
    "unknown-template-is-404": Call(json.loads(json.dumps(SWAP.body).replace("Commodities", "Weather"))),
    "page-number-is-offset": [
        *SWAPS,
        Call(query=(("query", "EUR"), ("pageSize", "2"), ("pageNum", "2")), path="/api/search"),
    ],
    "daily-file-lacks-expired": [
        commodity("Swap.Swap", ExpiryDate="2021-08-27"),
        Call(path="/file-download/isin/<day>/Commodities/Commodities-<day>.records"),
    ],
}


def replies(api: Api, calls: Iterable[Call]) -> list[tuple[int, list[Json]]]:
    """Each status and body, less what is never a fault: time stamps, and which identifier was allocated."""
    allocated: dict[str, str] = {}

    def numbered(found: re.Match[str]) -> str:
        valid = isin_is_valid(found[0]) or upi_is_valid(found[0])
        return allocated.setdefault(found[0], f"{'valid' if valid else 'invalid'} {len(allocated)}")

    answers, last, day = [], "", ""
    for call in calls:
        body = json.dumps(call.body).replace("<swap>", last).replace("<swap UPI>", last)
        path = call.path.replace("<day>", day)
        response = api.handle("POST" if call.body else "GET", path, call.query, body.encode())
        if call.body and (record := json.loads(response.body).get("record")):
            last = identifier_of(record)
            day = (record.get("ISIN") or record["Identifier"])["LastUpdateDateTime"][:10].replace("-", "")
        text = re.sub(r"\b[EQ]Z[0-9A-Z]{10}\b", numbered, timeless(response)[1].decode())
        answers.append((response.status, [json.loads(line) for line in text.splitlines()]))
    return answers


def right_and_wrong(name: str, calls: list[Call]) -> tuple[list[Json], list[Json]]:
    edition = CONTROL_FAULTS[name].edition
    with closing(Store()) as one, closing(Store()) as other:
        right, wrong = Api(Engine(edition), one), open_api(name, edition, Codes.builtin(edition), other)
        return replies(right, calls), replies(wrong, calls)


@pytest.fixture(params=CONTROL_FAULTS)
def name(request: pytest.FixtureRequest, monkeypatch: pytest.MonkeyPatch) -> str:
    monkeypatch.setitem(FAULTS, request.param, CONTROL_FAULTS[request.param])
    return str(request.param)


def test_the_faults_are_new() -> None:
    assert len(CONTROL_FAULTS) == 80
    assert CONTROL_FAULTS.keys() == WITNESSES.keys()
    assert not CONTROL_FAULTS.keys() & FAULTS.keys()
    assert not {one.summary for one in CONTROL_FAULTS.values()} & {one.summary for one in FAULTS.values()}


def test_a_fault_is_strict_where_its_rule_only_warns() -> None:
    warns = {
        rule.id: rule.standing in ("inferred", "disputed") or "only warns" in rule.ruling
        for rule in catalogue.rules().values()
    }
    assert [name for name, fault in CONTROL_FAULTS.items() if fault.strict != warns[fault.rule]] == []


def test_the_witness_shows_the_fault(name: str) -> None:
    witness = WITNESSES[name]
    right, wrong = right_and_wrong(name, witness if isinstance(witness, list) else [witness])
    assert right != wrong
    assert all(status < 500 for status, _ in right + wrong)


def test_the_fault_accepts_every_fixture(name: str) -> None:
    calls = [post(template) for template in sorted(offers.offered(())) if "Swaption" not in template]
    right, wrong = right_and_wrong(name, calls)
    assert [status < 300 for status, _ in wrong] == [status < 300 for status, _ in right]
