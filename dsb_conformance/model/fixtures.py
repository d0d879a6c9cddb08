"""A valid request for each template, and the code values that cases may rely on."""

import tomllib
from functools import cache
from typing import Any

from dsb_conformance.model.errors import InputError
from dsb_conformance.model.locations import FIXTURES
from dsb_conformance.model.wire import Json, Record, loads

_LEVELS = ("InstRefDataReporting", "UPI")
_REQUESTS = FIXTURES / "requests"


@cache
def templates() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _REQUESTS.glob("*.json")))


@cache
def _text(template: str, edition: str) -> bytes:
    own = _REQUESTS / edition / f"{template}.json"
    path = own if own.exists() else _REQUESTS / f"{template}.json"
    try:
        text = path.read_bytes()
        loads(text)
    except (OSError, ValueError) as error:
        raise InputError(str(path), f"not a readable fixture: {error}") from None
    return text


def request(template: str, edition: str) -> Record:
    """A fresh copy, which the caller may change."""
    fixture: Record = loads(_text(template, edition))
    return fixture


def template_of(request: Record) -> str:
    header = request["Header"]
    name = f"{header['AssetClass']}.{header['InstrumentType']}.{header['UseCase']}"
    return f"{name}.UPI" if header["Level"] == "UPI" else name


def template_named(request: Json) -> str:
    """The same for a request of any shape. Empty if it names none of the suite's templates."""
    try:
        name = template_of(request)
        return name if name in templates() and request["Header"]["Level"] in _LEVELS else ""
    except (KeyError, TypeError):
        return ""


@cache
def codes() -> dict[str, Any]:
    return tomllib.loads((FIXTURES / "codes.toml").read_text(encoding="utf-8"))
