"""Other.{Option, Swap, Forward, Other}.Non_Standard."""

from collections.abc import Iterator
from typing import NamedTuple

from dsb_reference import terms
from dsb_reference.derivation import cfi, iso, names, underlier_names
from dsb_reference.editions import Edition
from dsb_reference.fields import TEXT, Field, enum, group, holding, optional, together
from dsb_reference.places import PLACE_CODES
from dsb_reference.readings import letters, parents, requests
from dsb_reference.readings import names as name_readings
from dsb_reference.template import Derivation, Letter, Narrower, Parentage, Rule, Template
from dsb_reference.templates import commodity_fields, common
from dsb_reference.templates import multi_asset_rules as rules
from dsb_reference.templates.blocks import asset_classes
from dsb_reference.templates.common import OPTION_STYLE, OPTION_TYPE, VALUATION, delivery, fixed


class Kind(NamedTuple):
    name: str
    version: str
    short_name: str
    fields: tuple[Field, ...]
    cfi: Derivation
    grouping: Derivation  # what a UPI record says about the third letter of its CFI
    derivations: tuple[Derivation, ...] = ()
    slots: tuple[str, ...] = (terms.CURRENCY, terms.OTHER_CURRENCY)  # of the short name
    cfi_2021: Derivation | None = None


_ISO_INDEX = Derivation(
    "OTH-D-04",
    "ISOUnderlyingInstrumentIndex",
    iso.multi_asset_index,
    always=False,
    readings=(name_readings.CUT_AT_A_SPACE, name_readings.UNLISTED_INDEX),
)
_ISO_RATES = tuple(
    Derivation(
        "OTH-D-05a",
        f"ISO{key}",
        iso.reference_rate(key),
        always=False,
        narrower=(name_readings.unlisted_rate(key),),
        readings=name_readings.of_iso_rate(key),
    )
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
_KEY_RULES = dict.fromkeys(
    (
        *commodity_fields.LEVELS,
        "TermofContractValue",
        "TermofContractUnit",
        "EffectiveDate",
        "ExpiryDateAdjusted",
        "TenorCalculationMethod",
    ),
    "OTH-N-01a",
) | {rate.key: rate.rule for rate in _ISO_RATES}
# Production records of options show that the two codes are the same. No source gives that of the others.
_AS_IN_2015 = Derivation("COM-D-13c", "CFI", lambda facts, context: facts[terms.CFI])


def _cfi(value: Rule, *own_letters: Letter) -> Derivation:
    return Derivation("OTH-D-01a", terms.CFI, value, letters=own_letters)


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
    style_and_type = (
        Derivation("OTH-D-02", "CFIOptionStyleandType", cfi.style_and_type, narrower=(letters.STYLE_ALONE,)),
    )
    yield Kind(
        "Option",
        "4M1",
        "NA/O",
        (*option, delivery(*option_deliveries)),
        _cfi(cfi.multi_asset_option, Letter(4, (letters.STYLE_ALONE, letters.without_type("OTH-D-01b")))),
        other,
        style_and_type,
        cfi_2021=_AS_IN_2015,
    )

    swap = delivery(
        "Cash", "Physical", *(["Elect at Settlement"] if edition.swap_elects_at_settlement else [])
    )
    election = Letter(6, (letters.elects_at_settlement("ED-09"),))
    yield Kind("Swap", "3M1", "NA/Swaps", (swap,), _cfi(cfi.multi_asset_swap, election), other)

    forward = delivery("Cash", "Physical", "Non-Deliverable")
    yield Kind(
        "Forward",
        "1M1",
        "NA/Fwd",
        (forward,),
        _cfi(cfi.miscellaneous),
        miscellaneous,
        slots=(terms.CURRENCY,),
    )

    anything = (
        *together(OPTION_TYPE, OPTION_STYLE, VALUATION),
        delivery(*option_deliveries, "Elect at Settlement"),
    )
    yield Kind("Other", "4M1", "NA/Oth", anything, _cfi(cfi.miscellaneous), miscellaneous)


def _full_name(kind: Kind) -> Derivation:
    name = names.joined(f"Other {kind.name} Non_Standard", *_FULL_NAME)
    readings = (
        *name_readings.gaps("COM-D-10c", name),
        name_readings.index_as_entered(name),
        name_readings.with_either_index(name, name_readings.matching_currencies(name)),
        name_readings.with_either_index(name, name_readings.multiples_once(name)),
    )
    return Derivation("OTH-D-10a", "FullName", name, readings=readings)


def _short_name(kind: Kind) -> Derivation:
    slots = (names.currency_slot(key, "Mlt") for key in kind.slots)
    name = names.joined(f"{kind.short_name} Oth Nstd", *slots, names.expiry)
    readings = *name_readings.gaps("OTH-D-12b", name), name_readings.matching_currencies(name)
    return Derivation("OTH-D-12a", "ShortName", name, readings=readings)


def _isin(kind: Kind, edition: Edition) -> Template:
    with_commodities = Narrower("OTH-D-07b", lambda facts, context: "Commodities" in facts[terms.BLOCKS])
    places = enum(*sorted(PLACE_CODES.values()))
    return Template(
        f"Other.{kind.name}.Non_Standard",
        "ISIN",
        kind.version,
        fields=(common.EXPIRY, common.MULTIPLIER, *kind.fields, asset_classes(kind.name, "ISIN", edition)),
        checks=tuple(rules.checks(kind.name, "ISIN", edition)),
        steps=tuple(rules.steps("ISIN", edition)),
        derivations=(
            kind.cfi,
            *kind.derivations,
            _ISO_INDEX,
            *_ISO_RATES[: len(kind.slots)],
            Derivation(
                "OTH-D-03a",
                "ISODeliveryType",
                iso.delivery_type,
                narrower=(letters.elects_at_settlement("OTH-D-03b"),),
            ),
            Derivation(
                "OTH-D-06", "ISOPlaceofSettlement", iso.place_of_settlement, always=False, schema=places
            ),
            _full_name(kind),
            _short_name(kind),
            Derivation(
                "OTH-D-07a",
                "CommodityDerivativeIndicator",
                iso.commodity_indicator,
                narrower=(with_commodities,),
            ),
            common.issuer("OTH-D-08"),
        ),
        schema_rule="OTH-V-GEN-01",
        to_parent=rules.TO_PARENT,
        parentage=Parentage("OTH-U-04", "OTH-U-04", readings=parents.COMMODITY_LEGS),
        cfi_2021=kind.cfi_2021,
        accepts=requests.MULTI_ASSET,
        key_rules=_KEY_RULES,
        blank_rules=commodity_fields.blank_rules("ISIN", "OTH-N-01b", "OTH-N-01a"),
        through=rules.through(kind.name, "ISIN"),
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
            kind.cfi,
            fixed(naming, "ShortName", f"{kind.short_name} Oth Nstd"),
            Derivation(
                naming,
                terms.BLOCKS,
                underlier_names.of_blocks,
                schema=named,
                readings=(name_readings.NO_TEXT, name_readings.OF_SECURITY),
            ),
            kind.grouping,
            *kind.derivations,
        ),
        schema_rule="OTH-V-GEN-01",
        cfi_2021=kind.cfi_2021,
        accepts=requests.MULTI_ASSET,
        key_rules=dict.fromkeys(commodity_fields.LEVELS, "OTH-N-01a"),
        blank_rules=commodity_fields.blank_rules("UPI", "", naming),
        through=rules.through(kind.name, "UPI"),
    )
