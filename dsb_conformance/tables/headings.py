"""What a cell of the header names: a known column, a slip for one, or a column of remarks."""

import re
from difflib import get_close_matches
from functools import cache

from dsb_conformance.model import referents
from dsb_conformance.model.names import one_of, squeezed, suggestion
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.columns import COLUMNS
from dsb_conformance.tables.paths import SECTIONS, record_path, request_path
from dsb_conformance.tables.vocabulary import SPELLINGS

_SIDES = ("in", "out", "break", "second", *referents.ROLES)
_PATH_COLUMN = re.compile(rf"({'|'.join(_SIDES)})\s*[:\uff1a]\s*(.*)", re.IGNORECASE | re.DOTALL)
_PATH_AND_RULE = re.compile(r"(.*?)\s*(?:\(([^()]+)\))?", re.DOTALL)
_PLAIN_COLUMNS = [name for name in COLUMNS if ":" not in name and "<" not in name]
_SQUEEZED = frozenset(map(squeezed, _PLAIN_COLUMNS))
_LABEL = re.compile(r"<[^<>]+>")
_USUAL_REMARKS = ("notes", "reason", "status", "name", "reference", "result", "id")
_MEANT_TO_COUNT = re.compile(r"(in|out)(put)?\b|\w{1,6}:\S|expect|.*\bcfi\b", re.IGNORECASE)
_SHORTEST_PART, _LONG_KEY = 4, 8


def rule_named(text: str) -> str:
    return one_of(text.strip(), catalogue.rules(), "rule")


def path_and_rule(text: str) -> tuple[str, str]:
    match = _PATH_AND_RULE.fullmatch(text)
    assert match
    return ".".join(record_path(match[1])), rule_named(match[2]) if match[2] else ""


@cache
def heading(text: str) -> str:
    """The column's proper name. Raises ValueError."""
    if _LABEL.fullmatch(text):
        if text in referents.PLACEHOLDERS:
            raise ValueError(f"{text} stands for an identifier; give the label another name")
        return text
    match = _PATH_COLUMN.fullmatch(text)
    if match is None:
        try:
            return one_of(text, _PLAIN_COLUMNS, "column")
        except ValueError as error:
            if "did you mean" in str(error):
                raise
            raise ValueError(
                f"{error}; a request's key is written in:KEY, a record's out:Derived.KEY"
            ) from None
    side = match[1].lower()
    if match[2].lower() == "key":
        return f"{side}:key"
    if side != "out":
        return f"{side}:/" + ".".join(request_path(match[2], checked=side != "break"))
    path, rule = path_and_rule(match[2])
    return f"out:{path} ({rule})" if rule else f"out:{path}"


@cache
def heading_at_key(side: str, key: str, rule: str) -> str:
    """The column that a value beside this key would stand in. A record's key may start inside Attributes."""
    if side == "out" and squeezed(key.partition(".")[0]) not in map(squeezed, SECTIONS):
        key = f"Attributes.{key}"
    return heading(f"{side}:{key} ({rule})" if rule else f"{side}:{key}")


def is_path_or_label(text: str) -> bool:
    return bool(_PATH_COLUMN.match(text.strip()) or _LABEL.fullmatch(text.strip()))


def is_heading(text: str) -> bool:
    """By its form alone, which is quick to see."""
    return is_path_or_label(text) or squeezed(text) in _SQUEEZED


def users_heading(text: str) -> str:
    """As `heading`, but the empty string for a column of remarks."""
    try:
        return heading(text)
    except ValueError as error:
        if text.startswith("_") or squeezed(text) in _USUAL_REMARKS or not _is_near_miss(text):
            return ""
        raise ValueError(f"{error} (a column whose name starts with _ is ignored)") from None


def _is_near_miss(text: str) -> bool:
    """To ignore a column that was meant to count would let its rows pass unchecked."""
    name = squeezed(text)
    return bool(
        _PATH_COLUMN.match(text)
        or _MEANT_TO_COUNT.match(text)
        or suggestion(text, _PLAIN_COLUMNS)
        or get_close_matches(name, SPELLINGS, cutoff=0.8)
        or any(len(name) >= _SHORTEST_PART and name in key for key in SPELLINGS)
        or any(len(key) >= _LONG_KEY and key in name for key in SPELLINGS)
    )
