"""Full, short, ISO and underlier names."""

from itertools import product

from dsb_reference.derivation import iso
from dsb_reference.derivation.names import MULTIPLE_CURRENCIES, SAID_ONCE, CurrencySlot, Name, Part
from dsb_reference.template import Departure, Narrower, Reading, Rule
from dsb_reference.terms import (
    BLOCKS,
    INDEX,
    ISIN,
    LEI,
    PROP,
    Context,
    Json,
    Terms,
    all_entries,
    block_of,
    entries,
)

_BLANKS = ("", "null", "<null>", "None")
_ISO_INDEX = "ISOUnderlyingInstrumentIndex"


def _words(name: Json) -> list[str]:
    """Without whatever stands for an absent part."""
    return [word for word in name.split(" ") if word not in _BLANKS] if isinstance(name, str) else []


def _parts(name: Name, facts: Terms) -> list[object]:
    """One value for each part, absent or repeated."""
    return [facts.get(part) if isinstance(part, str) else part(facts) for part in name.parts]


def gaps(rule: str, name: Rule) -> tuple[Reading, ...]:
    """The ruling that an absent part leaves no trace."""
    if not isinstance(name, Name):
        return ()
    return (
        Reading(
            rule,
            lambda found: _words(found.actual) == _words(found.right),
            "an absent part left a blank",
            when=lambda facts, context: not all(_parts(name, facts)),
        ),
    )


def _by_code(part: Part, facts: Terms) -> list[Part]:
    """A part, and for a currency slot whose blocks all have one currency, that code in its place."""
    if not isinstance(part, CurrencySlot):
        return [part]
    codes = [block[part.key] for block in facts[BLOCKS].values() if part.key in block]
    return [part, lambda facts: codes[0]] if len(codes) > len(set(codes)) == 1 else [part]


def matching_currencies(name: Name) -> Reading:
    slots = [part for part in name.parts if isinstance(part, CurrencySlot)]

    def fits(found: Departure) -> bool:
        ways = product(*(_by_code(part, found.terms) for part in name.parts))
        gist = _without_multiples if _repeats_a_multiple(name, found.terms) else _words
        names = [gist(Name(name.start, parts)(found.terms, found.context)) for parts in ways]
        return gist(found.actual) in names[1:]

    return Reading(
        "OTH-D-09",
        fits,
        "a currency slot that several blocks fill is multiple",
        when=lambda facts, context: any(len(_by_code(slot, facts)) > 1 for slot in slots),
    )


def _indices(facts: Terms) -> list[str]:
    return all_entries(facts, (INDEX, PROP)) if BLOCKS in facts else entries(facts, (INDEX, PROP))


def _is_renamed(facts: Terms, context: Context) -> bool:
    return len(indices := _indices(facts)) == 1 and indices[0] != facts.get(_ISO_INDEX)


def _as_entered(name: Name, found: Departure) -> Departure:
    terms = found.terms | {_ISO_INDEX: _indices(found.terms)[0]}
    return found._replace(terms=terms, right=name(terms, found.context))


def index_as_entered(name: Name) -> Reading:
    def fits(found: Departure) -> bool:
        return _words(found.actual) == _words(_as_entered(name, found).right)

    return Reading("OTH-D-10b", fits, "the index stands as entered", "tolerated", _is_renamed)


def with_either_index(name: Name, reading: Reading) -> Reading:
    """Either name of a lone index passes (OTH-D-10b), so neither may make another departure worse."""

    def fits(found: Departure) -> object:
        is_renamed = _is_renamed(found.terms, found.context)
        return reading.fits(found) or (is_renamed and reading.fits(_as_entered(name, found)))

    return reading._replace(fits=fits)


def _without_multiples(name: Json) -> tuple[list[str], list[bool]]:
    text = name if isinstance(name, str) else ""
    rest = text.replace(iso.MULTIPLE_INDICES, "").replace(MULTIPLE_CURRENCIES, "")
    return _words(rest), [iso.MULTIPLE_INDICES in text, MULTIPLE_CURRENCIES in text]


def _repeats_a_multiple(name: Name, facts: Terms) -> bool:
    return any(count > 1 for count in map(_parts(name, facts).count, SAID_ONCE))


def multiples_once(name: Name) -> Reading:
    return Reading(
        "OTH-D-11",
        lambda found: _without_multiples(found.actual) == _without_multiples(found.right),
        "Multiple Indices and Multiple Currencies stand once each, where they first occur",
        when=lambda facts, _: _repeats_a_multiple(name, facts),
    )


def _uncut(facts: Terms) -> str:
    indices = _indices(facts)
    if len(indices) != 1:
        return ""
    is_proprietary = PROP in facts or (BLOCKS in facts and all_entries(facts, (PROP,)))
    return indices[0].split("-", 1)[-1] if is_proprietary else indices[0]


def _is_one_iso_name(found: Departure) -> bool:
    name = found.actual
    return isinstance(name, str) and 0 < len(name) <= iso.LONGEST_NAME and name != iso.MULTIPLE_INDICES


def _is_unlisted_equity_index(facts: Terms, context: Context) -> bool:
    indices = facts[BLOCKS].get("Equity", {}).get(INDEX)
    return indices == _indices(facts) and len(indices) == 1 and indices[0] not in context.codes.iso_names


_NOT_LISTED = "an ISO name that our lists lack"
UNLISTED_INDEX = Reading("", _is_one_iso_name, _NOT_LISTED, "unknown", _is_unlisted_equity_index)
# A cut may end in a space, and nothing says whether that stays.
CUT_AT_A_SPACE = Reading(
    "",
    lambda found: (
        bool(found.right) and found.actual == f"{found.right} " == _uncut(found.terms)[: iso.LONGEST_NAME]
    ),
    outcome="agrees",
)
CUT = Reading(
    "COM-D-12b",
    lambda found: isinstance(found.actual, str) and found.actual[:10] == found.right[:10],
    "not cut to 25 characters",
    when=lambda facts, context: len(_uncut(facts)) > iso.LONGEST_NAME,
)


def _is_unlisted_rate(key: str) -> Rule:
    def applies(facts: Terms, context: Context) -> bool:
        rates = block_of(facts, "Rates").get(key, ())
        return len(rates) == 1 and rates[0] not in context.codes.iso_names

    return applies


def unlisted_rate(key: str, rule: str = "OTH-D-05b") -> Narrower:
    return Narrower(rule, _is_unlisted_rate(key))


def of_iso_rate(key: str) -> tuple[Reading, ...]:
    """Whatever name the DSB's list has for the rate, it is one name of 25 characters at most."""
    return (
        Reading("", _is_one_iso_name, _NOT_LISTED, "unknown", _is_unlisted_rate(key)),
        Reading("OTH-D-05a", lambda found: not _is_one_iso_name(found)),
    )


def _names_a_security(found: Departure) -> bool:
    block = found.context.terms[BLOCKS].get(found.key.split(".")[1], {})
    return ISIN in block or LEI in block


# The schemas ask for text, whatever it says.
NO_TEXT = Reading("REC-01", lambda found: not isinstance(found.actual, str) or not found.right, "not a name")
_LOOKED_UP = "an underlier's name, which the DSB looks up"
OF_SECURITY = Reading("", _names_a_security, _LOOKED_UP, "unknown")
OF_SWAP = Reading("", lambda found: True, outcome="unknown")
