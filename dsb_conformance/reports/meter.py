"""How far a long job has come, on standard error: a bar on a terminal, and a line now and then in a log."""

import os
import sys
from time import monotonic
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

REDRAW_SECONDS = 0.25


class Meter:
    """A job that ends before the first interval has passed shows nothing. A total of 0 is unknown."""

    def __init__(self, total: int, log_seconds: float) -> None:
        self.total = total
        self._bar = _bar(total) if sys.stderr.isatty() and os.environ.get("TERM") != "dumb" else None
        self._interval = REDRAW_SECONDS if self._bar else log_seconds
        self.began = self._shown = monotonic()

    @property
    def is_due(self) -> bool:
        return monotonic() - self._shown >= self._interval

    @property
    def has_shown(self) -> bool:
        return self._shown != self.began

    def show(self, done: int, text: str) -> None:
        self._shown = monotonic()
        if self._bar:
            self._bar.update(self._bar.task_ids[0], completed=done, description=text, refresh=True)
            self._bar.start()
            self._bar.console.show_cursor()  # A killed process could not bring it back.
        else:
            share = f"{min(done / self.total, 1):4.0%}  " if self.total else ""
            print(share + text, file=sys.stderr, flush=True)

    def close(self) -> None:
        if self._bar and self.has_shown:
            self._bar.stop()


def _bar(total: int) -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    bar = Progress(
        BarColumn(20),
        TaskProgressColumn(),
        TextColumn("{task.description}", markup=False),
        console=Console(stderr=True),
        # Rich's own thread and streams would cross pytest's capture and the fork of audit's workers.
        auto_refresh=False,
        redirect_stdout=False,
        redirect_stderr=False,
        transient=True,
    )
    bar.add_task("", total=total or None)
    return bar
