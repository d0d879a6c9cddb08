import shutil
import ssl
import subprocess
from base64 import b64encode

import httpx
import pytest
import trustme

from dsb_conformance.model.errors import InputError, TargetDown
from dsb_conformance.model.wire import Call
from dsb_conformance.targets import network
from dsb_conformance.targets.network import proxy_for
from tests.support.loopback import Raw, accepted, dripping, failing

pytestmark = pytest.mark.usefixtures("pauses")
LOGIN = b64encode("ann:pä$$ 'w0rd".encode()).decode()
CALL = Call.submit({"text": 'it\'s "$(echo x)" `echo y` \\ é'}, create=False)


@pytest.fixture
def login(monkeypatch):
    monkeypatch.setenv("DSB_USERNAME", "ann")
    monkeypatch.setenv("DSB_PASSWORD", "pä$$ 'w0rd")


def wanting(authorization):
    return lambda seen: accepted() if seen.headers["Authorization"] == authorization else failing(401)


@pytest.mark.usefixtures("login")
@pytest.mark.parametrize(
    ("form", "wanted", "calls"),
    [("basic", f"Basic {LOGIN}", 1), ("bare", LOGIN, 1), ("auto", f"Basic {LOGIN}", 1), ("auto", LOGIN, 2)],
)
def test_both_forms_of_login_and_workers_learn_which(serve, connect, tmp_path, form, wanted, calls):
    server = serve(wanting(wanted))
    connect(server.url, state=tmp_path / "j", login=form).probe()
    assert len(server.seen) == calls
    assert connect(server.url, state=tmp_path / "j", worker=True, login=form).send(CALL).status == 200


@pytest.mark.usefixtures("login")
@pytest.mark.parametrize(("form", "calls"), [("auto", 2), ("basic", 1)])
def test_a_refused_login_is_not_tried_again(serve, connect, form, calls):
    server = serve(wanting("another"))
    with pytest.raises(TargetDown, match="refused the login"):
        connect(server.url, login=form).probe()
    assert len(server.seen) == calls


def test_a_login_in_the_url_is_used_and_not_shown(serve, connect):
    server = serve(wanting(f"Basic {LOGIN}"))
    client = connect(server.url.replace("//", "//ann:p%C3%A4$$%20'w0rd@"))
    assert client.send(CALL).status == 200
    assert client.description == server.url
    assert "w0rd" not in client.curl(CALL)


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
@pytest.mark.usefixtures("login")
@pytest.mark.parametrize("form", ["basic", "bare"])
def test_the_curl_line_repeats_the_call_and_holds_no_secret(serve, connect, monkeypatch, form):
    for name, value in {"DSB_TOKEN": "t0ken", "MY_KEY": "k3y", "DSB_HEADER_X_PLAIN": "pl4in"}.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = serve()
    client = connect(server.url, login=form, header=(("X-Key", "Bearer ${MY_KEY}"), ("X-Plain", "pl4in")))
    client.send(CALL)
    line = client.curl(CALL)
    assert not [secret for secret in ("w0rd", LOGIN, "t0ken", "k3y", "pl4in") if secret in line]
    subprocess.run(["sh", "-c", line], check=True, capture_output=True, timeout=30)
    ours, curls = server.seen
    assert curls.call == ours.call
    names = ("DSB-Token", "X-Key", "X-Plain", "Content-Type", "Authorization")
    expected = ["t0ken", "Bearer k3y", "pl4in", "application/json", "Basic " * (form == "basic") + LOGIN]
    assert [curls.headers[name] for name in names] == [ours.headers[name] for name in names] == expected


def test_a_curl_line_holds_no_control_character(connect):
    line = connect("http://127.0.0.1:1/api").curl(Call.submit("\x1b\x9b\u202e", create=False))
    assert line.endswith("""'{"record":"\\u001b\\u009b\\u202e"}'""")


@pytest.mark.parametrize(
    ("variable", "value", "message"),
    [
        ("DSB_TOKEN", "s3cret\nX: y", "control character"),
        ("DSB_PASSWORD", "s3cret", "DSB_USERNAME: is not set"),
        ("MY_KEY", "", "MY_KEY is not set"),
    ],
)
def test_a_wrong_environment(connect, monkeypatch, variable, value, message):
    monkeypatch.setenv("MY_KEY", "x")
    monkeypatch.setenv(variable, value)
    with pytest.raises(InputError, match=message) as error:
        connect("http://127.0.0.1:1/api", header=(("X-Key", "${MY_KEY}"),))
    assert "s3cret" not in str(error.value)


