"""A record's derived values against those that its attributes call for.

A value that only follows from a wrong one before it, as a name follows an ISO field, is no second fault.
"""

from contextlib import suppress

from dsb_conformance.judge.comparison import MISSHAPEN, is_plainly
from dsb_conformance.judge.judgement import Judgement, fitting
from dsb_conformance.judge.letters import judge_letters
from dsb_conformance.model.wire import Json, Record, same
from dsb_reference.template import Departure, Derivation, Template, rule_for
from dsb_reference.terms import CFI, Context, Terms, leaves
from dsb_reference.tracing import letter_rules, traced

ADDED_BY_THE_DSB = ("CFI", "UnderlyingRecord")
_AS_CLASSIFIED = "COM-D-13c"
_SHORT_NAME_LENGTH = 35  # ISO 18774


def without_additions(derived: Record) -> Record:
    derived = derived.copy()
    for key in ADDED_BY_THE_DSB:
        derived.pop(key, None)
    return derived


def judge_derived(template: Template, context: Context, derived: Record) -> Judgement:
    judgement = Judgement(template.through)
    facts, sources = traced(template.derivations, context)
    unknown = {key for key, one in sources.items() if not judgement.tests(one.readings, facts, context)}
    doubtful = {rule_for(sources[key], facts, context) for key in unknown}
    judgement.tested.update(
        rule_for(one, facts, context) for key, one in sources.items() if key not in unknown
    )
    judgement.tested.update(set(letter_rules(template, facts, sources, context)) - doubtful)
    if not is_plainly({key: facts[key] for key in sources}, without_additions(derived)):
        facts = _Values(template, context, derived, judgement).judge()
    if "CFI" in derived:
        _judge_array(template, facts, context, derived, judgement)
    return judgement


def _judge_array(
    template: Template, facts: Terms, context: Context, derived: Record, judgement: Judgement
) -> None:
    """The array is optional, and so is each of its entries."""
    for entry in derived["CFI"] if isinstance(derived["CFI"], list) else ():
        version = str(entry.get("Version")) if isinstance(entry, dict) else ""
        rule, right = _AS_CLASSIFIED, [facts[CFI], derived.get(CFI)]
        if version == "2021" and (current := template.cfi_2021):
            rule, right = rule_for(current, facts, context), [current.value(facts, context)]
            with suppress(*MISSHAPEN):
                right.append(current.value(facts | derived, context))
        elif version != "2015":
            continue
        if right[0] is not None:
            judgement.tested.add(rule)
            if entry.get("Value") not in right:
                judgement.differs(
                    rule, "Derived.CFI", right[0], entry.get("Value"), f"the {version} entry differs"
                )


class _Values:
    def __init__(self, template: Template, context: Context, derived: Record, judgement: Judgement) -> None:
        self.template, self.context, self.derived, self.judgement = template, context, derived, judgement
        self.right = context.terms.copy()
        self.followed = context.terms.copy()
        """With the record's own values so far, right or wrong."""
        self.sources: dict[str, Derivation] = {}

    def judge(self) -> Terms:
        """Returns the right facts, under the readings that the record has taken."""
        by_key: dict[str, list[Derivation]] = {}
        for one in self.template.derivations:
            by_key.setdefault(one.key, []).append(one)
        for key, ways in by_key.items():
            self._judge_key(key, ways)
        for key in without_additions(self.derived):
            if key in by_key:
                continue
            if rule := self.template.key_rules.get(key):
                if self.derived[key] in ("", None):
                    rule = self.template.blank_rules.get(key, rule)
                self.judgement.differs(
                    rule, f"Derived.{key}", None, self.derived[key], "the key must be absent"
                )
            else:
                self.judgement.unknown.append(f"Derived.{key}, which no rule derives")
        return self.right

    def _derive(self, ways: list[Derivation], facts: Terms) -> tuple[Derivation, Json]:
        values = ((one, one.value(facts, self.context)) for one in ways)
        return next((found for found in values if found[1] is not None), (ways[0], None))

    def _judge_key(self, key: str, ways: list[Derivation]) -> None:
        (source, right), actual = self._derive(ways, self.right), self.derived.get(key)
        candidates = [(self.right, right)]
        if self.followed != self.right:
            with suppress(*MISSHAPEN):
                candidates.append((self.followed, self._derive(ways, self.followed)[1]))
        if right is not None:
            self.sources[key], self.right[key] = source, right
        if actual is not None:
            self.followed[key] = actual
        if key == CFI:
            self._judge_cfi(source, actual, follows=candidates[-1][1] == actual)
        elif right is None and key in self.derived:
            rule = rule_for(source, self.right, self.context)
            self.judgement.differs(rule, f"Derived.{key}", None, actual, "the key must be absent")
        elif isinstance(right, dict):
            own, given = dict(leaves(key, right)), dict(leaves(key, actual)) if actual is not None else {}
            for path in own | given:
                self._judge_value(source, path, [(self.right, own.get(path))], given.get(path))
        else:
            self._judge_value(source, key, candidates, actual)

    def _judge_cfi(self, source: Derivation, actual: Json, *, follows: bool) -> None:
        if actual != self.right[CFI]:
            if follows:
                spelled = {f"Derived.{letter.spells}" for letter in source.letters}
                self.judgement.seen = [each for each in self.judgement.seen if each.subject not in spelled]
            rules = letter_rules(self.template, self.right, self.sources, self.context)
            judge_letters(self.right[CFI], actual, rules, self.judgement)

    def _judge_value(
        self, source: Derivation, key: str, candidates: list[tuple[Terms, Json]], actual: Json
    ) -> None:
        if any(same(value, actual) for _, value in candidates):
            return
        rule, right = rule_for(source, self.right, self.context), candidates[0][1]
        for facts, value in candidates:
            found = Departure(key, value, actual, facts, self.derived, self.context)
            if reading := fitting(source.readings, found):
                self.judgement.reads(reading, rule, f"Derived.{key}", right, actual)
                if reading.outcome in ("tolerated", "unknown") and key in self.right:
                    self.right[key] = actual
                return
        self.judgement.differs(rule, f"Derived.{key}", right, actual, _difference(key, right, actual))


def _difference(key: str, expected: Json, actual: Json) -> str:
    if actual is None or not key.endswith("Name"):
        return ""
    if not isinstance(actual, str):
        return "not text"
    if key == "ShortName" and len(actual) > _SHORT_NAME_LENGTH:
        return f"longer than {_SHORT_NAME_LENGTH} characters"
    right, got = str(expected).split(), actual.split()
    if right == got:
        return "the spaces differ"
    if sorted(right) == sorted(got):
        return "the parts are in another order"
    if len(right) == len(got):
        return "a part differs"
    return "a part is missing" if len(got) < len(right) else "a part too many"
