"""Each unseen fault has a witness: calls whose replies show it, where the reference's do not."""

import json
from collections.abc import Callable
from contextlib import closing
from typing import Any, NamedTuple

import pytest

from dsb_conformance.faults import FAULTS
from dsb_conformance.faults.fault import FaultyEngine
from dsb_conformance.model import fixtures
from dsb_conformance.tables import catalogue
from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.service.api import Api, identifier_of
from dsb_reference.service.store import Store
from dsb_reference.terms import BLOCKS, INDEX, INDEX_FIELDS, ISIN, LEI, OTHER_LEG_RATE, PRODUCT, PROP, RATE
from tests.faults.control import CONTROL_FAULTS
from tests.faults.further import FURTHER_FAULTS
from tests.faults.unseen import SUBJECTS, UNSEEN_FAULTS

EDITION = "2025-05"
GOLD, LIBOR, OWN, AN_LEI = "GOLD-COMEX", "USD-LIBOR-BBA", "11423-BXRTGCUT", "549300BZXZ66F6DTIF20"
LONG = "40076-DBLCI-MR total return (EUR) with 110 bps cost"
PREVIEW = (("create", "false"),)


class Call(NamedTuple):
    """<swap> is the ISIN of the last record, and <parent> is its parent."""

    body: Any = None
    query: tuple = ()
    path: str = "/api/records"


class Witness(NamedTuple):
    calls: list
    shows: Callable


PARENT = Call(path="/api/records/<parent>")


def edited(node, changes):
    return {key: value for key, value in (node | changes).items() if value is not None}


def post(fixture, changes):
    request = fixtures.request(fixture, EDITION)
    return Call({"record": request | {"Attributes": edited(request["Attributes"], changes)}})


def com(template, **changes):
    return post(f"Commodities.{template}", changes)


def multi(kind="Other", level="", **changes):
    fixture = f"Other.{kind}.Non_Standard{level}"
    blocks = fixtures.request(fixture, EDITION)["Attributes"][BLOCKS]
    blocks = {name: edited(block, changes.pop(name, {})) for name, block in blocks.items()}
    return post(fixture, changes | {BLOCKS: blocks})


def under(key, *underliers):
    return {"Underlying": {key: list(underliers)}}


def tree(path):
    base, *below = path.split()
    return {base: {below[0]: {PRODUCT[2]: below[1]} if below[1:] else {}} if below else {}}


def basis(first, second):
    return com("Swap.Basis_Swap", BaseProduct=tree(first), OtherBaseProduct=tree(second))


def two_legs(first, rate, second, other):
    rates = {RATE: {RATE: [rate], "OtherReferenceRate": [other]}}
    return multi(
        Commodities={"BaseProduct": tree(first), "OtherBaseProduct": tree(second), "Underlying": rates}
    )


def legs(first, second, **more):
    for key, (rate, value, unit) in ((RATE, first), (OTHER_LEG_RATE, second)):
        more |= {key: [rate], f"{key}TermValue": value, f"{key}TermUnit": unit}
    return multi(Rates=more)


def credit(key, index, term=(5, "YEAR"), version=1):
    fields = dict(zip(INDEX_FIELDS, (*term, 30, version), strict=True))
    return multi(Credit=under(key, index) | fields | {"DebtSeniority": None})


def strike(kind, price, **more):
    return multi(
        "Option", Equity={"StrikePriceType": {"StrikePriceType": kind, "StrikePrice": price, **more}}
    )


def lax(call):
    return Witness([call], lambda replies: replies[0]["responseCode"] == 200)


def strict(call):
    return Witness([call], lambda replies: replies[0]["responseCode"] == 400)


def says(calls, text):
    calls = calls if isinstance(calls, list) else [calls]
    return Witness(calls, lambda replies: text in json.dumps(replies[-1], separators=(",", ":")))


def merges(*calls):
    return Witness(list(calls), lambda replies: len({identifier_of(one["record"]) for one in replies}) == 1)


def splits(*calls):
    return Witness(list(calls), lambda replies: len({identifier_of(one["record"]) for one in replies}) == 2)


