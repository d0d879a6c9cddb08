"""The reference as a target, called in process through the same handler as `serve`."""

import posixpath
from typing import TYPE_CHECKING
from urllib.parse import unquote

from dsb_conformance.model.wire import Call, Reply
from dsb_conformance.options import Options
from dsb_conformance.targets.target import Answer, Target

if TYPE_CHECKING:
    from dsb_reference.service.api import Api


class ReferenceTarget(Target):
    disposable = True

    def __init__(self, api: "Api", description: str = "the reference, in process") -> None:
        self._api = api
        self.description = description

    @classmethod
    def open(cls, options: Options) -> "ReferenceTarget":
        from dsb_conformance.reference import open_api

        api = open_api(options.edition, options.definitions, options.reference_data, fault=options.fault)
        target = cls(api, f"the reference with the fault {options.fault}") if options.fault else cls(api)
        target.is_reference = not options.fault
        return target

    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        path = unquote(posixpath.normpath(f"/api/{call.path}"))
        response = self._api.handle(call.method, path, call.query, call.body or b"")
        return Answer(Reply(response.status, response.body))
