"""What is the target's own: identifiers, status and time stamp. They are held to relations, not to values.

Nothing here comes from the reference, so these checks also run when the judge is off.

>>> isin_is_valid("EZ4G5P8L56T7"), upi_is_valid("QZSRPJTPQNK8")
(True, True)
"""

import re
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from stdnum import isin
from stdnum.iso7064 import mod_37_36

from dsb_conformance.judge.comparison import require, section, text
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Json, Record

_UPI_ALPHABET = "0123456789BCDFGHJKLMNPQRSTVWXZ"
_ISIN = re.compile("EZ[A-Z0-9]{9}[0-9]")
_UPI = re.compile(f"QZ[{_UPI_ALPHABET}]{{10}}")
_TIME_STAMP = re.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}(:[0-9]{2})?")
_STATUSES = ("New", "Updated", "Deleted", "Deprecated")

RULES = {
    **dict.fromkeys(("ISIN", "Identifier"), "ID-STATUS"),
    "ISIN.ISIN": "ID-ISIN",
    "Identifier.UPI": "ID-UPI",
    "ISIN.Parents": "UPI-02b",
}


def isin_is_valid(code: Json) -> bool:
    """Whether this is an OTC ISIN. stdnum's own validation refuses the prefix EZ."""
    return bool(_ISIN.fullmatch(text(code))) and bool(isin.calc_check_digit(code[:-1]) == code[-1])


def upi_is_valid(code: Json) -> bool:
    """Over an alphabet of 30, stdnum's MOD 37,36 is MOD 31,30."""
    return bool(_UPI.fullmatch(text(code))) and bool(mod_37_36.is_valid(code, alphabet=_UPI_ALPHABET))


def judge_identity(request: Json, record: Record) -> Iterator[Observation]:
    """A record that was not created may have all of this empty or missing (API-02)."""
    is_upi = section(request, "Header").get("Level") == "UPI"
    expiry = section(request, "Attributes").get("ExpiryDate") or section(record, "Derived").get("ExpiryDate")
    name, key = ("Identifier", "UPI") if is_upi else ("ISIN", "ISIN")
    values = section(record, name)
    code = values.get(key)
    is_issued = code not in ("", None)
    if is_issued and is_upi:
        yield _judge_upi("Identifier.UPI", code)
    elif is_issued:
        hint = "wrong check digit" if _ISIN.fullmatch(text(code)) else "not the form of an OTC ISIN"
        yield require("ID-ISIN", "ISIN.ISIN", isin_is_valid(code), "a valid OTC ISIN", code, hint)
        yield from _judge_parent_code(record)
    if is_issued or values.get("Status"):
        yield from _judge_status(name, values, expiry)
    if is_issued or values.get("LastUpdateDateTime"):
        yield _judge_time_stamp(f"{name}.LastUpdateDateTime", values.get("LastUpdateDateTime"))


def _judge_upi(subject: str, code: Json) -> Observation:
    hint = "wrong check character" if _UPI.fullmatch(text(code)) else "not the form of a UPI"
    return require("ID-UPI", subject, upi_is_valid(code), "a valid UPI", code, hint)


def _judge_parent_code(record: Record) -> Iterator[Observation]:
    subject, values = "ISIN.Parents.UPI", record["ISIN"]
    if code := section(values, "Parents").get("UPI"):
        yield Observation("UPI-02b", subject, "agrees", code, code)
        yield _judge_upi(subject, code)
    elif any(
        value for place in (values, record) for key, value in place.items() if _may_hold_parent(key, value)
    ):
        yield Observation(
            "UPI-02b", subject, "differs", "the parent UPI", None, "the parent stands elsewhere"
        )
    else:
        yield Observation("UPI-02a", subject, "differs", "the parent UPI", None, "the ISIN has no parent")


def _may_hold_parent(key: str, value: Json) -> bool:
    inside = value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value]
    return key not in ("Attributes", "Derived") and any(map(upi_is_valid, inside))


def _judge_status(name: str, values: Record, expiry: Json) -> Iterator[Observation]:
    subject, status = f"{name}.Status", values.get("Status")
    if status == "Expired" and name == "ISIN":
        tomorrow = (datetime.now(UTC) + timedelta(days=1)).date().isoformat()
        yield require(
            "ID-STATUS", subject, text(expiry) <= tomorrow, "New", status, "expired before its date"
        )
    else:
        hint = "only an ISIN expires" if status == "Expired" else "unknown status"
        yield require("ID-STATUS", subject, status in _STATUSES, "a known status", status, hint)
    if status == "New" and (reason := values.get("StatusReason")):
        yield Observation(
            "ID-STATUS", f"{name}.StatusReason", "differs", "", reason, "a new record has no reason"
        )


def _judge_time_stamp(subject: str, stamp: Json) -> Observation:
    expected, match = "YYYY-MM-DDThh:mm:ss", _TIME_STAMP.match(text(stamp))
    if match and (match[0] != stamp or not match[1]):
        return Observation("ID-STATUS", subject, "tolerated", expected, stamp, "another form of time stamp")
    return require("ID-STATUS", subject, bool(match), expected, stamp, "not a time stamp")
