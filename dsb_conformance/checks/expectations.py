"""Holds a record against the literal values of a row."""

from collections import defaultdict
from collections.abc import Iterator

from dsb_conformance.cases.governing import governing_rule
from dsb_conformance.checks.stand_ins import ISO_NAME_LENGTH
from dsb_conformance.judge.letters import letter_hint
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record, same
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.case import Expectation
from dsb_conformance.tables.cells import ABSENT
from dsb_conformance.tables.paths import value_at

CFI = ("Derived", "ClassificationType")
_ARRAY = ("Derived", "CFI")
_CFI_LENGTH = 6
_ISO_INDEX = ("Derived", "ISOUnderlyingInstrumentIndex")


def _by_reading(rule: str, subject: str, fits: list[bool], expected: Json, actual: Json) -> Observation:
    agreement = "agrees" if fits[0] else "tolerated" if any(fits) else "differs"
    return Observation(rule, subject, agreement, expected, actual)  # type: ignore[arg-type]


def _is_cfi(value: Json) -> bool:
    return isinstance(value, str) and len(value) == _CFI_LENGTH


def _letters(expectation: Expectation, request: Record, actual: str, edition: str) -> Iterator[Observation]:
    """One observation for each rule that governs some of the expected letters."""
    governed = (catalogue.rules()[expectation.rule].cfi_letters or "123456") if expectation.rule else ""
    positions: dict[str, list[int]] = defaultdict(list)
    for position, letter in enumerate(expectation.readings[0]):
        if letter != "*":
            own = str(position + 1) in governed
            rule = expectation.rule if own else governing_rule(request, (*CFI, str(position + 1)), edition)
            positions[rule].append(position)
    for rule, places in positions.items():
        fits = [all(reading[at] in ("*", actual[at]) for at in places) for reading in expectation.readings]
        expected = "".join(
            expectation.readings[0][at] if at in places else actual[at] for at in range(_CFI_LENGTH)
        )
        observation = _by_reading(rule, ".".join(CFI), fits, expected, actual)
        yield (observation if fits[0] else observation._replace(hint=letter_hint(expected, actual)))


def _less_the_space_of_a_cut(actual: Json, record: Record) -> Json:
    """An ISO name that is cut at a space may keep that space, in the full name too (COM-D-12b)."""
    name = value_at(record, _ISO_INDEX)
    if isinstance(actual, str) and isinstance(name, str) and name[ISO_NAME_LENGTH - 1 :] == " ":
        return name[:-1] if actual == name else actual.replace(f"{name} ", name)
    return actual


def judge(expectation: Expectation, request: Record, record: Record, edition: str) -> Iterator[Observation]:
    for seen in _observations(expectation, request, record, edition):
        # A row without a rule gives one reading of a disputed one. A third reading still fails the judge.
        is_open = not expectation.rule and catalogue.rules()[seen.rule].standing == "disputed"
        yield seen._replace(agreement="tolerated") if is_open and seen.agreement == "differs" else seen


def _observations(
    expectation: Expectation, request: Record, record: Record, edition: str
) -> Iterator[Observation]:
    path, rule, readings = expectation
    actual = value_at(record, path)
    if path[:2] == _ARRAY and path[2:] and value_at(record, _ARRAY) is ABSENT:
        return  # The array is optional, and many of the DSB's own records lack it.
    if path == CFI and _is_cfi(actual) and all(map(_is_cfi, readings)):
        yield from _letters(expectation, request, actual, edition)
        return
    rule = rule or governing_rule(request, path, edition, record)
    if path == ("TemplateVersion",):
        spelled = str(actual).removesuffix(".0") if isinstance(actual, float) else str(actual)
        fits = [str(reading) == spelled for reading in readings]
    else:
        trimmed = _less_the_space_of_a_cut(actual, record)
        fits = [same(reading, actual) or same(reading, trimmed) for reading in readings]
    yield _by_reading(rule, ".".join(path), fits, readings[0], "null" if actual is None else actual)
