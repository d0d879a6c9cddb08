"""Arrays of underliers: nothing lost, in order, and equity indices under their ISINs."""

from collections.abc import Iterator

from dsb_conformance.consistency.blocks import INDEX, ISIN, UNDERLIERS
from dsb_conformance.consistency.comparison import compare, entries
from dsb_conformance.consistency.pairing import Pairing
from dsb_conformance.consistency.reference_data import INDEX_ISINS
from dsb_conformance.consistency.template import BEFORE_DSB_2678
from dsb_conformance.model.results import Observation


def judge_arrays(pairing: Pairing) -> Iterator[Observation]:
    for key in UNDERLIERS:
        sent = pairing.asked.get(key)
        if not isinstance(sent, list) or key in pairing.judged or len(sent) < 2 or entries(sent) != sent:
            continue
        pairing.judged.add(key)
        got = pairing.got.get(key)
        if isinstance(got, list) and entries(got) == got and sorted(got) == sorted(sent):
            yield from _judge_order(pairing, key, sent, got)
        else:
            yield _changed_entries(pairing, key, sent)


def _sorting_rule(pairing: Pairing) -> str:
    return pairing.rule("COM-N-01", "OTH-N-05a" if pairing.block == "Commodities" else "OTH-N-05b")


def _changed_entries(pairing: Pairing, key: str, sent: list[str]) -> Observation:
    got = pairing.got.get(key)
    is_sorted = pairing.edition != BEFORE_DSB_2678
    rule = _sorting_rule(pairing) if is_sorted and pairing.block in ("", "Commodities") else "REC-01"
    hint = "a repeat was dropped" if set(entries(got)) == set(sent) else "entries were lost or changed"
    return compare(rule, pairing.path(key), sorted(sent) if is_sorted else sent, got, hint)


def _judge_order(pairing: Pairing, key: str, sent: list[str], got: list[str]) -> Iterator[Observation]:
    subject = pairing.path(key)
    by_code_point, case_blind = sorted(sent), sorted(sent, key=str.lower)
    if pairing.edition == BEFORE_DSB_2678:
        if got != sent and got in (by_code_point, case_blind):
            yield Observation("ED-04", subject, "tolerated", sent, got, "sorted")
        elif got != sent or sent != by_code_point:
            yield compare("ED-04", subject, sent, got, "neither as given nor sorted")
        return
    if by_code_point != case_blind and got in (by_code_point, case_blind):
        rule = pairing.rule("COM-N-02", "OTH-N-05c")
        if got == case_blind:
            yield Observation(rule, subject, "tolerated", by_code_point, got, "sorted without regard to case")
            return
        yield Observation(rule, subject, "agrees", by_code_point, got)
    if got != by_code_point or sent != by_code_point:
        yield compare(_sorting_rule(pairing), subject, by_code_point, got, "not sorted")


def judge_equity_indices(pairing: Pairing) -> Iterator[Observation]:
    """OTH-N-02. An index that the documents do not mention may stay, or become any ISIN."""
    names, sent_isins = entries(pairing.asked.get(INDEX)), entries(pairing.asked.get(ISIN))
    if not names:
        return
    got_names, got_isins = entries(pairing.got.get(INDEX)), entries(pairing.got.get(ISIN))
    isins = sent_isins + [isin for name in names if (isin := INDEX_ISINS.get(name))]
    has_repeat = len(set(isins)) < len(isins)
    staying = [name for name in names if not INDEX_ISINS.get(name)]
    unexplained = [isin for isin in got_isins if isin not in isins]
    for name in names:
        if name not in INDEX_ISINS and name not in got_names and (unexplained or sent_isins):
            staying.remove(name)
            isins += unexplained[:1]
            del unexplained[:1]
    if staying == names and set(got_names) >= set(names):
        return

    rule = pairing.template.rule("OTH-N-02a")
    right_isins = list(dict.fromkeys(isins))
    for key, right in ((INDEX, staying), (ISIN, right_isins)):
        pairing.asked.pop(key, None)
        if right:
            pairing.asked[key] = right[0] if pairing.template.is_upi else right
    if set(got_names) != set(staying) or set(got_isins) != set(isins):
        pairing.judged.update((INDEX, ISIN))
        hint = "an index stands under its ISIN if it has one, else under its name"
        expected, actual = sorted(right_isins) + sorted(staying), got_isins + got_names
        yield Observation(rule, pairing.path(ISIN), "differs", expected, actual, hint)
        return
    yield Observation(rule, pairing.path(ISIN), "agrees", right_isins, got_isins)
    if not staying:
        pairing.judged.add(INDEX)
        yield compare(
            "OTH-N-02b", pairing.path(INDEX), None, pairing.got.get(INDEX), "an emptied array is dropped"
        )
    if has_repeat:
        yield compare(
            "OTH-N-02b", pairing.path(ISIN), sorted(right_isins), sorted(got_isins), "a repeat is dropped"
        )
    if has_repeat or (pairing.edition == BEFORE_DSB_2678 and len(right_isins) > 1):
        # Nothing says where the new ISIN goes in an array that is not sorted.
        pairing.judged.add(ISIN)
