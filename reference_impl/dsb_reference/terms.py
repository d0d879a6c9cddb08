"""Terms: attributes in the one flat form that every rule works on.

The DSB spells an underlier in half a dozen ways, by template and level. In terms there are no wrappers: a
product is up to three codes, and underliers are always lists under their record's key. Only the blocks of a
multi-asset template stay apart, each as terms of its own under BLOCKS.

>>> read({"Underlying": {"UnderlierIDSource": "PROP", "UnderlierID": "1-A"}})[PROP]
['1-A']
"""

from collections.abc import Callable, Container, Iterator
from typing import Any

from msgspec import Struct

from dsb_reference.codes import Codes

Json = Any
Record = dict[str, Any]
Terms = dict[str, Any]
Lookup = Callable[[str], Record | None]

BLOCKS = "UnderlyingAssetClass"
RATE = "ReferenceRate"
OTHER_RATE = "OtherReferenceRate"
OTHER_LEG_RATE = "OtherLegReferenceRate"
INDEX = "UnderlyingInstrumentIndex"
PROP = "UnderlyingInstrumentIndexProp"
ISIN = "UnderlyingInstrumentISIN"
LEI = "UnderlyingInstrumentLEI"
UPI = "UnderlyingInstrumentUPI"
CURRENCY = "NotionalCurrency"
OTHER_CURRENCY = "OtherNotionalCurrency"
CHARACTERISTIC = "UnderlierCharacteristic"
CFI = "ClassificationType"

FIRST_LEG_UNDERLIERS = (RATE, INDEX, PROP, ISIN, LEI)
UNDERLIERS = frozenset({*FIRST_LEG_UNDERLIERS, OTHER_RATE, OTHER_LEG_RATE, UPI})
PRODUCT = ("BaseProduct", "SubProduct", "AdditionalSubProduct")
OTHER_PRODUCT = ("OtherBaseProduct", "OtherSubProduct", "OtherAdditionalSubProduct")
PRODUCT_LEVELS = {PRODUCT[0]: PRODUCT, OTHER_PRODUCT[0]: OTHER_PRODUCT}
INDEX_FIELDS = (
    "UnderlyingInstrumentIndexTermValue",
    "UnderlyingInstrumentIndexTermUnit",
    "UnderlyingCreditIndexSeries",
    "UnderlyingCreditIndexVersion",
)

# The prefixes of a leg's keys, by the wrapper that a UPI request puts around the leg.
LEGS = {"Underlying": "", "OtherUnderlying": "Other", "OtherLegUnderlying": "OtherLeg"}
# Where the UnderlierID of a UPI request goes, by its source.
SOURCES = {
    "COMM": RATE,
    "FPML": RATE,
    "COIDX": INDEX,
    "CRIDX": INDEX,
    "EQIDX": INDEX,
    "PROP": PROP,
    "ISIN": ISIN,
    "LEI": LEI,
    "UPI": UPI,
    "CCY": CURRENCY,
}
_SOURCE_KEYS = {f"{leg}UnderlierIDSource": leg for leg in LEGS.values()}
_SPELLED_ANEW = UNDERLIERS.union(_SOURCE_KEYS)


class Context(Struct, gc=False):
    """What a rule may consult beside its own block."""

    terms: Terms
    codes: Codes
    lookup: Lookup


def term_for(source: str, siblings: Container[str]) -> str:
    """Where an UnderlierID goes. The rate of a cap, which has an index's term beside it, is an index."""
    return INDEX if source == "FPML" and INDEX_FIELDS[0] in siblings else SOURCES[source]


def block_of(terms: Terms, asset_class: str) -> Terms:
    """That block of a multi-asset instrument, which may be empty. Any other instrument is one block."""
    block: Terms = terms[BLOCKS].get(asset_class, {}) if BLOCKS in terms else terms
    return block


def read(attributes: Record) -> Terms:
    """The terms of a request's attributes, or of a record's. They share nothing mutable with the input."""
    terms: Terms = {}
    _gather(attributes, terms, "")
    return terms


def _gather(node: Record, terms: Terms, leg: str) -> None:
    for key, value in node.items():
        if type(value) is str and key not in _SPELLED_ANEW:
            terms[key] = value
        elif isinstance(value, dict):
            _unwrap(key, value, terms, leg)
        elif key in UNDERLIERS:
            terms[key] = [value] if isinstance(value, str) else list(value)
        else:
            terms[key] = value
            if key in _SOURCE_KEYS and value in SOURCES:
                _place_underlier(node, terms, _SOURCE_KEYS[key], term_for(value, node))


def _unwrap(key: str, node: Record, terms: Terms, leg: str) -> None:
    if key in PRODUCT_LEVELS:
        _place_product(node, terms, PRODUCT_LEVELS[key])
    elif key == BLOCKS:
        terms[key] = {name: read(block) for name, block in node.items()}
    elif key == "Basket":
        terms[leg + CHARACTERISTIC] = "Basket"
    else:
        _gather(node, terms, LEGS.get(key, leg))


def _place_underlier(node: Record, terms: Terms, leg: str, key: str) -> None:
    underlier = node[leg + "UnderlierID"]
    terms[leg + key] = [underlier] if key in UNDERLIERS else underlier
    terms[leg + CHARACTERISTIC] = "Single"


def _place_product(tree: Record, terms: Terms, levels: tuple[str, str, str]) -> None:
    base, sub, additional = levels
    for base_code, subs in tree.items():
        terms[base] = base_code
        for sub_code, leaf in subs.items():
            terms[sub] = sub_code
            if leaf:
                terms[additional] = leaf["AdditionalSubProduct"]


def leaves(path: str, value: Json) -> Iterator[tuple[str, Json]]:
    """Each value that is no object, or an empty one, under its path with dots."""
    if isinstance(value, dict) and value:
        for key, below in value.items():
            yield from leaves(f"{path}.{key}", below)
    else:
        yield path, value


def entries(block: Terms, keys: tuple[str, ...] = FIRST_LEG_UNDERLIERS) -> list[str]:
    """The underliers under those keys, repeats included."""
    found: list[str] = []
    for key in keys:
        if key in block:
            found += block[key]
    return found


def all_entries(terms: Terms, keys: tuple[str, ...]) -> list[str]:
    """The same, over all blocks of a multi-asset instrument."""
    found: list[str] = []
    for block in terms[BLOCKS].values():
        for key in keys:
            if key in block:
                found += block[key]
    return found
