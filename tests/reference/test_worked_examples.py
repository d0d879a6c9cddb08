"""The six worked multi-asset examples, and the tenor examples."""

from datetime import date

import pytest

from dsb_reference.normalization.tenor import restated, tenor
from tests.support.reference_requests import (
    CALL,
    EMISSIONS,
    FORWARD_PRICE,
    commodities,
    multi_asset,
    rates,
    term,
)

ISINS = {"UnderlyingInstrumentISIN": ["DE0001848083", "US87331AAB08"]}
DEBTS = {**ISINS, "UnderlyingInstrumentLEI": ["5493005BBCF84ICNQ550", "549300BZXZ66F6DTIF20"]}
PROP = {"UnderlyingInstrumentIndexProp": ["11423-BXRTGCUT"]}
INDICES = {"UnderlyingInstrumentIndex": ["OTHER"], **PROP}
TWO_LEGS = {
    **rates("1 DAYS", "AUD", ["AUD-CPI", "AUD-LIBOR-BBA"], "3 MNTH"),
    **rates("", "EUR", ["USD-LIBOR-BBA", "USD-LIBOR-LIBO"], "3 MNTH", "OtherLeg"),
}
MANY = "Non_Standard 1 DAYS Multiple ISINs Multiple LEIs Multiple Indices ENVR EUAE"


def _names(instrument):
    return [instrument.derived[key] for key in ("FullName", "ShortName", "ClassificationType")]


def test_e1(engine):
    blocks = {
        "Rates": TWO_LEGS,
        "Foreign_Exchange": {"NotionalCurrency": "AUD", "OtherNotionalCurrency": "EUR"},
        "Credit": {"Underlying": DEBTS},
        "Commodities": commodities("AUD", EMISSIONS, INDICES),
    }
    assert engine.resolve(multi_asset("Option", blocks, DeliveryType="Auction", **CALL)).derived == {
        "FullName": f"Other Option {MANY} Multiple Currencies 20230607",
        "ShortName": "NA/O Oth Nstd Mlt Mlt 20230607",
        "ClassificationType": "HMMBVA",
        "CFIOptionStyleandType": "American-Call",
        "ISODeliveryType": "OPTL",
        "ISOUnderlyingInstrumentIndex": "Multiple Indices",
        "ISOReferenceRate": "Multiple Indices",
        "ISOOtherLegReferenceRate": "Multiple Indices",
        "CommodityDerivativeIndicator": "TRUE",
        "IssuerorOperatoroftheTradingVenueIdentifier": "NA",
    }


@pytest.mark.parametrize(("kind", "short", "cfi"), [("Swap", "Swaps", "SMMXXC"), ("Other", "Oth", "MMSXXX")])
def test_e2(engine, kind, short, cfi):
    total_return = {"ReturnorPayoutTrigger": "Total Return"}
    second = {"OtherNotionalCurrency": "EUR", "OtherBaseProduct": EMISSIONS, **total_return}
    blocks = {
        "Rates": TWO_LEGS,
        "Credit": {"Underlying": DEBTS, **total_return},
        "Commodities": commodities("AUD", EMISSIONS, INDICES, **second),
    }
    assert _names(engine.resolve(multi_asset(kind, blocks))) == [
        f"Other {kind} {MANY} ENVR EUAE Multiple Currencies 20230607",
        f"NA/{short} Oth Nstd Mlt Mlt 20230607",
        cfi,
    ]


def test_e3(engine):
    trigger = {"ReturnorPayoutTrigger": FORWARD_PRICE}
    contract = term("TermofContract", "1 DAYS")
    blocks = {
        "Rates": {"TermofContract": contract, "NotionalCurrency": "AUD", "Underlying": ISINS, **trigger},
        "Commodities": commodities("EUR", EMISSIONS, INDICES, **trigger),
    }
    assert _names(engine.resolve(multi_asset("Forward", blocks))) == [
        "Other Forward Non_Standard 1 DAYS Multiple ISINs Multiple Indices ENVR EUAE "
        "Multiple Currencies 20230607",
        "NA/Fwd Oth Nstd Mlt 20230607",
        "MMSXXX",
    ]


def _e4(engine, underlying):
    block = commodities("EUR", {"MCEX": {}}, underlying, ReturnorPayoutTrigger=FORWARD_PRICE)
    return engine.resolve(multi_asset("Forward", {"Commodities": block}, DeliveryType="Physical"))


def test_e4(engine):
    instrument = _e4(engine, {**PROP, "ReferenceRate": ["AGRI-WHEAT-CBOT"]})
    full_name = "Other Forward Non_Standard BXRTGCUT MCEX EUR 20230607"
    assert _names(instrument) == [full_name, "NA/Fwd Oth Nstd EUR 20230607", "MMSXXX"]
    assert instrument.derived["ISOUnderlyingInstrumentIndex"] == "BXRTGCUT"


