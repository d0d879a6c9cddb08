"""The releases of the DSB's service, each as its difference from the default."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Edition:
    name: str
    # DSB-2678 and the release that carried it.
    repeats_indices: bool = True  # ED-01
    multi_exotics_are_baskets: bool = True  # ED-02, ED-03
    sorts_underliers: bool = True  # ED-04
    swaption_follows_swap: bool = True  # ED-05
    any_second_product_is_multi: bool = True  # COM-D-06
    cfi_array: bool = True
    # Later releases.
    commodity_spreadbets: bool = False  # ED-06
    single_index_mcex: bool = False  # ED-06
    equity_index_names: bool = True  # ED-08
    swap_elects_at_settlement: bool = False  # ED-09
    style_needs_type: bool = True  # ED-10
    alternative_sources: tuple[str, ...] = ("RIC", "FIGI", "CUSIP", "SEDOL")
    more_currencies: tuple[str, ...] = ()  # ED-12
    target_redemption_forward: bool = False  # FX-ED-01
    narrow_fx_schemas: bool = False  # FX-ED-01
    # Caps, floors, rolling spots and the like as values of Rates and FX requests.
    values_of_cfi_2021: bool = False  # RAT-ED-03, FX-ED-01
    # Record versions that are not the template's own, by template name.
    versions: Mapping[str, str] = field(default_factory=dict)


_EDITIONS = (
    Edition(
        "2025-04",
        repeats_indices=False,
        multi_exotics_are_baskets=False,
        sorts_underliers=False,
        swaption_follows_swap=False,
        any_second_product_is_multi=False,
        cfi_array=False,
        versions={"Commodities.Option.Swaption.InstRefDataReporting": "1M1"},
    ),
    Edition("2025-05"),
    Edition(
        "2026-07",
        commodity_spreadbets=True,
        single_index_mcex=True,
        equity_index_names=False,
        swap_elects_at_settlement=True,
        style_needs_type=False,
        alternative_sources=("FIGI", "CUSIP", "SEDOL"),
        more_currencies=("SLE", "UYW", "VED", "XAD", "XCG", "ZWG"),
        target_redemption_forward=True,
        narrow_fx_schemas=True,
        values_of_cfi_2021=True,
        versions={
            "Other.Forward.Non_Standard.InstRefDataReporting": "2",
            "Other.Option.Non_Standard.InstRefDataReporting": "5",
            "Other.Other.Non_Standard.InstRefDataReporting": "5",
            "Other.Swap.Non_Standard.InstRefDataReporting": "4",
            "Other.Forward.Non_Standard.UPI": "2",
            "Other.Option.Non_Standard.UPI": "2",
            "Other.Other.Non_Standard.UPI": "2",
            "Other.Swap.Non_Standard.UPI": "2",
        },
    ),
)
EDITIONS = {edition.name: edition for edition in _EDITIONS}
DEFAULT_EDITION = "2025-05"


def edition_named(name: str) -> Edition:
    if name not in EDITIONS:
        raise ValueError(f"unknown edition {name!r}; the editions are {', '.join(EDITIONS)}")
    return EDITIONS[name]
