"""The frame of a record: its sections, header and version."""

from collections.abc import Iterator

from dsb_conformance.consistency.comparison import compare, require
from dsb_conformance.consistency.template import BEFORE_DSB_2678, LATEST, Template
from dsb_conformance.model.results import Observation
from dsb_conformance.model.wire import Record, same

_ISIN_VERSIONS = {
    "Other.Option.Non_Standard": "4M1",
    "Other.Swap.Non_Standard": "3M1",
    "Other.Other.Non_Standard": "4M1",
}
_LATEST_ISIN_VERSIONS = {
    "Other.Option.Non_Standard": "5",
    "Other.Swap.Non_Standard": "4",
    "Other.Forward.Non_Standard": "2",
    "Other.Other.Non_Standard": "5",
}


def version_of(template: Template, edition: str) -> str:
    if template.is_upi:
        return "2" if template.is_multi_asset and edition == LATEST else "1"
    if template.family == "swaption" and edition != BEFORE_DSB_2678:
        return "1M2"
    return (_LATEST_ISIN_VERSIONS if edition == LATEST else _ISIN_VERSIONS).get(template.product, "1M1")


def judge_sections(template: Template, edition: str, record: Record) -> Iterator[Observation]:
    yield compare("REC-01", "Header", template.header, record.get("Header"), "not the request's header")
    own, foreign = ("Identifier", "ISIN") if template.is_upi else ("ISIN", "Identifier")
    # The identifier's section may be missing from a record that was not created.
    for name in ("Attributes", "Derived") if record.get(own) is None else ("Attributes", "Derived", own):
        if not isinstance(record.get(name), dict):
            yield require("REC-01", name, False, "an object", record.get(name), "not an object")
    if foreign in record:
        yield Observation("REC-01", foreign, "differs", None, record[foreign], "a section of the other level")
    expected, version = version_of(template, edition), record.get("TemplateVersion")
    if version is None:
        yield compare("REC-01", "TemplateVersion", expected, None)
    elif template.is_upi and same(int(expected), version):
        yield Observation("REC-03", "TemplateVersion", "agrees", version, version)
    else:
        yield compare("REC-03", "TemplateVersion", expected, version, "not the edition's newest version")
