"""The commodity templates other than the swaption, one function a family."""

from collections.abc import Iterator

from dsb_reference import terms
from dsb_reference.derivation import asset_type, iso
from dsb_reference.derivation.names import expiry, joined
from dsb_reference.editions import Edition
from dsb_reference.fields import TEXT, Field, array, group, holding, in_record, one_of, optional
from dsb_reference.normalization.underliers import sort_underliers
from dsb_reference.readings import legs, letters, names, requests, underliers
from dsb_reference.readings.values import FILLED_LEVEL
from dsb_reference.template import Check, Derivation, Reading, Rule, Step, Template
from dsb_reference.templates import commodity_fields as fields
from dsb_reference.templates import common
from dsb_reference.templates.commodity_fields import INDEX, MARKET, RATE, base_product, product
from dsb_reference.templates.commodity_kinds import (
    ASSET_TYPE,
    OPTION,
    SWAP,
    Kind,
    Level,
    Names,
    both_levels,
    forward,
)
from dsb_reference.templates.common import fixed, underlier_id
from dsb_reference.validation.commodities import lone_rate, lone_underlier
from dsb_reference.wording import messages

BASE, SUB, ADD = terms.PRODUCT
BASE_2, SUB_2, ADD_2 = terms.OTHER_PRODUCT
CCY, CCY_2 = terms.CURRENCY, terms.OTHER_CURRENCY

REGISTERED = common.registered("COM-V-06", "Commodities")
BLANK_LEVELS = fields.blank_levels("COM-N-06b")
ISO_INDEX = Derivation(
    "COM-D-12a",
    "ISOUnderlyingInstrumentIndex",
    iso.commodity_index,
    always=False,
    readings=(names.CUT_AT_A_SPACE, names.CUT),
)
NO_SUB_PRODUCTS = tuple(
    fixed("COM-N-06b", key, "")._replace(readings=(FILLED_LEVEL,)) for key in terms.PRODUCT[1:]
)


def declare(edition: Edition) -> Iterator[Template]:
    for kind in (SWAP, OPTION, forward(edition)):
        yield from plain(kind)
        yield from multi_exotic(kind.with_optional_type(), edition)
        yield from non_standard(kind.with_optional_type(), edition)
        yield from single_index(kind, edition)
    yield from basis_swap()


def _asset(rule: str, value: Rule, *readings: Reading) -> Derivation:
    return Derivation(rule, ASSET_TYPE, value, readings=readings)


def _of_several(rule: str, kind: Kind) -> Derivation:
    return fixed(rule, ASSET_TYPE, "Basket") if kind.name == "Forward" else _asset(rule, kind.of_base_product)


def _sorting(edition: Edition) -> tuple[Step, ...]:
    if not edition.sorts_underliers:
        return (underliers.unsorted(),)
    return (Step("COM-N-01", sort_underliers, readings=underliers.sorting("COM-N-01", "COM-N-02")),)


def plain(kind: Kind) -> tuple[Template, Template]:
    asset = (_asset("COM-D-01", kind.of_base_product),)
    full_name = joined(f"Commodities {kind.name}", BASE, SUB, ADD, CCY, expiry)
    return both_levels(
        kind,
        kind.name,
        Names(full_name, f"NA/{kind.abbreviation}", (BASE, ADD, *kind.type_part)),
        Level((product("ISIN"), *MARKET, Field(terms.RATE, RATE)), asset, steps=(BLANK_LEVELS,)),
        Level((*underlier_id("COMM", RATE), product("UPI")), asset),
    )


def basis_swap() -> tuple[Template, Template]:
    asset = (fixed("COM-D-02", ASSET_TYPE, "Multi Commodity"),)
    order = fields.whole_legs("COM-N-03b", "COM-N-02")._replace(rule="COM-N-03a", narrower=legs.BASIS)
    accepts = (requests.IDENTICAL_BASIS_LEGS,)
    rates = Field(terms.RATE, RATE), Field(terms.OTHER_RATE, RATE)
    sources = *underlier_id("COMM", RATE), *underlier_id("COMM", RATE, "Other")
    full_name = joined("Commodities Swap Basis_Swap", BASE, SUB, ADD, BASE_2, SUB_2, ADD_2, CCY, expiry)
    return both_levels(
        SWAP,
        "Basis_Swap",
        Names(full_name, "NA/Swap", (BASE, ADD)),
        Level(
            (product("ISIN"), product("ISIN", "Other"), *MARKET, *rates),
            asset,
            steps=(order, BLANK_LEVELS),
            accepts=accepts,
        ),
        Level((*sources, product("UPI"), product("UPI", "Other")), asset, steps=(order,), accepts=accepts),
    )


