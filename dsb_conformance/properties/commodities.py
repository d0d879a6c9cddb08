"""Valid commodity attributes, for a commodity template or the Commodities block of a multi-asset one."""

from dsb_conformance.consistency.blocks import (
    INDEX,
    ISIN,
    OTHER_RATE,
    PRODUCT_LEVELS,
    PROP,
    RATE,
    takes_second_product,
)
from dsb_conformance.consistency.template import BEFORE_DSB_2678, Template
from dsb_conformance.model.wire import Record
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.instrument import SWAP
from dsb_conformance.properties.vocabulary import (
    CURRENCIES,
    PRODUCTS,
    codes,
    enumeration,
    proprietary_indices,
)


def enumerated(pick: Choices, template: Template, edition: str, block: str, *keys: str) -> Record:
    """A value for each of these keys that the template takes."""
    return {key: pick.one(values) for key in keys if (values := enumeration(template, edition, block, key))}


def other_currency(pick: Choices, values: Record) -> str:
    return pick.one([code for code in CURRENCIES if code != values["NotionalCurrency"]])


def commodity_values(pick: Choices, template: Template, edition: str, block: str) -> Record:
    values: Record = {"NotionalCurrency": pick.one(CURRENCIES)}
    if template.family == "swaption":
        asset_type = ("UnderlyingAssetType",) if edition == BEFORE_DSB_2678 else ()
        return values | {ISIN: SWAP} | enumerated(pick, template, edition, block, *asset_type)
    values |= enumerated(pick, template, edition, block, "TransactionType", "FinalPriceType")
    values |= enumerated(pick, template, edition, block, "BaseProduct") or _product("", pick.one(PRODUCTS))
    rates = codes("commodity_rates")
    if template.family == "plain":
        return values | {RATE: pick.one(rates)}
    if template.family == "basis":
        values |= _other_product(pick, values) | {RATE: pick.one(rates)}
        is_one_product = all(values.get(level) == values.get(f"Other{level}") for level in PRODUCT_LEVELS)
        return values | {OTHER_RATE: pick.one([r for r in rates if not is_one_product or r != values[RATE]])}
    if template.family == "single-index":
        key = pick.one((INDEX, PROP))
        return values | {key: pick.one(_listed(key))}
    values |= _underliers(pick, template, edition)
    if takes_second_product(template) and pick.maybe():
        values |= _other_product(pick, values)
        if RATE in values and pick.below(4) < 3:
            others = [rate for rate in rates if rate not in values[RATE]]
            values[OTHER_RATE] = pick.several(others, pick.one((1, 1, 2)))
    if takes_second_product(template) and pick.maybe():
        values["OtherNotionalCurrency"] = other_currency(pick, values)
    return values


def _product(leg: str, leaf: tuple[str, ...]) -> Record:
    return {leg + level: code for level, code in zip(PRODUCT_LEVELS, leaf, strict=False)}


def _other_product(pick: Choices, values: Record) -> Record:
    """Often from the first leg's branch, so that the later levels and the rates get to break a tie."""
    near = [leaf for leaf in PRODUCTS if leaf[0] == values["BaseProduct"]]
    return _product("Other", pick.one(near if pick.maybe() else PRODUCTS))


def _listed(key: str) -> list[str]:
    if key == PROP:
        return proprietary_indices("Commodities")
    return codes("commodity_rates" if key == RATE else "commodity_indices")


def _underliers(pick: Choices, template: Template, edition: str) -> Record:
    is_multi_exotic, is_old = template.family == "multi-exotic", edition == BEFORE_DSB_2678
    repeats = {RATE: is_multi_exotic, INDEX: not is_old, PROP: True}
    keys = pick.one(
        ((RATE,), (RATE,), (PROP,), (INDEX,), (RATE, PROP), (RATE, INDEX), (INDEX, PROP), tuple(repeats))
    )
    values: Record = {}
    for key in keys:
        needs_two = is_multi_exotic and len(keys) == 1 and (key == RATE or not is_old)
        count = pick.one((2, 3, 4) if needs_two else (1, 1, 2, 3, 4))
        values[key] = pick.several(_listed(key), count, repeats=repeats[key])
    return values
