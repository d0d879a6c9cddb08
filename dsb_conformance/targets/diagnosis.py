"""What a reply says about the target's health, and the likely cause when it is not a DSB-like one."""

import re
from urllib.parse import urlsplit

from dsb_conformance.model.wire import Reply
from dsb_conformance.targets.target import Answer, Target

_CAUSES = {
    403: "access is forbidden; check the account's rights, DSB_TOKEN, --header and any firewall",
    407: "the proxy wants a login; put it in HTTPS_PROXY or HTTP_PROXY",
    429: "it limits the rate of calls; lower --rate, or set DSB_TOKEN (else the DSB allows one a minute)",
    502: "a gateway cannot reach the service behind it",
    503: "it is down or under maintenance, as the DSB is for up to a day each weekend",
    504: "a gateway got no reply from the service behind it",
}
_LOGIN_PAGE = re.compile(rb"password|log ?[io]n|sign[ -]?[io]n", re.IGNORECASE)


def is_alive(reply: Reply) -> bool:
    """Whether a reply to the probe comes from a DSB-like service, be it right or wrong."""
    envelope = reply.envelope or {}
    if 200 <= reply.status < 300:
        return isinstance(envelope.get("record"), dict) or "Header" in envelope
    return reply.status in (400, 422) and ("responseCode" in envelope or bool(reply.message))


def likely_cause(target: Target, answer: Answer) -> str:
    reply = answer.reply
    if answer.cause:
        return f"{target.description} {answer.cause}"
    if not target.remote:
        return f"{target.description} failed on a valid request: {_excerpt(reply)}"
    said = f' ("{_excerpt(reply)}")' if reply.message else ""
    return f"{target.description} answered {reply.status}{said}: {_cause(target, answer)}"


def _cause(target: Target, answer: Answer) -> str:
    reply = answer.reply
    path = urlsplit(target.description).path
    check_url = "check --url, which must be the API's base"
    if path.endswith("/records"):
        check_url += f"; try {target.description.removesuffix('/records')}"
    elif not path.endswith("/api"):
        check_url += f"; try {target.description}/api"
    if reply.status == 401:
        if not target.login:
            return "it wants a login; set DSB_USERNAME and DSB_PASSWORD, and DSB_TOKEN if you have one"
        return "it refused the login; check DSB_USERNAME, DSB_PASSWORD, DSB_TOKEN and --login"
    if reply.status in _CAUSES:
        return _CAUSES[reply.status]
    if 300 <= reply.status < 400:
        page = ", probably a login page" if _LOGIN_PAGE.search(answer.location.encode()) else ""
        where = answer.location or "another address"
        return f"it redirects to {where}{page}; no redirect is followed, so {check_url}"
    if reply.status in (404, 405, 501):
        return f"it has no POST /records; {check_url}"
    if reply.status >= 500:
        return "it fails on a valid request; see its log"
    if answer.unreadable:
        return f"{answer.unreadable}; {check_url}"
    if reply.body.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        if _LOGIN_PAGE.search(reply.body):
            return "it sent a login page, not JSON; use the API's own address, or log in with --header"
        return f"it sent a web page, not JSON; {check_url}"
    if not reply.body.strip():
        return f"its reply is empty; {check_url}"
    return f"its reply is not a DSB envelope with a record ({_excerpt(reply)}); {check_url}"


def _excerpt(reply: Reply) -> str:
    text = reply.message or reply.body[:400].decode(errors="replace")
    return printable(text)


def printable(text: str, limit: int = 200) -> str:
    shown = "".join(each if each.isprintable() else " " for each in text[:limit])
    return " ".join(shown.split()) + ("…" if len(text) > limit else "")
