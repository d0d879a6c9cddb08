"""A vendor's Python callable as a target: `answer(request, create)` gives a record or raises Refused."""

import inspect
import shlex
import sys
import traceback
from collections.abc import Callable, Mapping
from functools import reduce
from importlib import import_module
from pathlib import Path

from dsb_conformance.model.errors import InputError, NotOffered, TargetDown
from dsb_conformance.model.wire import Call, Json, Reply, dumps, loads
from dsb_conformance.targets.redaction import Secrets, environment_secrets
from dsb_conformance.targets.target import Answer, Target


class Refused(Exception):
    """Raised by an adapter for an invalid request. It becomes a 400 with this message."""


class AdapterTarget(Target):
    def __init__(self, answer: Callable[..., object], name: str) -> None:
        self._answer = answer
        self._name = name
        self._by_keyword = _takes(answer, {}, create=False)
        if not self._by_keyword and not _takes(answer, {}, False):
            raise InputError(f"--target {name}", "must be a function that takes (request, create)")
        self.description = f"the adapter {name}"
        self.secrets = Secrets(environment_secrets())

    @classmethod
    def load(cls, name: str) -> "AdapterTarget":
        module_name, _, attributes = name.rpartition(":")
        folder = Path.cwd()
        if module_name.endswith(".py"):
            folder, module_name = (folder / module_name).parent, Path(module_name).stem
        if str(folder) not in sys.path:
            sys.path.insert(0, str(folder))
        try:
            module = import_module(module_name)
        except (Exception, SystemExit) as error:
            absent = isinstance(error, ModuleNotFoundError) and f"{module_name}.".startswith(f"{error.name}.")
            cause = f"importing it raised {_crash(error)}"
            if absent:
                cause = f"no module {module_name} in {folder} or among the installed packages"
            raise InputError(f"--target {name}", Secrets(environment_secrets()).redact(cause)) from None
        try:
            answer: Json = reduce(getattr, attributes.split("."), module)
        except AttributeError:
            found_in = getattr(module, "__file__", None) or module_name
            raise InputError(f"--target {name}", f"{found_in} has no {attributes}") from None
        return cls(answer, name)

    def check_offered(self, call: Call) -> None:
        super().check_offered(call)
        _request(call)

    def exchange(self, call: Call, *, hurry: bool = False) -> Answer:
        request = _request(call)
        try:
            status, envelope = _envelope(self._call(request, call.creates))
        except Refused as refusal:
            status, envelope = _message(400, str(refusal) or "refused")
        except (NotOffered, TargetDown) as error:
            raise type(error)(self.secrets.redact(str(error) or "the adapter gave no reason")) from None
        except (Exception, SystemExit) as error:
            status, envelope = _message(500, f"the adapter raised {_crash(error)}")
        try:
            return Answer(Reply(status, dumps(envelope)))
        except (TypeError, ValueError, RecursionError, OverflowError) as error:
            status, envelope = _message(500, f"the adapter returned what JSON cannot hold: {error}")
            return Answer(Reply(status, dumps(envelope)))

    def _call(self, request: Json, create: bool) -> object:
        result = self._answer(request, create=create) if self._by_keyword else self._answer(request, create)
        if inspect.iscoroutine(result):
            return import_module("asyncio").run(result)
        return result

    def curl(self, call: Call) -> str:
        """No curl line reaches a callable, so this one repeats the call in Python."""
        module, _, name = self._name.rpartition(":")
        setup = ""
        if module.endswith(".py"):
            setup = f"import sys; sys.path.insert(0, {str(Path(module).parent)!r}); "
            module = Path(module).stem
        try:
            request = dumps(_request(call)).decode()
        except NotOffered:
            return ""
        create = f"create={call.creates}" if self._by_keyword else call.creates
        program = f"import json, sys, {module}; print({module}.{name}(json.loads(sys.argv[1]), {create}))"
        return shlex.join(["python", "-c", setup + program, request])


def _takes(answer: Callable[..., object], *arguments: object, **keywords: object) -> bool:
    try:
        inspect.signature(answer).bind(*arguments, **keywords)
    except TypeError:
        return False
    except ValueError:
        # A compiled function may have no signature to read.
        return not keywords
    return True


def _request(call: Call) -> Json:
    if (call.method, call.path) != ("POST", "records"):
        raise NotOffered("an adapter has no look-up, schemas, search or download")
    try:
        envelope = loads(call.body or b"")
    except ValueError:
        envelope = None
    if not isinstance(envelope, dict) or set(envelope) != {"record"} or type(envelope["record"]) is not dict:
        raise NotOffered("an adapter is given one request, without the HTTP envelope")
    return envelope["record"]


def _envelope(result: object) -> tuple[int, dict[str, Json]]:
    if not isinstance(result, Mapping):
        kind = "None" if result is None else f"a value of type {type(result).__name__}"
        return _message(500, f"the adapter returned {kind}; return the record as a dict, or raise Refused")
    if "responseCode" not in result:
        return 200, {**(result if "record" in result else {"record": dict(result)}), "responseCode": 200}
    status = result["responseCode"]
    if not isinstance(status, int) or not 200 <= status <= 599:
        return _message(500, f"the adapter returned the responseCode {status!r}, which is no HTTP status")
    return int(status), dict(result)


def _message(status: int, message: str) -> tuple[int, dict[str, Json]]:
    return status, {"responseCode": status, "message": message.encode(errors="replace").decode()}


def _crash(error: BaseException) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    theirs = [each for each in frames if each.filename != __file__ and "importlib" not in each.filename]
    place = f" ({Path(theirs[-1].filename).name}, line {theirs[-1].lineno})" if theirs else ""
    return f"{type(error).__name__}: {error}{place}"
