"""What the suite runs against: the reference in process, a REST or FIX service, or a vendor's callable."""

from pathlib import Path

from dsb_conformance.model.errors import NotOffered
from dsb_conformance.options import Options
from dsb_conformance.targets.adapter import AdapterTarget, Refused
from dsb_conformance.targets.client import Client
from dsb_conformance.targets.journal import Journal
from dsb_conformance.targets.target import Target

__all__ = ["Client", "NotOffered", "Refused", "open_client"]


def open_client(options: Options, state: Path | None, worker: bool = False) -> Client:
    """`state` is the run's journal. The controller opens it first; xdist workers then join it."""
    target = _open_target(options, state, worker)
    if worker and state:
        journal = Journal.join(state)
    elif options.resume:
        journal = Journal.resume(state, target.description, options.edition)
    else:
        journal = Journal.start(state, target.description, options.edition)
    return Client(target, options, journal)


def _open_target(options: Options, state: Path | None, worker: bool) -> Target:
    if options.is_fix:
        from dsb_conformance.targets.fix.target import FixTarget

        return FixTarget.open(options, state, worker)
    if options.url:
        from dsb_conformance.targets.endpoint import Endpoint

        return Endpoint(options)
    if options.target:
        return AdapterTarget.load(options.target)
    from dsb_conformance.targets.reference import ReferenceTarget

    return ReferenceTarget.open(options)
