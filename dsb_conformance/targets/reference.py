"""The reference as a target, called in process through the same handler as `serve`."""

import posixpath
import socket
import weakref
from functools import cached_property
from typing import TYPE_CHECKING
from urllib.parse import unquote

from dsb_conformance.model.errors import TargetDown
from dsb_conformance.model.wire import Call, Reply
from dsb_conformance.options import Options
from dsb_conformance.targets.target import Answer, NoAnswer, Target

if TYPE_CHECKING:
    from dsb_conformance.targets.fix.target import FixTarget
    from dsb_reference.service.api import Api


class ReferenceTarget(Target):
    disposable = True

    def __init__(self, api: "Api", description: str = "the reference, in process") -> None:
        self._api = api
        self.description = description
        self._options = Options()

    @classmethod
    def open(cls, options: Options) -> "ReferenceTarget":
        from dsb_conformance.reference import open_api

        api = open_api(options.edition, options.definitions, options.reference_data, fault=options.fault)
        target = cls(api, f"the reference with the fault {options.fault}") if options.fault else cls(api)
        target.is_reference = not options.fault
        target._options = options
        return target

    @cached_property
    def _fix(self) -> "FixTarget":
        """For the calls that only FIX has: a session with the reference's acceptor, on a socket pair."""
        from dsb_conformance.reference import open_acceptor
        from dsb_conformance.targets.fix.initiator import Initiator
        from dsb_conformance.targets.fix.target import FixTarget, identity_of
        from dsb_reference.service.gate import Gate

        acceptor = open_acceptor(self._api, Gate())

        def connect(seconds: float) -> socket.socket:
            ours, theirs = socket.socketpair()
            acceptor.take(theirs)
            return ours

        target = FixTarget(self._options, Initiator(connect, identity_of(self._options), grace=1))
        weakref.finalize(self, target.close)
        return target

    def check_offered(self, call: Call) -> None:
        """It has both interfaces."""

    def recalled(self, call: Call, reply: Reply) -> Reply:
        return self._fix.recalled(call, reply) if call.is_fix else reply

    def curl(self, call: Call) -> str:
        return self._fix.curl(call) if call.is_fix else super().curl(call)

    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        if call.is_fix:
            try:
                return self._fix.exchange(call)
            except NoAnswer as fault:
                raise TargetDown(f"{self.description} {fault}") from None
        path = unquote(posixpath.normpath(f"/api/{call.path}"))
        response = self._api.handle(call.method, path, call.query, call.body or b"")
        return Answer(Reply(response.status, response.body))
