"""The record of a parent UPI against that of its ISIN. Each record on its own is judged elsewhere."""

from dsb_conformance.judge.comparison import section, text
from dsb_conformance.judge.judgement import Judgement, fitting
from dsb_conformance.judge.legs import exchange, moves_of
from dsb_conformance.judge.letters import SUBJECT, letter_hint
from dsb_conformance.judge.places import Places, blocks_of
from dsb_conformance.model.wire import Record, identifier_of, parent_of, same
from dsb_reference.normalization import normalize
from dsb_reference.template import Departure, Template, rule_for
from dsb_reference.terms import BLOCKS, CFI, Context

HAS_PARENT = "UPI-02a"
_SAME_CFI = "UPI-03"


def judge_kinship(
    template: Template, context: Context, isin: Record, upi: Record, judgement: Judgement
) -> None:
    """The parent has the UPI that the ISIN names, and its CFI."""
    if named := parent_of(isin):
        rule = rule_for(template.parentage, context.terms, context)
        judgement.tested.add(rule)
        if named != identifier_of(upi):
            hint = "not the UPI that the ISIN names"
            judgement.differs(rule, "Identifier.UPI", named, identifier_of(upi), hint)
    right, actual = text(section(isin, "Derived").get(CFI)), section(upi, "Derived").get(CFI)
    judgement.tested.add(_SAME_CFI)
    found = Departure(CFI, right, actual, context.terms, section(upi, "Derived"), context)
    if right != actual and not fitting(template.parentage.readings, found):
        judgement.differs(_SAME_CFI, SUBJECT, right, actual, letter_hint(right, actual))


def judge_inheritance(
    template: Template, context: Context, parent: Template, places: Places, upi: Record, judgement: Judgement
) -> None:
    """The parent has what a UPI keeps of the ISIN's attributes. Its own rules order its legs."""
    rule, readings = template.parentage.attributes, template.parentage.readings
    right, given = blocks_of(normalize(template.to_parent, context)), places.read(section(upi, "Attributes"))
    judgement.tested.add(rule)
    if right.keys() != given.blocks.keys():
        asked, held = (sorted(filter(None, blocks)) for blocks in (right, given.blocks))
        judgement.differs(rule, f"Attributes.{BLOCKS}", asked, held, "not as in the ISIN")
    for path, value in given.strays:
        if value not in ("", None):
            judgement.differs(rule, path, None, value, "no part of a UPI")
    for name in (name for name in right if name in given.blocks):
        own = given.blocks[name]
        for step in parent.steps:
            if step.pairs and step.block == name:
                exchange(own, moves_of(step.pairs(right[name]), [right[name]], own, False).to_undo(False))
        for key, place in places.by_block[name].items():
            due, actual = right[name].get(key), own.get(key)
            if not same(due, actual) and (due, actual) != (None, ""):
                shown = places.shown(name, key, due), places.shown(name, key, actual)
                if reading := fitting(readings, Departure(key, due, actual, right[name], own, context)):
                    judgement.reads(reading, rule, place.path, *shown)
                else:
                    judgement.differs(rule, place.path, *shown, "not as in the ISIN")
