"""Check characters and country codes against the libraries that know them."""

import random
import string
import unicodedata
from string import ascii_uppercase

import pycountry
import pytest
from stdnum import isin, lei
from stdnum.iso7064 import mod_37_36, mod_97_10

from dsb_reference.identifiers import (
    ALPHABET,
    allocate,
    isin_is_valid,
    lei_is_valid,
    prefix_is_allotted,
    upi_is_valid,
)
from dsb_reference.places import PLACE_CODES

CHARACTERS = string.digits + string.ascii_uppercase


def _bodies(alphabet, length):
    chance = random.Random(length)
    return ["".join(chance.choices(alphabet, k=length)) for _ in range(200)]


def test_an_isin_has_one_right_check_digit():
    for body in (f"XS{rest}" for rest in _bodies(CHARACTERS, 9)):
        assert [digit for digit in string.digits if isin_is_valid(body + digit)] == [
            isin.calc_check_digit(body)
        ]


def test_a_upi_has_one_right_check_character():
    for body in (f"QZ{rest}" for rest in _bodies(ALPHABET, 9)):
        right = mod_37_36.calc_check_digit(body, ALPHABET)
        assert [character for character in CHARACTERS if upi_is_valid(body + character)] == [right]


def test_lei_check_digits():
    for body in _bodies(CHARACTERS, 18):
        assert lei_is_valid(body + mod_97_10.calc_check_digits(body))
        assert lei_is_valid(f"{body}42") == lei.is_valid(f"{body}42")


@pytest.mark.parametrize(
    "text", ["", "de0001848083", "DE0001848083\n", "QZSRPJTPQNK8 ", "QZAAAAAAAAAA", "\ud800" * 12]
)
def test_what_is_no_identifier_is_invalid(text):
    assert not (isin_is_valid(text) or upi_is_valid(text) or lei_is_valid(text))


@pytest.mark.parametrize(
    ("level", "prefix", "is_valid"), [("ISIN", "EZ", isin_is_valid), ("UPI", "QZ", upi_is_valid)]
)
def test_allocated_identifiers_are_valid_distinct_and_repeatable(level, prefix, is_valid):
    allocated = [allocate(level, str(key), attempt) for key in range(500) for attempt in range(3)]
    assert len(set(allocated)) == 1500
    assert all(
        one.startswith(prefix) and is_valid(one) and set(one[2:]) <= set(ALPHABET) for one in allocated
    )
    assert allocate(level, "0") == allocated[0]


def test_places_have_their_iso_3166_codes():
    renamed = {"CV", "CZ", "MK", "SZ", "TR"}
    assert sorted(PLACE_CODES.values()) == sorted(country.alpha_2 for country in pycountry.countries)
    for place, code in PLACE_CODES.items():
        name = unicodedata.normalize("NFKD", pycountry.countries.get(alpha_2=code).name)
        assert code in renamed or name.encode("ascii", "ignore").decode().lower() == place.lower()


def test_the_allotted_prefixes_are_iso_3166_past_and_present_and_the_agencies():
    countries = {country.alpha_2 for country in (*pycountry.countries, *pycountry.historic_countries)}
    agencies = {"EU", "EZ", "QS", "QT", "XA", "XB", "XC", "XD", "XF", "XK", "XS"}
    pairs = [first + second for first in ascii_uppercase for second in ascii_uppercase]
    assert set(filter(prefix_is_allotted, pairs)) == countries | agencies
