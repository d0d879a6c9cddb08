"""Valid requests with one field broken."""

from collections.abc import Iterator
from copy import deepcopy
from typing import NamedTuple

from dsb_conformance.consistency.blocks import INDEX, ISIN, LEI, PROP, RATE
from dsb_conformance.consistency.template import Template
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.properties.choices import Choices
from dsb_conformance.properties.instruments import instrument
from dsb_conformance.tables.cells import ABSENT, PRODUCT_KEYS
from dsb_conformance.tables.paths import Change, KeyPath

_UNKNOWN = "NO SUCH CODE"
_REQUIRED = frozenset(
    """
    ExpiryDate DeliveryType NotionalCurrency BaseProduct TransactionType FinalPriceType Underlying
    ValuationMethodorTrigger UnderlierID UnderlierIDSource UnderlyingAssetClass ReferenceRateTermValue
    ReferenceRateTermUnit OtherLegReferenceRateTermUnit TermofContractValue TermofContractUnit StrikePrice
    """.split()  # noqa: SIM905
)
_WRONG_PRODUCTS: tuple[Record, ...] = (
    {"AGRI": {}},
    {"AGRI": {"COAL": {}}},
    {"NRGY": {"NGAS": {"AdditionalSubProduct": "GOLD"}}},
)
_LAID_OUT_IN_A_DOCUMENT = ("plain", "basis", "swaption", "multi-exotic")


class Fault(NamedTuple):
    kind: str
    rules: tuple[str, str]
    """On a commodity template, and on a multi-asset one."""
    path: KeyPath
    value: Json


class Broken(NamedTuple):
    twin: Record
    request: Record
    rule: str
    kind: str
    subject: str

    @property
    def variety(self) -> str:
        return self.kind


def broken(pick: Choices, edition: str) -> Broken:
    chosen = instrument(pick, edition)
    template, twin = chosen.template, chosen.request()
    faults = list(_faults(template, ("Attributes",), twin["Attributes"]))
    kind = pick.one(list(dict.fromkeys(fault.kind for fault in faults)))
    fault = pick.one([fault for fault in faults if fault.kind == kind])
    request = deepcopy(twin)
    Change(fault.path, fault.value).apply(request)
    return Broken(twin, request, _rule(template, fault), kind, ".".join(fault.path))


def schema_rule(template: Template) -> str:
    """The rule that says which keys and values the template takes."""
    if template.is_multi_asset:
        return "OTH-V-GEN-01"
    if template.is_upi:
        return "COM-V-01a" if template.product.endswith("Multi_Exotic_Forward") else "COM-V-01b"
    is_laid_out = template.family in _LAID_OUT_IN_A_DOCUMENT or template.name.endswith("Forward.Non_Standard")
    return "COM-V-01a" if is_laid_out else "COM-V-01b"


def _rule(template: Template, fault: Fault) -> str:
    rule = fault.rules[template.is_multi_asset]
    if template.instrument == "Forward" and rule.startswith("OTH-V-ID-"):
        return "OTH-V-ALL-01"
    return rule or schema_rule(template)


def _faults(template: Template, path: KeyPath, values: Record) -> Iterator[Fault]:
    for key, value in values.items():
        at = (*path, key)
        is_trigger = key == "ReturnorPayoutTrigger" and template.instrument != "Other"
        if key in _REQUIRED or is_trigger:
            yield Fault("a required key is missing", ("", ""), at, ABSENT)
        yield Fault("a value of the wrong type", ("", ""), at, 7 if isinstance(value, str) else _UNKNOWN)
        if isinstance(value, dict) and key in PRODUCT_KEYS:
            yield from (
                Fault("no path of the product tree", ("COM-V-02", ""), at, p) for p in _WRONG_PRODUCTS
            )
        elif isinstance(value, dict):
            yield from _faults(template, at, value)
        elif isinstance(value, list):
            yield Fault("an empty array", ("COM-V-03", ""), at, [])
            for fault in _wrong_values(template, at, value[-1]):
                yield fault._replace(value=[*value[:-1], fault.value])
        else:
            yield from _wrong_values(template, at, value)
    yield Fault("an unknown key", ("COM-V-01b", ""), (*path, "Remark"), "none")


def _wrong_values(template: Template, at: KeyPath, value: Json) -> Iterator[Fault]:
    key = at[-1]
    if key == "ExpiryDate":
        for day in (f"{value[:4]}-02-30", f"{value[:4]}-13-01", "1969-12-31", "2501-01-01"):
            yield Fault("no date within the range", ("COM-V-10", "OTH-V-GEN-03"), at, day)
    elif key == "PriceMultiplier":
        for number in (0, -value, 10**18):
            yield Fault("a multiplier out of range", ("COM-V-11", "OTH-V-GEN-04"), at, number)
    elif isinstance(value, int) and key != "StrikePrice":
        yield from (Fault("a number out of range", ("", ""), at, number) for number in (1000, -1000, 1.5))
    elif key == PROP:
        rule = "OTH-V-ID-05b" if "Commodities" in at else "OTH-V-ID-05a"
        yield Fault("an unregistered index", ("COM-V-06", rule), at, "99999-NOSUCHINDEX")
    elif key in (ISIN, LEI):
        if value[-1].isdigit():
            wrong = f"{value[:-1]}{(int(value[-1]) + 1) % 10}"
            yield Fault(
                "a wrong check digit", ("", "OTH-V-ID-02" if key == ISIN else "OTH-V-ID-04"), at, wrong
            )
    elif key.endswith(RATE) or key == INDEX:
        yield Fault("an unknown underlier", ("COM-V-04" if key == INDEX else "COM-V-07", ""), at, _UNKNOWN)
    elif isinstance(value, str) and not key.endswith(("UnderlierID", "EffectiveDate")):
        yield Fault("a value outside its enumeration", ("", ""), at, _UNKNOWN)
        yield Fault("other letter case", ("COM-V-01b", ""), at, value.swapcase())
