"""A service that tells instruments apart by a key of its own."""

from dsb_reference.engine import Instrument
from dsb_reference.service.api import Api, Query, identifier_of
from dsb_reference.terms import Record


class Rekeyed(Api):
    def key(self, instrument: Instrument, request: Record | None) -> str:
        """A parent has no request of its own."""
        return instrument.key

    def submit(self, envelope: Record, query: Query) -> Record:
        request, creates = self.request_in(envelope), self.creates(query)
        instrument = self.resolve(request)
        key = self.key(instrument, request)
        return self.existing(key) or (self.create(instrument, key) if creates else self.preview(instrument))

    def parent(self, instrument: Instrument) -> str:
        parent = self.engine.parent(instrument, self.lookup)
        return identifier_of(self.create(parent, self.key(parent, None)))
