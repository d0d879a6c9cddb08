"""Unseen faults in UPI records and in an ISIN's parent."""

from dsb_conformance.faults.changes import mapping, parenting, replacing
from dsb_conformance.faults.fault import ONE_CELL, ONE_TEMPLATE, Change, Fault
from dsb_conformance.faults.keys import Rekeyed
from dsb_reference.engine import Instrument
from dsb_reference.service.api import identifier_of
from dsb_reference.terms import CURRENCY, Record
from tests.faults.further.scopes import COMMODITY_ISINS, MULTI_ASSET_ISINS


class ParentPerCurrency(Rekeyed):
    def parent(self, instrument: Instrument) -> str:
        parent = self.engine.parent(instrument, self.lookup)
        is_exotic = "Multi_Exotic" in instrument.template
        return identifier_of(
            self.create(parent, parent.key + (instrument.attributes[CURRENCY] if is_exotic else ""))
        )


def _no_parent(record: Record) -> None:
    record["ISIN"].pop("Parents", None)


def _expired_has_no_parent(record: Record) -> None:
    if record["ISIN"]["Status"] == "Expired":
        _no_parent(record)


FAULTS = (
    Fault(
        "exotic-parent-per-currency",
        "UPI-04",
        "Multi-exotics that differ only in currency have different parents",
        Change(api=ParentPerCurrency),
    ),
    Fault(
        "expired-isin-is-orphan",
        "UPI-02a",
        "An ISIN that is created expired has no parent",
        Change(record=_expired_has_no_parent),
        on="[CO]*.ISIN",
    ),
    Fault(
        "other-other-is-orphan",
        "UPI-02a",
        "An ISIN of Other.Other has no parent",
        Change(record=_no_parent),
        on="Other.Other.*.ISIN",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "elective-isin-has-cash-parent",
        "UPI-03",
        "A commodity ISIN with the delivery type OPTL has a parent in cash",
        parenting(lambda terms: {"DeliveryType": "CASH"} if terms["DeliveryType"] == "OPTL" else {}),
        on=COMMODITY_ISINS,
        origin=ONE_CELL,
    ),
    Fault(
        "parent-option-always-vanilla",
        "OTH-U-01",
        "The parent of a multi-asset option is always vanilla",
        parenting(
            lambda terms: (
                {"ValuationMethodorTrigger": "Vanilla"} if "ValuationMethodorTrigger" in terms else {}
            )
        ),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "swap-upi-elects-at-exercise",
        "UPI-05a",
        "A commodity swap's UPI spells OPTL as Elect at Exercise",
        mapping("CFIDeliveryType", {"Elect at Settlement": "Elect at Exercise"}),
        on="Commodities.Swap.*.UPI",
        origin=ONE_CELL,
    ),
    Fault(
        "exotic-forward-upi-spelt-out",
        "UPI-01",
        "The short name of a multi-exotic forward UPI begins NA/Forward",
        replacing("ShortName", "NA/Fwd", "NA/Forward"),
        on="Commodities.Forward.Multi_Exotic_Forward.UPI",
        origin=ONE_TEMPLATE,
    ),
)
