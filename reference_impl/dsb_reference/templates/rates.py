"""The Rates templates: each product of rates_products.py at both levels."""

from collections.abc import Iterator

from dsb_reference.derivation import cfi, names, rates
from dsb_reference.derivation.rates import ASSET_TYPE
from dsb_reference.editions import Edition
from dsb_reference.fields import Field, inline
from dsb_reference.normalization.tenor import restate, term_from_dates
from dsb_reference.readings import letters, values
from dsb_reference.readings import rates as readings
from dsb_reference.template import Check, Derivation, Earlier, Letter, Step, Template
from dsb_reference.templates import common
from dsb_reference.templates.common import delivery, fixed
from dsb_reference.templates.rates_products import Product, products
from dsb_reference.terms import CFI, CHARACTERISTIC, CURRENCY, OTHER_CURRENCY, UNDERLIERS

_CODES = {
    "Swap": ("RAT-D-01", rates.swap_code),
    "Option": ("RAT-D-03", rates.option_code),
    "Forward": ("RAT-D-05a", rates.forward_code),
}
# The other products with a term of contract gained it in version 2.
_FIRST_VERSION_HAD_TERM = ("Inflation_CapFloor", "Inflation_Basis_YoY", "Inflation_Fixed_Float_Zero_Coupon")
_THROUGH = {
    "COM-D-13c": "RAT-D-07a",
    "RAT-V-02aw": "RAT-V-02b",
    "UPI-03": "RAT-P-03",
    "OTH-N-07b": "RAT-N-06b",
}
_TERM_STEPS = (
    Step("OTH-T-01", term_from_dates, "EffectiveDate", joint=True),
    Step(
        "OTH-N-04",
        restate("TermofContract"),
        "TermofContractValue",
        readings=(values.in_another_unit("TermofContract"),),
        joint=True,
    ),
)


def declare(edition: Edition) -> Iterator[Template]:
    for product in products(edition):
        yield _isin(product, edition)
        yield _upi(product)


def _delivery(product: Product) -> Field:
    return delivery("CASH", "PHYS", *["OPTL"] * (product.kind == "Option"))


def _checks(product: Product) -> tuple[Check, ...]:
    return (common.different_currencies("RAT-V-02a"),) * (product.kind == "Swap")


def _is_linked(product: Product) -> bool:
    return product.kind == "Swap" or product.use_case == "Swaption"


def _cfi(product: Product) -> Derivation:
    rule, code = _CODES[product.kind]
    debt = (readings.always("RAT-D-05b"),) * (product.use_case == "Debt")
    asset = Letter(3, (*debt, readings.ASSET_OF_2021), ASSET_TYPE if product.use_case == "Swaption" else "")
    return Derivation(rule, CFI, code, letters=(asset, Letter(5, (readings.PAYOUT_OF_2021,))))


def _cfi_2021(product: Product) -> Derivation:
    code = rates.cap_code_2021 if product.use_case.endswith("CapFloor") else rates.code_2021
    unseen = readings.unseen_code(product.kind, product.use_case)
    return Derivation(
        "RAT-D-06a", "CFI", code, narrower=(readings.ASSET_OF_2021, readings.PAYOUT_OF_2021, unseen)
    )


def _short_name(product: Product, level: str) -> Derivation:
    name = names.joined(
        "", *product.short_name, CURRENCY, OTHER_CURRENCY, *[names.expiry] * (level == "ISIN")
    )
    narrower = readings.ASSET_OF_2021, readings.unseen_short_name(product.use_case, product.kind, level)
    plain = Derivation("RAT-D-12a", "ShortName", name, narrower=narrower)
    if rates.FLOATING_WORD in product.short_name:
        return plain._replace(
            value=rates.with_floating_word(name), readings=(readings.NAME_OF_UNLISTED_RATE,)
        )
    return plain


def _version(product: Product, edition: Edition) -> str:
    if product.use_case == "Swaption" and edition.swaption_follows_swap:
        return "1M2"
    return "2M1" if product.underlier.has_term and product.use_case not in _FIRST_VERSION_HAD_TERM else "1M1"


def _isin(product: Product, edition: Edition) -> Template:
    underlier, level = product.underlier, product.underlier.isin
    defaults = common.defaults(
        "RAT-N-01",
        _delivery(product),
        product.default_delivery,
        multiplier=product.use_case != "Non_Standard",
    )
    term, has_term = inline(common.term_of_contract()), underlier.has_term
    full_name = names.joined(f"Rates {product.kind}", *product.full_name, names.expiry)
    is_own_asset = any(field.key == ASSET_TYPE for field in level.fields)
    first, last = (common.CURRENCY, common.EXPIRY), (*level.fields, *product.fields, *defaults.fields)
    version = _version(product, edition)
    return Template(
        f"Rates.{product.kind}.{product.use_case}",
        "ISIN",
        version,
        fields=(*first, *[term] * has_term, *last),
        checks=(
            *common.general_checks("OTH-V-GEN-03", "OTH-V-GEN-04", "OTH-V-GEN-05"),
            *_checks(product),
            *common.effective_date_checks("RAT-V-01") * has_term,
            *level.checks,
        ),
        steps=(*defaults.steps, *_TERM_STEPS * has_term, *level.steps, *product.steps),
        derivations=(
            *product.derivations,
            *level.derivations,
            _cfi(product),
            _short_name(product, "ISIN"),
            Derivation(
                "RAT-D-16b", "FullName", full_name, narrower=(readings.seen_full_name(product.use_case),)
            ),
            fixed("RAT-D-10", "CommodityDerivativeIndicator", "FALSE"),
            common.issuer("RAT-D-10"),
        ),
        schema_rule="RAT-V-01",
        to_parent=underlier.to_parent,
        parentage=underlier.parentage,
        cfi_2021=_cfi_2021(product),
        accepts=(*product.accepts, *level.accepts),
        key_rules={ASSET_TYPE: "RAT-ED-01"} if is_own_asset else {},
        through=_THROUGH | {"REC-03": "RAT-D-18b"},
        earlier=Earlier(("1", "1M1"), (*first, *last)) if version == "2M1" else None,
        is_linked=_is_linked(product) and not is_own_asset,
    )


def _upi(product: Product) -> Template:
    level = product.underlier.upi
    style_and_type = Derivation(
        "RAT-D-09a",
        "CFIOptionStyleandType",
        cfi.style_and_type,
        narrower=(letters.without_type("RAT-D-09b"),),
    )
    characteristic = "RAT-N-02b" if product.use_case == "Debt" else "RAT-N-02"
    unseen = {"RAT-D-13a": "RAT-D-13b"} if product.use_case in readings.UNSEEN else {}
    return Template(
        f"Rates.{product.kind}.{product.use_case}",
        "UPI",
        "1",
        fields=(*level.fields, common.CURRENCY, *product.fields, _delivery(product)),
        checks=(*_checks(product), *level.checks),
        steps=(*level.steps, *product.steps),
        derivations=(
            *product.derivations,
            *level.derivations,
            _cfi(product),
            _short_name(product, "UPI"),
            *[style_and_type] * (product.kind == "Option"),
            Derivation("RAT-D-08", "CFIDeliveryType", cfi.delivery_name("Elect at Exercise")),
        ),
        schema_rule="RAT-V-01",
        cfi_2021=_cfi_2021(product),
        accepts=(*product.accepts, *level.accepts),
        key_rules=dict.fromkeys(UNDERLIERS, "RAT-N-02") | {CHARACTERISTIC: characteristic},
        through=_THROUGH | {"REC-03": "RAT-D-18a"} | unseen,
        is_linked=_is_linked(product),
    )
