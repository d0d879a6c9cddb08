"""Other answers to the inferred and disputed rules of the multi-asset templates."""

from dsb_reference.derivation.names import MULTIPLE_CURRENCIES
from dsb_reference.normalization.underliers import blank_missing_levels, indices_to_isins
from dsb_reference.places import PLACE_CODES
from dsb_reference.template import Check, Step
from dsb_reference.terms import (
    BLOCKS,
    CHARACTERISTIC,
    CURRENCY,
    FIRST_LEG_UNDERLIERS,
    INDEX,
    ISIN,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    OTHER_RATE,
    PROP,
    RATE,
    all_entries,
)
from tests.fairness.commodity_ways import SINCE_DSB_2678, with_letter
from tests.fairness.variant import Ways

WAYS = Ways()
way = WAYS.add

ISINS = "Other.*.Non_Standard"
UPIS = "Other.*.UPI"
TERM = ("TermValue", "TermUnit")
OPPOSITE = {"CALL": "PUTO", "PUTO": "CALL"}


def _rates_exchanged(block):
    keys = (RATE, *(RATE + part for part in TERM), CHARACTERISTIC)
    first = {key: block.get(f"OtherLeg{key}") for key in keys}
    return first | {f"OtherLeg{key}": block.get(key) for key in keys}


def _wrap_steps(variant, rule, change):
    """`change(usual, block, context)` gives the step's changes instead."""

    def bent(step):
        return step._replace(changes=lambda block, context: change(step.changes, block, context))

    variant.edit("steps", lambda steps: (bent(step) if step.rule == rule else step for step in steps))


@way("OTH-V-ID-04w OTH-V-COM-01w", "Other.*")
def unpublished_messages_worded_otherwise(variant):
    variant.rewrite("checks", "OTH-V-ID-04", message="Error: no such LEI")
    variant.rewrite("checks", "OTH-V-COM-01", message="Error: the commodity legs need two currencies")


@way("OTH-V-ID-02c", "Other.*")
def only_current_countries_eu_and_xs_as_isin_prefixes(variant):
    def unknown(block, context):
        return any(
            isin[:2] not in {*PLACE_CODES.values(), "EU", "XS"} for isin in set(block[ISIN]) - {"OTHER"}
        )

    variant.rewrite("checks", "OTH-V-ID-02b", breach=unknown)


@way("OTH-V-RATES-02b", "Other.*")
def rates_legs_compared_as_sent(variant):
    def identical(block, context):
        return RATE in block and all(
            block[RATE + part] == block[OTHER_LEG_RATE + part] for part in ("", *TERM)
        )

    variant.rewrite("checks", "OTH-V-RATES-02a", breach=identical)


@way("OTH-V-RATES-02b", "Other.*", rival=True)
def two_rates_baskets_refused_as_identical(variant):
    def baskets(block, context):
        return block.get(CHARACTERISTIC) == block.get(f"OtherLeg{CHARACTERISTIC}") == "Basket"

    variant.append("checks", Check("OTH-V-RATES-02b", baskets, "Error: identical legs", block="Rates"))


@way("OTH-V-RATES-02b", "Other.*", rival=True)
def legs_ordered_before_they_are_restated_and_sorted(variant):
    variant.edit(
        "steps", lambda steps: sorted(steps, key=lambda step: step.rule not in ("OTH-N-07a", "OTH-N-10"))
    )


@way("OTH-V-ALL-01", "Other.Forward.*")
def forward_not_validated_by_dsb_1441(variant):
    variant.drop("checks", "OTH-V-ID-02*", "OTH-V-ID-05?", "OTH-V-FX-*")


@way("OTH-V-ALL-01", "Other.Forward.*")
def forward_not_normalized_by_dsb_1441(variant):
    variant.drop("steps", "OTH-N-02a", "OTH-N-03?", "OTH-N-08")


@way("OTH-V-ALL-01", "Other.Forward.Non_Standard")
def forward_not_derived_by_dsb_1441(variant):
    def one_currency(multiple):
        def change(name, facts):
            first = {block[CURRENCY] for block in facts[BLOCKS].values() if CURRENCY in block}
            return name.replace(multiple, first.pop(), 1) if len(first) == 1 else name

        return change

    variant.derive("ISODeliveryType", lambda code, facts: code.replace("OPTL", "CASH"))
    variant.drop("derivations", "OTH-D-06")
    variant.derive("FullName", one_currency(MULTIPLE_CURRENCIES))
    variant.derive("ShortName", one_currency("Mlt"))


