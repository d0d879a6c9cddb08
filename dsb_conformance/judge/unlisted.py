"""Finds the codes of a record that our lists lack. They are not checked, and never a fault."""

from functools import cache

from dsb_conformance.model.wire import Record
from dsb_reference.codes import Codes
from dsb_reference.fields import Schema, holding, in_record
from dsb_reference.template import Template
from dsb_reference.terms import BLOCKS, PROP

_Listed = dict[str, "frozenset[str] | _Listed"]
"""Shaped like the attributes, with the codes that each key may hold."""


class Lists:
    def __init__(self, codes: Codes) -> None:
        self._codes = codes
        self._by_template: dict[str, _Listed] = {}
        self._codeset = cache(lambda name: frozenset(getattr(codes, name)))
        self._registered = cache(self._registered_for)

    def lacking(self, template: Template, attributes: Record) -> list[str]:
        """The keys that hold such a code, in attributes of the right shape."""
        if template.name not in self._by_template:
            schema = holding(in_record(template.fields))
            self._by_template[template.name] = self._listed(schema, template.header["AssetClass"])
        return _lacking(self._by_template[template.name], attributes)

    def _registered_for(self, asset_class: str) -> frozenset[str]:
        registers = self._codes.proprietary_indices
        return frozenset().union(*(registers.get(name, ()) for name in (asset_class, "Other")))

    def _listed(self, schema: Schema, asset_class: str) -> _Listed:
        listed: _Listed = {}
        for form in schema.get("oneOf", [schema]):
            for key, below in form["properties"].items():
                if key == BLOCKS:
                    listed[key] = {
                        name: self._listed(block, name) for name, block in below["properties"].items()
                    }
                elif below["type"] == "object":
                    listed[key] = self._listed(below, asset_class)
                elif key == PROP:
                    listed[key] = self._registered(asset_class)
                elif codeset := below.get("items", below).get("codeset"):
                    listed[key] = self._codeset(codeset)
        return listed


def _lacking(listed: _Listed, attributes: Record) -> list[str]:
    keys = []
    for key, codes in listed.items():
        if key in attributes:
            value = attributes[key]
            if isinstance(codes, dict):
                keys += _lacking(codes, value)
            elif not (codes.issuperset(value) if isinstance(value, list) else value in codes):
                keys.append(key)
    return keys
