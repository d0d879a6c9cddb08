"""The 36 templates, and which rule of the catalogue speaks for each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from dsb_conformance.model.wire import Json, Record

Family = Literal["plain", "basis", "swaption", "multi-exotic", "non-standard", "single-index", "multi-asset"]

ISIN_LEVEL = "InstRefDataReporting"
BEFORE_DSB_2678 = "2025-04"
LATEST = "2026-07"

_FAMILIES: dict[str, Family] = {
    "Commodities.Swap.Swap": "plain",
    "Commodities.Option.Option": "plain",
    "Commodities.Forward.Forward": "plain",
    "Commodities.Swap.Basis_Swap": "basis",
    "Commodities.Option.Swaption": "swaption",
    "Commodities.Swap.Multi_Exotic_Swap": "multi-exotic",
    "Commodities.Option.Multi_Exotic_Option": "multi-exotic",
    "Commodities.Forward.Multi_Exotic_Forward": "multi-exotic",
    "Commodities.Swap.Non_Standard": "non-standard",
    "Commodities.Option.Non_Standard": "non-standard",
    "Commodities.Forward.Non_Standard": "non-standard",
    "Commodities.Swap.Single_Index": "single-index",
    "Commodities.Option.Single_Index": "single-index",
    "Commodities.Forward.Single_Index": "single-index",
    "Other.Swap.Non_Standard": "multi-asset",
    "Other.Option.Non_Standard": "multi-asset",
    "Other.Forward.Non_Standard": "multi-asset",
    "Other.Other.Non_Standard": "multi-asset",
}

# Rules that come from DSB-1441 alone. That they bind the forward template is only inferred.
_FROM_DSB_1441 = "OTH-N-02a OTH-N-03a OTH-N-03b OTH-N-08 OTH-D-03a OTH-D-06 OTH-D-09 OTH-D-11"
# At UPI level the documents' rules hold only through "the shape of the schema and the CFI of its ISINs".
_COMMODITY_UPI = "REC-01 COM-D-01 COM-D-02 COM-D-03 COM-D-04 COM-D-05 COM-D-07 COM-D-08a COM-D-09a"
_MULTI_ASSET_UPI = "REC-01 OTH-N-01a OTH-D-01a"
_SEEN_IN_OPTION_UPIS = "OTH-U-02 OTH-D-02 OTH-N-06a OTH-N-06b OTH-N-07a OTH-N-08"
_UNSEEN_IN_UPIS = "OTH-N-02a OTH-N-03a OTH-N-03b OTH-N-07b OTH-N-10"


@dataclass(frozen=True, eq=False)
class Template:
    asset_class: str
    instrument: str
    use_case: str
    family: Family
    is_upi: bool
    _stand_ins: Mapping[str, str] = field(repr=False)

    @property
    def product(self) -> str:
        """The name without the level."""
        return f"{self.asset_class}.{self.instrument}.{self.use_case}"

    @property
    def name(self) -> str:
        return f"{self.product}.UPI" if self.is_upi else self.product

    @property
    def header(self) -> Record:
        return {
            "AssetClass": self.asset_class,
            "InstrumentType": self.instrument,
            "UseCase": self.use_case,
            "Level": "UPI" if self.is_upi else ISIN_LEVEL,
        }

    @property
    def is_multi_asset(self) -> bool:
        return self.family == "multi-asset"

    def rule(self, general: str) -> str:
        """The rule through which a general one binds this template: itself, unless its source is narrower."""
        return self._stand_ins.get(general, general)


def _stand_ins(family: Family, instrument: str, is_upi: bool) -> dict[str, str]:
    if not is_upi:
        is_forward = family == "multi-asset" and instrument == "Forward"
        return dict.fromkeys(_FROM_DSB_1441.split(), "OTH-V-ALL-01") if is_forward else {}
    if family == "multi-asset":
        return {
            **dict.fromkeys(_MULTI_ASSET_UPI.split(), "OTH-U-01"),
            **dict.fromkeys(
                _SEEN_IN_OPTION_UPIS.split(), "OTH-U-02" if instrument == "Option" else "OTH-U-03"
            ),
            **dict.fromkeys(_UNSEEN_IN_UPIS.split(), "OTH-U-05"),
        }
    if family == "multi-exotic" and instrument == "Forward":
        return dict.fromkeys([*_COMMODITY_UPI.split(), "UPI-05a"], "UPI-01")
    return dict.fromkeys(_COMMODITY_UPI.split(), "UPI-05a")


def _declare(product: str, is_upi: bool) -> Template:
    asset_class, instrument, use_case = product.split(".")
    family = _FAMILIES[product]
    return Template(asset_class, instrument, use_case, family, is_upi, _stand_ins(family, instrument, is_upi))


TEMPLATES = {
    template.name: template
    for template in (_declare(product, is_upi) for is_upi in (False, True) for product in _FAMILIES)
}


def template_of(document: Json) -> Template | None:
    """The template that a request's or a record's header names."""
    header = document.get("Header") if isinstance(document, dict) else None
    if not isinstance(header, dict) or header.get("Level") not in (ISIN_LEVEL, "UPI"):
        return None
    name = f"{header.get('AssetClass')}.{header.get('InstrumentType')}.{header.get('UseCase')}"
    return TEMPLATES.get(f"{name}.UPI" if header["Level"] == "UPI" else name)
