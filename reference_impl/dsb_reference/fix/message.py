"""A FIX message, and the way from a stream of bytes to messages.

simplefix reads and writes the fields. It checks no length, checksum or size, so the framer does.
"""

import re
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import NamedTuple

import simplefix
from simplefix.errors import ParsingError

from dsb_reference.fix.tags import SessionReject, Tag

Field = tuple[int, str | int | bytes]

SOH = b"\x01"
MOST_FIELDS = 20_000
"""A full page of 1,000 records has about 6,000."""

_HEAD = re.compile(rb"8=FIX[T.0-9]{1,8}\x019=([0-9]{1,20})\x01")
_LONGEST_HEAD = 40
_TRAILER = re.compile(rb"\x0110=([0-9]{3})\x01")
_TRAILER_BYTES = 7
_FIELD = re.compile(rb"(?:^|\x01)([1-9][0-9]{0,8})=([^\x01]*)")
_FIELD_END = re.compile(rb"\x01(?=[0-9]{1,9}=)")
_PIECE_BYTES, _PIECE_FIELDS = 4096, 24
_COMPUTED = frozenset({Tag.BodyLength, Tag.CheckSum})


class TooLarge(Exception):
    """The stream cannot be followed past this message."""


class Flaw(NamedTuple):
    """What a Reject would say of a message that has the right length and checksum."""

    reason: SessionReject
    tag: int | None
    text: str


class Message:
    def __init__(self, raw: bytes, fields: list[tuple[int, bytes]], flaw: Flaw | None = None) -> None:
        self.raw = raw
        self.fields = fields
        self.flaw = flaw
        self._first = dict(reversed(fields))
        self.type = self.text(Tag.MsgType)

    @classmethod
    def of(cls, fields: Iterable[Field]) -> "Message":
        """BeginString comes first, and the length and the checksum are added. An empty value is left out."""
        pairs = [(int(tag), data) for tag, value in fields if tag not in _COMPUTED and (data := _data(value))]
        # The codec copies what it has written after each field, so a large message is written by pieces.
        starts = range(1, len(pairs), _PIECE_FIELDS)
        body = b"".join(_written(pairs[start : start + _PIECE_FIELDS]) for start in starts)
        raw = _written([pairs[0], (Tag.BodyLength, b"%d" % len(body))]) + body
        return cls(raw + _written([(Tag.CheckSum, b"%03d" % (sum(raw) % 256))]), pairs)

    def __contains__(self, tag: int) -> bool:
        return tag in self._first

    def data(self, tag: int) -> bytes:
        return self._first.get(tag, b"")

    def text(self, tag: int) -> str:
        """The tag's first value, or the empty string."""
        return self.data(tag).decode(errors="replace")

    def number(self, tag: int) -> int | None:
        value = self.data(tag)
        return int(value) if value.isdigit() and len(value) <= 18 else None

    def every(self, tag: int) -> list[bytes]:
        return [value for each, value in self.fields if each == tag]


def timestamp() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H:%M:%S.%f}"[:-3]


def payload(data: bytes) -> list[Field]:
    return [(Tag.SecurityXMLLen, len(data)), (Tag.SecurityXML, data)] if data else []


def _data(value: str | int | bytes) -> bytes:
    """Only bytes can hold a SOH, so that no text becomes a field of its own."""
    return value if isinstance(value, bytes) else str(value).replace("\x01", " ").encode(errors="replace")


def _written(pairs: list[tuple[int, bytes]]) -> bytes:
    message = simplefix.FixMessage()
    for tag, data in pairs:
        message.append_pair(tag, data)
    return bytes(message.encode(raw=True))


def decode(raw: bytes) -> Message:
    """One framed message. What can be read of a flawed one is kept. Raises TooLarge."""
    if raw.count(SOH) > MOST_FIELDS:
        raise TooLarge(f"a message has more than {MOST_FIELDS} fields")
    fields = _fields(raw)
    if b"".join(b"%d=%b\x01" % field for field in fields) != raw:
        fields = [(int(tag), value) for tag, value in _FIELD.findall(raw)]
        if Tag.SecurityXMLLen in dict(fields):
            text = f"{Tag.SecurityXMLLen.label} must be the number of bytes in {Tag.SecurityXML.label}"
            return Message(raw, fields, Flaw(SessionReject.WRONG_FORMAT, Tag.SecurityXMLLen, text))
        return Message(raw, fields, Flaw(SessionReject.INVALID_TAG, None, "A field is not tag=value"))
    empty = (Flaw(SessionReject.NO_VALUE, tag, f"Tag {tag} has no value") for tag, v in fields if not v)
    return Message(raw, fields, next(empty, None))


def _fields(raw: bytes) -> list[tuple[int, bytes]]:
    parser = simplefix.FixParser(allow_empty_values=True)
    parser.add_raw(Tag.SecurityXMLLen.value, Tag.SecurityXML.value)
    start, parsed = 0, None
    try:
        # The parser copies its buffer after each field, so a large message goes in by pieces.
        while start < len(raw) and parsed is None:
            end = found.end() if (found := _FIELD_END.search(raw, start + _PIECE_BYTES)) else len(raw)
            parser.append_buffer(raw[start:end])
            start, parsed = end, parser.get_message()
    except ParsingError:
        return []
    return list(parsed or ())


class Framer:
    """As the standard has it, a garbled message is dropped and the search goes on for the next one."""

    def __init__(self, largest: int) -> None:
        self._largest = largest
        self._buffer = bytearray()
        self.garbled = ""
        """What was wrong with the latest bytes that were dropped."""

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def take(self) -> Message | None:
        """The next whole message. Raises TooLarge as soon as one declares its size."""
        buffer = self._buffer
        while head := _HEAD.search(buffer):
            start, body, size = head.start(), head.end(), int(head[1])
            if size > self._largest:
                raise TooLarge(f"a message of {size} bytes is past the limit of {self._largest}")
            end = body + size + _TRAILER_BYTES
            if len(buffer) < end:
                self._drop(start, "bytes that are not FIX")
                return None
            trailer = _TRAILER.match(buffer, body + size - 1)
            if not trailer:
                self._drop(body, f"a wrong {Tag.BodyLength.label}")
            elif sum(buffer[start : body + size]) % 256 != int(trailer[1]):
                self._drop(end, f"a wrong {Tag.CheckSum.label}")
            elif not buffer.startswith(b"35=", body):
                self._drop(end, f"a message whose third field is not {Tag.MsgType.label}")
            else:
                raw = bytes(buffer[start:end])
                del buffer[:end]
                return decode(raw)
        self._drop(len(buffer) - _LONGEST_HEAD, "bytes that are not FIX")
        return None

    def _drop(self, count: int, why: str) -> None:
        if count > 0:
            del self._buffer[:count]
            self.garbled = self.garbled or why
