"""Cuts a stream into its JSON values without building them, so that a broken one spoils no other.

The values may stand one a line, spread over lines, or inside an array.
"""

import re
from collections.abc import Iterator
from itertools import chain

import msgspec

from dsb_conformance.files.limits import MAX_NESTING, MAX_VALUE_BYTES, MB

TOO_DEEP = f"is nested deeper than the limit of {MAX_NESTING} levels"
TOO_LONG = f"is longer than the limit of {MAX_VALUE_BYTES // MB} MB for one JSON value"

STRING = rb'"(?:[^"\\\n]++|\\.)*+"'
# Between values: white space, commas, and the marks of byte order, JSON sequences and the end of a DOS file.
_GAP = re.compile(rb"(?:[\s,\x1a\x1e]++|\xef\xbb\xbf)*+")
_UP_TO_BRACKET = re.compile(rb'(?:[^"{}\[\]]++|' + STRING + rb")*+")
_SCALAR = re.compile(rb"(?:" + STRING + rb"|[\w.+-]++)(?=\s*[,\]])")
_ARRAY = re.compile(rb'\[\s*+(?:[]{"]|null|\d+\s*,|\Z)')
_INDENT = re.compile(rb"[ \t]*+")
_CLOSERS = {ord("{"): ord("}"), ord("["): ord("]")}
_LONGEST_USUAL_LINE = 1 << 16
_skim = msgspec.json.Decoder(msgspec.Raw).decode


class Piece(msgspec.Struct, array_like=True, gc=False):
    line: int
    item: int
    """Its number in the array around it, or 0."""
    text: bytes
    problem: str = ""


def pieces(chunks: Iterator[bytes]) -> Iterator[Piece]:
    return chain.from_iterable(runs(chunks))


def runs(chunks: Iterator[bytes]) -> Iterator[list[Piece]]:
    """The same pieces, as many at a time as can be had without waiting for input."""
    return iter(_Cutter(chunks))


class _Cutter:
    """The buffer always begins at the next thing to cut."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self.chunks = chunks
        self.buffer = bytearray()
        self.line = 1
        self.indent = 0

    def __iter__(self) -> Iterator[list[Piece]]:
        items: int | None = None
        while self._skip_gap():
            if items is None and self._opens_array():
                items = 0
                self._take(1)
            elif items is not None and self.buffer.startswith(b"]"):
                items = None
                self._take(1)
            elif lines := self._whole_lines(items):
                items = None if items is None else items + len(lines)
                yield lines
            else:
                items = None if items is None else items + 1
                yield [Piece(self.line, items or 0, *self._value(in_array=items is not None))]
        if items is not None:
            yield [Piece(self.line, 0, b"", "the array is not closed; the file may be cut short")]

    def _more(self) -> bool:
        chunk = next(self.chunks, b"")
        self.buffer += chunk
        return bool(chunk)

    def _take(self, size: int) -> bytes:
        text = bytes(self.buffer[:size])
        del self.buffer[:size]
        self.line += text.count(b"\n")
        return text

    def _skip_gap(self) -> bool:
        while True:
            gap = self._take(_end(_GAP, self.buffer))
            if b"\n" in gap:
                self.indent = _end(_INDENT, gap.rpartition(b"\n")[2])
            else:
                self.indent += _end(_INDENT, gap)
            if len(self.buffer) > 2 or b"}" in self.buffer or not self._more():
                return bool(self.buffer)

    def _opens_array(self) -> bool:
        return self.buffer.startswith(b"[") and _ARRAY.match(self.buffer) is not None

    def _value(self, in_array: bool) -> tuple[bytes, str]:
        if self.buffer[0] in _CLOSERS:
            size, problem = self._brackets()
            if not in_array and self.buffer.startswith(b"["):
                size = 0  # no array of objects; perhaps a line of a log
        else:
            scalar = _SCALAR.match(self.buffer) if in_array else None
            size, problem = scalar.end() if scalar else 0, ""
        if size:
            return self._take(size), ""
        text = self._skip_broken()
        return (b"", problem or TOO_LONG) if problem or len(text) > MAX_VALUE_BYTES else (text, "")

    def _whole_lines(self, items: int | None) -> list[Piece]:
        """The next lines, as long as each is one object: the usual case, and the quick one."""
        buffer, start = self.buffer, 0
        lines: list[Piece] = []
        while (end := buffer.find(b"\n", start, start + _LONGEST_USUAL_LINE)) > 0:
            text = bytes(buffer[start:end]).rstrip(b", ")
            if text[-1:] != b"}":
                break
            try:
                _skim(text)
            except (ValueError, msgspec.DecodeError, RecursionError):
                break
            item = 0 if items is None else items + len(lines) + 1
            lines.append(Piece(self.line + len(lines), item, text))
            start = end + 1
        if lines:
            # The last line feed stays, so that the next line's indent is measured.
            del buffer[: start - 1]
            self.line += len(lines) - 1
        return lines

    def _brackets(self) -> tuple[int, str]:
        """The size of the value whose brackets pair up; else 0, and the limit that it is past, if any."""
        buffer, position = self.buffer, 0
        awaited: list[int] = []
        while position <= MAX_VALUE_BYTES:
            position = _end(_UP_TO_BRACKET, buffer, position)
            if position == len(buffer) or buffer[position] == ord('"'):
                if len(buffer) > MAX_VALUE_BYTES and buffer.find(b"\n", position) < 0:
                    break
                if buffer.find(b"\n", position) >= 0 or not self._more():
                    return 0, ""
                continue
            bracket = buffer[position]
            if bracket in _CLOSERS:
                # Where no value may begin, the next line has begun: this one was cut short.
                may_follow = (b":",) if awaited[-1:] == [ord("}")] else (b"[", b",")
                before = buffer[max(position - 1000, 0) : position].rstrip()
                if before and not before.endswith(may_follow):
                    return 0, ""
                awaited.append(_CLOSERS[bracket])
                if len(awaited) > MAX_NESTING:
                    return 0, TOO_DEEP
            elif bracket != awaited.pop():
                return 0, ""
            position += 1
            if not awaited:
                return position, ""
        return 0, TOO_LONG

    def _skip_broken(self) -> bytes:
        """Take this line and, if it opens a value that is laid out over lines, the rest of that value."""
        text = self._rest_of_line()
        if text.rstrip().endswith((b"{", b"[", b",")):
            while self._continues():
                line = self._rest_of_line()
                text += line if len(text) <= MAX_VALUE_BYTES else b""
        self.indent = 0
        return bytes(text)

    def _rest_of_line(self) -> bytearray:
        """No more of it than shows that it is too long."""
        text = bytearray()
        while True:
            end = self.buffer.find(b"\n") + 1
            part = self._take(end or len(self.buffer))
            text += part if len(text) <= MAX_VALUE_BYTES else b""
            if end or not self._more():
                return text

    def _continues(self) -> bool:
        """Whether the next line is blank, is indented further than the broken value, or only closes it."""
        while (indent := _end(_INDENT, self.buffer)) == len(self.buffer):
            if indent > MAX_VALUE_BYTES or not self._more():
                return False
        first = self.buffer[indent : indent + 1]
        return indent > self.indent or first == b"\n" or (indent == self.indent and first == b"}")


def _end(pattern: re.Pattern[bytes], text: bytes | bytearray, start: int = 0) -> int:
    match = pattern.match(text, start)
    return match.end() if match else start
