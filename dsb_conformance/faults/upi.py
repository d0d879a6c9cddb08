"""Faults in UPI records and in an ISIN's parent."""

from dataclasses import replace
from functools import cached_property

from dsb_conformance.faults.changes import (
    deriving,
    giving,
    mapping,
    replacing,
    unchecked,
    unnormalized,
)
from dsb_conformance.faults.commodity_letters import by_base_product, forward_by_base_product, lone_index
from dsb_conformance.faults.fault import ONE_CELL, ONE_TEMPLATE, Change, Fault
from dsb_conformance.faults.keys import Rekeyed
from dsb_reference.engine import Instrument
from dsb_reference.service.api import Api, identifier_of
from dsb_reference.terms import BLOCKS, CURRENCY, Record, Terms


def _parent_for_each(key: str, prefix: str) -> Change:
    """ISINs of templates that begin so share a parent only if they agree in that attribute."""

    class FinerParents(Api):
        def parent(self, instrument: Instrument) -> str:
            parent = self.engine.parent(instrument, self.lookup)
            if not instrument.template.startswith(prefix):
                return super().parent(instrument)
            # The first to come gets the UPI that a request finds.
            own = f"{parent.key} {instrument.attributes[key]}"
            first = self.firsts.setdefault(parent.key, own)
            return identifier_of(self.create(parent, parent.key if first == own else own))

        @cached_property
        def firsts(self) -> dict[str, str]:
            return {}

    return Change(api=FinerParents)


class ParentsApart(Rekeyed):
    def key(self, instrument: Instrument, request: Record | None) -> str:
        return instrument.key + ("" if request else " as a parent")


class ParentsInAnyCurrency(Rekeyed):
    def key(self, instrument: Instrument, request: Record | None) -> str:
        ignored = {CURRENCY: ""} if instrument.level == "UPI" else {}
        return replace(instrument, attributes=instrument.attributes | ignored).key


def _parent_beside_isin(record: Record) -> None:
    if parents := record["ISIN"].pop("Parents", None):
        record["ISIN"]["ParentUPI"] = parents["UPI"]


def _baskets_are_single(record: Record) -> None:
    record["Attributes"][BLOCKS].get("Equity", {})["UnderlierCharacteristic"] = "Single"


def _pair_with_slash(right: Record, facts: Terms) -> Record:
    if pair := right.get("Foreign_Exchange"):
        pair["UnderlierName"] = pair["UnderlierName"].replace(" ", "/")
    return right


FAULTS = (
    Fault(
        "upi-forward-keeps-letter",
        "UPI-01",
        "A multi-exotic forward UPI takes its product's letter",
        forward_by_base_product(),
        on="*.Multi_Exotic_Forward.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "upi-delivery-as-code",
        "UPI-01",
        "A multi-exotic forward UPI has the CFIDeliveryType PHYS",
        mapping("CFIDeliveryType", {"Physical": "PHYS"}),
        on="*.Multi_Exotic_Forward.UPI",
        origin=ONE_CELL,
    ),
    Fault(
        "parent-is-not-the-upi",
        "UPI-02a",
        "A parent and the equivalent UPI request get different codes",
        Change(api=ParentsApart),
    ),
    Fault(
        "single-index-has-no-parent",
        "UPI-02a",
        "A single index ISIN names no parent",
        Change(record=lambda record: record["ISIN"].pop("Parents", None)),
        on="*.Single_Index.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "parent-under-another-key",
        "UPI-02b",
        "The parent stands in ISIN.ParentUPI",
        Change(record=_parent_beside_isin),
        on="*.ISIN",
    ),
    Fault(
        "parent-is-no-index",
        "UPI-03",
        "The UPI of a non-standard option on one index takes its product's letter",
        by_base_product(lone_index),
        on="Commodities.Option.Non_Standard.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "parent-for-each-expiry",
        "UPI-04",
        "Commodity ISINs that differ in expiry get different parents",
        _parent_for_each("ExpiryDate", "Commodities."),
    ),
    Fault(
        "parent-for-each-basket",
        "UPI-04",
        "Multi-exotic swaps on different baskets get different parents",
        _parent_for_each("Underlying", "Commodities.Swap.Multi_Exotic_Swap."),
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "parent-in-any-currency",
        "UPI-04",
        "Non-standards that differ in currency share a parent",
        Change(api=ParentsInAnyCurrency),
    ),
    Fault(
        "upi-swap-elects-at-exercise",
        "UPI-05a",
        "A swap UPI with the delivery OPTL says Elect at Exercise",
        mapping("CFIDeliveryType", {"Elect at Settlement": "Elect at Exercise"}),
        on="Commodities.Swap.*.UPI",
        origin=ONE_CELL,
    ),
    Fault(
        "upi-lacks-option-style",
        "UPI-05a",
        "A plain option UPI has no CFIOptionStyleandType",
        giving("CFIOptionStyleandType", None),
        on="Commodities.Option.Option.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "upi-legs-joined-by-slash",
        "UPI-06",
        "The two legs of a commodity UPI's underlier name are joined by a slash",
        replacing("UnderlierName", " vs ", "/"),
        on="Commodities.*.UPI",
        strict=True,
    ),
    Fault(
        "equity-basket-is-single",
        "OTH-U-01",
        "An equity basket has the characteristic Single in a UPI record",
        Change(record=_baskets_are_single),
        on="Other.*.UPI",
        origin=ONE_CELL,
    ),
    Fault(
        "upi-lacks-further-grouping",
        "OTH-U-01",
        "A multi-asset forward UPI has no FurtherGrouping",
        giving("FurtherGrouping", None),
        on="Other.Forward.*.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "upi-pair-with-slash",
        "OTH-U-02",
        "An option UPI names its currency pair EUR/USD",
        deriving(BLOCKS, _pair_with_slash),
        on="Other.Option.*.UPI",
        origin=ONE_CELL,
    ),
    Fault(
        "upi-rates-legs-unordered",
        "OTH-U-02",
        "An option UPI's Rates legs in two currencies stay as given",
        unnormalized("OTH-N-06a"),
        on="Other.Option.*.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "upi-swap-in-the-singular",
        "OTH-U-03",
        "A multi-asset swap UPI's short name says Swap",
        replacing("ShortName", "Swaps", "Swap"),
        on="Other.Swap.*.UPI",
        strict=True,
    ),
    Fault(
        "parent-for-each-multiplier",
        "OTH-U-04",
        "Multi-asset ISINs that differ in multiplier get different parents",
        _parent_for_each("PriceMultiplier", "Other."),
        strict=True,
    ),
    Fault(
        "upi-pair-in-one-currency",
        "OTH-U-05",
        "A multi-asset UPI may have one currency against itself",
        unchecked("OTH-V-FX-01a"),
        on="Other.*.UPI",
        strict=True,
    ),
)