@way("OTH-V-ALL-01", "Other.Forward.Non_Standard", rival=True)
def forward_says_multiple_twice(variant):
    def change(name, facts):
        rates = facts[BLOCKS].get("Rates", {}).get(RATE, ())
        if len(rates) < 2 or len(all_entries(facts, (INDEX, PROP))) < 2:
            return name
        slots = [block[CURRENCY] for block in facts[BLOCKS].values() if CURRENCY in block]
        slot = MULTIPLE_CURRENCIES if len(slots) > 1 else slots[0]
        return name.replace(f" {slot} ", f" Multiple Indices {slot} ", 1)

    variant.derive("FullName", change)


@way("OTH-N-02b", ISINS, ("2025-05", "2025-04"))
def repeat_and_emptied_array_kept(variant):
    def changes(block, context):
        known = context.codes.index_isins
        isins = [*block.get(ISIN, ()), *(known[index] for index in block[INDEX] if index in known)]
        return {ISIN: isins or None, INDEX: indices_to_isins(block, context)[INDEX] or []}

    variant.rewrite("steps", "OTH-N-02a", changes=changes)
    variant.append(
        "to_parent", Step("OTH-U-04", lambda block, _: {INDEX: block[INDEX] or None}, INDEX, "Equity")
    )


@way("OTH-N-05b", "Other.*", SINCE_DSB_2678)
def no_sorting_outside_commodities(variant):
    variant.drop("steps", "OTH-N-05b")


@way("OTH-N-07c", "Other.*")
def leg_of_more_rates_leads(variant):
    def change(usual, block, context):
        counts = len(block.get(RATE, ())), len(block[OTHER_LEG_RATE])
        if OTHER_CURRENCY in block or max(counts) < 2 or counts[0] == counts[1]:
            return usual(block, context)
        return _rates_exchanged(block) if counts[0] < counts[1] else None

    _wrap_steps(variant, "OTH-N-07a", change)


@way("OTH-N-07c", "Other.*", rival=True)
def legs_of_several_rates_compared_from_their_ends(variant):
    def turned(terms):
        return terms | {key: terms[key][::-1] for key in (RATE, OTHER_RATE, OTHER_LEG_RATE) if terms.get(key)}

    def change(usual, block, context):
        return turned(usual(turned(block), context) or {})

    _wrap_steps(variant, "OTH-N-07a", change)
    _wrap_steps(variant, "OTH-N-10", change)


@way("OTH-N-09", "Other.Option.* Other.Other.*")
def option_type_never_flipped(variant):
    variant.drop("steps", "OTH-N-09")


@way("OTH-N-09", "Other.Option.* Other.Other.*", rival=True)
def option_type_flipped_by_any_exchange_of_currencies(variant):
    def flip(terms, context):
        sent = context.terms[BLOCKS]
        is_due = any(block.get(CURRENCY) != sent[name].get(CURRENCY) for name, block in terms[BLOCKS].items())
        return {"OptionType": OPPOSITE.get(terms["OptionType"], "OPTL")} if is_due else None

    variant.drop("steps", "OTH-N-09")
    variant.append("steps", Step("OTH-N-09", flip, "OptionType"))


@way("OTH-N-11", "Other.Swap.* Other.Other.*")
def commodity_legs_ordered_where_ours_stay_and_not_where_ours_move(variant):
    def change(usual, block, context):
        if RATE not in block or OTHER_RATE in block or CHARACTERISTIC in block:
            return usual(block, context)
        without_rates = {key: value for key, value in block.items() if key != RATE}
        return usual(without_rates, context)

    variant.drop("steps", "OTH-N-11")
    _wrap_steps(variant, "OTH-N-10", change)


@way("OTH-D-03b", "Other.Other.Non_Standard Other.Swap.Non_Standard")
def elect_at_settlement_is_cash(variant):
    variant.derive(
        "ISODeliveryType",
        lambda code, facts: "CASH" if facts["DeliveryType"] == "Elect at Settlement" else code,
    )


