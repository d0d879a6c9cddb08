"""Other.{Option, Swap, Forward, Other}.Non_Standard."""

from collections.abc import Iterator
from typing import NamedTuple

from dsb_reference import terms
from dsb_reference.derivation import cfi, iso, names, underlier_names
from dsb_reference.editions import Edition
from dsb_reference.fields import TEXT, Field, enum, group, holding, optional, together
from dsb_reference.places import PLACE_CODES
from dsb_reference.template import Derivation, Rule, Template
from dsb_reference.templates import common
from dsb_reference.templates import multi_asset_rules as rules
from dsb_reference.templates.blocks import asset_classes
from dsb_reference.templates.common import OPTION_STYLE, OPTION_TYPE, VALUATION, delivery, fixed


class Kind(NamedTuple):
    name: str
    version: str
    short_name: str
    fields: tuple[Field, ...]
    cfi: Rule
    grouping: Derivation  # what a UPI record says about the third letter of its CFI
    derivations: tuple[Derivation, ...] = ()
    slots: tuple[str, ...] = (terms.CURRENCY, terms.OTHER_CURRENCY)  # of the short name


_ISO_INDEX = Derivation("OTH-D-04", "ISOUnderlyingInstrumentIndex", iso.multi_asset_index, always=False)
_ISO_RATES = tuple(
    Derivation("OTH-D-05a", f"ISO{key}", iso.reference_rate(key), always=False)
    for key in (terms.RATE, terms.OTHER_LEG_RATE)
)
_FULL_NAME = (
    names.block_term("Rates", "TermofContractValue"),
    names.block_term("Rates", "TermofContractUnit"),
    names.underliers(terms.ISIN, "Multiple ISINs"),
    names.underliers(terms.LEI, "Multiple LEIs"),
    _ISO_INDEX.key,
    names.block_term("Commodities", "BaseProduct"),
    names.block_term("Commodities", "AdditionalSubProduct"),
    names.block_term("Commodities", "OtherBaseProduct"),
    names.block_term("Commodities", "OtherAdditionalSubProduct"),
    *(rate.key for rate in _ISO_RATES),
    names.currency_slot(terms.CURRENCY, names.MULTIPLE_CURRENCIES),
    names.currency_slot(terms.OTHER_CURRENCY, names.MULTIPLE_CURRENCIES),
    names.expiry,
)


def declare(edition: Edition) -> Iterator[Template]:
    for kind in _kinds(edition):
        yield _isin(kind, edition)
        yield _upi(kind, edition)


def _kinds(edition: Edition) -> Iterator[Kind]:
    other = fixed("OTH-U-01", "UnderlyingAssetType", "Other")
    miscellaneous = fixed("OTH-U-01", "FurtherGrouping", "Other OTC derivative products")
    option_type, style = together(OPTION_TYPE, OPTION_STYLE)
    option_deliveries = ("Cash", "Physical", "Elect at Exercise", "Auction", "Non-Deliverable")
    option = option_type, style if edition.style_needs_type else optional(style), VALUATION
    style_and_type = (Derivation("OTH-D-02", "CFIOptionStyleandType", cfi.style_and_type),)
    yield Kind(
        "Option",
        "4M1",
        "NA/O",
        (*option, delivery(*option_deliveries)),
        cfi.multi_asset_option,
        other,
        style_and_type,
    )

    swap = delivery(
        "Cash", "Physical", *(["Elect at Settlement"] if edition.swap_elects_at_settlement else [])
    )
    yield Kind("Swap", "3M1", "NA/Swaps", (swap,), cfi.multi_asset_swap, other)

    forward = delivery("Cash", "Physical", "Non-Deliverable")
    yield Kind(
        "Forward", "1M1", "NA/Fwd", (forward,), cfi.miscellaneous, miscellaneous, slots=(terms.CURRENCY,)
    )

    anything = (
        *together(OPTION_TYPE, OPTION_STYLE, VALUATION),
        delivery(*option_deliveries, "Elect at Settlement"),
    )
    yield Kind("Other", "4M1", "NA/Oth", anything, cfi.miscellaneous, miscellaneous)


def _isin(kind: Kind, edition: Edition) -> Template:
    slots = (names.currency_slot(key, "Mlt") for key in kind.slots)
    places = enum(*sorted(PLACE_CODES.values()))
    return Template(
        f"Other.{kind.name}.Non_Standard",
        "ISIN",
        kind.version,
        fields=(common.EXPIRY, common.MULTIPLIER, *kind.fields, asset_classes(kind.name, "ISIN", edition)),
        checks=tuple(rules.checks(kind.name, "ISIN", edition)),
        steps=tuple(rules.steps("ISIN", edition)),
        derivations=(
            Derivation("OTH-D-01a", "ClassificationType", kind.cfi),
            *kind.derivations,
            _ISO_INDEX,
            *_ISO_RATES[: len(kind.slots)],
            Derivation("OTH-D-03a", "ISODeliveryType", iso.delivery_type),
            Derivation(
                "OTH-D-06", "ISOPlaceofSettlement", iso.place_of_settlement, always=False, schema=places
            ),
            Derivation("OTH-D-10a", "FullName", names.joined(f"Other {kind.name} Non_Standard", *_FULL_NAME)),
            Derivation(
                "OTH-D-12a", "ShortName", names.joined(f"{kind.short_name} Oth Nstd", *slots, names.expiry)
            ),
            Derivation("OTH-D-07a", "CommodityDerivativeIndicator", iso.commodity_indicator),
            common.issuer("OTH-D-08"),
        ),
        schema_rule="OTH-V-GEN-01",
        to_parent=rules.TO_PARENT,
    )


def _upi(kind: Kind, edition: Edition) -> Template:
    blocks = asset_classes(kind.name, "UPI", edition)
    named = holding(
        optional(group(name, Field("UnderlierName", TEXT))) for name in blocks.schema["properties"]
    )
    naming = "OTH-U-02" if kind.name == "Option" else "OTH-U-03"
    return Template(
        f"Other.{kind.name}.Non_Standard",
        "UPI",
        "1",
        fields=(blocks, *kind.fields),
        checks=tuple(rules.checks(kind.name, "UPI", edition)),
        steps=tuple(rules.steps("UPI", edition)),
        derivations=(
            Derivation("OTH-D-01a", "ClassificationType", kind.cfi),
            fixed(naming, "ShortName", f"{kind.short_name} Oth Nstd"),
            Derivation(naming, terms.BLOCKS, underlier_names.of_blocks, schema=named),
            kind.grouping,
            *kind.derivations,
        ),
        schema_rule="OTH-V-GEN-01",
    )
