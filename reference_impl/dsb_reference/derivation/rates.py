"""The letters of a Rates product's CFI in both versions, and the parts of its names."""

from dsb_reference.derivation import cfi
from dsb_reference.derivation.iso import MULTIPLE_INDICES
from dsb_reference.derivation.names import Part
from dsb_reference.derivation.underlier_names import NO_NAME
from dsb_reference.identifiers import allocate
from dsb_reference.swaps import Swap, swap_under
from dsb_reference.template import Rule
from dsb_reference.terms import CFI, CURRENCY, ISIN, OTHER_CURRENCY, OTHER_LEG_RATE, Context, Json, Terms

ASSET_TYPE = "UnderlyingAssetType"
BASIS = "Basis Swap (Float - Float)"
FLOAT = "Fixed - Floating"
FIXED = "Fixed - Fixed"
INFLATION_INDEX = "Inflation Rate Index"
OIS = "Overnight Index Swap (OIS)"
ZERO = "Zero Coupon"
RATE_INDEX = "Interest Rate Index"
FLOATING_WORD = "Floating"

# Each asset type's letter, and its words in a short name.
_ASSETS = {
    BASIS: ("A", "Flt Flt"),
    FLOAT: ("C", "Fxd Flt"),
    FIXED: ("D", "Fxd Fxd"),
    INFLATION_INDEX: ("G", "Infl Idx"),
    OIS: ("H", "OIS"),
    ZERO: ("Z", "Zero Cpn"),
    RATE_INDEX: ("I", "Int Rt Idx"),
    "Options": ("O", "O"),
    "Forwards": ("R", "Fwd"),
    "Futures": ("F", "Fut"),
    "Other": ("M", "Oth"),
}
SWAPTION_ASSETS = (BASIS, FLOAT, FIXED, INFLATION_INDEX, OIS, "Other")
OPTION_ASSETS = tuple(name for name in _ASSETS if name != ZERO)
SCHEDULE_LETTERS = {"Constant": "C", "Accreting": "I", "Amortizing": "D", "Custom": "Y"}
# Valuations that only the 2021 code has letters for.
CAP_LETTERS = {"Cap": "C", "Floor": "F"}
_TRIGGER_LETTERS = cfi.TRIGGER_LETTERS | {"CFD": "C"}
_DELIVERY_LETTERS_2021 = {"P": "D", "C": "N"}
_CAPS = {"CALL": "Cap", "PUTO": "Floor", "OPTL": "CapFloor"}
_TYPE_WORDS = {"CALL": "Call", "PUTO": "P", "OPTL": "Opt"}
_STYLE_WORDS = {"EURO": "Epn", "AMER": "Amr", "BERM": "Brm"}


def _asset(facts: Terms) -> str:
    return _ASSETS[facts[ASSET_TYPE]][0]


def single_or_multi(facts: Terms, context: Context) -> str:
    return "Cross Currency" if OTHER_CURRENCY in facts else "Single Currency"


def swap_code(facts: Terms, context: Context) -> str:
    schedule, currencies = (
        SCHEDULE_LETTERS[facts["NotionalSchedule"]],
        "C" if OTHER_CURRENCY in facts else "S",
    )
    return f"SR{_asset(facts)}{schedule}{currencies}{cfi.delivery_letter(facts)}"


def option_code(facts: Terms, context: Context) -> str:
    if facts["ValuationMethodorTrigger"] in CAP_LETTERS:
        facts = facts | {"ValuationMethodorTrigger": "Other"}
    asset = "M" if facts[ASSET_TYPE] == RATE_INDEX else _asset(facts)
    return f"HR{asset}{cfi.option_letters(facts, context)}"


def forward_code(facts: Terms, context: Context) -> str:
    return f"JR{_asset(facts)}X{_TRIGGER_LETTERS[facts['ReturnorPayoutTrigger']]}{cfi.delivery_letter(facts)}"


def code_2021(facts: Terms, context: Context) -> str:
    category, group, asset, fourth, fifth, delivery = facts[CFI]
    if category == "S":
        delivery = _DELIVERY_LETTERS_2021[delivery]
    elif category == "H":
        asset = "E" if facts[ASSET_TYPE] == RATE_INDEX else asset
        fifth = CAP_LETTERS.get(facts["ValuationMethodorTrigger"], fifth)
    return "".join((category, group, asset, fourth, fifth, delivery))


def cap_code_2021(facts: Terms, context: Context) -> str:
    asset_type = RATE_INDEX if facts[ASSET_TYPE] == "Other" else facts[ASSET_TYPE]
    spelled = {ASSET_TYPE: asset_type, "ValuationMethodorTrigger": _CAPS[facts["OptionType"]]}
    return code_2021(facts | spelled, context)


def swap_of(terms: Terms, context: Context) -> Swap | None:
    return swap_under(terms, context, "Rates", (*SWAPTION_ASSETS, ZERO))[1]


def asset_of_swap(facts: Terms, context: Context) -> str:
    swap = swap_of(facts, context)
    return swap.asset_type if swap and swap.asset_type != ZERO else "Other"


def name_of_swap(facts: Terms, context: Context) -> str:
    swap = swap_of(facts, context)
    return (swap and swap.short_name) or NO_NAME


def parent_of_swap(terms: Terms, context: Context) -> str:
    """A judge may not have the swap. A made-up UPI then stands for its parent."""
    swap = swap_of(terms, context)
    return (swap and swap.parent) or allocate("UPI", terms[ISIN][0])


def asset_words(facts: Terms) -> str:
    return _ASSETS[facts[ASSET_TYPE]][1]


def type_and_style_words(facts: Terms) -> str:
    return f"{_TYPE_WORDS[facts['OptionType']]} {_STYLE_WORDS[facts['OptionExerciseStyle']]}"


def cash_word(facts: Terms) -> str | None:
    return "Cs" if facts["DeliveryType"] == "CASH" else None


def with_floating_word(name: Rule) -> Rule:
    """Only the code lists tell a floating rate, and the parts of a name see the facts alone."""

    def value(facts: Terms, context: Context) -> Json:
        is_floating = facts[OTHER_LEG_RATE][0] not in context.codes.inflation_rates
        return name(facts | {FLOATING_WORD: "Flt"} if is_floating else facts, context)

    return value


def option_type(facts: Terms) -> str:
    return cfi.TYPES[facts["OptionType"]]


def cap_or_floor(facts: Terms) -> str:
    return f"{option_type(facts)} {_CAPS[facts['OptionType']]}"


def contract_term(facts: Terms) -> str | None:
    """Records from before the term of contract have none."""
    if "TermofContractValue" not in facts:
        return None
    return f"{facts['TermofContractValue']} {facts['TermofContractUnit']}"


def pair(facts: Terms) -> str | None:
    return facts[CURRENCY] + facts[OTHER_CURRENCY] if OTHER_CURRENCY in facts else None


def leg(key: str) -> Part:
    def words(facts: Terms) -> str | None:
        if key not in facts:
            return None
        rate = facts[key][0] if len(facts[key]) == 1 else MULTIPLE_INDICES
        return f"{rate} {facts[f'{key}TermValue']} {facts[f'{key}TermUnit']}"

    return words


def isins(facts: Terms) -> str:
    return "Multiple ISINs" if len(facts[ISIN]) > 1 else str(facts[ISIN][0])
