"""Refusals for requests that never reach a schema's verdict."""

from collections.abc import Iterable
from decimal import Decimal

from dsb_reference.refusal import Refusal
from dsb_reference.template import HEADER, Template
from dsb_reference.terms import Json
from dsb_reference.wording.quoting import listed, pointer_to, quoted
from dsb_reference.wording.refusals import placed

_DEEPEST = 16
_SCHEMA_RULES = {"Other": "OTH-V-GEN-01", "Foreign_Exchange": "OTH-V-GEN-01", "Rates": "RAT-V-01"}


def _refusal(pointer: str, message: str, rule: str) -> Refusal:
    return Refusal(placed(pointer, message), rule, pointer)


def unknown_header(request: Json, templates: Iterable[Template]) -> Refusal:
    """Names the first field of the header that leads to no template."""
    if not isinstance(request, dict):
        return _refusal("", "a request is one JSON object with Header and Attributes", "API-04")
    header = request.get("Header")
    if not isinstance(header, dict):
        return _refusal("/Header", f"must be an object with {', '.join(HEADER)}", "COM-V-01a")
    rule = next(
        (rule for name, rule in _SCHEMA_RULES.items() if header.get("AssetClass") == name), "COM-V-01a"
    )
    for key in HEADER:
        known = sorted({template.header[key] for template in templates})
        if key not in header:
            return _refusal(f"/Header/{key}", "is required", rule)
        if header[key] not in known:
            value = quoted(header[key]) if _is_writable(header[key]) else "this value"
            return _refusal(
                f"/Header/{key}", f"{value} is unknown or out of scope; known: {listed(known)}", rule
            )
        templates = [template for template in templates if template.header[key] == header[key]]
    raise AssertionError("the header names a template")


def no_record_of(template: Template) -> Refusal:
    return _refusal("/Attributes", f"not those of a record of {template.name}", "REC-01")


def unreadable(request: Json, rule: str) -> Refusal:
    """Names the first place that holds something which JSON cannot."""
    path = _unwritable_path(request, []) or []
    cause = "is nested too deeply" if len(path) >= _DEEPEST else "is not valid JSON text or a JSON value"
    return _refusal(pointer_to(path), cause, rule)


def _unwritable_path(value: Json, path: list[str | int]) -> list[str | int] | None:
    if len(path) >= _DEEPEST or not _is_writable(value):
        return path
    if isinstance(value, dict):
        for key, below in value.items():
            if not (isinstance(key, str) and _is_writable(key)):
                return [*path, key] if isinstance(key, str) else path
            if found := _unwritable_path(below, [*path, key]):
                return found
    elif isinstance(value, list):
        for index, below in enumerate(value):
            if found := _unwritable_path(below, [*path, index]):
                return found
    return None


def _is_writable(value: Json) -> bool:
    """False for a lone surrogate, a number too long to print and what is no JSON type."""
    if not isinstance(value, str | int):
        return value is None or isinstance(value, dict | list | float | Decimal)
    try:
        str(value).encode()
    except ValueError:
        return False
    return True
