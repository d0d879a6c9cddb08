"""The CFI against the record's attributes, and the fields that spell its letters out."""

from collections.abc import Iterable, Iterator

from dsb_conformance.consistency import cfi_letters as table
from dsb_conformance.consistency.asset_letter import Letter, asset_letter
from dsb_conformance.consistency.comparison import compare, require, text
from dsb_conformance.consistency.template import BEFORE_DSB_2678, LATEST, Template
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record

SUBJECT = "Derived.ClassificationType"


def letters_of(template: Template, edition: str, values: Record, swap_letter: str = "") -> list[Letter]:
    """The six letters that the attributes outside the blocks call for."""
    general = "OTH-D-01a" if template.is_multi_asset else "COM-D-09a"

    def fixed(letters: str) -> list[Letter]:
        return [Letter(general, letter) for letter in letters]

    def mapped(key: str, letters: dict[str, str]) -> Letter:
        return Letter(general, letters.get(text(values.get(key)), ""))

    delivery = mapped("DeliveryType", table.DELIVERY_LETTERS)
    if template.instrument == "Option":
        rest = [
            _style(template, edition, values, general),
            mapped("ValuationMethodorTrigger", table.VALUATION_LETTERS),
        ]
        if template.is_multi_asset:
            return [*fixed("HMM"), *rest, delivery]
        return [*fixed("HT"), asset_letter(template, edition, values, swap_letter), *rest, delivery]
    if template.is_multi_asset:
        if template.instrument != "Swap":
            return fixed("MMSXXX")
        return [
            *fixed("SMMXX"),
            Letter("ED-09", "E") if edition == LATEST and delivery.right == "E" else delivery,
        ]
    asset, trigger = (
        asset_letter(template, edition, values),
        mapped("ReturnorPayoutTrigger", table.TRIGGER_LETTERS),
    )
    if template.instrument == "Swap":
        return [*fixed("ST"), asset, trigger, *fixed("X"), delivery]
    if trigger.right == "S":
        trigger = Letter("ED-07", "S") if edition == LATEST else Letter(general, "")
    return [*fixed("JT"), asset, *fixed("X"), trigger, delivery]


def _style(template: Template, edition: str, values: Record, general: str) -> Letter:
    kind, style = text(values.get("OptionType")), text(values.get("OptionExerciseStyle"))
    if not kind and not style:
        return Letter("OTH-D-01b" if template.is_multi_asset else "COM-D-09b", "X")
    if not kind and edition == LATEST:
        return Letter("ED-11", "X")
    return Letter(general, table.STYLE_LETTERS.get((kind, style), ""))


def describe(template: Template, expected: str, actual: Json, positions: Iterable[int] = range(6)) -> str:
    """Such as `letter 3: Basket, not Index`. An expected `*` is any letter."""
    if not isinstance(actual, str) or len(actual) != 6 or len(expected) != 6:
        return "missing" if actual is None else "not a code of six letters"
    is_miscellaneous = template.is_multi_asset and template.instrument == "Forward"
    meanings = table.MEANINGS["Other" if is_miscellaneous else template.instrument]
    return "; ".join(
        f"letter {at + 1}: {meanings[at].get(expected[at], expected[at])},"
        f" not {meanings[at].get(actual[at], actual[at])}"
        for at in positions
        if expected[at] not in ("*", actual[at])
    )


def judge_cfi(
    template: Template, edition: str, values: Record, derived: Record, swap_letter: str
) -> Iterator[Observation]:
    letters, actual = letters_of(template, edition, values, swap_letter), derived.get("ClassificationType")
    is_code = isinstance(actual, str) and len(actual) == 6
    got = text(actual) if is_code else "******"
    expected = "".join(
        mine if not letter.right or mine in letter.right else letter.right[0]
        for letter, mine in zip(letters, got, strict=True)
    )
    if is_code:
        yield from _judge_letters(template, letters, expected, got)
    else:
        hint = describe(template, expected, actual)
        yield Observation(template.rule(letters[0].rule), SUBJECT, "differs", expected, actual, hint)
    yield from _judge_asset_type(template, edition, letters[2], got[2], derived)
    yield from _judge_spelling(template, letters, derived)
    yield from _judge_array(derived)


def _judge_letters(
    template: Template, letters: list[Letter], expected: str, got: str
) -> Iterator[Observation]:
    wrong: dict[str, list[int]] = {}
    for at, letter in enumerate(letters):
        if letter.right:
            wrong.setdefault(template.rule(letter.rule), []).extend([at] if expected[at] != got[at] else [])
    for rule, positions in wrong.items():
        if not positions:
            yield Observation(rule, SUBJECT, "agrees", expected, got)
            continue
        hint = describe(template, expected, got, positions)
        is_other_reading = all(got[at] in letters[at].tolerated for at in positions)
        yield Observation(rule, SUBJECT, "tolerated" if is_other_reading else "differs", expected, got, hint)


def _judge_asset_type(
    template: Template, edition: str, letter: Letter, got: str, derived: Record
) -> Iterator[Observation]:
    subject, actual = "Derived.UnderlyingAssetType", derived.get("UnderlyingAssetType")
    rule = template.rule(letter.rule)
    if template.is_multi_asset:
        if template.is_upi and letter.right == "S":
            yield compare(
                rule, "Derived.FurtherGrouping", table.FURTHER_GROUPING, derived.get("FurtherGrouping")
            )
        elif template.is_upi:
            yield compare(rule, subject, "Other", actual)
    elif template.family == "swaption" and edition == BEFORE_DSB_2678 and not template.is_upi:
        yield compare(rule, subject, None, actual, "the asset type belongs in Attributes")
    elif letter.right:
        # In either reading of a disputed letter, the asset type names the letter that the record has.
        named = got if got in letter.right + letter.tolerated else letter.right[0]
        follows = actual == table.ASSET_TYPES.get(got)
        hint = "follows the wrong letter" if follows else "not the name of the third letter"
        yield compare(rule, subject, table.ASSET_TYPES.get(named), actual, hint)
    elif got != "*" and template.family == "swaption":
        holds = actual is not None and actual == table.ASSET_TYPES.get(got)
        if not holds:
            yield require(
                rule, subject, holds, "the name of the third letter", actual, "disagrees with the CFI"
            )


def _judge_spelling(template: Template, letters: list[Letter], derived: Record) -> Iterator[Observation]:
    style, delivery = letters[3], letters[5]
    if template.instrument == "Option" and style.right and (template.is_upi or template.is_multi_asset):
        rule = "OTH-D-02" if style.rule.startswith("OTH-") else style.rule
        key = "CFIOptionStyleandType"
        yield compare(template.rule(rule), f"Derived.{key}", table.STYLE_NAMES[style.right], derived.get(key))
    if template.is_upi and not template.is_multi_asset and delivery.right:
        name = table.MEANINGS[template.instrument][5].get(delivery.right)
        yield compare(
            template.rule("UPI-05a"), "Derived.CFIDeliveryType", name, derived.get("CFIDeliveryType")
        )


def _judge_array(derived: Record) -> Iterator[Observation]:
    versions = derived.get("CFI")
    for entry in versions if isinstance(versions, list) else ():
        if isinstance(entry, dict) and entry.get("Version") in ("2015", 2015):
            expected = derived.get("ClassificationType")
            yield compare("COM-D-13c", "Derived.CFI", expected, entry.get("Value"), "the 2015 entry differs")
