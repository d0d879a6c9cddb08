"""Comparing JSON that may have any shape."""

from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record, same


def text(value: Json) -> str:
    return value if isinstance(value, str) else ""


def section(document: Json, key: str) -> Record:
    value = document.get(key) if isinstance(document, dict) else None
    return value if isinstance(value, dict) else {}


def entries(value: Json) -> list[str]:
    """The underliers that a key holds: none, one as text, or several as an array."""
    if isinstance(value, list):
        return [entry for entry in value if isinstance(entry, str)]
    return [value] if isinstance(value, str) else []


def compare(rule: str, subject: str, expected: Json, actual: Json, hint: str = "") -> Observation:
    if same(expected, actual):
        return Observation(rule, subject, "agrees", expected, actual)
    return Observation(rule, subject, "differs", expected, actual, "missing" if actual is None else hint)


def require(rule: str, subject: str, holds: bool, expected: str, actual: Json, hint: str = "") -> Observation:
    """For a value that can only be described, such as `a known status`."""
    if holds:
        return Observation(rule, subject, "agrees", expected, actual)
    return Observation(rule, subject, "differs", expected, actual, "missing" if actual is None else hint)


def absent(rule: str, subject: str, values: Record, key: str) -> Observation:
    if key in values:
        return Observation(rule, subject, "differs", None, values[key], "the key must be absent")
    return Observation(rule, subject, "agrees")
