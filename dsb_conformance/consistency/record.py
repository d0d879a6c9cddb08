"""One record, judged by every rule that bears on it."""

from collections.abc import Iterator

from dsb_conformance.consistency.asset_letter import binds_parent
from dsb_conformance.consistency.attributes import judge_attributes, judge_blank
from dsb_conformance.consistency.blocks import ISIN, PRODUCT_LEVELS, UPI, Blocks, read_record, read_request
from dsb_conformance.consistency.cfi import describe, judge_cfi, letters_of
from dsb_conformance.consistency.commodity_names import judge_commodity_names
from dsb_conformance.consistency.comparison import section, text
from dsb_conformance.consistency.identifiers import judge_identity
from dsb_conformance.consistency.iso_fields import judge_commodity_fields, judge_multi_asset_fields
from dsb_conformance.consistency.multi_asset_names import judge_multi_asset_names
from dsb_conformance.consistency.pairing import Pairing
from dsb_conformance.consistency.sections import judge_sections
from dsb_conformance.consistency.template import Template, template_of
from dsb_conformance.consistency.underlier_names import judge_underlier_names
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record, identifier_of, parent_of


def judge(request: Json, record: Json, *, edition: str, swap: Record | None = None) -> list[Observation]:
    """Hold a record's attributes to its request, and its derived values to its attributes.

    `swap` is the record of a swaption's underlier; without it, the asset letter is not judged.
    A request that names no known template gives no observations.
    """
    template = template_of(request)
    if template is None:
        return []
    if not isinstance(record, dict):
        return [Observation("REC-01", "record", "differs", "an object", record, "not an object")]
    sent = read_request(template, section(request, "Attributes"))
    seen = [
        *judge_sections(template, edition, record),
        *judge_identity(template, record, sent[""].get("ExpiryDate")),
    ]
    if not isinstance(record.get("Attributes"), dict):
        return seen
    got, paths = read_record(record["Attributes"])
    on_attributes, right = judge_attributes(template, edition, sent, got, paths)
    seen += on_attributes
    if not isinstance(derived := record.get("Derived"), dict):
        return seen
    swap_letter = _letter_of(swap, sent[""], edition) if template.family == "swaption" else ""
    on_derived = list(_judge_derived(template, edition, got, derived, swap_letter))
    if _faults(on_derived) and _faults(on_attributes):
        # An attribute that was spoilt after the derivation is one fault, not several.
        on_derived = min(
            on_derived, list(_judge_derived(template, edition, right, derived, swap_letter)), key=_faults
        )
    return seen + on_derived


def letter_rule(request: Json, position: int, edition: str) -> str:
    """The rule that governs one letter, counted from 1, of the CFI of this request's record."""
    template = template_of(request)
    if template is None:
        return "REC-01"
    values = read_request(template, section(request, "Attributes"))[""]
    return template.rule(letters_of(template, edition, values)[position - 1].rule)


def letter_hint(request: Json, expected_cfi: str, actual_cfi: Json) -> str:
    """How two CFIs differ, such as `letter 3: Basket, not Index`. An expected `*` is any letter."""
    template = template_of(request)
    return describe(template, expected_cfi, actual_cfi) if template else ""


def _faults(seen: list[Observation]) -> int:
    return sum(observation.agreement == "differs" for observation in seen)


def _judge_derived(
    template: Template, edition: str, blocks: Blocks, derived: Record, swap_letter: str
) -> Iterator[Observation]:
    yield from judge_cfi(template, edition, blocks[""], derived, swap_letter)
    names = judge_multi_asset_names if template.is_multi_asset else judge_commodity_names
    yield from names(template, blocks, derived)
    if template.is_upi:
        yield from judge_underlier_names(template, blocks, derived)
    elif template.is_multi_asset:
        yield from judge_multi_asset_fields(template, blocks, derived)
    else:
        yield from judge_commodity_fields(template, blocks, derived)
    if template.family in ("multi-exotic", "single-index"):
        pairing = Pairing(template, edition, "", {}, derived)
        for level in PRODUCT_LEVELS[1:]:
            yield judge_blank(pairing, f"Derived.{level}", derived, level)


def _letter_of(swap: Record | None, swaption: Record, edition: str) -> str:
    """The asset letter that a swaption takes from this swap; empty if the swap does not tell."""
    template = template_of(swap)
    code = text(section(swap, "Derived").get("ClassificationType"))
    underlier = text(swaption.get(ISIN) or swaption.get(UPI))
    if template is None or len(code) != 6 or not underlier:
        return ""
    if underlier == identifier_of(swap):
        return code[2]
    values = read_record(section(swap, "Attributes"))[0][""]
    return code[2] if underlier == parent_of(swap) and binds_parent(template, edition, values) else ""
