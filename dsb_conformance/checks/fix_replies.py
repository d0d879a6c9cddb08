"""What every reply over FIX owes to its request and to the record that it carries (FIX-06 to FIX-11).

The tags and codes are literals from the DSB's specification, and not the reference's.
"""

from collections.abc import Iterator

from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record, identifier_of
from dsb_conformance.tables.paths import value_at
from dsb_conformance.targets.fix.replies import FixReply, Tags

_RULE_OF_321 = {"1": "FIX-06a", "4": "FIX-07", "0": "FIX-08"}
_ASSET_CLASSES = {"Rates": "1", "Foreign_Exchange": "2", "Credit": "3", "Equity": "4", "Commodities": "5"}
_PAGE = 1000

Difference = tuple[int, Json, Json]
"""A tag, what it should be, and what it is."""


def observations(reply: FixReply) -> Iterator[Observation]:
    """A rule that holds is counted once, whether or not other cases have issued the record by now."""
    answers = [answer for answer in reply.answers if answer.type in ("d", "y")]
    if not answers:
        return
    found: dict[str, Iterator[Difference]] = {
        "FIX-06b": (each for answer in answers for each in _echo(reply.request, answer)),
        "FIX-06c": (each for answer in answers for each in _lengths(answer)),
    }
    if reply.request.type == "x":
        rule = "FIX-10" if 58 in reply.request else "FIX-11"
        found[rule] = _entries(answers, iter(reply.records))
    elif reply.status == 400:
        found["FIX-09"] = iter([] if reply.message.strip() else [(58, "some text", None)])
    elif reply.record and (rule := _RULE_OF_321.get(reply.request.text(321), "")):
        is_upi = value_at(reply.record, ("Header", "Level")) == "UPI"
        found["FIX-06d" if is_upi else rule] = _definition(reply.answer, reply.record, is_upi=is_upi)
    for rule, differences in found.items():
        seen = [Observation(rule, reply.label(tag), "differs", *values) for tag, *values in differences]
        yield from seen or [Observation(rule, "reply", "agrees", None, None)]


def _echo(request: Tags, answer: Tags) -> Iterator[Difference]:
    if answer.text(320) != request.text(320):
        yield 320, "the request's", "another" if 320 in answer else None
    if not answer.text(60):
        yield 60, "a time", None


def _lengths(answer: Tags) -> Iterator[Difference]:
    for (before, length), (tag, data) in zip(answer.fields, answer.fields[1:], strict=False):
        if tag == 1185 and (before, length.lstrip(b"0")) != (1184, b"%d" % len(data)):
            yield 1184, "the number of bytes in 1185", "another number" if before == 1184 else "not before it"


def _definition(answer: Tags, record: Record, *, is_upi: bool) -> Iterator[Difference]:
    result = "0" if identifier_of(record) else "2"
    if answer.text(560) != result:
        yield 560, result, answer.text(560)
    if not is_upi:
        yield from _naming({tag: answer.text(tag) for tag in (55, 48, 22, 1938)}, record)


def _naming(tags: dict[int, str], record: Record) -> Iterator[Difference]:
    isin = identifier_of(record)
    if tags.get(48, "") != isin:
        yield 48, "the record's ISIN" if isin else None, "another" if tags.get(48) else None
    expected = {22: "4", 55: "[N/A]"} if isin else {22: ""}
    if tags.get(1938) and (code := _ASSET_CLASSES.get(str(value_at(record, ("Header", "AssetClass"))))):
        expected[1938] = code
    for tag, value in expected.items():
        if tags.get(tag, "") != value:
            yield tag, value or None, tags.get(tag) or None


def _entries(answers: list[Tags], records: Iterator[Record | None]) -> Iterator[Difference]:
    for answer in answers:
        entries: list[dict[int, str]] = []
        for tag, value in answer.fields:
            if tag == 55:
                entries.append({})
            if entries and tag in (55, 48, 22, 1938, 1185):
                entries[-1][tag] = value.decode(errors="replace")
        if not len(answer.every(1185)) == len(entries) == (answer.number(146) or 0) <= _PAGE:
            yield 146, "the number of entries, each with 55 first, and at most 1000", answer.text(146) or None
            return
        if answer.text(560) == "0" and (answer.number(393) or 0) < len(entries):
            yield 393, "at least the number of entries", answer.text(393) or None
        for entry, record in zip(entries, records, strict=False):
            if record is None:
                yield 1185, "a record", "not a JSON object"
            elif "ISIN" in record:
                yield from _naming(entry, record)
