"""ISINs, UPIs and LEIs: their check characters, and the allocation of new ones.

>>> isin_is_valid("DE0001848083"), upi_is_valid("QZSRPJTPQNK8"), lei_is_valid("549300BZXZ66F6DTIF20")
(True, True, True)

The checks are spelled out here because importing python-stdnum takes longer than a one-request run may;
the tests hold them against that library.
"""

import hashlib
import re
import string
from collections.abc import Callable
from functools import lru_cache

from dsb_reference.places import PLACE_CODES

ALPHABET = "0123456789BCDFGHJKLMNPQRSTVWXZ"

_ISIN = re.compile("[A-Z]{2}[A-Z0-9]{9}[0-9]")
_UPI = re.compile(f"QZ[{ALPHABET}]{{10}}")
_LEI = re.compile("[A-Z0-9]{18}[0-9]{2}")
_WITHDRAWN_COUNTRIES = "AN BU CS CT DD DY FQ FX HV JT MI NH NQ NT PC PU PZ RH SU TP VD WK YD YU ZR"
_AGENCIES = "EU EZ QS QT XA XB XC XD XF XK XS"
_PREFIXES = frozenset((*PLACE_CODES.values(), *_WITHDRAWN_COUNTRIES.split(), *_AGENCIES.split()))
_AS_DIGITS = str.maketrans({letter: str(int(letter, 36)) for letter in string.ascii_uppercase})
_DOUBLED = str.maketrans("0123456789", "0246813579")
_NEXT_PRODUCT = [
    {character: ((product + value) % 30 or 30) * 2 % 31 for value, character in enumerate(ALPHABET)}
    for product in range(31)
]


@lru_cache(maxsize=4096)
def isin_check_digit(body: str) -> str:
    """ISO 6166: the Luhn digit, with letters counted from 10."""
    digits = body.translate(_AS_DIGITS)
    return str(-sum(map(int, digits[::-2].translate(_DOUBLED) + digits[-2::-2])) % 10)


def upi_check_character(body: str) -> str:
    """ISO 7064 MOD 31,30."""
    product = 30
    for character in body:
        product = _NEXT_PRODUCT[product][character]
    return ALPHABET[(31 - product) % 30]


def isin_is_valid(text: str) -> bool:
    return _ISIN.fullmatch(text) is not None and isin_check_digit(text[:11]) == text[11]


def prefix_is_allotted(isin: str) -> bool:
    """Whether a numbering agency issues ISINs that begin so. EZ is the DSB's own."""
    return isin[:2] in _PREFIXES


def upi_is_valid(text: str) -> bool:
    return _UPI.fullmatch(text) is not None and upi_check_character(text[:11]) == text[11]


def lei_is_valid(text: str) -> bool:
    """ISO 17442: MOD 97-10."""
    return _LEI.fullmatch(text) is not None and int(text.translate(_AS_DIGITS)) % 97 == 1


_LEVELS: dict[str, tuple[str, Callable[[str], str]]] = {
    "ISIN": ("EZ", isin_check_digit),
    "UPI": ("QZ", upi_check_character),
}


def allocate(level: str, key: str, attempt: int = 0) -> str:
    """The identifier for an instrument's key. A store that finds it taken asks with the next attempt."""
    body, check = _LEVELS[level]
    number = int.from_bytes(hashlib.sha256(f"{attempt} {key}".encode()).digest()[:12])
    for _ in range(9):
        number, place = divmod(number, len(ALPHABET))
        body += ALPHABET[place]
    return body + check(body)
