"""Each option's value from its text. A ValueError says what is wanted, and never repeats a secret."""

import math
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal
from urllib.parse import urlsplit

_CONTROL = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")
UNITS = {"s": 1, "sec": 1, "second": 1, "m": 60, "min": 60, "minute": 60, "h": 3600, "hour": 3600}
_OWN_HEADERS = ("content-length", "transfer-encoding", "accept-encoding")

Shape = Literal["flag", "one", "many"]


def text(given: str) -> str:
    if not given.strip():
        raise ValueError("is empty")
    if _CONTROL.search(given.strip()):
        raise ValueError("holds a control character")
    return given.strip()


def path(given: str) -> Path:
    if re.search(r"[\x00-\x1f]", given):
        raise ValueError("holds a control character; in a settings file, put backslashes in 'single quotes'")
    if not given.strip():
        raise ValueError("is empty")
    try:
        return Path(given.strip()).expanduser()
    except RuntimeError:
        return Path(given.strip())


def url(given: str) -> str:
    given = text(given)
    try:
        parts = urlsplit(given)
        is_fix = parts.scheme in ("fix", "fixs") and parts.port and not parts.path.strip("/")
        whole_address = (is_fix or parts.scheme in ("http", "https")) and parts.hostname and parts.port != 0
        (parts.hostname or "").encode("idna")
    except ValueError:
        whole_address = False
    if not whole_address or " " in given or "@" in parts.path:
        raise ValueError(
            "must be an http:// or https:// address, such as http://127.0.0.1:8000/api, "
            "or fix://HOST:PORT or fixs://HOST:PORT"
        )
    if "?" in given or "#" in given:
        raise ValueError("must be the API's base, without ? or #")
    return given.rstrip("/")


def fix_id(given: str) -> tuple[str, str]:
    company, slash, sub = text(given).partition("/")
    if not company or (slash and not sub):
        raise ValueError("must be ID or ID/SUB, such as DSB/UAT")
    return company, sub


def callable_name(given: str) -> str:
    module, _, name = text(given).rpartition(":")
    if not module or not all(part.isidentifier() for part in name.split(".")):
        raise ValueError("must be MODULE:CALLABLE, such as my_adapter:answer")
    return given.strip()


def header(given: str) -> tuple[str, str]:
    name, colon, value = (part.strip() for part in text(given).partition(":"))
    if not colon or not value or not re.fullmatch(r"[A-Za-z0-9!#$%&'*+.^_`|~-]+", name):
        raise ValueError("must be 'NAME: VALUE'")
    if name.lower() in _OWN_HEADERS:
        raise ValueError(f"{name} cannot be set")
    return name, value


def rate(given: str) -> float:
    """Calls a second."""
    if given.strip().lower() == "unlimited":
        return math.inf
    found = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*/\s*([a-z]+)", given.strip().lower())
    if not found or found[2] not in UNITS or not float(found[1]):
        raise ValueError(f"{given!r} is not a rate; write 60/min, 5/s, 1000/h or unlimited")
    return float(found[1]) / UNITS[found[2]]


def seconds(given: str) -> float:
    found = re.fullmatch(r"([0-9]+(?:\.[0-9]+)?)\s*s?", given.strip())
    if not found or not 0 < float(found[1]) <= 3600:
        raise ValueError(f"{given!r} is not a number of seconds above 0 and up to 3600")
    return float(found[1])


def whole(least: int, most: int | None = None) -> Callable[[str], int]:
    def parse(given: str) -> int:
        if not re.fullmatch(r"[0-9]{1,18}", given.strip()) or int(given) < least:
            raise ValueError(f"{given!r} is not a whole number of {least} or more")
        if most is not None and int(given) > most:
            raise ValueError(f"{given!r} is more than {most}, the most that it can be")
        return int(given)

    return parse


def one_of(choices: Sequence[str]) -> Callable[[str], str]:
    def parse(given: str) -> str:
        if given.strip().lower() not in choices:
            raise ValueError(f"{given!r} is not one of {', '.join(choices)}")
        return given.strip().lower()

    return parse
