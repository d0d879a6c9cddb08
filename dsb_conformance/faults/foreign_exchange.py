"""Faults in the Foreign_Exchange templates."""

from dataclasses import replace
from functools import partial

from dsb_conformance.faults.changes import (
    afterwards,
    believing,
    coding_2021,
    deriving,
    giving,
    having,
    lettering,
    mapping,
    parenting,
    refusing,
    replacing,
    rewording,
    stepping,
    unchecked,
    unnormalized,
    versioned,
)
from dsb_conformance.faults.fault import (
    FROM_2025_05,
    ONE_CELL,
    ONE_TEMPLATE,
    ONLY_2026_07,
    SUPERSEDED,
    Change,
    Fault,
)
from dsb_conformance.faults.schemas import plus, schema
from dsb_reference.forwards import both_legs
from dsb_reference.template import Check, Template
from dsb_reference.terms import CURRENCY, OTHER_CURRENCY, Context, Record, Terms

fault = partial(Fault, on="Foreign_Exchange.*")
isin_fault = partial(Fault, on="Foreign_Exchange.*.ISIN")
upi_fault = partial(Fault, on="Foreign_Exchange.*.UPI")
swap_fault = partial(Fault, on="Foreign_Exchange.Swap.*.ISIN")
_SETTLEMENT, _PLACE = "SettlementCurrency", "PlaceofSettlement"


def _expire_together(terms: Terms, context: Context) -> bool:
    legs = both_legs(terms, context)
    return legs is not None and legs[0].terms["ExpiryDate"] == legs[1].terms["ExpiryDate"]


def _refusing_one_expiry(right: Template) -> Template:
    return replace(
        right, checks=(*right.checks, Check("FX-V-12a", _expire_together, "the legs expire together"))
    )


def _unordered_on_one_expiry(right: Template) -> Template:
    *others, order = right.steps
    wrong = order._replace(
        changes=lambda own, at: None if _expire_together(own, at) else order.changes(own, at)
    )
    return replace(right, steps=(*others, wrong))


def _far_from_near(right: Template) -> Template:
    def expiry(facts: Terms, context: Context) -> str | None:
        legs = both_legs(facts, context)
        return legs and legs[0].terms["ExpiryDate"]

    wrong = (one._replace(value=expiry) if one.key == "ExpiryDate" else one for one in right.derivations)
    return replace(right, derivations=tuple(wrong))


def _keep_underlier_id(record: Record) -> None:
    record["Attributes"]["UnderlierID"] = record["Attributes"].pop(CURRENCY)


def _delivery_among_attributes(record: Record) -> None:
    record["Attributes"]["DeliveryType"] = record["Derived"].pop("DeliveryType")


def _never_expired(record: Record) -> None:
    record["ISIN"]["Status"] = "New"


def _pair_without_space(right: str, facts: Terms) -> str:
    return right.replace(
        f"{facts[CURRENCY]} {facts[OTHER_CURRENCY]}", facts[CURRENCY] + facts[OTHER_CURRENCY]
    )


