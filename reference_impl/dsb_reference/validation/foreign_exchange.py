"""A currency pair: of a Foreign_Exchange template, or of that block of a multi-asset one."""

from dsb_reference.terms import CURRENCY, OTHER_CURRENCY, Context, Terms
from dsb_reference.validation.general import identical_currencies


def _is_offshore_yuan(block: Terms) -> bool:
    return block[CURRENCY] == block[OTHER_CURRENCY] == "CNY" and "PlaceofSettlement" in block


def identical_pair(block: Terms, context: Context) -> bool:
    return identical_currencies(block, context) and not _is_offshore_yuan(block)


def yuan_outside_hong_kong(block: Terms, context: Context) -> bool:
    return _is_offshore_yuan(block) and block["PlaceofSettlement"] != "Hong Kong"


def delivery_is_not_cash(block: Terms, context: Context) -> bool:
    return bool(context.terms["DeliveryType"] != "Cash")
