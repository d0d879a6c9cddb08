"""The legs of a record are in order, and moved whole."""

from collections.abc import Iterator

from dsb_conformance.consistency.blocks import RATE, Blocks
from dsb_conformance.consistency.comparison import compare, entries, text
from dsb_conformance.consistency.leg_order import LegOrder, leg_order
from dsb_conformance.consistency.pairing import Pairing
from dsb_conformance.consistency.terms import restate, term_of
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record

OPPOSITE_TYPES = {"CALL": "PUTO", "PUTO": "CALL"}
_RULES_THAT_HOLD_STILL = ("OTH-N-07b", "OTH-N-11")


def exchange(values: Record, one: str, other: str) -> None:
    moved = {to: values.pop(key) for key, to in ((one, other), (other, one)) if key in values}
    values.update(moved)


def judge_legs(pairing: Pairing) -> Iterator[Observation]:
    """Also turns the request's legs the way the record has them, so that no other rule is accused."""
    order = leg_order(pairing.template, pairing.edition, pairing.block, pairing.asked)
    if order is None:
        return
    sent = dict(pairing.asked)
    moves, mixed = follow(pairing, order)
    if order.exchange is None or not (moves or mixed):
        return
    wrong = mixed + [pair for pair, moved in moves.items() if moved != order.exchange]
    if not wrong:
        if order.exchange or order.rule in _RULES_THAT_HOLD_STILL:
            subject = pairing.path(next(iter(moves))[0])
            yield Observation(pairing.template.rule(order.rule), subject, "agrees")
        return
    one, other = wrong[0]
    expected = sent.get(other if order.exchange else one)
    rule, hint = order.rule, "the legs are in the wrong order"
    if mixed or len(wrong) < len(moves):
        rule, hint = order.whole_rule or order.rule, "a leg did not move whole"
    elif order.case_blind_differs:
        rule, hint = pairing.rule("COM-N-02", "OTH-N-05c"), "legs ordered without regard to case"
        yield Observation(rule, pairing.path(one), "tolerated", expected, pairing.got.get(one), hint)
        return
    elif len(order.moving) == 1:
        hint = "the currencies are in the wrong order"
    actual = pairing.got.get(one)
    yield Observation(pairing.template.rule(rule), pairing.path(one), "differs", expected, actual, hint)


def follow(pairing: Pairing, order: LegOrder) -> tuple[dict[tuple[str, str], bool], list[tuple[str, str]]]:
    """Exchange in `asked` what the record has exchanged.

    Returns whether each pair of unlike values moved, and the pairs of which one value overwrote the other.
    """
    moves: dict[tuple[str, str], bool] = {}
    mixed, unclear = [], []
    for pair in order.moving:
        one, other = pair
        sent = _gist(pairing.asked, one), _gist(pairing.asked, other)
        got = _gist(pairing.got, one), _gist(pairing.got, other)
        if sent[0] != sent[1] and got in (sent, sent[::-1]):
            moves[pair] = got != sent
        elif sent[0] != sent[1] and got[0] == got[1] and got[0] in sent and got[0] and order.exchange:
            mixed.append(pair)
            pairing.judged.update(pair)
        else:
            unclear.append(pair)
    mostly_moved = sum(moves.values()) * 2 + bool(order.exchange) > len(moves)
    for pair in [pair for pair, moved in moves.items() if moved] + (unclear if mostly_moved else []):
        exchange(pairing.asked, *pair)
    return moves, mixed


def _gist(values: Record, key: str) -> Json:
    """A value without what other rules decide: the order of an array, the spelling of a term or a blank."""
    if key.endswith((f"{RATE}TermValue", f"{RATE}TermUnit")):
        term = term_of(values, key.removesuffix("Value").removesuffix("Unit"))
        return term and restate(term)[key.endswith("Unit")]
    return sorted(entry for entry in entries(values.get(key)) if entry)


def judge_option_type(common: Pairing, sent: Blocks, got: Blocks) -> Iterator[Observation]:
    """OTH-N-09. In the other reading nothing flips, or any exchange of currencies does."""
    kind = text(common.asked.get("OptionType"))
    if kind not in OPPOSITE_TYPES:
        return
    flipped, actual = OPPOSITE_TYPES[kind], common.got.get("OptionType")
    out_of_order = {
        block
        for block, values in sent.items()
        if text(values.get("NotionalCurrency")) > text(values.get("OtherNotionalCurrency")) > ""
    }
    is_due = "Foreign_Exchange" in out_of_order
    if not is_due and not (out_of_order and actual == flipped):
        return
    common.judged.add("OptionType")
    right, other = (flipped, kind) if is_due else (kind, flipped)
    common.asked["OptionType"] = right
    subject = common.path("OptionType")
    if actual != other:
        yield compare("OTH-N-09", subject, right, actual, "neither a call nor a put")
    elif not is_due:
        yield Observation(
            "OTH-N-09", subject, "tolerated", right, actual, "flipped for another block's currencies"
        )
    elif _first_currency(got) != _first_currency(sent):
        yield Observation("OTH-N-09", subject, "tolerated", right, actual, "not flipped with the currencies")


def _first_currency(blocks: Blocks) -> Json:
    return blocks.get("Foreign_Exchange", {}).get("NotionalCurrency")
