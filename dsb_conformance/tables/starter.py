"""The workbook that `tables new` writes: drop-downs, and one example of each kind of row."""

from pathlib import Path

from dsb_conformance import catalogue, fixtures
from dsb_conformance.errors import InputError
from dsb_conformance.tables.columns import RELATIONS
from dsb_conformance.tables.text_form import about
from dsb_conformance.tables.workbook import StyledSheet, write_workbook

_HEADER = (
    *("case", "title", "template", "in:BaseProduct", "given", "out:Derived.ClassificationType", "expect"),
    *("break", "message", "second", "relation", "editions", "rule", "source", "note"),
)
_EXAMPLES = (
    {
        "case": "my-coal-swap",
        "title": "A swap on coal is an energy swap",
        "template": "Commodities.Swap.Swap",
        "in:BaseProduct": "NRGY > COAL",
        "given": "ReturnorPayoutTrigger = Total Return\nDeliveryType = CASH",
        "out:Derived.ClassificationType": "STJTXC",
        "expect": "Derived.UnderlyingAssetType = Energy",
        "rule": "COM-D-01",
        "source": "Annex 5 §2",
    },
    {
        "case": "my-unregistered-index",
        "title": "A proprietary index must be registered",
        "template": "Commodities.Forward.Non_Standard",
        "break": "Underlying.UnderlyingInstrumentIndexProp = [99999-NOSUCHINDEX]",
        "message": "must be an existing and valid Commodities or Multi-Asset Index",
        "rule": "COM-V-06",
        "source": "DSB-1609, Validation a(ii)",
    },
    {
        "case": "my-basket-in-either-order",
        "title": "The order of a basket's rates does not matter",
        "template": "Commodities.Forward.Multi_Exotic_Forward",
        "given": "Underlying.ReferenceRate = [BARLEY-ICE; GOLD-COMEX]",
        "second": "Underlying.ReferenceRate = [GOLD-COMEX; BARLEY-ICE]",
        "relation": "same record",
        "rule": "COM-N-01",
        "source": "DSB-2678, Appendix 1",
    },
)
_NOTES = (
    ("Start", "Change the example rows on the sheet my-cases, or add your own. Add any in: or out: column."),
    ("Check", "dsb-conformance tables check FILE"),
    ("Run", "dsb-conformance run --tables FILE"),
)


def write_starter(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise InputError(str(path), "the starter is a workbook, so its name must end in .xlsx")
    cases = StyledSheet(
        "my-cases",
        "Your own cases: one row each",
        _HEADER,
        [[example.get(column, "") for column in _HEADER] for example in _EXAMPLES],
        choices={
            "template": sorted(fixtures.templates()),
            "rule": list(catalogue.rules()),
            "relation": RELATIONS,
        },
    )
    write_workbook(path, [about("Your cases", [cases], _NOTES), cases], overwrite=False)
