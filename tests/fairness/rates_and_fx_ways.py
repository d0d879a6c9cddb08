"""Other answers to the inferred and disputed rules of the Rates and FX templates."""

from dataclasses import replace

from dsb_conformance.tables import catalogue
from dsb_reference.derivation import foreign_exchange as fx
from dsb_reference.derivation import rates
from dsb_reference.forwards import FAR_LEG, NEAR_LEG, both_legs
from dsb_reference.normalization import legs
from dsb_reference.template import Check, rule_for
from dsb_reference.terms import (
    CFI,
    CHARACTERISTIC,
    CURRENCY,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    RATE,
    UNDERLIERS,
)
from dsb_reference.validation.rates import identical_legs
from tests.fairness.variant import Ways, is_among

WAYS = Ways()
way = WAYS.add

BOTH = "Rates.* Foreign_Exchange.*"
NEWEST = ("2026-07",)
UNITS = ("DAYS", "WEEK", "MNTH", "YEAR")
OTHERWISE = {
    "FXType": lambda value: "FXCR" if value == "FXEM" else "FXEM",
    "CommodityDerivativeIndicator": lambda value: "TRUE",
    "CFIOptionStyleandType": lambda value: "Not Applicable",
    **dict.fromkeys(("ShortName", "FullName", "UnderlierName"), str.swapcase),
    **dict.fromkeys(("ISOReferenceRate", "ISOOtherLegReferenceRate"), lambda value: f"{value[:20]}-RATE"),
}


def _each_template(variant, change):
    for name, template in variant.engine.templates.items():
        if is_among(name, variant.scope):
            variant.engine.templates[name] = change(template)


def _is_inferred(template, derivation, facts, context):
    rule = rule_for(derivation, facts, context)
    return catalogue.rules()[template.through.get(rule, rule)].standing == "inferred"


def _where_inferred(template, derivation, change):
    def value(facts, context):
        usual = derivation.value(facts, context)
        return change(usual) if usual and _is_inferred(template, derivation, facts, context) else usual

    return derivation._replace(value=value)


def _refuse(variant, breach):
    variant.append("checks", Check("API-01", breach, "Error: we do not take this"))


def _bend_steps(variant, usual, change):
    """`change(changes, terms, context)` gives the changes instead, for each step that calls `usual`."""

    def bent(terms, context):
        return change(usual(terms, context), terms, context)

    variant.edit(
        "steps", lambda steps: (one._replace(changes=bent) if one.changes is usual else one for one in steps)
    )


def _legs_exchanged(terms):
    keys = legs.RATES_LEG
    return {key: terms.get(f"OtherLeg{key}") for key in keys} | {
        f"OtherLeg{key}": terms.get(key) for key in keys
    }


@way(
    "RAT-D-09b RAT-D-12b RAT-D-13b RAT-D-16b RAT-D-17b FX-D-08b FX-D-10b FX-D-11b FX-D-12b FX-D-13b FX-D-14b",
    BOTH,
)
def every_inferred_name_written_otherwise(variant):
    def change(template):
        derivations = (
            _where_inferred(template, one, OTHERWISE[one.key]) if one.key in OTHERWISE else one
            for one in template.derivations
        )
        return replace(template, derivations=tuple(derivations))

    _each_template(variant, change)


@way("FX-D-11c FX-D-11d", "Foreign_Exchange.*.Non_Standard Foreign_Exchange.*.Non_Deliverable_FX_Swap")
def short_names_as_the_annexes_print_them(variant):
    def change(name, facts):
        for ours, printed in (
            ("FX Fwd Nstd", "F Non_Standard"),
            ("FX O Nstd", "O Non_Standard"),
            ("Swaps NDS", "NDS"),
        ):
            name = name.replace(ours, printed)
        return name.replace("Non_Standard", f"Non_Standard {word}") if (word := fx.type_word(facts)) else name

    variant.derive("ShortName", change)


@way("RAT-D-06b FX-D-06b", BOTH)
def unseen_codes_of_2021_end_in_x(variant):
    _each_template(
        variant,
        lambda one: replace(one, cfi_2021=_where_inferred(one, one.cfi_2021, lambda code: code[:5] + "X")),
    )


