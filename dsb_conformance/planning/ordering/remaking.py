"""`tables order`: writes each edition's order, and breeds the dense requests if there are none."""

import gc
from collections.abc import Iterator, Sequence
from hashlib import sha256
from pathlib import Path

from dsb_conformance.cases import suite
from dsb_conformance.cases.case import Case
from dsb_conformance.cases.selection import Selection
from dsb_conformance.model import fixtures, locations, offers
from dsb_conformance.model.editions import DEFAULT_EDITION, EDITIONS
from dsb_conformance.options import Options
from dsb_conformance.planning import stored
from dsb_conformance.planning.dry_run import DryRun, Tried, probe
from dsb_conformance.planning.ordering import dense_feature, written
from dsb_conformance.planning.ordering.cover import Taken, cover, fewest_calls
from dsb_conformance.planning.ordering.dense import breed
from dsb_conformance.planning.ordering.exposure import Exposure
from dsb_conformance.planning.ordering.tracing import declarations
from dsb_reference.engine import Engine

_OVER_REST = "http://127.0.0.1/api"
"""Nothing is sent there. It makes the cases that only FIX has leave themselves out."""
_REPORTED = (100, 250, 1000)
_MOVED_WITHIN = 300
"""Calls. Later than this a twin saves little, and a moved fault would only lengthen the whole run."""


def fingerprint(cases: Sequence[Case], edition: str) -> str:
    """Of all that an order is made from: the cases, the fixtures, the declarations and the method."""
    steps = sorted(
        repr(
            (
                case.info.id,
                sorted(case.rules),
                [(s.name, s.datatable and s.datatable.raw()) for s in case.steps],
            )
        )
        for case in cases
        if edition in case.editions and not case.is_property
    )
    declared = [
        (name, one.fields, [(each.rule, each.key) for each in declarations(one)])
        for name, one in Engine(edition).templates.items()
    ]
    requests = [fixtures.request(name, edition) for name in _templates(cases, edition)]
    method = [path.read_text(encoding="utf-8") for path in sorted(Path(__file__).parent.glob("*.py"))]
    method.append(written.FILE.read_text(encoding="utf-8"))
    return sha256(repr((steps, declared, requests, method)).encode()).hexdigest()[:16]


def _templates(cases: Sequence[Case], edition: str) -> list[str]:
    return sorted({case.info.template for case in cases if edition in case.editions} - {""})


def stale_editions() -> list[str]:
    cases = suite.load().cases
    return [name for name in EDITIONS if stored.read(name).fingerprint != fingerprint(cases, name)]


class _Edition:
    """Every case is tried and traced once, and each stored order takes those that its run would."""

    def __init__(self, name: str) -> None:
        self.name, self._options = name, Options(edition=name, offers=("*",), url=_OVER_REST)
        self._dry = DryRun(self._options, may_create=True)
        self.exposure = Exposure(name, Selection(), self._dry.lookup)
        self.tried: list[Tried] = []
        self._exposed: list[frozenset[int]] = []

    def add(self, cases: Sequence[Case]) -> None:
        for case in cases:
            if self.name in case.editions and not case.is_property:
                self.tried.append(self._dry.of(case))
                self._exposed.append(self.exposure.of(self.tried[-1]))

    def drop(self, ids: set[str]) -> None:
        kept = [index for index, tried in enumerate(self.tried) if tried.case.info.id not in ids]
        self.tried, self._exposed = [self.tried[i] for i in kept], [self._exposed[i] for i in kept]

    def taken_within(self, calls: int) -> set[str]:
        orders = (self.order(run)[0] for run in stored.runs() if run.may_create)
        return {one.tried.case.info.id for order in orders for one in order if one.calls <= calls}

    def order(self, run: stored.Run) -> tuple[list[Taken], str]:
        selection, faults = Selection(run.offers), self.exposure.mechanical.faults
        fit = [
            index
            for index, tried in enumerate(self.tried)
            if not selection.leaves_out(tried.case) and (run.may_create or not tried.foreseen.creates)
        ]
        exposed = self.exposure.for_run([self._exposed[index] for index in fit], selection)
        options = Options(edition=self.name, offers=run.offers, url=_OVER_REST)
        taken = list(cover([self.tried[index] for index in fit], exposed, faults, probe(options)))
        every = frozenset[int]().union(*exposed) - self.exposure.written
        reached = (max(one.share for one in taken if one.calls <= calls) for calls in _REPORTED)
        shares = ", ".join(
            f"{share:.1%} in {calls:,}" for share, calls in zip(reached, _REPORTED, strict=True)
        )
        return taken, (
            f"{len(every):,} mechanical faults; of all shares, {shares} calls; all in {taken[-1].calls:,}, "
            f"where no suite could do with fewer than {fewest_calls(faults, every):,}"
        )


def _make_dense(edition: _Edition) -> list[Case]:
    """The usual templates get theirs by themselves. Only the moved faults that an order takes are kept."""
    usual, shipped = offers.offered(()), [one.case for one in edition.tried if not one.is_left_out]
    requests: list[dense_feature.Valid] = []
    for is_usual, count in ((True, 3), (False, 1)):
        if rows := [one for one in edition.tried if (one.case.info.template in usual) == is_usual]:
            requests += dense_feature.valid(breed(rows, edition.exposure.mechanical, edition.name, count))
    edition.add(dense_feature.cases_in(dense_feature.text_of(requests, [])))
    early = edition.taken_within(stored.CALLS)
    faults = list(dense_feature.faulty((case for case in shipped if case.info.id in early), requests))
    edition.add(dense_feature.cases_in(dense_feature.text_of([], faults)))
    taken = edition.taken_within(_MOVED_WITHIN)
    edition.drop({fault.case for fault in faults} - taken)
    text = dense_feature.text_of(requests, [fault for fault in faults if fault.case in taken])
    (locations.ROOT / dense_feature.FILE).write_text(text, encoding="utf-8")
    return dense_feature.cases_in(text)


def remake() -> Iterator[str]:
    """Yields a line for each file and order that it has made."""
    shipped = suite.load().cases
    # Users' known-failures files name the dense cases, so they are bred only if their file is gone.
    has_dense = (locations.ROOT / dense_feature.FILE).exists()
    dense: list[Case] = []
    # Millions of small tuples stay until an edition is done, and the collector would only go over them.
    gc.disable()
    for name in sorted(EDITIONS, key=lambda name: name != DEFAULT_EDITION):
        gc.collect()
        edition = _Edition(name)
        edition.add([*shipped, *dense])
        if name == DEFAULT_EDITION and not has_dense:
            dense = _make_dense(edition)
            yield f"{dense_feature.FILE}: {len(dense)} cases"
        orders = {}
        for run in stored.runs():
            taken, summary = edition.order(run)
            orders[run.title] = [one.tried.case.info.id for one in taken if one.calls <= stored.CALLS]
            yield f"{name}, {run.title}: {summary}"
        stored.write(name, stored.Orders(fingerprint([*shipped, *dense], name), orders))
    gc.enable()
