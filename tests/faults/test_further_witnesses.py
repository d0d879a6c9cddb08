"""Each further fault has a witness: calls whose replies differ from the reference's as its summary says."""

import json
from contextlib import closing
from copy import deepcopy

import pytest

from dsb_conformance.faults import FAULTS
from dsb_conformance.faults.fault import FaultyEngine
from dsb_conformance.model import fixtures
from dsb_conformance.tables import catalogue
from dsb_reference.codes import Codes
from dsb_reference.engine import Engine
from dsb_reference.places import PLACE_CODES
from dsb_reference.service.api import Api, identifier_of
from dsb_reference.service.store import Store
from dsb_reference.terms import leaves
from tests.faults.control import CONTROL_FAULTS
from tests.faults.further import FURTHER_FAULTS

EDITION = "2025-05"
CODES = Codes.builtin(EDITION)
REFERENCE = Engine(EDITION, CODES)
RATE, INDEX, PROP = "ReferenceRate", "UnderlyingInstrumentIndex", "UnderlyingInstrumentIndexProp"
ISIN, LEI = "UnderlyingInstrumentISIN", "UnderlyingInstrumentLEI"
GOLD, SILVER, ZINC, OIL = "GOLD-COMEX", "SILVER-COMEX", "ZINC-LME CASH", "OIL-WTI-NYMEX"
PROP_1, PROP_2 = "11339-MLCIINKC", "11423-BXRTGCUT"
LIBOR, EURIBOR, SOFR = "USD-LIBOR-BBA", "EUR-EURIBOR-Reuters", "USD-SOFR-COMPOUND"
BOND, ENTITY = "US87331AAB08", "549300BZXZ66F6DTIF20"
PREVIEW = {"query": [("create", "false")]}


def edited(node, changes):
    return {key: value for key, value in (node | changes).items() if value is not None}


def post(fixture, **changes):
    """None drops a key, and a change to a block is laid over that block."""
    request = deepcopy(fixtures.request(fixture, EDITION))
    blocks = request["Attributes"].get("UnderlyingAssetClass", {})
    for name in blocks:
        blocks[name] = edited(blocks[name], changes.pop(name, {}))
    return {"body": {"record": request | {"Attributes": edited(request["Attributes"], changes)}}}


def com(template="Swap.Swap", **changes):
    return post(f"Commodities.{template}", **changes)


def multi(kind="Other", **changes):
    return post(f"Other.{kind}.Non_Standard", **changes)


def tree(base, sub, leaf=""):
    return {base: {sub: {"AdditionalSubProduct": leaf} if leaf else {}}}


def other_leg(rate, value, unit="MNTH", **more):
    leg = f"OtherLeg{RATE}"
    return multi(Rates={leg: [rate], f"{leg}TermValue": value, f"{leg}TermUnit": unit, **more})


def contract(**term):
    return multi(Rates={"TermofContract": term})


def credit_index(value=5, unit="YEAR", version=1, **more):
    fields = {
        f"{INDEX}TermValue": value,
        f"{INDEX}TermUnit": unit,
        "UnderlyingCreditIndexSeries": 3,
        "UnderlyingCreditIndexVersion": version,
    }
    return multi(Credit={"Underlying": {INDEX: ["CDX.NA.IG"]}, "DebtSeniority": None, **fields, **more})


def strike(kind, price, **more):
    return multi(
        "Option", Equity={"StrikePriceType": {"StrikePriceType": kind, "StrikePrice": price, **more}}
    )


def two_products(other, rate):
    return multi(
        Commodities={"OtherBaseProduct": other, "Underlying": {RATE: {RATE: [GOLD], f"Other{RATE}": [rate]}}}
    )


def equity(**underlying):
    return multi(Equity={"Underlying": underlying})


def fx(**changes):
    return multi(Foreign_Exchange=changes)


def value_of(reply, ending):
    found = (value for path, value in leaves("", reply) if path.endswith(f".{ending}"))
    return next(found, None)


def gives(ending, right, wrong, *calls):
    """The last reply has these values under the path that ends so."""
    return calls, lambda replies: value_of(replies[-1], ending), right, wrong


def says(ending, right, wrong, *calls):
    """The text there holds one of these parts, and not the other."""
    return (
        calls,
        lambda replies: [part for part in (right, wrong) if part in value_of(replies[-1], ending)],
        [right],
        [wrong],
    )


