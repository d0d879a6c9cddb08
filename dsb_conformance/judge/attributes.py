"""Why a record's attributes are not the reference's.

The record's legs are first turned back to where the request has them, so that their order is one finding.
Each term that still differs is then put to the steps that worked on it, and failing those to the rule that a
record repeats its request.
"""

from dataclasses import dataclass, field

from dsb_conformance.judge.judgement import ECHO, Judgement, fitting
from dsb_conformance.judge.legs import Moves, exchange, moves_of
from dsb_conformance.judge.places import Given, Places, blocks_of, joined
from dsb_conformance.judge.steps import Taken, take
from dsb_conformance.model.wire import Json, same
from dsb_reference.template import Departure, Reading, Template, rule_for
from dsb_reference.terms import BLOCKS, Context, Terms


def judge_attributes(
    template: Template, places: Places, given: Given, context: Context, judgement: Judgement
) -> None:
    terms, taken = take(template.steps, context, legs_stay=True)
    right = blocks_of(terms)
    if right.keys() != given.blocks.keys():
        asked, found = (sorted(filter(None, blocks)) for blocks in (right, given.blocks))
        judgement.differs(ECHO, f"Attributes.{BLOCKS}", asked, found, "blocks were lost or added")
    for name in right:
        if name in given.blocks:
            own = given.blocks[name] | ({} if name else {BLOCKS: given.blocks})
            steps = [one for one in taken if one.step.block == name]
            _Block(template, places, name, right[name], own, steps, context, judgement).judge()
    for place, value in given.misplaced:
        rule = template.key_rules.get(place.path.rpartition(".")[2], ECHO)
        judgement.differs(rule, place.path, value, None, "the value stands at another path")
    for path, value in given.strays:
        _unasked(template, path, value, judgement)


def _unasked(template: Template, path: str, value: Json, judgement: Judgement) -> None:
    key = path.rpartition(".")[2]
    if value in ("", None) and key in template.key_rules:
        rule = template.blank_rules.get(key, template.key_rules[key])
        judgement.differs(rule, path, None, value, "the key must be absent")
    else:
        judgement.differs(template.key_rules.get(key, ECHO), path, None, value, "not in the request")


@dataclass
class _Block:
    template: Template
    places: Places
    name: str
    right: Terms
    given: Terms
    taken: list[Taken]
    context: Context
    judgement: Judgement
    _stands_under: dict[str, str] = field(default_factory=dict)
    _judged: set[str] = field(default_factory=set)

    def judge(self) -> None:
        places = self.places.by_block[self.name]
        for one in self.taken:
            if one.step.pairs:
                self._judge_order(one)
        for key in places:
            is_unasked = key in self.given and key not in self.right
            if key not in self._judged and (is_unasked or not same(self.right.get(key), self.given.get(key))):
                self._judge_term(key)

    def _path(self, key: str) -> str:
        return self.places.by_block[self.name][self._stands_under.get(key, key)].path

    def _shown(self, terms: Terms, key: str) -> Json:
        return self.places.shown(self.name, key, terms.get(key))

    def _judge_order(self, taken: Taken) -> None:
        assert taken.step.pairs
        places, is_due = self.places.by_block[self.name], bool(taken.changes)
        pairs = tuple(pair for pair in taken.step.pairs(taken.before) if places.keys() >= set(pair))
        sent = blocks_of(self.context.terms)[self.name]
        moves = moves_of(pairs, [self.right, *(one.before for one in self.taken), sent], self.given, is_due)
        if (moves.moved or moves.stayed or moves.overwritten) and moves.exchanged != is_due:
            self._misordered(taken, moves, len(pairs))
        undone = moves.to_undo(is_due)
        exchange(self.given, undone)
        self._stands_under |= {key: to for pair in undone for key, to in (pair, pair[::-1])}
        self._judged.update(key for pair in moves.overwritten for key in pair)

    def _misordered(self, taken: Taken, moves: Moves, pairs: int) -> None:
        is_due = bool(taken.changes)
        one, other = (*moves.overwritten, *(moves.stayed if is_due else moves.moved))[0]
        found = Departure(one, is_due, moves.exchanged, taken.before, self.given, self.context)
        hint = f"the {'legs' if pairs > 1 else 'currencies'} are in the wrong order"
        plain = Reading("", bool, "a leg did not move whole" if moves.exchanged is None else hint)
        self.judgement.reads(
            fitting(taken.step.readings, found) or plain,
            rule_for(taken.step, taken.before, self.context),
            self._path(one),
            self._shown(self.right, other if is_due else one),
            self._shown(self.given, one),
        )

    def _judge_term(self, key: str) -> None:
        right, actual = self.right.get(key), self.given.get(key)
        steps = [one for one in self.taken if not one.step.pairs and key in (*one.changes, one.step.key)]
        for one in reversed(steps):
            found = Departure(key, one.changes.get(key, right), actual, one.before, self.given, self.context)
            if reading := fitting(one.step.readings, found):
                return self._under(one, key, reading)
            if key in one.changed and all(same(one.before.get(k), self.given.get(k)) for k in one.changes):
                return self._under(one, key, Reading("", bool, "not normalized"))
        for one in steps:
            if one.changed and (one.step.joint or key in one.changed):
                return self._under(one, key, Reading("", bool, "normalized wrongly"))
        if right is None:
            return _unasked(self.template, self._path(key), self._shown(self.given, key), self.judgement)
        return self.judgement.differs(
            self.template.key_rules.get(key, ECHO),
            self._path(key),
            self._shown(self.right, key),
            self._shown(self.given, key),
            "" if actual is None else "not as in the request",
        )

    def _under(self, taken: Taken, key: str, reading: Reading) -> None:
        keys = list(taken.changes) if taken.step.joint else [key]
        self._judged.update(keys)
        expected, actual = ([self._shown(terms, one) for one in keys] for terms in (self.right, self.given))
        rule = rule_for(taken.step, taken.before, self.context)
        self.judgement.reads(reading, rule, self._path(key), _spelled(expected), _spelled(actual))


def _spelled(values: list[Json]) -> Json:
    return values[0] if len(values) == 1 else " ".join(str(one) for one in values if one is not None) or None


def own_terms(places: Places, given: Given, right: Terms) -> Terms:
    """The record's attributes as terms, with those of the request that no record shows."""
    blocks = {}
    for name, block in given.blocks.items():
        unshown = blocks_of(right).get(name, {}).items()
        blocks[name] = {key: term for key, term in unshown if key not in places.by_block[name]}
        blocks[name] |= {key: term for key, term in block.items() if term not in (None, [])}
    return joined(blocks)
