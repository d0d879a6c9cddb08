"""The messages of the checks. `{0}` stands for what the check found."""

# As the DSB publishes them.
EXPIRY_FORMAT = 'Expiry Date must be in the "YYYY-MM-DD" format.'
EXPIRY_TOO_EARLY = 'Expiry Date cannot be less than "1970-01-01".'
EXPIRY_TOO_LATE = 'Expiry Date cannot be greater than "2500-12-31".'
MULTIPLIER_TOO_SMALL = "Price Multiplier must be greater than 0."
MULTIPLIER_TOO_LARGE = "Price Multiplier cannot be greater 99999999999999999"
CURRENCY_AFTER_EXPIRY = (
    "Error: The given currency '{0}' is only available for instruments with Expiry Date of {1} and onwards"
)
INVALID_ISIN = "Error: ISIN/s must be valid"
UNALLOTTED_PREFIX = f"{INVALID_ISIN}: the prefix is allotted to no numbering agency"
INVALID_UNDERLYING_ISIN = "Underlying Instrument ISIN is not valid."
NO_FORWARD = "Given ISIN/s must be an existing {0} product"
INVALID_LEI = "Underlying instrument ISIN or LEI must be a valid ISIN or LEI"
UNREGISTERED = {
    asset_class: f"Error: Given Index/ices must be an existing and valid {asset_class} or Multi-Asset Index"
    for asset_class in ("Commodities", "Credit", "Equity")
}
IDENTICAL_CURRENCIES = "Error: Notional Currency and Other Notional Currency cannot be identical"
IDENTICAL_LEGS = (
    "Error: Reference Rate and Other Leg Reference Rate with Term Value and Unit cannot be identical"
)
EFFECTIVE_TOO_LATE = "Invalid Input: Expiry Date must be greater than Effective Date."
EFFECTIVE_TOO_EARLY = "Illegal contract tenor."
TENOR_TOO_LONG = "Invalid Input: Input Dates exceed maximum input range of 999 Years."
RATE_AFTER_EXPIRY = "Error: This reference rate is invalid for the given expiry date"
NO_INDEX = (
    "Error: Term Value, Index Series and Index Version requires at least one Underlying Instrument Index"
)
ZERO_SERIES = (
    "Error: Index Series and Index Version can only be zero if there are more than 1 Underlying Instrument "
    "Indices or at least 1 Index Prop."
)
_SENIORITIES = "one of (SNDB, MZZD, SBOD, JUND)"
NO_SENIORITY = f"Error: Debt Seniority must be {_SENIORITIES} if Underlying Instrument ISIN/LEI is selected"
SENIORITY_ON_INDEX = (
    f"Error: Debt Seniority can't be {_SENIORITIES} if Underlying Instrument Index is selected"
)
SENIORITY_ON_SEVERAL = (
    f"Error: Debt Seniority can't be {_SENIORITIES} if multiple Underlying Instruments are selected"
)
NOT_CASH = "Error: Delivery Type must be Cash"
_FOR_YUAN = " for CNY against CNY"
HONG_KONG = f"Error: Place of Settlement must be Hong Kong{_FOR_YUAN}"


def unlike(regex: str) -> str:
    literal = regex.replace("{", "{{").replace("}", "}}")
    return f'ECMA 262 regex "{literal}" does not match input string "{{0}}"'


# Ours, where the DSB publishes none.
EFFECTIVE_FORMAT = 'Effective Date must be a real date in the "YYYY-MM-DD" format.'
LONE_UNDERLIER = "a multi-exotic needs two or more underliers in Underlying"
LONE_RATE = "a multi-exotic cannot have one reference rate as its only underlier"
NO_SECOND_PRODUCT = "OtherReferenceRate needs OtherBaseProduct"
INVALID_UPI = "the UPI has a wrong check character"
MISSING_SWAP = "the underlier {0} is not an existing commodity swap; create that swap first"
MISSING_RATES_SWAP = "the underlier {0} is not an existing Rates swap; create that swap first"
IDENTICAL_FORWARDS = "Error: Near Leg and Far Leg ISINs must be different"
UNLIKE_TEMPLATES = "Error: Underlying ISINs must be based on the same template"
UNLIKE_PAIRS = "Error: Underlying ISINs must have the same currency pair"
UNLIKE_SETTLEMENT = (
    "Error: Underlying ISINs must have the same Settlement Currency, Delivery Type and Place of Settlement"
)
MISSING_INDEX_FIELDS = "a credit index needs its term, series and version. Must have property {all}"
STRIKE_DIGITS = "a strike price of this type has at most {0} digits, at most {1} of them after the point"
OUT_OF_SCOPE = "underliers given by {0} are out of scope: the reference looks up no RIC, FIGI, CUSIP or SEDOL"

LOAD_CODESETS = "Only a few codes are built in: load the DSB's full codesets with --definitions DIR."
LOAD_REFERENCE_DATA = (
    "Only a few proprietary indices are built in: load the full list with --reference-data DIR."
)
# What is ours in the messages of rules that have a published one.
OUR_ENDINGS = (_FOR_YUAN, f". {LOAD_REFERENCE_DATA}", EFFECTIVE_FORMAT)
