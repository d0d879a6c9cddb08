"""The Rates templates, and the Rates block of the multi-asset ones."""

from dsb_reference.normalization.tenor import restated
from dsb_reference.terms import INDEX, OTHER_LEG_RATE, RATE, Context, Terms, entries
from dsb_reference.validation.general import EARLIEST_DATE, is_no_date

_RATE_STARTS = {"GBP-SONIA-COMPOUND": "2018-04-23", "USD-SOFR-COMPOUND": "2018-04-03"}


def _leg(block: Terms, rate: str) -> tuple[list[str], tuple[int, str]]:
    return sorted(block[rate]), restated(block[f"{rate}TermValue"], block[f"{rate}TermUnit"])


def identical_legs(block: Terms, context: Context) -> bool:
    return RATE in block and _leg(block, RATE) == _leg(block, OTHER_LEG_RATE)


def effective_is_no_date(block: Terms, context: Context) -> bool:
    return is_no_date(block["EffectiveDate"])


def effective_not_before_expiry(block: Terms, context: Context) -> bool:
    return bool(block["EffectiveDate"] >= context.terms["ExpiryDate"])


def effective_too_long_before_expiry(block: Terms, context: Context) -> bool:
    effective = block["EffectiveDate"]
    return bool(f"{int(effective[:4]) + 999:04}{effective[4:]}" < context.terms["ExpiryDate"])


def effective_too_early(block: Terms, context: Context) -> bool:
    return bool(block["EffectiveDate"] < EARLIEST_DATE)


def rate_after_expiry(block: Terms, context: Context) -> bool:
    rates = _RATE_STARTS.keys() & entries(block, (RATE, OTHER_LEG_RATE, INDEX))
    return any(context.terms["ExpiryDate"] < _RATE_STARTS[rate] for rate in rates)
