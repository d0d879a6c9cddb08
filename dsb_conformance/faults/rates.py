"""Faults in the Rates templates."""

from functools import partial

from dsb_conformance.faults.changes import (
    afterwards,
    believing,
    coding_2021,
    deriving,
    giving,
    having,
    holding,
    leaving,
    lettering,
    mapping,
    naming,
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
    BOUNDARY,
    FROM_2025_05,
    ONE_CELL,
    ONE_TEMPLATE,
    ONLY_2025_04,
    ONLY_2026_07,
    Change,
    Fault,
)
from dsb_conformance.faults.schemas import schema
from dsb_reference.derivation import iso
from dsb_reference.normalization.legs import RATES_LEG
from dsb_reference.terms import CURRENCY, OTHER_LEG_RATE, RATE, UPI, Record, Terms

fault = partial(Fault, on="Rates.*")
isin_fault = partial(Fault, on="Rates.*.ISIN")
upi_fault = partial(Fault, on="Rates.*.UPI")
_ASSET = "UnderlyingAssetType"


def _exchanged(terms: Terms) -> Terms:
    pairs = [(key, f"OtherLeg{key}") for key in RATES_LEG]
    return {to: terms.get(key) for pair in pairs for key, to in (pair, pair[::-1])}


def _has_twin_legs(terms: Terms) -> bool:
    return OTHER_LEG_RATE in terms and all(terms.get(key) == one for key, one in _exchanged(terms).items())


def _case_blind(right: Terms, terms: Terms) -> Terms:
    one, other = (terms[key][0].lower() for key in (RATE, OTHER_LEG_RATE))
    return right if one == other else _exchanged(terms) if one > other else {}


def _drop_characteristic(record: Record) -> None:
    record["Attributes"]["Underlying"].pop("UnderlierCharacteristic")


def _current_code_twice(record: Record) -> None:
    current, previous = record["Derived"]["CFI"]
    previous["Value"] = current["Value"]


