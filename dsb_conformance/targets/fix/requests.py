"""The FIX message for each of the suite's calls, and the reason where FIX has none."""

from typing import NamedTuple

import msgspec

from dsb_conformance.model.errors import NotOffered
from dsb_conformance.model.wire import Call
from dsb_reference.fix.message import Field, payload
from dsb_reference.fix.tags import ISIN_SOURCE, NO_SYMBOL, MsgType, RequestType, Tag

AWAITED = "awaited"
"""In a FIX call's query: the identifier to wait for among a subscription's records."""

_MEMBERS = msgspec.json.Decoder(dict[str, msgspec.Raw])
_PAGE_SIZE = "1000"
_REST_ALONE = "is about REST alone: FIX has no "
_NOT_IN_FIX = {"schemas": "call for schemas", "../file-download": "daily file"}


class Request(NamedTuple):
    """A message without its header, and without the name that its reply will echo."""

    type: str
    fields: tuple[Field, ...] = ()
    awaited: str = ""

    def value(self, tag: Tag) -> str:
        return str(dict(self.fields).get(tag, ""))

    def named(self, name: str) -> list[Field]:
        """The fields to send. ApplVerID comes first, since it belongs to the header."""
        is_application = self.type in (MsgType.SecurityDefinitionRequest, MsgType.SecurityListRequest)
        tag = Tag.SecurityReqID if is_application else Tag.TestReqID
        return sorted([(tag, name), *self.fields], key=lambda field: field[0] != Tag.ApplVerID)


def request_for(call: Call) -> Request:
    """Raises NotOffered."""
    query = dict(call.query)
    if call.is_fix:
        awaited = query.pop(AWAITED, "")
        fields: list[Field] = [(int(tag), value) for tag, value in query.items()]
        return Request(call.path.removeprefix("35="), (*fields, *payload(call.body or b"")), awaited)
    if call.method == "POST":
        kind = RequestType.CREATE if call.creates else RequestType.ASK
        return _defining(kind, *payload(_request_in(call.body or b"")))
    if call.path.startswith("records/QZ"):
        raise NotOffered("looks up a UPI, and the DSB's FIX document does not say how to name one")
    if call.path.startswith("records/"):
        isin = call.path.removeprefix("records/")
        return _defining(RequestType.LOOK_UP, (Tag.SecurityID, isin), (Tag.SecurityIDSource, ISIN_SOURCE))
    if call.path == "search" and query.get("pageSize", _PAGE_SIZE) == _PAGE_SIZE:
        page = int(query.get("pageNum", "1")) - 1
        every = (Tag.SecurityListRequestType, 4), (Tag.SubscriptionRequestType, 0)
        return Request(
            MsgType.SecurityListRequest, (*every, (Tag.Text, query["query"]), (Tag.ApplSeqNum, page))
        )
    lacking = (what for start, what in _NOT_IN_FIX.items() if call.path.startswith(start))
    raise NotOffered(_REST_ALONE + next(lacking, "page size" if call.path == "search" else "such call"))


def _defining(kind: RequestType, *fields: Field) -> Request:
    head = (Tag.SecurityRequestType, kind), (Tag.Symbol, NO_SYMBOL)
    return Request(MsgType.SecurityDefinitionRequest, (*head, *fields))


def _request_in(body: bytes) -> bytes:
    """The request's own bytes, so that the order of keys and the spelling of numbers are kept."""
    try:
        members = _MEMBERS.decode(body)
    except (msgspec.DecodeError, RecursionError):
        raise NotOffered(_REST_ALONE + "envelope around a request") from None
    if members.keys() != {"record"}:
        raise NotOffered(_REST_ALONE + "requestContext")
    return bytes(members["record"])