@way("RAT-D-07b FX-D-06a FX-D-07", BOTH)
def cfi_array_in_other_words(variant):
    def change(record):
        array = record["Derived"].get("CFI", [])
        is_fx = record["Header"]["AssetClass"] == "Foreign_Exchange"
        for entry in array:
            for attribute in entry["Attributes"]:
                if is_fx or attribute["Code"] == "S" != entry["Value"][0]:
                    attribute["Value"] = attribute["Value"].upper()
        if is_fx and array:
            array[1]["Value"] = array[1]["Value"][:2] + "XXXX"

    variant.on_record(change)


@way("RAT-D-18b", "Rates.*")
def isin_records_of_a_later_minor_version(variant):
    variant.on_record(
        lambda record: "ISIN" in record and record.update(TemplateVersion=record["TemplateVersion"][:2] + "9")
    )


@way("RAT-D-04b RAT-D-05b", "Rates.Forward.Debt*")
def debt_forward_on_an_index(variant):
    variant.derive(rates.ASSET_TYPE, lambda asset, facts: rates.RATE_INDEX)


@way("RAT-D-19 FX-D-02b", "Rates.Option.Non_Standard* Foreign_Exchange.Forward.Non_Standard*", NEWEST)
def values_of_2021_keep_their_letters(variant):
    letters = rates.CAP_LETTERS | {fx.ROLLING_SPOT: "R"}

    def change(code, facts):
        payout = facts.get("ValuationMethodorTrigger") or facts["ReturnorPayoutTrigger"]
        return code[:4] + letters.get(payout, code[4]) + code[5]

    variant.derive(CFI, change)


@way("RAT-V-02b FX-V-13", "Rates.Swap.* Foreign_Exchange.*.UPI")
def equal_currencies_refused_in_other_words(variant):
    for rule in ("RAT-V-02a", "OTH-V-FX-01a", "OTH-V-FX-02"):
        variant.rewrite("checks", rule, message="Error: check the currencies")


@way("RAT-V-04 RAT-V-05 RAT-V-06", "Rates.*.Debt* Rates.*.FRA_Other* Rates.*.Swaption*")
def any_underlier_is_taken(variant):
    variant.drop("checks", "RAT-V-04", "RAT-V-05", "RAT-V-06")


@way("RAT-V-07b", "Rates.Swap.Cross_Currency_Basis* Rates.Swap.Inflation_Basis_* Rates.Swap.Non_Standard*")
def identical_rates_legs_refused(variant):
    _refuse(variant, lambda terms, context: OTHER_LEG_RATE in terms and identical_legs(terms, context))


@way("RAT-V-09", "Rates.*.Non_Standard*")
def zero_term_on_one_rate_refused(variant):
    _refuse(
        variant,
        lambda terms, _: any(
            terms.get(f"{key}TermValue") == 0 and len(terms[key]) == 1 for key in (RATE, OTHER_LEG_RATE)
        ),
    )


@way("RAT-N-02b", "Rates.Forward.Debt.UPI")
def debt_forward_says_nothing_of_a_single_underlier(variant):
    def change(record):
        if record["Attributes"].get(CHARACTERISTIC) == "Single":
            del record["Attributes"][CHARACTERISTIC]

    variant.on_record(change)


@way("RAT-N-03", "Rates.*")
def negative_terms_left_as_sent(variant):
    def bent(step):
        return step._replace(
            changes=lambda terms, context: None if terms[step.key] < 0 else step.changes(terms, context)
        )

    variant.edit("steps", lambda steps: (bent(one) if one.rule == "OTH-N-03a" else one for one in steps))


@way("RAT-N-04b", "Rates.Swap.Inflation_Basis*")
def inflation_legs_left_as_sent(variant):
    variant.drop("steps", "RAT-N-04b")


