"""The DSB's FIX requests, FIX-06 to FIX-11, answered by the same steps and store as the REST calls."""

from collections.abc import Iterator
from dataclasses import dataclass

from dsb_reference.fix.message import Field, Message, payload, timestamp
from dsb_reference.fix.tags import ISIN_SOURCE, NO_SYMBOL, RequestType, Result, Tag
from dsb_reference.refusal import Refusal
from dsb_reference.service import limits
from dsb_reference.service.api import ASSET_CLASSES, Api, identifier_of
from dsb_reference.service.body import NotJson, read_json
from dsb_reference.service.responses import Record, Rejection, encode, shown
from dsb_reference.service.store import StoreError

Fields = list[Field]

ASSET_CLASS_CODES = {"Rates": 1, "Foreign_Exchange": 2, "Credit": 3, "Equity": 4, "Commodities": 5}
FAILURES = (Refusal, Rejection, StoreError)

_BY_CLASS, _ALL = "2", "4"  # SecurityListRequestType(559)
_SNAPSHOT, _UPDATES, _UNSUBSCRIBE = "0", "1", "2"  # SubscriptionRequestType(263)
_RESULTS = {404: Result.NOT_FOUND, 401: Result.NOT_AUTHORIZED, 403: Result.NOT_AUTHORIZED}


@dataclass
class Subscription:
    request: Message
    asset_classes: tuple[str, ...]
    last: int = 0
    """The store's position after the latest record that was sent."""


Subscriptions = dict[bytes, Subscription]
"""Of one session, by their SecurityReqID."""


def _one_of(request: Message, tag: Tag, *values: str) -> str:
    if (value := request.text(tag)) not in values:
        given = f"not {shown(value)}" if value else "but it is missing"
        raise Rejection(400, f"{tag.label}: expected {' or '.join(values)}, {given}")
    return value


def _needs(request: Message, *tags: Tag) -> None:
    for tag in tags:
        if tag not in request:
            raise Rejection(400, f"{tag.label} is missing; this kind of request needs it")


