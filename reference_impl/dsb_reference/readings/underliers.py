"""Lists of underliers: their order, and equity indices under their ISINs."""

from dsb_reference.template import Departure, Reading, Step
from dsb_reference.terms import BLOCKS, INDEX, ISIN, UNDERLIERS, Context, Json, Terms

# DSB-1441 shows this index keeping its name. Of any other that our lists lack, the DSB may know an ISIN.
_WITHOUT_ISIN = ("MSCI EM USD",)


def _entries(value: Json) -> list[str]:
    return value if isinstance(value, list) and all(isinstance(entry, str) for entry in value) else []


def _is_reordered(found: Departure) -> bool:
    return sorted(_entries(found.actual)) == sorted(found.right)


def _lacks_repeat(found: Departure) -> bool:
    return len(_entries(found.actual)) < len(found.right) and set(_entries(found.actual)) == set(found.right)


def _is_case_blind(found: Departure) -> bool:
    return bool(found.actual == sorted(found.terms[found.key], key=str.lower))


def _case_matters(block: Terms, context: Context) -> bool:
    lists = (block[key] for key in UNDERLIERS.intersection(block))
    return any(sorted(each) != sorted(each, key=str.lower) for each in lists)


def sorting(rule: str, by_code_point: str, *, keeps_entries: bool = True) -> tuple[Reading, ...]:
    """`keeps_entries`: the rule also says that no entry is lost. If not, a loss is no matter of sorting."""
    changed = (
        Reading(rule, _lacks_repeat, "a repeat was dropped"),
        Reading(rule, lambda found: True, "entries were lost or changed"),
    )
    return (
        Reading(by_code_point, _is_case_blind, "sorted without regard to case", "tolerated", _case_matters),
        Reading(rule, _is_reordered, "not sorted"),
        *(changed if keeps_entries else ()),
    )


def _as_they_are(block: Terms, context: Context) -> Terms:
    return {key: block[key] for key in UNDERLIERS.intersection(block) if len(block[key]) > 1}


def _is_sorted(found: Departure) -> bool:
    return found.actual == sorted(found.right) or _is_case_blind(found)


def _is_unsorted(block: Terms, context: Context) -> bool:
    return any(each != sorted(each) for each in _as_they_are(block, context).values())


def _has_new_isin_elsewhere(found: Departure) -> bool:
    """Nothing says where an index's ISIN goes in a list that is not sorted."""
    return found.key == ISIN and INDEX in found.context.terms[BLOCKS]["Equity"] and _is_reordered(found)


def unsorted(block: str = "") -> Step:
    """ED-04. The step changes nothing; it is there for its readings."""
    readings = (
        Reading("ED-04", _is_sorted, "sorted", "tolerated", _is_unsorted),
        Reading("ED-04", _is_sorted, "sorted", "tolerated"),
        *([Reading("", _has_new_isin_elsewhere, outcome="agrees")] if block == "Equity" else []),
        Reading("ED-04", _is_reordered, "neither as given nor sorted"),
    )
    return Step("ED-04", _as_they_are, block=block, readings=readings)


def _indices_and_isins(found: Departure) -> tuple[set[str], set[str], set[str], set[str]]:
    """The names and the ISINs that are due, then those that the record has."""
    known, names = found.context.codes.index_isins, set(found.terms[INDEX])
    isins = {*found.terms.get(ISIN, ()), *(known[name] for name in names if name in known)}
    given_names, given_isins = (set(_entries(found.given.get(key))) for key in (INDEX, ISIN))
    return names - known.keys(), isins, given_names, given_isins


def _knows_more_isins(found: Departure) -> bool:
    names, isins, given_names, given_isins = _indices_and_isins(found)
    gone = names - given_names
    return (
        bool(gone and given_isins)
        and gone.isdisjoint(_WITHOUT_ISIN)
        and given_names <= names
        and isins <= given_isins
        and len(given_isins - isins) <= len(gone)
    )


def _differs_in_repeats(found: Departure) -> bool:
    names, isins, given_names, given_isins = _indices_and_isins(found)
    repeats = len(_entries(found.actual)) > len(isins) if found.key == ISIN else found.actual == []
    return repeats and (names, isins) == (given_names, given_isins)


def _leaves_something_to_drop(block: Terms, context: Context) -> bool:
    isins = [context.codes.index_isins.get(name) for name in block[INDEX]]
    return all(isins) or not set(isins).isdisjoint(block.get(ISIN, ()))


def _moves_other_indices(found: Departure) -> bool:
    names, _, given_names, _ = _indices_and_isins(found)
    return names != given_names


EQUITY_INDICES = (
    Reading("", _knows_more_isins, "an index's ISIN that our lists lack", "unknown"),
    Reading(
        "OTH-N-02b",
        _differs_in_repeats,
        "a repeat and an emptied array are dropped",
        when=_leaves_something_to_drop,
    ),
    Reading("OTH-N-02a", _moves_other_indices, "an index stands under its ISIN if it has one"),
)