def test_loopback_goes_past_a_proxy(serve, connect, monkeypatch):
    proxy, server = serve(), serve()
    monkeypatch.setenv("http_proxy", proxy.url.removesuffix("/api"))
    monkeypatch.setenv("no_proxy", "direct.invalid")
    connect(server.url).probe()
    assert (len(proxy.seen), len(server.seen)) == (0, 1)
    assert proxy_for(httpx.URL("http://dsb.invalid/api")).url.port == proxy.server_port
    assert proxy_for(httpx.URL("http://direct.invalid/api")) is None


def test_a_call_goes_through_the_proxy_with_its_login(serve, connect, monkeypatch):
    proxy, server = serve(), serve()
    monkeypatch.setattr(network, "is_loopback", lambda host: False)
    monkeypatch.setenv("http_proxy", f"ann:p%40ss@127.0.0.1:{proxy.server_port}")
    monkeypatch.setenv("no_proxy", "")
    connect(server.url).probe()
    [seen] = proxy.seen
    assert seen.target == f"{server.url}/records?create=false"
    assert seen.headers["Proxy-Authorization"] == f"Basic {b64encode(b'ann:p@ss').decode()}"


@pytest.mark.parametrize("named", ["socks5://127.0.0.1", "ftp://127.0.0.1", "127.0.0.1:x", "127.0.0.1:70000"])
def test_a_proxy_that_is_no_http_address(monkeypatch, named):
    monkeypatch.setenv("https_proxy", named)
    with pytest.raises(InputError, match="HTTPS_PROXY"):
        proxy_for(httpx.URL("https://dsb.invalid/api"))


@pytest.fixture
def secure(serve, tmp_path):
    """A server under a private CA, whose files are in tmp_path."""

    def start(*, wants_certificate=False, name="127.0.0.1"):
        authority = trustme.CA()
        authority.cert_pem.write_to_path(tmp_path / "ca.pem")
        ours = authority.issue_cert("ann@example.invalid")
        ours.cert_chain_pems[0].write_to_path(tmp_path / "cert.pem")
        ours.private_key_pem.write_to_path(tmp_path / "key.pem")
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        authority.issue_cert(name).configure_cert(context)
        authority.configure_trust(context)
        context.verify_mode = ssl.CERT_REQUIRED if wants_certificate else ssl.CERT_NONE
        return serve(tls=context)

    return start


def test_a_private_ca(secure, connect, tmp_path):
    server = secure()
    with pytest.raises(TargetDown, match=r"not trusted.*--ca-bundle"):
        connect(server.url).probe()
    connect(server.url, ca_bundle=tmp_path / "ca.pem").probe()
    assert len(server.seen) == 1


def test_a_reply_that_drips_over_a_kept_tls_connection_runs_out_of_time(secure, connect, tmp_path):
    server = secure()
    client = connect(server.url, ca_bundle=tmp_path / "ca.pem", timeout=0.5, retries=0)
    client.probe()
    server.answer = lambda seen: Raw(dripping(b"HTTP/1.1 200 OK\r\nX-Slow: "))
    with pytest.raises(TargetDown, match=r"no whole reply within 0\.5 s"):
        client.send(CALL)


def test_a_certificate_for_another_name(secure, connect, tmp_path):
    with pytest.raises(TargetDown, match="mismatch"):
        connect(secure(name="other.invalid").url, ca_bundle=tmp_path / "ca.pem").probe()


def test_a_client_certificate(secure, connect, tmp_path):
    server = secure(wants_certificate=True)
    trust = {"ca_bundle": tmp_path / "ca.pem"}
    with pytest.raises(TargetDown, match="--client-cert"):
        connect(server.url, **trust).probe()
    with pytest.raises(InputError, match="--client-key"):
        connect(server.url, **trust, client_cert=tmp_path / "cert.pem")
    connect(server.url, **trust, client_cert=tmp_path / "cert.pem", client_key=tmp_path / "key.pem").probe()
    assert len(server.seen) == 1


def test_the_wrong_scheme(secure, serve, connect):
    with pytest.raises(TargetDown, match="https://"):
        connect(secure().url.replace("https", "http")).probe()
    with pytest.raises(TargetDown, match="use http://"):
        connect(serve().url.replace("http", "https"), timeout=2).probe()


def test_a_ca_bundle_that_is_missing_or_not_pem(connect, tmp_path):
    with pytest.raises(InputError, match="no such file"):
        connect("https://127.0.0.1:1/api", ca_bundle=tmp_path / "ca.pem")
    (tmp_path / "ca.pem").write_text("text")
    with pytest.raises(InputError, match="not a PEM file"):
        connect("https://127.0.0.1:1/api", ca_bundle=tmp_path / "ca.pem")
