"""The words in which faults change what a request may hold."""

import json
from collections.abc import Callable
from dataclasses import replace
from fnmatch import fnmatchcase

from dsb_conformance.faults.fault import Change
from dsb_reference.fields import Field, Schema, holding, in_record
from dsb_reference.template import Template
from dsb_reference.terms import Json


def _rewriting(rewrite: Callable[[Schema], Schema]) -> Change:
    """Rewrites the schema of a request's Attributes. Records keep their layout."""

    def changed(template: Template) -> Template:
        attributes = rewrite(holding(field for field in template.fields if field.key))
        fields = (
            Field(
                right.key,
                attributes["properties"][right.key],
                right.key in attributes.get("required", ()),
                tuple(attributes.get("dependencies", {}).get(right.key, ())),
                tuple(in_record([right])),
            )
            if right.key
            else right._replace(schema=rewrite(right.schema))
            for right in template.fields
        )
        return replace(template, fields=tuple(fields))

    return Change(template=changed)


def schema(place: str, **keywords: Json) -> Change:
    """Sets keywords wherever a path such as /Attributes/Underlying/ReferenceRate/items ends in that glob.

    None drops a keyword, and a function changes one that is there.
    """

    def rewrite(right: Schema, path: str = "/Attributes") -> Schema:
        node = dict(right)
        if "properties" in node:
            node["properties"] = {
                key: rewrite(one, f"{path}/{key}") for key, one in node["properties"].items()
            }
        if "items" in node:
            node["items"] = rewrite(node["items"], f"{path}/items")
        if "oneOf" in node:
            node["oneOf"] = [rewrite(one, path) for one in node["oneOf"]]
        if fnmatchcase(path, f"*/{place}"):
            for keyword, value in keywords.items():
                node[keyword] = (node.get(keyword) and value(node[keyword])) if callable(value) else value
        return {keyword: value for keyword, value in node.items() if value not in (None, [])}

    return _rewriting(rewrite)


def plus(*values: str) -> Callable[[list[str]], list[str]]:
    return lambda right: list(dict.fromkeys([*right, *values]))


def less(*values: str) -> Callable[[list[str]], list[str]]:
    return lambda right: [value for value in right if value not in values]


def not_required(key: str, place: str = "*") -> Change:
    return schema(place, required=less(key))


def misspelt(right: str, wrong: str) -> Change:
    """A product code, as a key or in an enumeration."""
    return _rewriting(lambda node: json.loads(json.dumps(node).replace(f'"{right}"', f'"{wrong}"')))


def reading(key: str, read: Callable[[str], Json]) -> Change:
    """Each text under that key, alone or in an array, is read so before the request is validated."""

    def changed(node: Json, under: str = "") -> Json:
        if isinstance(node, dict):
            return {name: changed(value, name) for name, value in node.items()}
        if isinstance(node, list):
            return [changed(value, under) for value in node]
        return read(node) if under == key and isinstance(node, str) else node

    return Change(request=lambda request, template: changed(request))


def _known_keys(request: Json, template: Template) -> Json:
    attributes, whole = request.get("Attributes"), holding(template.fields)
    known = {key for form in whole.get("oneOf", [whole]) for key in form["properties"]}
    if not isinstance(attributes, dict):
        return request
    return request | {"Attributes": {key: value for key, value in attributes.items() if key in known}}


IGNORING_UNKNOWN_KEYS = Change(request=_known_keys)
