"""Terms laid out as the attributes of a record or a request: the reverse of `terms.read`.

A schema says where each term goes, so a term that the schema lacks is left out.
"""

from collections.abc import Callable
from functools import partial

from dsb_reference.fields import Schema
from dsb_reference.terms import (
    BLOCKS,
    CHARACTERISTIC,
    LEGS,
    PRODUCT_LEVELS,
    UNDERLIERS,
    Json,
    Record,
    Terms,
    term_for,
)

Writer = Callable[[Terms], Json]


def layout(schema: Schema, leg: str = "") -> Callable[[Terms], Record]:
    """The function that writes terms as an object of this schema."""
    if "oneOf" in schema:
        choices = _choices(schema, leg)
        return lambda terms: _first_whole(choices, terms) or choices[0][0](terms)
    properties = schema.get("properties", {})
    plan = [(key, _writer(key, properties, leg)) for key in properties]

    def write(terms: Terms) -> Record:
        written = {}
        for key, writer in plan:
            if writer is None:
                if key in terms:
                    written[key] = terms[key]
            elif (value := writer(terms)) is not None:
                written[key] = value
        return written

    return write


def _writer(key: str, siblings: Schema, leg: str) -> Writer | None:
    """How to write one field, giving None where it is absent. No writer: the term stands as it is."""
    schema = siblings[key]
    if key == BLOCKS:
        return partial(_blocks, {name: layout(block) for name, block in schema["properties"].items()})
    if key == "Basket":
        return lambda terms: {} if terms.get(leg + CHARACTERISTIC) == "Basket" else None
    if key.endswith(("UnderlierID", "UnderlierIDSource")):
        prefix = key.partition("UnderlierID")[0]
        source = siblings[prefix + "UnderlierIDSource"]["enum"][0]
        term = prefix + term_for(source, siblings)
        if key.endswith("Source"):
            return lambda terms: source if term in terms else None
        return partial(_only, term) if term in UNDERLIERS else lambda terms: terms.get(term)
    if schema["type"] != "object":
        return partial(_only, key) if key in UNDERLIERS and schema["type"] == "string" else None
    if key in PRODUCT_LEVELS:
        return partial(_product, PRODUCT_LEVELS[key])
    return partial(_first_whole, _choices(schema, LEGS.get(key, leg)))


def _choices(schema: Schema, leg: str) -> list[tuple[Callable[[Terms], Record], set[str]]]:
    return [(layout(one, leg), set(one.get("required", ()))) for one in schema.get("oneOf", [schema])]


def _only(key: str, terms: Terms) -> Json:
    return terms[key][0] if key in terms else None


def _blocks(layouts: dict[str, Callable[[Terms], Record]], terms: Terms) -> Record:
    blocks = terms[BLOCKS]
    return {name: write(blocks[name]) for name, write in layouts.items() if name in blocks}


def _product(levels: tuple[str, ...], terms: Terms) -> Record | None:
    base, sub, additional = map(terms.get, levels)
    leaf = {"AdditionalSubProduct": additional} if additional else {}
    return {base: {sub: leaf} if sub else leaf} if base else None


def _first_whole(choices: list[tuple[Callable[[Terms], Record], set[str]]], terms: Terms) -> Record | None:
    for write, required in choices:
        written = write(terms)
        if written and written.keys() >= required:
            return written
    return None
