"""The judge knows no template: what it says follows from a declaration."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from dsb_conformance import judge
from dsb_conformance.judge import Judge, built_in
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.wire import dumps, loads
from dsb_conformance.tables import catalogue
from dsb_reference import templates
from dsb_reference.template import Derivation, Reading
from dsb_reference.templates import commodities
from tests.support.documented_records import change
from tests.support.reference_requests import request, swap


def declare(edition):
    """A swap whose 2021 code has another fourth letter, with a disputed value of its own."""
    isin, upi = commodities.plain(commodities.SWAP)
    colour = Reading("", lambda found: found.actual == "grey", "the other colour", "tolerated")
    own = Derivation("COM-D-06", "Colour", lambda facts, context: "black", readings=(colour,))
    code = Derivation("COM-D-09a", "CFI", lambda facts, context: facts["ClassificationType"][:3] + "CXC")
    toy = "Commodities.Swap.Toy"
    return replace(isin, product=toy, derivations=(*isin.derivations, own), cfi_2021=code), replace(
        upi, product=toy
    )


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({}, []),
        ({"Derived.Colour": "grey"}, [("COM-D-06", "tolerated")]),
        ({"Derived.Colour": "red"}, [("COM-D-06", "differs")]),
        (
            {"Derived.CFI": [{"Version": "2021", "Value": "STJCXC"}, {"Version": "2015", "Value": "STJTXC"}]},
            [],
        ),
        ({"Derived.CFI": [{"Version": "2021", "Value": "STJTXC"}]}, [("COM-D-09a", "differs")]),
    ],
)
def test_a_new_template_is_judged_by_its_declaration(monkeypatch, changes, found):
    monkeypatch.setattr(templates, "FAMILIES", (declare,))
    own, sent = Judge(), request("Commodities.Swap.Toy", **swap()["Attributes"])
    record = change(loads(dumps(own.verdict(sent).record)), changes)
    assert [(each.rule, each.agreement) for each in own.record(sent, record).seen] == found


def test_the_judge_names_no_asset_class_or_use_case():
    headers = [template.header for template in built_in("2025-05").engine.templates.values()]
    names = {header[key] for header in headers for key in ("AssetClass", "UseCase")} - {"Other"}
    for path in Path(judge.__file__).parent.glob("*.py"):
        assert not names & set(re.findall(r'"([A-Za-z_]+)[".]', path.read_text("utf-8"))), path


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_declared_rule_is_in_the_catalogue(edition):
    named = set()
    for one in built_in(edition).engine.templates.values():
        named |= {*one.key_rules.values(), *one.blank_rules.values(), *one.through.values()}
        named |= {rule.removesuffix("w") for rule in one.through}
        named |= {one.parentage.attributes, *(narrower.rule for narrower in one.accepts)}
        for rule in (*one.checks, *one.steps, *one.derivations, one.parentage):
            letters = [each for letter in getattr(rule, "letters", ()) for each in letter.narrower]
            named |= {each.rule for each in (rule, *rule.narrower, *getattr(rule, "readings", ()), *letters)}
    assert named - {""} <= catalogue.rules().keys()
