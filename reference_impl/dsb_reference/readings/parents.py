"""Where no source says what the parent of an ISIN holds."""

from dsb_reference.template import Departure, Narrower, Reading
from dsb_reference.terms import CHARACTERISTIC, OTHER_CURRENCY, OTHER_RATE, UNDERLIERS, UPI, entries


def _is_of_two_legs(found: Departure) -> bool:
    is_about_underliers = found.key in UNDERLIERS or found.key.endswith(CHARACTERISTIC)
    return is_about_underliers and f"Other{CHARACTERISTIC}" in found.terms


def _has_no_request(found: Departure) -> bool:
    """Two currencies and one product, which no UPI request can have."""
    is_about_second_leg = found.key in (OTHER_CURRENCY, f"Other{CHARACTERISTIC}")
    return is_about_second_leg and "BaseProduct" in found.terms and "OtherBaseProduct" not in found.terms


COMMODITY_LEGS = (Reading("UPI-05b", _is_of_two_legs), Reading("", _has_no_request, outcome="agrees"))
OF_SWAP = Reading("", lambda found: found.key == UPI, outcome="unknown")
SECOND_LEG_WITHOUT_ONE_RATE = Narrower(
    "UPI-05b",
    lambda terms, _: (
        "OtherBaseProduct" in terms and (len(entries(terms)), len(terms.get(OTHER_RATE, ()))) != (1, 1)
    ),
)
