"""Steps that send FIX messages tag by tag, and read the tags of their replies."""

import json
import secrets
import time
from collections.abc import Callable
from datetime import UTC, datetime
from zlib import crc32

from pytest_bdd import given, parsers, then, when

from dsb_conformance.checks.case_run import CaseEnded, CaseRun
from dsb_conformance.checks.findings import described
from dsb_conformance.model.wire import Call, dumps, identifier_of
from dsb_conformance.steps.search import PAUSES
from dsb_conformance.tables.paths import value_at
from dsb_conformance.targets.fix.replies import FixReply
from dsb_conformance.targets.fix.requests import AWAITED
from dsb_conformance.targets.target import FIX_ALONE

_FIELDS = r"(?P<fields>\d{1,9}=[^|]+?(?:\|\d{1,9}=[^|]+?)*)"
_ITS_ISIN = "(its ISIN)"
_FORMS: dict[str, Callable[[bytes], bytes]] = {
    "": lambda data: data,
    " inside an array": lambda data: b"[%b]" % data,
    " cut off in the middle": lambda data: data[: len(data) // 2],
    " laid out over lines": lambda data: json.dumps(json.loads(data), indent=2).encode(),
}


@given("a FIX session")
def a_fix_session(case_run: CaseRun) -> None:
    if not case_run.options.is_fix and (case_run.options.url or case_run.options.target):
        case_run.leave_out("not-offered", FIX_ALONE)


@given(parsers.re(r"the dialect is (?P<version>4\.4|5\.0)"))
def the_dialect_is(case_run: CaseRun, version: str) -> None:
    if case_run.options.fix_version != version:
        case_run.leave_out("setting", f"needs --fix-version {version}")


@when("it is changed into a new instrument")
def new_instrument(case_run: CaseRun) -> None:
    """One of this case and day, so that runs are alike; a drawn one if an earlier run has created that."""
    attributes = case_run.request["Attributes"]
    attributes["PriceMultiplier"] = crc32(f"{case_run.case.info.id} {datetime.now(UTC):%F}".encode())
    if identifier_of(case_run.ask(case_run.request, in_sequence=True).record):
        attributes["PriceMultiplier"] = 10**10 + secrets.randbelow(10**12)


def _last_reply(case_run: CaseRun) -> FixReply:
    if not case_run.calls or not isinstance(case_run.last_reply, FixReply):
        raise case_run.mistake("needs a step before it that sends a FIX message")
    return case_run.last_reply


def _creation(case_run: CaseRun) -> FixReply | None:
    created = (reply for call, reply in reversed(case_run.calls) if call.creates and call.is_fix)
    return next((reply for reply in created if isinstance(reply, FixReply)), None)


def _isin(case_run: CaseRun) -> str:
    """Of the record that the case has created. Without one the case fails, and ends."""
    if not (reply := _creation(case_run)):
        raise case_run.mistake("needs a step before it that sends 35=c|321=1")
    isin = identifier_of(reply.record)
    if not case_run.check("FIX-06a", "reply", bool(isin), "an issued record", described(reply), reply=reply):
        raise CaseEnded
    return isin


def _fields(case_run: CaseRun, text: str) -> dict[str, str]:
    fields = (field.split("=", 1) for field in text.split("|"))
    return {tag: _isin(case_run) if value == _ITS_ISIN else value for tag, value in fields}


def _send(case_run: CaseRun, call: Call) -> None:
    case_run.judge_envelope(case_run.call(call, in_sequence=True))


@when("the logon is answered")
def logon(case_run: CaseRun) -> None:
    _send(case_run, Call.fix("A", {}))


@when(
    parsers.re(
        rf"35=(?P<kind>[cx1])(?:\|{_FIELDS})? is sent"
        rf"(?P<carries> with it(?P<form>{'|'.join(_FORMS)})(?: and the (?P<key>\w+) (?P<value>.+))?)?"
        r"(?P<awaits>, (?:after )?awaiting its record)?"
    )
)
def is_sent(
    case_run: CaseRun,
    kind: str,
    fields: str | None,
    carries: str | None,
    form: str | None,
    key: str | None,
    value: str | None,
    awaits: str | None,
) -> None:
    tags, data = _fields(case_run, fields) if fields else {}, None
    if carries:
        request = case_run.request
        changed = {"Attributes": request["Attributes"] | {key: value}} if key else {}
        data = _FORMS[form or ""](dumps(request | changed))
    if awaits:  # Today's list may take many messages, and an update may be slow to come.
        tags[AWAITED] = _isin(case_run)
    for pause in PAUSES:  # A search index may lag behind the store.
        time.sleep(pause)
        _send(case_run, Call.fix(kind, tags, data))
        if not (fields and f"58={_ITS_ISIN}" in fields) or _last_reply(case_run).records:
            break


@then(parsers.re(f"the reply has {_FIELDS}"))
def the_reply_has(case_run: CaseRun, fields: str) -> None:
    reply, rule = _last_reply(case_run), case_run.case.info.rule
    for tag, expected in _fields(case_run, fields).items():
        actual = reply.answer.text(int(tag))
        meanings = {
            "(none)": not actual,
            "(some text)": bool(actual.strip()),
            "(the request's)": actual == reply.request.text(int(tag)),
        }
        holds = meanings.get(expected, actual == expected)
        if tag in ("35", "560") and not holds:
            case_run.check(rule, "reply", False, f"{tag}={expected}", described(reply))
            raise CaseEnded  # The other tags follow from this one.
        case_run.check(rule, reply.label(int(tag)), holds, expected.strip("()"), actual or None)


@then("the reply holds a record")
def holds_a_record(case_run: CaseRun) -> None:
    reply = _last_reply(case_run)
    if not case_run.check(case_run.case.info.rule, "reply", bool(reply.record), "a record", described(reply)):
        raise CaseEnded


@then("the list holds its record")
def holds_its_record(case_run: CaseRun) -> None:
    reply, isin, creation = _last_reply(case_run), _isin(case_run), _creation(case_run)
    found = isin in map(identifier_of, reply.records)
    if not found and creation and creation.request.text(52)[:8] != reply.request.text(52)[:8]:
        case_run.leave_out("not-offered", "the day changed between its calls")
    case_run.check(case_run.case.info.rule, "list", found, "the record", "not in it")


@then(parsers.re(r"each record of the list is of (?P<asset_class>\w+)"))
def each_is_of(case_run: CaseRun, asset_class: str) -> None:
    classes = (value_at(record, ("Header", "AssetClass")) for record in _last_reply(case_run).records)
    stray = next((each for each in classes if each != asset_class), asset_class)
    case_run.check(case_run.case.info.rule, "Header.AssetClass", stray == asset_class, asset_class, stray)
