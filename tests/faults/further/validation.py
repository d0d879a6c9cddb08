"""Unseen faults that accept too much or too little."""

from datetime import date

from dsb_conformance.faults.changes import block, having, holding, refusing, unchecked
from dsb_conformance.faults.fault import BOUNDARY, ONE_CELL, ONE_TEMPLATE, SUPERSEDED, Fault
from dsb_conformance.faults.schemas import (
    IGNORING_UNKNOWN_KEYS,
    less,
    misspelt,
    not_required,
    plus,
    reading,
    schema,
)
from dsb_reference.identifiers import isin_is_valid
from dsb_reference.terms import (
    CURRENCY,
    INDEX,
    ISIN,
    LEI,
    OTHER_CURRENCY,
    OTHER_LEG_RATE,
    PRODUCT,
    PROP,
    RATE,
    Terms,
    entries,
)
from dsb_reference.wording import messages
from tests.faults.further.scopes import ALL_36, COMMODITIES, COMMODITY_ISINS, MULTI_ASSET_ISINS

KINDS = (RATE, INDEX, PROP)


def _leap_day_of_a_century(terms: Terms) -> bool:
    return bool(terms["ExpiryDate"].endswith("00-02-29") and "2000" < terms["ExpiryDate"] < "2501")


def _one_leg_out_of_order(terms: Terms) -> bool:
    return OTHER_LEG_RATE not in terms and terms[CURRENCY] > terms.get(OTHER_CURRENCY, terms[CURRENCY])


def _shares_a_currency_with_rates(terms: Terms) -> bool:
    return bool(block(terms, "Rates").get(OTHER_CURRENCY) == terms[CURRENCY])


