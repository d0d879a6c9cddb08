"""Control faults in the rules that set one edition apart from the others."""

from dsb_conformance.faults.changes import believing, refusing
from dsb_conformance.faults.editions import before, stale
from dsb_conformance.faults.fault import ONE_TEMPLATE, Change
from dsb_conformance.faults.schemas import less, schema
from dsb_reference.terms import RATE, Record


def _asset_type_in_derived(record: Record) -> None:
    record["Derived"]["UnderlyingAssetType"] = record["Attributes"].pop("UnderlyingAssetType")


FAULTS = (
    before(
        "one-rate-refused-beside-index",
        "ED-02",
        "A multi-exotic refuses one rate even with an index beside it",
        refusing(lambda terms: len(terms.get(RATE, ())) == 1, "give two or more reference rates"),
        on="*.Multi_Exotic_*.ISIN",
    ),
    before(
        "swaption-asset-type-in-derived",
        "ED-05",
        "A swaption's record has the given asset type in Derived, not in Attributes",
        Change(record=_asset_type_in_derived),
        on="*.Swaption.ISIN",
    ),
    stale(
        "upi-basket-lacks-spreadbets",
        "ED-06",
        "A multi-exotic forward UPI keeps the triggers of UPI-0495, without Spreadbets",
        schema("ReturnorPayoutTrigger", enum=less("Spreadbets")),
        on="*.Multi_Exotic_Forward.UPI",
        origin=ONE_TEMPLATE,
    ),
    stale(
        "record-versions-not-raised",
        "REC-03",
        "Multi-asset records keep the TemplateVersion of 2025",
        believing(versions={}),
        on="Other.*",
        strict=True,
    ),
)
