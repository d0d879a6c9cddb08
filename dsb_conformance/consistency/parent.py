"""An ISIN record against the record of its parent UPI."""

from collections.abc import Iterator

from dsb_conformance.consistency.asset_letter import binds_parent
from dsb_conformance.consistency.blocks import (
    CHARACTERISTIC,
    FIRST_LEG_UNDERLIERS,
    ISIN,
    OTHER_LEG_RATE,
    OTHER_RATE,
    UNDERLIERS,
    UPI,
    Blocks,
    has_characteristic,
    read_record,
    underliers_of,
)
from dsb_conformance.consistency.cfi import SUBJECT, describe
from dsb_conformance.consistency.comparison import compare, entries, section, text
from dsb_conformance.consistency.leg_order import leg_order
from dsb_conformance.consistency.legs import follow
from dsb_conformance.consistency.pairing import Pairing
from dsb_conformance.consistency.template import TEMPLATES, Template, template_of
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record, identifier_of, parent_of, same

OUTSIDE_THE_UPI = (
    "ExpiryDate",
    "PriceMultiplier",
    "TransactionType",
    "FinalPriceType",
    "TermofContractValue",
    "TermofContractUnit",
    "EffectiveDate",
    "StrikePriceType",
    "StrikePrice",
    "StrikePriceCurrency",
    "UnderlyingAssetType",
)
_OF_A_SINGLE_UNDERLIER = {
    "": (
        "ReferenceRateTermValue",
        "ReferenceRateTermUnit",
        "DebtSeniority",
        "UnderlyingInstrumentIndexTermValue",
        "UnderlyingInstrumentIndexTermUnit",
        "UnderlyingCreditIndexSeries",
        "UnderlyingCreditIndexVersion",
    ),
    "OtherLeg": ("OtherLegReferenceRateTermValue", "OtherLegReferenceRateTermUnit"),
    "Other": (),
}
_LEGS = {"": FIRST_LEG_UNDERLIERS, "OtherLeg": (OTHER_LEG_RATE,), "Other": (OTHER_RATE,)}


def upi_template(template: Template) -> Template:
    return TEMPLATES[f"{template.product}.UPI"]


def parent_blocks(template: Template, blocks: Blocks) -> Blocks:
    """The attributes of an ISIN's parent (UPI-04, OTH-U-04), less a swaption's underlier."""
    return {block: _parent_values(template, block, values) for block, values in blocks.items()}


def _parent_values(template: Template, block: str, values: Record) -> Record:
    kept = {
        key: value for key, value in values.items() if key not in OUTSIDE_THE_UPI and value not in ("", None)
    }
    if template.use_case != "Non_Standard":
        kept.pop("NotionalCurrency", None)
    if template.family in ("multi-exotic", "swaption"):
        return {key: value for key, value in kept.items() if key not in UNDERLIERS}
    if not has_characteristic(template, block):
        return kept
    for leg, keys in _LEGS.items():
        count = len(underliers_of(values, keys))
        if count == 1:
            kept |= {key: entries(values[key])[0] for key in keys if entries(values.get(key))}
            kept[leg + CHARACTERISTIC] = "Single"
        elif count or (leg == "Other" and "OtherBaseProduct" in kept):
            kept = {
                key: value for key, value in kept.items() if key not in (*keys, *_OF_A_SINGLE_UNDERLIER[leg])
            }
            kept[leg + CHARACTERISTIC] = "Basket"
    return kept


def judge_parent(isin_record: Json, upi_record: Json, *, edition: str) -> list[Observation]:
    """The code, header, CFI and attributes of an ISIN's parent. Each record on its own is for `judge`."""
    template = template_of(isin_record)
    if template is None or template.is_upi:
        return []
    header = upi_record.get("Header") if isinstance(upi_record, dict) else None
    seen = [
        compare("UPI-02a", "Header", upi_template(template).header, header, "not the header of the parent")
    ]
    if seen[0].agreement == "differs":
        return seen
    blocks = read_record(section(isin_record, "Attributes"))[0]
    if named := parent_of(isin_record):
        hint = "not the UPI that the ISIN names"
        seen.append(
            compare(
                _mapping_rule(template, blocks[""]), "Identifier.UPI", named, identifier_of(upi_record), hint
            )
        )
    code = text(section(isin_record, "Derived").get("ClassificationType"))
    actual = section(upi_record, "Derived").get("ClassificationType")
    if not binds_parent(template, edition, blocks[""]) and len(code) == len(text(actual)) == 6:
        code = code[:2] + text(actual)[2] + code[3:]
    seen.append(compare("UPI-03", SUBJECT, code, actual, describe(template, code, actual)))
    got = read_record(section(upi_record, "Attributes"))[0]
    expected = parent_blocks(template, blocks)
    for block in expected | got:
        pairing = Pairing(upi_template(template), edition, block, expected.get(block, {}), got.get(block, {}))
        seen += _judge_block(pairing)
    return seen


def _mapping_rule(template: Template, values: Record) -> str:
    """The rule that says which UPI request is an ISIN's equivalent."""
    if template.is_multi_asset:
        return "OTH-U-04"
    has_one_rate_a_leg = len(underliers_of(values)) == 2 and OTHER_RATE in values
    return "UPI-05b" if values.get("OtherBaseProduct") and not has_one_rate_a_leg else "UPI-02a"


def _judge_block(pairing: Pairing) -> Iterator[Observation]:
    asked, got = pairing.asked, pairing.got
    if order := leg_order(pairing.template, pairing.edition, pairing.block, asked):
        follow(
            pairing, order._replace(exchange=None)
        )  # The parent's own legs are ordered by the UPI's rules.
    unknown = {UPI, ISIN} if pairing.template.family == "swaption" else set()
    is_commodity = pairing.block in ("", "Commodities")
    if is_commodity and "OtherNotionalCurrency" in asked and "OtherBaseProduct" not in asked:
        unknown = {"OtherNotionalCurrency", f"Other{CHARACTERISTIC}"}
    general = pairing.rule("UPI-04", "OTH-U-04")
    has_second_leg = is_commodity and f"Other{CHARACTERISTIC}" in asked
    for key in asked | got:
        if key in unknown or (key not in asked and got[key] in ("", None)):
            continue
        is_inferred = has_second_leg and (key in UNDERLIERS or key.endswith(CHARACTERISTIC))
        hint = "not as in the ISIN" if key in asked else "no part of a UPI"
        if is_inferred or not same(asked.get(key), got.get(key)) or key == "DeliveryType":
            yield compare(
                "UPI-05b" if is_inferred else general, pairing.path(key), asked.get(key), got.get(key), hint
            )
