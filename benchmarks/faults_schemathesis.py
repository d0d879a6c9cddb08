"""The second baseline: Schemathesis, with its own cases and checks, on the DSB's published schemas.

Each template is described apart and gets an equal share of the calls, since in one description of them all
a negative case could hardly miss every other template by one keyword. Replies are made in process.
"""

import json
import random
from collections.abc import Hashable
from contextlib import suppress
from datetime import date
from functools import cache, partial
from itertools import chain, zip_longest
from pathlib import Path
from typing import NamedTuple
from urllib.parse import parse_qsl, unquote, urlsplit

import hypothesis
import requests
import schemathesis
from faults_replay import Probe, Replay
from schemathesis import GenerationMode
from schemathesis.core.failures import FailureGroup

from dsb_conformance.faults import Fault
from dsb_conformance.files.published import PublishedSchemas
from dsb_conformance.model import offers
from dsb_conformance.model.wire import Json
from dsb_conformance.reference import open_codes
from dsb_reference.service.api import Response

GET_CALLS = ""
_BASE_URL = "http://127.0.0.1/api"
_TEXT, _INTEGER = {"type": "string"}, {"type": "integer"}

# Nearly all of the years that the schemas allow are refused, which would hide most faults from it.
_DATES = hypothesis.strategies.dates(date(1970, 1, 1), date(2500, 12, 31))
schemathesis.openapi.format("date", _DATES.map(date.isoformat))

_published = cache(PublishedSchemas)
_codes = cache(open_codes)


class Share(NamedTuple):
    """What came of one template's cases."""

    accusations: list[set[Hashable]]  # of the fault-free reference, case by case
    catches: dict[int, list[str]]  # by the case that is the first to catch them


def subjects(definitions: Path) -> list[str]:
    """The published templates that a URL is taken to have, and the other calls."""
    names = {path.removeprefix("Request.") for path in _published(definitions)._paths if "Request." in path}
    usual = set(map(offers.full_name, offers.offered(())))
    return [*sorted(name for name in names if name in usual), GET_CALLS]


def _object(**members: Json) -> Json:
    return {"type": "object", "required": list(members), "properties": members}


def _responses(*refusals: int, **members: Json) -> Json:
    bodies = {200: members} | {status: {"message": {**_TEXT, "minLength": 1}} for status in refusals}
    return {
        str(status): {
            "description": "",
            "schema": _object(responseCode={**_INTEGER, "enum": [status]}, **body),
        }
        for status, body in bodies.items()
    }


def _get(members: Json, *parameters: Json) -> Json:
    return {"get": {"parameters": list(parameters), "responses": _responses(400, 404, **members)}}


def _paths(published: PublishedSchemas, subject: str) -> Json:
    """The envelopes and the GET calls are from the REST specification."""
    if subject == GET_CALLS:
        names = [name for name in published._paths if name.startswith("Request.")]
        return {
            "/records/{code}": _get(
                {"record": _object(Header={}, Attributes={}, Derived={})},
                {"in": "path", "name": "code", "required": True, "pattern": "^[EQ]Z[A-Z0-9]{10}$", **_TEXT},
            ),
            "/schemas": _get(
                {
                    "schemas": {
                        "type": "object",
                        "minProperties": 1,
                        "additionalProperties": {"type": "object"},
                    }
                },
                {"in": "query", "name": "schemaName", "required": True, "enum": sorted(names), **_TEXT},
            ),
            "/search": _get(
                {"totalResults": _INTEGER, "records": {"type": "array"}},
                {"in": "query", "name": "query", "required": True, "pattern": "^[a-z]{1,20}$", **_TEXT},
                {"in": "query", "name": "pageSize", "minimum": 1, "maximum": 1000, **_INTEGER},
            ),
        }
    request, record = (
        published._with_codesets(json.loads(published._paths[name].read_bytes()))
        for name in (f"Request.{subject}", subject)
    )
    body = {"in": "body", "name": "body", "required": True, "schema": _object(record=request)}
    return {"/records": {"post": {"parameters": [body], "responses": _responses(400, 500, record=record)}}}


