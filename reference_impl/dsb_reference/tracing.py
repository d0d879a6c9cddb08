"""Which derivation gave each value, and which rule each letter of the CFI."""

from collections.abc import Iterable

from dsb_reference.template import Derivation, Template, narrowest, rule_for
from dsb_reference.terms import CFI, Context, Terms


def traced(derivations: Iterable[Derivation], context: Context) -> tuple[Terms, dict[str, Derivation]]:
    """The terms with all that is derived from them, and the derivation that gave each value."""
    facts = context.terms.copy()
    sources: dict[str, Derivation] = {}
    for one in derivations:
        if one.key not in sources and (value := one.value(facts, context)) is not None:
            facts[one.key], sources[one.key] = value, one
    return facts, sources


def letter_rules(
    template: Template, facts: Terms, sources: dict[str, Derivation], context: Context
) -> list[str]:
    """The rule behind each letter of the CFI."""
    rules = [rule_for(sources[CFI], facts, context)] * len(facts[CFI])
    for position, narrower, spells in sources[CFI].letters:
        rule = template.key_rules.get(spells, rules[position - 1])
        if spells in sources:
            rule = rule_for(sources[spells], facts, context)
        rules[position - 1] = narrowest(rule, narrower, facts, context)
    return rules
