"""Faults in the REST calls."""

import json
from collections.abc import Callable, Mapping

from dsb_conformance.faults.fault import BOUNDARY, ONE_CELL, Change, Fault
from dsb_reference.engine import Instrument
from dsb_reference.service.api import Api, Query
from dsb_reference.service.responses import Download, Json, Record, Rejection, Response, encode

FAULTS: list[Fault] = []


def fault(name: str, rule: str, summary: str, **marks: Json) -> Callable[[type[Api]], None]:
    return lambda api: FAULTS.append(Fault(name, rule, summary, Change(api=api), **marks))


@fault("response-code-as-text", "API-01", "responseCode is the text 200")
class ResponseCodeAsText(Api):
    def reply(self, members: Record, echoed: Record) -> Response:
        return Response(200, encode({**members, "responseCode": "200", **echoed}))


@fault("refusal-sent-as-200", "API-01", "A refusal has the HTTP status 200 and the responseCode 400")
class RefusalSentAs200(Api):
    def reject(self, rejection: Rejection, echoed: Record) -> Response:
        right = super().reject(rejection, echoed)
        return Response(200, right.body) if right.status == 400 else right


@fault("existing-record-conflicts", "API-01", "Creating an instrument a second time gets a 409")
class ExistingRecordConflicts(Api):
    def submit(self, envelope: Record, query: Query) -> Record:
        if self.creates(query) and self.existing(self.resolve(self.request_in(envelope)).key):
            raise Rejection(409, "The record exists")
        return super().submit(envelope, query)


@fault("create-false-creates", "API-02", "create=false is ignored")
class CreateFalseCreates(Api):
    def creates(self, query: Query) -> bool:
        return True


@fault(
    "create-false-creates-quietly",
    "API-02",
    "create=false stores the record, but answers without its identifier",
)
class CreateFalseCreatesQuietly(Api):
    def preview(self, instrument: Instrument) -> Record:
        self.create(instrument, instrument.key)
        return super().preview(instrument)


@fault("create-false-creates-parent", "API-02", "create=false stores the parent UPI")
class CreateFalseCreatesParent(Api):
    def preview(self, instrument: Instrument) -> Record:
        if instrument.level == "ISIN":
            self.parent(instrument)
        return super().preview(instrument)


@fault("create-false-finds-nothing", "API-02", "create=false never returns the existing record")
class CreateFalseFindsNothing(Api):
    def existing(self, key: str) -> Record | None:
        return None


@fault("context-lost-on-refusal", "API-03", "A refusal has no requestContext")
class ContextLostOnRefusal(Api):
    def reject(self, rejection: Rejection, echoed: Record) -> Response:
        return super().reject(rejection, {})


@fault("context-as-text", "API-03", "A requestContext that is an object comes back as JSON text")
class ContextAsText(Api):
    def echo(self, given: Mapping[str, Json]) -> Record:
        echoed = super().echo(given)
        return {key: encode(one).decode() if isinstance(one, dict) else one for key, one in echoed.items()}


@fault("first-of-array-taken", "API-04", "Of an array of records the first is taken")
class FirstOfArrayTaken(Api):
    def request_in(self, envelope: Record) -> Record:
        records = envelope.get("record")
        return super().request_in(
            {"record": records[0]} if records and isinstance(records, list) else envelope
        )


@fault("refusal-is-422", "API-04", "An invalid record gets a 422")
class RefusalIs422(Api):
    def reject(self, rejection: Rejection, echoed: Record) -> Response:
        return super().reject(
            Rejection(422, str(rejection)) if rejection.status == 400 else rejection, echoed
        )


@fault("refusal-without-message", "API-04", "A refusal has an empty message")
class RefusalWithoutMessage(Api):
    def reject(self, rejection: Rejection, echoed: Record) -> Response:
        return super().reject(Rejection(rejection.status, ""), echoed)


@fault("not-json-is-400", "API-05", "A body that is not JSON gets a 400", strict=True)
class NotJsonIs400(Api):
    def reject(self, rejection: Rejection, echoed: Record) -> Response:
        return super().reject(
            Rejection(400, str(rejection)) if rejection.status == 500 else rejection, echoed
        )


