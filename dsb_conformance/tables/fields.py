"""The keys that hold a number, a date or a truth value, so that a slip in a sheet is not laid to a target."""

import re
from decimal import Decimal

from dsb_conformance.files import dates, numbers
from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import Json, Record, loads

DATES = ("ExpiryDate", "EffectiveDate", "NearLegExpiryDate")
NUMBERS = ("PriceMultiplier", "StrikePrice")
# Each whole number, and the key that cannot stand without it.
INTEGERS = {
    "TermofContractValue": "TermofContractUnit",
    "ReferenceRateTermValue": "ReferenceRateTermUnit",
    "OtherLegReferenceRateTermValue": "OtherLegReferenceRateTermUnit",
    "UnderlyingInstrumentIndexTermValue": "UnderlyingInstrumentIndexTermUnit",
    "UnderlyingCreditIndexSeries": "UnderlyingCreditIndexVersion",
    "UnderlyingCreditIndexVersion": "UnderlyingCreditIndexSeries",
}
TRUTH = "ExpiryDateAdjusted"
TYPED = frozenset((*DATES, *NUMBERS, *INTEGERS, TRUTH))

_NEEDED_BY = INTEGERS | {"StrikePrice": "StrikePriceType", "EffectiveDate": TRUTH}
_NUMBER = re.compile(r"(?:\+|(-))?(?=\.?[0-9])0*([0-9]*)(?:(\.[0-9]+)|\.)?([eE][+-]?[0-9]{1,3})?")
_PENDING = "PNDG"


def read_typed(key: str, text: str) -> Json:
    """The value of a key in TYPED, from text without JSON's quotes. Raises ValueError."""
    if key == TRUTH:
        return checked(key, {"true": True, "false": False}.get(text.lower(), text))
    if key in DATES:
        if text.isdecimal():
            raise ValueError(f"{text} is a number, not a date; write YYYY-MM-DD")
        return checked(key, dates.canonical(text))
    if not (match := _NUMBER.fullmatch(numbers.narrow(numbers.canonical(text, point_may_group=False)))):
        return checked(key, text)
    sign, whole, fraction, exponent = match.groups("")
    number = loads(f"{sign}{whole or 0}{fraction}{exponent}")
    return checked(key, int(number) if key in INTEGERS and number == int(number) else number)


def checked(key: str, value: Json) -> Json:
    """The value, if it is of the key's type, as is all that it holds. Raises ValueError."""
    if key not in TYPED:
        for inner in value.items() if isinstance(value, dict) else ():
            checked(*inner)
        return value
    if key in DATES:
        fits, wanted = isinstance(value, str) and dates.is_real(value), "a real date, written YYYY-MM-DD"
    elif key in INTEGERS:
        fits, wanted = type(value) is int, "a whole number"
    elif key == TRUTH:
        fits, wanted = isinstance(value, bool), "true or false"
    else:
        fits, wanted = type(value) in (int, float, Decimal), "a number, without a unit or quotes"
        if key == "StrikePrice":
            fits, wanted = fits or value == _PENDING, f"{wanted}, or {_PENDING}"
    if not fits:
        shown = repr(value) if isinstance(value, str) else "this"
        raise ValueError(f"{key} takes {wanted}, and {shown} is none; a wrong value belongs in 'break'")
    return value


def in_fixture(key: str, template: str) -> bool:
    return key in fixtures.request(template, fixtures.editions_of(template)[-1])["Attributes"]


def is_needed(key: str, template: str, beside: Record) -> bool:
    """Whether no valid request lacks this key, in an object that holds what `beside` does."""
    if key == "ExpiryDate":
        return in_fixture(key, template)
    if key == "PriceMultiplier":
        return template.endswith(".Non_Standard")
    return _NEEDED_BY.get(key) in beside
