"""The workbook that `tables new` writes: drop-downs, one example of each kind of row, and a grid."""

from pathlib import Path

from dsb_conformance.files.grid import Sheet
from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import InputError
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.columns import RELATIONS
from dsb_conformance.tables.grid_style import styled_grid
from dsb_conformance.tables.text_form import about
from dsb_conformance.tables.workbook import StyledSheet, write_workbook

_RATES, _UNREGISTERED = "in:Underlying.ReferenceRate", "break:Underlying.UnderlyingInstrumentIndexProp"
_HEADER = (
    *("template", "title", "in:BaseProduct", "in:ExpiryDate", "in:ReturnorPayoutTrigger", _RATES),
    *("out:Derived.ClassificationType", "out:Derived.UnderlyingAssetType", _UNREGISTERED, "message"),
    *("second:Underlying.ReferenceRate", "relation", "note", "case", "rule"),
)
_EXAMPLES = (
    {
        "template": "Commodities.Swap.Swap",
        "title": "A swap on coal is an energy swap",
        "in:BaseProduct": "NRGY > COAL",
        "in:ExpiryDate": "2032-03-04",
        "in:ReturnorPayoutTrigger": "Total Return",
        "out:Derived.ClassificationType": "STJTXC",
        "out:Derived.UnderlyingAssetType": "Energy",
    },
    {
        "template": "Commodities.Forward.Non_Standard",
        "title": "A proprietary index must be registered",
        _UNREGISTERED: "[99999-NOSUCHINDEX]",
        "message": "must be an existing and valid Commodities or Multi-Asset Index",
    },
    {
        "template": "Commodities.Forward.Multi_Exotic_Forward",
        "title": "The order of a basket's rates does not matter",
        _RATES: "[BARLEY-ICE; GOLD-COMEX]",
        "second:Underlying.ReferenceRate": "[GOLD-COMEX; BARLEY-ICE]",
        "relation": "same record",
        "case": "my-basket-in-either-order",
        "rule": "COM-N-01",
    },
)
_FORWARD = "Commodities.Forward.Non_Standard"
_GRID = [
    [
        "A grid: each white cell is a case, made of its row and its column. Add rows, columns or lines.",
        *[""] * 5,
    ],
    ["", "title", "one rate", "one index", "two rates", "an unknown rate"],
    ["", "in:Underlying.ReferenceRate", "[GOLD-COMEX]", "N/A", "[BARLEY-ICE; GOLD-COMEX]", "[NO SUCH RATE]"],
    ["", "in:Underlying.UnderlyingInstrumentIndex", "", "[OTHER]", "", ""],
    ["template", "in:BaseProduct", "out:Derived.ClassificationType", "", "", ""],
    [_FORWARD, "AGRI > GROS > FWHT", "JTAXFC", "JTIXFC", "JTBXFC", "refused"],
    [_FORWARD, "MCEX", "JTMXFC", "JTMXFC", "JTBXFC", "refused"],
]
_NOTES = (
    (
        "Start",
        "Change the examples on my-cases and my-grid, or add your own. Add any in: or out: column.",
    ),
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
    grid = styled_grid(Sheet("my-grid", _GRID))
    assert grid
    write_workbook(path, [about("Your cases", [cases, grid], _NOTES), cases, grid], overwrite=False)
