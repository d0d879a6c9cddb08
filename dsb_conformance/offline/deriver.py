"""Answers requests as the reference service does with `create=false`."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, NotRequired, Self, TypedDict

from msgspec import Raw

from dsb_conformance.files.pieces import Piece
from dsb_conformance.files.streams import Source
from dsb_conformance.files.table_rows import Tell
from dsb_conformance.files.values import Unreadable, value_of
from dsb_conformance.inputs import Part, Run, inputs
from dsb_conformance.model import wire
from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Json, Record
from dsb_conformance.reference import open_engine, store_errors
from dsb_reference.instrument import Instrument
from dsb_reference.refusal import Refusal

if TYPE_CHECKING:
    from dsb_reference.service.store import Store

_HEADER_BYTES = 200
_BATCH = 32


class Explanation(TypedDict):
    """Why a record has a value, or why a request was refused."""

    path: str
    value: Any
    letter: NotRequired[int]
    reason: str
    rule: str
    standing: str
    source: str


class Envelope(TypedDict):
    """`record` comes with the code 200, and `message` with 400."""

    record: NotRequired[dict[str, Any]]
    message: NotRequired[str]
    responseCode: int
    requestContext: NotRequired[Any]
    explanation: NotRequired[list[Explanation]]


class Deriver:
    """Loads the code lists once, for any number of requests. Raises InputError if they cannot be read."""

    def __init__(
        self,
        *,
        edition: str = DEFAULT_EDITION,
        definitions: Path | str | None = None,
        reference_data: Path | str | None = None,
        db: Path | str | None = None,
    ) -> None:
        self._engine = open_engine(edition, definitions, reference_data)
        self._cfi_arrays: dict[tuple[str, str], Raw] = {}
        self._db = db
        self._store: Store | None = None
        if db is not None:
            from dsb_reference.service import store

            with store_errors(db):
                self._store = store.Store(db, read_only=True)
                held = self._store.edition
            if held not in (None, edition):
                self.close()
                raise InputError(
                    str(db), f"holds records of edition {held}, not {edition}; give --edition {held}"
                )

    def derive(self, request: Mapping[str, Any], *, explain: bool = False) -> Envelope:
        """Answer a request, bare or in its `{"record": …}` envelope. A refusal is an answer too."""
        try:
            value = value_of(
                Piece(1, 0, wire.dumps(dict(request) if isinstance(request, Mapping) else request))
            )
        except (Unreadable, TypeError, ValueError, RecursionError) as error:
            return _refused(f"The request cannot be written as JSON: {error}")
        envelope: Envelope = wire.loads(wire.dumps(self._answers([value], explain)[0]))
        return envelope

    def derive_file(self, path: Path | str, *, explain: bool = False) -> Iterator[Envelope]:
        """Answer each request of a file in order. A broken line or row gets a 400 that names it."""
        runs = answers(self, Source(path), explain, lambda note: None)
        return (wire.loads(line) for run in runs for line in run.lines)

    def close(self) -> None:
        if self._store is not None:
            self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _answers(self, values: list[Json], explain: bool) -> list[Envelope]:
        """For writing only: parts of them are JSON text already."""
        requests = [value.get("record", value) if isinstance(value, dict) else value for value in values]
        resolved = self._engine.resolve_all(requests, self._lookup)
        return [self._envelope(*each, explain) for each in zip(values, requests, resolved, strict=True)]

    def _envelope(
        self, value: Json, request: Json, resolved: Instrument | Refusal, explain: bool
    ) -> Envelope:
        envelope: Envelope
        if isinstance(resolved, Instrument):
            envelope = {"record": self._record(resolved), "responseCode": 200}
            if explain:
                steps = self._engine.explain(request, self._lookup)
                envelope["explanation"] = [_explanation(*step) for step in steps]
        elif isinstance(request, dict):
            envelope = self._refusal(resolved, explain)
        else:
            start = "Expected" if request is value else "/record: expected"
            envelope = _refused(f"{start} one request, as an object")
        if request is not value and "requestContext" in value:
            envelope["requestContext"] = value["requestContext"]
        return envelope

    def _refusal(self, refusal: Refusal, explain: bool) -> Envelope:
        envelope = _refused(refusal.message)
        if refusal.looks_up and self._store is None:
            what = "leg" if refusal.pointer.endswith("Leg") else "swap"
            envelope["message"] += f" (give --db, the database that holds the {what})"
        if explain:
            envelope["explanation"] = [_explanation(refusal.pointer, None, refusal.rule, refusal.message)]
        return envelope

    def _record(self, instrument: Instrument) -> Record:
        if self._store is not None:
            with store_errors(self._db):
                if issued := self._store.find(instrument.key):
                    return issued
        record = self._engine.record(instrument)
        derived = record["Derived"]
        if "CFI" in derived:
            # The array is a third of a reply, and the same for each record of one code.
            code = derived["ClassificationType"], instrument.cfi_2021
            if code not in self._cfi_arrays:
                self._cfi_arrays[code] = Raw(wire.dumps(derived["CFI"]))
            derived["CFI"] = self._cfi_arrays[code]
        return record

    def _lookup(self, identifier: str) -> Record | None:
        if self._store is None:
            return None
        with store_errors(self._db):
            return self._store.get(identifier)


def derive(request: Mapping[str, Any], *, edition: str = DEFAULT_EDITION, explain: bool = False) -> Envelope:
    """Answer one request on the built-in code lists."""
    return _built_in(edition).derive(request, explain=explain)


class Answers(NamedTuple):
    part: Part
    run: Run
    lines: list[bytes]
    refused: int
    unreadable: dict[int, str]
    """The messages, by their index in `lines`."""


def answers(deriver: Deriver, source: Source, explain: bool, tell: Tell) -> Iterator[Answers]:
    """The envelopes in order, as many at a time as can be had without waiting for input."""
    for part in inputs(source, "request", tell):
        yield from (_answer_run(deriver, part, run, explain) for run in part.runs)


def _answer_run(deriver: Deriver, part: Part, run: Run, explain: bool) -> Answers:
    lines, refused, unreadable = [b""] * len(run.pieces), 0, {}
    for batch in _batches(run.pieces):
        values = {}
        for number in batch:
            piece = run.pieces[number]
            try:
                values[number] = value_of(piece)
            except Unreadable as error:
                envelope = _refused(f"{part.position(piece)}: {error}")
                unreadable[number], lines[number] = envelope["message"], wire.dumps(envelope)
        for number, envelope in zip(values, deriver._answers([*values.values()], explain), strict=True):
            refused += "message" in envelope
            lines[number] = wire.dumps(envelope)
    return Answers(part, run, lines, refused, dict(sorted(unreadable.items())))


def _batches(run: list[Piece]) -> Iterator[list[int]]:
    """Requests are answered about a quarter faster when those of one template follow each other."""
    headers = [one.text[(at := one.text.find(b'"Header"')) : at + _HEADER_BYTES] for one in run]
    order = sorted(range(len(run)), key=headers.__getitem__)
    return (order[start : start + _BATCH] for start in range(0, len(order), _BATCH))


@lru_cache
def _built_in(edition: str) -> Deriver:
    return Deriver(edition=edition)


def _refused(message: str) -> Envelope:
    return {"message": message.encode(errors="backslashreplace").decode(), "responseCode": 400}


def _explanation(path: str, value: Json, rule_id: str, reason: str, letter: int | None = None) -> Explanation:
    from dsb_conformance.tables import catalogue  # reads a workbook, which only explaining needs

    rule = catalogue.rules()[rule_id]
    explanation = Explanation(
        path=path, value=value, reason=reason, rule=rule.id, standing=rule.standing, source=rule.source
    )
    if letter is not None:
        explanation["letter"] = letter
    return explanation
