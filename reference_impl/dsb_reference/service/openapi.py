"""The OpenAPI description that is served at /openapi.json."""

from dsb_reference.service import limits
from dsb_reference.service.api import ASSET_CLASSES
from dsb_reference.service.responses import Json, Record

_TEXT = {"type": "string"}
_RECORD = {"$ref": "#/components/schemas/Record"}
_PAGE_SIZE = {"type": "integer", "minimum": 1, "maximum": limits.PAGE_SIZE, "default": limits.PAGE_SIZE}
_PAGE_NUMBER = {"type": "integer", "minimum": 1, "maximum": limits.PAGE_NUMBER, "default": 1}
_DAY = {"type": "string", "pattern": "^[0-9]{8}$"}
_ERRORS = {
    400: "The call is refused; the message names the field or the limit",
    401: "The login or token is missing or wrong, on a service that asks for one",
    404: "There is no such record, schema or file",
    413: f"The body is larger than {limits.BODY_BYTES} bytes",
    414: f"The URL's query is longer than {limits.URL_QUERY_BYTES} bytes",
    429: "The rate limit is passed, on a service that has one",
    500: "The body is not JSON, or the database is damaged",
    503: "The service is in maintenance, or the database is locked",
    507: "The disk is full; nothing was stored",
}


def _object(required: dict[str, Json], optional: dict[str, Json] | None = None) -> Json:
    return {"type": "object", "required": list(required), "properties": required | (optional or {})}


def _envelope(status: int, required: dict[str, Json], optional: dict[str, Json] | None = None) -> Json:
    schema = _object(
        {**required, "responseCode": {"const": status}}, {**(optional or {}), "requestContext": {}}
    )
    return {"application/json": {"schema": schema}}


def _parameter(place: str, name: str, schema: Json, meaning: str, *, required: bool = False) -> Json:
    return {
        "in": place,
        "name": name,
        "schema": schema,
        "description": meaning,
        "required": required or place == "path",
    }


def _operation(name: str, summary: str, content: Json, *parameters: Json) -> Json:
    errors = {str(status): {"$ref": f"#/components/responses/{status}"} for status in _ERRORS}
    responses = {"200": {"description": "Success", "content": content}, **errors}
    return {"operationId": name, "summary": summary, "parameters": parameters, "responses": responses}


def _submit(examples: list[Record]) -> Json:
    operation = _operation(
        "submit",
        "Retrieve or create the record of an instrument",
        _envelope(200, {"record": _RECORD}),
        _parameter(
            "query",
            "create",
            {"type": "boolean", "default": True},
            "With false nothing is stored, and a new instrument comes back with an empty identifier",
        ),
    )
    operation["requestBody"] = {
        "required": True,
        "content": {
            "application/json": {
                "schema": _object(
                    {"record": {"$ref": "#/components/schemas/Request"}}, {"requestContext": {}}
                ),
                "examples": {
                    ".".join(request["Header"].values()): {"value": {"record": request}}
                    for request in examples
                },
            }
        },
    }
    return operation


def _paths(examples: list[Record]) -> Json:
    context = _parameter("query", "requestContext", _TEXT, "Comes back unchanged")
    look_up = _operation(
        "lookUp",
        "Look up a record",
        _envelope(200, {"record": _RECORD, "message": {"const": "Success"}}),
        _parameter("path", "identifier", {**_TEXT, "pattern": "^[EQ]Z[0-9A-Z]{10}$"}, "An ISIN or a UPI"),
        context,
    )
    schemas = _operation(
        "schemas",
        "List the schemas' names, or fetch one draft-04 schema",
        _envelope(200, {}, {"names": {"type": "array", "items": _TEXT}, "schemas": {"type": "object"}}),
        _parameter("query", "names", _TEXT, "Asks for the names; it takes no value"),
        _parameter("query", "schemaName", _TEXT, "One of the names"),
        context,
    )
    found = {
        "query": _TEXT,
        "pageSize": _PAGE_SIZE,
        "pageNum": _PAGE_NUMBER,
        "totalResults": {"type": "integer", "minimum": 0},
        "records": {"type": "array", "items": _RECORD},
    }
    search = _operation(
        "search",
        "Search the records, oldest first",
        _envelope(200, found),
        _parameter(
            "query",
            "query",
            {**_TEXT, "minLength": 1, "maxLength": limits.SEARCH_LENGTH, "examples": ["/Header/Level:UPI"]},
            "Words, quoted phrases, /Path:value, AND, OR, NOT and brackets",
            required=True,
        ),
        _parameter("query", "pageSize", _PAGE_SIZE, "Records on a page"),
        _parameter("query", "pageNum", _PAGE_NUMBER, "The page; the first is 1"),
        context,
    )
    classes = "|".join(ASSET_CLASSES)
    download = _operation(
        "download",
        "Download the records created on one day, one JSON record a line",
        {"text/plain": {"schema": _TEXT}},
        _parameter("path", "level", {"enum": ["isin", "upi"], **_TEXT}, "Which records"),
        _parameter("path", "day", {**_DAY, "examples": ["20250602"]}, "The day in UTC, as YYYYMMDD"),
        _parameter(
            "path", "assetClass", {"enum": ASSET_CLASSES, **_TEXT, "examples": ["Other"]}, "Its class"
        ),
        _parameter(
            "path",
            "file",
            {
                **_TEXT,
                "pattern": f"^({classes})-[0-9]{{8}}\\.records$",
                "examples": ["Other-20250602.records"],
            },
            "The same class and day again",
        ),
    )
    return {
        "/api/records": {"post": _submit(examples)},
        "/api/records/{identifier}": {"get": look_up},
        "/api/schemas": {"get": schemas},
        "/api/search": {"get": search},
        "/file-download/{level}/{day}/{assetClass}/{file}": {"get": download},
    }


def description(examples: list[Record]) -> Json:
    """`examples` are valid requests, one a template."""
    header = _object(
        {
            name: {**_TEXT, "enum": sorted({request["Header"][name] for request in examples})}
            for name in ("AssetClass", "InstrumentType", "UseCase", "Level")
        }
    )
    block = {"type": "object"}
    attributes = {**block, "description": "As the template's schema at /api/schemas has them"}
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "DSB reference service",
            "version": "1",
            "description": "A stand-in for the DSB's REST interface. It is not affiliated with the DSB, "
            "and its identifiers are for testing only.",
        },
        "security": [{}, {"login": []}, {"token": []}, {"login": [], "token": []}],
        "paths": _paths(examples),
        "components": {
            "schemas": {
                "Request": _object({"Header": header, "Attributes": attributes}),
                "Record": _object(
                    {"Header": header, "Attributes": attributes, "Derived": block},
                    {
                        "TemplateVersion": {"type": ["string", "integer"]},
                        "ISIN": _object({"ISIN": _TEXT, "Status": _TEXT}),
                        "Identifier": _object({"UPI": _TEXT, "Status": _TEXT}),
                    },
                ),
            },
            "responses": {
                str(status): {"description": meaning, "content": _envelope(status, {"message": _TEXT})}
                for status, meaning in _ERRORS.items()
            },
            "securitySchemes": {
                "login": {"type": "http", "scheme": "basic"},
                "token": {"type": "apiKey", "in": "header", "name": "DSB-Token"},
            },
        },
    }
