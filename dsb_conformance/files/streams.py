"""A file of any size, packed or not, as streams of UTF-8 whose lines end in a line feed."""

import codecs
import gzip
import io
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple, cast

from dsb_conformance.files import limits
from dsb_conformance.files.text import encoding_of, file_errors, undecodable
from dsb_conformance.model.errors import InputError

STANDARD_INPUT = "-"

_CHUNK = 1 << 21
_GZIP, _ZIP = b"\x1f\x8b", (b"PK\x03\x04", b"PK\x05\x06")
_MOST_LAYERS = 3


class Stream(NamedTuple):
    name: str
    chunks: Iterator[bytes]
    """Raises InputError where the rest cannot be read."""


class Source:
    """One file, or standard input. `bytes_read` counts its own bytes, before unpacking."""

    def __init__(self, path: Path | str) -> None:
        self.path = path
        self.name = "standard input" if path == STANDARD_INPUT else str(path)
        self.bytes_read = 0
        self._unpacked = 0

    def streams(self) -> Iterator[Stream]:
        """One stream, or one for each file in a zip archive. Read each before asking for the next."""
        with ExitStack() as stack, _damage(self.name):
            file = cast(io.BufferedReader, sys.stdin.buffer)
            if self.path != STANDARD_INPUT:
                file = stack.enter_context(Path(self.path).open("rb"))
            head = file.read(4)
            if head in _ZIP:
                yield from self._members(file if file.seekable() else stack.enter_context(_spool(head, file)))
            else:
                chunks = self._counted(chain([head], _chunks(file)))
                yield Stream(self.name, self._text(self.name, chunks))

    def _counted(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        for chunk in chunks:
            self.bytes_read += len(chunk)
            yield chunk

    def _members(self, file: io.BufferedIOBase) -> Iterator[Stream]:
        import zipfile

        def chunks(member: zipfile.ZipInfo, name: str) -> Iterator[bytes]:
            if member.flag_bits & 1:
                raise InputError(name, "is protected by a password; unpack it first")
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(name, "is packed by a method other than deflate; unpack it first")
            try:
                with archive.open(member) as content:
                    for chunk in iter(partial(content.read, _CHUNK), b""):
                        self.bytes_read += -(-len(chunk) * member.compress_size // member.file_size)
                        yield chunk
            except (zipfile.BadZipFile, NotImplementedError) as error:
                raise InputError(name, f"is damaged ({error})") from None

        try:
            archive = zipfile.ZipFile(file)
        except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
            raise InputError(self.name, f"is a damaged zip archive, or cut short ({error})") from None
        if "[Content_Types].xml" in archive.namelist():
            raise InputError(
                self.name, "is a workbook or another Office file; save it as .xlsx and give its name"
            )
        members = [m for m in archive.infolist() if not m.is_dir() and not _is_litter(m.filename)]
        if len(members) > limits.MAX_MEMBERS:
            raise InputError(self.name, f"holds more than the limit of {limits.MAX_MEMBERS:,} files")
        self._check_size(sum(member.file_size for member in members), file.seek(0, io.SEEK_END))
        for member in members:
            name = f"{self.name}/{member.filename}"
            yield Stream(name, self._text(name, chunks(member, name)))

    def _text(self, name: str, chunks: Iterator[bytes]) -> Iterator[bytes]:
        with _damage(name):
            for _ in range(_MOST_LAYERS):
                head = next(chunks, b"")
                while len(head) < 16 and b"\n" not in head and (more := next(chunks, b"")):
                    head += more
                chunks = chain([head], chunks)
                if not head.startswith(_GZIP):
                    break
                chunks = _chunks(gzip.GzipFile(fileobj=io.BufferedReader(_Joined(chunks))))
            if head[257:262] == b"ustar":
                raise InputError(name, "is a tar archive; unpack it first")
            yield from _line_feeds(_utf_8(self._limited(chunks), encoding_of(head, name)))

    def _limited(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        for chunk in chunks:
            self._unpacked += len(chunk)
            self._check_size(self._unpacked, self.bytes_read)
            yield chunk

    def _check_size(self, unpacked: int, packed: int) -> None:
        if unpacked > limits.MAX_UNPACKED_BYTES:
            raise InputError(self.name, f"holds more than the limit of {limits.MAX_UNPACKED_BYTES >> 30} GB")
        if unpacked > max(limits.UNPACKED_BYTES_AT_ANY_RATIO, packed * limits.MAX_PACKING_RATIO):
            cause = f"unpacks to more than the limit of {limits.MAX_PACKING_RATIO} times its size"
            raise InputError(self.name, f"{cause}; if that is right, unpack it first")


class _Joined(io.RawIOBase):
    """Chunks as a file, for gzip to read."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        rest = self._rest or memoryview(next(self._chunks, b""))
        size = min(len(buffer), len(rest))
        buffer[:size], self._rest = rest[:size], rest[size:]
        return size


def _chunks(file: io.BufferedIOBase) -> Iterator[bytes]:
    """What has arrived, without waiting for more: a pipe may be fed a line at a time."""
    return iter(partial(file.read1, _CHUNK), b"")


@contextmanager
def _spool(head: bytes, file: io.BufferedIOBase) -> Iterator[io.BufferedIOBase]:
    """A zip archive's directory is at its end, where a pipe cannot seek."""
    import tempfile

    with tempfile.TemporaryFile() as copy:
        copy.writelines(chain([head], _chunks(file)))
        yield copy


@contextmanager
def _damage(name: str) -> Iterator[None]:
    with file_errors(name):
        try:
            yield
        except EOFError:
            raise InputError(name, "is cut short: the packed data end early") from None
        except (gzip.BadGzipFile, zlib.error) as error:
            raise InputError(name, f"is damaged ({error})") from None
        except UnicodeDecodeError as error:
            raise InputError(name, undecodable(error)) from None


def _is_litter(name: str) -> bool:
    return name.startswith("__MACOSX/") or name.rpartition("/")[2].startswith((".", "~$", "Thumbs.db"))


def _utf_8(chunks: Iterator[bytes], encoding: str) -> Iterator[bytes]:
    """A wrong byte or half a surrogate pair is passed on, so that it spoils only its own line."""
    if encoding == "utf-8":
        return chunks
    texts = codecs.iterdecode(chunks, encoding, errors="surrogatepass")
    return (text.encode(errors="surrogatepass") for text in texts)


def _line_feeds(chunks: Iterator[bytes]) -> Iterator[bytes]:
    after_return = False
    for chunk in chunks:
        text = chunk.removeprefix(b"\n") if after_return else chunk
        after_return = chunk.endswith(b"\r")
        if text:
            yield text.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in text else text
