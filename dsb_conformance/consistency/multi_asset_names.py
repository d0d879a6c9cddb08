"""The names of multi-asset records."""

from collections.abc import Iterator
from itertools import product

from dsb_conformance.consistency.blocks import ISIN, LEI, Blocks
from dsb_conformance.consistency.comparison import entries, text
from dsb_conformance.consistency.iso_fields import (
    ISO_INDEX,
    ISO_RATES,
    MULTIPLE_INDICES,
    IsoName,
    iso_index,
    iso_rate,
)
from dsb_conformance.consistency.names import expiry_of, join, judge_name, words_of
from dsb_conformance.consistency.template import Template
from dsb_conformance.consistency.terms import CONTRACT, term_of
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record

_MULTIPLE_CURRENCIES = "Multiple Currencies"
_ONCE_EACH = (MULTIPLE_INDICES, _MULTIPLE_CURRENCIES)
_ABBREVIATIONS = {"Option": "NA/O", "Swap": "NA/Swaps", "Forward": "NA/Fwd", "Other": "NA/Oth"}
_PRODUCTS = ("BaseProduct", "AdditionalSubProduct", "OtherBaseProduct", "OtherAdditionalSubProduct")
_SLOT_HINT = "a currency slot that several blocks fill is multiple"


def judge_multi_asset_names(template: Template, blocks: Blocks, derived: Record) -> Iterator[Observation]:
    short = [_ABBREVIATIONS[template.instrument], "Oth Nstd"]
    if template.is_upi:
        rule = template.rule("OTH-U-02")
        yield from judge_name(rule, rule, "Derived.ShortName", short, derived.get("ShortName"))
        return
    slots = [
        [text(values[key]) for block, values in blocks.items() if block and key in values]
        for key in ("NotionalCurrency", "OtherNotionalCurrency")
    ]
    yield from _judge_full_name(template, blocks, derived, slots)

    subject, actual, expiry = "Derived.ShortName", derived.get("ShortName"), expiry_of(blocks[""])
    slots = slots[:1] if template.instrument == "Forward" else slots
    parts = [*short, *(_slot(codes, "Mlt") for codes in slots), expiry]
    if actual != join(parts):
        for fills in _misfilled(slots, "Mlt"):
            if words_of(actual) == words_of(join([*short, *fills, expiry])):
                yield Observation(
                    template.rule("OTH-D-09"), subject, "differs", join(parts), actual, _SLOT_HINT
                )
                return
    elif any(len(codes) > len(set(codes)) == 1 for codes in slots):
        yield Observation(template.rule("OTH-D-09"), subject, "agrees", actual, actual)
    yield from judge_name("OTH-D-12a", "OTH-D-12b", subject, parts, actual)


def _slot(codes: list[str], multiple: str) -> str:
    return multiple if len(codes) > 1 else "".join(codes)


def _misfilled(slots: list[list[str]], multiple: str) -> Iterator[tuple[str, ...]]:
    """The slots as they would be if matching codes counted as one."""
    right = tuple(_slot(codes, multiple) for codes in slots)
    choices = [dict.fromkeys((_slot(codes, multiple), _slot(list(set(codes)), multiple))) for codes in slots]
    return (fills for fills in product(*choices) if fills != right)


def _once_each(parts: list[str]) -> list[str]:
    return [part for at, part in enumerate(parts) if part not in _ONCE_EACH or part not in parts[:at]]


def _iso_part(name: IsoName, own: str, full_name: str) -> str:
    """The record's own ISO field where the name repeats it, so that a wrong field is accused only once."""
    return own if (own and f" {own} " in full_name) or (name.entered and not name.whole) else name.cut


def _judge_full_name(
    template: Template, blocks: Blocks, derived: Record, slots: list[list[str]]
) -> Iterator[Observation]:
    subject, actual = "Derived.FullName", derived.get("FullName")
    term, commodities = term_of(blocks.get("Rates", {}), CONTRACT), blocks.get("Commodities", {})
    head = [f"Other {template.instrument} Non_Standard", f"{term[0]} {term[1]}" if term else ""]
    for key, multiple in ((ISIN, "Multiple ISINs"), (LEI, "Multiple LEIs")):
        head.append(
            _slot([entry for values in blocks.values() for entry in entries(values.get(key))], multiple)
        )
    index = iso_index(blocks)
    names = [index, *(iso_rate(blocks, rates) for rates in ISO_RATES.values())]
    own = [text(derived.get(key)) for key in (ISO_INDEX, *ISO_RATES)]
    iso = [_iso_part(name, mine, text(actual)) for name, mine in zip(names, own, strict=True)]
    products = [text(commodities.get(key)) for key in _PRODUCTS]
    fills = tuple(_slot(codes, _MULTIPLE_CURRENCIES) for codes in slots)

    def parts(iso: list[str], fills: tuple[str, ...] = fills) -> list[str]:
        return [*head, iso[0], *products, *iso[1:], *fills, expiry_of(blocks[""])]

    def reads(candidate: list[str]) -> bool:
        return words_of(actual) == words_of(join(_once_each(candidate)))

    is_renamed = len(index.entered) == 1 and index.entered[0] != iso[0]
    right = parts(iso)
    expected = join(_once_each(right))
    if actual != expected and not reads(right):
        right = next(
            filter(
                reads, [parts(own), parts([name.cut or mine for name, mine in zip(names, own, strict=True)])]
            ),
            right,
        )
    if actual == expected or reads(right):
        yield from judge_name("OTH-D-10a", "COM-D-10c", subject, _once_each(right), actual)
        if is_renamed:
            yield Observation("OTH-D-10b", subject, "agrees", actual, actual)
        if _once_each(right) != right:
            yield Observation(template.rule("OTH-D-11"), subject, "agrees", actual, actual)
    elif is_renamed and reads(parts([*index.entered, *iso[1:]])):
        yield Observation("OTH-D-10b", subject, "tolerated", expected, actual, "the index stands as entered")
    elif any(reads(parts(iso, other)) for other in _misfilled(slots, _MULTIPLE_CURRENCIES)):
        yield Observation(template.rule("OTH-D-09"), subject, "differs", expected, actual, _SLOT_HINT)
    elif _once_each(right) != right and _without_multiples(text(actual)) == _without_multiples(expected):
        hint = "Multiple Indices and Multiple Currencies stand once each, where they first occur"
        yield Observation(template.rule("OTH-D-11"), subject, "differs", expected, actual, hint)
    else:
        yield from judge_name("OTH-D-10a", "COM-D-10c", subject, _once_each(right), actual)


def _without_multiples(name: str) -> tuple[list[str], list[bool]]:
    present = [literal in name for literal in _ONCE_EACH]
    for literal in _ONCE_EACH:
        name = name.replace(literal, "")
    return words_of(name), present
