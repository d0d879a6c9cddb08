"""A CFI in words, letter by letter."""

from functools import lru_cache

from dsb_reference.derivation import cfi
from dsb_reference.terms import Record
from dsb_reference.wording.cfi_classes import OF_2015, OF_2021

_OTHERS = "Others (miscellaneous)"
_CATEGORIES = {"S": "Swaps", "J": "Forwards", "H": "Non-listed and complex listed options", "M": _OTHERS}
_GROUPS = {"T": "Commodities", "R": "Rates", "F": "Foreign exchange", "M": _OTHERS}


def _meanings(letters: dict[str, str]) -> dict[str, str]:
    return {letter: name for name, letter in letters.items()} | {"M": _OTHERS, "X": "N/A"}


_DELIVERIES = {"C": "Cash", "P": "Physical", "A": "Auction", "N": "Non-deliverable"}
_ASSET = ("Underlying assets", _meanings(cfi.ASSET_LETTERS))
_TRIGGER = ("Return or payout trigger", _meanings(cfi.TRIGGER_LETTERS))
_UNUSED = ("Not applicable/undefined", {"X": "N/A"})
_SETTLEMENT = ("Delivery", _DELIVERIES | {"E": "Elect at settlement"})
_ATTRIBUTES = {
    "S": (_ASSET, _TRIGGER, _UNUSED, _SETTLEMENT),
    "J": (_ASSET, _UNUSED, _TRIGGER, _SETTLEMENT),
    "H": (
        _ASSET,
        ("Option style and type", _meanings(cfi.STYLE_LETTERS)),
        ("Valuation method or trigger", _meanings(cfi.VALUATION_LETTERS) | {"G": "Digital barrier"}),
        ("Delivery", _DELIVERIES | {"E": "Elect at exercise"}),
    ),
    "M": (("Further grouping", {"S": "Other OTC derivative products"}), _UNUSED, _UNUSED, _UNUSED),
}


def letters_in_words(code: str, version: str = "2015") -> list[tuple[str, str]]:
    """For each of the six letters, what its position stands for and what the letter means there."""
    positions = [("Category", _CATEGORIES), ("Group", _GROUPS), *_ATTRIBUTES.get(code[:1], ())]
    for words in (OF_2015, OF_2021) if version == "2021" else (OF_2015,):
        for position, (name, own) in words.get(code[:2], {}).items():
            positions[position - 1] = name, positions[position - 1][1] | own
    return [
        (name, meanings.get(letter, letter))
        for (name, meanings), letter in zip(positions, code, strict=False)
    ]


def _entry(version: str, status: str, code: str) -> Record:
    letters = [
        {"Name": name, "Code": letter, "Value": meaning}
        for (name, meaning), letter in zip(letters_in_words(code, version), code, strict=False)
    ]
    category, group = ({"Code": one["Code"], "Value": one["Value"]} for one in letters[:2])
    entry = {"Value": code, "Category": category, "Group": group, "Attributes": letters[2:]}
    return {"Version": version, "VersionStatus": status, **entry}


@lru_cache(maxsize=4096)
def cfi_array(code: str, code_2021: str = "") -> list[Record]:
    """The optional CFI array of a record."""
    current = [_entry("2021", "Current", code_2021)] if code_2021 else []
    return [*current, _entry("2015", "Previous", code)]