@way("OTH-D-05b", ISINS)
def unlisted_rate_keeps_its_currency(variant):
    def keeping(key):
        def change(name, facts):
            [rate, *more] = facts[BLOCKS]["Rates"][key]
            return name if more or rate in variant.engine.codes.iso_names else rate[:25]

        return change

    for key in (RATE, OTHER_LEG_RATE):
        variant.derive(f"ISO{key}", keeping(key))


@way("OTH-D-07b", ISINS)
def commodity_indicator_always_false(variant):
    variant.derive("CommodityDerivativeIndicator", lambda usual, facts: "FALSE")


@way("OTH-D-10b", ISINS)
def lone_index_as_entered_in_the_full_name(variant):
    def change(name, facts):
        entered = all_entries(facts, (INDEX, PROP))
        if len(entered) != 1:
            return name
        return name.replace(f" {facts['ISOUnderlyingInstrumentIndex']} ", f" {entered[0]} ", 1)

    variant.derive("FullName", change)


@way("OTH-U-03", "Other.Swap.*.UPI Other.Forward.*.UPI Other.Other.*.UPI")
def swap_forward_and_other_upis_named_otherwise(variant):
    def names(usual, facts):
        return {block: {"UnderlierName": f"{block} underlier"} for block in usual}

    variant.derive("ShortName", lambda name, facts: name.replace("Oth Nstd", "Multi Asset"))
    variant.derive(BLOCKS, names)


@way("OTH-U-03", "Other.Swap.*.UPI Other.Forward.*.UPI Other.Other.*.UPI")
def swap_forward_and_other_upis_with_blank_levels(variant):
    variant.append("steps", Step("OTH-U-03", blank_missing_levels, block="Commodities"))


@way("OTH-U-03", "Other.*")
def basket_precedes_a_single_rates_leg(variant):
    def order(block, context):
        is_due = (block[CHARACTERISTIC], block[f"OtherLeg{CHARACTERISTIC}"]) == ("Single", "Basket")
        return _rates_exchanged(block) if is_due and OTHER_CURRENCY not in block else None

    variant.append("steps", Step("OTH-U-03", order, f"OtherLeg{CHARACTERISTIC}", "Rates"))


@way("OTH-U-03", "Other.Swap.*.UPI Other.Forward.*.UPI Other.Other.*.UPI", rival=True)
def swap_forward_and_other_upis_left_as_sent(variant):
    variant.drop("steps", "OTH-N-06a", "OTH-N-07a", "OTH-N-08", "OTH-N-1?")


@way("OTH-U-04", "Other.*")
def parent_of_several_blocks_all_baskets(variant):
    def basket(block, context):
        if len(context.terms[BLOCKS]) == 1:
            return None
        details = (*(RATE + part for part in TERM), "DebtSeniority")
        return {CHARACTERISTIC: "Basket", **dict.fromkeys((*FIRST_LEG_UNDERLIERS, *details))}

    steps = [Step("OTH-U-04", basket, block=block) for block in ("Equity", "Commodities")]
    variant.edit("to_parent", lambda usual: (*usual, *steps))


@way("OTH-U-05", UPIS)
def upi_requests_not_validated_by_dsb_1441(variant):
    variant.drop("checks", "OTH-V-ID-*", "OTH-V-RATES-*", "OTH-V-FX-*", "OTH-V-COM-*")


@way("OTH-U-05", UPIS)
def upi_requests_not_normalized_by_dsb_1441(variant):
    variant.drop("steps", "OTH-N-02a", "OTH-N-03?", "OTH-N-1?")


@way("ED-11", "Other.Option.*", ("2026-07",))
def style_without_type_a_chooser(variant):
    letters = {"EURO": "G", "AMER": "H", "BERM": "I"}
    names = {"EURO": "European", "AMER": "American", "BERM": "Bermudan"}

    def style_of(facts):
        return None if "OptionType" in facts else facts.get("OptionExerciseStyle")

    def cfi(usual, facts):
        return with_letter(4, letters.get(style_of(facts)), style_of)(usual, facts)

    def name(usual, facts):
        return f"{names[style_of(facts)]}-Chooser" if style_of(facts) else usual

    variant.derive("ClassificationType", cfi)
    variant.derive("CFIOptionStyleandType", name)
