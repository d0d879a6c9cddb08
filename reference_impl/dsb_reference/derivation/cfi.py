"""The classification (ISO 10962:2015), and the values that spell out its letters."""

from dsb_reference.template import Rule
from dsb_reference.terms import Context, Terms

ASSET_LETTERS = {
    "Energy": "J",
    "Metals": "K",
    "Agriculture": "A",
    "Environmental": "N",
    "Freight": "G",
    "Polypropylene Products": "P",
    "Paper": "T",
    "Fertilizer": "S",
    "Index": "I",
    "Basket": "B",
    "Multi Commodity": "Q",
    "Options": "O",
    "Forwards": "R",
    "Futures": "F",
    "Swap": "W",
    "Other": "M",
}
TRIGGER_LETTERS = {
    "Contract for Difference (CFD)": "C",
    "Total Return": "T",
    "Forward price of underlying instrument": "F",
    "Spreadbets": "S",
}
VALUATION_LETTERS = {
    "Vanilla": "V",
    "Asian": "A",
    "Digital (Binary)": "D",
    "Barrier": "B",
    "Digital Barrier": "G",
    "Lookback": "L",
    "Other Path Dependent": "P",
    "Other": "M",
}
STYLE_LETTERS = {
    "European-Call": "A",
    "American-Call": "B",
    "Bermudan-Call": "C",
    "European-Put": "D",
    "American-Put": "E",
    "Bermudan-Put": "F",
    "European-Chooser": "G",
    "American-Chooser": "H",
    "Bermudan-Chooser": "I",
    "Not applicable/undefined": "X",
}
STYLES = {"AMER": "American", "BERM": "Bermudan", "EURO": "European"}
TYPES = {"CALL": "Call", "PUTO": "Put", "OPTL": "Chooser"}
_DELIVERY_LETTERS = {
    "CASH": "C",
    "PHYS": "P",
    "OPTL": "E",
    "Cash": "C",
    "Physical": "P",
    "Elect at Exercise": "E",
    "Elect at Settlement": "E",
    "Auction": "A",
    "Non-Deliverable": "N",
}
_DELIVERIES = {"CASH": "Cash", "PHYS": "Physical"}


def style_and_type(facts: Terms, context: Context) -> str:
    if "OptionType" not in facts:
        return "Not applicable/undefined"
    return f"{STYLES[facts['OptionExerciseStyle']]}-{TYPES[facts['OptionType']]}"


def delivery_name(election: str) -> Rule:
    return lambda facts, context: _DELIVERIES.get(facts["DeliveryType"], election)


def _asset(facts: Terms) -> str:
    return ASSET_LETTERS[facts["UnderlyingAssetType"]]


def _trigger(facts: Terms) -> str:
    return TRIGGER_LETTERS[facts["ReturnorPayoutTrigger"]]


def delivery_letter(facts: Terms) -> str:
    return _DELIVERY_LETTERS[facts["DeliveryType"]]


def option_letters(facts: Terms, context: Context) -> str:
    style = STYLE_LETTERS[style_and_type(facts, context)]
    return style + VALUATION_LETTERS[facts["ValuationMethodorTrigger"]] + delivery_letter(facts)


def commodity_swap(facts: Terms, context: Context) -> str:
    return f"ST{_asset(facts)}{_trigger(facts)}X{delivery_letter(facts)}"


def commodity_forward(facts: Terms, context: Context) -> str:
    return f"JT{_asset(facts)}X{_trigger(facts)}{delivery_letter(facts)}"


def commodity_option(facts: Terms, context: Context) -> str:
    return f"HT{_asset(facts)}{option_letters(facts, context)}"


def multi_asset_swap(facts: Terms, context: Context) -> str:
    return f"SMMXX{delivery_letter(facts)}"


def multi_asset_option(facts: Terms, context: Context) -> str:
    return f"HMM{option_letters(facts, context)}"


def miscellaneous(facts: Terms, context: Context) -> str:
    return "MMSXXX"