WITNESSES = {
    "isin-passes-as-commodity-prop": lax(com("Swap.Single_Index", Underlying={PROP: "GB0008706128"})),
    "seniority-still-takes-na": lax(multi(Credit={"DebtSeniority": "n/a"})),
    "equity-isin-prefix-unchecked": lax(multi(Equity=under(ISIN, "ZZ0000000008"))),
    "percentage-strike-takes-currency": lax(strike("Percentage", 5, StrikePriceCurrency="GBP")),
    "multi-exotic-swap-takes-lone-index": lax(com("Swap.Multi_Exotic_Swap", **under(INDEX, "OTHER"))),
    "single-index-option-upi-takes-mcex": lax(com("Option.Single_Index.UPI", BaseProduct="MCEX")),
    "forward-takes-elective-delivery": lax(com("Forward.Forward", DeliveryType="OPTL")),
    "only-last-commodity-prop-looked-up": lax(
        com("Option.Non_Standard", **under(PROP, "34810-JP16LMO", OWN))
    ),
    "only-last-lei-check-digits": lax(
        multi(Credit=under(LEI, "5493005BBCF84ICNQ551", AN_LEI) | {"DebtSeniority": None})
    ),
    "settlement-currency-has-no-start": lax(
        multi(ExpiryDate="2018-01-15", Foreign_Exchange={"SettlementCurrency": "MRU"})
    ),
    "ves-starts-with-stn": lax(com("Swap.Swap", NotionalCurrency="VES", ExpiryDate="2018-07-31")),
    "settlement-currency-on-non-deliverable": lax(
        multi(DeliveryType="Non-Deliverable", Foreign_Exchange={"SettlementCurrency": "USD"})
    ),
    "zero-needs-series-and-version": lax(credit(INDEX, "CDX.NA.IG", version=0)),
    "seniority-count-is-per-list": lax(multi(Credit={"Underlying": {ISIN: ["US87331AAB08"], LEI: [AN_LEI]}})),
    "same-legs-pass-in-two-currencies": lax(
        legs((LIBOR, 3, "MNTH"), (LIBOR, 3, "MNTH"), OtherNotionalCurrency="USD")
    ),
    "yield-strike-digits-unlimited": lax(strike("Yield", 0.12345678901)),
    "non-standard-rates-may-repeat": lax(com("Option.Non_Standard", **under(RATE, GOLD, GOLD))),
    "rate-is-matched-in-upper-case": lax(com("Swap.Swap", ReferenceRate="gold-comex")),
    "option-upi-style-needs-no-type": lax(com("Option.Multi_Exotic_Option.UPI", OptionType=None)),
    "multi-asset-expiry-has-no-end": lax(multi(ExpiryDate="9999-12-31")),
    "zero-strike-is-refused": strict(strike("Percentage", 0)),
    "one-leg-with-unsorted-currencies-refused": strict(multi(Rates={"OtherNotionalCurrency": "AUD"})),
    "basis-legs-need-two-rates": strict(com("Swap.Basis_Swap", OtherReferenceRate=GOLD)),
    "wet-freight-is-weft-in-upis": strict(com("Swap.Swap.UPI", BaseProduct=tree("FRGT WETF TNKR"))),
    "urals-is-ura-in-the-option": strict(
        multi("Option", Commodities={"BaseProduct": tree("NRGY OILP URAL")})
    ),
    "multi-exotic-needs-an-index": strict(com("Option.Multi_Exotic_Option")),
    "block-index-may-not-repeat": strict(multi(Commodities=under(INDEX, "OTHER", "OTHER"))),
    "multi-exotic-counts-distinct-underliers": strict(
        com("Swap.Multi_Exotic_Swap", **under(INDEX, "OTHER", "OTHER"))
    ),
    "credit-refuses-shared-prop": strict(credit(PROP, "11423-BXII10UE")),
    "lone-credit-index-needs-a-term": strict(credit(INDEX, "CDX.NA.IG", term=(0, "DAYS"))),
    "lei-pattern-lacks-other": strict(multi(Credit=under(LEI, "OTHER"))),
    "pending-strike-needs-currency": strict(strike("No Price", "PNDG")),
    "multi-asset-option-needs-its-type": strict(multi("Option", OptionType=None, OptionExerciseStyle=None)),
    "sofr-refused-on-its-first-day": strict(
        multi(ExpiryDate="2018-04-03", Rates={RATE: ["USD-SOFR-COMPOUND"]})
    ),
    "multiplier-is-at-least-one": strict(com("Swap.Swap", PriceMultiplier=0.5)),
    "final-price-list-lacks-ihsm": strict(com("Swap.Swap", FinalPriceType="IHSM")),
    "other-equity-has-swap-triggers-only": strict(multi(Equity={"ReturnorPayoutTrigger": "Spreadbets"})),
    "metals-are-no-currencies": strict(com("Swap.Swap", NotionalCurrency="XAU")),
    "basis-leaf-stays-behind": says(basis("NRGY NGAS GASP", "AGRI GROS FWHT"), "AGRI GROS GASP"),
    "block-legs-ignore-the-leaf": says(
        two_legs("METL PRME SLVR", "SILVER-COMEX", "METL PRME GOLD", GOLD), "SLVR METL GOLD"
    ),
    "block-rates-sorted-apart-from-products": says(
        two_legs("METL NPRM ZINC", "ZINC-LME CASH", "METL PRME GOLD", GOLD), '"OtherReferenceRate":["ZINC'
    ),
    "basis-order-stops-at-base-product": says(basis("NRGY OILP WTIO", "NRGY NGAS GASP"), "WTIO NRGY NGAS"),
    "equal-rates-not-ordered-by-term": says(
        legs((LIBOR, 6, "MNTH"), (LIBOR, 3, "MNTH")), '"ReferenceRateTermValue":6'
    ),
    "equity-index-never-becomes-isin": says(multi(Equity=under(INDEX, "KOSPI 200")), "KOSPI 200"),
    "basis-upi-ignores-rate-in-ties": says(
        com(
            "Swap.Basis_Swap.UPI",
            OtherBaseProduct=tree("METL PRME GOLD"),
            UnderlierID="OTHER",
            OtherUnderlierID=GOLD,
        ),
        '"ReferenceRate":"OTHER"',
    ),
    "other-reference-rates-stay-as-sent": says(
        com(
            "Swap.Non_Standard",
            OtherBaseProduct=tree("METL PRME GOLD"),
            Underlying={RATE: {RATE: ["BARLEY-ICE"], "OtherReferenceRate": ["SILVER-COMEX", GOLD]}},
        ),
        '["SILVER-COMEX","GOLD',
    ),
    "props-sorted-by-name-after-owner": says(
        com("Swap.Multi_Exotic_Swap", **under(PROP, "11339-MLCIINKC", OWN)), f'["{OWN}",'
    ),
    "sorting-drops-repeated-props": says(multi(Commodities=under(PROP, OWN, OWN)), f'["{OWN}"]'),
    "commodity-non-standards-unsorted": says(
        com("Option.Non_Standard", **under(RATE, "SILVER-COMEX", GOLD)), '["SILVER-COMEX","GOLD'
    ),
    "thirty-days-become-a-month": says(
        multi(Rates={"ReferenceRateTermValue": 90, "ReferenceRateTermUnit": "DAYS"}),
        '"ReferenceRateTermValue":3',
    ),
    "negative-rate-terms-stay": says(multi(Rates={"ReferenceRateTermValue": -12}), ":-12"),
    "credit-term-months-stay": says(credit(INDEX, "CDX.NA.IG", term=(60, "MNTH")), 'TermValue":60'),
    "given-contract-term-stays": says(
        multi(Rates={"TermofContract": {"TermofContractValue": 24, "TermofContractUnit": "MNTH"}}), "24 MNTH"
    ),
    "tenor-counts-both-end-days": says(
        multi(Rates={"TermofContract": {"EffectiveDate": "2031-06-10"}}), "11 DAYS"
    ),
    "cross-currency-terms-stay-behind": says(
        legs((LIBOR, 6, "MNTH"), ("AUD-CPI", 3, "MNTH"), OtherNotionalCurrency="AUD"),
        '"ReferenceRateTermValue":6',
    ),
    "option-upi-pair-unsorted": says(
        multi("Option", ".UPI", Foreign_Exchange={"UnderlierID": "ZAR"}), "ZAR USD"
    ),
    "final-price-type-not-in-key": merges(com("Swap.Swap"), com("Swap.Swap", FinalPriceType="PLAT")),
    "strike-currency-not-in-key": merges(
        multi("Option"), strike("Monetary Value", 1.5, StrikePriceCurrency="USD")
    ),
    "exercise-style-not-in-upi-key": merges(
        com("Option.Option.UPI"), com("Option.Option.UPI", OptionExerciseStyle="AMER")
    ),
    "defaulted-multiplier-is-another-isin": splits(com("Swap.Swap"), com("Swap.Swap", PriceMultiplier=None)),
    "effective-date-is-another-isin": splits(
        multi(), multi(Rates={"TermofContract": {"EffectiveDate": "2026-06-20"}})
    ),
    "plain-forward-on-mcex-is-q": says(com("Forward.Forward", BaseProduct=tree("MCEX")), "JTQ"),
    "swaption-is-lettered-as-on-a-swap": says([com("Swap.Swap"), com("Option.Swaption")], "HTW"),
    "basket-forward-under-mcex-is-m": says(com("Forward.Multi_Exotic_Forward", BaseProduct="MCEX"), "JTM"),
    "option-on-several-is-polypropylene": says(
        com("Option.Non_Standard", **under(RATE, GOLD, "OTHER")), "HTP"
    ),
    "lone-prop-swap-under-mcex-is-index": says(
        com("Swap.Non_Standard", BaseProduct=tree("MCEX"), **under(PROP, OWN)), "STI"
    ),
    "fertilizer-is-lettered-other": says(com("Swap.Swap", BaseProduct=tree("FRTL UREA")), "STM"),
    "energy-basis-swap-is-energy": says(basis("NRGY NGAS GASP", "NRGY OILP WTIO"), "STJ"),
    "digital-barrier-lettered-as-digital": says(
        com("Option.Option", ValuationMethodorTrigger="Digital Barrier"), "HTJADC"
    ),
    "multi-asset-forward-has-forward-cfi": says(multi("Forward"), "JMMXXC"),
    "non-deliverable-option-lettered-cash": says(multi("Option", DeliveryType="Non-Deliverable"), "HMMAVC"),
    "chooser-spelt-as-its-code": says(multi("Option", OptionType="OPTL"), "European-OPTL"),
    "full-name-spells-out-its-isins": says(multi(), "US87331AAB08 GB0008706128"),
    "basket-option-call-named-put": says(com("Option.Multi_Exotic_Option"), "METL Put"),
    "non-standard-forward-named-fwd": says(com("Forward.Non_Standard"), "NA/Fwd"),
    "commodity-chooser-named-chooser": says(com("Option.Option", OptionType="OPTL"), "Chooser EUR"),
    "swap-short-name-of-annex-6": says(multi("Swap"), "Swaps Oth Oth"),
    "equal-currencies-are-not-mlt": says(multi(Commodities={"NotionalCurrency": "EUR"}), "Nstd EUR"),
    "sub-product-enters-multi-asset-name": says(multi(), "METL PRME GOLD"),
    "full-name-drops-every-repeat": says(legs((LIBOR, 3, "MNTH"), (LIBOR, 6, "MNTH")), "GOLD LIBO Multiple"),
    "single-index-name-has-whole-prop": says(com("Swap.Single_Index", Underlying={PROP: OWN}), f"NRGY {OWN}"),
    "commodity-iso-index-is-not-cut": says(
        com("Option.Non_Standard", **under(PROP, LONG)), '"DBLCI-MR total return (EUR) with'
    ),
    "lone-credit-index-always-itraxx": says(credit(INDEX, "CDX.NA.IG"), "ITRAXX EUROPE"),
    "rate-beside-index-is-multiple": says(
        com("Option.Non_Standard", Underlying={RATE: [GOLD], INDEX: ["OTHER"]}), "Multiple Indices"
    ),
    "auction-is-iso-cash": says(multi(DeliveryType="Auction"), '"CASH"'),
    "other-leg-has-first-iso-rate": says(legs(("AUD-CPI", 3, "MNTH"), (LIBOR, 3, "MNTH")), "CPI CPI"),
    "forward-currency-slot-skips-rates": says(
        post(
            "Other.Forward.Non_Standard",
            {BLOCKS: {"Rates": multi("Forward").body["record"]["Attributes"][BLOCKS]["Rates"]}},
        ),
        "EURI 2031",
    ),
    "second-currencies-never-multiple": says(multi(Rates={"OtherNotionalCurrency": "USD"}), "Mlt USD"),
    "swap-name-has-currencies-last": says(
        com("Swap.Non_Standard", OtherBaseProduct=tree("METL PRME GOLD")), "FWHT METL"
    ),
    "every-non-standard-forward-is-basket": says(com("Forward.Non_Standard"), "JTB"),
    "place-code-is-first-two-letters": says(
        multi(Foreign_Exchange={"SettlementCurrency": "USD", "PlaceofSettlement": "Hong Kong"}), '"HO"'
    ),
    "multi-exotic-parent-per-currency": Witness(
        [com("Swap.Multi_Exotic_Swap"), com("Swap.Multi_Exotic_Swap", NotionalCurrency="USD")],
        lambda replies: len({one["record"]["ISIN"]["Parents"]["UPI"] for one in replies}) == 2,
    ),
    "repeated-index-has-single-parent": says(
        [com("Option.Non_Standard", **under(INDEX, "OTHER", "OTHER")), PARENT], '"Single"'
    ),
    "parent-stands-beside-the-isin": Witness(
        [multi()], lambda replies: "UPI" in replies[0]["record"]["ISIN"]
    ),
    "swap-upi-has-option-election": says(com("Swap.Swap.UPI", DeliveryType="OPTL"), "Elect at Exercise"),
    "basket-option-upi-is-lettered-b": says([com("Option.Multi_Exotic_Option"), PARENT], "HTB"),
    "upi-has-blank-product-levels": says(
        com("Swap.Swap.UPI", BaseProduct=tree("NRGY COAL")), '"AdditionalSubProduct":""'
    ),
    "credit-parent-loses-seniority": Witness(
        [multi("Option", ".UPI")],
        lambda replies: "DebtSeniority" not in replies[0]["record"]["Attributes"][BLOCKS]["Credit"],
    ),
    "basket-forward-upi-named-forward": says(com("Forward.Multi_Exotic_Forward.UPI"), "NA/Forward"),
    "block-prop-message-says-commodity": says(
        multi(Commodities=under(PROP, "34810-JP16LMO")), "valid Commodity or"
    ),
    "credit-prop-refused-in-equity-words": says(credit(PROP, OWN), "valid Equity or"),
    "check-digit-message-of-2019": says(multi(Equity=under(ISIN, "GB0008706129")), "valid ISIN or LEI"),
    "several-debts-get-index-message": says(
        multi(Credit=under(ISIN, "DE0001848083", "US87331AAB08")), "Index is selected"
    ),
    "currency-message-has-compact-date": says(
        com("Swap.Swap", NotionalCurrency="STN", ExpiryDate="2018-01-15"), "20180630"
    ),
    "identical-legs-message-shortened": says(
        legs((LIBOR, 3, "MNTH"), (LIBOR, 3, "MNTH")), "Rate cannot be identical"
    ),
    "preview-never-finds-the-record": says(
        [com("Swap.Swap"), com("Swap.Swap")._replace(query=PREVIEW)], '"ISIN":""'
    ),
    "preview-leaves-a-parent-behind": says(
        [com(name)._replace(query=PREVIEW) for name in ("Swap.Swap", "Swap.Swap.UPI")], '"UPI":"QZ'
    ),
    "refusal-loses-request-context": Witness(
        [Call({"record": {}, "requestContext": "a"})], lambda replies: "requestContext" not in replies[0]
    ),
    "unknown-isin-is-empty-success": says(Call(path="/api/records/EZ1MT2VWVH68"), "Success"),
    "search-total-is-page-length": says(
        [com("Swap.Swap"), Call(None, (("query", "NRGY"), ("pageSize", "1")), "/api/search")],
        '"totalResults":1',
    ),
}


