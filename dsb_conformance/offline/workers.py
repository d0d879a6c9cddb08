"""Judges batches of pieces on several cores, in order, with only a few batches in memory at a time."""

import os
import signal
import threading
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import chain, islice
from multiprocessing import parent_process
from typing import Any, TypeVar

import msgspec

from dsb_conformance.files.pieces import Piece
from dsb_conformance.offline.auditor import Auditor, Criteria
from dsb_conformance.offline.judging import judgements
from dsb_conformance.offline.outcome import Judgement

Label = TypeVar("Label")
Judged = list[tuple[int, int, Judgement]]
"""Each record's line, item and judgement."""

_MOST_BY_DEFAULT = 4
_BATCHES_WORTH_NO_WORKERS = 4
_pack = msgspec.msgpack.Encoder().encode
_unpack_pieces = msgspec.msgpack.Decoder(list[Piece]).decode
_unpack_judged = msgspec.msgpack.Decoder(Judged).decode
_auditor: Auditor


def default_jobs() -> int:
    """One process reads for all, so more than a few workers only add memory."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_BY_DEFAULT)


def judge_all(
    auditor: Auditor, batches: Iterator[tuple[Label, list[Piece]]], jobs: int
) -> Iterator[tuple[Label, Judged]]:
    first = list(islice(batches, _BATCHES_WORTH_NO_WORKERS + 1))
    if jobs == 1 or len(first) <= _BATCHES_WORTH_NO_WORKERS:
        yield from ((label, _judged(auditor, batch)) for label, batch in chain(first, batches))
        return
    waiting: deque[tuple[Label, Future[bytes]]] = deque()
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(auditor.criteria,))
    try:
        for label, batch in chain(first, batches):
            waiting.append((label, pool.submit(_work, _pack(batch))))
            if len(waiting) > 3 * jobs:
                label, future = waiting.popleft()
                yield label, _unpack_judged(future.result())
        yield from ((label, _unpack_judged(future.result())) for label, future in waiting)
    finally:
        pool.shutdown(cancel_futures=True)


def _judged(auditor: Auditor, batch: list[Piece]) -> Judged:
    return [
        (piece.line, item or piece.item, judgement)
        for piece in batch
        for item, judgement in judgements(auditor, piece)
    ]


def _start(criteria: Criteria) -> None:
    global _auditor
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with, args=(parent_process(),), daemon=True).start()
    _auditor = Auditor(criteria)


def _end_with(parent: Any) -> None:
    """A killed audit leaves no workers behind."""
    parent.join()
    os._exit(1)


def _work(batch: bytes) -> bytes:
    return _pack(_judged(_auditor, _unpack_pieces(batch)))