@fault("unknown-isin-is-200", "API-06a", "Looking up an unknown identifier gets a 200 with an empty record")
class UnknownIsinIs200(Api):
    def get_record(self, path: str, query: Query) -> Record:
        return {"record": self.lookup(path.rpartition("/")[2]) or {}, "message": "Success"}


@fault("look-up-lacks-derived", "API-06a", "A record that is looked up has no Derived section")
class LookUpLacksDerived(Api):
    def get_record(self, path: str, query: Query) -> Record:
        found = super().get_record(path, query)
        del found["record"]["Derived"]
        return found


@fault("upi-cannot-be-looked-up", "API-06b", "Looking up a UPI gets a 404", strict=True)
class UpiCannotBeLookedUp(Api):
    def get_record(self, path: str, query: Query) -> Record:
        if path.startswith("/api/records/QZ"):
            raise Rejection(404, "No such ISIN")
        return super().get_record(path, query)


@fault("schema-names-end-in-json", "API-07", "The listed schema names end in .json")
class SchemaNamesEndInJson(Api):
    def get_schemas(self, path: str, query: Query) -> Record:
        found = super().get_schemas(path, query)
        return {"names": [f"{name}.json" for name in found["names"]]} if "names" in found else found


@fault("unknown-schema-is-200", "API-08a", "An unknown schema name gets a 200 with no schemas")
class UnknownSchemaIs200(Api):
    def get_schemas(self, path: str, query: Query) -> Record:
        unknown = "schemaName" in query and query["schemaName"] not in self.schemas()
        return {"schemas": {}} if unknown else super().get_schemas(path, query)


@fault("schema-as-text", "API-08a", "A schema is served as JSON text inside the reply")
class SchemaAsText(Api):
    def get_schemas(self, path: str, query: Query) -> Record:
        found = super().get_schemas(path, query)
        if "names" in found:
            return found
        return {"schemas": {name: json.dumps(schema) for name, schema in found["schemas"].items()}}


@fault("one-title-is-its-code", "API-08b", "The sub product DIRY has its code for a title", origin=ONE_CELL)
class OneTitleIsItsCode(Api):
    def get_schemas(self, path: str, query: Query) -> Record:
        return dict(json.loads(json.dumps(super().get_schemas(path, query)).replace("Dairy[DIRY]", "DIRY")))


@fault("pages-start-at-0", "API-09", "Page 1 of a search is the second page", origin=BOUNDARY)
class PagesStartAt0(Api):
    def matches(self, text: str, size: int, page: int) -> tuple[int, list[Record]]:
        return super().matches(text, size, page + 1)


@fault("total-counts-the-page", "API-09", "totalResults counts the page, not all matches")
class TotalCountsThePage(Api):
    def matches(self, text: str, size: int, page: int) -> tuple[int, list[Record]]:
        _, records = super().matches(text, size, page)
        return len(records), records


@fault("page-of-1001", "API-09", "A page size of 1001 is accepted", origin=BOUNDARY)
class PageOf1001(Api):
    def search_arguments(self, query: Query) -> Record:
        if query.get("pageSize") != "1001":
            return super().search_arguments(query)
        return super().search_arguments({**query, "pageSize": "1"}) | {"pageSize": 1001}


@fault("daily-file-is-an-array", "API-10", "The daily file is one JSON array")
class DailyFileIsAnArray(Api):
    def get_file(self, path: str, query: Query) -> Response:
        return Download(iter([b"[%b]" % b",".join(super().get_file(path, query).body.splitlines())]))


@fault("daily-file-mixes-classes", "API-10", "The daily file of commodities holds multi-asset records too")
class DailyFileMixesClasses(Api):
    def get_file(self, path: str, query: Query) -> Response:
        paths = dict.fromkeys([path, path.replace("Commodities", "Other")])
        return Download(iter([Api.get_file(self, one, query).body for one in paths]))
