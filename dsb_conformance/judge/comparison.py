"""Comparing JSON that may have any shape."""

from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record, dumps

MISSHAPEN = (AttributeError, LookupError, TypeError, ValueError, ArithmeticError, RecursionError)
"""What the reference's rules raise on terms that were never validated."""


def text(value: Json) -> str:
    return value if isinstance(value, str) else ""


def section(document: Json, key: str) -> Record:
    value = document.get(key) if isinstance(document, dict) else None
    return value if isinstance(value, dict) else {}


def is_plainly(right: Record, given: Json) -> bool:
    """A quick test of equality. It errs on the side of a closer look, since to Python true is 1."""
    return bool(right == given) and b":true" not in (written := dumps(given)) and b":false" not in written


def require(
    rule: str, subject: str, holds: bool, expected: Json, actual: Json, hint: str = ""
) -> Observation:
    """For a value that can only be described, such as `a known status`."""
    if holds:
        return Observation(rule, subject, "agrees", expected, actual)
    return Observation(rule, subject, "differs", expected, actual, "missing" if actual is None else hint)
