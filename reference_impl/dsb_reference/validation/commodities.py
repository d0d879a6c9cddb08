"""The commodity templates, and the Commodities block of the multi-asset ones."""

from dsb_reference.identifiers import upi_is_valid
from dsb_reference.swaps import swap_under
from dsb_reference.terms import RATE, UPI, Context, Terms, entries


def lone_underlier(terms: Terms, context: Context) -> bool:
    return len(entries(terms)) == 1


def lone_rate(terms: Terms, context: Context) -> bool:
    return RATE in terms and lone_underlier(terms, context)


def lacks_second_product(block: Terms, context: Context) -> bool:
    return "OtherBaseProduct" not in block


def invalid_upi(terms: Terms, context: Context) -> bool:
    return not upi_is_valid(terms[UPI][0])


def missing_swap(terms: Terms, context: Context) -> str | None:
    identifier, swap = swap_under(terms, context)
    return None if swap else identifier
