"""The workbook that `tables new` writes: drop-downs, and one example of each kind of row."""

from pathlib import Path

from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import InputError
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.columns import RELATIONS
from dsb_conformance.tables.text_form import about
from dsb_conformance.tables.workbook import StyledSheet, write_workbook

_HEADER = (
    *("template", "title", "in:BaseProduct", "in:ExpiryDate", "given", "out:Derived.ClassificationType"),
    *("expect", "break", "message", "second", "relation", "note", "case", "rule"),
)
_EXAMPLES = (
    {
        "template": "Commodities.Swap.Swap",
        "title": "A swap on coal is an energy swap",
        "in:BaseProduct": "NRGY > COAL",
        "in:ExpiryDate": "2032-03-04",
        "given": "ReturnorPayoutTrigger = Total Return\nDeliveryType = CASH",
        "out:Derived.ClassificationType": "STJTXC",
        "expect": "Derived.UnderlyingAssetType = Energy",
    },
    {
        "template": "Commodities.Forward.Non_Standard",
        "title": "A proprietary index must be registered",
        "break": "Underlying.UnderlyingInstrumentIndexProp = [99999-NOSUCHINDEX]",
        "message": "must be an existing and valid Commodities or Multi-Asset Index",
    },
    {
        "template": "Commodities.Forward.Multi_Exotic_Forward",
        "title": "The order of a basket's rates does not matter",
        "given": "Underlying.ReferenceRate = [BARLEY-ICE; GOLD-COMEX]",
        "second": "Underlying.ReferenceRate = [GOLD-COMEX; BARLEY-ICE]",
        "relation": "same record",
        "case": "my-basket-in-either-order",
        "rule": "COM-N-01",
    },
)
_NOTES = (
    ("Start", "Change the example rows on the sheet my-cases, or add your own. Add any in: or out: column."),
    (
        "Needed",
        "Only the template. Without a case, the row's number names it; without a rule, one is chosen.",
    ),
    ("Check", "dsb-conformance tables check FILE"),
    ("Run", "dsb-conformance run --tables FILE --only NAME, where NAME is the file's name without .xlsx"),
)


def write_starter(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise InputError(str(path), "the starter is a workbook, so its name must end in .xlsx")
    cases = StyledSheet(
        "my-cases",
        "Your own cases: one row each. Only the template is needed.",
        _HEADER,
        [[example.get(column, "") for column in _HEADER] for example in _EXAMPLES],
        choices={
            "template": sorted(fixtures.templates()),
            "rule": list(catalogue.rules()),
            "relation": RELATIONS,
        },
    )
    write_workbook(path, [about("Your cases", [cases], _NOTES), cases], overwrite=False)