def accepts(*calls):
    return gives("responseCode", 400, 200, *calls)


def refuses(*calls):
    return gives("responseCode", 200, 400, *calls)


def counts(ending, right, wrong, *calls):
    """The replies have so many different values there."""
    return calls, lambda replies: len({value_of(reply, ending) for reply in replies}), right, wrong


def has(ending, right, wrong, *calls):
    return calls, lambda replies: bool(value_of(replies[-1], ending)), right, wrong


CFI, FULL, SHORT, ISO_INDEX = "ClassificationType", "FullName", "ShortName", f"ISO{INDEX}"
EXOTIC, BASIS, SWAPTION = "Swap.Multi_Exotic_Swap", "Swap.Basis_Swap", "Option.Swaption"
GET_PARENT = {"path": "/api/records/<parent>"}
WTI, SLVR = tree("NRGY", "OILP", "WTIO"), tree("METL", "PRME", "SLVR")
BAD_ISIN = "GB0008706129"

WITNESSES = {
    "expiry-runs-to-9999": accepts(com(ExpiryDate="9999-12-31")),
    "basis-products-must-differ": refuses(com(BASIS, BaseProduct=WTI)),
    "index-swap-offers-mcex": accepts(com("Swap.Single_Index", BaseProduct="MCEX")),
    "swaption-demands-multiplier": refuses(com(), com(SWAPTION, PriceMultiplier=None)),
    "every-fourth-year-leaps": accepts(com(ExpiryDate="2100-02-29")),
    "matured-commodity-refused": refuses(com(ExpiryDate="2019-03-01")),
    "multiplier-at-least-one": refuses(com(PriceMultiplier=0.5)),
    "bolivar-starts-with-dobra": accepts(com(NotionalCurrency="VES", ExpiryDate="2018-07-15")),
    "basket-counts-distinct-members": refuses(com(EXOTIC, Underlying={INDEX: ["OTHER", "OTHER"]})),
    "basket-needs-two-of-a-kind": refuses(com(EXOTIC, Underlying={INDEX: ["OTHER"], RATE: [GOLD]})),
    "exotic-option-on-lone-prop": accepts(com("Option.Multi_Exotic_Option", Underlying={PROP: [PROP_1]})),
    "underlier-kinds-exclude-each-other": refuses(
        com("Option.Non_Standard", Underlying={PROP: [PROP_1], RATE: [GOLD]})
    ),
    "single-index-refuses-shared-prop": refuses(
        com("Swap.Single_Index", Underlying={PROP: "11423-BXII10UE"})
    ),
    "upi-props-not-looked-up": accepts(
        com("Swap.Single_Index.UPI", Underlying={"UnderlierIDSource": "PROP", "UnderlierID": "34810-JP16LMO"})
    ),
    "non-standard-forward-elects": accepts(com("Forward.Non_Standard", DeliveryType="OPTL")),
    "transaction-type-must-suit": refuses(com(TransactionType="TAPO")),
    "german-gas-hub-misspelt": refuses(com(BaseProduct=tree("NRGY", "NGAS", "NCGG"))),
    "multi-asset-tree-has-ura": refuses(multi(Commodities={"BaseProduct": tree("NRGY", "OILP", "URAL")})),
    "third-product-level-optional": accepts(com(BaseProduct=tree("NRGY", "OILP"))),
    "commodity-rate-trimmed": accepts(com(ReferenceRate=f"{GOLD} ")),
    "notional-currency-any-case": accepts(com(NotionalCurrency="eur")),
    "final-price-lacks-ihsm": refuses(com(FinalPriceType="IHSM")),
    "exotic-option-demands-type": refuses(
        com("Option.Multi_Exotic_Option", OptionType=None, OptionExerciseStyle=None)
    ),
    "two-products-may-share-currency": accepts(
        com("Swap.Non_Standard", OtherNotionalCurrency="EUR", OtherBaseProduct=WTI)
    ),
    "upi-overlooks-isin-attributes": accepts(com("Swap.Swap.UPI", ExpiryDate="2035-06-29")),
    "one-leg-cannot-change-currency": refuses(multi(Rates={"OtherNotionalCurrency": "AUD"})),
    "expiry-adjusted-is-text": refuses(contract(EffectiveDate="2026-06-20", ExpiryDateAdjusted=False)),
    "rate-term-from-one": refuses(multi(Rates={f"{RATE}TermValue": 0})),
    "strike-of-nought-refused": refuses(strike("Percentage", 0)),
    "yield-strike-digits-unchecked": accepts(strike("Yield", 0.12345678901)),
    "contract-term-below-999": refuses(contract(TermofContractValue=999, TermofContractUnit="DAYS")),
    "one-valid-isin-suffices": accepts(equity(**{ISIN: [BOND, BAD_ISIN]})),
    "lei-by-pattern-alone": accepts(multi(Credit={"Underlying": {LEI: [ENTITY[:-1] + "1"]}})),
    "credit-lei-cannot-be-other": refuses(multi(Credit={"Underlying": {LEI: ["OTHER"]}})),
    "rates-legs-compared-without-unit": refuses(other_leg(EURIBOR, 6, "YEAR")),
    "two-currencies-excuse-equal-legs": accepts(other_leg(EURIBOR, 6, OtherNotionalCurrency="USD")),
    "new-rate-checked-on-first-leg": accepts(
        multi(
            ExpiryDate="2018-01-02",
            Rates={
                f"OtherLeg{RATE}": [SOFR],
                f"OtherLeg{RATE}TermValue": 1,
                f"OtherLeg{RATE}TermUnit": "DAYS",
            },
        )
    ),
    "contract-may-last-no-time": accepts(contract(EffectiveDate="2031-06-20")),
    "credit-version-may-be-nought": accepts(credit_index(version=0)),
    "lone-entity-needs-no-seniority": accepts(
        multi(Credit={"Underlying": {LEI: [ENTITY]}, "DebtSeniority": None})
    ),
    "seniority-counts-each-array": accepts(multi(Credit={"Underlying": {LEI: [ENTITY], ISIN: [BOND]}})),
    "credit-index-needs-a-term": refuses(credit_index(0, "DAYS")),
    "place-stands-without-currency": accepts(fx(PlaceofSettlement="Hong Kong")),
    "offshore-yuan-is-one-currency": refuses(
        fx(
            NotionalCurrency="CNY",
            OtherNotionalCurrency="CNY",
            SettlementCurrency="CNY",
            PlaceofSettlement="Hong Kong",
        )
    ),
    "currencies-differ-across-blocks": refuses(multi(Rates={"OtherNotionalCurrency": "GBP"})),
    "equity-swap-lacks-dividend": refuses(multi("Swap", Equity={"ReturnorPayoutTrigger": "Dividend"})),
    "prop-message-says-commodity": says(
        "message",
        "Commodities or",
        "Commodity or",
        com("Swap.Single_Index", Underlying={PROP: "34810-JP16LMO"}),
    ),
    "credit-prop-message-says-equity": says(
        "message", "valid Credit", "valid Equity", credit_index(Underlying={PROP: [PROP_1]})
    ),
    "currency-message-unquoted": says(
        "message", "currency 'VES'", "currency VES", com(NotionalCurrency="VES", ExpiryDate="2018-01-02")
    ),
    "isin-message-of-2019": says("message", "Error: ISIN/s", "ISIN or LEI", equity(**{ISIN: [BAD_ISIN]})),
    "seniority-message-curls-apostrophe": says(
        "message", "can't", "can\N{RIGHT SINGLE QUOTATION MARK}t", credit_index(DebtSeniority="SNDB")
    ),
    "cash-message-in-iso-code": says(
        "message",
        "be Cash",
        "be CASH",
        multi(DeliveryType="Physical", Foreign_Exchange={"SettlementCurrency": "USD"}),
    ),
    "equal-legs-message-omits-term": says("message", "Unit cannot", "Rate cannot", other_leg(EURIBOR, 6)),
    "basis-third-levels-stay-behind": gives(
        "AdditionalSubProduct", "FWHT", "GOLD", com(BASIS, OtherBaseProduct=tree("AGRI", "GROS", "FWHT"))
    ),
    "block-legs-tie-at-sub-product": gives(
        "AdditionalSubProduct",
        "GOLD",
        "SLVR",
        multi(
            Commodities={
                "BaseProduct": SLVR,
                "OtherBaseProduct": tree("METL", "PRME", "GOLD"),
                "Underlying": {RATE: {RATE: [SILVER], f"Other{RATE}": [GOLD]}},
            }
        ),
    ),
    "block-rates-ordered-apart": gives(
        f"Other{RATE}", ["COAL-ARA-EEX"], [GOLD], two_products(tree("NRGY", "COAL"), "COAL-ARA-EEX")
    ),
    "legs-on-one-rate-stay": gives(f"{RATE}TermValue", 3, 6, other_leg(EURIBOR, 3)),
    "equity-index-keeps-its-name": gives(INDEX, None, ["KOSPI 200"], equity(**{INDEX: ["KOSPI 200"]})),
    "basis-ordered-as-annex-5-alone": gives(
        "SubProduct", "NPRM", "PRME", com(BASIS, OtherBaseProduct=tree("METL", "NPRM", "ZINC"))
    ),
    "exotic-swap-props-unsorted": gives(
        PROP, [PROP_1, PROP_2], [PROP_2, PROP_1], com(EXOTIC, Underlying={PROP: [PROP_2, PROP_1]})
    ),
    "sorting-compares-the-ends": gives(
        RATE, [GOLD, SILVER, ZINC], [SILVER, GOLD, ZINC], com(EXOTIC, Underlying={RATE: [SILVER, GOLD, ZINC]})
    ),
    "block-underliers-made-a-set": gives(
        INDEX, ["OTHER", "OTHER"], ["OTHER"], multi(Commodities={"Underlying": {INDEX: ["OTHER", "OTHER"]}})
    ),
    "thirty-days-make-a-month": gives(
        f"{RATE}TermUnit", "DAYS", "MNTH", multi(Rates={f"{RATE}TermValue": 90, f"{RATE}TermUnit": "DAYS"})
    ),
    "other-leg-term-as-sent": gives(f"OtherLeg{RATE}TermValue", 1, 12, other_leg(LIBOR, 12)),
    "credit-term-in-days-as-sent": gives(f"{INDEX}TermValue", 2, 14, credit_index(14, "DAYS")),
    "fifty-two-weeks-make-a-year": gives(
        "TermofContractUnit", "WEEK", "YEAR", contract(TermofContractValue=52, TermofContractUnit="WEEK")
    ),
    "tenor-weeks-truncated": gives("TermofContractValue", 157, 156, contract(EffectiveDate="2028-06-19")),
    "month-ends-make-whole-months": gives(
        "TermofContractUnit",
        "DAYS",
        "MNTH",
        multi(ExpiryDate="2031-06-30", Rates={"TermofContract": {"EffectiveDate": "2031-05-31"}}),
    ),
    "rate-terms-stay-as-currencies-move": gives(
        f"{RATE}TermValue", 3, 6, other_leg(LIBOR, 3, OtherNotionalCurrency="AUD")
    ),
    "settled-pair-left-unsorted": gives(
        "Foreign_Exchange.NotionalCurrency",
        "AUD",
        "EUR",
        fx(OtherNotionalCurrency="AUD", SettlementCurrency="USD"),
    ),
    "index-isin-replaces-the-shares": gives(
        f"Equity.Underlying.{ISIN}",
        ["KRD020020016", BOND],
        ["KRD020020016"],
        equity(**{INDEX: ["KOSPI 200"], ISIN: [BOND]}),
    ),
    "final-price-no-part-of-identity": counts("ISIN.ISIN", 2, 1, com(), com(FinalPriceType="PLAT")),
    "strike-currency-no-part-of-identity": counts(
        "ISIN.ISIN", 2, 1, multi("Option"), strike("Monetary Value", 1.5, StrikePriceCurrency="USD")
    ),
    "block-triggers-no-part-of-identity": counts(
        "ISIN.ISIN", 2, 1, multi("Swap"), multi("Swap", Equity={"ReturnorPayoutTrigger": "Variance"})
    ),
    "default-multiplier-gets-own-isin": counts("ISIN.ISIN", 1, 2, com(), com(PriceMultiplier=None)),
    "effective-date-gets-own-isin": counts("ISIN.ISIN", 1, 2, multi(), contract(EffectiveDate="2026-06-20")),
    "plain-forward-keeps-q": gives(CFI, "JTMXFC", "JTQXFC", com("Forward.Forward", BaseProduct={"MCEX": {}})),
    "fertilizer-lettered-as-freight": gives(CFI, "STSCXC", "STGCXC", com(BaseProduct=tree("FRTL", "UREA"))),
    "industrial-products-are-metals": gives(CFI, "STMCXC", "STKCXC", com(BaseProduct=tree("INDP", "MFTG"))),
    "energy-basis-is-energy": gives(CFI, "STQCXC", "STJCXC", com(BASIS, BaseProduct=tree("NRGY", "COAL"))),
    "non-standard-option-p-as-printed": gives(
        CFI, "HTAAVC", "HTPAVC", com("Option.Non_Standard", Underlying={RATE: [GOLD, OIL]})
    ),
    "lone-index-under-mcex-is-index": gives(
        CFI,
        "HTQAVC",
        "HTIAVC",
        com("Option.Non_Standard", BaseProduct={"MCEX": {}}, Underlying={INDEX: ["OTHER"]}),
    ),
    "forward-index-outranks-basket": gives(
        CFI, "JTBXFC", "JTIXFC", com("Forward.Non_Standard", Underlying={INDEX: ["OTHER"], RATE: [GOLD]})
    ),
    "swaption-on-index-swap-is-other": gives(
        CFI, "HTIAVC", "HTMAVC", com("Swap.Single_Index"), com(SWAPTION)
    ),
    "bermudan-chooser-lettered-american": gives(
        CFI, "HTJIVC", "HTJHVC", com("Option.Option", OptionType="OPTL", OptionExerciseStyle="BERM")
    ),
    "digital-barrier-lettered-digital": gives(
        CFI, "HMMAGC", "HMMADC", multi("Option", ValuationMethodorTrigger="Digital Barrier")
    ),
    "miscellaneous-forward-is-j": gives(CFI, "MMSXXX", "JMSXXX", multi("Forward")),
    "chooser-spelt-optl": gives(
        "CFIOptionStyleandType", "European-Chooser", "European-OPTL", multi("Option", OptionType="OPTL")
    ),
    "full-name-lists-every-isin": says(FULL, "Multiple ISINs", BOND, multi()),
    "exotic-put-named-call": says(SHORT, "Put", "Call", com("Option.Multi_Exotic_Option", OptionType="PUTO")),
    "basis-short-name-has-sub-product": says(SHORT, "METL GOLD", "METL PRME", com(BASIS)),
    "non-standard-forward-abbreviated": says(SHORT, "NA/Forward", "NA/Fwd", com("Forward.Non_Standard")),
    "short-name-dated-in-six-digits": says(SHORT, " 20350629", " 350629", com()),
    "exotic-name-repeats-instrument": says(FULL, "Commodities Multi", "Commodities Swap Multi", com(EXOTIC)),
    "index-name-keeps-prop-owner": says(
        FULL, " MLCIINKC", PROP_1, com("Swap.Single_Index", Underlying={PROP: PROP_1})
    ),
    "multi-asset-name-has-sub-product": says(FULL, "METL GOLD", "METL PRME GOLD", multi()),
    "full-name-says-each-word-once": says(FULL, "EURI EURI", "GOLD EURI Multiple", other_leg(EURIBOR, 9)),
    "short-name-mlt-needs-two-codes": says(
        SHORT, "Mlt USD", "EUR USD", multi(Commodities={"NotionalCurrency": "EUR"})
    ),
    "option-short-name-of-annex-6": says(SHORT, "Nstd", "NStd", multi("Option")),
    "iso-rates-derived-before-ordering": gives(f"ISO{RATE}", "LIBO", "EURI", other_leg("AUD-LIBOR-BBA", 3)),
    "credit-index-always-itraxx": gives(ISO_INDEX, "CDX.NA.IG", "ITRAXX EUROPE", credit_index()),
    "iso-rate-keeps-its-currency": gives(f"ISO{RATE}", "SOFR-COMPOUND", SOFR, multi(Rates={RATE: [SOFR]})),
    "prop-name-ends-at-next-hyphen": gives(
        ISO_INDEX,
        "DBLCI-MR total return (EU",
        "DBLCI",
        com("Swap.Single_Index", Underlying={PROP: "40076-DBLCI-MR total return (EUR) with 110 bps cost"}),
    ),
    "index-beside-rate-is-multiple": gives(
        ISO_INDEX, "OTHER", "Multiple Indices", com(EXOTIC, Underlying={INDEX: ["OTHER"], RATE: [GOLD]})
    ),
    "auction-settles-in-iso-cash": gives("ISODeliveryType", "OPTL", "CASH", multi(DeliveryType="Auction")),
    "britain-settles-in-uk": gives(
        "ISOPlaceofSettlement",
        "GB",
        "UK",
        fx(
            SettlementCurrency="GBP",
            PlaceofSettlement=next(name for name, code in PLACE_CODES.items() if code == "GB"),
        ),
    ),
    "single-index-derives-no-term": gives(f"{INDEX}TermUnit", "DAYS", None, com("Swap.Single_Index")),
    "exotic-parent-per-currency": counts(
        "Parents.UPI", 1, 2, com(EXOTIC), com(EXOTIC, NotionalCurrency="USD")
    ),
    "expired-isin-is-orphan": has("Parents.UPI", True, False, com(ExpiryDate="2019-03-01")),
    "other-other-is-orphan": has("Parents.UPI", True, False, multi()),
    "elective-isin-has-cash-parent": gives(CFI, "STJCXE", "STJCXC", com(DeliveryType="OPTL"), GET_PARENT),
    "parent-option-always-vanilla": gives(
        CFI, "HMMAAC", "HMMAVC", multi("Option", ValuationMethodorTrigger="Asian"), GET_PARENT
    ),
    "swap-upi-elects-at-exercise": says(
        "CFIDeliveryType", "Settlement", "Exercise", com("Swap.Swap.UPI", DeliveryType="OPTL")
    ),
    "exotic-forward-upi-spelt-out": gives(
        SHORT, "NA/Fwd METL", "NA/Forward METL", com("Forward.Multi_Exotic_Forward.UPI")
    ),
    "preview-never-looks-up": has("ISIN.ISIN", True, False, com(), com() | PREVIEW),
    "preview-issues-the-parent": has(
        "Identifier.UPI", False, True, com() | PREVIEW, com("Swap.Swap.UPI") | PREVIEW
    ),
    "rejection-forgets-context": gives(
        "requestContext", "mine", None, {"body": {"record": {}, "requestContext": "mine"}}
    ),
    "second-request-says-updated": gives("ISIN.Status", "New", "Updated", com(), com()),
    "unknown-isin-is-bad-request": gives("responseCode", 404, 400, {"path": "/api/records/EZ4G5P8L56T7"}),
    "search-total-counts-one-page": gives(
        "totalResults",
        2,
        1,
        com(),
        {"path": "/api/search", "query": [("query", "Commodities"), ("pageSize", "1")]},
    ),
}


