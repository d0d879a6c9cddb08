"""The words in which faults change a template's checks, steps and derivations.

A condition sees the terms of the block at hand over those of the whole instrument.
"""

from collections.abc import Callable
from dataclasses import replace

from dsb_conformance.faults.fault import Change
from dsb_reference.refusal import Refusal
from dsb_reference.template import Check, Derivation, Rule, Step, Template
from dsb_reference.terms import BLOCKS, Context, Json, Terms

When = Callable[[Terms], object]


def always(terms: Terms) -> bool:
    return True


def having(**values: Json) -> When:
    return lambda terms: all(terms.get(key) == value for key, value in values.items())


def holding(*keys: str) -> When:
    return lambda terms: all(key in terms for key in keys)


def lacking(key: str) -> When:
    return lambda terms: key not in terms


def block(terms: Terms, name: str) -> Terms:
    """Empty if the instrument has no such block."""
    return dict(terms[BLOCKS].get(name, {}))


def _unless(when: When, right: Rule) -> Rule:
    return lambda own, context: None if when(context.terms | own) else right(own, context)


def unchecked(rule: str, when: When = always) -> Change:
    """The checks of that rule are passed over."""

    def changed(check: Check) -> Check:
        return check._replace(breach=_unless(when, check.breach)) if check.rule == rule else check

    return Change(template=lambda template: replace(template, checks=tuple(map(changed, template.checks))))


def refusing(when: When, message: str, block: str = "") -> Change:
    """One more check, after the right ones."""

    def changed(template: Template) -> Template:
        check = Check(
            template.schema_rule, lambda own, context: when(context.terms | own), message, "", block
        )
        return replace(template, checks=(*template.checks, check))

    return Change(template=changed)


def editing(rule: str, edit: Callable[[str], str]) -> Change:
    """The refusals under that rule say `edit(right message)`."""

    def changed(right: Refusal) -> Refusal:
        return Refusal(edit(right.message), rule, right.pointer) if right.rule == rule else right

    return Change(refusal=changed)


def rewording(rule: str, message: str) -> Change:
    return editing(rule, lambda right: message)


def stepping(rule: str, instead: Callable[[Terms, Terms], Terms]) -> Change:
    """The steps of that rule replace the terms that `instead(right replacements, terms)` gives."""

    def changed(step: Step) -> Step:
        def changes(own: Terms, context: Context) -> Terms:
            return instead(step.changes(own, context) or {}, context.terms | own)

        return step._replace(changes=changes) if step.rule == rule else step

    return Change(template=lambda template: replace(template, steps=tuple(map(changed, template.steps))))


def unnormalized(rule: str, when: When = always) -> Change:
    return stepping(rule, lambda right, terms: {} if when(terms) else right)


def leaving(rule: str, *endings: str) -> Change:
    """The steps of that rule leave the terms whose keys end so where they are."""
    return stepping(rule, lambda right, terms: {k: v for k, v in right.items() if not k.endswith(endings)})


def afterwards(changes: Callable[[Terms], Terms], block: str = "") -> Change:
    """One more step, after the right ones."""
    step = Step("", lambda own, context: changes(context.terms | own), block=block)
    return Change(template=lambda template: replace(template, steps=(*template.steps, step)))


def deriving(key: str, instead: Callable[[Json, Terms], Json]) -> Change:
    """The value is `instead(right value, facts)`, and what is derived from it follows. None is no value."""

    def changed(template: Template) -> Template:
        right = [one for one in template.derivations if one.key == key]

        def value(facts: Terms, context: Context) -> Json:
            values = (one.value(facts, context) for one in right)
            return instead(next((found for found in values if found is not None), None), facts)

        derivations: list[Derivation] = [one for one in template.derivations if one not in right[1:]]
        wrong = (one._replace(value=value) if one in right else one for one in derivations)
        return replace(template, derivations=tuple(wrong))

    return Change(template=changed)


def giving(key: str, value: Json, when: When = always) -> Change:
    return deriving(key, lambda right, facts: value if when(facts) else right)


def mapping(key: str, wrong: dict[Json, Json]) -> Change:
    return deriving(key, lambda right, facts: wrong.get(right, right))


def replacing(key: str, old: str, new: str) -> Change:
    return deriving(key, lambda right, facts: right and right.replace(old, new))


def naming(key: str, name: Rule) -> Change:
    """A name that is joined from other parts."""

    def changed(one: Derivation) -> Derivation:
        return one._replace(value=name) if one.key == key else one

    return Change(template=lambda right: replace(right, derivations=tuple(map(changed, right.derivations))))


def lettering(position: int, letter: str, when: When = always) -> Change:
    """One letter of the CFI, counted from 1."""
    return deriving(
        "ClassificationType",
        lambda right, facts: right[: position - 1] + letter + right[position:] if when(facts) else right,
    )


def coding_2021(instead: Callable[[str, Terms], str]) -> Change:
    """The 2021 code of the CFI array is `instead(right code, facts)`."""

    def changed(template: Template) -> Template:
        right = template.cfi_2021
        assert right
        wrong = right._replace(value=lambda facts, context: instead(right.value(facts, context), facts))
        return replace(template, cfi_2021=wrong)

    return Change(template=changed)


def parenting(changes: Callable[[Terms], Terms]) -> Change:
    """One more step from an ISIN's terms to its parent's."""
    step = Step("", lambda own, context: changes(own))
    return Change(template=lambda template: replace(template, to_parent=(*template.to_parent, step)))


def versioned(version: str) -> Change:
    return Change(template=lambda template: replace(template, version=version))


def believing(**differences: Json) -> Change:
    """The templates are declared as in another release."""
    return Change(edition=lambda edition: replace(edition, **differences))


def listing(codeset: str, *, more: tuple[str, ...] = (), less: tuple[str, ...] = ()) -> Change:
    def changed(codes: Json) -> Json:
        kept = (code for code in getattr(codes, codeset) if code not in less)
        return replace(codes, **{codeset: (*kept, *more)})

    return Change(codes=changed)
