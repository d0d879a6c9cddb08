"""The search language (API-09) and the terms under which a record is indexed.

    BRENT AND (EUR OR USD) NOT Option
    /Header/Level:UPI && (/Header/AssetClass: Other)

A query becomes an FTS5 expression made only of our own operators and of quoted runs of word characters,
so nothing that a caller types is syntax there.

The grammar is not Lucene's, so luqum cannot parse it: it reads /Header/Level:UPI as a regular expression
and a field named Level, takes &&, || and !a for words, and groups `a b OR c` as `a (b OR c)`.
"""

import re
from functools import lru_cache
from hashlib import blake2b

from dsb_reference.service import limits
from dsb_reference.service.responses import Json, Record, Rejection, shown

# Stands between two values, so that no phrase spans them. Every record has it and no word is spelt so.
_GAP = "/"
_EVERY_RECORD = f'"{_GAP}"'
_WORD = re.compile(r"\w+")
_TOKEN = re.compile(r'&&|\|\||[()!]|(?:/[\w/]+:\s*)?(?:"[^"]*"\*?|(?:(?!&&|\|\|)[^\s()"])+)|"')
_FIELD = re.compile(r"(/[\w/]+):\s*(.*)", re.DOTALL)
_SPELLINGS = {"&&": "AND", "||": "OR", "!": "NOT"}


def _field_mark(path: str) -> str:
    """What comes before each word of a field. A digest is a fifth as long as the path."""
    return blake2b(path.casefold().encode(), digest_size=4).hexdigest() + "/"


@lru_cache(maxsize=4096)
def _value_terms(path: str, text: str) -> str:
    words = _WORD.findall(text.casefold())
    mark = _field_mark(path)
    return " ".join([*words, *(mark + word for word in words), _GAP]) if words else ""


def _collect(value: Json, path: str, terms: list[str]) -> None:
    if isinstance(value, dict):
        for key, child in value.items():
            _collect(child, f"{path}/{key}", terms)
    elif not isinstance(value, list):
        terms.append(_value_terms(path, str(value)))
    # The CFI array only glosses ClassificationType, in words that would match nearly every record.
    elif path != "/Derived/CFI":
        for child in value:
            _collect(child, path, terms)


def indexed_text(record: Record) -> str:
    """Each value's words, once bare and once marked with their field. The database format fixes this."""
    terms = [_GAP]
    _collect(record, "", terms)
    return " ".join(terms)


def _mistake(cause: str) -> Rejection:
    return Rejection(400, f"query: {cause}")


def _term(token: str) -> str:
    field = _FIELD.fullmatch(token)
    mark, text = (_field_mark(field[1]), field[2]) if field else ("", token)
    if text == "*":
        return f'"{mark}"*' if mark else _EVERY_RECORD
    words = _WORD.findall(text.casefold())
    if not words:
        raise _mistake(
            "a quote is not closed" if token == '"' else f"{shown(token)} holds no word to look for"
        )
    return '"' + " ".join(mark + word for word in words) + ('"*' if text.endswith("*") else '"')


class _Parser:
    """NOT binds tightest, then AND, which may be left out, then OR."""

    def __init__(self, query: str) -> None:
        self.tokens = [_SPELLINGS.get(token, token) for token in reversed(_TOKEN.findall(query))]

    def take(self, operator: str) -> bool:
        found = self.tokens[-1:] == [operator]
        if found:
            self.tokens.pop()
        return found

    def any_of(self, depth: int) -> str:
        parts = [self.all_of(depth)]
        while self.take("OR"):
            parts.append(self.all_of(depth))
        return " OR ".join(parts)

    def all_of(self, depth: int) -> str:
        wanted: list[str] = []
        unwanted: list[str] = []
        while True:
            negated = False
            while self.take("NOT"):
                negated = not negated
            (unwanted if negated else wanted).append(self.operand(depth))
            if not self.take("AND") and self.tokens[-1:] in ([], ["OR"], [")"]):
                break
        # FTS5's NOT needs a left side.
        expression = " AND ".join(wanted) or _EVERY_RECORD
        return f"{expression} NOT ({' OR '.join(unwanted)})" if unwanted else expression

    def operand(self, depth: int) -> str:
        if not self.tokens:
            raise _mistake("a word is missing at the end")
        token = self.tokens.pop()
        if token in ("AND", "OR", ")"):
            raise _mistake(f"a word is missing before {token}")
        if token != "(":
            return _term(token)
        if depth == limits.SEARCH_NESTING:
            raise _mistake(f"brackets are nested deeper than the limit of {limits.SEARCH_NESTING}")
        inner = self.any_of(depth + 1)
        if not self.take(")"):
            raise _mistake("a bracket is not closed")
        return f"({inner})"


def match_expression(query: str) -> str:
    """Raises a Rejection that says what is wrong with the query."""
    if len(query) > limits.SEARCH_LENGTH:
        raise _mistake(f"it is longer than the limit of {limits.SEARCH_LENGTH} characters")
    if not query.strip():
        raise _mistake("give words to look for, or * for every record")
    parser = _Parser(query)
    expression = parser.any_of(0)
    if parser.tokens:
        raise _mistake("a bracket is closed that was not opened")
    return expression
