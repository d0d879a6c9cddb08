"""A failing example as a header line and a row, ready to paste into a workbook (docs/writing-tables.md)."""

import csv
import io
from hashlib import sha256
from typing import NamedTuple

from dsb_conformance.model import fixtures
from dsb_conformance.model.wire import Record
from dsb_conformance.tables import catalogue
from dsb_conformance.tables.calls import Step
from dsb_conformance.tables.cells import BLOCKS, changes_between
from dsb_conformance.tables.paths import assignments


class Row(NamedTuple):
    """Its requests are not localized, so that the row suits any target."""

    request: Record
    faulty: Record | None = None
    second: Record | None = None
    relation: str = ""
    calls: tuple[Step, ...] = ()

    def text(self, rule: str, edition: str) -> str:
        template = fixtures.template_of(self.request)
        cells = {
            "rule": rule,
            "source": catalogue.rules()[rule].source,
            "template": template,
            "editions": edition,
        }
        kept = list(self.request["Attributes"].get("UnderlyingAssetClass", ()))
        if kept:
            cells["blocks"] = "; ".join(kept)
        for path, value in assignments(_changes(_fixture(template, edition, kept), self.request)):
            cells[f"in:{path}"] = value
        if self.faulty:
            cells["break"] = _changes(self.request, self.faulty)
        if self.second:
            start, second_template = self.request, fixtures.template_of(self.second)
            if second_template != template:
                cells["second template"] = second_template
                start = _fixture(second_template, edition, kept)
            cells["second"] = _changes(start, self.second)
        if self.relation:
            cells["relation"] = self.relation
        if self.calls:
            cells["calls"] = "; ".join(map(str, self.calls))
        cells = {"case": f"found-{sha256(repr(cells).encode()).hexdigest()[:8]}", **cells}
        lines = io.StringIO()
        csv.writer(lines, "excel-tab", lineterminator="\n").writerows([cells, cells.values()])
        return lines.getvalue().rstrip("\n")


def _fixture(template: str, edition: str, kept: list[str]) -> Record:
    request = fixtures.request(template, edition)
    for block in BLOCKS if kept else ():
        if block not in kept:
            request["Attributes"].get("UnderlyingAssetClass", {}).pop(block, None)
    return request


def _changes(old: Record, new: Record) -> str:
    return "\n".join(
        line.removeprefix("UnderlyingAssetClass.") for line in changes_between(old, new).splitlines()
    )