def replies_of(open_service, calls):
    """<swap> and <parent> are the identifier and the parent of the record before."""
    replies, record = [], {}
    with closing(Store()) as store:
        api = open_service(store)
        for call in calls:
            body = json.dumps(call["body"]).replace("<swap>", identifier_of(record)) if "body" in call else ""
            path = call.get("path", "/api/records").replace("<parent>", value_of(record, "Parents.UPI") or "")
            response = api.handle("POST" if body else "GET", path, call.get("query", []), body.encode())
            assert response.status < 500
            replies.append(json.loads(response.body))
            record = replies[-1].get("record", {})
    return replies


def test_the_faults_are_new():
    assert len(FURTHER_FAULTS) == 120
    assert FURTHER_FAULTS.keys() == WITNESSES.keys()
    assert not FURTHER_FAULTS.keys() & (FAULTS.keys() | CONTROL_FAULTS.keys())


def test_each_rule_is_stated_or_restored():
    firm = {
        rule.id
        for rule in catalogue.rules().values()
        if rule.standing in ("stated", "restored") and "only warns" not in rule.ruling
    }
    assert [name for name, fault in FURTHER_FAULTS.items() if fault.rule not in firm] == []


@pytest.mark.parametrize("name", WITNESSES)
def test_the_witness_shows_the_fault(name):
    fault = FURTHER_FAULTS[name]
    calls, observe, right, wrong = WITNESSES[name]
    service = next((change.api for change in fault.changes if change.api), Api)
    engine = REFERENCE if service is not Api else FaultyEngine(fault, EDITION, CODES)
    assert right != wrong
    assert observe(replies_of(lambda store: Api(REFERENCE, store), calls)) == right
    assert observe(replies_of(lambda store: service(engine, store), calls)) == wrong
