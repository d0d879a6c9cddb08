"""A right record is accused of nothing, and a record with one fault of one rule."""

import pytest

from dsb_conformance.judge import built_in
from dsb_conformance.judge.letters import letter_hint
from dsb_conformance.judge.relations import judge_identity
from dsb_conformance.tables import catalogue
from tests.support.documented_records import AN_ISIN, EXAMPLES, GONE, change

RATES, FX, EQUITY, GOODS = (
    f"Attributes.UnderlyingAssetClass.{block}."
    for block in ("Rates", "Foreign_Exchange", "Equity", "Commodities")
)
CFI, FULL, SHORT = "Derived.ClassificationType", "Derived.FullName", "Derived.ShortName"
ASSET, INDEX = "Derived.UnderlyingAssetType", "Derived.ISOUnderlyingInstrumentIndex"
LISTED = "Attributes.Underlying.ReferenceRate"


def judged(name, recorded=(), sent=(), edition="2025-05", swap=None):
    request, record = change(EXAMPLES[name][0], dict(sent)), change(EXAMPLES[name][1], dict(recorded))
    judge = built_in(edition)
    return [
        *judge_identity(request, record),
        *judge.record(request, record, judge.stored(swap)).observations(),
    ]


def of_parent(isin, parent, edition="2025-05"):
    return built_in(edition).parent(isin, parent).seen


def accused(*arguments, **more):
    return {(seen.rule, seen.agreement) for seen in judged(*arguments, **more) if seen.agreement != "agrees"}


def renamed(name, path, old, new):
    text = EXAMPLES[name][1]["Derived"][path.partition(".")[2]]
    assert old in text
    return {path: text.replace(old, new)}


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_documents_records_agree(name):
    assert accused(name) == set()
    assert all("2025-05" in catalogue.rules()[seen.rule].editions for seen in judged(name))


