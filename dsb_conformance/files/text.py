"""Text files as editors and spreadsheet programs save them: any Unicode encoding, any line ending."""

import codecs
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from dsb_conformance.files.limits import MAX_TEXT_BYTES, MB
from dsb_conformance.model.errors import InputError

# UTF-32 comes first, as its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_ZERO_BYTES = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or a workbook",
    b"\x1f\x8b": "a gzip file",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file",
    b"\xfd7zXZ": "an xz file",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"\x28\xb5\x2f\xfd": "a zstd file",
    b"BZh91AY": "a bzip2 file",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "a rich text file",
    b"SQLite format 3": "an SQLite database",
}


@contextmanager
def file_errors(place: object, doing: str = "read") -> Iterator[None]:
    """Turn the operating system's complaints about a file into an InputError."""
    try:
        yield
    except BrokenPipeError:
        raise
    except IsADirectoryError:
        raise InputError(str(place), "is a folder, not a file") from None
    except OSError as error:
        if doing == "read" and isinstance(error, FileNotFoundError):
            raise InputError(str(place), "no such file") from None
        raise InputError(str(place), f"cannot be {doing}: {error.strerror or error}") from None


def read_bytes(path: Path, limit: int) -> bytes:
    with file_errors(path), path.open("rb") as file:
        data = file.read(limit + 1)
    if len(data) > limit:
        raise InputError(str(path), f"is larger than the limit of {limit // MB} MB")
    return data


def encoding_of(head: bytes, place: str) -> str:
    """The encoding that a file's first bytes show. A byte-order mark decodes to U+FEFF under it."""
    for mark, kind in _NOT_TEXT.items():
        if head.startswith(mark):
            raise InputError(place, f"is {kind}, not plain text")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    zeros = tuple(byte == 0 for byte in head[:4])
    return next((encoding for pattern, encoding in _ZERO_BYTES.items() if pattern == zeros), "utf-8")


def undecodable(error: UnicodeDecodeError) -> str:
    """A code page is never guessed: the same byte is another letter in each."""
    return f"byte 0x{error.object[error.start]:02X} is not {error.encoding.upper()}; save the file as UTF-8"


def read_text(path: Path | str) -> str:
    """A small text file without its byte-order mark, its lines ending in a line feed."""
    data = read_bytes(Path(path), MAX_TEXT_BYTES)
    encoding = encoding_of(data, str(path))
    try:
        text = data.decode(encoding).lstrip("\ufeff").removesuffix("\x1a")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding).count("\n") + 1
        raise InputError(f"{path}, line {line}", undecodable(error)) from None
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{path}, line {line}", "holds a zero byte, so it is not plain text")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def write_bytes(path: Path, data: bytes, *, overwrite: bool = True) -> None:
    write_chunks(path, [data], overwrite=overwrite)


def write_chunks(path: Path, chunks: Iterable[bytes], *, overwrite: bool = True) -> None:
    """Write the whole file, or leave what was there."""
    with file_errors(path, "written"):
        path.parent.mkdir(parents=True, exist_ok=True)
        if not overwrite:
            try:
                path.touch(exist_ok=False)
            except FileExistsError:
                raise InputError(str(path), "exists already; name a new file") from None
        draft = path.with_name(f".{path.name}.{os.getpid()}.part")
        try:
            with draft.open("wb") as file:
                file.writelines(chunks)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
