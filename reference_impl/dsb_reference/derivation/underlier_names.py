"""The UnderlierName of a UPI record."""

from dsb_reference.swaps import swap_under
from dsb_reference.terms import (
    BLOCKS,
    CHARACTERISTIC,
    CURRENCY,
    INDEX,
    ISIN,
    LEI,
    OTHER_CURRENCY,
    PROP,
    RATE,
    Context,
    Record,
    Terms,
    entries,
)

NO_NAME = "No name obtainable"


def of_legs(block: Terms, context: Context) -> str:
    if ISIN in block or LEI in block:
        indices = (index for index, isin in context.codes.index_isins.items() if [isin] == block.get(ISIN))
        return next(indices, NO_NAME)
    names = entries(block, (RATE, INDEX, PROP)) or ["Basket"]
    for leg in ("Other", "OtherLeg"):
        if leg + RATE in block or leg + CHARACTERISTIC in block:
            names += block.get(leg + RATE, ["Basket"])
    return " vs ".join(names)


def of_swap(facts: Terms, context: Context) -> str:
    _, swap = swap_under(facts, context)
    return (swap and swap.underlier_name) or NO_NAME


def of_blocks(facts: Terms, context: Context) -> Record:
    return {
        name: {
            "UnderlierName": of_pair(block, context)
            if name == "Foreign_Exchange"
            else of_legs(block, context)
        }
        for name, block in facts[BLOCKS].items()
    }


def of_pair(block: Terms, context: Context) -> str:
    return f"{block[CURRENCY]} {block[OTHER_CURRENCY]}"
