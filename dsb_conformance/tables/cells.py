"""The notation of values in cells, read and written."""

import re
from collections.abc import Iterator
from enum import Enum

from dsb_conformance.model.wire import Json, Record, dumps, loads, same
from dsb_conformance.tables import fields

_JSON_SCALAR = re.compile(r"true|false|null|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")
_QUOTED_OR_CHARACTER = re.compile(r'"(?:[^"\\]|\\.)*"|\|\||.', re.DOTALL)
_PLAIN_TEXT = re.compile(r"[^\W_][\w ./()&+%:-]*(?<! )")
PRODUCT_KEYS = ("BaseProduct", "OtherBaseProduct")
BLOCKS = ("Rates", "Foreign_Exchange", "Credit", "Equity", "Commodities")


class Absent(Enum):
    KEY = "N/A"


ABSENT = Absent.KEY


def split(text: str, separator: str) -> list[str]:
    """Split at the separators that stand outside quotes and brackets."""
    if separator not in text:
        return [text.strip()]
    parts, depth = [""], 0
    for token in _QUOTED_OR_CHARACTER.findall(text):
        depth += (token in ("[", "{")) - (token in ("]", "}"))
        if token == separator and depth == 0:
            parts.append("")
        else:
            parts[-1] += token
    return [part.strip() for part in parts]


def read_value(text: str) -> Json:
    """Raises ValueError."""
    if not text:
        raise ValueError('a value is missing; write "" for empty text or N/A for an absent key')
    if text.upper() == ABSENT.value:
        return ABSENT
    if text[0] == "[":
        return _read_list(text)
    if text[0] in '"{' or _JSON_SCALAR.fullmatch(text):
        try:
            return loads(text)
        except ValueError as error:
            raise ValueError(f"{text!r} is not valid JSON: {error}") from None
    return text


def read_value_of(key: str, text: str) -> Json:
    """A value that is meant to be right, as a spreadsheet program may have changed it. Raises ValueError."""
    value = read_value(text)
    if value is ABSENT:
        return value
    if key == "CommodityDerivativeIndicator" and isinstance(value, bool):
        return text.upper()
    if key in fields.TYPED and text[0] not in '"[{':
        return fields.read_typed(key, text)
    return fields.checked(key, value)


def _read_list(text: str) -> list[Json]:
    try:
        return list(loads(text))
    except ValueError:
        if not text.endswith("]"):
            raise ValueError(f"the list {text!r} lacks its closing bracket") from None
        if text.count("[") > 20:
            raise ValueError("lists are nested too deeply") from None
    values = [read_value(entry) for entry in split(text[1:-1], ";")]
    if ABSENT in values:
        raise ValueError('N/A cannot stand in a list; leave the entry out, or write "N/A" for that text')
    return values


def read_product(text: str) -> Record:
    """`AGRI > GROS > FWHT` as the nested object of a request. Raises ValueError."""
    match [code.strip() for code in text.split(">")]:
        case [base]:
            return {base: {}}
        case [base, sub] if base and sub:
            return {base: {sub: {}}}
        case [base, sub, additional] if base and sub and additional:
            return {base: {sub: {"AdditionalSubProduct": additional}}}
    raise ValueError(f"{text!r} is no product path; write one to three codes, such as AGRI > GROS > FWHT")


def write_value(value: Json) -> str:
    if value is ABSENT:
        return str(ABSENT.value)
    if isinstance(value, list):
        return f"[{'; '.join(map(write_value, value))}]"
    if isinstance(value, str) and _PLAIN_TEXT.fullmatch(value) and read_value(value) == value:
        return value
    return dumps(value).decode()


def _write_product(value: Json) -> str:
    codes: list[str] = []
    level = value
    while isinstance(level, dict) and len(level) == 1:
        [(code, level)] = level.items()
        codes.append(level if isinstance(level, str) else code)
    path = " > ".join(codes)
    return (
        path if 0 < len(codes) < 4 and all(codes) and read_product(path) == value else dumps(value).decode()
    )


def differences(
    old: Json, new: Json, path: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Json, Json]]:
    """The paths at which two values differ, each with both values. A product tree is one value."""
    if isinstance(old, dict) and isinstance(new, dict) and not (path and path[-1] in PRODUCT_KEYS):
        for key in old | new:
            yield from differences(old.get(key, ABSENT), new.get(key, ABSENT), (*path, key))
    elif not same(old, new):
        yield path, old, new


def changes_between(fixture: Record, request: Record) -> str:
    """The `PATH = value` lines that turn one request into the other."""
    lines = []
    for path, old, new in differences(fixture, request):
        inside = path[0] == "Attributes" and len(path) > 1
        name = ".".join(path[1:]) if inside else "/" + ".".join(path)
        is_tree = path[-1] in PRODUCT_KEYS and new is not ABSENT and not isinstance(old, str)
        lines.append(f"{name} = {_write_product(new) if is_tree else write_value(new)}")
    return "\n".join(lines)
