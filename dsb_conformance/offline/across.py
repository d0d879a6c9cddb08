"""The checks that hold one record against another, once all have been read.

One record may stand in several daily files, and its status may change between them.
"""

from collections.abc import Iterator
from itertools import chain

from dsb_conformance.model import doubles
from dsb_conformance.offline.identity import WITHDRAWN
from dsb_conformance.offline.ledger import Ledger
from dsb_conformance.offline.outcome import Difference

Found = Iterator[tuple[int, Difference]]
_Identities = Iterator[tuple[int, Difference, bool]]
"""Each with whether it may come of digits that a double lost."""

_IS_SWAP = "other.template GLOB 'Commodities.Swap.*' AND length(other.cfi) = 6"
_IS_UPI = "other.template GLOB '*.UPI' AND length(other.cfi) = 6"


def differences(ledger: Ledger, strict: bool = False) -> Found:
    ledger.select("CREATE INDEX by_identifier ON records (identifier, instrument)")
    for number, found, is_in_doubt in chain(
        _one_identifier_for_two(ledger), _two_identifiers_for_one(ledger)
    ):
        if is_in_doubt:
            found = found._replace(
                outcome="failed" if strict else "warned", hint=f"{found.hint}; {doubles.HINT}"
            )
        yield number, found
    yield from _swaptions(ledger)
    yield from _parents(ledger)


def swaptions_without_swap(ledger: Ledger) -> int:
    rows = ledger.select(
        "SELECT count(*) FROM records AS own WHERE swap != '' "
        f"AND NOT EXISTS (SELECT 1 FROM records AS other WHERE identifier = own.swap AND {_IS_SWAP})"
    )
    return int(rows.fetchone()[0])


def _one_identifier_for_two(ledger: Ledger) -> _Identities:
    """An update may change a record's attributes, so only its first state binds."""
    identifiers = ledger.select(
        "SELECT identifier FROM records WHERE identifier != '' AND length(instrument) "
        "GROUP BY identifier HAVING min(instrument) != max(instrument)"
    )
    for (identifier,) in identifiers:
        rows = ledger.select(
            "SELECT number, instrument, status, time, coalesce(nullif(rounded, x''), instrument) "
            "FROM records WHERE identifier = ? AND length(instrument) ORDER BY status != 'New', time, number",
            identifier,
        )
        first, instrument, _, first_time, first_rounded = next(rows)
        for number, other, status, time, rounded in rows:
            if other != instrument and (status == "New" or (status == "Expired" and time == first_time)):
                hint = f"{identifier} also names the instrument at {ledger.position(first)}"
                subject = "one identifier for two instruments"
                yield (
                    number,
                    Difference("COM-N-07", "failed", subject, "an identifier of its own", identifier, hint),
                    rounded == first_rounded,
                )


def _two_identifiers_for_one(ledger: Ledger) -> _Identities:
    """An identifier that was withdrawn, or whose record has since changed, frees its instrument."""
    rows = ledger.select(
        "SELECT instrument, identifier, min(number) AS number, max(length(rounded)) "
        "FROM records AS own WHERE instrument IN ("
        "  SELECT instrument FROM records WHERE identifier != '' AND length(instrument)"
        "  GROUP BY instrument HAVING min(identifier) != max(identifier)"
        ") AND identifier != '' GROUP BY instrument, identifier HAVING NOT EXISTS ("
        "  SELECT 1 FROM records WHERE identifier = own.identifier AND ("
        f"   status IN {WITHDRAWN}"
        "    OR (status = 'Updated' AND instrument != own.instrument AND time >= own.time))"
        ") ORDER BY instrument, number"
    )
    current, first, first_identifier = None, 0, ""
    for instrument, identifier, number, rounded in rows:
        if instrument != current:
            current, first, first_identifier = instrument, number, identifier
        else:
            hint = f"the same instrument is at {ledger.position(first)}"
            subject = "two identifiers for one instrument"
            found = Difference("COM-N-07", "failed", subject, first_identifier, identifier, hint)
            yield number, found, bool(rounded)


def _swaptions(ledger: Ledger) -> Found:
    for number, cfi, swap, right in _unlike(ledger, "swap", _IS_SWAP, "substr({}, 3, 1)"):
        hint = f"letter 3: that of the swap at {ledger.position(swap)}"
        expected = cfi[:2] + right[2:3] + cfi[3:]
        yield number, Difference("COM-D-07", "failed", "Derived.ClassificationType", expected, cfi, hint)


def _parents(ledger: Ledger) -> Found:
    for number, cfi, parent, right in _unlike(ledger, "parent", _IS_UPI, "{}"):
        hint = f"the parent is at {ledger.position(parent)}"
        yield number, Difference("UPI-03", "failed", "Derived.ClassificationType", right, cfi, hint)


def _unlike(ledger: Ledger, link: str, target: str, part: str) -> Iterator[tuple[int, str, int, str]]:
    """Records that agree with no state of the record they link to, neither as it is nor as it should be.

    A wrong CFI is thus reported once, where it is wrong, and not again at each record that links to it.
    Each state is joined once, since one parent may stand in hundreds of daily files.
    """
    own, given, right = (part.format(column) for column in ("own.right_cfi", "other.cfi", "other.right_cfi"))
    ledger.select(
        f"CREATE TABLE {link}s AS SELECT identifier, cfi, right_cfi, max(number) AS number "
        f"FROM records AS other NOT INDEXED WHERE {target} GROUP BY 1, 2, 3"
    )
    ledger.select(f"CREATE INDEX by_{link} ON {link}s (identifier)")
    return iter(
        ledger.select(
            "SELECT own.number, own.cfi, max(other.number), other.right_cfi "
            f"FROM records AS own CROSS JOIN {link}s AS other ON other.identifier = own.{link} "
            f"WHERE own.{link} != '' GROUP BY own.number HAVING NOT sum({own} IN ({given}, {right}))"
        )
    )
