"""The DSB's REST calls, API-01 to API-10, as plain functions of a method, a path, a query and a body."""

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, date, datetime
from itertools import chain, count

from dsb_reference import identifiers
from dsb_reference.engine import Engine, Instrument
from dsb_reference.refusal import Refusal
from dsb_reference.service import limits
from dsb_reference.service.body import NotJson, read_json
from dsb_reference.service.responses import Download, Json, Record, Rejection, Response, encode, shown
from dsb_reference.service.search import match_expression
from dsb_reference.service.store import Store, StoreError

__all__ = ["Api", "Response"]

Query = Mapping[str, str]

ASSET_CLASSES = ("Commodities", "Credit", "Equity", "Foreign_Exchange", "Other", "Rates")
_DAILY_FILE = re.compile(
    rf"/file-download/(isin|upi)/([0-9]{{8}})/({'|'.join(ASSET_CLASSES)})/\3-\2\.records"
)


def identifier_of(record: Record) -> str:
    """The empty string for a record that was not issued, which need not even have the section (API-02)."""
    section = record.get("ISIN") or record.get("Identifier") or {}
    return str(section.get("ISIN") or section.get("UPI") or "")


def _whole_number(query: Query, name: str, default: int, most: int) -> int:
    text = query.get(name, str(default))
    if not re.fullmatch("[0-9]{1,18}", text) or not 1 <= int(text) <= most:
        raise Rejection(400, f"{name}: expected a whole number from 1 to {most}, not {shown(text)}")
    return int(text)


