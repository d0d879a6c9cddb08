"""How far an audit has come: one line that is redrawn on a terminal, and a line now and then in a log."""

import sys
from time import monotonic

TERMINAL_SECONDS = 0.25
LOG_SECONDS = 5.0


class Progress:
    def __init__(self, total_bytes: int) -> None:
        self._total = total_bytes
        self._redraws = sys.stderr.isatty()
        self._interval = TERMINAL_SECONDS if self._redraws else LOG_SECONDS
        self._began = self._shown = monotonic()

    def reading(self, records: int, bytes_read: int) -> None:
        now = monotonic()
        if now - self._shown >= self._interval:
            share = f"{min(bytes_read / self._total, 1):4.0%}  " if self._total else ""
            self._show(f"{share}{records:,} records, {records / max(now - self._began, 1e-3):,.0f} a second")

    def step(self, doing: str) -> None:
        if self._shown != self._began:
            self._show(doing)

    def close(self) -> None:
        if self._redraws:
            self.step("")

    def _show(self, text: str) -> None:
        self._shown = monotonic()
        sys.stderr.write(f"\r{text:<60}\r" if self._redraws else f"{text}\n")
        sys.stderr.flush()
