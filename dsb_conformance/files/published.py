"""Requests and records held against the schemas that the DSB publishes."""

import re
from pathlib import Path
from typing import Any

import jsonschema_rs

from dsb_conformance.files.definitions import products_folder, read_schema
from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.wire import Json

_RECORD_SCHEMA = re.compile(r"(.+)\.V(\d+)(?:M(\d+))?")
_HEADER = ("AssetClass", "InstrumentType", "UseCase", "Level")
_LONGEST_MESSAGE = 200


class PublishedSchemas:
    """Each method returns one short line for each fault: a JSON pointer and what is wrong there."""

    def __init__(self, definitions_dir: Path | str, edition: str | None = None) -> None:
        self._products = products_folder(definitions_dir, edition)
        classes = sorted({name.partition(".")[0] for name in fixtures.templates()})
        paths = [p for asset in classes for p in self._products.glob(f"*/{asset}/*.json")]
        if not paths:
            raise InputError(str(self._products), "has no schemas under ISIN/ or UPI/")
        self._paths = {path.stem: path for path in paths if path.stem.startswith("Request.")}
        versions = [(match, path) for path in paths if (match := _RECORD_SCHEMA.fullmatch(path.stem))]
        for match, path in sorted(versions, key=lambda found: (int(found[0][2]), int(found[0][3] or 0))):
            self._paths[match[1]] = path
        self._validators: dict[str, jsonschema_rs.Draft4Validator] = {}
        self._codesets: dict[str, dict[str, Any]] = {}

    def request_errors(self, request: Json) -> list[str]:
        return self._errors("Request.", request)

    def record_errors(self, record: Json) -> list[str]:
        """Under the newest record schema of the record's template."""
        return self._errors("", record)

    def _errors(self, prefix: str, value: Json) -> list[str]:
        header = value.get("Header") if isinstance(value, dict) else None
        if not isinstance(header, dict):
            return ["/Header: missing, or not an object"]
        name = prefix + ".".join(str(header.get(key)) for key in _HEADER)
        if name not in self._paths:
            return [f"/Header: no published schema is named {name}"[:_LONGEST_MESSAGE]]
        try:
            return [_line(error) for error in self._validator(name).iter_errors(value)]
        except ValueError as error:
            return [f"/: {error}"[:_LONGEST_MESSAGE]]

    def _validator(self, name: str) -> jsonschema_rs.Draft4Validator:
        if name not in self._validators:
            path = self._paths[name]
            try:
                # With codesets written in, the validator has nothing to fetch.
                schema = self._with_codesets(read_schema(path))
                self._validators[name] = jsonschema_rs.Draft4Validator(schema, retriever=_never_fetch)
            except (ValueError, jsonschema_rs.ReferencingError) as error:
                cause = str(error).partition("\n")[0][:_LONGEST_MESSAGE]
                raise InputError(str(path), f"is not a usable schema: {cause}") from None
        return self._validators[name]

    def _with_codesets(self, node: Json) -> Json:
        if isinstance(node, list):
            return [self._with_codesets(item) for item in node]
        if not isinstance(node, dict):
            return node
        reference = node.get("$ref")
        if isinstance(reference, str) and not reference.startswith("#"):
            file = reference.rpartition("/")[2]
            if file not in self._codesets:
                self._codesets[file] = read_schema(self._products / "codesets" / file)
            return self._codesets[file]
        return {key: self._with_codesets(child) for key, child in node.items()}


def _never_fetch(address: str) -> Json:
    raise ValueError(f"it refers to {address}")


def _line(error: jsonschema_rs.ValidationError) -> str:
    pointer = "/" + "/".join(map(str, error.instance_path))
    message = error.message
    if len(message) > _LONGEST_MESSAGE:
        message = f"{message[: _LONGEST_MESSAGE // 2]} … {message[-_LONGEST_MESSAGE // 2 :]}"
    return f"{pointer}: {message}"