@way("RAT-N-06b", "Rates.Swap.Basis* Rates.Swap.Inflation_Basis_Zero_Coupon* Rates.Swap.Non_Standard*")
def smaller_unit_leads(variant):
    def change(usual, terms, context):
        if OTHER_CURRENCY in terms or terms.get(RATE) != terms[OTHER_LEG_RATE]:
            return usual
        one, other = (
            (UNITS.index(terms[f"{key}TermUnit"]), terms[f"{key}TermValue"]) for key in (RATE, OTHER_LEG_RATE)
        )
        return _legs_exchanged(terms) if one > other else None

    _bend_steps(variant, legs.order_rates_by_rate, change)


@way("RAT-N-07b RAT-N-09 RAT-N-10", "Rates.*.Non_Standard* Rates.Forward.Debt")
def lists_and_baskets_left_as_sent(variant):
    def has_two_legs(terms):
        return OTHER_LEG_RATE in terms or f"OtherLeg{CHARACTERISTIC}" in terms

    def by_rate(step):
        def changes(terms, context):
            is_plain = RATE in terms and all(len(terms[key]) == 1 for key in UNDERLIERS.intersection(terms))
            return step.changes(terms, context) if is_plain else None

        return step._replace(changes=changes)

    variant.drop("steps", "RAT-N-10")
    variant.edit("steps", lambda steps: (by_rate(one) if one.rule == "RAT-N-04a" else one for one in steps))
    _bend_steps(
        variant, legs.order_rates_by_currency, lambda usual, terms, _: None if has_two_legs(terms) else usual
    )


@way("RAT-P-04", "Rates.*.Non_Standard Rates.Forward.Debt")
def parent_of_a_list_is_on_its_first_member(variant):
    def bent(step):
        def changes(terms, context):
            first = {key: terms[key][:1] for key in UNDERLIERS.intersection(terms) if key != OTHER_LEG_RATE}
            return first | (step.changes(terms | first, context) or {})

        return step._replace(changes=changes)

    variant.edit("to_parent", lambda steps: (bent(steps[0]), *steps[1:]))


@way("RAT-P-06", "Rates.Option.Debt_Option Rates.Forward.FRA_Other")
def otc_isin_as_debt_has_a_parent(variant):
    _each_template(variant, lambda one: replace(one, parentage=one.parentage._replace(orphans=())))


@way("RAT-ED-02", "Rates.Option.Swaption", ("2025-04",))
def swaption_needs_its_swap_already(variant):
    _refuse(variant, lambda terms, context: rates.swap_of(terms, context) is None)


@way("FX-V-11", "Foreign_Exchange.*.Non_Standard*")
def offshore_yuan_needs_a_settlement_currency(variant):
    _refuse(
        variant,
        lambda terms, _: terms[CURRENCY] == terms[OTHER_CURRENCY] and "SettlementCurrency" not in terms,
    )


@way("FX-V-12b", "Foreign_Exchange.Swap.FX_Swap Foreign_Exchange.Swap.Non_Deliverable_FX_Swap")
def fx_swap_must_settle_as_its_legs_do(variant):
    def differs(terms, context):
        return any(
            leg.terms["DeliveryType"] != terms.get("DeliveryType", "PHYS")
            for leg in both_legs(terms, context) or ()
        )

    _refuse(variant, differs)


@way("FX-N-03c", "Foreign_Exchange.Option.*")
def call_on_offshore_yuan_flips(variant):
    def change(usual, terms, context):
        is_due = terms[CURRENCY] == terms[OTHER_CURRENCY] and terms["OptionType"] == "CALL"
        return {"OptionType": "PUTO"} if is_due else usual

    _bend_steps(variant, legs.flip_option_type, change)


@way("FX-N-04c", "Foreign_Exchange.Swap.FX_Swap Foreign_Exchange.Swap.Non_Deliverable_FX_Swap")
def of_legs_that_expire_together_the_last_isin_leads(variant):
    def order(terms, context):
        near, far = (leg.terms["ExpiryDate"] for leg in both_legs(terms, context))
        is_due = (near, terms[FAR_LEG]) > (far, terms[NEAR_LEG])
        return {NEAR_LEG: terms[FAR_LEG], FAR_LEG: terms[NEAR_LEG]} if is_due else None

    variant.rewrite("steps", "FX-N-04a", changes=order)
