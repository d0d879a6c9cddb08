"""Faults in checking a commodity request's keys, product, dates and numbers."""

from functools import partial

from dsb_conformance.faults.changes import believing, having, refusing, unchecked
from dsb_conformance.faults.fault import BOUNDARY, ONE_CELL, ONE_TEMPLATE, UNTIL_2025_05, Fault
from dsb_conformance.faults.schemas import (
    IGNORING_UNKNOWN_KEYS,
    less,
    misspelt,
    not_required,
    plus,
    reading,
    schema,
)
from dsb_reference.terms import Terms
from dsb_reference.wording import messages

fault = partial(Fault, on="Commodities.*")


def _number(text: str) -> int | str:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 18 else text


def _leap_day_every_fourth_year(terms: Terms) -> bool:
    return bool(
        terms["ExpiryDate"][4:] == "-02-29"
        and 1970 < (year := int(terms["ExpiryDate"][:4])) <= 2500
        and year % 4 == 0
    )


FAULTS = (
    fault(
        "final-price-type-optional",
        "COM-V-01a",
        "A basis swap is accepted without FinalPriceType",
        not_required("FinalPriceType"),
        on="*.Basis_Swap.ISIN",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "forward-takes-optional-delivery",
        "COM-V-01a",
        "Forwards accept the delivery type OPTL",
        schema("DeliveryType", enum=plus("OPTL")),
        on="Commodities.Forward.*",
    ),
    fault(
        "crack-refused",
        "COM-V-01a",
        "The transaction type CRCK is missing from the enumeration",
        schema("TransactionType", enum=less("CRCK")),
        origin=ONE_CELL,
    ),
    fault(
        "multiplier-as-text-accepted",
        "COM-V-01a",
        "A price multiplier in quotes is read as a number",
        reading("PriceMultiplier", _number),
    ),
    fault(
        "transaction-type-must-fit",
        "COM-V-01a",
        "A forward with the transaction type SWAP is refused",
        refusing(having(TransactionType="SWAP"), "a forward is no swap"),
        on="Commodities.Forward.*",
    ),
    fault(
        "unknown-keys-ignored",
        "COM-V-01b",
        "Unknown attributes of a commodity request are ignored",
        IGNORING_UNKNOWN_KEYS,
    ),
    fault(
        "lower-case-delivery-accepted",
        "COM-V-01b",
        "The delivery type is read in any letter case",
        reading("DeliveryType", str.upper),
    ),
    fault(
        "reference-rate-optional",
        "COM-V-01b",
        "A plain swap is accepted without a reference rate",
        not_required("ReferenceRate"),
        on="Commodities.Swap.Swap.ISIN",
        origin="E-14",
    ),
    fault(
        "wet-freight-is-weft",
        "COM-V-02",
        "Wet freight has the code WEFT",
        misspelt("WETF", "WEFT"),
        origin="E-09",
    ),
    fault("urals-is-ura", "COM-V-02", "Urals oil has the code URA", misspelt("URAL", "URA"), origin="E-10"),
    fault(
        "product-may-stop-early",
        "COM-V-02",
        "A product is accepted without its additional sub product",
        not_required("AdditionalSubProduct"),
    ),
    fault(
        "leaf-of-any-branch",
        "COM-V-02",
        "The additional sub product is not held against its sub product",
        schema("AdditionalSubProduct", enum=None),
    ),
    fault(
        "molybdenum-missing",
        "COM-V-02",
        "The leaf MOLY is missing from the product tree",
        schema("AdditionalSubProduct", enum=less("MOLY")),
        origin=ONE_CELL,
    ),
    fault(
        "first-expiry-refused",
        "COM-V-10",
        "An expiry of 1970-01-01 is refused",
        refusing(having(ExpiryDate="1970-01-01"), messages.EXPIRY_TOO_EARLY),
        origin=BOUNDARY,
    ),
    fault(
        "last-expiry-refused",
        "COM-V-10",
        "An expiry of 2500-12-31 is refused",
        refusing(having(ExpiryDate="2500-12-31"), messages.EXPIRY_TOO_LATE),
        origin=BOUNDARY,
    ),
    fault(
        "every-month-has-31-days",
        "COM-V-10",
        "An expiry such as 30 February is accepted",
        unchecked(
            "COM-V-10",
            lambda terms: (
                "1970" < terms["ExpiryDate"] < "2501"
                and "01" <= terms["ExpiryDate"][5:7] <= "12"
                and "01" <= terms["ExpiryDate"][8:] <= "31"
            ),
        ),
    ),
    fault(
        "centuries-are-leap-years",
        "COM-V-10",
        "An expiry of 2100-02-29 is accepted",
        unchecked("COM-V-10", _leap_day_every_fourth_year),
        origin=BOUNDARY,
    ),
    fault(
        "past-expiry-refused",
        "COM-V-10",
        "An instrument that expired before 2025 is refused",
        refusing(lambda terms: terms["ExpiryDate"] < "2025", "the instrument has expired"),
        on="Commodities.*.ISIN",
    ),
    fault(
        "zero-multiplier-accepted",
        "COM-V-11",
        "A price multiplier of 0 is accepted",
        schema("PriceMultiplier", exclusiveMinimum=None),
        origin=BOUNDARY,
    ),
    fault(
        "multiplier-limit-as-float",
        "COM-V-11",
        "The multiplier's limit is a float, so 10^17 is accepted",
        unchecked("COM-V-11", lambda terms: terms["PriceMultiplier"] <= 10**17),
        origin=BOUNDARY,
        strict=True,
    ),
    fault(
        "new-currency-a-day-late",
        "COM-V-12",
        "STN is refused on its first day",
        refusing(
            having(NotionalCurrency="STN", ExpiryDate="2018-06-30"),
            messages.CURRENCY_AFTER_EXPIRY.format("STN", "2018-06-30"),
        ),
        origin=BOUNDARY,
    ),
    fault(
        "bolivar-has-no-first-day",
        "COM-V-12",
        "VES is accepted at any expiry",
        unchecked("COM-V-12", having(NotionalCurrency="VES")),
        origin=ONE_CELL,
    ),
    fault(
        "swap-in-one-currency-twice",
        "COM-V-13",
        "A non-standard swap may have the same currency twice",
        unchecked("COM-V-13"),
    ),
    fault(
        "second-rate-without-product",
        "COM-V-14",
        "OtherReferenceRate is accepted without OtherBaseProduct",
        unchecked("COM-V-14"),
        strict=True,
    ),
    fault(
        "style-without-type-accepted",
        "COM-V-16",
        "A non-standard option may have a style and no type",
        schema("Attributes", dependencies={"OptionType": ["OptionExerciseStyle"]}),
        on="Commodities.Option.Non_Standard.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "multi-exotic-needs-option-type",
        "COM-V-16",
        "A multi-exotic option without type and style is refused",
        schema("Attributes", required=plus("OptionType", "OptionExerciseStyle")),
        on="*.Multi_Exotic_Option.*",
        origin=ONE_TEMPLATE,
    ),
    fault(
        "single-index-takes-mcex",
        "COM-V-18",
        "A single index accepts the base product MCEX",
        believing(single_index_mcex=True),
        editions=UNTIL_2025_05,
    ),
)
