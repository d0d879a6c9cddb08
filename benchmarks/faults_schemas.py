"""The first baseline: the suite's own calls, judged by the DSB's published schemas alone."""

import posixpath
from collections.abc import Hashable
from functools import partial
from urllib.parse import unquote

from faults_replay import Probe, Replay
from faults_suite import Budget, Recording

from dsb_conformance.checks.context import RunContext
from dsb_conformance.files.published import PublishedSchemas
from dsb_conformance.model.wire import Call, Json, Reply, identifier_of
from dsb_conformance.planning import direct
from dsb_conformance.reference import open_codes
from dsb_conformance.targets import Client
from dsb_reference.service.api import Response
from tests.support import trials


def _request(call: Call) -> Json:
    return (Reply(200, call.body or b"").envelope or {}).get("record")


def _objections(published: PublishedSchemas, call: Call, response: Response) -> set[Hashable]:
    record = Reply(response.status, response.body).record
    if record is None:
        return set()
    errors = published.record_errors(record)
    if call.method == "POST":
        if not call.creates and not identifier_of(record):
            # The schemas describe issued records, and create=false leaves the identifier blank.
            errors = [error for error in errors if not error.startswith(("/ISIN/ISIN:", "/Identifier/UPI:"))]
        errors += published.request_errors(_request(call))
    return set(errors)


def _template(call: Call) -> str:
    """Empty for a call that creates, or whose reply may depend on a swap."""
    request = _request(call)
    header = request.get("Header") if isinstance(request, dict) else None
    if call.creates or not isinstance(header, dict) or header.get("UseCase") == "Swaption":
        return ""
    level = "UPI" if header.get("Level") == "UPI" else "ISIN"
    return ".".join([*(str(header.get(key)) for key in ("AssetClass", "InstrumentType", "UseCase")), level])


def calls_of(recording: Recording) -> tuple[list[Call], dict[Budget, int]]:
    """What the budgets send to the reference, the smallest first, and where each one's calls end."""
    options = recording.options
    target = trials.reference(options.edition)
    target.is_reference = True
    context, done, ends = RunContext(options, Client(target, options)), set(), {}
    context.client.probe()
    for budget, cases in recording.cases.items():
        list(direct.results([case for case in cases if case not in done], context))
        done.update(cases)
        ends[budget] = len(target.exchanges)
    return [call for call, _ in target.exchanges], ends


def replay_of(calls: list[Call], edition: str, published: PublishedSchemas) -> Replay:
    probes = [
        Probe(
            (call.method, unquote(posixpath.normpath(f"/api/{call.path}")), call.query, call.body or b""),
            partial(_objections, published, call),
            _template(call),
        )
        for call in calls
    ]
    return Replay(probes, edition, open_codes(edition))
