"""An accepted request, normalized and with its derived values."""

import json
from dataclasses import dataclass

from dsb_reference.terms import Record

_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":"), default=str, check_circular=False).encode


@dataclass(slots=True)
class Instrument:
    template: str  # such as Commodities.Swap.Swap.InstRefDataReporting
    level: str  # "ISIN" or "UPI"
    header: Record
    attributes: Record
    derived: Record
    cfi_2021: str = ""

    @property
    def key(self) -> str:
        """Equal for equal instruments, and for no others (COM-N-07). Stores keep it: never change it."""
        return self.template + _canonical(self.attributes)
