"""Control faults in UPI records and in an ISIN's parent."""

from dataclasses import replace

from dsb_conformance.faults.changes import afterwards
from dsb_conformance.faults.fault import AS_TYPED, Change, Fault
from dsb_conformance.faults.keys import Rekeyed
from dsb_conformance.faults.multi_asset_blocks import SERIES, VERSION
from dsb_reference.engine import Instrument
from dsb_reference.template import Step, Template
from dsb_reference.terms import FIRST_LEG_UNDERLIERS, PRODUCT, PROP, RATE, Context, Record, Terms, read
from tests.faults.control.views import seeing


class BasisUpiKeyedAsTyped(Rekeyed):
    def key(self, instrument: Instrument, request: Record | None) -> str:
        if not request or not instrument.template.endswith("Basis_Swap.UPI"):
            return instrument.key
        sent, normal = read(request["Attributes"]), read(instrument.attributes)
        in_order = all(sent.get(key) == normal.get(key) for key in (*PRODUCT, RATE))
        return instrument.key + ("" if in_order else " with its legs exchanged")


def _first_underlier(terms: Terms, context: Context) -> Terms:
    first, *others = (key for key in FIRST_LEG_UNDERLIERS if key in terms)
    return {first: terms[first][:1], **dict.fromkeys(others)}


def _parent_of_first_underlier(template: Template) -> Template:
    return replace(template, to_parent=(Step("UPI-04", _first_underlier), *template.to_parent))


def _prop_without_owner(facts: Terms, sent: Terms) -> Terms:
    return facts | {PROP: [facts[PROP][0].split("-", 1)[-1]]} if PROP in facts else facts


FAULTS = (
    Fault(
        "basket-has-parent-of-first",
        "UPI-04",
        "A non-standard on several underliers has the parent of its first one",
        Change(template=_parent_of_first_underlier),
        on="Commodities.*.Non_Standard.ISIN",
    ),
    Fault(
        "basis-upi-keyed-as-typed",
        "COM-N-07",
        "A basis swap gets a second UPI when its legs are sent the other way round",
        Change(api=BasisUpiKeyedAsTyped),
        origin=AS_TYPED,
    ),
    Fault(
        "upi-drops-index-series",
        "OTH-U-01",
        "A multi-asset UPI record has no series or version for its credit index",
        afterwards(lambda terms: dict.fromkeys((SERIES, VERSION)), "Credit"),
        on="Other.*.UPI",
    ),
    Fault(
        "underlier-name-is-iso-name",
        "UPI-06",
        "A commodity UPI names a proprietary index by the text after the hyphen",
        seeing(_prop_without_owner, "UnderlierName"),
        on="Commodities.*.UPI",
        strict=True,
    ),
)
