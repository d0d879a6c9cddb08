"""The editions that may have issued a record, by its template version and its date."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from dsb_conformance.model.editions import DEFAULT_EDITION
from dsb_reference.editions import EDITIONS
from dsb_reference.templates import Templates

BEFORE_DSB_2678 = "2025-04"

# The first and the last day on which an edition may have issued a record. The day on which 2026-07
# replaced 2025-05 is not published, so they overlap; its first change to a schema is of 2025-08-01.
_DAYS = {
    BEFORE_DSB_2678: ("", "2025-05-25"),
    "2025-05": ("2025-05-24", "9999"),
    "2026-07": ("2025-08-01", "9999"),
}
_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_VERSION = re.compile(r"V?(\d{1,4})(?:\.0)?(?:M(\d{1,4}))?")


class Version(NamedTuple):
    major: int
    minor: int


@lru_cache(maxsize=256)
def version_in(text: str) -> Version | None:
    match = _VERSION.fullmatch(text)
    return Version(int(match[1]), int(match[2] or 0)) if match else None


def allowed_editions(
    versions: Mapping[str, Version], version: Version | None, status: str, time: str
) -> list[str]:
    """The likeliest first. Empty if the template had that version in no edition.

    `versions` holds the template's version in each edition.
    """
    by_version = [edition for edition, own in versions.items() if version in (own, None)]
    if version and not by_version:
        # A minor version adds to a record's sections, and leaves its rules alone.
        by_version = [edition for edition, own in versions.items() if own.major == version.major]
    if not by_version:
        return []
    by_date = list(versions)
    if _DAY.match(time):
        day = time[:10]
        # Only a new record's time stamp is that of its issue; any other may have been issued long before.
        by_date = [e for e in versions if _DAYS[e][0] <= day and (day <= _DAYS[e][1] or status != "New")]
    if both := [edition for edition in by_version if edition in by_date]:
        return sorted(both, key=DEFAULT_EDITION.__ne__)
    return by_version + by_date


def ruled_out(template: str, version: object, edition: str) -> str:
    """Why a record of that version is not of that edition; empty if it may be, or is of none."""
    text = str(version)[:20]
    editions = allowed_editions(_versions(template), version_in(text), "", "")
    if not editions or edition in editions:
        return ""
    own = " or ".join(sorted(editions))
    return f"version {text} of {template} is of edition {own}, which --edition {edition} rules out"


@cache
def _templates(edition: str) -> Templates:
    return Templates(EDITIONS[edition])


def _versions(template: str) -> dict[str, Version]:
    declared = {edition: _templates(edition).get(template) for edition in EDITIONS}
    return {edition: version_in(one.version) or Version(0, 0) for edition, one in declared.items() if one}
