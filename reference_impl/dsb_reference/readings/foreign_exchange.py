"""Where an FX template rests on a ruling, is disputed, or hangs on records that a judge may not have."""

import re

from dsb_reference.derivation import foreign_exchange as fx
from dsb_reference.derivation import names
from dsb_reference.forwards import both_legs
from dsb_reference.places import PLACE_CODES
from dsb_reference.template import Departure, Narrower, Reading
from dsb_reference.terms import CURRENCY, OTHER_CURRENCY, Context, Terms

_PAIRS_WITH_KNOWN_TYPE = (
    "EUR USD",
    "EUR SEK",
    "MXN USD",
    "BRL USD",
    "INR USD",
    "CHF INR",
    "BRL CHF",
    "CNY CNY",
)
_METALS = ("XAU", "XAG", "XPT", "XPD")
_FORMS = {"Currency": "[A-Z]{3}", "Date": "[0-9]{4}-[0-9]{2}-[0-9]{2}"}
_PLACE, _SETTLEMENT = "PlaceofSettlement", "SettlementCurrency"


def _is_one_currency(terms: Terms, context: Context) -> bool:
    return bool(terms[CURRENCY] == terms[OTHER_CURRENCY])


def _strays_from_legs(terms: Terms, context: Context) -> bool:
    legs = both_legs(terms, context)
    if legs is None:
        return False
    near, far = (leg.terms | {"ExpiryDate": ""} for leg in legs)
    return near != far or terms.get("DeliveryType", "PHYS") != far.get("DeliveryType")


def _expire_together(terms: Terms, context: Context) -> bool:
    legs = both_legs(terms, context)
    return legs is not None and legs[0].terms["ExpiryDate"] == legs[1].terms["ExpiryDate"]


def _lacks_legs(terms: Terms, context: Context) -> bool:
    return both_legs(terms, context) is None


PAIRS = (
    Narrower("FX-V-11", lambda terms, context: _is_one_currency(terms, context) and _SETTLEMENT not in terms),
    Narrower("OTH-V-FX-01b", _is_one_currency),
    Narrower("FX-V-08", lambda terms, _: _PLACE in terms and _SETTLEMENT not in terms),
    Narrower(
        "FX-V-09", lambda terms, _: _SETTLEMENT in terms and terms.get("DeliveryType", "CASH") != "CASH"
    ),
)
CASH_FORWARD = Narrower("FX-V-10", lambda terms, context: terms.get("DeliveryType") == "CASH")
LEGS = (Narrower("FX-V-12b", _strays_from_legs), Narrower("FX-V-12a", _expire_together))


NO_FLIP = Narrower(
    "FX-N-03c", lambda terms, context: terms["OptionType"] == "OPTL" or _is_one_currency(terms, context)
)
FLIP = (
    Reading(
        "",
        lambda found: found.actual in ("CALL", "PUTO", "OPTL"),
        "the type flips with the pair, and only then",
    ),
)
ONE_EXPIRY = Narrower("FX-N-04c", _expire_together)
ORDER_OF_UNKNOWN_LEGS = Reading(
    "", lambda found: found.actual is not None, outcome="unknown", when=_lacks_legs
)
PARENT_OF_UNKNOWN_LEGS = Reading(
    "",
    lambda found: (
        found.key.endswith(("Currency", _PLACE)) and _lacks_legs(found.context.terms, found.context)
    ),
    outcome="unknown",
)


def of_unknown_legs(*, required: bool) -> tuple[Reading, ...]:
    def is_plausible(found: Departure) -> bool:
        if not isinstance(found.actual, str):
            return found.actual is None and not required
        forms = (form for ending, form in _FORMS.items() if found.key.endswith(ending))
        return (
            found.actual in PLACE_CODES
            if found.key == _PLACE
            else bool(re.fullmatch(next(forms), found.actual))
        )

    return (
        Reading("", is_plausible, outcome="unknown", when=_lacks_legs),
        Reading("", lambda found: not is_plausible(found), "no leg has such a value"),
    )


ROLLING_SPOT = Narrower("FX-D-02b", lambda facts, _: facts.get("ReturnorPayoutTrigger") == fx.ROLLING_SPOT)
OLDER_SWAP = Narrower("FX-D-05b", lambda facts, context: facts["DeliveryType"] == "OPTL")
KNOWN_PAIR = Narrower(
    "FX-D-14a", lambda facts, _: f"{facts[CURRENCY]} {facts[OTHER_CURRENCY]}" in _PAIRS_WITH_KNOWN_TYPE
)
METAL = Narrower("FX-D-13b", lambda facts, _: facts[CURRENCY] in _METALS or facts[OTHER_CURRENCY] in _METALS)
UNSEEN_WORD = Narrower(
    "FX-D-11b",
    lambda facts, _: (
        facts.get("OptionType") == "OPTL" or facts.get("ValuationMethodorTrigger") == "Digital Barrier"
    ),
)


def as_in_the_annex(start: str) -> Reading:
    name = names.joined(start, fx.type_word, CURRENCY, OTHER_CURRENCY, names.expiry)
    return Reading(
        "",
        lambda found: found.actual == name(found.terms, found.context),
        "as the Annex prints it",
        "tolerated",
    )
