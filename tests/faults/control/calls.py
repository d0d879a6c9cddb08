"""Control faults in the REST calls."""

import json
from collections.abc import Mapping, Sequence

from dsb_conformance.faults.fault import Change, Fault
from dsb_reference.conformity import template_of
from dsb_reference.engine import Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.service.api import Api, Query
from dsb_reference.service.responses import Download, Json, Record, Rejection, Response
from dsb_reference.service.search import match_expression


class NewRecordIs201(Api):
    def handle(self, method: str, path: str, query: Sequence[tuple[str, str]], body: bytes) -> Response:
        held = len(self.store)
        right = super().handle(method, path, query, body)
        if len(self.store) == held:
            return right
        return Response(201, right.body.replace(b'"responseCode":200', b'"responseCode":201', 1))


class PreviewHasIdentifier(Api):
    def preview(self, instrument: Instrument) -> Record:
        return self.engine.record(instrument, self.allocate(instrument, instrument.key))


class EmptyContextDropped(Api):
    def echo(self, given: Mapping[str, Json]) -> Record:
        return {key: value for key, value in super().echo(given).items() if value}


class UnknownTemplateIs404(Api):
    def resolve(self, request: Record) -> Instrument:
        try:
            template_of(request, self.engine.templates)
        except Refusal as refusal:
            if isinstance(request.get("Header"), dict):
                raise Rejection(404, refusal.message) from None
        return super().resolve(request)


class PageNumberIsOffset(Api):
    def matches(self, text: str, size: int, page: int) -> tuple[int, list[Record]]:
        return self.store.search(match_expression(text), page - 1, size)


class DailyFileLacksExpired(Api):
    def get_file(self, path: str, query: Query) -> Response:
        lines = super().get_file(path, query).body.splitlines(keepends=True)
        return Download(line for line in lines if json.loads(line).get("ISIN", {}).get("Status") != "Expired")


FAULTS = (
    Fault("new-record-is-201", "API-01", "A record that is created gets a 201", Change(api=NewRecordIs201)),
    Fault(
        "create-false-shows-identifier",
        "API-02",
        "create=false stores nothing, but answers with the identifier that the record would get",
        Change(api=PreviewHasIdentifier),
    ),
    Fault(
        "empty-context-dropped",
        "API-03",
        "A requestContext that is empty, 0, false or null does not come back",
        Change(api=EmptyContextDropped),
    ),
    Fault(
        "unknown-template-is-404",
        "API-04",
        "A header that names no template gets a 404",
        Change(api=UnknownTemplateIs404),
    ),
    Fault(
        "page-number-is-offset",
        "API-09",
        "Each page of a search starts one record, not one page, after the last",
        Change(api=PageNumberIsOffset),
    ),
    Fault(
        "daily-file-lacks-expired",
        "API-10",
        "The daily file leaves out the day's new records that have already expired",
        Change(api=DailyFileLacksExpired),
    ),
)
