import html
import json
from base64 import b64encode
from urllib.parse import quote, quote_plus

import pytest

from dsb_conformance.model import fixtures
from dsb_conformance.model.errors import TargetDown
from dsb_conformance.model.wire import Call, Reply, dumps
from dsb_conformance.targets.redaction import Secrets
from tests.support.loopback import Raw, Sent

CALL = Call.submit({}, create=False)
SECRET = "pä/s\"s <w0rd>='\\😀"


@pytest.mark.parametrize(
    "echo",
    [
        str,
        quote,
        quote_plus,
        html.escape,
        lambda text: repr(text)[1:-1],
        lambda text: json.dumps(text)[1:-1],
        lambda text: json.dumps(text)[1:-1].replace("/", "\\/").replace("=", "\\u003D"),
        lambda text: json.dumps(json.dumps(text)[1:-1])[1:-1],
        lambda text: text.encode().decode("latin-1"),
    ],
)
def test_a_secret_is_found_however_it_is_escaped(echo):
    assert Secrets([SECRET]).redact(f"a {echo(SECRET)} b") == "a [hidden] b"


@pytest.mark.parametrize(
    "secret", ["EUR", "Swap", "1", "a", "record", "Commodities", "2035-06-29", "200", "InstRefDataReporting"]
)
def test_a_short_secret_leaves_the_record_whole(secret):
    record = fixtures.request("Commodities.Swap.Swap", "2025-05")
    reply = Reply(200, dumps({"record": record, "responseCode": 200, "debug": [f"you sent {secret}"]}))
    assert Secrets([secret]).clean(CALL, reply).envelope == {
        "record": record,
        "responseCode": 200,
        "debug": ["you sent [hidden]"],
    }


@pytest.mark.parametrize("secret", ["s3cret", "TOKEN123", "password", "MySecretWord", "123456789012"])
def test_any_other_is_hidden_inside_a_record_too(secret):
    reply = Reply(200, dumps({"record": {"FullName": f"x{secret}x"}}))
    assert Secrets([secret]).clean(CALL, reply).record == {"FullName": "x[hidden]x"}


@pytest.mark.parametrize("lines", [1, 2])
def test_a_short_secret_leaves_a_download_whole(lines):
    reply = Reply(200, b'{"Header": {"UseCase": "Swap"}}\n' * lines)
    assert Secrets(["Swap"]).clean(Call("GET", "../file-download/x"), reply) == reply


def test_a_refusal_keeps_its_small_words():
    reply = Reply(400, dumps({"message": "Error: must be 1 to 999, secret"}))
    assert Secrets(["1", "to", "secret"]).clean(CALL, reply).message == "Error: must be 1 to 999, [hidden]"


@pytest.fixture
def secrets(monkeypatch):
    for name, value in {"DSB_USERNAME": "ann", "DSB_PASSWORD": "hunter2", "DSB_TOKEN": "TKN"}.items():
        monkeypatch.setenv(name, value)
    return ["hunter2", b64encode(b"ann:hunter2").decode().rstrip("="), "TKN", "k3y-of-ours"]


def test_echoed_secrets_reach_neither_reply_nor_journal(serve, connect, secrets, tmp_path):
    echo = {"record": {"Note": "hunter2 k3y-of-ours"}}
    server = serve(lambda seen: Sent(200, {**echo, "headers": dict(seen.headers)}))
    client = connect(server.url, state=tmp_path / "journal", header=(("X-Key", "Bearer k3y-of-ours"),))
    reply = client.send(CALL)
    assert reply.record == {"Note": "[hidden] [hidden]"}
    stored = reply.body + b"".join(file.read_bytes() for file in tmp_path.iterdir())
    assert not [secret for secret in secrets if secret.encode() in stored]


@pytest.mark.usefixtures("pauses")
@pytest.mark.parametrize(
    "echo",
    [
        lambda text: Sent(401, {"message": text}),
        lambda text: Sent(200, text.encode()),
        lambda text: Sent(302, headers={"Location": f"/{text}"}),
        lambda text: Raw([text.encode() + b"\r\n\r\n"]),
    ],
)
def test_echoed_secrets_are_not_in_the_likely_cause(serve, connect, secrets, echo):
    server = serve(lambda seen: echo(" ".join(secrets)))
    with pytest.raises(TargetDown, match="hidden") as error:
        connect(server.url, header=(("X-Key", "k3y-of-ours"),)).probe()
    assert not [secret for secret in secrets if secret in str(error.value)]
