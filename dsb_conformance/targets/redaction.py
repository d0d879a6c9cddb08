"""Taking secrets out of replies and messages, without harming the records that are judged."""

import os
import re
from base64 import b64encode
from collections.abc import Iterable
from functools import cache
from html import escape

from dsb_conformance.model.locations import FIXTURES
from dsb_conformance.model.wire import Call, Json, Reply, dumps

HIDDEN = "[hidden]"
_JUDGED = frozenset({"record", "records", "schemas", "names", "requestContext", "query"})
_SHORTEST_IN_A_REFUSAL = 5


def login_secrets(username: str, password: str) -> list[str]:
    pair = f"{username}:{password}"
    return [password, pair, b64encode(os.fsencode(pair)).decode().rstrip("=")] if pair != ":" else []


def environment_secrets() -> list[str]:
    login = login_secrets(os.environ.get("DSB_USERNAME", ""), os.environ.get("DSB_PASSWORD", ""))
    return [*login, os.environ.get("DSB_TOKEN", "").strip(), os.environ.get("DSB_KEY_PASSWORD", "")]


@cache
def _ordinary_text() -> str:
    files = [FIXTURES / "codes.toml", *(FIXTURES / "requests").rglob("*.json")]
    return "\n".join(file.read_text(encoding="utf-8", errors="replace") for file in files)


def is_distinctive(secret: str) -> bool:
    """Whether no record would hold this text by chance, as one might hold `EUR`, `Swap` or `20300628`."""
    mixed = re.search("[A-Za-z]", secret) and re.search("[^A-Za-z_ ./()-]", secret)
    least = 6 if mixed else 8 if secret.islower() else 12
    return len(secret) >= least and secret not in _ordinary_text()


class Secrets:
    """A distinctive secret is hidden wherever it is. Any other is hidden as a whole word, outside records."""

    def __init__(self, secrets: Iterable[str]) -> None:
        longest_first = sorted({secret for secret in secrets if secret.strip()}, key=len, reverse=True)
        plain = [secret for secret in longest_first if not is_distinctive(secret)]
        self._distinctive = _pattern([secret for secret in longest_first if is_distinctive(secret)])
        self._plain = _pattern(plain, words=True)
        self._plain_in_refusals = _pattern([s for s in plain if len(s) >= _SHORTEST_IN_A_REFUSAL], words=True)

    def redact(self, text: str) -> str:
        return _hide(self._plain, _hide(self._distinctive, text))

    def in_record(self, text: str) -> str:
        return _hide(self._distinctive, text)

    def in_refusal(self, text: str) -> str:
        return _hide(self._plain_in_refusals, self.in_record(text))

    def clean(self, call: Call, reply: Reply) -> Reply:
        if not self._distinctive and not self._plain:
            return reply
        text = _hide(self._distinctive, reply.body.decode(errors="surrogateescape"))
        reply = Reply(reply.status, text.encode(errors="surrogateescape"))
        if not self._plain or not self._plain.search(text):
            return reply
        if reply.envelope is not None:
            return self._clean_envelope(reply, reply.envelope)
        if call.method == "GET" and reply.status == 200 and text.lstrip("\ufeff \r\n").startswith("{"):
            return reply  # API-10: a file of records
        return Reply(reply.status, _hide(self._plain, text).encode(errors="surrogateescape"))

    def _clean_envelope(self, reply: Reply, envelope: dict[str, Json]) -> Reply:
        if "Header" in envelope:
            return reply  # API-10: a file of one record
        # A refusal's wording is judged too, and a header value such as `1` or `to` may be a word of it.
        patterns = {"message": self._plain_in_refusals} if reply.status == 400 else {}
        cleaned = {
            key: value if key in _JUDGED else _hide_within(patterns.get(key, self._plain), value)
            for key, value in envelope.items()
        }
        return reply if cleaned == envelope else Reply(reply.status, dumps(cleaned))


def _hide(pattern: re.Pattern[str] | None, text: str) -> str:
    return pattern.sub(HIDDEN, text) if pattern else text


def _hide_within(pattern: re.Pattern[str] | None, value: Json) -> Json:
    if isinstance(value, dict):
        return {_hide(pattern, key): _hide_within(pattern, each) for key, each in value.items()}
    if isinstance(value, list):
        return [_hide_within(pattern, each) for each in value]
    return _hide(pattern, value) if isinstance(value, str) else value


def _pattern(secrets: list[str], *, words: bool = False) -> re.Pattern[str] | None:
    if not secrets:
        return None
    choice = "|".join("".join(map(_spellings, secret)) for secret in secrets)
    return re.compile(rf"(?<![A-Za-z0-9])(?:{choice})(?![A-Za-z0-9])" if words else choice)


def _spellings(character: str) -> str:
    """One character as a target may echo it: plain, or escaped for JSON, a URL or HTML."""
    if character.isascii() and character.isalnum():
        return character
    utf8 = character.encode(errors="surrogateescape")
    utf16 = character.encode("utf-16-be", "surrogatepass").hex(" ", 2).split()
    escapes = [
        "".join(rf"\\{{1,2}}u{unit}" for unit in utf16),
        "".join(f"%{byte:02x}" for byte in utf8),
        f"&#0*{ord(character)};",
        f"&#x0*{ord(character):x};",
        re.escape(escape(character)),
        re.escape(utf8.decode("latin-1")),
        *([r"\+"] if character == " " else []),
    ]
    plain = re.escape(character)
    return rf"(?:(?i:{'|'.join(dict.fromkeys(escapes))})|\\{{1,3}}{plain}|{plain})"