FAULTS = (
    fault(
        "rate-term-of-zero-taken",
        "RAT-V-01",
        "A rate's term may be 0 on every product",
        schema("*TermValue", **{"not": None}),
        origin=BOUNDARY,
    ),
    fault(
        "cross-currency-in-one-currency",
        "RAT-V-02a",
        "A swap's two currencies may be equal",
        unchecked("RAT-V-02a"),
    ),
    fault(
        "bond-check-digit-ignored",
        "RAT-V-03",
        "An underlying ISIN's check digit is not checked",
        unchecked("RAT-V-03"),
        origin="G-21",
    ),
    fault(
        "bond-refused-in-other-words",
        "RAT-V-03w",
        "A wrong check digit is refused in other words",
        rewording("RAT-V-03", "bad identifier"),
        strict=True,
    ),
    fault(
        "twin-basis-legs-refused",
        "RAT-V-07a",
        "Identical legs are refused, as in a multi-asset block",
        refusing(_has_twin_legs, "Error: the legs cannot be identical"),
        on="Rates.Swap.*",
    ),
    fault(
        "rate-must-match-currency",
        "RAT-V-08",
        "A floating rate must be in the notional currency",
        refusing(
            lambda terms: RATE in terms and not terms[RATE][0].startswith(terms[CURRENCY]), "wrong currency"
        ),
        on="Rates.Swap.Cross_Currency_Fixed_Float*",
    ),
    isin_fault(
        "every-default-is-physical",
        "RAT-N-01",
        "Caps, floors and NDSs default to physical delivery too",
        stepping(
            "RAT-N-01", lambda right, terms: right | dict.fromkeys(right.keys() & {"DeliveryType"}, "PHYS")
        ),
    ),
    fault(
        "upi-leg-without-characteristic",
        "RAT-N-02",
        "A non-standard UPI's leg does not say Single or Basket",
        Change(record=_drop_characteristic),
        on="Rates.*.Non_Standard.UPI",
    ),
    fault(
        "basis-ois-legs-unordered",
        "RAT-N-04a",
        "The legs of a Basis_OIS stay as they were sent",
        unnormalized("RAT-N-04a"),
        on="Rates.Swap.Basis_OIS.*",
        origin="tracker #135",
    ),
    fault(
        "basis-legs-case-blind",
        "RAT-N-04a",
        "Legs are ordered without regard to letter case",
        stepping("RAT-N-04a", _case_blind),
        on="Rates.Swap.Basis*",
    ),
    fault(
        "inflation-legs-unordered",
        "RAT-N-04b",
        "Two inflation legs stay as they were sent",
        unnormalized("RAT-N-04b"),
        origin="tracker #204",
        strict=True,
    ),
    fault(
        "floating-leg-may-lead",
        "RAT-N-05",
        "A floating rate that sorts first takes the inflation rate's place",
        stepping(
            "RAT-N-04b",
            lambda right, terms: _exchanged(terms) if terms[RATE] > terms[OTHER_LEG_RATE] else right,
        ),
        on="Rates.Swap.Inflation_Basis.*",
    ),
    fault(
        "one-rate-legs-unordered",
        "RAT-N-06a",
        "Legs on one rate are not ordered by term",
        unnormalized("RAT-N-04a", lambda terms: terms.get(RATE) == terms[OTHER_LEG_RATE]),
    ),
    fault(
        "cross-currency-terms-stay",
        "RAT-N-07a",
        "Currencies and rates change places, and their terms do not",
        leaving("RAT-N-07a", "TermValue", "TermUnit"),
    ),
    fault(
        "fixed-float-pair-as-annex",
        "RAT-N-08",
        "With one leg the currencies stay as sent, as Annex 1 prints USDJPY",
        unnormalized("RAT-N-08"),
        origin="G-20",
    ),
    fault(
        "amortizing-is-a",
        "RAT-D-01",
        "An amortizing swap has the letter A",
        lettering(4, "A", having(NotionalSchedule="Amortizing")),
        on="Rates.Swap.*",
        origin=ONE_CELL,
    ),
    fault(
        "non-standard-always-single-currency",
        "RAT-D-02",
        "A non-standard swap is never Cross Currency",
        giving("SingleorMultiCurrency", "Single Currency"),
        on="Rates.Swap.Non_Standard.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "rates-election-is-o",
        "RAT-D-03",
        "An option that elects its delivery ends in O",
        lettering(6, "O", having(DeliveryType="OPTL")),
        on="Rates.Option.*",
        origin=ONE_CELL,
    ),
    fault(
        "cap-is-vanilla",
        "RAT-D-04a",
        "A cap or floor has the valuation Vanilla",
        giving("ValuationMethodorTrigger", "Vanilla"),
        on="Rates.Option.*CapFloor.*",
    ),
    fault(
        "fra-has-letter-of-2021",
        "RAT-D-05a",
        "An FRA on an index has the asset letter E",
        lettering(3, "E"),
        on="Rates.Forward.FRA_Index.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "rates-2021-is-2015",
        "RAT-D-06a",
        "The 2021 code repeats that of 2015",
        coding_2021(lambda right, facts: facts["ClassificationType"]),
        editions=FROM_2025_05,
    ),
    fault(
        "rates-2015-entry-is-2021",
        "RAT-D-07a",
        "Both entries of the CFI array have the 2021 code",
        Change(record=_current_code_twice),
        editions=FROM_2025_05,
    ),
    upi_fault(
        "rates-election-at-settlement",
        "RAT-D-08",
        "An option elects its delivery at settlement",
        mapping("CFIDeliveryType", {"Elect at Exercise": "Elect at Settlement"}),
    ),
    upi_fault(
        "rates-style-with-a-space",
        "RAT-D-09a",
        "Style and type are joined by a space",
        replacing("CFIOptionStyleandType", "-", " "),
    ),
    isin_fault(
        "inflation-is-a-commodity",
        "RAT-D-10",
        "A product on inflation is a commodity derivative",
        giving("CommodityDerivativeIndicator", "TRUE", having(UnderlyingAssetType="Inflation Rate Index")),
    ),
    fault(
        "swaption-always-fixed-floating",
        "RAT-D-11a",
        "A swaption is Fixed - Floating, whatever its swap",
        giving(_ASSET, "Fixed - Floating"),
        on="Rates.Option.Swaption.*",
        origin="tracker #366",
        editions=FROM_2025_05,
    ),
    fault(
        "swaption-on-zero-coupon-fixed-floating",
        "RAT-D-11b",
        "A swaption on a zero coupon swap is Fixed - Floating",
        mapping(_ASSET, {"Other": "Fixed - Floating"}),
        on="Rates.Option.Swaption.*",
        origin=ONE_CELL,
        editions=FROM_2025_05,
    ),
    fault(
        "nds-always-says-cs",
        "RAT-D-12a",
        "An NDS has Cs in its short name, even with physical delivery",
        deriving(
            "ShortName", lambda right, facts: right if " Cs " in right else right.replace("Flt", "Flt Cs")
        ),
        on="Rates.Swap.*_NDS.*",
        origin=ONE_CELL,
    ),
    fault(
        "rates-put-is-put",
        "RAT-D-12a",
        "A put is Put in the short name, and not P",
        replacing("ShortName", " P ", " Put "),
    ),
    upi_fault(
        "second-rate-unnamed",
        "RAT-D-13a",
        "The underlier name has the first leg alone",
        deriving("UnderlierName", lambda right, facts: right.partition(" vs ")[0]),
    ),
    fault(
        "swaption-named-by-upi",
        "RAT-D-14",
        "A swaption's underlier name is its swap's UPI",
        deriving("UnderlierName", lambda right, facts: facts[UPI][0]),
        on="Rates.Option.Swaption.UPI",
    ),
    upi_fault(
        "bond-has-no-name",
        "RAT-D-15",
        "A UPI on debt has no underlier name",
        giving("UnderlierName", None, holding("UnderlyingInstrumentISIN")),
    ),
    isin_fault(
        "full-name-without-contract-term",
        "RAT-D-16a",
        "The full name lacks the term of contract, as in Annex 1",
        deriving(
            "FullName",
            lambda right, facts: right.replace(
                f" {facts.get('TermofContractValue')} {facts.get('TermofContractUnit')}", "", 1
            ),
        ),
    ),
    isin_fault(
        "iso-rate-of-first-leg-twice",
        "RAT-D-17a",
        "The second leg has the ISO name of the first",
        deriving("ISOOtherLegReferenceRate", lambda right, facts: right and facts["ISOReferenceRate"]),
        origin="tracker #134",
    ),
    isin_fault(
        "swap-rate-keeps-its-name",
        "RAT-D-17a",
        "A swap rate has its own name in place of SWAP",
        deriving("ISOReferenceRate", lambda right, facts: facts[RATE][0][4:29] if right == "SWAP" else right),
        origin="tracker #215, #244",
    ),
    isin_fault(
        "cpi-keeps-its-currency",
        "RAT-D-17a",
        "The ISO name of EUR-AI-CPI keeps its currency, as Annex 1 prints once",
        mapping("ISOReferenceRate", {"AI-CPI": "EUR-AI-CPI"}),
        origin="G-22",
    ),
    isin_fault(
        "unlisted-euribor-is-euribor",
        "RAT-D-17b",
        "An unlisted rate only loses its currency",
        naming("ISOReferenceRate", iso.reference_rate(RATE)),
        origin="tracker #292",
        strict=True,
    ),
    upi_fault("rates-upi-version-2", "RAT-D-18a", "A UPI record has version 2", versioned("2")),
    isin_fault(
        "rates-parent-without-currency",
        "RAT-P-01",
        "A parent forgets its currency, as that of a commodity does",
        parenting(lambda terms: {CURRENCY: "XXX"}),
    ),
    fault(
        "cap-parent-forgets-index-term",
        "RAT-P-02",
        "The parent of a cap or floor is always on the 3-month rate",
        parenting(lambda terms: {"UnderlyingInstrumentIndexTermValue": 3}),
        on="Rates.Option.CapFloor.ISIN",
    ),
    fault(
        "rates-parent-always-physical",
        "RAT-P-03",
        "A parent is delivered, whatever its ISIN",
        parenting(lambda terms: {"DeliveryType": "PHYS"}),
        on="Rates.*.ISIN",
    ),
    fault(
        "swaption-parent-on-another-swap",
        "RAT-P-05",
        "A swaption's parent is not on the parent of its swap",
        parenting(lambda terms: {UPI: ["QZ2HC7KH0W9L"]}),
        on="Rates.Option.Swaption.ISIN",
        origin="tracker #317",
    ),
    fault(
        "rates-swaption-ignores-its-asset",
        "RAT-ED-01",
        "The asset type that a swaption's request gives is replaced",
        afterwards(lambda terms: {_ASSET: "Other"}),
        on="Rates.Option.Swaption.ISIN",
        editions=ONLY_2025_04,
    ),
    fault(
        "caps-still-refused",
        "RAT-ED-03",
        "Interest Rate Index, Cap, Floor and CFD are still refused",
        believing(values_of_cfi_2021=False),
        editions=ONLY_2026_07,
    ),
)
