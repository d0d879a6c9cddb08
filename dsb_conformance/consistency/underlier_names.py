"""What a UPI record says of its underliers."""

from collections.abc import Iterator

from dsb_conformance.consistency.blocks import (
    CHARACTERISTIC,
    INDEX,
    ISIN,
    LEG_PREFIXES,
    LEI,
    PROP,
    RATE,
    UPI,
    Blocks,
)
from dsb_conformance.consistency.comparison import compare, require, section, text
from dsb_conformance.consistency.template import Template
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record

_NAME = "UnderlierName"


def judge_underlier_names(template: Template, blocks: Blocks, derived: Record) -> Iterator[Observation]:
    if template.is_multi_asset:
        names, subject = section(derived, "UnderlyingAssetClass"), "Derived.UnderlyingAssetClass"
        expected = sorted(filter(None, blocks))
        yield compare("OTH-U-01", subject, expected, sorted(names), "not the blocks of the attributes")
        for block in expected:
            if block in names:
                path = f"{subject}.{block}.{_NAME}"
                yield _judge_name(
                    template, "OTH-U-02", path, _name_of(block, blocks[block]), section(names, block)
                )
        return
    name = _name_of("", blocks[""])
    if template.family == "multi-exotic":
        name = "Basket"
        yield compare(
            template.rule("UPI-05a"), f"Derived.{CHARACTERISTIC}", name, derived.get(CHARACTERISTIC)
        )
    yield _judge_name(template, "UPI-06", f"Derived.{_NAME}", name, derived)


def _name_of(block: str, values: Record) -> str:
    """Empty where the DSB looks the name up."""
    if block == "Foreign_Exchange":
        return f"{text(values.get('NotionalCurrency'))} {text(values.get('OtherNotionalCurrency'))}"
    if ISIN in values or LEI in values or UPI in values:
        return ""
    legs = (
        "Basket"
        if values.get(leg + CHARACTERISTIC) == "Basket"
        else "".join(text(values.get(leg + key)) for key in (RATE, INDEX, PROP))
        for leg in LEG_PREFIXES
    )
    return " vs ".join(filter(None, legs))


def _judge_name(template: Template, rule: str, subject: str, expected: str, values: Record) -> Observation:
    actual = values.get(_NAME)
    if expected and isinstance(actual, str):
        return compare(template.rule(rule), subject, expected, actual, "not the name of the underlier")
    # The schemas ask for text, whatever it says.
    shape = "OTH-U-01" if template.is_multi_asset else "UPI-05a"
    return require(shape, subject, isinstance(actual, str), expected or "a name", actual, "not text")
