"""What the names in a table's header mean.

Keys contain `_` themselves, so a name is never split: it is compared with the known paths, both without
separators and letter case.
"""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from dsb_conformance.inputs.shapes import POSITION, KeyPath, Kind, Shape, shapes
from dsb_reference.templates import ON_DEMAND

TEMPLATE = ("template",)
"""One column, such as Commodities.Swap.Swap, in place of the header's four."""

_SEPARATORS = re.compile(r"[\W_]+")
_NUMBER = re.compile(r"[0-9]+")
_WRAPPER = re.compile(r"(?:records?|request|totvrecord|dsbisin)*")
_IN_A_SECTION = re.compile(r"(?:header|isin|identifier)[._/]\S+$", re.IGNORECASE)
_OF_A_REPLY = re.compile(r"derived|isin|identifier|templateversion")
_INDEX = re.compile(r"(unnamed[0-9]+)?")
_SECTIONS = ("Header", "Attributes", "Derived")
_NICKNAMES = {"PriceMultiplier": "multiplier", "StrikePrice": "strike"}
_NEAR = 0.85


class Column(NamedTuple):
    number: int
    name: str
    path: KeyPath
    """With POSITION for each position; empty if the name is no known path."""
    positions: tuple[int, ...] = ()


class Columns:
    """Raises ValueError for a header that gives one path twice."""

    def __init__(self, header: list[str], kind: Kind, family: str = "") -> None:
        self._kind = kind
        bare = [_bare(name) for name in header]
        self.wrapper = next((_wrapper(name) for name in bare if name.endswith("headerassetclass")), "")
        """What stands before each path where whole replies or ToTV records were flattened."""
        full, short = _index(kind, family)
        keys = [
            _NUMBER.sub(POSITION, name.removeprefix(self.wrapper)) if name.startswith(self.wrapper) else ""
            for name in bare
        ]
        # Beside Attributes.ExpiryDate, a column ExpiryDate is the user's own.
        taken = {full[key] for key in keys if key in full}
        if ("Header", "UseCase") in {full.get(key) or short.get(key) for key in keys}:
            taken.add(TEMPLATE)
        self.known: list[Column] = []
        self.others: list[Column] = []
        for number, (name, key) in enumerate(zip(header, keys, strict=True)):
            if path := full.get(key) or (short[key] if key in short and short[key] not in taken else ()):
                positions = tuple(int(digits[:9]) for digits in _NUMBER.findall(name))
                self.known.append(Column(number, name.strip(), path, positions))
            elif not _INDEX.fullmatch(bare[number]):
                self.others.append(Column(number, name.strip(), ()))
        self.paths = {column.path for column in self.known}
        first: dict[tuple[KeyPath, tuple[int, ...]], Column] = {}
        for column in self.known:
            if (twin := first.setdefault((column.path, column.positions), column)) is not column:
                raise ValueError(f"the columns {twin.name!r} and {column.name!r} are the same; remove one")

    def meant(self, column: Column, shape: Shape) -> Column:
        """A name without its section is the derived value of a template that is not given that key."""
        derived = ("Derived", *column.path[1:])
        is_short = column.path[0] == "Attributes" and "attributes" not in _bare(column.name)
        is_derived = (
            is_short and column.path not in shape.types and derived in shape.types.keys() - self.paths
        )
        return column._replace(path=derived) if is_derived else column

    def fault(self, column: Column, shape: Shape) -> str:
        """Why a row of that shape may hold nothing in this other column; empty if it is the user's own."""
        name = _NUMBER.sub(POSITION, _bare(column.name))
        if not name.startswith(self.wrapper) and "attributes" not in name:
            return ""
        name = name.removeprefix(self.wrapper)
        if name.startswith("derivedunderlyingrecord") or (
            self._kind == "request" and _OF_A_REPLY.match(name)
        ):
            return ""
        spellings = {key: path for path in shape.types if path[1:] for key in _near_spellings(path)}
        spellings["templateversion"] = ("TemplateVersion",)
        close = [spellings[key] for key in get_close_matches(name, spellings, n=1, cutoff=_NEAR)]
        advice = "".join(f"; did you mean {'.'.join(path).replace(POSITION, '0')}?" for path in close)
        in_a_section = _IN_A_SECTION.match(column.name) and (self._kind == "request" or close)
        if name.startswith("attributes") or in_a_section:
            return f"is no path of this template{advice}"
        if close and close[0] not in self.paths and (self._kind == "record" or close[0][1:]):
            return f"is nearly a path of this template{advice} If it is your own, give it another name"
        return ""


def is_header(row: list[str]) -> bool:
    """Whether three cells name paths, of a request or of a record."""
    if len(row) < 3:
        return False
    names = {_NUMBER.sub(POSITION, name.removeprefix(_wrapper(name))) for name in map(_bare, row)}
    kinds: tuple[Kind, ...] = ("record", "request")
    # The other families are loaded only for a row that has a name of the first.
    for family in ("", *ON_DEMAND):
        counts = [sum(name in index for index in _index(kind, family) for name in names) for kind in kinds]
        if not 0 < max(counts) < 3:
            break
    return max(counts) >= 3


def _bare(name: str) -> str:
    return _SEPARATORS.sub("", name).casefold()


def _wrapper(bare: str) -> str:
    match = _WRAPPER.match(bare)
    return match[0] if match else ""


def _joined(keys: Iterable[str]) -> str:
    return "".join(keys).replace("_", "").casefold()


def _short_spellings(path: KeyPath) -> set[str]:
    """Without the section, or without the key above the asset classes."""
    if path[0] not in _SECTIONS:
        return set()
    direct = [key for key in path if key != "UnderlyingAssetClass"]
    return {_joined(keys) for keys in (path[1:], direct, direct[1:]) if keys} - {
        _joined(path),
        *map(_bare, _SECTIONS),
    }


def _near_spellings(path: KeyPath) -> set[str]:
    spellings = {_joined(path), *_short_spellings(path)}
    if path[0] == "Attributes" and not path[-1].isupper():
        spellings |= {_joined(path[-1:]), _NICKNAMES.get(path[-1], "")}
    return spellings - {"", POSITION}


@cache
def _index(kind: Kind, family: str) -> tuple[Mapping[str, KeyPath], Mapping[str, KeyPath]]:
    """The paths by their full spelling, and by each short one that only one of them has."""
    paths = {path for shape in shapes(kind, family).values() for path in shape.types}
    paths = {path for path in paths if path[1:] or path == ("TemplateVersion",)}
    short = [(key, path) for path in paths for key in _short_spellings(path) if path[-1] != "CFI"]
    counts = Counter(key for key, _ in short)
    unique = {key: path for key, path in short if counts[key] == 1}
    if family:
        # A key that some of these templates are given and others derive is mostly given.
        unique |= {_joined(path[1:]): path for path in paths if len(path) == 2 and path[0] == "Attributes"}
    return {_joined(path): path for path in sorted(paths)}, unique | {"template": TEMPLATE}
