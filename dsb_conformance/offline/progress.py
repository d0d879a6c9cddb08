"""How far an audit has come."""

from time import monotonic

from dsb_conformance.reports.meter import Meter

LOG_SECONDS = 5.0


class Progress(Meter):
    def __init__(self, total_bytes: int) -> None:
        super().__init__(total_bytes, LOG_SECONDS)

    def reading(self, records: int, bytes_read: int) -> None:
        if self.is_due:
            rate = records / max(monotonic() - self.began, 1e-3)
            self.show(bytes_read, f"{records:,} records, {rate:,.0f} a second")

    def step(self, doing: str) -> None:
        if self.has_shown:
            self.show(self.total, doing)