def multi_exotic(kind: Kind, edition: Edition) -> tuple[Template, Template]:
    use_case, is_forward = f"Multi_Exotic_{kind.name}", kind.name == "Forward"
    several = _of_several("COM-D-03", kind)
    if edition.multi_exotics_are_baskets:
        count = Check("COM-V-09", lone_underlier, messages.LONE_UNDERLIER)
        asset: tuple[Derivation, ...] = (several,)
        own_letter: tuple[Reading, ...] = ()
    else:
        count = Check("ED-02", lone_rate, messages.LONE_RATE, terms.RATE)
        mcex = (
            [_asset("ED-03", asset_type.forward_under_mcex, letters.BASKET_UNDER_MCEX)] if is_forward else []
        )
        older = (_asset("ED-02", asset_type.of_lone_underlier(kind.of_base_product)), *mcex)
        asset, own_letter = (*older, several), tuple(letters.own_asset_letter(one.value) for one in older)
    underlying = fields.underlying(edition, Field(terms.RATE, array(RATE, repeats=True)))
    upi_rule = "UPI-01" if is_forward else "UPI-05a"
    return both_levels(
        kind,
        use_case,
        Names(
            joined(f"Commodities {use_case}", BASE, CCY, expiry),
            f"NA/{kind.abbreviation}",
            (BASE, *kind.type_part),
        ),
        Level(
            (base_product(), underlying, *MARKET),
            asset,
            checks=(REGISTERED, count),
            steps=_sorting(edition),
            derivations=(ISO_INDEX, *NO_SUB_PRODUCTS),
            parent_readings=own_letter,
        ),
        Level(
            (base_product(),),
            (several._replace(rule="UPI-01") if is_forward else several,),
            derivations=(
                fixed(upi_rule, terms.CHARACTERISTIC, "Basket"),
                fixed("UPI-06", "UnderlierName", "Basket")._replace(readings=(names.NO_TEXT,)),
            ),
        ),
        schema_rules=("COM-V-01a", "COM-V-01a" if is_forward else "COM-V-01b"),
        upi_rule=upi_rule,
    )


def _non_standard_asset(kind: Kind, of_two: Rule, *disputed: Reading) -> tuple[Derivation, ...]:
    ways = (
        _asset("COM-D-06", of_two),
        _asset("COM-D-04", asset_type.of_lone_underlier(kind.of_base_product)),
        _of_several("COM-D-05", kind),
    )
    readings = (*disputed, letters.BY_FIRST_PRODUCT)
    return tuple(one._replace(narrower=(letters.TWO_PRODUCTS,), readings=readings) for one in ways)


def non_standard(kind: Kind, edition: Edition) -> tuple[Template, Template]:
    two = kind.name == "Swap"
    isin_asset = upi_asset = _non_standard_asset(kind, asset_type.of_two_products)
    own_letter: tuple[Reading, ...] = ()
    if not edition.any_second_product_is_multi:
        isin_asset = _non_standard_asset(kind, asset_type.of_two_products_on_rates)
        upi_asset = _non_standard_asset(kind, asset_type.of_two_products, letters.OF_ANY_ISIN)
        own_letter = (letters.own_asset_letter(letters.has_two_products_and_index),)
    checks = (REGISTERED, *fields.second_leg_checks("COM-V-13", "COM-V-14"))
    order = fields.whole_legs("COM-N-04", "COM-N-02"), fields.two_currencies("COM-N-04")
    second_leg = (BASE_2, SUB_2, ADD_2, CCY_2) if two else ()
    full_name = joined(f"Commodities {kind.name} Non_Standard", BASE, SUB, ADD, CCY, *second_leg, expiry)
    short_parts = ((BASE, BASE_2), (CCY, CCY_2)) if two else ((BASE, *kind.type_part), (CCY,))
    return both_levels(
        kind,
        "Non_Standard",
        Names(full_name, f"NA/{kind.name}", *short_parts),
        Level(
            (*fields.non_standard_legs(edition, "ISIN", two=two), *MARKET),
            isin_asset,
            checks,
            (*_sorting(edition), *order, BLANK_LEVELS),
            (ISO_INDEX,),
            parent_readings=own_letter,
        ),
        Level(
            (common.CURRENCY, *_wrapped(fields.non_standard_legs(edition, "UPI", two=two), two=two)),
            upi_asset,
            checks,
            order,
        ),
        multiplier_defaults=False,
    )


def _wrapped(legs: tuple[Field, ...], *, two: bool) -> Iterator[Field]:
    """Unlike a multi-asset block, the UPI record has both legs' underliers in one Underlying object."""
    inside = in_record(field for field in legs if field.key in terms.LEGS)
    if two:
        rates = [field for field in inside if field.key.endswith(terms.RATE)]
        inside = [*(field for field in inside if field not in rates), optional(group(terms.RATE, *rates))]
    wrapper = {"Underlying": (Field("Underlying", holding(inside)),), "OtherUnderlying": ()}
    return (field._replace(recorded=wrapper.get(field.key, field.recorded)) for field in legs)


def single_index(kind: Kind, edition: Edition) -> tuple[Template, Template]:
    base = base_product(mcex=edition.single_index_mcex)
    forms = {"Commodity Index": [Field(terms.INDEX, INDEX)], "Proprietary Index": [Field(terms.PROP, TEXT)]}
    underlying = Field("Underlying", one_of(forms))
    index = _asset("COM-D-08a", asset_type.of_lone_underlier(kind.of_base_product))
    asset = (index._replace(narrower=(letters.UNDER_MCEX,)),)
    full_name = joined(f"Commodities {kind.name} Single_Index", BASE, ISO_INDEX.key, CCY, expiry)
    index_term = (
        fixed("COM-D-13b", terms.INDEX_FIELDS[0], 0),
        fixed("COM-D-13b", terms.INDEX_FIELDS[1], "DAYS"),
    )
    return both_levels(
        kind,
        "Single_Index",
        Names(
            full_name, f"NA/{kind.abbreviation}", (BASE, *kind.type_part), rules=("COM-D-10b", "COM-D-11b")
        ),
        Level(
            (base, underlying, *MARKET), asset, (REGISTERED,), (), (ISO_INDEX, *NO_SUB_PRODUCTS, *index_term)
        ),
        Level(
            (Field("Underlying", one_of(fields.INDEX_CHOICES), recorded=(underlying,)), base),
            asset,
            (REGISTERED,),
        ),
        schema_rules=("COM-V-01b", "COM-V-01b"),
    )
