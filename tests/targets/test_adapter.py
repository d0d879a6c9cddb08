import os
import subprocess
import sys
from pathlib import Path

import pytest

from dsb_conformance.model.errors import InputError, NotOffered, TargetDown
from dsb_conformance.model.wire import Call

CALL = Call.submit({"Header": "it's"}, create=False)


@pytest.fixture
def adapter(tmp_path, monkeypatch, connect):
    """A client of a module in the current folder whose function has this body."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))

    def load(body, head="def answer(request, create):", target="my_adapter:answer", **options):
        source = f"from dsb_conformance.targets import NotOffered, Refused\n{head}\n    {body}\n"
        (tmp_path / "my_adapter.py").write_text(source)
        return connect(target=target, **options)

    yield load
    sys.modules.pop("my_adapter", None)


@pytest.mark.parametrize("target", ["my_adapter:answer", "./my_adapter.py:answer"])
@pytest.mark.parametrize(
    "head",
    [
        "def answer(request, create):",
        "def answer(request, *, create):",
        "async def answer(request, create, /):",
    ],
)
def test_it_gets_the_request_and_whether_to_create(adapter, head, target):
    client = adapter("return {**request, 'create': create}", head, target, allow_create=True)
    assert client.send(CALL).envelope == {"record": {"Header": "it's", "create": False}, "responseCode": 200}
    assert client.send(Call.submit({}, create=True)).record == {"create": True}


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ("return {'record': request}", 200, ""),
        ("raise Refused('Error: no')", 400, "Error: no"),
        ("return {'responseCode': 400, 'message': 'Error: no'}", 400, "Error: no"),
        ("return request['Derived']", 500, "raised KeyError: 'Derived' (my_adapter.py, line 3)"),
        ("raise SystemExit(4)", 500, "raised SystemExit: 4"),
        ("raise ValueError('\\ud800')", 500, "raised ValueError: ?"),
        ("pass", 500, "returned None"),
        ("return 'text'", 500, "returned a value of type str"),
        ("return {'Header': object()}", 500, "what JSON cannot hold"),
        ("return {'responseCode': 'OK'}", 500, "'OK', which is no HTTP status"),
    ],
)
def test_each_outcome_is_a_reply(adapter, body, status, message):
    reply = adapter(body).send(CALL)
    assert reply.status == reply.envelope["responseCode"] == status
    assert message in reply.message


def test_a_crash_on_the_probe_ends_the_run(adapter):
    with pytest.raises(TargetDown, match="failed on a valid request: the adapter raised ZeroDivisionError"):
        adapter("1 / 0").probe()


@pytest.mark.parametrize(
    "call",
    [
        Call("GET", "records/EZ0000000003"),
        Call("POST", "records", CALL.query, b"{"),
        Call.submit([{}], create=False),
        Call.submit({}, create=False, requestContext=1),
        Call.submit({}, create=True),
    ],
)
def test_what_it_cannot_be_asked_is_not_offered_and_not_counted(adapter, call):
    client = adapter("return request")
    with pytest.raises(NotOffered):
        client.send(call)
    assert client.sent == 0


@pytest.mark.parametrize("allow_create", [False, True])
def test_it_may_decline_a_template(adapter, allow_create):
    client = adapter("raise NotOffered('forwards only')", allow_create=allow_create)
    client.probe()
    with pytest.raises(NotOffered, match="forwards only"):
        client.send(CALL)


@pytest.mark.parametrize(
    ("head", "target", "message"),
    [
        ("def answer(request, create):", "no_such_module:answer", "no module no_such_module in"),
        ("def answer(request, create):", "my_adapter:reply", "my_adapter.py has no reply"),
        ("def answer(request):", "my_adapter:answer", "takes (request, create)"),
        ("for answer in [1]:", "my_adapter:answer", "takes (request, create)"),
        ("def answer(:", "my_adapter:answer", "importing it raised SyntaxError"),
        ("import absent\nif 1:", "my_adapter:answer", "No module named 'absent' (my_adapter.py, line 2)"),
    ],
)
def test_one_that_cannot_be_loaded(adapter, head, target, message):
    with pytest.raises(InputError) as error:
        adapter("pass", head, target)
    assert message in str(error.value)


def test_its_line_to_reproduce_calls_it(adapter):
    line = adapter("return [request, create]").curl(CALL)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["sh", "-c", line], env={**os.environ, "PATH": path}, capture_output=True, text=True
    )
    assert done.stdout == """[{'Header': "it's"}, False]\n"""
