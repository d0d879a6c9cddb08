"""The JSON that the messages of a FIX log carry in SecurityXML(1185).

A log is no wire: engines put other marks for SOH, mask passwords and change line ends. So lengths and
checksums are not held against it, and a payload ends at the first field that is outside its JSON strings.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from dsb_conformance.files.limits import MAX_VALUE_BYTES
from dsb_conformance.files.pieces import STRING, TOO_LONG, Piece

HEAD = re.compile(rb"8=FIXT?\.?\d\.\d(?P<mark>.{1,6}?)9=\d{1,20}(?P=mark)35=(?P<type>[A-Za-z0-9])(?P=mark)")
_LONGEST_HEAD = 64
_LONGEST_MESSAGE = 64 * 1024 * 1024
_TYPES = {"request": b"c", "record": b"dy"}
_CUT_SHORT = "is a FIX message without its end, CheckSum(10); the log may be cut short"


class FixLog(NamedTuple):
    name: str
    chunks: Iterator[bytes]


class _Patterns(NamedTuple):
    payload_or_end: re.Pattern[bytes]
    refusal: re.Pattern[bytes]


@lru_cache(maxsize=8)
def _patterns(mark: bytes) -> _Patterns:
    first, mark = re.escape(mark[:1]), re.escape(mark)
    json = rb'(?:[^"%b]++|%b|(?!%b\d+=)[\s\S])*+' % (first, STRING, mark)
    return _Patterns(
        re.compile(rb"%b(?:1185=(%b)|10=\d{3})" % (mark, json)),
        re.compile(rb"%b560=[134]%b" % (mark, mark)),
    )


def runs(log: FixLog, kind: str) -> Iterator[list[Piece]]:
    """The requests or the records, as many at a time as can be had without waiting for input."""
    buffer, line = bytearray(), 1
    for chunk in log.chunks:
        searched = max(len(buffer) - _LONGEST_HEAD, 1)
        buffer += chunk
        # The latest message may go on in the next chunk.
        whole = max((head.start() for head in HEAD.finditer(buffer, searched)), default=0)
        if len(buffer) - whole > _LONGEST_MESSAGE:
            whole = len(buffer) - _LONGEST_HEAD
        text = bytes(buffer[:whole])
        del buffer[:whole]
        yield list(_pieces(text, line, _TYPES[kind]))
        line += text.count(b"\n")
    yield list(_pieces(bytes(buffer), line, _TYPES[kind]))


def _pieces(text: bytes, line: int, types: bytes) -> Iterator[Piece]:
    heads, counted = list(HEAD.finditer(text)), 0
    for head, end in zip(heads, [*(head.start() for head in heads[1:]), len(text)], strict=False):
        if head["type"] in types:
            line += text.count(b"\n", counted, head.start())
            counted = head.start()
            yield from _payloads(text[head.start() : end], head, line)


def _payloads(message: bytes, head: re.Match[bytes], line: int) -> Iterator[Piece]:
    """Each is placed at the message's first line. Those of a SecurityList are numbered."""
    patterns = _patterns(head["mark"])
    is_refusal = head["type"] == b"d" and patterns.refusal.search(message)  # It may echo the request.
    for number, found in enumerate(patterns.payload_or_end.finditer(message), 1):
        if found[1] is None:
            return
        item = number if head["type"] == b"y" else 0
        if len(found[1]) > MAX_VALUE_BYTES:
            yield Piece(line, item, b"", TOO_LONG)
        elif found.end() < len(message) and not is_refusal:
            yield Piece(line, item, found[1])
    yield Piece(line, 0, b"", _CUT_SHORT)