@pytest.mark.parametrize(
    ("underlying", "iso_index"),
    [
        ({"UnderlyingInstrumentIndexProp": ["40076-DBLCMREU", "11423-BXRTGCUT"]}, "Multiple Indices"),
        ({"ReferenceRate": ["BARLEY-ICE", "AGRI-WHEAT-CBOT"]}, None),
        ({"UnderlyingInstrumentIndex": ["OTHER"], "ReferenceRate": ["BARLEY-ICE"]}, "OTHER"),
        ({"UnderlyingInstrumentIndex": ["OTHER", "OTHER"]}, "Multiple Indices"),
    ],
)
def test_e4_on_other_underliers(engine, underlying, iso_index):
    instrument = _e4(engine, underlying)
    recorded = instrument.attributes["UnderlyingAssetClass"]["Commodities"]["Underlying"]
    assert recorded == {key: names[::-1] for key, names in underlying.items()}
    assert instrument.derived.get("ISOUnderlyingInstrumentIndex") == iso_index


def test_e5(engine):
    legs = rates("12 MNTH", "EUR", ["AUD-LIBOR-BBA"], "3 DAYS") | rates(
        "", "AUD", ["AED-EBOR-Reuters"], "3 DAYS", "OtherLeg"
    )
    blocks = {"Rates": legs, "Equity": {"Underlying": {"UnderlyingInstrumentIndex": ["KOSPI 200"]}}}
    instrument = engine.resolve(multi_asset("Other", blocks))
    assert instrument.attributes["UnderlyingAssetClass"] == {
        "Rates": {
            **term("TermofContract", "1 YEAR"),
            **rates("", "AUD", ["AED-EBOR-Reuters"], "3 DAYS"),
            **rates("", "EUR", ["AUD-LIBOR-BBA"], "3 DAYS", "OtherLeg"),
        },
        "Equity": {"Underlying": {"UnderlyingInstrumentISIN": ["KRD020020016"]}},
    }
    assert (
        _names(instrument)[0]
        == "Other Other Non_Standard 1 YEAR KRD020020016 EBOR-Reuters LIBO AUD EUR 20230607"
    )


def test_e6(engine):
    libor, alloy, coal = ["AUD-LIBOR-BBA"], ["ALUMINIUM ALLOY-LME 15 MONTH"], ["COAL-ARA-EEX"]
    blocks = {
        "Rates": rates("2018-10-10", "AUD", libor, "15 DAYS") | rates("", "", libor, "1 WEEK", "OtherLeg"),
        "Equity": {"Underlying": {"UnderlyingInstrumentIndex": ["MSCI EM USD"]}},
        "Commodities": commodities(
            "AUD",
            {"METL": {"NPRM": {"AdditionalSubProduct": "ALUM"}}},
            {"ReferenceRate": {"ReferenceRate": alloy, "OtherReferenceRate": coal}},
            OtherNotionalCurrency="AED",
            OtherBaseProduct={"NRGY": {"COAL": {}}},
        ),
    }
    instrument = engine.resolve(multi_asset("Other", blocks, ExpiryDate="2028-10-10"))
    recorded = instrument.attributes["UnderlyingAssetClass"]
    assert recorded["Rates"] == {
        **term("TermofContract", "10 YEAR"),
        **rates("", "AUD", libor, "1 WEEK"),
        **rates("", "", libor, "15 DAYS", "OtherLeg"),
    }
    assert recorded["Commodities"] == commodities(
        "AED",
        "NRGY",
        {"ReferenceRate": {"ReferenceRate": coal, "OtherReferenceRate": alloy}},
        SubProduct="COAL",
        AdditionalSubProduct="",
        OtherNotionalCurrency="AUD",
        OtherBaseProduct="METL",
        OtherSubProduct="NPRM",
        OtherAdditionalSubProduct="ALUM",
    )
    assert _names(instrument)[:2] == [
        "Other Other Non_Standard 10 YEAR MSCI EM NRGY METL ALUM LIBO LIBO Multiple Currencies AUD 20281010",
        "NA/Oth Oth Nstd Mlt AUD 20281010",
    ]


@pytest.mark.parametrize(
    ("effective", "expiry", "expected"),
    [
        ("2018-10-10", "2028-11-10", (121, "MNTH")),
        ("2019-07-11", "2019-10-24", (15, "WEEK")),
        ("2019-07-11", "2022-04-05", (999, "DAYS")),
        ("2019-06-27", "2219-10-07", (200, "YEAR")),
        ("2019-06-24", "2022-12-27", (183, "WEEK")),
        ("2018-10-10", "2039-11-30", (254, "MNTH")),
        ("2011-10-29", "2092-03-15", (965, "MNTH")),
        ("2020-02-15", "2100-03-01", (80, "YEAR")),
        ("2000-01-10", "2100-01-10", (100, "YEAR")),
        ("2000-01-10", "2100-07-10", (101, "YEAR")),
    ],
)
def test_tenor(effective, expiry, expected):
    assert restated(*tenor(date.fromisoformat(effective), date.fromisoformat(expiry))) == expected
