"""Expiry, multiplier and currencies, on every template."""

from datetime import date

from dsb_reference.terms import BLOCKS, CURRENCY, OTHER_CURRENCY, Context, Terms

EARLIEST_DATE = "1970-01-01"
_CURRENCY_KEYS = (CURRENCY, OTHER_CURRENCY, "SettlementCurrency", "StrikePriceCurrency")
_CURRENCY_STARTS = {"STN": "2018-06-30", "MRU": "2018-06-30", "VES": "2018-08-20"}
_LATEST_START = max(_CURRENCY_STARTS.values())


def is_no_date(text: str) -> bool:
    try:
        date.fromisoformat(text)
    except ValueError:
        return True
    return False


def expiry_is_no_date(terms: Terms, context: Context) -> bool:
    return is_no_date(terms["ExpiryDate"])


def expiry_too_early(terms: Terms, context: Context) -> bool:
    return bool(terms["ExpiryDate"] < EARLIEST_DATE)


def expiry_too_late(terms: Terms, context: Context) -> bool:
    return bool(terms["ExpiryDate"] > "2500-12-31")


def multiplier_too_large(terms: Terms, context: Context) -> bool:
    return bool(terms["PriceMultiplier"] > 99999999999999999)


def currency_after_expiry(terms: Terms, context: Context) -> tuple[str, str] | None:
    """A currency that did not yet exist at expiry, and its first day."""
    if terms["ExpiryDate"] >= _LATEST_START:
        return None
    for block in terms[BLOCKS].values() if BLOCKS in terms else [terms]:
        for key in _CURRENCY_KEYS:
            currency = block.get(key)
            if currency in _CURRENCY_STARTS and terms["ExpiryDate"] < _CURRENCY_STARTS[currency]:
                return currency, _CURRENCY_STARTS[currency]
    return None


def identical_currencies(block: Terms, context: Context) -> bool:
    return bool(block[CURRENCY] == block[OTHER_CURRENCY])