FAULTS = (
    isin_fault(
        "ndf-may-be-delivered",
        "FX-V-01",
        "An NDF or NDO takes physical delivery",
        unchecked("FX-V-01"),
        origin="tracker #102, #107",
    ),
    swap_fault(
        "one-forward-for-both-legs",
        "FX-V-02",
        "A swap's two legs may be one ISIN",
        unchecked("FX-V-02"),
        origin="tracker #143",
    ),
    swap_fault(
        "fx-swap-on-any-forward",
        "FX-V-03",
        "The legs of an FX_Swap need not be plain forwards",
        unchecked("FX-V-03"),
        origin="tracker #159",
    ),
    swap_fault(
        "leg-refused-in-other-words",
        "FX-V-03w",
        "A wrong leg is refused in other words",
        rewording("FX-V-03", "no such forward"),
        strict=True,
    ),
    swap_fault(
        "nds-on-any-forward",
        "FX-V-04",
        "The legs of an NDS may be plain forwards",
        unchecked("FX-V-04"),
        origin="tracker #183",
    ),
    swap_fault(
        "nds-on-mixed-templates",
        "FX-V-05",
        "An NDS takes an NDF and a non-standard forward",
        unchecked("FX-V-05"),
    ),
    swap_fault(
        "legs-on-two-pairs", "FX-V-06", "A swap's legs may be on different pairs", unchecked("FX-V-06")
    ),
    swap_fault(
        "legs-settle-unalike", "FX-V-07", "The legs of an NDS may settle differently", unchecked("FX-V-07")
    ),
    fault(
        "place-needs-settlement-currency",
        "FX-V-08",
        "A place needs a settlement currency, as in a multi-asset block",
        refusing(lambda terms: _PLACE in terms and _SETTLEMENT not in terms, "a place needs a currency"),
    ),
    fault(
        "settlement-currency-needs-cash",
        "FX-V-09",
        "A settlement currency needs cash, as in a multi-asset block",
        refusing(
            lambda terms: _SETTLEMENT in terms and terms.get("DeliveryType", "CASH") != "CASH", "must be cash"
        ),
    ),
    fault(
        "cash-forward-refused",
        "FX-V-10",
        "A plain forward is always physical, as Annex 3 says",
        refusing(having(DeliveryType="CASH"), "must be physical"),
        on="Foreign_Exchange.Forward.Forward.*",
        origin=SUPERSEDED,
    ),
    fault(
        "offshore-yuan-needs-currency",
        "FX-V-11",
        "CNY against CNY needs a settlement currency",
        refusing(
            lambda terms: terms[CURRENCY] == terms[OTHER_CURRENCY] and _SETTLEMENT not in terms, "no currency"
        ),
        on="Foreign_Exchange.*.Non_Standard.*",
        origin="tracker #198",
        strict=True,
    ),
    swap_fault(
        "legs-of-one-day-refused",
        "FX-V-12a",
        "Legs that expire together are refused",
        Change(template=_refusing_one_expiry),
    ),
    upi_fault(
        "fx-upi-keeps-underlier-id",
        "FX-N-01",
        "The record has UnderlierID in place of the first currency",
        Change(record=_keep_underlier_id),
    ),
    isin_fault(
        "fx-default-is-cash",
        "FX-N-02",
        "Every missing delivery type is CASH",
        stepping(
            "FX-N-02", lambda right, terms: right | dict.fromkeys(right.keys() & {"DeliveryType"}, "CASH")
        ),
    ),
    fault(
        "fx-option-never-flips",
        "FX-N-03a",
        "The pair is turned round, and a call stays a call",
        unnormalized("FX-N-03a"),
    ),
    fault(
        "typeless-option-becomes-put",
        "FX-N-03b",
        "Turning the pair round makes a put of an option without a type",
        stepping(
            "OTH-N-08",
            lambda right, terms: (
                right
                and {
                    "OptionType": terms.get("OptionType", "PUTO"),
                    "OptionExerciseStyle": terms.get("OptionExerciseStyle", "EURO"),
                    **right,
                }
            ),
        ),
        on="Foreign_Exchange.Option.Non_Standard.*",
        origin="tracker #139",
    ),
    swap_fault(
        "near-and-far-as-sent", "FX-N-04a", "A swap's legs stay as they were sent", unnormalized("FX-N-04a")
    ),
    swap_fault(
        "legs-of-one-day-unordered",
        "FX-N-04b",
        "Legs that expire together stay as they were sent",
        Change(template=_unordered_on_one_expiry),
    ),
    fault(
        "settlement-currency-forgotten",
        "FX-N-05",
        "An optional settlement currency is no part of the product",
        afterwards(lambda terms: {_SETTLEMENT: None}),
        on="Foreign_Exchange.*.Non_*",
    ),
    fault(
        "vol-var-is-on-spot",
        "FX-D-01",
        "A Vol_Var forward is on the spot rate",
        giving("UnderlyingAssetType", "Spot"),
        on="Foreign_Exchange.Forward.Vol_Var.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "fx-spreadbet-is-forward-price",
        "FX-D-02a",
        "A spreadbet has the trigger letter F",
        lettering(5, "F", having(ReturnorPayoutTrigger="Spreadbets")),
        origin=ONE_CELL,
    ),
    fault(
        "european-put-is-a",
        "FX-D-03",
        "A European put has the letter A, as Annex 3's examples print",
        lettering(4, "A", having(OptionType="PUTO", OptionExerciseStyle="EURO")),
        origin="G-23",
    ),
    fault(
        "cash-nds-ends-in-p",
        "FX-D-04",
        "A non-deliverable swap in cash ends in P, as Annex 3 prints",
        lettering(6, "P"),
        on="Foreign_Exchange.Swap.Non_Deliverable_FX_Swap.*",
        origin="G-24",
    ),
    fault(
        "fx-option-without-type-says-call",
        "FX-D-11c",
        "The short name of an option without a type says Call, as Annex 6 prints",
        deriving(
            "ShortName",
            lambda right, facts: right if "OptionType" in facts else right.replace("Nstd", "Nstd Call"),
        ),
        on="Foreign_Exchange.Option.Non_Standard.ISIN",
        origin="G-25",
    ),
    fault(
        "cash-swap-ends-in-c",
        "FX-D-04",
        "A cash swap ends in C, as in the 2021 code",
        lettering(6, "C", having(DeliveryType="CASH")),
        on="Foreign_Exchange.Swap.*",
        origin="tracker #352",
    ),
    upi_fault(
        "cash-swap-says-cash",
        "FX-D-05a",
        "A cash swap's delivery is spelt Cash",
        mapping("CFIDeliveryType", {"Non-Deliverable": "Cash"}),
    ),
    fault(
        "swap-still-takes-optl",
        "FX-D-05b",
        "A swap's request may still have OPTL",
        schema("DeliveryType", enum=plus("OPTL")),
        on="Foreign_Exchange.Swap.*",
        origin=SUPERSEDED,
    ),
    fault(
        "fx-2021-is-2015",
        "FX-D-06b",
        "The 2021 code repeats that of 2015",
        coding_2021(lambda right, facts: facts["ClassificationType"]),
        origin="tracker #375",
        editions=FROM_2025_05,
        strict=True,
    ),
    upi_fault(
        "fx-chooser-is-optl",
        "FX-D-08a",
        "A chooser is spelt OPTL",
        replacing("CFIOptionStyleandType", "Chooser", "OPTL"),
    ),
    upi_fault(
        "pair-named-with-a-slash",
        "FX-D-09",
        "The underlier name is EUR/USD",
        replacing("UnderlierName", " ", "/"),
    ),
    upi_fault(
        "digital-barrier-is-dig",
        "FX-D-10a",
        "A digital barrier is Dig in the short name",
        replacing("ShortName", "DigBar", "Dig"),
    ),
    isin_fault(
        "fx-short-name-as-annex",
        "FX-D-11a",
        "The short name has the pair without a space, as Annex 3 prints it",
        deriving("ShortName", _pair_without_space),
        origin=SUPERSEDED,
    ),
    isin_fault(
        "fx-full-name-as-annex",
        "FX-D-12a",
        "The full name starts Foreign Exchange, as Annex 3 prints it",
        replacing("FullName", "Foreign_Exchange", "Foreign Exchange"),
        origin=SUPERSEDED,
    ),
    isin_fault(
        "fx-indicator-in-lower-case",
        "FX-D-13",
        "The commodity indicator is False",
        giving("CommodityDerivativeIndicator", "False"),
    ),
    isin_fault(
        "cross-rate-is-emerging",
        "FX-D-14a",
        "A pair with one major currency is FXEM",
        mapping("FXType", {"FXCR": "FXEM"}),
        origin="tracker #11",
    ),
    isin_fault(
        "open-ended-expires-in-2500",
        "FX-D-15",
        "A product without an expiry gets the latest date that a request may have",
        mapping("ExpiryDate", {"9999-12-31": "2500-12-31"}),
        origin="tracker #63",
    ),
    swap_fault(
        "swap-dated-by-near-leg",
        "FX-D-16",
        "A swap has the expiry of its near leg",
        Change(template=_far_from_near),
    ),
    swap_fault(
        "swap-never-expires",
        "FX-D-17",
        "A swap on expired legs is New",
        Change(record=_never_expired),
        origin="tracker #133",
    ),
    fault(
        "swap-upi-still-version-1",
        "FX-D-18",
        "A swap's UPI record has version 1",
        versioned("1"),
        on="Foreign_Exchange.Swap.*.UPI",
        origin=SUPERSEDED,
    ),
    fault(
        "fx-parent-is-put",
        "FX-P-01",
        "The parent of a call is the UPI of the put",
        parenting(lambda terms: {"OptionType": "PUTO"}),
        on="Foreign_Exchange.Option.Vanilla_Option.ISIN",
        origin=ONE_TEMPLATE,
    ),
    isin_fault(
        "parent-settles-in-first-currency",
        "FX-P-02",
        "The parent settles in the pair's first currency",
        parenting(lambda terms: {_SETTLEMENT: terms[CURRENCY]} if _SETTLEMENT in terms else {}),
    ),
    fault(
        "ndf-upi-has-delivery-attribute",
        "FX-P-03",
        "The UPI of an NDF or NDO has its delivery type among its attributes",
        Change(record=_delivery_among_attributes),
        on="Foreign_Exchange.*.ND[FO].UPI",
    ),
    swap_fault(
        "swap-parent-without-settlement",
        "FX-P-04",
        "The parent of an NDS lacks its legs' settlement currency",
        parenting(lambda terms: {_SETTLEMENT: None}),
    ),
    isin_fault(
        "fx-parent-always-cash",
        "FX-P-05",
        "A parent settles in cash, whatever its ISIN",
        parenting(lambda terms: {"DeliveryType": "CASH"}),
    ),
    fault(
        "rolling-spot-trigger-still-refused",
        "FX-ED-01",
        "The trigger Rolling spot is still refused",
        believing(values_of_cfi_2021=False),
        editions=ONLY_2026_07,
        origin="tracker #418",
    ),
)