def replies_of(service, engine, calls):
    replies, last = [], {}
    with closing(Store()) as store:
        api = service(engine, store)
        for call in calls:
            body = json.dumps(call.body).replace("<swap>", last.get("ISIN", "")) if call.body else ""
            path = call.path.replace("<parent>", last.get("Parents", {}).get("UPI", ""))
            response = api.handle("POST" if body else "GET", path, call.query, body.encode())
            replies.append(json.loads(response.body))
            last = replies[-1].get("record", {}).get("ISIN", {})
    return replies


@pytest.fixture(scope="module")
def reference():
    return Engine(EDITION)


def test_the_faults_are_named_anew():
    assert len(UNSEEN_FAULTS) == sum(len(subject.FAULTS) for subject in SUBJECTS) == 110
    assert UNSEEN_FAULTS.keys() == WITNESSES.keys()
    assert not UNSEEN_FAULTS.keys() & {*FAULTS, *CONTROL_FAULTS, *FURTHER_FAULTS}


def test_each_rule_is_stated_or_restored():
    firm = {rule.id for rule in catalogue.rules().values() if rule.standing in ("stated", "restored")}
    assert [name for name, fault in UNSEEN_FAULTS.items() if fault.rule not in firm] == []


@pytest.mark.parametrize("name", UNSEEN_FAULTS)
def test_the_witness_shows_the_fault(name, reference):
    fault, (calls, shows) = UNSEEN_FAULTS[name], WITNESSES[name]
    service = next((change.api for change in fault.changes if change.api), Api)
    right = replies_of(Api, reference, calls)
    wrong = replies_of(service, FaultyEngine(fault, EDITION, Codes.builtin(EDITION)), calls)
    assert shows(wrong)
    assert not shows(right)
    assert all(reply["responseCode"] < 500 for reply in right + wrong)
