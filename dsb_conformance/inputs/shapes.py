"""The paths that each template has in any edition, and what may stand at them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Literal

from dsb_conformance.model.names import squeezed
from dsb_reference.editions import EDITIONS
from dsb_reference.fields import TEXT, Schema
from dsb_reference.schemas import record_schema, request_schema
from dsb_reference.templates import ON_DEMAND, Templates

Kind = Literal["request", "record"]
KeyPath = tuple[str, ...]

NOT_APPLICABLE = "N/A"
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
    not_applicable: set[KeyPath] = field(default_factory=set)
    """Where a record always has the text N/A, which pandas takes for no value and writes as an empty cell."""


def family_of(template: str) -> str:
    asset_class = squeezed(template.partition(".")[0])
    return next((name for name in ON_DEMAND if squeezed(name) == asset_class), "")


@cache
def shapes(kind: Kind, family: str = "") -> Mapping[str, Shape]:
    """By the template's full name. `family` is a class that is declared on demand, or empty for the rest."""
    found: dict[str, Shape] = {}
    for edition in EDITIONS.values():
        for template in Templates(edition).of_class(family):
            is_first = template.name not in found
            shape = found.setdefault(template.name, Shape())
            schema = (
                request_schema(template) if kind == "request" else record_schema(template, cfi_array=True)
            )
            required = _walk(schema, (), shape.types)
            if kind == "record" and template.earlier:
                older = replace(template, fields=template.earlier.fields)
                required &= _walk(record_schema(older, cfi_array=True), (), shape.types)
            shape.not_applicable |= {
                ("Derived", one.key)
                for one in template.derivations
                if one.schema.get("enum") == [NOT_APPLICABLE]
            }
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
