"""Unseen faults in the REST calls."""

from dsb_conformance.faults.fault import Change, Fault
from dsb_reference.engine import Instrument
from dsb_reference.service.api import Api, Query
from dsb_reference.service.responses import Json, Record, Rejection, Response


class PreviewNeverLooksUp(Api):
    def submit(self, envelope: Record, query: Query) -> Record:
        if self.creates(query):
            return super().submit(envelope, query)
        return self.preview(self.resolve(self.request_in(envelope)))


class PreviewStoresParent(Api):
    def preview(self, instrument: Instrument) -> Record:
        if self.engine.has_parent(instrument, self.lookup):
            self.parent(instrument)
        return super().preview(instrument)


class RefusalWithoutContext(Api):
    def reject(self, rejection: Rejection, echoed: Record) -> Response:
        return super().reject(rejection, {})


class RepeatIsUpdate(Api):
    def existing(self, key: str) -> Record | None:
        record = super().existing(key)
        section = "ISIN" if record and "ISIN" in record else "Identifier"
        return record and record | {section: record[section] | {"Status": "Updated"}}


class UnknownIsBadRequest(Api):
    def get_record(self, path: str, query: Query) -> dict[str, Json]:
        try:
            return super().get_record(path, query)
        except Rejection as right:
            raise Rejection(400, right.message) from None


class TotalOfPage(Api):
    def matches(self, text: str, size: int, page: int) -> tuple[int, list[Record]]:
        _, records = super().matches(text, size, page)
        return len(records), records


FAULTS = (
    Fault(
        "preview-never-looks-up",
        "API-02",
        "create=false gives no identifier even for an existing record",
        Change(api=PreviewNeverLooksUp),
    ),
    Fault(
        "preview-issues-the-parent",
        "API-02",
        "create=false on an ISIN stores its parent UPI",
        Change(api=PreviewStoresParent),
    ),
    Fault(
        "rejection-forgets-context",
        "API-03",
        "A refusal does not return the requestContext",
        Change(api=RefusalWithoutContext),
    ),
    Fault(
        "second-request-says-updated",
        "API-01",
        "A repeated request returns the record with the status Updated",
        Change(api=RepeatIsUpdate),
    ),
    Fault(
        "unknown-isin-is-bad-request",
        "API-06a",
        "An unknown ISIN gets a 400, not a 404",
        Change(api=UnknownIsBadRequest),
    ),
    Fault(
        "search-total-counts-one-page",
        "API-09",
        "totalResults counts only the records on the page",
        Change(api=TotalOfPage),
    ),
)
