"""The server's side of the page at /: its files, what it starts from, and the explanation of a request."""

from collections.abc import Callable, Mapping
from functools import cached_property
from importlib.resources import files
from pathlib import PurePath

from dsb_reference.engine import Engine
from dsb_reference.refusal import Refusal
from dsb_reference.service.api import Api
from dsb_reference.service.gate import Gate
from dsb_reference.service.openapi import description
from dsb_reference.service.responses import Json, Record, Rejection, Response, encode
from dsb_reference.service.store import StoreError

EXPLAIN = "/page/explain"

_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_HEADERS = (
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
    ),
    ("cache-control", "no-cache"),
)


class Page:
    """`rules` gives each rule's title, source and standing by id; it is called on the first explanation.

    `referents` has, by product, the request for each record that its examples name by a placeholder.
    """

    def __init__(
        self,
        api: Api,
        gate: Gate,
        examples: list[Record],
        rules: Callable[[], Mapping[str, Mapping[str, str]]],
        fault: str | None = None,
        referents: Mapping[str, Mapping[str, Record]] | None = None,
    ) -> None:
        self.api = api
        # Explanations state the rules, so they never come from an engine with a seeded fault.
        self._engine = Engine(api.engine.edition, api.engine.codes) if fault else api.engine
        self._load_rules = rules
        self.files = {
            f"/page/{file.name}": Response(200, file.read_bytes(), f"{kind}; charset=utf-8", _HEADERS)
            for file in (files(__package__) / "static").iterdir()
            if (kind := _TYPES.get(PurePath(file.name).suffix))
        }
        self.files["/"] = self.files.pop("/page/index.html")
        start = {
            "edition": api.engine.edition,
            "fault": fault,
            "login": gate.login is not None,
            "token": gate.token is not None,
            "examples": examples,
            "referents": referents or {},
        }
        self.files["/page/start"] = Response(200, encode(start), headers=_HEADERS)
        self.files["/openapi.json"] = Response(200, encode(description(examples)))

    @cached_property
    def _rules(self) -> Mapping[str, Mapping[str, str]]:
        return self._load_rules()

    def _rule(self, rule: str) -> dict[str, str]:
        return {"id": rule, **self._rules.get(rule, {})}

    def explain(self, body: bytes) -> Response:
        """The reason for each derived or changed value; or, for a refusal, its field and its rule."""
        request = self.api.request_in(self.api.read_envelope(body))
        answer: dict[str, Json]
        try:
            explanations = self._engine.explain(request, self.api.lookup)
        except Refusal as refusal:
            rule = self._rule(refusal.rule)
            answer = {"refusal": {"message": refusal.message, "pointer": refusal.pointer, "rule": rule}}
        except StoreError as error:
            raise Rejection(error.status, str(error)) from None
        else:
            answer = {
                "explanations": [
                    {
                        "path": each.path,
                        "value": each.value,
                        "reason": each.reason,
                        "letter": each.letter,
                        "rule": self._rule(each.rule),
                    }
                    for each in explanations
                ]
            }
        return self.api.reply(answer, {})