FAULTS = [
    ("REC-01", "swap", {"Header.UseCase": "Basis_Swap"}),
    ("REC-01", "swap", {"Derived": GONE}),
    ("REC-01", "swap", {"TemplateVersion": GONE}),
    ("REC-01", "swap", {"Attributes.NotionalCurrency": GONE}),
    ("REC-01", "swap", {"Attributes.DeliveryType": "PHYS"}),
    ("REC-01", "swap", {"Attributes.Remark": "none"}),
    ("REC-01", "non-standard forward", {"Attributes.PriceMultiplier": True}),
    (
        "REC-01",
        "non-standard forward",
        {"Attributes.Underlying": GONE, "Attributes.ReferenceRate": ["LEAD-LME CASH"]},
    ),
    ("REC-01", "option", {"Attributes.UnderlyingAssetClass.Credit": GONE}),
    ("REC-03", "swap", {"TemplateVersion": "V1M1"}),
    ("COM-N-01", "multi-exotic", {LISTED: ["BARLEY-ICE", "AGRI-WHEAT-CBOT"]}),
    ("COM-N-01", "multi-exotic", {"Attributes.Underlying.UnderlyingInstrumentIndex": ["OTHER"]}),
    (
        "COM-N-03b",
        "basis",
        {"Attributes.AdditionalSubProduct": "NCGG", "Attributes.OtherAdditionalSubProduct": "GASP"}
        | renamed("basis", FULL, "GASP NRGY NGAS NCGG", "NCGG NRGY NGAS GASP")
        | renamed("basis", SHORT, "GASP", "NCGG"),
    ),
    ("COM-N-03b", "basis", {"Attributes.ReferenceRate": "NATURAL GAS-NYMEX"}),
    ("COM-N-05", "swap", {"Attributes.PriceMultiplier": GONE}),
    ("COM-N-06a", "swap", {"Attributes.SubProduct": "OILP"}),
    ("COM-N-06a", "multi-exotic", {"Derived.SubProduct": "NGAS"}),
    ("COM-N-06a", "basket UPI", {"Derived.SubProduct": ""}),
    ("COM-N-06b", "coal option", {"Attributes.AdditionalSubProduct": None}),
    ("COM-N-06b", "multi-exotic", {"Derived.SubProduct": GONE}),
    ("COM-D-01", "swap", {CFI: "STKCXC"}),
    ("COM-D-01", "swap", {ASSET: "Metals"}),
    ("COM-D-02", "basis", {CFI: "STJCXC", ASSET: "Energy"}),
    ("COM-D-03", "multi-exotic", {CFI: "JTMXFC"}),
    ("COM-D-04", "non-standard forward", {CFI: "JTBXFC"}),
    ("COM-D-06", "non-standard swap", {CFI: "STKCXC"}),
    ("COM-D-07", "swaption", {ASSET: "Metals"}),
    ("COM-D-08a", "single index", {CFI: "STKTXC"}),
    ("COM-D-09a", "swap", {CFI: "STJTXC"}),
    ("COM-D-09a", "coal option", {CFI: "HTJAVC"}),
    ("COM-D-09a", "swap", {CFI: "STJ"}),
    ("COM-D-10a", "basis", renamed("basis", FULL, "Swap Basis_Swap", "Basis_Swap")),
    ("COM-D-10b", "single index", renamed("single index", FULL, "METL ", "")),
    ("COM-D-10c", "coal option", renamed("coal option", FULL, "COAL", "COAL ")),
    ("COM-D-11a", "coal option", renamed("coal option", SHORT, "Call", "Put")),
    ("COM-D-11b", "single index", renamed("single index", SHORT, "Swap", "Swaps")),
    ("COM-D-11c", "coal option", renamed("coal option", SHORT, "NRGY", "NRGY null")),
    ("COM-D-12a", "non-standard forward", {INDEX: ""}),
    ("COM-D-12a", "multi-exotic", {INDEX: "OTHER"}),
    ("COM-D-12a", "non-standard swap", {INDEX: "11423-BXRTGCUT"}),
    ("COM-D-12a", "swap", {"Derived.ISOReferenceRate": "NATURAL GAS"}),
    ("COM-D-12b", "single index", {INDEX: "DBLCI-MR total return (EUR)"}),
    ("COM-D-13a", "swap", {"Derived.CommodityDerivativeIndicator": True}),
    ("COM-D-13b", "single index", {"Derived.UnderlyingInstrumentIndexTermValue": "0"}),
    ("COM-D-13c", "swap", {"Derived.CFI": [{"Version": "2015", "Value": "STKCXC"}]}),
    ("UPI-01", "basket UPI", {CFI: "JTMXFC"}),
    ("UPI-01", "basket UPI", {SHORT: "NA/Forward MCEX"}),
    ("UPI-01", "basket UPI", {"Derived.UnderlierCharacteristic": "Single"}),
    ("UPI-02a", "swap", {"ISIN.Parents": GONE}),
    ("UPI-02b", "swap", {"ISIN.Parents": GONE, "ISIN.Parent": "QZSRPJTPQNK8"}),
    ("UPI-05a", "swap UPI", {"Derived.CFIDeliveryType": "CASH"}),
    ("UPI-05a", "swap UPI", {"Attributes.UnderlierIDSource": "COMM"}),
    ("UPI-06", "swap UPI", {"Derived.UnderlierName": "Gas"}),
    ("ID-ISIN", "swap", {"ISIN.ISIN": "EZ1122334455"}),
    ("ID-UPI", "basket UPI", {"Identifier.UPI": "QZSDCC2ZW7TB"}),
    ("ID-UPI", "swap", {"ISIN.Parents.UPI": "QZSDCC2ZW7TB"}),
    ("ID-STATUS", "basket UPI", {"Identifier.Status": "Expired"}),
    ("ID-STATUS", "swap", {"ISIN.StatusReason": "Created"}),
    ("ID-STATUS", "swap", {"ISIN.LastUpdateDateTime": "23/06/2021"}),
    ("OTH-N-01a", "tenor", {f"{RATES}EffectiveDate": "2018-10-10"}),
    ("OTH-N-01b", "multi-asset forward", {f"{GOODS}SubProduct": GONE}),
    ("OTH-N-02a", "two currencies", {f"{EQUITY}Underlying": {"UnderlyingInstrumentIndex": ["KOSPI 200"]}}),
    ("OTH-N-02b", "two currencies", {f"{EQUITY}Underlying.UnderlyingInstrumentIndex": []}),
    ("OTH-N-03a", "option", {f"{RATES}ReferenceRateTermValue": 21, f"{RATES}ReferenceRateTermUnit": "DAYS"}),
    ("OTH-N-04", "two currencies", {f"{RATES}TermofContractValue": 12, f"{RATES}TermofContractUnit": "MNTH"}),
    (
        "OTH-N-05a",
        "option",
        {f"{GOODS}Underlying.UnderlyingInstrumentIndexProp": ["40076-DBLCMREU", "11423-BXRTGCUT"]},
    ),
    ("OTH-N-05b", "option", {f"{RATES}ReferenceRate": ["AUD-LIBOR-BBA", "AUD-CPI"]}),
    (
        "OTH-N-06a",
        "two currencies",
        {
            f"{RATES}ReferenceRate": ["AUD-LIBOR-BBA"],
            f"{RATES}OtherLegReferenceRate": ["AED-EBOR-Reuters"],
            "Derived.ISOReferenceRate": "LIBO",
            "Derived.ISOOtherLegReferenceRate": "EBOR-Reuters",
        }
        | renamed("two currencies", FULL, "EBOR-Reuters LIBO", "LIBO EBOR-Reuters"),
    ),
    (
        "OTH-N-07a",
        "tenor",
        {
            f"{RATES}ReferenceRateTermValue": 15,
            f"{RATES}ReferenceRateTermUnit": "DAYS",
            f"{RATES}OtherLegReferenceRateTermValue": 1,
            f"{RATES}OtherLegReferenceRateTermUnit": "WEEK",
        },
    ),
    (
        "OTH-N-08",
        "option",
        {f"{FX}NotionalCurrency": "EUR", f"{FX}OtherNotionalCurrency": "AUD"}
        | renamed("option", FULL, "EUR", "AUD")
        | renamed("option", SHORT, "EUR", "AUD"),
    ),
    (
        "OTH-N-10",
        "tenor",
        {f"{GOODS}AdditionalSubProduct": "ALUM", f"{GOODS}OtherAdditionalSubProduct": ""}
        | renamed("tenor", FULL, "METL ALUM", "ALUM METL"),
    ),
    ("OTH-T-01", "tenor", {f"{RATES}TermofContractValue": 11}),
    ("OTH-D-01a", "option", {CFI: "HMMEVP"}),
    ("OTH-D-02", "option", {"Derived.CFIOptionStyleandType": "American Put"}),
    ("OTH-D-03a", "option", {"Derived.ISODeliveryType": "OPTL"}),
    ("OTH-D-04", "tenor", {INDEX: "MSCI EM USD"} | renamed("tenor", FULL, "MSCI EM", "MSCI EM USD")),
    ("OTH-D-05a", "two currencies", {"Derived.ISOOtherLegReferenceRate": "LIBOR-BBA"}),
    ("OTH-D-05a", "multi-asset forward", {"Derived.ISOReferenceRate": "AGRI-WHEAT-CBOT"}),
    ("OTH-D-06", "option", {"Derived.ISOPlaceofSettlement": "HN"}),
    ("OTH-D-07a", "two currencies", {"Derived.CommodityDerivativeIndicator": "TRUE"}),
    ("OTH-D-07b", "option", {"Derived.CommodityDerivativeIndicator": "FALSE"}),
    ("OTH-D-08", "option", {"Derived.IssuerorOperatoroftheTradingVenueIdentifier": "N/A"}),
    (
        "OTH-D-09",
        "option",
        renamed("option", SHORT, "Mlt", "AUD") | renamed("option", FULL, "Multiple Currencies", "AUD"),
    ),
    ("OTH-D-10a", "option", renamed("option", FULL, "ENVR", "ENVR EMIS")),
    ("OTH-D-10a", "tenor", renamed("tenor", FULL, "LIBO LIBO", "LIBO")),
    ("OTH-D-11", "option", renamed("option", FULL, "EUAE", "EUAE Multiple Indices")),
    ("OTH-D-12a", "option", renamed("option", SHORT, "Nstd", "NStd")),
    ("OTH-V-ALL-01", "multi-asset forward", {"Derived.ISODeliveryType": GONE}),
]


