"""Draws a value from a template's request schema. Whether it meets the template's checks is left open."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from dsb_conformance.model.wire import Json, Record
from dsb_conformance.properties.choices import Choices
from dsb_reference.codes import Codes


class Pools(NamedTuple):
    """What is drawn where a schema lists no values. The first of each is the simplest."""

    expiries: Sequence[str]
    other_dates: Sequence[str]
    integers: Sequence[int]
    numbers: Sequence[float]
    isins: Sequence[str]
    leis: Sequence[str]
    lengths: Sequence[int]


_DAYS = ("01-01", "01-08", "02-28", "03-31", "06-15", "08-30", "12-31")
PLAIN = Pools(
    expiries=[f"{year}-{day}" for year in range(2040, 2068) for day in _DAYS],
    other_dates=[f"{year}-{day}" for year in (2039, 2038, 2030, 2021, 1975) for day in _DAYS],
    integers=(1, 3, 0, 7, 12, 14, 21, 24, 30, 36, 52, 84, 360, 365, 994, 999, -1, -7, -12),
    # A double holds each of these exactly enough.
    numbers=(1, 10, 0.5, 1000, 2.25, 12345.6789, 0, -2.25),
    isins=("DE0001848083", "GB0008706128", "US87331AAB08", "US92857WBQ24"),
    leis=("5493005BBCF84ICNQ550", "549300BZXZ66F6DTIF20", "OTHER"),
    lengths=(1, 1, 2, 2, 3),
)


@dataclass
class Drawing:
    """For one template. `fixed` holds the values that are not drawn, by JSON pointer."""

    codes: Codes
    pools: Pools
    fixed: Mapping[str, str]
    _known: dict[tuple[int, str, str], Sequence[Json]] = field(default_factory=dict)

    def draw(self, schema: Record, at: str, choices: Choices, source: str = "") -> Json:
        """`at` is the value's JSON pointer; `source` is the kind of identifier that a key beside it names."""
        if "oneOf" in schema:
            forms = {form["title"]: form for form in schema["oneOf"]}
            return self.draw(forms[choices.one(f"{at}/form", list(forms))], at, choices)
        if schema["type"] == "object":
            drawn: Record = {}
            for key in _keys(schema, at, choices):
                kind = drawn.get(f"{key}Source", "")
                drawn[key] = self.draw(schema["properties"][key], f"{at}/{key}", choices, kind)
            return drawn
        if schema["type"] == "array":
            length = choices.one(f"{at}/length", self.pools.lengths)
            return [self.draw(schema["items"], f"{at}/{place}", choices) for place in range(length)]
        if (place := (id(schema), at, source)) not in self._known:
            self._known[place] = self._values(schema, at, source)
        return choices.one(at, self._known[place])

    def _values(self, schema: Record, at: str, source: str) -> Sequence[Json]:
        pools = self.pools
        if at in self.fixed:
            return [self.fixed[at]]
        if "enum" in schema or "codeset" in schema:
            listed: Sequence[Json] = schema.get("enum") or getattr(self.codes, schema["codeset"])
            return listed
        if schema["type"] == "boolean":
            return False, True
        if schema["type"] != "string":
            numbers = pools.integers if schema["type"] == "integer" else pools.numbers
            numbers = [one for one in numbers if one not in schema.get("not", {}).get("enum", ())]
            return [one for one in numbers if schema.get("minimum", one) <= one <= schema.get("maximum", one)]
        if schema.get("format") == "date":
            return pools.expiries if at.endswith("ExpiryDate") else pools.other_dates
        if "pattern" in schema:
            kinds = pools.isins, pools.leis
            return next((kind for kind in kinds if re.search(schema["pattern"], kind[0])), ["OTHER"])
        if source == "ISIN":
            return pools.isins
        return self._proprietary_indices

    @cached_property
    def _proprietary_indices(self) -> list[str]:
        """A field takes one asset class's, so a short register is repeated to match the longest."""
        registers = sorted(filter(None, map(sorted, self.codes.proprietary_indices.values())))
        longest = max(map(len, registers))
        return [index for register in registers for index in register * (longest // len(register))]


def _keys(schema: Record, at: str, choices: Choices) -> list[str]:
    known, required = list(schema["properties"]), schema.get("required", [])
    keys = required + choices.some(at, [key for key in known if key not in required])
    if known and not keys:
        keys = [choices.one(f"{at}/only", known)]
    for key in keys:
        keys += [needed for needed in schema.get("dependencies", {}).get(key, ()) if needed not in keys]
    return [key for key in known if key in keys]
