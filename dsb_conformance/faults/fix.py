"""Faults in the FIX interface. REST shows none of them."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from dsb_conformance.faults.fault import BOUNDARY, Change, Fault
from dsb_reference.fix.message import Flaw, Message
from dsb_reference.fix.session import Session
from dsb_reference.fix.tags import MsgType, Result, SessionReject, Tag
from dsb_reference.service.api import ASSET_CLASSES, identifier_of
from dsb_reference.service.fix_api import Fields, FixApi, Subscription, Subscriptions
from dsb_reference.service.fix_server import Acceptor
from dsb_reference.service.responses import Json, Record, Rejection

FAULTS: list[Fault] = []


def fault(name: str, rule: str, summary: str, **marks: Json) -> Callable[[type], None]:
    """For a variant of the acceptor, of its session or of its API."""

    def add(wrong: type) -> None:
        part = "session_type" if issubclass(wrong, Session) else "api_type"
        acceptor = wrong if issubclass(wrong, Acceptor) else type(wrong.__name__, (Acceptor,), {part: wrong})
        FAULTS.append(Fault(name, rule, summary, Change(acceptor=acceptor), **marks))

    return add


def _with(fields: Fields, tag: Tag, value: str | int) -> Fields:
    """The empty string takes the tag out."""
    return [(each, value if each == tag else old) for each, old in fields]


def _rejecting(request: Message, tag: Tag) -> Message:
    return Message(request.raw, request.fields, Flaw(SessionReject.WRONG_VALUE, tag, f"Wrong {tag.label}"))


@fault("fix-logon-as-5-0-sp1", "FIX-01", "The Logon names FIX 5.0 SP1")
class LogonAsSp1(Acceptor):
    def welcome(self, logon: Message) -> Fields:
        return _with(super().welcome(logon), Tag.DefaultApplVerID, 8)


@fault("fix-version-rejected", "FIX-01", "A request that has ApplVerID(1128) is rejected")
class VersionRejected(Acceptor):
    def answer(self, session: Session, request: Message, subscriptions: Subscriptions) -> None:
        read = _rejecting(request, Tag.ApplVerID) if Tag.ApplVerID in request else request
        super().answer(session, read, subscriptions)


@fault("fix-logon-without-interval", "FIX-02", "The Logon has no HeartBtInt(108)")
class LogonWithoutInterval(Acceptor):
    def welcome(self, logon: Message) -> Fields:
        return _with(super().welcome(logon), Tag.HeartBtInt, "")


@fault("fix-heartbeat-unnamed", "FIX-04", "The Heartbeat for a TestRequest has no TestReqID(112)")
class HeartbeatUnnamed(Session):
    def answer_test(self, request: Message) -> None:
        self.send(MsgType.Heartbeat)


@fault("fix-48-is-the-parent", "FIX-06a", "SecurityID(48) is the parent UPI, not the record's ISIN")
class SecurityIdIsParent(FixApi):
    def instrument(self, record: Record) -> Fields:
        parent = record.get("ISIN", {}).get("Parents", {}).get("UPI")
        return _with(super().instrument(record), Tag.SecurityID, parent or identifier_of(record))


@fault("fix-commodities-are-4", "FIX-06a", "AssetClass(1938) is 4 for commodities")
class CommoditiesAre4(FixApi):
    def instrument(self, record: Record) -> Fields:
        fields = super().instrument(record)
        return _with(fields, Tag.AssetClass, 4) if (Tag.AssetClass, 5) in fields else fields


@fault("fix-320-cut-short", "FIX-06b", "SecurityReqID(320) comes back cut to 8 characters")
class RequestIdCutShort(FixApi):
    def define(self, request: Message) -> Fields:
        return _with(super().define(request), Tag.SecurityReqID, request.text(Tag.SecurityReqID)[:8])


@fault("fix-320-lost-on-refusal", "FIX-06b", "A refusal has no SecurityReqID(320)")
class RequestIdLostOnRefusal(FixApi):
    def failure(self, request: Message, error: Exception) -> Fields:
        return _with(super().failure(request, error), Tag.SecurityReqID, "")


@fault("fix-1184-counts-the-soh", "FIX-06c", "SecurityXMLLen(1184) is one too many", origin=BOUNDARY)
class LengthCountsTheSoh(FixApi):
    def instrument(self, record: Record) -> Fields:
        fields = super().instrument(record)
        return _with(fields, Tag.SecurityXMLLen, int(dict(fields)[Tag.SecurityXMLLen]) + 1)


@fault("fix-1184-read-as-characters", "FIX-06c", "SecurityXMLLen(1184) is held against characters, not bytes")
class LengthReadAsCharacters(Acceptor):
    def answer(self, session: Session, request: Message, subscriptions: Subscriptions) -> None:
        fits = len(request.text(Tag.SecurityXML)) == (request.number(Tag.SecurityXMLLen) or 0)
        super().answer(session, request if fits else _rejecting(request, Tag.SecurityXMLLen), subscriptions)


@fault("fix-upi-is-not-found", "FIX-06d", "A UPI comes with 560=2, having no ISIN", strict=True)
class UpiIsNotFound(FixApi):
    def result(self, record: Record) -> Result:
        return super().result(record) if "ISIN" in record else Result.NOT_FOUND


@fault("fix-unissued-is-valid", "FIX-07", "A record without an identifier comes with 560=0")
class UnissuedIsValid(FixApi):
    def result(self, record: Record) -> Result:
        return Result.VALID


@fault("fix-unissued-lacks-record", "FIX-07", "560=2 comes without the derived record")
class UnissuedLacksRecord(FixApi):
    def instrument(self, record: Record) -> Fields:
        return super().instrument(record) if identifier_of(record) else []


@fault("fix-unknown-isin-is-invalid", "FIX-08", "Looking up an unknown ISIN gets 560=1")
class UnknownIsinIsInvalid(FixApi):
    def failure(self, request: Message, error: Exception) -> Fields:
        return _with(super().failure(request, error), Tag.SecurityRequestResult, Result.INVALID)


@fault("fix-refusal-without-text", "FIX-09", "A refusal has no Text(58)")
class RefusalWithoutText(FixApi):
    def head(self, request: Message, result: Result, text: str = "") -> Fields:
        return super().head(request, result, "" if result == Result.INVALID else text)


@fault("fix-missing-48-is-not-found", "FIX-09", "A look-up without SecurityID(48) gets 560=2")
class MissingIdIsNotFound(FixApi):
    def look_up(self, request: Message) -> Record:
        if Tag.SecurityID not in request:
            raise Rejection(404, "No such ISIN")
        return super().look_up(request)


@fault("fix-no-match-is-valid", "FIX-10", "A search without a match gets 560=0")
class NoMatchIsValid(FixApi):
    def search(self, request: Message) -> Fields:
        return _with(super().search(request), Tag.SecurityRequestResult, Result.VALID)


@fault("fix-page-echoed-from-1", "FIX-10", "Page 0 of a search comes back as page 1", origin=BOUNDARY)
class PageEchoedFrom1(FixApi):
    def search(self, request: Message) -> Fields:
        return _with(super().search(request), Tag.ApplSeqNum, (request.number(Tag.ApplSeqNum) or 0) + 1)


@fault("fix-snapshot-mixes-classes", "FIX-11", "A snapshot ignores AssetClass(1938)")
class SnapshotMixesClasses(FixApi):
    def news(self, subscription: Subscription) -> Iterator[Fields]:
        subscription.asset_classes = ASSET_CLASSES
        return super().news(subscription)


@fault("fix-no-updates", "FIX-11", "A subscription gets its snapshot, and no update")
class NoUpdates(FixApi):
    def lists(self, request: Message, subscriptions: Subscriptions) -> Iterator[Fields]:
        yield from super().lists(request, subscriptions)
        for key, subscription in subscriptions.items():
            subscriptions[key] = replace(subscription, asset_classes=())
