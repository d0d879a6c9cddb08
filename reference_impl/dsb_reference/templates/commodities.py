"""The commodity templates other than the swaption, one function a family."""

from collections.abc import Iterator

from dsb_reference import terms
from dsb_reference.derivation import asset_type, iso
from dsb_reference.derivation.names import expiry, joined, option_type
from dsb_reference.editions import Edition
from dsb_reference.fields import TEXT, Field, array, group, holding, in_record, one_of, optional
from dsb_reference.normalization.legs import order_commodity_legs
from dsb_reference.normalization.underliers import blank_missing_levels, sort_underliers
from dsb_reference.template import Check, Derivation, Rule, Step, Template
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
BLANK_LEVELS = Step("COM-N-06b", blank_missing_levels)
ISO_INDEX = Derivation("COM-D-12a", "ISOUnderlyingInstrumentIndex", iso.commodity_index, always=False)
NO_SUB_PRODUCTS = tuple(fixed("COM-N-06b", key, "") for key in terms.PRODUCT[1:])


def declare(edition: Edition) -> Iterator[Template]:
    for kind in (SWAP, OPTION, forward(edition)):
        yield from plain(kind)
        yield from multi_exotic(kind.with_optional_type(), edition)
        yield from non_standard(kind.with_optional_type(), edition)
        yield from single_index(kind, edition)
    yield from basis_swap()


def _asset(rule: str, value: Rule) -> Derivation:
    return Derivation(rule, ASSET_TYPE, value)


def _of_several(rule: str, kind: Kind) -> Derivation:
    return fixed(rule, ASSET_TYPE, "Basket") if kind.name == "Forward" else _asset(rule, kind.of_base_product)


def _sorting(edition: Edition) -> tuple[Step, ...]:
    return (Step("COM-N-01", sort_underliers),) if edition.sorts_underliers else ()


def plain(kind: Kind) -> tuple[Template, Template]:
    asset = (_asset("COM-D-01", kind.of_base_product),)
    full_name = joined(f"Commodities {kind.name}", BASE, SUB, ADD, CCY, expiry)
    return both_levels(
        kind,
        kind.name,
        Names(full_name, f"NA/{kind.abbreviation}", (BASE, ADD, option_type)),
        Level((product("ISIN"), *MARKET, Field(terms.RATE, RATE)), asset, steps=(BLANK_LEVELS,)),
        Level((*underlier_id("COMM", RATE), product("UPI")), asset),
    )


def basis_swap() -> tuple[Template, Template]:
    asset = (fixed("COM-D-02", ASSET_TYPE, "Multi Commodity"),)
    order = Step("COM-N-03a", order_commodity_legs)
    rates = Field(terms.RATE, RATE), Field(terms.OTHER_RATE, RATE)
    underliers = *underlier_id("COMM", RATE), *underlier_id("COMM", RATE, "Other")
    full_name = joined("Commodities Swap Basis_Swap", BASE, SUB, ADD, BASE_2, SUB_2, ADD_2, CCY, expiry)
    return both_levels(
        SWAP,
        "Basis_Swap",
        Names(full_name, "NA/Swap", (BASE, ADD)),
        Level(
            (product("ISIN"), product("ISIN", "Other"), *MARKET, *rates), asset, steps=(order, BLANK_LEVELS)
        ),
        Level((*underliers, product("UPI"), product("UPI", "Other")), asset, steps=(order,)),
    )


def multi_exotic(kind: Kind, edition: Edition) -> tuple[Template, Template]:
    use_case, is_forward = f"Multi_Exotic_{kind.name}", kind.name == "Forward"
    several = _of_several("COM-D-03", kind)
    if edition.multi_exotics_are_baskets:
        count = Check("COM-V-09", lone_underlier, messages.LONE_UNDERLIER)
        asset: tuple[Derivation, ...] = (several,)
    else:
        count = Check("ED-02", lone_rate, messages.LONE_RATE, terms.RATE)
        mcex = [_asset("ED-03", asset_type.forward_under_mcex)] if is_forward else []
        asset = (_asset("ED-02", asset_type.of_lone_underlier(kind.of_base_product)), *mcex, several)
    underlying = fields.underlying(edition, Field(terms.RATE, array(RATE, repeats=True)))
    upi_rule = "UPI-01" if is_forward else "UPI-05a"
    return both_levels(
        kind,
        use_case,
        Names(
            joined(f"Commodities {use_case}", BASE, CCY, expiry),
            f"NA/{kind.abbreviation}",
            (BASE, option_type),
        ),
        Level(
            (base_product(), underlying, *MARKET),
            asset,
            checks=(REGISTERED, count),
            steps=_sorting(edition),
            derivations=(ISO_INDEX, *NO_SUB_PRODUCTS),
        ),
        Level(
            (base_product(),),
            (several._replace(rule="UPI-01") if is_forward else several,),
            derivations=(
                fixed(upi_rule, terms.CHARACTERISTIC, "Basket"),
                fixed("UPI-06", "UnderlierName", "Basket"),
            ),
        ),
        schema_rules=("COM-V-01a", "COM-V-01a" if is_forward else "COM-V-01b"),
    )


def non_standard(kind: Kind, edition: Edition) -> tuple[Template, Template]:
    two = kind.name == "Swap"
    asset = (
        _asset("COM-D-04", asset_type.of_lone_underlier(kind.of_base_product)),
        _of_several("COM-D-05", kind),
    )
    multi = asset_type.of_two_products
    isin_multi = multi if edition.any_second_product_is_multi else asset_type.of_two_products_on_rates
    checks = (REGISTERED, *fields.second_leg_checks("COM-V-13", "COM-V-14"))
    order = fields.leg_order("COM-N-04", "COM-N-04")
    start = f"Commodities {kind.name} Non_Standard"
    full_name = joined(start, BASE, SUB, ADD, CCY, BASE_2, SUB_2, ADD_2, CCY_2, expiry)
    return both_levels(
        kind,
        "Non_Standard",
        Names(full_name, f"NA/{kind.name}", (BASE, BASE_2, option_type), (CCY, CCY_2)),
        Level(
            (*fields.non_standard_legs(edition, "ISIN", two=two), *MARKET),
            (_asset("COM-D-06", isin_multi), *asset),
            checks,
            (*_sorting(edition), *order, BLANK_LEVELS),
            (ISO_INDEX,),
        ),
        Level(
            (common.CURRENCY, *_wrapped(fields.non_standard_legs(edition, "UPI", two=two), two=two)),
            (_asset("COM-D-06", multi), *asset),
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
    asset = (_asset("COM-D-08a", asset_type.of_lone_underlier(kind.of_base_product)),)
    full_name = joined(f"Commodities {kind.name} Single_Index", BASE, ISO_INDEX.key, CCY, expiry)
    index_term = (
        fixed("COM-D-13b", terms.INDEX_FIELDS[0], 0),
        fixed("COM-D-13b", terms.INDEX_FIELDS[1], "DAYS"),
    )
    return both_levels(
        kind,
        "Single_Index",
        Names(full_name, f"NA/{kind.abbreviation}", (BASE, option_type), rules=("COM-D-10b", "COM-D-11b")),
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
