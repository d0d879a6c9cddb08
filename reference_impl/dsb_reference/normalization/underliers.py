"""Underlier lists and product levels."""

from dsb_reference.terms import INDEX, ISIN, PRODUCT_LEVELS, UNDERLIERS, Context, Terms


def sort_underliers(block: Terms, context: Context) -> Terms:
    return {key: sorted(block[key]) for key in UNDERLIERS.intersection(block) if len(block[key]) > 1}


def indices_to_isins(block: Terms, context: Context) -> Terms:
    known = context.codes.index_isins
    isins = [*block.get(ISIN, ()), *(known[index] for index in block[INDEX] if index in known)]
    return {
        ISIN: list(dict.fromkeys(isins)) or None,
        INDEX: [index for index in block[INDEX] if index not in known] or None,
    }


def blank_missing_levels(block: Terms, context: Context) -> Terms:
    return {
        key: "" for base, keys in PRODUCT_LEVELS.items() if base in block for key in keys if key not in block
    }
