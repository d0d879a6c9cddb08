"""An accepted request, normalized and with its derived values."""

from collections.abc import Callable
from dataclasses import dataclass, field

from dsb_reference.terms import Record


@dataclass(slots=True)
class Instrument:
    template: str  # such as Commodities.Swap.Swap.InstRefDataReporting
    level: str  # "ISIN" or "UPI"
    header: Record
    attributes: Record
    derived: Record
    keyed_by: Callable[["Instrument"], str] = field(repr=False, compare=False)

    @property
    def key(self) -> str:
        """Equal for equal instruments, and for no others (COM-N-07). It is worked out on each use."""
        return self.keyed_by(self)
