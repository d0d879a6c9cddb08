"""Reads the JSON body of a call: no digit is lost, and nothing ambiguous or oversized gets further."""

import json
from collections import Counter
from decimal import Decimal
from typing import NoReturn

import msgspec

from dsb_reference.service import limits
from dsb_reference.service.responses import Json, Rejection, encode, shown

TOO_LARGE = f"The body is larger than the limit of {limits.BODY_BYTES} bytes"
_TOO_DEEP = f"The body is nested deeper than the limit of {limits.NESTING} levels"


class NotJson(ValueError):
    """API-05."""


def number(text: str) -> float | Decimal:
    """A float where that keeps every digit; otherwise a Decimal."""
    near = float(text)
    if repr(near) == text:
        return near
    exact = Decimal(text)
    return near if Decimal(repr(near)) == exact else exact


def _out_of_range(text: str) -> Rejection:
    return Rejection(
        400,
        f"The number {shown(text)} is past the limit of {limits.NUMBER_LENGTH} characters "
        f"and an exponent of ±{limits.EXPONENT}",
    )


def _integer(text: str) -> int:
    if len(text) > limits.NUMBER_LENGTH:
        raise _out_of_range(text)
    return int(text)


def _fraction(text: str) -> float | Decimal:
    if len(text) > limits.NUMBER_LENGTH:
        raise _out_of_range(text)
    digits, _, exponent = text.lower().partition("e")
    if exponent and (
        abs(int(exponent)) > 2 * limits.EXPONENT
        or abs(Decimal(digits).adjusted() + int(exponent)) > limits.EXPONENT
    ):
        raise _out_of_range(text)
    return number(text)


def _constant(text: str) -> NoReturn:
    raise Rejection(400, f"{text} is not a JSON number")


def _object(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    members = dict(pairs)
    if len(members) != len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise Rejection(400, f"The key {shown(key)} is given twice in one object")
    return members


_decode = json.JSONDecoder(
    object_pairs_hook=_object, parse_int=_integer, parse_float=_fraction, parse_constant=_constant
).decode
_decode_usual = msgspec.json.Decoder(float_hook=_fraction).decode
_OUTLINE = bytes.maketrans(b"{123456789", b"[000000000")
_LONG_NUMBER = b"0" * limits.NUMBER_LENGTH


def _check_shape(value: Json, pointer: str = "", depth: int = 1) -> None:
    if depth > limits.NESTING:
        raise Rejection(400, _TOO_DEEP)
    if len(value) > limits.LIST_LENGTH:
        place = shown(pointer) if pointer else "The body"
        raise Rejection(400, f"{place} has {len(value)} entries; the limit is {limits.LIST_LENGTH}")
    for key, child in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(child, dict | list):
            _check_shape(child, f"{pointer[:100]}/{key}", depth + 1)


def _read_usual(body: bytes) -> Json:
    """The value of a body that plainly is within every limit, read quickly; None for any other body."""
    if len(body) > 2 * limits.LIST_LENGTH:
        return None
    outline = body.translate(_OUTLINE)
    if outline.count(b"[") > limits.NESTING or _LONG_NUMBER in outline or b"\\" in body:
        return None
    try:
        value = _decode_usual(body)
    except (msgspec.DecodeError, UnicodeDecodeError):
        return None
    # With no escapes about, only a repeated key makes quotes go missing.
    return value if encode(value).count(b'"') == body.count(b'"') else None


def read_json(body: bytes) -> Json:
    """Raises NotJson, or a Rejection for JSON that is ambiguous or past a limit."""
    return _read_usual(body) or _read_any(body)


def _read_any(body: bytes) -> Json:
    if len(body) > limits.BODY_BYTES:
        raise Rejection(413, TOO_LARGE)
    try:
        text = body.decode().removeprefix("\ufeff")
        value = _decode(text)
    except RecursionError:
        raise Rejection(400, _TOO_DEEP) from None
    except UnicodeDecodeError as error:
        raise NotJson(f"byte {error.start} is not UTF-8") from None
    except json.JSONDecodeError as error:
        raise NotJson(str(error) if text.strip() else "it is empty") from None
    if isinstance(value, dict | list):
        _check_shape(value)
    if "\\u" in text:
        try:
            encode(value)
        except UnicodeEncodeError:
            raise Rejection(400, "The body holds a lone surrogate, which is not a character") from None
    return value
