"""Right refusals in other words than the published ones."""

from dsb_conformance.faults.changes import rewording
from dsb_conformance.faults.fault import Fault
from dsb_reference.wording import messages

# By the rule of the refusal: what the fault is named after, and the message that it gives.
_ERRORS = {
    "COM-V-06": (
        "commodity-index",
        "Error: Given Index/ices must be an existing and valid Commodities Index",
    ),
    "COM-V-12": ("commodity-new-currency", "Error: The given currency is not available at this Expiry Date"),
    "OTH-V-GEN-05": ("new-currency", messages.CURRENCY_AFTER_EXPIRY.format("STN", "2018-06-30")),
    "OTH-V-ID-02": ("check-digit", "Error: ISIN must be valid"),
    "OTH-V-ID-05a": ("credit-index", messages.UNREGISTERED["Equity"]),
    "OTH-V-ID-05b": ("block-index", messages.UNREGISTERED["Equity"]),
    "OTH-V-RATES-01": ("rates-currencies", "Error: Notional Currencies cannot be identical"),
    "OTH-V-RATES-02a": (
        "rates-legs",
        "Error: Reference Rate and Other Leg Reference Rate cannot be identical",
    ),
    "OTH-V-RATES-04": ("new-rate", "Error: This reference rate is invalid"),
    "OTH-V-CR-02": ("index-fields", "Error: Underlying Instrument Index is required"),
    "OTH-V-CR-03": ("zero-series", "Error: Index Series and Index Version cannot be zero"),
    "OTH-V-CR-04": ("missing-seniority", "Error: Debt Seniority is required"),
    "OTH-V-CR-05": ("index-seniority", messages.SENIORITY_ON_SEVERAL),
    "OTH-V-CR-06": ("basket-seniority", messages.SENIORITY_ON_INDEX),
    "OTH-V-FX-01a": ("currency-pair", "Error: Invalid currency pair"),
    "OTH-V-FX-02": ("hong-kong", messages.IDENTICAL_CURRENCIES),
    "OTH-V-FX-04": ("cash-delivery", "Error: Delivery Type must be CASH"),
}
# The published message does not begin with "Error:", so other words only warn.
_OTHERS = {
    "COM-V-10": ("commodity-expiry", "Invalid Expiry Date."),
    "COM-V-11": ("commodity-multiplier", "Invalid Price Multiplier."),
    "OTH-V-GEN-02": ("no-block", "UnderlyingAssetClass must not be empty"),
    "OTH-V-GEN-03": ("expiry", messages.EXPIRY_FORMAT),
    "OTH-V-GEN-04": ("multiplier", messages.MULTIPLIER_TOO_SMALL),
    "OTH-V-ID-01": ("isin-pattern", "UnderlyingInstrumentISIN does not match its pattern"),
    "OTH-V-ID-03": ("lei-pattern", "UnderlyingInstrumentLEI does not match its pattern"),
    "OTH-V-RATES-03": ("effective-date", messages.EFFECTIVE_TOO_EARLY),
    "OTH-V-FX-03": ("place-alone", "Must have property SettlementCurrency"),
}

FAULTS = tuple(
    Fault(
        f"reworded-{subject}",
        f"{rule}w",
        f"Each refusal under {rule} says: {message}",
        rewording(rule, message),
        strict=rule in _OTHERS,
    )
    for rule, (subject, message) in (_ERRORS | _OTHERS).items()
)
