"""A record's attributes against its request's."""

from collections.abc import Iterator

from dsb_conformance.consistency.blocks import PRODUCT_LEVELS, Blocks, path_of, prefix_of
from dsb_conformance.consistency.comparison import absent, compare
from dsb_conformance.consistency.legs import judge_legs, judge_option_type
from dsb_conformance.consistency.pairing import Pairing
from dsb_conformance.consistency.template import Template
from dsb_conformance.consistency.terms import CONTRACT, judge_terms
from dsb_conformance.consistency.underliers import judge_arrays, judge_equity_indices
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record, same

_ECHOED_UNDER = {
    "UnderlyingAssetType": "ED-05",
    f"{CONTRACT}Value": "OTH-N-01a",
    f"{CONTRACT}Unit": "OTH-N-01a",
}


def judge_attributes(
    template: Template, edition: str, sent: Blocks, got: Blocks, paths: dict[str, str]
) -> tuple[list[Observation], Blocks]:
    """The observations, and the attributes that the record should have had."""
    echo = template.rule("REC-01")
    pairings = {
        block: Pairing(template, edition, block, dict(values), got[block])
        for block, values in sent.items()
        if block in got
    }
    seen: list[Observation] = []
    if sent.keys() != got.keys():
        asked, found = (sorted(filter(None, blocks)) for blocks in (sent, got))
        seen.append(
            compare(echo, "Attributes.UnderlyingAssetClass", asked, found, "blocks were lost or added")
        )
    if template.is_multi_asset:
        seen += judge_option_type(pairings[""], sent, got)
    else:
        seen += _judge_multiplier(pairings[""])
    for block, pairing in pairings.items():
        seen += judge_legs(pairing)
        if block in ("Rates", "Credit"):
            seen += judge_terms(pairing, sent[""].get("ExpiryDate"))
        elif block == "Equity":
            seen += judge_equity_indices(pairing)
        elif "BaseProduct" in pairing.asked:
            seen += _judge_products(pairing)
        seen += judge_arrays(pairing)
        seen += _judge_echo(pairing, echo)
    seen += _judge_nesting(template, pairings, paths)
    return seen, sent | {block: pairing.asked for block, pairing in pairings.items()}


def judge_blank(pairing: Pairing, subject: str, values: Record, key: str) -> Observation:
    """A product level that the product does not have."""
    flat = pairing.rule("COM-N-06a", "OTH-N-01a")
    if values.get(key) not in ("", None):
        expected = None if pairing.template.is_upi else ""
        return Observation(flat, subject, "differs", expected, values[key], "the product has no such level")
    if pairing.template.is_upi:
        return absent(pairing.rule("COM-N-06a", "OTH-U-02"), subject, values, key)
    return compare(pairing.rule("COM-N-06b", "OTH-N-01b"), subject, "", values.get(key))


def _judge_multiplier(pairing: Pairing) -> Iterator[Observation]:
    key = "PriceMultiplier"
    if not pairing.template.is_upi and key not in pairing.asked:
        pairing.asked[key] = 1
        pairing.judged.add(key)
        yield compare("COM-N-05", pairing.path(key), 1, pairing.got.get(key), "not the default")


def _judge_products(pairing: Pairing) -> Iterator[Observation]:
    if pairing.template.family in ("multi-exotic", "single-index"):
        return
    flat = pairing.rule("COM-N-06a", "OTH-N-01a")
    for leg in ("", "Other") if "OtherBaseProduct" in pairing.asked else ("",):
        for key in (leg + level for level in PRODUCT_LEVELS):
            if key in pairing.judged:
                continue
            pairing.judged.add(key)
            if key in pairing.asked:
                hint = "not the code of the request's product"
                yield compare(flat, pairing.path(key), pairing.asked[key], pairing.got.get(key), hint)
            else:
                yield judge_blank(pairing, pairing.path(key), pairing.got, key)


def _judge_echo(pairing: Pairing, echo: str) -> Iterator[Observation]:
    asked, got, is_whole = pairing.asked, pairing.got, True
    for key, value in asked.items():
        if key not in pairing.judged and not same(value, got.get(key)):
            is_whole = False
            rule = _ECHOED_UNDER.get(key, echo) if key not in got else echo
            yield compare(rule, pairing.path(key), value, got.get(key), "not as in the request")
    for key in got:
        if key in asked or key in pairing.judged:
            continue
        if key.endswith("Product") and got[key] in ("", None):
            # The schemas allow blanks for a second product that was not sent.
            if pairing.template.is_upi or not key.startswith("Other"):
                yield absent(pairing.rule("COM-N-06a", "OTH-U-02"), pairing.path(key), got, key)
            else:
                yield absent(pairing.rule("COM-N-06b", "OTH-N-01b"), pairing.path(key), got, key)
        else:
            is_whole = False
            yield Observation(echo, pairing.path(key), "differs", None, got[key], "not in the request")
    if is_whole:
        yield Observation(echo, prefix_of(pairing.block).rstrip("."), "agrees")


def _judge_nesting(
    template: Template, pairings: dict[str, Pairing], paths: dict[str, str]
) -> Iterator[Observation]:
    for block, pairing in pairings.items():
        for key, value in pairing.asked.items():
            if key in pairing.got and (path := path_of(template, block, key)) not in paths:
                rule = template.rule(_ECHOED_UNDER.get(key, "REC-01"))
                yield Observation(rule, path, "differs", value, None, "the value stands at another path")
