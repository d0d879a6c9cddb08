"""Where two texts differ."""

import re

_TOKEN = re.compile(r"\w+|\W")


def differing_parts(expected: str, actual: str) -> tuple[str, str, str, str]:
    """What both begin with, the part of each that differs, and what both end with.

    Words are kept whole, except that codes of one length, such as CFIs, are compared by the letter.
    """
    by_letter = len(expected) == len(actual) and expected.isalnum() and actual.isalnum()
    left, right = (list(text) if by_letter else _TOKEN.findall(text) for text in (expected, actual))
    start = _in_common(left, right)
    end = _in_common(left[start:][::-1], right[start:][::-1])
    parts = (
        left[:start],
        left[start : len(left) - end],
        right[start : len(right) - end],
        left[len(left) - end :],
    )
    return "".join(parts[0]), "".join(parts[1]), "".join(parts[2]), "".join(parts[3])


def _in_common(left: list[str], right: list[str]) -> int:
    unequal = (index for index, (a, b) in enumerate(zip(left, right, strict=False)) if a != b)
    return next(unequal, min(len(left), len(right)))
