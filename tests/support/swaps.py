"""As many different commodity swaps as a test of the service needs."""

from dsb_conformance.model import fixtures


def swap(number=1, **attributes):
    request = fixtures.request("Commodities.Swap.Swap", "2025-05")
    request["Attributes"].update(PriceMultiplier=number, **attributes)
    return request
