"""Where a Rates template rests on a ruling, is disputed, or hangs on what only the DSB knows."""

from dsb_reference.derivation import rates
from dsb_reference.derivation.rates import ASSET_TYPE, swap_of
from dsb_reference.normalization import legs
from dsb_reference.normalization.tenor import restated
from dsb_reference.readings import letters, requests
from dsb_reference.template import Departure, Narrower, Reading
from dsb_reference.terms import (
    CFI,
    CHARACTERISTIC,
    ISIN,
    OTHER_LEG_RATE,
    RATE,
    UNDERLIERS,
    UPI,
    Context,
    Terms,
)

# The products of which no production record was seen.
UNSEEN = ("Debt", "Cross_Currency_Inflation_Swap", "Inflation_Basis_YoY", "Inflation_Basis_Zero_Coupon")
_UNSEEN_SHORT_NAMES = {
    "UPI": UNSEEN,
    "ISIN": ("Debt", "Inflation_Basis_YoY", "Inflation_CapFloor", "Inflation_Fixed_Float_Zero_Coupon"),
}
_UNSEEN_ASSETS = {
    "Swaption": (rates.INFLATION_INDEX,),
    "Non_Standard": (rates.FIXED, "Forwards", "Futures"),
    "FRA_Other": ("Options",),
}
# The products whose production records have a CFI array, and an option's last four letters in those.
_SEEN_WITH_ARRAY = {
    "Swap": ("Basis", "Basis_OIS", "Cross_Currency_Basis", "Fixed_Float", "Fixed_Float_OIS"),
    "Option": ("CapFloor", "Debt_Option", "Non_Standard", "Swaption"),
}
_SEEN_OPTION_LETTERS = ("ACDGHMO", "ABCDEFGH", "VDM", "CPE")
_UNITS = ("DAYS", "WEEK", "MNTH", "YEAR")


def always(rule: str) -> Narrower:
    return Narrower(rule, lambda terms, context: True)


# Requests


def identical_legs(rule: str) -> Narrower:
    def leg(terms: Terms, key: str) -> object:
        return key in terms and (
            sorted(terms[key]),
            restated(terms[f"{key}TermValue"], terms[f"{key}TermUnit"]),
        )

    def applies(terms: Terms, context: Context) -> bool:
        has_two = OTHER_LEG_RATE in terms or f"OtherLeg{CHARACTERISTIC}" in terms
        return has_two and leg(terms, RATE) == leg(terms, OTHER_LEG_RATE)

    return Narrower(rule, applies)


def zero_term(keys: tuple[str, ...]) -> Narrower:
    return Narrower(
        "RAT-V-09",
        lambda terms, _: any(terms.get(f"{key}TermValue") == 0 and len(terms[key]) == 1 for key in keys),
    )


def negative_term(keys: tuple[str, ...]) -> Narrower:
    return Narrower("RAT-V-08", lambda terms, _: any(terms.get(f"{key}TermValue", 0) < 0 for key in keys))


RARE_PREFIX = Narrower(
    "OTH-V-ID-02c",
    lambda terms, _: any(isin[:2] not in {*requests.SURE_PREFIXES, "EZ"} for isin in terms.get(ISIN, ())),
)

# Terms and the order of legs


def left_negative(term: str) -> Reading:
    keys = f"{term}Value", f"{term}Unit"
    return Reading(
        "RAT-N-03",
        lambda found: found.terms[keys[0]] < 0 and all(found.given.get(k) == found.terms[k] for k in keys),
        "a negative term was not restated",
        "tolerated",
    )


def _has_one_rate(terms: Terms, context: Context) -> bool:
    return RATE in terms and terms[RATE] == terms.get(OTHER_LEG_RATE)


def _unit_then_value(terms: Terms, rate: str) -> tuple[int, int]:
    return _UNITS.index(terms[f"{rate}TermUnit"]), terms[f"{rate}TermValue"]


def _readings_part(terms: Terms, context: Context) -> bool:
    if not _has_one_rate(terms, context):
        return False
    one, other = (_unit_then_value(terms, rate) for rate in (RATE, OTHER_LEG_RATE))
    days = legs.length(terms, RATE) - legs.length(terms, OTHER_LEG_RATE)
    return (one > other, one < other) != (days > 0, days < 0)


def _has_smaller_unit_first(found: Departure) -> bool:
    return found.actual is (
        _unit_then_value(found.terms, RATE) > _unit_then_value(found.terms, OTHER_LEG_RATE)
    )


def _has_list(terms: Terms, context: Context) -> bool:
    return any(len(terms[key]) > 1 for key in UNDERLIERS.intersection(terms))


def _has_unlisted_second_rate(terms: Terms, context: Context) -> bool:
    return terms[OTHER_LEG_RATE][0] not in context.codes.rates


