"""The Foreign_Exchange templates: each product of fx_products.py at both levels."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from dsb_reference.derivation import cfi, iso, names, underlier_names
from dsb_reference.derivation import foreign_exchange as fx
from dsb_reference.editions import Edition
from dsb_reference.fields import DATE, Field, code, enum, pattern
from dsb_reference.forwards import FAR_LEG, LEGS, NEAR_LEG
from dsb_reference.normalization import legs
from dsb_reference.normalization.fx_swaps import order_legs, pair_of_legs
from dsb_reference.places import PLACE_CODES
from dsb_reference.readings import foreign_exchange as readings
from dsb_reference.readings import legs as leg_readings
from dsb_reference.readings import letters
from dsb_reference.template import Check, Derivation, Earlier, Letter, Parentage, Rule, Step, Template
from dsb_reference.templates import common
from dsb_reference.templates.common import delivery, fixed, underlier_id
from dsb_reference.templates.fx_products import PLACE, SETTLEMENT, Product, products
from dsb_reference.terms import CFI, CURRENCY, OTHER_CURRENCY
from dsb_reference.validation import fx_swaps
from dsb_reference.wording import messages


class Kind(NamedTuple):
    payout_key: str
    deliveries: tuple[str, ...]
    code: Derivation
    code_2021: Rule
    delivery_name: Rule = cfi.delivery_name("Elect at Exercise")


_KINDS = {
    "Forward": Kind(
        "ReturnorPayoutTrigger",
        ("CASH", "PHYS"),
        Derivation("FX-D-02a", CFI, fx.forward_code, letters=(Letter(5, (readings.ROLLING_SPOT,)),)),
        fx.forward_code_2021,
    ),
    "Option": Kind(
        "ValuationMethodorTrigger",
        ("CASH", "PHYS", "OPTL"),
        Derivation("FX-D-03", CFI, fx.option_code),
        fx.option_code_2021,
    ),
    "Swap": Kind(
        "",
        ("PHYS", "CASH"),
        Derivation("FX-D-04", CFI, fx.swap_code, letters=(Letter(6, (readings.OLDER_SWAP,)),)),
        fx.swap_code_2021,
        fx.swap_delivery,
    ),
}
_PAIR_STEPS = (
    Step("FX-N-03a", legs.flip_option_type, "OptionType", "", (readings.NO_FLIP,), readings.FLIP),
    Step("OTH-N-08", legs.order_currencies, pairs=leg_readings.currencies),
)
_THROUGH = {"COM-D-13c": "FX-D-06a", "OTH-V-FX-02w": "FX-V-13", "UPI-03": "FX-P-05"}


def declare(edition: Edition) -> Iterator[Template]:
    for product in products(edition):
        isin = _isin(product, edition)
        if product.legs:
            yield _once_optl(_on_legs(isin, product, edition), "1", "1M1")
            yield _once_optl(_upi(product), "1")
        else:
            yield isin
            yield _upi(product)


def _once_optl(swap: Template, *versions: str) -> Template:
    """FX-D-05b."""
    older = delivery("PHYS", "OPTL")
    fields = tuple(older if one.key == older.key else one for one in swap.fields)
    return replace(swap, earlier=Earlier(versions, fields))


def _classifying(product: Product) -> tuple[list[Field], list[Derivation]]:
    """The asset type and the payout: as fields where the request chooses, and derived where it does not."""
    values = {"UnderlyingAssetType": product.asset_type, _KINDS[product.kind].payout_key: product.payout}
    return (
        [Field(key, enum(*value)) for key, value in values.items() if key and not isinstance(value, str)],
        [fixed("FX-D-01", key, value) for key, value in values.items() if isinstance(value, str)],
    )


def _either_level(product: Product, level: str) -> Template:
    """What the two levels share. Each adds its own fields and rules."""
    kind, (chosen, given) = _KINDS[product.kind], _classifying(product)
    return Template(
        f"Foreign_Exchange.{product.kind}.{product.use_case}",
        level,
        product.version,
        fields=(*chosen, *product.fields),
        checks=common.pair_checks(),
        steps=_PAIR_STEPS,
        derivations=(*given, kind.code),
        schema_rule="OTH-V-GEN-01",
        cfi_2021=Derivation("FX-D-06b", "CFI", product.code_2021 or kind.code_2021),
        accepts=(*readings.PAIRS, *product.accepts),
        through=_THROUGH | dict(product.naming),
    )


def _name(start: str, *parts: names.Part) -> names.Name:
    return names.joined(start, *parts, CURRENCY, OTHER_CURRENCY, names.expiry)


def _isin(product: Product, edition: Edition) -> Template:
    shared, deliveries = _either_level(product, "ISIN"), _KINDS[product.kind].deliveries
    if product.use_case == "NDO" and edition.narrow_fx_schemas:
        deliveries = ("CASH",)
    defaults = common.defaults(
        "FX-N-02",
        delivery(*deliveries),
        product.default_delivery,
        multiplier=product.use_case != "Non_Standard",
    )
    cash = Check(
        "FX-V-01", lambda terms, _: terms["DeliveryType"] != "CASH", messages.NOT_CASH, "DeliveryType"
    )
    place = Derivation(
        "OTH-D-06",
        "ISOPlaceofSettlement",
        iso.place_of_settlement,
        False,
        enum(*sorted(PLACE_CODES.values())),
    )
    printed = (readings.as_in_the_annex(product.printed_name),) * bool(product.printed_name)
    full_name = product.full_name or f"{product.kind} {product.use_case}"
    return replace(
        shared,
        fields=(
            common.CURRENCY,
            common.OTHER_CURRENCY,
            *[common.EXPIRY] * product.expires,
            *shared.fields,
            *defaults.fields,
        ),
        checks=(
            *common.general_checks("OTH-V-GEN-03", "OTH-V-GEN-04", "OTH-V-GEN-05"),
            *shared.checks,
            *[cash] * product.is_non_deliverable,
        ),
        steps=(*defaults.steps, *shared.steps),
        derivations=(
            *[fixed("FX-D-15", "ExpiryDate", fx.NO_EXPIRY)] * (not product.expires),
            *shared.derivations,
            Derivation(
                "FX-D-11a",
                "ShortName",
                _name(*product.short_name),
                narrower=() if printed else (readings.UNSEEN_WORD,),
                readings=printed,
            ),
            Derivation("FX-D-12a", "FullName", _name(f"Foreign_Exchange {full_name}")),
            Derivation("FX-D-14b", "FXType", fx.fx_type, narrower=(readings.KNOWN_PAIR,)),
            *[place] * any(field.key == PLACE.key for field in product.fields),
            fixed("FX-D-13", "CommodityDerivativeIndicator", "FALSE")._replace(narrower=(readings.METAL,)),
            common.issuer("FX-D-13"),
        ),
        parentage=Parentage("FX-P-02", "FX-P-01"),
        is_linked=product.kind != "Option",
    )


def _of_legs(field: Field, value: Rule) -> Derivation:
    known = readings.of_unknown_legs(required=field.required)
    return Derivation("FX-D-16", field.key, value, field.required, field.schema, readings=known)


def _leg_checks(product: Product) -> Iterator[Check]:
    rule = "FX-V-04" if product.fields else "FX-V-03"
    wrong = messages.NO_FORWARD.format(" or ".join(f"Foreign_Exchange.Forward.{one}" for one in product.legs))
    yield Check("FX-V-02", fx_swaps.identical_legs, messages.IDENTICAL_FORWARDS, FAR_LEG)
    for key in LEGS:
        yield Check(rule, fx_swaps.cannot_be(key, product.legs), wrong, key)
        yield Check(rule, fx_swaps.missing(key), wrong, key, looks_up=True)
    if len(product.legs) > 1:
        yield Check("FX-V-05", fx_swaps.templates_differ, messages.UNLIKE_TEMPLATES, FAR_LEG)
    yield Check("FX-V-06", fx_swaps.differ_in(CURRENCY, OTHER_CURRENCY), messages.UNLIKE_PAIRS, FAR_LEG)
    if product.fields:
        settlement = fx_swaps.differ_in(SETTLEMENT.key, "DeliveryType", PLACE.key)
        yield Check("FX-V-07", settlement, messages.UNLIKE_SETTLEMENT, FAR_LEG)


def _on_legs(isin: Template, product: Product, edition: Edition) -> Template:
    """A swap's ISIN names two forwards, and derives what the other products are given."""
    inherited = common.CURRENCY, common.OTHER_CURRENCY, common.EXPIRY, *product.fields
    near_expiry = _of_legs(Field("NearLegExpiryDate", DATE), fx.of_leg("ExpiryDate", near=True))
    leg = pattern("^EZ[A-Z0-9]{9}[0-9]$" if edition.narrow_fx_schemas else common.ANY_ISIN)
    order = Step(
        "FX-N-04a",
        order_legs,
        narrower=(readings.ONE_EXPIRY,),
        readings=(readings.ORDER_OF_UNKNOWN_LEGS,),
        pairs=lambda terms: ((NEAR_LEG, FAR_LEG),),
    )
    return replace(
        isin,
        fields=(*(Field(key, leg) for key in LEGS), *(one for one in isin.fields if one not in inherited)),
        checks=(*(one for one in isin.checks if one.key == common.MULTIPLIER.key), *_leg_checks(product)),
        steps=(*(one for one in isin.steps if one not in _PAIR_STEPS), order),
        derivations=(
            *(_of_legs(field, fx.of_leg(field.key)) for field in inherited),
            *[near_expiry] * bool(product.fields),
            *isin.derivations,
        ),
        to_parent=(Step("FX-P-04", pair_of_legs),),
        parentage=Parentage("FX-P-04", "FX-P-01", readings=(readings.PARENT_OF_UNKNOWN_LEGS,)),
        accepts=readings.LEGS,
    )


