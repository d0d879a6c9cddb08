"""Other answers to the inferred and disputed rules of the commodity templates."""

from dsb_reference.derivation import asset_type
from dsb_reference.template import Check, Step
from dsb_reference.terms import (
    CHARACTERISTIC,
    CURRENCY,
    FIRST_LEG_UNDERLIERS,
    ISIN,
    OTHER_PRODUCT,
    OTHER_RATE,
    PRODUCT,
    RATE,
)
from dsb_reference.validation.commodities import missing_swap
from tests.fairness.variant import Ways

WAYS = Ways()
way = WAYS.add

SINCE_DSB_2678 = ("2025-05", "2026-07")
# A swaption takes its letter and its parent from a swap.
TWO_LEGS = "Commodities.Swap.Non_Standard* *.Swaption*"


def exchanged(block, *keys):
    return {key: block.get(f"Other{key}") for key in keys} | {f"Other{key}": block.get(key) for key in keys}


def with_letter(position, letter, when):
    return lambda cfi, facts: cfi[: position - 1] + letter + cfi[position:] if when(facts) else cfi


@way("COM-V-14", "Commodities.Swap.Non_Standard*")
def second_rate_without_second_product_accepted(variant):
    variant.drop("checks", "COM-V-14")


@way("COM-V-15b", "*.Basis_Swap*")
def identical_basis_legs_refused(variant):
    def identical(terms, context):
        return all(terms.get(key) == terms.get(f"Other{key}") for key in (*PRODUCT, RATE))

    variant.append("checks", Check("COM-V-15b", identical, "The legs are the same"))


@way("COM-V-17b", "*.Swaption*", SINCE_DSB_2678)
def swaption_on_anything_accepted(variant):
    unknown = {
        "Header": {"AssetClass": "Commodities", "InstrumentType": "Swap"},
        "Derived": {"UnderlyingAssetType": "Other"},
    }

    def lookup(identifier):
        record = variant.api.store.get(identifier)
        return record if record and unknown["Header"].items() <= record["Header"].items() else unknown

    usual_resolve, usual_parent = variant.engine.resolve, variant.engine.parent
    variant.engine.resolve = lambda request, _: usual_resolve(request, lookup)
    variant.engine.parent = lambda instrument, _: usual_parent(instrument, lookup)


@way("COM-V-17c", "*.Swaption", ("2025-04",))
def swaption_on_any_isin_prefix(variant):
    variant.drop("checks", "COM-V-17c")


@way("ED-13", "*.Swaption", ("2025-04",))
def swaption_needs_an_existing_swap_already(variant):
    variant.append("checks", Check("COM-V-17b", missing_swap, "No such swap", ISIN))


@way("COM-N-04", TWO_LEGS)
def swap_legs_left_as_sent(variant):
    variant.drop("steps", "COM-N-04")


@way("COM-N-04", TWO_LEGS, rival=True)
def swap_legs_ordered_by_product_like_a_basis_swap(variant):
    def order(terms, context):
        if [terms.get(key, "") for key in PRODUCT] <= [terms.get(key, "") for key in OTHER_PRODUCT]:
            return None
        rates = (RATE, CHARACTERISTIC) if RATE in terms and OTHER_RATE in terms else ()
        currencies = (CURRENCY,) if f"Other{CURRENCY}" in terms else ()
        return exchanged(terms, *PRODUCT, *rates, *currencies)

    variant.rewrite("steps", "COM-N-04", changes=order, key="OtherBaseProduct")


@way("COM-D-06", TWO_LEGS)
def two_products_lettered_by_the_first_leg(variant):
    variant.drop("derivations", "COM-D-06")


@way("COM-D-06", TWO_LEGS, rival=True)
def two_products_lettered_by_the_base_product(variant):
    def value(facts, context):
        return asset_type.of_base_product(facts, context) if "OtherBaseProduct" in facts else None

    variant.rewrite("derivations", "COM-D-06", value=value)


@way("COM-D-06", TWO_LEGS, ("2025-04",), rival=True)
def two_products_on_an_index_multi_commodity_already(variant):
    variant.rewrite("derivations", "COM-D-06", value=asset_type.of_two_products)


@way("COM-D-08b", "*.Single_Index* *.Swaption*", ("2026-07",))
def single_index_under_mcex_an_index(variant):
    variant.rewrite("derivations", "COM-D-08a", value=lambda facts, context: "Index")


@way("COM-D-09b", "Commodities.Option.*")
def option_without_type_lettered_other(variant):
    variant.derive("ClassificationType", with_letter(4, "M", lambda facts: "OptionType" not in facts))
    variant.derive("CFIOptionStyleandType", lambda name, facts: name if "OptionType" in facts else "Other")


@way("UPI-05b", "Commodities.Swap.Non_Standard* Other.Swap.* Other.Other.* *.Swaption*")
def second_leg_without_a_rate_makes_both_legs_a_basket(variant):
    def both(block, context):
        if OTHER_RATE in block or block[CHARACTERISTIC] == "Basket":
            return None
        return {CHARACTERISTIC: "Basket", **dict.fromkeys(FIRST_LEG_UNDERLIERS)}

    def steps(usual):
        for step in usual:
            if step.rule == "UPI-05b":
                yield Step("UPI-05b", both, step.key, step.block)
            yield step

    variant.edit("to_parent", steps)


@way("UPI-06", "Commodities.*.UPI")
def commodity_upis_named_otherwise(variant):
    variant.derive("UnderlierName", lambda name, facts: name.replace(" vs ", " / ").lower())
    # UPI-0495 prints the short name of the multi-exotic forward.
    variant.scope = ("Commodities.[SO]*.UPI", "Commodities.Forward.[!M]*.UPI")
    variant.derive("ShortName", lambda name, facts: f"{name} {facts['DeliveryType']}")


@way("ED-03", "*.Multi_Exotic_Forward*", ("2025-04",))
def multi_exotic_forward_under_mcex_a_basket_already(variant):
    variant.drop("derivations", "ED-03")


@way("ED-07", "Commodities.Forward.*", ("2026-07",))
def spreadbets_lettered_as_a_contract_for_difference(variant):
    def is_spreadbet(facts):
        return facts["ReturnorPayoutTrigger"] == "Spreadbets"

    variant.derive("ClassificationType", with_letter(5, "C", is_spreadbet))
