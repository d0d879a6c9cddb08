"""The page's two kinds of grid: templates against rules, and the documents' printed tables."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from dsb_conformance.model.results import Rule
from dsb_conformance.reports.overview import Overview, Tally
from dsb_conformance.verdict.decision import WORST_FIRST
from dsb_conformance.verdict.symptoms import Sighting

FAMILIES = {
    "REC": "Every record",
    "COM-V": "Commodities: validation",
    "COM-N": "Commodities: normalization",
    "COM-D": "Commodities: derivation",
    "UPI": "UPIs and parents",
    "OTH-V": "Multi-asset: validation",
    "OTH-N": "Multi-asset: normalization",
    "OTH-T": "Multi-asset: tenor",
    "OTH-D": "Multi-asset: derivation",
    "OTH-U": "Multi-asset: UPIs",
    "ED": "Editions",
    "API": "The REST interface",
    "RAT-V": "Rates: validation",
    "RAT-N": "Rates: normalization",
    "RAT-D": "Rates: derivation",
    "RAT-P": "Rates: parents",
    "RAT": "Rates: editions",
    "FX-V": "Foreign exchange: validation",
    "FX-N": "Foreign exchange: normalization",
    "FX-D": "Foreign exchange: derivation",
    "FX-P": "Foreign exchange: parents",
    "FX": "Foreign exchange: editions",
    "ID": "Identifiers",
}
_FAMILY = re.compile(r"[^-]*(-[A-Z](?=-))?")


@dataclass
class Family:
    """Rules whose ids begin alike, and the templates on which any of them has a check or a case."""

    name: str
    rules: list[Rule] = field(default_factory=list)
    templates: list[str] = field(default_factory=list)
    tally: Tally = field(default_factory=Tally)


@dataclass
class Cell:
    texts: dict[str, None] = field(default_factory=dict)
    tally: Tally = field(default_factory=Tally)
    lead: tuple[int, Sighting] | None = None
    """The number of the cell's most telling cause, and where that shows in the cell."""


@dataclass
class PrintedTable:
    document: str
    sheet: str
    sources: dict[str, None] = field(default_factory=dict)
    columns: dict[str, None] = field(default_factory=dict)
    rows: dict[str, dict[str, Cell]] = field(default_factory=dict)
    tally: Tally = field(default_factory=Tally)


def families(overview: Overview) -> list[Family]:
    templates = defaultdict(set)
    for rule_id, template in overview.by_rule_and_template:
        templates[rule_id].add(template)
    found: dict[str, Family] = {}
    for rule in overview.run.rules:
        prefix = "".join(match[0] for match in [_FAMILY.match(rule.id)] if match)
        family = found.setdefault(prefix, Family(FAMILIES.get(prefix, prefix)))
        family.rules.append(rule)
        family.tally.counts[overview.by_rule[rule.id].outcome] += 1
        family.templates = sorted({*family.templates, *templates[rule.id]}, key=_isins_first)
    return list(found.values())


def first_causes(overview: Overview) -> dict[tuple[str, str], int]:
    """The number of the first cause under each rule and template."""
    numbers: dict[tuple[str, str], int] = {}
    for number, cause in enumerate(overview.causes, 1):
        for case, finding in cause.every:
            numbers.setdefault((finding.rule, finding.template or case.template), number)
    return numbers


def printed_tables(overview: Overview) -> list[PrintedTable]:
    """Rows and columns keep their sheet's order."""
    leads: dict[int, tuple[int, Sighting]] = {}
    for number, cause in enumerate(overview.causes, 1):
        for sighting in cause.sightings:
            leads.setdefault(sighting.position, (number, sighting))
    tables: dict[tuple[str, str], PrintedTable] = {}
    for position in sorted(range(len(overview.outcomes)), key=lambda n: _place(overview, n)):
        result, status = overview.outcomes[position]
        case = result.case
        if not (case.doc_row or case.doc_column):
            continue
        table = tables.setdefault(
            (case.place.file, case.place.sheet), PrintedTable(case.document, case.place.sheet)
        )
        table.sources[case.source] = table.columns[case.doc_column] = None
        table.tally.counts[status] += 1
        cell = table.rows.setdefault(case.doc_row, {}).setdefault(case.doc_column, Cell())
        cell.texts[case.doc_cell] = None
        cell.tally.counts[status] += 1
        if (lead := leads.get(position)) and (cell.lead is None or lead[0] < cell.lead[0]):
            cell.lead = lead
    return sorted(tables.values(), key=_worst_then_largest)


def _worst_then_largest(table: PrintedTable) -> tuple[int, int]:
    return WORST_FIRST.index(table.tally.outcome), -table.tally.counts.total()


def _place(overview: Overview, position: int) -> tuple[str, str, int, int, str]:
    place = overview.run.results[position].case.place
    return place.file, place.sheet, place.row, len(place.column), place.column


def _isins_first(template: str) -> tuple[bool, bool, str]:
    return not template, template.endswith(".UPI"), template
