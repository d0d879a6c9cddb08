"""An instrument as flat blocks, and the request that asks for it."""

from copy import deepcopy
from typing import NamedTuple

from dsb_conformance.consistency.blocks import (
    CHARACTERISTIC,
    INDEX,
    ISIN,
    LEG_PREFIXES,
    LEI,
    PRODUCT_LEVELS,
    PROP,
    RATE,
    UPI,
    Blocks,
    nesting_of,
    read_record,
)
from dsb_conformance.consistency.comparison import section
from dsb_conformance.consistency.parent import parent_blocks, upi_template
from dsb_conformance.consistency.template import Template
from dsb_conformance.model.wire import Json, Record, with_whole_numbers

SWAP, SWAP_UPI = "<swap>", "<swap UPI>"
_SOURCES = {PROP: "PROP", ISIN: "ISIN", LEI: "LEI", UPI: "UPI"}
_SOURCES_BY_BLOCK = {
    "": {RATE: "COMM", INDEX: "COIDX"},
    "Commodities": {RATE: "COMM", INDEX: "COIDX"},
    "Rates": {RATE: "FPML"},
    "Credit": {INDEX: "CRIDX"},
    "Equity": {INDEX: "EQIDX"},
    "Foreign_Exchange": {"NotionalCurrency": "CCY"},
}
_BESIDE_THE_UNDERLIER = (
    "ReferenceRateTerm",
    "UnderlyingInstrumentIndexTerm",
    "UnderlyingCreditIndex",
    "Debt",
)
_CONTRACT_KEYS = ("TermofContractValue", "TermofContractUnit", "EffectiveDate")


class Instrument(NamedTuple):
    template: Template
    blocks: Blocks

    @classmethod
    def of_record(cls, template: Template, record: Record) -> "Instrument":
        blocks = read_record(with_whole_numbers(section(record, "Attributes")))[0]
        filled = {
            block: {key: value for key, value in values.items() if value not in ("", None)}
            for block, values in blocks.items()
        }
        if template.family == "swaption":
            filled[""] |= {UPI: SWAP_UPI} if template.is_upi else {ISIN: SWAP}
        return cls(template, filled)

    @property
    def variety(self) -> str:
        return self.template.name

    def copy(self) -> "Instrument":
        return Instrument(self.template, deepcopy(self.blocks))

    def parent(self) -> "Instrument":
        blocks = parent_blocks(self.template, self.blocks)
        if self.template.family == "swaption":
            blocks[""][UPI] = SWAP_UPI
        return Instrument(upi_template(self.template), blocks)

    @property
    def has_upi_request(self) -> bool:
        """UPI-05a: no UPI request has two commodity currencies without a second product."""
        values = self.blocks.get("Commodities", self.blocks[""])
        return "OtherNotionalCurrency" not in values or "OtherBaseProduct" in values

    def request(self) -> Record:
        nested = {block: _nest(self.template, block, dict(values)) for block, values in self.blocks.items()}
        attributes = nested.pop("")
        if nested:
            attributes["UnderlyingAssetClass"] = nested
        return {"Header": self.template.header, "Attributes": deepcopy(attributes)}


def _nest(template: Template, block: str, values: Record) -> Record:
    nested: Record = {}
    if template.family not in ("multi-exotic", "single-index"):
        for leg in ("", "Other"):
            if codes := [values.pop(leg + level) for level in PRODUCT_LEVELS if leg + level in values]:
                nested[f"{leg}BaseProduct"] = _tree(codes)
    if template.is_upi:
        for leg in LEG_PREFIXES:
            nested |= _upi_underlier(template, block, leg, values)
        return values | nested
    for key, value in values.items():
        holder = nested
        for name in (
            ["TermofContract"] if key in _CONTRACT_KEYS else nesting_of(template, block, key).split(".")[:-1]
        ):
            holder = holder.setdefault(name, {})
        holder[key] = value
    return nested


def _tree(codes: list[Json]) -> Record:
    base, *below = codes
    if not below:
        return {base: {}}
    return {base: {below[0]: {"AdditionalSubProduct": below[1]} if below[1:] else {}}}


def _upi_underlier(template: Template, block: str, leg: str, values: Record) -> Record:
    """Takes one leg's underlier out of `values`, and gives it as a UPI request has it."""
    if values.pop(leg + CHARACTERISTIC, None) == "Basket":
        return {f"{leg}Underlying": {"Basket": {}}}
    sources = _SOURCES | _SOURCES_BY_BLOCK.get(block, {})
    key = next((key for key in sources if leg + key in values), None)
    if key is None:
        return {}
    named = {f"{leg}UnderlierIDSource": sources[key], f"{leg}UnderlierID": values.pop(leg + key)}
    beside = tuple(leg + start for start in _BESIDE_THE_UNDERLIER)
    named |= {name: values.pop(name) for name in list(values) if name.startswith(beside)}
    if template.family in ("plain", "basis", "swaption") or block == "Foreign_Exchange":
        return named
    has_one_kind = "Credit" if template.instrument == "Forward" else "Rates"
    if leg or block == has_one_kind or template.family == "single-index":
        return {f"{leg}Underlying": named}
    return {"Underlying": {"UnderlierType": named}}
