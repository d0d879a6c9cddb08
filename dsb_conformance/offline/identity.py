"""What a record says of itself, beside its instrument: version, identifier, status and time."""

import re
from typing import NamedTuple

from dsb_conformance.judge.comparison import section, text
from dsb_conformance.model.wire import Record
from dsb_conformance.offline.possible_editions import Version, version_in
from dsb_reference.identifiers import isin_is_valid, upi_is_valid

WITHDRAWN = ("Deleted", "Deprecated")

_TIME_STAMP = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d", re.ASCII)


class Identity(NamedTuple):
    template: str
    is_upi: bool
    version: Version | None
    identifier: str
    parent: str
    status: str
    time: str


def identity_of(record: Record, template: str) -> Identity:
    is_upi = template.endswith(".UPI")
    own = section(record, "Identifier" if is_upi else "ISIN")
    return Identity(
        template,
        is_upi,
        version_in(str(record.get("TemplateVersion"))[:20]),
        text(own.get("UPI" if is_upi else "ISIN"))[:100],
        text(section(own, "Parents").get("UPI"))[:100],
        text(own.get("Status"))[:100],
        text(own.get("LastUpdateDateTime"))[:100],
    )


def is_plain(record: Record, identity: Identity) -> bool:
    """Whether the identifier's section is beyond doubt, which spares the judge a slower look."""
    if not _TIME_STAMP.fullmatch(identity.time) or ("ISIN" in record) == ("Identifier" in record):
        return False
    if identity.status == "New":
        in_order = not record["Identifier" if identity.is_upi else "ISIN"].get("StatusReason")
    elif identity.status == "Expired":
        expiry = section(record, "Attributes").get("ExpiryDate") or section(record, "Derived").get(
            "ExpiryDate"
        )
        in_order = not identity.is_upi and text(expiry) <= identity.time
    else:
        in_order = identity.status == "Updated" or identity.status in WITHDRAWN
    if identity.is_upi:
        return in_order and upi_is_valid(identity.identifier)
    is_isin = identity.identifier.startswith("EZ") and isin_is_valid(identity.identifier)
    return in_order and is_isin and upi_is_valid(identity.parent)
