"""The derived fields of an ISIN record that are fixed, or follow ISO 20022."""

from collections.abc import Iterator
from typing import NamedTuple

from dsb_conformance.consistency import reference_data
from dsb_conformance.consistency.blocks import INDEX, OTHER_LEG_RATE, PROP, RATE, Blocks
from dsb_conformance.consistency.comparison import absent, compare, entries, require, text
from dsb_conformance.consistency.reference_data import ISO_NAME_LENGTH
from dsb_conformance.consistency.template import Template
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record

MULTIPLE_INDICES = "Multiple Indices"
ISO_INDEX = "ISOUnderlyingInstrumentIndex"
ISO_RATES = {"ISOReferenceRate": RATE, "ISOOtherLegReferenceRate": OTHER_LEG_RATE}
_ISO_DELIVERIES = {"Cash": "CASH", "Physical": "PHYS"}


class IsoName(NamedTuple):
    entered: list[str]
    whole: str = ""
    """Before it is cut. Empty where there is none, or where only the DSB's list knows it."""

    @property
    def cut(self) -> str:
        return self.whole[:ISO_NAME_LENGTH].rstrip()


def iso_index(blocks: Blocks) -> IsoName:
    found = [
        (block, key, name)
        for block, values in blocks.items()
        for key in (INDEX, PROP)
        if key in values
        for name in entries(values[key])
    ]
    names = [name for _, _, name in found]
    if len(found) != 1:
        return IsoName(names, MULTIPLE_INDICES if found else "")
    block, key, name = found[0]
    if key == PROP:
        return IsoName(names, name.partition("-")[2])
    return IsoName(names, reference_data.ISO_EQUITY_INDICES.get(name, "") if block == "Equity" else name)


def iso_rate(blocks: Blocks, key: str) -> IsoName:
    names = entries(blocks.get("Rates", {}).get(key))
    if len(names) != 1:
        return IsoName(names, MULTIPLE_INDICES if names else "")
    if names[0] in reference_data.RATES_WITHOUT_ISO_CODE:
        return IsoName(names, names[0].partition("-")[2])
    return IsoName(names, reference_data.ISO_RATES.get(names[0], ""))


def judge_commodity_fields(template: Template, blocks: Blocks, derived: Record) -> Iterator[Observation]:
    yield _fixed("COM-D-13a", derived, "CommodityDerivativeIndicator", "TRUE")
    yield _fixed("COM-D-13a", derived, "IssuerorOperatoroftheTradingVenueIdentifier", "NA")
    if template.family == "single-index":
        yield _fixed("COM-D-13b", derived, f"{INDEX}TermValue", 0)
        yield _fixed("COM-D-13b", derived, f"{INDEX}TermUnit", "DAYS")
    name = iso_index(blocks)
    if name.entered or ISO_INDEX in derived or template.family in ("multi-exotic", "non-standard"):
        yield from _judge_name("COM-D-12a", "COM-D-12b", derived, ISO_INDEX, name)
    for key in ISO_RATES:
        if key in derived:
            yield absent("COM-D-12a", f"Derived.{key}", derived, key)


def judge_multi_asset_fields(template: Template, blocks: Blocks, derived: Record) -> Iterator[Observation]:
    indicator = ("OTH-D-07b", "TRUE") if "Commodities" in blocks else ("OTH-D-07a", "FALSE")
    yield _fixed(indicator[0], derived, "CommodityDerivativeIndicator", indicator[1])
    yield _fixed("OTH-D-08", derived, "IssuerorOperatoroftheTradingVenueIdentifier", "NA")
    delivery = text(blocks[""].get("DeliveryType"))
    rule = "OTH-D-03b" if delivery == "Elect at Settlement" else template.rule("OTH-D-03a")
    yield _fixed(rule, derived, "ISODeliveryType", _ISO_DELIVERIES.get(delivery, "OPTL"))
    yield from _judge_name("OTH-D-04", "OTH-D-04", derived, ISO_INDEX, iso_index(blocks))
    for key, rates in ISO_RATES.items():
        name = iso_rate(blocks, rates)
        if len(name.entered) == 1 and name.entered[0] in reference_data.RATES_WITHOUT_ISO_CODE:
            yield from _judge_name("OTH-D-05a", "OTH-D-05a", derived, key, IsoName(name.entered))
            yield _fixed("OTH-D-05b", derived, key, name.cut)
        elif name.entered or key in derived:
            yield from _judge_name("OTH-D-05a", "OTH-D-05a", derived, key, name)
    yield from _judge_place(template.rule("OTH-D-06"), blocks, derived)


def _fixed(rule: str, derived: Record, key: str, expected: str | int) -> Observation:
    return compare(rule, f"Derived.{key}", expected, derived.get(key))


def _judge_name(rule: str, cut_rule: str, derived: Record, key: str, name: IsoName) -> Iterator[Observation]:
    subject, actual = f"Derived.{key}", derived.get(key)
    if not name.entered:
        yield absent(rule, subject, derived, key)
    elif not name.whole:
        holds = 0 < len(text(actual)) <= ISO_NAME_LENGTH and actual != MULTIPLE_INDICES
        yield require(rule, subject, holds, "one ISO name of at most 25 characters", actual, "no ISO name")
    elif name.cut != name.whole and text(actual)[:10] == name.whole[:10]:
        # A cut may end in a space, and nothing says whether that stays.
        expected = actual if actual == name.whole[:ISO_NAME_LENGTH] else name.cut
        yield compare(cut_rule, subject, expected, actual, "not cut to 25 characters")
    else:
        hint = "there are several" if len(name.entered) > 1 else "not the ISO name of the one entry"
        yield compare(rule, subject, name.cut, actual, hint)


def _judge_place(rule: str, blocks: Blocks, derived: Record) -> Iterator[Observation]:
    key = "ISOPlaceofSettlement"
    place = text(blocks.get("Foreign_Exchange", {}).get("PlaceofSettlement"))
    if place and (code := reference_data.country_codes().get(place)):
        yield compare(rule, f"Derived.{key}", code, derived.get(key), "not the place's ISO 3166 code")
    elif not place and key in derived:
        yield absent(rule, f"Derived.{key}", derived, key)