def _upi(product: Product) -> Template:
    shared, kind, is_cash = _either_level(product, "UPI"), _KINDS[product.kind], product.is_non_deliverable
    pair = (field for leg in ("", "Other") for field in underlier_id("CCY", code("currencies"), leg))
    short_name = names.joined(*product.short_name, CURRENCY, OTHER_CURRENCY)
    is_option = product.kind == "Option"
    style_and_type = Derivation(
        "FX-D-08a", "CFIOptionStyleandType", cfi.style_and_type, narrower=(letters.without_type("FX-D-08b"),)
    )
    return replace(
        shared,
        version=product.version if product.legs else "1",
        fields=(*pair, *shared.fields, *[delivery(*kind.deliveries)] * (not is_cash)),
        derivations=(
            *[fixed("FX-P-03", "DeliveryType", "CASH")] * is_cash,
            *shared.derivations,
            Derivation(
                "FX-D-10a", "ShortName", short_name, narrower=(letters.without_type("FX-D-10b"),) * is_option
            ),
            Derivation("FX-D-09", "UnderlierName", underlier_names.of_pair),
            *[style_and_type] * is_option,
            Derivation("FX-D-05a", "CFIDeliveryType", kind.delivery_name),
        ),
        key_rules=dict.fromkeys((CURRENCY, OTHER_CURRENCY), "FX-N-01")
        | ({"DeliveryType": "FX-P-03"} if is_cash else {}),
        through={**shared.through, "OTH-V-FX-01aw": "FX-V-13", "REC-03": "FX-D-18"},
    )
