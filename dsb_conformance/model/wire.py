"""Calls and replies in the DSB's wire format: all that a scenario sees of a target."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

import msgspec

Json = Any
Record = dict[str, Any]

DEEPEST = 100
"""Levels of nesting: far more than any schema has, and few enough for the checks to recurse through."""


def number(text: str) -> float | Decimal:
    """A float where that keeps every digit, as it does for 1.5; otherwise a Decimal."""
    near = float(text)
    if repr(near) == text:
        return near
    exact = Decimal(text)
    return near if Decimal(repr(near)) == exact else exact


_DECODER = msgspec.json.Decoder(float_hook=number)
_ENCODER = msgspec.json.Encoder(decimal_format="number")


def loads(data: bytes | str) -> Json:
    """Parse JSON without losing digits. Raises ValueError."""
    try:
        return _DECODER.decode(data)
    except (msgspec.DecodeError, RecursionError, ArithmeticError) as error:
        raise ValueError(str(error)) from None


def dumps(value: Json) -> bytes:
    return _ENCODER.encode(value)


def same(one: Json, other: Json, depth: int = 0) -> bool:
    """Equality as JSON has it: 1 is 1.0, and true is not 1."""
    if isinstance(one, str):
        return isinstance(other, str) and one == other
    if isinstance(one, bool) or isinstance(other, bool):
        return one is other
    if isinstance(one, int | float | Decimal) and isinstance(other, int | float | Decimal):
        return one == other or Decimal(str(one)) == Decimal(str(other))
    if depth > DEEPEST:
        return False
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(same(a, b, depth + 1) for a, b in zip(one, other, strict=True))
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(
            same(value, other[key], depth + 1) for key, value in one.items()
        )
    return bool(one == other)


def leaves(value: Json, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Json]]:
    """Each value that is not an object with keys, and the keys that lead to it."""
    if isinstance(value, dict) and value and len(path) < DEEPEST:
        for key, inner in value.items():
            yield from leaves(inner, (*path, key))
    else:
        yield path, value


def without_nulls(value: Json) -> Json:
    if not isinstance(value, dict):
        return value
    return {key: without_nulls(inner) for key, inner in value.items() if inner is not None}


def _is_too_deep(value: Json) -> bool:
    level = [value]
    for _ in range(DEEPEST):
        inside = (each.values() if isinstance(each, dict) else each for each in level)
        level = [child for children in inside for child in children if isinstance(child, dict | list)]
        if not level:
            return False
    return True


def _whole_or_number(text: str) -> int | float | Decimal:
    value = number(text)
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 2**53 else value


_WHOLE_DECODER = msgspec.json.Decoder(float_hook=_whole_or_number)


def with_whole_numbers(value: Json) -> Json:
    """A copy with 6 for 6.0. A record may have either, but a draft-04 integer has no decimal point."""
    try:
        return _WHOLE_DECODER.decode(dumps(value))
    except (RecursionError, TypeError):
        return value


@dataclass(frozen=True)
class Call:
    """One HTTP call. The path is relative to the API's base, so `../file-download/…` leaves it."""

    method: str
    path: str
    query: tuple[tuple[str, str], ...] = ()
    body: bytes | None = None

    @classmethod
    def submit(cls, request: Json, *, create: bool, **envelope: Json) -> "Call":
        query = () if create else (("create", "false"),)
        return cls("POST", "records", query, dumps({"record": request, **envelope}))

    @classmethod
    def look_up(cls, identifier: str) -> "Call":
        # The identifier may be a target's text, which must not become a path of its own.
        return cls("GET", "records/" + (re.sub(r"[^A-Za-z0-9]", "-", identifier) or "-"))

    @classmethod
    def fix(cls, message_type: str, fields: dict[str, str], payload: bytes | None = None) -> "Call":
        """A message that only FIX has, by its tags. The payload goes in SecurityXML(1185)."""
        return cls("FIX", f"35={message_type}", tuple(fields.items()), payload)

    @property
    def is_fix(self) -> bool:
        return self.method == "FIX"

    @property
    def creates(self) -> bool:
        if self.is_fix:
            return ("321", "1") in self.query
        return self.method == "POST" and ("create", "false") not in self.query


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes

    @cached_property
    def envelope(self) -> dict[str, Json] | None:
        """The body, if it is a JSON object of a usable depth."""
        try:
            value = loads(self.body.removeprefix(b"\xef\xbb\xbf"))
        except ValueError:
            return None
        if not isinstance(value, dict):
            return None
        brackets = self.body.count(b"{") + self.body.count(b"[")
        return None if brackets > DEEPEST and _is_too_deep(value) else value

    @cached_property
    def record(self) -> Record | None:
        """The record of an accepted request. Java and Go write null for a key that is absent."""
        record = (self.envelope or {}).get("record")
        if self.status != 200 or not isinstance(record, dict):
            return None
        return dict(without_nulls(record)) if b"null" in self.body else record

    @property
    def code(self) -> str:
        """The outcome as the interface writes it."""
        return str(self.status)

    @property
    def text(self) -> str:
        """The body, for a report."""
        return self.body.decode(errors="replace")

    @property
    def message(self) -> str:
        message = (self.envelope or {}).get("message")
        return message if isinstance(message, str) else ""


def _text_at(value: Json, *keys: str) -> str:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value if isinstance(value, str) else ""


def identifier_of(record: Record | None) -> str:
    """A record's ISIN or UPI, or the empty string."""
    return _text_at(record, "ISIN", "ISIN") or _text_at(record, "Identifier", "UPI")


def parent_of(record: Record | None) -> str:
    return _text_at(record, "ISIN", "Parents", "UPI")


def content_of(record: Record) -> Record:
    """What a record says about its instrument, without identifier, status and the optional CFI array."""
    content: Record = {key: record[key] for key in ("Header", "Attributes", "Derived") if key in record}
    if isinstance(content.get("Derived"), dict):
        content["Derived"] = {key: value for key, value in content["Derived"].items() if key != "CFI"}
    return content
