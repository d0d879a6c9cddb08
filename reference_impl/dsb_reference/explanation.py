"""Explanations: a template's steps and derivations run one at a time, each with its rule."""

from collections.abc import Iterator
from typing import NamedTuple

from dsb_reference.normalization import normalize
from dsb_reference.template import Template, rule_for
from dsb_reference.terms import BLOCKS, CFI, OTHER_PRODUCT, PRODUCT, Context, Json, leaves
from dsb_reference.tracing import letter_rules, traced
from dsb_reference.wording.cfi import letters_in_words
from dsb_reference.wording.reasons import REASONS


class Explanation(NamedTuple):
    path: str  # in the record, such as Derived.ShortName
    value: Json  # None for an attribute that normalization removed
    rule: str
    reason: str
    letter: int | None = None  # 1 to 6, where the value is one letter of the CFI


def explain(template: Template, context: Context) -> list[Explanation]:
    explanations, terms = list(_flattened_products(template, context)), context.terms
    for step in template.steps:
        normal = normalize([step], Context(terms, context.codes, context.lookup))
        before, after = (
            dict(leaves("Attributes", template.record_attributes(one))) for one in (terms, normal)
        )
        if changed := [path for path in after | before if after.get(path) != before.get(path)]:
            rule = rule_for(step, terms[BLOCKS][step.block] if step.block else terms, context)
            explanations += [_explained(path, after.get(path), rule) for path in changed]
        terms = normal
    return [*explanations, *_derived(template, Context(terms, context.codes, context.lookup))]


def _flattened_products(template: Template, context: Context) -> Iterator[Explanation]:
    asked = dict(leaves("Attributes", template.request_attributes(context.terms)))
    for path, value in leaves("Attributes", template.record_attributes(context.terms)):
        key = path.rpartition(".")[2]
        if key in (*PRODUCT, *OTHER_PRODUCT) and path not in asked and key in template.key_rules:
            yield _explained(path, value, template.key_rules[key])


def _derived(template: Template, context: Context) -> Iterator[Explanation]:
    facts, sources = traced(template.derivations, context)
    for key, source in sources.items():
        own = rule_for(source, facts, context)
        for path, leaf in leaves(f"Derived.{key}", facts[key]):
            yield _explained(path, leaf, own)
        if key == CFI:
            yield from _letters(facts[key], letter_rules(template, facts, sources, context), own)


def _letters(code: str, rules: list[str], usual: str) -> Iterator[Explanation]:
    for position, (letter, rule, (name, meaning)) in enumerate(
        zip(code, rules, letters_in_words(code), strict=True), 1
    ):
        whole = _explained(f"Derived.{CFI}", letter, rule)
        why = "" if rule == usual else f" {whole.reason}"
        yield whole._replace(reason=f"{name}: {meaning}.{why}", letter=position)


def _explained(path: str, value: Json, rule: str) -> Explanation:
    key = path.rpartition(".")[2]
    return Explanation(path, value, rule, REASONS.get(f"{rule} {key}") or REASONS[rule])