@pytest.mark.parametrize(
    ("rule", "name", "changes"), FAULTS, ids=[f"{f[0]}-{n}" for n, f in enumerate(FAULTS)]
)
def test_one_fault_accuses_one_rule(rule, name, changes):
    assert accused(name, changes) == {(rule, "differs")}


@pytest.mark.parametrize(
    ("rule", "name", "changes"),
    [
        ("COM-D-06", "non-standard swap", {CFI: "STICXC", ASSET: "Index"}),
        (
            "OTH-N-09",
            "option",
            {
                "Attributes.OptionType": "CALL",
                CFI: "HMMBVC",
                "Derived.CFIOptionStyleandType": "American-Call",
            },
        ),
        ("OTH-D-10b", "tenor", renamed("tenor", FULL, "MSCI EM", "MSCI EM USD")),
    ],
)
def test_the_other_reading_of_a_disputed_rule_is_tolerated(rule, name, changes):
    assert accused(name, changes) == {(rule, "tolerated")}


def test_case_blind_order_is_tolerated():
    rates = ["PULP-ICE", "Polyethylene Terephthalate - ICIS"]
    assert accused("multi-exotic", {LISTED: rates}, {LISTED: rates[::-1]}) == set()
    assert accused("multi-exotic", {LISTED: rates[::-1]}, {LISTED: rates}) == {("COM-N-02", "tolerated")}