class Api:
    """One edition's engine over one store."""

    def __init__(self, engine: Engine, store: Store) -> None:
        store.claim(engine.edition)
        self.engine = engine
        self.store = store

    def handle(self, method: str, path: str, query: Sequence[tuple[str, str]], body: bytes) -> Response:
        """Answer one call. The path starts at the server's root and is already percent-decoded."""
        echoed: dict[str, Json] = {}
        try:
            arguments = dict(query)
            if len(arguments) != len(query):
                raise Rejection(400, "A parameter is given twice in the URL")
            if path == "/api/records":
                self.expect(method, "POST")
                envelope = self.read_envelope(body)
                echoed = self.echo(envelope)
                return self.reply({"record": self.submit(envelope, arguments)}, echoed)
            get = self.route(path)
            self.expect(method, "GET")
            echoed = self.echo(arguments)
            answer = get(path, arguments)
            return answer if isinstance(answer, Response) else self.reply(answer, echoed)
        except Refusal as refusal:
            return self.reject(Rejection(400, refusal.message), echoed)
        except Rejection as rejection:
            return self.reject(rejection, echoed)
        except StoreError as error:
            return self.reject(
                Rejection(error.status, f"The call failed and nothing was stored: {error}"), echoed
            )

    def route(self, path: str) -> Callable[[str, Query], dict[str, Json] | Response]:
        if path.startswith("/api/records/"):
            return self.get_record
        if path.startswith("/file-download/"):
            return self.get_file
        if path == "/api/schemas":
            return self.get_schemas
        if path == "/api/search":
            return self.get_search
        raise Rejection(404, f"No call at {shown(path)}; try /api/records, /api/schemas or /api/search")

    def expect(self, method: str, allowed: str) -> None:
        if method != allowed and (method, allowed) != ("HEAD", "GET"):
            raise Rejection(405, f"This call takes {allowed}, not {shown(method)}", (("allow", allowed),))

    def echo(self, given: Mapping[str, Json]) -> dict[str, Json]:
        """API-03."""
        return {"requestContext": given["requestContext"]} if "requestContext" in given else {}

    def reply(self, members: dict[str, Json], echoed: dict[str, Json]) -> Response:
        return Response(200, encode({**members, "responseCode": 200, **echoed}))

    def reject(self, rejection: Rejection, echoed: dict[str, Json]) -> Response:
        return rejection.response(**echoed)

    def read_envelope(self, body: bytes) -> dict[str, Json]:
        try:
            envelope = read_json(body)
        except NotJson as error:
            raise Rejection(500, f"The body is not JSON: {error}") from None  # API-05
        if not isinstance(envelope, dict):
            raise Rejection(400, 'The body must be one object: {"record": {…}}')
        return envelope

    def request_in(self, envelope: dict[str, Json]) -> Record:
        """API-04."""
        if "record" not in envelope:
            raise Rejection(
                400, '/record: missing. The body must be {"record": {"Header": …, "Attributes": …}}'
            )
        request = envelope["record"]
        if not isinstance(request, dict):
            raise Rejection(400, "/record: expected one request, as an object")
        return request

    def creates(self, query: Query) -> bool:
        """API-02. Creating is permanent, so a misspelt `create=false` must not pass for its absence."""
        for name in query:
            if name != "create" and name.strip().lower() == "create":
                raise Rejection(400, f"Write create, not {shown(name)}")
        text = query.get("create", "true")
        if text.lower() not in ("true", "false"):
            raise Rejection(400, f"create: expected true or false, not {shown(text)}")
        return text.lower() == "true"

    def submit(self, envelope: dict[str, Json], query: Query) -> Record:
        """API-01."""
        request = self.request_in(envelope)
        creates = self.creates(query)
        instrument = self.resolve(request)
        key = instrument.key
        return self.existing(key) or (self.create(instrument, key) if creates else self.preview(instrument))

    def resolve(self, request: Record) -> Instrument:
        return self.engine.resolve(request, self.lookup)

    def lookup(self, identifier: str) -> Record | None:
        return self.store.get(identifier)

    def existing(self, key: str) -> Record | None:
        return self.store.find(key)

    def preview(self, instrument: Instrument) -> Record:
        return self.engine.record(instrument)

    def create(self, instrument: Instrument, key: str) -> Record:
        """An ISIN and its parent are stored together or not at all."""
        with self.store.transaction():
            # Another client may have been first.
            if record := self.store.find(key):
                return record
            parent = self.parent(instrument) if self.engine.has_parent(instrument, self.lookup) else ""
            identifier, now = self.allocate(instrument, key), self.now()
            record = self.engine.record(instrument, identifier, parent, now)
            self.store.add(key, identifier, record, level=instrument.level, day=f"{now:%Y%m%d}")
            return record

    def parent(self, instrument: Instrument) -> str:
        """UPI-02."""
        parent = self.engine.parent(instrument, self.lookup)
        return identifier_of(self.create(parent, parent.key))

    def allocate(self, instrument: Instrument, key: str) -> str:
        candidates = (identifiers.allocate(instrument.level, key, attempt) for attempt in count())
        return next(identifier for identifier in candidates if self.store.get(identifier) is None)

    def now(self) -> datetime:
        return datetime.now(UTC)

    def get_record(self, path: str, query: Query) -> dict[str, Json]:
        """API-06."""
        identifier = path.removeprefix("/api/records/")
        record = self.lookup(identifier)
        if record is None:
            raise Rejection(404, f"No record has the identifier {shown(identifier)}")
        return {"record": record, "message": "Success"}

    def schemas(self) -> Mapping[str, Json]:
        return self.engine.schemas()

    def get_schemas(self, path: str, query: Query) -> dict[str, Json]:
        """API-07 and API-08."""
        schemas = self.schemas()
        name = query.get("schemaName")
        if name is None:
            return {"names": sorted(schemas)}
        if name not in schemas:
            raise Rejection(404, f"No schema is named {shown(name)}; /api/schemas?names lists them")
        return {"schemas": {name: schemas[name]}}

    def search_arguments(self, query: Query) -> dict[str, Json]:
        return {
            "query": query.get("query", ""),
            "pageSize": _whole_number(query, "pageSize", limits.PAGE_SIZE, limits.PAGE_SIZE),
            "pageNum": _whole_number(query, "pageNum", 1, limits.PAGE_NUMBER),
        }

    def matches(self, text: str, size: int, page: int) -> tuple[int, list[Record]]:
        return self.store.search(match_expression(text), (page - 1) * size, size)

    def get_search(self, path: str, query: Query) -> dict[str, Json]:
        """API-09."""
        arguments = self.search_arguments(query)
        total, records = self.matches(arguments["query"], arguments["pageSize"], arguments["pageNum"])
        return {**arguments, "totalResults": total, "records": records}

    def get_file(self, path: str, query: Query) -> Response:
        """API-10."""
        named = _DAILY_FILE.fullmatch(path)
        if not named:
            raise Rejection(
                404,
                "No such file. Files are at /file-download/<isin or upi>/<YYYYMMDD>/<AssetClass>/"
                f"<AssetClass>-<YYYYMMDD>.records, for {', '.join(ASSET_CLASSES)}",
            )
        level, day, asset_class = named.groups()
        try:
            date.fromisoformat(day)
        except ValueError:
            raise Rejection(404, f"No such file: {day} is not a date") from None
        chunks = self.store.daily_file(level.upper(), day, asset_class)
        # Reading the first chunk now lets a failing database be answered with its status.
        return Download(chain([next(chunks, b"")], chunks))
