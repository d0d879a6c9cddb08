"""An audit from its files to its verdict."""

import stat
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor
from dataclasses import dataclass, field
from pathlib import Path

from dsb_conformance.files.pieces import Piece
from dsb_conformance.files.streams import STANDARD_INPUT, Source
from dsb_conformance.files.text import file_errors
from dsb_conformance.inputs import inputs
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.text import counted, visible
from dsb_conformance.offline import across
from dsb_conformance.offline.auditor import Auditor, Criteria
from dsb_conformance.offline.ledger import Ledger
from dsb_conformance.offline.linked import NOT_AT_HAND, Linked
from dsb_conformance.offline.progress import Progress
from dsb_conformance.offline.workers import Judged, judge_all
from dsb_conformance.verdict.decision import EXIT_CODES, Name

NO_SWAP = "a swaption's asset letter: its swap is not in the input"

_BATCH_PIECES = 500
_BATCH_BYTES = 1 << 20
_MOST_NOTES = 200


@dataclass
class FileTally:
    name: str
    kinds: Counter[str] = field(default_factory=Counter)
    damaged: bool = False
    """It could not be read to its end."""


@dataclass
class Audit:
    criteria: Criteria
    ledger: Ledger
    files: list[FileTally] = field(default_factory=list)
    editions: Counter[str] = field(default_factory=Counter)
    not_checked: Counter[str] = field(default_factory=Counter)
    out_of_scope: Counter[str] = field(default_factory=Counter)
    notes: list[str] = field(default_factory=list)
    other_edition: int = 0
    failed: int = 0
    warned: int = 0
    stopped: str = ""

    def count(self, kind: str) -> int:
        return sum(file.kinds[kind] for file in self.files)

    @property
    def counts(self) -> dict[str, int]:
        return {
            "passed": self.count("checked") - self.failed - self.warned,
            "warned": self.warned,
            "failed": self.failed,
            **{kind: self.count(kind) for kind in ("not-checked", "out-of-scope", "unreadable")},
        }

    @property
    def why_incomplete(self) -> str:
        if unreadable := self.count("unreadable"):
            return self.stopped or f"{counted(unreadable, 'part')} of the input could not be read"
        if self.other_edition:
            records = counted(self.other_edition, "record")
            return self.stopped or f"--edition {self.criteria.edition} rules out the version of {records}"
        return self.stopped or ("" if self.count("checked") else "no record could be checked")

    @property
    def verdict(self) -> Name:
        if self.failed:
            return "does-not-conform"
        return "incomplete" if self.why_incomplete else "conforms"

    @property
    def exit_code(self) -> int:
        return 2 if any(file.damaged for file in self.files) else EXIT_CODES[self.verdict]


def audit_files(paths: Sequence[str], criteria: Criteria, ledger: Ledger, jobs: int) -> Audit:
    audit = Audit(criteria, ledger)
    sources = [Source(path) for path in dict.fromkeys(paths)]
    sizes = [_size(source) for source in sources]
    progress = Progress(0 if None in sizes else sum(filter(None, sizes)))
    auditor, records = Auditor(criteria), 0
    try:
        for (file, bytes_read), judged in judge_all(auditor, _batches(audit, sources), jobs):
            _enter(audit, file, judged, records)
            records += len(judged)
            progress.reading(records, bytes_read)
    except KeyboardInterrupt:
        audit.stopped = "interrupted"
    except BrokenExecutor:
        audit.stopped = "a worker process was killed; try --jobs 1"
    except InputError:
        progress.close()
        raise
    progress.step("holding the records against each other")
    ledger.add_findings(across.differences(ledger, criteria.strict))
    if alone := across.swaptions_without_swap(ledger):
        audit.not_checked[NO_SWAP] = alone
    linked = Linked(ledger, auditor)
    ledger.add_findings(linked.differences())
    if linked.alone:
        audit.not_checked[NOT_AT_HAND] = linked.alone
    audit.failed, audit.warned = ledger.records_with("failed"), ledger.records_with("warned")
    progress.close()
    return audit


def _size(source: Source) -> int | None:
    """None for a pipe. A misspelt name is found here, before any work is done."""
    if source.path == STANDARD_INPUT:
        return None
    with file_errors(source.name):
        status = Path(source.path).stat()
    if stat.S_ISDIR(status.st_mode):
        raise InputError(source.name, f"is a folder; name its files, as in {Path(source.path, '*.records')}")
    return status.st_size if stat.S_ISREG(status.st_mode) else None


def _batches(audit: Audit, sources: list[Source]) -> Iterator[tuple[tuple[int, int], list[Piece]]]:
    """Each batch is labelled with its file's index and the bytes read so far."""
    done = 0
    for source in sources:
        try:
            for part in inputs(source, "record", lambda note: audit.notes.append(visible(note))):
                file = _open(audit, part.name, part.unit)
                batch: list[Piece] = []
                size = 0
                try:
                    for piece in (piece for run in part.runs for piece in run.pieces):
                        batch.append(piece)
                        size += len(piece.text)
                        if len(batch) == _BATCH_PIECES or size > _BATCH_BYTES:
                            yield (file, done + source.bytes_read), batch
                            batch, size = [], 0
                except InputError as error:
                    _give_up(audit, file, error)
                yield (file, done + source.bytes_read), batch
        except InputError as error:
            _give_up(audit, _open(audit, source.name), error)
        done += source.bytes_read


def _open(audit: Audit, name: str, unit: str = "line") -> int:
    audit.files.append(FileTally(visible(name)))
    audit.ledger.files.append((visible(name), unit))
    return len(audit.files) - 1


def _give_up(audit: Audit, file: int, error: InputError) -> None:
    audit.files[file].damaged = True
    audit.files[file].kinds["unreadable"] += 1
    audit.ledger.add_unreadable(visible(error.place), visible(error.cause))


def _enter(audit: Audit, file: int, judged: Judged, before: int) -> None:
    tally = audit.files[file]
    entries, findings = [], []
    for number, (line, item, (kind, notes, differences, entry, edition)) in enumerate(judged, before + 1):
        if kind == "other-edition":
            kind = "not-checked"
            audit.other_edition += 1
        tally.kinds[kind] += 1
        if kind == "unreadable":
            audit.ledger.add_unreadable(str(audit.ledger.at(file, line, item)), notes[0])
            continue
        for note in notes:
            counter = audit.out_of_scope if kind == "out-of-scope" else audit.not_checked
            counter[note if note in counter or len(counter) < _MOST_NOTES else "others"] += 1
        if edition:
            audit.editions[edition] += 1
        if entry:
            entries.append((number, file, line, item, *entry))
            findings += [(number, difference) for difference in differences]
    audit.ledger.add_records(entries)
    audit.ledger.add_findings(findings)
