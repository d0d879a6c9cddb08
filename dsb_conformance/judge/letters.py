"""Two CFIs, compared letter by letter."""

from collections.abc import Iterable

from dsb_conformance.judge.judgement import Judgement
from dsb_conformance.model.wire import Json
from dsb_reference.wording.cfi import letters_in_words

SUBJECT = "Derived.ClassificationType"
_LENGTH = 6


def is_cfi(value: Json) -> bool:
    return isinstance(value, str) and len(value) == _LENGTH


def letter_hint(expected: str, actual: Json, positions: Iterable[int] = range(_LENGTH)) -> str:
    """An expected `*` is any letter.

    >>> letter_hint("JTB***", "JTIXFC")
    'letter 3: Basket, not Index'
    """
    if not is_cfi(actual) or not is_cfi(expected):
        return "missing" if actual is None else "not a code of six letters"
    right = "".join(
        given if letter == "*" else letter for letter, given in zip(expected, actual, strict=True)
    )
    return "; ".join(
        f"letter {at + 1}: {_meaning(right, at, right[at])}, not {_meaning(right, at, actual[at])}"
        for at in positions
        if right[at] != actual[at]
    )


def _meaning(code: str, at: int, letter: str) -> str:
    words = letters_in_words(code[:at] + letter + code[at + 1 :])
    return words[at][1] if at < len(words) else letter


def judge_letters(expected: str, actual: Json, rules: list[str], judgement: Judgement) -> None:
    """One observation for each rule that governs a wrong letter."""
    if not is_cfi(actual):
        judgement.differs(rules[0], SUBJECT, expected, actual, letter_hint(expected, actual))
        return
    wrong: dict[str, list[int]] = {}
    for at, rule in enumerate(rules):
        if expected[at] != actual[at]:
            wrong.setdefault(judgement.through.get(rule, rule), []).append(at)
    for rule, positions in wrong.items():
        judgement.differs(rule, SUBJECT, expected, actual, letter_hint(expected, actual, positions))
