"""Numbers, and the errors of formulas, as people and spreadsheet programs of any country write them."""

import re

ERRORS = frozenset(("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"))

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x2212: ord("-"), 0x2019: ord("'")}
_PLAIN = re.compile(r"-?[0-9]+(?:(?P<decimal>[.,])[0-9]+)?")
# India groups by two digits before the last three.
_GROUPED = re.compile(
    r"-?[1-9](?:[0-9]{0,2}|[0-9]?(?:,[0-9]{2})+(?=,))(?P<group>[,.'\s])[0-9]{3}(?:(?P=group)[0-9]{3})*"
    r"(?:(?!(?P=group))(?P<decimal>[.,])[0-9]+)?"
)
_EITHER = re.compile(r"-?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_OTHER_MARK = {",": ".", ".": ","}


def error_cell(error: str) -> str:
    return f"holds the error {error}" + "; for an absent key write N/A" * (error == "#N/A")


def narrow(text: str) -> str:
    """Without outer spaces, and with full-width and typographic signs as ASCII."""
    return text.strip() if text.isascii() else text.translate(_NARROW).strip()


def reads_two_ways(text: str) -> bool:
    """As 1,250 and 1.250 do."""
    return bool(_EITHER.fullmatch(narrow(text)))


def is_grouped(text: str) -> bool:
    return bool(_GROUPED.fullmatch(narrow(text))) and not reads_two_ways(text)


def decimal_mark(text: str) -> str:
    """The decimal mark of whoever wrote this number, or the empty string if it does not tell."""
    match = _PLAIN.fullmatch(narrow(text)) or _GROUPED.fullmatch(narrow(text))
    if match is None or reads_two_ways(text):
        return ""
    return match["decimal"] or _OTHER_MARK.get(match.groupdict().get("group", ""), "")


def canonical(text: str, point_may_group: bool, mark: str = "") -> str:
    """A whole-cell number with a decimal point, and other text unchanged. Raises ValueError if ambiguous.

    `mark` is the decimal mark, where other numbers have settled it.
    """
    number = narrow(text)
    if either := _EITHER.fullmatch(number):
        whole, fraction = number.replace(either[1], ""), number.replace(",", ".")
        if mark == either[1] or (either[1] == "." and not point_may_group):
            return fraction
        if mark:
            return whole
        raise ValueError(
            f"the number {number} may have a thousands separator; write {whole}, or {fraction}0 for decimals"
        )
    if grouped := _GROUPED.fullmatch(number):
        return number.replace(grouped["group"], "").replace(",", ".")
    if _PLAIN.fullmatch(number) and ("," in number or not text.isascii()):
        return number.replace(",", ".")
    return text
