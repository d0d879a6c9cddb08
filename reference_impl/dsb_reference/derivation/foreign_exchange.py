"""The letters of an FX product's CFI in both versions, its FX type, and what a swap takes from its legs."""

from dsb_reference.derivation import cfi
from dsb_reference.forwards import both_legs
from dsb_reference.template import Rule
from dsb_reference.terms import CFI, CURRENCY, OTHER_CURRENCY, Context, Terms

FORWARD_ASSETS = {"Spot": "T", "Forward": "R", "Options": "O", "Futures": "F"}
OPTION_ASSETS = {"Forwards": "R", "Futures": "F", "Spot": "T", "Volatility": "V", "Other": "M"}
ROLLING_SPOT = "Rolling spot"
NO_EXPIRY = "9999-12-31"
_TRIGGER_LETTERS = cfi.TRIGGER_LETTERS | {ROLLING_SPOT: "F"}
_STYLE_LETTERS_2021 = {"EURO": "J", "AMER": "K", "BERM": "L"}
_TYPE_WORDS = {"CALL": "Call", "PUTO": "Put", "OPTL": "O"}
_MAJORS = frozenset({"AUD", "CAD", "CHF", "EUR", "GBP", "JPY", "NOK", "NZD", "SEK", "USD"})
_FX_TYPES = ("FXEM", "FXCR", "FXMJ")


def forward_code(facts: Terms, context: Context) -> str:
    asset, trigger = (
        FORWARD_ASSETS[facts["UnderlyingAssetType"]],
        _TRIGGER_LETTERS[facts["ReturnorPayoutTrigger"]],
    )
    return f"JF{asset}X{trigger}{cfi.delivery_letter(facts)}"


def option_code(facts: Terms, context: Context) -> str:
    return f"HF{OPTION_ASSETS[facts['UnderlyingAssetType']]}{cfi.option_letters(facts, context)}"


def swap_code(facts: Terms, context: Context) -> str:
    """Older records have OPTL for CASH (FX-D-05b)."""
    return "SFCXXP" if facts["DeliveryType"] == "PHYS" else "SFCXXN"


def swap_delivery(facts: Terms, context: Context) -> str:
    return "Physical" if facts["DeliveryType"] == "PHYS" else "Non-Deliverable"


def rolling_code_2021(facts: Terms, context: Context) -> str:
    return f"{facts[CFI][:4]}R{facts[CFI][5:]}"


def forward_code_2021(facts: Terms, context: Context) -> str:
    return rolling_code_2021(facts, context) if facts["ReturnorPayoutTrigger"] == ROLLING_SPOT else facts[CFI]


def option_code_2021(facts: Terms, context: Context) -> str:
    style = _STYLE_LETTERS_2021.get(facts.get("OptionExerciseStyle", ""), "X")
    return f"{facts[CFI][:3]}{style}{facts[CFI][4:]}"


def swap_code_2021(facts: Terms, context: Context) -> str:
    return "SFCXXP" if facts["DeliveryType"] == "PHYS" else "SFCXXC"


def type_word(facts: Terms) -> str | None:
    return _TYPE_WORDS[facts["OptionType"]] if "OptionType" in facts else None


def digital_word(facts: Terms) -> str:
    return "DigBar" if facts["ValuationMethodorTrigger"] == "Digital Barrier" else "Dig"


def fx_type(facts: Terms, context: Context) -> str:
    return _FX_TYPES[(facts[CURRENCY] in _MAJORS) + (facts[OTHER_CURRENCY] in _MAJORS)]


def of_leg(key: str, *, near: bool = False) -> Rule:
    """A judge may not have the legs. It then gets the empty string, and goes by the swap's own value."""

    def value(facts: Terms, context: Context) -> str | None:
        legs = both_legs(facts, context)
        return legs[0 if near else 1].terms.get(key) if legs else ""

    return value
