"""A call as an address, and as a line for a POSIX shell."""

import shlex
from collections.abc import Sequence
from urllib.parse import quote, urljoin

from dsb_conformance.model.wire import Call


def address(base: str, call: Call) -> str:
    """Quoting keeps an identifier that came from the target inside the path, on the same host."""
    path = quote(call.path.lstrip("/"), safe="/%", errors="replace")
    query = "&".join(
        quote(name, safe="") + ("=" + quote(value, safe="", errors="replace") if value else "")
        for name, value in call.query
    )
    return urljoin(base + "/", "./" + path) + ("?" + query if query else "")


def curl_line(base: str, call: Call, access: Sequence[str] = ()) -> str:
    """`access` is shell text, already quoted, for the login and the certificates."""
    words = ["curl", "-X", call.method, shlex.quote(address(base, call)), *access]
    if call.body is not None:
        body = "".join(map(_visible, call.body.decode(errors="replace")))
        words += ["-H", "'Content-Type: application/json'", "--data-raw", shlex.quote(body)]
    return " ".join(words)


def _visible(character: str) -> str:
    """As JSON escapes it, if a terminal would not show it."""
    if character.isprintable():
        return character
    if character in "\t\r\n":
        return " "
    units = character.encode("utf-16-be").hex(" ", 2).split()
    return "".join(f"\\u{unit}" for unit in units)
