"""Faults in the rules that set one edition apart from the others."""

from functools import partial

from dsb_conformance.faults.changes import believing, having, lettering, listing, unchecked
from dsb_conformance.faults.commodity_letters import asset_type, by_base_product, lone_index
from dsb_conformance.faults.fault import (
    FROM_2025_05,
    ONE_CELL,
    ONE_TEMPLATE,
    ONLY_2025_04,
    ONLY_2026_07,
    SUPERSEDED,
    UNTIL_2025_05,
    Fault,
)
from dsb_conformance.faults.schemas import less, schema
from dsb_reference.editions import EDITIONS
from dsb_reference.terms import ISIN

before = partial(Fault, editions=ONLY_2025_04)
stale = partial(Fault, editions=ONLY_2026_07, origin=SUPERSEDED)

_NEW_CURRENCIES = EDITIONS["2026-07"].more_currencies

FAULTS = (
    before(
        "indices-repeat-too-early",
        "ED-01",
        "A repeated index is accepted before DSB-2678",
        believing(repeats_indices=True),
    ),
    before(
        "block-indices-repeat-too-early",
        "ED-01",
        "The Commodities block accepts a repeated index before DSB-2678",
        believing(repeats_indices=True),
        on="Other.*",
        origin="G-02",
    ),
    before(
        "lone-index-refused-too-early",
        "ED-02",
        "A multi-exotic needs two underliers before DSB-2678",
        believing(multi_exotics_are_baskets=True),
    ),
    before(
        "lone-rate-accepted",
        "ED-02",
        "A multi-exotic forward takes a lone rate",
        unchecked("ED-02"),
        on="*.Multi_Exotic_Forward.ISIN",
        origin=ONE_TEMPLATE,
    ),
    before(
        "lone-index-keeps-letter",
        "ED-02",
        "A multi-exotic swap on a lone index takes its product's letter",
        by_base_product(lone_index),
        on="*.Multi_Exotic_Swap.ISIN",
        origin=ONE_TEMPLATE,
    ),
    before(
        "mcex-basket-too-early",
        "ED-03",
        "A multi-exotic forward under MCEX is a basket before DSB-2678",
        asset_type("Basket", lambda facts: facts["BaseProduct"] == "MCEX" and not lone_index(facts)),
        on="*.Multi_Exotic_Forward.ISIN",
        strict=True,
    ),
    before(
        "sorted-too-early",
        "ED-04",
        "Underliers are sorted before DSB-2678",
        believing(sorts_underliers=True),
        strict=True,
    ),
    before(
        "swaption-follows-too-early",
        "ED-05",
        "A swaption takes no asset type before DSB-2678",
        believing(swaption_follows_swap=True),
    ),
    before(
        "swaption-lacks-four-letters",
        "ED-05",
        "A swaption refuses the asset types of the letters O, R, F and W",
        schema("UnderlyingAssetType", enum=less("Options", "Forwards", "Futures", "Swap")),
        on="*.Swaption.ISIN",
        origin="E-12",
    ),
    Fault(
        "swaption-still-asks-asset-type",
        "COM-D-07",
        "A swaption takes its asset type as input, as before DSB-2678",
        believing(swaption_follows_swap=False),
        origin=SUPERSEDED,
        editions=FROM_2025_05,
    ),
    Fault(
        "second-product-needs-rates",
        "COM-D-06",
        "Two products give Q only on rates, as before DSB-2678",
        believing(any_second_product_is_multi=False),
        origin=SUPERSEDED,
        editions=FROM_2025_05,
        strict=True,
    ),
    Fault(
        "block-index-still-unique",
        "OTH-N-05a",
        "The Commodities block refuses a repeated index, as before DSB-2678",
        believing(repeats_indices=False),
        on="Other.*",
        origin=SUPERSEDED,
        editions=FROM_2025_05,
    ),
    stale(
        "spreadbets-still-refused",
        "ED-06",
        "Commodity forwards still refuse Spreadbets",
        believing(commodity_spreadbets=False),
    ),
    stale(
        "mcex-index-still-refused",
        "ED-06",
        "Single indices still refuse MCEX",
        believing(single_index_mcex=False),
    ),
    stale(
        "spreadbets-is-c",
        "ED-07",
        "Spreadbets has the trigger letter C",
        lettering(5, "C", having(ReturnorPayoutTrigger="Spreadbets")),
        on="Commodities.Forward.*",
        origin=ONE_CELL,
        strict=True,
    ),
    stale(
        "equity-names-still-taken",
        "ED-08",
        "Equity still takes index names, and no OTHER",
        believing(equity_index_names=True),
    ),
    stale(
        "equity-isins-still-unique",
        "ED-08",
        "Equity still refuses a repeated ISIN",
        schema(f"Equity/Underlying/{ISIN}", uniqueItems=True),
        on="Other.*",
    ),
    stale(
        "swap-still-cannot-elect",
        "ED-09",
        "A multi-asset swap still refuses Elect at Settlement",
        believing(swap_elects_at_settlement=False),
    ),
    stale(
        "electing-swap-is-x",
        "ED-09",
        "Elect at Settlement gives a swap the delivery letter X",
        lettering(6, "X", having(DeliveryType="Elect at Settlement")),
        on="Other.Swap.*",
        origin=ONE_CELL,
    ),
    stale(
        "style-still-needs-type",
        "ED-10",
        "A multi-asset option's style still needs a type",
        believing(style_needs_type=True),
    ),
    stale(
        "new-currencies-missing",
        "ED-12",
        "The currency list is that of 2025",
        listing("currencies", less=_NEW_CURRENCIES),
    ),
    Fault(
        "new-currencies-too-early",
        "ED-12",
        "The currency list is that of 2026",
        listing("currencies", more=_NEW_CURRENCIES),
        editions=UNTIL_2025_05,
    ),
)
