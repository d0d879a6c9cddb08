"""What gets a call in: the login, the token, extra headers and certificates, and the same for curl."""

import os
import re
import shlex
import ssl
from base64 import b64encode
from pathlib import Path
from urllib.parse import unquote, urlsplit

import httpx

from dsb_conformance.model.errors import InputError
from dsb_conformance.options import Options
from dsb_conformance.targets.redaction import environment_secrets, is_distinctive, login_secrets

_VARIABLE = re.compile(r"\$\{([A-Za-z_][A-Za-z0-9_]*)\}")
_CURL_LOGIN = {
    "basic": '-u "$DSB_USERNAME:$DSB_PASSWORD"',
    "bare": '''-H "Authorization: $(printf %s "$DSB_USERNAME:$DSB_PASSWORD" | base64 | tr -d '\\n')"''',
}


class Access:
    def __init__(self, options: Options) -> None:
        self._options = options
        self.secrets = environment_secrets()
        self._headers: dict[str, bytes] = {}
        self._curl_headers: dict[str, str] = {}
        if os.environ.get("DSB_TOKEN", "").strip():
            self._add("DSB-Token", "${DSB_TOKEN}")
        for name, value in options.header:
            self._add(name, value)
        self._login = self._read_login()
        self.has_login = bool(self._login) and "authorization" not in self._headers

    def _read_login(self) -> bytes:
        parts = urlsplit(self._options.url or "")
        username = unquote(parts.username or "") or os.environ.get("DSB_USERNAME", "")
        password = unquote(parts.password or "") or os.environ.get("DSB_PASSWORD", "")
        self.username, self.password = username, password
        if password and not username:
            raise InputError("DSB_USERNAME", "is not set, though there is a password")
        self.secrets += login_secrets(username, password)
        if not password:
            self.secrets.append(username)  # A name without a password is an API key.
        return b64encode(os.fsencode(f"{username}:{password}")) if username else b""

    def _add(self, name: str, written: str) -> None:
        variables = _VARIABLE.findall(written)
        for variable in variables:
            if not os.environ.get(variable, "").strip():
                raise InputError(f"header {name}", f"the environment variable {variable} is not set")
        value = _VARIABLE.sub(lambda found: os.environ[found[1]].strip(), written)
        if re.search(r"[\x00-\x1f\x7f]", value):
            raise InputError(f"header {name}", "its value holds a line break or another control character")
        self._headers[name.lower()] = os.fsencode(value)
        self.secrets += [value, *(os.environ[variable].strip() for variable in variables)]
        self.secrets += [part for part in re.split(r"[ ;,=]+", value) if is_distinctive(part)]
        # Text beside a variable may be secret too, so only a scheme's name is repeated.
        if not re.fullmatch(rf"((Bearer|Basic|Token) )?{_VARIABLE.pattern}", written):
            written = "${DSB_HEADER_" + re.sub(r"\W", "_", name).upper() + "}"
        self._curl_headers[name.lower()] = f'-H {shlex.quote(name + ": ")}"{written}"'

    def headers(self, login: str) -> dict[str, bytes]:
        if not login:
            return self._headers
        return {**self._headers, "authorization": (b"Basic " if login == "basic" else b"") + self._login}

    def curl_words(self, login: str) -> list[str]:
        options = self._options
        files = {"--cacert": options.ca_bundle, "--cert": options.client_cert, "--key": options.client_key}
        return [
            *([_CURL_LOGIN[login]] if login else []),
            *self._curl_headers.values(),
            *(f"{flag} {shlex.quote(str(file))}" for flag, file in files.items() if file),
        ]

    def tls(self) -> ssl.SSLContext:
        options = self._options
        for file in (options.ca_bundle, options.client_cert, options.client_key):
            if file and not file.is_file():
                raise InputError(str(file), "is a folder, not a file" if file.is_dir() else "no such file")
        context = _trusting(options.ca_bundle)
        if options.client_cert:
            try:
                # With a password given, even an empty one, OpenSSL never stops to ask for it.
                password = os.environ.get("DSB_KEY_PASSWORD", "")
                context.load_cert_chain(options.client_cert, options.client_key, lambda: password)
            except (OSError, ValueError) as error:
                raise InputError(
                    str(options.client_cert),
                    f"cannot be used as a client certificate ({_reason(error)}); it must be PEM, with its "
                    "key in the same file or in --client-key, and an encrypted key needs DSB_KEY_PASSWORD",
                ) from None
        return context


def _trusting(bundle: Path | None) -> ssl.SSLContext:
    if not bundle:
        context = httpx.create_ssl_context(trust_env=False)
        context.load_default_certs()  # A company's own authority is in the system's store.
        return context
    try:
        return ssl.create_default_context(cafile=bundle)
    except OSError as error:
        raise InputError(str(bundle), f"is not a PEM file of certificates ({_reason(error)})") from None


def _reason(error: Exception) -> str:
    if isinstance(error, ssl.SSLError):
        return (error.reason or "unreadable").lower().replace("_", " ")
    return getattr(error, "strerror", None) or str(error)
