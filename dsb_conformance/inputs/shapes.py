"""The paths that each template has in any edition, and what may stand at them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from dsb_reference.editions import EDITIONS
from dsb_reference.fields import TEXT, Schema
from dsb_reference.schemas import record_schema, request_schema
from dsb_reference.templates import declare

Kind = Literal["request", "record"]
KeyPath = tuple[str, ...]

POSITION = "#"
"""Stands in a path for any position in an array."""
PRODUCT_LEVELS = {
    f"{leg}BaseProduct": (f"{leg}SubProduct", f"{leg}AdditionalSubProduct") for leg in ("", "Other")
}


@dataclass
class Shape:
    types: dict[KeyPath, set[str]] = field(default_factory=dict)
    """JSON Schema's types, and `date`."""
    required: set[KeyPath] = field(default_factory=set)
    """What every edition requires, wherever the object around it is present."""


@cache
def shapes(kind: Kind) -> Mapping[str, Shape]:
    """By the template's full name."""
    found: dict[str, Shape] = {}
    for edition in EDITIONS.values():
        for template in declare(edition):
            is_first = template.name not in found
            shape = found.setdefault(template.name, Shape())
            schema = (
                request_schema(template) if kind == "request" else record_schema(template, cfi_array=True)
            )
            required = _walk(schema, (), shape.types)
            shape.required = required if is_first else shape.required & required
    return found


def _walk(schema: Schema, path: KeyPath, types: dict[KeyPath, set[str]]) -> set[KeyPath]:
    """Enters the types at and below a path, and returns the required paths."""
    own = schema.get("format") or schema.get("type", ())
    types.setdefault(path, set()).update([own] if isinstance(own, str) else own)
    required = {(*path, key) for key in schema.get("required", ())}
    for key, below in schema.get("properties", {}).items():
        required |= _walk(below, (*path, key), types)
        if below.get("type") == "object":
            # A request's product tree may be given in the three columns that a record has.
            for level in PRODUCT_LEVELS.get(key, ()):
                _walk(TEXT, (*path, level), types)
    if "items" in schema:
        _walk(schema["items"], (*path, POSITION), types)
    if forms := [_walk(form, path, types) for form in schema.get("oneOf", ())]:
        required |= set.intersection(*forms)
    return required
