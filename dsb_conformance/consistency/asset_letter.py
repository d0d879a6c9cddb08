"""The third letter of a commodity's CFI."""

from typing import NamedTuple

from dsb_conformance.consistency.blocks import CHARACTERISTIC, INDEX, OTHER_RATE, PROP, RATE, underliers_of
from dsb_conformance.consistency.cfi_letters import ASSET_LETTERS, BASE_LETTERS
from dsb_conformance.consistency.comparison import text
from dsb_conformance.consistency.template import BEFORE_DSB_2678, LATEST, Template
from dsb_conformance.model.wire import Record


class Letter(NamedTuple):
    rule: str
    """Before Template.rule."""
    right: str
    """Empty where it cannot be known. Of several letters, any is right."""
    tolerated: str = ""


def asset_letter(template: Template, edition: str, values: Record, swap_letter: str = "") -> Letter:
    is_forward = template.instrument == "Forward"
    is_mcex = values.get("BaseProduct") == "MCEX"
    is_old_isin = edition == BEFORE_DSB_2678 and not template.is_upi
    base = "M" if is_forward and is_mcex else BASE_LETTERS.get(text(values.get("BaseProduct")), "")
    index = base if is_mcex else "I"
    basket = "B" if is_forward else base
    match template.family:
        case "plain":
            return Letter("COM-D-01", base)
        case "basis":
            return Letter("COM-D-02", "Q")
        case "swaption" if is_old_isin:
            return Letter("ED-05", ASSET_LETTERS.get(text(values.get("UnderlyingAssetType")), ""))
        case "swaption":
            return Letter("COM-D-07", swap_letter)
        case "single-index" if is_mcex:
            return Letter("COM-D-08b", index) if edition == LATEST else Letter("COM-D-08a", "")
        case "single-index":
            return Letter("COM-D-08a", index)
        case "multi-exotic" if is_old_isin and len(underliers_of(values)) == 1:
            return Letter("ED-02", "" if RATE in values else index)
        case "multi-exotic" if is_old_isin and is_forward and is_mcex:
            return Letter("ED-03", "M", "B")
        case "multi-exotic":
            return Letter("COM-D-03", basket)

    has_index = INDEX in values or PROP in values
    if len(underliers_of(values)) > 1 or values.get(CHARACTERISTIC) == "Basket":
        one_product = Letter("COM-D-05", basket)
    else:
        one_product = Letter("COM-D-04", index if has_index else base)
    if not values.get("OtherBaseProduct"):
        return one_product
    other_readings = one_product.right + base + (index if has_index else "")
    if is_old_isin and has_index:
        return Letter("COM-D-06", one_product.right, "Q" + other_readings)
    if edition == BEFORE_DSB_2678 and template.is_upi and not (RATE in values and OTHER_RATE in values):
        # A UPI does not show whether every entry of its ISINs is a rate.
        return Letter("COM-D-06", "Q" + other_readings)
    return Letter("COM-D-06", "Q", other_readings)


def binds_parent(template: Template, edition: str, values: Record) -> bool:
    """UPI-03 leaves out the letters that a rule of the edition before DSB-2678 sets."""
    if edition != BEFORE_DSB_2678 or template.is_multi_asset:
        return True
    rule = asset_letter(template, edition, values).rule
    has_index = INDEX in values or PROP in values
    return not rule.startswith("ED-") and not (rule == "COM-D-06" and has_index)
