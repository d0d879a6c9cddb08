"""Faults in what makes two requests one instrument."""

import json
from collections.abc import Callable
from dataclasses import replace
from uuid import uuid4

from dsb_conformance.faults.fault import AS_TYPED, ONE_CELL, Change, Fault
from dsb_conformance.faults.keys import Rekeyed
from dsb_reference.engine import Instrument
from dsb_reference.service.api import Api
from dsb_reference.terms import Json, Record


def _keyed_also_by(extra: Callable[[Record], object], prefix: str = "") -> Change:
    """The key of an ISIN whose template begins so takes in more of the request."""

    class Finer(Rekeyed):
        def key(self, instrument: Instrument, request: Record | None) -> str:
            finer = request and instrument.level == "ISIN" and instrument.template.startswith(prefix)
            return instrument.key + (str(extra(request["Attributes"])) if request and finer else "")

    return Change(api=Finer)


def _keyed_by(seen: Callable[[str, Json], Json]) -> Change:
    """The key has `seen(key, value)` for each value of the attributes."""

    def blurred(node: Record) -> Record:
        return {key: blurred(one) if isinstance(one, dict) else seen(key, one) for key, one in node.items()}

    class Coarser(Rekeyed):
        def key(self, instrument: Instrument, request: Record | None) -> str:
            return replace(instrument, attributes=blurred(instrument.attributes)).key

    return Change(api=Coarser)


def _ignoring(ignored: str) -> Change:
    return _keyed_by(lambda key, value: None if key == ignored else value)


def _as_typed(attributes: Record) -> str:
    return json.dumps(attributes, sort_keys=True, default=str)


class NeverFinds(Api):
    def create(self, instrument: Instrument, key: str) -> Record:
        fresh = instrument.level == "ISIN" and self.store.find(key)
        return super().create(instrument, key + uuid4().hex if fresh else key)

    def existing(self, key: str) -> Record | None:
        return None


FAULTS = (
    Fault(
        "keyed-as-typed",
        "COM-N-07",
        "An ISIN is keyed on the request before normalization",
        _keyed_also_by(_as_typed),
        origin=AS_TYPED,
    ),
    Fault(
        "basis-swap-keyed-as-typed",
        "COM-N-07",
        "A basis swap is keyed on the request before normalization",
        _keyed_also_by(_as_typed, "Commodities.Swap.Basis_Swap"),
        origin=AS_TYPED,
    ),
    Fault(
        "multi-asset-keyed-as-typed",
        "COM-N-07",
        "A multi-asset ISIN is keyed before normalization",
        _keyed_also_by(_as_typed, "Other."),
        origin=AS_TYPED,
    ),
    Fault(
        "keyed-on-key-order",
        "COM-N-07",
        "The same attributes in another order get another ISIN",
        _keyed_also_by(lambda attributes: [key for key in attributes if key != "PriceMultiplier"]),
        origin=AS_TYPED,
    ),
    Fault(
        "keyed-on-number-spelling",
        "COM-N-07",
        "The multipliers 1 and 1.0 get different ISINs",
        _keyed_also_by(lambda attributes: attributes.get("PriceMultiplier", 1)),
        origin=AS_TYPED,
    ),
    Fault("new-isin-every-time", "COM-N-07", "A repeated request gets another ISIN", Change(api=NeverFinds)),
    Fault(
        "key-ignores-multiplier",
        "COM-N-07",
        "Instruments that differ in multiplier share an ISIN",
        _ignoring("PriceMultiplier"),
    ),
    Fault(
        "key-ignores-final-price-type",
        "COM-N-07",
        "Instruments that differ in final price type share an ISIN",
        _ignoring("FinalPriceType"),
        origin=ONE_CELL,
    ),
    Fault(
        "key-ignores-strike",
        "COM-N-07",
        "Options that differ in strike price share an ISIN",
        _ignoring("StrikePrice"),
        origin=ONE_CELL,
    ),
    Fault(
        "key-ignores-repeats",
        "COM-N-07",
        "Baskets that differ in a repeated underlier share an ISIN",
        _keyed_by(lambda key, value: list(dict.fromkeys(value)) if isinstance(value, list) else value),
    ),
)
