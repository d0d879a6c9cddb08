"""The values that valid requests are made of. Rates and indices come from fixtures/codes.toml."""

from dsb_conformance.consistency.cfi_letters import VALUATION_LETTERS
from dsb_conformance.consistency.template import LATEST, Template
from dsb_conformance.model import fixtures

CURRENCIES = ("EUR", "USD", "AUD", "CHF", "GBP", "JPY")
ISINS = ("DE0001848083", "GB0008706128", "US87331AAB08", "US92857WBQ24")
LEIS = ("5493005BBCF84ICNQ550", "549300BZXZ66F6DTIF20", "OTHER")
MULTIPLIERS = (1, 10, 0.5, 1000, 2.25)
TERM_VALUES = (1, 3, 0, 7, 12, 14, 21, 24, 30, 36, 52, 84, 360, 365, 994, 999, -1, -7, -12)
UNITS = ("DAYS", "WEEK", "MNTH", "YEAR")
STRIKES = (100, 1.5, 0, -2.25, 12345.6789)

_CFD, _FORWARD = "Contract for Difference (CFD)", "Forward price of underlying instrument"
_EQUITY_SWAP = ("Price", "Dividend", "Variance", "Volatility", "Total Return", _CFD, "Other")
_SWAP_TRIGGERS = {
    "Credit": ("Credit Default", "Total Return", "Other"),
    "Equity": _EQUITY_SWAP,
    "Commodities": (_CFD, "Total Return"),
}
_FORWARD_TRIGGERS = {
    "Rates": (_FORWARD, "Spreadbets"),
    "Foreign_Exchange": (_FORWARD, _CFD, "Spreadbets"),
    "Credit": (_FORWARD, "Spreadbets"),
    "Equity": (_FORWARD, _CFD, "Spreadbets"),
    "Commodities": (_FORWARD, _CFD),
}
_TRIGGERS: dict[str, dict[str, tuple[str, ...]]] = {
    "Option": {},
    "Swap": _SWAP_TRIGGERS,
    "Forward": _FORWARD_TRIGGERS,
    "Other": _FORWARD_TRIGGERS
    | {
        "Credit": _SWAP_TRIGGERS["Credit"],
        "Equity": (*_EQUITY_SWAP, _FORWARD, "Spreadbets"),
        "Commodities": (_CFD, "Total Return", _FORWARD),
    },
}
_OPTION_DELIVERIES = ("Cash", "Physical", "Elect at Exercise", "Auction", "Non-Deliverable")
_DELIVERIES = {
    "Option": _OPTION_DELIVERIES,
    "Swap": ("Cash", "Physical"),
    "Forward": ("Cash", "Physical", "Non-Deliverable"),
    "Other": (*_OPTION_DELIVERIES, "Elect at Settlement"),
}
_ENUMERATIONS = {
    "OptionType": ("CALL", "PUTO", "OPTL"),
    "OptionExerciseStyle": ("EURO", "AMER", "BERM"),
    "ValuationMethodorTrigger": tuple(VALUATION_LETTERS),
    "TransactionType": ("FUTR", "OPTN", "TAPO", "SWAP", "MINI", "OTCT", "ORIT", "CRCK", "DIFF", "OTHR"),
    "FinalPriceType": ("ARGM", "BLTC", "EXOF", "GBCL", "IHSM", "PLAT", "OTHR"),
    "DebtSeniority": ("SNDB", "MZZD", "SBOD", "JUND"),
    "PlaceofSettlement": ("France", "Hong Kong", "Turkey", "United Kingdom"),
    "UnderlyingAssetType": ("Energy", "Metals", "Index", "Multi Commodity", "Options", "Futures", "Other"),
}

# Of each branch of DSB-1609 Appendix 1, a leaf or two at every depth. The tables try them all.
_LEAVES = """
    AGRI GROS FWHT, AGRI GROS SOYB, AGRI SOFT CCOA, AGRI DIRY, NRGY NGAS GASP, NRGY NGAS NCGG, NRGY OILP BRNT,
    NRGY COAL, ENVR EMIS EUAE, ENVR WTHR, FRGT WETF TNKR, FRGT CSHP, FRTL UREA, INDP CSTR, INFL, OEST,
    METL PRME GOLD, METL NPRM OTHR, MCEX, PAPR PULP, POLY PLST, OTHC DLVR, OTHR
"""
PRODUCTS = tuple(tuple(leaf.split()) for leaf in _LEAVES.split(","))
BASE_PRODUCTS = tuple(dict.fromkeys(leaf[0] for leaf in PRODUCTS))


def enumeration(template: Template, edition: str, block: str, key: str) -> tuple[str, ...]:
    """What the template takes under this key; nothing if the key is no enumeration, or is refused."""
    is_latest, is_forward = edition == LATEST, template.instrument == "Forward"
    if key == "ReturnorPayoutTrigger":
        triggers = _TRIGGERS[template.instrument].get(block or "Commodities", ())
        return (*triggers, "Spreadbets") if is_latest and is_forward and not block else triggers
    if key == "DeliveryType" and template.is_multi_asset:
        deliveries = _DELIVERIES[template.instrument]
        return (
            (*deliveries, "Elect at Settlement")
            if is_latest and template.instrument == "Swap"
            else deliveries
        )
    if key == "DeliveryType":
        return ("CASH", "PHYS") if is_forward else ("CASH", "PHYS", "OPTL")
    if key == "BaseProduct" and template.family in ("multi-exotic", "single-index"):
        takes_mcex = is_latest or template.family == "multi-exotic"
        return tuple(base for base in BASE_PRODUCTS if takes_mcex or base != "MCEX")
    return _ENUMERATIONS.get(key, ())


def codes(name: str) -> list[str]:
    return list(fixtures.codes()[name])


def proprietary_indices(asset_class: str) -> list[str]:
    listed = fixtures.codes()["proprietary_indices"]
    return [*listed[asset_class], *listed["Other"], *(listed["long"] if asset_class == "Commodities" else ())]
