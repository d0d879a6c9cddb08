"""Paths into requests and records, and the changes that rows make along them."""

from copy import deepcopy
from typing import NamedTuple

from dsb_conformance.model.names import one_of
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.tables.cells import ABSENT, BLOCKS, PRODUCT_KEYS, read_product, read_value, read_value_of
from dsb_conformance.tables.vocabulary import known_key

KeyPath = tuple[str, ...]
SECTIONS = ("Derived", "Attributes", "Header", "ISIN", "Identifier", "TemplateVersion")


def _keys(text: str, *, checked: bool) -> KeyPath:
    keys = [key.strip() for key in text.split(".")]
    if not all(keys):
        raise ValueError(f"{text!r} is no path; join keys with dots, as in Underlying.ReferenceRate")
    return tuple(map(known_key, keys) if checked else keys)


def _with_blocks_parent(path: KeyPath) -> KeyPath:
    if len(path) > 1 and path[1] in BLOCKS:
        return (path[0], "UnderlyingAssetClass", *path[1:])
    return path


def request_path(text: str, *, checked: bool = True) -> KeyPath:
    """Unchecked keys are taken as written, so that a row can send a wrong one. Raises ValueError."""
    keys = _keys(text.removeprefix("/"), checked=checked)
    if checked and any(key.isdecimal() for key in keys):
        raise ValueError(f"{text!r} names one entry of a list; give the whole list, as in [A; B]")
    from_top = text.startswith("/") or keys[0] in ("Header", "Attributes")
    return _with_blocks_parent(keys if from_top else ("Attributes", *keys))


def record_path(text: str) -> KeyPath:
    """Raises ValueError."""
    keys = _keys(text, checked=True)
    one_of(keys[0], SECTIONS, "section of a record")
    return _with_blocks_parent(keys)


def value_at(value: Json, path: KeyPath) -> Json:
    for key in path:
        if isinstance(value, list) and key.isdecimal() and int(key) < len(value):
            value = value[int(key)]
        else:
            value = value.get(key, ABSENT) if isinstance(value, dict) else ABSENT
    return value


class Change(NamedTuple):
    path: KeyPath
    value: Json
    as_product: Record | None = None
    """The value as a product tree, for the templates that take one at this path."""

    @classmethod
    def read(cls, path: KeyPath, text: str, *, checked: bool = True) -> "Change":
        """Raises ValueError."""
        value = read_value_of(path[-1], text) if checked else read_value(text)
        return cls(path, value, read_product(text) if path[-1] in PRODUCT_KEYS and value == text else None)

    def apply(self, request: Record) -> None:
        *parents, key = self.path
        holder = request
        for parent in parents:
            if not isinstance(holder.get(parent), dict):
                if self.value is ABSENT:
                    return
                holder[parent] = {}
            holder = holder[parent]
        if self.value is ABSENT:
            holder.pop(key, None)
        elif self.as_product and (">" in self.value or not isinstance(holder.get(key), str)):
            holder[key] = deepcopy(self.as_product)
        else:
            holder[key] = deepcopy(self.value)


def assignments(text: str) -> list[tuple[str, str]]:
    """The `PATH = value` lines of a cell. Raises ValueError."""
    pairs = []
    for line in filter(str.strip, text.splitlines()):
        name, equals, value = line.partition("=")
        if not equals:
            raise ValueError(f"the line {line.strip()!r} is not of the form PATH = value")
        pairs.append((name.strip(), value.strip()))
    return pairs


def read_changes(text: str, *, checked: bool = True) -> tuple[Change, ...]:
    """Raises ValueError."""
    return tuple(
        Change.read(request_path(name, checked=checked), value, checked=checked)
        for name, value in assignments(text)
    )
