"""Requests with their records, written out from the documents' examples and rules."""

from copy import deepcopy

CFD, FORWARD = "Contract for Difference (CFD)", "Forward price of underlying instrument"
STAMP = {"Status": "New", "StatusReason": "", "LastUpdateDateTime": "2021-06-23T03:34:53"}
AN_ISIN, A_UPI = "EZ4G5P8L56T7", "QZSRPJTPQNK8"
GONE = object()
EXAMPLES = {}


def change(document, changes):
    """Paths are dotted; GONE takes a key out."""
    document = deepcopy(document)
    for path, value in changes.items():
        *parents, key = path.split(".")
        holder = document
        for parent in parents:
            holder = holder.setdefault(parent, {})
        if value is GONE:
            del holder[key]
        else:
            holder[key] = value
    return document


def _example(name, template, sent, recorded, derived, version="1M1"):
    """`recorded` says how the record's attributes differ from those sent."""
    asset_class, instrument, use_case, *upi = template.split(".")
    level = "UPI" if upi else "InstRefDataReporting"
    header = {"AssetClass": asset_class, "InstrumentType": instrument, "UseCase": use_case, "Level": level}
    record = {"TemplateVersion": version, "Header": header, "Attributes": change(sent, recorded)}
    if upi:
        record |= {"TemplateVersion": 1, "Identifier": {"UPI": A_UPI, **STAMP}, "Derived": derived}
    else:
        fixed = {"CommodityDerivativeIndicator": "TRUE", "IssuerorOperatoroftheTradingVenueIdentifier": "NA"}
        record |= {"ISIN": {"ISIN": AN_ISIN, **STAMP, "Parents": {"UPI": A_UPI}}, "Derived": fixed | derived}
    EXAMPLES[name] = {"Header": header, "Attributes": sent}, record


def _derived(cfi, full_name, short_name, **more):
    return {"ClassificationType": cfi, "FullName": full_name, "ShortName": short_name, **more}


def _flat(base, sub="", additional="", at=""):
    return {f"{at}BaseProduct": base, f"{at}SubProduct": sub, f"{at}AdditionalSubProduct": additional}


def _tree(base, sub, additional):
    return {base: {sub: {"AdditionalSubProduct": additional}}}


_ANNEX = {"NotionalCurrency": "GBP", "ExpiryDate": "2017-12-31", "DeliveryType": "CASH"}
_TYPES = {"TransactionType": "SWAP", "FinalPriceType": "OTHR"}
_CALL = {"OptionType": "CALL", "OptionExerciseStyle": "AMER", "ValuationMethodorTrigger": "Vanilla"}
_CHICAGO, _NYMEX = "NATURAL GAS-CHICAGO CITYGATES-DAY AHEAD-ICE", "NATURAL GAS-NYMEX"
_ONE = {"PriceMultiplier": 1}
_BLANKS = {"SubProduct": "", "AdditionalSubProduct": ""}

