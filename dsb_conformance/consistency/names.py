"""A name against its parts."""

from collections.abc import Iterable, Iterator

from dsb_conformance.consistency.comparison import text
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record

SHORT_NAME_LENGTH = 35
"""ISO 18774."""
_BLANKS = ("null", "<null>", "None")


def join(parts: Iterable[str]) -> str:
    return " ".join(filter(None, parts))


def expiry_of(values: Record) -> str:
    return text(values.get("ExpiryDate")).replace("-", "")


def words_of(name: Json) -> list[str]:
    """Without whatever stands for an absent part."""
    return [word for word in text(name).split(" ") if word and word not in _BLANKS]


def judge_name(
    rule: str, skip_rule: str, subject: str, parts: list[str], actual: Json
) -> Iterator[Observation]:
    """`skip_rule` is the inferred rule that an absent part, an empty one here, leaves no trace."""
    expected, has_gap = join(parts), not all(parts)
    if actual in (expected, join(part.rstrip() for part in parts)):
        yield Observation(rule, subject, "agrees", actual, actual)
        if has_gap and skip_rule != rule:
            yield Observation(skip_rule, subject, "agrees", actual, actual)
    elif has_gap and words_of(actual) == words_of(expected):
        yield Observation(skip_rule, subject, "differs", expected, actual, "an absent part left a blank")
    else:
        yield Observation(rule, subject, "differs", expected, actual, _difference(subject, expected, actual))


def _difference(subject: str, expected: str, actual: Json) -> str:
    if not isinstance(actual, str):
        return "missing" if actual is None else "not text"
    if subject.endswith("ShortName") and len(actual) > SHORT_NAME_LENGTH:
        return f"longer than {SHORT_NAME_LENGTH} characters"
    right, got = expected.split(), actual.split()
    if right == got:
        return "the spaces differ"
    if sorted(right) == sorted(got):
        return "the parts are in another order"
    if len(right) == len(got):
        return "a part differs"
    return "a part is missing" if len(got) < len(right) else "a part too many"
