"""What a wrong rule could tell values apart by. A value has one trait in each view of it."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from decimal import Decimal
from itertools import combinations, pairwise

from dsb_conformance.model.wire import Json, Record
from dsb_reference.fields import holding, in_record
from dsb_reference.template import Template
from dsb_reference.terms import OTHER_PRODUCT, PRODUCT

TEXT = "any text"
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_COLLATIONS: tuple[Callable[[str], Json], ...] = (
    str.casefold,
    lambda text: re.findall("[A-Za-z0-9]+", text),
    lambda text: "".join(filter(str.isalnum, text)),
    lambda text: text.partition("-")[2],
    lambda text: [int(part) if part.isdecimal() else 0 for part in text.split("-")],
)
"""The orders that a service might take for that of code points."""


class Vocabulary:
    """What the templates' schemas say of each key, wherever it stands."""

    def __init__(self, templates: Iterable[Template]) -> None:
        self.values: dict[str, set[Json]] = defaultdict(set)
        self.optional: set[str] = set()
        self.repeating: set[str] = set()
        self.bounds: dict[str, set[Json]] = defaultdict(set)
        self.open: set[str] = set()
        """The keys of free text and of code lists."""
        self._seen: dict[int, Record] = {}
        for template in templates:
            self._note("", holding(template.fields))
            self._note("", holding(in_record(template.fields)))
        self.open -= {PRODUCT[0], OTHER_PRODUCT[0]}

    def _note(self, key: str, schema: Record) -> None:
        self.values[key].update(schema.get("enum", ()))
        self.bounds[key].update(schema[name] for name in ("minimum", "maximum") if name in schema)
        if schema.get("type") == "string" and "enum" not in schema:
            self.open.add(key)
        if "items" in schema:
            self.repeating.update([] if schema.get("uniqueItems") else [key])
            self._note(key, schema["items"])
        if id(schema) not in self._seen:
            self._seen[id(schema)] = schema
            for form in schema.get("oneOf", ()):
                self._note(key, form)
            for name, below in schema.get("properties", {}).items():
                self.optional.update([] if name in schema.get("required", ()) else [name])
                self._note(name, below)

    def coarse(self, key: str, value: Json) -> Hashable:
        """An enumeration's value itself, and of any other value its shape."""
        if isinstance(value, list):
            texts = list(map(str, value))
            return min(len(texts), 3), texts == sorted(texts), len(set(texts)) < len(texts)
        if isinstance(value, str):
            return TEXT if value and key in self.open else value
        if isinstance(value, dict):
            return tuple(sorted(value))
        return value if value is None or isinstance(value, bool) else ("sign", (value > 0) - (value < 0))


def fine(value: Json) -> Iterator[tuple[str, Hashable]]:
    """Each view of a value, with its trait."""
    if value is None or isinstance(value, bool):
        return
    yield "value", repr(value)
    if isinstance(value, list) and value:
        texts = list(map(str, value))
        yield "length", len(texts)
        yield "repeats", (len(texts) - len(set(texts)), any(one == other for one, other in pairwise(texts)))
        yield "collation", _collations(texts)
        yield "last entry", _spelling(texts[-1])
    elif isinstance(value, str):
        if _DATE.fullmatch(value):
            yield from (("decade", value[:3]), ("month", value[5:7]), ("day", value[8:]))
        else:
            yield "spelling", _spelling(value)
    elif isinstance(value, int | float | Decimal):
        _, digits, exponent = Decimal(str(value)).as_tuple()
        yield "digits", (max(len(digits) + int(exponent), 0), max(-int(exponent), 0))


def _spelling(text: str) -> Hashable:
    marks = "".join(sorted({letter for letter in text if not letter.isalnum()}))
    return marks, text.upper() == text, len(text).bit_length()


def _collations(texts: list[str]) -> tuple[bool, ...]:
    return tuple(sorted(sorted(texts), key=key) == sorted(texts) for key in _COLLATIONS)


def _order(one: Json, other: Json) -> int:
    return int(one > other) - int(one < other)


def comparisons(values: dict[str, Json]) -> Iterator[tuple[str, Hashable]]:
    """How a term of one leg stands to that of the other, and one date to another."""
    for key, one in values.items():
        block, _, name = key.rpartition(".")
        for prefix in ("Other", "OtherLeg"):
            other = values.get(f"{block}.{prefix}{name}")
            if one is not None and type(one) is type(other) and not isinstance(one, dict):
                texts = [str(each[0] if isinstance(each, list) else each) for each in (one, other)]
                yield key, (_order(one, other), _collations(texts)[0])
    dates = [value for value in values.values() if isinstance(value, str) and _DATE.fullmatch(value)]
    for one, other in combinations(dates, 2):
        yield f"dates {dates.index(one)}", (_order(one[5:7], other[5:7]), _order(one[8:], other[8:]))