_example(
    "swap",
    "Commodities.Swap.Swap",
    _ANNEX
    | _TYPES
    | {"ReturnorPayoutTrigger": CFD, "BaseProduct": _tree("NRGY", "NGAS", "GASP"), "ReferenceRate": _CHICAGO},
    _ONE | _flat("NRGY", "NGAS", "GASP"),
    _derived(
        "STJCXC",
        "Commodities Swap NRGY NGAS GASP GBP 20171231",
        "NA/Swap NRGY GASP GBP 20171231",
        UnderlyingAssetType="Energy",
    ),
)
_example(
    "coal option",
    "Commodities.Option.Option",
    _ANNEX | _TYPES | _CALL | {"BaseProduct": {"NRGY": {"COAL": {}}}, "ReferenceRate": "COAL-ARA-EEX"},
    _ONE | _flat("NRGY", "COAL"),
    _derived(
        "HTJBVC",
        "Commodities Option NRGY COAL GBP 20171231",
        "NA/O NRGY Call GBP 20171231",
        UnderlyingAssetType="Energy",
    ),
)
_example(
    "basis",
    "Commodities.Swap.Basis_Swap",
    _ANNEX
    | _TYPES
    | {
        "ReturnorPayoutTrigger": CFD,
        "BaseProduct": _tree("NRGY", "NGAS", "NCGG"),
        "ReferenceRate": _NYMEX,
        "OtherBaseProduct": _tree("NRGY", "NGAS", "GASP"),
        "OtherReferenceRate": _CHICAGO,
    },
    _ONE
    | _flat("NRGY", "NGAS", "GASP")
    | _flat("NRGY", "NGAS", "NCGG", "Other")
    | {"ReferenceRate": _CHICAGO, "OtherReferenceRate": _NYMEX},
    _derived(
        "STQCXC",
        "Commodities Swap Basis_Swap NRGY NGAS GASP NRGY NGAS NCGG GBP 20171231",
        "NA/Swap NRGY GASP GBP 20171231",
        UnderlyingAssetType="Multi Commodity",
    ),
)
_example(
    "swaption",
    "Commodities.Option.Swaption",
    _ANNEX | _CALL | {"UnderlyingInstrumentISIN": AN_ISIN},
    _ONE,
    _derived(
        "HTJBVC",
        f"Commodities Swaption {AN_ISIN} GBP 20171231",
        "NA/O Swt Call GBP 20171231",
        UnderlyingAssetType="Energy",
    ),
    "1M2",
)
_example(
    "multi-exotic",
    "Commodities.Forward.Multi_Exotic_Forward",
    _ANNEX
    | _TYPES
    | {
        "ReturnorPayoutTrigger": FORWARD,
        "BaseProduct": "MCEX",
        "Underlying": {
            "UnderlyingInstrumentIndex": ["OTHER", "OTHER"],
            "ReferenceRate": ["BARLEY-ICE", "AGRI-WHEAT-CBOT"],
        },
    },
    _ONE | {"Underlying.ReferenceRate": ["AGRI-WHEAT-CBOT", "BARLEY-ICE"]},
    _derived(
        "JTBXFC",
        "Commodities Multi_Exotic_Forward MCEX GBP 20171231",
        "NA/Fwd MCEX GBP 20171231",
        UnderlyingAssetType="Basket",
        ISOUnderlyingInstrumentIndex="Multiple Indices",
        **_BLANKS,
    ),
)
_example(
    "single index",
    "Commodities.Swap.Single_Index",
    _ANNEX
    | _TYPES
    | {
        "ReturnorPayoutTrigger": "Total Return",
        "BaseProduct": "METL",
        "Underlying": {
            "UnderlyingInstrumentIndexProp": "40076-DBLCI-MR total return (EUR) with 110 bps cost"
        },
    },
    _ONE,
    _derived(
        "STITXC",
        "Commodities Swap Single_Index METL DBLCI-MR total return (EU GBP 20171231",
        "NA/Swap METL GBP 20171231",
        UnderlyingAssetType="Index",
        ISOUnderlyingInstrumentIndex="DBLCI-MR total return (EU",
        UnderlyingInstrumentIndexTermValue=0,
        UnderlyingInstrumentIndexTermUnit="DAYS",
        **_BLANKS,
    ),
)
_WHEAT = (
    _ONE
    | _TYPES
    | {"NotionalCurrency": "AUD", "DeliveryType": "CASH", "BaseProduct": _tree("AGRI", "GROS", "FWHT")}
)
_example(
    "non-standard forward",
    "Commodities.Forward.Non_Standard",
    _WHEAT
    | {
        "ExpiryDate": "2021-08-27",
        "ReturnorPayoutTrigger": FORWARD,
        "Underlying": {"ReferenceRate": ["LEAD-LME CASH"]},
    },
    _flat("AGRI", "GROS", "FWHT"),
    _derived(
        "JTAXFC",
        "Commodities Forward Non_Standard AGRI GROS FWHT AUD 20210827",
        "NA/Forward AGRI AUD 20210827",
        UnderlyingAssetType="Agriculture",
    ),
)
_example(
    "non-standard swap",
    "Commodities.Swap.Non_Standard",
    _WHEAT
    | {
        "ExpiryDate": "2023-06-07",
        "ReturnorPayoutTrigger": CFD,
        "OtherNotionalCurrency": "EUR",
        "OtherBaseProduct": _tree("ENVR", "EMIS", "CERE"),
        "Underlying": {"UnderlyingInstrumentIndexProp": ["11423-BXRTGCUT"]},
    },
    _flat("AGRI", "GROS", "FWHT") | _flat("ENVR", "EMIS", "CERE", "Other"),
    _derived(
        "STQCXC",
        "Commodities Swap Non_Standard AGRI GROS FWHT AUD ENVR EMIS CERE EUR 20230607",
        "NA/Swap AGRI ENVR AUD EUR 20230607",
        UnderlyingAssetType="Multi Commodity",
        ISOUnderlyingInstrumentIndex="BXRTGCUT",
    ),
)
_example(
    "basket UPI",
    "Commodities.Forward.Multi_Exotic_Forward.UPI",
    {"BaseProduct": "MCEX", "ReturnorPayoutTrigger": FORWARD, "DeliveryType": "CASH"},
    {},
    {"ClassificationType": "JTBXFC", "ShortName": "NA/Fwd MCEX", "CFIDeliveryType": "Cash"}
    | dict.fromkeys(("UnderlierCharacteristic", "UnderlyingAssetType", "UnderlierName"), "Basket"),
)
_example(
    "swap UPI",
    "Commodities.Swap.Swap.UPI",
    {
        "UnderlierIDSource": "COMM",
        "UnderlierID": _CHICAGO,
        "BaseProduct": _tree("NRGY", "NGAS", "GASP"),
        "ReturnorPayoutTrigger": CFD,
        "DeliveryType": "CASH",
    },
    {"UnderlierIDSource": GONE, "UnderlierID": GONE, "ReferenceRate": _CHICAGO}
    | _flat("NRGY", "NGAS", "GASP"),
    {
        "ClassificationType": "STJCXC",
        "ShortName": "NA/Swap NRGY GASP",
        "CFIDeliveryType": "Cash",
        "UnderlyingAssetType": "Energy",
        "UnderlierName": _CHICAGO,
    },
)

