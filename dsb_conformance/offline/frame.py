"""What a record says of itself, beside its instrument: template, version, identifier, status and time."""

import re
from typing import NamedTuple

from dsb_conformance.consistency.comparison import section, text
from dsb_conformance.model.wire import Record
from dsb_conformance.offline.vintage import Version, version_in
from dsb_reference.identifiers import isin_is_valid, upi_is_valid

WITHDRAWN = ("Deleted", "Deprecated")

_TIME_STAMP = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d", re.ASCII)


class Frame(NamedTuple):
    template: str
    is_upi: bool
    version: Version | None
    identifier: str
    parent: str
    status: str
    time: str


def frame_of(record: Record, template: str) -> Frame:
    is_upi = template.endswith(".UPI")
    own = section(record, "Identifier" if is_upi else "ISIN")
    return Frame(
        template,
        is_upi,
        version_in(str(record.get("TemplateVersion"))[:20]),
        text(own.get("UPI" if is_upi else "ISIN"))[:100],
        text(section(own, "Parents").get("UPI"))[:100],
        text(own.get("Status"))[:100],
        text(own.get("LastUpdateDateTime"))[:100],
    )


def is_plain(record: Record, frame: Frame) -> bool:
    """Whether the identifier's section is beyond doubt. If not, the checks of a run decide."""
    if not _TIME_STAMP.fullmatch(frame.time) or ("ISIN" in record) == ("Identifier" in record):
        return False
    if frame.status == "New":
        in_order = not record["Identifier" if frame.is_upi else "ISIN"].get("StatusReason")
    elif frame.status == "Expired":
        in_order = not frame.is_upi and text(section(record, "Attributes").get("ExpiryDate")) <= frame.time
    else:
        in_order = frame.status == "Updated" or frame.status in WITHDRAWN
    if frame.is_upi:
        return in_order and upi_is_valid(frame.identifier)
    is_isin = frame.identifier.startswith("EZ") and isin_is_valid(frame.identifier)
    return in_order and is_isin and upi_is_valid(frame.parent)
