"""Attributes without their nesting, so that one rule reads every template at both levels.

Within a block no two values share a key. The block "" is the top of `Attributes`: all of a commodity
instrument, and the common part of a multi-asset one.
"""

from collections.abc import Iterator

from dsb_conformance.consistency.comparison import entries, text
from dsb_conformance.consistency.template import Template
from dsb_conformance.model.wire import Json, Record

Blocks = dict[str, Record]

RATE = "ReferenceRate"
OTHER_RATE = "OtherReferenceRate"
OTHER_LEG_RATE = "OtherLegReferenceRate"
INDEX = "UnderlyingInstrumentIndex"
PROP = "UnderlyingInstrumentIndexProp"
ISIN = "UnderlyingInstrumentISIN"
LEI = "UnderlyingInstrumentLEI"
UPI = "UnderlyingInstrumentUPI"
CHARACTERISTIC = "UnderlierCharacteristic"
FIRST_LEG_UNDERLIERS = (RATE, INDEX, PROP, ISIN, LEI)
UNDERLIERS = (*FIRST_LEG_UNDERLIERS, OTHER_RATE, OTHER_LEG_RATE)
PRODUCT_LEVELS = ("BaseProduct", "SubProduct", "AdditionalSubProduct")
LEG_PREFIXES = ("", "Other", "OtherLeg")

_SOURCES = {
    "COMM": RATE,
    "FPML": RATE,
    "COIDX": INDEX,
    "EQIDX": INDEX,
    "CRIDX": INDEX,
    "PROP": PROP,
    "ISIN": ISIN,
    "LEI": LEI,
    "UPI": UPI,
    "CCY": "NotionalCurrency",
}
_TREES = ("BaseProduct", "OtherBaseProduct")
_BASKETS = {"Underlying": "", "OtherUnderlying": "Other", "OtherLegUnderlying": "OtherLeg"}
_DEEPEST = 4
_UNDERLYING = frozenset({RATE, OTHER_RATE, INDEX, PROP, ISIN, LEI, CHARACTERISTIC, f"Other{CHARACTERISTIC}"})
_FORWARD_RATE = (RATE, "ReferenceRateTermValue", "ReferenceRateTermUnit")
_STRIKE = ("StrikePriceType", "StrikePrice", "StrikePriceCurrency")


def prefix_of(block: str) -> str:
    return f"Attributes.UnderlyingAssetClass.{block}." if block else "Attributes."


def nesting_of(template: Template, block: str, key: str) -> str:
    """The objects that hold a key in a record, below its block: `Underlying.`, for example."""
    if template.is_multi_asset:
        if template.is_upi:
            return ""
        if block == "Rates":
            if template.instrument != "Forward":
                return ""
            if key in _FORWARD_RATE:
                return "Underlying.ReferenceRate."
        elif block == "Credit" and template.instrument == "Forward":
            return ""
        elif key in _STRIKE:
            return "StrikePriceType."
    elif template.family in ("plain", "basis", "swaption"):
        return ""
    if key in (RATE, OTHER_RATE) and takes_second_product(template):
        return "Underlying.ReferenceRate."
    return "Underlying." if key in _UNDERLYING else ""


def path_of(template: Template, block: str, key: str) -> str:
    return f"{prefix_of(block)}{nesting_of(template, block, key)}{key}"


def takes_second_product(template: Template) -> bool:
    """Whether a second commodity leg is optional here."""
    return template.use_case == "Non_Standard" and template.instrument in ("Swap", "Other")


def has_characteristic(template: Template, block: str) -> bool:
    """Whether a UPI record's attributes say Single or Basket."""
    return template.use_case == "Non_Standard" and block != "Foreign_Exchange"


def underliers_of(values: Record, keys: tuple[str, ...] = UNDERLIERS) -> list[str]:
    return [entry for key in keys if key in values for entry in entries(values[key])]


def read_record(attributes: Record) -> tuple[Blocks, dict[str, str]]:
    """A record's attributes, and from the path of each value to its key."""
    blocks: Blocks = {}
    paths: dict[str, str] = {}
    for block, nested in _split(attributes):
        values = blocks[block] = {}
        for path, key, value in _leaves(nested, prefix_of(block), _DEEPEST):
            values[key] = value
            paths[path] = key
    return blocks, paths


def read_request(template: Template, attributes: Record) -> Blocks:
    """A request's attributes under the keys that its record uses, with nothing normalized."""
    blocks: Blocks = {}
    for block, nested in _split(attributes):
        values = blocks[block] = {}
        for path, key, value in _leaves(nested, "", _DEEPEST):
            if key in _TREES:
                prefix = key.removesuffix("BaseProduct")
                values.update(
                    (prefix + level, code) for level, code in zip(PRODUCT_LEVELS, _codes(value), strict=False)
                )
            elif key == "Basket":
                values[_BASKETS.get(path.partition(".")[0], "") + CHARACTERISTIC] = "Basket"
            else:
                values[key] = value
        if template.is_upi:
            _name_underliers(values, has_characteristic(template, block))
    return blocks


def _split(attributes: Record) -> Iterator[tuple[str, Record]]:
    classes = attributes.get("UnderlyingAssetClass")
    if isinstance(classes, dict) and classes and all(isinstance(block, dict) for block in classes.values()):
        yield "", {key: value for key, value in attributes.items() if key != "UnderlyingAssetClass"}
        yield from ((name or '""', block) for name, block in classes.items())
    else:
        yield "", attributes


def _leaves(nested: Record, prefix: str, depth: int) -> Iterator[tuple[str, str, Json]]:
    for key, value in nested.items():
        if isinstance(value, dict) and value and depth and key not in _TREES:
            yield from _leaves(value, f"{prefix}{key}.", depth - 1)
        else:
            yield f"{prefix}{key}", key, value


def _codes(tree: Json) -> Iterator[Json]:
    while isinstance(tree, dict) and tree:
        code, tree = next(iter(tree.items()))
        if code != "AdditionalSubProduct":
            yield code
    if not isinstance(tree, dict):
        yield tree


def _name_underliers(values: Record, with_characteristic: bool) -> None:
    for leg in LEG_PREFIXES:
        key = _SOURCES.get(text(values.get(f"{leg}UnderlierIDSource")))
        if key and f"{leg}UnderlierID" in values:
            del values[f"{leg}UnderlierIDSource"]
            values[leg + key] = values.pop(f"{leg}UnderlierID")
            if with_characteristic:
                values[leg + CHARACTERISTIC] = "Single"