def _fuzzed(operation: Json, mode: GenerationMode, count: int, seed: int) -> list[schemathesis.Case]:
    cases: list[schemathesis.Case] = []

    @hypothesis.seed(seed)
    @hypothesis.settings(
        # Asked for one invalid case, Hypothesis may give up after the first that is valid.
        max_examples=max(count, 10),
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(operation.as_strategy(generation_mode=mode))
    def keep(case: schemathesis.Case) -> None:
        cases.append(case)

    # It finds no invalid form of some calls.
    with suppress(hypothesis.errors.Unsatisfiable):
        keep()
    return cases


def _cases(paths: Json, subject: str, count: int, seed: int) -> list[schemathesis.Case]:
    """In turn: a valid fuzzed case, an invalid one from its coverage phase, valid, invalid fuzzed."""
    media = ["application/json"]
    head = {"swagger": "2.0", "info": {"title": "DSB", "version": "1"}, "consumes": media, "produces": media}
    schema = schemathesis.openapi.from_dict({**head, "paths": paths})
    schema.config.seed = seed
    quarter, streams = -(-count // (4 * len(paths))), []
    for operation in (result.ok() for result in schema.get_all_operations()):
        valid = _fuzzed(operation, GenerationMode.POSITIVE, 2 * quarter, seed)
        modes = [GenerationMode.NEGATIVE]
        covering = list(
            schema.iter_coverage_cases(
                operation, generation_modes=modes, generation_config=schema.config.generation
            )
        )
        fuzzed = _fuzzed(operation, GenerationMode.NEGATIVE, quarter, seed)
        # Hypothesis begins with its plainest examples, which would waste a small budget.
        for cases in (valid, covering, fuzzed):
            random.Random(seed).shuffle(cases)
        streams += [valid[::2], covering, valid[1::2], fuzzed]
    # Templates begin with different kinds, so that a small budget has valid and invalid cases.
    start = random.Random(f"{seed} {subject}").randrange(len(streams))
    streams = streams[start:] + streams[:start]
    return [case for case in chain.from_iterable(zip_longest(*streams)) if case][:count]


def _objections(case: schemathesis.Case, request: requests.PreparedRequest, reply: Response) -> set[Hashable]:
    headers = {"content-type": [reply.content_type], **{name: [value] for name, value in reply.headers}}
    try:
        case.validate_response(schemathesis.Response(reply.status, headers, reply.body, request, 0, True))
    except FailureGroup as group:
        return {(failure.title, str(getattr(failure, "schema_path", ""))) for failure in group.exceptions}
    return set()


def _probe(case: schemathesis.Case, template: str) -> Probe:
    request = requests.Request(**case.as_transport_kwargs(base_url=_BASE_URL)).prepare()
    url, body = urlsplit(request.url), request.body or b""
    call = (
        request.method,
        unquote(url.path),
        parse_qsl(url.query, keep_blank_values=True),
        body.encode() if isinstance(body, str) else body,
    )
    return Probe(call, partial(_objections, case, request), template)


def measure(
    edition: str, definitions: Path, faults: list[Fault], count: int, seed: int, subject: str
) -> Share:
    """The reference has the full codesets here, since the cases draw on them."""
    template = subject.replace("InstRefDataReporting", "ISIN")
    cases = _cases(_paths(_published(definitions), subject), subject, count, seed)
    replay = Replay([_probe(case, template) for case in cases], edition, _codes(edition, definitions))
    catches: dict[int, list[str]] = {}
    for fault in faults:
        if (place := replay.first_catch(fault)) is not None:
            catches.setdefault(place, []).append(fault.name)
    return Share(replay.accusations, catches)


def in_turn(shares: list[Share], seed: int) -> list[tuple[Share, int]]:
    """The order of the whole run: each template's next case in turn, as a share and a place in it."""
    order = random.Random(seed).sample(shares, len(shares))
    turns = zip_longest(*([(share, place) for place in range(len(share.accusations))] for share in order))
    return [call for call in chain.from_iterable(turns) if call]