class FixApi:
    """Each step is a small method, so that a variant overrides just one. A step may raise FAILURES."""

    def __init__(self, api: Api) -> None:
        self.api = api

    def head(self, request: Message, result: Result, text: str = "") -> Fields:
        return [
            (Tag.SecurityReqID, request.data(Tag.SecurityReqID)),
            (Tag.SecurityRequestResult, result),
            (Tag.TransactTime, timestamp()),
            (Tag.Text, text),
        ]

    def failure(self, request: Message, error: Exception) -> Fields:
        """FIX-09."""
        if isinstance(error, Refusal):
            error = Rejection(400, error.message)
        if not isinstance(error, Rejection):
            return self.head(request, Result.UNAVAILABLE, f"The request failed; nothing was stored: {error}")
        other = Result.INVALID if error.status < 500 else Result.UNAVAILABLE
        return self.head(request, _RESULTS.get(error.status, other), error.message)

    def instrument(self, record: Record) -> Fields:
        """In the order of the DSB's samples, which a repeating group must keep."""
        identifier = identifier_of(record)
        return [
            (Tag.Symbol, NO_SYMBOL),
            (Tag.SecurityID, identifier),
            (Tag.SecurityIDSource, ISIN_SOURCE if identifier else ""),
            (Tag.AssetClass, ASSET_CLASS_CODES.get(record.get("Header", {}).get("AssetClass"), "")),
            *payload(encode(record)),
        ]

    def define(self, request: Message) -> Fields:
        """The SecurityDefinition for a SecurityDefinitionRequest."""
        kind = _one_of(request, Tag.SecurityRequestType, *RequestType)
        if kind == RequestType.LOOK_UP:
            return [*self.head(request, Result.VALID), *self.instrument(self.look_up(request))]
        record = self.submit(request, kind)
        return [*self.head(request, self.result(record)), *self.instrument(record)]

    def result(self, record: Record) -> Result:
        return Result.VALID if identifier_of(record) else Result.NOT_FOUND

    def submit(self, request: Message, kind: str) -> Record:
        """FIX-06 and FIX-07."""
        _needs(request, Tag.SecurityXMLLen, Tag.SecurityXML)
        try:
            value = read_json(request.data(Tag.SecurityXML))
        except NotJson as error:
            raise Rejection(400, f"{Tag.SecurityXML.label} is not JSON: {error}") from None
        return self.api.submit({"record": value}, {} if kind == RequestType.CREATE else {"create": "false"})

    def look_up(self, request: Message) -> Record:
        """FIX-08."""
        _needs(request, Tag.SecurityID)
        _one_of(request, Tag.SecurityIDSource, ISIN_SOURCE)
        record: Record = self.api.get_record(f"/api/records/{request.text(Tag.SecurityID)}", {})["record"]
        return record

    def lists(self, request: Message, subscriptions: Subscriptions) -> Iterator[Fields]:
        """The SecurityList messages for a SecurityListRequest."""
        if Tag.SecurityListType in request:
            raise Rejection(400, f"{Tag.SecurityListType.label}: ToTV records are not served")
        kind = _one_of(request, Tag.SubscriptionRequestType, _SNAPSHOT, _UPDATES, _UNSUBSCRIBE)
        key = request.data(Tag.SecurityReqID)
        if kind == _UNSUBSCRIBE:
            if not subscriptions.pop(key, None):
                raise Rejection(400, f"No subscription has this {Tag.SecurityReqID.label}")
            yield self.listing(request, 0, [])
        elif Tag.Text in request:
            yield self.search(request)
        else:
            subscription = Subscription(request, self.asset_classes(request))
            if kind == _UPDATES:
                if len(subscriptions.keys() | {key}) > limits.FIX_SUBSCRIPTIONS:
                    raise Rejection(400, f"A session may hold {limits.FIX_SUBSCRIPTIONS} subscriptions")
                subscriptions[key] = subscription
            news = self.news(subscription)
            yield next(news, self.listing(request, 0, []))
            yield from news

    def listing(self, request: Message, total: int, records: list[Record], *more: Field) -> Fields:
        result = Result.NOT_FOUND if Tag.Text in request and not total else Result.VALID
        return [
            *self.head(request, result),
            *more,
            (Tag.TotNoRelatedSym, total),
            (Tag.NoRelatedSym, len(records) or ""),
            *(field for record in records for field in self.instrument(record)),
        ]

    def search(self, request: Message) -> Fields:
        """FIX-10."""
        _one_of(request, Tag.SecurityListRequestType, _ALL)
        _one_of(request, Tag.SubscriptionRequestType, _SNAPSHOT)
        page = request.number(Tag.ApplSeqNum)
        if page is None or page >= limits.PAGE_NUMBER:
            raise Rejection(400, f"{Tag.ApplSeqNum.label}: a search needs the number of a page, from 0")
        total, records = self.api.matches(request.text(Tag.Text), limits.PAGE_SIZE, page + 1)
        return self.listing(request, total, records, (Tag.ApplSeqNum, page))

    def asset_classes(self, request: Message) -> tuple[str, ...]:
        kind = _one_of(request, Tag.SecurityListRequestType, _BY_CLASS, _ALL)
        if kind == _ALL and Tag.AssetClass not in request:
            return ASSET_CLASSES
        names = {str(code): name for name, code in ASSET_CLASS_CODES.items()}
        return (names[_one_of(request, Tag.AssetClass, *names)],)

    def news(self, subscription: Subscription) -> Iterator[Fields]:
        """FIX-11: today's ISIN records that the subscription has not had."""
        store, day = self.api.store, f"{self.api.now():%Y%m%d}"
        positions = store.positions("ISIN", day, subscription.asset_classes, after=subscription.last)
        for start in range(0, len(positions), limits.PAGE_SIZE):
            page = positions[start : start + limits.PAGE_SIZE]
            yield self.listing(subscription.request, len(positions), store.at(page))
            subscription.last = page[-1]