RATES, FX, EQUITY, COMMODITIES = (
    f"UnderlyingAssetClass.{block}." for block in ("Rates", "Foreign_Exchange", "Equity", "Commodities")
)


def _leg(at, rates, value, unit):
    return {
        f"{at}ReferenceRate": rates,
        f"{at}ReferenceRateTermValue": value,
        f"{at}ReferenceRateTermUnit": unit,
    }


def _contract(value, unit):
    return {
        f"{RATES}TermofContract": GONE,
        f"{RATES}TermofContractValue": value,
        f"{RATES}TermofContractUnit": unit,
    }


_example(
    "option",
    "Other.Option.Non_Standard",
    _ONE
    | _CALL
    | {
        "ExpiryDate": "2023-06-07",
        "DeliveryType": "Cash",
        "UnderlyingAssetClass": {
            "Rates": {
                "TermofContract": {"TermofContractValue": 1, "TermofContractUnit": "DAYS"},
                "NotionalCurrency": "AUD",
            }
            | _leg("", ["AUD-LIBOR-BBA", "AUD-CPI"], 21, "DAYS"),
            "Foreign_Exchange": {
                "NotionalCurrency": "EUR",
                "OtherNotionalCurrency": "AUD",
                "SettlementCurrency": "USD",
                "PlaceofSettlement": "Hong Kong",
            },
            "Credit": {
                "Underlying": {
                    "UnderlyingInstrumentISIN": ["DE0001848083", "US87331AAB08"],
                    "UnderlyingInstrumentLEI": ["5493005BBCF84ICNQ550", "549300BZXZ66F6DTIF20"],
                }
            },
            "Commodities": _TYPES
            | {
                "NotionalCurrency": "AUD",
                "BaseProduct": _tree("ENVR", "EMIS", "EUAE"),
                "Underlying": {"UnderlyingInstrumentIndexProp": ["40076-DBLCMREU", "11423-BXRTGCUT"]},
            },
        },
    },
    _contract(1, "DAYS")
    | _leg(RATES, ["AUD-CPI", "AUD-LIBOR-BBA"], 3, "WEEK")
    | _flat("ENVR", "EMIS", "EUAE", COMMODITIES)
    | {
        "OptionType": "PUTO",
        f"{FX}NotionalCurrency": "AUD",
        f"{FX}OtherNotionalCurrency": "EUR",
        f"{COMMODITIES}Underlying.UnderlyingInstrumentIndexProp": ["11423-BXRTGCUT", "40076-DBLCMREU"],
    },
    _derived(
        "HMMEVC",
        "Other Option Non_Standard 1 DAYS Multiple ISINs Multiple LEIs Multiple Indices"
        " ENVR EUAE Multiple Currencies EUR 20230607",
        "NA/O Oth Nstd Mlt EUR 20230607",
        CFIOptionStyleandType="American-Put",
        ISODeliveryType="CASH",
        ISOPlaceofSettlement="HK",
        ISOUnderlyingInstrumentIndex="Multiple Indices",
        ISOReferenceRate="Multiple Indices",
    ),
    "4M1",
)
_example(
    "two currencies",
    "Other.Other.Non_Standard",
    _ONE
    | {
        "ExpiryDate": "2023-06-07",
        "DeliveryType": "Cash",
        "UnderlyingAssetClass": {
            "Rates": {
                "TermofContract": {"TermofContractValue": 12, "TermofContractUnit": "MNTH"},
                "NotionalCurrency": "EUR",
                "OtherNotionalCurrency": "AUD",
            }
            | _leg("", ["AUD-LIBOR-BBA"], 3, "DAYS")
            | _leg("OtherLeg", ["AED-EBOR-Reuters"], 3, "DAYS"),
            "Equity": {"Underlying": {"UnderlyingInstrumentIndex": ["KOSPI 200"]}},
        },
    },
    _contract(1, "YEAR")
    | {
        f"{RATES}NotionalCurrency": "AUD",
        f"{RATES}OtherNotionalCurrency": "EUR",
        f"{RATES}ReferenceRate": ["AED-EBOR-Reuters"],
        f"{RATES}OtherLegReferenceRate": ["AUD-LIBOR-BBA"],
        f"{EQUITY}Underlying": {"UnderlyingInstrumentISIN": ["KRD020020016"]},
    },
    _derived(
        "MMSXXX",
        "Other Other Non_Standard 1 YEAR KRD020020016 EBOR-Reuters LIBO AUD EUR 20230607",
        "NA/Oth Oth Nstd AUD EUR 20230607",
        CommodityDerivativeIndicator="FALSE",
        ISODeliveryType="CASH",
        ISOReferenceRate="EBOR-Reuters",
        ISOOtherLegReferenceRate="LIBO",
    ),
    "4M1",
)
_example(
    "tenor",
    "Other.Other.Non_Standard",
    _ONE
    | {
        "ExpiryDate": "2028-10-10",
        "DeliveryType": "Cash",
        "UnderlyingAssetClass": {
            "Rates": {"TermofContract": {"EffectiveDate": "2018-10-10"}, "NotionalCurrency": "AUD"}
            | _leg("", ["AUD-LIBOR-BBA"], 15, "DAYS")
            | _leg("OtherLeg", ["AUD-LIBOR-BBA"], 1, "WEEK"),
            "Equity": {"Underlying": {"UnderlyingInstrumentIndex": ["MSCI EM USD"]}},
            "Commodities": _TYPES
            | {
                "NotionalCurrency": "AUD",
                "OtherNotionalCurrency": "AED",
                "BaseProduct": _tree("METL", "NPRM", "ALUM"),
                "OtherBaseProduct": {"NRGY": {"COAL": {}}},
                "Underlying": {
                    "ReferenceRate": {
                        "ReferenceRate": ["ZINC-LME CASH"],
                        "OtherReferenceRate": ["COAL-ARA-EEX"],
                    }
                },
            },
        },
    },
    _contract(10, "YEAR")
    | _leg(RATES, ["AUD-LIBOR-BBA"], 1, "WEEK")
    | _leg(f"{RATES}OtherLeg", ["AUD-LIBOR-BBA"], 15, "DAYS")
    | _flat("NRGY", "COAL", "", COMMODITIES)
    | _flat("METL", "NPRM", "ALUM", f"{COMMODITIES}Other")
    | {
        f"{COMMODITIES}NotionalCurrency": "AED",
        f"{COMMODITIES}OtherNotionalCurrency": "AUD",
        f"{COMMODITIES}Underlying.ReferenceRate": {
            "ReferenceRate": ["COAL-ARA-EEX"],
            "OtherReferenceRate": ["ZINC-LME CASH"],
        },
    },
    _derived(
        "MMSXXX",
        "Other Other Non_Standard 10 YEAR MSCI EM NRGY METL ALUM LIBO LIBO Multiple Currencies AUD 20281010",
        "NA/Oth Oth Nstd Mlt AUD 20281010",
        ISODeliveryType="CASH",
        ISOUnderlyingInstrumentIndex="MSCI EM",
        ISOReferenceRate="LIBO",
        ISOOtherLegReferenceRate="LIBO",
    ),
    "4M1",
)
_example(
    "multi-asset forward",
    "Other.Forward.Non_Standard",
    _ONE
    | {
        "ExpiryDate": "2023-06-07",
        "DeliveryType": "Physical",
        "UnderlyingAssetClass": {
            "Commodities": _TYPES
            | {
                "NotionalCurrency": "EUR",
                "ReturnorPayoutTrigger": FORWARD,
                "BaseProduct": {"MCEX": {}},
                "Underlying": {
                    "UnderlyingInstrumentIndexProp": ["11423-BXRTGCUT"],
                    "ReferenceRate": ["AGRI-WHEAT-CBOT"],
                },
            },
        },
    },
    _flat("MCEX", at=COMMODITIES),
    _derived(
        "MMSXXX",
        "Other Forward Non_Standard BXRTGCUT MCEX EUR 20230607",
        "NA/Fwd Oth Nstd EUR 20230607",
        ISODeliveryType="PHYS",
        ISOUnderlyingInstrumentIndex="BXRTGCUT",
    ),
)
