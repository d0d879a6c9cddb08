"""Unseen faults in the REST calls."""

from dsb_conformance.faults.fault import Change, Fault
from dsb_reference.engine import Instrument
from dsb_reference.service.api import Api, Query
from dsb_reference.service.responses import Rejection, Response
from dsb_reference.terms import Record


class PreviewIgnoresStore(Api):
    def submit(self, envelope: Record, query: Query) -> Record:
        if self.creates(query):
            return super().submit(envelope, query)
        return self.preview(self.resolve(self.request_in(envelope)))


class PreviewStoresParent(Api):
    def preview(self, instrument: Instrument) -> Record:
        if self.engine.has_parent(instrument, self.lookup):
            self.parent(instrument)
        return super().preview(instrument)


class RefusalLosesContext(Api):
    def reject(self, rejection: Rejection, echoed: Record) -> Response:
        return super().reject(rejection, {})


class UnknownIsEmpty(Api):
    def get_record(self, path: str, query: Query) -> Record:
        return {"record": self.lookup(path.removeprefix("/api/records/")) or {}, "message": "Success"}


class TotalOfPage(Api):
    def matches(self, text: str, size: int, page: int) -> tuple[int, list[Record]]:
        _, records = super().matches(text, size, page)
        return len(records), records


FAULTS = (
    Fault(
        "preview-never-finds-the-record",
        "API-02",
        "create=false gives no identifier even for an existing record",
        Change(api=PreviewIgnoresStore),
    ),
    Fault(
        "preview-leaves-a-parent-behind",
        "API-02",
        "create=false for an ISIN stores its parent UPI",
        Change(api=PreviewStoresParent),
    ),
    Fault(
        "refusal-loses-request-context",
        "API-03",
        "A refusal comes without the requestContext",
        Change(api=RefusalLosesContext),
    ),
    Fault(
        "unknown-isin-is-empty-success",
        "API-06a",
        "An unknown ISIN gets a 200 with an empty record",
        Change(api=UnknownIsEmpty),
    ),
    Fault(
        "search-total-is-page-length",
        "API-09",
        "totalResults counts only the page that is returned",
        Change(api=TotalOfPage),
    ),
)
