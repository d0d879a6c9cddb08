"""A record's attributes, of whatever shape, read as terms, and the place of each term in a record."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from dsb_conformance.model.wire import Json, Record
from dsb_reference.fields import Schema, holding, in_record
from dsb_reference.template import Template
from dsb_reference.terms import BLOCKS, UNDERLIERS, Terms

_DEEPEST = 6


class Place(NamedTuple):
    path: str
    holds_one: bool
    """Terms have a list for every underlier, and this place has the one entry."""


@dataclass
class Given:
    """By block. The block "" is the top of the attributes."""

    blocks: dict[str, Terms] = field(default_factory=dict)
    misplaced: list[tuple[Place, Json]] = field(default_factory=list)
    strays: list[tuple[str, Json]] = field(default_factory=list)
    """The paths and values of keys that the template does not have."""


def blocks_of(terms: Terms) -> dict[str, Terms]:
    return {"": terms, **terms.get(BLOCKS, {})}


def joined(blocks: dict[str, Terms]) -> Terms:
    """The reverse of `blocks_of`."""
    inner = {name: block for name, block in blocks.items() if name}
    return blocks[""] | {BLOCKS: inner} if inner or BLOCKS in blocks[""] else blocks[""]


class Places:
    def __init__(self, template: Template) -> None:
        self._key_rules = template.key_rules
        self.by_block: dict[str, dict[str, Place]] = {}
        self._enter(holding(in_record(template.fields)), "", "Attributes")

    def _enter(self, schema: Schema, block: str, path: str) -> None:
        places = self.by_block.setdefault(block, {})
        for form in schema.get("oneOf", [schema]):
            for key, below in form["properties"].items():
                if key == BLOCKS:
                    for name, inner in below["properties"].items():
                        self._enter(inner, name, f"{path}.{key}.{name}")
                elif below["type"] == "object":
                    self._enter(below, block, f"{path}.{key}")
                else:
                    places[key] = Place(f"{path}.{key}", key in UNDERLIERS and below["type"] == "string")

    def rules_of(self, terms: Terms) -> Iterator[str]:
        """The rules that say where these terms stand."""
        for name, block in blocks_of(terms).items():
            yield from (
                self._key_rules[key]
                for key in self._key_rules.keys() & block.keys()
                if key in self.by_block[name]
            )

    def shown(self, block: str, key: str, term: Json) -> Json:
        """A term as the record spells it."""
        return term[0] if term is not None and self.by_block[block][key].holds_one else term

    def read(self, attributes: Record) -> Given:
        given, top = Given(), dict(attributes)
        inner = top.pop(BLOCKS) if len(self.by_block) > 1 and isinstance(top.get(BLOCKS), dict) else {}
        self._read_block(given, "", top, "Attributes")
        for name, block in inner.items():
            path = f"Attributes.{BLOCKS}.{name}"
            if name and name in self.by_block and isinstance(block, dict):
                self._read_block(given, name, block, path)
            else:
                given.strays.append((path, block))
        return given

    def _read_block(self, given: Given, block: str, node: Record, start: str) -> None:
        places, terms = self.by_block[block], given.blocks.setdefault(block, {})
        for path, key, value in _leaves(node, start, _DEEPEST):
            place = places.get(key)
            if place is None or (place.path != path and key in terms):
                given.strays.append((path, value))
                continue
            if place.path != path:
                given.misplaced.append((place, value))
            if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
                value = int(value)
            terms[key] = [value] if place.holds_one and value is not None else value


def _leaves(node: Record, path: str, depth: int) -> Iterator[tuple[str, str, Json]]:
    for key, value in node.items():
        if isinstance(value, dict) and value and depth:
            yield from _leaves(value, f"{path}.{key}", depth - 1)
        else:
            yield f"{path}.{key}", key, value
