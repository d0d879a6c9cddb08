"""The letters of a CFI that rest on a ruling, are disputed or come from another record."""

from dsb_reference.derivation import asset_type
from dsb_reference.derivation.cfi import ASSET_LETTERS
from dsb_reference.swaps import swap_under
from dsb_reference.template import Departure, Narrower, Reading, Rule
from dsb_reference.terms import INDEX, OTHER_RATE, PROP, RATE, Context, Terms


def without_type(rule: str) -> Narrower:
    return Narrower(rule, lambda facts, context: "OptionType" not in facts)


STYLE_ALONE = Narrower("ED-11", lambda facts, _: "OptionType" not in facts and "OptionExerciseStyle" in facts)
SPREADBETS = Narrower("ED-07", lambda facts, _: facts["ReturnorPayoutTrigger"] == "Spreadbets")
UNDER_MCEX = Narrower("COM-D-08b", lambda facts, _: facts["BaseProduct"] == "MCEX")
TWO_PRODUCTS = Narrower("COM-D-06", asset_type.of_two_products)
BASKET_UNDER_MCEX = Reading("ED-03", lambda found: found.actual == "Basket", outcome="tolerated")


def elects_at_settlement(rule: str) -> Narrower:
    return Narrower(rule, lambda facts, context: facts["DeliveryType"] == "Elect at Settlement")


def has_two_products_and_index(facts: Terms, context: Context) -> bool:
    return "OtherBaseProduct" in facts and (INDEX in facts or PROP in facts)


def _is_any_reading(found: Departure) -> bool:
    facts, context = found.terms, found.context
    readings = ["Multi Commodity", asset_type.of_base_product(facts, context)]
    if has_two_products_and_index(facts, context) and facts["BaseProduct"] != "MCEX":
        readings.append("Index")
    return "OtherBaseProduct" in facts and found.actual in readings


def _may_have_indices(found: Departure) -> bool:
    return not (RATE in found.terms and OTHER_RATE in found.terms) and _is_any_reading(found)


BY_FIRST_PRODUCT = Reading("COM-D-06", _is_any_reading, "lettered by another reading", "tolerated")
# Before DSB-2678 the letter hung on whether every entry is a rate, which a UPI does not show.
OF_ANY_ISIN = Reading("", _may_have_indices, outcome="unknown")


def _lacks_swap(facts: Terms, context: Context) -> bool:
    return swap_under(facts, context)[1] is None


def _is_asset_type(found: Departure) -> bool:
    return isinstance(found.actual, str) and found.actual in ASSET_LETTERS


OF_UNKNOWN_SWAP = (
    Reading("", _is_asset_type, outcome="unknown", when=_lacks_swap),
    Reading("", lambda found: not _is_asset_type(found), "not an asset type"),
)


def own_asset_letter(when: Rule) -> Reading:
    """UPI-03 leaves out the letter that a rule of the edition before DSB-2678 sets."""

    def fits(found: Departure) -> bool:
        right, actual = found.right, found.actual
        is_cfi = found.key == "ClassificationType" and isinstance(actual, str)
        return is_cfi and (actual[:2], actual[3:]) == (right[:2], right[3:])

    return Reading("", fits, outcome="agrees", when=when)
