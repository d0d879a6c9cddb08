"""Unseen faults in UPI records and an ISIN's parent."""

from collections.abc import Callable
from dataclasses import replace

from dsb_conformance.faults.changes import afterwards, giving, mapping, replacing
from dsb_conformance.faults.fault import ONE_CELL, ONE_TEMPLATE, Change, Fault
from dsb_reference.engine import Instrument
from dsb_reference.service.api import Api, identifier_of
from dsb_reference.template import Step
from dsb_reference.terms import (
    CURRENCY,
    INDEX,
    PRODUCT,
    Record,
    Terms,
)
from tests.faults.further.scopes import MULTI_ASSET_ISINS


def _before_parent(changes: Callable[[Terms], Terms]) -> Change:
    step = Step("", lambda own, context: changes(own))
    return Change(template=lambda template: replace(template, to_parent=(step, *template.to_parent)))


class ParentPerCurrency(Api):
    def parent(self, instrument: Instrument) -> str:
        parent = self.engine.parent(instrument, self.lookup)
        basket = "Multi_Exotic" in instrument.template
        key = parent.key + (instrument.attributes[CURRENCY] if basket else "")
        return identifier_of(self.create(parent, key))


def _parent_as_text(record: Record) -> None:
    if "Parents" in record["ISIN"]:
        record["ISIN"]["UPI"] = record["ISIN"].pop("Parents")["UPI"]


FAULTS = (
    Fault(
        "multi-exotic-parent-per-currency",
        "UPI-04",
        "A multi-exotic has another parent in each currency",
        Change(api=ParentPerCurrency),
    ),
    Fault(
        "repeated-index-has-single-parent",
        "UPI-02a",
        "A non-standard on one index given twice has the parent of that index alone",
        _before_parent(lambda terms: {INDEX: sorted(set(terms[INDEX]))} if INDEX in terms else {}),
        on="Commodities.*.Non_Standard.ISIN",
    ),
    Fault(
        "parent-stands-beside-the-isin",
        "UPI-02b",
        "A multi-asset record has its parent in ISIN.UPI",
        Change(record=_parent_as_text),
        on=MULTI_ASSET_ISINS,
    ),
    Fault(
        "swap-upi-has-option-election",
        "UPI-05a",
        "A swap's UPI spells OPTL as an option's does",
        mapping("CFIDeliveryType", {"Elect at Settlement": "Elect at Exercise"}),
        on="Commodities.Swap.*.UPI",
        origin=ONE_CELL,
    ),
    Fault(
        "basket-option-upi-is-lettered-b",
        "UPI-03",
        "The UPI of a multi-exotic option is a basket, like the forward's",
        giving("UnderlyingAssetType", "Basket"),
        on="Commodities.Option.Multi_Exotic_Option.UPI",
        origin=ONE_TEMPLATE,
    ),
    Fault(
        "upi-has-blank-product-levels",
        "COM-N-06a",
        "A commodity UPI has blanks for missing product levels, like an ISIN",
        afterwards(lambda terms: {key: "" for key in PRODUCT if key not in terms}),
        on="Commodities.*.UPI",
    ),
    Fault(
        "credit-parent-loses-seniority",
        "OTH-U-01",
        "A multi-asset UPI drops the debt seniority of its Credit block",
        afterwards(lambda terms: {"DebtSeniority": None}, "Credit"),
        on="Other.*.UPI",
    ),
    Fault(
        "basket-forward-upi-named-forward",
        "UPI-01",
        "The short name of a multi-exotic forward UPI spells out Forward",
        replacing("ShortName", "NA/Fwd", "NA/Forward"),
        on="Commodities.Forward.Multi_Exotic_Forward.UPI",
        origin=ONE_TEMPLATE,
    ),
)
