"""A valid request for each template, and the code values that cases may rely on."""

import tomllib
from functools import cache
from typing import Any

from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.model.errors import InputError
from dsb_conformance.model.locations import FIXTURES
from dsb_conformance.model.wire import Json, Record, loads

_LEVELS = ("InstRefDataReporting", "UPI")
_REQUESTS = FIXTURES / "requests"


@cache
def templates(edition: str = "") -> tuple[str, ...]:
    """Of that edition, or of any. A template may have a fixture in one edition's folder alone."""
    paths = [*_REQUESTS.glob("*.json"), *_REQUESTS.glob(f"{edition or '*'}/*.json")]
    return tuple(sorted({path.stem for path in paths}))


def editions_of(template: str) -> tuple[str, ...]:
    return tuple(edition for edition in EDITIONS if template in templates(edition))


@cache
def _text(template: str, edition: str) -> bytes:
    if template in templates() and template not in templates(edition):
        raise InputError(template, f"exists only in edition {', '.join(editions_of(template))}")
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


@cache
def attribute_keys(template: str) -> frozenset[str]:
    """Those at the top of its fixture, in the first edition that has one."""
    return frozenset(request(template, editions_of(template)[0])["Attributes"])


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