ONE_RATE = (Narrower("RAT-N-06b", _readings_part), Narrower("RAT-N-06a", _has_one_rate))
SMALLER_UNIT_FIRST = Reading(
    "RAT-N-06b", _has_smaller_unit_first, "the smaller unit leads", "tolerated", _readings_part
)
ONE_LEG = Narrower(
    "RAT-N-08", lambda terms, _: not terms.keys() & {OTHER_LEG_RATE, f"OtherLeg{CHARACTERISTIC}"}
)
BASKET_OR_LIST = Narrower(
    "RAT-N-09", lambda terms, context: not terms.keys() >= {RATE, OTHER_LEG_RATE} or _has_list(terms, context)
)
AGAINST_FLOATING = Narrower(
    "RAT-N-05", lambda terms, context: terms[OTHER_LEG_RATE][0] in context.codes.floating_rates
)
_UNLISTED = "whether a rate that our lists lack is an inflation rate"
ORDER_OF_UNLISTED_RATE = Reading(
    "", lambda found: found.actual is not None, _UNLISTED, "unknown", _has_unlisted_second_rate
)
NAME_OF_UNLISTED_RATE = Reading(
    "",
    lambda found: found.actual == found.right.replace(" Flt", ""),
    _UNLISTED,
    "unknown",
    _has_unlisted_second_rate,
)

# Letters and names

ASSET_OF_2021 = Narrower(
    "RAT-D-19", lambda facts, _: facts[ASSET_TYPE] == rates.RATE_INDEX and "ValuationMethodorTrigger" in facts
)
PAYOUT_OF_2021 = Narrower(
    "RAT-D-19",
    lambda facts, _: (
        facts.get("ValuationMethodorTrigger") in rates.CAP_LETTERS
        or facts.get("ReturnorPayoutTrigger") == "CFD"
    ),
)


def unseen_code(kind: str, use_case: str) -> Narrower:
    def applies(facts: Terms, context: Context) -> bool:
        if use_case not in _SEEN_WITH_ARRAY.get(kind, ()):
            return True
        seen = zip(facts[CFI][2:], _SEEN_OPTION_LETTERS, strict=False)
        return kind == "Option" and not all(letter in known for letter, known in seen)

    return Narrower("RAT-D-06b", applies)


def unseen_short_name(use_case: str, kind: str, level: str) -> Narrower:
    assets = _UNSEEN_ASSETS.get(use_case, ())

    def applies(facts: Terms, context: Context) -> bool:
        is_rare_style = facts.get("OptionExerciseStyle") == "BERM" or facts.get("OptionType") == "OPTL"
        return (
            use_case in _UNSEEN_SHORT_NAMES[level]
            or (kind != "Swap" and facts[ASSET_TYPE] in assets)
            or (use_case == "Debt_Option" and is_rare_style)
        )

    return Narrower("RAT-D-12b", applies)


def seen_full_name(use_case: str) -> Narrower:
    def applies(facts: Terms, context: Context) -> bool:
        is_put = use_case in ("Swaption", "Debt_Option") and facts["OptionType"] == "PUTO"
        return is_put or use_case in ("Cross_Currency_Basis", "FRA_Other")

    return Narrower("RAT-D-16a", applies)


def several(key: str, rule: str) -> Narrower:
    return Narrower(rule, lambda facts, context: len(facts.get(key, ())) > 1)


NAME_OF_DEBT = Reading(
    "", lambda found: ISIN in found.terms, "an underlier's name, which the DSB looks up", "unknown"
)

# Swaptions and parents


def _lacks_swap(terms: Terms, context: Context) -> bool:
    return swap_of(terms, context) is None


def _is_on_zero_coupon(facts: Terms, context: Context) -> bool:
    swap = swap_of(facts, context)
    return bool(swap and swap.asset_type == rates.ZERO)


def _is_on_unseen_swap(facts: Terms, context: Context) -> bool:
    swap = swap_of(facts, context)
    return bool(swap and swap.use_case in UNSEEN)


def _is_asset_type(found: Departure) -> bool:
    return found.actual in rates.SWAPTION_ASSETS


def _is_other_parent(found: Departure) -> bool:
    swap = swap_of(found.context.terms, found.context) if found.key == UPI else None
    return bool(swap and swap.parent)


ON_ZERO_COUPON = Narrower("RAT-D-11b", _is_on_zero_coupon)
ON_UNSEEN_SWAP = Narrower("RAT-D-13b", _is_on_unseen_swap)
WITHOUT_SWAP = Narrower("RAT-ED-02", _lacks_swap)
ASSET_OF_UNKNOWN_SWAP = (
    Reading("", _is_asset_type, outcome="unknown", when=_lacks_swap),
    Reading("", lambda found: not _is_asset_type(found), "not a swaption's asset type"),
)
NAME_OF_UNKNOWN_SWAP = Reading("", lambda found: True, outcome="unknown", when=_lacks_swap)
OTHER_PARENT_OF_SWAP = Reading("RAT-P-05", _is_other_parent, "not the parent of the swap")
OWN_ASSET_LETTER = letters.own_asset_letter(lambda terms, context: True)
ON_OTC_ISIN = Narrower("RAT-P-06", lambda terms, context: terms[ISIN][0].startswith("EZ"))
CHARACTERISTIC_OF_DEBT = Reading("RAT-N-02b", lambda found: found.key == CHARACTERISTIC)
ANY_LIST = Narrower("RAT-P-04", _has_list)
SINGLE_OR_BASKET = Reading(
    "RAT-P-04",
    lambda found: (
        _has_list(found.context.terms, found.context) and ("Underl" in found.key or RATE in found.key)
    ),
    "a list of several is a basket",
)
