"""Records that take values from others, judged again with those at hand: Rates swaptions and FX swaps."""

from collections.abc import Iterator
from functools import lru_cache

from dsb_conformance.model.wire import Record, loads
from dsb_conformance.offline.auditor import Auditor
from dsb_conformance.offline.ledger import Ledger
from dsb_conformance.offline.outcome import Difference

NOT_AT_HAND = "what a Rates swaption or an FX swap takes from a record that is not in the input, or is wrong"


class Linked:
    def __init__(self, ledger: Ledger, auditor: Auditor) -> None:
        self._ledger, self._auditor = ledger, auditor
        self._lookup = lru_cache(maxsize=1024)(self._sound_record)
        self.alone = 0
        """How many had to be taken on trust."""

    def differences(self) -> Iterator[tuple[int, Difference]]:
        """Those that did not show while each was judged on its own."""
        select = self._ledger.select
        if not select("SELECT 1 FROM records WHERE links != '' LIMIT 1").fetchone():
            return
        select("CREATE TABLE known AS SELECT number, subject, outcome FROM findings")
        select("CREATE INDEX by_number ON known (number)")
        for number, links, text in select("SELECT number, links, text FROM records WHERE links != ''"):
            if not all(map(self._lookup, links.split(" "))):
                self.alone += 1
                continue
            known = {subject for (subject,) in select("SELECT subject FROM known WHERE number = ?", number)}
            again = self._auditor.record(loads(text), self._lookup).differences
            yield from ((number, found) for found in again if found.subject not in known)

    def _sound_record(self, identifier: str) -> Record | None:
        """A fault is reported once, where it is. Nor does a record speak whose instrument has changed."""
        text, instruments, faults = self._ledger.select(
            "SELECT max(text), count(DISTINCT instrument), "
            "  sum(EXISTS (SELECT 1 FROM known WHERE number = records.number AND outcome = 'failed')) "
            "FROM records WHERE identifier = ? AND length(text)",
            identifier,
        ).fetchone()
        return loads(text) if instruments == 1 and not faults else None
