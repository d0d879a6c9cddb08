"""The Credit block of an ISIN request, other than a forward's."""

from dsb_reference.terms import INDEX, INDEX_FIELDS, PROP, Context, Terms, entries


def has_index(block: Terms, context: Context) -> bool:
    return INDEX in block or PROP in block


def missing_index_fields(block: Terms, context: Context) -> list[str]:
    return [key for key in INDEX_FIELDS if key not in block] if has_index(block, context) else []


def index_fields_without_index(block: Terms, context: Context) -> bool:
    return not has_index(block, context) and not block.keys().isdisjoint(INDEX_FIELDS)


def zero_on_lone_index(block: Terms, context: Context) -> bool:
    numbers = block["UnderlyingCreditIndexSeries"], block["UnderlyingCreditIndexVersion"]
    return len(entries(block, (INDEX, PROP))) == 1 and 0 in numbers


def lone_debt_without_seniority(block: Terms, context: Context) -> bool:
    return "DebtSeniority" not in block and not has_index(block, context) and len(entries(block)) == 1


def several_underliers(block: Terms, context: Context) -> bool:
    return len(entries(block)) > 1
