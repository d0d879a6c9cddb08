"""The JSON value of a piece. Nothing ambiguous passes, and no digit is lost."""

import json
import re
from collections import Counter
from itertools import accumulate
from typing import NamedTuple, NoReturn

from dsb_conformance.files.limits import MAX_NESTING
from dsb_conformance.files.pieces import STRING, TOO_DEEP, Piece
from dsb_conformance.files.text import undecodable
from dsb_conformance.model import wire
from dsb_conformance.model.wire import Json

# The closing quote is optional, or a string that was cut short would be scanned once for each quote in it.
_STRING_OR_BRACKET = re.compile(STRING + rb"?|([][{}])")
_ALL_BUT_MARKS = bytes(set(range(256)) - set(b"{[\\"))
_STEP = {b"": 0, b"{": 1, b"[": 1, b"}": -1, b"]": -1}


class Position(NamedTuple):
    """Where a value begins. `item` is its number in an array, or 0."""

    file: str
    line: int
    item: int = 0
    unit: str = "line"
    """What `line` counts: in a table, `row`."""

    def __str__(self) -> str:
        return f"{self.file}, {self.unit} {self.line}" + (f", item {self.item}" if self.item else "")


class Unreadable(Exception):
    """A piece is no usable JSON value; the message says why."""


def value_of(piece: Piece) -> Json:
    text = piece.text
    if piece.problem:
        raise Unreadable(piece.problem)
    marks = text.translate(None, _ALL_BUT_MARKS)
    if len(marks) > MAX_NESTING and _depth(text) > MAX_NESTING:
        raise Unreadable(TOO_DEEP)
    try:
        value = wire.loads(text)
    except ValueError as error:
        _read_with_care(piece)
        raise Unreadable(f"is not usable JSON: {error}") from None
    again = wire.dumps(value)
    # A repeated key takes its colon with it, though an escape could make up for that.
    if again != text and (again.count(b":") != text.count(b":") or b"\\" in marks):
        _read_with_care(piece)
    return value


def _depth(text: bytes) -> int:
    return max(accumulate(_STEP[bracket] for bracket in _STRING_OR_BRACKET.findall(text)), default=0)


def _read_with_care(piece: Piece) -> None:
    """The standard parser is slower, but sees repeated keys and says where it stopped."""
    try:
        text = piece.text.decode().rstrip()
        json.loads(text, object_pairs_hook=_without_repeats, parse_constant=_no_constant, parse_int=str)
    except UnicodeDecodeError as error:
        raise Unreadable(undecodable(error)) from None
    except RecursionError:
        raise Unreadable(TOO_DEEP) from None
    except json.JSONDecodeError as error:
        what = error.msg.removesuffix(" at").removesuffix(" starting")
        near = error.doc[error.pos : error.pos + 30].partition("\n")[0]
        where = f"at {near!r}" if near else "at its end"
        line = f" on line {piece.line + error.lineno - 1}" if error.lineno > 1 else ""
        raise Unreadable(f"is not JSON: {what[0].lower()}{what[1:]} {where}{line}") from None


def _without_repeats(pairs: list[tuple[str, Json]]) -> None:
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise Unreadable(f"gives the key {key[:80]!r} twice in one object")


def _no_constant(name: str) -> NoReturn:
    raise Unreadable(f"is not JSON: {name} is no JSON number")