@pytest.mark.parametrize(
    "changes",
    [
        {"Attributes.PriceMultiplier": 1.0},
        {"ISIN": GONE},
        {"ISIN": {"ISIN": "", "Status": "", "LastUpdateDateTime": "", "Parents": {"UPI": ""}}},
        {"ISIN.Status": "Expired", "ISIN.StatusReason": "Past its date"},
        {"ISIN.StatusReason": None},
        {"Derived.CFI": [{"Version": "2021", "Value": "STJCXC"}]},
    ],
)
def test_what_is_never_a_fault(changes):
    assert accused("swap", changes) == set()


@pytest.mark.parametrize("stamp", ["2021-06-23T10:15", "2021-06-23T10:15:00.250", "2021-06-23T10:15:00Z"])
def test_another_form_of_time_stamp_only_warns(stamp):
    assert accused("swap", {"ISIN.LastUpdateDateTime": stamp}) == {("ID-STATUS", "tolerated")}


def test_an_isin_does_not_expire_before_its_date():
    later = {"Attributes.ExpiryDate": "2417-12-31"}
    names = renamed("swap", FULL, "2017", "2417") | renamed("swap", SHORT, "2017", "2417")
    assert accused("swap", later | names | {"ISIN.Status": "Expired"}, later) == {("ID-STATUS", "differs")}


def test_the_edition_before_dsb_2678_has_its_own_rules():
    assert accused("multi-exotic", edition="2025-04") == {("ED-03", "tolerated"), ("ED-04", "tolerated")}
    old = {CFI: "JTMXFC", ASSET: "Other", LISTED: ["BARLEY-ICE", "AGRI-WHEAT-CBOT"]}
    assert accused("multi-exotic", old, edition="2025-04") == set()
    sent = {"Attributes.UnderlyingAssetType": "Futures"}
    old = sent | {ASSET: GONE, "TemplateVersion": "1M1"}
    assert accused("swaption", old | {CFI: "HTFBVC"}, sent, edition="2025-04") == set()
    assert accused("swaption", old, sent, edition="2025-04") == {("ED-05", "differs")}


def test_a_swaption_is_held_to_its_swap_only_if_that_is_given():
    metals = {CFI: "HTKBVC", ASSET: "Metals"}
    swap = EXAMPLES["swap"][1]
    assert swap["ISIN"]["ISIN"] == AN_ISIN
    assert accused("swaption", metals) == set()
    assert accused("swaption", metals, swap=swap) == {("COM-D-07", "differs")}
    assert accused("swaption", swap=swap) == set()


def test_an_index_that_the_documents_do_not_know_may_stay_or_become_an_isin():
    sent = {f"{EQUITY}Underlying.UnderlyingInstrumentIndex": ["NIKKEI 225 INDEX"]}
    assert accused("two currencies", sent=sent) == set()
    stays = {
        f"{EQUITY}Underlying": {"UnderlyingInstrumentIndex": ["NIKKEI 225 INDEX"]},
        INDEX: "NIKKEI 225 INDEX",
    }
    assert (
        accused("two currencies", stays | renamed("two currencies", FULL, "KRD020020016", stays[INDEX]), sent)
        == set()
    )


def test_a_narrow_rule_is_credited_only_when_the_request_exercises_it():
    def credited(*arguments, **more):
        return {seen.rule for seen in judged(*arguments, **more)}

    assert "COM-N-01" in credited("multi-exotic")
    assert "COM-N-01" not in credited("multi-exotic", sent={LISTED: ["AGRI-WHEAT-CBOT", "BARLEY-ICE"]})
    assert "COM-N-05" in credited("swap")
    assert "COM-N-05" not in credited("swap", sent={"Attributes.PriceMultiplier": 1})
    assert {"OTH-T-01", "OTH-N-07a", "OTH-N-10"} <= credited("tenor")
    assert not {"OTH-N-03a", "OTH-D-06", "OTH-D-09", "OTH-D-11"} & credited("tenor")


