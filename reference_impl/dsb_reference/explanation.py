"""Explanations: a template's steps and derivations run one at a time, each with its rule."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from dsb_reference.derivation import derive
from dsb_reference.normalization import normalize
from dsb_reference.template import Template
from dsb_reference.terms import BLOCKS, OTHER_LEG_RATE, OTHER_PRODUCT, PRODUCT, Context, Json, Record, Terms
from dsb_reference.wording.cfi import letters_in_words
from dsb_reference.wording.reasons import REASONS


class Explanation(NamedTuple):
    path: str  # in the record, such as Derived.ShortName
    value: Json  # None for an attribute that normalization removed
    rule: str
    reason: str
    letter: int | None = None  # 1 to 6, where the value is one letter of the CFI


def _rates(context: Context) -> Terms:
    return dict(context.terms[BLOCKS]["Rates"])


def _has_no_iso_name(key: str, context: Context) -> bool:
    rates = _rates(context)[key.removeprefix("ISO")]
    return len(rates) == 1 and rates[0] not in context.codes.iso_names


# Where the catalogue splits a rule by standing: the other part, and when it is the one that applies.
_NARROWER: dict[str, tuple[str, Callable[[str, Context], bool]]] = {
    "COM-N-03a": ("COM-N-03b", lambda _, c: c.terms["BaseProduct"] == c.terms["OtherBaseProduct"]),
    "COM-D-08a": ("COM-D-08b", lambda _, c: c.terms["BaseProduct"] == "MCEX"),
    "OTH-N-06a": (
        "OTH-N-06b",
        lambda _, c: not {OTHER_LEG_RATE, "OtherLegUnderlierCharacteristic"} & {*_rates(c)},
    ),
    "OTH-D-03a": ("OTH-D-03b", lambda _, c: c.terms["DeliveryType"] == "Elect at Settlement"),
    "OTH-D-05a": ("OTH-D-05b", _has_no_iso_name),
    "OTH-D-07a": ("OTH-D-07b", lambda _, c: "Commodities" in c.terms[BLOCKS]),
}
# Letters with a rule of their own, by the CFI's first two letters, the position and the letter.
_LETTER_RULES = {
    ("HT", 4, "X"): "COM-D-09b",
    ("JT", 5, "S"): "ED-07",
    ("HM", 4, "X"): "OTH-D-01b",
    ("SM", 6, "E"): "ED-09",
}


def explain(template: Template, context: Context) -> list[Explanation]:
    explanations = list(_flattened_products(template, context))
    for step in template.steps:
        before = dict(_leaves("Attributes", template.record_attributes(context.terms)))
        context = Context(normalize([step], context), context.codes, context.lookup)
        after = dict(_leaves("Attributes", template.record_attributes(context.terms)))
        changed = [path for path in after | before if after.get(path) != before.get(path)]
        explanations += [_explained(path, after.get(path), step.rule, context) for path in changed]
    return [*explanations, *_derived(template, context)]


def _flattened_products(template: Template, context: Context) -> Iterator[Explanation]:
    asked = dict(_leaves("Attributes", template.request_attributes(context.terms)))
    rule = "OTH-N-01a" if BLOCKS in context.terms else "COM-N-06a"
    for path, value in _leaves("Attributes", template.record_attributes(context.terms)):
        if path.rpartition(".")[2] in (*PRODUCT, *OTHER_PRODUCT) and path not in asked:
            yield _explained(path, value, rule, context)


def _derived(template: Template, context: Context) -> Iterator[Explanation]:
    rules: dict[str, str] = {}
    derived: Record = {}
    for count, derivation in enumerate(template.derivations, 1):
        derived = derive(template.derivations[:count], context)
        if derivation.key in derived:
            rules.setdefault(derivation.key, derivation.rule)
    for key, value in derived.items():
        for path, leaf in _leaves(f"Derived.{key}", value):
            yield _explained(path, leaf, rules[key], context)
        if key == "ClassificationType":
            yield from _letters(value, rules, context)


def _letters(code: str, rules: dict[str, str], context: Context) -> Iterator[Explanation]:
    for position, (letter, (name, meaning)) in enumerate(zip(code, letters_in_words(code), strict=True), 1):
        rule = _LETTER_RULES.get((code[:2], position, letter), rules["ClassificationType"])
        if position == 3 and BLOCKS not in context.terms:
            rule = rules.get("UnderlyingAssetType", "ED-05")
        elif rule == "OTH-D-01b" and "OptionExerciseStyle" in context.terms:
            rule = "ED-11"
        whole = _explained("Derived.ClassificationType", letter, rule, context)
        why = "" if rule == rules["ClassificationType"] else f" {whole.reason}"
        yield whole._replace(reason=f"{name}: {meaning}.{why}", letter=position)


def _explained(path: str, value: Json, rule: str, context: Context) -> Explanation:
    key = path.rpartition(".")[2]
    if rule in _NARROWER and _NARROWER[rule][1](key, context):
        rule = _NARROWER[rule][0]
    return Explanation(path, value, rule, REASONS.get(f"{rule} {key}") or REASONS[rule])


def _leaves(path: str, value: Json) -> Iterator[tuple[str, Json]]:
    if isinstance(value, dict) and value:
        for key, below in value.items():
            yield from _leaves(f"{path}.{key}", below)
    else:
        yield path, value