FAULTS = (
    Fault(
        "expiry-runs-to-9999",
        "COM-V-10",
        "A commodity may expire after 2500",
        unchecked("COM-V-10", lambda terms: terms["ExpiryDate"] > "2500-12-31"),
        on=COMMODITY_ISINS,
        origin="#185",
    ),
    Fault(
        "basis-products-must-differ",
        "COM-N-03b",
        "A basis swap with two rates on one product is refused",
        refusing(
            lambda terms: all(terms.get(key) == terms.get(f"Other{key}") for key in PRODUCT),
            "The two products must differ",
        ),
        on="Commodities.Swap.Basis_Swap.*",
    ),
    Fault(
        "index-swap-offers-mcex",
        "COM-V-18",
        "A single index swap takes the base product MCEX",
        schema("BaseProduct", enum=plus("MCEX")),
        on="Commodities.Swap.Single_Index.ISIN",
        origin="#195",
    ),
    Fault(
        "swaption-demands-multiplier",
        "COM-N-05",
        "A swaption without a price multiplier is refused",
        schema("Attributes", required=plus("PriceMultiplier")),
        on="Commodities.Option.Swaption.ISIN",
        origin="#55",
    ),
    Fault(
        "every-fourth-year-leaps",
        "COM-V-10",
        "The 29th of February passes in 2100, 2200, 2300 and 2500",
        schema("ExpiryDate", format=None),
        unchecked("COM-V-10", _leap_day_of_a_century),
        on=COMMODITY_ISINS,
        origin=BOUNDARY,
    ),
    Fault(
        "matured-commodity-refused",
        "COM-V-10",
        "A commodity that has expired is refused",
        refusing(lambda terms: terms["ExpiryDate"] < date.today().isoformat(), "Expiry Date is in the past"),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "multiplier-at-least-one",
        "COM-V-11",
        "A price multiplier between 0 and 1 is refused",
        refusing(lambda terms: terms.get("PriceMultiplier", 1) < 1, messages.MULTIPLIER_TOO_SMALL),
        on="[CO]*.ISIN",
        origin=BOUNDARY,
    ),
    Fault(
        "bolivar-starts-with-dobra",
        "COM-V-12",
        "VES passes from 2018-06-30, the first day of STN and MRU",
        unchecked("COM-V-12", lambda terms: terms["ExpiryDate"] >= "2018-06-30"),
        on=COMMODITY_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "basket-counts-distinct-members",
        "COM-V-05",
        "A multi-exotic on one underlier given twice is refused",
        refusing(lambda terms: len(set(entries(terms))) < 2, messages.LONE_UNDERLIER),
        on="Commodities.*.Multi_Exotic_*.ISIN",
    ),
    Fault(
        "basket-needs-two-of-a-kind",
        "COM-V-09",
        "A multi-exotic is refused unless one of its arrays has two entries",
        refusing(lambda terms: all(len(terms.get(key, ())) < 2 for key in KINDS), messages.LONE_UNDERLIER),
        on="Commodities.*.Multi_Exotic_*.ISIN",
    ),
    Fault(
        "exotic-option-on-lone-prop",
        "COM-V-09",
        "A multi-exotic option still takes a lone proprietary index",
        unchecked("COM-V-09", holding(PROP)),
        on="Commodities.Option.Multi_Exotic_Option.ISIN",
        origin=SUPERSEDED,
    ),
    Fault(
        "underlier-kinds-exclude-each-other",
        "COM-V-03",
        "A non-standard with underliers of two kinds is refused",
        refusing(lambda terms: sum(key in terms for key in KINDS) > 1, "Select one kind of underlier"),
        on="Commodities.*.Non_Standard.ISIN",
    ),
    Fault(
        "single-index-refuses-shared-prop",
        "COM-V-06",
        "A single index on a proprietary index of class Other is refused",
        refusing(
            having(UnderlyingInstrumentIndexProp=["11423-BXII10UE"]), messages.UNREGISTERED["Commodities"]
        ),
        on="Commodities.*.Single_Index.*",
    ),
    Fault(
        "upi-props-not-looked-up",
        "COM-V-06",
        "A commodity UPI takes any text as a proprietary index",
        unchecked("COM-V-06"),
        on="Commodities.*.UPI",
    ),
    Fault(
        "non-standard-forward-elects",
        "COM-V-01a",
        "A non-standard commodity forward takes the delivery type OPTL",
        schema("DeliveryType", enum=plus("OPTL")),
        on="Commodities.Forward.Non_Standard.*",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "transaction-type-must-suit",
        "COM-V-01a",
        "A swap or forward with the transaction type OPTN or TAPO is refused",
        refusing(
            lambda terms: terms["TransactionType"] in ("OPTN", "TAPO"), "Transaction Type is for options"
        ),
        on="Commodities.[SF]*.ISIN",
    ),
    Fault(
        "german-gas-hub-misspelt",
        "COM-V-02",
        "The product tree has NCG for NCGG",
        misspelt("NCGG", "NCG"),
        on=ALL_36,
        origin=ONE_CELL,
    ),
    Fault(
        "multi-asset-tree-has-ura",
        "OTH-V-GEN-01",
        "The multi-asset product tree has URA for URAL, as DSB-1441 prints it",
        misspelt("URAL", "URA"),
        on="Other.*",
        origin="E-10",
    ),
    Fault(
        "third-product-level-optional",
        "COM-V-02",
        "A product may stop at a sub product that has additional sub products",
        not_required("AdditionalSubProduct"),
        on=COMMODITIES,
    ),
    Fault(
        "commodity-rate-trimmed",
        "COM-V-07",
        "Spaces around a commodity reference rate are ignored",
        reading(RATE, str.strip),
        on=COMMODITY_ISINS,
    ),
    Fault(
        "notional-currency-any-case",
        "COM-V-01b",
        "A notional currency passes in lower case",
        reading(CURRENCY, str.upper),
        on=ALL_36,
    ),
    Fault(
        "final-price-lacks-ihsm",
        "COM-V-01a",
        "The final price type IHSM is refused",
        schema("FinalPriceType", enum=less("IHSM")),
        on=COMMODITY_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "exotic-option-demands-type",
        "COM-V-16",
        "A multi-exotic option without type and style is refused",
        schema("Attributes", required=plus("OptionType", "OptionExerciseStyle")),
        on="Commodities.Option.Multi_Exotic_Option.*",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "two-products-may-share-currency",
        "COM-V-13",
        "A non-standard swap with a second product may name one currency twice",
        unchecked("COM-V-13", holding("OtherBaseProduct")),
        on="Commodities.Swap.Non_Standard.*",
    ),
    Fault(
        "upi-overlooks-isin-attributes",
        "COM-V-01b",
        "A commodity UPI request may hold unknown attributes, such as an expiry",
        IGNORING_UNKNOWN_KEYS,
        on="Commodities.*.UPI",
    ),
    Fault(
        "one-leg-cannot-change-currency",
        "OTH-N-06b",
        "Rates with one leg and two currencies out of order is refused",
        refusing(_one_leg_out_of_order, "At least one Underlying Instrument must be selected", "Rates"),
        on=MULTI_ASSET_ISINS,
        origin="#201",
    ),
    Fault(
        "expiry-adjusted-is-text",
        "OTH-V-GEN-01",
        "ExpiryDateAdjusted must be the text false, and the boolean is refused",
        schema("ExpiryDateAdjusted", type="string", enum=["false"]),
        on=MULTI_ASSET_ISINS,
        origin="#202",
    ),
    Fault(
        "rate-term-from-one",
        "OTH-V-GEN-01",
        "A rate's term value must be from 1 to 999",
        schema("*ReferenceRateTermValue", minimum=1),
        on="Other.*",
        origin="#24",
    ),
    Fault(
        "strike-of-nought-refused",
        "OTH-V-EQ-01",
        "A strike price of 0 is refused",
        refusing(having(StrikePrice=0), "Strike Price cannot be 0", "Equity"),
        on=MULTI_ASSET_ISINS,
        origin="#153",
    ),
    Fault(
        "yield-strike-digits-unchecked",
        "OTH-V-EQ-01",
        "A strike of type Yield may have more than ten decimals",
        unchecked("OTH-V-EQ-01", having(StrikePriceType="Yield")),
        on=MULTI_ASSET_ISINS,
        origin="#240",
    ),
    Fault(
        "contract-term-below-999",
        "OTH-V-GEN-01",
        "A term of contract of 999 is refused",
        schema("TermofContractValue", maximum=998),
        on=MULTI_ASSET_ISINS,
        origin="#194",
    ),
    Fault(
        "one-valid-isin-suffices",
        "OTH-V-ID-02",
        "A list of ISINs passes if its first has a valid check digit",
        unchecked("OTH-V-ID-02", lambda terms: isin_is_valid(terms[ISIN][0])),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "lei-by-pattern-alone",
        "OTH-V-ID-04",
        "The check digits of an LEI are not computed",
        unchecked("OTH-V-ID-04"),
        on="Other.*",
    ),
    Fault(
        "credit-lei-cannot-be-other",
        "OTH-V-ID-03",
        "OTHER is refused as an LEI, following the pattern of DSB-1441",
        schema(f"{LEI}/items", pattern="^[A-Z0-9]{18}[0-9]{2}$"),
        on=MULTI_ASSET_ISINS,
        origin="G-19",
    ),
    Fault(
        "rates-legs-compared-without-unit",
        "OTH-V-RATES-02a",
        "Legs on one rate at 6 MNTH and 6 YEAR are refused as identical",
        refusing(
            lambda terms: (
                OTHER_LEG_RATE in terms
                and all(terms[key] == terms[f"OtherLeg{key}"] for key in (RATE, f"{RATE}TermValue"))
            ),
            messages.IDENTICAL_LEGS,
            "Rates",
        ),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "two-currencies-excuse-equal-legs",
        "OTH-V-RATES-02a",
        "Identical Rates legs pass if there are two currencies",
        unchecked("OTH-V-RATES-02a", holding(OTHER_CURRENCY)),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "new-rate-checked-on-first-leg",
        "OTH-V-RATES-04",
        "SONIA or SOFR on the other leg passes before its first day",
        unchecked(
            "OTH-V-RATES-04",
            lambda terms: not any(rate.endswith("-COMPOUND") for rate in terms.get(RATE, ())),
        ),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "contract-may-last-no-time",
        "OTH-V-RATES-03",
        "An effective date on the day of expiry passes",
        unchecked("OTH-V-RATES-03", lambda terms: terms["EffectiveDate"] == terms["ExpiryDate"]),
        on=MULTI_ASSET_ISINS,
        origin=BOUNDARY,
    ),
    Fault(
        "credit-version-may-be-nought",
        "OTH-V-CR-03",
        "A lone credit index passes with version 0 if its series is not 0",
        unchecked("OTH-V-CR-03", lambda terms: terms["UnderlyingCreditIndexSeries"]),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "lone-entity-needs-no-seniority",
        "OTH-V-CR-04",
        "A lone LEI passes without a debt seniority",
        unchecked("OTH-V-CR-04", holding(LEI)),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "seniority-counts-each-array",
        "OTH-V-CR-06",
        "One ISIN with one LEI may have a debt seniority",
        unchecked("OTH-V-CR-06", lambda terms: all(len(terms.get(key, ())) < 2 for key in (ISIN, LEI))),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "credit-index-needs-a-term",
        "OTH-V-CR-01",
        "A lone credit index with a term of 0 is refused, as in 2019",
        refusing(
            lambda terms: len(terms.get(INDEX, ())) == 1 and terms["UnderlyingInstrumentIndexTermValue"] == 0,
            "Term Value must not be 0",
            "Credit",
        ),
        on=MULTI_ASSET_ISINS,
        origin="G-14",
    ),
    Fault(
        "place-stands-without-currency",
        "OTH-V-FX-03",
        "A place of settlement passes without a settlement currency",
        schema("Foreign_Exchange", dependencies=None),
        on="Other.*",
    ),
    Fault(
        "offshore-yuan-is-one-currency",
        "OTH-V-FX-01b",
        "CNY against CNY is refused even in Hong Kong",
        refusing(
            lambda terms: terms[CURRENCY] == terms[OTHER_CURRENCY],
            messages.IDENTICAL_CURRENCIES,
            "Foreign_Exchange",
        ),
        on="Other.*",
    ),
    Fault(
        "currencies-differ-across-blocks",
        "OTH-V-RATES-01",
        "The commodity currency may not be the other currency of Rates",
        refusing(_shares_a_currency_with_rates, messages.IDENTICAL_CURRENCIES, "Commodities"),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "equity-swap-lacks-dividend",
        "OTH-V-GEN-01",
        "The Equity block of a multi-asset swap refuses the trigger Dividend",
        schema("Equity/ReturnorPayoutTrigger", enum=less("Dividend")),
        on="Other.Swap.*",
        origin=ONE_CELL,
    ),
)