def test_a_wrong_letter_is_told_in_words():
    [seen] = [each for each in judged("multi-exotic", {CFI: "JTIXFC"}) if each.agreement == "differs"]
    assert seen[:6] == ("COM-D-03", CFI, "differs", "JTBXFC", "JTIXFC", "letter 3: Basket, not Index")
    assert letter_hint("HT*B*C", "HTKEVP") == (
        "letter 4: American-Call, not American-Put; letter 6: Cash, not Physical"
    )
    assert letter_hint("HTJBVC", 7) == "not a code of six letters"


@pytest.mark.parametrize(
    ("name", "position", "edition", "rule"),
    [
        ("swap", 3, "2025-05", "COM-D-01"),
        ("swap", 6, "2025-05", "COM-D-09a"),
        ("multi-exotic", 3, "2025-04", "ED-03"),
        ("non-standard swap", 3, "2026-07", "COM-D-06"),
        ("basket UPI", 5, "2025-05", "UPI-01"),
        ("option", 4, "2025-05", "OTH-D-01a"),
    ],
)
def test_each_letter_has_its_rule(name, position, edition, rule):
    assert built_in(edition).rule_of(EXAMPLES[name][0], CFI, position) == rule


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({}, set()),
        ({"Identifier.UPI": "QZGT0R4D558L"}, {"UPI-02a"}),
        ({"Header.UseCase": "Basis_Swap"}, {"UPI-02a"}),
        ({CFI: "STKCXC"}, {"UPI-03"}),
        ({"Attributes.NotionalCurrency": "GBP"}, {"UPI-04"}),
        ({"Attributes.ReferenceRate": "OTHER"}, {"UPI-04"}),
    ],
)
def test_an_isin_is_held_to_its_parent(changes, rules):
    seen = of_parent(EXAMPLES["swap"][1], change(EXAMPLES["swap UPI"][1], changes), edition="2025-05")
    assert {each.rule for each in seen if each.agreement != "agrees"} == rules


def test_before_dsb_2678_a_basket_under_mcex_need_not_match_its_parent():
    isin, parent = change(EXAMPLES["multi-exotic"][1], {CFI: "JTMXFC"}), EXAMPLES["basket UPI"][1]
    for edition, rules in (("2025-04", []), ("2025-05", ["UPI-03"])):
        seen = of_parent(isin, parent, edition=edition)
        assert [each.rule for each in seen if each.agreement != "agrees"] == rules


def test_the_legs_of_a_basis_swap_are_ordered_by_base_product():
    sent = {"Attributes.OtherBaseProduct": {"METL": {"PRME": {"AdditionalSubProduct": "GOLD"}}}}
    as_sent = {
        "Attributes.AdditionalSubProduct": "NCGG",
        "Attributes.ReferenceRate": "NATURAL GAS-NYMEX",
        "Attributes.OtherBaseProduct": "METL",
        "Attributes.OtherSubProduct": "PRME",
        "Attributes.OtherAdditionalSubProduct": "GOLD",
        "Attributes.OtherReferenceRate": EXAMPLES["basis"][0]["Attributes"]["OtherReferenceRate"],
    }
    as_sent |= renamed("basis", FULL, "GASP NRGY NGAS NCGG", "NCGG METL PRME GOLD")
    assert accused("basis", as_sent | renamed("basis", SHORT, "GASP", "NCGG"), sent) == {
        ("COM-N-03a", "differs")
    }


def test_a_parent_found_by_our_own_mapping_is_judged_under_the_inferred_rule():
    for name, rule in (("non-standard swap", "UPI-05b"), ("option", "OTH-U-04")):
        isin = EXAMPLES[name][1]
        parent = change(isin, {"Header.Level": "UPI", "ISIN": GONE, "Identifier.UPI": "QZGT0R4D558L"})
        seen = of_parent(isin, parent, edition="2025-05")
        assert [(each.rule, each.agreement) for each in seen if each.subject == "Identifier.UPI"] == [
            (rule, "differs")
        ]
