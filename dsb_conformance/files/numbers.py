"""Numbers, and the errors of formulas, as spreadsheet programs of any country write them into CSV."""

import re

ERRORS = frozenset(("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"))

_DECIMAL_COMMA = re.compile(r"-?[0-9]+,[0-9]+")
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}([,.'\s])[0-9]{3}(\1[0-9]{3})*([.,][0-9]+)?")
_POINT_OR_GROUP = re.compile(r"-?[0-9]+\.[0-9]{3}")


def error_cell(error: str) -> str:
    return f"holds the error {error}" + "; for an absent key write N/A" * (error == "#N/A")


def canonical(text: str, point_may_group: bool) -> str:
    """A whole-cell number with a decimal point, and other text unchanged. Raises ValueError if ambiguous."""
    number = text.strip()
    if _GROUPED.fullmatch(number) and (point_may_group or not _POINT_OR_GROUP.fullmatch(number)):
        raise ValueError(
            f"the number {number} may have a thousands separator; write it without one, "
            "or add a 0 after three decimals"
        )
    return number.replace(",", ".") if _DECIMAL_COMMA.fullmatch(number) else text
